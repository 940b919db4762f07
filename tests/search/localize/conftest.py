import pytest

from shortlist.search.threads import one_thread


@pytest.fixture(autouse=True)
def _as_in_a_search():
    """Idle BLAS threads spin, which slows these tests and those that run beside them."""
    with one_thread():
        yield
