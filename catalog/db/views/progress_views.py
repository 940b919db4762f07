"""What commands are doing, and what they have told the user's hooks."""

from dataclasses import replace

import sqlalchemy as sa

from shortlist.catalog.db.columns import Column, View
from shortlist.catalog.db.columns.trigger_columns import RUN
from shortlist.catalog.db.schema.progress_tables import PROGRESS_LOCK

_HOLDS_ITS_LOCK = f"""EXISTS (
    SELECT FROM pg_catalog.pg_locks l JOIN pg_catalog.pg_database d ON d.oid = l.database
    WHERE l.locktype = 'advisory' AND l.objsubid = 2 AND l.classid = {PROGRESS_LOCK}
      AND l.objid = {{}}.id::oid AND d.datname = current_database())"""
_ALIVE = _HOLDS_ITS_LOCK.format("t")
_PACE = "nullif(extract(epoch FROM t.advanced - t.began)::float8, 0) / nullif(t.done, 0)"


def is_alive(table: sa.Table) -> sa.ColumnElement[bool]:
    """The condition that a row of the table ``progress`` is that of a living command."""
    return sa.literal_column(_HOLDS_ITS_LOCK.format(table.fullname), sa.Boolean)


# fmt: off
PROGRESS = View("progress", "The commands that are at work on a run, and those that were cut short",
                f"store.progress t WHERE {_ALIVE} OR t.run IN (SELECT name FROM store.runs)", (
    RUN,
    Column("alive", "bool", "False if the command was killed, or stopped with an error",
           ucd="meta.code", sql=_ALIVE),
    Column("stage", "text", "checking (stored hours for new files), searching, ranking, or "
           "following (between two looks at the archive)", ucd="meta.code.status"),
    Column("done", "int", "Hours of data that this stage has finished", ucd="meta.number"),
    Column("total", "int", "Hours of data that it has to do", ucd="meta.number"),
    Column("rate", "float", "Hours of data finished in each hour, since the stage began", "h-1",
           ".1f", "arith.rate", sql=f"3600 / ({_PACE})"),
    Column("time_left", "float", "Until the stage ends, at that rate; NULL if the command is not "
           "alive", "s", ".0f", "time.duration",
           sql=f"CASE WHEN {_ALIVE} THEN (t.total - t.done) * {_PACE} END"),
    Column("began", "time", "When the stage began", ucd="time.start"),
    Column("advanced", "time", "When it last finished an hour", ucd="time.processing"),
    Column("next_look", "time", "When a run that follows the archive looks at it again",
           ucd="time.epoch"),
    Column("stuck", "text", "What the command is waiting for", ucd="meta.note"),
    Column("stuck_since", "time", "When that began", ucd="time.start"),
    Column("error", "text", "What stopped the command", ucd="meta.note"),
))

NOTICES = View("notices", "Each burst or follow-up that a hook was, or is to be, told of",
               "store.notices t", (
    Column("hook", "text", "command or url", ucd="meta.code"),
    replace(RUN, description="The burst's run; NULL for a follow-up"),
    Column("candidate", "text", "The burst's name at that time", ucd="meta.id"),
    Column("followup", "text", "The follow-up's name; NULL for a burst", ucd="meta.id"),
    Column("version", "int", "Which of the follow-up's results", ucd="meta.version"),
    Column("state", "text", "sent; pending (to be tried again); or unconfirmed (the call began "
           "and its end is not known, so it is not repeated)", ucd="meta.code.status"),
    Column("attempts", "int", "Calls so far", ucd="meta.number"),
    Column("error", "text", "Why the last call failed", ucd="meta.note"),
    Column("message", "json", "What the hook is given"),
    Column("updated", "time", "When the state last changed", ucd="time.processing"),
))
# fmt: on

VIEWS = (PROGRESS, NOTICES)
