import pytest

from search.config import Config
from search.data.livetime import stretches
from search.detect.scene import make_scene
from search.detect.triggers import prepare
from search.templates.bank import load_bank


@pytest.fixture(scope="session")
def setting_of():
    """The setting of a segment's longest stretch."""

    def build(segment):
        config = Config()
        stretch = max(stretches(segment, config.data), key=lambda each: each.live.total)
        scene = make_scene(segment, stretch, stretch.live)
        return prepare(scene, load_bank(config.bank), config.detect)

    return build
