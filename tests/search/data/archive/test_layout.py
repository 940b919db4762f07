import pytest

from shortlist.search.data.archive import layout
from shortlist.search.errors import ShortlistError

FOLDER = "http://127.0.0.1/current/"
NAME = "glg_tte_na_140101_05z_v01.fit.gz"


@pytest.mark.parametrize(
    ("row", "size"),
    [
        (f'<a href="{NAME}">glg_tte_na_1401..&gt;</a> 01-Jan-2014 12:00   12M  ', 12 * 2**20),
        (
            f'<tr><td><a href="{NAME}">{NAME}</a></td><td align="right">2014-01-01 12:00  </td>'
            '<td align="right">1.5K</td><td>&nbsp;</td></tr>',
            1536,
        ),
        (f'<a href="{NAME}">{NAME}</a>      01-Jan-2014 12:00       1234567\r', 1234567),
        (f"<li><A HREF='/elsewhere/{NAME}'>{NAME}</A></li>", None),
    ],
    ids=["apache", "apache-table", "nginx", "bare"],
)
def test_listings_of_common_servers(row, size):
    page = f'<html><a href="../">Parent</a>\n{row}\n<a href="notes.txt">notes</a></html>'
    assert layout.parse_names(page) == {NAME: size, "notes.txt": None}
    assert layout.describe(FOLDER + NAME, size) == (
        layout.RemoteFile(FOLDER + NAME, "tte", 10, "140101_05z", 1, size)
    )


def test_an_empty_folder_differs_from_an_error_page_and_half_a_listing():
    assert layout.parse_names("<html><h1>Index of /current</h1></html>") == {}
    assert layout.parse_names("<html><h1>Try later</h1></html>") is None
    assert layout.parse_names(f'<html>Index of <a href="{NAME}">x</a>') is None


def test_the_highest_version_is_chosen_for_each_detector():
    names = [
        "glg_tte_n0_140101_05z_v00.fit.gz",
        "glg_tte_n0_140101_05z_v10.fit",
        "glg_tte_n0_140101_05z_v02.fit.gz",
        "glg_tte_n0_140101_06z_v00.fit.gz",
        "glg_tte_n1_140101_05z_v00.fit.gz",
        "glg_tte_n1_140101_05z_v00.fit",
    ]
    chosen = layout.newest(layout.describe(FOLDER + name) for name in names)
    assert [file.name for file in chosen] == [names[1], names[3], names[4]]


def test_folders_and_stamps():
    index = (13 * 365 + 3) * 24 + 5  # 2004, 2008 and 2012 were leap years
    assert layout.daily_folder(index) == "daily/2014/01/01/current/"
    assert (layout.hour_stamp(index), layout.day_stamp(index)) == ("140101_05z", "140101")
    assert layout.trigger_folder("bn170817529") == "triggers/2017/bn170817529/current/"


def test_trigger_names():
    for text in ("bn170817529", "GRB170817529", " BN170817529", "170817529"):
        assert layout.trigger_name(text) == "bn170817529"
    for text in ("GRB170817A", "bn171317529", "../bn170817529", ""):
        with pytest.raises(ShortlistError, match="bnYYMMDDfff"):
            layout.trigger_name(text)
