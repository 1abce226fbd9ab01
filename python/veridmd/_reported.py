"""Results that are a single matrix, and so are arrays themselves."""
import numpy as np

from ._array import Array
from ._report import Result


class ReportedArray(Array, Result):
    """print() shows the command's report, and repr() the array."""

    def __str__(self) -> str:
        return Result.__str__(self) if self._origin else str(np.asarray(self))


class Pseudoinverse(ReportedArray):
    """Fractions if it is exact and real, and else doubles."""
    rank: int


class Trajectory(ReportedArray):
    """One snapshot a column. `in_span` says whether a prediction starts in the span of the data."""
    in_span: bool | None = None
