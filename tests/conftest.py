"""Fixtures that all tests share. No test sees the user's own settings, home or database."""

import itertools
import os
import shutil
import sys
import tempfile
from contextlib import contextmanager
from pathlib import Path

import pytest
from hypothesis import settings

from benchmarks.s3_server import find_weed, s3_server
from shortlist.catalog.db import database as databases
from shortlist.catalog.db import logins
from shortlist.catalog.db.server import DATABASE, OWNER, READER, Server
from tests import commands

# Slow to build and named by what they hold, so they are kept from one test session to the next.
CACHED_FOLDERS = ("banks", "cache")
KEPT_SETTINGS = ("SHORTLIST_TEST_DATA", "SHORTLIST_POSTGRES_BIN")
CACHE = Path(__file__).parents[1] / ".pytest_cache" / "shortlist"

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=50)
settings.load_profile("seeded")


# Other people's packages that tests compare with, and the first Python that cannot install each.
ORACLES = {"gbm_drm_gen": (3, 12), "gdt": (3, 14)}


def pytest_collection_modifyitems(config, items):
    """Leave out the tests whose oracle this Python cannot have. Any other missing one fails."""
    impossible = [
        item
        for item in items
        for mark in item.iter_markers("oracle")
        if sys.version_info >= ORACLES[mark.args[0]]
    ]
    config.hook.pytest_deselected(items=impossible)
    items[:] = [item for item in items if item not in impossible]


def pytest_sessionfinish(session):
    """With the real data at hand, a skipped test is a failure."""
    reporter = session.config.pluginmanager.get_plugin("terminalreporter")
    if os.environ.get("SHORTLIST_TEST_DATA") and reporter and reporter.stats.get("skipped"):
        reporter.write_line("\nNo test may skip when SHORTLIST_TEST_DATA is set.", red=True)
        session.exitstatus = pytest.ExitCode.TESTS_FAILED


@contextmanager
def temporary_home():
    # Not under pytest's own folder, which it keeps closed to the account of root's database.
    home = Path(tempfile.mkdtemp(prefix="shortlist-test-"))
    home.chmod(0o711)
    for name in CACHED_FOLDERS:
        (CACHE / name).mkdir(parents=True, exist_ok=True)
        (home / name).symlink_to(CACHE / name)
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("SHORTLIST_HOME", str(home))
        patch.delenv(logins.DATABASE_URL, raising=False)
        patch.delenv(logins.READONLY_URL, raising=False)
        try:
            yield home
        finally:
            Server(home).stop()
            shutil.rmtree(home)


@pytest.fixture(scope="session", autouse=True)
def session_home():
    with pytest.MonkeyPatch.context() as patch:
        for name in list(os.environ):
            if name.startswith("SHORTLIST_") and name not in KEPT_SETTINGS:
                patch.delenv(name)
        # A test that downloads starts its own archive; any other finds nothing, and stays local.
        for name in ("SHORTLIST_ARCHIVE_URL", "SHORTLIST_CATALOG_URL"):
            patch.setenv(name, (CACHE / "no-archive").as_uri())
        with temporary_home() as home:
            yield home


@pytest.fixture
def embedded_home():
    """A new home folder, whose own embedded server starts when a test first needs it."""
    with temporary_home() as home:
        yield home


@pytest.fixture(scope="session")
def server(session_home):
    """A migrated server that stands in for an outside one. Its own database is the template."""
    server = Server(session_home / "outside")
    template = databases.Database(server, None, None)
    template.prepare()
    with template.connect_owner() as connection:
        connection.autocommit = True
        connection.execute("ALTER SYSTEM SET fsync = off")
        connection.execute("SELECT pg_reload_conf()")
    yield server
    server.stop()


@pytest.fixture(scope="session")
def administer(server):
    """Runs one statement as the superuser of ``server``."""

    def execute(statement, dbname="postgres"):
        with logins.connect(server.login(OWNER) | {"dbname": dbname}, "") as connection:
            connection.autocommit = True
            connection.execute(statement)

    return execute


@pytest.fixture(scope="session")
def new_database(server, administer):
    """``with new_database() as engine``: an empty database, which the environment names."""
    numbers = itertools.count()

    @contextmanager
    def create(migrated=True):
        name = f"test_{next(numbers)}"
        administer(f"CREATE DATABASE {name} TEMPLATE {DATABASE if migrated else 'template0'}")
        administer(f"REVOKE TEMPORARY ON DATABASE {name} FROM PUBLIC")  # a template does not tell
        with pytest.MonkeyPatch.context() as patch:
            for variable, user in ((logins.DATABASE_URL, OWNER), (logins.READONLY_URL, READER)):
                patch.setenv(variable, logins.to_url(server.login(user) | {"dbname": name}))
            database = databases.current()
            try:
                yield database.engine
            finally:
                database.close()
                administer(f"DROP DATABASE {name} WITH (FORCE)")

    return create


@pytest.fixture
def database(new_database):
    """The owner's engine on an empty, migrated database."""
    with new_database() as engine:
        yield engine


@pytest.fixture
def reader(database):
    """The read-only engine on ``database``."""
    return databases.readonly_engine()


@pytest.fixture(scope="session")
def shortlist():
    return commands.shortlist


@pytest.fixture(scope="session")
def s3_mirror():
    """A real S3 server on loopback, with a public bucket."""
    if not find_weed():
        pytest.skip("SeaweedFS is not installed; `make test` fetches it with micromamba or conda")
    with s3_server() as running:
        yield running


@pytest.fixture(scope="session")
def real_data():
    """The folder of real GBM files and catalogs."""
    folder = os.environ.get("SHORTLIST_TEST_DATA")
    if not folder:
        pytest.skip("SHORTLIST_TEST_DATA is not set")
    assert Path(folder).is_dir(), f"SHORTLIST_TEST_DATA names no folder: {folder}"
    return Path(folder).resolve()
