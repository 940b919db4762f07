"""Settings for slides, injections and ranking."""

from dataclasses import dataclass


@dataclass(frozen=True)
class SignificanceConfig:
    loud_snr: float = 9.0  # a passing trigger this loud is taken out of the background's data
