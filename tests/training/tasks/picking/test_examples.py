import numpy as np
import pytest
import torch

from quakeserve.training.data.labelled import LabelledTrace
from quakeserve.training.family import get_family, stack_examples
from quakeserve.training.tasks.picking import augmentation, datasets
from quakeserve.training.tasks.picking.augmentation import synthetic_event
from quakeserve.training.tasks.picking.labels import LabelShape, WindowLabels, unknown_spans
from quakeserve.training.tasks.picking.sources import PaperAugmentation, PickingData, open_source

FAMILY = get_family("seismollm")
SHAPE = LabelShape((10, 10), 25)


def data(folder, **options):
    return PickingData(sources=[{"path": folder}], **options)


def test_a_label_is_a_gaussian_half_a_second_wide():
    target = SHAPE.arrays(np.zeros((3, 1000)), WindowLabels([{"p_sample": 100, "s_sample": 2000}]))[
        "phase_target"
    ]
    assert np.flatnonzero(target[0]).tolist() == list(range(75, 126))
    assert (target[0, 100], target[0, 110]) == (1, pytest.approx(np.exp(-0.5)))
    assert not target[1].any()


def test_unknown_labels_add_no_loss_and_no_gradient():
    config = FAMILY.configure("compact")
    labels = WindowLabels([{"p_sample": 1000.0, "magnitude": 2.0}], unknown_spans(1000, np.nan, 0, 6000))
    batch = {
        k: torch.as_tensor(v) for k, v in stack_examples([SHAPE.arrays(np.zeros((3, 6000)), labels)]).items()
    }
    shapes = {"picking": (1, 2, 6000), "back_azimuth": (1, 2, 375)}
    raw = {task: torch.rand(shapes.get(task, (1, 125)), requires_grad=True) for task in config.tasks}
    losses = get_family("seismollm").build(config).losses(raw, batch)
    sum(losses.values()).backward()
    assert {task for task, loss in losses.items() if loss > 0} == {"picking", "magnitude"}
    assert raw["picking"].grad[0, 1, :1000].all()
    assert not raw["picking"].grad[0, 1, 1000:].any()
    assert raw["magnitude"].grad[0].nonzero().flatten().tolist() == [20]
    assert not raw["distance"].grad.any()


def test_there_are_seven_augmentations_at_the_papers_rates():
    rates = PaperAugmentation().model_dump()
    assert {augment.__name__ for augment in datasets.AUGMENTATIONS} == rates.keys()
    assert list(rates.values()) == [0.4, 0.4, 0.4, 0.4, 0.4, 0.97, 0.05]


@pytest.mark.parametrize("augment", datasets.AUGMENTATIONS, ids=lambda augment: augment.__name__)
def test_an_augmentation_changes_the_trace_and_keeps_labels_on_arrivals(augment):
    waveform = np.random.default_rng(0).normal(0, 0.001, (3, 3000))
    waveform[:, 1000], waveform[:, 1500] = 1, -2
    for seed in range(20):
        trace = augment(LabelledTrace(waveform.copy(), 1000, 1500), np.random.default_rng(seed))
        assert not np.array_equal(trace.waveform, waveform)
        if trace.is_noise:
            assert np.isnan(trace.p_sample)
        else:
            assert trace.p_sample < trace.s_sample
            assert trace.waveform[:, trace.p_sample].sum() > 0.3
            assert trace.waveform.sum(0).argmin() == trace.s_sample


def test_turning_keeps_back_azimuth_and_polarity_true_to_the_first_motion():
    rng = np.random.default_rng(1)
    errors, agreements, first_motions = [], [], []
    for _ in range(30):
        event = synthetic_event(rng, 100.0)
        waveform, sign, mirror, angle_deg = augmentation.turned(event.waveform, rng)
        z, north, east = waveform[:, int(event.p_sample) : int(event.p_sample) + 3].sum(1)
        measured_deg = np.degrees(np.arctan2(-z * east, -z * north))
        errors.append(abs((measured_deg - mirror * event.back_azimuth_deg - angle_deg + 180) % 360 - 180))
        agreements.append((z * sign > 0) == (event.polarity_up == 1))
        first_motions.append(augmentation.first_motion(event, 100.0) - event.polarity_up)
    assert np.median(errors) < 25
    assert all(agreements)
    decided = np.isfinite(first_motions)
    assert decided.sum() >= 20
    assert not np.array(first_motions)[decided].any()


def test_scenes_are_repeatable_finite_and_labelled_at_onsets(made_set):
    scenes = FAMILY.datasets(FAMILY.configure("compact"), data(made_set, scenes={"faults": 0.5})).training
    examples = [scenes.example(seed % len(scenes), np.random.default_rng(seed)) for seed in range(80)]
    np.testing.assert_equal(scenes.example(3, np.random.default_rng(3)), examples[3])
    rises, counts = [], []
    for example in examples:
        assert np.isfinite(example["waveform"]).all()
        picks = example["event_p_sample"][np.isfinite(example["event_p_sample"])].astype(int)
        counts.append(len(picks))
        power = np.square(augmentation.highpassed(example["waveform"])).sum(0)
        rises += [power[p : p + 80].mean() > power[p - 90 : p - 10].mean() for p in picks if p > 90]
        if not example["waveform"].any(1).all():
            assert np.isnan(example["event_back_azimuth_deg"]).all()
    assert np.mean(rises) > 0.9
    assert min(counts) == 0
    assert max(counts) >= 3


def test_few_shot_and_validation_take_whole_events(made_set):
    options = data(made_set, event_fraction=0.5, validation_fraction=0.34)
    source = open_source(options.sources[0], options)
    training, held_out = (
        set(source.traces.labels.event_id[rows]) for rows in (source.training_rows, source.validation_rows)
    )
    assert (len(training), len(held_out), len(training & held_out)) == (4, 2, 0)
