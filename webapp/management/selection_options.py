"""The site's filters as flags, for the commands that write a selection."""

from argparse import ArgumentParser
from typing import Any

from shortlist.catalog.query.named_times import look_up_name
from shortlist.catalog.query.selection import FILTERS, Selection, SelectionError
from shortlist.search.errors import ShortlistError


def add_filters(parser: ArgumentParser, leave_out: tuple[str, ...]) -> None:
    group = parser.add_argument_group(
        "filters", "A value that starts with - needs =, as in --sort=-snr."
    )
    for item in FILTERS:
        if item.name in leave_out:
            continue
        text = item.help + (f" ({item.unit})" if item.unit else "")
        if item.choices and item.name != "columns":
            text += f": {', '.join(item.choices)}"
        group.add_argument(
            _flag(item.name),
            dest=f"filter_{item.name}",
            metavar={"bool": "true|false", "choices": "A,B"}.get(item.type, item.type.upper()),
            help=text.replace("%", "%%"),
            # `--known` alone means true.
            **({"nargs": "?", "const": "true"} if item.type == "bool" else {}),  # type: ignore[arg-type]
        )


def selection_from(options: dict[str, Any], **others: str | None) -> Selection:
    given = {f.name: options.get(f"filter_{f.name}") for f in FILTERS}
    try:
        return Selection.parse(given | others, look_up_name)
    except SelectionError as error:
        lines = (f"{_flag(name)}: {message}" for name, message in error.errors.items())
        raise ShortlistError("\n".join(lines)) from None


def _flag(name: str) -> str:
    return "--" + name.replace("_", "-")
