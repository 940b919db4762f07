"""Tell a file's format from its bytes, and read the formats that are not plain text."""

import gzip
import io
import re
import warnings
import zlib
from collections.abc import Callable
from typing import Any

import numpy as np

from shortlist.catalog.importing import declarations, workbooks
from shortlist.catalog.importing.cell_text import cell_text
from shortlist.catalog.importing.decode import clean, decode
from shortlist.catalog.importing.html_tables import read_html_table
from shortlist.catalog.importing.records import (
    MOST_ROWS,
    CatalogError,
    RawTable,
    ReadOptions,
    Row,
    too_large,
)
from shortlist.catalog.importing.text import read_text

_HTML = re.compile(
    r"\s*(<\?xml[^>]*>\s*)?<(!doctype html|html|head>|body|title|h\d|p>|pre|table)", re.I
)


def read_table(data: bytes, options: ReadOptions, limit: int) -> RawTable:
    """The table in ``data``, which may expand to at most ``limit`` bytes."""
    if data.startswith(b"\x1f\x8b"):
        data = _gunzip(data, limit)
    if len(data) > limit:
        raise too_large(limit)
    if data.startswith(b"SIMPLE  ="):
        return _guarded("FITS", lambda: _read_fits(data))
    if data.startswith(b"PK\x03\x04"):
        return workbooks.best_sheet(
            _guarded("Excel", lambda: workbooks.read_xlsx(data, limit)), options
        )
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        return workbooks.best_sheet(_guarded("Excel", lambda: workbooks.read_xls(data)), options)
    if re.search(rb"<(\w+:)?VOTABLE", data[:4096].replace(b"\0", b"")):
        return _guarded("VOTable", lambda: _read_votable(data))
    text, notes = decode(data, options.encoding)
    if not text.strip():
        raise CatalogError("it is empty; fetch or save it again")
    if _HTML.match(text):
        if shown := read_html_table(text, options):
            return shown
        title = re.search(r"<(?:title|h1)>([^<]{1,100})", text[:10_000], re.I)
        called = f" ({clean(title[1])!r})" if title else ""
        raise CatalogError(f"it is an HTML page{called}, not a catalog; fetch the table again")
    if re.match(r'\s*(\{\s*"|\[\s*[{\["]|<\?xml)', text):
        raise CatalogError("it is JSON or XML, but not a VOTable; save the table as CSV")
    if "Byte-by-byte Description of file" in text[:20_000]:
        return _guarded("machine-readable table", lambda: _read_mrt(text))
    table = read_text(text, options)
    table.notes[:0] = notes
    return table


def _gunzip(data: bytes, limit: int) -> bytes:
    try:
        return gzip.GzipFile(fileobj=io.BytesIO(data)).read(limit + 1)
    except (OSError, EOFError, zlib.error) as error:
        raise CatalogError(f"its gzip data are damaged ({error}); fetch it again") from None


def _guarded(form: str, read: Callable[[], Any]) -> Any:
    """These libraries report a damaged file with exceptions of any class."""
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            return read()
    except CatalogError:
        raise
    except Exception as error:
        cause = clean(str(error))[:200] or type(error).__name__
        raise CatalogError(
            f"it is a damaged or unfinished {form} file ({cause}); fetch or save it again"
        ) from error


def _read_fits(data: bytes) -> RawTable:
    from astropy.io import fits
    from astropy.table import Table

    with fits.open(io.BytesIO(data)) as hdus:
        hdu = next((h for h in hdus if isinstance(h, fits.BinTableHDU | fits.TableHDU)), None)
        if hdu is None:
            raise CatalogError(
                "this FITS file holds no table, which is how HEASARC answers a query "
                "that finds no rows; repeat the query"
            )
        if hdu.fileinfo()["datLoc"] + hdu.size > len(data):
            raise CatalogError("this FITS file is cut short; fetch it again")
        # Astropy would rebuild its Time and SkyCoord objects from these lines, not give the cells.
        description = _astropy_description(hdu.header)
        hdu.header.remove("COMMENT", ignore_missing=True, remove_all=True)
        if isinstance(hdu, fits.TableHDU):
            table = _read_ascii_hdu(hdu, data)
        else:
            table = _from_astropy(Table.read(hdu, unit_parse_strict="silent"))
        table.units = {n: column.unit or "" for n, column in enumerate(hdu.columns)}
        declarations.declare_keywords(table, {**hdus[0].header, **hdu.header})
        if description:
            declarations.declare_astropy(table, description)
        return table


