"""How much fainter a burst does a follow-up find than the blind search does, at p = 0.01?

python -m benchmarks.followup_sensitivity DATA [--slides N] [--rounds N] [--seed N] [--cache DIR]

Three searches see the same windows of 60 s: the follow-up, the blind search with a time match, and
the Gaussian baseline. Each one's threshold is what 1% of the windows reach in slides of the real
counts in DATA/orbits. The bursts of `real_population` are injected into those counts, one in each
window: half of them from -1 to +5 s after its middle, and half anywhere. Bursts differ tenfold in
the flux that it takes to see them, so each one's flux is in units of that which gives it SNR 5.

The blind search is ranked by SNR, as `crossmatch` judges a match, and also by its score. For the
prompt bursts it is also given a match from -1 to +5 s alone, which knows more than the follow-up.
"""

import argparse
import multiprocessing
import pickle
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path

import numpy as np
from scipy.optimize import minimize

from benchmarks import followup_data
from benchmarks.gaussian_search import GaussianSearch, vertex_responses
from benchmarks.mock_passes import Studied, candidates
from benchmarks.real_population import dimmed, draw_recipe
from shortlist.search.config import Config
from shortlist.search.data.attitude import Pointing
from shortlist.search.data.intervals import Intervals
from shortlist.search.data.livetime import live_time
from shortlist.search.data.quality import clean
from shortlist.search.data.segment import Segment
from shortlist.search.followup.off_source import bright_time
from shortlist.search.followup.peaks import Scanner, separate_peaks
from shortlist.search.followup.regions import gathered, samples
from shortlist.search.followup.sightlines import Piece, Sightlines, is_visible, log_delay_prior
from shortlist.search.followup.statistic import best_of_window
from shortlist.search.mock.transients import add_transients, instrument_at
from shortlist.search.pipeline import search_contexts, search_segment
from shortlist.search.records import Kind, SkyMap, Trigger
from shortlist.search.significance import score
from shortlist.search.significance.sample import Sample
from shortlist.search.significance.slides import slide
from shortlist.search.templates.bank import load_bank
from shortlist.search.templates.response import fold
from shortlist.search.threads import one_thread

WINDOW = 60.0  # s
P_VALUE = 0.01
FLUXES = (0.7, 1.6)  # log-uniform
SKIES = ("a point", "S190425z")
PROMPT = (-1.0, 5.0)  # s
RESAMPLINGS = 100
_FLOOR = -1.5  # log_bayes; far below the threshold, so the integral can be spared

Statistic = Callable[[Sample], np.ndarray]


@dataclass
class Trial:
    """One window, with each search's best for each kind of sky that it was searched for."""

    start: float
    skies: dict[str, Piece]
    flux: float = 0.0
    is_prompt: bool = False
    targeted: dict[str, float] = field(default_factory=dict)
    gaussian: dict[str, float] = field(default_factory=dict)
    blind: list[Trigger] = field(default_factory=list)
    has_artefact: bool = False


@one_thread()
def run(piece: tuple[Path, float], options: argparse.Namespace) -> list[Trial]:
    path = options.cache and options.cache / f"{options.seed}-{piece[1]:.0f}.pickle"
    if path and path.exists():
        return pickle.loads(path.read_bytes())
    config, rng = Config(), np.random.default_rng([options.seed, round(piece[1])])
    raw = followup_data.real_counts(*piece, options.seed)
    skymap, data = followup_data.wide_map(options.data), clean(raw, config.data)
    bright, trials = bright_time(data, config, load_bank(config.bank)), []
    for _ in range(options.slides):
        pointing, wide = _view(raw, skymap, rng)
        slid = followup_data.held_still(slide(data, rng, config, bright), pointing)
        point = _point(pointing, rng)
        skies = dict(zip(SKIES, (point, wide), strict=True))
        windows = [Trial(start, skies) for start in _starts(live_time(slid, config.data), rng)]
        trials += _searched(slid, "slide", windows, config)
    for sky in options.rounds * SKIES:
        pointing, wide = _view(raw, skymap, rng)
        quiet = followup_data.held_still(replace(raw, excluded=bright), pointing)
        windows, bursts = [], []
        for start in _starts(live_time(data, config.data) - bright, rng):
            own = wide if sky == "S190425z" else _point(pointing, rng)
            direction = rng.choice(own.vectors, p=own.masses / own.masses.sum()) @ pointing.rotation
            is_prompt = len(windows) % 2 == 0
            delay = (
                rng.uniform(*PROMPT) if is_prompt else rng.uniform(2 - WINDOW / 2, WINDOW / 2 - 2)
            )
            state = instrument_at(quiet, start + WINDOW / 2 + delay)
            recipe, flux = (
                draw_recipe(options.data, rng),
                float(np.exp(rng.uniform(*np.log(FLUXES)))),
            )
            response = fold(direction, recipe.spectrum, raw.edges, pointing.earth)[0]
            burst = dimmed(state, recipe, response, 5.0)
            bursts.append(replace(burst, rates=flux * burst.rates))
            windows.append(Trial(start, {sky: own}, flux, is_prompt))
        injected = clean(add_transients(quiet, bursts, rng), config.data)
        trials += _searched(injected, "injection", windows, config)
    if path:
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(pickle.dumps(trials))
    return trials


