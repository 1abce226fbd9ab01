import os
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest

ROOT = Path(__file__).parents[2]


def pytest_collection_modifyitems(items):
    """A note that a test does not expect fails it."""
    for item in items:
        item.add_marker(pytest.mark.filterwarnings("error"), append=False)


@pytest.fixture(autouse=True)
def in_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def root():
    return ROOT


@pytest.fixture
def two_modes():
    """80 x 12 complex snapshots of rank 2, rounded to double."""
    return np.load(ROOT / "examples" / "two-modes.npy")


@pytest.fixture
def random():
    return np.random.default_rng(1)


@pytest.fixture
def command():
    """What the command prints."""
    def run(*arguments):
        return subprocess.run([os.environ.get("VERIDMD", "veridmd"), *map(str, arguments)],
                              capture_output=True, text=True).stdout
    return run


@pytest.fixture
def interpreter():
    """Runs a program in a Python of its own, and gives what it prints."""
    def run(program):
        done = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True)
        assert (done.returncode, done.stderr) == (0, "")
        return done.stdout
    return run
