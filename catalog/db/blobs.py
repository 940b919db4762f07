"""A candidate's or a follow-up's light curves, spectra and maps as one compressed value.

The format is ``SLD`` and a version byte, then a zlib stream of: the length of a JSON header (four
bytes, little-endian), the header, and the arrays that it lists. Arrays keep their type and shape.
Each is written with the first bytes of all its items together, then the second bytes and so on,
which compresses numbers far better. Reading one runs no code, and equal details give equal bytes.
"""

import dataclasses
import io
import json
import math
import zlib
from typing import Any

import numpy as np

from shortlist.search import records
from shortlist.search.errors import ShortlistError
from shortlist.search.followup import records as followup_records

MAGIC = b"SLD"
VERSION = 3  # earlier ones have the same layout, but lack fields that have defaults

_RECORDS = {
    record.__name__: record
    for record in (
        records.Details,
        records.LightCurve,
        records.CountSpectrum,
        records.Localisation,
        records.SkyMap,
        records.SpectralFit,
        records.Estimate,
        records.Timing,
        records.TotalSpectrum,
        records.FitInputs,
        records.ChannelCounts,
        records.InputFile,
        records.Spacecraft,
        followup_records.Followup,
        followup_records.OutsideEvent,
        followup_records.SearchWindow,
        followup_records.FollowupResult,
        followup_records.FollowupCandidate,
        followup_records.Rank,
        followup_records.VetoedPeak,
        followup_records.UpperLimit,
        followup_records.FluxCurve,
        followup_records.SignificanceGrid,
        followup_records.OffSource,
        followup_records.SkyState,
    )
}


def pack(details: records.Details | followup_records.Followup) -> bytes:
    arrays: list[bytes] = []
    header = json.dumps(_describe(details, arrays), separators=(",", ":")).encode()
    body = b"".join([len(header).to_bytes(4, "little"), header, *arrays])
    return MAGIC + bytes([VERSION]) + zlib.compress(body)


def unpack(blob: bytes) -> records.Details:
    details: records.Details = _unpack(blob, "candidate")
    return details


def unpack_followup(blob: bytes) -> followup_records.Followup:
    details: followup_records.Followup = _unpack(blob, "follow-up")
    return details


def _unpack(blob: bytes, owner: str) -> Any:
    if blob[:3] == MAGIC and blob[3:4] > bytes([VERSION]):
        raise ShortlistError(f"A newer Shortlist stored this {owner}'s details. Upgrade it.")
    try:
        if blob[:3] != MAGIC or blob[3:4] < bytes([1]):
            raise ValueError("unknown format")
        body = io.BytesIO(zlib.decompress(blob[4:]))
        header = json.loads(body.read(int.from_bytes(body.read(4), "little")))
        return _rebuild(header, body)
    except (zlib.error, ValueError, KeyError, TypeError) as error:
        raise ShortlistError(
            f"This {owner}'s stored details are damaged ({error}). "
            "Restore a backup, or search the data again."
        ) from error


def _describe(value: Any, arrays: list[bytes]) -> Any:
    """``value`` as JSON holds it; the bytes of its arrays are appended to ``arrays``."""
    if dataclasses.is_dataclass(value):
        fields = {
            f.name: _describe(getattr(value, f.name), arrays) for f in dataclasses.fields(value)
        }
        return {"record": type(value).__name__, "fields": fields}
    if isinstance(value, np.ndarray):
        flat = np.ascontiguousarray(value, value.dtype.newbyteorder("<")).reshape(-1)
        arrays.append(flat.view(np.uint8).reshape(-1, flat.itemsize).T.tobytes())
        return {"dtype": flat.dtype.str, "shape": value.shape}
    if isinstance(value, tuple | list):
        return [_describe(item, arrays) for item in value]
    return value.item() if isinstance(value, np.generic) else value


def _rebuild(value: Any, body: io.BytesIO) -> Any:
    if isinstance(value, list):
        return tuple(_rebuild(item, body) for item in value)
    if not isinstance(value, dict):
        return value
    if "record" in value:
        fields = {name: _rebuild(item, body) for name, item in value["fields"].items()}
        return _RECORDS[value["record"]](**fields)
    dtype, count = np.dtype(value["dtype"]), math.prod(value["shape"])
    planes = np.frombuffer(body.read(count * dtype.itemsize), np.uint8)
    return planes.reshape(dtype.itemsize, count).T.copy().view(dtype).reshape(value["shape"])
