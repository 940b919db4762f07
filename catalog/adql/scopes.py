"""The columns that the names in a query can mean."""

from collections.abc import Sequence
from dataclasses import dataclass
from difflib import get_close_matches

from lark import Token

from shortlist.catalog.adql.model import Value
from shortlist.catalog.adql.parsing import refers_to, spelled
from shortlist.catalog.query.console import QueryError

Named = tuple[str, Value]


@dataclass(frozen=True)
class FromItem:
    """A table in FROM."""

    path: tuple[str, ...]  # its schema and its name, or its alias
    columns: Sequence[Named]

    def is_called(self, names: Sequence[Token]) -> bool:
        ending = self.path[-len(names) :]
        return len(ending) == len(names) and all(map(refers_to, names, ending))


@dataclass(frozen=True)
class Scope:
    """A FROM clause, within those of the queries around it."""

    sql: str
    sources: Sequence[FromItem]
    columns: Sequence[Named]  # what * gives
    outer: "Scope | None"

    def columns_of(self, table: Sequence[Token]) -> Sequence[Named] | None:
        """The columns of one source, or of all if none is named."""
        if not table:
            return self.columns
        found = [source for source in self.sources if source.is_called(table)]
        if len(found) > 1:
            raise QueryError(f"Two tables are called {dotted(table)}. Give each an alias.")
        return found[0].columns if found else None

    def find(self, path: Sequence[Token]) -> Named:
        scope: Scope | None = self
        while scope:
            columns = scope.columns_of(path[:-1]) or ()
            if found := only(path[-1], columns):
                return found
            scope = scope.outer
        known = self.columns_of(path[:-1])
        if known is None:
            raise QueryError(f"FROM has no table called {dotted(path[:-1])}.")
        near = get_close_matches(spelled(path[-1])[:100].lower(), [name for name, _ in known])
        hint = f" Did you mean {' or '.join(near)}?" if near else ""
        raise QueryError(f"There is no column {dotted(path)}.{hint}")


def only(name: Token, columns: Sequence[Named]) -> Named | None:
    """The one column of this name, if there is any."""
    found = {column[1].sql: column for column in columns if refers_to(name, column[0])}
    if len(found) > 1:
        raise QueryError(f"More than one column is called {name[:100]}. Say of which table.")
    return next(iter(found.values()), None)


def dotted(names: Sequence[Token]) -> str:
    return ".".join(names)[:100]
