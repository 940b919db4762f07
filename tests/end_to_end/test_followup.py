"""`shortlist followup`, from an alert to stored rows."""

import healpy
import numpy as np
import pytest
from astropy.io import fits
from astropy.table import Table

from shortlist import ShortlistError, query_followups
from shortlist.catalog.db.views import all_views
from shortlist.catalog.export import FORMATS
from shortlist.search.data.times import met_to_iso
from tests.archive_server import archive_server, publish
from tests.end_to_end.conftest import BURSTS, MIDNIGHT, query
from tests.followed_up import QUICK, mock_sky
from tests.hook_server import Recorder
from tests.map_files import blob, flat_map, lvk_alert, voevent


@pytest.fixture(scope="module")
def sky(tmp_path_factory):
    return mock_sky(tmp_path_factory.mktemp("sky"))


@pytest.fixture
def archive(tmp_path, monkeypatch):
    (tmp_path / "archive").mkdir()
    with archive_server(tmp_path / "archive") as server:
        monkeypatch.setenv("SHORTLIST_ARCHIVE_URL", server.url)
        yield server


@pytest.fixture
def followup(database, shortlist):
    def run(*arguments, status=0):
        outcome = shortlist("followup", *arguments)
        assert outcome.status == status, outcome.err
        return outcome

    return run


def history(database):
    return query(database, "SELECT version, state, waiting FROM followup_history ORDER BY 1")


def test_an_alert_waits_completes_is_updated_and_is_retracted(
    database, followup, sky, archive, tmp_path, monkeypatch
):
    recorder = Recorder(tmp_path)
    monkeypatch.setenv("SHORTLIST_NOTIFY_COMMAND", recorder.command)
    alert, root, met = tmp_path / "alert.json", tmp_path / "archive", sky.met - 2
    alert.write_text(lvk_alert(met, flat_map(blob(*sky.place, 20), DISTMEAN=100.0)))
    assert "no event files" in followup(alert, *QUICK).out
    assert "0 stored, 1 unchanged" in followup().out
    publish(sky.folder.glob("glg_tte*"), root)
    followup()
    publish(sky.folder.glob("glg_poshist*"), root)
    assert "transient" in followup().out
    assert history(database) == [
        (1, "no data", True),
        (2, "no attitude", True),
        (3, "complete", False),
    ]
    assert "No follow-up is waiting" in followup().out
    assert "Nothing new" in followup(alert).err
    (row,) = query(database, "SELECT * FROM followups")
    assert (row.name, row.mock, row.p_is_limit, row.distance) == ("S140101a", True, True, 100)
    assert (row.time_offset, row.snr) == pytest.approx((2, sky.snr), rel=0.2)
    assert row.background == "off-source and slides" and row.overlap > 3

    # An archive that is down takes nothing away.
    archive.fault = lambda path, count: "503"
    assert "could not be listed" in followup(alert, "--retries", 0, status=3).err
    archive.fault = lambda path, count: None
    update = tmp_path / "update.json"
    update.write_text(lvk_alert(met, flat_map(blob(*sky.earth, 3)), kind="UPDATE", sent=900))
    assert "behind the Earth" in followup(update).out
    assert "older than" in followup(alert).err
    assert query(database, "SELECT count(*) FROM upper_limits") == [(0,)]
    assert query(database, "SELECT version, count(*) FROM upper_limit_history GROUP BY 1") == [
        (3, 9)
    ]
    update.write_text(lvk_alert(met, b"", kind="RETRACTION", sent=1000))
    followup(update)
    followup("--name", "S140101a")
    assert history(database)[3:] == [(4, "occulted", False), (5, "retracted", False)]
    assert query(database, "SELECT met FROM followups") == [(pytest.approx(met, abs=1e-3),)]
    told = [(call["version"], call["state"], call["p_value"]) for call in recorder.calls]
    assert told == [(3, "complete", row.p_value), (4, "occulted", None), (5, "retracted", None)]


