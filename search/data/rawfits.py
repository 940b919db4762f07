"""Just enough FITS to read GBM's binary tables in place, gzipped or plain.

Astropy takes several times as long on an hourly file, copies it, and cannot bound its size. The
tests hold this reader against it.
"""

from __future__ import annotations

import math
import re
import zlib
from collections.abc import Iterator
from dataclasses import dataclass
from io import BytesIO
from pathlib import Path
from typing import Any, cast

import numpy as np
from isal import igzip, isal_zlib

from shortlist.search.errors import ShortlistError

BLOCK = 2880
CARD = 80
GZIP_MAGIC = b"\x1f\x8b"
SIZE_LIMIT = 1_000_000_000  # bytes once expanded; a real hourly file has 40-120 million
HEAD_SIZE = 40 * BLOCK  # holds every header before a GBM file's main table

_FORMATS = {"L": "S1", "B": "u1", "I": ">i2", "J": ">i4", "K": ">i8", "A": "S1", "E": ">f4"}
_FORMATS |= {"D": ">f8", "C": ">c8", "M": ">c16", "P": ">i8", "Q": ">c16", "X": "u1"}
_TEXT = re.compile(r"\s*'((?:[^']|'')*)'")


class FileError(ShortlistError):
    """A file cannot be used. The message gives the cause and the cure, but not the file's name."""


def damaged(cause: str) -> FileError:
    return FileError(f"{cause}; download it again")


def too_large() -> FileError:
    return FileError(f"it expands past the limit of {SIZE_LIMIT / 1e9:g} GB; split it by time")


@dataclass(frozen=True)
class Hdu:
    header: dict[str, Any]
    start: int  # of the data, in bytes from the start of the file
    stop: int

    @property
    def name(self) -> str:
        return str(self.header.get("EXTNAME", "")).upper()


def read_head(path: Path) -> bytes:
    """The first `HEAD_SIZE` bytes of a file's expanded content, or as many as can be read."""
    with path.open("rb") as file:
        head = file.read(HEAD_SIZE)
    if not head.startswith(GZIP_MAGIC):
        return head
    expanded = b""
    try:
        while head.startswith(GZIP_MAGIC) and len(expanded) < HEAD_SIZE:
            member = zlib.decompressobj(wbits=31)
            expanded += member.decompress(head, HEAD_SIZE - len(expanded))
            head = member.unused_data
    except zlib.error:
        raise damaged("its gzip data are corrupt") from None
    return expanded


def read_whole(path: Path) -> tuple[bytes, int, str]:
    """A file's expanded content, and its size and checksum as stored."""
    if path.stat().st_size > SIZE_LIMIT:
        raise too_large()
    stored = path.read_bytes()
    checksum = f"crc32:{isal_zlib.crc32(stored):08x}"
    return _gunzip(stored) if stored.startswith(GZIP_MAGIC) else stored, len(stored), checksum


def _gunzip(stored: bytes) -> bytes:
    import deflate

    # The trailer gives the size, unless the file is truncated or has several members.
    size = int.from_bytes(stored[-4:], "little")
    if 0 < size <= SIZE_LIMIT and size % BLOCK == 0:
        try:
            content = cast(bytes, deflate.gzip_decompress(stored, size))  # not copied
            # libdeflate stops after one member; that one's checksum then ends the file.
            if isal_zlib.crc32(content) == int.from_bytes(stored[-8:-4], "little"):
                return content
        except deflate.DeflateError:
            pass
    try:
        with igzip.open(BytesIO(stored)) as stream:
            # Measure first, so that a file that expands without end takes no memory.
            size = 0
            while size <= SIZE_LIMIT and (piece := stream.read(1 << 22)):
                size += len(piece)
        if size > SIZE_LIMIT:
            raise too_large()
        return igzip.decompress(stored)
    except EOFError:
        raise damaged("it is truncated") from None
    except (OSError, cast(type[Exception], isal_zlib.error)):
        raise damaged("its gzip data are corrupt") from None


def walk(content: bytes) -> Iterator[Hdu]:
    """Each HDU whose header is complete. Its data may lie beyond the end of ``content``."""
    if not content.startswith(b"SIMPLE  ="):
        raise damaged("it is not a FITS file" if content else "it is empty or truncated")
    position = 0
    while content[position : position + 9] in (b"SIMPLE  =", b"XTENSION="):
        if (found := read_header(content, position, HEAD_SIZE)) is None:
            return
        header, start = found
        hdu = Hdu(header, start, start + _data_size(header))
        if hdu.stop > SIZE_LIMIT:
            raise too_large()
        yield hdu
        position = _padded(hdu.stop)


