"""Keyword arguments as the library's options."""
from collections.abc import Iterable

from ._arguments import Arguments
from ._call import Call
from ._constants import MatrixOption, NumberOption, TextOption
from ._handle import Handle, encoded
from ._library import lib
from ._numbers import typed_text

LEAST = {"delay": 1, "tls": 1, "input_rank": 1, "candidates": 1, "trials": 1, "seed": 0, "skip": 0}


class Options(Handle):
    def __init__(self, arguments: Arguments) -> None:
        super().__init__(lib.vdmd_options_free, address=lib.vdmd_options_new())
        self._arguments = arguments

    def set_number(self, option: NumberOption, value: int) -> None:
        lib.vdmd_options_set_number(self, option, value)

    def set_matrix(self, option: MatrixOption, matrix: Handle) -> None:
        self.keep(matrix)
        lib.vdmd_options_set_matrix(self, option, matrix)

    def take_flags(self, *names: str) -> None:
        for name in self._given(names):
            self.set_number(NumberOption[name.upper()], self._arguments.flag(name))

    def take_wholes(self, *names: str) -> None:
        for name in self._given(names):
            value = self._arguments.whole(name, LEAST[name])
            self.set_number(NumberOption[name.upper()], value or 0)

    def take_listings(self, *names: str) -> None:
        for name in self._given(names):
            lib.vdmd_options_set_text(self, TextOption[name.upper()], self._arguments.listing(name))

    def take_rank(self, call: Call) -> None:
        rank = self._arguments["rank"]
        if isinstance(rank, bool):
            raise self._arguments.refusal("rank", "a number, 'auto' or 'numerical'")
        if rank is not None:
            share = Handle(lib.vdmd_matrix_free)
            self.keep(share)
            call(lib.vdmd_read_rank, share.out, self, number_text(self._arguments, "rank"))

    def take_fit(self, call: Call) -> None:
        if "fit" in self._arguments:
            call(lib.vdmd_read_fit, self, self._arguments.text("fit"))

    def _given(self, names: Iterable[str]) -> list[str]:
        return [name for name in names if name in self._arguments]


def number_text(arguments: Arguments, name: str) -> bytes:
    try:
        return encoded(typed_text(arguments[name]))
    except ValueError as error:
        raise ValueError(f"{name}: {error}") from None


def for_computing(call: Call, arguments: Arguments) -> Options:
    """All but the matrices. Each function of the library reads those that concern it."""
    options = Options(arguments)
    options.take_flags("center", "projected", "exact", "reduced", "rows", "prove", "no_sampling")
    options.take_wholes("delay", "tls", "input_rank", "candidates", "trials", "seed")
    options.take_listings("bits")
    options.take_rank(call)
    options.take_fit(call)
    if arguments.flag("drop_missing"):
        options.set_number(NumberOption.DROP_MISSING, True)
    return options


def for_data(arguments: Arguments, notes_time: bool) -> Options:
    columns = arguments["columns"]
    parts = columns if isinstance(columns, (list, tuple)) else [columns]
    if "columns" in arguments and not all(isinstance(part, str) for part in parts):
        raise arguments.refusal("columns", "names, or text that counts from 1 such as '2:end'")
    options = Options(arguments)
    options.take_flags("as_double", "rows", "header", "labels")
    options.take_wholes("skip", "delay")
    options.take_listings("columns", "delimiter", "decimal")
    options.set_number(NumberOption.AS_SNAPSHOTS, notes_time)
    if arguments.flag("drop_missing"):  # left unset, it is what an error on a NaN advises
        options.set_number(NumberOption.DROP_MISSING, True)
    return options


def for_other_matrix(arguments: Arguments, runs_in_time: bool) -> Options:
    options = Options(arguments)
    options.take_flags("as_double")
    if runs_in_time:
        options.take_flags("rows")
    return options