def test_a_catalog_stops_when_the_archive_is_down(database, followup, shortlist, archive, tmp_path):
    days = range(1, 21)
    for day in days:
        (archive.root / f"daily/2015/03/{day:02}/current").mkdir(parents=True)
    events = "".join(f"e{day},2015-03-{day:02}T12:30:00.5\n" for day in days)
    (tmp_path / "list.csv").write_text("name,time\n" + events)
    assert shortlist("import_catalog", tmp_path / "list.csv", "--name", "mine").status == 0
    archive.fault = lambda path, count: "503"
    assert "rest were not tried" in followup("--catalog", "mine", "--retries", 0, status=3).err
    assert len(archive.requests) == 3


def test_a_link_is_fetched_only_when_asked(database, followup, archive, tmp_path):
    (tmp_path / "archive" / "daily").mkdir()
    (tmp_path / "archive" / "map.fits").write_bytes(flat_map(blob(10, 10, 5)))
    alert = tmp_path / "alert.xml"

    def links_to(link):
        params = f'<Param name="GraceID" value="S1"/><Param name="skymap_fits" value="{link}"/>'
        alert.write_text(voevent(4.2e8, params))

    links_to(f"{archive.url}map.fits")
    assert "--fetch-links" in followup(alert).err
    assert not any("map.fits" in path for path in archive.requests)
    followup(alert, "--fetch-links")
    areas = query(database, "SELECT area90 FROM followup_history ORDER BY version")
    assert areas == [(None,), (pytest.approx(2 * np.pi * 25 * np.log(10), rel=0.03),)]
    for link in (tmp_path / "archive" / "map.fits", (tmp_path / "archive" / "map.fits").as_uri()):
        links_to(link)
        assert "no http(s) address" in followup(alert, "--fetch-links", status=1).err
    links_to(f"{archive.url}gone.fits")
    assert "404" in followup(alert, "--fetch-links", status=1).err
    assert len(history(database)) == 2


def test_mistakes_are_refused_and_store_nothing(database, followup, tmp_path):
    (tmp_path / "half.fits").write_bytes(flat_map(blob(0, 0, 9) / 2))
    (tmp_path / "timeless.fits").write_bytes(flat_map(blob(0, 0, 9)))
    (tmp_path / "cut.json").write_text('{"superevent_id": "S1", "eve')
    when = ("--name", "x", "--time", "2014-01-01T00:10")
    for arguments, cause in [
        ((*when, "--skymap", tmp_path / "half.fits"), "half.fits: its probabilities sum to 0.5"),
        (("--name", "x", "--skymap", tmp_path / "timeless.fits"), "timeless.fits gives no time"),
        ((tmp_path / "cut.json",), "cut.json: it is neither"),
        ((tmp_path / "absent.json",), "absent.json: No such file"),
        (("--name", "x"), "There is no follow-up called x"),
        ((*when, "--ra", 3), "--ra and --dec together"),
        ((*when, "--ra", 3, "--dec", 3, "--skymap", tmp_path / "timeless.fits"), "either"),
        ((*when, "--before", 0, "--after", 0), "add up to"),
        ((*when, "--data", tmp_path / "nowhere"), "nowhere does not exist"),
        ((*when, "--catalog", "x"), "no other event"),
        (("--catalog", "x"), "no catalog named x"),
        (("--circular",), "need an alert"),
    ]:
        assert cause in followup(*arguments, status=1).err
    for flags in (("--dec", 91), ("--before", 1e4), ("--distance", "nan"), ("--name", "../x")):
        followup(*when, *flags, status=2)
    assert history(database) == []


