"""One outside event and the data around it in; candidates, their ranks and upper limits out."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from shortlist.search.config import Config
from shortlist.search.data.attitude import Pointing
from shortlist.search.data.detectors import to_mask
from shortlist.search.data.intervals import Intervals
from shortlist.search.data.segment import Segment
from shortlist.search.followup import availability, coincidence, displays, off_source
from shortlist.search.followup.fluxes import Photometer
from shortlist.search.followup.limits import SHAPE, piece_limits, summarise_limits
from shortlist.search.followup.on_source import (
    WindowPart,
    describe_peak,
    judge_window,
    window_parts,
)
from shortlist.search.followup.records import (
    FluxCurve,
    FollowupCandidate,
    FollowupResult,
    OutsideEvent,
    Rank,
    SearchWindow,
    SkyState,
)
from shortlist.search.followup.regions import samples, whole_sky
from shortlist.search.followup.sightlines import Piece, cut_into_pieces, is_visible
from shortlist.search.templates.bank import Bank, load_bank
from shortlist.search.threads import one_thread

LEAST_VISIBLE = 0.01  # of the probability; with less, the event counts as behind the Earth
NO_ATTITUDE = (
    "no attitude file covers it yet; the day's poshist file can reach the archive after its events"
)


@one_thread()
def follow_up(
    segment: Segment,
    event: OutsideEvent,
    window: SearchWindow,
    config: Config,
    bank: Bank | None = None,
) -> FollowupResult:
    """Search a cleaned segment around the event's time, or say why that cannot be done."""
    assert event.met is not None
    result, pieces = open_window(segment, event, window, config)
    if result.state != "complete":
        return result
    assert segment.attitude is not None
    span, bank = window.around(event.met), bank or load_bank(config.bank)
    parts, layout = window_parts(segment, event.met, pieces, config, bank)
    passed, vetoed = judge_window(parts, layout, config)
    found = [describe_peak(each, parts, segment.attitude, event.skymap, config) for each in passed]

    seconds = sum(piece.live.total for piece in pieces)
    bright = off_source.bright_time(segment, config, bank)
    windows = off_source.noise_windows(segment, span, bright, layout, config, bank)
    blind = {k: level for k, c in enumerate(found) if (level := _blind_level(c, event)) is not None}
    ranks, noise = off_source.rank_levels(
        [*(candidate.log_bayes for candidate in found), *blind.values()],
        windows,
        off_source.most_windows(window.off_source, seconds),
        config,
    )
    del windows
    blind_ranks = dict(zip(blind, ranks[len(found) :], strict=True))
    candidates = tuple(
        _with_joint_rate(replace(each, rank=ranks[k]), blind_ranks.get(k), event, seconds)
        for k, each in enumerate(found)
    )
    curves = displays.empty_curves(event.met, span, found[0] if found else None)
    maps = measure_fluxes(parts, curves)
    return replace(
        result,
        detectors=to_mask(d for part in parts for d in part.context.block.detectors),
        candidates=candidates,
        vetoed=tuple(vetoed),
        limits=summarise_limits(maps, pieces, event.distance),
        limit_maps=maps,
        curves=tuple(curves),
        grid=displays.significance_grid(parts, span),
        off_source=replace(noise, bright_events=len(bright - Intervals([span]).pad(60))),
    )


