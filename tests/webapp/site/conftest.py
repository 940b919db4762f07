"""The sample catalog, reached through Django's client, a real server and a real browser."""

import os
import shutil
import subprocess
import sys
from contextlib import contextmanager
from pathlib import Path

import django
import pytest
from bs4 import BeautifulSoup
from django.test import Client, override_settings
from playwright.sync_api import sync_playwright

from tests.webapp.site import sample

os.environ["DJANGO_SETTINGS_MODULE"] = "shortlist.webapp.settings"
django.setup()

COMMAND = [sys.executable, str(Path(__file__).parents[3] / "manage.py")]


@pytest.fixture(scope="package")
def catalog(new_database, tmp_path_factory, shortlist):
    """The owner's engine on the sample catalog, which tests must leave as it is."""
    with new_database() as engine:
        sample.fill(engine, tmp_path_factory.mktemp("sample"))
        assert shortlist("release", "first", "--run", "survey").status == 0
        yield engine


@pytest.fixture
def client(catalog):
    with override_settings(SQL_CONSOLE=True):
        yield Client(headers={"host": "localhost"})


def soup(response, status=200):
    assert response.status_code == status
    return BeautifulSoup(response.content, "html.parser")


@pytest.fixture
def get(client):
    """The parsed page at an address."""
    return lambda path, status=200, **query: soup(client.get(path, query), status)


def text(element):
    return " ".join(element.get_text().split())


def rows(element):
    """The rows of the first table in ``element``, by heading."""
    table = element.find("table")
    headings = [next(th.stripped_strings) for th in table.select("thead th")]
    return [
        dict(zip(headings, map(text, row.find_all(["th", "td"])), strict=True))
        for row in table.select("tbody tr")
    ]


def facts(element):
    return {text(dt): text(dt.find_next_sibling("dd")) for dt in element.find_all("dt")}


@contextmanager
def serving_with_output(*flags, **environment):
    """`shortlist serve` in its own process; yields its address and the rest of its output."""
    command = [*COMMAND, "serve", "--port", "0", *flags]
    with subprocess.Popen(
        command, stdout=subprocess.PIPE, text=True, env=os.environ | environment
    ) as server:
        try:
            yield server.stdout.readline().split()[-1].rstrip("/"), server.stdout
        finally:
            server.terminate()


@contextmanager
def serving(**environment):
    with serving_with_output(**environment) as (address, _):
        yield address


@pytest.fixture(scope="package")
def site(catalog):
    with serving() as address:
        yield address


@pytest.fixture(scope="module")
def browser():
    names = ("chromium", "chromium-browser", "google-chrome")
    installed = next(filter(None, map(shutil.which, names)), None)
    with sync_playwright() as playwright:
        chromium = playwright.chromium.launch(executable_path=installed)
        yield chromium
        chromium.close()
