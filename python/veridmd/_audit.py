"""How many digits of a floating-point DMD are right."""
from __future__ import annotations

import html
import math
import numbers
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

from . import _pydmd
from ._arguments import Arguments
from ._array import Array
from ._call import Call
from ._constants import Answer, MatrixOption, Part, Sides
from ._errors import Undecided, Undefined
from ._handle import Handle, decoded
from ._keywords import AuditOptions, Data
from ._library import lib
from ._parts import multiplicities, part_of
from ._report import Reports, Result
from ._request import BOTH_SIDES, NO_SIDES, Request
from ._worker import run

if TYPE_CHECKING:
    from typing_extensions import Unpack


def audit(snapshots: Data | _pydmd.Model, *, eigenvalues: Data | None = None,
          min_digits: float | None = None, **options: Unpack[AuditOptions]) -> Audit:
    """Counts the correct digits of your result, or without one those of the SVD route in double.

    In place of the snapshots it takes a fitted DMD, HankelDMD or DMDc of PyDMD, which brings its
    data, settings and results; amplitudes=False or modes=False leaves those out.
    With `min_digits`, the result is false unless all that is judged has so many.
    """
    given: dict[str, object] = {"snapshots": snapshots, "eigenvalues": eigenvalues, **options}
    if not _pydmd.is_model(snapshots):
        return _audit({name: value for name, value in given.items()
                       if not _pydmd.is_left_out(name, value)}, min_digits)
    try:
        return _audit(_pydmd.arguments_of(snapshots, given), min_digits)
    except Undefined as error:
        raise _pydmd.without_reference(snapshots, error) from None
    except Undecided as error:
        raise _pydmd.with_remedy(error) from None


def _audit(given: dict[str, object], min_digits: float | None) -> Audit:
    arguments = Arguments("audit", AuditOptions, given, snapshots=None, eigenvalues=None,
                          min_digits=min_digits)
    return run(lambda call: Audit(call, Request(call, arguments)), arguments.settings())


@dataclass(frozen=True)
class Algorithm:
    """Proved lower bounds on correct digits. What was not measured is None."""
    name: str
    bits: int
    digits: float
    eigenvalue_digits: NDArray[np.float64]
    mode_digits: float | None
    amplitude_digits: float | None
    matrix_digits: float | None


def _algorithm(facts: dict[str, Any], counts: list[int]) -> Algorithm:
    return Algorithm(facts["name"], facts["bits"], facts["digits"],
                     np.repeat(np.array(facts["eigenvalue_digits"], float), counts),
                     facts["mode_digits"], facts["amplitude_digits"], facts["matrix_digits"])


def _gate(arguments: Arguments) -> float:
    """NaN is the library's word for none."""
    least = arguments["min_digits"]
    if least is None:
        return math.nan
    if isinstance(least, bool) or not isinstance(least, numbers.Real) or math.isnan(least):
        raise arguments.refusal("min_digits", "a number")
    return float(least)


def _load_yours(call: Call, request: Request) -> None:
    sides = NO_SIDES if request.arguments.flag("reduced") else BOTH_SIDES
    request.matrices.update({
        MatrixOption.YOUR_EIGENVALUES: request.matrix(call, "eigenvalues"),
        MatrixOption.YOUR_MATRIX: request.matrix(call, "matrix", sides, request.delay),
        MatrixOption.YOUR_MODES: request.matrix(call, "modes", Sides.STATE_ROWS, request.delay),
        MatrixOption.YOUR_AMPLITUDES: request.matrix(call, "amplitudes"),
        MatrixOption.STEP: request.number(call, "step")})


class Audit(Result):
    """The counts of digits are those of your result, or without one of the SVD route.

    `digits` is the least of them. `eigenvalue_digits` follows the certified `eigenvalues`.
    """
    digits: float
    eigenvalue_digits: NDArray[np.float64]
    mode_digits: float | None
    amplitude_digits: float | None
    matrix_digits: float | None
    algorithms: list[Algorithm]
    eigenvalues: Array
    singular_values: Array
    rank: int
    advised_rank: int | None
    cause: str | None
    explanation: str | None
    advice: str
    shortfall: str | None

    def __init__(self, call: Call, request: Request) -> None:
        gate, result = _gate(request.arguments), Handle(lib.vdmd_audit_free, request)
        request.load_model(call)
        _load_yours(call, request)
        call(lib.vdmd_audit_compute_gated, result.out, request.data, gate, request.options(call))

        def make_report(call: Call, report: Handle, style: int) -> None:
            report.keep(result)
            call(lib.vdmd_report_audit, report.out, result, gate, request.data, request.mask,
                 request.options(call), style)

        self._reports = Reports(call, request.arguments, make_report)
        reference = result.part(lib.vdmd_audit_reference(result))
        self.eigenvalues = part_of(call, request, reference, Part.SPECTRUM)
        self.singular_values = part_of(call, request, reference, Part.SINGULAR_VALUES)
        self._read(self._reports.facts(call), multiplicities(reference),
                   lib.vdmd_audit_judged(result))
        shortfall = lib.vdmd_report_shortfall(self._reports.first)
        self.shortfall = decoded(shortfall) if shortfall else None
        self._has_gate = not math.isnan(gate)

    def _read(self, facts: dict[str, Any], counts: list[int], judged: int) -> None:
        self.algorithms = [_algorithm(each, counts) for each in facts["algorithms"]]
        yours = self.algorithms[judged]
        self.digits, self.eigenvalue_digits = yours.digits, yours.eigenvalue_digits
        self.mode_digits, self.amplitude_digits = yours.mode_digits, yours.amplitude_digits
        self.matrix_digits = yours.matrix_digits
        self.rank, self.advised_rank = facts["rank"], facts["advised_rank"]
        self.cause, self.explanation = facts["cause"], facts["explanation"]
        self.advice = facts["advice"]

    def __bool__(self) -> bool:
        if not self._has_gate:  # or `assert audit(...)` could never fail
            raise ValueError("an audit is true or false only with min_digits")
        return self._reports.verdict == Answer.YES

    def _repr_svg_(self) -> str:
        return self.plot()

    def _repr_html_(self) -> str:
        """A notebook prefers this, which has the report above the plot."""
        plot = self.plot().replace("<svg ", '<svg style="max-width: 100%; height: auto" ', 1)
        return f"<pre>{html.escape(str(self))}</pre>\n{plot}"