def _view(segment: Segment, skymap: SkyMap, rng: np.random.Generator) -> tuple[Pointing, Piece]:
    """A random attitude with the Earth where the survey has it, and the map's visible part."""
    assert segment.attitude is not None
    vectors, masses = samples(skymap)
    while True:
        usual = segment.attitude.at(rng.uniform(segment.start, segment.stop))
        assert usual is not None
        turned = Pointing(usual.met, rng.normal(size=4), usual.position)
        position = -np.linalg.norm(usual.position) * turned.rotation @ usual.earth
        pointing = Pointing(
            usual.met, turned.quaternion / np.linalg.norm(turned.quaternion), position
        )
        seen = is_visible(vectors, pointing)
        if rng.random() < masses[seen].sum():  # as often as a burst would be seen
            return pointing, Piece(Intervals(), pointing, vectors[seen], masses[seen])


def _point(pointing: Pointing, rng: np.random.Generator) -> Piece:
    skymap = followup_data.open_point(0.0, pointing, rng).skymap
    assert skymap is not None
    return Piece(Intervals(), pointing, *samples(skymap))


def _starts(live: Intervals, rng: np.random.Generator) -> list[float]:
    if not len(live):
        return []
    starts = np.arange(live.starts[0] + WINDOW * rng.random(), live.stops[-1], WINDOW)
    return [float(t) for t in starts if live.clip(t, t + WINDOW).total > WINDOW - 1]


def _searched(segment: Segment, kind: Kind, windows: list[Trial], config: Config) -> list[Trial]:
    found = search_segment(segment, config, kind=kind)
    blind = candidates(Studied(found.livetime, found.triggers, (), np.empty(0)), config)
    assert segment.attitude is not None and (pointing := segment.attitude.at(segment.start))
    responses = vertex_responses(segment.edges, pointing)
    prepared: dict[int, tuple[Scanner, np.ndarray, np.ndarray]] = {}
    bank, done = load_bank(config.bank), []
    for context in search_contexts(segment, ~Intervals(), config, bank, kind == "slide"):
        gaussian = GaussianSearch(context)
        for trial in windows:
            start = trial.start - context.block.origin
            if (live := context.block.live.clip(start, start + WINDOW)).total < WINDOW - 1:
                continue
            for sky, piece in trial.skies.items():
                if id(piece) not in prepared:
                    sightlines = Sightlines(piece, segment.edges, WINDOW * piece.visible)
                    _, vectors, masses = gathered(piece.vectors, piece.masses, 2)
                    kept = masses > 1e-4 * piece.visible
                    prepared[id(piece)] = (
                        Scanner(sightlines, config.detect),
                        vectors[kept] @ pointing.rotation,
                        masses[kept],
                    )
                scanner, *prior = prepared[id(piece)]
                rows, middle = scanner.promising(context, live), start + WINDOW / 2
                log_delays = log_delay_prior(rows[:, 0] - middle, live.shift(-middle))
                peaks = separate_peaks(context, scanner.sightlines, rows, log_delays)
                trial.targeted[sky] = best_of_window(peaks, config, _FLOOR)
                trial.gaussian[sky] = gaussian.statistic(start, start + WINDOW, responses, *prior)
            inside = [t for t in found.triggers if 0 <= t.met - trial.start < WINDOW]
            trial.blind = [t for t in blind if 0 <= t.met - trial.start < WINDOW]
            trial.has_artefact = any(t.vetoed_by for t in inside)
            done.append(replace(trial, skies={}))
    return done


