"""The glossary that ``/help/`` shows, and the term that explains each column."""

import re
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from django.utils.html import escape
from django.utils.safestring import SafeString, mark_safe
from django.utils.text import slugify

GLOSSARY = Path(__file__).parent / "data" / "glossary.md"

# The first pattern that fits a column's whole name gives its term.
_TERMS_OF_COLUMNS = {
    r".*snr(_raw)?": "snr",
    r"(short_)?p_astro(_low|_high)?": "p_astro",
    r"p_(short|long|galactic|solar|terrestrial|other)": "p_short",
    r".*far_per_year": "far",
    r"duration": "box",
    r"(reviewed_)?class|likely_source": "class",
    r"label": "label",
    r"score|log_bayes": "score",
    r"in_short_selection": "short-burst-selection",
    r"(total_|cutoff_)?(epeak|alpha|beta)|total_model": "band-spectrum",
    r"(total_)?fit_quality": "fit-quality",
    r".*(flux|fluence)(_\d+)?": "flux",
    r"t[59]0": "t50",
    r"area[59]0": "credible-region",
    r"credible_level": "credible-level",
    r"bayes_(earth|sun)": "bayes-factor",
    r"met": "met",
    r"gbm_trigger": "onboard-trigger",
    r"known|positions_agree|rule|chance_probability": "match",
    r"vetoed_by": "veto",
    r"p_value": "p-value",
    r"overlap": "overlap",
    r"detectors": "nai",
}


@dataclass(frozen=True)
class Term:
    anchor: str
    words: str
    meaning: SafeString


@cache
def glossary() -> dict[str, list[Term]]:
    """The terms under each heading. Links into the manual become plain words."""
    groups: dict[str, list[Term]] = {}
    for line in GLOSSARY.read_text(encoding="utf-8").splitlines():
        if line.startswith("## "):
            terms = groups.setdefault(line[3:], [])
        elif (row := re.fullmatch(r"\| (.+?) \| (.+) \|", line)) and row[1] not in ("Word", "---"):
            text = escape(re.sub(r"\[(.+?)\]\(.+?\)", r"\1", row[2]))
            meaning = mark_safe(re.sub(r"`(.+?)`", r"<code>\1</code>", text))
            terms.append(Term(slugify(row[1].partition(",")[0]), row[1], meaning))
    return groups


@cache
def help_address(column: str) -> str | None:
    """Where ``/help/`` explains a column, if it does."""
    fitting = (term for pattern, term in _TERMS_OF_COLUMNS.items() if re.fullmatch(pattern, column))
    term = next(fitting, None)
    return term and f"/help/#{term}"
