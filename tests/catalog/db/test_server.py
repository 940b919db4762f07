"""The embedded server: shared, private, and unharmed by a kill."""

import os
import shutil
import signal
import socket
import stat
import subprocess
import sys
import time
from pathlib import Path
from types import SimpleNamespace

import pytest
import sqlalchemy as sa

from shortlist.catalog.db import database as databases
from shortlist.catalog.db import installations, logins, postgres
from shortlist.catalog.db.installations import POSTGRES_BIN, Provider
from shortlist.catalog.db.locks import writing
from shortlist.catalog.db.server import OWNER, READER, Server
from shortlist.search.errors import ShortlistError
from tests.commands import shortlist
from tests.conftest import temporary_home
from tests.stored_runs import store_run


@pytest.fixture(scope="module")
def embedded():
    """A server that three commands have made at the same moment."""
    with temporary_home() as home:
        command = [
            sys.executable,
            "-m",
            "shortlist",
            "sql",
            "--format=csv",
            "SELECT 6 * 7 AS answer",
        ]
        racers = [subprocess.Popen(command, stdout=subprocess.PIPE, text=True) for _ in range(3)]
        answers = [(racer.communicate()[0], racer.returncode) for racer in racers]
        assert answers == [("answer\n42\n", 0)] * 3
        yield Server(home)


def run_names():
    with databases.readonly_engine().connect() as connection:
        return connection.scalars(sa.text("SELECT name FROM runs")).all()


def test_commands_that_start_at_once_share_one_server(embedded):
    assert embedded.log.read_text().count("ready to accept connections") == 1
    assert not list(embedded.folder.glob("new-*"))


def test_no_other_user_gets_in(embedded):
    login = embedded.login(OWNER)
    for path in (embedded.folder, login["host"], embedded.password_file):
        assert stat.S_IMODE(Path(path).stat().st_mode) & 0o077 == 0
    assert embedded.tcp_port() is None
    with pytest.raises(logins.DatabaseUnavailable, match="authentication failed"):
        logins.connect(login | {"password": embedded.password(READER)}, "")

    psql = [embedded.last_programs() / "psql", "-Xc", "SELECT 1", logins.to_url(login)]
    assert subprocess.run(psql, capture_output=True).returncode == 0
    if os.geteuid() == 0:  # only root can try as someone else, here with the right password
        stranger = subprocess.run(psql, user="nobody", cwd="/", capture_output=True, text=True)
        assert "Permission denied" in stranger.stderr


def test_a_kill_loses_only_what_was_not_committed(embedded):
    store_run(databases.engine(), "committed")
    assert "committed" in run_names()
    doomed = databases.engine().connect()
    doomed.execute(sa.text("DELETE FROM store.runs"))
    before = embedded.pid()

    os.kill(before, signal.SIGKILL)
    while embedded.pid() == before:
        time.sleep(0.01)

    assert shortlist("sql", "SELECT 1").status == 0
    with pytest.raises(sa.exc.OperationalError) as lost:
        doomed.commit()
    doomed.close()

    assert "What was committed is safe" in databases.explain(lost.value)
    assert "committed" in run_names()
    assert embedded.pid() not in (None, before)


@pytest.mark.parametrize("first_line", [str(os.getpid()), ""], ids=["reused number", "empty"])
def test_a_stale_pid_file_does_not_block_the_start(embedded, first_line):
    pid_file = embedded.data / "postmaster.pid"
    rest = pid_file.read_text().splitlines()[1:] if first_line else []
    assert shortlist("status", "--stop").out == "The database is stopped.\n"
    assert embedded.pid() is None
    pid_file.write_text("\n".join([first_line, *rest]))

    assert shortlist("sql", "SELECT 1").status == 0


def test_a_server_on_another_machine_is_left_alone(embedded):
    embedded.stop()
    (embedded.data / "postmaster.pid").write_text("1\n")
    (embedded.folder / "machine").write_text("node17")

    refused = shortlist("status")
    (embedded.data / "postmaster.pid").unlink()

    assert refused.status == 1 and "may be running on node17" in refused.err
    assert shortlist("status").status == 0


def test_a_copy_of_a_running_home_is_not_taken_for_the_original(embedded, session_home):
    embedded.start()
    copy = Server(session_home / "copy")
    copy.data.mkdir(parents=True)
    shutil.copy(embedded.data / "postmaster.pid", copy.data)
    assert copy.pid() is None and not copy.stop()
    assert embedded.pid() is not None


def test_the_server_is_not_stopped_under_a_writer(embedded):
    with writing(databases.engine(), "busy"):
        refused = shortlist("status", "--stop")
    assert refused.status == 1 and "Another command is writing" in refused.err
    assert embedded.pid() is not None


