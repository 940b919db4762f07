"""The trigger or missed event that a route names."""

import re

import sqlalchemy as sa
from django.http import Http404

from shortlist.catalog.query.browse import triggers
from shortlist.catalog.query.browse.rows import Row
from shortlist.webapp.presentation.subjects import Subject, glimpse_subject, trigger_subject
from shortlist.webapp.views.common import candidate_or_404, number


def trigger_or_404(connection: sa.Connection, run: str, kind: str, index: str, met: str) -> Row:
    time, row = number(met), None
    if time is not None and re.fullmatch(r"[0-9]{1,9}", index):
        row = triggers.trigger(connection, run, kind, int(index), time)
    if row is None:
        raise Http404("There is no such trigger.")
    return row


def subject_or_404(connection: sa.Connection, run: str, **key: str) -> Subject:
    """``key`` is a candidate's name, a trigger's kind, index and met, or a missed event's met."""
    if "name" in key:
        subject = trigger_subject(connection, candidate_or_404(connection, run, key["name"]))
    elif "kind" in key:
        subject = trigger_subject(connection, trigger_or_404(connection, run, **key))
    else:
        subject = glimpse_subject(connection, run, number(key["met"]) or 0.0)
    if subject is None:
        raise Http404("No light curves, spectrum or sky map are stored for this.")
    return subject
