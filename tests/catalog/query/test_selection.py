import pytest
from hypothesis import given
from hypothesis import strategies as st

from shortlist.catalog.query.selection import FILTERS, PRESETS, Selection, SelectionError

GRB_170817A = 524666471.4746


@pytest.mark.parametrize(
    "text",
    [
        "2017-08-17T12:41:06.4746",
        "2017-08-17 14:41:06.4746+02:00",
        "524666471.4746",
        "GPS 1187008884.4746",
        "mjd=57982.528547159722",
    ],
)
def test_one_moment_on_every_scale(text):
    assert Selection.parse({"start": text}).start == pytest.approx(GRB_170817A, abs=1e-4)


def test_sexagesimal_positions_keep_the_sign_of_a_zero_degree():
    cone = Selection.parse({"ra": "13:09:48", "dec": "\N{MINUS SIGN}00:30:00", "radius": 1})
    assert (cone.ra, cone.dec) == (pytest.approx(197.45), -0.5)


@pytest.mark.parametrize(
    ("parameters", "fields"),
    [
        ({"snr_min": "nan", "far_max": "inf", "epeak_min": "1,5"}, "snr_min far_max epeak_min"),
        ({"p_astro_min": "90", "duration_max": "-1"}, "p_astro_min duration_max"),
        ({"start": "2014", "stop": "11870088840"}, "start stop"),
        ({"start": "01/02/2014", "stop": "20141301"}, "start stop"),
        ({"start": "2015-01-01", "stop": "2014-01-01"}, "stop"),
        ({"snr_min": 9, "snr_max": 8}, "snr_max"),
        ({"ra": "10"}, "dec radius"),
        ({"ra": "25:00:00", "dec": "91", "radius": "181"}, "ra dec radius"),
        ({"class": "short,blue", "known": "maybe", "preset": "x"}, "class known preset"),
        ({"sort": "snr; DROP TABLE x", "columns": "name,nonsense"}, "sort columns"),
        ({"kind": "slide", "columns": "vetoed_by"}, "kind columns"),
        ({"run": "a\0b", "name": "x" * 3000}, "run name"),
        ({"run": ["a", "b"]}, "run"),
        ({"min_snr": "8"}, "min_snr"),
    ],
)
def test_each_mistake_is_reported_under_its_own_field(parameters, fields):
    with pytest.raises(SelectionError) as refusal:
        Selection.parse(parameters)
    assert set(refusal.value.errors) == set(fields.split())


def test_blank_fields_of_a_form_select_everything():
    assert Selection.parse({item.name: " " for item in FILTERS}) == Selection()


def test_a_field_overrides_its_preset():
    chosen = Selection.parse({"preset": "new", "p_astro_min": "0"}).resolved()
    assert (chosen.known, chosen.p_astro_min) == (False, 0)
    for name, preset in PRESETS.items():
        assert Selection.parse({"preset": name}).resolved() == Selection.parse(preset.values)


likely = ["7.5", "0", "true", "short,long", "triggers", "-met", "all", "2014-01-01", "MJD 1", "new"]
likely += ["2016-12-31T23:59:60.5", "524666471.474598", "1990-01-01T00:00:00.25", "MJD 99999999999"]


@given(
    st.lists(
        st.tuples(st.sampled_from([f.name for f in FILTERS]), st.sampled_from(likely) | st.text()),
        max_size=12,
    )
)
def test_whatever_is_accepted_comes_back_from_its_link(pairs):
    accepted = {}
    for name, text in pairs:
        try:
            selection = Selection.parse(accepted | {name: text})
        except SelectionError:
            continue
        accepted[name] = text
        assert Selection.parse(selection.to_params()) == selection


@pytest.mark.parametrize("text", likely)
def test_times_come_back_from_their_links_or_are_refused(text):
    try:
        selection = Selection.parse({"start": text})
    except SelectionError as refusal:
        assert list(refusal.errors) == ["start"]
    else:
        assert Selection.parse(selection.to_params()) == selection
