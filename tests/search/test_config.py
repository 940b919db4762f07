import pytest

from shortlist.search.config import Config
from shortlist.search.errors import ShortlistError

TEXT = "# réglages\n[detect]\nthreshold = 7\ndurations = [0.016, 1.086]\n"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
def test_a_file_overrides_the_defaults_however_it_was_saved(tmp_path, encoding, newline):
    path = tmp_path / "settings.toml"
    path.write_bytes(TEXT.replace("\n", newline).encode(encoding))
    config = Config.from_toml(path)
    assert (config.detect.threshold, config.detect.durations) == (7.0, (0.016, 1.086))
    assert config.vetoes == Config().vetoes
    assert Config.from_dict(config.to_dict()) == config


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (
            "[detect]\ntreshold = 7",
            "unknown setting detect.treshold; did you mean detect.threshold",
        ),
        ("threshold = 7", "did you mean detect.threshold"),
        ("[veto]\nparticle = 3", r"did you mean \[vetoes\]"),
        ("detect = 3", "detect must be a table"),
        ("[detect]\nthreshold = '7'", "detect.threshold must be a number"),
        ("[detect]\nthreshold = nan", "detect.threshold must be a number"),
        ("[detect]\nthreshold = 1", "at least 4.5"),
        ("[detect]\nexhaustive = 1", "true or false"),
        ("[detect]\ndurations = [0.0035]", "whole milliseconds"),
        ("[detect]\ndurations = [1, 0.5]", "must rise"),
        ("[vetoes]\nbgo_shape = [0, 0]", "not all zero"),
        ("[detect\n", "not valid TOML"),
    ],
)
def test_a_mistake_is_named_with_its_file(tmp_path, text, cause):
    path = tmp_path / "settings.toml"
    path.write_text(text)
    with pytest.raises(ShortlistError, match=f"settings.toml.*{cause}"):
        Config.from_toml(path)


def test_a_missing_file_is_named(tmp_path):
    with pytest.raises(ShortlistError, match="absent.toml: No such file"):
        Config.from_toml(tmp_path / "absent.toml")


@pytest.mark.parametrize(
    ("detect", "thresholds"),
    [
        ({}, [6, 5.6]),
        ({"threshold": 7}, [7, 7]),
        ({"threshold": 5}, [5, 5]),
        ({"threshold": 7, "lower_threshold": 6.5}, [7, 6.5]),
    ],
)
def test_one_named_threshold_holds_for_every_box(detect, thresholds):
    config = Config.from_dict({"detect": detect})
    assert config.detect.threshold_for([0.098, 0.133]).tolist() == thresholds
    assert Config.from_dict(config.to_dict()) == config


@pytest.mark.parametrize(
    "text",
    [
        "[detect]\nthreshold = " + "[" * 5000 + "]" * 5000,
        "[detect]\ndurations = " + "[" * 400 + "]" * 400,
        "[detect]\nthreshold = " + "{a = " * 5000 + "1" + "}" * 5000,
        "[detect]\nthreshold" + ".a" * 3000 + " = 1",
    ],
    ids=["lists", "lists that parse", "tables", "dotted keys"],
)
def test_a_deeply_nested_file_is_refused_by_its_name(tmp_path, text):
    (tmp_path / "deep.toml").write_text(text)
    with pytest.raises(ShortlistError, match=r"deep\.toml") as refusal:
        Config.from_toml(tmp_path / "deep.toml")
    assert len(str(refusal.value)) < 500
