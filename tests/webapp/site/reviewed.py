"""A small run with light curves for every candidate, and with decoys."""

import numpy as np

from shortlist.catalog.ranking import rank_run
from shortlist.search.data.times import candidate_name
from tests.stored_runs import START, make_trigger, store_run
from tests.webapp.site import sample

BURSTS = 20
TIMES = [START + 100.25 + 150 * number for number in range(BURSTS)]
NAMES = [candidate_name(met) for met in TIMES]  # the loudest first


def fill(engine):
    def trigger(met, snr, field):
        shown = {field: sample.burst_details(met)}
        return make_trigger(met, snr, sample.BURST_DURATION, vetoes=sample.PASSING, **shown)

    rng = np.random.default_rng(15)
    slides = [
        [trigger(START + 3300.5 + n, 6.5, "exhibit"), *sample.faint_triggers(rng, 40)]
        for n in range(2)
    ]
    injected = [trigger(START + 3400.5 + 50 * n, 9.0, "exhibit") for n in range(3)]
    found = [trigger(met, 40.0 - number, "details") for number, met in enumerate(TIMES)]
    store_run(engine, "team", found, slides=slides, injections=[((), injected)])
    rank_run(engine, "team")
