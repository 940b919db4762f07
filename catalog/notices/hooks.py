"""A user's command and web hook, and one call of each. No shell ever reads either."""

from __future__ import annotations

import json
import shlex
import shutil
import subprocess
import tempfile
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any
from urllib.parse import parse_qs, urlsplit

import requests
import urllib3

from shortlist.catalog.query.selection import Selection, SelectionError
from shortlist.search.errors import ShortlistError
from shortlist.search.retrying import TryAgain, with_retries

DEFAULT_FILTER = "p_astro_min=0.9&known=false&class=short,long,galactic,unclear"
TIMEOUT = 60.0  # s for one call
RETRIES = 2  # of a web hook that cannot be reached or is busy, within one command
_STANDARD_ERROR = 2


class HookFailed(Exception):
    """The hook did not take the message, so it can be given again."""


class HookUnconfirmed(Exception):
    """The hook may or may not have taken the message."""


@dataclass(frozen=True)
class Hooks:
    """Build one with `checked`. Neither hook is stored or shown, since either may hold a secret."""

    command: tuple[str, ...] = field(repr=False)
    url: str | None = field(repr=False)
    bursts: Selection

    @classmethod
    def checked(cls, command: str | None, url: str | None, bursts: str | None = None) -> Hooks:
        """Refuse a mistake now, and not when the first burst comes."""
        words = _command_words(command) if command else ()
        if url and not _is_web_address(url):
            raise ShortlistError("The web hook must be an http(s):// address.")
        return cls(words, url or None, _selection(bursts or DEFAULT_FILTER))

    @property
    def kinds(self) -> list[str]:
        return ["command"] * bool(self.command) + ["url"] * bool(self.url)

    def call(self, kind: str, message: Mapping[str, Any]) -> None:
        """Give a hook one message, or raise `HookFailed` or `HookUnconfirmed`."""
        body = json.dumps(message).encode() + b"\n"
        if kind == "command":
            _run(self.command, body)
        else:
            assert self.url is not None
            _post(self.url, body)


def _command_words(text: str) -> tuple[str, ...]:
    try:
        program, *arguments = shlex.split(text)
    except ValueError as error:
        raise ShortlistError(f"The hook's command cannot be split into words: {error}.") from None
    found = shutil.which(Path(program).expanduser())
    if found is None:
        raise ShortlistError(
            f"The hook's command starts with {program[:80]!r}, which is no program that can be "
            "run. Give its path, and make it executable."
        )
    if {"|", "||", "&&", ";", ">", ">>", "<"} & set(arguments):
        raise ShortlistError(
            "No shell reads the hook's command, so it cannot hold a pipe or a redirection. "
            "Put those in a script, and name the script."
        )
    return (str(found), *arguments)


def _is_web_address(url: str) -> bool:
    try:
        requests.Request("POST", url).prepare()
    except (requests.RequestException, ValueError):
        return False
    return urlsplit(url).scheme in ("http", "https")


def _selection(text: str) -> Selection:
    parameters = parse_qs(text.lstrip("?"), keep_blank_values=True)
    if fixed := {"run", "view", "sort", "columns"} & parameters.keys():
        raise ShortlistError(f"--notify-filter cannot set {min(fixed)}.")
    if blank := [name for name, values in parameters.items() if not any(values)]:
        raise ShortlistError(f"--notify-filter gives {blank[0][:40]!r} no value. Write NAME=VALUE.")
    try:
        return Selection.parse(parameters)
    except SelectionError as error:
        raise ShortlistError(f"--notify-filter: {error}") from None


def _run(command: tuple[str, ...], body: bytes) -> None:
    # From a file, unlike a pipe, the command gets the whole message even if Shortlist is killed.
    try:
        with tempfile.TemporaryFile() as message:
            message.write(body)
            message.seek(0)
            done = subprocess.run(command, stdin=message, stdout=_STANDARD_ERROR, timeout=TIMEOUT)
    except OSError as error:
        raise HookFailed(f"the command did not start: {error.strerror}") from None
    except subprocess.TimeoutExpired:
        raise HookUnconfirmed(f"the command was stopped after {TIMEOUT:g} s") from None
    if done.returncode < 0:
        raise HookUnconfirmed(f"the command was killed by signal {-done.returncode}")
    if done.returncode:
        raise HookFailed(f"the command ended with status {done.returncode}")


def _post(url: str, body: bytes) -> None:
    headers = {"Content-Type": "application/json", "User-Agent": "gbm-shortlist"}

    def attempt() -> None:
        try:
            reply = requests.post(
                url, body, headers=headers, timeout=TIMEOUT, allow_redirects=False, stream=True
            )
        except requests.exceptions.SSLError:
            raise HookFailed("TLS with the web hook failed; is its certificate valid?") from None
        except requests.RequestException as error:
            # Only a connection that was never made is wrapped like this.
            if error.args and isinstance(error.args[0], urllib3.exceptions.MaxRetryError):
                raise TryAgain("the web hook cannot be reached") from None
            raise HookUnconfirmed("the web hook took the call and gave no answer") from None
        reply.close()
        cause = f"the web hook answered {reply.status_code}"
        if reply.status_code == 429 or reply.status_code >= 500:
            raise TryAgain(cause)
        if not 200 <= reply.status_code < 300:
            raise HookFailed(cause)

    try:
        with_retries(attempt, retries=RETRIES, first_wait=1.0)
    except TryAgain as failure:
        raise HookFailed(str(failure)) from None
