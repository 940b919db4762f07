"""A follow-up that is stored without a search."""

from shortlist.catalog.followup import store
from shortlist.catalog.followup.record import Question
from shortlist.search.followup.records import (
    FollowupCandidate,
    FollowupResult,
    OutsideEvent,
    Rank,
    UpperLimit,
)


def store_followup(engine, name, met):
    """One peak with p = 0.4, and two limits."""
    rank = Rank(0.4, False, 20, 50, 42)
    result = FollowupResult(
        "complete",
        visible=0.75,
        livetime=60.0,
        detectors=2**14 - 1,
        candidates=(FollowupCandidate(met + 1, 0.1, met + 0.95, met + 1.05, 3.9, -2.0, rank=rank),),
        limits=(
            UpperLimit("normal", 0.128, 5e-7, 6e-7, None),
            UpperLimit("normal", 1.024, 1.5e-7, 2e-7, 4e48),
        ),
    )
    store.save(engine, Question(name, OutsideEvent(met)), result, None)
