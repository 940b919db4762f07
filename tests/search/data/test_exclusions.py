import pytest

from shortlist.search.data.exclusions import read_intervals
from shortlist.search.errors import ShortlistError
from shortlist.search.records import Loss

EXPECTED = (Loss(410313603.5, 410313663, "excluded: Sun é"),)


def read(tmp_path, text, encoding="utf-8"):
    path = tmp_path / "list.csv"
    path.write_bytes(text.encode(encoding))
    return read_intervals(path)


@pytest.mark.parametrize(
    "text",
    [
        "410313603.5 410313663 Sun é",
        "# a comment\n\n410313603.5,410313663,Sun é\n,,\n",
        "410313603,5;410313663;Sun é\r\n",
        '"410313603.5", "410313663", "Sun é"',
        "2014-01-02 00:00:00.5   2014-01-02 00:01:00  # Sun é",
        "2014-01-02T00:00:00.5Z\t2014-01-02T01:01:00+01:00\tSun é",
        "Bad times\nReason,Stop (UTC),Start (MET),who\nSun é,2014-01-02 00:01,410313603.5,me",
        "start,stop,reason,who\n2014/01/02 00:00:00.5,410313663,Sun é,me",
        "sep=;\nTSTART;TSTOP\n4.103136035e8;410313663;Sun é",
    ],
)
def test_spellings_of_one_interval(tmp_path, text):
    assert read(tmp_path, text) == EXPECTED


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_encodings(tmp_path, encoding):
    assert read(tmp_path, "start,stop,note\r\n410313603.5,410313663,Sun é", encoding) == EXPECTED


def test_a_reason_is_optional_and_may_hold_commas(tmp_path):
    losses = read(tmp_path, "410313603 410313663\n410313703 410313763 flare, M2")
    assert [loss.reason for loss in losses] == ["excluded", "excluded: flare, M2"]


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("410313663 410313603", "stop must come after"),
        ("100.0 160.0", "no MET"),
        ("01/02/2014 00:00,01/02/2014 00:01", "day or the month first"),
        ("2014-02-30,2014-03-01", "not a UTC time"),
        ("4.10314E+08,4.10315E+08", "lost digits"),
        ("410313603,nan", "not a UTC time"),
        ("#VALUE!,410313663", "not a UTC time"),
        ("410313603", "not an interval"),
    ],
)
def test_a_bad_line_is_named(tmp_path, line, cause):
    with pytest.raises(ShortlistError, match=f"list.csv, line 2: .*{cause}"):
        read(tmp_path, f"410313603 410313663\n{line}")


def test_an_empty_list_gets_a_warning(tmp_path, caplog):
    assert read(tmp_path, "start,stop\n") == ()
    assert "excludes nothing" in caplog.text


def test_unusable_files(tmp_path):
    with pytest.raises(ShortlistError, match="No such file"):
        read_intervals(tmp_path / "absent")
    with pytest.raises(ShortlistError, match="not a text file"):
        read(tmp_path, "PK\3\4\0\0")
    with pytest.raises(ShortlistError, match="10 MB"):
        read(tmp_path, "#" * 10_000_001)
