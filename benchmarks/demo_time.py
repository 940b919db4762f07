"""The demo's time from a fresh checkout to its first page, beside that of an earlier commit.

    python -m benchmarks.demo_time COMMIT [--repeats 1]

Both use this Python's packages, an empty home and no compiled kernels. Times are wall-clock, so it
needs two idle cores.
"""

import argparse
import os
import subprocess
import sys
import tempfile
import time
import urllib.request
from pathlib import Path

from shortlist.catalog.db.server import Server

ROOT = Path(__file__).parents[1]


def first_page(commit: str) -> float:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        folder.chmod(0o711)
        archive = subprocess.check_output(["git", "-C", ROOT, "archive", commit])
        subprocess.run(["tar", "x", "-C", folder], input=archive, check=True)
        environment = {k: v for k, v in os.environ.items() if not k.startswith("SHORTLIST_")}
        environment |= {"SHORTLIST_HOME": str(folder / "home"), "PYTHONPATH": name}
        command, began = [sys.executable, "manage.py", "demo", "--port", "0"], time.monotonic()
        with subprocess.Popen(
            command,
            cwd=folder,
            env=environment,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            text=True,
        ) as demo:
            try:
                assert demo.stdout is not None
                line = next(line for line in demo.stdout if line.startswith("Shortlist is at"))
                urllib.request.urlopen(line.split()[-1]).close()
                return time.monotonic() - began
            finally:
                demo.terminate()
                demo.wait()
                Server(folder / "home").stop()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("commit")
    parser.add_argument("--repeats", type=int, default=1)
    options = parser.parse_args()
    for _ in range(options.repeats):
        before, now = first_page(options.commit), first_page("HEAD")
        print(
            f"{options.commit}: {before:.0f} s; HEAD: {now:.0f} s; {now / before:.2f}", flush=True
        )


if __name__ == "__main__":
    main()
