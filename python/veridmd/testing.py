"""An assertion for the tests of a DMD."""
from __future__ import annotations

import numbers
from typing import TYPE_CHECKING, cast

from ._audit import Audit, audit
from ._keywords import AuditOptions, Data
from ._pydmd import Model, is_model

if TYPE_CHECKING:
    from typing_extensions import Unpack

__all__ = ["assert_digits"]


def assert_digits(snapshots: Data | Model, eigenvalues: Data | None = None,
                  min_digits: float | None = None, **options: Unpack[AuditOptions]) -> Audit:
    """Fails, with the audit's explanation, unless all your result has so many correct digits.

    The arguments are those of audit(): assert_digits(S, eigenvalues, 12, rank=4, modes=modes),
    or for a fitted model of PyDMD assert_digits(model, 12).
    """
    __tracebackhide__ = True  # pytest then shows the line of the test
    if min_digits is None and is_model(snapshots) and isinstance(eigenvalues, numbers.Real):
        eigenvalues, min_digits = None, cast(float, eigenvalues)
    if min_digits is None:  # where nothing else could be meant
        min_digits = options.pop("digits", None)
    if min_digits is None:
        raise TypeError("assert_digits() needs the number of digits")
    if min_digits == 0:
        raise ValueError("assert_digits() needs more than 0 digits, which any result has")
    yours = eigenvalues, options.get("modes"), options.get("matrix")
    if not is_model(snapshots) and all(part is None or part is False for part in yours):
        raise TypeError("assert_digits() needs your eigenvalues, modes or matrix")
    result = audit(snapshots, eigenvalues=eigenvalues, min_digits=min_digits, **options)
    if not result:
        raise AssertionError(f"{result.shortfall}. {result.advice}\n\n{result.report()}")
    return result
