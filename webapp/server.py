"""Serve the site with waitress."""

import contextlib
import ipaddress
import logging
import socket
import sys
from importlib import import_module

import waitress
from django.conf import settings

from shortlist.search.errors import ShortlistError

THREADS = 8


def serve(
    host: str = "127.0.0.1", port: int = 8000, threads: int = THREADS, reviewer: str | None = None
) -> None:
    """Print the site's address and answer requests until interrupted. Port 0 takes a free one.

    On one's own machine it also prints a link that signs in ``reviewer``, by default this user.
    """
    from shortlist.catalog.db import database
    from shortlist.catalog.review.log import checked_name, own_name
    from shortlist.webapp import accounts
    from shortlist.webapp.wsgi import application

    listener = listen(host, port)
    address, port = listener.getsockname()[:2]
    name = adapt_settings(host, address)
    if _is_private(address) and database.current().can_label:
        settings.LOCAL_REVIEWER = checked_name(reviewer or own_name())
    # A short queue is how a busy server should behave, and a missing page is not a fault.
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)
    logging.getLogger("django.request").setLevel(logging.ERROR)
    logging.getLogger("django.security.DisallowedHost").disabled = True  # its page says it all
    import_module(settings.ROOT_URLCONF)  # Bokeh takes seconds, which no reader should wait for

    print(f"Shortlist is at http://{name}:{port}/", flush=True)
    if settings.LOCAL_REVIEWER:
        link = f"http://{name}:{port}/sign-in/?token={accounts.local_token()}"
        with contextlib.suppress(BrokenPipeError):  # a script may want only the address
            print(f"To label candidates as {settings.LOCAL_REVIEWER}, open {link}", flush=True)
    console = "on" if settings.SQL_CONSOLE else "off (SHORTLIST_SQL_CONSOLE=on turns them on)"
    print(
        f"The SQL console and TAP are {console}. Ctrl-C stops the site.",
        file=sys.stderr,
        flush=True,
    )
    with listener, contextlib.suppress(KeyboardInterrupt):
        waitress.serve(
            application,
            sockets=[listener],
            threads=threads,
            ident="Shortlist",
            # Above the site's own limit, so that a list that is merely too long gets its page.
            max_request_body_size=4 * settings.DATA_UPLOAD_MAX_MEMORY_SIZE,
            clear_untrusted_proxy_headers=not settings.HTTPS,
            _quiet=True,
        )


def listen(host: str, port: int) -> socket.socket:
    """A bound socket, or an error that says why there is none."""
    if not 0 <= port <= 65535:
        raise ShortlistError(f"--port must lie between 0 and 65535, not {port}")
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        return socket.create_server((host, port), family=family, backlog=256)
    except (OSError, TypeError) as error:
        raise ShortlistError(
            f"cannot listen on {host} port {port}: {getattr(error, 'strerror', error)}.\n"
            "Choose another with --port or --host; --port 0 takes any free port."
        ) from error


def adapt_settings(host: str, address: str) -> str:
    """Settle what depends on the ``address`` that ``host`` resolved to; return a name for URLs."""
    bound = ipaddress.ip_address(address)
    if settings.SQL_CONSOLE is None:
        settings.SQL_CONSOLE = _is_private(address)
    if bound.is_unspecified:
        if not settings.PUBLIC_HOSTS:
            logging.getLogger(__name__).warning(
                "Set SHORTLIST_ALLOWED_HOSTS to the names by which other machines reach this one."
            )
        return "localhost"
    name = f"[{host}]" if ":" in host else host
    settings.ALLOWED_HOSTS = [*settings.ALLOWED_HOSTS, name]
    return name


def _is_private(address: str) -> bool:
    # Public names or TLS mean that a proxy brings the world to the loopback port.
    is_public = bool(settings.PUBLIC_HOSTS or settings.HTTPS)
    return ipaddress.ip_address(address).is_loopback and not is_public
