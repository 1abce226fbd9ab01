"""Reading a matrix."""
from __future__ import annotations

from typing import TYPE_CHECKING

from ._arguments import Arguments
from ._array import Array, array_of
from ._call import Call
from ._keywords import Data, LoadOptions
from ._request import Request
from ._worker import run

if TYPE_CHECKING:
    from typing_extensions import Unpack


def load(source: Data, **options: Unpack[LoadOptions]) -> Array:
    """Reads any file, pattern, list of files or literal that the command reads.

    Decimals stay exact in `fractions`, and in any function that is given the whole array.
    With drop_missing, it lacks the states that were left out.
    """
    arguments = Arguments("load", LoadOptions, options, source=source)

    def work(call: Call) -> Array:
        request = Request(call, arguments)
        request.load_data(call, "source", are_snapshots=False)
        return array_of(call, request.data)

    return run(work, arguments.settings())
