"""Where Shortlist keeps its database, banks and downloads."""

import os
from pathlib import Path

from platformdirs import user_data_path


def home() -> Path:
    """``SHORTLIST_HOME``, or the user's data folder. The folder may not exist yet."""
    chosen = os.environ.get("SHORTLIST_HOME")
    return Path(chosen).expanduser().absolute() if chosen else user_data_path("shortlist")
