"""The full fit of a candidate: everything that its page shows."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from shortlist.search.config.localize import LocalizeConfig
from shortlist.search.data.attitude import Pointing, to_angles
from shortlist.search.data.detectors import N_DETECTORS
from shortlist.search.data.intervals import Intervals
from shortlist.search.localize.channel_counts import for_storage, sum_counts
from shortlist.search.localize.channels import FINE, group_edges
from shortlist.search.localize.grouped import GroupedCounts, group_counts
from shortlist.search.localize.healpix import centres, credible_area, solid_angles
from shortlist.search.localize.lightcurves import context_curve, light_curves, round_for_storage
from shortlist.search.localize.matrices import Matrices, matrices_for
from shortlist.search.localize.origin import bayes_factors
from shortlist.search.localize.peak_flux import peak_fluxes
from shortlist.search.localize.posterior import Posterior, sample_posterior
from shortlist.search.localize.skymap import statistical_map
from shortlist.search.localize.source import Source
from shortlist.search.localize.spectral_fit import summarise
from shortlist.search.localize.systematic import blur
from shortlist.search.localize.timing import measure_durations
from shortlist.search.localize.total import fit_total
from shortlist.search.localize.weighted import Weigher
from shortlist.search.observation import Binner, Observation
from shortlist.search.records import (
    CountSpectrum,
    Details,
    FitInputs,
    LightCurve,
    Localisation,
    SkyMap,
    SpectralFit,
    Timing,
)

# In the box and the fits' channels. Noise hardly reaches it, and below it the threshold would pick
# out the bursts that noise had made brighter.
LEAST_TOTAL_SNR = 7.0


def describe(
    observation: Observation,
    binner: Binner,
    emission: tuple[float, float],
    config: LocalizeConfig,
    episodes: Sequence[tuple[float, float]] = (),
) -> Details:
    """Fit the box of ``observation``, and measure the ``emission`` (MET) around it.

    ``episodes`` are the same burst's other intervals of emission. Without a pointing there is no
    map, and the spectra are fitted with an average atmosphere.
    """
    box, pointing = group_counts(observation, FINE), observation.pointing
    edges = group_edges(observation.edges, FINE)
    unfitted = without_fits(observation, binner, light_curves(observation, binner, emission))
    if not box.counts.any():
        return unfitted

    response_error = config.response_error if config.systematic else 0.0
    fitted = box.with_response_error(response_error)
    matrices = matrices_for(observation.edges, None if pointing is None else pointing.earth)
    posterior = sample_posterior(fitted, matrices)
    localisation, direction = None, posterior.best_direction
    if pointing is not None:
        duration = emission[1] - emission[0]
        localisation = _localise(fitted, matrices, posterior, pointing, duration, config)
        direction = pointing.to_spacecraft(localisation.ra, localisation.dec)
    weigher = Weigher.for_fit(box, posterior.best_template, posterior.best_flux, binner)
    details = replace(
        unfitted,
        count_spectrum=_count_spectrum(box, edges, posterior),
        localisation=localisation,
        spectrum=summarise(fitted, posterior, observation.duration),
        timing=measure_durations(weigher, emission),
    )
    source = Source.located(observation, direction, matrices, posterior, weigher, response_error)
    return _with_whole_emission(details, source, [emission, *episodes])


def without_fits(
    observation: Observation,
    binner: Binner,
    curves: tuple[LightCurve, ...],
    groups: np.ndarray = FINE,
) -> Details:
    """The ``curves``, the minutes around them, and the counts in the box in ``groups``."""
    box, edges = group_counts(observation, groups), group_edges(observation.edges, groups)
    counts = _count_spectrum(box, edges, None)
    return Details(curves, counts, None, None, Timing(), context=context_curve(observation, binner))


def locate(
    observation: Observation, duration: float, config: LocalizeConfig
) -> tuple[Localisation, SpectralFit] | None:
    """Only the map and the spectrum of ``describe``, for emission that lasts ``duration`` s."""
    box, pointing = group_counts(observation, FINE), observation.pointing
    if pointing is None or not box.counts.any():
        return None
    fitted = box.with_response_error(config.response_error if config.systematic else 0.0)
    matrices = matrices_for(observation.edges, pointing.earth)
    posterior = sample_posterior(fitted, matrices)
    localisation = _localise(fitted, matrices, posterior, pointing, duration, config)
    return localisation, summarise(fitted, posterior, observation.duration)


def _with_whole_emission(
    details: Details, source: Source, episodes: list[tuple[float, float]]
) -> Details:
    box, weigher, half = source.box, source.weigher, source.box.duration / 2
    inputs = FitInputs(
        edges=round_for_storage(box.edges),
        direction=source.direction,
        earth=None if box.pointing is None else box.pointing.earth,
        trusted=source.trusted,
        box=for_storage(sum_counts(weigher, Intervals([(box.met - half, box.met + half)]))),
        total=None,
    )
    if weigher.box_snr < LEAST_TOTAL_SNR:
        return replace(details, fit_inputs=inputs)
    episodes = episodes + weigher.neighbours(*episodes[0], box.duration)
    emission = Intervals(weigher.widened(*each) for each in Intervals(episodes))
    summed = sum_counts(weigher, emission)
    total, spectra = fit_total(source, emission, summed)
    return replace(
        details,
        timing=replace(details.timing, **peak_fluxes(source, emission, spectra)),
        total=total,
        fit_inputs=replace(inputs, total=for_storage(summed)),
    )


def _localise(
    box: GroupedCounts,
    matrices: Matrices,
    posterior: Posterior,
    pointing: Pointing,
    duration: float,
    config: LocalizeConfig,
) -> Localisation:
    skymap = statistical_map(box, matrices, posterior, pointing)
    directions = centres(skymap.uniq) @ pointing.rotation
    masses = skymap.density * solid_angles(skymap.uniq)
    factors = bayes_factors(directions, masses, pointing, duration, config)
    if gaussians := config.systematic_for(duration):
        skymap = blur(skymap, gaussians)
    skymap = SkyMap(skymap.uniq, skymap.density.astype(np.float32))
    ra, dec = to_angles(centres(skymap.uniq[[skymap.density.argmax()]])[0])
    return Localisation(
        skymap,
        float(ra),
        float(dec),
        credible_area(skymap, 0.5),
        credible_area(skymap, 0.9),
        *factors,
        *pointing.earth_radec,
        pointing.earth_radius,
        *pointing.sun_radec,
    )


def _count_spectrum(
    box: GroupedCounts, edges: np.ndarray, posterior: Posterior | None
) -> CountSpectrum:
    model = None
    if posterior is not None:
        model = posterior.best_flux * posterior.best_template * box.livetime
        model = round_for_storage(model.reshape(N_DETECTORS, -1))
    return CountSpectrum(
        edges=edges.astype(np.float32),
        counts=np.rint(box.counts).astype(np.int32).reshape(N_DETECTORS, -1),
        background=round_for_storage(box.background.reshape(N_DETECTORS, -1)),
        model=model,
    )
