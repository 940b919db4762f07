"""The presets publish and paper, and tables as a journal prints them."""

import re

import pytest
import sqlalchemy as sa

from shortlist.catalog.db.views.trigger_views import CANDIDATES
from shortlist.catalog.export import PAPER_COLUMNS, export
from shortlist.catalog.export.document import Document
from shortlist.catalog.export.printed import printed_columns
from shortlist.catalog.query.selection import Selection
from shortlist.search.data.times import candidate_name
from tests.catalog.export.readers import read_csv
from tests.latex import compiled
from tests.stored_runs import START, make_trigger, store_run

# What ranking found, what a reviewer said, and whether it is fit to publish.
CASES = {
    "confident": (("short", 0.99, 0.95), [], True),
    "doubtful": (("short", 0.9, 0.85), [], False),
    "noise": (("short", 0.01, 0.01), [], False),
    "long": (("long", 1.0, 0.02), [], False),
    "flash": (("terrestrial", 1.0, 0.0), [["real"]], False),
    "rejected": (("short", 0.99, 0.95), [["real"], ["artefact"]], False),
    "restored": (("short", 0.99, 0.95), [["noise"], ["unsure"]], True),
    "confirmed": (("short", 0.6, 0.5), [["real"]], True),
    "corrected to short": (("long", 1.0, 0.3), [["--class", "short"]], True),
    "faint, corrected to short": (("long", 0.2, 0.05), [["unsure", "--class", "short"]], False),
    "corrected to galactic": (("short", 0.99, 0.95), [["real", "--class", "galactic"]], False),
    "an echo of the first": (("short", 0.99, 0.95), [["real"]], False),
}
NAMES = {case: candidate_name(START + 100.5 + 200 * place) for place, case in enumerate(CASES)}


@pytest.fixture(scope="module")
def engine(new_database, shortlist):
    with new_database() as engine:
        store_run(engine, "a", [make_trigger(START + 100.5 + 200 * n) for n in range(len(CASES))])
        update = """UPDATE store.triggers SET class = :kind, p_astro = :real, p_short = :short,
                    group_leader = :leader, in_short_selection = true, bayes_earth = 1e-12
                    WHERE name = :name"""
        for case, ((kind, real, short), judgements, _) in CASES.items():
            leader = NAMES["confident" if "echo" in case else case]
            values = {"kind": kind, "real": real, "short": short, "leader": leader}
            with engine.begin() as connection:
                connection.execute(sa.text(update), values | {"name": NAMES[case]})
            for arguments in judgements:
                assert shortlist("label", NAMES[case], *arguments).status == 0
        yield engine


def written(engine, form, columns=None, **filters):
    with engine.connect() as connection:
        return b"".join(export(connection, Selection.parse(filters), form, columns))


def test_publish_holds_the_confident_short_bursts_that_were_not_rejected(engine):
    table = read_csv(written(engine, "csv", preset="publish"))[0]
    assert table["name"] == [NAMES[case] for case, (*_, is_fit) in CASES.items() if is_fit]
    wanted = {"p_astro", "p_short", "far_per_year", "far_is_limit", "ra", "dec", "area90", "t90"}
    assert wanted | {"epeak", "total_fluence", "gbm_trigger", "also_seen_by"} <= set(table)
    others = read_csv(written(engine, "csv", publishable="false"))[0]["name"]
    assert sorted(table["name"] + others) == list(NAMES.values())


def test_paper_keeps_its_rows_and_columns_and_says_that_it_holds_noise(engine, shortlist, tmp_path):
    outcome = shortlist("export", "--preset", "paper", "--output", tmp_path / "paper.csv")
    table = read_csv((tmp_path / "paper.csv").read_bytes())[0]
    assert tuple(table) == PAPER_COLUMNS and len(table["snr"]) == len(CASES)
    assert "it holds noise" in outcome.err
    printed = written(engine, "latex", "paper", preset="paper").decode()
    assert "it holds noise" in printed.partition(r"\end{longtable}")[2]
    assert printed.count("$<10^{-12}$") == len(CASES) and r"\times10^{-12}" not in printed


def test_publish_says_when_a_run_lacks_p_short(database, shortlist, tmp_path):
    store_run(database, "unranked", [make_trigger(START + 9, 30.0)])
    outcome = shortlist("export", "--preset", "publish", "--output", tmp_path / "table.csv")
    assert "from unranked, where p_short is unknown" in outcome.err


@pytest.mark.parametrize(
    ("row", "cell"),
    [
        ({"epeak": 412.3, "epeak_low": 361.0, "epeak_high": 555.5}, "$412^{+143}_{-51}$"),
        ({"alpha": -0.613, "alpha_low": -0.75, "alpha_high": -0.4}, "$-0.61^{+0.21}_{-0.14}$"),
        ({"t90": 0.3612, "t90_error": 0.044}, r"$0.361\pm0.044$"),
        ({"t90": 0.3612, "t90_error": None}, "$0.3612$"),
        ({"total_fluence": 2.5e-6, "total_fluence_error": 3e-7}, r"$(2.50\pm0.30)\times10^{-6}$"),
        ({"far_per_year": 12.0, "far_is_limit": True}, "$<12$"),
        ({"far_per_year": 12.0, "far_is_limit": False}, "$12$"),
        ({"bayes_sun": 1e12}, "$>10^{12}$"),
        ({"bayes_sun": 2e-5}, r"$2\times10^{-5}$"),
        ({"p_astro": 0.99999}, "$>0.999$"),
        ({"p_astro": None}, "none"),
    ],
)
def test_a_value_is_printed_with_its_errors_and_a_limit_as_one(row, cell):
    columns = tuple(CANDIDATES.by_name[name] for name in row)
    (only,) = printed_columns(Document("", "", columns, [tuple(row.values())]), "none")
    assert only.cells == [cell]


@pytest.mark.parametrize("filters", [{"preset": "publish"}, {"snr_min": "99"}])
def test_the_deluxetable_compiles_alone_and_in_a_paper(engine, tmp_path, filters):
    table = written(engine, "aastex", **filters)
    assert re.search(rb"\\begin\{deluxetable\*\}.*\\startdata.*\\enddata", table, re.S)
    compiled(table, tmp_path)
    (tmp_path / "bursts.tex").write_bytes(table)
    paper = rb"""\documentclass[twocolumn]{aastex631}\begin{document}Before.
        \begin{longrotatetable}\input{bursts}\end{longrotatetable}\typeout{AFTER}\end{document}"""
    assert "AFTER" in compiled(paper, tmp_path)
