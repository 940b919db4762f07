"""The site's routes. docs/site.md and docs/api.md describe them."""

from collections.abc import Callable
from typing import Any

from django.urls import URLPattern, include, path

from shortlist.webapp.figures.sections import OF_A_RUN, OF_A_SUBJECT
from shortlist.webapp.tap import sync, uws, vosi
from shortlist.webapp.views import (
    api,
    candidate,
    candidates,
    crossmatch,
    errors,
    figures,
    find,
    followups,
    help,
    home,
    own_list,
    releases,
    review,
    runs,
    signing_in,
    sql,
)


def figure_paths(group: str, view: Callable[..., Any], **given: str) -> list[URLPattern]:
    """A group of figures as one document for the page, and each of them as a file."""
    return [
        path(f"figures/{group}.json", view, given),
        path(f"figures/{group}/<slug:plot>.<slug:form>", view, given),
    ]


subject_figures = [
    route for name in OF_A_SUBJECT for route in figure_paths(name, figures.of_subject, section=name)
]

one_candidate = [
    path("", candidate.page, name="candidate"),
    path("label/", review.label_candidate, name="label"),
    path("skymap.fits", candidate.skymap, name="skymap"),
    path("spectra.zip", candidate.spectra, name="spectra"),
    path("candidate.json", candidate.as_json, name="candidate_json"),
    path("lightcurve.csv", candidate.light_curve, name="light_curve"),
    *subject_figures,
    *figure_paths("background", figures.background),
]

one_run = [
    path("", runs.page, name="run"),
    *(route for name in OF_A_RUN for route in figure_paths(name, figures.of_run, section=name)),
]

one_followup = [
    path("", followups.page, name="followup"),
    path("limits.fits", followups.limits, name="followup_limits"),
    path("candidates/<int:place>/skymap.fits", followups.skymap, name="followup_skymap"),
    *figure_paths("sky", followups.sky_figure),
    *figure_paths("window", followups.window_figures),
    *figure_paths("light", followups.light_figures),
    *figure_paths("limits", followups.limits_figure),
]

tap_service = [
    path("", vosi.page),
    path("availability", vosi.availability),
    path("capabilities", vosi.capabilities),
    path("examples", vosi.examples),
    path("tables", vosi.tables),
    path("tables/<str:name>", vosi.table),
    path("sync", sync.query),
    path("async", uws.job_list),
    path("async/<str:name>", uws.job),
    path("async/<str:name>/results/result", uws.result),
    path("async/<str:name>/<str:part>", uws.job_part),
]

urlpatterns = [
    path("", home.page, name="home"),
    path("health/", home.health, name="health"),
    path("help/", help.page, name="help"),
    path("find/", find.page, name="find"),
    path("candidates/", candidates.page, name="candidates"),
    path("candidates/<str:run>/<str:name>/", include(one_candidate)),
    path(
        "triggers/<str:run>/<str:kind>/<str:index>/<str:met>/",
        include([path("", candidate.trigger, name="trigger"), *subject_figures]),
    ),
    path("missed/<str:run>/<str:met>/", include([path("", candidate.missed), *subject_figures])),
    path("review/", review.page, name="review"),
    path("review/card.json", review.card),
    path("review/thumbnail.svg", review.thumbnail),
    path("review/label.json", review.label_item),
    path("review/score.json", review.score),
    path("sign-in/", signing_in.page, name="sign_in"),
    path("sign-out/", signing_in.sign_out, name="sign_out"),
    path("export/<str:form>", candidates.download, name="export"),
    path("export/labels/<str:form>", candidates.download_labels, name="export_labels"),
    *figure_paths("selection", figures.selection),
    *figure_paths("crossmatch", figures.crossmatch),
    path("runs/", runs.index, name="runs"),
    path("runs/<str:run>/", include(one_run)),
    path("crossmatch/", crossmatch.page, name="crossmatch"),
    path("crossmatch/list/", own_list.page, name="own_list"),
    path("crossmatch/<str:table>/<str:form>", crossmatch.download, name="crossmatch_download"),
    path("followups/", followups.index, name="followups"),
    path("followups/<str:name>/", include(one_followup)),
    path("export/<str:table>/<str:form>", followups.download, name="export_followups"),
    path("releases/", releases.page, name="releases"),
    path("releases/<str:name>/<str:version>.zip", releases.archive, name="release"),
    path("sql/", sql.page, name="sql"),
    path("api/", api.page, name="api"),
    path("api/candidates/", api.candidates, name="api_candidates"),
    path("api/followups/", followups.api_list, name="api_followups"),
    path("api/followups/<str:name>/", followups.api_one, name="api_followup"),
    path("api/cone", api.cone, name="cone"),
    path("tap", vosi.page, name="tap"),
    path("tap/", include(tap_service)),
]

handler400 = errors.bad_request
handler404 = errors.not_found
handler500 = errors.server_error
