"""All the work on one follow-up, from its files on. It can be sent to a worker."""

from __future__ import annotations

from dataclasses import dataclass, replace

from shortlist.search.config import Config
from shortlist.search.data.archive.source import ListedSource
from shortlist.search.data.loading import forget_files
from shortlist.search.data.quality import clean
from shortlist.search.data.times import HOUR, segment_index
from shortlist.search.detect.event_block import REACH
from shortlist.search.followup.analysis import follow_up
from shortlist.search.followup.records import FollowupResult, OutsideEvent, SearchWindow
from shortlist.search.memory import release_memory
from shortlist.search.threads import one_thread


@dataclass(frozen=True)
class FollowupJob:
    event: OutsideEvent
    window: SearchWindow
    config: Config
    source: ListedSource  # the files that touch `needed_time`

    @one_thread()
    def __call__(self) -> FollowupResult:
        assert self.event.met is not None
        release_memory()
        start, stop = needed_time(self.event.met, self.window)
        hour, middle = segment_index(start), (start + stop) / 2
        span = None if hour == segment_index(stop) else (middle - HOUR / 2, middle + HOUR / 2)
        try:
            raw, inputs = replace(self.source, span=span).load(hour, self.config.data)
        finally:
            forget_files()
        segment = clean(raw, self.config.data, consume=True)
        del raw
        return replace(follow_up(segment, self.event, self.window, self.config), inputs=inputs)


def needed_time(met: float, window: SearchWindow) -> tuple[float, float]:
    """The window with its background. What else the files of that time hold is off-source."""
    start, stop = window.around(met)
    return start - REACH, stop + REACH
