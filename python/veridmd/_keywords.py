"""The keyword arguments that several functions share. They are the options of the command."""
import os
from collections.abc import Sequence
from decimal import Decimal
from fractions import Fraction
from typing import Any, Literal, TypedDict

import numpy as np
from numpy.typing import ArrayLike

FileName = str | os.PathLike[str]
Number = int | float | Fraction | Decimal | str | np.integer[Any] | np.floating[Any]
Data = ArrayLike | os.PathLike[str] | Fraction | Sequence[object]
FormatName = Literal["text", "json", "csv", "latex", "tap"]


class Precision(TypedDict, total=False):
    digits: int | None
    max_bits: int | None
    threads: int | None
    quiet: bool


class Output(Precision, total=False):
    format: FormatName | None
    plot: FileName | None


class Reading(TypedDict, total=False):
    rows: bool
    columns: str | Sequence[str] | None
    as_double: bool
    drop_missing: bool
    delimiter: Literal["comma", "semicolon", "tab", "space", "pipe"] | None
    decimal: Literal["point", "comma"] | None
    header: bool | None
    labels: bool | None
    skip: int | None


class LoadOptions(Precision, Reading, total=False):
    pass


class MatrixOptions(Output, Reading, total=False):
    rank: Number | None


class SnapshotOptions(MatrixOptions, total=False):
    next: Data | None
    delay: int | None


class ModelOptions(SnapshotOptions, total=False):
    center: bool
    tls: int | None
    inputs: Data | None
    input_matrix: Data | None
    input_rank: int | None
    projected: bool
    fit: Literal["first", "all"] | None


class AuditOptions(ModelOptions, total=False):
    modes: Data | None
    amplitudes: Data | None
    matrix: Data | None
    reduced: bool
    step: Number | None
    bits: int | str | Sequence[int] | None
