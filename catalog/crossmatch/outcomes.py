"""What became of each event in one run: the candidates that it matches, or why there is none."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from sqlalchemy import Connection, RowMapping

from shortlist.catalog.crossmatch import nearby
from shortlist.catalog.crossmatch.nearby import RunSpan
from shortlist.catalog.crossmatch.pairs import (
    RULES,
    EventTimes,
    Rules,
    chance_probability,
    match_boxes,
)
from shortlist.catalog.query.imported import COARSEST
from shortlist.search.data.attitude import unit_vectors
from shortlist.search.data.intervals import Intervals
from shortlist.search.localize.healpix import credible_level
from shortlist.search.templates.sphere import angle_between

DISAGREES = "position disagrees"
_POINTLIKE = 0.5  # deg: with a larger error, an event's credible level says little
# Positions disagree if the event is outside this much of the map, and also further from its peak
# than GBM's systematic errors reach, by twice the event's own error.
_DISAGREEING_LEVEL, _WORST_SYSTEMATIC = 0.999, 35.0
_UNSTATED_ERROR = 5.0  # deg, of a position that is not precise
_WITHOUT_DIRECTION = ("TGF", "LOCLPAR", "DISTPAR", "UNRELOC", "UNCERT")  # GBM's types


@dataclass(frozen=True)
class Target:
    """An event with a time. The fields are those of the view ``catalog_events``."""

    name: str
    met: float
    time_precision: float
    ra: float | None = None
    dec: float | None = None
    error_radius: float | None = None
    type: str | None = None
    covers_from: float | None = None
    covers_to: float | None = None
    precise: bool = False


@dataclass(frozen=True)
class Outcome:
    """An event with one candidate that it matches, or with the reason that it matches none.

    It has both if every candidate at its time lies elsewhere on the sky.
    """

    event: str
    met: float | None
    ra: float | None
    dec: float | None
    run: str | None = None
    candidate: str | None = None
    candidate_met: float | None = None
    snr: float | None = None
    rule: str | None = None
    time_offset: float | None = None
    separation: float | None = None
    credible_level: float | None = None
    chance_probability: float | None = None
    reason: str | None = None
    detail: str | None = None
    positions_agree: bool | None = None


def match_targets(
    connection: Connection, run: RunSpan, targets: Sequence[Target], rules: Rules
) -> dict[int, list[Outcome]]:
    """The outcomes, by position, of the targets that match a candidate or lie in the run's span."""
    near = _triggers_matching(connection, run, targets, rules.window)
    snrs = [t["snr"] for found in near.values() for t, _ in found if t["is_candidate"]]
    as_loud = nearby.count_as_loud(connection, run.name, snrs)
    spanned = run.span.contains([target.met for target in targets])
    outcomes, unseen = {}, []
    for place, target in enumerate(targets):
        blank = Outcome(target.name, target.met, target.ra, target.dec, run.name)
        paired = [
            _pair(connection, run, target, blank, trigger, rule, as_loud[trigger["snr"]])
            for trigger, rule in near.get(place, ())
            if trigger["is_candidate"]
        ]
        if matched := [pair for pair in paired if _within_rules(pair, target, rules)]:
            if all(pair.positions_agree is False for pair in matched):
                matched = [replace(pair, reason=DISAGREES) for pair in matched]
            outcomes[place] = matched
        elif spanned[place]:
            reason, detail = _rejection(target, paired, [t for t, _ in near.get(place, ())])
            outcomes[place] = [replace(blank, reason=reason, detail=detail)]
            if reason is None:
                unseen.append(place)
    times = [targets[place].met for place in unseen]
    coverage = nearby.coverage_at(connection, run.name, times)
    losses = nearby.losses_at(connection, run.name, times)
    for at, place in enumerate(unseen):
        reason, detail = _why_unseen(targets[place], coverage.get(at), losses.get(at))
        outcomes[place] = [replace(outcomes[place][0], reason=reason, detail=detail)]
    return outcomes


