"""Each format read back by something that did not write it, as columns of plain values."""

import csv
import io
import re

import numpy as np
from astropy import units
from astropy.io import ascii, votable


def _plain(table):
    values = {name: table[name].tolist() for name in table.colnames}
    return values, {name: table[name].unit for name in table.colnames}


def read_csv(data):
    names, *rows = csv.reader(io.StringIO(data.decode(), newline=""))
    return {name: [row[at] or None for row in rows] for at, name in enumerate(names)}, None


def read_ecsv(data):
    return _plain(ascii.read(data.decode().splitlines(), format="ecsv"))


def read_mrt(data):
    return _plain(ascii.read(data.decode().splitlines(), format="mrt"))


def read_votable(data):
    table = votable.parse(io.BytesIO(data), verify="exception").get_first_table().to_table()
    values, found = _plain(table)
    # TABLEDATA writes a null string as an empty one.
    return {name: [None if v == "" else v for v in cells] for name, cells in values.items()}, found


def read_fits(data):
    """From the standard, with NumPy alone, since Astropy wrote the file."""
    start = data.index(b"XTENSION")
    cards = [data[at : at + 80].decode("latin-1") for at in range(start, len(data), 80)]
    cards = cards[: cards.index("END".ljust(80)) + 1]
    header = {c[:8].strip(): re.match(r"\s*'?([^'/]*)", c[10:])[1].strip() for c in cards}
    numbers = range(1, int(header["TFIELDS"]) + 1)
    types = {"D": ">f8", "K": ">i8", "I": ">i2"}
    forms = {header[f"TTYPE{n}"]: header[f"TFORM{n}"] for n in numbers}
    dtype = [(name, types.get(form) or f"S{form[:-1] or 1}") for name, form in forms.items()]
    offset = start + -(-len(cards) // 36) * 2880
    rows = np.frombuffer(data, dtype, int(header["NAXIS2"]), offset)
    values, found = {}, {}
    for n, name in zip(numbers, forms, strict=True):
        cells = [v.decode().strip() if isinstance(v, bytes) else v for v in rows[name].tolist()]
        nulls = ("", "nan", header.get(f"TNULL{n}"))
        values[name] = [None if str(cell) in nulls else cell for cell in cells]
        unit = header.get(f"TUNIT{n}")
        found[name] = units.Unit(unit, format="fits") if unit else None
    return values, found


READERS = {
    "csv": read_csv,
    "ecsv": read_ecsv,
    "fits": read_fits,
    "votable": read_votable,
    "mrt": read_mrt,
}
