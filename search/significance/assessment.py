"""False-alarm rates and p_astro for one selection of candidates, against its own background."""

from dataclasses import dataclass

import numpy as np
from scipy.special import expit

from shortlist.search.config.significance import Ranking
from shortlist.search.significance.false_alarms import YEAR, FalseAlarms
from shortlist.search.significance.mixture import count_signals
from shortlist.search.significance.sample import Sample
from shortlist.search.significance.score import NoiseModel, band_of
from shortlist.search.significance.signals import fit_signals, noise_rate

SIGMAS_90 = 1.645
FEWEST_BACKGROUND = 100  # events; with fewer, the prior on the noise's shape outweighs them
FEWEST_SIGNALS = 3.0  # likewise for the prior on their rate and the sum of p_astro

FEW_BACKGROUND = "The background holds few events, so p_astro assumes how noise falls with SNR."
FEW_SIGNALS = "The run holds few real events, so p_astro assumes how often the sky gives one."
EXTRAPOLATED = (
    "It is louder than the background, so p_astro rests on an extrapolation of the noise."
)


@dataclass(frozen=True)
class Ranker:
    """Turns any triggers into the ranking statistic, and that into a false-alarm rate."""

    model: NoiseModel
    ranking: Ranking
    false_alarms: FalseAlarms

    def statistic(self, sample: Sample) -> np.ndarray:
        return self.model.score(sample) if self.ranking == "score" else sample.snr


@dataclass(frozen=True)
class Assessment:
    """Arrays are (candidates,). Intervals hold 90%."""

    far_per_year: np.ndarray
    far_is_limit: np.ndarray
    p_astro: np.ndarray
    p_astro_low: np.ndarray
    p_astro_high: np.ndarray
    extrapolated: np.ndarray
    signals: tuple[float, float, float]  # the mean number of signals at 5%, 50% and 95%
    signal_power: float  # their density falls as this power of the SNR
    caveats: tuple[str, ...]  # those that hold for every candidate

    @property
    def p_astro_note(self) -> list[str | None]:
        """What each candidate's p_astro rests on, where that is more than counts."""
        texts = [" ".join(self.caveats) or None, " ".join([EXTRAPOLATED, *self.caveats])]
        return [texts[beyond] for beyond in self.extrapolated.tolist()]


def build_ranker(
    background: Sample, livetime: float, model: NoiseModel, ranking: Ranking
) -> Ranker:
    """From the slid or simulated triggers that would have been candidates in ``livetime`` s."""
    values = model.score(background) if ranking == "score" else background.snr
    return Ranker(model, ranking, FalseAlarms(np.sort(values), livetime))


def assess(
    candidates: Sample, livetime: float, ranker: Ranker, model: NoiseModel | None = None
) -> Assessment:
    """Judge the candidates of ``livetime`` seconds. ``model`` is the selection's own, if any.

    The interval of p_astro adds, in ln odds, the errors of the signal and noise rates, of the
    signals' density, and of the noise's density at that SNR and duration.
    """
    model = model or ranker.model
    false_alarms = ranker.false_alarms
    events, exposure = len(false_alarms.ordered), false_alarms.livetime / livetime
    statistic = ranker.statistic(candidates)

    noise_per_year, noise_error = noise_rate(model, events, false_alarms.livetime / YEAR)
    use_sky = ranker.ranking == "score"
    signal = fit_signals(candidates, model, livetime / YEAR, noise_per_year, use_sky)

    density = model.log_density(candidates)
    heavier, lighter = (model.log_density(candidates, s) - density for s in (SIGMAS_90, -SIGMAS_90))
    band_error = 1 / np.sqrt(model.band_events[band_of(candidates.duration)] + 3)
    common = SIGMAS_90**2 * (signal.error**2 + noise_error**2 + band_error**2)
    # The odds of very loud events are capped, so their errors are capped well below that.
    below = np.sqrt(np.minimum(heavier, 50) ** 2 + common)
    above = np.sqrt(lighter**2 + common)
    p_astro = expit(signal.log_odds)
    caveats = [FEW_BACKGROUND] * (events < FEWEST_BACKGROUND)
    caveats += [FEW_SIGNALS] * bool(p_astro.sum() < FEWEST_SIGNALS)
    limit = false_alarms.louder(statistic) == 0
    return Assessment(
        far_per_year=false_alarms.per_year(statistic),
        far_is_limit=limit,
        p_astro=p_astro,
        p_astro_low=expit(signal.log_odds - below),
        p_astro_high=expit(signal.log_odds + above),
        extrapolated=limit | (candidates.snr > model.loudest),
        signals=count_signals(signal.log_ratio, events, exposure),
        signal_power=signal.power,
        caveats=tuple(caveats),
    )
