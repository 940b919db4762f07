"""One column's heading, taken apart into what it names, its format and its unit."""

import re
from dataclasses import dataclass

from shortlist.catalog.importing.records import CatalogError
from shortlist.catalog.importing.units import degrees_in, is_known_unit, seconds_in, unit_in
from shortlist.search.data.characters import fold
from shortlist.search.data.time_scales import SCALES
from shortlist.search.data.times import HOUR

TIME_FORMS = ("met", "utc", "gps", "mjd", "jd", "unix", "sod")  # the most precise first
GALACTIC_LONGITUDES = "glon lii gl l"
FERMI = re.compile(r"(?<![a-z])(fermi|glast|gbm)(?![a-z])", re.I)
OTHER_MISSION = re.compile(
    r"(?<![a-z])(swift|bat|xrt|uvot|nustar|nicer|maxi|agile|integral|hxmt|gecam|svom|astrosat"
    r"|chandra|xmm|suzaku|rxte|ixpe|calet|hete|rhessi|einstein.probe)(?![a-z])",
    re.I,
)

# Words that qualify a heading, as in "RA (deg)" or "trigger_time_mjd", and what each means.
_ZONES = "local lt est edt cst cdt mst mdt pst pdt cet cest eet bst msk ist jst kst aest aedt hst"
_QUALIFIERS = {
    **{word: word for word in (*TIME_FORMS, *SCALES, "hhmmss")},
    **dict.fromkeys(["ut", "gmt"], "utc"),
    **dict.fromkeys(["iso", "isot", "j2000", "2000", "icrs", "hms", "dms", "sigma"], "plain"),
    **dict.fromkeys(["bjd", "bmjd", "hjd", "bary", "barycentric", "barycentered"], "barycentric"),
    **dict.fromkeys(_ZONES.split(), "zone"),
    **dict.fromkeys(["b1950", "1950"], "b1950"),
}
# The units that may end a heading without brackets. In "t90_min", min may mean the least.
_UNIT_WORDS = frozenset(
    """deg degs degree degrees arcmin arcsec mas uas rad radian radians mrad h hr hour hours
    hourangle s sec secs seconds ms msec us ns ks minutes d days""".split()  # noqa: SIM905
)
_BRACKETS = re.compile(r"[(\[](.*?)[)\]]")
_JOINED_WORDS = re.compile(
    r"(?<=^gps)(?=time|sec)|(?<=^t)(?=gps$)|(?<=^mjd)(?=inf|400|obs)|(?<=^unix)(?=time)"
    r"|(?<=[a-z]{3})(?=mjd$|utc$)|(?:(?<=^grb)|(?<=^trig))(?=met$)|(?<=^time)(?=ut$)"
)
_OFFSET = re.compile(r"(?:utc?|gmt) ?([-+]) ?(\d\d?)(?::?(\d\d))?", re.I)
_DATE_LAYOUT = re.compile(r"\b([ymd])\1*[-/.]([ymd])\2*[-/.]([ymd])\3*\b")
_OF_DAY = re.compile(r"sec(ond)?s?[ _]?(of[ _]?(the )?day|since midnight)")
# With a format beside them, as in "trig_utc", these name the event's time.
_WHOSE_TIME = {"": "time", "grb": "bursttime", "obs": "obstime", "inf": "timeinf", "400": "time400"}
_WHOSE_TIME |= {word: f"{word}time" for word in ("trigger", "trig", "event", "burst", "peak")}
_MISSIONS_TIME = re.compile(r"(trig(ger)?)?(time)?|t0")


