"""Objects of the library, and strings on their way to it and back."""
import ctypes
import os
from collections.abc import Callable
from typing import NoReturn

from ._library import lib


class Handle:
    """A pointer that is freed with this object, and keeps alive all that it borrows."""

    def __init__(self, free: Callable[[ctypes.c_void_p], None] | None, *borrowed: object,
                 address: int | None = None) -> None:
        self._as_parameter_ = ctypes.c_void_p(address)
        self._free = free
        self._borrowed = list(borrowed)

    def __del__(self) -> None:
        if self._free:
            self._free(self._as_parameter_)

    def __bool__(self) -> bool:
        return bool(self._as_parameter_)

    def __deepcopy__(self, memo: object) -> "Handle":
        return self

    def __reduce__(self) -> NoReturn:
        raise TypeError("a result of veridmd cannot be pickled; its arrays and its text can")

    @property
    def out(self) -> object:
        """The argument through which a function fills in the pointer."""
        return ctypes.byref(self._as_parameter_)

    def keep(self, borrowed: object) -> None:
        self._borrowed.append(borrowed)

    def part(self, address: int | None) -> "Handle":
        """Something that the library lends from this object."""
        return Handle(None, self, address=address)


class Restored(Handle):
    """A result that has missing entries, for the states that were left out."""


def encoded(text: str | os.PathLike[str]) -> bytes:
    result = os.fsencode(text)
    if b"\0" in result:
        raise ValueError(f"{text!r:.60} holds a null character")
    return result


def decoded(text: bytes) -> str:
    return text.decode(errors="replace")


def taken(address: int) -> str:
    """A string that the library has handed over."""
    try:
        return decoded(ctypes.string_at(address))
    finally:
        lib.vdmd_free(address)
