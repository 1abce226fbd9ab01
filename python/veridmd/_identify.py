"""From snapshots back to the system."""
from __future__ import annotations

import itertools
from functools import cached_property
from typing import TYPE_CHECKING, Literal

from ._arguments import Arguments
from ._array import Array, array_of, as_vector
from ._call import Call
from ._constants import Identity, MatrixOption, Part, Sides
from ._handle import Handle, decoded
from ._keywords import Data, FileName, Number, SnapshotOptions
from ._library import lib
from ._report import Reports, Result, answer_of, save_certificate
from ._request import BOTH_SIDES, NO_SIDES, Request
from ._worker import run

if TYPE_CHECKING:
    from typing_extensions import Unpack


def identify(snapshots: Data, method: Data, step: Number, *, radius: Number | None = None,
             candidates: int | None = None, show: Literal["matrix"] | None = None,
             certificate: FileName | None = None,
             **options: Unpack[SnapshotOptions]) -> Identification:
    """Every real F for which the method, with this step, has the DMD matrix as its step matrix.

    `method` is a name from the catalogue, a tableau, or "exact". Measured data needs `rank`.
    """
    arguments = Arguments("identify", SnapshotOptions, options, snapshots=snapshots, method=method,
                          step=step, radius=radius, candidates=candidates, show=show,
                          certificate=certificate)
    arguments.require("method", "step")
    if show not in (None, "matrix"):
        raise arguments.refusal("show", "'matrix'; the rest is shown unasked")
    return run(lambda call: Identification(call, Request(call, arguments)), arguments.settings())


class Identification(Result):
    """`verdict` is "unique", "ambiguous", "partial" or "none".

    `count` is the number of real F as text, or "infinite" or "unknown". `system` is the first of
    the `candidates`. With a rank these are r x r, and act on the columns of `basis`.
    """
    verdict: str
    count: str
    rank: int
    closed: bool | None
    consistent: bool | None
    candidates: list[Array]
    system: Array | None
    basis: Array | None
    rates: Array | None
    advice: str | None

    def __init__(self, call: Call, request: Request) -> None:
        method, step = request.method(call), request.number(call, "step")
        request.matrices[MatrixOption.RADIUS] = request.number(call, "radius")
        request.load_data(call, "snapshots")
        found = Handle(lib.vdmd_identification_free, request, method, step)
        call(lib.vdmd_identify, found.out, request.data, method, step, request.options(call))
        self._found, self._request = found, request
        self._read_verdict()
        self._read_matrices(call)
        if self.candidates:
            save_certificate(call, request.arguments, lib.vdmd_certify_identification, found,
                             request.data, method, step, request.options(call))
        elif "certificate" in request.arguments:
            call.note("there is no F, so no certificate is written")

        def make_report(call: Call, report: Handle, style: int) -> None:
            report.keep(found)
            call(lib.vdmd_report_identification, report.out, found,
                 Part.MATRIX if "show" in request.arguments else 0, request.data, method, step,
                 request.mask, request.options(call), style)

        self._reports = Reports(call, request.arguments, make_report)
        self.advice = self._reports.advice
        if self.advice:
            call.note(self.advice)

    def _read_verdict(self) -> None:
        fit = lib.vdmd_identification_fit(self._found)
        self.verdict = Identity(lib.vdmd_identification_verdict(self._found)).name.lower()
        self.count = decoded(lib.vdmd_identification_count(self._found))
        self.rank = lib.vdmd_dmd_rank(fit)
        self.closed = answer_of(lib.vdmd_dmd_is_closed(fit))
        self.consistent = answer_of(lib.vdmd_dmd_is_consistent(fit))

    def _read_matrices(self, call: Call) -> None:
        found = self._found
        basis = found.part(lib.vdmd_identification_basis(found))
        rates = found.part(lib.vdmd_identification_rates(found))
        listed = (found.part(lib.vdmd_identification_candidate(found, index))
                  for index in itertools.count())
        self.candidates = [self._array(call, candidate, NO_SIDES if basis else BOTH_SIDES)
                           for candidate in itertools.takewhile(bool, listed)]
        self.system = self.candidates[0] if self.candidates else None
        self.basis = self._array(call, basis, Sides.STATE_ROWS) if basis else None
        self.rates = array_of(call, rates, as_vector) if rates else None

    def _array(self, call: Call, matrix: Handle, sides: Sides) -> Array:
        return array_of(call, self._request.with_all_states(call, matrix, sides))

    @cached_property
    def matrix(self) -> Array | None:
        """The n x n matrix F of `system`."""
        if self.basis is None or self.system is None:
            return self.system

        def work(call: Call) -> Array:
            whole = Handle(lib.vdmd_matrix_free)
            call(lib.vdmd_identification_expand, whole.out, self._found, 0)
            return self._array(call, whole, BOTH_SIDES)

        return run(work, self._reports.settings)
