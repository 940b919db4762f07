"""One follow-up as it is asked."""

import hashlib
import json
from dataclasses import asdict, dataclass

from shortlist.catalog.version import science_digest
from shortlist.search.config import Config
from shortlist.search.followup.records import OutsideEvent, SearchWindow


@dataclass(frozen=True)
class Question:
    name: str
    event: OutsideEvent
    window: SearchWindow = SearchWindow()
    config: Config = Config()
    paths: tuple[str, ...] = ()  # absolute; none for the archive
    sky_from: str | None = None
    catalog: str | None = None
    is_distance_given: bool = False  # by the user, so that a new map does not replace it

    def digest(self) -> str:
        """Text that changes with all but the files that could change the answer."""
        event = vars(self.event) | {"skymap": None}
        stated = [event, asdict(self.window), self.config.to_dict(), self.catalog, science_digest()]
        digest = hashlib.sha256(json.dumps(stated, sort_keys=True).encode())
        if self.event.skymap and self.event.ra is None:
            digest.update(self.event.skymap.uniq.tobytes() + self.event.skymap.density.tobytes())
        return digest.hexdigest()[:32]
