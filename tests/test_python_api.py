import re
from pathlib import Path

import pytest

import shortlist
from search.data.mock.background import MOCK_START
from search.data.mock.dataset import write_mock
from tests import commands

DETECTORS = (0, 3, 6, 9)


@pytest.fixture(scope="module")
def mock(tmp_path_factory):
    folder = tmp_path_factory.mktemp("api") / "my-data"
    (truth,) = write_mock(folder, 120, 1, 1, detectors=DETECTORS, snr=(30, 31))
    return folder, truth


def test_the_documented_examples_find_the_burst(mock, database, monkeypatch, capsys):
    folder, truth = mock
    monkeypatch.chdir(folder.parent)
    assert commands.shortlist("search", folder, "--run", "mine", "--slides", 0).status == 0
    page = (Path(__file__).parents[1] / "docs" / "python-api.md").read_text()
    names = {}
    exec("\n".join(re.findall(r"```python\n(.*?)```", page, re.DOTALL)), names)

    (row,) = names["table"]
    assert row["met"] == pytest.approx(truth.met, abs=truth.duration)
    assert f"{row['duration']} {row['snr']:.1f}" in capsys.readouterr().out
    assert (names["table"]["ra"].unit, names["table"]["epeak"].unit) == ("deg", "keV")
    assert names["table"]["far_per_year"].mask.all() and row["mock"]

    empty = shortlist.query_candidates(class_=["solar"], known=False, columns=["name", "snr"])
    assert (len(empty), empty.colnames) == (0, ["name", "snr"])
    for mistake, cause in (({"run": "other"}, "no run called"), ({"snr": 3}, "no such filter")):
        with pytest.raises(shortlist.ShortlistError, match=cause):
            shortlist.query_candidates(**mistake)


def test_files_in_two_hours_need_a_time_and_a_broken_one_is_named(tmp_path):
    write_mock(tmp_path, 120, 1, start=MOCK_START - 60, detectors=DETECTORS)
    with pytest.raises(shortlist.ShortlistError, match="2 hours"):
        shortlist.read_segment(tmp_path)
    with pytest.raises(shortlist.ShortlistError, match="nothing in the hour"):
        shortlist.read_segment(tmp_path, MOCK_START + 4000)
    assert shortlist.read_segment(tmp_path, MOCK_START + 1).start == MOCK_START

    (tmp_path / "glg_tte_n1_broken.fit").write_text("<html>")
    with pytest.warns(UserWarning, match="glg_tte_n1_broken.fit"):
        stops = [segment.stop for segment in shortlist.read_segments(tmp_path)]
    assert stops == [MOCK_START, MOCK_START + 3600]
