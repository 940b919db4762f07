"""Try again after a failure that may pass, waiting twice as long each time."""

import logging
import random
from collections.abc import Callable
from time import sleep
from typing import TypeVar

log = logging.getLogger(__name__)
Result = TypeVar("Result")

LONGEST_WAIT = 120.0  # s between two attempts, whatever a server asks for
QUIET_ATTEMPTS = 3  # that may fail before the user is told


class TryAgain(Exception):
    """A failure that a later attempt may not meet."""

    def __init__(self, cause: str, wait: float = 0.0, absent: bool = False) -> None:
        super().__init__(cause)
        self.wait = wait  # s that the server asked for
        self.absent = absent  # the server said that it has no such thing
        self.attempts = 1  # made so far


def with_retries(
    attempt: Callable[[], Result],
    *,
    retries: int,
    first_wait: float,
    absences: int | None = None,
    subject: str | None = None,
) -> Result:
    """The result of the first ``attempt`` that does not raise ``TryAgain``.

    The last ``TryAgain`` is raised after ``retries`` further attempts, or as soon as ``absences``
    of them have said that the thing is absent. ``first_wait`` is in seconds. If a ``subject``
    is named, a failure that lasts is logged under that name.
    """
    made = absent = 0
    while True:
        try:
            return attempt()
        except TryAgain as failure:
            made, absent = made + 1, absent + failure.absent
            if made > retries or absent == absences:
                failure.attempts = made
                raise
            # The jitter keeps a cluster's workers from coming back all at once.
            back_off = first_wait * 2 ** (made - 1) * random.uniform(0.75, 1.25)
            wait = min(max(back_off, failure.wait), LONGEST_WAIT)
            if subject and made == QUIET_ATTEMPTS:
                log.info("%s: %s; trying again.", subject, failure)
            log.debug("%s; trying again in %.1f s", failure, wait)
        sleep(wait)
