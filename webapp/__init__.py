"""The management commands and the site."""
