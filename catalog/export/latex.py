"""A LaTeX longtable, which compiles by itself and can also be input into a paper."""

import re
import unicodedata
from collections.abc import Iterator
from typing import Any

from shortlist.catalog.db.columns import Column
from shortlist.catalog.export.cells import ascii_text
from shortlist.catalog.export.document import Document

# The values that may be upper limits, and the flags that say so. Here the flag becomes a "<".
LIMIT_FLAGS = {"far_per_year": "far_is_limit", "short_far_per_year": "short_far_is_limit"}
LIMIT_FLAGS |= {"p_value": "p_is_limit", "joint_far_per_year": "joint_far_is_limit"}

_SYMBOLS = {
    **{character: f"\\{character}" for character in "#$%&_{}"},
    **{"\\": r"\textbackslash{}", "~": r"\textasciitilde{}", "^": r"\textasciicircum{}"},
    **{"<": "$<$", ">": "$>$", "|": "$|$", '"': r"\texttt{\char34}", "`": r"\`{}"},
    **{"[": "{[}", "*": "{*}"},  # after the end of a row, either would be read as its option
    **{"ß": r"\ss{}", "ø": r"\o{}", "Ø": r"\O{}", "ł": r"\l{}", "Ł": r"\L{}", "æ": r"\ae{}"},
    **{"°": r"$^\circ$", "±": r"$\pm$", "−": "$-$", "–": "--", "—": "---", "’": "'"},
    **{"α": r"$\alpha$", "β": r"$\beta$", "γ": r"$\gamma$", "σ": r"$\sigma$", "µ": r"$\mu$"},
}
_ACCENTS = dict(
    zip(
        "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327",
        "`'^~=u.\"rHvc",
        strict=True,
    )
)
_HEADINGS = {
    "epeak": r"$E_\mathrm{peak}$",
    "bayes_earth": r"$\mathcal{B}_\oplus$",
    "bayes_sun": r"$\mathcal{B}_\odot$",
    "p_astro": r"$p_\mathrm{astro}$",
    "alpha": r"$\alpha$",
    "beta": r"$\beta$",
    "p_value": "$p$",
    "t50": "$T_{50}$",
    "t90": "$T_{90}$",
    "gbm_t90": "GBM $T_{90}$",
}
_OPENING = r"""\makeatletter
\ifx\@nodocument\relax\expandafter\@firstoftwo\else\expandafter\@secondoftwo\fi
  {\def\shortlistend{}}
  {\documentclass{article}
   \usepackage[paperwidth=<width>mm,paperheight=210mm,margin=15mm]{geometry}
   \usepackage{longtable}
   \def\shortlistend{\end{document}}
   \begin{document}}
\makeatother
\begingroup\footnotesize\setlength{\tabcolsep}{4pt}\setlength{\LTcapwidth}{\linewidth}"""
_LONGEST_TEXT = 40  # characters; a column with more becomes a paragraph


def latex_text(text: str) -> str:
    """Text that prints as it is. A character that pdfLaTeX lacks prints as its code point."""
    written = "".join(map(_character, " ".join(text.split())))
    return re.sub("-(?=-)", "-{}", written) if "--" in text else written


def write_latex(document: Document) -> Iterator[bytes]:
    names = [column.name for column in document.columns]
    folded = {flag for rate, flag in LIMIT_FLAGS.items() if rate in names}
    columns = [column for column in document.columns if column.name not in folded]
    rows = [dict(zip(names, row, strict=True)) for row in document.rows]
    lengths = [max((len(c.format(row[c.name])) for row in rows), default=0) for c in columns]
    alignment = "".join(map(_alignment, columns, lengths))
    # About 1.7 mm for a character, so that the page of its own is wide enough for any columns.
    width = 30 + sum(
        1.7 * max(min(length, _LONGEST_TEXT), len(c.heading), len(c.unit or ""), 8) + 3
        for c, length in zip(columns, lengths, strict=True)
    )
    head = [
        r"\hline\hline",
        _line([_HEADINGS.get(column.name) or latex_text(column.heading) for column in columns]),
        _line([_unit(column) for column in columns]),
        r"\hline",
    ]
    lines = [
        *(f"% {ascii_text(f'{key}: {value}')}" for key, value in document.provenance),
        r"% Compile this file, or \input it into a document that loads the package longtable.",
        _OPENING.replace("<width>", f"{max(297, width):.0f}"),
        rf"\begin{{longtable}}{{{alignment}}}",
        rf"\caption{{{latex_text(document.title)}}}\\",
        *(*head, r"\endfirsthead", *head, r"\endhead", r"\hline", r"\endfoot"),
        *(_line([_cell(column, row) for column in columns]) for row in rows),
        *([] if rows else [rf"\multicolumn{{{len(columns)}}}{{c}}{{None}}\\"]),
        r"\end{longtable}",
        r"\endgroup",
        r"\shortlistend",
    ]
    yield "".join(f"{line}\n" for line in lines).encode("ascii")


def _character(character: str) -> str:
    if character in _SYMBOLS or " " <= character <= "~":
        return _SYMBOLS.get(character, character)
    base, *marks = list(unicodedata.normalize("NFD", character))
    if base.isascii() and base.isalpha() and len(marks) == 1 and marks[0] in _ACCENTS:
        return f"\\{_ACCENTS[marks[0]]}{{{base}}}"
    return f"{{[}}U+{ord(character):04X}]"


def _alignment(column: Column, longest: int) -> str:
    if column.type in ("float", "int"):
        return "r"
    return "p{60mm}" if longest > _LONGEST_TEXT else "l"


def _line(cells: list[str]) -> str:
    return " & ".join(cells) + r" \\"


def _unit(column: Column) -> str:
    return "(" + re.sub(r"(-?\d+)", r"$^{\1}$", column.unit) + ")" if column.unit else ""


def _cell(column: Column, row: dict[str, Any]) -> str:
    value = row[column.name]
    if value is None:
        return r"\ldots"
    if column.type == "bool":
        return "yes" if value else "no"
    text = column.format(value)
    if column.type not in ("float", "int"):
        return latex_text(text)
    number = re.sub(r"e\+?(-?)0*(\d+)", r"\\times10^{\1\2}", text)
    return f"${'<' if row.get(LIMIT_FLAGS.get(column.name, '')) else ''}{number}$"