@dataclass(frozen=True)
class Heading:
    """A column's name, taken apart."""

    index: int
    text: str
    stem: str  # in lower case, without punctuation, unit or qualifiers
    qualifiers: frozenset[str]
    unit: str = ""  # as it is declared, known or not
    zone: float = 0.0  # s east of Greenwich
    is_bare: bool = False  # it names only a format, as "MJD" does

    @property
    def time_format(self) -> str | None:
        """The format of numeric times, if the heading names one."""
        return next((s for s in TIME_FORMS if s in self.qualifiers and s != "utc"), None)

    @property
    def time_scale(self) -> str | None:
        """The scale of dates and day counts, if the heading names one."""
        return next((s for s in reversed(SCALES) if s in self.qualifiers), None)

    def degrees(self, role: str) -> float:
        """The degrees in one unit of this column, which plays that role."""
        return self._known(degrees_in(self.unit) if self.unit else 1.0, "an angle", role)

    def seconds(self, role: str) -> float:
        """The seconds in one unit of this column, which plays that role."""
        return self._known(seconds_in(self.unit) if self.unit else 1.0, "a length of time", role)

    def _known(self, size: float | None, kind: str, role: str) -> float:
        if size is None:
            raise CatalogError(
                f"the unit {self.unit[:40]!r} of the column {self.text[:60]!r} is not known as "
                f"{kind}; correct or remove it, or choose another column with --{role}-column"
            )
        return size


def parse_heading(index: int, text: str, unit: str = "") -> Heading:
    """``unit`` is what the format or a row of units declares for the column."""
    plain = re.sub(r"^\w+\.(?=(ra|dec|l|b)$)", "", fold(text))  # a SkyCoord's part
    plain = _OF_DAY.sub("sod", plain.lower()) if _OF_DAY.search(plain.lower()) else plain
    asides = [*_BRACKETS.findall(plain), re.sub(r'^[(\["](.+)[)\]"]$', r"\1", fold(unit).strip())]
    name = _OFFSET.sub(" utc ", _BRACKETS.sub(" ", plain).lower())
    words = [w for word in re.findall(r"[^\W_]+", name) for w in _JOINED_WORDS.split(word)]
    aside = " ".join(asides).lower()
    qualifiers = {_QUALIFIERS[w] for w in [*words, *re.findall(r"\w+", aside)] if w in _QUALIFIERS}
    if layout := _DATE_LAYOUT.search(aside):
        qualifiers.add("".join(layout.groups()))
    units = [unit for text in asides if (unit := unit_in(_OFFSET.sub("", text)))]
    units = units or [word for word in words if word in _UNIT_WORDS][-1:]
    stem = "".join(w for w in words if w not in _QUALIFIERS and w not in _UNIT_WORDS)
    has_format = bool(qualifiers & {*TIME_FORMS, "tt", "tai", "barycentric"})
    zone = _OFFSET.search(f"{plain} {unit}")
    east = int(zone[2]) * HOUR + int(zone[3] or 0) * 60 if zone else 0
    return Heading(
        index,
        text,
        _time_stem(stem, name, has_format),
        frozenset(qualifiers),
        unit=_one_unit(units),
        zone=-east if zone and zone[1] == "-" else east,
        is_bare=has_format and not stem,
    )


def is_unit(cell: str) -> bool:
    """Whether the cell could be in a row of units below the headings."""
    known = cell.lower() in _QUALIFIERS or is_known_unit(cell)
    return known or bool(re.fullmatch(r"[(\[]\D.*[)\]]|\"?[hd]+:m+:s+\"?", cell))


def spelling(text: str) -> str:
    """The heading's letters and digits, in lower case."""
    return re.sub(r"[\W_]+", "", fold(text).lower())


def _time_stem(stem: str, name: str, has_format: bool) -> str:
    if has_format and stem in _WHOSE_TIME:
        return _WHOSE_TIME[stem]
    if mission := FERMI.search(name) or OTHER_MISSION.search(name):
        rest = stem.replace(spelling(mission[0]), "", 1)
        if _MISSIONS_TIME.fullmatch(rest) and (has_format or "time" in rest):
            return "missiontime"
    return stem


def _one_unit(units: list[str]) -> str:
    """Two spellings of one unit are that unit. Two units make one that nobody knows."""
    if len(units) > 1 and all(map(is_known_unit, units)):
        for size_of in (degrees_in, seconds_in):
            if (size := size_of(units[0])) and all(size_of(unit) == size for unit in units):
                return units[0]
    return ", ".join(dict.fromkeys(units))
