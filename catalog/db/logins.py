"""Connection parameters, as libpq names them, and the connections made from them."""

import os
import re
from urllib.parse import quote, urlencode

import psycopg
from psycopg.conninfo import conninfo_to_dict

from shortlist.search.errors import ShortlistError

Login = dict[str, str]

DATABASE_URL = "SHORTLIST_DATABASE_URL"
READONLY_URL = "SHORTLIST_READONLY_URL"
LABEL_URL = "SHORTLIST_LABEL_URL"

_DEFAULTS = {
    "connect_timeout": "5",
    "application_name": "shortlist",
    # Notice within two minutes that the network has gone, instead of waiting for hours.
    "keepalives_idle": "60",
    "keepalives_interval": "10",
    "keepalives_count": "6",
}
_SESSION = "SET timezone = 'UTC'; SET datestyle = 'ISO'; SET extra_float_digits = 1; SET jit = off"


class DatabaseUnavailable(ShortlistError):
    """The server cannot be reached, or refuses the login."""


def from_environment(variable: str) -> Login | None:
    """The login in a URL variable; None if that is unset or empty."""
    url = os.environ.get(variable, "").strip()
    if not url:
        return None
    url, is_postgres = re.subn(r"^postgres(ql)?(\+\w+)?://", "postgresql://", url)
    try:
        login = {key: str(value) for key, value in conninfo_to_dict(url).items()}
    except (psycopg.Error, UnicodeError):
        is_postgres = False
    # An unescaped @ or / in a password would put part of it in the host or port, and in messages.
    if (
        not is_postgres
        or re.search(r"^[^/@].*@", login.get("host", ""))
        or re.search(r"[^\d,]", login.get("port", ""))
    ):
        raise ShortlistError(
            f"{variable} is not a PostgreSQL URL. Write it as postgresql://USER:PASSWORD@HOST:PORT/"
            "DATABASE, with any @, /, % or space in the password percent-encoded."
        )
    return login


def to_url(login: Login, *, secret: bool = True) -> str:
    """A URL for libpq. Without ``secret`` it leaves the password out."""
    rest = {key: value for key, value in login.items() if secret or "password" not in key}
    user, password = quote(rest.pop("user", ""), safe=""), quote(rest.pop("password", ""), safe="")
    place = ""
    if re.fullmatch(r"[\w.-]+", rest.get("host", "")):
        place = rest.pop("host") + (f":{rest.pop('port')}" if "port" in rest else "")
    who = f"{user}:{password}@" if password else f"{user}@" if user else ""
    url = f"postgresql://{who}{place}/{quote(rest.pop('dbname', ''), safe='')}"
    return f"{url}?{urlencode(rest, safe='/', quote_via=quote)}" if rest else url


def connect(login: Login, cure: str) -> psycopg.Connection:
    """A session that speaks UTC and exact floats. ``cure`` ends the message if there is none."""
    parameters = _DEFAULTS | login | {"client_encoding": "utf8"}
    try:
        connection = psycopg.connect(psycopg.conninfo.make_conninfo(**parameters), autocommit=True)
        connection.execute(_SESSION)
    except psycopg.Error as error:
        cause = re.sub(r"^connection.* failed: (FATAL: +)?", "", str(error).splitlines()[0])
        where = to_url(login, secret=False)
        raise DatabaseUnavailable(
            f"Cannot connect to the database at {where}: {cause}.\n{cure}"
        ) from error
    connection.autocommit = False
    return connection
