"""The site in Chromium. Every test also fails on a console error or a request that leaves it."""

import re
from pathlib import Path

import pytest
from playwright.sync_api import expect

from shortlist.search.data.times import met_to_iso
from tests.stored_runs import START
from tests.webapp.site.conftest import serving
from tests.webapp.site.sample import BURST, BURST_MET, BURST_PAGE, FAINT, MARKUP, SPIKE_MET

PAGES = {
    # Each page, and the number of plots on it.
    "/": 0,
    f"/find/?q={BURST_MET}&ra=120&dec=30": 0,
    "/candidates/": 3,
    "/candidates/?view=triggers&vetoed_by=any": 1,
    BURST_PAGE: 11,
    f"/triggers/survey/search/0/{SPIKE_MET}/": 0,
    "/runs/survey/": 14,
    "/crossmatch/": 1,
    "/releases/": 0,
    "/sql/": 0,
    "/api/": 0,
    "/help/": 0,
    "/review/": 0,
    "/sign-in/": 0,
    f"/missed/survey/{START + 8200}/": 0,
}
PLOT = """(slot) => {
    const element = document.querySelector(`[data-plot=${slot}]`);
    return element.closest("[data-figures]").views.find((view) => element.contains(view.el));
}"""
# Where in the window the plot in a slot draws the point whose `column` holds `value`.
POINT = f"""([slot, column, value]) => {{
    const plot = ({PLOT})(slot);
    const has = (renderer) => renderer.data_source.data[column]?.includes(value);
    const {{data_source: {{data}}, glyph}} = plot.model.renderers.find(has);
    const row = data[column].indexOf(value), box = plot.el.getBoundingClientRect();
    return [box.x + plot.frame.x_scale.compute(data[glyph.x.field][row]),
            box.y + plot.frame.y_scale.compute(data[glyph.y.field][row])];
}}"""

expect.set_options(timeout=60_000)


@pytest.fixture(scope="module")
def context(browser):
    """Shared, so that the browser keeps Bokeh's script from one test to the next."""
    context = browser.new_context(viewport={"width": 1400, "height": 900})
    context.set_default_timeout(60_000)
    yield context
    context.close()


@pytest.fixture
def page(context, site):
    page, faults = context.new_page(), []
    own = re.compile(r"http://127\.0\.0\.1:\d+/|data:|blob:")
    page.on("console", lambda m: m.type in ("error", "warning") and faults.append(m.text))
    page.on("pageerror", faults.append)
    page.on("request", lambda request: own.match(request.url) or faults.append(request.url))
    yield page
    page.close()
    assert faults == []


def settle(page):
    page.wait_for_load_state()
    expect(
        page.locator("[data-figures]:not([data-state=ready], [data-state=failed])")
    ).to_have_count(0)
    assert page.locator("[data-state=failed]").all_inner_texts() == []


def point(page, slot, column, value):
    settle(page)
    page.locator(f"[data-plot={slot}]").scroll_into_view_if_needed()
    return page.evaluate(POINT, [slot, column, value])


def names(page):
    page.wait_for_load_state()
    return page.locator("#results tbody td:first-child").all_inner_texts()


@pytest.mark.parametrize("width", [390, 820])
def test_on_a_touch_screen_every_page_fits_and_leaves_dragging_to_the_page(browser, site, width):
    screen = {"viewport": {"width": width, "height": 800}, "has_touch": True, "is_mobile": True}
    with browser.new_context(**screen) as context:
        page, faults = context.new_page(), []
        page.on("pageerror", faults.append)
        page.on("console", lambda message: message.type == "error" and faults.append(message.text))
        for path, plots in PAGES.items():
            page.goto(site + path)
            settle(page)
            assert page.evaluate("document.documentElement.scrollWidth") <= width, path
            dragging = page.evaluate(
                """[...document.querySelectorAll("[data-figures]")].flatMap((each) => each.views)
                    .filter((view) => view.frame)
                    .map((view) => view.model.toolbar.gestures.pan.active !== null)"""
            )
            assert len(dragging) >= plots and not any(dragging), path
    assert faults == []


@pytest.mark.parametrize(("path", "plots"), PAGES.items())
def test_every_page_draws_fits_a_phone_and_labels_its_controls(page, site, path, plots):
    page.set_viewport_size({"width": 400, "height": 800})
    page.goto(site + path)
    settle(page)
    assert page.locator("[data-plot] > .bk-Figure").count() == plots
    # A long run name, or a list of thirteen detectors, must not widen the page.
    page.eval_on_selector_all("option", "(all) => all.forEach((e) => e.append('x'.repeat(90)))")
    assert page.evaluate("document.documentElement.scrollWidth") <= 400
    unlabelled = page.eval_on_selector_all(
        "input:not([type=hidden]), select, textarea",
        "(all) => all.filter((e) => !e.labels.length && !e.ariaLabel).map((e) => e.name)",
    )
    assert unlabelled == []


