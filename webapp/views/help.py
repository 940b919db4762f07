"""What the site's words mean, and how to cite its results."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from shortlist.catalog.version import code_version
from shortlist.webapp.presentation.terms import glossary


@require_safe
def page(request: HttpRequest) -> HttpResponse:
    return render(request, "help.html", {"glossary": glossary(), "version": code_version()})
