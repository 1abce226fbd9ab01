"""Matrices of the library as NumPy arrays, with their radii and fractions."""
from collections.abc import Callable
from functools import cached_property
from typing import Any, SupportsIndex, TypeVar

import numpy as np
from numpy.typing import NDArray

from . import _entries
from ._call import Call, Settings
from ._constants import Kind
from ._handle import Handle, encoded
from ._keywords import FileName
from ._library import lib
from ._worker import run

Shaper = Callable[[NDArray[Any]], NDArray[Any]]
A = TypeVar("A", bound="Array")


def as_matrix(entries: NDArray[Any]) -> NDArray[Any]:
    return entries


def as_vector(entries: NDArray[Any]) -> NDArray[Any]:
    return entries.reshape(-1)


def as_scalar(index: int) -> Shaper:
    return lambda entries: entries[index, :1].reshape(())


class Origin:
    """The matrix behind an array. `shaper` picks and arranges its entries."""

    def __init__(self, matrix: Handle, settings: Settings, shaper: Shaper = as_matrix) -> None:
        self.matrix, self.settings, self.shaper = matrix, settings, shaper

    def arranged(self, entries: NDArray[Any]) -> NDArray[Any]:
        """Read-only, since the radii hold for these values alone."""
        shaped = self.shaper(entries)
        entries.flags.writeable = shaped.flags.writeable = False
        return shaped

    @cached_property
    def is_exact(self) -> bool:
        return run(lambda _: bool(lib.vdmd_matrix_kind(self.matrix) == Kind.EXACT), self.settings)

    @cached_property
    def radii(self) -> NDArray[np.float64]:
        return self.arranged(run(lambda call: _entries.radii(call, self.matrix), self.settings))

    @cached_property
    def fractions(self) -> NDArray[np.object_]:
        return self.arranged(run(lambda call: _entries.fractions(call, self.matrix), self.settings))


class Array(np.ndarray[Any, np.dtype[Any]]):
    """A read-only NumPy array of results, with `radii` and `fractions` beside it.

    Slices, copies and whatever is computed from it have neither.
    """
    _as_returned: tuple[Origin, tuple[int, ...], np.dtype[Any]] | None = None

    @property
    def _origin(self) -> Origin | None:
        """Even a read-only array lets its shape and its type be set."""
        if self._as_returned is None:
            return None
        origin, shape, kind = self._as_returned
        return origin if (self.shape, self.dtype) == (shape, kind) else None

    def _known_origin(self) -> Origin:
        if self._origin is None:
            raise AttributeError("only the array that veridmd returned has radii and fractions, "
                                 "and this one was made from it")
        return self._origin

    @property
    def radii(self) -> NDArray[np.float64]:
        """Proved bounds on the distance from each entry to the true value."""
        radii = self._known_origin().radii
        if self.dtype == object:  # which holds the true values themselves
            return np.where(np.isnan(radii), np.nan, 0.0)
        return radii

    @property
    def fractions(self) -> NDArray[np.object_] | None:
        """The exact entries as Fraction or ComplexFraction; None if any is only enclosed."""
        origin = self._known_origin()
        return origin.fractions if origin.is_exact else None

    def save(self, path: FileName) -> None:
        """Writes the matrix as the command's -o does. A .csv or .json keeps all its digits."""
        origin = self._known_origin()
        run(lambda call: call(lib.vdmd_matrix_save, encoded(path), origin.matrix), origin.settings)

    def __getitem__(self, key: Any) -> Any:
        return np.asarray(self)[key]

    def __array_wrap__(self, array: Any, *_: object, **__: object) -> Any:
        return np.asarray(array)[()]

    def __reduce_ex__(self, protocol: SupportsIndex) -> str | tuple[Any, ...]:
        return np.asarray(self).__reduce_ex__(protocol)

    def __repr__(self) -> str:
        return repr(np.asarray(self))


def wrapped(kind: type[A], entries: NDArray[Any], origin: Origin) -> A:
    array = origin.arranged(entries).view(kind)
    array._as_returned = origin, array.shape, array.dtype
    return array


def array_of(call: Call, matrix: Handle, shaper: Shaper = as_matrix) -> Array:
    return wrapped(Array, _entries.doubles(call, matrix), Origin(matrix, call.settings, shaper))
