"""The tables that the database lacks: releases and uploads."""

import io

import numpy as np
import pytest
from astropy.coordinates import SkyCoord
from astropy.table import MaskedColumn, Table

from shortlist.catalog.adql import published_tables, uploaded_table
from shortlist.catalog.query.console import QueryError
from shortlist.catalog.review.log import Judgement, record
from tests.catalog.adql.conftest import DEC, MET, RA, SNR

HEAD = '<VOTABLE version="1.4"><RESOURCE><TABLE{}>{}<DATA>{}</DATA></TABLE></RESOURCE></VOTABLE>'


def votable(table, form="tabledata"):
    file = io.BytesIO()
    table.write(file, format="votable", tabledata_format=form)
    return file.getvalue()


def test_a_release_is_a_table_that_stays_as_it_was_frozen(ask, sky, shortlist):
    loudest = {"run": "sky", "name": "SL", "met": MET[-1].item(), "duration": 0.2, "mock": False}
    record(sky, loudest, Judgement("real", None, "=1+1, then\nü"), "one")
    for name, least in (("4th.cat", 30), ("4th-cat", 31)):
        flags = ("--run", "sky", "--snr-min", str(least), "--skymaps", "none", "--version", "1.0")
        assert shortlist("release", name, *flags).status == 0
    record(sky, loudest, Judgement("noise", None, "later"), "one")

    releases = {table.name: table.rows for table in published_tables() if table.schema == "release"}
    assert releases == {"r4th_cat_v1_0": (SNR >= 30).sum(), "r4th_cat_v1_0_2": (SNR >= 31).sum()}
    found = ask(
        "SELECT TOP 1 r.label, r.review_note, c.label, r.ra, r.mock, r.t90, "
        "r.time_utc = c.time_utc "
        "FROM release.r4th_cat_v1_0 r JOIN candidates c USING (run, name) ORDER BY r.snr DESC"
    )
    assert found.rows == [("real", "=1+1, then\nü", "noise", RA[-1], False, None, True)]
    assert found.fields[3].unit == "deg"
    assert len(ask("SELECT * FROM release.r4th_cat_v1_0_2").rows) == (SNR >= 31).sum()


@pytest.mark.parametrize("form", ["tabledata", "binary2"])
def test_an_upload_is_joined_by_position(ask, form):
    mine = Table({"Source": ["a'; --", "ü"], "RA": [359.0, 20.0], "DEC": [1.0, 88.0]})
    mine["count"], mine["array"] = MaskedColumn([1, 2], mask=[False, True]), np.ones((2, 3))
    rows = ask(
        "SELECT m.source, m.count, COUNT(*) FROM TAP_UPLOAD.mine m JOIN candidates c ON "
        "1 = CONTAINS(POINT(c.ra, c.dec), CIRCLE(m.ra, m.dec, 5)) GROUP BY 1, 2 ORDER BY 2",
        uploaded_table("mine", votable(mine, form)),
    ).rows
    places = SkyCoord(mine["RA"], mine["DEC"], unit="deg")
    near = [(SkyCoord(RA, DEC, unit="deg").separation(place).deg <= 5).sum() for place in places]
    assert rows == [("a'; --", 1, near[0]), ("ü", None, near[1])]


def test_an_empty_upload_has_no_rows(ask):
    empty = uploaded_table("t", votable(Table({"x": np.zeros(0)})))
    assert ask("SELECT COUNT(*) FROM tap_upload.t", empty).rows == [(0,)]


def test_an_upload_that_claims_much_reserves_nothing(ask):
    text = HEAD.format(
        ' nrows="2000000000"',
        '<FIELD name="x" datatype="char" arraysize="2000000000"/>',
        "<TABLEDATA><TR><TD>a</TD></TR></TABLEDATA>",
    )
    assert ask("SELECT * FROM tap_upload.t", uploaded_table("t", text.encode())).rows == [("a",)]


def column(datatype="int", arraysize=1):
    return f'<FIELD name="x" datatype="{datatype}" arraysize="{arraysize}"/>'


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("ra,dec\n1,2", "cannot be read"),
        ("<html/>", "not a VOTable"),
        ('<!DOCTYPE v [<!ENTITY a "b">]>' + HEAD.format("", column(), ""), "entities"),
        (HEAD.format("", column(), '<BINARY><STREAM href="file:rows"/></BINARY>'), "within it"),
        (HEAD.format("", column(), "<FITS/>"), "within it"),
        (HEAD.format("", column("double", "99999x99999"), ""), "arraysize"),
        (HEAD.format("", column("double", 0), ""), "arraysize"),
        (HEAD.format("", 400 * column(), f"<TABLEDATA>{3000 * '<TR/>'}</TABLEDATA>"), "cells"),
        (HEAD.format("", column("int", 9000), f"<TABLEDATA>{9000 * '<TR/>'}</TABLEDATA>"), "wide"),
    ],
    ids=lambda value: value[:12],
)
def test_an_upload_that_is_no_plain_table_is_refused(text, cause):
    with pytest.raises(QueryError, match=cause):
        uploaded_table("t", text.encode())
