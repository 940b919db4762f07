"""Which candidates or triggers a user wants: the filters of the site, the API and exports."""

from __future__ import annotations

import difflib
import math
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

from shortlist.catalog.db.columns import CLASSES, KINDS, LABELS, VETOES, Column, View
from shortlist.catalog.db.columns.trigger_columns import FATE, MAIN
from shortlist.catalog.db.views.trigger_views import CANDIDATES, TRIGGERS
from shortlist.search.data import times
from shortlist.search.data.time_text import FORMS, NameLookup, read_time
from shortlist.search.errors import ShortlistError

LONGEST_VALUE = 2000  # characters
DEFAULT_SORT = "-snr"
_VIEWS = {view.name: view for view in (CANDIDATES, TRIGGERS)}


class SelectionError(ShortlistError):
    """``errors`` holds a message for each parameter that is wrong."""

    def __init__(self, errors: Mapping[str, str]) -> None:
        super().__init__("\n".join(f"{name}: {message}" for name, message in errors.items()))
        self.errors = dict(errors)


@dataclass(frozen=True)
class Filter:
    """One parameter, described so that a form field or a flag can be made from it."""

    name: str
    label: str
    type: str  # text, number, time, bool, choice or choices
    help: str
    unit: str | None = None
    choices: tuple[str, ...] = ()
    limits: tuple[float, float] = (-math.inf, math.inf)

    @property
    def field(self) -> str:
        """The attribute of ``Selection``."""
        return "classes" if self.name == "class" else self.name


@dataclass(frozen=True)
class Preset:
    label: str
    description: str
    values: dict[str, str]


PRESETS = {
    "publish": Preset(
        "Short bursts to publish",
        "Short bursts with p_short of at least 0.9 or confirmed by a reviewer, and not rejected",
        {"publishable": "true"},
    ),
    "paper": Preset(
        "The paper's cut",
        "Epeak 40-2,000 keV, 16 ms to 3.606 s, and both Bayes factors below 1. It is a cut on "
        "looks, not on significance, so it holds noise, and it can hold long bursts",
        {"short": "true"},
    ),
    "confident": Preset("Confident", "p_astro of at least 0.9", {"p_astro_min": "0.9"}),
    "new": Preset(
        "New and likely real",
        "In no imported catalog, with p_astro of at least 0.5",
        {"known": "false", "p_astro_min": "0.5"},
    ),
    "new-short": Preset(
        "New short bursts",
        "Classed as short, in no imported catalog, with p_astro of at least 0.5",
        {"class": "short", "known": "false", "p_astro_min": "0.5"},
    ),
    "known": Preset("Known", "Matched with an imported catalog", {"known": "true"}),
}

# Each bound, and the column that it limits. Both ends are included; NULL passes neither.
BOUNDS = {"far_max": "far_per_year", "area90_max": "area90"} | {
    f"{column}_{end}": column
    for column in ("snr", "p_astro", "p_short", "duration", "epeak", "bayes_earth", "bayes_sun")
    for end in ("min", "max")
}


def _bound(name: str) -> Filter:
    column = CANDIDATES.by_name[BOUNDS[name]]
    words = "at least" if name.endswith("_min") else "at most"
    limits = (0, 1 if column.name.startswith("p_") else math.inf)
    label, text = f"{column.heading} {words}", f"{column.name} is {words} this"
    return Filter(name, label, "number", text, column.unit, limits=limits)


FILTERS = (
    Filter("view", "Show", "choice", "Candidates, or every trigger", choices=tuple(_VIEWS)),
    Filter("preset", "Preset", "choice", "A named set of filters", choices=tuple(PRESETS)),
    Filter("run", "Run", "text", "The name of a run"),
    Filter("name", "Name", "text", "The start of a candidate's name or of its GBM trigger"),
    Filter("start", "From", "time", f"At or after this time: {FORMS}"),
    Filter("stop", "Before", "time", f"Before this time: {FORMS}"),
    *map(_bound, BOUNDS),
    Filter("class", "Class", "choices", "Any of these classes", choices=CLASSES),
    Filter("known", "Known", "bool", "true: matched with an imported catalog; false: the rest"),
    Filter("short", "Short selection", "bool", "Passes the paper's short-burst selection"),
    Filter("label", "Label", "choices", "The latest label", choices=(*LABELS, "any", "none")),
    Filter(
        "reviewed_class",
        "Reviewed class",
        "choices",
        "The class that a reviewer gave",
        choices=(*CLASSES, "any", "none"),
    ),
    Filter("publishable", "Fit to publish", "bool", "What the preset publish selects"),
    Filter("mock", "Mock", "bool", "From a run on mock data"),
    Filter("ra", "RA", "number", "A position: degrees or hh:mm:ss", "deg", limits=(0, 360)),
    Filter("dec", "Dec", "number", "A position: degrees or dd:mm:ss", "deg", (), (-90, 90)),
    Filter(
        "radius",
        "Radius",
        "number",
        "The best position lies this near to ra and dec",
        "deg",
        limits=(0, 180),
    ),
    Filter(
        "level",
        "Credible level",
        "number",
        "The sky map holds ra and dec within this credible level, such as 0.9",
        limits=(0, 1),
    ),
    Filter("kind", "Kind", "choice", "Triggers of this kind", choices=KINDS),
    Filter(
        "vetoed_by",
        "Vetoed by",
        "choice",
        "Triggers that failed this test first, any test, or none",
        choices=("any", "none", *VETOES),
    ),
    Filter("sort", "Sort by", "text", f"A column; with - in front, descending ({DEFAULT_SORT})"),
    Filter("columns", "Columns", "choices", "The columns to show, or all", choices=TRIGGERS.names),
)


