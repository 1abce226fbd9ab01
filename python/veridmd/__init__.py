"""Dynamic Mode Decomposition in exact and ball arithmetic.

    a = veridmd.audit(S, eigenvalues=mine)    # how many of your digits are right
    d = veridmd.dmd(S, rank=4)                # d.eigenvalues, d.eigenvalues.radii, d.modes

A matrix is an array, nested lists, a file name or a literal such as "[1 2; 3/4 0.1]". Keyword
arguments are the options of the command veridmd, and the text of a result is its report.
"""
from . import testing
from ._array import Array
from ._audit import Algorithm, Audit, audit
from ._check import Check, Claim, check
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
    "audit", "check", "dmd", "identify", "load", "pinv", "predict", "rk", "simulate", "testing",
    "Algorithm", "Array", "Audit", "Catalogue", "Check", "Claim", "ComplexFraction", "DMD",
    "Identification", "Method", "Pseudoinverse", "Trajectory",
    "FileError", "Note", "TooLarge", "Undecided", "Undefined"]