def half_flux(fluxes: np.ndarray, is_found: np.ndarray) -> float:
    """The flux at which half are found, from a logistic curve in ln of the flux."""

    def cost(values: np.ndarray) -> float:
        odds = values[1] * (np.log(fluxes) - values[0])
        return float(np.sum(np.logaddexp(0, odds) - is_found * odds))

    return float(np.exp(minimize(cost, [0.0, 8.0], method="Nelder-Mead").x[0]))


def blind_best(rows: list[Trial], statistic: Statistic, delays: tuple[float, float]) -> np.ndarray:
    """The highest ``statistic`` of the blind candidates with such a delay, in each window."""
    pairs = [
        (k, trigger)
        for k, trial in enumerate(rows)
        for trigger in trial.blind
        if delays[0] - trigger.duration / 2
        <= trigger.met - trial.start - WINDOW / 2
        <= delays[1] + trigger.duration / 2
    ]
    best = np.full(len(rows), -1e9)
    np.maximum.at(best, [k for k, _ in pairs], statistic(Sample.from_triggers(t for _, t in pairs)))
    return best


def compare(
    noise: list[Trial], injected: list[Trial], sky: str, model: Statistic, rng: np.random.Generator
) -> None:
    """Errors come from resampling the windows of noise and the bursts."""
    whole = (-WINDOW / 2, WINDOW / 2)

    def statistics(rows: list[Trial]) -> dict[str, np.ndarray]:
        found = {
            "follow-up": np.array([t.targeted[sky] for t in rows]),
            "blind, by SNR": blind_best(rows, lambda sample: sample.snr, whole),
            "blind, by score": blind_best(rows, model, whole),
            # The baseline has no vetoes, so it is spared the noise that ours would have taken.
            "Gaussian": np.array(
                [t.gaussian[sky] - 1e9 * (t.has_artefact and not t.flux) for t in rows]
            ),
        }
        if all(t.is_prompt for t in injected):
            found["by score, -1 to +5 s"] = blind_best(rows, model, PROMPT)
        return found

    names = list(statistics(injected))
    quiet, loud = (np.array(list(statistics(rows).values())) for rows in (noise, injected))
    fluxes, halves = np.array([trial.flux for trial in injected]), []
    for turn in range(RESAMPLINGS + 1):
        a, b = (
            rng.integers(n, size=n) if turn else np.arange(n) for n in (len(noise), len(injected))
        )
        thresholds = np.quantile(quiet[:, a], 1 - P_VALUE, axis=1, method="higher")
        halves.append(
            [half_flux(fluxes[b], row[b] > x) for row, x in zip(loud, thresholds, strict=True)]
        )
    gains = 1 - np.array(halves)[:, :1] / halves
    for k, name in enumerate(names):
        lower = f"; ours is {gains[0, k]:.1%} +- {gains[1:, k].std():.1%} lower" if k else ""
        print(f"  {name:<22} half are found at {halves[0][k]:.3f}{lower}")


def report(trials: list[Trial], rng: np.random.Generator) -> None:
    noise = [trial for trial in trials if not trial.flux]
    model = score.fit_noise(Sample.from_triggers(t for each in noise for t in each.blind), Config())
    print(f"{len(noise)} windows of noise, {sum(t.has_artefact for t in noise)} with an artefact")
    for sky in SKIES:
        level = np.quantile([trial.targeted[sky] for trial in noise], 1 - P_VALUE)
        for is_prompt in (True, False):
            injected = [
                t for t in trials if t.flux and sky in t.targeted and t.is_prompt == is_prompt
            ]
            when = "prompt" if is_prompt else "at any delay"
            print(f"{sky}, {when}: {len(injected)} bursts; the threshold is log_bayes {level:.2f}")
            compare(noise, injected, sky, model.score, rng)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("--slides", type=int, default=18, help="of each piece of the counts")
    parser.add_argument("--rounds", type=int, default=4, help="of injections, for each sky")
    parser.add_argument("--seed", type=int, default=14)
    parser.add_argument("--workers", type=int, default=2)
    parser.add_argument("--cache", type=Path, help="keeps the trials; empty it when code changes")
    options = parser.parse_args()
    with multiprocessing.get_context("spawn").Pool(options.workers) as pool:
        parts = pool.imap(partial(run, options=options), followup_data.real_pieces(options.data))
        trials = [trial for part in parts for trial in part]
    report(trials, np.random.default_rng(options.seed))


if __name__ == "__main__":
    # The workers' results must name this module, not __main__.
    from benchmarks.followup_sensitivity import main as named_main

    named_main()
