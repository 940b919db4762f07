"""Errors that a user can cure."""


class ShortlistError(Exception):
    """A mistake in the input or the environment.

    The message names the cause and the cure. Commands print it without a traceback.
    """
