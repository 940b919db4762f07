"""Points, circles and sky maps. A point is the array [ra, dec], and a circle adds its radius."""

from dataclasses import replace

from shortlist.catalog.adql.model import NUMBERS, Value, require
from shortlist.catalog.query.console import QueryError

# FK5 at J2000 lies within 0.1 arcseconds of ICRS.
_FRAMES = ("", "ICRS", "J2000", "FK5", "UNKNOWN", "UNKNOWNFRAME")
_MIRRORED = {">": "<", ">=": "<=", "<": ">", "<=": ">="}


def point(*given: Value) -> Value:
    return _shape("point", 2, given)


def circle(*given: Value) -> Value:
    return _shape("circle", 3, given)


def distance(*given: Value) -> Value:
    ends = _numbers("DISTANCE", 4, given)
    return Value(_separation(*ends), "float", arguments=ends)


def contains(inner: Value, outer: Value) -> Value:
    require(("point", "circle"), "CONTAINS", inner)
    require(("circle",), "The second argument of CONTAINS", outer)
    return _within(inner, outer, "-")


def intersects(first: Value, second: Value) -> Value:
    require(("point", "circle"), "INTERSECTS", first, second)
    inner, outer = (first, second) if second.type == "circle" else (second, first)
    require(("circle",), "INTERSECTS", outer)
    return _within(inner, outer, "+")


def coord1(position: Value) -> Value:
    return Value(_numbers("COORD1", 2, (position,))[0].sql, "float")


def coord2(position: Value) -> Value:
    return Value(_numbers("COORD2", 2, (position,))[1].sql, "float")


def coordsys(shape: Value) -> Value:
    require(("point", "circle"), "COORDSYS", shape)
    return Value("'ICRS'", "text")


def centroid(shape: Value) -> Value:
    require(("point", "circle"), "CENTROID", shape)
    return point(*_parts(shape)[:2])


def area(shape: Value) -> Value:
    require(("point", "circle"), "AREA", shape)
    radius = _parts(shape)[2].sql if shape.type == "circle" else "0"
    return Value(f"(pi() * degrees(2 * sind(least({radius}, 180) / 2.0)) ^ 2)", "float")


def skymap_level(run: Value, met: Value, *position: Value) -> Value:
    require(("text",), "The first argument of SKYMAP_LEVEL", run)
    given = (run, *_numbers("SKYMAP_LEVEL", 3, (met, *position)))
    written = ", ".join(value.sql for value in given)
    return Value(f"public.skymap_level({written})", "float", arguments=given)


def quick_form(left: Value, operator: str, right: Value) -> str | None:
    """A comparison as SQL that an index or the maps' masks can serve, if it has such a form."""
    if right.function in ("contains", "intersects", "distance", "skymap_level"):
        left, operator, right = right, _MIRRORED.get(operator, operator), left
    if left.function in ("contains", "intersects") and (operator, right.sql) == ("=", "1::int8"):
        return _cone(left.arguments[:4], left.arguments[4], "<=")
    if operator not in ("<", "<="):
        return None
    if left.function == "distance":
        return _cone(left.arguments, right, operator)
    if left.function == "skymap_level" and all(v.is_constant for v in (*left.arguments[2:], right)):
        run, met, ra, dec = (value.sql for value in left.arguments)
        level = right.sql if operator == "<=" else f"{right.sql} - 1e-15"
        return (
            f"EXISTS (SELECT FROM public.skymaps_holding({ra}, {dec}, {level}) AS holding "
            f"WHERE holding.met = {met} AND (holding.run = {run}) IS TRUE)"
        )
    return None


def _shape(kind: str, size: int, given: tuple[Value, ...]) -> Value:
    if given and given[0].type in ("text", "null"):
        frame, given = given[0], given[1:]
        if frame.type == "text" and frame.sql.strip("' ").upper().split(" ")[0] not in _FRAMES:
            raise QueryError(f"Positions are ICRS, so {kind.upper()} cannot take {frame.sql[:30]}.")
    parts = _numbers(kind.upper(), size, given)
    return Value(f"(ARRAY[{', '.join(part.sql for part in parts)}])", kind, arguments=parts)


def _parts(shape: Value) -> tuple[Value, ...]:
    if shape.function in ("point", "circle"):
        return shape.arguments
    size = 3 if shape.type == "circle" else 2
    return tuple(Value(f"({shape.cast('point')})[{k + 1}]", "float") for k in range(size))


def _numbers(needed_by: str, count: int, given: tuple[Value, ...]) -> tuple[Value, ...]:
    """The arguments, with each point as its two coordinates."""
    numbers = [n for value in given for n in (_parts(value) if value.type == "point" else [value])]
    require(NUMBERS, needed_by, *numbers)
    if len(numbers) != count:
        raise QueryError(f"{needed_by} takes {count} numbers, where a POINT counts as two.")
    return tuple(n if n.type == "float" else replace(n, sql=n.cast("float")) for n in numbers)


def _within(inner: Value, outer: Value, sign: str) -> Value:
    """Whether the centres are no further apart than the radii's sum or difference."""
    centre, (*middle, reach) = _parts(inner), _parts(outer)
    if inner.type == "circle":
        reach = Value(f"({reach.sql} {sign} {centre[2].sql})", "float")
    ends = (*centre[:2], *middle)
    return Value(f"({_separation(*ends)} <= {reach.sql})::int", "int", arguments=(*ends, reach))


def _separation(*ends: Value) -> str:
    return f"public.angular_separation({', '.join(end.sql for end in ends)})"


def _cone(ends: tuple[Value, ...], radius: Value, operator: str) -> str:
    """A band of declination, seen from either end; a range of RA; and then the exact test."""
    dec1, dec2, reach = ends[1].sql, ends[3].sql, f"({radius.sql} + 1e-9)"
    tests = [
        f"{a} BETWEEN {b} - {reach} AND {b} + {reach}" for a, b in ((dec1, dec2), (dec2, dec1))
    ]
    for column, ra, dec in ((ends[0], *ends[2:]), (ends[2], *ends[:2])):
        # Only our own columns are known to lie from 0 to 360.
        is_ours = column.field and not column.field.datatype and column.field.name == "ra"
        if is_ours and all(value.is_constant for value in (ra, dec, radius)):
            tests.append(_ra_range(column.sql, ra.sql, dec.sql, reach))
    return f"({' AND '.join(tests)} AND {_separation(*ends)} {operator} {radius.sql})"


def _ra_range(column: str, ra: str, dec: str, reach: str) -> str:
    """The server settles the CASE before it plans, and so sees a plain range."""
    half = f"asind(least(abs(sind({reach}) / cosd({dec})), 1))"
    centre = f"({ra} - 360 * floor({ra} / 360))"
    low, high = f"({centre} - {half})", f"({centre} + {half})"
    return (
        f"CASE WHEN abs({dec}) + {reach} >= 89.9 THEN TRUE "
        f"WHEN {low} > 0 AND {high} < 360 THEN {column} BETWEEN {low} AND {high} "
        f"WHEN {low} <= 0 THEN {column} <= {high} OR {column} >= {low} + 360 "
        f"ELSE {column} >= {low} OR {column} <= {high} - 360 END"
    )
