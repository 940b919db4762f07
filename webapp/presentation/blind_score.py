"""How a reviewer did on the slides and injections of a blind review."""

from collections import Counter
from collections.abc import Sequence

from shortlist.catalog.db.columns import REJECTING_LABELS
from shortlist.catalog.query.browse.rows import Row


def score_sentences(rows: Sequence[Row]) -> list[str]:
    """``rows`` are of ``triggers``, each with the reviewer's ``answer``."""
    slid, injected, real = (
        Counter(_gist(row["answer"]) for row in rows if row["kind"] == kind)
        for kind in ("slide", "injection", "search")
    )
    sentences = [
        f"Of {tally.total()} {what}, you called {tally['real']} real, rejected "
        f"{tally['rejected']} and were unsure of {tally['unsure']}."
        for what, tally in (
            ("from slides, which are noise", slid),
            ("injected bursts, which stand for real ones", injected),
            ("candidates, whose labels are in the log", real),
        )
        if tally
    ]
    if not (slid or injected):
        return [*sentences, "You judged no slide or injection, so there is nothing to score."]
    if slid["real"]:
        sentences.append(
            "Noise fooled you, so some of the candidates that you called real may be noise."
        )
    if min(slid.total(), injected.total()) < 20:
        sentences.append("So few decoys give only a rough measure.")
    return sentences


def _gist(label: str) -> str:
    return "rejected" if label in REJECTING_LABELS else label
