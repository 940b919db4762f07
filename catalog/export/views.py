"""Any query of one public view as a file: the log of labels, and a cross-match's tables."""

from collections.abc import Iterator, Sequence

import sqlalchemy as sa

from shortlist.catalog.db.columns import Column
from shortlist.catalog.db.views.review_views import LOG
from shortlist.catalog.export.document import MOCK_NOTICE, REFERENCE, Document
from shortlist.catalog.export.tables import format_named, require_room, stream_rows
from shortlist.catalog.query import judgements, queries
from shortlist.catalog.version import code_version


def export_query(
    connection: sa.Connection,
    query: sa.Select,
    columns: Sequence[Column],
    format: str,
    *,
    name: str,
    title: str,
    mock: bool,
) -> Iterator[bytes]:
    """The rows of ``query``, which selects ``columns``, in pieces as ``export`` gives them."""
    form = format_named(format)
    count = sa.select(sa.func.count()).select_from(query.order_by(None).subquery())
    require_room(form, lambda: connection.execute(count).scalar_one())
    if mock and format == "csv" and "mock" not in (column.name for column in columns):
        query = query.add_columns(sa.true())  # CSV has no other place to say so
        columns = [*columns, LOG.by_name["mock"]]
    return form.write(
        Document(
            name=name,
            title=f"{title} ({MOCK_NOTICE})" if mock else title,
            columns=tuple(columns),
            rows=stream_rows(connection, query),
            mock=mock,
            provenance=(("creator", f"Shortlist {code_version()}"), ("method", REFERENCE)),
        )
    )


def export_labels(
    connection: sa.Connection, run: str | None, format: str, title: str | None = None
) -> Iterator[bytes]:
    """The log, oldest first: all of it, or what concerns one run."""
    log = LOG.table
    query = sa.select(log).order_by(log.c.created, log.c.met)
    if run is not None:
        if not connection.scalar(sa.select(sa.exists().where(log.c.run == run))):
            queries.require_run(connection, run)  # the log outlives a run
        query = query.where(judgements.about_run(log, run))
    mock = bool(connection.scalar(sa.select(query.where(log.c.mock).exists())))
    title = title or "Shortlist labels" + (f" of run {run}" if run else "")
    return export_query(
        connection, query, LOG.columns, format, name="labels", title=title, mock=mock
    )