def test_the_printed_psql_and_pandas_lines_work(embedded):
    import pandas

    lines = dict(line.split(None, 1) for line in shortlist("status").out.splitlines()[-3:])

    assert embedded.password(READER) not in str(lines)
    user = subprocess.check_output(f"{lines['psql:']} -XAtc 'SELECT user'", shell=True, text=True)
    assert user.strip() == READER
    assert "p_astro" in eval(lines["pandas:"], {"pandas": pandas}).columns


def test_the_loopback_port_admits_only_the_reader_with_its_password(embedded):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        assert "Choose another" in shortlist("status", "--port", port).err

    opened = shortlist("status", "--port", port, "--password").out

    assert f"jdbc:postgresql://127.0.0.1:{port}/shortlist" in opened
    assert embedded.password(READER) in opened and embedded.password(OWNER) not in opened
    over_tcp = {"host": "127.0.0.1"}
    logins.connect(embedded.login(READER) | over_tcp, "").close()
    for login in (embedded.login(OWNER), embedded.login(READER) | {"password": "guess"}):
        with pytest.raises(logins.DatabaseUnavailable, match="pg_hba|authentication failed"):
            logins.connect(login | over_tcp, "")
    assert "needs a port" in shortlist("status", "--port", 0).out
    assert embedded.tcp_port() is None


def test_a_long_home_with_odd_characters(session_home):
    server = Server(session_home / ('Zoë\'s data, 100% "$new" ' + "x" * 100))
    try:
        server.start()
        with logins.connect(server.login(OWNER), "") as connection:
            assert connection.execute("SHOW data_directory").fetchone() == (str(server.data),)
        sockets = server.login(OWNER)["host"]
    finally:
        server.stop()
    assert not Path(sockets).exists()
    server.password_file.unlink()
    with pytest.raises(ShortlistError, match="pgpass is missing"):
        server.start()
    shutil.rmtree(server.home)


def test_a_running_server_is_named_and_usable_when_its_programs_are_not_found(
    embedded, monkeypatch
):
    embedded.stop()
    started = embedded.installation()
    first, second, blank = shortlist("status").out.splitlines()[:3]
    assert first.startswith(f"Database: embedded, in {embedded.folder} (PostgreSQL ")
    assert (second, blank) == (f"Server: {started}", "")
    monkeypatch.setattr(installations, "_search_order", lambda: iter(()))
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    before = embedded.pid()

    restart = shortlist("status", "--port", port)

    assert restart.status == 1 and f"needs PostgreSQL {started.major}" in restart.err
    assert f", in {started.folder}\n" in shortlist("status").out
    assert embedded.pid() == before


def test_a_home_of_the_last_resort_opens_beside_a_distribution(embedded_home, monkeypatch):
    """As a released home must, though a new one would get another server."""
    bundled = next(found for found in installations.available() if found.source is Provider.BUNDLED)
    with monkeypatch.context() as patch:
        patch.setenv(POSTGRES_BIN, str(bundled.folder))
        store_run(databases.engine(), "old")
    assert f"Server: {bundled}\n" in shortlist("status").out
    assert shortlist("status", "--stop").status == 0
    # initdb writes the machine's time zone, under a name that another build may not have.
    settings = Server(embedded_home).data / "postgresql.conf"
    zones = "log_timezone = 'Atlantis/Lost'\ntimezone = 'Atlantis/Lost'\n"
    settings.write_text(settings.read_text().replace("include 'short", f"{zones}include 'short"))

    assert run_names() == ["old"]
    assert "Server: PostgreSQL 16." in shortlist("status").out


def test_a_home_that_is_a_file(tmp_path):
    (tmp_path / "home").touch()
    with pytest.raises(ShortlistError, match="Set SHORTLIST_HOME"):
        Server(tmp_path / "home").start()


@pytest.mark.parametrize("has_log", [True, False])
def test_a_start_on_a_full_disk_names_the_cause(embedded, monkeypatch, has_log):
    """PostgreSQL names it above its last lines or, with no room for its log, not at all."""
    lines = ["LOG:  starting PostgreSQL"]
    if has_log:
        lines.append('FATAL:  could not write to file "pg_logical/a.tmp": No space left on device')
        lines += ["LOG:  shutting down due to startup process failure"] * 4
    else:
        monkeypatch.setattr(shutil, "disk_usage", lambda path: SimpleNamespace(free=4096))

    def launch(program, data, log):
        with log.open("a") as file:
            file.write("\n".join(lines))
        with subprocess.Popen(["true"]) as process:
            return process.pid

    embedded.stop()
    with monkeypatch.context() as patch:
        patch.setattr(postgres, "launch", launch)
        with pytest.raises(ShortlistError, match="the disk that holds .* is full"):
            embedded.start()
    embedded.start()
