"""Read an alert: the JSON of LIGO-Virgo-KAGRA or of GCN, or a VOEvent."""

import base64
import io
import json
import math
import re
from dataclasses import replace
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

from shortlist.search.config.localize import LocalizeConfig
from shortlist.search.data.times import iso_to_met
from shortlist.search.errors import ShortlistError
from shortlist.search.followup.map_files import read_map
from shortlist.search.followup.records import OutsideEvent
from shortlist.search.followup.regions import circle, sigma_of
from shortlist.search.significance.false_alarms import YEAR

LARGEST_ALERT = 50_000_000  # bytes
LARGEST_VOEVENT = 1_000_000  # characters; they hold no map
ONE_SIGMA = 0.6827  # the share that GBM's error radius holds

_RATE_UNITS = {"hz": 1.0, "s^-1": 1.0, "s-1": 1.0, "1/s": 1.0}
_RATE_UNITS |= dict.fromkeys(("yr^-1", "yr-1", "1/yr", "year^-1"), 1 / YEAR)
_ANGLE_UNITS = {"deg": 1.0, "arcmin": 1 / 60, "arcsec": 1 / 3600, "rad": 180 / math.pi}
_NOT_REAL = ("test", "mock", "injection", "injected")


class AlertError(ShortlistError):
    """An alert cannot be used."""


def read_alert(path: str | Path) -> OutsideEvent:
    """The event in an alert's file. A map that it only links to is not fetched."""
    try:
        with Path(path).expanduser().open("rb") as file:
            text = _decoded(file.read(LARGEST_ALERT + 1))
        event = _from_voevent(text) if text.startswith("<") else _from_json(text)
        if event.met is None and not event.is_retracted:
            raise AlertError("it gives no time for its event")
    except OSError as error:
        raise AlertError(f"{path}: {error.strerror}") from None
    except ShortlistError as error:
        raise AlertError(f"{path}: {error}") from None
    return event


def at_position(
    event: OutsideEvent,
    ra: float,
    dec: float,
    radius: float | None = None,
    containment: float = 0.9,
    from_gbm: bool = False,
) -> OutsideEvent:
    """The event with a round map, which holds ``containment`` within ``radius`` degrees.

    A position ``from_gbm`` has a statistical error only, so it gets GBM's systematic one too.
    """
    if not (0 <= ra <= 360 and -90 <= dec <= 90):
        raise AlertError(f"RA {ra:g}, Dec {dec:g} is not a position in degrees")
    if not (0 <= (radius or 0) <= 180 and 0 < containment < 1):
        raise AlertError("the error radius must be from 0 to 180 degrees, and hold under 100%")
    sigma = sigma_of(radius or 0, containment)
    systematic = LocalizeConfig().systematic_for(0) if from_gbm else ((0.0, 1.0),)
    gaussians = [(math.hypot(sigma, extra), share) for extra, share in systematic]
    width = math.sqrt(sum(share * each**2 for each, share in gaussians))
    return replace(
        event,
        skymap=circle(ra, dec, gaussians),
        ra=ra % 360,
        dec=dec,
        radius=width / sigma_of(1, 0.9) or None,
    )


def with_map(event: OutsideEvent, mapped: OutsideEvent) -> OutsideEvent:
    """The event with the map of ``mapped``, whose headers also give what the event lacks."""
    return replace(
        event,
        met=mapped.met if event.met is None else event.met,
        name=event.name or mapped.name,
        skymap=mapped.skymap,
        ra=mapped.ra,
        dec=mapped.dec,
        radius=mapped.radius,
        distance=mapped.distance or event.distance,
    )


def _decoded(data: bytes) -> str:
    if len(data) > LARGEST_ALERT:
        raise AlertError(f"an alert may hold at most {LARGEST_ALERT / 1e6:g} MB")
    if data.startswith((b"SIMPLE  =", b"\x1f\x8b")):
        raise AlertError("it is no JSON or XML alert; if it is a sky map, give it with --skymap")
    is_wide = data[:2] in (b"\xff\xfe", b"\xfe\xff")  # as Windows PowerShell saves text
    return data.decode("utf-16" if is_wide else "utf-8-sig", errors="replace").strip()


