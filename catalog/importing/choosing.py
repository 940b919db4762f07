"""Choose the column for a role: the one that the user names, or the best of the known headings."""

from collections.abc import Sequence

from shortlist.catalog.importing.headings import TIME_FORMS, Heading, spelling
from shortlist.catalog.importing.records import CatalogError, ReadOptions


def choose(headings: list[Heading], role: str, stems: str, chosen: str | None) -> Heading | None:
    """``chosen`` is the user's choice; ``stems`` are the known headings, the most trusted first."""
    if chosen is not None:
        named = [h for h in headings if h.text == chosen] or [
            h for h in headings if spelling(chosen) in (spelling(h.text), h.stem)
        ]
        if not named and chosen.lower() != "none":
            columns = list_columns([heading.text for heading in headings])
            raise CatalogError(f"--{role}-column {chosen}: no such column; there are {columns}")
        return named[0] if named else None
    for stem in stems.split():
        found = sorted((h for h in headings if h.stem == stem), key=preference)
        if len(found) > 1 and preference(found[0]) == preference(found[1]):
            if not hasattr(ReadOptions, f"{role}_column"):
                return None
            raise CatalogError(
                f"both {found[0].text!r} and {found[1].text!r} could be the {role} column; "
                f"rename one, or choose with --{role}-column"
            )
        if found:
            return found[0]
    return None


def preference(heading: Heading) -> tuple[bool, int, bool, int]:
    """Among columns for one quantity, such as met and time_utc, the smallest is taken."""
    ranks = [TIME_FORMS.index(q) for q in heading.qualifiers if q in TIME_FORMS]
    unusable = bool(heading.qualifiers & {"zone", "barycentric", "tdb", "tcb", "b1950"})
    detail = len(heading.qualifiers) + bool(heading.unit) + bool(heading.zone)
    in_degrees = heading.unit.lower().startswith(("deg", "°"))
    return unusable, min(ranks, default=len(TIME_FORMS)), not in_degrees, detail


def list_columns(columns: Sequence[str]) -> str:
    named = [column[:40] for column in columns if column]
    more = f" and {len(named) - 40} more" if len(named) > 40 else ""
    return ", ".join(named[:40]) + more
