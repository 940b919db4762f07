"""Text formats that describe their own columns: HEASARC's TDAT, IPAC tables and ECSV."""

import re
from itertools import islice, pairwise

from shortlist.catalog.importing.declarations import declare_astropy
from shortlist.catalog.importing.decode import clean
from shortlist.catalog.importing.grid import check_emptiness, table_below
from shortlist.catalog.importing.records import CatalogError, RawTable, Row

_IPAC_TYPES = re.compile(r"(\|[ -]*(c|char|d|double|date|r|real|f|float|i|int|l|long)[ -]*)+\|\s*")


def read_tdat(lines: list[str]) -> RawTable:
    marks = {line.strip().upper(): n for n, line in enumerate(lines) if line.lstrip()[:1] == "<"}
    header = "\n".join(islice(lines, marks.get("<DATA>", 0)))
    order = re.search(r"^\s*line\[1\]\s*=(.*)$", header, re.M | re.I)
    if not order or "<END>" not in marks:
        missing = "<END>" if order else "line[1] and <DATA>"
        raise CatalogError(f"this TDAT file has no {missing}, so it is cut short; fetch it again")
    columns = order[1].split()
    body = range(marks["<DATA>"] + 1, marks["<END>"])
    rows = [Row(n + 1, [clean(cell) for cell in lines[n].split("|")]) for n in body]
    table = table_below(Row(0, columns), rows, ragged=False)
    units = dict(re.findall(r"^\s*field\[(\w+)\]\s*=\s*[^\s_]+_(\S+)", header, re.M))
    table.units = {index: units.get(name, "") for index, name in enumerate(columns)}
    table.decimal = "."
    table.preamble = " ".join(re.findall(r"^\s*table_(?:name|description)\s*=(.*)", header, re.M))
    return table


def read_ipac(lines: list[str]) -> RawTable | None:
    """The table, if bars part its headings and their types, and only spaces its cells."""
    first = next((n for n, line in enumerate(lines) if line.strip() and line[0] != "\\"), 0)
    if not (
        lines[first].startswith("|")
        and _IPAC_TYPES.fullmatch("".join(lines[first + 1 : first + 2]))
    ):
        return None
    fields = list(pairwise(n for n, character in enumerate(lines[first]) if character == "|"))
    described = [line for line in lines[first : first + 4] if line.startswith("|")]
    names, _, *others = ([clean(c) for c in line.split("|")[1:-1]] for line in described)
    units, nulls = ((each + [""] * len(names))[: len(names)] for each in [*others, [], []][:2])
    table = RawTable([name.strip("-") for name in names], [], dict(enumerate(units)), decimal=".")
    body = lines[first + len(described) :]
    check_emptiness(len(body) * len(names), sum(len(line.split()) for line in body))
    for number, line in enumerate(body, first + len(described) + 1):
        if not line.strip():
            continue
        cells = [clean(line[begin + 1 : end]) for begin, end in fields]
        row = Row(number, ["" if c == null else c for c, null in zip(cells, nulls, strict=True)])
        if any(line[end : end + 1].strip() for _, end in fields):
            table.skipped.append(table.problem(row, "a cell reaches under a bar of the headings"))
        else:
            table.rows.append(row)
    table.preamble = "\n".join(lines[:first])
    return table


def declare_ecsv(table: RawTable, lines: list[str]) -> None:
    """Apply the header of an ECSV file to the table below it."""
    header = [line[2:] for line in lines[1:] if line.startswith("# ")]
    table.decimal = "."
    described = declare_astropy(table, header)
    try:
        columns = {column["name"]: column for column in described["datatype"]}
        for index, name in enumerate(table.columns):
            column = columns.get(name, {})
            table.units.setdefault(index, str(column.get("unit", "")))
            table.descriptions[index] = str(column.get("description", ""))
            if column.get("datatype") == "float32":
                table.single_precision |= {index}
    except (KeyError, TypeError, AttributeError):
        raise CatalogError("its ECSV header is damaged; save the table again") from None
