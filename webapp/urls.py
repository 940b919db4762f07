"""The site's routes. docs/site.md and docs/api.md describe them."""

from django.urls import include, path

from shortlist.webapp.views import (
    api,
    candidate,
    candidates,
    crossmatch,
    errors,
    figures,
    find,
    followups,
    home,
    releases,
    runs,
    sql,
)

one_candidate = [
    path("", candidate.page, name="candidate"),
    path("skymap.fits", candidate.skymap, name="skymap"),
    path("spectra.zip", candidate.spectra, name="spectra"),
    path("candidate.json", candidate.as_json, name="candidate_json"),
    path("lightcurve.csv", candidate.light_curve, name="light_curve"),
    path("figures/light.json", figures.light_curves, name="light_figures"),
    path("figures/sky.json", figures.sky_maps, name="sky_figures"),
    path("figures/spectrum.json", figures.count_spectrum, name="spectrum_figures"),
    path("figures/background.json", figures.background, name="background_figures"),
]

one_followup = [
    path("", followups.page, name="followup"),
    path("limits.fits", followups.limits, name="followup_limits"),
    path("candidates/<int:place>/skymap.fits", followups.skymap, name="followup_skymap"),
    path("figures/sky.json", followups.sky_figure, name="followup_sky"),
    path("figures/window.json", followups.window_figures, name="followup_window"),
    path("figures/light.json", followups.light_figures, name="followup_light"),
    path("figures/limits.json", followups.limits_figure, name="followup_limits_figure"),
]

urlpatterns = [
    path("", home.page, name="home"),
    path("health/", home.health, name="health"),
    path("find/", find.page, name="find"),
    path("candidates/", candidates.page, name="candidates"),
    path("candidates/<str:run>/<str:name>/", include(one_candidate)),
    path("triggers/<str:run>/<str:kind>/<str:index>/<str:met>/", candidate.trigger, name="trigger"),
    path("export/<str:form>", candidates.download, name="export"),
    path("figures/selection.json", figures.selection, name="selection_figures"),
    path("figures/crossmatch.json", figures.crossmatch, name="crossmatch_figures"),
    path("runs/", runs.index, name="runs"),
    path("runs/<str:run>/", runs.page, name="run"),
    path("runs/<str:run>/figures/ranking.json", figures.ranking, name="ranking_figures"),
    path("runs/<str:run>/figures/galactic.json", figures.galactic, name="galactic_figures"),
    path("runs/<str:run>/figures/vetoes.json", figures.vetoes, name="veto_figures"),
    path("runs/<str:run>/figures/efficiency.json", figures.efficiency, name="efficiency_figures"),
    path("crossmatch/", crossmatch.page, name="crossmatch"),
    path("crossmatch/list/", crossmatch.own_list, name="own_list"),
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
]

handler400 = errors.bad_request
handler404 = errors.not_found
handler500 = errors.server_error
