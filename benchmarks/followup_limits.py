"""Do a follow-up's upper limits hold?

python -m benchmarks.followup_limits DATA [--trials 600] [--seed N]

First come the limits of a reference case in real data, beside those of a Gaussian likelihood. Then
bursts of 0.5 to 3 times the limit are injected from S190425z's map, one in each window: into real
events where there are any, and else into events drawn from real counts. They are flat, as the
limits assume, and suffer dead time. The limit at the burst's own pixel is then compared with its
flux. The responses are those that the limits use, so this does not test the responses.
"""

import argparse
import multiprocessing
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

import healpy
import numpy as np

from benchmarks import followup_data
from shortlist.search.api import read_segment
from shortlist.search.config import Config
from shortlist.search.data.exposure import dead_time
from shortlist.search.data.quality import clean
from shortlist.search.data.segment import Segment
from shortlist.search.followup.alerts import at_position
from shortlist.search.followup.analysis import measure_fluxes, open_window
from shortlist.search.followup.availability import live_in
from shortlist.search.followup.fluxes import STANDARD_SPECTRA
from shortlist.search.followup.limits import summarise_limits
from shortlist.search.followup.off_source import bright_time
from shortlist.search.followup.on_source import window_parts
from shortlist.search.followup.records import (
    LIMIT_DURATIONS,
    LIMIT_ORDER,
    OutsideEvent,
    SearchWindow,
    UpperLimit,
)
from shortlist.search.mock.transients import Transient, Truth, add_transients, instrument_at
from shortlist.search.records import SkyMap
from shortlist.search.templates.bank import load_bank
from shortlist.search.templates.response import fold
from shortlist.search.templates.spectra import energy_flux
from shortlist.search.threads import one_thread

REFERENCE_TIME = 409991967.483492 - 70  # before bn131229277
REFERENCE_PLACE = (85.2317, -4.3963)
# By spectrum and duration, in 1e-7 erg/cm2/s: at that place, and averaged over S190425z's map.
REFERENCE = np.array([(3.02, 0.82, 0.27), (4.72, 1.39, 0.41), (9.36, 2.66, 0.76)])
REFERENCE_MAP = np.array([(3.66, 1.08, 0.31), (5.80, 1.55, 0.44), (11.22, 3.07, 0.84)])
FACTORS = (0.5, 3.0)
PER_WINDOW = 6  # trials that share a window's limit without a burst
WINDOW = SearchWindow(
    5, 5
)  # other boxes can only raise a limit, so a short window is the harder test


class LimitTrial(NamedTuple):
    spectrum: int
    duration: int
    factor: float  # the burst's flux over the limit without it
    ratio: float  # the limit with the burst over its flux


def limits_of(
    segment: Segment, event: OutsideEvent, window: SearchWindow, config: Config
) -> tuple[np.ndarray, tuple[UpperLimit, ...]] | None:
    """The maps and summaries of ``follow_up``, without its search."""
    assert event.met is not None
    result, pieces = open_window(segment, event, window, config)
    if result.state != "complete":
        return None
    maps = measure_fluxes(
        window_parts(segment, event.met, pieces, config, load_bank(config.bank))[0]
    )
    return maps, summarise_limits(maps, pieces, None)


