"""Alembic migrations of the tables in ``catalog.schema``."""
