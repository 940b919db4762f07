"""A whole query as SQL. Every table and column gets a name of ours, never one of the user's."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from difflib import get_close_matches
from itertools import count
from typing import Any

from lark import Token, Tree

from shortlist.catalog.adql.expressions import Expressions
from shortlist.catalog.adql.model import SQL_TYPES, TOO_LONG, Field, NamedTable, Value, common_type
from shortlist.catalog.adql.parsing import parse, refers_to, spelled, whole_number
from shortlist.catalog.adql.scopes import FromItem, Named, Scope, dotted, only
from shortlist.catalog.query.console import LONGEST_STATEMENT, QueryError

MOST_TABLES = 100  # in one query, subqueries included
MOST_COLUMNS = 1000
# Unknown values sort last. For columns that have none, saying so would only bar their indexes.
_ALWAYS_KNOWN = ("time_utc", "met", "snr")

Query = tuple[str, Sequence[Named]]  # its columns are called c0, c1 and so on


@dataclass(frozen=True)
class Translation:
    sql: str
    fields: tuple[Field, ...]
    # The tables that the database lacks, with the places of their columns that are $1, $2, ...
    attached: Sequence[tuple[NamedTable, Sequence[int]]]


def translate(adql: str, tables: Sequence[NamedTable]) -> Translation:
    translator = _Translator(tables)
    try:
        sql, columns = translator.query(parse(adql), None)
    except RecursionError:
        raise QueryError(TOO_LONG) from None
    attached, definitions, numbers = [], [], count(1)
    for k, table in enumerate(translator.attached):
        places = sorted({int(place) for place in re.findall(rf"\.a{k}_(\d{{1,4}})\b", sql)})
        places = [place for place in places if place < len(table.fields)] or [0]
        kinds = (SQL_TYPES[table.fields[place].type] for place in places)
        arrays = ", ".join(f"unnest(${next(numbers)}::{kind}[])" for kind in kinds)
        names = ", ".join(f"a{k}_{place}" for place in places)
        definitions.append(f"a{k} AS (SELECT * FROM ROWS FROM ({arrays}) AS given ({names}))")
        attached.append((table, places))
    if definitions:
        sql = f"WITH {', '.join(definitions)} SELECT * FROM ({sql}) AS result"
    if len(sql) > LONGEST_STATEMENT:
        raise QueryError(TOO_LONG)
    return Translation(sql, _fields(columns), attached)


class _Translator:
    def __init__(self, tables: Sequence[NamedTable]) -> None:
        self.attached: list[NamedTable] = []
        self._tables = tables
        self._definitions: list[tuple[str, Query]] = []  # of WITH; the SQL is our name for it
        self._aliases = 0

    def query(self, node: Any, outer: Scope | None) -> Query:
        definitions, body, order, limit, offset = node.children
        before, head = len(self._definitions), []
        for name, defining in (d.children for d in definitions.children) if definitions else ():
            (sql, columns), alias = self.subquery(defining, outer), self._alias()
            head.append(f"{alias} AS {sql}")
            self._definitions.append((spelled(name), (alias, columns)))
        limits, scope = [limit], None
        if body.data == "select":
            sql, columns, scope = self._select(body, outer)
            limits.append(body.children[1])
        else:
            sql, columns = self._block(body, outer)
            sql = f"SELECT * FROM {sql} AS combined"
        if order:
            keys = (self._sort_key(key, columns, scope) for key in order.children)
            sql += f" ORDER BY {', '.join(keys)}"
        if any(limits):
            sql += f" LIMIT {min(whole_number(number) for number in limits if number)}"
        if offset:
            sql += f" OFFSET {whole_number(offset)}"
        del self._definitions[before:]
        return (f"WITH {', '.join(head)} {sql}" if head else sql), columns

    def subquery(self, node: Any, outer: Scope | None) -> Query:
        sql, columns = self.query(node.children[0], outer)
        return f"({sql})", columns

    def _block(self, node: Any, outer: Scope | None) -> Query:
        if node.data == "subquery":
            return self.subquery(node, outer)
        if node.data == "select":
            sql, columns = self.query(Tree("query", [None, node, None, None, None]), outer)
            return f"({sql})", columns
        first, operator, keeps_all, second = node.children
        (left, ours), (right, theirs) = self._block(first, outer), self._block(second, outer)
        if len(ours) != len(theirs):
            raise QueryError(f"Both sides of {operator.type} must select as many columns.")
        pairs = zip(ours, theirs, strict=True)
        columns = [(name, _merged(a.sql, a, b, operator.type)) for (name, a), (_, b) in pairs]
        return f"({left} {operator.type} {keeps_all or ''} {right})", columns

    def _select(self, node: Any, outer: Scope | None) -> tuple[str, Sequence[Named], Scope]:
        quantifier, _, items, sources, where, group, having = node.children
        scope = self._sources(sources, outer)
        reader = Expressions(scope, self.subquery)
        columns: list[Named] = []
        for item in items.children:
            columns += _selected(item, scope, reader)
            if len(columns) > MOST_COLUMNS:
                raise QueryError(f"A query may select at most {MOST_COLUMNS:,} columns.")
        written = ", ".join(f"{_typed(value)} AS c{k}" for k, (_, value) in enumerate(columns))
        sql = f"SELECT {quantifier or ''} {written} FROM {scope.sql}"
        if where:
            sql += f" WHERE {reader.row_filter(where)}"
        if group:
            keys = (_group_key(key, scope, reader, columns) for key in group.children)
            sql += f" GROUP BY {', '.join(keys)}"
        if having:
            sql += f" HAVING {reader.row_filter(having)}"
        return sql, columns, scope

    def _sort_key(self, node: Any, columns: Sequence[Named], scope: Scope | None) -> str:
        key, way = node.children
        value = _output(key, columns)
        if value is None and scope is not None:
            value = Expressions(scope, self.subquery).value(key)
        if value is None:
            raise QueryError("After UNION, ORDER BY takes a selected column's name or number.")
        selected = [column.sql for _, column in columns]
        sql = str(selected.index(value.sql) + 1) if value.sql in selected else _typed(value)
        is_known = value.field is not None and value.field.name in _ALWAYS_KNOWN
        return f"{sql} {way or ''}{'' if is_known else ' NULLS LAST'}"

    def _sources(self, node: Any, outer: Scope | None) -> Scope:
        if node.data == "named_table":
            return self._named_table(node, outer)
        if node.data == "derived_table":
            query, alias = node.children
            return self._derived(self.subquery(query, outer), spelled(alias), outer)
        if node.data == "product":
            first, second = node.children
            side, rule = "CROSS", None
        elif node.data == "natural_join":
            first, rule, side, second = node.children
        else:
            first, side, second, rule = node.children
        left, right = self._sources(first, outer), self._sources(second, outer)
        joined = Scope("", [*left.sources, *right.sources], [*left.columns, *right.columns], outer)
        condition = ""
        if isinstance(rule, Tree) and rule.data == "on":
            condition = f"ON {Expressions(joined, self.subquery).row_filter(rule.children[0])}"
        elif rule is not None:
            names = rule.children if isinstance(rule, Tree) else _shared_names(left, right)
            condition, columns = _join_on(names, left, right, (side or "").upper())
            joined = replace(joined, columns=columns)
        return replace(joined, sql=f"({left.sql} {side or ''} JOIN {right.sql} {condition})")

    def _named_table(self, node: Any, outer: Scope | None) -> Scope:
        names, given_alias = node.children[0].children, node.children[1]
        for name, query in reversed(self._definitions):
            if len(names) == 1 and refers_to(names[0], name):
                return self._derived(query, spelled(given_alias) if given_alias else name, outer)
        table, alias = self._table(names), self._alias()
        if table.query:
            sql, written = f"({table.query})", [f'"{field.name}"' for field in table.fields]
        else:
            if table not in self.attached:
                self.attached.append(table)
            sql = f"a{self.attached.index(table)}"
            written = [f"{sql}_{place}" for place in range(len(table.fields))]
        columns = [
            (field.name, Value(f"{alias}.{name}", field.type, field))
            for field, name in zip(table.fields, written, strict=True)
        ]
        called = (spelled(given_alias),) if given_alias else (table.schema, table.name)
        return Scope(f"{sql} AS {alias}", [FromItem(called, columns)], columns, outer)

    def _derived(self, query: Query, called: str, outer: Scope | None) -> Scope:
        (sql, inner), alias = query, self._alias()
        columns = [
            (
                name,
                Value(f"{alias}.c{k}", "text" if value.type == "null" else value.type, value.field),
            )
            for k, (name, value) in enumerate(inner)
        ]
        return Scope(f"{sql} AS {alias}", [FromItem((called,), columns)], columns, outer)

    def _table(self, names: Sequence[Token]) -> NamedTable:
        """A name alone is a view's, and so is one in `public`, as the console has it."""
        in_public = len(names) == 2 and refers_to(names[0], "public")
        for table in self._tables:
            if FromItem((table.schema, table.name), ()).is_called(names[in_public:]):
                return table
        near = get_close_matches(dotted(names), [table.full_name for table in self._tables], 2, 0.5)
        hint = f"Did you mean {' or '.join(near)}?" if near else "TAP_SCHEMA.tables lists them."
        raise QueryError(f"There is no table {dotted(names)}. {hint}")

    def _alias(self) -> str:
        self._aliases += 1
        if self._aliases > MOST_TABLES:
            raise QueryError(f"A query may name at most {MOST_TABLES} tables.")
        return f"t{self._aliases}"


