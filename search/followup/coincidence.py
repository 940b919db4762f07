"""What a p-value means beside the outside event's own rate, and beside those of other events."""

import math
from collections.abc import Sequence

from shortlist.search.data.times import DAY

# RAVEN's conventions for a burst below GBM's threshold, as in the package ligo-raven.
COINCIDENT_DELAYS = (-1.0, 11.0)  # s after a merger
OUTSIDE_THRESHOLD = 1 / DAY  # Hz
BURST_THRESHOLD = 1e-4  # Hz


def rate_of(p_value: float, livetime: float) -> float:
    """The rate in Hz of events that have the chance ``p_value`` to occur in ``livetime`` s."""
    return -math.log1p(-p_value) / livetime if p_value < 1 else math.inf


def joint_rate(width: float, outside: float, burst: float, overlap: float) -> float | None:
    """RAVEN's false-alarm rate for a targeted search, in Hz; None above either threshold.

        Z (1 - ln(Z / Z_max)) / I,    Z = W * outside * burst

    W is the coincidence window's ``width`` in s, and Z_max is Z at the two thresholds. I is the
    ``overlap`` of the maps, so the rate ``burst`` must not have used the outside map already.
    """
    if outside > OUTSIDE_THRESHOLD or burst > BURST_THRESHOLD or overlap <= 0:
        return None
    product, largest = width * outside * burst, width * OUTSIDE_THRESHOLD * BURST_THRESHOLD
    return product * (1 - math.log(product / largest)) / overlap


def combined_p_value(p_values: Sequence[float]) -> float:
    """Fisher's test of independent events: -2 sum ln p follows chi-squared with 2n degrees."""
    from scipy.special import gammaincc

    return float(gammaincc(len(p_values), -sum(map(math.log, p_values))))


def p_value_of_best(p_values: Sequence[float]) -> float:
    """The chance that the best of so many independent events is as significant by noise."""
    return 1 - (1 - min(p_values)) ** len(p_values)
