"""Reviewers and their judgements. ``catalog.db.views.review_views`` describes each column."""

from sqlalchemy import (
    BigInteger,
    Boolean,
    CheckConstraint,
    Column,
    DateTime,
    Identity,
    Index,
    Table,
    Text,
    false,
    func,
)

from shortlist.catalog.db.schema.base import Name, doubles, metadata

# A log: the server refuses to change or delete a row. It outlives a run and follows an event by
# its time, so `run` and `candidate` are no foreign keys.
labels = Table(
    "labels",
    metadata,
    Column("id", BigInteger, Identity(always=True), primary_key=True),
    Column("run", Name, nullable=False),
    Column("candidate", Name, nullable=False),
    *doubles("met", "duration", nullable=False),
    Column("mock", Boolean, nullable=False),
    Column("label", Text),
    Column("class", Text),
    Column("note", Text),
    Column("author", Text, nullable=False),
    Column("blind", Boolean, nullable=False, server_default=false()),
    Column(
        "created", DateTime(timezone=True), nullable=False, server_default=func.clock_timestamp()
    ),
    CheckConstraint("label IN ('real', 'noise', 'artefact', 'unsure')", name="label"),
    CheckConstraint(
        "class IN ('short', 'long', 'terrestrial', 'solar', 'galactic', 'unclear')", name="class"
    ),
    CheckConstraint("length(note) <= 2000 AND length(author) BETWEEN 1 AND 64", name="lengths"),
    CheckConstraint("num_nonnulls(label, class, note) > 0", name="content"),
    Index("labels_met", "met"),
)

# Who may sign in to a shared site. Like every login, they are left out of a backup.
reviewers = Table(
    "reviewers",
    metadata,
    Column("name", Name, primary_key=True),
    Column("password_hash", Text, nullable=False),
    Column("added", DateTime(timezone=True), nullable=False, server_default=func.now()),
)
