"""Signing in, labelling and the blind review, through Django's client and in Chromium."""

import json
import os
import re

import pytest
import requests
from django.core.cache import cache
from django.test import Client, override_settings
from playwright.sync_api import expect

from shortlist.catalog.db import database as databases
from shortlist.catalog.db import logins
from shortlist.webapp import accounts
from tests.catalog.made_up import rows
from tests.latex import compiled
from tests.webapp.site import reviewed
from tests.webapp.site.conftest import serving_with_output, soup, text
from tests.webapp.site.reviewed import NAMES
from tests.webapp.site.sample import MARKUP

PAGE = f"/candidates/team/{NAMES[0]}/"
LOG = "SELECT candidate, label, author FROM labels ORDER BY created"


@pytest.fixture
def team(database):
    reviewed.fill(database)
    cache.clear()
    return database


@pytest.fixture
def quick_hashing():
    with override_settings(PASSWORD_HASHERS=["django.contrib.auth.hashers.MD5PasswordHasher"]):
        yield


@pytest.fixture
def password(team, shortlist, quick_hashing):
    return shortlist("reviewers", "--add", "First Reviewer").out.strip()


def visitor(**options):
    return Client(headers={"host": "localhost"}, **options)


def sign_in(client, password, name="First Reviewer", address="/sign-in/", **extra):
    return client.post(address, {"name": name, "password": password}, **extra)


def signed_in(password):
    client = visitor()
    assert sign_in(client, password).status_code == 302
    return client


def queue_of(client, address):
    return json.loads(soup(client.get(address)).find(id="queue").string)


def test_only_a_reviewer_who_is_signed_in_writes(team, password):
    client = visitor()
    item = queue_of(client, "/review/")[0]["item"]
    assert "<svg" in client.get("/review/card.json", {"item": item}).json()["html"]
    for address in (f"{PAGE}label/", "/review/label.json", "/review/score.json"):
        assert client.post(address, {"item": item, "label": "real"}).status_code == 403
    assert sign_in(client, "wrong").status_code == 403
    assert sign_in(client, password, "Nobody").status_code == 403
    assert client.get("/sign-in/", {"token": accounts.local_token()}).status_code == 403
    assert rows(team, LOG) == []

    sign_in(client, password)
    assert client.get(f"{PAGE}label/", {"label": "real"}).status_code == 405
    assert client.post(f"{PAGE}label/", {"label": "fine"}).status_code == 400
    assert client.post(f"{PAGE}label/", {"label": "real", "author": "Other"}).status_code == 302
    assert rows(team, LOG) == [(NAMES[0], "real", "First Reviewer")]
    client.post("/sign-out/")
    assert client.post(f"{PAGE}label/", {"label": "real"}).status_code == 403


def test_a_form_from_another_site_and_a_changed_cookie_are_refused(team, password, shortlist):
    shortlist("reviewers", "--add", "Second")
    honest, forged = signed_in(password), visitor(enforce_csrf_checks=True)
    forged.cookies = honest.cookies
    assert "Form refused" in text(soup(forged.post(f"{PAGE}label/", {"label": "real"}), 403))
    (name,) = (key for key in honest.cookies if key.startswith("reviewer"))
    assert honest.cookies[name]["httponly"] and honest.cookies[name]["samesite"] == "Lax"
    proof = honest.cookies[name].value.partition(".")[2]
    for claim in (b"Second".hex(), "", "zz", "00", "ff"):
        honest.cookies[name] = f"{claim}.{proof}"
        assert honest.post(f"{PAGE}label/", {"label": "real"}).status_code == 403
    assert rows(team, LOG) == []


@pytest.mark.parametrize("change", ["--remove", "--add"])
def test_removal_or_a_new_password_ends_a_sign_in_at_once(team, password, shortlist, change):
    client = signed_in(password)
    client.post(f"{PAGE}label/", {"label": "real"})
    assert shortlist("reviewers", change, "First Reviewer").status == 0
    assert client.post(f"{PAGE}label/", {"label": "noise"}).status_code == 403
    assert sign_in(client, password).status_code == 403
    assert rows(team, LOG) == [(NAMES[0], "real", "First Reviewer")]


def test_failed_sign_ins_are_limited_for_a_name_and_for_an_address(password):
    statuses = [
        sign_in(visitor(), "wrong", REMOTE_ADDR=f"127.0.0.{n}").status_code for n in range(7)
    ]
    assert statuses == [403] * 5 + [429] * 2
    assert sign_in(visitor(), password).status_code == 429
    cache.clear()
    statuses = [sign_in(visitor(), "wrong", f"name {n}").status_code for n in range(21)]
    assert statuses == [403] * 20 + [429]
    assert sign_in(visitor(), password, REMOTE_ADDR="127.0.0.9").status_code == 302


@pytest.mark.parametrize("target", ["//example.org/", "https://example.org/", r"/\example.org"])
def test_signing_in_leads_nowhere_else(password, target):
    assert sign_in(visitor(), password, address=f"/sign-in/?next={target}").url == "/review/"


