"""Decide what a mock data set holds, and when."""

from __future__ import annotations

import logging
from collections.abc import Mapping, Sequence

import numpy as np

from search.data.detectors import N_DETECTORS
from search.data.mock.artefacts import artefact, sun_is_up
from search.data.mock.background import true_rates
from search.data.mock.bursts import burst
from search.data.mock.faults import FAULTS, draw_fault
from search.data.mock.orbit import mock_attitude
from search.data.mock.transients import Scene, Transient, Truth
from search.data.typical import typical_edges
from search.errors import ShortlistError

log = logging.getLogger(__name__)

# Distances in s. Between events, 120 keeps each out of the other's background, and over 30 keeps
# them from being clustered. From the ends of the data, 20 clears the edge cut.
_WIDE, _CLUSTERED, _CLOSEST = 120.0, 35.0, 4.0
_FAR_FROM_ENDS, _NEAREST_TO_ENDS = 60.0, 20.0


def plan_events(
    span: tuple[float, float],
    seed: int,
    counts: Mapping[str, int],
    detectors: Sequence[int],
    snr: tuple[float, float],
    burst_times: Sequence[float] = (),
) -> tuple[list[Transient], list[Truth]]:
    """The transients and the faults: ``counts`` of each kind, and a burst at each time given."""
    rng = np.random.default_rng([seed, 2])
    times = rng.permutation(_spread(rng, *span, sum(counts.values())))
    scenes = [_scene(met, seed, detectors) for met in times.tolist()]
    # Flares choose first, since only they need the Sun.
    kinds = ["flare"] * counts.get("flare", 0)
    if kinds:
        scenes.sort(key=lambda scene: not sun_is_up(scene))
        if not sun_is_up(scenes[len(kinds) - 1]):
            raise ShortlistError(
                "the Earth hides the Sun at too many of the times drawn; ask for fewer flares, or "
                "change the start or the seed"
            )
        scenes[len(kinds) :] = sorted(scenes[len(kinds) :], key=lambda _: rng.random())
    kinds += [kind for kind in sorted(counts) if kind != "flare" for _ in range(counts[kind])]
    kinds += ["burst"] * len(burst_times)
    scenes += [_scene(met, seed, detectors) for met in burst_times]

    transients, faults = [], []
    for kind, scene in zip(kinds, scenes, strict=True):
        strength = float(np.exp(rng.uniform(*np.log(snr))))
        if kind == "burst":
            shape = "pulse" if rng.random() < 0.5 else "box"
            transients.append(burst(scene, rng, snr=strength, shape=shape))
        elif kind in FAULTS:
            faults.append(draw_fault(kind, scene.met, list(detectors), rng))
        else:
            transients.append(artefact(kind, scene, rng, strength))
    return transients, faults


def _spread(rng: np.random.Generator, start: float, stop: float, count: int) -> np.ndarray:
    """Random times, as far from each other and from the ends as there is room for."""
    if count == 0:
        return np.empty(0)
    needed = 2 * _NEAREST_TO_ENDS + (count - 1) * _CLOSEST
    if stop - start < needed:
        raise ShortlistError(
            f"{stop - start:g} s are too short for {count} mock event(s), which need {needed:g} s; "
            "ask for more seconds or fewer events"
        )
    spare = stop - start - (count - 1) * _CLUSTERED
    margin = float(np.clip(spare / 4, _NEAREST_TO_ENDS, _FAR_FROM_ENDS))
    room = stop - start - 2 * margin
    spacing = min(_WIDE, max(room / count, _CLUSTERED), room / max(count - 1, 1))
    if count > 1 and spacing < _CLUSTERED:
        log.warning("Events are only %.0f s apart, so a search may cluster some of them.", spacing)
    slack = max(room - (count - 1) * spacing, 0)
    return start + margin + np.sort(rng.uniform(0, slack, count)) + spacing * np.arange(count)


def _scene(met: float, seed: int, detectors: Sequence[int]) -> Scene:
    live = np.isin(np.arange(N_DETECTORS), detectors)[:, None]
    pointing = mock_attitude(met, met + 1).at(met)
    return Scene(met, typical_edges(), true_rates(seed, met) * live, pointing)
