"""Settings for reading and cleaning data."""

from dataclasses import dataclass


@dataclass(frozen=True)
class DataConfig:
    margin: float = 300.0  # s of data read on each side of a segment
    edge_cut: float = 15.0  # s not searched at each end of a detector's good time
    min_detectors: int = 2