def test_filter_sort_page_and_download(page, site):
    page.goto(f"{site}/candidates/")
    page.locator("#filters [name=run]").select_option("survey")
    page.get_by_label("SNR at most").fill("20")
    page.get_by_role("button", name="Apply").click()
    expect(page).to_have_url(f"{site}/candidates/?run=survey&snr_max=20")
    expect(page.locator("#results h2")).to_have_text(f"{FAINT} candidates")

    page.get_by_role("link", name="Name", exact=True).click()
    expect(page).to_have_url(re.compile("sort=name"))
    first = names(page)
    page.get_by_role("link", name="Next").click()
    expect(page).to_have_url(re.compile("page=2"))
    both = first + names(page)
    assert both == sorted(set(both))
    assert len(both) == 100

    page.get_by_text("Download", exact=True).click()
    with page.expect_download() as download:
        page.get_by_role("link", name="CSV", exact=True).click()
    content = Path(download.value.path()).read_text()
    assert re.findall(r"SL\d{6}_\d{6}", content)[:100] == both


def test_choosing_columns_and_a_frame_lives_in_the_address(page, site):
    page.goto(f"{site}/candidates/?known=true")
    before = point(page, "sky", "name", BURST)
    page.get_by_label("Coordinates").select_option("galactic")
    assert point(page, "sky", "name", BURST) != pytest.approx(before, abs=10)
    page.get_by_text("Columns", exact=True).click()
    page.get_by_label("T90", exact=True).check()
    page.get_by_role("button", name="Show these columns").click()
    expect(page).to_have_url(re.compile("frame=galactic&known=true&columns=.*t90"))
    expect(page.locator("#results thead")).to_contain_text("T90")


def test_hover_names_a_point_a_box_marks_it_everywhere_and_a_click_opens_it(page, site):
    page.goto(f"{site}/candidates/?run=survey")
    x, y = point(page, "timeline", "name", BURST)
    page.mouse.move(x, y)
    expect(page.locator(".bk-tooltip-row-value").first).to_have_text(BURST)

    page.mouse.move(x + 40, y + 40)
    page.mouse.down()
    page.mouse.move(x - 4, y - 4, steps=4)
    page.mouse.up()
    marked = f"""() => {{
        const {{data, selected}} = ({PLOT})("sky").model.renderers.at(-1).data_source;
        return [...selected.indices].map((row) => data.name[row]);
    }}"""
    assert page.evaluate(marked) == [BURST]

    page.mouse.click(x, y)
    expect(page).to_have_url(site + BURST_PAGE)


def test_binning_redraws_the_light_curve_and_markup_in_a_figure_is_text(page, site):
    page.goto(site + BURST_PAGE)
    page.mouse.move(*point(page, "close_up", "label", f"{MARKUP} in known"))
    expect(page.locator(".bk-tooltip-row-value").first).to_have_text(f"{MARKUP} in known")
    assert page.locator("[onerror]").count() == 0

    page.get_by_label("Bins").select_option(label="800 ms")
    settle(page)
    steps = page.evaluate(f"Array.from(({PLOT})('sum').model.renderers[3].data_source.data.x)")
    assert steps[1] - steps[0] == pytest.approx(0.8, abs=1e-6)
    assert page.locator("[data-plot=sum] > .bk-Figure").count() == 1
    assert page.url.endswith("?bin=0.8")
    assert page.get_by_role("link", name="light curve").get_attribute("href").endswith("?bin=0.8")


def test_paste_a_list(page, site):
    page.goto(f"{site}/crossmatch/list/")
    page.locator("#text").fill(f"{met_to_iso(BURST_MET + 1)}\n2015-01-01T00:00:00.000")
    page.get_by_role("button", name="Match").click()
    expect(page.locator("#outcomes h2")).to_have_text("1 of 2 events matched")
    with page.expect_download() as download:
        page.get_by_role("link", name="Download CSV").click()
    assert BURST in Path(download.value.path()).read_text()


def test_run_sql(page, site):
    page.goto(f"{site}/sql/")
    page.get_by_label("Query", exact=True).fill("select name from candidates where known")
    page.keyboard.press("Control+Enter")
    expect(page.locator("#result td")).to_have_text(BURST)
    page.get_by_label("Query", exact=True).fill("drop view candidates")
    page.get_by_role("button", name="Run").click()
    expect(page.get_by_role("alert")).to_contain_text("only reads")


def test_the_keyboard_alone_finds_filters_and_opens_a_candidate(page, site):
    def tab_to(selector):
        for _ in range(120):
            page.keyboard.press("Tab")
            if page.evaluate("(s) => document.activeElement.matches(s)", selector):
                return
        pytest.fail(f"Tab never reaches {selector}")

    page.goto(f"{site}/candidates/")
    tab_to("[name=snr_min]")
    page.keyboard.type("24\n")
    expect(page).to_have_url(re.compile("snr_min=24"))
    settle(page)
    tab_to(f"a[href='{BURST_PAGE}']")
    page.keyboard.press("Enter")
    expect(page.locator("h1")).to_have_text(BURST)


def test_a_real_burst_from_its_files_to_its_page(page, database, shortlist, real_data):
    folder = real_data / "triggers" / "bn190525032"
    assert shortlist("search", str(folder), "--run", "short", "--slides", "0").status == 0
    with serving() as site:
        page.goto(site)
        page.get_by_role("link", name=re.compile("SL190525_00454[78]")).click()
        expect(page.locator(".heading")).to_contain_text(re.compile("2019-05-25 00:45:4[78]"))
        settle(page)
        assert page.locator("[data-plot] > .bk-Figure").count() == 10
