"""CPU time and stored size of the quick look and of the full fit.

python -m benchmarks.localisation_cost [--bursts N]
"""

import argparse
import pickle
import time
import zlib
from collections.abc import Callable
from typing import Any

import numpy as np

from benchmarks.boxes import box_binner, mock_box
from shortlist.search.config.localize import LocalizeConfig
from shortlist.search.localize.details import describe
from shortlist.search.localize.quick import quick_look
from shortlist.search.threads import one_thread

CASES = ((6.5, 0.005), (6.5, 0.5), (20, 0.5), (100, 1.0), (1000, 3.6))  # SNR, box in s


def timed(function: Callable[..., Any], *arguments: Any) -> tuple[Any, float]:
    start = time.process_time()
    return function(*arguments), time.process_time() - start


def measure(rng: np.random.Generator, snr: float, duration: float) -> list[float]:
    """CPU-seconds of the two steps, then the map's bytes and all the details' compressed."""
    config, box = LocalizeConfig(), mock_box(rng, snr, duration)
    observation, binner = box.observation, box_binner(rng, box)
    emission = (observation.met - duration / 2, observation.met + duration / 2)
    _, quick = timed(quick_look, observation, config)
    details, full = timed(describe, observation, binner, emission, config)
    skymap = details.localisation.skymap
    size = len(zlib.compress(pickle.dumps(details)))
    return [quick, full, skymap.uniq.nbytes + skymap.density.nbytes, size]


@one_thread()  # as in a search
def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--bursts", type=int, default=10, help="for each row")
    bursts = parser.parse_args().bursts
    rng = np.random.default_rng(1)
    print(f"The first candidate of a process: {sum(measure(rng, *CASES[0])[:2]):.2f} CPU-s")
    print("  SNR  box (s)  quick look  full fit  slowest   map  details")
    for snr, duration in CASES:
        rows = np.array([measure(rng, snr, duration) for _ in range(bursts)])
        quick, full, _, size = np.median(rows, axis=0)
        print(
            f"{snr:5g} {duration:8g} {quick * 1e3:8.0f} ms"
            f" {full:7.2f} s {rows[:, 1].max():6.2f} s {rows[:, 2].max() / 1e3:3.0f} kB"
            f" {size / 1e3:5.0f} kB"
        )


if __name__ == "__main__":
    main()
