"""Copying the entries of a matrix out of the library."""
from fractions import Fraction
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._call import Call
from ._constants import Component, Layout
from ._errors import TooLarge
from ._handle import Handle, taken
from ._library import lib
from ._numbers import ComplexFraction, fraction_of


def _empty(matrix: Handle, kind: type) -> NDArray[Any]:
    return np.empty((lib.vdmd_matrix_rows(matrix), lib.vdmd_matrix_columns(matrix)), kind)


def doubles(call: Call, matrix: Handle) -> NDArray[Any]:
    is_complex = lib.vdmd_matrix_is_complex(matrix)
    values = _empty(matrix, complex if is_complex else float)
    try:
        call(lib.vdmd_matrix_to_doubles, values.ctypes.data, matrix,
             Layout.COMPLEX if is_complex else Layout.ROW_MAJOR)
    except TooLarge as error:
        _fill_with_overflows(call, values, matrix)
        if not np.isinf(values).any():
            raise
        call.note(f"{error}, so the array has inf there; its fractions and save() keep the value")
    return values


def _fill_with_overflows(call: Call, values: NDArray[Any], matrix: Handle) -> None:
    for row, column in np.ndindex(values.shape):
        call.checkpoint()
        values.real[row, column] = lib.vdmd_entry_double(matrix, row, column, Component.RE)
        if np.iscomplexobj(values):
            values.imag[row, column] = lib.vdmd_entry_double(matrix, row, column, Component.IM)


def radii(call: Call, matrix: Handle) -> NDArray[np.float64]:
    bounds = _empty(matrix, float)
    call(lib.vdmd_matrix_radii, bounds.ctypes.data, matrix, Layout.ROW_MAJOR)
    return bounds


def _component(matrix: Handle, row: int, column: int, component: Component) -> Fraction:
    return fraction_of(taken(lib.vdmd_entry_string(matrix, row, column, component, 1)))


def _exact_entry(matrix: Handle, row: int, column: int) -> Fraction | ComplexFraction | float:
    if lib.vdmd_entry_is_missing(matrix, row, column):
        return np.nan
    real = _component(matrix, row, column, Component.RE)
    if not lib.vdmd_matrix_is_complex(matrix):
        return real
    return ComplexFraction(real, _component(matrix, row, column, Component.IM))


def fractions(call: Call, matrix: Handle) -> NDArray[np.object_]:
    """Of an exact matrix."""
    entries = _empty(matrix, object)
    for row, column in np.ndindex(entries.shape):
        call.checkpoint()
        entries[row, column] = _exact_entry(matrix, row, column)
    return entries
