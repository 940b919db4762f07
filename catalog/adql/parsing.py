"""From a query's text to its tree, and from the names in it to what they stand for."""

import re
from functools import cache
from importlib.resources import files

from lark import Lark, Token, Tree, UnexpectedInput

from shortlist.catalog.query.console import LONGEST_STATEMENT, QueryError


def parse(adql: str) -> Tree:
    if len(adql) > LONGEST_STATEMENT:
        raise QueryError(f"A query may have at most {LONGEST_STATEMENT:,} characters.")
    if re.search("[\0\ud800-\udfff]", adql):
        raise QueryError("The query holds a character that is not text. Send it as UTF-8.")
    try:
        return _parser().parse(adql)
    except UnexpectedInput as error:
        if getattr(getattr(error, "token", None), "type", None) == "$END":
            raise QueryError(
                "The query ends too soon. It needs at least SELECT and FROM."
            ) from None
        rest = adql[error.pos_in_stream :][:30]
        raise QueryError(
            f"This is not ADQL from line {error.line}, column {error.column}: {rest!r}. "
            "ADQL is one SELECT, with strings in single quotes."
        ) from None


def spelled(name: Token) -> str:
    return name[1:-1].replace('""', '"') if name.type == "QUOTED" else str(name)


def refers_to(name: Token, defined: str) -> bool:
    """Only a name in double quotes minds its case."""
    return spelled(name) == defined if name.type == "QUOTED" else name.lower() == defined.lower()


def whole_number(number: Token) -> int:
    if not number.isdigit() or len(number) > 18:
        raise QueryError(f"{number[:30]} should be a whole number of at most 18 digits.")
    return int(number)


@cache
def _parser() -> Lark:
    grammar = files(__package__).joinpath("adql.lark").read_text()
    return Lark(grammar, parser="lalr", lexer="basic")
