"""Prediction from snapshots, and simulation of a system."""
from __future__ import annotations

import ctypes
from typing import TYPE_CHECKING

from . import _entries
from ._arguments import Arguments
from ._array import Origin, wrapped
from ._call import Call
from ._constants import MatrixOption, Sides
from ._handle import Handle
from ._keywords import Data, ModelOptions, Number, Output
from ._library import lib
from ._report import Maker, Reports
from ._reported import Trajectory
from ._request import BOTH_SIDES, ROWS_OR_VECTOR, Request
from ._worker import run

if TYPE_CHECKING:
    from typing_extensions import Unpack


def predict(snapshots: Data, x0: Data | None = None, steps: int | None = None, *,
            from_: Data | None = None, future_inputs: Data | None = None,
            transform: Data | None = None, exact: bool = False, step: Number | None = None,
            **options: Unpack[ModelOptions]) -> Trajectory:
    """The columns x0, A x0, ..., A^steps x0 for the DMD matrix A of the snapshots.

    `from_` is the command's name for x0. With a delay, x0 holds that many snapshots.
    """
    if x0 is not None and from_ is not None:
        raise TypeError("predict() got both x0 and from_, which are one argument")
    arguments = Arguments("predict", ModelOptions, options, snapshots=snapshots,
                          x0=from_ if x0 is None else x0, from_=None, steps=steps, step=step,
                          future_inputs=future_inputs, transform=transform, exact=exact)
    arguments.require("x0", "steps")
    return run(lambda call: _predict(call, Request(call, arguments)), arguments.settings())


def simulate(system: Data, x0: Data, steps: int, *, method: Data | None = None,
             step: Number | None = None, as_double: bool = False,
             **options: Unpack[Output]) -> Trajectory:
    """Snapshots of x' = F x by a Runge-Kutta method, or without one of the map x -> F x."""
    arguments = Arguments("simulate", Output, options, system=system, x0=x0, steps=steps,
                          method=method, step=step, as_double=as_double)
    arguments.require("system", "x0", "steps")
    return run(lambda call: _simulate(call, Request(call, arguments)), arguments.settings())


def _load_start(call: Call, request: Request) -> Handle:
    if request.delay > 1:
        return request.matrix(call, "x0", Sides.STATE_ROWS, runs_in_time=True)
    return request.matrix(call, "x0", ROWS_OR_VECTOR)


def _predict(call: Call, request: Request) -> Trajectory:
    steps, step = request.arguments.whole("steps", 0), request.number(call, "step")
    if step:
        call(lib.vdmd_check_step, step)
    request.load_model(call)
    request.matrices[MatrixOption.FUTURE_INPUTS] = request.matrix(call, "future_inputs",
                                                                  runs_in_time=True)
    request.matrices[MatrixOption.TRANSFORM] = request.matrix(call, "transform",
                                                              BOTH_SIDES | Sides.STATES_APART)
    states, in_span = Handle(lib.vdmd_matrix_free), ctypes.c_bool()
    call(lib.vdmd_predict, states.out, ctypes.byref(in_span), request.data,
         _load_start(call, request), steps, request.options(call))

    def make_report(call: Call, report: Handle, style: int) -> None:
        report.keep((states, step, request))
        call(lib.vdmd_report_prediction, report.out, states, in_span, step, request.mask,
             request.options(call), style)

    if request.arguments.flag("rows"):
        call.note("rows=True is for the input; the trajectory has its snapshots as columns")
    result = _trajectory(call, request, states, make_report)
    result.in_span = in_span.value
    return result


def _simulate(call: Call, request: Request) -> Trajectory:
    step, states = request.number(call, "step"), Handle(lib.vdmd_matrix_free)
    call(lib.vdmd_simulate, states.out, request.matrix(call, "system"), request.matrix(call, "x0"),
         request.arguments.whole("steps", 0), request.method(call), step)

    def make_report(call: Call, report: Handle, style: int) -> None:
        report.keep((states, step))
        call(lib.vdmd_report_simulation, report.out, states, step, style)

    return _trajectory(call, request, states, make_report)


def _trajectory(call: Call, request: Request, states: Handle, make_report: Maker) -> Trajectory:
    whole = request.with_all_states(call, states, Sides.STATE_ROWS)
    result = wrapped(Trajectory, _entries.doubles(call, whole), Origin(whole, call.settings))
    result._reports = Reports(call, request.arguments, make_report)
    return result
