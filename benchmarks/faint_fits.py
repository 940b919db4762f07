"""What a faint candidate's fit loses by having fewer particles, against the full fit.

python -m benchmarks.faint_fits [--count 100]
"""

import argparse
import time
from unittest import mock

import numpy as np

from benchmarks.boxes import mock_box
from benchmarks.planted import log_uniform
from shortlist.search.config.localize import LocalizeConfig
from shortlist.search.localize import posterior
from shortlist.search.localize.details import locate
from shortlist.search.localize.healpix import rasterize


def compare(count: int, seed: int) -> np.ndarray:
    """For each box that counts as faint: the two fits' differences, and their CPU-seconds."""
    rng = np.random.default_rng(seed)
    rows: list[list[float]] = []
    while len(rows) < count:
        box = mock_box(rng, rng.uniform(4, 7), log_uniform(rng, 0.003, 3.606)).observation
        began = time.process_time()
        quick = locate(box, box.duration, LocalizeConfig())
        middle = time.process_time()
        with mock.patch.object(posterior, "FAINT_LIKELIHOOD", -np.inf):
            full = locate(box, box.duration, LocalizeConfig())
            end = time.process_time()
            with mock.patch.object(posterior, "_SEED", 1):
                again = locate(box, box.duration, LocalizeConfig())
        if quick is None or full is None or again is None or quick[0].area90 == full[0].area90:
            continue
        maps = [rasterize(fit[0].skymap, 32) for fit in (quick, full)]
        moved = np.abs(maps[0] - maps[1]).sum() / 2
        shifts = [
            abs(a.value - b.value) / ((b.high - b.low) / 2)
            for a, b in ((quick[1].epeak, full[1].epeak), (quick[1].flux, full[1].flux))
        ]
        areas = [abs(fit[0].area90 / full[0].area90 - 1) for fit in (quick, again)]
        rows.append([moved, *areas, *shifts, middle - began, end - middle])
    return np.array(rows)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--count", type=int, default=100)
    rows = compare(parser.parse_args().count, seed=17)
    titles = (
        "probability moved",
        "90% area",
        "the same, full fits",
        "Epeak, in errors",
        "flux, in errors",
    )
    for title, column in zip((*titles, "seconds", "seconds in full"), rows.T, strict=True):
        print(f"{title:20} median {np.median(column):.3f}, largest {column.max():.3f}")


if __name__ == "__main__":
    main()
