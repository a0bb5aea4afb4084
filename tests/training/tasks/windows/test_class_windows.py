import numpy as np
import pytest

from quakeserve.client.windows.inputs import WindowSettings
from quakeserve.training.data.labelled import LabelledTrace
from quakeserve.training.tasks.windows.examples import ClassWindows, deciding_threshold
from quakeserve.training.tasks.windows.traces import EventData, EventTraces, composed_window, estimated_onset
from support.made_events import made_network, made_picks


def burst(samples, onset, seed=0):
    time = np.arange(samples) - onset
    gain = 1 + 100 * (time >= 0) * np.exp(-np.abs(time) / 200)
    waveform = np.random.default_rng(seed).standard_normal((3, samples)) * gain
    return LabelledTrace(waveform.astype(np.float32), onset)


@pytest.mark.parametrize("onset", [1010, 1500, 3333])
def test_an_onset_is_found_after_the_origin(onset):
    assert estimated_onset(burst(6000, onset).waveform, 1000) == pytest.approx(onset, abs=25)


@pytest.mark.parametrize(("samples", "onset"), [(700, 500), (3000, 1200), (9000, 200)])
def test_a_composed_window_has_its_onset_where_asked_and_no_flat_end(samples, onset):
    for seed in range(5):
        rng = np.random.default_rng(seed)
        window = composed_window(burst(samples, onset), 1700, 6000, [], burst(3000, 1000, 1), rng)
        assert estimated_onset(window, 0) == pytest.approx(1700, abs=25)
        assert np.diff(window).reshape(3, 7, -1).std(2).min() > 0.5


def test_composing_leaves_a_missing_component_at_zero_and_survives_a_dead_trace():
    event = burst(3000, 1000)
    event.waveform[1:] = 0
    dead = LabelledTrace(np.zeros((3, 3000), np.float32), 1000)
    rng = np.random.default_rng(0)
    window = composed_window(event, 1000, 6000, [burst(3000, 1000), dead], burst(3000, 1000), rng)
    assert window[0].any() and not window[1:].any()
    assert np.isfinite(composed_window(dead, 1000, 6000, [event], dead, rng)).all()


def test_balanced_classes_are_drawn_equally_often():
    data = EventData(sources=[{"path": made_network()}], balanced=True, composed=0.2, site=0.2, low_rate=0.2)
    traces = EventTraces(data, ("high", "low"))
    rows = traces.table[(traces.table.label == 0) | (traces.table.index % 10 == 0)]
    windows = ClassWindows(traces, rows, WindowSettings(window_samples=1200, lead_s=2), data, augment=True)
    examples = [windows.example(0, np.random.default_rng(seed)) for seed in range(200)]
    assert rows.label.mean() < 0.2
    assert np.mean([one["label"] for one in examples]) == pytest.approx(0.5, abs=0.1)
    assert all(one["weight"] == 1 and one["waveform"].dtype == np.float32 for one in examples)


def test_a_source_can_be_kept_whole_for_validation():
    data = EventData(sources=[{"path": made_network()}, {"path": made_picks(), "validation_only": True}])
    parts = EventTraces(data).table.groupby("source").part.agg(set)
    assert "training" in parts[0]
    assert parts[1] == {"validation", "test"}  # the sets share some ids, and a test event stays one


def test_the_threshold_is_the_lowest_that_reaches_the_accuracy():
    sure = np.linspace(0.99, 0.51, 20)
    labels = np.arange(20) % 2
    answers = np.where(np.arange(20) < 17, labels, 1 - labels)  # the three least sure are wrong
    probability = np.where(answers[:, None] == np.arange(2), sure[:, None], 1 - sure[:, None])
    assert deciding_threshold(probability, labels, 1.0) == sure[16]
    assert deciding_threshold(probability, labels, 0.9) == sure[17]
    assert deciding_threshold(probability, labels, 0.8) == 0
    assert deciding_threshold(probability, 1 - labels, 0.9) == sure[14]  # a quarter at most is undecided
