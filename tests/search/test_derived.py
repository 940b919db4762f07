import numpy as np
import pytest

from shortlist.search import derived

calls = []


@derived.kept_on_disk
def _ramp(length, raw):
    calls.append(length)
    return np.arange(length) + len(raw)


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.setenv("SHORTLIST_HOME", str(tmp_path))
    calls.clear()
    return tmp_path / "derived"


def test_a_value_is_made_once_for_each_set_of_arguments():
    values = [_ramp(3, b"a"), _ramp(3, b"a"), _ramp(3, b"ab")]
    assert [value.tolist() for value in values] == [[1, 2, 3], [1, 2, 3], [2, 3, 4]]
    assert calls == [3, 3]


def test_a_change_of_the_source_is_noticed(monkeypatch):
    _ramp(3, b"")
    monkeypatch.setattr(derived, "source_digest", lambda path: "edited")
    _ramp(3, b"")
    assert calls == [3, 3]


@pytest.mark.parametrize(
    "damage", [lambda b: b"", lambda b: b[:-9], lambda b: b[:-30] + b"x" + b[-29:]]
)
def test_a_damaged_file_is_made_anew(folder, damage):
    _ramp(100, b"")
    (path,) = folder.iterdir()
    path.write_bytes(damage(path.read_bytes()))
    assert _ramp(100, b"").tolist() == list(range(100)) and len(calls) == 2


def test_a_home_that_cannot_be_written_only_costs_time(folder):
    folder.write_text("a file is in the way")
    assert _ramp(2, b"").tolist() == [0, 1]


def test_the_folder_keeps_to_its_size(folder, monkeypatch):
    monkeypatch.setattr(derived, "MOST_BYTES", 20_000)
    for length in range(1000, 1006):
        _ramp(length, b"")
    assert len(list(folder.iterdir())) == 2