@dataclass(frozen=True)
class Selection:
    """Build one with ``parse``, which checks it. ``FILTERS`` describes the fields."""

    view: View = CANDIDATES
    preset: str | None = None
    run: str | None = None
    name: str | None = None
    start: float | None = None  # MET
    stop: float | None = None
    snr_min: float | None = None
    snr_max: float | None = None
    far_max: float | None = None
    p_astro_min: float | None = None
    p_astro_max: float | None = None
    duration_min: float | None = None
    duration_max: float | None = None
    epeak_min: float | None = None
    epeak_max: float | None = None
    area90_max: float | None = None
    bayes_earth_min: float | None = None
    bayes_earth_max: float | None = None
    bayes_sun_min: float | None = None
    bayes_sun_max: float | None = None
    classes: tuple[str, ...] | None = None
    known: bool | None = None
    short: bool | None = None
    mock: bool | None = None
    ra: float | None = None
    dec: float | None = None
    radius: float | None = None
    kind: str | None = None
    vetoed_by: str | None = None
    sort: str = DEFAULT_SORT
    columns: tuple[str, ...] | None = None
    p_short_min: float | None = None
    p_short_max: float | None = None
    label: tuple[str, ...] | None = None
    reviewed_class: tuple[str, ...] | None = None
    publishable: bool | None = None
    level: float | None = None

    @classmethod
    def parse(cls, parameters: Mapping[str, Any], lookup: NameLookup | None = None) -> Selection:
        """From text, numbers or lists of them, by parameter. Blank ones are left out.

        An unknown parameter is an error: a misspelt filter must not pass for one that was applied.
        ``lookup`` finds the stored time of an event that ``start`` or ``stop`` names.
        """
        parsers = _PARSERS | {"time": partial(_time, lookup=lookup)}
        filters = {item.name: item for item in FILTERS}
        values: dict[str, Any] = {}
        errors = {}
        for name in parameters:
            # Django's QueryDict would give only the last of a repeated parameter.
            given = getattr(parameters, "getlist", parameters.__getitem__)(name)
            try:
                if name not in filters:
                    raise ValueError(f"There is no such filter.{_suggestion(name, filters)}")
                if text := _text(filters[name], given):
                    values[filters[name].field] = parsers[filters[name].type](filters[name], text)
            except ValueError as error:
                errors[name] = str(error)
        values["view"] = _VIEWS[values.get("view", "candidates")]
        selection = cls(**values)
        errors = _conflicts(selection) | errors
        if errors:
            raise SelectionError(errors)
        return selection

    def to_params(self) -> dict[str, str]:
        """The parameters that differ from their defaults; ``parse`` reverses it."""
        default = Selection()
        pairs = ((item, getattr(self, item.field)) for item in FILTERS)
        return {f.name: _show(f, v) for f, v in pairs if v != getattr(default, f.field)}

    def resolved(self) -> Selection:
        """With the preset's values in each field that is not set."""
        if self.preset is None:
            return self
        preset = vars(Selection.parse(PRESETS[self.preset].values))
        unset = {name: preset[name] for name, value in vars(self).items() if value is None}
        unset["preset"] = None
        return replace(self, **unset)

    @property
    def output(self) -> tuple[Column, ...]:
        """The chosen columns, or the main ones."""
        if self.columns == ("all",):
            return self.view.columns
        if self.columns:
            return tuple(self.view.by_name[name] for name in self.columns)
        return MAIN if self.view == CANDIDATES else (*MAIN[:6], *FATE, *MAIN[6:])