def _selected(item: Any, scope: Scope, reader: Expressions) -> Sequence[Named]:
    if item.data == "everything":
        columns = scope.columns_of(item.children[:-1])
        if columns is None:
            raise QueryError(f"FROM has no table called {dotted(item.children[:-1])}.")
        return columns
    expression, alias = item.children
    value = reader.value(expression)
    if alias:
        return [(spelled(alias), value)]
    if name := _column_path(expression):
        return [scope.find(name)]
    return [(value.function or "value", value)]


def _column_path(node: Any) -> Sequence[Token] | None:
    node = _bare(node)
    return node.children[0].children if node.data == "column" else None


def _bare(node: Any) -> Any:
    while node.data in ("either", "both") and len(node.children) == 1:
        node = node.children[0]
    return node


def _output(key: Tree, columns: Sequence[Named]) -> Value | None:
    """The selected column that a key names or numbers."""
    if (node := _bare(key)).data == "number":
        if not 1 <= (number := whole_number(node.children[0])) <= len(columns):
            raise QueryError(f"The query selects no column number {number}.")
        return columns[number - 1][1]
    path = _column_path(key)
    found = only(path[0], columns) if path and len(path) == 1 else None
    return found and found[1]


def _group_key(key: Tree, scope: Scope, reader: Expressions, columns: Sequence[Named]) -> str:
    path = _column_path(key)
    is_input = path is not None and only(path[-1], scope.columns) is not None
    value = (None if is_input else _output(key, columns)) or reader.value(key)
    return _typed(value)


