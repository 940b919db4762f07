"""What ranking prints."""

from dataclasses import dataclass

from shortlist.catalog.ranking.reports import RankingReport

_BACKGROUNDS = {"slide": "slides", "simulation": "simulation"}
_RANKINGS = {"score": "score", "snr": "SNR"}


@dataclass(frozen=True)
class RankingSummary:
    everything: RankingReport
    short: RankingReport
    likely: dict[str, int]  # bursts and flares with p_astro above 0.5, by class

    def __str__(self) -> str:
        report = self.everything
        if report.background is None:
            return (
                f"Classed {_count(report.candidates, 'candidate')}. With no slides or simulation "
                "there is no false-alarm rate and no p_astro; add some with "
                f"`shortlist timeslides --run {report.run} --slides 20`."
            )
        likely = ", ".join(f"{count} {name}" for name, count in self.likely.items())
        lent = f" of the run {report.background_from}" if report.background_from else ""
        lines = [
            f"Ranked {_count(report.candidates, 'candidate')} by {_RANKINGS[report.ranking]} "
            f"against {_count(report.background_events, 'event')} in "
            f"{report.background_livetime / 3600:,.2f} h of {_BACKGROUNDS[report.background]}"
            f"{lent}, which measure false-alarm rates down to "
            f"{format_rate(report.lowest_far)} per year.",
            f"Real transients, fitted: {_signals(report)}; in the short-burst selection, which "
            f"holds {_count(self.short.candidates, 'candidate')}: {_signals(self.short)}.",
            f"With p_astro above 0.5: {likely or 'none'}.",
        ]
        return "\n".join([*lines, report.note] if report.note else lines)


def format_rate(rate: float | None) -> str:
    """Three figures, without an exponent."""
    return f"{float(f'{rate:.3g}'):,.10g}"


def _count(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"


def _signals(report: RankingReport) -> str:
    if report.signals is None:
        return "unknown"
    return f"{report.signals:,.1f} (90%: {report.signals_low:,.1f} to {report.signals_high:,.1f})"
