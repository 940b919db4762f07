"""ADQL, the query language of the Virtual Observatory, run as SQL by the read-only login.

A query is parsed, and new SQL is written from the tree. Nothing of its text reaches the server but
numbers and quoted strings, so it can name only the listed tables and functions.
"""

from shortlist.catalog.adql.answers import Answer, answer
from shortlist.catalog.adql.model import Field, NamedTable
from shortlist.catalog.adql.published import SCHEMAS, published_tables
from shortlist.catalog.adql.uploads import uploaded_table

__all__ = [
    "SCHEMAS",
    "Answer",
    "Field",
    "NamedTable",
    "answer",
    "published_tables",
    "uploaded_table",
]
