"""`timeslides`, `simulate`, `inject` and `demo`."""

import gzip
import shutil

import pytest

from benchmarks.run_tools import differences, stored_rows
from shortlist.catalog.runs import task
from tests.end_to_end.conftest import query


def passes(database, kind):
    return query(database, f"SELECT count(*) FROM passes WHERE kind = '{kind}'")[0][0]


def test_later_passes_equal_those_made_with_the_search(database, shortlist, minutes, tmp_path):
    config = tmp_path / "low.toml"  # low enough for noise to trigger in every pass
    config.write_text("[detect]\ndurations = [0.016]\nthreshold = 4.5\n")
    search = ("search", minutes, "--config", config, "--seed", 3)
    assert shortlist(*search, "--run", "once", "--slides", 3, "--trials", 1).status == 0
    assert shortlist(*search, "--run", "steps", "--slides", 1).status == 0
    assert shortlist("timeslides", "--run", "steps", "--slides", 1).status == 0
    assert shortlist("simulate", "--run", "steps", "--trials", 1).status == 0
    assert shortlist("search", "--run", "steps", "--slides", 3).status == 0
    once = stored_rows(database, "once")
    assert {row["kind"] for row in once["triggers"]} == {"search", "slide", "simulation"}
    assert differences(once, stored_rows(database, "steps")) == []


def test_an_interrupted_request_is_resumed_not_doubled(
    database, shortlist, minutes, quick, monkeypatch
):
    def interrupt(job):
        raise KeyboardInterrupt

    shortlist("search", minutes, "--run", "a", *quick)
    more = ("timeslides", "--run", "a", "--slides", 2)
    with monkeypatch.context() as patch:
        patch.setattr(task, "run_job", interrupt)
        assert shortlist(*more).status == 130
    assert (shortlist(*more).status, passes(database, "slide")) == (0, 2)
    assert (shortlist(*more).status, passes(database, "slide")) == (0, 4)


def test_moved_and_changed_files(database, shortlist, minutes, tmp_path, quick):
    folder = shutil.copytree(minutes, tmp_path / "here")
    shortlist("search", folder, "--run", "a", *quick)
    before = stored_rows(database, "a")
    moved = folder.rename(tmp_path / "there")
    [path] = moved.glob("*_n0_*")
    more = ("timeslides", "--run", "a", "--slides", 1)

    outcome = shortlist(*more)
    assert outcome.status == 3
    assert str(folder / path.name) in outcome.err
    assert "--data" in outcome.err

    moved.rename(folder)
    original = (folder / path.name).read_bytes()
    changed = gzip.decompress(original).replace(b"GLAST", b"FERMI", 1)
    (folder / path.name).write_bytes(gzip.compress(changed, 1))
    outcome = shortlist(*more)
    assert outcome.status == 3
    assert f"{path.name}: it has changed" in outcome.err
    assert differences(before, stored_rows(database, "a")) == []

    folder.rename(moved)
    (moved / "renamed.gz").write_bytes(original)
    path.unlink()
    assert (shortlist(*more, "--data", moved).status, passes(database, "slide")) == (0, 1)


def test_injections_are_counted_kept_apart_and_redone_with_their_hour(
    database, shortlist, minutes, tmp_path, quick
):
    folder = shutil.copytree(minutes, tmp_path / "data")
    [late] = folder.glob("*_n3_*")
    late.unlink()
    shortlist("search", folder, "--run", "a", *quick)
    candidates = query(database, "SELECT met, snr FROM candidates")
    assert shortlist("inject", "--run", "a", "--count", 3, "--snr", 20, 20).status == 0
    assert shortlist("inject", "--run", "a", "--count", 2, "--snr", 1, 1).status == 0
    assert query(database, "SELECT met, snr FROM candidates") == candidates
    strengths = "SELECT ideal_snr FROM injections ORDER BY 1"
    expected = [(pytest.approx(snr, rel=0.05),) for snr in (1, 1, 20, 20, 20)]
    assert query(database, strengths) == expected

    shutil.copy(minutes / late.name, late)
    assert "1 stored just now" in shortlist("search", "--run", "a").out
    assert query(database, strengths) == expected
    assert "rising" in shortlist("inject", "--run", "a", "--count", 1, "--snr", 9, 3).err
    assert "no run named b" in shortlist("inject", "--run", "b", "--count", 1).err


def test_injections_made_with_the_search(database, shortlist, minutes, quick):
    for _ in range(2):
        assert shortlist("search", minutes, "--run", "a", *quick, "--inject", 24).status == 0
        assert len(query(database, "SELECT * FROM injections")) == 2  # in 270 s of live time
