"""Python's values as sources that the library reads: files, literals and lent arrays."""
import ctypes
import os
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._array import Array, Origin, as_matrix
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


def _exact_origin(value: object) -> Origin | None:
    origin = value._origin if isinstance(value, Array) else None
    return origin if origin and lib.vdmd_matrix_kind(origin.matrix) == Kind.EXACT else None


def _unmasked(value: Any) -> NDArray[Any]:
    """With NaN for what is masked, in a type that still holds all the rest."""
    kind = value.dtype.kind
    if kind in "biu" and all(map(_fits_array, (value.data.min(), value.data.max()))):
        value = value.astype(float)
    elif kind not in "fc":
        value = value.astype(object)
    return np.asarray(value.filled(np.nan))


def _entries_of_array(value: Any) -> NDArray[Any]:
    """An exact result of ours stands for its exact entries, and not for their doubles."""
    origin = _exact_origin(value)
    if origin:
        return origin.fractions
    if hasattr(value, "toarray"):  # SciPy's sparse matrices
        value = value.toarray()
    return _unmasked(value) if np.ma.is_masked(value) else np.asarray(value)


def _is_nested(kind: type) -> bool:
    if issubclass(kind, (str, bytes, np.generic)):
        return False
    return issubclass(kind, Sequence) or hasattr(kind, "__array__")


def _nested(call: Call, value: Any, name: str) -> NDArray[np.object_]:
    """The entries as they were written. NumPy's own walk would drop the mask of a row and widen its
    type, and would hold the interpreter lock, and so Ctrl-C, until it is through."""
    call.checkpoint()
    if not _is_nested(type(value)):
        return np.fromiter([value], object).reshape(())
    if not isinstance(value, Sequence):
        entries = _entries_of_array(value)
        return np.fromiter(entries.flat, object).reshape(entries.shape)
    if not any(map(_is_nested, set(map(type, value)))):
        return np.fromiter(value, object)
    rows = [_nested(call, row, name) for row in value]
    if len({row.shape for row in rows}) > 1:
        raise ValueError(f"{name}: its rows differ in length")
    return np.stack(rows)


def _literal(call: Call, entries: NDArray[Any], name: str, spell: Callable[[object], str]) -> bytes:
    if entries.ndim > 2 or entries.size == 0:
        raise ValueError(f"{name}: expected a number, a vector or a matrix, not the shape "
                         f"{entries.shape}")
    lines = []
    for row in entries.reshape(-1, 1) if entries.ndim < 2 else entries:
        call.checkpoint()
        try:
            lines.append(", ".join(map(spell, row)))
        except ValueError as error:
            raise ValueError(f"{name}: {error}") from None
    return encoded(f"[{'; '.join(lines)}]")


def _entry_text(value: object) -> str:
    """A blank would part one entry into two."""
    text = exact_text(value).strip()
    if len(text.split()) > 1:
        raise ValueError(f"{value!r:.60} is not one number")
    return text


def _are_like_arrays(rows: Sequence[Any]) -> bool:
    if not all(isinstance(row, np.ndarray) and not _exact_origin(row) for row in rows):
        return False
    return len({(row.shape, row.dtype) for row in rows}) == 1


def _entries_of_list(call: Call, value: Sequence[Any], name: str) -> NDArray[Any]:
    """NumPy's own choice of a type may round a long integer, or turn numbers into strings."""
    if _are_like_arrays(value):
        return _entries_of_array(np.ma.stack(value))
    entries = _nested(call, value, name)
    if all(map(_fits_array, entries.flat)):
        return np.array(entries.tolist())
    return entries


def _fits_array(entry: object) -> bool:
    if isinstance(entry, (int, np.integer)):
        return -FIRST_ROUNDED_INTEGER < int(entry) < FIRST_ROUNDED_INTEGER
    return isinstance(entry, (float, complex, np.inexact))


def _lend_array(call: Call, entries: NDArray[Any], name: bytes) -> Source:
    is_by_column = entries.flags.f_contiguous and not entries.flags.c_contiguous
    if not entries.flags.forc:
        entries = np.ascontiguousarray(entries)
    shape = (ctypes.c_long * entries.ndim)(*entries.shape)
    call(lib.vdmd_lend_array, name, entries.ctypes.data, encoded(entries.dtype.str), shape,
         entries.ndim, Layout.COLUMN_MAJOR if is_by_column else Layout.ROW_MAJOR)
    return Source(name, entries)


def source_of(call: Call, value: object, name: str) -> Source:
    if isinstance(value, (str, os.PathLike)):
        return Source(encoded(value))
    loan = encoded(f"<{name}>")
    origin = _exact_origin(value)
    if origin and origin.shaper is as_matrix and not isinstance(origin.matrix, Restored):
        call(lib.vdmd_lend_matrix, loan, origin.matrix)
        return Source(loan, origin.matrix)
    entries = (_entries_of_list(call, value, name) if isinstance(value, (list, tuple))
               else _entries_of_array(value))
    if entries.dtype.kind in "OU":
        return Source(_literal(call, entries, name, _entry_text))
    return _lend_array(call, entries, loan)


def series_of(call: Call, value: object, name: str) -> list[Source]:
    """A list of file names is one snapshot each."""
    if isinstance(value, (list, tuple)) and value:
        if all(isinstance(item, (str, os.PathLike)) for item in value):
            return [Source(encoded(item)) for item in value]
    return [source_of(call, value, name)]


def tableau_of(call: Call, value: object) -> bytes:
    """Entries may be formulas. Floats count as decimals, whose rounding the orders allow for."""
    if isinstance(value, (str, os.PathLike)):
        return encoded(value)
    return _literal(call, _nested(call, value, "method"), "method", typed_text)
