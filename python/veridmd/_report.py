"""The command's report and plot of a result."""
import json
from collections.abc import Callable
from dataclasses import replace
from typing import Any

from ._arguments import Arguments, format_named
from ._call import Call
from ._constants import Answer, Format, Setting, Style
from ._handle import Handle, decoded, encoded
from ._keywords import FileName, FormatName
from ._library import lib
from ._worker import run

# Fills the handle with a report in that style, and has it keep what the report borrows.
Maker = Callable[[Call, Handle, int], None]


def style_of(arguments: Arguments, form: Format) -> int:
    return form | Style.SPELL_KEYWORDS | (Style.CHOSEN_DIGITS if "digits" in arguments else 0)


class Reports:
    """The report that was asked for, and any other on demand. Text is written when it is read."""

    def __init__(self, call: Call, arguments: Arguments, make: Maker) -> None:
        self._arguments, self._make = arguments, make
        # An audit may have raised the digits, and notes are given once.
        self.settings = replace(call.settings, quiet=True,
                                digits=lib.vdmd_context_get(call.context, Setting.DIGITS))
        self.format = arguments.format()
        self.first = self._new(call, style_of(arguments, self.format))
        self._texts: dict[Format, str] = {}
        if "plot" in arguments:
            call(lib.vdmd_text_save, arguments.text("plot"), encoded(self.draw(call)))

    def _new(self, call: Call, style: int) -> Handle:
        report = Handle(lib.vdmd_report_free)
        self._make(call, report, style)
        return report

    def _write(self, call: Call, form: Format) -> str:
        is_first = form == self.format
        report = self.first if is_first else self._new(call, style_of(self._arguments, form))
        return call.text(lib.vdmd_report_string, report)

    def text(self, form: Format) -> str:
        if form not in self._texts:
            self._texts[form] = run(lambda call: self._write(call, form), self.settings)
        return self._texts[form]

    def facts(self, call: Call) -> dict[str, Any]:
        """The JSON report, parsed."""
        return dict(json.loads(self._write(call, Format.JSON)))

    def draw(self, call: Call) -> str:
        style = style_of(self._arguments, Format.TEXT) | Style.WITH_PLOT | Style.NO_ADVICE
        return call.text(lib.vdmd_report_plot, self._new(call, style))

    @property
    def verdict(self) -> Answer:
        return Answer(lib.vdmd_report_verdict(self.first))

    @property
    def advice(self) -> str | None:
        advice = lib.vdmd_report_advice(self.first)
        return decoded(advice) if advice else None


class Result:
    """Its text is the command's report."""
    _reports: Reports

    def report(self, format: FormatName = "text") -> str:
        """What the command prints in that format."""
        return self._reports.text(format_named(format))

    def plot(self, path: FileName | None = None) -> str:
        """The command's plot as SVG, which is also written to `path` if that is given."""
        def work(call: Call) -> str:
            svg = self._reports.draw(call)
            if path is not None:
                call(lib.vdmd_text_save, encoded(path), encoded(svg))
            return svg
        return run(work, self._reports.settings)

    def __str__(self) -> str:
        return self._reports.text(self._reports.format).removesuffix("\n")

    def __repr__(self) -> str:
        return str(self)


def save_certificate(call: Call, arguments: Arguments, certify: Callable[..., int],
                     *result: object) -> None:
    if "certificate" in arguments:
        call(lib.vdmd_text_save, arguments.text("certificate"),
             encoded(call.text(certify, *result)))


def answer_of(value: int) -> bool | None:
    return None if value == Answer.UNKNOWN else value == Answer.YES
