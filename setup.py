"""Builds the C library into the Python package, with its own configure and make."""
import os
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from setuptools import Extension, setup
from setuptools.command.build_ext import build_ext

ROOT = Path(__file__).resolve().parent
SOURCES = ["configure.ac", "Makefile.am", "veridmd.pc.in", "m4", "include", "src", "share",
           "python/local.mk", "tests/local.mk"]
GENERATED = ["configure", "Makefile.in", "aclocal.m4", "build-aux"]
LEFT_BY_A_BUILD = shutil.ignore_patterns("*.o", "*.lo", ".deps", ".libs", ".dirstamp")
LIBRARY = "python/libveridmd.so"
AUTOTOOLS = {"autoreconf": "autoconf", "automake": "automake", "libtoolize": "libtool"}


def version() -> str:
    text = (ROOT / "configure.ac").read_text()
    return str(re.findall(r"AC_INIT\(\[veridmd\], \[(.*?)\]", text)[0])


def require_tools(has_configure: bool) -> None:
    compiler = (os.environ.get("CC") or "cc").split()[0]
    tools = {compiler: "gcc", "make": "make", **({} if has_configure else AUTOTOOLS)}
    missing = [f"{tool} is missing (Debian package: {package})"
               for tool, package in tools.items() if not shutil.which(tool)]
    if missing:
        sys.exit("\n".join(["veridmd cannot be built:", *missing]))


def copy(names: list[str], folder: Path) -> None:
    for name in names:
        (folder / name).parent.mkdir(exist_ok=True)
        if (ROOT / name).is_dir():
            shutil.copytree(ROOT / name, folder / name, ignore=LEFT_BY_A_BUILD)
        else:
            shutil.copy2(ROOT / name, folder / name)


def run(folder: Path, *command: str) -> None:
    """Standard error alone is shown, so that pip's message ends with the cause."""
    if subprocess.call(command, cwd=folder, stdin=subprocess.DEVNULL, stdout=subprocess.DEVNULL):
        sys.exit(f"veridmd cannot be built: {command[0]} has failed, for the reason above")


def build_library(folder: Path) -> Path:
    """In a copy, since configure refuses a tree with blanks in its path or a build in it."""
    has_configure = all((ROOT / name).exists() for name in GENERATED)
    require_tools(has_configure)
    copy(SOURCES + GENERATED if has_configure else SOURCES, folder)
    if not has_configure:
        run(folder, "autoreconf", "-i")
    run(folder, "sh", "./configure", "--disable-dependency-tracking",
        f"CFLAGS={os.environ.get('CFLAGS', '-O2')} -fPIC")
    run(folder, "make", f"-j{os.cpu_count() or 1}", LIBRARY)
    return folder / LIBRARY


class BuildLibrary(build_ext):  # type: ignore[misc]
    def get_ext_filename(self, fullname: str) -> str:
        """With no tag, since it is loaded by ctypes and not imported."""
        return os.path.join(*fullname.split(".")) + ".so"

    def build_extension(self, ext: Extension) -> None:
        target = Path(self.get_ext_fullpath(ext.name))
        target.parent.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory() as folder:
            shutil.copy(build_library(Path(folder)), target)


setup(version=version(), ext_modules=[Extension("veridmd.libveridmd", [])],
      cmdclass={"build_ext": BuildLibrary}, options={"build": {"build_base": "build/wheel"}})
