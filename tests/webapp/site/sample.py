"""A small catalog, made up so that every page has something whose right value is known."""

import healpy
import numpy as np

from shortlist.catalog.importing import ReadOptions
from shortlist.catalog.ranking import rank_run
from shortlist.search.data.times import candidate_name, met_to_iso
from shortlist.search.records import (
    CountSpectrum,
    Details,
    Estimate,
    Injection,
    InputFile,
    LightCurve,
    Localisation,
    QuickLook,
    SkyMap,
    SpectralFit,
    Timing,
    VetoStatistics,
)
from tests.catalog.made_up import import_catalog
from tests.stored_runs import START, make_trigger, store_run

MARKUP = '<img src=x onerror="document.title=1">'
LIVE = [(START, START + 9000), (START + 10000, START + 10800)]
EARTH = (300.0, -30.0, 67.0)
PASSING = VetoStatistics(-5.0, 12.5, 0.4, -3.0, None)

BURST_MET, BURST_DURATION, BURST_POSITION = START + 100.25, 0.4, (120.0, 30.0)
BURST = candidate_name(BURST_MET)
BURST_PAGE = f"/candidates/survey/{BURST}/"
SPIKE_MET, ECHO_MET = START + 80.5, START + 110.5
MAP_SIGMA = 4.0  # degrees
BACKGROUND_RATE, BURST_RATE = 250.0, 1000.0  # counts/s in each band; the burst is in n1 and n2

# Faint candidates 60 s apart. The first lie across RA 0 and around the north pole.
PLACES = [(359.5, 10.0), (0.4, 10.2), (3.0, 10.0), (10.0, 89.5), (200.0, 89.2), (90.0, 87.0)]
FAINT = 120


def faint_met(number):
    return START + 400.5 + 60 * number


def faint_triggers(rng, count):
    triggers = []
    for number in range(count):
        snr = float(np.sqrt(36 + rng.exponential(3)))
        place = (rng.uniform(20, 340), rng.uniform(-80, 80))
        ra, dec = PLACES[number] if number < len(PLACES) else place
        quick = QuickLook(float(10 ** rng.uniform(1.2, 3.3)), ra, dec, 0.3, 0.2, snr**2 / 2 - 10)
        duration = float(rng.choice([0.003, 0.022, 0.098, 0.804]))
        triggers.append(make_trigger(faint_met(number), snr, duration, quick=quick, vetoes=PASSING))
    return triggers