def _text(item: Filter, given: Any) -> str:
    pieces = given if isinstance(given, list | tuple) else [given]
    texts = [text for piece in pieces if piece is not None and (text := str(piece).strip())]
    if item.type != "choices" and len(set(texts)) > 1:
        raise ValueError("Give only one value.")
    text = ",".join(dict.fromkeys(texts))
    if len(text) > LONGEST_VALUE:
        raise ValueError(f"Use at most {LONGEST_VALUE} characters.")
    if not " ".join(text.split()).isprintable():
        raise ValueError("Use only printable characters.")
    return text


def _number(item: Filter, text: str) -> float:
    text = text.replace("\N{MINUS SIGN}", "-")
    parts = re.fullmatch(r"([+-]?)(\d{1,2})[: ]([0-5]?\d)(?:[: ]([0-5]?\d(?:\.\d*)?))?", text)
    try:
        if parts and item.name in ("ra", "dec"):
            value = int(parts[2]) + int(parts[3]) / 60 + float(parts[4] or 0) / 3600
            value *= (-1 if parts[1] == "-" else 1) * (15 if item.name == "ra" else 1)
        else:
            value = float(text)
    except ValueError:
        value = math.nan
    low, high = item.limits
    if not math.isfinite(value):
        raise ValueError("Enter a number, such as 0.5.")
    if not low <= value <= high:
        span = f"of at least {low:g}" if high == math.inf else f"from {low:g} to {high:g}"
        raise ValueError(f"Enter a number {span}.")
    return value


def _time(item: Filter, text: str, lookup: NameLookup | None) -> float:
    try:
        time = read_time(text, lookup)
    except times.TimeError as error:
        raise ValueError(error.as_sentence()) from None
    return time.latest if item.name == "stop" else time.earliest


def _bool(item: Filter, text: str) -> bool:
    if text.lower() not in ("true", "yes", "1", "on", "false", "no", "0", "off"):
        raise ValueError("Enter true or false.")
    return text.lower() in ("true", "yes", "1", "on")


def _choice(item: Filter, text: str) -> str:
    if text.lower() in item.choices:
        return text.lower()
    if item.name == "columns":
        raise ValueError(_no_column(text, TRIGGERS))
    raise ValueError(f"Choose from {', '.join(item.choices)}.")


def _choices(item: Filter, text: str) -> tuple[str, ...] | None:
    words = text.replace(",", " ").split()
    if item.name == "columns" and words == ["all"]:
        return ("all",)
    return tuple(dict.fromkeys(_choice(item, word) for word in words)) or None


_PARSERS: dict[str, Callable[[Filter, str], Any]] = {
    "text": lambda item, text: text,
    "number": _number,
    "bool": _bool,
    "choice": _choice,
    "choices": _choices,
}


def _conflicts(selection: Selection) -> dict[str, str]:
    """What is wrong only in combination."""
    errors, values, view = {}, vars(selection), selection.view
    for low, high in (("start", "stop"), *((n, n[:-3] + "max") for n in BOUNDS if "_min" in n)):
        if None not in (values[low], values[high]) and values[low] > values[high]:
            errors[high] = f"This is below {low}, so nothing can match."
    extent = "radius" if selection.level is None else "level"
    missing = [name for name in ("ra", "dec", extent) if values[name] is None]
    if len(missing) < 3:
        errors |= dict.fromkeys(missing, "A position needs ra, dec, and a radius or a level.")
    for name in ("kind", "vetoed_by"):
        if view == CANDIDATES and values[name]:
            errors[name] = "This applies to triggers: set view to triggers."
    if selection.sort.removeprefix("-") not in view.names:
        errors["sort"] = _no_column(selection.sort.removeprefix("-"), view)
    for name in selection.columns or ():
        if name not in (*view.names, "all"):
            errors["columns"] = f"Only triggers have {name}: set view to triggers."
    return errors


def _no_column(name: str, view: View) -> str:
    return f"There is no column {name[:40]!r}.{_suggestion(name, view.by_name)}"


def _suggestion(name: str, known: Mapping[str, Any]) -> str:
    close = difflib.get_close_matches(name[:40].lower(), known, n=1)
    return f" Did you mean {close[0]}?" if close else ""


def _show(item: Filter, value: Any) -> str:
    if item.type == "time":
        if 0 <= value < 1e10 and times.iso_to_met(text := times.met_to_iso(value)) == value:
            return text.removesuffix(".000").removesuffix("T00:00:00")
        return f"MET {value!r}"
    if item.type == "number":
        return repr(float(value)).removesuffix(".0")
    if item.type == "choices":
        return ",".join(value)
    return (
        value.name if item.name == "view" else str(value).lower() if item.type == "bool" else value
    )
