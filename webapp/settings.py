"""Django's settings, read from the environment. docs/site.md lists the variables."""

import os
import secrets
from importlib.util import find_spec
from pathlib import Path


def _switch(name: str) -> bool | None:
    """An on/off variable: None when unset, and off unless it plainly says on."""
    value = os.environ.get(name, "").strip().lower()
    return value in ("1", "on", "true", "yes") if value else None


def _bokeh_scripts() -> Path:
    """Bokeh's own scripts, found without importing it, which every command would pay for."""
    spec = find_spec("bokeh")
    assert spec is not None and spec.origin is not None
    return Path(spec.origin).parent / "server" / "static" / "js"


DEBUG = False
# A sign-in has a key of its own (see `accounts`), so for Django's a new one will do.
CHOSEN_SECRET_KEY = os.environ.get("SHORTLIST_SECRET_KEY", "")
SECRET_KEY = CHOSEN_SECRET_KEY or secrets.token_urlsafe(50)

# Whom the link that `shortlist serve` prints signs in. It is set only on one's own machine.
LOCAL_REVIEWER: str | None = None
# It counts failed sign-ins, and must not forget them because there are many.
CACHES = {
    "default": {
        "BACKEND": "django.core.cache.backends.locmem.LocMemCache",
        "OPTIONS": {"MAX_ENTRIES": 200_000},
    }
}

PUBLIC_HOSTS = os.environ.get("SHORTLIST_ALLOWED_HOSTS", "").replace(",", " ").split()
ALLOWED_HOSTS = ["localhost", "127.0.0.1", "[::1]", *PUBLIC_HOSTS]

# None leaves the choice to `shortlist serve`, which knows where the site listens.
SQL_CONSOLE = _switch("SHORTLIST_SQL_CONSOLE")
# Where TAP may fetch an uploaded table: each a host's name, with its port if it has one.
TAP_UPLOAD_HOSTS = (
    os.environ.get("SHORTLIST_TAP_UPLOAD_HOSTS", "").lower().replace(",", " ").split()
)

# Behind a proxy that ends TLS and sets X-Forwarded-Proto.
HTTPS = bool(_switch("SHORTLIST_HTTPS"))
SECURE_SSL_REDIRECT = CSRF_COOKIE_SECURE = HTTPS
SECURE_REDIRECT_EXEMPT = ["^health/$"]  # a health check does not come through the proxy
SECURE_HSTS_INCLUDE_SUBDOMAINS = SECURE_HSTS_PRELOAD = HTTPS
SECURE_HSTS_SECONDS = 365 * 86400 if HTTPS else 0
SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https") if HTTPS else None

CSRF_COOKIE_HTTPONLY = True
CSRF_FAILURE_VIEW = "shortlist.webapp.views.errors.csrf_failure"

LARGEST_UPLOAD = 5_000_000  # bytes, of a pasted or uploaded list
# Percent-encoding can triple a pasted list.
DATA_UPLOAD_MAX_MEMORY_SIZE = FILE_UPLOAD_MAX_MEMORY_SIZE = 3 * LARGEST_UPLOAD
DATA_UPLOAD_MAX_NUMBER_FILES = 1
FILE_UPLOAD_HANDLERS = ["django.core.files.uploadhandler.MemoryFileUploadHandler"]

INSTALLED_APPS = ["shortlist.webapp"]
ROOT_URLCONF = "shortlist.webapp.urls"
WSGI_APPLICATION = "shortlist.webapp.wsgi.application"

MIDDLEWARE = [
    "django.middleware.security.SecurityMiddleware",
    "shortlist.webapp.middleware.StaticFiles",
    "django.middleware.common.CommonMiddleware",
    "shortlist.webapp.middleware.Guards",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
]

TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "DIRS": [Path(__file__).parent / "templates"],
        "OPTIONS": {
            "builtins": ["shortlist.webapp.presentation.tags"],
            "context_processors": [
                "django.template.context_processors.request",
                "shortlist.webapp.accounts.page_context",
            ],
        },
    }
]

STATIC_URL = "/static/"
STATIC_FOLDERS = {"static/": Path(__file__).parent / "static", "static/bokeh/": _bokeh_scripts()}

USE_I18N = False
USE_TZ = True
TIME_ZONE = "UTC"

# Commands set up logging for themselves; Django's default would hide errors when DEBUG is off.
LOGGING_CONFIG = None
