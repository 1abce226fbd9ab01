"""A fitted model of PyDMD as the arguments of an audit. PyDMD itself is not imported."""
from collections.abc import Mapping
from typing import Any, Protocol, TypeGuard

import numpy as np

from ._errors import Undecided, Undefined
from ._keywords import Output

CLASSES = ("DMD", "HankelDMD", "DMDc")
# The model supplies the rest.
FREE_OPTIONS = {"snapshots", "bits", *Output.__annotations__}
WITHOUT_AMPLITUDES = "amplitudes=False audits its eigenvalues and modes"


class Model(Protocol):
    @property
    def eigs(self) -> object: ...


def is_model(value: object) -> TypeGuard[Model]:
    if hasattr(value, "__array__"):  # a table may have a column of any name
        return False
    return hasattr(value, "fit") or hasattr(value, "eigs")


def _setting(model: Any, name: str, default: object) -> Any:
    """Most are private, and held by the operator, by the model or by both."""
    for holder in getattr(model, "operator", None), model:
        for attribute in f"_{name}", name:
            if hasattr(holder, attribute):
                return getattr(holder, attribute)
    return default


def _refusal(model: Any, setting: str, detail: str = "") -> ValueError:
    return ValueError(f"veridmd does not model {type(model).__name__} with {setting}{detail}")


def _check_class(model: Any) -> None:
    """By the name of the class itself, since a subclass computes something else."""
    name = type(model).__name__
    if name == "PrePostProcessingDMD":
        raise ValueError(f"veridmd does not model the preprocessing of a {name}; audit its "
                         "pre_post_processed_dmd, which holds the data after that")
    if name not in CLASSES:
        raise ValueError(f"veridmd does not model {name}; it takes PyDMD's DMD, HankelDMD and DMDc")
    if getattr(model, "snapshots", None) is None or getattr(model, "eigs", None) is None:
        raise ValueError(f"this {name} is not fitted; call its fit() first")


def _check_settings(model: Any) -> None:
    for name, plain in ("forward_backward", False), ("tikhonov_regularization", 0), ("lag", 1):
        value = _setting(model, name, None)
        if value is not None and value != plain:
            raise _refusal(model, f"{name}={value}")
    if not np.all(getattr(model, "modes_activation_bitmask", True)):
        raise _refusal(model, "modes that modes_activation_bitmask has switched off")
    if _setting(model, "tlsq_rank", 0) < 0:
        raise _refusal(model, f"tlsq_rank={_setting(model, 'tlsq_rank', 0)}")


def _control(model: Any) -> dict[str, object]:
    inputs, tls = _setting(model, "controlin", None), _setting(model, "tlsq_rank", 0)
    if inputs is None:
        raise ValueError("this DMDc does not hold its inputs")
    if type(getattr(model, "operator", None)).__name__ == "DMDBKnownOperator":
        if tls:
            raise _refusal(model, f"tlsq_rank={tls} and a known B",
                           ": PyDMD subtracts B U after it projects")
        return {"inputs": inputs, "input_matrix": model.B}
    # Where B is to be found, PyDMD passes over tlsq_rank.
    rank = _setting(model, "svd_rank_omega", -1)
    if 0 <= rank < 1:
        raise _refusal(model, f"svd_rank_omega={rank}",
                       ", since the model does not keep the rank that this gave")
    states, snapshots = np.shape(model.snapshots)
    # PyDMD keeps everything unless the rank is an int, and at most everything.
    cuts = isinstance(rank, int) and 0 < rank < min(states + len(np.atleast_2d(inputs)),
                                                    snapshots - 1)
    return {"inputs": inputs, "input_rank": rank if cuts else None}


def _model_options(model: Any) -> dict[str, object]:
    name = type(model).__name__
    if name == "DMDc":
        return _control(model)
    options = {"tls": _setting(model, "tlsq_rank", 0) or None,
               "projected": not _setting(model, "exact", False)}
    if name == "HankelDMD":
        return {**options, "delay": _setting(model, "d", 1)}
    return {**options, "next": getattr(model, "snapshots_y", None)}


def _fit(model: Any, options: Mapping[str, object]) -> str:
    opt = _setting(model, "opt", False)
    if opt is not True:
        if opt != 0:
            raise _refusal(model, f"opt={opt}", f"; {WITHOUT_AMPLITUDES}")
        return "first"
    if options.get("inputs") is not None or options.get("next") is not None:
        raise _refusal(model, "opt=True", ", whose snapshots are no sum of modes when it has "
                       f"inputs or a Y; {WITHOUT_AMPLITUDES}")
    if options["projected"]:
        raise _refusal(model, "opt=True and exact=False", ", whose amplitudes are not the "
                       f"least-squares ones; {WITHOUT_AMPLITUDES}")
    return "all"


def without_reference(model: Any, cause: Undefined) -> Undefined:
    """PyDMD's own choice of a rank counts roundoff, so it may exceed that of exact data."""
    return Undefined(f"this {type(model).__name__} keeps {len(model.eigs)} modes, and its data has "
                     f"no true DMD of that rank ({cause}); fit it with another svd_rank")


def with_remedy(cause: Undecided) -> Undecided:
    """The library advises on options, which the audit of a model does not take."""
    if "modes" not in str(cause):
        return cause
    return Undecided(f"{cause}. For a model, the rank is its svd_rank, and modes=False audits its "
                     "eigenvalues alone")


def is_left_out(name: str, value: object) -> bool:
    return name in ("modes", "amplitudes") and value is False


def arguments_of(model: Any, given: Mapping[str, object]) -> dict[str, object]:
    """`given` with the model's data, settings and results. The rank is that of its results."""
    _check_class(model)
    _check_settings(model)
    options = _model_options(model)
    options.update(snapshots=model.snapshots, eigenvalues=model.eigs)
    if given.get("modes") is not False:
        options.update(modes=model.modes)
        if given.get("amplitudes") is not False:
            options.update(amplitudes=model.amplitudes, fit=_fit(model, options))
    for name, value in given.items():
        if name not in FREE_OPTIONS and value is not None and not is_left_out(name, value):
            raise TypeError(f"audit() of a model takes no option '{name}'; the data, the settings "
                            "and the results are the model's, so set it there and fit again")
    return {**{name: given[name] for name in given if name in FREE_OPTIONS}, **options}
