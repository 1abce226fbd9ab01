"""The exceptions and the warning. Each takes the name under which it is exported."""


class Undecided(Exception):
    """Nothing was proved within the limits. The message gives the reason and a remedy."""
    __module__ = "veridmd"


class Undefined(ValueError):
    """It is proved that what was asked for does not exist."""
    __module__ = "veridmd"


class TooLarge(ValueError):
    """A size limit, or the memory at hand, would be exceeded."""
    __module__ = "veridmd"


class FileError(OSError, ValueError):
    """A file cannot be read or written, or a file or borrowed array changed while it was in use."""
    __module__ = "veridmd"


class Note(UserWarning):
    """Something was skipped or looks mistaken, or a true result may mislead."""
    __module__ = "veridmd"
