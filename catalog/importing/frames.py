"""Positions in other frames, as J2000."""

import warnings
from dataclasses import replace

from shortlist.catalog.importing.records import CatalogError, SkyFrame
from shortlist.catalog.query.imported import Event


def is_j2000(frame: SkyFrame | None) -> bool:
    """FK5 at J2000 lies within 0.03 arcseconds of the ICRS."""
    if frame is None or frame.name in ("icrs", "j2000"):
        return True
    return frame.name == "fk5" and float((frame.equinox or "J2000")[1:]) == 2000


def to_j2000(events: list[Event], frame: SkyFrame) -> list[Event]:
    """The events, whose ``ra`` and ``dec`` hold a longitude and latitude in ``frame``."""
    from astropy.coordinates import SkyCoord

    if frame.name not in ("galactic", "fk4", "fk5"):
        raise CatalogError(
            f"its positions are in the frame {frame.name[:30]!r}; convert them to the ICRS, "
            "or leave them out with --ra-column none"
        )
    placed = [event for event in events if event.ra is not None]
    equinox = {"equinox": frame.equinox} if frame.equinox and frame.name != "galactic" else {}
    with warnings.catch_warnings(action="ignore"):
        given = [event.ra for event in placed], [event.dec for event in placed]
        icrs = SkyCoord(*given, unit="deg", frame=frame.name, **equinox).icrs
    turned = zip(icrs.ra.deg.tolist(), icrs.dec.deg.tolist(), strict=True)
    result = []
    for event in events:
        ra, dec = (None, None) if event.ra is None else next(turned)
        result.append(replace(event, ra=ra, dec=dec))
    return result
