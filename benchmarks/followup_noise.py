"""Is a follow-up's p_value uniform when there is nothing to find?

python -m benchmarks.followup_noise DATA [--windows 500] [--seed N]

DATA holds the real test data. No two windows overlap, and each gets only ten minutes of data, as
from a trigger's files. So its p-value rests mostly on slides, which is the case that could fail: a
rank among real windows alone is uniform by construction. A window whose boxes reach a bright event
is no noise, and is left out.
"""

import argparse
import multiprocessing
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

import numpy as np
from scipy.stats import binomtest, kstest

from benchmarks import followup_data
from shortlist.search.api import read_segment
from shortlist.search.config import Config
from shortlist.search.data.intervals import Intervals
from shortlist.search.data.quality import clean
from shortlist.search.data.segment import Segment
from shortlist.search.followup import off_source
from shortlist.search.followup.analysis import open_window
from shortlist.search.followup.availability import live_in
from shortlist.search.followup.on_source import judge_window, window_parts
from shortlist.search.followup.records import OutsideEvent, SearchWindow
from shortlist.search.followup.sightlines import LONGEST_BOX
from shortlist.search.mock.background import mock_segment
from shortlist.search.mock.faults import add_showers
from shortlist.search.records import SkyMap
from shortlist.search.templates.bank import load_bank
from shortlist.search.threads import one_thread

WINDOWS = (SearchWindow(30, 30, 12_000), SearchWindow(1, 11, 2400))  # each up to 200 off-source
TRIGGERS = {"bn131229277": 409991967.48, "bn190525032": 580437952.65}
REACH = 300.0  # s of data on each side


class NoiseTask(NamedTuple):
    kind: str  # "real events", "real counts" or "mock"
    source: Path
    start: float
    most: int
    seed: int
    skymap: SkyMap


def p_value(
    segment: Segment, event: OutsideEvent, window: SearchWindow, bright: Intervals, config: Config
) -> float | None:
    """That of ``follow_up``'s best candidate, without the cost of its map and the limits."""
    assert event.met is not None
    result, pieces = open_window(segment, event, window, config)
    if result.state != "complete" or result.livetime is None:
        return None
    bank = load_bank(config.bank)
    parts, layout = window_parts(segment, event.met, pieces, config, bank)
    if not (passed := judge_window(parts, layout, config)[0]):
        return 1.0
    noise = off_source.noise_windows(
        segment, window.around(event.met), bright, layout, config, bank
    )
    most = off_source.most_windows(window.off_source, result.livetime)
    rank = off_source.rank_levels([passed[0].log_bayes], noise, most, config)[0][0]
    return rank.p_value if rank else None


def quiet_windows(
    segment: Segment, bright: Intervals, config: Config
) -> Iterator[tuple[float, SearchWindow]]:
    """The long and the short window in turn, wherever the data are whole and nothing is bright."""
    live = live_in(segment, (segment.origin, segment.origin + 4294), config.data)
    time, turn = live.starts[0], 0
    while time < live.stops[-1]:
        window = WINDOWS[turn % 2]
        length = window.before + window.after
        if (live - bright.pad(LONGEST_BOX / 2)).clip(time, time + length).total > length - 1:
            yield time + window.before, window
            turn += 1
        time += length


@one_thread()
def run(task: NoiseTask) -> list[tuple[str, str, float, float]]:
    """The kind of data, the kind of sky, the window's length and the p-value, for each window."""
    config, rng = Config(), np.random.default_rng([task.seed, round(task.start)])
    if task.kind == "real events":
        segment = read_segment(task.source, task.start)
    elif task.kind == "real counts":
        segment = clean(followup_data.real_counts(task.source, task.start, task.seed), config.data)
    else:
        raw = mock_segment(3600, task.seed + round(task.start), start=task.start)
        segment = clean(add_showers(raw, rng), config.data)
    assert segment.attitude is not None
    bright = off_source.bright_time(segment, config, load_bank(config.bank))
    windows, rows = list(quiet_windows(segment, bright, config)), []
    for k in rng.permutation(len(windows))[: task.most].tolist():
        met, window = windows[k]
        if (pointing := segment.attitude.at(met)) is None:
            continue
        sky = ("a point", "a wide map", "anywhere")[rng.integers(3)]
        event = OutsideEvent(met, skymap=task.skymap if sky == "a wide map" else None)
        event = followup_data.open_point(met, pointing, rng) if sky == "a point" else event
        near = replace(followup_data.cut_out(segment, met - REACH, met + REACH), losses=())
        if (found := p_value(near, event, window, bright, config)) is not None:
            rows.append((task.kind, sky, window.before + window.after, found))
    return rows


def report(rows: list[tuple[str, str, float, float]]) -> None:
    p = np.array([row[-1] for row in rows])
    print(f"{len(p)} windows. Kolmogorov-Smirnov: p = {kstest(p, 'uniform').pvalue:.2g}")
    for level in (0.01, 0.05, 0.1, 0.2, 0.5, 0.8):
        count = int(np.sum(p <= level))
        chance = binomtest(count, len(p), level).pvalue
        print(f"  p <= {level:<5}{count:5} where {level * len(p):5.1f} are due (p = {chance:.2g})")
    for column in range(3):
        for label in sorted({row[column] for row in rows}):
            part = p[[row[column] == label for row in rows]]
            print(
                f"  {label!s:<12}{len(part):4} windows, {np.sum(part <= 0.1):3} at p <= 0.1, "
                f"{np.sum(part <= 0.01):2} at p <= 0.01, "
                f"mean {part.mean():.3f}, KS p = {kstest(part, 'uniform').pvalue:.2g}"
            )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("--windows", type=int, default=500, help="at the least")
    parser.add_argument("--seed", type=int, default=15)
    parser.add_argument("--workers", type=int, default=2)
    options = parser.parse_args()
    data, shared = options.data, (options.seed, followup_data.wide_map(options.data))
    share = options.windows // 8
    tasks = [
        NoiseTask("real events", data / "triggers" / n, t, share, *shared)
        for n, t in TRIGGERS.items()
    ]
    tasks += [
        NoiseTask("real counts", *each, share, *shared) for each in followup_data.real_pieces(data)
    ]
    with multiprocessing.get_context("spawn").Pool(options.workers) as pool:
        rows = [row for part in pool.imap(run, tasks) for row in part]
        start = 4.2e8
        while (left := options.windows - len(rows)) > 0:
            most = min(-(-left // options.workers), share)
            starts = start + 7200 * np.arange(options.workers)
            mocks = [NoiseTask("mock", data, float(each), most, *shared) for each in starts]
            rows += [row for part in pool.imap(run, mocks) for row in part]
            start = starts[-1] + 7200
    report(rows)


if __name__ == "__main__":
    main()
