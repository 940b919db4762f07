"""A run's progress, and what holds it up, in sentences for `status` and the run's page."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from datetime import UTC, datetime

from shortlist.catalog.query.browse.rows import Row
from shortlist.catalog.query.standing import Standing
from shortlist.catalog.runs.progress import duration_text
from shortlist.webapp.presentation import formatting

LONG_SILENCE = 900.0  # s without a finished hour, if that is also ten times the usual


@dataclass(frozen=True)
class ProgressReport:
    doing: list[str]
    stuck: list[str]
    done: int | None = None  # for a bar, of `total` hours
    total: int | None = None


def progress_report(standing: Standing) -> ProgressReport:
    """Both lists are empty for a run that needs no attention, apart from its gaps."""
    alive = [row for row in standing.commands if row["alive"]]
    doing = [_doing(row, standing.now) for row in alive]
    stuck = [text for row in alive for text in _hindrances(row, standing.now)]
    if not alive:
        stuck += _why_idle(standing)
    stuck += notice_lines(standing.notices)
    if counting := [row for row in alive if row["total"]]:
        return ProgressReport(doing, stuck, counting[0]["done"], counting[0]["total"])
    if standing.state and standing.wanted and standing.stored < standing.wanted:
        doing.append(f"{standing.stored:,} of {standing.wanted:,} hours are stored.")
        return ProgressReport(doing, stuck, standing.stored, standing.wanted)
    return ProgressReport(doing, stuck)


def notice_lines(unsent: Mapping[str, int]) -> list[str]:
    wording = {
        "pending": "Notices that a hook has yet to take",
        "unconfirmed": "Notices that a hook may not have had, and that are not sent again",
    }
    return [
        f"{words}: {unsent[state]:,}. The view `notices` has them."
        for state, words in wording.items()
        if state in unsent
    ]


def gap_line(gap: Row) -> str:
    hours = "" if gap["hours"] == 1 else f" and the next {_hours(gap['hours'] - 1)}"
    fate = gap["error"]
    if gap["accepted"]:
        fate = "accepted" + (f" ({gap['accepted_note']})" if gap["accepted_note"] else "")
    return f"{formatting.utc(gap['start'])[:16]} UTC{hours}: {gap['state']}; {fate}"


def _doing(row: Row, now: datetime) -> str:
    if row["stage"] == "ranking":
        return f"Ranking and matching, for {_since(row['began'], now)} so far."
    if row["stage"] == "following":
        return f"Following the archive; the next look is at {_clock(row['next_look'])}."
    verb = "Searching" if row["stage"] == "searching" else "Checking for new files"
    text = (
        f"{verb}: {row['done']:,} of {_hours(row['total'])} ({row['done'] * 100 // row['total']}%)"
    )
    if row["rate"]:
        text += f", {row['rate']:,.{0 if row['rate'] >= 10 else 1}f} per hour"
    if row["time_left"] and not row["stuck"]:
        text += f", about {duration_text(row['time_left'])} left"
    return text + "."


def _hindrances(row: Row, now: datetime) -> Iterator[str]:
    if row["stuck"] and row["stage"] == "following":
        yield f"The last look failed: {row['stuck']}"
    elif row["stuck"]:
        yield f"Stuck for {_since(row['stuck_since'], now)}: {row['stuck']}."
    elif row["total"]:
        last = row["advanced"] or row["began"]
        usual = 3600 / row["rate"] if row["rate"] else 0
        if (now - last).total_seconds() > max(LONG_SILENCE, 10 * usual):
            pace = f", where one took {duration_text(usual)}" if usual else ""
            yield f"No hour has been finished for {_since(last, now)}{pace}."


def _why_idle(standing: Standing) -> Iterator[str]:
    cure = "The same command resumes it."
    if standing.commands:
        row = standing.commands[-1]
        when = _clock(row["advanced"] or row["began"])
        if row["error"]:
            yield f"The last command stopped, after {when}: {row['error']}"
        else:
            yield f"The last command was killed while {row['stage']}, after {when}. {cure}"
    elif standing.state in ("running", "interrupted"):
        yield f"No command is at work on it. {cure}"


def _hours(number: int) -> str:
    return f"{number:,} hour{'s' * (number != 1)}"


def _since(moment: datetime, now: datetime) -> str:
    return duration_text(max(0.0, (now - moment).total_seconds()))


def _clock(moment: datetime) -> str:
    return f"{moment.astimezone(UTC):%Y-%m-%d %H:%M} UTC"
