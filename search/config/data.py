"""Settings for reading and cleaning data."""

from dataclasses import dataclass

from search.config.checks import require

LARGEST_MARGIN = 340  # s; with more, a segment would not fit in 32 bits of microseconds


@dataclass(frozen=True)
class DataConfig:
    margin: float = 300.0  # s of data read on each side of a segment
    edge_cut: float = 15.0  # s not searched at each end of a detector's good time
    min_detectors: int = 2
    short_hole: float = 2.0  # s; a hole up to this long gets no edge cut

    def __post_init__(self) -> None:
        require(30 <= self.margin <= LARGEST_MARGIN, "data.margin must be from 30 to 340 s")
        require(0 <= self.edge_cut < self.margin, "data.edge_cut must be from 0 to data.margin")
        require(2 <= self.min_detectors <= 14, "data.min_detectors must be from 2 to 14")
        require(0 <= self.short_hole <= 10, "data.short_hole must be from 0 to 10 s")
