"""A trigger's numbers in plain words."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from shortlist.catalog.db.columns import POOR_FIT
from shortlist.catalog.ranking.run import NO_BACKGROUND
from shortlist.search.significance.assessment import EXTRAPOLATED, FEW_BACKGROUND, FEW_SIGNALS
from shortlist.webapp.presentation import formatting
from shortlist.webapp.presentation.detector_counts import detector_at_fault
from shortlist.webapp.presentation.subjects import Subject

BELIEFS = (
    (0.99, "Almost certainly a real transient."),
    (0.9, "Very probably a real transient."),
    (0.5, "More likely real than noise."),
    (0.1, "More likely noise than real."),
    (0.0, "Most probably noise."),
)
CLASSES = {
    "short": "looks like a short gamma-ray burst",
    "long": "looks like a long gamma-ray burst",
    "terrestrial": "looks like a flash from the Earth",
    "solar": "looks like a solar flare",
    "galactic": "looks like a soft Galactic burst or flare",
    "unclear": "looks like particles, a change of the background or something unknown",
}
VETO_SUSPECTS = {
    "contaminant": "A known detector artefact fits better than a burst",
    "single_detector": "Too little is left without one of the detectors",
    "timing_glitch": "The excess has the background's own spectrum",
    "particle": "All NaI detectors see the same, as with charged particles",
    "occultation": "The rate steps, as when a source rises or sets behind the Earth",
}
PASSES = {
    "slide": "This is background: a trigger in data whose detectors were shifted in time.",
    "simulation": "This is background: a trigger in simulated Poisson noise.",
    "injection": "This is a test: a trigger in data to which made-up bursts were added.",
}
JUDGED = {"real": "real", "noise": "noise", "artefact": "an artefact", "unsure": "uncertain"}
MISSED = {
    "outside live time": "That time was not searched",
    "behind the Earth": "The Earth hid its position",
    "vetoed": "It made a trigger, which failed a veto",
    "clustered": "Its trigger was taken for part of a louder one",
    "below threshold": "Nothing reached the threshold at its time",
    "position disagrees": "A candidate lies at its time, but elsewhere on the sky",
    "time too coarse": "Its time is known too poorly to match",
}
# How notes on p_astro begin in the rows of earlier versions.
_EARLIER_NOTES = {
    "louder than the background": EXTRAPOLATED,
    "few background events": FEW_BACKGROUND,
    "few signals": FEW_SIGNALS,
    "no slides or simulation": NO_BACKGROUND,
}


@dataclass(frozen=True)
class Verdict:
    headline: str
    reasons: list[str]
    cautions: list[str]


def plain_note(note: str | None) -> str:
    """A stored note on p_astro in whole sentences, whichever version wrote it."""
    if not note or note.endswith("."):
        return note or ""
    return " ".join(
        next(
            (words for start, words in _EARLIER_NOTES.items() if part.startswith(start)),
            f"{part[:1].upper()}{part[1:]}.",
        )
        for part in note.split("; ")
    )


def of_candidate(
    row: Mapping[str, Any],
    matches: Sequence[Mapping[str, Any]],
    log: Sequence[Mapping[str, Any]] = (),
) -> Verdict:
    """``matches`` and ``log`` are the candidate's rows of those views, the log's latest first."""
    p_astro, far = row["p_astro"], row["far_per_year"]
    reasons = []
    if p_astro is None:
        headline = "Its significance has not been measured."
        reasons.append(
            f"It passed the vetoes at SNR {row['snr']:.1f}, but it has not been ranked against "
            "a background; shortlist timeslides does that."
        )
    else:
        headline = next(words for least, words in BELIEFS if p_astro >= least)
    if far:
        wait = formatting.span(formatting.YEAR / far, digits=3 if row["far_is_limit"] else 2)
        reasons.append(
            f"No background event ranks as high: noise does this less than once in {wait}."
            if row["far_is_limit"]
            else f"Noise ranks as high about once in {wait}."
        )
    if row["class"]:
        subject = "It" if p_astro is not None and p_astro >= 0.5 else "If it is real, it"
        source = row["likely_source"] if row["class"] == "galactic" else None
        origin = f", probably from {source}" if source else ""
        reasons.append(f"{subject} {CLASSES[row['class']]}{origin}.")

    events = list(
        dict.fromkeys(match["event"] for match in matches if match["positions_agree"] is not False)
    )
    if events:
        more = f" and {len(events) - 3} more" if len(events) > 3 else ""
        reasons.append(f"It is known: it matches {', '.join(events[:3])}{more}.")
    elif row["known"] is not None:
        reasons.append("It is new: no imported catalog lists it.")
    else:
        reasons.append("It has not been matched with any catalog, so it may be a known event.")
    reasons += [
        f"{match['event']} is at its time but {match['separation']:.0f}° away, outside its sky "
        "map: the positions disagree."
        for match in matches
        if match["event"] not in events
    ][:3]
    return Verdict(headline, reasons + _judged(log), _cautions(row))


def _judged(log: Sequence[Mapping[str, Any]]) -> list[str]:
    labelled = [entry for entry in log if entry["label"]]
    sentences = [f"{e['author']} judged it {JUDGED[e['label']]}." for e in labelled[:1]]
    last_of_each = {entry["author"]: entry["label"] for entry in reversed(labelled)}
    sentences += ["Its reviewers disagree."] * (len(set(last_of_each.values())) > 1)
    classed = [entry for entry in log if entry["class"]]
    return sentences + [f"{e['author']} classed it as {e['class']}." for e in classed[:1]]


def of_missed_event(event: Mapping[str, Any], subject: Subject | None) -> Verdict:
    """For a row of ``missed_events``, with the run's glimpse of it if it has one."""
    detail = f": {event['detail'].replace('_', ' ')}" if event["reason"] == "vetoed" else ""
    detail = detail or (f" ({event['detail']})" if event["detail"] else "")
    reasons = [f"{MISSED[event['reason']]}{detail}."]
    if subject and subject.has_box:
        row = subject.row
        offset = formatting.typeset(f"{row['met'] - event['met']:+.2f}")
        reasons.append(
            f"The loudest box within 3 s has SNR {row['snr']:.1f}. It lasts "
            f"{formatting.span(row['duration'])}, at {offset} s."
        )
    elif subject:
        reasons.append("No box within 3 s reaches SNR 3.")
    cautions = ["In any 6 s, noise alone gives a box of about SNR 5."] if subject else []
    return Verdict("The search did not recover it.", reasons, cautions)


