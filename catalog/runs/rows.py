"""A trigger record as a row of the ``triggers`` table."""

import dataclasses
import math
from typing import Any

from shortlist.search.data.detectors import NAMES
from shortlist.search.data.times import candidate_name, met_to_utc
from shortlist.search.records import QuickLook, SpectralFit, Timing, TotalSpectrum, Trigger

_PLAIN = ("met", "duration", "snr", "snr_raw", "drift_mean", "drift_sigma", "log_bayes")
_BOTH_WAYS = ("ra", "dec", "epeak", "bayes_earth", "bayes_sun")
_LOCALISED = ("ra", "dec", "bayes_earth", "bayes_sun", "area50", "area90")
_FITTED = ("epeak", "alpha", "beta", "flux", "fluence")


def trigger_row(trigger: Trigger) -> dict[str, Any]:
    """The columns that the record alone decides; every trigger gives the same keys.

    The caller adds ``run``, ``segment``, ``kind``, ``pass_index`` and ``clustered_into``.
    """
    quick = trigger.quick or QuickLook()
    numbers = {
        name: getattr(trigger, name) for name in (*_PLAIN, "emission_start", "emission_stop")
    }
    numbers |= {f"veto_{name}": value for name, value in dataclasses.asdict(trigger.vetoes).items()}
    numbers |= {f"quick_{name}": getattr(quick, name) for name in (*_BOTH_WAYS, "log_evidence")}
    numbers |= _best_estimates(trigger, quick)
    total = trigger.details.total if trigger.details else None
    numbers |= _whole_emission(total)
    excess = trigger.bgo_excess
    return {name: _number(value) for name, value in numbers.items()} | {
        "name": candidate_name(trigger.met),
        "time_utc": met_to_utc(trigger.met),
        "template": int(trigger.template),
        "detectors": int(trigger.detectors),
        "saturated": bool(trigger.saturated),
        "vetoed_by": trigger.vetoed_by,
        "total_model": total.model if total else None,
        "main_detector": None if trigger.main_detector is None else NAMES[trigger.main_detector],
        "no_position": quick.no_position,
        "bgo_excess": None if excess is None else [float(count) for count in excess],
    }


def _best_estimates(trigger: Trigger, quick: QuickLook) -> dict[str, float | None]:
    details = trigger.details
    place = details.localisation if details else None
    fit = details.spectrum if details else None
    values = dataclasses.asdict(details.timing if details else Timing())
    values |= {name: getattr(place, name, None) for name in _LOCALISED}
    values |= _intervals(fit, _FITTED) | {"fit_quality": fit.quality if fit else None}
    return values | {name: getattr(quick, name) for name in _BOTH_WAYS if values[name] is None}


def _whole_emission(total: TotalSpectrum | None) -> dict[str, float | None]:
    band, cutoff = (total.band, total.cutoff) if total else (None, None)
    values = _intervals(band, ("epeak", "alpha", "beta"), "total_")
    values |= _intervals(cutoff, ("epeak", "alpha"), "cutoff_")
    for name in ("start", "stop", "fluence", "fluence_error"):
        values[f"total_{name}"] = getattr(total, name, None)
    values["band_gain"] = total.band_gain if total else None
    values["total_fit_quality"] = getattr(total, total.model).quality if total else None
    return values


def _intervals(
    fit: SpectralFit | None, names: tuple[str, ...], prefix: str = ""
) -> dict[str, float | None]:
    return {
        prefix + name + suffix: getattr(getattr(fit, name, None), field, None)
        for name in names
        for suffix, field in (("", "value"), ("_low", "low"), ("_high", "high"))
    }


def _number(value: float | None) -> float | None:
    """PostgreSQL sorts NaN above every number, so it would pass each lower limit."""
    return None if value is None or math.isnan(value) else float(value)
