"""Adding to the log of judgements. The owner or the labelling login can; neither can change it."""

import getpass
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import sqlalchemy as sa

from shortlist.catalog.db.columns import CLASSES, LABELS
from shortlist.catalog.db.schema.review_tables import labels
from shortlist.search.errors import ShortlistError

LONGEST_NOTE = 2000  # characters
LONGEST_NAME = 64


@dataclass(frozen=True)
class Judgement:
    """What a reviewer says of one candidate. Build it with ``checked``."""

    label: str | None
    source_class: str | None
    note: str | None

    @classmethod
    def checked(cls, label: str | None, source_class: str | None, note: str | None) -> "Judgement":
        """From what was typed. A note becomes one line, which every table can hold."""
        label = (label or "").strip().lower().replace("artifact", "artefact") or None
        source_class = (source_class or "").strip().lower() or None
        note = " ".join((note or "").split()) or None
        for what, value, known in (("label", label, LABELS), ("class", source_class, CLASSES)):
            if value is not None and value not in known:
                raise ShortlistError(
                    f"{value[:40]!r} is no {what}. Choose from {', '.join(known)}."
                )
        if note and len(note) > LONGEST_NOTE:
            raise ShortlistError(f"A note has at most {LONGEST_NOTE:,} characters.")
        if note and any(
            c < " " or "\x7f" <= c <= "\x9f" or "\ud800" <= c <= "\udfff" for c in note
        ):
            raise ShortlistError("The note holds a character that is not text.")
        if not (label or source_class or note):
            raise ShortlistError("Give a label, a class or a note.")
        return cls(label, source_class, note)


def checked_name(name: str) -> str:
    """A reviewer's name, with single spaces."""
    name = " ".join(name.split())
    if not (0 < len(name) <= LONGEST_NAME and name.isprintable()):
        raise ShortlistError(f"A reviewer's name has 1 to {LONGEST_NAME} printable characters.")
    return name


def own_name() -> str:
    """This user's login, which signs what they label unless they give a name."""
    try:
        return getpass.getuser()
    except (KeyError, OSError):  # a container's user may have no name
        return "owner"


def record(
    engine: sa.Engine,
    candidate: Mapping[str, Any],
    judgement: Judgement,
    author: str,
    blind: bool = False,
) -> None:
    """Add one entry about a row of the view ``candidates``. It needs no lock, even in a search."""
    row = {name: candidate[name] for name in ("run", "met", "duration", "mock")} | {
        "candidate": candidate["name"],
        "label": judgement.label,
        "class": judgement.source_class,
        "note": judgement.note,
        "author": checked_name(author),
        "blind": blind,
    }
    with engine.begin() as connection:
        connection.execute(labels.insert().inline(), row)  # the login may not read the id back
