"""A follow-up's answer in a sentence, and as a paragraph for a circular."""

from shortlist.catalog.query.browse.rows import Row
from shortlist.catalog.query.followups import (
    Combination,
    StoredFollowup,
    is_from_elsewhere,
    is_significant,
)
from shortlist.search.followup.records import LIMIT_DURATIONS, LIMIT_SPECTRA
from shortlist.webapp.presentation import formatting
from shortlist.webapp.presentation.verdict import Verdict

_STATES = {
    "no data": "There are no data",
    "no attitude": "It cannot be searched yet",
    "occulted": "It was behind the Earth",
    "retracted": "It was retracted",
}
_MODELS = (
    "soft (Band function with Epeak 70 keV, alpha -1.9, beta -3.7), normal (Band, 230 keV, -1.0, "
    "-2.3) and hard (cut-off power law, Epeak 1500 keV, index -0.5)"
)
_SOFT = 60.0  # keV; below it a flare of the Sun or of a Galactic source is likelier than a burst
_MOSTLY = 0.95  # of the probability


def answer(stored: StoredFollowup) -> Verdict:
    """The headline says what was found; the reasons give its numbers."""
    row = stored.row
    if row["state"] != "complete":
        retry = ["Running `shortlist followup` again tries it anew."] if row["waiting"] else []
        return Verdict(f"{_STATES[row['state']]}: {row['reason']}.", retry, _cautions(stored, None))
    found = counterpart(stored)
    reasons = [
        f"A transient at {_delay(c)} (SNR {c['snr']:.1f}) came from another direction: its "
        f"map and the event's disagree (overlap {c['overlap']:.2g})."
        for c in _unrelated(stored)[:1]
    ]
    if found:
        headline = (
            f"A significant transient was found at {_delay(found)}, with SNR {found['snr']:.1f} in "
            f"{formatting.span(found['duration'])} ({_p(found)})."
        )
        return Verdict(headline, [*_agreement(found), *reasons], _cautions(stored, found))
    limit = _limit(stored, "normal", 1.024)
    headline = "No counterpart was found" + (
        f": the 3σ limit on a 1 s burst with a normal spectrum is {_up(limit)} erg/cm²/s."
        if limit
        else "."
    )
    if best := next((c for c in stored.candidates if not is_significant(c)), None):
        reasons.append(
            f"The best peak{' besides' if reasons else ''}, at {_delay(best)}, has {_p(best)}."
        )
    return Verdict(headline, reasons, _cautions(stored, None))


def counterpart(stored: StoredFollowup) -> Row | None:
    """The best candidate that is significant and may come from the event's place."""
    return next(
        (c for c in stored.candidates if is_significant(c) and not is_from_elsewhere(c)), None
    )


def in_brief(row: Row) -> str:
    """The outcome of a row of ``followups`` in a few words."""
    if row["state"] != "complete":
        return "waiting: " + row["state"] if row["waiting"] else row["state"]
    if not is_significant(row):
        return "upper limits"
    return "transient from elsewhere" if is_from_elsewhere(row) else "transient"


def circular(stored: StoredFollowup) -> str:
    """Plain ASCII, as GCN's circulars are. It states only what is stored."""
    row, found = stored.row, counterpart(stored)
    name = (row["event"] if row["catalog"] else row["name"]).encode("ascii", "replace").decode()
    lines = ["MOCK DATA OR TEST ALERT: NOT FOR CIRCULATION."] if row["mock"] else []
    when = "" if row["met"] is None else f" (T0 = {formatting.utc(row['met'], 3)} UTC)"
    if row["state"] != "complete":
        return " ".join(
            [*lines, f"Fermi/GBM data were not searched for {name}{when}: {row['reason']}."]
        )
    lines.append(
        f"We searched Fermi/GBM data from T0-{row['before']:g} s to T0+{row['after']:g} s for a "
        f"counterpart of {name}{when} with Shortlist's Poisson matched filter (Perera, Zackay & "
        f"Venumadhav 2025), on timescales up to 8.192 s. {_share(row['visible'])} of "
        f"{'the localisation probability' if row['sky_from'] else 'the sky'} was not behind the "
        "Earth."
    )
    lines += [f"Note that {row['reason']}."] if row["reason"] else []
    for other in _unrelated(stored)[:1]:
        lines.append(
            f"A transient at T0{other['time_offset']:+.2f} s has a position that disagrees with "
            f"the event's (overlap integral {other['overlap']:.2g})."
        )
    if found:
        return " ".join([*lines, *_detection(found)])
    lines.append("We find no significant counterpart.")
    return " ".join(lines) + _limits_table(stored)


def combined(found: Combination) -> str:
    below = "≤" if found.has_limits else "="
    text = (
        f"Together, {found.events:,} event{'s have' if found.events > 1 else ' has'} p {below} "
        f"{found.p_value:.2g} by Fisher's test. The most significant is {found.best}; noise would "
        f"give the best of so many as low a p-value with a chance {below} {found.best_p_value:.2g}."
    )
    if found.has_limits:
        text += " Some are louder than all their noise; a larger --off-source would sharpen this."
    if found.overlapping:
        text += f" Left out: {found.overlapping:,} whose windows overlap an earlier one's."
    if found.elsewhere:
        text += f" Left out: {found.elsewhere:,} whose best peak came from another direction."
    return text


