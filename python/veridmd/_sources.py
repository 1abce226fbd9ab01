"""Python's values as sources that the library reads: files, literals and lent arrays."""
import ctypes
import os
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._array import Array, as_matrix
from ._call import Call
from ._constants import Kind, Layout
from ._handle import Restored, encoded
from ._library import lib
from ._numbers import exact_text, typed_text

FIRST_ROUNDED_INTEGER = 2.0 ** 53


@dataclass(frozen=True)
class Source:
    text: bytes
    lent: object = None  # must outlive the matrix that is read from it


def _nested(value: object, name: str) -> NDArray[Any]:
    """The entries as they were written."""
    entries = np.array(value, dtype=object)
    if any(isinstance(entry, (list, tuple, np.ndarray)) for entry in entries.flat):
        raise ValueError(f"{name}: its rows differ in length")
    return entries


def _literal(entries: NDArray[Any], name: str, spell: Callable[[object], str]) -> bytes:
    if entries.ndim > 2 or entries.size == 0:
        raise ValueError(f"{name}: expected a number, a vector or a matrix, not the shape "
                         f"{entries.shape}")
    rows = entries.reshape(-1, 1) if entries.ndim < 2 else entries
    try:
        return encoded("[" + "; ".join(", ".join(map(spell, row)) for row in rows) + "]")
    except ValueError as error:
        raise ValueError(f"{name}: {error}") from None


def _entry_text(value: object) -> str:
    """A blank would part one entry into two."""
    text = exact_text(value).strip()
    if len(text.split()) > 1:
        raise ValueError(f"{value!r:.60} is not one number")
    return text


def _entries_of_list(value: list[Any] | tuple[Any, ...], name: str) -> NDArray[Any]:
    """NumPy's own choice of a type may round a long integer, or turn numbers into strings."""
    if value and all(isinstance(row, np.ndarray) for row in value):
        if len({(row.shape, row.dtype) for row in value}) == 1:
            stacked: NDArray[Any] = np.ma.array(value)
            return stacked
    entries = _nested(value, name)
    if all(_fits_array(entry) for entry in entries.flat):
        return np.array(value)
    return entries


def _fits_array(entry: object) -> bool:
    if isinstance(entry, (int, np.integer)):
        return -FIRST_ROUNDED_INTEGER < int(entry) < FIRST_ROUNDED_INTEGER
    return isinstance(entry, (float, complex, np.inexact))


def _entries_of(value: Any, name: str) -> NDArray[Any]:
    if isinstance(value, (list, tuple)):
        value = _entries_of_list(value, name)
    if hasattr(value, "toarray"):  # SciPy's sparse matrices
        value = value.toarray()
    if np.ma.is_masked(value):
        holds_nan = value.dtype.kind in "fc"
        value = (value if holds_nan else value.astype(object)).filled(np.nan)
    return np.asarray(value)


def _lend_array(call: Call, entries: NDArray[Any], name: bytes) -> Source:
    is_by_column = entries.flags.f_contiguous and not entries.flags.c_contiguous
    if not entries.flags.forc:
        entries = np.ascontiguousarray(entries)
    shape = (ctypes.c_long * entries.ndim)(*entries.shape)
    call(lib.vdmd_lend_array, name, entries.ctypes.data, encoded(entries.dtype.str), shape,
         entries.ndim, Layout.COLUMN_MAJOR if is_by_column else Layout.ROW_MAJOR)
    return Source(name, entries)


def source_of(call: Call, value: object, name: str) -> Source:
    """An exact result of ours stands for its exact entries, and not for their doubles."""
    if isinstance(value, (str, os.PathLike)):
        return Source(encoded(value))
    loan = encoded(f"<{name}>")
    origin = value._origin if isinstance(value, Array) else None
    if origin and lib.vdmd_matrix_kind(origin.matrix) == Kind.EXACT:
        if origin.shaper is as_matrix and not isinstance(origin.matrix, Restored):
            call(lib.vdmd_lend_matrix, loan, origin.matrix)
            return Source(loan, origin.matrix)
        value = origin.fractions
    entries = _entries_of(value, name)
    if entries.dtype.kind in "OU":
        return Source(_literal(entries, name, _entry_text))
    return _lend_array(call, entries, loan)


def series_of(call: Call, value: object, name: str) -> list[Source]:
    """A list of file names is one snapshot each."""
    if isinstance(value, (list, tuple)) and value:
        if all(isinstance(item, (str, os.PathLike)) for item in value):
            return [Source(encoded(item)) for item in value]
    return [source_of(call, value, name)]


def tableau_of(value: object) -> bytes:
    """Entries may be formulas. Floats count as decimals, whose rounding the orders allow for."""
    if isinstance(value, (str, os.PathLike)):
        return encoded(value)
    return _literal(_nested(value, "method"), "method", typed_text)
