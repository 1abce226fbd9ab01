"""The matrices of one call, loaded as the command loads them."""
import ctypes
import os

from . import _options
from ._arguments import Arguments
from ._call import Call
from ._constants import MatrixOption, Sides
from ._handle import Handle, Restored, encoded
from ._library import lib
from ._sources import series_of, source_of, tableau_of

NO_SIDES = Sides(0)
BOTH_SIDES = Sides.STATE_ROWS | Sides.STATE_COLUMNS
ROWS_OR_VECTOR = Sides.STATE_ROWS | Sides.STATE_VECTOR


class Request:
    """It outlives its call, so that a result can compute more parts and other reports."""

    def __init__(self, call: Call, arguments: Arguments) -> None:
        self.arguments = arguments
        self.data = Handle(lib.vdmd_matrix_free)
        self.mask = Handle(lib.vdmd_mask_free)
        self.matrices: dict[MatrixOption, Handle] = {}
        if arguments.command != "load":
            call(lib.vdmd_check_combination, encoded(arguments.command),
                 encoded(" ".join(arguments.given())))
        self.options(call)  # so that a mistake in one shows before any data is read
        self._reserve_outputs(call)

    def _reserve_outputs(self, call: Call) -> None:
        plot = self.arguments.text("plot")
        if plot is not None and not plot.lower().endswith(b".svg"):
            raise self.arguments.refusal("plot", "a file name that ends in .svg")
        for name in "plot", "certificate":
            if name in self.arguments:
                call(lib.vdmd_reserve_output, self.arguments.text(name), encoded(name))

    def options(self, call: Call) -> _options.Options:
        """New ones each time, since planning a report changes them."""
        options = _options.for_computing(call, self.arguments)
        for option, matrix in self.matrices.items():
            options.set_matrix(option, matrix)
        return options

    @property
    def delay(self) -> int:
        return self.arguments.whole("delay", 1) or 1

    def load_data(self, call: Call, name: str, are_snapshots: bool = True) -> None:
        self.arguments.require(name)
        value = self.arguments[name]
        sources = series_of(call, value, name)
        following = self.arguments["next"]
        later = None if following is None else source_of(call, following, "next")
        self.data.keep(sources)
        z = self.matrices[MatrixOption.NEXT] = Handle(lib.vdmd_matrix_free, later)
        # Only a file or a table is likely to hold a column of times by mistake.
        notes_time = are_snapshots and (isinstance(value, (str, os.PathLike))
                                        or hasattr(value, "columns"))
        call(lib.vdmd_snapshots_load, self.data.out, z.out, self.mask.out,
             (ctypes.c_char_p * len(sources))(*(source.text for source in sources)), len(sources),
             later.text if later else None, _options.for_data(self.arguments, notes_time))

    def load_model(self, call: Call) -> None:
        self.load_data(call, "snapshots")
        self.matrices[MatrixOption.INPUTS] = self.matrix(call, "inputs", runs_in_time=True)
        self.matrices[MatrixOption.INPUT_MATRIX] = self.matrix(call, "input_matrix", ROWS_OR_VECTOR,
                                                               self.delay)

    def matrix(self, call: Call, name: str, sides: Sides = NO_SIDES, delay: int = 1,
               runs_in_time: bool = False) -> Handle:
        """NULL if it is not given. Along `sides`, it loses the states that the data has lost."""
        matrix = Handle(lib.vdmd_matrix_free)
        if name in self.arguments:
            source = source_of(call, self.arguments[name], name)
            matrix.keep(source)
            call(lib.vdmd_matrix_load_masked, matrix.out, source.text, self.mask if sides else None,
                 sides, delay, _options.for_other_matrix(self.arguments, runs_in_time),
                 subject=name if source.lent is None else None)
        return matrix

    def number(self, call: Call, name: str) -> Handle:
        """NULL if it is not given."""
        matrix = Handle(lib.vdmd_matrix_free)
        if name in self.arguments:
            call(lib.vdmd_matrix_parse, matrix.out, _options.number_text(self.arguments, name),
                 None, subject=name)
        return matrix

    def method(self, call: Call) -> Handle:
        """NULL if it is not given."""
        method = Handle(lib.vdmd_method_free)
        if "method" in self.arguments:
            call(lib.vdmd_method_load, method.out, tableau_of(call, self.arguments["method"]))
        return method

    def with_all_states(self, call: Call, result: Handle, sides: Sides) -> Handle:
        if not (result and self.mask and sides):
            return result
        restored = Restored(lib.vdmd_matrix_free, result)
        call(lib.vdmd_matrix_restore, restored.out, result, self.mask, sides)
        return restored
