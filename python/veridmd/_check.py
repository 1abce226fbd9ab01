"""Verdicts on claims."""
from __future__ import annotations

import itertools
import os
from dataclasses import dataclass, fields
from pathlib import Path
from typing import TYPE_CHECKING

from ._arguments import Arguments
from ._array import Array, array_of
from ._call import Call
from ._constants import Answer, OutcomeField, Style, Verdict
from ._errors import Undecided
from ._handle import Handle, decoded, encoded
from ._keywords import FileName, FormatName, Precision
from ._library import lib
from ._report import Reports, Result, save_certificate
from ._request import Request
from ._worker import run

if TYPE_CHECKING:
    from typing_extensions import Unpack


def check(*claims: FileName, paper: bool = False, trials: int | None = None,
          seed: int | None = None, prove: bool = False, no_sampling: bool = False,
          certificate: FileName | None = None, format: FormatName | None = None,
          **options: Unpack[Precision]) -> Check:
    """Checks claims. The result is true if all are as stated, and false if one is not.

    Each argument is claim text, the name of a .claim file, or the Path of any file or folder.
    If none is false and one is undecided, it raises Undecided.
    """
    arguments = Arguments("check", Precision, options, paper=paper, trials=trials, seed=seed,
                          prove=prove, no_sampling=no_sampling, certificate=certificate,
                          format=format)
    sources = [source for claim in claims for source in _sources(claim)]
    if arguments.flag("paper"):
        sources += _sources(Path(os.environ.get("VERIDMD_PROOFS")
                                 or Path(__file__).with_name("proofs")))
    result = run(lambda call: Check(call, Request(call, arguments), sources), arguments.settings())
    if result._reports.verdict == Answer.UNKNOWN:
        raise Undecided(result.report().rstrip())
    return result


def _sources(claim: object) -> list[str | Path]:
    if isinstance(claim, str) and not (claim.endswith(".claim") and "\n" not in claim):
        return [claim]
    if not isinstance(claim, (str, os.PathLike)):
        raise ValueError(f"{claim!r:.60} is neither claim text nor a path")
    path = Path(claim)
    if not path.is_dir():
        return [path]
    files = [file for file in sorted(path.rglob("*.claim"))
             if not any(part.startswith(".") for part in file.relative_to(path).parts)]
    if not files:
        raise ValueError(f"{path}: there is no .claim file in it")
    return [*files]


@dataclass(frozen=True)
class Claim:
    """As in the JSON report. A grade of "sampled" is no proof."""
    title: str
    file: str
    line: int
    verdict: str
    grade: str
    as_stated: bool
    witness: str | None
    reason: str | None
    nonzero: list[str]
    notes: list[str]


def _outcomes(checker: Handle) -> list[int]:
    listed = (lib.vdmd_checker_outcome(checker, index) for index in itertools.count())
    return list(itertools.takewhile(bool, listed))


def _run_source(call: Call, checker: Handle, source: str | Path) -> None:
    if isinstance(source, str):
        call(lib.vdmd_checker_run, checker, encoded(source), b"<text>")
        return
    before = len(_outcomes(checker))
    call(lib.vdmd_checker_run_file, checker, encoded(source))
    if len(_outcomes(checker)) == before:  # an emptied certificate must not pass
        raise ValueError(f"{source}: there is no claim in it")


def _value(call: Call, checker: Handle, outcome: int) -> Array | str:
    matrix = checker.part(lib.vdmd_outcome_matrix(outcome))
    if matrix:
        return array_of(call, matrix)
    return decoded(lib.vdmd_outcome_text(outcome, OutcomeField.PRINTED))


class Check(Result):
    """`values` holds those of the bare expressions: a matrix as an array, and any other as text."""
    claims: list[Claim]
    values: list[Array | str]

    def __init__(self, call: Call, request: Request, sources: list[str | Path]) -> None:
        checker = Handle(lib.vdmd_checker_free)
        call(lib.vdmd_checker_new, checker.out, request.options(call))
        for source in sources:
            _run_source(call, checker, source)
        by_file = Style.MANY_FILES if sum(isinstance(each, Path) for each in sources) > 1 else 0

        def make_report(call: Call, report: Handle, style: int) -> None:
            report.keep(checker)
            call(lib.vdmd_report_claims, report.out, checker, 0, style | by_file)

        self._reports = Reports(call, request.arguments, make_report)
        self.claims = [Claim(**{field.name: facts[field.name] for field in fields(Claim)})
                       for facts in self._reports.facts(call)["claims"]]
        self.values = [_value(call, checker, outcome) for outcome in _outcomes(checker)
                       if lib.vdmd_outcome_verdict(outcome) == Verdict.VALUE]
        self._save_proofs(call, request.arguments, checker)

    def _save_proofs(self, call: Call, arguments: Arguments, checker: Handle) -> None:
        """With nothing proved, the verdicts say more than an error would."""
        is_as_stated = self._reports.verdict == Answer.YES
        has_proofs = any(claim.grade == "proved" and claim.as_stated for claim in self.claims)
        if is_as_stated or has_proofs:
            save_certificate(call, arguments, lib.vdmd_certify_theorems, checker)
        if "certificate" in arguments and not is_as_stated:
            call.note("the certificate holds only the theorems that were proved" if has_proofs
                      else "nothing was proved, so no certificate is written")

    def __bool__(self) -> bool:
        if not self.claims:  # or `assert check("1 == 2")` would pass
            raise ValueError("there is no claim, only values; a claim starts with 'assert'")
        return self._reports.verdict == Answer.YES
