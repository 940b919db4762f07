"""Rank a run: read its triggers, judge them, and store the result in one transaction."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, cast

import numpy as np
import sqlalchemy as sa

from shortlist.catalog.db.columns import CLASSES
from shortlist.catalog.db.run_rows import run_config, stamp
from shortlist.catalog.db.schema import triggers
from shortlist.catalog.db.schema.ranking import rankings
from shortlist.catalog.ranking import curves
from shortlist.catalog.ranking.classes import class_columns
from shortlist.catalog.ranking.columns import update_rows
from shortlist.catalog.ranking.injections import rank_injections
from shortlist.catalog.ranking.lending import lender_of
from shortlist.catalog.ranking.reports import RankingReport, ranking_report
from shortlist.catalog.ranking.stored import Searched, livetimes, read_background, read_search
from shortlist.catalog.ranking.summary import RankingSummary
from shortlist.search.config import Config
from shortlist.search.config.significance import Ranking
from shortlist.search.errors import ShortlistError
from shortlist.search.significance.assessment import Assessment, Ranker, assess, build_ranker
from shortlist.search.significance.sample import Sample, in_short_selection, selected_durations
from shortlist.search.significance.score import NoiseModel, fit_noise
from shortlist.search.threads import one_thread

BACKGROUNDS = ("slide", "simulation")  # in order of preference
SCORED_BACKGROUND = 10_000  # the best events keep their score, so that SQL can check a rate
NO_BACKGROUND = "Without slides or a simulation there is no false-alarm rate and no p_astro."
_CURES = {"slide": "timeslides --run {} --slides 20", "simulation": "simulate --run {} --trials 20"}


@dataclass(frozen=True)
class _Inputs:
    run: str
    config: Config
    livetimes: dict[str, float]  # by kind
    samples: dict[str, Sample]  # candidates, and what would have been, by kind
    background: str | None
    lender: str | None  # the run that the background comes from, if it is another
    ranking: Ranking
    chosen: dict[str, Any]  # what the user asked for, which later rankings keep to

    @property
    def noise(self) -> Sample:
        return self.samples[self.background] if self.background else self.samples["search"][:0]


@one_thread()
def rank_run(
    engine: sa.Engine,
    run_name: str,
    *,
    background: str | None = None,
    ranking: Ranking | None = None,
    background_from: str | None = None,
) -> RankingSummary:
    """Fill in scores, false-alarm rates, p_astro, groups, classes and the injections' outcomes.

    A ``background`` ("slide" or "simulation"), a ``ranking``, or a run to take the
    ``background_from``, also holds for later calls. Until then they are the slides if there are
    any, the configuration's ranking, and the run itself.
    """
    with engine.begin() as connection:
        config = run_config(connection, run_name)
        asked = {"background": background, "ranking": ranking, "background_from": background_from}
        chosen = _earlier_choice(connection, run_name) | {k: v for k, v in asked.items() if v}
        lender = lender_of(connection, run_name, chosen.get("background_from"), not background_from)
        source = lender or run_name
        times = {k: t for k, t in livetimes(connection, source).items() if k in BACKGROUNDS}
        if background and background not in times:
            raise ShortlistError(
                f"The run {source} has no {background}s to rank against. "
                f"Add some with `shortlist {_CURES[background].format(source)}`."
            )
        stored = {k: read_background(connection, source, k) for k in BACKGROUNDS if k in times}
        times |= {k: t for k, t in livetimes(connection, run_name).items() if k == "search"}
        searched = read_search(connection, run_name)
        samples = {kind: sample for kind, (_, sample) in stored.items()}
        usable = [kind for kind in (chosen.get("background"), *BACKGROUNDS) if kind in stored]
        inputs = _Inputs(
            run=run_name,
            config=config,
            livetimes=times,
            samples={"search": searched.sample[searched.parent < 0], **samples},
            background=usable[0] if usable and "search" in times else None,
            lender=lender,
            ranking=cast(Ranking, chosen.get("ranking", config.significance.ranking)),
            chosen=chosen,
        )

        model = fit_noise(inputs.noise, config)
        connection.execute(rankings.delete().where(rankings.c.run == run_name))
        ranker, everything = _rank_selection(connection, inputs, model, "all")
        _, short = _rank_selection(connection, inputs, model, "short")
        likely = _store_search(connection, inputs, searched, model, everything, short)
        # A lender's events keep the scores of its own ranking.
        own = stored[inputs.background] if inputs.background and not lender else None
        ids, noise = own or (np.empty(0, np.int64), inputs.noise[:0])
        _store_background_scores(connection, run_name, ids, model.score(noise))
        rank_injections(connection, run_name, model, ranker)
        return RankingSummary(
            _report(connection, run_name, "all"), _report(connection, run_name, "short"), likely
        )


def _earlier_choice(connection: sa.Connection, run: str) -> dict[str, Any]:
    query = sa.select(rankings.c.chosen).where(rankings.c.run == run, rankings.c.selection == "all")
    return connection.scalar(query) or {}


def _report(connection: sa.Connection, run: str, selection: str) -> RankingReport:
    report = ranking_report(connection, run, selection)
    assert report is not None
    return report


def _rank_selection(
    connection: sa.Connection, inputs: _Inputs, model: NoiseModel, selection: str
) -> tuple[Ranker | None, Assessment | None]:
    """Judge one selection's candidates against its own background, and store its summary."""
    config, samples, short = inputs.config, inputs.samples, selection == "short"
    if short:
        samples = {k: s[in_short_selection(s, config.significance)] for k, s in samples.items()}
    livetime = inputs.livetimes.get("search", 0.0)
    row: dict[str, Any] = {
        "run": inputs.run,
        "selection": selection,
        "ranking": inputs.ranking,
        "background": inputs.background,
        "background_from": inputs.lender,
        "chosen": inputs.chosen,
        "livetime": livetime,
        "candidates": len(samples["search"]),
        "background_livetime": 0.0,
        "background_events": 0,
        "note": NO_BACKGROUND,
        **stamp(connection, inputs.run),
    }
    ranker, result, power = None, None, None
    counts, rates = curves.Counts([], [], []), curves.Rates([], [])
    if short and not selected_durations(model.durations, config.significance).any():
        row["note"] = "No searched duration lies in the selection."
    elif inputs.background:
        noise, exposure = samples[inputs.background], inputs.livetimes[inputs.background]
        ranker = build_ranker(noise, exposure, model, inputs.ranking)
        own = fit_noise(noise, config, short_selection=True) if short else model
        result = assess(samples["search"], livetime, ranker, own)
        counts = curves.observed_counts(result.far_per_year, ranker.false_alarms, livetime)
        rates = curves.background_rates(ranker.false_alarms)
        row |= dict(zip(("signals_low", "signals", "signals_high"), result.signals, strict=True))
        row |= {"background_livetime": exposure, "background_events": len(noise)}
        power = result.signal_power
        row["note"] = " ".join(result.caveats) or None
    histograms = {
        kind: curves.histogram(sample.snr, config.detect.least_threshold, inputs.livetimes[kind])
        for kind, sample in samples.items()
        if kind in inputs.livetimes
    }
    row["curves"] = curves.pack(histograms, counts, rates) | {"signal_power": power}
    connection.execute(rankings.insert(), row)
    return ranker, result