def _astropy_description(header: Any) -> list[str]:
    """The lines of YAML among the comments. A backslash joins a full card to the next."""
    cards = "\n".join(str(card) for card in header.get("COMMENT", ()))
    found = re.search(r"--BEGIN-ASTROPY-SERIALIZED-COLUMNS--\n(.*)\n--END-ASTROPY", cards, re.S)
    return found[1].replace("\\\n", "").split("\n") if found else []


def _read_ascii_hdu(hdu: Any, data: bytes) -> RawTable:
    """The fields as they are written: Astropy would turn a blank number into 0."""
    header, start = hdu.header, hdu.fileinfo()["datLoc"]
    width, count = header["NAXIS1"], header["NAXIS2"]
    _check_rows(count)
    fields = [
        (column.start - 1, column.start - 1 + column.format.width, str(column.null or "").strip())
        for column in hdu.columns
    ]
    rows = []
    for number in range(count):
        line = data[start + number * width : start + (number + 1) * width].decode("latin-1")
        cells = [_ascii_field(line[begin:end], null) for begin, end, null in fields]
        rows.append(Row(number + 1, cells))
    return RawTable(list(hdu.columns.names), rows, decimal=".", counted_in="row")


def _ascii_field(text: str, null: str) -> str:
    cell = clean(text)
    return "" if cell == null else re.sub(r"^([-+]?\d*\.\d*)D([-+]?\d+)$", r"\1E\2", cell)


def _read_votable(data: bytes) -> RawTable:
    from astropy.io import votable

    if re.search(rb"<!ENTITY|<(\w+:)?STREAM[^>]*href", data.replace(b"\0", b"")):
        raise CatalogError("this VOTable refers to data outside itself; save it with its rows")
    document = votable.parse(io.BytesIO(data.lstrip()), verify="ignore")
    for info in document.iter_info():
        if info.name == "QUERY_STATUS" and info.value == "OVERFLOW":
            raise CatalogError("the service cut this VOTable short; ask it for more rows")
        if info.name == "Error" or (info.name == "QUERY_STATUS" and info.value == "ERROR"):
            said = clean(info.content or info.value or "")[:200]
            raise CatalogError(f"this VOTable reports an error ({said!r}); repeat the query")
    first = next(document.iter_tables(), None)
    if first is None:
        raise CatalogError("this VOTable holds no table; repeat the query")
    table = _from_astropy(first.to_table(use_names_over_ids=True))
    table.units = {n: str(field.unit or "") for n, field in enumerate(first.fields)}
    table.preamble = f"{first.name or ''} {first.description or ''}"
    declarations.declare_votable(table, document, list(first.fields))
    return table


def _read_mrt(text: str) -> RawTable:
    from astropy.io import ascii

    read = ascii.read(text.splitlines(), format="mrt")
    table = _from_astropy(read)
    table.units = {n: str(column.unit or "") for n, column in enumerate(read.itercols())}
    table.descriptions = {n: column.description or "" for n, column in enumerate(read.itercols())}
    table.preamble = text[: text.index("Byte-by-byte")]
    return table


def _from_astropy(table: Any) -> RawTable:
    _check_rows(len(table))
    columns = []
    for column in table.itercols():
        values = np.ma.getdata(column)
        hidden = np.ma.getmaskarray(column).reshape(len(column), -1 if len(column) else 1)
        pairs = zip(np.asarray(values), np.asarray(hidden.all(axis=1)), strict=True)
        columns.append(["" if masked else cell_text(value) for value, masked in pairs])
    return RawTable(
        list(table.colnames),
        [Row(n, list(cells)) for n, cells in enumerate(zip(*columns, strict=True), 1)],
        single_precision=frozenset(
            n
            for n, c in enumerate(table.itercols())
            if (c.dtype.kind, c.dtype.itemsize) == ("f", 4)
        ),
        decimal=".",
        counted_in="row",
    )


def _check_rows(count: int) -> None:
    if count > MOST_ROWS:
        raise CatalogError(f"it has more than {MOST_ROWS:,} rows; split it")
