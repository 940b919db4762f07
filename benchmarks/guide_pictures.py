"""The pictures of docs/is-it-real.md, from mock data: python -m benchmarks.guide_pictures"""

import csv
import subprocess
from pathlib import Path

import sqlalchemy as sa

from benchmarks.site import COMMAND, own_home
from shortlist.catalog.db import database
from shortlist.webapp.figures import sections, vector
from shortlist.webapp.presentation.subjects import trigger_subject

IMAGES = Path(__file__).parents[1] / "docs" / "images"
MOCK = "--seconds 1800 --seed 15 --bursts 1 --snr 28 32 --artefact nai_spike --artefact flare"
_AT = "SELECT * FROM triggers WHERE abs(met - :met) < :reach ORDER BY is_candidate DESC, snr DESC"
_NOISE = "SELECT * FROM triggers WHERE is_candidate AND snr < 7 ORDER BY duration DESC"


def main() -> None:
    with own_home(None) as folder:
        for line in (f"mockdata {folder}/mock {MOCK}", f"search {folder}/mock --run r --slides 0"):
            subprocess.run([*COMMAND, *line.split()], check=True, capture_output=True)
        with (folder / "mock" / "truth.csv").open() as file:
            queries = {
                row["kind"].removeprefix("nai_"): sa.text(_AT).bindparams(
                    met=float(row["met"]), reach=float(row["duration"]) + 0.1
                )
                for row in csv.DictReader(file)
            }
        with database.readonly_engine().connect() as connection:
            for name, query in (queries | {"noise": sa.text(_NOISE)}).items():
                row = dict(connection.execute(query).mappings().all()[0])
                subject = trigger_subject(connection, row)
                assert subject is not None
                light, checks, sky = (
                    sections.OF_A_SUBJECT[key](connection, subject, {}).plots
                    for key in ("light", "checks", "sky")
                )
                plots = {"Light curve": light["sum"], "Counts in the box": checks["counts"]}
                if name == "flare":
                    plots |= {"The minutes around it": light["context"], "Sky map": sky["sky"]}
                title = f"Mock {name}, SNR {row['snr']:.1f}"
                (IMAGES / f"real-{name}.png").write_bytes(vector.render(plots, "png", title))


if __name__ == "__main__":
    main()
