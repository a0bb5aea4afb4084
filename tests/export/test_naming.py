import pytest

from quakeserve.common.errors import InputError, QuakeserveWarning
from quakeserve.export.pipeline import PICKING, ExportOptions, Task, choose_name, choose_picks_name, export
from quakeserve.model_repository import BUNDLED_REPOSITORY
from quakeserve.runtime.repository import list_versions
from support.toy_model import publish_stamp_model, publish_toy_model


def classifier(*classes):
    return Task.of(["waveform"], ["embedding", "class_probability"], {"classes": classes})


def test_a_model_of_another_task_is_displaced_only_by_name(tmp_path):
    publish_stamp_model(tmp_path, 1, name="seismollm")
    with pytest.raises(InputError, match=r"returns y from x\. The new one picks phases.*another `name`"):
        export("seismollm", tmp_path, ExportOptions(precision="fp32"))
    assert list_versions(tmp_path, "seismollm") == [1]
    with pytest.warns(QuakeserveWarning, match="displaces"):
        assert choose_name(tmp_path, "seismollm", "seismollm", PICKING) == "seismollm"


def test_other_classes_are_another_task():
    name = "seisclip-event-type"
    same = classifier("explosion", "earthquake", "surface event")
    assert choose_name(BUNDLED_REPOSITORY, None, name, same) == name
    with pytest.raises(InputError, match="for the classes normal, reverse"):
        choose_name(BUNDLED_REPOSITORY, None, name, classifier("normal", "reverse"))


def test_a_table_of_picks_displaces_nothing_and_a_stale_one_is_pointed_out(tmp_path):
    publish_toy_model(tmp_path, "mine-picks")
    assert choose_picks_name(BUNDLED_REPOSITORY, "seismollm", PICKING, True) == "seismollm-picks"
    for repository, name, is_wanted, message in [
        (tmp_path, "mine", True, "another task"),
        (tmp_path, "x" * 60, True, "too long"),
        (BUNDLED_REPOSITORY, "seismollm", False, "earlier export"),
    ]:
        with pytest.warns(QuakeserveWarning, match=message):
            assert choose_picks_name(repository, name, PICKING, is_wanted) is None
