"""The field's standard tables, known by their headings, and what their files leave unsaid."""

from collections.abc import Set
from dataclasses import dataclass, field
from datetime import date


@dataclass(frozen=True)
class StandardTable:
    """Columns are named by their stems, as `parse_heading` gives them."""

    label: str = ""
    signs: tuple[str, ...] = ()  # the table is known by all the stems of any one of these
    kind: str | None = None  # of the catalog
    type: str | None = None  # of events that state none
    roles: dict[str, str] = field(default_factory=dict)  # the columns to prefer
    units: dict[str, str] = field(default_factory=dict)  # where the file declares none
    has_placeholders: bool = False  # -999 or -9999 stands for no value in any column
    clock: str | None = None  # the mission whose elapsed time it gives
    date_order: str | None = None  # of dates with a two-digit year
    first_day: date | None = None  # an earlier date has had its numbers swapped
    is_rough: bool = False  # a position without an error is not exact
    remark: str = ""


def _flashes(label: str, signs: tuple[str, ...], names: str) -> StandardTable:
    return StandardTable(label, signs, type="TGF", roles={"name": names}, clock="Fermi")


STANDARD_TABLES = (
    StandardTable(
        "Swift/BAT's burst catalog",
        ("grbname trigid", "grbname raground", "imagepositionerr"),
        kind="swift",
        units={"imagepositionerr": "arcmin"},
        clock="Swift",
        is_rough=True,
    ),
    StandardTable(
        "GRBweb's summary table",
        ("gbmlocated", "grbname grbnamefermi"),
        type="GRB",
        has_placeholders=True,
        is_rough=True,
    ),
    StandardTable(
        "IceCube's alert tracks",
        ("i3type", "runid eventid"),
        type="neutrino",
        roles={"time": "start", "name": "name"},
        is_rough=True,
    ),
    StandardTable(
        "GCN's table of IceCube's alerts",
        ("runnumeventnum", "runeventnum", "eventnumrunnum", "noticetype signalness"),
        type="neutrino",
        units={"error90": "arcmin"},
        date_order="ymd",
        first_day=date(2016, 1, 1),
        is_rough=True,
    ),
    StandardTable(
        "CHIME/FRB's catalog",
        ("timeinf", "time400", "tnsname repeatername"),
        type="FRB",
        roles={"snr": "bonsaisnr snrfitb", "part": "subnum nsb"},
        has_placeholders=True,
        is_rough=True,
        remark="Gamma rays would arrive at mjd_inf, some seconds before mjd_400",
    ),
    StandardTable(
        "FRBCAT",
        ("ropraj", "rmpdm", "raj decj telescope"),
        type="FRB",
        roles={"type": "-", "snr": "rmpsnr snr"},  # its own type is single or repeater
        is_rough=True,
        remark="Its times are those of the radio pulse, which comes seconds after any gamma rays",
    ),
    _flashes("GBM's catalog of electron beams", ("tebid",), "tebid"),
    _flashes("GBM's catalog of triggered flashes", ("trigid algor", "trigid tsig"), "trigid"),
    _flashes("GBM's catalog of flashes", ("osid", "wwllnlat"), "osid id"),
)


def standard_table(stems: Set[str]) -> StandardTable:
    """The table that has these headings; for any other, one that says nothing."""
    for table in STANDARD_TABLES:
        if any(stems >= set(sign.split()) for sign in table.signs):
            return table
    return StandardTable()
