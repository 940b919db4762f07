"""The outcomes of matching a list of events, as a table."""

import csv
import io
from collections.abc import Sequence

from shortlist.catalog.crossmatch import Outcome
from shortlist.catalog.db.columns import Column
from shortlist.catalog.db.views import view
from shortlist.catalog.export.cells import spreadsheet_cell
from shortlist.search.data.times import met_to_utc


def outcomes_csv(outcomes: Sequence[Outcome]) -> bytes:
    """The outcomes as a table that is safe to open in a spreadsheet."""
    missed, matches = view("missed_events").by_name, view("matches").by_name
    columns: list[Column] = [
        *(missed[name] for name in ("event", "time_utc", "met", "ra", "dec", "run")),
        *(matches[name] for name in ("candidate", "snr", "rule", "time_offset", "separation")),
        *(matches[name] for name in ("credible_level", "chance_probability")),
        *(missed[name] for name in ("reason", "detail")),
        matches["positions_agree"],
    ]
    file = io.StringIO()
    writer = csv.writer(file)
    writer.writerow(column.name for column in columns)
    for outcome in outcomes:
        row = vars(outcome) | {"time_utc": None if outcome.met is None else met_to_utc(outcome.met)}
        writer.writerow(spreadsheet_cell(column, row[column.name]) for column in columns)
    return file.getvalue().encode()
