"""Values and conditions as SQL. A method's name is that of its rule in adql.lark."""

import math
from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any

from lark import Token, Tree
from psycopg.sql import quote

from shortlist.catalog.adql import functions
from shortlist.catalog.adql.geometry import quick_form
from shortlist.catalog.adql.model import NUMBERS, Value, common_type, require
from shortlist.catalog.adql.parsing import whole_number
from shortlist.catalog.adql.scopes import Named, Scope
from shortlist.catalog.query.console import QueryError

Subquery = Callable[[Tree, Scope], tuple[str, Sequence[Named]]]


class Expressions:
    def __init__(self, scope: Scope, subquery: Subquery) -> None:
        self._scope, self._subquery = scope, subquery

    def value(self, node: Any) -> Value:
        value: Value = getattr(self, node.data)(*node.children)
        return value

    def row_filter(self, node: Tree) -> str:
        """A condition where it matters only whether it is true, and not whether false or NULL."""
        condition = self._condition(node)
        return condition.quick or condition.sql

    def either(self, *parts: Tree) -> Value:
        return self._connect(" OR ", parts)

    def both(self, *parts: Tree) -> Value:
        return self._connect(" AND ", parts)

    def negated(self, part: Tree) -> Value:
        return Value(f"(NOT {self._condition(part).sql})", "bool")

    def comparison(self, first: Tree, operator: Token, second: Tree) -> Value:
        left, right = self._comparable(operator, self.value(first), self.value(second))
        quick = quick_form(left, operator, right)
        return Value(f"({left.sql} {operator} {right.sql})", "bool", quick=quick)

    def between(self, tested: Tree, negation: Token | None, *ends: Tree) -> Value:
        value, low, high = self._comparable("BETWEEN", *map(self.value, (tested, *ends)))
        return Value(f"({value.sql} {negation or ''} BETWEEN {low.sql} AND {high.sql})", "bool")

    def like(self, tested: Tree, negation: Token | None, operator: Token, pattern: Tree) -> Value:
        text, form = self.value(tested), self.value(pattern)
        require(("text",), operator.upper(), text, form)
        return Value(f"({text.sql} {negation or ''} {operator} {form.sql} ESCAPE '')", "bool")

    def in_list(self, tested: Tree, negation: Token | None, *choices: Tree) -> Value:
        value, *listed = self._comparable("IN", *map(self.value, (tested, *choices)))
        written = ", ".join(choice.sql for choice in listed)
        return Value(f"({value.sql} {negation or ''} IN ({written}))", "bool")

    def in_query(self, tested: Tree, negation: Token | None, query: Tree) -> Value:
        value, choices = self._comparable("IN", self.value(tested), self.scalar_query(query))
        return Value(f"({value.sql} {negation or ''} IN {choices.sql})", "bool")

    def is_null(self, tested: Tree, negation: Token | None) -> Value:
        return Value(f"({self.value(tested).sql} IS {negation or ''} NULL)", "bool")

    def exists(self, query: Tree) -> Value:
        return Value(f"(EXISTS {self._subquery(query, self._scope)[0]})", "bool")

    def scalar_query(self, query: Tree) -> Value:
        sql, columns = self._subquery(query, self._scope)
        if len(columns) != 1:
            raise QueryError("A subquery that stands for a value must select one column.")
        return Value(sql, columns[0][1].type)

    def concatenation(self, *parts: Tree) -> Value:
        left, right = map(self.value, parts)
        require(("text",), "||", left, right)
        return Value(f"({left.cast('text')} || {right.sql})", "text")

    def arithmetic(self, first: Tree, operator: Token, second: Tree) -> Value:
        left, right = self.value(first), self.value(second)
        require(NUMBERS, operator, left, right)
        kind, is_constant = common_type(operator, left, right), left.is_constant & right.is_constant
        return Value(f"({left.sql} {operator} {right.sql})", kind, is_constant=is_constant)

    def signed(self, sign: Token, part: Tree) -> Value:
        value = self.value(part)
        require(NUMBERS, sign, value)
        return Value(f"({sign} {value.sql})", value.type, is_constant=value.is_constant)

    def number(self, digits: Token) -> Value:
        if digits.isdigit() and len(digits) <= 18:
            return Value(f"{int(digits)}::int8", "int", is_constant=True)
        if not math.isfinite(float(digits)):
            raise QueryError(f"The number {digits[:30]} is too large.")
        return Value(f"{float(digits)!r}::float8", "float", is_constant=True)

    def string(self, *pieces: Token) -> Value:
        """It is left without a type, so that it can be compared with a time."""
        text = "".join(piece[1:-1].replace("''", "'") for piece in pieces)
        return Value(quote(text).strip(), "text", is_constant=True)

    def word(self, word: Token) -> Value:
        return Value(word.type, "null" if word.type == "NULL" else "bool", is_constant=True)

    def column(self, path: Tree) -> Value:
        return self._scope.find(path.children)[1]  # type: ignore[arg-type]

    def count_rows(self, name: Token, star: Token) -> Value:
        if name.lower() != "count":
            raise QueryError("Only COUNT takes *.")
        return Value("count(*)", "int", function="count")

    def call(self, name: Token, quantifier: Token | None, *arguments: Tree) -> Value:
        distinct = quantifier is not None and quantifier.type == "DISTINCT"
        return functions.call(name.lower(), tuple(map(self.value, arguments)), distinct)

    def cast(self, part: Tree, *words: Token) -> Value:
        length = whole_number(words[-1]) if words[-1].type == "NUMBER" else None
        target = " ".join(word for word in words if word.type == "NAME")
        return functions.cast(self.value(part), target, length)

    def case(self, subject: Tree | None, *branches: Any) -> Value:
        *whens, otherwise = branches
        test = self._condition if subject is None else self.value
        pairs = [(test(when.children[0]), self.value(when.children[1])) for when in whens]
        last = Value("NULL", "null") if otherwise is None else self.value(otherwise)
        kind = common_type("CASE", *(result for _, result in pairs), last)
        head = "" if subject is None else self.value(subject).sql
        body = " ".join(f"WHEN {when.sql} THEN {result.sql}" for when, result in pairs)
        return Value(f"(CASE {head} {body} ELSE {last.sql} END)", kind)

    def _condition(self, node: Tree) -> Value:
        value = self.value(node)
        if value.function in ("contains", "intersects"):  # with "= 1" left out
            quick = quick_form(value, "=", self.number(Token("NUMBER", "1")))
            return Value(f"({value.sql} = 1)", "bool", quick=quick)
        require(("bool",), "This place in the query", value)
        return value

    def _connect(self, word: str, parts: Sequence[Tree]) -> Value:
        if len(parts) == 1:
            return self.value(parts[0])
        conditions = [self._condition(part) for part in parts]
        sql = f"({word.join(each.sql for each in conditions)})"
        quick = f"({word.join(each.quick or each.sql for each in conditions)})"
        return Value(sql, "bool", quick=None if quick == sql else quick)

    def _comparable(self, operator: str, *values: Value) -> tuple[Value, ...]:
        """ADQL has no TRUE, so its users compare a flag with 1 or with 'true'."""
        if any(value.type == "bool" for value in values):
            values = tuple(map(_as_flag, values))
        common_type(operator, *values)
        return values


def _as_flag(value: Value) -> Value:
    if value.sql in ("0::int8", "1::int8"):
        return Value("TRUE" if value.sql[0] == "1" else "FALSE", "bool")
    return replace(value, type="bool") if value.type == "text" and value.is_constant else value
