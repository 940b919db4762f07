import json

import numpy as np
import pytest

from shortlist.search.data.times import met_to_iso
from shortlist.search.followup import alerts
from shortlist.search.followup.alerts import AlertError, read_alert
from shortlist.search.localize.healpix import credible_area
from shortlist.search.significance.false_alarms import YEAR
from tests.map_files import blob, flat_map, lvk_alert, voevent

MET = 410227300.25
GCN = {"trigger_time": met_to_iso(MET) + "Z", "ra": 30.0, "dec": -5.0, "ra_dec_error": 2.0}
POSITION = '<Position2D unit="deg"><Value2><C1>30</C1><C2>-5</C2></Value2><Error2Radius>2</Error2Radius></Position2D>'  # noqa: E501


@pytest.fixture
def read(tmp_path):
    def reader(content):
        content = json.dumps(content) if isinstance(content, dict | list) else content
        (tmp_path / "alert").write_bytes(content.encode() if isinstance(content, str) else content)
        return read_alert(tmp_path / "alert")

    return reader


@pytest.mark.parametrize(
    ("name", "time", "area90", "facts"),
    [
        (
            "lvk_S230528ay_preliminary.json",
            "2023-05-28T11:10:53.670",
            96.6,
            {"far": 7.0327e-7, "distance": None},
        ),
        ("lvk_S241125n_update_raven.json", "2024-11-25T01:01:16.780", 1957, {"name": "S241125n"}),
        ("lvk_MS260605l_retraction.json", None, None, {"is_retracted": True, "is_test": True}),
        ("lvk_S190518bb_retraction.xml", "2019-05-18T19:19:21.923", None, {"is_retracted": True}),
        (
            "lvk_S190425z_initial.xml",
            "2019-04-25T08:18:05.017",
            None,
            {"far": 4.5376e-13, "is_test": False},
        ),
        (
            "icecube_gold_190730.xml",
            "2019-07-30T20:50:41.310",
            np.pi * 1.185**2,
            {"far": 0.677 / YEAR, "is_retracted": False},
        ),
        (
            "einstein_probe_wxt_01709002661.json",
            "2024-07-28T05:49:10.549",
            np.pi * 0.05108**2,
            {"ra": 330.538},
        ),
        # 68% within 7.81 degrees would give 384; GBM's systematic error adds to that.
        ("fermi_final_position_632717654.xml", "2021-01-19T02:54:09.820", 597, {"dec": -63.12}),
    ],
)
def test_real_alerts(real_data, name, time, area90, facts):
    event = read_alert(real_data / "alerts" / name)
    assert (event.met and met_to_iso(event.met)) == time
    found = {key: getattr(event, key) for key in facts}
    found["area90"] = event.skymap and credible_area(event.skymap, 0.9)
    for key, value in (facts | {"area90": area90}).items():
        is_measured = type(value) in (int, float)
        assert found[key] == (pytest.approx(value, rel=0.002, abs=0) if is_measured else value)


@pytest.mark.parametrize("text", [json.dumps(GCN, indent=1), voevent(MET, position=POSITION)])
@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_an_alert_as_windows_saves_it(read, text, encoding):
    event = read(("\n" + text).replace("\n", "\r\n").encode(encoding))
    assert (event.met, event.ra, event.dec, event.radius) == pytest.approx(
        (MET, 30, -5, 2), abs=1e-6
    )


def test_gcns_conventions(read):
    half = read(GCN | {"containment_probability": 0.5})
    assert credible_area(half.skymap, 0.5) == pytest.approx(4 * np.pi, rel=0.01)
    assert read(GCN | {"ra_dec_error": [1.0, 3.0, 80.0]}).radius == pytest.approx(3)
    assert read(GCN | {"alert_tense": "test"}).is_test and not read(GCN).is_test
    assert read({"alert_type": "retraction", "id": [7]}).name == "7"
    assert read({"trigger_time": GCN["trigger_time"]}).skymap is None


def test_a_rate_in_an_unknown_unit_is_not_taken_for_hertz(read):
    assert read(voevent(MET, '<Param name="FAR" value="2" unit="fortnight^-1"/>')).far is None
    assert read(voevent(MET, '<Param name="FAR" value="2" unit="yr^-1"/>')).far == 2 / YEAR


BAD = {
    "valid JSON": '{"trigger_time": ',
    "nested too deeply": "[" * 100_000,
    "neither the superevent_id": [1, 2],
    "no time": {"superevent_id": "S1", "event": {}},
    "not a UTC time": GCN | {"trigger_time": "25:61"},
    "time of day": GCN | {"trigger_time": 1234567890},
    "ra is not a number": GCN | {"ra": "north"},
    "dec is not a number": json.dumps(GCN | {"dec": float("nan")}),
    "only one of ra and dec": GCN | {"dec": None},
    "not a position": GCN | {"dec": 95},
    "error radius": GCN | {"ra_dec_error": -1},
    "far of -1": GCN | {"far": -1},
    "base64": GCN | {"healpix_file": "%%%"},
    "event.skymap: its probabilities sum to 3": lvk_alert(MET, flat_map(3 * blob(0, 0, 20, 4))),
    "give it with --skymap": flat_map(blob(0, 0, 20, 4)),
    "DOCTYPE": '<!DOCTYPE a [<!ENTITY b "c">]><VOEvent>&b;</VOEvent>',
    "not valid XML": voevent(MET)[:-20],
    "not a VOEvent": "<html></html>",
    "TT-ICRS-GEO, not UTC": voevent(MET, system="TT-ICRS-GEO"),
}


@pytest.mark.parametrize("cause", BAD)
def test_a_bad_alert_is_refused_by_name_and_cause(read, cause):
    with pytest.raises(AlertError, match=f"alert: .*{cause}"):
        read(BAD[cause])


def test_an_alert_past_the_limit_is_refused(read, monkeypatch):
    monkeypatch.setattr(alerts, "LARGEST_ALERT", 1_000_000)
    with pytest.raises(AlertError, match="at most 1 MB"):
        read(json.dumps(GCN) + " " * 1_000_000)