def light_curve(width, bins, met=BURST_MET):
    start = met - BURST_DURATION / 2 - width * (bins // 2)
    edges = start + width * np.arange(bins + 1)
    background = np.full((bins, 14, 4), BACKGROUND_RATE * width)
    background[:, 5] = 0  # n5 is off
    counts = background.copy()
    in_box = np.diff(np.clip(edges - met, -BURST_DURATION / 2, BURST_DURATION / 2))
    counts[:, 1:3] += BURST_RATE * in_box[:, None, None]
    bands = np.array(12 * [[10, 25, 50, 300, 900]] + 2 * [[200, 1e3, 3e3, 1e4, 4e4]])
    counts = np.rint(counts).astype(np.int32)
    return LightCurve(start, width, bands, counts, background, np.full(bins, width))


def localisation(ra, dec):
    """A round Gaussian of MAP_SIGMA."""
    pixels = np.arange(12 * 64**2)
    nearness = healpy.ang2vec(ra, dec, lonlat=True) @ healpy.pix2vec(64, pixels, nest=True)
    sigma = np.radians(MAP_SIGMA)
    density = np.exp((nearness - 1) / sigma**2) / (2 * np.pi * sigma**2)
    area50, area90 = (-2 * np.pi * MAP_SIGMA**2 * np.log(1 - level) for level in (0.5, 0.9))
    skymap = SkyMap(4 * 64**2 + pixels, density.astype(np.float32))
    return Localisation(skymap, ra, dec, area50, area90, 0.01, 0.02, *EARTH, 281.0, -23.0)


def burst_details(met=BURST_MET):
    def estimate(value, below, above):
        return Estimate(value, value - below, value + above, value - 2 * below, value + 2 * above)

    edges = np.array(12 * [np.geomspace(10, 900, 9)] + 2 * [np.geomspace(200, 4e4, 9)])
    background, model = np.full((14, 8), 50.0), np.zeros((14, 8))
    model[1:3] = 200
    return Details(
        (light_curve(0.1, 64, met), light_curve(0.4, 48, met)),
        CountSpectrum(edges, background + model, background, model),
        localisation(*BURST_POSITION),
        SpectralFit(
            estimate(400, 50, 70),
            estimate(-0.6, 0.1, 0.2),
            estimate(-2.4, 0.3, 0.2),
            estimate(2.5e-6, 2e-7, 3e-7),
            estimate(1e-6, 8e-8, 1.2e-7),
        ),
        Timing(0.2, 0.02, 0.36, 0.04, met - 0.18, 12.0, 1.5),
    )


def injection_round():
    """Ten bursts, of which the brightest six are found."""
    truths = [
        Injection(
            *(faint_met(n) + 31, 0.1 * (n + 1), "box", 50.0, 10.0, -1.0, -2.3, 300.0),
            *(1.0 + n, 1e-7, 3.0 + 3 * n, 1.0 + n, n >= 7),
        )
        for n in range(10)
    ]
    return truths, [make_trigger(t.met, t.ideal_snr, t.duration) for t in truths[4:]]


def catalog_text():
    rows = [
        ("bn140101001", BURST_MET - 0.2, 121.0, 31.0, "GRB", 7.5),
        (MARKUP, BURST_MET + 0.3, 119.0, 29.0, MARKUP, 9.0),
        ("bn140101110", START + 9500, 50.0, 10.0, "GRB", 5.0),  # outside the live time
        ("bn140101095", START + 8200, 300.0, -30.0, "GRB", 5.0),  # behind the Earth
    ]
    lines = [
        f"{n}\t{met_to_iso(t)}\t{ra}\t{dec}\t{kind}\t{snr}" for n, t, ra, dec, kind, snr in rows
    ]
    return "\n".join(["name\ttrigger_time\tra\tdec\ttype\tsnr", *lines])


def fill(engine, folder):
    """The real run `survey`, the mock run `rehearsal`, and the catalog `known`."""
    rng = np.random.default_rng(6)
    spike = VetoStatistics(3.0, 1.1, 0.2, -1.0, 0.5)
    triggers = [
        make_trigger(BURST_MET, 25.0, BURST_DURATION, vetoes=PASSING, details=burst_details()),
        make_trigger(SPIKE_MET, 30.0, 0.003, vetoes=spike, vetoed_by="contaminant"),
        make_trigger(ECHO_MET, 6.5, vetoes=PASSING),
        *faint_triggers(rng, FAINT),
    ]
    inputs = [
        InputFile("/data/glg_tte_n0.fit", "tte", 0, START, START + 10800, 1000, "sha256:00ff"),
        InputFile(f"/data/{MARKUP}.fit", "tte", error=f"{MARKUP} is not FITS"),
    ]
    store_run(
        engine,
        "survey",
        triggers,
        live=LIVE,
        slides=[faint_triggers(rng, FAINT) for _ in range(5)],
        simulations=[faint_triggers(rng, FAINT)],
        injections=[injection_round()],
        inputs=inputs,
        earth=EARTH,
    )
    rank_run(engine, "survey")
    unplaced = QuickLook(epeak=200.0, log_evidence=30.0, no_position="no attitude")
    mock = [
        make_trigger(START + 86400.5, 40.0, details=burst_details()),
        make_trigger(START + 86500.5, 9.0, quick=unplaced),
    ]
    store_run(engine, "rehearsal", mock, mock=True)
    (folder / "known.tsv").write_text(catalog_text())
    import_catalog(engine, folder / "known.tsv", "known", ReadOptions(error_radius=0.0))