def _triggers_matching(
    connection: Connection, run: RunSpan, targets: Sequence[Target], window: float
) -> dict[int, list[tuple[RowMapping, str]]]:
    """For each target, the triggers that match it in time, the loudest first, and by which rule."""
    moments = EventTimes(
        *(
            np.array([getattr(target, name) for target in targets], dtype=float)
            for name in ("met", "time_precision", "covers_from", "covers_to")
        )
    )
    reach = np.column_stack(moments.reach(window))[moments.precision <= COARSEST]
    triggers = nearby.triggers_near(connection, run.name, Intervals(reach) & run.span.pad(3600))
    pairs = zip(*match_boxes(nearby.boxes_of(triggers), moments, window), strict=True)
    near = defaultdict(list)
    for i, j, rule in sorted(pairs, key=lambda pair: -triggers[pair[0]]["snr"]):
        near[int(j)].append((triggers[i], RULES[rule]))
    return near


def _pair(
    connection: Connection,
    run: RunSpan,
    target: Target,
    blank: Outcome,
    trigger: RowMapping,
    rule: str,
    as_loud: int,
) -> Outcome:
    offset = trigger["met"] - target.met
    separation = level = None
    if target.ra is not None and target.dec is not None and trigger["ra"] is not None:
        separation = _separation(target.ra, target.dec, trigger["ra"], trigger["dec"])
        if skymap := nearby.skymap_of(connection, run.name, trigger["name"], trigger["met"]):
            level = credible_level(skymap, target.ra, target.dec)
    return replace(
        blank,
        candidate=trigger["name"],
        candidate_met=trigger["met"],
        snr=trigger["snr"],
        rule=rule,
        time_offset=round(offset, 6),
        separation=separation,
        credible_level=level,
        positions_agree=_positions_agree(target, separation, level),
        chance_probability=chance_probability(
            offset, trigger["duration"], target.time_precision, as_loud, run.livetime
        ),
    )


def _separation(ra: float, dec: float, other_ra: float, other_dec: float) -> float:
    return float(angle_between(unit_vectors(ra, dec), unit_vectors(other_ra, other_dec)))


def _positions_agree(target: Target, separation: float | None, level: float | None) -> bool | None:
    """None without a map, or where the catalog's position is not that of a source."""
    if separation is None or level is None or (target.type or "").upper() in _WITHOUT_DIRECTION:
        return None
    error = target.error_radius
    if error is None:
        error = 0.0 if target.precise else _UNSTATED_ERROR
    return level < _DISAGREEING_LEVEL or separation <= _WORST_SYSTEMATIC + 2 * error


def _within_rules(pair: Outcome, target: Target, rules: Rules) -> bool:
    """Whether the user's own limits on positions hold. An unknown position breaks none."""
    error = target.error_radius or 0.0
    too_far = rules.max_separation is not None and (
        (pair.separation or 0.0) - error > rules.max_separation
    )
    too_unlikely = rules.max_level is not None and (pair.credible_level or 0.0) > rules.max_level
    return not too_far and not (too_unlikely and error <= _POINTLIKE)


def _rejection(
    target: Target, paired: list[Outcome], triggers: list[RowMapping]
) -> tuple[str | None, str | None]:
    """Why the triggers at an event's time, if there are any, do not make a match."""
    if target.time_precision > COARSEST:
        return "time too coarse", f"known to {target.time_precision:g} s"
    if paired:
        return DISAGREES, paired[0].candidate
    # A trigger that passed is the likelier trace of the event than a louder spike beside it.
    if passed := [trigger for trigger in triggers if trigger["vetoed_by"] is None]:
        return "clustered", passed[0]["clustered_into"]
    return ("vetoed", triggers[0]["vetoed_by"]) if triggers else (None, None)


def _why_unseen(
    target: Target, live: RowMapping | None, loss: RowMapping | None
) -> tuple[str, str | None]:
    if live is None:
        return "outside live time", loss["reason"] if loss else "no data"
    # A terrestrial flash comes from the Earth's disk, which does not hide it.
    celestial = (target.type or "").upper() != "TGF"
    if celestial and target.ra is not None and target.dec is not None and live["earth_radius"]:
        from_centre = _separation(target.ra, target.dec, live["earth_ra"], live["earth_dec"])
        if (depth := live["earth_radius"] - from_centre) > 0:
            doubt = ", less than its error" if depth < (target.error_radius or 0) else ""
            return "behind the Earth", f"{depth:.1f} deg inside the limb{doubt}"
    return "below threshold", None