def of_trigger(row: Mapping[str, Any]) -> Verdict:
    """For a trigger that is no candidate."""
    reasons = [PASSES[row["kind"]]] if row["kind"] in PASSES else []
    if test := row["vetoed_by"]:
        reasons.append(f"It failed the {test.replace('_', ' ')} test. {VETO_SUSPECTS[test]}.")
        if detector := detector_at_fault(row):
            reasons.append(f"The detector at fault is {detector}.")
    elif row["clustered_into"]:
        reasons.append(
            f"It passed the vetoes, but {row['clustered_into']} is louder and looks alike."
        )
    return Verdict("Not a candidate.", reasons, _cautions(row))


def _cautions(row: Mapping[str, Any]) -> list[str]:
    cautions = []
    if row["p_astro_note"]:
        cautions.append(plain_note(row["p_astro_note"]))
    if row["group_leader"] not in (None, row["name"]):
        cautions.append(f"It belongs to the same event as {row['group_leader']}.")
    if row["saturated"]:
        cautions.append("It is so bright that pile-up or lost telemetry distorts its numbers.")
    for column, what in (("fit_quality", "its box"), ("total_fit_quality", "its whole emission")):
        if row[column] is not None and row[column] < POOR_FIT:
            cautions.append(f"The spectrum fits {what} poorly, so that fit's errors are too small.")
    if row["no_position"]:
        cautions.append(f"It has no position: {row['no_position'].rstrip('.')}.")
    return cautions