def test_a_list_is_followed_up_resumed_exported_and_backed_up(
    database, new_database, followup, shortlist, sky, tmp_path
):
    events = [
        ("=FRB 1/a", sky.met - 1, *sky.place),
        ("FRB2", sky.met + 60, "", ""),
        ("FRB2 again", sky.met + 61, *sky.place),
        ("later", sky.met + 86400, *sky.place),
    ]
    lines = [f"{name},{met_to_iso(met)},{ra},{dec}" for name, met, ra, dec in events]
    (tmp_path / "frbs.csv").write_text("\n".join(["name,time,ra,dec", *lines]))
    (tmp_path / "maps").mkdir()
    (tmp_path / "maps" / "x-FRB2_v1.fits").write_bytes(
        flat_map(blob(*sky.place, 30), DISTMEAN=50.0)
    )
    assert shortlist("import_catalog", tmp_path / "frbs.csv", "--name", "frbs").status == 0
    arguments = ("--catalog", "frbs", "--data", sky.folder, "--skymaps", tmp_path / "maps", *QUICK)
    out = " ".join(followup(*arguments, "--workers", 2).out.split())
    assert "4 stored" in out and "3 complete, 1 no data; 1 waiting" in out
    rows = {row["event"]: row for row in query_followups(catalog="frbs")}
    product = rows["=FRB 1/a"]["p_value"] * rows["FRB2"]["p_value"]
    assert f"2 events have p <= {product * (1 - np.log(product)):.2g} by Fisher" in out
    assert "Left out: 1 whose windows overlap" in out
    assert shortlist("delete", "--followup", "frbs.FRB2_again", "--yes").status == 0
    assert "1 stored, 3 unchanged" in followup(*arguments).out
    again = query_followups(name="frbs.FRB2_again")[0]
    assert (again["snr"], again["p_value"]) == pytest.approx(
        (rows["FRB2 again"]["snr"], rows["FRB2 again"]["p_value"]), rel=1e-4
    )

    limits = query_followups("upper_limits", name="frbs.FRB2")
    assert str(limits["luminosity_limit"].unit) == "erg / s" and len(limits) == 9
    with pytest.raises(ShortlistError, match="no follow-up called"):
        query_followups(name="absent")
    text = followup("--name", "frbs.FRB2", "--circular", "--limits", tmp_path / "limits.fits").out
    assert text.isascii() and "NOT FOR CIRCULATION" in text and "At 50 Mpc" in text
    assert f"{limits['flux_limit'][4] / 1e-7:#.3g}" in text
    field = fits.getdata(tmp_path / "limits.fits").names.index("NORMAL_1024MS")
    values, mass = healpy.read_map(tmp_path / "limits.fits", (field, 9), nest=True)
    assert np.isnan(values[healpy.ang2pix(32, *sky.earth, lonlat=True, nest=True)])
    mean = np.nansum(values * mass) / mass[np.isfinite(values)].sum()
    assert mean == pytest.approx(limits["flux_limit"][4], rel=0.02)

    for table in ("followups", "followup_candidates", "upper_limits"):
        for name, form in FORMATS.items():
            path = tmp_path / f"{table}{form.suffix}"
            assert shortlist("export", "--followups", table, "--output", path).status == 0
            if not form.is_printed:
                read = Table.read(path, format="ascii.mrt" if name == "mrt" else None)
                assert len(read) == len(query_followups(table))
    assert "'=FRB 1/a" in (tmp_path / "followups.csv").read_text()
    assert "$<0.0099$" in (tmp_path / "followups.tex").read_text()
    for suffix in (".vot", ".fits"):
        luminosity = Table.read(tmp_path / f"upper_limits{suffix}")["luminosity_limit"]
        assert np.nanmax(luminosity.filled(0).quantity.to_value("erg/s")) == pytest.approx(
            limits["luminosity_limit"].max(), rel=0.01
        )

    def everything(engine):
        views = [name for name in all_views() if "followup" in name or "upper_limit" in name]
        return {name: sorted(map(repr, query(engine, f"SELECT * FROM {name}"))) for name in views}

    assert shortlist("backup", tmp_path / "backup.zip").status == 0
    before = everything(database)
    with new_database() as other:
        assert shortlist("restore", tmp_path / "backup.zip").status == 0
        assert everything(other) == before


def test_a_window_across_two_hours_reads_both(database, followup, hours, tmp_path):
    met = MIDNIGHT + 3600
    followup(
        "--name", "x", "--time", met, "--data", hours.folder, *hours.flags[:2], "--off-source", 1
    )
    (row,) = query(database, "SELECT * FROM followups")
    assert (row.state, row.livetime, row.sky_from, row.overlap) == ("complete", 60, None, None)
    found = query(database, "SELECT met FROM followup_candidates WHERE log_bayes > 9 ORDER BY 1")
    assert [each.met for each in found] == pytest.approx(BURSTS[-2:], abs=2)
