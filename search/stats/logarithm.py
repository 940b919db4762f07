"""A logarithm that is fast on every processor."""

import numpy as np


def log_one_plus(values: np.ndarray) -> np.ndarray:
    """ln(1 + values), written over ``values``, which must not be negative.

    Without AVX-512, NumPy's ``log1p`` takes one number at a time and its float32 ``log`` takes
    eight. The price is an error of 1e-7 however small the result, which weights can bear.
    """
    if values.dtype != np.float32:
        return np.asarray(np.log1p(values, out=values))
    values += np.float32(1)
    return np.asarray(np.log(values, out=values))
