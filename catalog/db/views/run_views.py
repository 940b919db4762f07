"""Runs, and what they read and covered."""

from shortlist.catalog.db.columns import Column, View
from shortlist.catalog.db.columns.trigger_columns import (
    DETECTORS,
    KIND,
    PASS_INDEX,
    RUN,
    SEGMENT,
    met_column,
)

_START = met_column("start", "MET at which it starts")
_STOP = met_column("stop", "MET at which it ends")
_SEARCHED = "FROM store.segments s WHERE s.run = t.name"


def _livetime(name: str, kind: str, description: str) -> Column:
    # An exact sum does not depend on the order in which the segments were stored.
    total = "coalesce(sum(round(p.livetime::numeric, 6)), 0)::float8"
    query = f"(SELECT {total} FROM store.passes p WHERE p.run = t.name AND p.kind = '{kind}')"
    return Column(name, "float", description, "s", ".1f", "time.duration;obs.exposure", sql=query)


def code_columns(did: str) -> tuple[Column, Column]:
    """The version that made a row, and its science digest. ``did`` is a verb, such as "ranked"."""
    about = "Digest of that version's search code and tables; NULL for version 0.1.0"
    return (
        Column("code_version", "text", f"Version of Shortlist that {did} it", ucd="meta.version"),
        Column("science_digest", "text", about, ucd="meta.checksum"),
    )


# fmt: off
RUNS = View("runs", "One row for each run", "store.runs t", (
    Column("name", "text", "Name of the run", ucd="meta.id;meta.main"),
    Column("mock", "bool", "True if the run searched mock data", ucd="meta.code"),
    Column("state", "text", "complete, incomplete (an hour or file is lost, and not accepted), "
           "interrupted, or running (also after a kill)", ucd="meta.code.status"),
    _livetime("livetime", "search", "Time searched"),
    _livetime("slide_livetime", "slide", "Time searched in all slides together"),
    _livetime("simulation_livetime", "simulation", "Time searched in all simulations together"),
    Column("start", "float", "MET at which its first segment starts", "s", ".4f", "time.start",
           sql=f"(SELECT min(s.start) {_SEARCHED})"),
    Column("stop", "float", "MET at which its last segment ends", "s", ".4f", "time.end",
           sql=f"(SELECT max(s.stop) {_SEARCHED})"),
    met_column("span_start", "MET from which a search was asked for; NULL for whole files"),
    met_column("span_stop", "MET up to which a search was asked for; NULL for whole files"),
    Column("seed", "int", "Seed of the slides, simulations and injections"),
    Column("code_version", "text", "Every version of Shortlist that has searched or ranked it, in "
           "order", ucd="meta.version"),
    Column("bank_digest", "text", "Digest of the template bank", ucd="meta.id"),
    Column("config", "json", "The whole configuration, frozen when the run began"),
    Column("source", "json", "Where the data came from"),
    Column("options", "json", "The slides, simulations and injections asked for"),
    Column("excluded", "json", "Intervals left out of the search, frozen with the run"),
    Column("background_excluded", "json", "Intervals left out of the background alone"),
    Column("created", "time", "When the run began", ucd="time.creation"),
    Column("updated", "time", "When the run last changed", ucd="time.processing"),
))

SEGMENTS = View("segments", "The hours of each run, and how each fared", "store.segments t", (
    RUN, SEGMENT, _START, _STOP,
    Column("state", "text", "done, partial (a file is lost), missing (no data) or failed",
           ucd="meta.code.status"),
    Column("error", "text", "Why it could not be searched in full", ucd="meta.note"),
    Column("warnings", "json", "What the search warned of"),
    *code_columns("searched"),
    Column("shower_share", "float", "Share of the events that the shower cut removes. Above 0.1 "
           "it is skipped, with a warning; NULL if it is off", None, ".4f", "stat.value"),
    Column("accepted", "time", "When the user accepted that it is not done; NULL if they have not",
           ucd="time.processing"),
    Column("accepted_note", "text", "Their reason", ucd="meta.note"),
))

INPUTS = View("inputs", "The files that each segment read, or could not read", "store.inputs t", (
    RUN, SEGMENT,
    Column("location", "text", "Path or URL", ucd="meta.ref.url"),
    Column("content", "text", "tte, poshist or trigdat", ucd="meta.code"),
    Column("detector", "int", "0-11 for n0-nb, 12-13 for b0-b1", ucd="meta.id;instr.det"),
    _START, _STOP,
    Column("size", "int", "Size as stored", "byte", ucd="phys.size;meta.file"),
    Column("checksum", "text", "algorithm:hex of the bytes as stored", ucd="meta.checksum"),
    Column("error", "text", "Why the file is lost; NULL if it was read", ucd="meta.note"),
    Column("trigger_name", "text", "The GBM trigger of a trigdat file", ucd="meta.id.cross"),
    met_column("trigger_met", "MET of that trigger"),
    Column("onboard_sigma", "float", "Its significance on board", None, ".2f", "stat.snr"),
))

PASSES = View("passes", "Each search, slide, simulation or injection round of each segment",
              "store.passes t", (
    RUN, SEGMENT, KIND, PASS_INDEX,
    Column("livetime", "float", "Time searched", "s", ".3f", "time.duration;obs.exposure"),
    *code_columns("made"),
))

COVERAGE = View("coverage", "The live time in short pieces, and what could be seen in each",
                "store.coverage t", (
    RUN, SEGMENT, _START, _STOP, DETECTORS,
    Column("earth_ra", "float", "Right ascension of the Earth's centre", "deg", ".2f", "pos.eq.ra"),
    Column("earth_dec", "float", "Declination of the Earth's centre", "deg", ".2f", "pos.eq.dec"),
    Column("earth_radius", "float", "Angular radius of the Earth", "deg", ".2f", "phys.angSize"),
    Column("flux_limit", "float", "10-1000 keV flux at which a 1 s Band(-1, -2.3, 230 keV) burst "
           "has an ideal SNR of 7: the median over the open sky", "erg cm-2 s-1", ".2e",
           "phot.flux"),
))

LOSSES = View("losses", "Time that was not searched, and why", "store.losses t", (
    RUN, SEGMENT, _START, _STOP,
    Column("reason", "text", "Why it was lost", ucd="meta.note"),
    Column("detector", "int", "The one detector that lost it; NULL if it was not searched at all",
           ucd="meta.id;instr.det"),
))
# fmt: on

VIEWS = (RUNS, SEGMENTS, INPUTS, PASSES, COVERAGE, LOSSES)
