"""compare.py VERIDMD COUNT [--spoil]: turns what Octave gets into claims, and checks them."""

import collections
import json
import math
import subprocess
import sys

from programs import Programs

SEED = 1
CHUNK = 25  # an error ends a run, so the rest of a chunk is read again

# Where docs/expressions.md says that claims refuse what Octave lets pass.
KNOWN_REFUSALS = ("division by zero", "0 has no logarithm", "a power of 0", "the limit")

RUNNER = r"""
warning('off', 'all');
for line = strsplit(fileread('programs.txt'), "\n")
  try
    eval([line{1} ';']);
    r = full(r);
    printf('%d %d', size(r));
    printf(' %.17g', [real(r.'(:)), imag(r.'(:))].');
  catch
    printf('error');
  end
  printf('\n');
end
"""


def octave_results(programs):
    """For each program None if it fails, and else its rows, columns and parts of entries."""
    with open("programs.txt", "w") as file:
        file.write("\n".join(programs))
    output = subprocess.run(["octave-cli", "--norc", "--no-history", "--eval", RUNNER],
                            capture_output=True, text=True).stdout.splitlines()
    assert len(output) == len(programs), "Octave did not answer each program"
    return [None if line == "error" else [float(x.replace("NA", "nan")) for x in line.split()]
            for line in output]


def claim_for(program, result, spoil):
    if result is None:
        return f'claim "fails"; {program}; assert false; end'
    rows, columns, parts = int(result[0]), int(result[1]), result[2:]
    entries = " ".join(f"{re!r}{im:+}i" for re, im in zip(parts[::2], parts[1::2]))
    scale = 1 + max(map(abs, parts), default=0)
    error = f"r.'(:) - [{entries}](:) - {spoil * scale!r}"
    return (f'claim "agrees"; {program}; assert size(r) == [{rows} {columns}]; '
            f'assert norm({error}, "fro") <= {1e-9 * scale!r}; end')


def verdicts(command, claims):
    """For each claim its verdict, or the message of its error."""
    found = []
    while len(found) < len(claims):
        chunk = claims[len(found):len(found) + CHUNK]
        run = subprocess.run([command, "check", "--format", "json"], input="\n".join(chunk),
                             capture_output=True, text=True)
        judged = json.loads(run.stdout)["claims"] if run.stdout else []
        done = [claim["verdict"] for claim in judged]
        assert run.returncode in (0, 1, 2, 3), run.stderr
        found += done if len(done) == len(chunk) else done + ["error: " + run.stderr]
    return found


def judge(result, verdict):
    if not verdict.startswith("error"):
        return "agrees" if verdict == "holds" else "differs"
    if result is None:
        return "fails in both"
    return "refused" if any(cause in verdict for cause in KNOWN_REFUSALS) else "differs"


def main():
    command, count = sys.argv[1], int(sys.argv[2])
    spoil = 1e-6 if "--spoil" in sys.argv else 0
    source = Programs(SEED)
    programs = [source.draw() for _ in range(count)]
    cases = [(program, result) for program, result in zip(programs, octave_results(programs))
             if result is None or all(map(math.isfinite, result))]
    tally = collections.Counter({"not finite": count - len(cases)})
    claims = [claim_for(program, result, spoil) for program, result in cases]
    for (program, result), verdict in zip(cases, verdicts(command, claims)):
        outcome = judge(result, verdict)
        tally[outcome] += 1
        if outcome == "differs":
            print(f"differs: {program}\n  Octave: {result}\n  here: {verdict.splitlines()[0]}")
    print(", ".join(f"{number} {outcome}" for outcome, number in tally.most_common()))
    return 0 if tally["differs"] == 0 and tally["agrees"] >= 0.8 * count else 1


if __name__ == "__main__":
    sys.exit(main())
