"""What a hook is told of a burst or a follow-up: a sentence, and its columns as JSON."""

import math
from collections.abc import Mapping
from datetime import UTC, datetime
from typing import Any

from shortlist.search.data.times import met_to_iso

BURST_COLUMNS = (
    *("run", "name", "mock", "time_utc", "met", "duration", "snr"),
    *("far_per_year", "far_is_limit", "p_astro", "p_short", "class", "known", "gbm_trigger"),
    *("ra", "dec", "area90", "epeak"),
)
FOLLOWUP_COLUMNS = (
    *("name", "version", "mock", "event", "time_utc", "met", "state", "reason", "waiting"),
    *("visible", "time_offset", "duration", "snr", "p_value", "p_is_limit"),
    *("joint_far_per_year", "joint_far_is_limit"),
)


def burst_message(row: Mapping[str, Any]) -> dict[str, Any]:
    """From a row of the view ``candidates``."""
    facts = [f"SNR {row['snr']:.1f} in {row['duration']:g} s"]
    if row["p_astro"] is not None:
        facts.append(f"p_astro {row['p_astro']:.3f}")
    if row["class"]:
        facts.append(f"class {row['class']}")
    text = f"{row['name']} in the run {row['run']}, at {met_to_iso(row['met'])} UTC: "
    return _message(
        "burst", f"{row['run']}/{row['name']}", text + ", ".join(facts), row, BURST_COLUMNS
    )


def followup_message(row: Mapping[str, Any]) -> dict[str, Any]:
    """From a row of the view ``followups``."""
    text = f"The follow-up {row['name']}: {row['state']}"
    if row["p_value"] is not None:
        relation = "<" if row["p_is_limit"] else "="
        text += (
            f"; its best candidate has SNR {row['snr']:.1f} at {row['time_offset']:+.2f} s, "
            f"p {relation} {row['p_value']:.2g}"
        )
    if row["reason"]:
        text += f"; {row['reason']}"
    return _message("followup", f"{row['name']}/{row['version']}", text, row, FOLLOWUP_COLUMNS)


def _message(
    kind: str, key: str, text: str, row: Mapping[str, Any], columns: tuple[str, ...]
) -> dict[str, Any]:
    heading = {"type": kind, "id": f"{kind}/{key}", "text": f"{'MOCK: ' * row['mock']}{text}."}
    return heading | {name: _plain(row[name]) for name in columns}


def _plain(value: Any) -> Any:
    if isinstance(value, datetime):
        return value.astimezone(UTC).isoformat(timespec="milliseconds")
    return None if isinstance(value, float) and not math.isfinite(value) else value