def read_header(content: bytes, position: int, longest: int) -> tuple[dict[str, Any], int] | None:
    """The header at ``position`` and the start of its data; None without END in ``longest``."""
    header: dict[str, Any] = {}
    for at in range(position, min(position + longest, len(content)), CARD):
        card = content[at : at + CARD].decode("latin-1")
        if card.rstrip() == "END":
            return header, _padded(at + CARD)
        if card[8:9] == "=":
            header[card[:8].rstrip()] = _value(card[9:])
    return None


def row_type(header: dict[str, Any]) -> np.dtype:
    """The layout of a binary table's rows, with each column's name in upper case."""
    fields = []
    try:
        for number in range(1, header["TFIELDS"] + 1):
            form = re.match(r"\s*(\d*)([A-Z])", header[f"TFORM{number}"])
            repeat, code = (int(form[1] or 1), form[2]) if form else (0, "")
            name = (header.get(f"TTYPE{number}") or f"COLUMN{number}").upper()
            fields.append((name, _FORMATS[code], (-(-repeat // 8) if code == "X" else repeat,)))
        return np.dtype(fields)
    except (KeyError, TypeError, ValueError, AttributeError, OverflowError):
        raise damaged("the header of its table is corrupt") from None


def find(content: bytes, name: str) -> Hdu:
    """The complete extension with that name."""
    end = 0
    for hdu in walk(content):
        end = _padded(hdu.stop)
        if hdu.stop > len(content):
            break
        if hdu.name == name:
            return hdu
    raise damaged(
        f"it has no {name} table, so it may be truncated"
        if end == len(content)
        else "it is truncated"
    )


def stored_column(content: bytes, hdu: Hdu, name: str) -> tuple[np.ndarray, float, float]:
    """A numeric column as a view (rows, repeat) of the stored values, with TSCAL and TZERO."""
    header, offset = hdu.header, 0
    try:
        for number in range(1, header["TFIELDS"] + 1):
            form = re.match(r"\s*(\d*)([A-Z])", header[f"TFORM{number}"])
            repeat, code = (int(form[1] or 1), form[2]) if form else (0, "")
            dtype = np.dtype(_FORMATS[code])
            if header.get(f"TTYPE{number}", "").upper() == name and code in "BIJKED" and repeat:
                shape, strides = (header["NAXIS2"], repeat), (header["NAXIS1"], dtype.itemsize)
                at = hdu.start + offset if shape[0] else 0
                scale, zero = header.get(f"TSCAL{number}", 1), header.get(f"TZERO{number}", 0)
                return np.ndarray(shape, dtype, content, at, strides), float(scale), float(zero)
            offset += math.ceil(repeat / 8) if code == "X" else repeat * dtype.itemsize
    except (KeyError, TypeError, ValueError, AttributeError):
        raise damaged(f"the header of its {hdu.name} table is corrupt") from None
    raise damaged(f"its {hdu.name} table has no {name} column")


def column(content: bytes, hdu: Hdu, name: str) -> np.ndarray:
    """A column's physical values, (rows, repeat) float64."""
    values, scale, zero = stored_column(content, hdu, name)
    with np.errstate(all="ignore"):  # damaged numbers are the caller's to judge
        return np.asarray(values.astype(np.float64) * scale + zero)


def _padded(size: int) -> int:
    return -(-size // BLOCK) * BLOCK


def _data_size(header: dict[str, Any]) -> int:
    try:
        axes = [int(header[f"NAXIS{axis + 1}"]) for axis in range(header["NAXIS"])]
        extra, item = int(header.get("PCOUNT", 0)), abs(int(header["BITPIX"])) // 8
        if min([extra, *axes]) >= 0:
            return item * (math.prod(axes) + extra) if axes else 0
    except (KeyError, TypeError, ValueError):
        pass
    raise damaged("one of its FITS headers is corrupt")


def _value(field: str) -> str | bool | int | float | None:
    if text := _TEXT.match(field):
        return text[1].replace("''", "'").strip()
    word = field.partition("/")[0].strip()
    if word in ("T", "F"):
        return word == "T"
    try:
        number = float(word.upper().replace("D", "E"))
    except ValueError:
        return None
    if not math.isfinite(number):
        return None
    return int(word) if word.lstrip("+-").isdigit() else number
