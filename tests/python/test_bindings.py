"""ctypes checks nothing, so the prototypes and constants are compared with the headers."""
import enum
import re

import pytest

from veridmd import _constants, _library
from veridmd._call import Call, Settings
from veridmd._worker import run

SCALARS = {"void": "void", "bool": "bool", "int": "int", "unsigned": "int", "long": "long",
           "double": "double", "vdmd_listener": "listener"}
PREFIXES = {"MatrixOption": "OPTION_", "NumberOption": "OPTION_", "TextOption": "OPTION_",
            "Format": "FORMAT_"}


@pytest.fixture
def headers(root):
    text = "".join(path.read_text() for path in (root / "include" / "veridmd").glob("*.h"))
    return re.sub(r"/\*.*?\*/", "", text, flags=re.S)


def kind_of(declaration):
    if re.fullmatch(r"const char \*\w*", declaration):
        return "text"
    if "*" in declaration:
        return "ptr"
    return SCALARS.get(declaration.split()[0], "int")  # all else is an enumeration


def test_prototypes_are_those_of_the_headers(headers):
    declared = {}
    for result, name, arguments in re.findall(r"VDMD_API ([\w *]+?)vdmd_(\w+)\((.*?)\);", headers,
                                              flags=re.S):
        listed = [] if arguments == "void" else re.split(r",\s*", arguments)
        declared[name] = [kind_of(result), name, *map(kind_of, listed)]
    lines = [line.split() for line in _library.PROTOTYPES.splitlines() if line.strip()]
    assert len(lines) > 50
    assert lines == [declared[line[1]] for line in lines]


def test_constants_are_those_of_the_headers(headers):
    declared = {}
    for body in re.findall(r"enum \{(.*?)\}", headers, flags=re.S):
        value = -1
        for name, given in re.findall(r"VDMD_(\w+)(?:\s*=\s*(\d+))?", body):
            declared[name] = value = int(given) if given else value + 1
    ours = {PREFIXES.get(kind.__name__, "") + name: member.value
            for kind in vars(_constants).values() if isinstance(kind, enum.EnumMeta)
            for name, member in kind.__members__.items()}
    assert len(ours) > 50
    assert ours == {name: declared[name] for name in ours}


def test_a_status_is_an_exception_with_the_message():
    with pytest.raises(ValueError, match="digits must be from 1 to 100000, not 100001"):
        Call(Settings(digits=100001))


def test_a_note_is_one_warning_at_the_line_of_the_caller():
    def work(call):
        call.note("look")
        call.note("look")
        return 7
    with pytest.warns(UserWarning, match="look") as caught:
        assert run(work, Settings()) == 7
    assert [each.filename for each in caught] == [__file__]
    assert run(work, Settings(quiet=True)) == 7
