"""Work runs on a thread of its own, so that Ctrl-C reaches the caller at once.

One operation of FLINT or LAPACK cannot be interrupted. So an interrupted caller only cancels the
call and leaves. The thread holds all that the work uses, and ends at the next checkpoint.
"""
import atexit
import inspect
import threading
import warnings
from collections.abc import Callable
from typing import Generic, TypeVar

from ._call import Call, Settings
from ._errors import Note, TooLarge, Undecided
from ._library import lib

T = TypeVar("T")

POLL_SECONDS = 0.05  # a signal that goes to another thread does not wake the one that waits
SECONDS_AT_EXIT = 0.5


class Worker(threading.Thread, Generic[T]):
    def __init__(self, work: Callable[[Call], T], call: Call) -> None:
        super().__init__(name="veridmd", daemon=True)
        self.work, self.call = work, call
        self.done = threading.Event()
        self.results: list[T] = []
        self.errors: list[BaseException] = []

    def run(self) -> None:
        try:
            self.results.append(self.work(self.call))
        except (ValueError, Undecided) as error:  # the caller's matter, so our frames are noise
            self.errors.append(error.with_traceback(None))
        except MemoryError as error:  # in a dense copy of an argument, or in an array of results
            self.errors.append(TooLarge(str(error) or "there is too little memory"))
        except BaseException as error:
            self.errors.append(error)
        finally:
            lib.vdmd_thread_cleanup()
            self.done.set()

    def wait(self) -> None:
        try:
            self.start()
            while not self.done.wait(POLL_SECONDS):
                pass
        except BaseException:
            self.call.cancel()
            raise
        self.join()


def run(work: Callable[[Call], T], settings: Settings) -> T:
    """Gives the result of the work or raises its error, after its notes as warnings."""
    worker = Worker(work, Call(settings))
    worker.wait()
    for note in dict.fromkeys(worker.call.notes):
        warnings.warn(note, Note, stacklevel=_depth_of_caller())
    if worker.errors:
        raise worker.errors.pop()
    return worker.results.pop()


def _depth_of_caller() -> int:
    frame, depth = inspect.currentframe(), 0
    while frame and frame.f_globals.get("__package__") == __package__:
        frame, depth = frame.f_back, depth + 1
    return depth


@atexit.register
def _let_workers_end() -> None:
    workers = [thread for thread in threading.enumerate() if isinstance(thread, Worker)]
    for worker in workers:
        worker.call.cancel()
    for worker in workers:
        worker.done.wait(SECONDS_AT_EXIT / len(workers))