def test_a_note_stays_text_and_disagreement_is_told(team, password, shortlist):
    shortlist("label", NAMES[0], "noise", "--by", MARKUP)
    client = signed_in(password)
    client.post(f"{PAGE}label/", {"label": "real", "class": "long", "note": MARKUP})
    page = soup(client.get(PAGE))
    assert "First Reviewer judged it real. Its reviewers disagree." in text(page.find(id="verdict"))
    assert text(page.find(id="judgements")).count(MARKUP) == 2
    item = queue_of(client, "/review/")[0]["item"]
    card = client.get("/review/card.json", {"item": item}).json()["html"]
    listing = client.get("/candidates/?columns=name,review_note").content.decode()
    for html in (str(page), card, listing):
        assert "&lt;img src=x" in html and "<img src=x" not in html


def test_a_blind_review_hides_what_each_item_is_and_then_scores(team, password):
    assert "Sign in for that" in text(soup(visitor().get("/review/?blind=1")).find(id="not-blind"))
    client = signed_in(password)
    queue = queue_of(client, "/review/?blind=1")
    assert len(queue) == reviewed.BURSTS + 2 + 3
    assert {tuple(entry) for entry in queue} == {("item",)}
    assert len({len(entry["item"]) for entry in queue}) == 1
    answers, shapes = [], set()
    for entry in queue:
        card = client.get("/review/card.json", entry).json()["html"]
        assert not re.search("SL1401|team|slide|injection|p_astro", card)
        shapes.add(re.sub(r"<svg.*?</svg>|[\d.]+", "", card).replace("ms", "s"))
        label = "real" if float(re.search(r"SNR</span> ([\d.]+)", card)[1]) > 7 else "noise"
        assert client.post("/review/label.json", entry | {"label": label}).json() == {"saved": True}
        answers.append(f"{label} {entry['item']}")
    assert len(shapes) == 1
    assert visitor().get("/review/card.json", queue[0]).status_code == 404
    assert rows(team, "SELECT count(*), bool_and(blind) FROM labels") == [(reviewed.BURSTS, True)]
    score = client.post("/review/score.json", {"answers": "\n".join(answers)}).json()["html"]
    assert "Of 2 from slides, which are noise, you called 0 real, rejected 2" in score
    assert "Of 3 injected bursts, which stand for real ones, you called 3 real" in score


def test_a_shared_site_prints_no_link_and_needs_no_owner(team, shortlist):
    password = shortlist("reviewers", "--add", "guest").out.strip()
    shared = {
        "SHORTLIST_ALLOWED_HOSTS": "bursts.example.org",
        logins.DATABASE_URL: "",
        logins.LABEL_URL: logins.to_url(databases.current().labeller_login()),
    }
    with serving_with_output(**shared) as (site, output), requests.Session() as session:
        session.trust_env = False
        session.get(f"{site}/sign-in/")
        for address, form in (
            ("/sign-in/", {"name": "guest", "password": password}),
            (f"{PAGE}label/", {"label": "unsure"}),
        ):
            token = {"csrfmiddlewaretoken": session.cookies["csrftoken"]}
            assert session.post(site + address, form | token).status_code == 200
        os.set_blocking(output.fileno(), False)
        assert not output.buffer.read()
    assert rows(team, LOG) == [(NAMES[0], "unsure", "guest")]


def test_twenty_candidates_by_keyboard_and_then_their_table(team, browser, tmp_path):
    keys = "rnraurrnrrrrarrrrrrr"
    with serving_with_output("--by", "owner") as (site, output), browser.new_context() as context:
        page, faults = context.new_page(), []
        page.set_default_timeout(60_000)
        page.on("pageerror", faults.append)
        page.on("console", lambda message: message.type == "error" and faults.append(message.text))
        page.goto(output.readline().split()[-1])
        assert page.url.startswith(f"{site}/review/")
        for place, key in enumerate(keys):
            page.wait_for_selector(f"#review[data-shown='{place}']")
            assert NAMES[place] in page.inner_text("#card h2")
            if place == 5:  # a note that is made of the keys for labels, and a class
                page.keyboard.type("ta run\ncl\n")
            page.keyboard.press(key)
        with page.expect_download() as download:
            page.keyboard.press("d")
        table = download.value.path().read_bytes()
        assert "20 of 20 · 20 labelled" in page.inner_text("#progress")
        page.keyboard.press("k")
        page.wait_for_selector("#review[data-shown='18']")
        page.keyboard.press("s")
        expect(page.locator("#sheet button.noise")).to_have_count(2)
        page.wait_for_function("() => document.querySelector('#sheet img').naturalWidth > 0")
    assert faults == []
    assert [label[0] for _, label, _ in rows(team, LOG)] == list(keys)
    assert rows(team, "SELECT candidate, class, note FROM labels WHERE note IS NOT NULL") == [
        (NAMES[5], "long", "a run")
    ]
    printed = [name for name in NAMES if name.replace("_", r"\_").encode() in table]
    assert printed == [
        n for n, key in zip(NAMES, keys, strict=True) if key in "ru" and n != NAMES[5]
    ]
    compiled(table, tmp_path)