def _from_json(text: str) -> OutsideEvent:
    try:
        alert = json.loads(text)
    except (ValueError, RecursionError) as error:
        cause = "it is nested too deeply" if isinstance(error, RecursionError) else str(error)[:80]
        raise AlertError(f"it is neither a VOEvent nor valid JSON ({cause})") from None
    if not isinstance(alert, dict) or not {"superevent_id", "trigger_time", "alert_type"} & {
        *alert
    }:
        raise AlertError("it has neither the superevent_id of LVK's alerts nor GCN's trigger_time")
    return _from_lvk(alert) if "superevent_id" in alert else _from_gcn(alert)


def _from_lvk(alert: dict[str, Any]) -> OutsideEvent:
    name, details = _name(alert["superevent_id"]), alert.get("event") or {}
    if not isinstance(details, dict):
        raise AlertError("its `event` is not a JSON object")
    event = OutsideEvent(
        met=_time(details.get("time"), "event.time"),
        name=name,
        far=_positive(details.get("far"), "event.far"),
        is_gravitational_wave=True,
        is_retracted=str(alert.get("alert_type")).upper() == "RETRACTION",
        is_test=(name or "").startswith(("M", "T")),
        issued=_time(alert.get("time_created"), "time_created"),
    )
    return _with_embedded_map(event, details.get("skymap"), "event.skymap")


def _from_gcn(alert: dict[str, Any]) -> OutsideEvent:
    kinds = [str(alert.get(key)).lower() for key in ("alert_type", "alert_tense")]
    link = alert.get("healpix_url")
    event = OutsideEvent(
        met=_time(alert.get("trigger_time"), "trigger_time"),
        name=_name(alert.get("id")) or _name(alert.get("event_name")),
        distance=_positive(alert.get("luminosity_distance"), "luminosity_distance"),
        far=_positive(alert.get("far"), "far"),
        is_retracted="retraction" in kinds,
        is_test=any(kind in _NOT_REAL for kind in kinds),
        issued=_time(alert.get("alert_datetime"), "alert_datetime"),
        map_link=link if isinstance(link, str) and link else None,
    )
    ra, dec = (_number(alert.get(key), key) for key in ("ra", "dec"))
    if (ra is None) != (dec is None):
        raise AlertError("it has only one of ra and dec")
    if ra is not None and dec is not None:
        error = alert.get("ra_dec_error")
        # An ellipse is its two semi-axes and an angle. The circle around it stands for it.
        axes = [
            _number(x, "ra_dec_error") for x in (error[:2] if isinstance(error, list) else [error])
        ]
        share = _number(alert.get("containment_probability"), "containment_probability")
        radius = max((axis for axis in axes if axis is not None), default=None)
        from_gbm = alert.get("instrument") == "GBM" and not alert.get("systematic_included")
        event = at_position(event, ra, dec, radius, 0.9 if share is None else share, from_gbm)
    return _with_embedded_map(event, alert.get("healpix_file"), "healpix_file")


def _with_embedded_map(event: OutsideEvent, text: Any, key: str) -> OutsideEvent:
    if text is None:
        return event
    try:
        data = base64.b64decode("".join(text.split()), validate=True)
    except (ValueError, AttributeError):
        raise AlertError(f"its {key} is not a file in base64") from None
    return replace(with_map(event, read_map(io.BytesIO(data), f"its {key}")), map_link=None)


