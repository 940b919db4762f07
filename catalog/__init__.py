"""The database and what is done with it. No Django."""
