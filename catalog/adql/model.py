"""Tables and columns as ADQL sees them, and the values that a query computes from them."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from shortlist.catalog.db.columns import Column
from shortlist.catalog.query.console import LONGEST_STATEMENT, QueryError

SQL_TYPES = {
    "float": "float8",
    "int": "int8",
    "bool": "boolean",
    "text": "text",
    "time": "timestamptz",
    "point": "float8[]",
    "circle": "float8[]",
    "null": "text",
}
NUMBERS = ("int", "float", "null")
TOO_LONG = "The query is too long or too deeply nested. Split it up."

Cells = list[str | None]  # a column's values, as PostgreSQL reads them


@dataclass(frozen=True)
class Field:
    """A column of a table or of a result."""

    name: str
    type: str  # a key of SQL_TYPES
    description: str | None = None
    unit: str | None = None
    ucd: str | None = None
    datatype: str | None = None  # VOTable's, where it is not the usual one of the type
    xtype: str | None = None

    @classmethod
    def of(cls, column: Column) -> "Field":
        kind = "text" if column.type == "json" else column.type
        return cls(column.name, kind, column.description, column.unit, column.ucd)


@dataclass(frozen=True, eq=False)
class NamedTable:
    """The database has it, as the ``query``; or else ``read`` gives chosen columns of it."""

    schema: str
    name: str
    description: str
    fields: tuple[Field, ...]
    query: str | None = None
    read: Callable[[Sequence[int]], list[Cells]] | None = None
    rows: int | None = None

    @property
    def full_name(self) -> str:
        return f"{self.schema}.{self.name}"


@dataclass(frozen=True)
class Value:
    """An expression, as SQL that needs no brackets around it."""

    sql: str
    type: str
    field: Field | None = None  # the column that it is, unchanged
    is_constant: bool = False
    function: str | None = None  # the outermost function, in lower case
    arguments: tuple["Value", ...] = ()  # that function's
    quick: str | None = None  # of a condition: SQL that is true for the same rows, and faster

    def __post_init__(self) -> None:
        # Some arguments are written more than once, so nesting could multiply them without end.
        if len(self.sql) + len(self.quick or "") > LONGEST_STATEMENT:
            raise QueryError(TOO_LONG)

    def cast(self, kind: str) -> str:
        return f"{self.sql}::{SQL_TYPES[kind]}"


def require(kinds: Sequence[str], needed_by: str, *values: Value) -> None:
    for value in values:
        if value.type not in (*kinds, "null"):
            wanted = "number" if "float" in kinds else _WORDS[kinds[0]]
            given = f"{value.field.name} is" if value.field else "it was given"
            raise QueryError(f"{needed_by} needs a {wanted}, and {given} a {_WORDS[value.type]}.")


def common_type(needed_by: str, *values: Value) -> str:
    """The type that can hold them all."""
    kinds = {value.type for value in values} - {"null"}
    if kinds == {"int", "float"}:
        return "float"
    if kinds == {"time", "text"} and all(v.is_constant for v in values if v.type == "text"):
        return "time"
    if len(kinds) > 1:
        mixed = " with a ".join(sorted({_WORDS[kind] for kind in kinds}))
        raise QueryError(f"{needed_by} cannot mix a {mixed}.")
    return kinds.pop() if kinds else "null"


_WORDS = {kind: kind for kind in SQL_TYPES} | {"int": "number", "float": "number"}
_WORDS |= {"bool": "condition", "text": "string"}
