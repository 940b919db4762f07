"""LaTeX tables that compile by themselves and can also be input into a paper."""

from collections.abc import Iterable, Iterator

from shortlist.catalog.export.cells import ascii_text
from shortlist.catalog.export.document import Document
from shortlist.catalog.export.latex_text import latex_text
from shortlist.catalog.export.printed import PrintedColumn, printed_columns

# The preamble is read only if the file is compiled by itself.
_OPENING = r"""\makeatletter
\ifx\@nodocument\relax\expandafter\@firstoftwo\else\expandafter\@secondoftwo\fi
  {\def\shortlistend{}}
  {<preamble>
   \def\shortlistend{\end{document}}
   \begin{document}}
\makeatother"""
_ARTICLE = r"""\documentclass{article}
   \usepackage[paperwidth=<width>mm,paperheight=210mm,margin=15mm]{geometry}
   \usepackage{longtable}"""
_AASTEX = r"""\IfFileExists{aastex631.cls}{\documentclass{aastex631}}{\documentclass{aastex701}}
   \pdfpagewidth=<width>mm \setlength{\paperwidth}{<width>mm}
   \setlength{\textwidth}{\dimexpr<width>mm-40mm}"""
_LONGEST_TEXT = 40  # characters; a column with more becomes a paragraph


def write_latex(document: Document) -> Iterator[bytes]:
    """A longtable, for any class."""
    columns = printed_columns(document, r"\ldots")
    head = [
        r"\hline\hline",
        _line(column.heading for column in columns),
        _line(column.unit for column in columns),
        r"\hline",
    ]
    yield _file(
        document,
        r"% Compile this file, or \input it into a document that loads the package longtable.",
        _opening(_ARTICLE, columns),
        r"\begingroup\footnotesize\setlength{\tabcolsep}{4pt}\setlength{\LTcapwidth}{\linewidth}",
        r"\renewcommand{\arraystretch}{1.3}",
        rf"\begin{{longtable}}{{{_alignment(columns)}}}",
        rf"\caption{{{latex_text(document.title)}}}\\",
        *(*head, r"\endfirsthead", *head, r"\endhead", r"\hline", r"\endfoot"),
        *_rows(columns),
        r"\end{longtable}",
        *(rf"\noindent {latex_text(note)}\par" for note in document.notes),
        r"\endgroup",
    )


def write_aastex(document: Document) -> Iterator[bytes]:
    """A deluxetable, for the journals of the AAS."""
    columns = printed_columns(document, r"\nodata")
    notes = latex_text(" ".join(document.notes))
    yield _file(
        document,
        r"% Compile this file, or \input it into an AASTeX paper. Its longrotatetable turns it.",
        _opening(_AASTEX, columns),
        r"\begingroup\setlength{\tabcolsep}{2pt}",
        r"\startlongtable",
        rf"\begin{{deluxetable*}}{{{_alignment(columns)}}}",
        r"\tabletypesize{\scriptsize}",
        rf"\tablecaption{{{latex_text(document.title)}}}",
        r"\tablehead{",
        _line(rf"\colhead{{{column.heading}}}" for column in columns),
        " & ".join(rf"\colhead{{{column.unit}}}" for column in columns) + "}",
        r"\startdata",
        *_rows(columns),
        r"\enddata",
        *([rf"\tablecomments{{{notes}}}"] if notes else []),
        r"\end{deluxetable*}",
        r"\endgroup",
    )


def _file(document: Document, *lines: str) -> bytes:
    comments = (f"% {ascii_text(f'{key}: {value}')}" for key, value in document.provenance)
    return "".join(f"{line}\n" for line in (*comments, *lines, r"\shortlistend")).encode("ascii")


def _opening(preamble: str, columns: list[PrintedColumn]) -> str:
    # About 1.7 mm for a character, so that the page of its own is wide enough for any columns.
    widths = (max(min(c.longest, _LONGEST_TEXT), min(len(c.heading), 20), 8) for c in columns)
    width = max(297, 40 + sum(1.7 * characters + 3 for characters in widths))
    return _OPENING.replace("<preamble>", preamble).replace("<width>", f"{width:.0f}")


def _alignment(columns: list[PrintedColumn]) -> str:
    return "".join(
        "r" if column.is_number else "p{60mm}" if column.longest > _LONGEST_TEXT else "l"
        for column in columns
    )


def _rows(columns: list[PrintedColumn]) -> list[str]:
    rows = [_line(cells) for cells in zip(*(column.cells for column in columns), strict=True)]
    return rows or [rf"\multicolumn{{{len(columns)}}}{{c}}{{None}}\\"]


def _line(cells: Iterable[str]) -> str:
    return " & ".join(cells) + r" \\"
