"""The Python API's conversions between MET and UTC, for times in any of their usual forms.

The search itself calls the plain functions of `search.data.times`, on which these are built.
"""

import math
import sys
from datetime import date, datetime, time
from typing import Any, SupportsFloat

import numpy as np

from shortlist.search.arguments import ArgumentError, checks_call, shown
from shortlist.search.data import times
from shortlist.search.data.time_text import read_time

_EPOCH_JULIAN_DATE = times.EPOCH_MJD + 2_400_000.5
_TAI_MINUS_UTC_AT_EPOCH = 32  # s
_FORMS = "a datetime, text such as '2014-01-31 12:00:00' or 'MJD 56688.5', or an Astropy Time"


@checks_call
def utc_to_met(utc: Any) -> Any:
    """The MET of a datetime, of a time written as text or of an Astropy time.

    A datetime or text without a time zone is taken as UTC. One time gives a float. A list, array
    or table column gives an array of the same shape, which is masked where the input is.
    """
    return to_met(utc, numbers_are_met=False)


@checks_call
def met_to_utc(met: Any) -> Any:
    """The aware UTC datetime of a MET, or of any time that `utc_to_met` takes.

    A datetime cannot hold a leap second, which becomes 23:59:59.999999. A list, array or table
    column gives an array of datetimes of the same shape, which is masked where the input is.
    """
    seconds = to_met(met, numbers_are_met=True)
    if seconds is np.ma.masked:
        return seconds
    if isinstance(seconds, float):
        return _datetime(seconds)
    known = ~np.ma.getmaskarray(seconds)
    result = np.full(seconds.shape, None, object)
    result[known] = [_datetime(each) for each in np.asarray(seconds)[known]]
    return np.ma.MaskedArray(result, ~known) if np.ma.isMaskedArray(seconds) else result


def to_met(value: Any, *, numbers_are_met: bool) -> Any:
    """Times in any form as MET: a float, ``numpy.ma.masked``, or an array that may be masked."""
    if value is np.ma.masked:
        return value
    if is_astropy_time(value):
        return _from_astropy(value)
    if isinstance(value, list | tuple | range):
        return _stack([to_met(item, numbers_are_met=numbers_are_met) for item in value])
    if hasattr(value, "__array__"):
        return _from_array(value, numbers_are_met)
    return _from_scalar(value, numbers_are_met)


def is_astropy_time(value: object) -> bool:
    """Whether it is a ``Time``. Astropy is slow to import, and without it there can be none."""
    module = sys.modules.get("astropy.time")
    return module is not None and isinstance(value, module.Time)


def _datetime(met: float) -> datetime:
    try:
        return times.met_to_utc(met)
    except (OverflowError, ValueError):
        raise ArgumentError(f"MET {met:g} lies outside the years 1 to 9999") from None


def _from_scalar(value: Any, numbers_are_met: bool) -> float:
    if isinstance(value, datetime):
        return times.utc_to_met(value)
    if isinstance(value, date):
        return times.utc_to_met(datetime.combine(value, time()))
    if isinstance(value, bytes):  # FITS tables hold their text so
        value = value.decode("ascii", errors="replace")
    if isinstance(value, str):
        return _from_text(value, numbers_are_met)
    if isinstance(value, bool) or not isinstance(value, SupportsFloat):
        either = "a MET in seconds, " if numbers_are_met else ""
        raise ArgumentError(f"{shown(value)} is not a time; give {either}{_FORMS}")
    if not numbers_are_met:
        raise ArgumentError(f"{shown(value)} is a number, not a UTC time; give {_FORMS}")
    return _finite(value)


def _from_text(text: str, numbers_are_met: bool) -> float:
    try:
        return read_time(text).instant(text)
    except times.TimeError as error:
        refusal = ArgumentError(str(error))
    try:
        number = float(text)
    except ValueError:
        raise refusal from None
    if not numbers_are_met:
        raise refusal
    return _finite(number)


def _finite(number: SupportsFloat) -> float:
    try:
        met = float(number)
    except (OverflowError, TypeError, ValueError):
        met = math.nan
    if not math.isfinite(met):
        raise ArgumentError(f"a MET must be a finite number of seconds, not {shown(number)}")
    return met


def _from_array(value: Any, numbers_are_met: bool) -> Any:
    # Astropy's masked quantities are not NumPy's masked arrays, and keep their data in `unmasked`.
    is_masked = np.ma.isMaskedArray(value) or hasattr(value, "unmasked")
    data = np.asarray(getattr(value, "unmasked", value))
    if data.dtype.kind not in "iufMOSUT":
        what = "rows with several columns" if data.dtype.names else f"{data.dtype} values"
        raise ArgumentError(f"{what} are not times; give times, or one column of them")
    mask = np.broadcast_to(value.mask if is_masked else False, data.shape)
    if data.dtype.kind == "M":
        mask = mask | np.isnat(data)
        data = data.astype("datetime64[us]")
    mets = np.full(data.shape, np.nan)
    if data.dtype.kind in "iuf" and numbers_are_met:
        mets[~mask] = data[~mask].astype(float) * _seconds_per_unit(value)
        for wrong in mets[~mask & ~np.isfinite(mets)][:1]:
            _finite(float(wrong))
    else:
        items = _stack([to_met(x, numbers_are_met=numbers_are_met) for x in data[~mask].tolist()])
        if items.ndim > 1 or np.ma.is_masked(items):
            raise ArgumentError("each element of an array must be one time")
        mets[~mask] = items
    return _result(mets, mask if is_masked or mask.any() else None)


def _seconds_per_unit(value: Any) -> float:
    """The unit of a quantity or a table column, in seconds; 1 if there is none."""
    unit = getattr(value, "unit", None)
    if unit is None or not str(unit):
        return 1.0
    try:
        return float(unit.to("s"))
    except (AttributeError, ValueError):
        raise ArgumentError(f"a MET is in seconds, not in {unit}") from None


def _from_astropy(value: Any) -> Any:
    """Through TAI, which like MET counts every second."""
    from astropy.time import ScaleValueError
    from astropy.utils import iers

    try:
        # Astropy would otherwise download newer tables of leap seconds and of UT1.
        with iers.conf.set_temp("auto_download", False), iers.conf.set_temp("auto_max_age", None):
            tai = value.unmasked.tai
    except (ScaleValueError, IndexError, ValueError) as error:
        raise ArgumentError(f"a time in the scale {value.scale} has no MET: {error}") from None
    whole_days = (tai.jd1 - _EPOCH_JULIAN_DATE) * times.DAY
    mets = np.asarray(whole_days + (tai.jd2 * times.DAY - _TAI_MINUS_UTC_AT_EPOCH))
    return _result(mets, value.mask if value.masked else None)


def _stack(items: list[Any]) -> Any:
    if len({getattr(item, "shape", ()) for item in items}) > 1:
        raise ArgumentError("the lists of times differ in length, so they do not form an array")
    if any(np.ma.isMaskedArray(item) for item in items):
        return np.ma.stack(items)
    return np.array(items, float)


def _result(mets: np.ndarray, mask: np.ndarray | None) -> Any:
    if mets.ndim == 0:
        return np.ma.masked if mask else float(mets)
    return mets if mask is None else np.ma.MaskedArray(mets, np.array(mask))
