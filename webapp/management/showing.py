"""What `shortlist show` finds under a name or at a time, and its figures as a file."""

from pathlib import Path
from typing import Any

import sqlalchemy as sa

from shortlist.catalog.export import save
from shortlist.catalog.query.browse import runs, triggers
from shortlist.catalog.query.named_times import stored_time
from shortlist.search.data.time_text import named_time
from shortlist.search.errors import ShortlistError
from shortlist.webapp.management import show_output
from shortlist.webapp.management.finding import triggers_called
from shortlist.webapp.presentation import dossier, finder
from shortlist.webapp.presentation.dossier import Dossier

AT_THE_TIME = 3.0  # s between a time and the emission of the trigger that it stands for


def locate(
    connection: sa.Connection, text: str, run: str | None, choices: dict[str, Any]
) -> Dossier | float:
    """What is stored under a name or at a time; or the MET, if nothing is."""
    rows = triggers_called(connection, text, run)
    if not rows:
        met = _time_of(connection, text)
        rows = [
            row
            for row in triggers.nearby(connection, met, show_output.NEARBY, 200, run)
            if row["emission_start"] - AT_THE_TIME <= met <= row["emission_stop"] + AT_THE_TIME
        ]
        rows.sort(key=lambda row: (row["mock"], not row["is_candidate"], -row["snr"]))
        if not rows:
            names = [run] if run else runs.mock_flags(connection)
            missed = (dossier.of_missed_event(connection, name, met, choices) for name in names)
            return next(filter(None, missed), None) or met
    describe = dossier.of_candidate if rows[0]["is_candidate"] else dossier.of_trigger
    return describe(connection, rows[0], choices)


def _time_of(connection: sa.Connection, text: str) -> float:
    time = finder.sought_time(text)
    if time is None and text.isprintable():
        # Here any imported event may be named, not only one whose name holds a number.
        time = stored_time(connection, text) or named_time(text)
    if time is None or time.day or not finder.is_in_range(time):
        raise ShortlistError(
            f"No trigger or imported event is called {text[:40]!r}, and it is no time of day. Try "
            "SL190525_004548, bn190525032 or '2019-05-25 00:45:48'."
        )
    return time.met if time.is_stored else time.instant(text)


def save_figures(
    connection: sa.Connection,
    found: Dossier | None,
    choices: dict[str, Any],
    options: dict[str, Any],
) -> None:
    """Those of what was ``found``, or of the run if that is None."""
    from shortlist.webapp.figures import sections, vector

    if found is None:
        name = options["run"]
        groups = {key: make(connection, name, choices) for key, make in sections.OF_A_RUN.items()}
        mock = runs.mock_flags(connection)[name]
    elif subject := found.get("subject"):
        offered = [value for value, _, _ in found["choice"].sets]
        if choices.get("detectors", offered[0]) not in offered:
            raise ShortlistError(f"--detectors must be one of {', '.join(offered)}.")
        groups = {
            k: make(connection, subject, choices) for k, make in sections.OF_A_SUBJECT.items()
        }
        if found.get("place"):
            groups["background"] = sections.background(connection, subject.row)
        name, mock = subject.row["name"], subject.row["mock"]
    else:
        raise ShortlistError("No light curves are stored for this, so there is nothing to plot.")
    plots = {f"{key}/{slot}": p for key, group in groups.items() for slot, p in group.plots.items()}
    titles = [name, *[vector.MOCK_TITLE] * mock]
    if wanted := options["figure"]:
        if wanted not in plots:
            raise ShortlistError(
                f"There is no figure {wanted[:40]!r}. Choose from {', '.join(plots)}."
            )
        plots, titles = {wanted: plots[wanted]}, titles[1:]
    if not plots:
        raise ShortlistError(f"{name} has no figure.")
    form = Path(options["plot"]).suffix.lower()[1:]
    save([vector.render(plots, form, ". ".join(titles))], options["plot"])
