"""s3:// mirrors, against SeaweedFS on loopback."""

import gzip

import psutil
import pytest

from shortlist.search.data.archive import client, s3
from shortlist.search.data.archive.client import Archive, ArchiveError, archive_url
from shortlist.search.data.archive.listings import DailyListings, newest_hours

DAY = "daily/2015/02/03/current/"
MIDNIGHT = (14 * 365 + 3 + 33) * 24
CONTENT = gzip.compress(b"SIMPLE  ".ljust(2880))


@pytest.fixture(scope="module")
def mirror(s3_mirror):
    for hour in range(7):
        s3_mirror.put(f"{DAY}glg_tte_n0_150203_{hour:02}z_v00.fit.gz", CONTENT)
    s3_mirror.put(f"{DAY}glg_tte_n0_150203_06z_v01.fit.gz", CONTENT)
    s3_mirror.put(f"{DAY}old/glg_tte_n1_150203_00z_v00.fit.gz", CONTENT)
    return s3_mirror


def archive_at(address, mirror, monkeypatch):
    monkeypatch.setenv(s3.ENDPOINT, mirror.endpoint)
    monkeypatch.setenv("SHORTLIST_ARCHIVE_URL", address)
    monkeypatch.setattr(client, "_buckets", {})
    return Archive(archive_url(), retries=1, first_wait=0.001)


def test_the_test_server_keeps_to_loopback(mirror):
    sockets = psutil.Process(mirror.pid).net_connections()
    assert {end.ip for each in sockets for end in (each.laddr, each.raddr) if end} == {"127.0.0.1"}


@pytest.mark.parametrize("as_web_address", [False, True])
def test_every_page_is_listed_and_files_download(mirror, cache, monkeypatch, as_web_address):
    address = mirror.address.replace("s3:/", mirror.endpoint) if as_web_address else mirror.address
    archive = archive_at(address.rstrip("/"), mirror, monkeypatch)
    monkeypatch.setattr(s3, "PAGE_SIZE", 3)
    files = archive.list(DAY)
    assert [file.name[18:25] for file in files] == [f"{h:02}z_v0{int(h == 6)}" for h in range(7)]
    assert {file.size for file in files} == {len(CONTENT)}
    with cache.pinned(archive, files[0].url) as path:
        assert path.read_bytes() == CONTENT
    assert DailyListings(archive).hour(MIDNIGHT + 24) == []
    assert next(newest_hours(archive, MIDNIGHT)) == (MIDNIGHT + 6, (files[-1].name,))
    monkeypatch.setattr(client, "MOST_PAGES", 2)
    with pytest.raises(ArchiveError, match="too many pages"):
        archive.list(DAY)


@pytest.mark.parametrize(
    ("address", "words"),
    [
        ("s3://mirror/fermi/data", "holds only gbm"),
        ("s3://mirror/fermi/gbm", "does not exist"),
        ("s3://private/fermi/data/gbm", "may not be listed without a login"),
        ("s3://mirorr/fermi/data/gbm", "bucket does not exist"),
    ],
)
def test_a_wrong_address_is_named_as_such(mirror, monkeypatch, address, words):
    with pytest.raises(ArchiveError, match=words):
        DailyListings(archive_at(address, mirror, monkeypatch)).hour(MIDNIGHT)


def test_addresses_at_aws(monkeypatch):
    """Only the text is checked. Nothing is sent."""
    monkeypatch.setenv("SHORTLIST_ARCHIVE_URL", "s3://nasa-heasarc/fermi/data/gbm")
    root = archive_url()
    assert root == "https://nasa-heasarc.s3.amazonaws.com/fermi/data/gbm/"
    assert s3.listing_url(next(s3.possible_buckets(root)), root + "daily/", "a+b=") == (
        "https://nasa-heasarc.s3.amazonaws.com/?list-type=2&prefix=fermi%2Fdata%2Fgbm%2Fdaily%2F"
        "&delimiter=%2F&max-keys=1000&continuation-token=a%2Bb%3D"
    )
    assert s3.web_address("a.b", "c") == "https://s3.amazonaws.com/a.b/c"


@pytest.mark.parametrize(
    ("address", "endpoint"),
    [
        ("s3://", "http://127.0.0.1"),
        ("s3://me:secret@bucket/gbm", "http://127.0.0.1"),
        ("s3://bucket", "127.0.0.1:9000"),
        ("s3://bucket", "http://me:secret@127.0.0.1"),
    ],
)
def test_a_bad_address_or_endpoint_is_refused(address, endpoint, monkeypatch):
    monkeypatch.setenv("SHORTLIST_ARCHIVE_URL", address)
    monkeypatch.setenv(s3.ENDPOINT, endpoint)
    with pytest.raises(ArchiveError, match="SHORTLIST_") as caught:
        archive_url()
    assert "secret" not in str(caught.value)


def test_half_a_listing_is_not_taken_for_a_whole_one():
    whole = b"<ListBucketResult><IsTruncated>false</IsTruncated></ListBucketResult>"
    assert s3.parse_page(whole) == s3.BucketPage({}, None)
    for body in (whole[:-5], whole.replace(b"false", b"true"), b"<Error/>", b""):
        assert s3.parse_page(body) is None
