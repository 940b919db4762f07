"""Every function that a query may call."""

import inspect
from collections.abc import Callable
from dataclasses import replace

from shortlist.catalog.adql import geometry
from shortlist.catalog.adql.model import NUMBERS, Value, common_type, require
from shortlist.catalog.query.console import QueryError

AGGREGATES = ("count", "min", "max", "sum", "avg", "stddev")

_OF_ONE_NUMBER = (
    *("sin", "cos", "tan", "cot", "asin", "acos", "atan", "degrees", "radians"),
    *("exp", "log10", "sqrt", "ceiling", "floor"),
)
# Each takes and gives floats: the SQL, and the number of arguments.
_OF_FLOATS = {name: (f"{name}({{}})", 1) for name in _OF_ONE_NUMBER} | {
    "log": ("ln({})", 1),  # PostgreSQL's log has base 10
    "atan2": ("atan2({}, {})", 2),
    "power": ("power({}, {})", 2),
    "pi": ("pi()", 0),
}
_CASTS = {
    **dict.fromkeys(("smallint", "integer", "int", "bigint"), "int"),
    **dict.fromkeys(("real", "float", "double", "double precision"), "float"),
    **dict.fromkeys(("char", "varchar"), "text"),
    "timestamp": "time",
}
_NO_ARGUMENT = Value("0", "int")


def call(name: str, arguments: tuple[Value, ...], distinct: bool = False) -> Value:
    title = name.upper()[:50]
    if distinct and name not in AGGREGATES:
        raise QueryError(f"{title} does not take DISTINCT.")
    if name in AGGREGATES:
        _require_count(title, arguments, 1)
        return replace(_aggregate(name, arguments[0], distinct), function=name)
    if name in _OF_FLOATS:
        template, count = _OF_FLOATS[name]
        _require_count(title, arguments, count)
        require(NUMBERS, title, *arguments)
        value = Value(template.format(*(item.cast("float") for item in arguments)), "float")
    elif name in _OTHERS:
        try:
            inspect.signature(_OTHERS[name]).bind(*arguments)
        except TypeError:
            raise QueryError(f"{title} does not take {len(arguments)} arguments.") from None
        value = _OTHERS[name](*arguments)
    elif name in ("box", "polygon", "region"):
        raise QueryError(f"{title} is not offered. Use CIRCLE, or compare ra and dec.")
    else:
        known = ", ".join(sorted([*AGGREGATES, *_OF_FLOATS, *_OTHERS])).upper()
        raise QueryError(f"There is no function {title}. The functions are {known}.")
    is_constant = name != "rand" and all(item.is_constant for item in arguments)
    return replace(value, function=name, is_constant=is_constant)


def cast(value: Value, target: str, length: int | None) -> Value:
    kind = _CASTS.get(target.lower())
    if kind is None:
        raise QueryError(f"CAST goes to {', '.join(_CASTS).upper()}, and not to {target[:30]}.")
    sql = value.cast(kind)
    if (value.type, kind) == ("time", "text"):
        sql = f"""to_char({value.sql}, 'YYYY-MM-DD"T"HH24:MI:SS.US')"""
    elif value.type == "bool" and kind != "text":
        sql = f"{value.sql}::int::{sql.rpartition('::')[2]}"
    if length is not None and kind == "text":
        sql = f"left({sql}, {min(length, 10**9)})"
    return Value(sql, kind, is_constant=value.is_constant)


def _require_count(title: str, arguments: tuple[Value, ...], count: int) -> None:
    if len(arguments) != count:
        raise QueryError(f"{title} does not take {len(arguments)} arguments.")


def _aggregate(name: str, value: Value, distinct: bool) -> Value:
    if name not in ("count", "min", "max"):
        require(NUMBERS, name.upper(), value)
    kind = {"count": "int", "avg": "float", "stddev": "float"}.get(name, value.type)
    result = Value(f"{name}({'DISTINCT ' * distinct}{value.sql})", kind)
    return Value(result.cast(kind), kind)


def _to_places(name: str) -> Callable[..., Value]:
    def rounded(value: Value, places: Value = _NO_ARGUMENT) -> Value:
        require(NUMBERS, "Rounding", value, places)
        return Value(f"{name}({value.sql}::numeric, {places.sql}::int)::float8", "float")

    return rounded


def _recased(name: str) -> Callable[..., Value]:
    def recased(text: Value) -> Value:
        require(("text",), name.upper(), text)
        return Value(f"{name}({text.sql})", "text")

    return recased


def _absolute(value: Value) -> Value:
    require(NUMBERS, "ABS", value)
    return Value(f"abs({value.sql})", value.type)


def _remainder(value: Value, divisor: Value) -> Value:
    require(NUMBERS, "MOD", value, divisor)
    kind = common_type("MOD", value, divisor)
    return Value(Value(f"mod({value.sql}::numeric, {divisor.sql}::numeric)", kind).cast(kind), kind)


def _random(seed: Value = _NO_ARGUMENT) -> Value:
    """ADQL 2.1 gives the seed no meaning."""
    return Value("random()", "float")


def _first_known(first: Value, *rest: Value) -> Value:
    written = ", ".join(value.sql for value in (first, *rest))
    return Value(f"coalesce({written})", common_type("COALESCE", first, *rest))


def _null_if(value: Value, other: Value) -> Value:
    return Value(f"nullif({value.sql}, {other.sql})", common_type("NULLIF", value, other))


_OTHERS: dict[str, Callable[..., Value]] = {
    "abs": _absolute,
    "mod": _remainder,
    "rand": _random,
    "round": _to_places("round"),
    "truncate": _to_places("trunc"),
    "lower": _recased("lower"),
    "upper": _recased("upper"),
    "coalesce": _first_known,
    "nullif": _null_if,
    "point": geometry.point,
    "circle": geometry.circle,
    "distance": geometry.distance,
    "contains": geometry.contains,
    "intersects": geometry.intersects,
    "coord1": geometry.coord1,
    "coord2": geometry.coord2,
    "coordsys": geometry.coordsys,
    "centroid": geometry.centroid,
    "area": geometry.area,
    "skymap_level": geometry.skymap_level,
}
