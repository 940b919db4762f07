"""GBM's detectors. Code refers to one by its place in ``NAMES``."""

from collections.abc import Iterable

NAMES = ("n0", "n1", "n2", "n3", "n4", "n5", "n6", "n7", "n8", "n9", "na", "nb", "b0", "b1")
N_DETECTORS = len(NAMES)
N_NAI = 12
N_CHANNELS = 128
OVERFLOW_CHANNEL = 127


def to_mask(detectors: Iterable[int]) -> int:
    """The bit mask with bit ``d`` set for each detector ``d``."""
    return sum(1 << int(detector) for detector in set(detectors))


def from_mask(mask: int) -> tuple[int, ...]:
    """The detectors whose bits are set."""
    return tuple(detector for detector in range(N_DETECTORS) if mask >> detector & 1)
