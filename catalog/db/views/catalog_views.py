"""Imported catalogs, their matches, and releases."""

from dataclasses import replace

from shortlist.catalog.db.columns import Column, View
from shortlist.catalog.db.columns.trigger_columns import MAIN, RUN, met_column

_OF_CANDIDATE = {column.name: column for column in MAIN}
_TO_EVENT = "JOIN store.catalog_events e ON e.catalog = t.catalog AND e.name = t.event"


def _of_event(column: Column, name: str | None = None) -> Column:
    return replace(column, name=name or column.name, sql=f"e.{column.name}")


def _of_candidate(name: str) -> Column:
    return replace(_OF_CANDIDATE[name], sql=f"c.{name}")


def _onboard(trigger: str) -> str:
    return (
        "(SELECT max(i.onboard_sigma) FROM store.inputs i "
        f'WHERE i.run = t.run AND i.trigger_name = {trigger} COLLATE "default")'
    )


def _of_gbm_trigger(column: str) -> str:
    """From the catalog with the smallest stated error. RA and Dec are unknown only together."""
    return (
        f"(SELECT e.{column} FROM store.catalog_events e WHERE e.key = t.gbm_trigger "
        f"AND e.{column} IS NOT NULL ORDER BY e.precise DESC, e.error_radius, e.catalog LIMIT 1)"
    )


def _glimpsed(column: str) -> str:
    """A better time from another catalog may have moved the event a little since."""
    return (
        f"(SELECT g.{column} FROM store.glimpses g WHERE g.run = t.run "
        "AND g.met BETWEEN e.met - 1 AND e.met + 1 ORDER BY abs(g.met - e.met) LIMIT 1)"
    )


# fmt: off
_CATALOG = Column("catalog", "text", "Name of the imported catalog", ucd="meta.id.parent")
_EVENT = Column("event", "text", "Name of the catalog's event", ucd="meta.id.cross")
_TIME = Column("time_utc", "time", "The event's time, in UTC", ucd="time.epoch", label="Time (UTC)")
_MET = met_column("met", "The event's time, in Fermi mission elapsed time", "MET")
_RA = Column("ra", "float", "The event's right ascension (J2000)", "deg", ".4f", "pos.eq.ra", "RA")
_DEC = Column("dec", "float", "The event's declination (J2000)", "deg", ".4f", "pos.eq.dec", "Dec")
_TYPE = Column("type", "text", "The catalog's class for the event", ucd="src.class")
_SNR = Column("snr", "float", "The catalog's own signal-to-noise ratio", None, ".2f", "stat.snr",
              "Catalog SNR")
_PRECISE = Column("precise", "bool", "True if the position is good enough to test a sky map with",
                  ucd="meta.code.qual")
_URL = Column("url", "text", "The event's page at its source, where known", ucd="meta.ref.url",
              label="URL")
_ONBOARD = Column("onboard_snr", "float", "GBM's onboard significance, from the run's trigdat file",
                  None, ".2f", "stat.snr", "Onboard SNR", _onboard("e.key"))
_RELEASE = Column("name", "text", "Name of the release", ucd="meta.id;meta.main")
_VERSION = Column("version", "text", "Its version", ucd="meta.version")

CATALOGS = View("catalogs", "The imported catalogs", "store.catalogs t", (
    Column("name", "text", "The name that it was imported under", ucd="meta.id;meta.main"),
    Column("kind", "text", "gbm, swift, gravitational-wave, mock or other", ucd="meta.code"),
    Column("events", "int", "Number of events", ucd="meta.number",
           sql="(SELECT count(*) FROM store.catalog_events e WHERE e.catalog = t.name)"),
    Column("source", "text", "The file or URL of the last import", ucd="meta.ref.url"),
    Column("checksum", "text", "algorithm:hex of that file", ucd="meta.checksum"),
    Column("columns", "json", "That file's columns, in order"),
    Column("imported", "time", "When it was last imported", ucd="time.processing"),
))

CATALOG_EVENTS = View("catalog_events", "The events of every imported catalog",
                      "store.catalog_events t", (
    _CATALOG,
    Column("name", "text", "The event's name, or its time if it has none", ucd="meta.id;meta.main"),
    _TIME, _MET, _RA, _DEC, _TYPE,
    Column("time_precision", "float", "Unit of the last digit that the time was written with",
           "s", ".3g", "time.resolution"),
    Column("time_from", "text", "The catalog that lent the time; NULL if it is the event's own",
           ucd="meta.id.assoc"),
    Column("error_radius", "float", "The position's error, as the catalog defines it",
           "deg", ".3g", "stat.error;pos"),
    _PRECISE,
    Column("t90", "float", "T90 in this catalog", "s", ".3f", "time.duration", "T90"),
    met_column("covers_from", "MET at which its T90 starts: the earliest in any catalog"),
    met_column("covers_to", "MET at which its T90 ends: the latest in any catalog"),
    _SNR,
    Column("key", "text", "The name as it is compared between catalogs", ucd="meta.id.cross"),
    _URL,
    Column("original", "json", "The file's row: each cell as text, under its lower-case heading"),
    met_column("start_met", "MET at which a solar flare starts, where its list says so"),
    met_column("stop_met", "MET at which it ends"),
))

