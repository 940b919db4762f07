"""Hours done, rate and time left, on standard error."""

import logging
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager

log = logging.getLogger(__name__)

LOG_INTERVAL = 30.0  # s between the lines of a log file


def duration_text(seconds: float) -> str:
    """A length of time in the unit that suits it."""
    for unit, length, limit in (("s", 1, 120), ("min", 60, 7200), ("h", 3600, 172_800)):
        if seconds < limit:
            return f"{seconds / length:.{int(unit != 's')}f} {unit}"
    return f"{seconds / 86_400:.1f} days"


def progress_text(done: int, total: int, elapsed: float, things: str = "hours") -> str:
    text = f"{done:,} of {total:,} {things}"
    if done and elapsed > 0:
        text += f", {done / elapsed * 3600:,.0f} per hour"
    if 0 < done < total:
        text += f", {duration_text(elapsed / done * (total - done))} left"
    return text


@contextmanager
def progress(
    total: int, things: str = "hours", quiet: bool = False
) -> Iterator[Callable[[], None]]:
    """A function to call for each that is finished. It moves a bar on a terminal, or else logs."""
    if quiet:
        yield lambda: None
        return
    began = logged = time.monotonic()
    done = 0

    def advance() -> None:
        nonlocal done
        done += 1
        show(progress_text(done, total, time.monotonic() - began, things))

    if not (sys.stderr.isatty() and log.isEnabledFor(logging.INFO)):

        def show(text: str) -> None:
            nonlocal logged
            if done in (1, total) or time.monotonic() - logged > LOG_INTERVAL:
                logged = time.monotonic()
                log.info("%s", text)

        yield advance
        return

    from rich.console import Console
    from rich.progress import BarColumn, Progress, SpinnerColumn, TimeElapsedColumn

    columns = (SpinnerColumn(), BarColumn(), "{task.description}", TimeElapsedColumn())
    with Progress(*columns, console=Console(stderr=True), refresh_per_second=2) as bar:
        row = bar.add_task(progress_text(0, total, 0, things), total=total)

        def show(text: str) -> None:
            bar.update(row, completed=done, description=text)

        yield advance
