"""Downloads that run while the search does."""

import queue
import threading
from collections.abc import Iterable

from shortlist.search.data.archive.cache import Cache
from shortlist.search.data.archive.client import Archive, ArchiveUnavailable
from shortlist.search.errors import ShortlistError
from shortlist.search.records import InputFile

TYPICAL_SIZE = 25_000_000  # bytes, for a file whose listing gave none


def prefetch(cache: Cache, archive: Archive, files: Iterable[InputFile]) -> None:
    """Start downloading files into the cache, in order, and return at once.

    It stops at a quarter of the cache, so that one does not evict another before it is read.
    A failure is left for the reader of that file to meet and report. An archive that does not
    answer is asked for no more.
    """
    wanted: queue.SimpleQueue[str] = queue.SimpleQueue()
    room = cache.limit // 4
    for file in files:
        room -= file.size or TYPICAL_SIZE
        if room >= 0 and not cache.path(file.location).exists():
            wanted.put(file.location)

    def work() -> None:
        while True:
            try:
                cache.fetch(archive, wanted.get_nowait())
            except (queue.Empty, ArchiveUnavailable):
                return
            except ShortlistError:
                continue

    # Daemons, unlike a pool's threads, do not hold up Ctrl-C.
    for _ in range(min(cache.connections, wanted.qsize())):
        threading.Thread(target=work, name="prefetch", daemon=True).start()
