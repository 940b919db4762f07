"""Each burst and follow-up reaches each hook once."""

import signal
import socket
import subprocess
import sys

import pytest

from shortlist.catalog.notices import outbox
from shortlist.catalog.notices.hooks import Hooks
from shortlist.catalog.ranking import rank_run
from shortlist.search import retrying
from shortlist.search.data.times import candidate_name
from shortlist.search.errors import ShortlistError
from shortlist.search.records import QuickLook
from tests.end_to_end.conftest import query
from tests.hook_server import Recorder, hook_server
from tests.stored_followups import store_followup
from tests.stored_runs import START, make_trigger, store_run

BURSTS = [make_trigger(START + 100, 30), make_trigger(START + 2000, 25)]
FLASH = make_trigger(START + 700, 30, 0.003, quick=QuickLook(2800.0, 10.0, 10.0, 1e5, 0.0, 400.0))
NOISE = make_trigger(START + 400, 6.05)
SLIDES = [
    [make_trigger(START + 80 * n + 7 * s, 6 + (n * 7 + s) % 30 / 50) for n in range(1, 12)]
    for s in range(10)
]
NAMES = [candidate_name(burst.met) for burst in BURSTS]


@pytest.fixture
def web(monkeypatch):
    monkeypatch.setattr(retrying, "sleep", lambda seconds: None)
    with hook_server() as server:
        yield server


def store(database, triggers=(*BURSTS, FLASH, NOISE)):
    store_run(database, "a", triggers, slides=SLIDES, mock=True)
    rank_run(database, "a")


def tell(database, hooks):
    with database.begin() as connection:
        outbox.add_bursts(connection, "a", hooks)
    return outbox.deliver(database, hooks, "a")


def names(calls):
    return [call["name"] for call in calls]


def test_only_confident_bursts_are_told_and_each_hook_hears_once(database, web, tmp_path):
    store(database)
    recorder = Recorder(tmp_path)
    hooks = Hooks.checked(recorder.command, web.url)
    assert tell(database, hooks) == tell(database, hooks) == []
    assert names(recorder.calls) == NAMES and web.calls == recorder.calls
    [row] = query(database, f"SELECT * FROM candidates WHERE name = '{NAMES[0]}'")
    first = web.calls[0]
    assert (first["type"], first["snr"], first["p_astro"]) == ("burst", 30, row.p_astro)
    assert first["mock"] and first["text"].startswith("MOCK: ")

    # Searched again, one burst moves into the next second, and a third appears.
    moved = make_trigger(START + 101.05, 31, 2.0)
    store(database, [moved, BURSTS[1], make_trigger(START + 3000, 20)])
    assert candidate_name(moved.met) != NAMES[0]
    tell(database, hooks)
    assert names(web.calls) == [*NAMES, candidate_name(START + 3000)]


def test_a_filter_chooses_and_a_rejected_burst_is_not_told(database, shortlist, web):
    store(database)
    assert shortlist("label", NAMES[0], "artefact").status == 0
    tell(database, Hooks.checked(None, web.url, "snr_min=28"))
    assert names(web.calls) == [candidate_name(FLASH.met)]


def test_a_refused_notice_comes_again_with_the_latest_figures(database, shortlist, web, tmp_path):
    store(database, BURSTS[:1])
    recorder = Recorder(tmp_path)
    hooks = Hooks.checked(recorder.command, web.url)
    web.status = 503
    [problem] = tell(database, hooks)
    assert "answered 503" in problem and "tried again" in problem
    assert "Notices that a hook has yet to take: 1" in shortlist("status").out
    assert "s3cret" not in repr([problem, hooks, query(database, "SELECT * FROM store.notices")])

    web.status, web.calls = 200, []
    store(database, [make_trigger(BURSTS[0].met, 33)])
    assert tell(database, hooks) == []
    assert [[call["snr"] for call in each.calls] for each in (recorder, web)] == [[30], [33]]
    assert "Notices" not in shortlist("status").out


def test_a_hook_that_fails_or_is_absent_is_left_after_a_few_tries(database, web, tmp_path):
    store(database, [make_trigger(START + 300 * n, 30) for n in range(1, 6)])
    recorder = Recorder(tmp_path, then="exit 4")
    with socket.socket() as unused:
        unused.bind(("127.0.0.1", 0))
        url = f"http://127.0.0.1:{unused.getsockname()[1]}/"
        problems = tell(database, Hooks.checked(recorder.command, url))
    assert len(recorder.calls) == outbox.MOST_FAILURES
    assert "status 4" in problems[0] and "cannot be reached" in problems[-2]
    assert query(database, "SELECT state, count(*) FROM notices GROUP BY 1") == [("pending", 10)]


def test_a_call_whose_end_is_unknown_is_reported_and_not_repeated(database, shortlist, web):
    store(database, BURSTS[:1])
    web.status = None
    hooks = Hooks.checked(None, web.url)
    assert "not be sent again" in tell(database, hooks)[0]
    assert (tell(database, hooks), len(web.calls)) == ([], 1)
    assert "may not have had" in shortlist("status").out


def test_a_kill_in_the_middle_neither_loses_nor_repeats_a_notice(database, tmp_path):
    store(database)
    recorder = Recorder(tmp_path, then='[ "$(wc -l <"$1")" -gt 1 ] || kill -9 $PPID')
    hooks = Hooks.checked(recorder.command, None)
    with database.begin() as connection:
        outbox.add_bursts(connection, "a", hooks)
    program = f"""
from shortlist.catalog.db.database import engine
from shortlist.catalog.notices import hooks, outbox
outbox.deliver(engine(), hooks.Hooks.checked({recorder.command!r}, None), "a")"""
    assert subprocess.run([sys.executable, "-c", program]).returncode == -signal.SIGKILL
    assert names(recorder.calls) == NAMES[:1]
    assert tell(database, hooks) == []
    assert names(recorder.calls) == NAMES


def test_no_shell_reads_the_command_or_the_message(database, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    store_followup(database, "wave", START)
    reason = "$(touch from-message); `touch from-message`"
    with database.begin() as connection:
        connection.exec_driver_sql("UPDATE store.followups SET reason = %s", (reason,))
    recorder = Recorder(tmp_path, then='printf %s "$2" >argument')
    hooks = Hooks.checked(f"{recorder.command} $(touch${{IFS}}from-command)", None)
    for _ in range(2):
        with database.begin() as connection:
            outbox.add_followup(connection, "wave", hooks)
        assert outbox.deliver(database, hooks, None) == []
    [call] = recorder.calls
    assert (call["type"], call["reason"], call["p_value"]) == ("followup", reason, 0.4)
    assert (tmp_path / "argument").read_text() == "$(touch${IFS}from-command)"
    assert list(tmp_path.glob("from-*")) == []


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (("no-such-program-at-all", None), "no program"),
        (("cat 'open", None), "cannot be split"),
        (("cat | wc", None), "in a script"),
        ((None, "file:///tmp/s3cret"), "http"),
        ((None, "http://"), "http"),
        (("cat", None, "p_astr=0.9"), "no such filter"),
        (("cat", None, "confident"), "NAME=VALUE"),
        (("cat", None, "view=triggers"), "cannot set view"),
    ],
)
def test_a_mistake_is_refused_at_once(arguments, words):
    with pytest.raises(ShortlistError, match=words) as caught:
        Hooks.checked(*arguments)
    assert "s3cret" not in str(caught.value)
