"""Settings for sky maps and spectra."""

from dataclasses import dataclass


@dataclass(frozen=True)
class LocalizeConfig:
    systematic: bool = True
