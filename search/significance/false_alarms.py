"""False-alarm rates, by counting the background."""

from dataclasses import dataclass

import numpy as np

YEAR = 365.25 * 86400  # s


@dataclass(frozen=True)
class FalseAlarms:
    """The background's values of a ranking statistic, and the time that it took to get them."""

    ordered: np.ndarray  # (n,) rising
    livetime: float  # s

    def louder(self, statistic: np.ndarray) -> np.ndarray:
        """How many background events rank at least as high as each value."""
        return np.asarray(len(self.ordered) - np.searchsorted(self.ordered, statistic, side="left"))

    def per_year(self, statistic: np.ndarray) -> np.ndarray:
        """(louder + 1) / live time. Where nothing is louder, that is only an upper limit.

        A noise candidate is as likely to fall in any gap between background events as in any
        other. Counting it with them therefore makes the expected number of candidates at or below
        a rate equal to that rate times the search's live time, however small the background.
        """
        return np.asarray((self.louder(statistic) + 1) * YEAR / self.livetime)
