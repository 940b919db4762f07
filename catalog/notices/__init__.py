"""Telling a user's command or web hook of each new burst and finished follow-up, once."""
