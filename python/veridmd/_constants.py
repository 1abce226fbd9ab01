"""The constants of the public headers, each without its prefix."""
from enum import IntEnum, IntFlag


class Status(IntEnum):
    OK = 0
    INVALID = 1
    LIMIT = 2
    IO = 3
    UNDEFINED = 4
    UNDECIDED = 5
    CANCELLED = 6


class Setting(IntEnum):
    DIGITS = 0
    MAX_BITS = 1
    THREADS = 3


class Kind(IntEnum):
    EXACT = 0


class Component(IntEnum):
    RE = 0
    IM = 1


class Layout(IntEnum):
    ROW_MAJOR = 0
    COLUMN_MAJOR = 1
    COMPLEX = 2


class Answer(IntEnum):
    NO = 0
    YES = 1
    UNKNOWN = 2


class Verdict(IntEnum):
    VALUE = 3


class OutcomeField(IntEnum):
    PRINTED = 4


class StabilityFact(IntEnum):
    REAL_INTERVAL = 2
    IMAGINARY_INTERVAL = 3


class Identity(IntEnum):
    UNIQUE = 0
    AMBIGUOUS = 1
    PARTIAL = 2
    NONE = 3


class MatrixOption(IntEnum):
    NEXT = 0
    STEP = 1
    TRANSFORM = 2
    RADIUS = 3
    YOUR_EIGENVALUES = 4
    YOUR_MATRIX = 5
    INPUTS = 6
    INPUT_MATRIX = 7
    FUTURE_INPUTS = 8
    YOUR_MODES = 10
    YOUR_AMPLITUDES = 11


class NumberOption(IntEnum):
    EXACT = 1
    CANDIDATES = 2
    TRIALS = 3
    SEED = 4
    ROWS = 5
    AS_DOUBLE = 6
    SKIP = 7
    HEADER = 8
    LABELS = 9
    AS_SNAPSHOTS = 10
    REDUCED = 11
    CENTER = 13
    DELAY = 14
    TLS = 15
    INPUT_RANK = 16
    PROJECTED = 18
    PROVE = 20
    NO_SAMPLING = 21
    DROP_MISSING = 22


class TextOption(IntEnum):
    COLUMNS = 0
    DELIMITER = 1
    DECIMAL = 2
    BITS = 3


class Part(IntFlag):
    MATRIX = 1
    CHARPOLY = 2
    EIGENVALUES = 4
    MODES = 8
    AMPLITUDES = 16
    CONTINUOUS = 32
    SINGULAR_VALUES = 64
    RESIDUAL = 128
    SPECTRUM = 256
    INPUT_MATRIX = 512


class Sides(IntFlag):
    STATE_ROWS = 1
    STATE_COLUMNS = 2
    STATE_VECTOR = 4
    STATES_APART = 8


class Format(IntEnum):
    TEXT = 0
    JSON = 1
    CSV = 2
    LATEX = 3
    TAP = 4


class Style(IntEnum):
    SPELL_KEYWORDS = 16
    CHOSEN_DIGITS = 32
    NO_ADVICE = 64
    WITH_PLOT = 128
    WITH_FILE = 256
    MANY_FILES = 512
