"""The file of ``--exclude``: a list of intervals, or a list of solar flares as it is published."""

import logging
from pathlib import Path

from shortlist.catalog.importing.reader import lists_flares, read_file
from shortlist.catalog.importing.records import Reading
from shortlist.catalog.query.imported import AROUND_FLARE
from shortlist.search.data.exclusions import LARGEST_FILE, read_intervals
from shortlist.search.data.livetime import EXCLUDED
from shortlist.search.data.time_text import NameLookup
from shortlist.search.errors import ShortlistError
from shortlist.search.records import Loss

log = logging.getLogger(__name__)


def read_exclusions(path: str | Path, lookup: NameLookup | None = None) -> tuple[Loss, ...]:
    """The intervals that are not to be searched. ``lookup`` finds the stored time of a name."""
    return _flare_losses(read_file(path)) if _holds_flares(path) else read_intervals(path, lookup)


def _holds_flares(path: str | Path) -> bool:
    try:
        with Path(path).open("rb") as file:
            return lists_flares(file.read(LARGEST_FILE + 1), LARGEST_FILE)
    except OSError:
        return False  # the reader of intervals says what is wrong


def _flare_losses(reading: Reading) -> tuple[Loss, ...]:
    for problem in reading.skipped:
        if not problem.is_repeat:
            raise ShortlistError(f"{reading.source}, {problem}; correct or remove it")
    losses, unbounded = [], 0
    for event in reading.events:
        if event.met is None:
            raise ShortlistError(f"{reading.source}: the flare {event.name[:60]!r} has no time")
        start, stop = event.start_met, event.stop_met
        if start is None or stop is None:
            start, stop = event.met - AROUND_FLARE[0], event.met + AROUND_FLARE[1]
            unbounded += 1
        losses.append(Loss(start, stop, f"{EXCLUDED}: solar flare"))
    if unbounded:
        log.warning(
            "%s: %d flares have no usable start and end, and take %g s before and %g s after "
            "their time.",
            *(reading.source, unbounded, *AROUND_FLARE),
        )
    return tuple(losses)
