"""What the package must not do to the interpreter: hold it up, grow in it, or end it."""
import ctypes
import gc
import signal
import sys
import threading
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest

import veridmd

RANDOM = np.random.default_rng(3)
PATIENCE = 20  # seconds. Left alone, each of the calls below takes minutes


def noise(*shape):
    return RANDOM.normal(size=shape)


@pytest.mark.parametrize("call", [
    lambda: veridmd.pinv(noise(300, 250)),
    lambda: veridmd.dmd(noise(60, 50), rank=25, digits=50_000),
    lambda: veridmd.audit(noise(200, 100), bits=30_000),
    lambda: veridmd.predict(noise(30, 31), noise(30), 400, exact=True)],
    ids=["pinv", "dmd", "audit", "predict"])
def test_ctrl_c_ends_the_call_and_its_work(call):
    """The signal comes from a thread of Python, which runs only if the lock is released."""
    previous = signal.signal(signal.SIGINT, signal.default_int_handler)  # make may ignore it
    timer = threading.Timer(0.2, signal.raise_signal, [signal.SIGINT])
    try:
        with pytest.raises(KeyboardInterrupt):
            timer.start()
            call()
    finally:
        timer.cancel()
        signal.signal(signal.SIGINT, previous)
    for thread in threading.enumerate():
        if thread.name == "veridmd":
            thread.join(PATIENCE)
            assert not thread.is_alive()
    assert veridmd.pinv([[2]]) == 0.5


def test_the_interpreter_ends_cleanly_in_the_middle_of_work(interpreter):
    assert interpreter("""if True:
        import signal, numpy, veridmd
        signal.signal(signal.SIGALRM, signal.default_int_handler)
        x = numpy.random.default_rng(1).normal(size=(2000, 1500))
        signal.setitimer(signal.ITIMER_REAL, 0.2)
        try:
            veridmd.audit(x)
        except KeyboardInterrupt:
            print("stopped")
        """) == "stopped\n"


def test_threads_get_what_one_thread_gets():
    data = [noise(30, 8) for _ in range(8)]
    shared = veridmd.dmd(data[0], rank=3, quiet=True)

    def work(snapshots):
        return veridmd.dmd(snapshots, rank=3, quiet=True).report("json"), shared.plot()

    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(work, data)) == list(map(work, data))


def ten_calls():
    snapshots = [[1, 0.5, 0.3], [1, 0.9, 0.8]]
    str(veridmd.pinv(snapshots))
    veridmd.dmd(snapshots, rank=1, show="modes", quiet=True).modes.radii
    veridmd.audit([[1, 0.5]], eigenvalues=[0.5])
    veridmd.predict(snapshots, [1, 1], 2).fractions
    veridmd.identify(veridmd.simulate([[-1]], [1], 2), "euler", 0.1)
    veridmd.rk("euler")
    veridmd.check("assert 2^100 > 1")
    veridmd.load("[1/3 1e30]")
    with pytest.raises(veridmd.Undefined):
        veridmd.dmd(snapshots, rank=3)


class HeapFigures(ctypes.Structure):
    _fields_ = [(name, ctypes.c_size_t) for name in (
        "arena ordblks smblks hblks hblkhd usmblks fsmblks uordblks fordblks keepcost".split())]


@pytest.mark.skipif(not hasattr(ctypes.CDLL(None), "mallinfo2"), reason="needs glibc 2.33")
def test_ten_thousand_calls_leave_memory_flat():
    """By what is in use, since the resident size steps with each arena that a thread opens."""
    mallinfo = ctypes.CDLL(None).mallinfo2
    mallinfo.restype = HeapFigures

    def in_use_after(rounds):
        for _ in range(rounds):
            ten_calls()
        gc.collect()
        heap = mallinfo()
        return np.array([heap.uordblks + heap.hblkhd, sys.getallocatedblocks()])

    before = in_use_after(20)
    heap_bytes, objects = in_use_after(1000) - before
    assert heap_bytes < 300_000 and objects < 500


@pytest.mark.parametrize("call", [
    lambda: veridmd.dmd(np.ones((100_000, 3)), show="matrix"),
    lambda: veridmd.dmd(np.ones((1, 200_000)), delay=100_000, rank=5),
    lambda: veridmd.audit(np.ones((1, 200_000)), delay=100_000),
    lambda: veridmd.pinv(np.ones((8000, 8000), bool)),
    lambda: veridmd.dmd(np.broadcast_to(1.0, (10 ** 9, 10 ** 9))),
    lambda: veridmd.predict([[1, 2]], [1], 10 ** 12),
    lambda: veridmd.predict(np.ones((100_000, 2)), np.ones(100_000), 10 ** 6, rank=1),
    lambda: veridmd.simulate([[2]], [1], 10 ** 7),
    lambda: veridmd.identify(np.ones((100_000, 3)), "euler", 1, rank=1, show="matrix"),
    lambda: veridmd.rk(np.eye(101, 100)),
    lambda: veridmd.check("assert eye(10^6) == 1"),
    lambda: veridmd.check("assert 2^(10^10) == 1")])
def test_an_oversized_request_raises(call):
    with pytest.raises(veridmd.TooLarge):
        call()
