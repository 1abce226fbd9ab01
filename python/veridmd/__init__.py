"""Dynamic Mode Decomposition in exact and ball arithmetic."""
from ._errors import FileError, Note, TooLarge, Undecided, Undefined
from ._library import lib as _lib
from ._numbers import ComplexFraction

__version__: str = _lib.vdmd_version().decode()

__all__ = [
    "FileError", "Note", "TooLarge", "Undecided", "Undefined", "ComplexFraction"]