def injected_trials(
    segment: Segment, event: OutsideEvent, count: int, rng: np.random.Generator
) -> list[LimitTrial]:
    assert event.met is not None and event.skymap is not None and segment.attitude is not None
    config, trials = Config(), []
    if (quiet := limits_of(segment, event, WINDOW, config)) is None:
        return []
    for _ in range(count):
        spectrum, duration = rng.integers(3, size=2).tolist()
        met = event.met + rng.uniform(-WINDOW.before, WINDOW.after)
        state, middle = instrument_at(segment, met), segment.attitude.at(event.met)
        assert state.pointing is not None and middle is not None
        vector = followup_data.draw_from(event.skymap, middle, rng)
        cell = (spectrum, duration, healpy.vec2pix(1 << LIMIT_ORDER, *vector, nest=True))
        if np.isnan(quiet[0][cell]):
            continue
        factor, shape = rng.uniform(*FACTORS), STANDARD_SPECTRA[[spectrum]]
        flux = factor * float(quiet[0][cell])
        rates = fold(vector @ state.pointing.rotation, shape, segment.edges, state.pointing.earth)[
            0
        ]
        rates = rates * flux / energy_flux(shape)[0]
        rates = rates * (1 - dead_time(state.background + rates))[:, None]
        burst = Transient.shaped(Truth("burst", met, LIMIT_DURATIONS[duration], shape="box"), rates)
        loud = limits_of(add_transients(segment, [burst], rng), event, WINDOW, config)
        assert loud is not None
        if not np.isnan(loud[0][cell]):
            trials.append(LimitTrial(spectrum, duration, factor, float(loud[0][cell]) / flux))
    return trials


@one_thread()
def run(task: tuple[Path, float, int, int, SkyMap]) -> list[LimitTrial]:
    source, start, count, seed, skymap = task
    config, rng = Config(), np.random.default_rng([seed, round(start)])
    if source.parent.name == "triggers":
        segment = read_segment(source, start)
    else:
        segment = clean(followup_data.real_counts(source, start, seed), config.data)
    live = live_in(segment, (segment.origin, segment.origin + 4294), config.data)
    live = (live - bright_time(segment, config, load_bank(config.bank))).pad(-15)
    trials: list[LimitTrial] = []
    for met in rng.uniform(live.starts[0], live.stops[-1], 20 * count).tolist():
        if len(trials) < count and live.contains(met):
            near = replace(followup_data.cut_out(segment, met - 200, met + 200), losses=())
            trials += injected_trials(near, OutsideEvent(met, skymap=skymap), PER_WINDOW, rng)
    return trials


def reference_case(data: Path, skymap: SkyMap) -> None:
    segment = read_segment(data / "triggers" / "bn131229277", REFERENCE_TIME)
    point = at_position(OutsideEvent(REFERENCE_TIME), *REFERENCE_PLACE)
    wide = OutsideEvent(REFERENCE_TIME, skymap=skymap)
    for name, event, table in (("the point", point, REFERENCE), ("the map", wide, REFERENCE_MAP)):
        found = limits_of(segment, event, SearchWindow(), Config())
        assert found is not None
        ours = np.array([limit.flux for limit in found[1]], float).reshape(3, 3) / 1e-7
        print(f"{name}: {ours.round(2).tolist()}")
        print(f"  {(ours / table).min():.2f} to {(ours / table).max():.2f} of the reference")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("--trials", type=int, default=600)
    parser.add_argument("--seed", type=int, default=14)
    parser.add_argument("--workers", type=int, default=2)
    options = parser.parse_args()
    skymap = followup_data.wide_map(options.data)
    reference_case(options.data, skymap)
    sources = [(options.data / "triggers" / "bn131229277", REFERENCE_TIME)]
    sources += followup_data.real_pieces(options.data)
    tasks = [(*each, -(-options.trials // len(sources)), options.seed, skymap) for each in sources]
    with multiprocessing.get_context("spawn").Pool(options.workers) as pool:
        trials = np.array([trial for part in pool.imap(run, tasks) for trial in part])
    groups = {"all": np.full(len(trials), True), "over twice the limit": trials[:, 2] > 2}
    groups |= {f"{d} s": trials[:, 1] == k for k, d in enumerate(LIMIT_DURATIONS)}
    for label, rows in groups.items():
        ratios = trials[rows, 3]
        print(
            f"{label}: the limit is below the flux in {np.sum(ratios < 1)} of {len(ratios)}; its "
            f"median is {np.median(ratios):.2f} times the flux"
        )


if __name__ == "__main__":
    main()
