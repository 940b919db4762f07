"""What an event's name says: its key across catalogs, its day and its type."""

import re
from datetime import date

from shortlist.search.data.time_names import spelled_time

SAME_EVENT = 600.0  # s: two events of one key are the same only if their times agree this well

_TRIGGER = re.compile(r"(?:bn|grb|tgf|sgr|sfl) ?(\d{9})", re.I | re.A)
_SWIFT = re.compile(r"\d{6}[a-z]{1,2}")
_TYPED = re.compile(
    r"(GRB|TGF|SGR|SFLARE|SFL|LOCLPAR|DISTPAR|UNCERT|TRANSNT|GALBIN|UNRELOC|GW|FRB) ?\d", re.I
)


def gbm_trigger(name: str) -> str | None:
    """``bnYYMMDDfff``, if the name is that or the burst catalog's ``GRBYYMMDDfff``."""
    found = _TRIGGER.fullmatch(name)
    return f"bn{found[1]}" if found else None


def shared_key(name: str) -> str | None:
    """The key under which catalogs lend each other times and T90s; None for a row number."""
    key = gbm_trigger(name) or name.lower().replace(" ", "")
    if _SWIFT.fullmatch(key):
        return f"grb{key}"
    return key if any(character.isalpha() for character in key) else None


def day_of(name: str) -> date | None:
    """The UTC day in a designation such as 230911C, GRB 041217 or bn170817529."""
    # A spreadsheet takes 041217 for a number and drops the zero.
    spelled = spelled_time(name.zfill(6) if len(name) == 5 and name.isdigit() else name, bare=True)
    return spelled.day if spelled else None


def type_of(name: str) -> str | None:
    found = _TYPED.match(name)
    return found[1].upper() if found else None