def _unrelated(stored: StoredFollowup) -> list[Row]:
    return [c for c in stored.candidates if is_significant(c) and is_from_elsewhere(c)]


def _delay(candidate: Row) -> str:
    return f"{candidate['time_offset']:+.2f} s".replace("-", "−")


def _p(candidate: Row) -> str:
    if candidate["p_value"] is None:
        return "no p-value, for lack of data around it"
    return f"p {'<' if candidate['p_is_limit'] else '='} {candidate['p_value']:.2g}"


def _share(visible: float) -> str:
    """Rounded down, so that it is 100% only if it is."""
    return f"{int(100 * visible + 1e-6)}%"


def _up(limit: float) -> str:
    return formatting.typeset(f"{limit:.1e}")


def _limit(
    stored: StoredFollowup, spectrum: str, duration: float, column: str = "flux_limit"
) -> float | None:
    rows = (r for r in stored.limits if (r["spectrum"], r["duration"]) == (spectrum, duration))
    return next((row[column] for row in rows), None)


def _agreement(found: Row) -> list[str]:
    said = [f"Its p-value rests on {found['windows']:,} windows of {_noise(found)}."]
    if found["overlap"] is not None:
        how = "agrees with" if found["overlap"] >= 1 else "does not rule out"
        said.append(
            f"Its position {how} the event's "
            f"(overlap {formatting.significant(found['overlap'], 2)})."
        )
    if found["joint_far_per_year"] is not None:
        rate = formatting.significant(found["joint_far_per_year"], 2)
        below = "below " if found["joint_far_is_limit"] else ""
        said.append(f"The joint false-alarm rate is {below}{rate} a year.")
    elif found["joint_note"]:
        said.append(f"It has no joint rate: {found['joint_note']}.")
    return said


def _noise(candidate: Row) -> str:
    return (
        candidate["background"]
        .replace("off-source", "off-source data")
        .replace("slides", "time slides")
    )


def _cautions(stored: StoredFollowup, found: Row | None) -> list[str]:
    row, cautions = stored.row, []
    if row["state"] == "complete":
        if row["reason"]:
            cautions.append(row["reason"][0].upper() + row["reason"][1:] + ".")
        if row["sky_from"] is None:
            cautions.append("The event has no map or position here, so the whole sky was searched.")
        if row["visible"] < _MOSTLY:
            cautions.append(
                f"This holds only for the {_share(row['visible'])} that the Earth did not hide."
            )
    if found and found["bayes_sun"] is not None:
        if found["bayes_earth"] > 1:
            cautions.append("Its own map favours the Earth, so it may be a terrestrial flash.")
        elif found["epeak"] < _SOFT:
            source = "a solar flare" if found["bayes_sun"] > 0.1 else "a Galactic source"
            cautions.append(f"It is soft (Epeak {found['epeak']:.0f} keV), so it may be {source}.")
    return cautions


def _detection(found: Row) -> list[str]:
    lines = [
        f"We find a transient centred on T0{found['time_offset']:+.2f} s, with SNR "
        f"{found['snr']:.1f} in {found['duration']:g} s. The chance that noise gives as good a "
        f"candidate in the window is "
        f"{_p(found)}, from {found['windows']} windows of {_noise(found)}."
    ]
    if found["ra"] is not None:
        shared = (
            ""
            if found["overlap"] is None
            else f", and its overlap integral with the event's is {found['overlap']:.3g}"
        )
        lines.append(
            f"Its localisation peaks at RA {found['ra']:.1f}, Dec {found['dec']:+.1f} deg (J2000), "
            f"with a 90% area of {found['area90']:.0f} sq. deg{shared}. Its 10-1000 keV fluence in "
            f"that interval is about {found['fluence']:.1e} erg/cm^2."
        )
    if found["joint_far_per_year"] is not None:
        below = "below " if found["joint_far_is_limit"] else ""
        lines.append(
            f"The joint false-alarm rate (RAVEN's formula) is "
            f"{below}{found['joint_far_per_year']:.1e} per year."
        )
    return lines


def _limits_table(stored: StoredFollowup) -> str:
    def table(column: str, unit: float) -> str:
        lines = ["Timescale" + "".join(f"{name.capitalize():>9}" for name in LIMIT_SPECTRA)]
        for duration in LIMIT_DURATIONS:
            values = (_limit(stored, spectrum, duration, column) for spectrum in LIMIT_SPECTRA)
            cells = (
                "-" if value is None else f"{value / unit:#.3g}".rstrip(".") for value in values
            )
            lines.append(f"{duration:.3f} s  " + "".join(f"{cell:>9}" for cell in cells))
        return "\n".join(lines)

    text = (
        f" For three spectra, {_MODELS}, we set these 3 sigma upper limits on the 10-1000 keV "
        "flux, in 1e-7 erg/cm^2/s. Each is the mean, over the visible probability, of the limit "
        f"for a known position.\n\n{table('flux_limit', 1e-7)}"
    )
    if least := min(filter(None, (row["luminosity_limit"] for row in stored.limits)), default=None):
        power = int(f"{least:e}".partition("e")[2])
        text += (
            f"\n\nAt {stored.row['distance']:.4g} Mpc, the limits on the isotropic luminosity in "
            f"1 keV-10 MeV are, in 1e{power} erg/s:\n\n{table('luminosity_limit', 10.0**power)}"
        )
    return text
