"""The queue of a review, as texts that name its items. In a blind review they tell nothing."""

import base64
import hashlib
import json
import random

import sqlalchemy as sa
from cryptography.fernet import Fernet, InvalidToken
from django.http import Http404

from shortlist.catalog.query.browse import triggers
from shortlist.catalog.query.browse.decoys import decoys
from shortlist.catalog.query.browse.rows import Row
from shortlist.webapp.accounts import Reviewer

_PLAIN = "~"  # starts the text of an item that is not blind, and parts its fields
_PADDED = 160  # bytes, so that no item's length tells its kind


def plain_item(row: Row) -> str:
    return f"{_PLAIN}{row['run']}{_PLAIN}{row['met']!r}"


def is_blind(item: str) -> bool:
    return not item.startswith(_PLAIN)


def blind_queue(connection: sa.Connection, rows: list[Row], reviewer: Reviewer) -> list[str] | None:
    """The candidates shuffled with about half as many decoys; None if their runs have none."""
    slid, injected = decoys(connection, sorted({row["run"] for row in rows}), 2 + len(rows) // 4)
    if not (slid or injected):
        return None
    keys = [
        (r["run"], r.get("kind", "search"), r.get("pass_index", 0), r["met"])
        for r in rows + slid + injected
    ]
    random.SystemRandom().shuffle(keys)
    cipher = _cipher(reviewer)
    return [cipher.encrypt(json.dumps(key).encode().ljust(_PADDED)).decode() for key in keys]


def row_of(connection: sa.Connection, item: str, reviewer: Reviewer | None) -> Row:
    """The row of ``triggers`` that an item names."""
    row = None
    try:
        if not is_blind(item):
            _, run, met = item.split(_PLAIN)
            found = (
                triggers.trigger(connection, run, "search", 0, float(met))
                if run.isprintable()
                else None
            )
            row = found if found and found["is_candidate"] else None
        elif reviewer:
            row = triggers.trigger(connection, *json.loads(_cipher(reviewer).decrypt(item)))
    except (ValueError, InvalidToken):
        pass
    if row is None:
        raise Http404("This item is gone, or you are no longer signed in. Reload the page.")
    return row


def _cipher(reviewer: Reviewer) -> Fernet:
    return Fernet(
        base64.urlsafe_b64encode(hashlib.sha256(f"blind {reviewer.key}".encode()).digest())
    )
