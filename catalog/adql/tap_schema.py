"""TAP_SCHEMA: the tables that describe all tables, as TAP 1.1 defines them."""

from collections.abc import Mapping, Sequence
from functools import partial
from typing import Any

from shortlist.catalog.adql.model import Cells, Field, NamedTable
from shortlist.catalog.db.columns.trigger_columns import MAIN
from shortlist.catalog.export.votable import vo_unit

# Names of our columns that ADQL reserves. They are listed in quotes, though we take them without.
_RESERVED = ("size", "catalog", "distance", "key", "offset", "value")
_DATATYPES = {
    "float": ("double", None, None),
    "int": ("long", None, None),
    "bool": ("boolean", None, None),
    "text": ("unicodeChar", "*", None),
    "time": ("char", "*", "timestamp"),
    "point": ("double", "2", "point"),
    "circle": ("double", "3", "circle"),
}
_INDEXED = {"shortlist.candidates": ("name", "time_utc", "met", "snr", "p_astro", "ra", "dec")}
_PRINCIPAL = {column.name for column in MAIN}  # of the wide tables
_NUMBERED = ("schema_index", "table_index", "column_index", "size", "indexed", "principal", "std")
_LAYOUT = {
    "schemas": ("The schemas", "schema_name utype description schema_index"),
    "tables": ("The tables", "schema_name table_name table_type utype description table_index"),
    "columns": (
        "The columns of each table",
        "table_name column_name datatype arraysize xtype size description utype unit ucd "
        "indexed principal std column_index",
    ),
    "keys": ("The links between tables", "key_id from_table target_table description utype"),
    "key_columns": ("The columns of each link", "key_id from_column target_column"),
}
# A table and its column, and the table and column that it refers to.
_STANDARD_LINKS = (
    ("tables", "schema_name", "schemas", "schema_name"),
    ("columns", "table_name", "tables", "table_name"),
    ("keys", "from_table", "tables", "table_name"),
    ("keys", "target_table", "tables", "table_name"),
    ("key_columns", "key_id", "keys", "key_id"),
)

Row = dict[str, Any]


def schema_tables(schemas: Mapping[str, str], others: Sequence[NamedTable]) -> list[NamedTable]:
    own: list[NamedTable] = []

    def read(name: str, places: Sequence[int]) -> list[Cells]:
        rows, headings = _rows(name, schemas, [*others, *own]), _LAYOUT[name][1].split()
        columns = ([row.get(headings[place]) for row in rows] for place in places)
        return [[None if cell is None else str(cell) for cell in column] for column in columns]

    for name, (description, headings) in _LAYOUT.items():
        fields = tuple(
            Field(heading, "int", datatype="int")
            if heading in _NUMBERED
            else Field(heading, "text", datatype="char")
            for heading in headings.split()
        )
        own.append(NamedTable("TAP_SCHEMA", name, description, fields, read=partial(read, name)))
    return own


def votable_type(field: Field) -> dict[str, str | None]:
    datatype, arraysize, xtype = _DATATYPES[field.type]
    return {
        "datatype": field.datatype or datatype,
        "arraysize": arraysize,
        "xtype": field.xtype or xtype,
        "unit": field.unit and (field.unit if field.datatype else vo_unit(field.unit)),
        "ucd": field.ucd,
    }


def column_rows(table: NamedTable) -> list[Row]:
    return [
        votable_type(field)
        | {
            "table_name": table.full_name,
            "column_name": _delimited(field.name),
            "description": field.description,
            "indexed": int(field.name in _INDEXED.get(table.full_name, ())),
            "principal": int(field.name in _PRINCIPAL or len(table.fields) < 50),
            "std": int(table.schema == "TAP_SCHEMA"),
            "column_index": place,
        }
        for place, field in enumerate(table.fields)
    ]


def link_rows(table: NamedTable) -> list[Row]:
    """Each row has the columns of both `keys` and `key_columns`."""
    links = []
    if table.schema == "TAP_SCHEMA":
        links = [link[1:] for link in _STANDARD_LINKS if link[0] == table.name]
    elif table.schema == "shortlist" and any(field.name == "run" for field in table.fields):
        links = [("run", "runs", "name")]
    return [
        {
            "key_id": f"{table.full_name}.{column}",
            "from_table": table.full_name,
            "target_table": f"{table.schema}.{target}",
            "from_column": column,
            "target_column": target_column,
        }
        for column, target, target_column in links
    ]


def _rows(name: str, schemas: Mapping[str, str], tables: Sequence[NamedTable]) -> list[Row]:
    if name == "schemas":
        return [
            {"schema_name": schema, "description": description, "schema_index": place}
            for place, (schema, description) in enumerate(schemas.items())
            if any(table.schema == schema for table in tables)
        ]
    if name == "tables":
        return [
            {"schema_name": table.schema, "table_name": table.full_name, "table_index": place}
            | {"table_type": "view" if table.query else "table", "description": table.description}
            for place, table in enumerate(tables)
        ]
    describe = column_rows if name == "columns" else link_rows
    return [row for table in tables for row in describe(table)]


def _delimited(name: str) -> str:
    return f'"{name}"' if name in _RESERVED else name