def _typed(value: Value) -> str:
    """A string is given its type, which it lacks so far. NULL takes one from a UNION."""
    return value.cast("text") if value.type == "text" and value.is_constant else value.sql


def _shared_names(left: Scope, right: Scope) -> list[Token]:
    theirs = {name.lower() for name, _ in right.columns}
    return [Token("NAME", name) for name, _ in left.columns if name.lower() in theirs]


def _join_on(names: Sequence[Any], left: Scope, right: Scope, side: str) -> tuple[str, list[Named]]:
    """The condition of USING, and the columns, of which the shared ones come first and once."""
    tests, shared, used = ["TRUE"], [], set()
    for name in names:
        (title, ours), (_, theirs) = (replace(s, outer=None).find([name]) for s in (left, right))
        choices = {"RIGHT": theirs.sql, "FULL": f"coalesce({ours.sql}, {theirs.sql})"}
        shared.append((title, _merged(choices.get(side, ours.sql), ours, theirs, "A join")))
        tests.append(f"{ours.sql} = {theirs.sql}")
        used |= {ours.sql, theirs.sql}
    rest = [column for column in (*left.columns, *right.columns) if column[1].sql not in used]
    return f"ON {' AND '.join(tests)}", shared + rest


def _merged(sql: str, ours: Value, theirs: Value, needed_by: str) -> Value:
    """One column from two. It keeps its description only if both have one type and unit."""
    kinds = {(value.type, value.field and value.field.unit) for value in (ours, theirs)}
    return Value(sql, common_type(needed_by, ours, theirs), ours.field if len(kinds) == 1 else None)


def _fields(columns: Sequence[Named]) -> tuple[Field, ...]:
    """A repeated name gets a number, since most programs cannot hold two alike."""
    fields, taken = [], set()
    for given, value in columns:
        names = (f"{given}_{k}" if k > 1 else given for k in count(1))
        name = next(name for name in names if name.lower() not in taken)
        taken.add(name.lower())
        plain = Field(name, "text" if value.type == "null" else value.type)
        fields.append(replace(value.field, name=name) if value.field else plain)
    return tuple(fields)
