"""The parts of a DMD as arrays."""
import numpy as np

from ._array import Array, Shaper, array_of, as_matrix, as_vector
from ._call import Call
from ._constants import Answer, Part, Sides
from ._errors import Undecided, Undefined
from ._handle import Handle
from ._library import lib
from ._request import BOTH_SIDES, NO_SIDES, Request

# The parts that are matrices, with the sides along which their states run.
MATRICES = {Part.MATRIX: BOTH_SIDES, Part.MODES: Sides.STATE_ROWS,
            Part.INPUT_MATRIX: Sides.STATE_ROWS}


def multiplicities(dmd: Handle) -> list[int]:
    count = lib.vdmd_matrix_rows(lib.vdmd_dmd_part(dmd, Part.EIGENVALUES))
    return [lib.vdmd_dmd_multiplicity(dmd, index) for index in range(count)]


def require_eigenbasis(dmd: Handle) -> None:
    answer = lib.vdmd_dmd_has_eigenbasis(dmd)
    if answer == Answer.NO:
        raise Undefined("A has no eigenbasis, so there are no modes or amplitudes")
    if answer == Answer.UNKNOWN:
        raise Undecided("modes and amplitudes are undecided: an enclosure holds 0 or several "
                        "eigenvalues. If they only lie very close, a high max_bits parts them")


def _shaper(dmd: Handle, part: Part) -> Shaper:
    if part == Part.CONTINUOUS:  # which the library gives once for each distinct eigenvalue
        counts = multiplicities(dmd)
        return lambda entries: np.repeat(entries, counts)
    return as_matrix if part in MATRICES else as_vector


def part_of(call: Call, request: Request, dmd: Handle, part: Part,
            shaper: Shaper | None = None) -> Array:
    """Of a DMD that was computed with this part."""
    if part in (Part.MODES, Part.AMPLITUDES):
        require_eigenbasis(dmd)
    matrix = request.with_all_states(call, dmd.part(lib.vdmd_dmd_part(dmd, part)),
                                     MATRICES.get(part, NO_SIDES))
    return array_of(call, matrix, shaper or _shaper(dmd, part))
