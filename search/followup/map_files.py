"""Read a HEALPix sky map from FITS, flat or multi-order, without ever holding the whole file."""

from __future__ import annotations

import gzip
import io
import math
import zlib
from collections.abc import Iterator
from pathlib import Path
from typing import IO, Any

import healpy
import numpy as np
from scipy.special import ndtr

from shortlist.search.data import rawfits
from shortlist.search.data.times import iso_to_met, mjd_to_met
from shortlist.search.errors import ShortlistError
from shortlist.search.followup.records import OutsideEvent
from shortlist.search.followup.regions import Pixels, merged, to_skymap

LARGEST_MAP_FILE = 2_000_000_000  # bytes, unpacked
LARGEST_NSIDE = 2048  # of a flat map
MOST_LISTED_PIXELS = 2_000_000  # of a multi-order or partial map
SUM_TOLERANCE = 0.01

_PER_PIXEL, _PER_STERADIAN = ("PROB", "PROBABILITY"), "PROBDENSITY"
_LONGEST_HEADER = 200 * rawfits.BLOCK  # bytes
_LONGEST_ROW = 64_000_000  # bytes
_CHUNK = 8_000_000  # bytes
_BLOCK = 4**10  # pixels that are merged at a time
_DEEPEST = 29  # HEALPix's last order

Header = dict[str, Any]
Columns = dict[str, np.ndarray]


class MapError(ShortlistError):
    """A sky map cannot be used."""


def read_map_file(path: str | Path) -> OutsideEvent:
    """The map in a file, with the time, name and distance that its headers give."""
    try:
        with Path(path).expanduser().open("rb") as file:
            return read_map(file, str(path))
    except OSError as error:
        raise MapError(f"{path}: {error.strerror}; give a HEALPix FITS file") from None


def read_map(file: IO[bytes], name: str) -> OutsideEvent:
    """``read_map_file`` for an open file, which errors call ``name``."""
    try:
        stream = _unpacked(file)
        primary = _next_header(stream, b"SIMPLE  =", "it is not a FITS file")
        if primary.get("NAXIS"):
            raise MapError("it holds an image, not a HEALPix table")
        header = _next_header(stream, b"XTENSION=", "it holds no table")
        distance = _MeanDistance(header)
        pixels = _read_pixels(stream, header, distance)
        stream.read(_CHUNK)  # gzip checks its checksum at the end
    except (MapError, rawfits.FileError) as error:
        raise MapError(f"{name}: {error}") from None
    except (EOFError, zlib.error, gzip.BadGzipFile):
        raise MapError(f"{name}: it is truncated or corrupt; download it again") from None
    total = float(pixels.mass.sum())
    if abs(total - 1) > SUM_TOLERANCE:
        raise MapError(
            f"{name}: its probabilities sum to {total:.4g}, not to 1; normalise it, with PROB per "
            "pixel or PROBDENSITY per steradian"
        )
    label = str(header.get("OBJECT") or primary.get("OBJECT") or "").strip()
    return OutsideEvent(
        met=_time(primary | header, name),
        name=label if any(character.isalpha() for character in label) else None,
        skymap=to_skymap(pixels),
        distance=distance.result(),
    )


def _unpacked(file: IO[bytes]) -> IO[bytes]:
    """The content, whatever the name says. One map in public use was gzipped twice."""
    stream: Any = file if hasattr(file, "peek") else io.BufferedReader(file)  # type: ignore[type-var]
    for _ in range(2):
        if stream.peek(2)[:2] == rawfits.GZIP_MAGIC:
            stream = gzip.GzipFile(fileobj=stream, mode="rb")
    return stream


def _next_header(stream: IO[bytes], opening: bytes, otherwise: str) -> Header:
    text = stream.read(rawfits.BLOCK)
    if not text.startswith(opening):
        raise MapError(f"{otherwise}; give a HEALPix sky map")
    while (found := rawfits.read_header(text, 0, _LONGEST_HEADER)) is None:
        block = stream.read(rawfits.BLOCK)
        if not block or len(text) > _LONGEST_HEADER:
            raise MapError("its header has no end; download it again")
        text += block
    return found[0]


