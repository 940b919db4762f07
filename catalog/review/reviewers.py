"""The named reviewers of a shared site. Hashing their passwords is the site's job."""

import sqlalchemy as sa
from sqlalchemy.dialects.postgresql import insert

from shortlist.catalog.db.schema.review_tables import reviewers
from shortlist.catalog.review.log import checked_name
from shortlist.search.errors import ShortlistError


def save_reviewer(engine: sa.Engine, name: str, password_hash: str) -> None:
    """Add a reviewer, or give one a new password."""
    row = insert(reviewers).values(name=checked_name(name), password_hash=password_hash)
    with engine.begin() as connection:
        connection.execute(
            row.on_conflict_do_update(
                index_elements=["name"], set_={"password_hash": password_hash}
            )
        )


def remove_reviewer(engine: sa.Engine, name: str) -> None:
    """Their labels stay in the log."""
    with engine.begin() as connection:
        gone = connection.execute(reviewers.delete().where(reviewers.c.name == checked_name(name)))
    if not gone.rowcount:
        raise ShortlistError(
            f"There is no reviewer called {name}. `shortlist reviewers` lists them."
        )


def reviewer_names(engine: sa.Engine) -> list[str]:
    with engine.connect() as connection:
        return list(connection.scalars(sa.select(reviewers.c.name).order_by(reviewers.c.name)))


def password_hash_of(engine: sa.Engine, name: str) -> str | None:
    """None if there is no such reviewer."""
    if not name.isprintable():
        return None
    with engine.connect() as connection:
        return connection.scalar(sa.select(reviewers.c.password_hash).filter_by(name=name))
