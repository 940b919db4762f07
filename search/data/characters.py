"""Characters that word processors and spreadsheets put in place of ASCII."""

import unicodedata

DASHES = str.maketrans(dict.fromkeys("\u2212\u2010\u2011\u2012\u2013\u2014", "-"))


def fold(text: str) -> str:
    """Full-width characters, no-break spaces and typographic minus signs as ASCII."""
    return text if text.isascii() else unicodedata.normalize("NFKC", text).translate(DASHES)