def open_window(
    segment: Segment, event: OutsideEvent, window: SearchWindow, config: Config
) -> tuple[FollowupResult, list[Piece]]:
    """The state that the data allow and, if that is complete, the pieces to search."""
    assert event.met is not None
    met, span, attitude = event.met, window.around(event.met), segment.attitude
    skymap, pointing = event.skymap or whole_sky(), attitude.at(met) if attitude else None
    result = FollowupResult(
        "no data", mock=segment.mock, sky=_sky_state(pointing) if pointing else None
    )
    live = availability.live_in(segment, span, config.data)
    if not availability.can_search(live, met, span, config.data):
        moment = Intervals([(met - 0.01, met + 0.01)])
        reason, is_waiting = availability.explain_gap(segment, moment, config.data)
        result = replace(result, reason=reason, is_waiting=is_waiting)
        if pointing is None:
            return result, []
        vectors, masses = samples(skymap)
        result = replace(result, visible=min(float(masses @ is_visible(vectors, pointing)), 1.0))
        whole = Intervals([span]) & attitude.covered if attitude else Intervals()
        if is_waiting and attitude and not _in_view(cut_into_pieces(whole, met, attitude, skymap)):
            return _occulted(result), []  # no events could change that
        return result, []
    if attitude is None or not availability.can_search(
        live := live & attitude.covered, met, span, config.data
    ):
        return replace(result, state="no attitude", reason=NO_ATTITUDE, is_waiting=True), []

    pieces = cut_into_pieces(live, met, attitude, skymap)
    visible = min(sum(piece.visible * piece.live.total for piece in pieces) / live.total, 1.0)
    result = replace(result, visible=visible, sky=result.sky or _sky_state(pieces[0].pointing))
    if not (pieces := _in_view(pieces)):
        return _occulted(result), []
    lacking, is_waiting = availability.missing_part(segment, live, span, met, config.data)
    result = replace(result, state="complete", reason=lacking, is_waiting=is_waiting)
    return replace(result, livetime=live.total), pieces


def measure_fluxes(parts: Sequence[WindowPart], curves: Sequence[FluxCurve] = ()) -> np.ndarray:
    """The maps of upper limits, each the greatest over the window. Also fills in ``curves``."""
    maps = np.full(SHAPE, np.nan, np.float32)
    for part in parts:
        photometer = Photometer(part.context, part.piece.pointing)
        maps = np.fmax(maps, piece_limits(photometer, part.piece, part.live))
        displays.fill_curves(curves, part, photometer)
    return maps


def _in_view(pieces: list[Piece]) -> list[Piece]:
    return [piece for piece in pieces if piece.visible >= LEAST_VISIBLE]


def _occulted(result: FollowupResult) -> FollowupResult:
    reason = f"over {1 - LEAST_VISIBLE:.0%} of its probability lay behind the Earth"
    return replace(result, state="occulted", reason=reason, is_waiting=False)


def _sky_state(pointing: Pointing) -> SkyState:
    return SkyState(*pointing.earth_radec, pointing.earth_radius, *pointing.sun_radec)


def _is_coincident(candidate: FollowupCandidate, event: OutsideEvent) -> bool:
    """Whether its start or its centre has a delay that RAVEN allows a merger's burst."""
    assert event.met is not None
    least, most = coincidence.COINCIDENT_DELAYS
    delays = (candidate.emission_start - event.met, candidate.met - event.met)
    return not event.is_gravitational_wave or any(least <= delay <= most for delay in delays)


def _blind_level(candidate: FollowupCandidate, event: OutsideEvent) -> float | None:
    """The ``log_bayes`` that it would have without the outside event, if a joint rate needs it.

    The map multiplies the Bayes factor by the overlap, and RAVEN divides by it again. Noise
    reaches a given Bayes factor about as often under any map, so the same windows can rank this.
    """
    shared = 1.0 if event.skymap is None else candidate.overlap
    if event.far and shared and _is_coincident(candidate, event):
        return candidate.log_bayes - candidate.log_delay - math.log(shared)
    return None


def _with_joint_rate(
    candidate: FollowupCandidate, blind: Rank | None, event: OutsideEvent, livetime: float
) -> FollowupCandidate:
    least, most = coincidence.COINCIDENT_DELAYS
    if event.far is None:
        return candidate
    if not _is_coincident(candidate, event):
        return replace(
            candidate, joint_note=f"it is not within {least:+g} to {most:+g} s of the merger"
        )
    if blind is None:
        return replace(candidate, joint_note="it has no overlap, or no rank")
    far = coincidence.rate_of(blind.p_value, livetime)
    width = most - least if event.is_gravitational_wave else livetime
    joint = coincidence.joint_rate(width, event.far, far, candidate.overlap or 1.0)
    if joint is None:
        which = "the event's" if event.far > coincidence.OUTSIDE_THRESHOLD else "its own"
        return replace(candidate, joint_note=f"{which} rate is above RAVEN's threshold")
    return replace(candidate, far=far, joint_far=joint, joint_is_limit=blind.is_limit)
