"""structure.py BUILD: checks the rules of docs/architecture.md on the sources and their objects."""
import re
import subprocess
import sys
from pathlib import Path

FOLDERS = ("core product io model exact floating certified dmd rk identify audit claim report "
           "cli mpi").split()
CLAIM_FOLDERS = "syntax value builtin sample proof certificate".split()
# The checker of proofs comes before their search, so it can use nothing of it.
PROOF_FOLDERS = "algebra translation checker search".split()
PROGRAMS = ("cli", "mpi")
SPELLING = "report/spelling.c"

# An expression holds calls and indices, and both hold expressions.
GRAMMAR = [{f"claim/builtin/{name}.c"
            for name in ("evaluate", "call", "index", "conditions", "builtins", "quantifiers")}]

STRING_OR_OTHER = re.compile(r"""/\*.*?\*/|'(?:\\.|[^'\\])*'|"((?:\\.|[^"\\])*)\"""", re.DOTALL)
FLAG = re.compile(r"(?<![\w-])(--[a-z][a-z-]*|-[eo]\b)")
OPTION = re.compile(r"`[a-z_]+`")


def may_use(user, used):
    """Both are paths under src/."""
    (ours, our_part), (theirs, their_part) = user.split("/")[:2], used.split("/")[:2]
    if ours in PROGRAMS and theirs not in PROGRAMS:
        return used.endswith(".c")  # by the public headers
    if user.startswith("claim/proof/") and used.startswith("claim/proof/"):
        return PROOF_FOLDERS.index(used.split("/")[2]) <= PROOF_FOLDERS.index(user.split("/")[2])
    if ours == theirs == "claim" and our_part in CLAIM_FOLDERS:
        return their_part in CLAIM_FOLDERS[:CLAIM_FOLDERS.index(our_part) + 1]
    return FOLDERS.index(theirs) <= FOLDERS.index(ours)


def include_faults(name, text):
    for header in re.findall(r'^#include "(.*)"', text, re.MULTILINE):
        if not may_use(name, header):
            yield f"src/{name} may not include {header}"


def flag_faults(name, text, known_options):
    for token in STRING_OR_OTHER.finditer(text):
        line = text.count("\n", 0, token.start()) + 1
        for flag in FLAG.findall(token[1] or ""):
            yield f"src/{name}:{line}: {flag} is the command's; see core/context.h"
        for option in set(OPTION.findall(token[1] or "")) - known_options:
            yield f"src/{name}:{line}: {option} is no option of {SPELLING}"


def symbols(build, source):
    """Those that the source defines, and those that it needs."""
    path = build / "src" / source
    # Automake puts the name of a target that has its own flags in front.
    objects = [found for folder in (path.parent / ".libs", path.parent)
               for name in (f"*-{path.stem}.o", f"{path.stem}.o") for found in folder.glob(name)]
    if not objects:
        sys.exit(f"src/{source} has no object in {build}; is it in its local.mk?")
    listing = subprocess.check_output(["nm", "-gP", objects[0]], text=True)
    rows = [line.split() for line in listing.splitlines()]
    return {row[0] for row in rows if row[1] != "U"}, {row[0] for row in rows if row[1] == "U"}


def uses_of(build, sources):
    """For each source, the sources that it uses, each with a symbol that shows it."""
    tables = {source: symbols(build, source) for source in sources}
    home = {symbol: source for source, (defined, _) in tables.items() for symbol in defined}
    return {source: {home[symbol]: symbol for symbol in sorted(needed) if symbol in home}
            for source, (_, needed) in tables.items()}


def public_names():
    return {name for header in Path("include/veridmd").glob("*.h")
            for name in re.findall(r"^VDMD_API .*?(vdmd_\w+)\(", header.read_text(), re.MULTILINE)}


def privacy_faults(build, sources):
    """The command is linked statically, so the linker would let it call anything."""
    public = public_names()
    for source in sources:
        for symbol in sorted(symbols(build, source)[1] - public):
            if symbol.startswith("vdmd_"):
                yield f"src/{source} may not use {symbol}, which is not public"


def order_faults(uses):
    for user in uses:
        for used, symbol in uses[user].items():
            if not may_use(user, used):
                yield f"src/{user} may not use {symbol} of src/{used}"


def reached_from(source, uses):
    reached, waiting = set(), [source]
    while waiting:
        new = uses[waiting.pop()].keys() - reached
        reached |= new
        waiting += new
    return reached


def cycle_faults(uses):
    reach = {source: reached_from(source, uses) for source in uses}
    cycles = {frozenset(other for other in reach[source] if source in reach[other])
              for source in uses}
    for cycle in sorted(cycles, key=sorted):
        message = "these files call each other:" + "".join(
            f"\n  src/{user} uses {symbol} of src/{used}"
            for user in sorted(cycle) for used, symbol in uses[user].items() if used in cycle)
        if cycle and cycle not in GRAMMAR:
            yield message


def faults(tree, build):
    names = sorted(str(path.relative_to(tree)) for path in tree.rglob("*.[ch]"))
    known_options = set(OPTION.findall((tree / SPELLING).read_text(encoding="utf-8")))
    for name in names:
        text = (tree / name).read_text(encoding="utf-8")
        yield from include_faults(name, text)
        if not name.startswith(PROGRAMS) and name != SPELLING:
            yield from flag_faults(name, text, known_options)
    uses = uses_of(build, [name for name in names if name.endswith(".c")])
    yield from privacy_faults(build, [name for name in uses if name.startswith(PROGRAMS)])
    yield from order_faults(uses)
    yield from cycle_faults(uses)


if __name__ == "__main__":
    sys.exit("\n".join(faults(Path("src"), Path(sys.argv[1]))) or None)
