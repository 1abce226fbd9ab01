"""One call into the library: its context, its errors and its notes."""
import ctypes
import os
from collections.abc import Callable
from dataclasses import dataclass

from ._constants import Setting, Status, Style
from ._errors import FileError, TooLarge, Undecided, Undefined
from ._handle import Handle, taken
from ._library import Listener, lib

MOST_DEFAULT_THREADS = 8  # each holds a block of the data, and more gain little


class Cancelled(Exception):
    """Ends work that nobody waits for."""


EXCEPTIONS = {Status.INVALID: ValueError, Status.LIMIT: TooLarge, Status.IO: FileError,
              Status.UNDEFINED: Undefined, Status.UNDECIDED: Undecided, Status.CANCELLED: Cancelled}


@dataclass(frozen=True)
class Settings:
    """None stands for the default."""
    digits: int | None = None
    max_bits: int | None = None
    threads: int | None = None
    quiet: bool = False


def default_threads() -> int:
    allowed = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return min(allowed or 1, MOST_DEFAULT_THREADS)


def respelled(message: bytes) -> str:
    """With its options as keyword arguments."""
    return taken(lib.vdmd_respell(message, Style.SPELL_KEYWORDS))


class Call:
    def __init__(self, settings: Settings) -> None:
        self.settings = settings
        self.context = Handle(lib.vdmd_context_free, address=lib.vdmd_context_new())
        self.notes: list[str] = []
        self._is_cancelled = False
        self._set(Setting.DIGITS, settings.digits)
        self._set(Setting.MAX_BITS, settings.max_bits)
        self._set(Setting.THREADS, settings.threads or default_threads())
        if not settings.quiet:
            self._listen()

    def _set(self, setting: Setting, value: int | None) -> None:
        if value is not None:
            self._check(lib.vdmd_context_set(self.context, setting, value), setting.name.lower())

    def _listen(self) -> None:
        notes = self.notes  # not through self, which would make a cycle
        listener = Listener(lambda line, _: notes.append(respelled(line)))
        self.context.keep(listener)
        lib.vdmd_context_on_note(self.context, listener, None)

    def _check(self, status: int, subject: str | None) -> None:
        if status != Status.OK:
            message = respelled(lib.vdmd_context_error(self.context))
            raise EXCEPTIONS[Status(status)](f"{subject}: {message}" if subject else message)

    def __call__(self, function: Callable[..., int], *arguments: object,
                 subject: str | None = None) -> None:
        """Calls a function that takes the context last, and raises what its status says."""
        self._check(function(*arguments, self.context), subject)

    def text(self, function: Callable[..., int], *arguments: object) -> str:
        """The same for one whose output is a string."""
        output = ctypes.c_void_p()
        self(function, ctypes.byref(output), *arguments)
        return taken(output.value or 0)

    def note(self, message: str) -> None:
        if not self.settings.quiet:
            self.notes.append(message)

    def cancel(self) -> None:
        self._is_cancelled = True
        lib.vdmd_context_cancel(self.context)

    def checkpoint(self) -> None:
        """For a long loop in Python."""
        if self._is_cancelled:
            raise Cancelled
