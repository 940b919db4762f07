"""Write mock GBM files."""

import argparse
from pathlib import Path
from typing import Any

from shortlist.search.data.detectors import NAMES
from shortlist.search.errors import ShortlistError
from shortlist.webapp.management.base import ShortlistCommand, non_negative_int
from shortlist.webapp.management.run_options import positive_number
from shortlist.webapp.management.time_options import TIME_HELP, instant, start_time


def detector_list(text: str) -> list[int]:
    names = text.lower().replace(",", " ").split()
    if not names or not set(names) <= set(NAMES):
        raise argparse.ArgumentTypeError(f"{text!r} is not a list such as n0,n1,na,b0")
    return [NAMES.index(name) for name in names]


def artefact_count(text: str) -> tuple[str, int]:
    kind, _, count = text.partition("=")
    return kind.strip().lower().replace("-", "_"), non_negative_int(count or "1")


class Command(ShortlistCommand):
    help = "Write mock hourly TTE files, their poshist and truth.csv, in GBM's own format."

    def add_arguments(self, parser: argparse.ArgumentParser) -> None:
        parser.add_argument("folder", type=Path, metavar="DIR")
        parser.add_argument(
            "--seconds", type=positive_number, metavar="N",
            help="length of the data; an hour takes about 400 MB (default: 600, or all of "
            "--counts)",
        )  # fmt: skip
        parser.add_argument(
            "--seed", type=non_negative_int, default=0, metavar="N",
            help="the same seed and options give the same files (default: 0)",
        )  # fmt: skip
        parser.add_argument(
            "--start",
            type=start_time,
            metavar="TIME",
            help=f"{TIME_HELP} (default: 2020-01-01, or the start of --counts)",
        )
        parser.add_argument(
            "--detectors", type=detector_list, metavar="LIST",
            help="such as n0,n1,b0 (default: all that there are)",
        )  # fmt: skip
        parser.add_argument(
            "--bursts", type=non_negative_int, default=0, metavar="N",
            help="bursts at random times (default: 0)",
        )  # fmt: skip
        parser.add_argument(
            "--burst-at", type=instant, action="append", metavar="TIME",
            help="centre one of the bursts on this time; may be repeated",
        )  # fmt: skip
        parser.add_argument(
            "--snr", type=positive_number, nargs=2, default=(10, 60), metavar=("LOW", "HIGH"),
            help="range of the ideal SNR of bursts and artefacts (default: 10 60)",
        )  # fmt: skip
        parser.add_argument(
            "--artefact", type=artefact_count, action="append", default=[], metavar="KIND[=N]",
            help="nai_spike, bgo_spike, single_detector, timing_glitch, particle, occultation, "
            "flash (terrestrial), flare (solar), dropout, telemetry_gap, throttling, or all "
            "of those; and the longer xray_burst, pulsar, magnetar_storm, saa, hump, slew and "
            "earth_in_view; may be repeated",
        )  # fmt: skip
        parser.add_argument("--showers", action="store_true", help="add cosmic-ray showers")
        parser.add_argument(
            "--counts", type=Path, metavar="FOLDER",
            help="draw the background from the real CSPEC files in this folder, with the attitude "
            "of its poshist and trigdat files",
        )  # fmt: skip
        parser.add_argument(
            "--smooth", action="store_true",
            help="with --counts, keep only what changes over a minute or more, and draw it afresh",
        )  # fmt: skip

    def handle(self, *, folder: Path, **options: Any) -> None:
        from shortlist.search.mock.dataset import BRIEF_KINDS, write_mock
        from shortlist.search.mock.orbit import MOCK_START
        from shortlist.search.mock.real_counts import RealCounts

        artefacts: dict[str, int] = {}
        for name, count in options["artefact"]:
            for kind in BRIEF_KINDS if name == "all" else [name]:
                artefacts[kind] = artefacts.get(kind, 0) + count
        start, seconds, detectors = options["start"], options["seconds"], options["detectors"]
        backdrop = None
        if options["counts"]:
            backdrop = RealCounts(options["counts"], options["seed"], options["smooth"])
            start, seconds = backdrop.span(start, seconds)
            detectors = backdrop.checked_detectors(detectors)
        elif options["smooth"]:
            raise ShortlistError("--smooth needs real counts to smooth; give --counts FOLDER.")
        seconds = seconds or 600
        truths = write_mock(
            folder,
            seconds,
            options["seed"],
            options["bursts"],
            start=start or MOCK_START,
            detectors=detectors or range(len(NAMES)),
            snr=tuple(options["snr"]),
            artefacts=artefacts,
            showers=options["showers"],
            times=options["burst_at"] or (),
            backdrop=backdrop,
        )
        self.stdout.write(
            f"Wrote {seconds:g} s of mock data to {folder}. "
            f"Events listed in {folder / 'truth.csv'}: {len(truths)}."
        )
