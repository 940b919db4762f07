"""Tell an outage of the archive from a fault of one file, and wait for the outage to end."""

import logging
import time
from collections import Counter
from collections.abc import Callable, Sequence

from shortlist.search import retrying
from shortlist.search.data.archive.client import Archive, ArchiveUnavailable, went_unanswered
from shortlist.search.data.archive.source import is_remote
from shortlist.search.records import InputFile

log = logging.getLogger(__name__)

DEFAULT_PATIENCE = 6 * 3600.0  # s for which one outage is waited out
FIRST_WAIT, LONGEST_WAIT = 2.0, 60.0  # s between two looks at an archive that is down
MOST_REPEATS = 3  # of one piece of work whose downloads failed


class ArchiveDown(ArchiveUnavailable):
    """The whole archive fails, so that going on would only record hour after hour as lost."""

    def __init__(self, cause: str) -> None:
        super().__init__(
            f"The archive is not answering: {cause}. What was stored is kept. Run the same command "
            "later, or name a mirror in SHORTLIST_ARCHIVE_URL."
        )


class OutageWatch:
    """One command's view of the archive.

    It waits only for an archive from which the command has had a file. One that fails from the
    start is reported at once, while the user is still there to see it.
    """

    def __init__(self, patience: float = 0.0) -> None:
        self.on_wait: Callable[[str | None], None] = lambda reason: None  # None: it has ended
        self._patience = patience  # s
        self._archive = Archive("", retries=0, timeout=20.0)
        self._sound_file: str | None = None  # the URL of the latest that was read
        self._repeats: Counter[int] = Counter()

    def must_repeat(self, index: int, inputs: Sequence[InputFile]) -> bool:
        """Whether the work ``index`` lost ``inputs`` that the archive would now serve.

        During an outage this waits for its end.

        Raises:
            ArchiveDown: if the outage outlasts the patience.
        """
        remote = [file for file in inputs if is_remote(file)]
        for file in remote:
            if not file.error:
                self._sound_file = file.location
        withheld = [file for file in remote if file.error and went_unanswered(file.error)]
        if not withheld:
            return False
        urls = list(dict.fromkeys([withheld[0].location, withheld[-1].location]))

        def is_served() -> bool:
            return any(map(self._archive.answers_for, urls))

        def is_up() -> bool:
            return self._sound_file is not None and self._archive.answers_for(self._sound_file)

        if not is_served():
            if not is_up():
                cause = f"{withheld[0].location}: {withheld[0].error}"
                self.wait_until(lambda: is_served() or is_up(), cause)
            elif not is_served():  # asked again, since an outage may have ended just now
                return False
        self._repeats[index] += 1
        return self._repeats[index] <= MOST_REPEATS

    def wait_until(self, is_back: Callable[[], bool], cause: str) -> None:
        """Return when ``is_back()``, or raise `ArchiveDown`. ``cause`` is the last failure."""
        if self._sound_file is None or not self._patience:
            raise ArchiveDown(cause)
        hours = f"{self._patience / 3600:.3g} h"
        log.warning("The archive is not answering: %s. Waiting for up to %s.", cause, hours)
        self.on_wait(f"the archive is not answering ({cause})")
        began, slept, wait = time.monotonic(), 0.0, FIRST_WAIT
        while max(slept, time.monotonic() - began) < self._patience:
            retrying.sleep(min(wait, self._patience))
            slept, wait = slept + wait, min(2 * wait, LONGEST_WAIT)
            if is_back():
                log.info("The archive answers again.")
                self.on_wait(None)
                return
        raise ArchiveDown(f"{cause}, and no better after {hours}")
