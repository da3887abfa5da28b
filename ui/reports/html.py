"""The one renderer of reports: a self-contained page that prints on A4, in either direction."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable
from html import escape, unescape

from ...engines.common.angles import ARCSECOND, CC, GON, dms
from ...engines.common.text import Text
from ..language import Language
from .report import Angle, Cell, Facts, Flag, Illustration, Notes, Number, Report, Section, Table, Verdict

STYLE = """
@page { size: A4; margin: 14mm 12mm; }
body { font: 10.5pt/1.45 "Noto Sans", "Noto Sans Arabic", "Segoe UI", Tahoma, sans-serif; color: #1c2530;
  background: #fff; max-width: 60em; margin: 1.5em auto; padding: 0 1em; }
h1 { font-size: 1.55em; margin: 0; }
h2 { font-size: 1.15em; margin: 1.5em 0 .4em; border-bottom: 1px solid #c5ced8; break-after: avoid; }
p, ul { margin: .35em 0; } li { white-space: pre-line; }
.sub, .remark, figcaption { color: #55626f; font-size: .9em; } .remark { break-after: avoid; }
.verdict { margin: 1em 0; padding: .6em 1em; border: 1px solid #8794a3; border-inline-start-width: .5em;
  background: #f2f5f8; }
.verdict h2 { margin: 0 0 .2em; border: 0; font-size: 1.25em; }
.verdict.good { border-color: #1a7f4b; background: #edf8f1; }
.verdict.bad { border-color: #c62828; background: #fdf0ef; }
.wide { overflow-x: auto; }
table { border-collapse: collapse; font-size: .88em; font-variant-numeric: tabular-nums; }
th, td { padding: .15em .55em; border-bottom: 1px solid #dde3ea; text-align: start; overflow-wrap: break-word; }
thead th { background: #eef2f6; vertical-align: bottom; } tbody th { font-weight: normal; color: #55626f; }
tfoot td { font-weight: bold; border-top: 1px solid #55626f; } tfoot { display: table-row-group; }
tr, figure { break-inside: avoid; }
.grid { min-width: 60%; } .dense { width: 100%; } .dense th, .dense td { padding: .15em .3em; }
.grid .n { text-align: right; } td.n, td.w { white-space: nowrap; }
.yes { color: #1a7f4b; } .no { color: #c62828; font-weight: bold; }
figure { margin: .5em 0; } figure > svg { width: 100%; max-height: 150mm; border: 1px solid #dde3ea; direction: ltr; }
figcaption span { margin-inline-end: 1.2em; display: inline-block; } figcaption svg { vertical-align: middle; }
@media print { body { margin: 0; padding: 0; max-width: none; font-size: 9.5pt; } .wide { overflow: visible; }
  * { print-color-adjust: exact; -webkit-print-color-adjust: exact; } }
"""
DENSE = 8
PAGE_WIDTH, LETTER, PADDING = 55.0, 0.6, (1.1, 0.6)
"""In ems: an A4 page's printed width, a wide digit, and the padding of a cell in a plain and in a dense table."""
UNBROKEN = 18
"""Text of up to this many letters, such as a sight or a quadrant bearing, stays on one line."""
_MARKUP = re.compile(r"<[^>]*>|[\u2066-\u2069]")


class Page:
    def __init__(self, language: Language, gon: bool = False) -> None:
        self.language = language
        self.gon = gon

    def render(self, title: Text, subtitle: Text, report: Report) -> str:
        sections = [Notes(Text("Warnings"), report.warnings), *report.sections]
        return "\n".join(
            [
                "<!DOCTYPE html>",
                f'<html lang="{self.language.code}" dir="{"rtl" if self.language.right_to_left else "ltr"}">',
                '<head><meta charset="utf-8"><meta name="viewport" content="width=device-width">',
                f"<title>{self._say(title)}</title><style>{STYLE}</style></head><body>",
                f'<h1>{self._say(title)}</h1><p class="sub">{self._say(subtitle)}</p>',
                self._verdict(report.verdict),
                *filter(None, map(self._section, sections)),
                "</body></html>\n",
            ]
        )

    def _say(self, text: Text) -> str:
        return escape(self.language.say(text), quote=False)

    def _list(self, items: Iterable[Text]) -> str:
        written = "".join(f"<li>{self._say(item)}</li>" for item in items)
        return written and f"<ul>{written}</ul>"

    def _verdict(self, verdict: Verdict) -> str:
        mood = {True: " good", False: " bad", None: ""}[verdict.passed]
        advice = self._list(verdict.advice)
        advice = advice and f"<p><b>{self._say(Text('What to do next'))}</b></p>{advice}"
        body = f"<h2>{self._say(verdict.headline)}</h2>{self._list(verdict.reasons)}{advice}"
        return f'<div class="verdict{mood}">{body}</div>'

    def _section(self, section: Section) -> str:
        if isinstance(section, Notes):
            body = self._list(section.items)
        elif isinstance(section, Facts):
            rows = "".join(f"<tr><th>{self._say(name)}</th>{self._cell(cell)}</tr>" for name, cell in section.pairs)
            body = rows and f"<table><tbody>{rows}</tbody></table>"
        elif isinstance(section, Illustration):
            body = self._figure(section)
        else:
            body = self._table(section)
        return body and f"<h2>{self._say(section.title)}</h2>\n{body}"

    def _figure(self, figure: Illustration) -> str:
        drawing, keys = figure.plot.draw()
        legend = "".join(f"<span>{symbol} {self._say(meaning)}</span>" for symbol, meaning in keys)
        return drawing and f"<figure>{drawing}<figcaption>{legend}</figcaption></figure>"

    def _table(self, table: Table) -> str:
        rows = table.rows()
        if not rows:
            return ""
        shown = [k for k in range(len(table.columns)) if any(_filled(row[k]) for row in rows)]
        numeric = [any(isinstance(row[k], (Number, Angle)) for row in rows) for k in shown]
        opening = ['<th class="n">' if right else "<th>" for right in numeric]
        head = [f"{tag}{self._say(table.columns[k].title)}</th>" for tag, k in zip(opening, shown)]
        cells = [[self._cell(row[k]) for k in shown] for row in rows]
        sums = [[self._cell(table.footer[k]) for k in shown]] if table.footer else []
        body = "\n".join(f"<tr>{''.join(row)}</tr>" for row in cells)
        foot = "".join(f"<tfoot><tr>{''.join(row)}</tr></tfoot>" for row in sums)
        remarks = [table.remark] if table.remark else []
        if len(rows) < len(table):
            remarks.append(
                Text("{shown} of {count} rows are shown. The layers hold them all.", shown=len(rows), count=len(table))
            )
        return "".join(f'<p class="remark">{self._say(remark)}</p>' for remark in remarks) + (
            f'<div class="wide"><table {_fitted([head, *cells, *sums])}>'
            f"<thead><tr>{''.join(head)}</tr></thead><tbody>\n{body}</tbody>{foot}</table></div>"
        )

    def _cell(self, cell: Cell) -> str:
        if isinstance(cell, Text):
            return _words(self._say(cell))
        if isinstance(cell, Flag):
            word = Text("yes") if cell.passed else Text("no")
            return f'<td class="{word}">{self._say(word)}</td>'
        if isinstance(cell, (Angle, Number)):
            written = self._angle(cell) if isinstance(cell, Angle) else cell
            return f'<td class="n"><bdi dir="ltr">{escape(written, False)}</bdi></td>'
        return _words(self._say(Text("{name}", name=cell)) if cell else "")

    def _angle(self, angle: Angle) -> str:
        if math.isnan(angle.value):
            return ""
        if angle.small and abs(angle.value) < 1000 * ARCSECOND:
            size, unit = (CC, " cc") if self.gon else (ARCSECOND, "″")
            return f"{round(angle.value / size, angle.decimals) + 0.0:{angle.sign}.{angle.decimals}f}{unit}"
        return f"{angle.value / GON:.{angle.decimals + 4}f} gon" if self.gon else dms(angle.value, angle.decimals)


def _visible(markup: str) -> str:
    return unescape(_MARKUP.sub("", markup))


def _words(markup: str) -> str:
    return f'<td class="w">{markup}</td>' if len(_visible(markup)) <= UNBROKEN else f"<td>{markup}</td>"


def _fitted(rows: list[list[str]]) -> str:
    """A table's attributes. Its type shrinks until it fits the page, whose edge would cut digits off unseen."""

    def unbroken(cell: str) -> int:
        return len(_visible(cell)) if cell.startswith("<td class") else max(map(len, _visible(cell).split()), default=0)

    widths = [LETTER * max(map(unbroken, set(column))) for column in zip(*rows)]
    plain, dense = (PAGE_WIDTH / (sum(widths) + padding * len(widths)) for padding in PADDING)
    if len(widths) <= DENSE and plain >= 0.88:
        return 'class="grid"'
    return f'class="grid dense" style="font-size:{min(dense, 0.76):.3f}em"'


def _filled(cell: Cell) -> bool:
    return not math.isnan(cell.value) if isinstance(cell, Angle) else cell != ""
