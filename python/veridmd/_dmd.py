"""The Dynamic Mode Decomposition."""
from __future__ import annotations

import ctypes
from collections.abc import Sequence
from functools import cached_property
from typing import TYPE_CHECKING

from ._arguments import Arguments
from ._array import Array, Shaper, as_scalar
from ._call import Call
from ._constants import Answer, MatrixOption, Part, Style
from ._handle import Handle
from ._keywords import Data, FileName, ModelOptions, Number
from ._library import lib
from ._parts import part_of, require_eigenbasis
from ._report import Reports, Result, answer_of, save_certificate, style_of
from ._request import Request
from ._worker import run

if TYPE_CHECKING:
    from typing_extensions import Unpack


def dmd(snapshots: Data, *, step: Number | None = None, show: str | Sequence[str] | None = None,
        certificate: FileName | None = None, **options: Unpack[ModelOptions]) -> DMD:
    """The DMD of the snapshots, which are columns: exact, or with `rank` in proved enclosures.

    It computes what the command's report shows, or the parts in `show`, such as
    "eigenvalues,modes". Any other part is computed when it is first read.
    """
    arguments = Arguments("dmd", ModelOptions, options, snapshots=snapshots, step=step, show=show,
                          certificate=certificate)
    return run(lambda call: DMD(call, Request(call, arguments)), arguments.settings())


class Computation:
    """The DMD that one report needs."""

    def __init__(self, call: Call, request: Request, shown: int, style: int) -> None:
        self.request, self.shown, self.style = request, shown, style
        self.options, parts = request.options(call), ctypes.c_uint()
        call(lib.vdmd_dmd_plan, ctypes.byref(parts), self.options, request.data, shown, style)
        self.parts = parts.value
        self.dmd = _compute(call, request, self.parts, self.options)

    def make_report(self, call: Call, report: Handle, style: int) -> None:
        own = self if style == self.style else Computation(call, self.request, self.shown, style)
        report.keep(own)
        # With the arrays at hand, a long part need not be printed in full.
        abridged = Style.WITH_FILE if self.shown else 0
        call(lib.vdmd_report_dmd, report.out, own.dmd, self.shown, self.request.data,
             self.request.mask, own.options, style | abridged)

    def holds(self, part: Part) -> bool:
        if part == Part.SINGULAR_VALUES and not self.shown:
            return False  # perhaps only those up to the cut
        return bool(self.parts & part or lib.vdmd_dmd_part(self.dmd, part))


def _compute(call: Call, request: Request, parts: int, options: Handle) -> Handle:
    result = Handle(lib.vdmd_dmd_free, request)
    call(lib.vdmd_dmd_compute, result.out, request.data, parts, options)
    return result


def _shown_parts(call: Call, arguments: Arguments) -> int:
    shown = ctypes.c_uint()
    if "show" in arguments:
        call(lib.vdmd_read_parts, ctypes.byref(shown), arguments.listing("show"),
             "inputs" in arguments)
    return shown.value


class DMD(Result):
    """Eigenvalues, modes and amplitudes are in one order, by falling modulus and with repeats."""
    rank: int
    truncated: bool
    closed: bool | None
    consistent: bool | None
    advice: str | None

    def __init__(self, call: Call, request: Request) -> None:
        arguments, shown = request.arguments, _shown_parts(call, request.arguments)
        request.matrices[MatrixOption.STEP] = request.number(call, "step")
        request.load_model(call)
        first = self._first = Computation(call, request, shown,
                                          style_of(arguments, arguments.format()))
        save_certificate(call, arguments, lib.vdmd_certify_dmd, first.dmd, request.data,
                         first.options)
        self._reports = Reports(call, arguments, first.make_report)
        if self._reports.verdict == Answer.UNKNOWN:
            require_eigenbasis(first.dmd)
        self.rank = lib.vdmd_dmd_rank(first.dmd)
        self.truncated = lib.vdmd_dmd_is_truncated(first.dmd)
        self.closed = answer_of(lib.vdmd_dmd_is_closed(first.dmd))
        self.consistent = answer_of(lib.vdmd_dmd_is_consistent(first.dmd))
        self.advice = self._reports.advice
        if self.advice:
            call.note(self.advice)

    def _part(self, part: Part, shaper: Shaper | None = None) -> Array:
        request = self._first.request

        def work(call: Call) -> Array:
            if self._first.holds(part):
                return part_of(call, request, self._first.dmd, part, shaper)
            further = _compute(call, request, part, request.options(call))
            return part_of(call, request, further, part, shaper)

        return run(work, self._reports.settings)

    def _require(self, option: str, part: str) -> None:
        if option not in self._first.request.arguments:
            raise AttributeError(f"a DMD has {part} only with the option '{option}'")

    @cached_property
    def eigenvalues(self) -> Array:
        return self._part(Part.SPECTRUM)

    @cached_property
    def continuous(self) -> Array:
        """log(eigenvalues) / step, and NaN for an eigenvalue that may be 0."""
        self._require("step", "continuous eigenvalues")
        return self._part(Part.CONTINUOUS)

    @cached_property
    def modes(self) -> Array:
        """Columns, each with its largest entry 1."""
        return self._part(Part.MODES)

    @cached_property
    def amplitudes(self) -> Array:
        return self._part(Part.AMPLITUDES)

    @cached_property
    def matrix(self) -> Array:
        """A, which is n x n."""
        return self._part(Part.MATRIX)

    @cached_property
    def input_matrix(self) -> Array:
        """B."""
        self._require("inputs", "an input matrix")
        return self._part(Part.INPUT_MATRIX)

    @cached_property
    def charpoly(self) -> Array:
        """Coefficients from degree 0."""
        return self._part(Part.CHARPOLY)

    @cached_property
    def singular_values(self) -> Array:
        return self._part(Part.SINGULAR_VALUES)

    @cached_property
    def residual(self) -> Array:
        """|Z - A X| in the Frobenius norm, as an array of no dimensions."""
        return self._part(Part.RESIDUAL, as_scalar(0))

    @cached_property
    def relative_residual(self) -> Array:
        """That over |Z|."""
        return self._part(Part.RESIDUAL, as_scalar(1))
