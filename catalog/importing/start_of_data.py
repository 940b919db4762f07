"""HEASARC's GBM tables have a column ``time`` that is not the trigger's."""

from shortlist.catalog.importing.headings import Heading
from shortlist.catalog.importing.records import CatalogError
from shortlist.catalog.importing.time_columns import TimeColumns

# s before the time in a trigger's name, which is good to 43 s. The data start about 135 s early.
_EARLY = (60, 300)
_RECORDED = (605, 625)  # s from there to their end


def holds_start_of_data(columns: TimeColumns, is_gbm: bool) -> bool:
    """Whether the time column is when GBM's data start, in whichever format it is written.

    ``is_gbm`` says that most of the names are GBM's triggers.
    """
    layout, options = columns.layout, columns.options
    heading = layout.roles["time"]
    ends = [h for h in layout.headings if h.stem == "endtime"]
    if options.time_column or not (heading.stem == "time" or heading == layout.roles.get("start")):
        return False
    if is_gbm and heading.text.lower() == "time" and ends:
        return True
    try:
        if is_gbm:
            named = [spelled.met if spelled else None for spelled in columns.spelled]
            return _mostly_precedes(_mets(columns, heading), named, _EARLY)
        if ends and "triggertype" in layout.stems:
            return _mostly_precedes(_mets(columns, heading), _mets(columns, ends[0]), _RECORDED)
    except CatalogError:
        pass  # reading it as the event's time will say what is wrong
    return False


def _mets(columns: TimeColumns, heading: Heading) -> list[float | None]:
    times = columns.read(heading, columns.days, columns.options.time_format).times
    return [time and time[0] for time in times]


def _mostly_precedes(
    times: list[float | None], others: list[float | None], by: tuple[float, float]
) -> bool:
    leads = [other - time for time, other in zip(times, others, strict=True) if time and other]
    return sum(by[0] < lead < by[1] for lead in leads) > len(leads) / 2
