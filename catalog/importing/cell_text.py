"""The values of binary formats and workbooks, as the text that a CSV file would hold."""

from datetime import date, datetime, time, timedelta
from typing import Any

import numpy as np

from shortlist.catalog.importing.decode import clean


def cell_text(value: Any) -> str:
    if value is None:
        return ""
    if isinstance(value, bytes):
        return clean(value.decode("utf-8", "replace"))
    if isinstance(value, timedelta) and value.days == 0:
        value = (datetime.min + value).time()
    if isinstance(value, datetime | time):
        # A spreadsheet keeps milliseconds at best, and keeps a bare date as its midnight.
        text = value.isoformat(timespec="milliseconds" if value.microsecond else "seconds")
        return text.removesuffix("T00:00:00")
    if isinstance(value, date):
        return value.isoformat()
    if isinstance(value, float | np.floating):
        return str(value).removesuffix(".0")
    if isinstance(value, np.ndarray) and value.shape == (2,) and value.dtype.kind == "f":
        return str(value.tolist())  # with every digit, since it may be a time in two parts
    return clean(str(value))