CROSSMATCHES = View("crossmatches", "The rules by which each run was matched with each catalog",
                    "store.crossmatches t", (
    RUN, _CATALOG,
    Column("time_window", "float", "Greatest difference in time", "s", ".3g", "time.interval"),
    Column("max_separation", "float", "Greatest separation beyond the event's error radius; "
           "NULL for any", "deg", ".3g", "pos.angDistance"),
    Column("max_level", "float", "Greatest credible level; NULL for any",
           None, ".3g", "stat.probability"),
))

MATCHES = View("matches", "Each candidate with each catalog event that it matches",
               f"store.matches t {_TO_EVENT} "
               "JOIN store.triggers c ON c.id = t.trigger_id WHERE c.is_candidate", (
    RUN,
    Column("candidate", "text", "Name of the candidate", ucd="meta.id", sql="c.name"),
    _CATALOG, _EVENT,
    Column("time_offset", "float", "Centre of the candidate's box minus the event's time",
           "s", ".3f", "time.interval"),
    Column("separation", "float", "Angle between the two positions", "deg", ".2f",
           "pos.angDistance"),
    Column("credible_level", "float", "Probability in the smallest region of the candidate's map "
           "that holds the event's position", None, ".3f", "stat.probability"),
    Column("chance_probability", "float", "Probability that an unrelated moment of the run's live "
           "time has a candidate as loud as near in time", None, ".2g", "stat.probability"),
    Column("rule", "text", "The strictest rule that matches: time, precision, box, group or t90",
           ucd="meta.code"),
    _of_candidate("time_utc"), _of_candidate("met"), _of_candidate("snr"), _of_candidate("p_astro"),
    _of_event(_TYPE, "event_type"), _of_event(_SNR, "event_snr"), _ONBOARD,
    _of_event(_PRECISE), _of_event(_URL),
    Column("positions_agree", "bool", "False if the event lies so far outside the candidate's map "
           "that the match does not make it known; NULL if that cannot be told", ucd="meta.code"),
))

MISSED_EVENTS = View("missed_events", "Catalog events in a run's span that match no candidate",
                     f"store.missed_events t {_TO_EVENT}", (
    RUN, _CATALOG, _EVENT,
    *(_of_event(column) for column in (_TIME, _MET, _RA, _DEC, _TYPE)),
    Column("reason", "text", "outside live time, behind the Earth, vetoed, clustered, below "
           "threshold, position disagrees or time too coarse", ucd="meta.code"),
    Column("detail", "text", "The loss, the test that vetoed it, or the candidate concerned",
           ucd="meta.note"),
    _ONBOARD, _of_event(_URL),
    Column("best_snr", "float", "SNR of the loudest box within 3 s, before vetoes; noise "
           "gives about 5. NULL without a glimpse", None, ".2f", "stat.snr", "Best SNR",
           _glimpsed("snr")),
    replace(met_column("glimpse_met", "MET of its row in the view glimpses; NULL if it has none"),
            sql=_glimpsed("met")),
))

COUNTERPARTS = View("counterparts", "What the imported catalogs say of each known candidate",
                    "store.triggers t WHERE t.is_candidate AND t.known", (
    RUN, _OF_CANDIDATE["name"], _OF_CANDIDATE["met"],
    Column("gbm_t90", "float", "T90 of its GBM trigger", "s", ".3f", "time.duration", "GBM T90",
           _of_gbm_trigger("t90")),
    replace(_ONBOARD, name="gbm_snr", label="GBM SNR", sql=_onboard("t.gbm_trigger")),
    Column("gbm_ra", "float", "Catalog right ascension (J2000) of its GBM trigger",
           "deg", ".2f", "pos.eq.ra", "GBM RA", _of_gbm_trigger("ra")),
    Column("gbm_dec", "float", "Catalog declination (J2000) of its GBM trigger",
           "deg", ".2f", "pos.eq.dec", "GBM Dec", _of_gbm_trigger("dec")),
    Column("also_seen_by", "text", "Its other matches, each as catalog: event", ucd="meta.id.cross",
           sql="(SELECT string_agg(m.catalog || ': ' || m.event, ', ' ORDER BY m.catalog, m.event) "
               "FROM store.matches m WHERE m.trigger_id = t.id "
               "AND m.positions_agree IS NOT FALSE AND m.event IS DISTINCT FROM t.gbm_trigger)"),
))

RELEASES = View("releases", "Frozen catalogs", "store.releases t", (
    _RELEASE, _VERSION,
    replace(RUN, description="The run that it was taken from, which may since have been deleted"),
    Column("mock", "bool", "True if that run searched mock data", ucd="meta.code"),
    Column("description", "text", "What its author says of it", ucd="meta.note"),
    Column("created", "time", "When it was frozen", ucd="time.release"),
    Column("candidates", "int", "Number of candidates", ucd="meta.number"),
    Column("filename", "text", "Name of its archive", ucd="meta.id;meta.file",
           sql="t.name || '-' || t.version || '.zip'"),
    Column("size", "int", "Size of the archive", "byte", ucd="phys.size;meta.file"),
    Column("sha256", "text", "SHA-256 of the archive", ucd="meta.checksum", label="SHA-256"),
))

RELEASE_PARTS = View("release_parts", "Each release's zip archive, in consecutive pieces",
                     "store.release_parts t", (
    _RELEASE, _VERSION,
    Column("part", "int", "Place of the piece, from 0", ucd="meta.id.part"),
    Column("data", "bytes", "The piece"),
))
# fmt: on

VIEWS = (
    *(CATALOGS, CATALOG_EVENTS, CROSSMATCHES, MATCHES, MISSED_EVENTS, COUNTERPARTS),
    *(RELEASES, RELEASE_PARTS),
)
