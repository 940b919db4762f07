import math

import numpy as np
import pytest

from shortlist.search.stats.logarithm import log_one_plus


@pytest.mark.parametrize(("dtype", "floor"), [(np.float32, 1e-7), (np.float64, 0)])
def test_it_has_the_stated_error_and_keeps_the_type(dtype, floor):
    values = np.append(0, np.geomspace(1e-12, 1e30, 500)).astype(dtype)
    expected = [math.log1p(value) for value in values]
    result = log_one_plus(values)
    assert result.dtype == dtype
    np.testing.assert_allclose(result, expected, rtol=4 * np.finfo(dtype).eps, atol=floor)
