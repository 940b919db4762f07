"""An archive that is down is told from one that lacks or withholds something."""

import dataclasses

import pytest

from shortlist.search import retrying
from shortlist.search.config.data import DataConfig
from shortlist.search.data.archive.client import Archive, ArchiveError
from shortlist.search.data.archive.listings import MOST_FAILURES, DailyListings
from shortlist.search.data.archive.outages import MOST_REPEATS, ArchiveDown, OutageWatch
from shortlist.search.data.archive.source import PATIENT_FAILURES, ListedSource
from tests.search.data.archive.conftest import DAY

MIDNIGHT = (13 * 365 + 3) * 24


@pytest.fixture
def files(archive):
    """Two hours' files: the first was read, and the second was answered with 503."""
    listings = DailyListings(archive)
    [read], [lost] = listings.hour(MIDNIGHT), listings.hour(MIDNIGHT + 1)
    return read, dataclasses.replace(lost, error="the server answered 503 Busy (attempts: 4)")


def fail_for(server, waits, monkeypatch, fault="503"):
    """Be down until the watch has slept that many times. Returns the list of its sleeps."""
    slept = []
    monkeypatch.setattr(retrying, "sleep", lambda seconds: seconds >= 1 and slept.append(seconds))
    server.fault = lambda path, attempt: fault if len(slept) < waits else None
    return slept


@pytest.mark.parametrize("fault", ["503", "drop", "html"])
def test_an_outage_is_waited_out(server, files, monkeypatch, fault):
    slept, told, watch = fail_for(server, 7, monkeypatch, fault), [], OutageWatch(3600)
    watch.on_wait = told.append
    assert watch.must_repeat(0, files)
    assert slept == [2, 4, 8, 16, 32, 60, 60]
    assert "503" in told[0] and told[1:] == [None]


def test_patience_ends_and_there_is_none_before_a_first_file(server, files, monkeypatch):
    slept = fail_for(server, 1000, monkeypatch)
    with pytest.raises(ArchiveDown):
        OutageWatch(3600).must_repeat(0, files[1:])
    assert slept == []
    with pytest.raises(ArchiveDown, match="after 1 h"):
        OutageWatch(3600).must_repeat(0, files)
    assert 3600 <= sum(slept) < 3660


def test_one_withheld_or_absent_file_is_no_outage(server, files):
    server.fault = lambda path, attempt: "503" if "_01z" in path else None
    assert not OutageWatch(3600).must_repeat(0, files)
    server.fault = lambda path, attempt: None
    for error in ("the server answered 404 Not Found (attempts: 4)", "it is damaged"):
        assert not OutageWatch().must_repeat(0, [dataclasses.replace(files[1], error=error)])
    watch = OutageWatch()
    assert [watch.must_repeat(0, files) for _ in range(9)].count(True) == MOST_REPEATS


def test_an_hours_files_do_not_each_wait_through_every_retry(server, archive, cache):
    [first] = DailyListings(archive).hour(MIDNIGHT)
    files = [
        dataclasses.replace(first, location=first.location.replace("_n0_", f"_n{d}_"), detector=d)
        for d in range(10)
    ]
    for file in files:
        (server.root / DAY / file.location.rpartition("/")[2]).touch()
    server.fault = lambda path, attempt: "503"
    one_at_a_time = dataclasses.replace(cache, limit=0)  # which leaves no room to fetch ahead
    _, records = ListedSource(tuple(files), archive, one_at_a_time).load(MIDNIGHT, DataConfig())
    assert all("503" in record.error for record in records)
    assert server.served["503"] == 10 + PATIENT_FAILURES * archive.retries


def test_a_listing_waits_for_an_outage_but_not_for_one_broken_day(
    server, archive, files, monkeypatch
):
    for day in ("02", "03"):
        (server.root / DAY.replace("01/01", f"01/{day}")).mkdir(parents=True)
    watch = OutageWatch(3600)
    watch.must_repeat(0, files[:1])
    listings = DailyListings(archive, watch)
    listings.hour(MIDNIGHT)
    slept = fail_for(server, 3, monkeypatch)
    assert (listings.hour(MIDNIGHT + 24), len(slept)) == ([], 3)
    server.fault = lambda path, attempt: "503" if "/01/03/" in path else None
    with pytest.raises(ArchiveError, match="01/03.*503") as caught:
        listings.hour(MIDNIGHT + 48)
    assert not isinstance(caught.value, ArchiveDown) and len(slept) == 3


def test_listing_stops_after_a_few_failures_in_a_row(server, archive):
    server.fault = lambda path, attempt: "503"
    for day in range(2, 9):
        (server.root / DAY.replace("01/01", f"01/0{day}")).mkdir(parents=True)
    listings, kinds = DailyListings(archive), []
    for day in range(MOST_FAILURES):
        with pytest.raises(ArchiveError) as caught:
            listings.hour(MIDNIGHT + 24 * day)
        kinds.append(caught.type is ArchiveDown)
    assert kinds == [False] * (MOST_FAILURES - 1) + [True]


@pytest.mark.parametrize(("below", "words"), [("daily/", "holds only 2014"), ("gmb/", "not exist")])
def test_a_mistyped_root_is_not_taken_for_a_lack_of_files(server, below, words):
    with pytest.raises(ArchiveError, match=f"{words}.*holds daily/"):
        DailyListings(Archive(server.url + below, 0)).hour(MIDNIGHT)


def test_a_folder_one_level_too_high_is_refused_and_an_empty_one_is_not(server, tmp_path):
    with pytest.raises(ArchiveError, match="holds only archive"):
        DailyListings(Archive(tmp_path.as_uri() + "/")).hour(MIDNIGHT)
    (tmp_path / "empty").mkdir()
    assert DailyListings(Archive((tmp_path / "empty").as_uri() + "/")).hour(MIDNIGHT) == []
