"""Dynamic Mode Decomposition in exact and ball arithmetic."""
from . import testing
from ._array import Array
from ._audit import Algorithm, Audit, audit
from ._dmd import DMD, dmd
from ._errors import FileError, Note, TooLarge, Undecided, Undefined
from ._identify import Identification, identify
from ._library import lib as _lib
from ._load import load
from ._numbers import ComplexFraction
from ._pinv import pinv
from ._reported import Pseudoinverse, Trajectory
from ._rk import Catalogue, Method, rk
from ._trajectories import predict, simulate

__version__: str = _lib.vdmd_version().decode()

__all__ = [
    "testing", "Array", "Algorithm", "Audit", "audit", "DMD", "dmd", "FileError", "Note",
    "TooLarge", "Undecided", "Undefined", "Identification", "identify", "load", "ComplexFraction",
    "pinv", "Pseudoinverse", "Trajectory", "Catalogue", "Method", "rk", "predict", "simulate"]