def _read_pixels(stream: IO[bytes], header: Header, distance: _MeanDistance) -> Pixels:
    frame = str(header.get("COORDSYS") or "C").upper()
    if frame not in ("C", "Q", "CEL", "CELESTIAL", "EQUATORIAL", "ICRS", "FK5"):
        raise MapError(f"its COORDSYS is {frame[:20]}; rotate it to equatorial coordinates (C)")
    table = _Table(header)
    if "UNIQ" in table.names:
        return _multi_order(table.whole(stream, "UNIQ"), table.column, distance)
    ordering = str(header.get("ORDERING", "")).upper()
    if ordering not in ("RING", "NESTED", "NEST"):
        raise MapError("its header must say ORDERING = RING or NESTED, or it needs a column UNIQ")
    nside = header.get("NSIDE") or math.isqrt(table.length // 12)
    if not isinstance(nside, int) or not healpy.isnsideok(nside, nest=True):
        raise MapError(f"its NSIDE is {str(nside)[:20]}, which is not a power of two")
    order = nside.bit_length() - 1
    if "PIXEL" in table.names:
        columns = table.whole(stream, "PIXEL")
        pixel = columns["PIXEL"]
        if pixel.min() < 0 or pixel.max() >= 12 * nside**2:
            raise MapError(f"its column PIXEL holds numbers that NSIDE {nside} does not have")
        pixel = healpy.ring2nest(nside, pixel) if ordering == "RING" else pixel
        return _listed(np.full(len(pixel), order), pixel, columns, table.column, distance)
    if nside > LARGEST_NSIDE:
        raise MapError(
            f"its NSIDE is {nside}, and the limit for a flat map is {LARGEST_NSIDE}; give the "
            "multi-order map, or lower the resolution"
        )
    if table.length != 12 * nside**2:
        raise MapError(f"it has {table.length:,} pixels, where NSIDE {nside} has {12 * nside**2:,}")
    return _flat(table.chunks(stream), table.column, order, ordering == "RING", distance)


def _flat(
    chunks: Iterator[Columns], column: str, order: int, is_ring: bool, distance: _MeanDistance
) -> Pixels:
    nested, first = np.zeros(12 * 4**order, np.float32), 0
    for columns in chunks:
        mass = _masses(columns, column, order)
        distance.add(columns, mass)
        if is_ring:
            held = np.flatnonzero(mass)
            nested[healpy.ring2nest(1 << order, first + held)] = mass[held]
        else:
            nested[first : first + len(mass)] = mass
        first += len(mass)
    parts = []
    for first in range(0, len(nested), _BLOCK):
        mass, level = nested[first : first + _BLOCK].astype(float), order
        while level and len(mass) >= 4 and np.all(mass.reshape(-1, 4) == mass[::4, None]):
            mass, level = 4 * mass[::4], level - 1
        pixel = (first >> 2 * (order - level)) + np.arange(len(mass))
        parts.append(merged(Pixels(np.full(len(mass), level), pixel, mass)))
    return Pixels(*map(np.concatenate, zip(*parts, strict=True)))


def _multi_order(columns: Columns, column: str, distance: _MeanDistance) -> Pixels:
    uniq = columns["UNIQ"]
    order = np.searchsorted(4 ** np.arange(1, _DEEPEST + 3), uniq, side="right") - 1
    if order.min() < 0 or order.max() > _DEEPEST:
        raise MapError("its column UNIQ holds numbers that are no HEALPix pixels")
    return _listed(order, uniq - 4 ** (order + 1), columns, column, distance)


def _listed(
    order: np.ndarray, pixel: np.ndarray, columns: Columns, column: str, distance: _MeanDistance
) -> Pixels:
    shift = 2 * (_DEEPEST - order)
    rising = np.argsort(pixel << shift)
    if np.any((pixel + 1 << shift)[rising][:-1] > (pixel << shift)[rising][1:]):
        raise MapError("some of its pixels are listed twice or overlap")
    mass = _masses(columns, column, order)
    distance.add(columns, mass)
    return Pixels(order, pixel, mass)


def _masses(columns: Columns, column: str, order: np.ndarray | int) -> np.ndarray:
    """The probability in each pixel. HEALPix's mark for an unseen pixel stands for none."""
    values = np.where(np.abs(columns[column] - healpy.UNSEEN) < 1e25, 0, columns[column])
    mass = values * (np.pi / 3 / 4.0**order if column == _PER_STERADIAN else 1)
    if not np.isfinite(mass).all():
        raise MapError(f"its column {column} holds NaN or infinity; write 0 where there is none")
    if mass.min() < -1e-8:  # smoothing leaves ripples smaller than this
        raise MapError(f"its column {column} holds negative values")
    if mass.max() > 1e6:
        raise MapError(f"its column {column} holds values up to {values.max():.3g}; normalise it")
    return np.maximum(mass, 0)


class _Table:
    """The layout of a binary table, whose cells may each hold many pixels."""

    def __init__(self, header: Header) -> None:
        self._header, self._rows, width = header, header.get("NAXIS2", 0), header.get("NAXIS1", 0)
        if header.get("XTENSION") != "BINTABLE" or not self._rows or not width:
            raise MapError("its first extension is not a binary table with rows")
        self._dtype = rawfits.row_type(header)
        if not isinstance(self._rows, int) or self._rows < 0 or self._dtype.itemsize != width:
            raise MapError("its header does not describe its table; download it again")
        if self._rows * width > LARGEST_MAP_FILE or width > _LONGEST_ROW:
            raise MapError(
                f"unpacked it is past the limit of {LARGEST_MAP_FILE / 1e9:g} GB, or of "
                f"{_LONGEST_ROW / 1e6:g} MB in a row; give the multi-order map"
            )
        self.names = self._dtype.names or ()
        known = [name for name in (_PER_STERADIAN, *_PER_PIXEL) if name in self.names]
        if not known and len(self.names) != 1:  # healpy's name for a lone column is T
            raise MapError("it has no column PROB, PROBABILITY or PROBDENSITY")
        self.column = (known or self.names)[0]
        self.length = self._rows * math.prod(self._dtype[self.column].shape)
        if self._dtype[self.column].base.kind not in "fiu" or not self.length:
            raise MapError(f"its column {self.column} does not hold numbers")

    def chunks(self, stream: IO[bytes], index: str | None = None) -> Iterator[Columns]:
        """The probabilities, the distances and the column ``index``, a few megabytes at a time."""
        step, shape = max(_CHUNK // self._dtype.itemsize, 1), self._dtype[self.column].shape
        if index and (
            self._dtype[index].base.kind not in "iu" or self._dtype[index].shape != shape
        ):
            raise MapError(f"its column {index} must hold one whole number for each pixel")
        others = [
            name
            for name in ("DISTMU", "DISTSIGMA")
            if name in self.names and self._dtype[name] == self._dtype[self.column]
        ]
        for first in range(0, self._rows, step):
            size = min(step, self._rows - first) * self._dtype.itemsize
            if len(data := stream.read(size)) < size:
                raise EOFError
            rows = np.frombuffer(data, self._dtype)
            columns = {name: self._values(rows, name) for name in (self.column, *others)}
            yield columns | ({index: self._integers(rows, index)} if index else {})

    def whole(self, stream: IO[bytes], index: str) -> Columns:
        if self.length > MOST_LISTED_PIXELS:
            raise MapError(
                f"it lists {self.length:,} pixels, and the limit is {MOST_LISTED_PIXELS:,}; lower "
                "the resolution"
            )
        chunks = list(self.chunks(stream, index))
        return {name: np.concatenate([each[name] for each in chunks]) for name in chunks[0]}

    def _scaling(self, name: str) -> tuple[Any, Any]:
        number = self.names.index(name) + 1
        scale, zero = self._header.get(f"TSCAL{number}", 1), self._header.get(f"TZERO{number}", 0)
        if not all(isinstance(each, int | float) and abs(each) < 1e30 for each in (scale, zero)):
            raise MapError(f"the scale of its column {name} is not a number")
        return scale, zero

    def _values(self, rows: np.ndarray, name: str) -> np.ndarray:
        scale, zero = self._scaling(name)
        with np.errstate(all="ignore"):  # what is not finite is refused by name
            return np.asarray(scale * rows[name].ravel().astype(float) + zero)

    def _integers(self, rows: np.ndarray, name: str) -> np.ndarray:
        """FITS stores an unsigned number less half its range, so the sum must wrap round."""
        zero = np.uint64(int(self._scaling(name)[1]) % 2**64)
        return (rows[name].ravel().astype(np.int64).view(np.uint64) + zero).view(np.int64)


class _MeanDistance:
    """The header's DISTMEAN, or else the mean of the pixels' own laws (Singer et al. 2016)."""

    def __init__(self, header: Header) -> None:
        stated = header.get("DISTMEAN")
        self._stated = stated if isinstance(stated, int | float) and 0 < stated < 1e6 else None
        self._sum = self._mass = 0.0

    def add(self, columns: Columns, mass: np.ndarray) -> None:
        if self._stated or not {"DISTMU", "DISTSIGMA"} <= columns.keys():
            return
        with np.errstate(all="ignore"):  # pixels without a distance hold infinities
            # The law is r^2 times a normal, cut at 0. These are its moments in units of sigma.
            z = columns["DISTMU"] / columns["DISTSIGMA"]
            below, height = ndtr(z), np.exp(-z * z / 2) / math.sqrt(2 * math.pi)
            third = (z**3 + 3 * z) * below + (z * z + 2) * height
            mean = columns["DISTSIGMA"] * third / ((z * z + 1) * below + z * height)
            known = (mean > 0) & (mean < 1e6)
        self._sum += float(mass[known] @ mean[known])
        self._mass += float(mass[known].sum())

    def result(self) -> float | None:
        return self._stated or (self._sum / self._mass if self._mass > 0.5 else None)


def _time(header: Header, name: str) -> float | None:
    """The event's MET. In GBM's maps DATE-OBS is the start of the data, minutes before it."""
    trigger, date, mjd = (header.get(key) for key in ("TRIGTIME", "DATE-OBS", "MJD-OBS"))
    if str(header.get("TELESCOP")).upper() in ("GLAST", "FERMI"):
        return float(trigger) if isinstance(trigger, int | float) and 0 < trigger < 3e9 else None
    if isinstance(date, str) and len(date.strip()) > len("2017-08-17"):
        try:
            return iso_to_met(date)
        except ShortlistError as error:
            raise MapError(f"{name}: its DATE-OBS {error}") from None
    return mjd_to_met(mjd) if isinstance(mjd, float) and 0 < mjd < 1e5 and mjd % 1 else None
