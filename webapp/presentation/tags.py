"""Template tags and filters, available in every template."""

from functools import cache

from django import template
from django.conf import settings
from django.template.context import RequestContext
from django.urls import reverse
from django.utils.html import format_html

from shortlist.webapp.presentation import formatting

register = template.Library()
register.filter("span", formatting.span)
register.filter("utc_time", formatting.utc)
register.filter("significant", formatting.significant)
register.filter("unit", formatting.unit)
register.filter("detectors", formatting.detectors)


@register.filter
def thousands(number: int) -> str:
    return f"{number:,}"


@register.simple_tag
@cache
def asset(name: str) -> str:
    """A static file's address, which changes with the file so that browsers may keep it."""
    folder, _, file = f"static/{name}".rpartition("/")
    status = (settings.STATIC_FOLDERS[f"{folder}/"] / file).stat()
    return f"{settings.STATIC_URL}{name}?v={status.st_size:x}{int(status.st_mtime):x}"


@register.simple_tag(takes_context=True)
def nav_link(context: RequestContext, route: str, label: str) -> str:
    path = reverse(route)
    if context.request.path.startswith(path):
        return format_html('<a href="{}" aria-current="page">{}</a>', path, label)
    return format_html('<a href="{}">{}</a>', path, label)


@register.simple_tag
def term(anchor: str, words: str) -> str:
    """Words that link to their explanation."""
    return format_html('<a class="term" href="/help/#{}">{}</a>', anchor, words)
