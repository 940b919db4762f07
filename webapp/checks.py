"""Django's system checks, with cures in terms of Shortlist's own variables."""

from django.conf import settings
from django.core.checks import WARNING, Tags, run_checks

# Django's other checks concern its ORM and its own `migrate`, which Shortlist replaces.
TOPICS = [Tags.security, Tags.urls, Tags.templates, Tags.compatibility, Tags.files]

_HTTPS = "Serve it behind a proxy that ends TLS, and set SHORTLIST_HTTPS=on."
CURES = {
    "security.W004": _HTTPS,
    "security.W008": _HTTPS,
    "security.W016": _HTTPS,
    "security.W009": "Unset SHORTLIST_SECRET_KEY, and a strong key is generated.",
}


def problems(deploy: bool) -> list[str]:
    """One message for each thing that is wrong; ``deploy`` judges by a public site's needs."""
    found = [
        f"{message.id}: {message.msg}\n  {CURES.get(message.id) or message.hint or ''}".rstrip()
        for message in run_checks(tags=TOPICS, include_deployment_checks=deploy)
        if message.level >= WARNING
    ]
    if deploy and (not settings.PUBLIC_HOSTS or "*" in settings.PUBLIC_HOSTS):
        found.append("Set SHORTLIST_ALLOWED_HOSTS to the site's public names, without *.")
    return found
