"""The cost of a follow-up of a trigger's files, beside that of the blind search of a mock hour.

python -m benchmarks.followup_speed DATA

Both are whole commands, from start-up to stored rows, in CPU time. The dearest follow-up is a
detection, for which every off-source window is searched.
"""

import argparse
import os
import subprocess
from pathlib import Path

from benchmarks.followup_limits import REFERENCE_PLACE, REFERENCE_TIME
from benchmarks.run_tools import command, scratch_home


def measured(*arguments: object) -> tuple[float, float]:
    """A command's CPU seconds, and its peak memory in GB."""
    quiet = subprocess.DEVNULL
    process = subprocess.Popen(command(*arguments), stdout=quiet, stderr=quiet)
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode:
        raise SystemExit(f"shortlist {' '.join(map(str, arguments))} failed")
    return usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1e6


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    data = parser.parse_args().data
    files = ("--data", data / "triggers" / "bn131229277")
    point = ("--ra", REFERENCE_PLACE[0], f"--dec={REFERENCE_PLACE[1]}")
    wide = ("--skymap", data / "skymaps" / "S190425z_bayestar.multiorder.fits")
    with scratch_home() as home:
        measured("mockdata", home / "hour", "--seconds", 3600, "--seed", 1, "--bursts", 1)
        measured("followup", "--name", "warm", "--time", REFERENCE_TIME, *files, *point)
        hour, _ = measured("search", home / "hour", "--run", "hour", "--slides", 0)
        print(f"The search of a mock hour: {hour:.1f} s")
        cases = {
            "nothing there, at a point": (REFERENCE_TIME, *files, *point),
            "a burst, at a point": (REFERENCE_TIME + 68, *files, *point),
            "a burst, in a wide map": (REFERENCE_TIME + 68, *files, *wide),
            "a mock hour's burst, anywhere": (_burst_time(home / "hour"), "--data", home / "hour"),
        }
        for number, (label, flags) in enumerate(cases.items()):
            seconds, memory = measured("followup", "--name", number, "--time", *flags)
            print(f"{label}: {seconds:.1f} s, {seconds / hour:.2f} times as much; {memory:.2f} GB")


def _burst_time(folder: Path) -> str:
    return (folder / "truth.csv").read_text().splitlines()[1].split(",")[1]


if __name__ == "__main__":
    main()
