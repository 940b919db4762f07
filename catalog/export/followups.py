"""Follow-ups as tables in any format, and one follow-up's map of upper limits."""

import io
from collections.abc import Iterator, Sequence

import numpy as np
import sqlalchemy as sa

from shortlist.catalog.export.cells import ascii_text
from shortlist.catalog.export.document import LIMIT_FLAGS, MOCK_NOTICE, REFERENCE, Document
from shortlist.catalog.export.tables import format_named, require_room, stream_rows
from shortlist.catalog.query import followups
from shortlist.catalog.query.followups import FollowupFilter, StoredFollowup
from shortlist.catalog.version import code_version
from shortlist.search.data.times import met_to_iso
from shortlist.search.errors import ShortlistError
from shortlist.search.followup.records import LIMIT_DURATIONS, LIMIT_ORDER, LIMIT_SPECTRA
from shortlist.search.localize.healpix import rasterize

# What fits on a page.
_PRINTED = {
    "followups": "name time_utc state visible time_offset duration snr p_value overlap",
    "followup_candidates": "followup time_offset duration snr p_value overlap joint_far_per_year",
    "upper_limits": "followup spectrum duration flux_limit flux_limit_90 luminosity_limit",
}


def export_followups(
    connection: sa.Connection,
    table: str,
    chosen: FollowupFilter,
    format: str,
    columns: str | None = None,
    title: str | None = None,
) -> Iterator[bytes]:
    """One of ``followups.TABLES`` as a file, in pieces, as ``export`` gives candidates."""
    view, form = followups.table_named(table), format_named(format)
    if chosen.name is not None:
        followups.require_followup(connection, chosen.name)
    require_room(form, lambda: followups.count(connection, view, chosen))
    query = followups.statement(view, chosen)
    mock = bool(connection.scalar(sa.select(query.where(view.table.c.mock).exists())))
    asked = columns or (_PRINTED[table] if form.is_printed else "all")
    names = _with_flags(
        view.names if asked == "all" else asked.replace(",", " ").split(), view.names
    )
    if unknown := [name for name in names if name not in view.names]:
        raise ShortlistError(
            f"{table} has no column {unknown[0][:40]!r}. docs/columns.md lists them."
        )
    if mock and format == "csv" and "mock" not in names:
        names.append("mock")  # CSV has no other place to say so
    title = title or f"Shortlist {table.replace('_', ' ')}"
    selection = " ".join(f"{key}={value}" for key, value in vars(chosen).items() if value)
    return form.write(
        Document(
            name=table,
            title=f"{title} ({MOCK_NOTICE})" if mock else title,
            columns=tuple(view.by_name[name] for name in names),
            rows=stream_rows(
                connection, query.with_only_columns(*(view.table.c[n] for n in names))
            ),
            mock=mock,
            provenance=(
                ("creator", f"Shortlist {code_version()}"),
                ("method", REFERENCE),
                ("selection", selection or "all follow-ups"),
            ),
        )
    )


def _with_flags(names: Sequence[str], known: Sequence[str]) -> list[str]:
    """Without its flag, an upper limit would pass for a measured value."""
    pairs = (
        [name, flag] if (flag := LIMIT_FLAGS.get(name, "")) in known else [name] for name in names
    )
    return list(dict.fromkeys(name for pair in pairs for name in pair))


def limits_fits(stored: StoredFollowup) -> bytes:
    """A HEALPix table with one column for each spectrum and duration, and the outside map."""
    from astropy.io import fits

    row, event, maps = stored.row, stored.details.event, stored.details.result.limit_maps
    if maps is None:
        raise ShortlistError(f"{row['name']} has no upper limits: {row['reason']}.")
    nside = 1 << LIMIT_ORDER
    columns = [
        fits.Column(
            f"{spectrum.upper()}_{1000 * duration:.0f}MS", "E", "erg cm-2 s-1", array=limits
        )
        for spectrum, by_duration in zip(LIMIT_SPECTRA, maps, strict=True)
        for duration, limits in zip(LIMIT_DURATIONS, by_duration, strict=True)
    ]
    if event.skymap:
        columns.append(
            fits.Column("PROB", "E", array=rasterize(event.skymap, nside).astype(np.float32))
        )
    table = fits.BinTableHDU.from_columns(columns, name="LIMITS")
    table.header.extend(
        [
            ("PIXTYPE", "HEALPIX"),
            ("ORDERING", "NESTED"),
            ("COORDSYS", "C", "Equatorial, J2000"),
            ("NSIDE", nside),
            ("FIRSTPIX", 0),
            ("LASTPIX", 12 * nside**2 - 1),
            ("INDXSCHM", "IMPLICIT"),
            ("OBJECT", ascii_text(row["name"])),
            ("DATE-OBS", met_to_iso(row["met"], 6), "UTC of the event"),
            ("BEFORE", row["before"], "[s] searched before it"),
            ("AFTER", row["after"], "[s] searched after it"),
            ("LIVETIME", row["livetime"], "[s] of that window that had data"),
            ("VISIBLE", row["visible"], "Probability not behind the Earth"),
            ("VERSION", row["version"], "Of the follow-up's results"),
            ("CREATOR", ascii_text(f"Shortlist {row['code_version']}")),
            ("MOCK", row["mock"], "True for simulated data or a test alert"),
            ("COMMENT", "3 sigma upper limits on the 10-1000 keV energy flux, each the"),
            ("COMMENT", "greatest over the window. NaN is behind the Earth. PROB is the"),
            ("COMMENT", "outside map's probability in each pixel."),
        ]
    )
    file = io.BytesIO()
    fits.HDUList([fits.PrimaryHDU(), table]).writeto(file)
    return file.getvalue()
