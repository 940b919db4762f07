"""What a user asks of `search` and of the machines."""

from dataclasses import dataclass

from shortlist.catalog.runs.gaps import GapChoices
from shortlist.search.config import Config
from shortlist.search.data.archive.cache import Cache
from shortlist.search.data.archive.client import Archive
from shortlist.search.data.archive.outages import DEFAULT_PATIENCE
from shortlist.search.records import Loss

DEFAULT_SLIDES = 10


@dataclass(frozen=True)
class Recheck:
    """Which stored hours a command looks at again."""

    since: int | None = None  # the first segment; None for all
    retry_lost: bool = True  # also search a lost hour whose files have not changed


@dataclass(frozen=True)
class Request:
    """None stands for what the run already has or, for a new run, the default."""

    name: str
    paths: tuple[str, ...] = ()
    trigger: str | None = None
    start: float | None = None  # MET
    stop: float | None = None
    config: Config | None = None
    seed: int | None = None
    excluded: tuple[Loss, ...] | None = None
    slides: int | None = None
    simulations: int | None = None
    injections: int | None = None  # in each hour
    gaps: GapChoices = GapChoices()
    recheck: Recheck = Recheck()


@dataclass(frozen=True)
class Resources:
    """How the work is done. Nothing here is frozen with a run."""

    workers: int = 1
    scheduler: str | None = None
    cache: Cache = Cache()
    retries: int = Archive.retries
    any_version: bool = False  # go on with a run that other search code began
    patience: float = DEFAULT_PATIENCE  # s for which an outage of the archive is waited out
