"""The reviewers' judgements."""

from dataclasses import replace

from shortlist.catalog.db.columns import Column, View
from shortlist.catalog.db.columns.trigger_columns import MET, NAME, REVIEW, RUN, same_event

# fmt: off
LOG = View("labels", "Every judgement of a reviewer, in a log that only grows", "store.labels t", (
    replace(RUN, description="The run in which it was judged, which may since have been deleted"),
    Column("candidate", "text", "The candidate's name in that run", ucd="meta.id"),
    MET,
    Column("label", "text", "real, noise, artefact or unsure; NULL for a class or a note alone",
           ucd="meta.code.qual"),
    Column("class", "text", "The class that the reviewer gave it, if any", ucd="src.class"),
    Column("note", "text", "The reviewer's words", ucd="meta.note"),
    Column("author", "text", "The reviewer", ucd="meta.curation"),
    Column("created", "time", "When it was judged", ucd="time.creation", label="Judged (UTC)"),
    Column("duration", "float", "Length of the candidate's box. The judgement holds for a box of "
           "any run that overlaps it", "s", ".3f", "time.duration"),
    Column("blind", "bool", "True if it was judged among unmarked slides and injections",
           ucd="meta.code"),
    Column("mock", "bool", "True if that run searched mock data", ucd="meta.code"),
))

# It starts from the log, so that a filter on labels never has to visit every candidate.
REVIEWED = View("reviewed", "The candidates, of every run, that have an entry in the log",
                f"""(SELECT DISTINCT c.id FROM store.labels l, LATERAL (
                    SELECT c.id FROM store.triggers c JOIN store.runs o ON o.name = c.run
                    WHERE c.is_candidate AND {same_event('l', 'c', 'o.mock')} OFFSET 0) c) j
                JOIN store.triggers t ON t.id = j.id JOIN store.runs r ON r.name = t.run""", (
    RUN, NAME, MET, *REVIEW[:3],
))
# fmt: on

VIEWS = (LOG, REVIEWED)
