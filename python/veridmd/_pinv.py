"""The pseudoinverse."""
from __future__ import annotations

import ctypes
from typing import TYPE_CHECKING

from . import _entries
from ._arguments import Arguments
from ._array import Origin, wrapped
from ._call import Call
from ._constants import Sides
from ._handle import Handle
from ._keywords import Data, FileName, MatrixOptions
from ._library import lib
from ._report import Reports, save_certificate
from ._reported import Pseudoinverse
from ._request import Request
from ._worker import run

if TYPE_CHECKING:
    from typing_extensions import Unpack


def pinv(matrix: Data, *, certificate: FileName | None = None,
         **options: Unpack[MatrixOptions]) -> Pseudoinverse:
    """The exact Moore-Penrose inverse, as an array of Fractions with its `rank`.

    With `rank`, it is that of the best approximation of that rank, as doubles with `radii`.
    A complex one is doubles too, with `fractions` beside them.
    """
    arguments = Arguments("pinv", MatrixOptions, options, matrix=matrix, certificate=certificate)
    return run(lambda call: _invert(call, Request(call, arguments)), arguments.settings())


def _invert(call: Call, request: Request) -> Pseudoinverse:
    request.load_data(call, "matrix", are_snapshots=False)
    inverse, rank = Handle(lib.vdmd_matrix_free), ctypes.c_long()
    call(lib.vdmd_pinv_compute, inverse.out, ctypes.byref(rank), request.data,
         request.options(call))
    save_certificate(call, request.arguments, lib.vdmd_certify_pinv, inverse, request.data)

    def make_report(call: Call, report: Handle, style: int) -> None:
        report.keep((inverse, request))
        call(lib.vdmd_report_pinv, report.out, inverse, rank, request.data, request.mask,
             request.options(call), style)

    whole = request.with_all_states(call, inverse, Sides.STATE_COLUMNS)
    has_fractions = "rank" not in request.arguments and not lib.vdmd_matrix_is_complex(whole)
    entries = _entries.fractions(call, whole) if has_fractions else _entries.doubles(call, whole)
    result = wrapped(Pseudoinverse, entries, Origin(whole, call.settings))
    result.rank = rank.value
    result._reports = Reports(call, request.arguments, make_report)
    return result
