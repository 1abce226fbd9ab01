"""Runge-Kutta methods."""
from __future__ import annotations

import itertools
import math
from functools import cached_property
from typing import TYPE_CHECKING, Any, overload

from ._arguments import Arguments
from ._array import Array, Shaper, array_of, as_matrix, as_scalar, as_vector
from ._call import Call
from ._constants import StabilityFact
from ._handle import Handle, decoded
from ._keywords import Data, Number, Output
from ._library import lib
from ._report import Reports, Result
from ._request import Request
from ._worker import run

if TYPE_CHECKING:
    from typing_extensions import Unpack


@overload
def rk(**options: Unpack[Output]) -> Catalogue: ...


@overload
def rk(method: Data, *, system: Data | None = None, step: Number | None = None,
       tolerance: Number | None = None, as_double: bool = False,
       **options: Unpack[Output]) -> Method: ...


def rk(method: Data | None = None, *, system: Data | None = None, step: Number | None = None,
       tolerance: Number | None = None, as_double: bool = False,
       **options: Unpack[Output]) -> Method | Catalogue:
    """The orders and stability of a method, and with `system` and `step` its step matrix.

    `method` is a name, or [A; b'] or the Butcher array, whose entries may be like "sqrt(3)/6".
    Without one, this is the catalogue.
    """
    arguments = Arguments("rk", Output, options, method=method, system=system, step=step,
                          tolerance=tolerance, as_double=as_double)
    if method is None:
        return run(lambda call: Catalogue(call, Request(call, arguments)), arguments.settings())
    return run(lambda call: Method(call, Request(call, arguments)), arguments.settings())


class Catalogue(Result):
    names: list[str]

    def __init__(self, call: Call, request: Request) -> None:
        listed = map(lib.vdmd_method_name, itertools.count())
        self.names = [decoded(name) for name in itertools.takewhile(bool, listed)]
        self._reports = Reports(call, request.arguments, lambda call, report, style: call(
            lib.vdmd_report_catalogue, report.out, style))


class Method(Result):
    """The attributes are keys of the JSON report. Polynomials are coefficients from degree 0.

    `order` is exact for the entries as given; for decimals, see `order_within_rounding`.
    """
    stages: int
    explicit: bool
    order: int
    embedded_order: int | None
    linear_order: int
    order_within_rounding: int | None
    a_stable: bool
    l_stable: bool
    identifiable: bool
    hangs_on_rounding: list[str]
    numerator: Array
    denominator: Array
    step_matrix: Array | None
    polynomial: Array | None

    def __init__(self, call: Call, request: Request) -> None:
        method = self._method = request.method(call)
        given = (request.matrix(call, "system"), request.number(call, "step"),
                 request.number(call, "tolerance"))

        def make_report(call: Call, report: Handle, style: int) -> None:
            report.keep((method, given))
            call(lib.vdmd_report_method, report.out, method, *given, style)

        self._reports = Reports(call, request.arguments, make_report)
        self._read(self._reports.facts(call))
        self.numerator = self._array(call, b"numerator", as_vector)
        self.denominator = self._array(call, b"denominator", as_vector)
        has_system = "system" in request.arguments
        self.step_matrix = self._array(call, b"step_matrix", as_matrix) if has_system else None
        self.polynomial = self._array(call, b"polynomial", as_vector) if has_system else None

    def _read(self, facts: dict[str, Any]) -> None:
        self.stages, self.explicit = facts["stages"], facts["explicit"]
        self.order, self.embedded_order = facts["order"], facts["embedded_order"]
        self.linear_order = facts["linear_order"]
        self.order_within_rounding = facts["order_within_rounding"]
        self.a_stable, self.l_stable = facts["a_stable"], facts["l_stable"]
        self.identifiable = facts["identifiable"]
        self.hangs_on_rounding = facts["hangs_on_rounding"]

    def _array(self, call: Call, key: bytes, shaper: Shaper) -> Array:
        report = self._reports.first
        return array_of(call, report.part(lib.vdmd_report_matrix(report, key)), shaper)

    def _interval(self, fact: StabilityFact) -> Array | float:
        def work(call: Call) -> Array | float:
            stability = Handle(lib.vdmd_stability_free)
            call(lib.vdmd_method_stability, stability.out, self._method)
            length = stability.part(lib.vdmd_stability_interval(stability, fact))
            return array_of(call, length, as_scalar(0)) if length else math.inf

        return run(work, self._reports.settings)

    @cached_property
    def real_interval(self) -> Array | float:
        """How far |R| <= 1 reaches from 0 to the left: an array of no dimensions, or inf."""
        return self._interval(StabilityFact.REAL_INTERVAL)

    @cached_property
    def imaginary_interval(self) -> Array | float:
        """The same upwards."""
        return self._interval(StabilityFact.IMAGINARY_INTERVAL)
