import pytest

from quakeserve.client.model_source import describe_task
from quakeserve.common.errors import InputError, QuakeserveWarning
from quakeserve.export.pipeline import PICKING, ExportOptions, choose_name, export, gets_table_of_picks
from quakeserve.model_repository import BUNDLED_REPOSITORY
from quakeserve.runtime.repository import list_versions
from support.toy_model import publish_stamp_model, publish_toy_model


def classifier(*classes):
    return describe_task(["waveform"], ["embedding", "class_probability"], {"classes": classes})


def test_a_model_of_another_task_is_displaced_only_by_name(tmp_path):
    publish_stamp_model(tmp_path, 1, name="seismollm")
    with pytest.raises(InputError, match=r"return y from x\. The new one would pick phases.*another `name`"):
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


def test_a_table_of_picks_displaces_nothing_and_its_absence_is_pointed_out(tmp_path):
    publish_toy_model(tmp_path, "mine-picks")
    assert gets_table_of_picks(BUNDLED_REPOSITORY, "seismollm", PICKING, True)
    for repository, name, is_wanted, message in [
        (tmp_path, "mine", True, "another task"),
        (tmp_path, "x" * 60, True, "too long"),
        (BUNDLED_REPOSITORY, "seismollm", False, "not served while"),
    ]:
        with pytest.warns(QuakeserveWarning, match=message):
            assert not gets_table_of_picks(repository, name, PICKING, is_wanted)