def _from_voevent(text: str) -> OutsideEvent:
    if len(text) > LARGEST_VOEVENT:
        raise AlertError(f"a VOEvent may hold at most {LARGEST_VOEVENT / 1e6:g} MB")
    if "<!DOCTYPE" in text:  # its entities could expand without end
        raise AlertError("it has a DOCTYPE, as a web page does and a VOEvent does not")
    try:
        root = ElementTree.fromstring(re.sub(r"^<\?xml[^>]*>", "", text))
    except (ElementTree.ParseError, ValueError) as error:
        raise AlertError(f"it is not valid XML ({error})") from None
    if root.tag.rpartition("}")[2] != "VOEvent":
        raise AlertError("it is XML, but not a VOEvent")
    params = {each.get("name", "").lower(): each for each in root.iterfind(".//{*}Param")}
    values = {key: each.get("value") or each.findtext("{*}Value") for key, each in params.items()}
    cited = {each.get("cite") for each in root.iterfind(".//{*}EventIVORN")}
    ivorn, wave = root.get("ivorn", ""), _name(values.get("graceid"))
    names = (_name(values.get(key)) for key in ("trigid", "amon_id", "event_id"))
    links = (values.get(key) for key in ("skymap_fits", "skymap_url_fits_basic", "healpix_url"))

    def is_set(*keys: str) -> bool:
        return any(str(values.get(key)).lower() in ("true", "1") for key in keys)

    event = OutsideEvent(
        met=_voevent_time(root),
        name=wave or next(filter(None, names), None),
        far=_voevent_rate(params.get("far"), values.get("far")),
        is_gravitational_wave=wave is not None,
        is_retracted="retraction" in {*cited, str(values.get("alerttype")).lower()}
        or is_set("retraction"),
        is_test=root.get("role") == "test"
        or is_set("test", "test_submission", "hardwareinj")
        or (wave or "").startswith(("M", "T")),
        issued=_time(root.findtext("{*}Who/{*}Date"), "Date"),
        map_link=next(filter(None, links), None),
    )
    place = root.find(".//{*}ObservationLocation//{*}Position2D")
    return event if place is None else _with_voevent_position(event, place, "Fermi#GBM" in ivorn)


def _voevent_time(root: ElementTree.Element) -> float | None:
    coordinates = root.find(".//{*}ObservationLocation/{*}AstroCoords")
    if coordinates is None:
        return None
    system = coordinates.get("coord_system_id", "UTC-FK5")
    if not re.match("UTC-(FK5|ICRS)", system):
        raise AlertError(
            f"its coordinates are {system[:30]}, not UTC and J2000; convert them, and give them "
            "with --time, --ra and --dec"
        )
    return _time(coordinates.findtext(".//{*}ISOTime"), "ISOTime")


def _voevent_rate(param: ElementTree.Element | None, value: str | None) -> float | None:
    """In Hz. A rate whose unit is unknown is as good as none."""
    factor = None if param is None else _RATE_UNITS.get(param.get("unit", "").lower())
    rate = _positive(value, "FAR")
    return rate * factor if rate and factor else None


def _with_voevent_position(
    event: OutsideEvent, place: ElementTree.Element, from_gbm: bool
) -> OutsideEvent:
    unit = _ANGLE_UNITS.get(place.get("unit", "deg"))
    ra, dec, radius = (
        _number(place.findtext(f".//{{*}}{k}"), k) for k in ("C1", "C2", "Error2Radius")
    )
    if unit is None or ra is None or dec is None:
        raise AlertError("its Position2D needs C1 and C2 in degrees")
    if ra == dec == 0 and not radius:  # the placeholder of a notice without a position
        return event
    containment = ONE_SIGMA if from_gbm else 0.9
    return at_position(
        event, unit * ra, unit * dec, radius and unit * radius, containment, from_gbm
    )


def _name(value: Any) -> str | None:
    value = value[0] if isinstance(value, list) and value else value
    is_name = isinstance(value, str | int) and str(value).isprintable()
    return str(value).strip()[:100] or None if is_name else None


def _time(value: Any, key: str) -> float | None:
    if value is None:
        return None
    if not isinstance(value, str) or ":" not in value:
        raise AlertError(f"its {key} is not a date with a time of day")
    try:
        return iso_to_met(value)
    except ShortlistError as error:
        raise AlertError(f"its {key} {error}") from None


def _number(value: Any, key: str) -> float | None:
    if value is None:
        return None
    try:
        number = math.nan if isinstance(value, bool) else float(value)
    except (TypeError, ValueError, OverflowError):
        number = math.nan
    if not math.isfinite(number):
        raise AlertError(f"its {key} is not a number")
    return number


def _positive(value: Any, key: str) -> float | None:
    """Zero is the placeholder for a value that is not known."""
    number = _number(value, key)
    if number is not None and not 0 <= number < 1e9:
        raise AlertError(f"its {key} of {number:g} is out of range")
    return number or None