def _store_search(
    connection: sa.Connection,
    inputs: _Inputs,
    searched: Searched,
    model: NoiseModel,
    everything: Assessment | None,
    short: Assessment | None,
) -> dict[str, int]:
    """Write every passing trigger's columns. Returns the likely groups' number in each class."""
    sample, config = searched.sample, model.config
    candidate = searched.parent < 0
    selected = in_short_selection(sample, config.significance)

    def spread(result: Assessment | None, rows: np.ndarray, fields: Mapping[str, str]) -> dict:
        columns = {column: np.full(len(sample), None) for column in fields}
        for column, field in fields.items() if result else ():
            columns[column][rows] = getattr(result, field)
        return columns

    shared = ("far_per_year", "far_is_limit", "p_astro")
    further = ("p_astro_low", "p_astro_high", "p_astro_note")
    values = spread(everything, candidate, {name: name for name in shared + further})
    values |= spread(short, candidate & selected, {f"short_{name}": name for name in shared})
    if everything is None:
        values["p_astro_note"][candidate] = NO_BACKGROUND
    p_astro = values["p_astro"].astype(float)
    values |= {"score": model.score(sample), "in_short_selection": selected}
    values |= class_columns(connection, inputs.run, config, searched, p_astro)
    update_rows(connection, triggers, {"id": searched.ids}, values)
    found = Counter(values["class"][(values["group_leader"] == searched.names) & (p_astro > 0.5)])
    return {name: found[name] for name in CLASSES if found[name]}


def _store_background_scores(
    connection: sa.Connection, run: str, ids: np.ndarray, scores: np.ndarray
) -> None:
    best = np.argsort(-scores, kind="stable")[:SCORED_BACKGROUND]
    scored = sa.select(triggers.c.id).where(
        triggers.c.run == run, triggers.c.kind.in_(BACKGROUNDS), triggers.c.score.is_not(None)
    )
    stale = np.setdiff1d(np.array(connection.scalars(scored).all(), np.int64), ids[best])
    keys = {"id": np.append(ids[best], stale)}
    update_rows(connection, triggers, keys, {"score": np.append(scores[best], stale * np.nan)})
