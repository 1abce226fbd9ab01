"""The keyword arguments of one call, checked and read by name."""
import operator
import os
import sys
from collections.abc import Iterable, Mapping

import numpy as np

from ._call import Settings
from ._constants import Format
from ._handle import decoded, encoded
from ._library import lib

# Names from PyDMD, from MATLAB habits and from the command.
MEANT = {"svd_rank": "rank", "r": "rank", "tlsq_rank": "tls", "d": "delay", "delays": "delay",
         "dt": "step", "h": "step", "svd_rank_omega": "input_rank", "opt": "fit",
         "eigs": "eigenvalues", "from": "from_"}


def _hint(name: str, known: list[str]) -> str:
    if name in ("o", "output"):
        return "each array of the result has save(FILE)"
    nearest = None
    for other in known:
        nearest = lib.vdmd_nearer_name(encoded(name), nearest, encoded(other))
    meant = MEANT[name] if MEANT.get(name) in known else decoded(nearest or b"")
    return f"did you mean '{meant}'?" if meant else f"it takes {', '.join(sorted(known))}"


def format_named(name: object) -> Format:
    if not isinstance(name, str) or name.upper() not in Format.__members__:
        raise ValueError(f"format={name!r}: choose text, json, csv or latex, or for claims tap")
    return Format[name.upper()]


class Arguments:
    """`shared` is the function's **options and `kind` their TypedDict. None is "not given"."""

    def __init__(self, command: str, kind: type, shared: Mapping[str, object],
                 **own: object) -> None:
        self.command = command
        known = [*own, *kind.__annotations__]
        for name in shared:
            if name not in known:
                raise TypeError(f"{command}() has no option '{name}'; {_hint(name, known)}")
        self._values = {name: value for name, value in {**own, **shared}.items()
                        if value is not None}

    def __contains__(self, name: str) -> bool:
        return name in self._values

    def __getitem__(self, name: str) -> object:
        return self._values.get(name)

    def given(self) -> list[str]:
        return [name for name, value in self._values.items() if value is not False]

    def require(self, *names: str) -> None:
        for name in names:
            if name not in self:
                raise TypeError(f"{self.command}() needs the argument '{name}'")

    def refusal(self, name: str, expected: str) -> ValueError:
        return ValueError(f"{name}={self[name]!r:.60}: expected {expected}")

    def flag(self, name: str) -> bool:
        value = self._values.get(name, False)
        if not isinstance(value, (int, np.bool_)) or value not in (0, 1):
            raise self.refusal(name, "True or False")
        return bool(value)

    def whole(self, name: str, least: int) -> int | None:
        value = self[name]
        if value is None:
            return None
        if isinstance(value, bool) or not isinstance(value, (int, np.integer)) or value < least:
            raise self.refusal(name, f"a whole number, {least} or more")
        if value > sys.maxsize:  # ctypes would silently keep its low bits
            raise ValueError(f"{name}: that is too large")
        return operator.index(value)

    def text(self, name: str) -> bytes | None:
        value = self[name]
        if value is None:
            return None
        if not isinstance(value, (str, os.PathLike)):
            raise self.refusal(name, "a string")
        return encoded(value)

    def listing(self, name: str) -> bytes | None:
        """One item, or several parted by commas."""
        value = self[name]
        if value is None:
            return None
        if isinstance(value, str) or not isinstance(value, Iterable):
            return encoded(str(value))
        return encoded(",".join(map(str, value)))

    def format(self) -> Format:
        return format_named(self["format"]) if "format" in self else Format.TEXT

    def settings(self) -> Settings:
        return Settings(self.whole("digits", 1), self.whole("max_bits", 1),
                        self.whole("threads", 1), self.flag("quiet"))
