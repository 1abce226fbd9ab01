"""Dynamic Mode Decomposition in exact and ball arithmetic."""
from ._array import Array
from ._errors import FileError, Note, TooLarge, Undecided, Undefined
from ._library import lib as _lib
from ._load import load
from ._numbers import ComplexFraction

__version__: str = _lib.vdmd_version().decode()

__all__ = [
    "Array", "FileError", "Note", "TooLarge", "Undecided", "Undefined", "load", "ComplexFraction"]
