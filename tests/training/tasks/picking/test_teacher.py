import numpy as np
import pytest

from quakeserve.client.picking.stacking import PickerSettings, View
from quakeserve.common.errors import InputError
from quakeserve.training.family import stack_examples
from quakeserve.training.tasks.picking.augmentation import example_windows
from quakeserve.training.tasks.picking.datasets import Teacher
from quakeserve.training.tasks.picking.labels import LabelShape, WindowLabels
from quakeserve.training.tasks.picking.sources import TeacherOptions


def test_a_view_turns_azimuths_and_its_curves_come_back_to_their_times():
    waveforms = np.zeros((2, 3, 100), np.float32)
    waveforms[:, :2, 40] = 1
    waveforms[0, 2, 10] = 1  # the second window has a dead east component
    view = View(90, -1, 7)
    seen = view.of(waveforms)
    np.testing.assert_allclose(seen[:, :, 47], [[-1, 0, -1], [-1, -1, 0]], atol=1e-6)
    assert view.back("phase_probability", -seen, 100)[:, 0].argmax(1).tolist() == [40, 40]


def test_the_teacher_fills_unknown_labels_softens_known_ones_and_leaves_noise_alone():
    waveform = example_windows(6000, 100.0)[0]
    labels = [WindowLabels(unknown=[(0, 0, 6000)]), WindowLabels([{"p_sample": 5500}]), WindowLabels()]
    batch = stack_examples([LabelShape((10, 10), 25).arrays(waveform, one) for one in labels])
    taught = Teacher(TeacherOptions(share=0.25), PickerSettings())(batch, 0.0, np.random.default_rng(0))
    unknown, known, noise = taught["phase_target"][:, 0]
    p_sample = unknown.argmax()
    assert unknown[p_sample] > 0.5 and taught["phase_weight"][0, 0, p_sample] == 0.25
    assert (known[p_sample], known[5500]) == pytest.approx((unknown[p_sample] / 4, 0.75), abs=0.01)
    assert not noise.any()


def test_a_teacher_with_another_window_is_refused():
    batch = stack_examples(
        [LabelShape((10, 10), 25).arrays(np.ones((3, 4800)), WindowLabels([{"p_sample": 9}]))]
    )
    with pytest.raises(InputError, match="window_samples"):
        Teacher(TeacherOptions(), PickerSettings(window_samples=4800))(batch, 0.0, np.random.default_rng(0))
