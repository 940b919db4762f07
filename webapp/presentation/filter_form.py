"""The candidate list's filter form, laid out from the registry of filters."""

from collections.abc import Mapping
from dataclasses import dataclass

from django.http import QueryDict

from shortlist.catalog.query.queries import FILTERS
from shortlist.webapp.presentation import formatting

# Each line of the form: its label, and its parameters with their placeholders.
USUAL = {
    "Run": {"run": ""},
    "Time (UTC or MET)": {"start": "from 2014-01-31 12:00", "stop": "before"},
    "SNR": {"snr_min": "min", "snr_max": "max"},
    "p_astro": {"p_astro_min": "min", "p_astro_max": "max"},
    "p_short": {"p_short_min": "min", "p_short_max": "max"},
    "False-alarm rate": {"far_max": "max"},
    "Duration": {"duration_min": "min", "duration_max": "max"},
    "Epeak": {"epeak_min": "min", "epeak_max": "max"},
    "Class": {"class": ""},
    "Label": {"label": ""},
    "Known or new": {"known": ""},
    "Position": {"ra": "RA", "dec": "Dec", "radius": "radius"},
    "Or within this level of the map": {"level": "0.9"},
}
OF_TRIGGERS = {"Kind": {"kind": ""}, "Vetoed by": {"vetoed_by": ""}}
FURTHER = {
    "Earth Bayes factor": {"bayes_earth_min": "min", "bayes_earth_max": "max"},
    "Sun Bayes factor": {"bayes_sun_min": "min", "bayes_sun_max": "max"},
    "90% area": {"area90_max": "max"},
    "The paper's short-burst selection": {"short": ""},
    "Reviewed class": {"reviewed_class": ""},
    "Fit to publish": {"publishable": ""},
    "Real or mock": {"mock": ""},
    "Name or GBM trigger starts with": {"name": "SL1405"},
}
_WORDS = {
    "known": {"true": "known", "false": "new"},
    "short": {"true": "passes", "false": "fails"},
    "publishable": {"true": "yes", "false": "no"},
    "mock": {"false": "real", "true": "mock"},
    "vetoed_by": {"any": "any test", "none": "no test"},
}
_FILTERS = {item.name: item for item in FILTERS}


@dataclass(frozen=True)
class Input:
    name: str
    label: str
    hint: str
    value: str
    placeholder: str
    widget: str  # "text", "select" or "checkboxes"
    options: list[tuple[str, str, bool]]  # value, label, chosen
    error: str | None


@dataclass(frozen=True)
class Line:
    label: str
    inputs: list[Input]
    is_stacked: bool


@dataclass(frozen=True)
class FilterForm:
    usual: list[Line]
    further: list[Line]
    further_in_use: bool
    other_errors: dict[str, str]  # of parameters that have no field


def filter_form(
    values: Mapping[str, str], errors: Mapping[str, str], runs: Mapping[str, bool]
) -> FilterForm:
    """``values`` as the user wrote them; ``runs`` maps each run to whether it is mock."""
    about_triggers = values.get("view") == "triggers" or {"kind", "vetoed_by"} & set(errors)
    usual = (OF_TRIGGERS if about_triggers else {}) | USUAL

    def lines(layout: Mapping[str, Mapping[str, str]]) -> list[Line]:
        made = []
        for label, names in layout.items():
            unit = formatting.unit(_FILTERS[next(iter(names))].unit)
            inputs = [_input(n, hint, values, errors, runs) for n, hint in names.items()]
            made.append(Line(f"{label} ({unit})" if unit else label, inputs, "start" in names))
        return made

    shown = {name for names in (usual | FURTHER).values() for name in names}
    return FilterForm(
        lines(usual),
        lines(FURTHER),
        any(values.get(name) for names in FURTHER.values() for name in names),
        {name: message for name, message in errors.items() if name not in shown},
    )


def as_written(parameters: QueryDict) -> dict[str, str]:
    """Each parameter's text, a repeated one as a comma list."""
    return {name: ",".join(parameters.getlist(name)) for name in parameters}


def _input(
    name: str,
    placeholder: str,
    values: Mapping[str, str],
    errors: Mapping[str, str],
    runs: Mapping[str, bool],
) -> Input:
    item, value = _FILTERS[name], values.get(name, "")
    labels = {choice: choice.replace("_", " ") for choice in item.choices} | _WORDS.get(name, {})
    if name == "run":
        labels = {run: f"{run} (mock)" if mock else run for run, mock in runs.items()}
    widget = "checkboxes" if item.type == "choices" else "text"
    if name == "run" or item.type in ("bool", "choice"):
        widget = "select"
        labels = {"": "all"} | labels
        labels.setdefault(value, value)  # a wrong value stays in sight beside its message
    chosen = value.split(",") if widget == "checkboxes" else [value]
    options = [(choice, label, choice in chosen) for choice, label in labels.items()]
    return Input(name, item.label, item.help, value, placeholder, widget, options, errors.get(name))
