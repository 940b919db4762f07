"""HEASARC's GBM tables have a column ``time`` that is not the trigger's."""

from shortlist.catalog.importing.records import CatalogError
from shortlist.catalog.importing.time_columns import TimeColumns

# s before the time in a trigger's name, which is good to 43 s. The data start about 135 s early.
_EARLY = (60, 300)


def holds_start_of_data(columns: TimeColumns) -> bool:
    """Whether the time column of a GBM table is when the data start, in whichever format."""
    layout, options = columns.layout, columns.options
    heading = layout.roles["time"]
    if options.time_column or not (heading.stem == "time" or heading == layout.roles.get("start")):
        return False
    if heading.text.lower() == "time" and "endtime" in layout.stems:
        return True
    try:
        times = columns.read(heading, columns.days, options.time_format).times
    except CatalogError:
        return False  # reading it as the event's time will say what is wrong
    leads = [s.met - time[0] for time, s in zip(times, columns.spelled, strict=True) if time and s]
    return sum(_EARLY[0] < lead < _EARLY[1] for lead in leads) > len(leads) / 2
