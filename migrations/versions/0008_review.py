"""Reviewers and their labels, glimpses of missed events, and whether matched positions agree."""

import sqlalchemy as sa
from alembic import op

revision = "0008"
down_revision = "0007"

_ONLY_GROWS = """
CREATE FUNCTION store.refuse_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    RAISE EXCEPTION 'the log of labels only grows: add another label instead';
END $$;
CREATE TRIGGER labels_only_grow BEFORE UPDATE OR DELETE OR TRUNCATE ON store.labels
    FOR EACH STATEMENT EXECUTE FUNCTION store.refuse_change()
"""

# Stored matches are judged as new ones are, and what followed from a disagreeing one is undone.
_JUDGE_POSITIONS = (
    """UPDATE store.matches m SET positions_agree = NOT (
        m.credible_level >= 0.999 AND m.separation >
            35 + 2 * coalesce(e.error_radius, CASE WHEN e.precise THEN 0 ELSE 5 END))
    FROM store.catalog_events e
    WHERE (e.catalog, e.name) = (m.catalog, m.event) AND m.credible_level IS NOT NULL
      AND coalesce(upper(e.type), '') NOT IN ('TGF', 'LOCLPAR', 'DISTPAR', 'UNRELOC', 'UNCERT')""",
    """INSERT INTO store.missed_events (run, catalog, event, reason, detail)
    SELECT m.run, m.catalog, m.event, 'position disagrees',
        (array_agg(t.name ORDER BY t.snr DESC))[1]
    FROM store.matches m JOIN store.triggers t ON t.id = m.trigger_id
    GROUP BY m.run, m.catalog, m.event HAVING bool_and(m.positions_agree IS FALSE)
    ON CONFLICT DO NOTHING""",
    """UPDATE store.triggers t SET
        known = EXISTS (
            SELECT FROM store.matches m
            WHERE m.trigger_id = t.id AND m.positions_agree IS NOT FALSE),
        gbm_trigger = (
            SELECT e.key FROM store.matches m
            JOIN store.catalog_events e ON (e.catalog, e.name) = (m.catalog, m.event)
            WHERE m.trigger_id = t.id AND m.positions_agree IS NOT FALSE AND e.key ~ '^bn[0-9]{9}$'
            ORDER BY array_position(ARRAY['time', 'precision', 'box', 'group', 't90'], m.rule),
                abs(m.time_offset), e.key
            LIMIT 1)
    WHERE t.known AND t.id IN (SELECT trigger_id FROM store.matches WHERE NOT positions_agree)""",
)


def _name(column: str) -> sa.Column:
    return sa.Column(column, sa.Text(collation="C"), nullable=False)


def _moment(column: str, default: str) -> sa.Column:
    kind = sa.DateTime(timezone=True)
    return sa.Column(column, kind, nullable=False, server_default=sa.text(default))


def _check(name: str, condition: str) -> sa.CheckConstraint:
    return sa.CheckConstraint(condition, name=op.f(f"labels_{name}_check"))


def upgrade() -> None:
    op.create_table(
        "labels",
        sa.Column("id", sa.BigInteger(), sa.Identity(always=True), nullable=False),
        _name("run"),
        _name("candidate"),
        sa.Column("met", sa.Double(), nullable=False),
        sa.Column("duration", sa.Double(), nullable=False),
        sa.Column("mock", sa.Boolean(), nullable=False),
        sa.Column("label", sa.Text()),
        sa.Column("class", sa.Text()),
        sa.Column("note", sa.Text()),
        sa.Column("author", sa.Text(), nullable=False),
        sa.Column("blind", sa.Boolean(), nullable=False, server_default=sa.false()),
        _moment("created", "clock_timestamp()"),
        _check("label", "label IN ('real', 'noise', 'artefact', 'unsure')"),
        _check(
            "class", "class IN ('short', 'long', 'terrestrial', 'solar', 'galactic', 'unclear')"
        ),
        _check("lengths", "length(note) <= 2000 AND length(author) BETWEEN 1 AND 64"),
        _check("content", "num_nonnulls(label, class, note) > 0"),
        sa.PrimaryKeyConstraint("id", name=op.f("labels_pkey")),
        schema="store",
    )
    op.create_index("labels_met", "labels", ["met"], schema="store")
    op.execute(_ONLY_GROWS)
    op.create_table(
        "reviewers",
        _name("name"),
        sa.Column("password_hash", sa.Text(), nullable=False),
        _moment("added", "now()"),
        sa.PrimaryKeyConstraint("name", name=op.f("reviewers_pkey")),
        schema="store",
    )
    op.create_table(
        "glimpses",
        _name("run"),
        sa.Column("met", sa.Double(), nullable=False),
        sa.Column("segment", sa.Integer(), nullable=False),
        *(sa.Column(name, sa.Double()) for name in ("snr", "box_met", "duration")),
        sa.Column("data", sa.LargeBinary(), nullable=False),
        sa.ForeignKeyConstraint(
            ["run", "segment"],
            ["store.segments.run", "store.segments.segment"],
            name=op.f("glimpses_segments_run_fkey"),
            ondelete="CASCADE",
        ),
        sa.PrimaryKeyConstraint("run", "met", name=op.f("glimpses_pkey")),
        schema="store",
    )
    op.create_index("glimpses_segment", "glimpses", ["run", "segment"], schema="store")
    op.add_column("triggers", sa.Column("main_detector", sa.Text()), schema="store")
    op.add_column("matches", sa.Column("positions_agree", sa.Boolean()), schema="store")
    for statement in _JUDGE_POSITIONS:
        op.execute(statement)
