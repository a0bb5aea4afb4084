"""Measuring the signals that a classifier or a locator is trained on, outside which it gives no answer."""

from typing import Any

import numpy as np
import pandas as pd

from quakeserve.client.windows.inputs import P_KM_S, WITH_ARRIVAL, WindowSettings, event_shape
from quakeserve.common.coverage import UNBOUNDED, Ranges
from quakeserve.training.family import fixed_examples
from quakeserve.training.tasks.windows.examples import ClassWindows, StationWindows
from quakeserve.training.tasks.windows.traces import EventData, EventTraces
from quakeserve.waveforms.signal_shape import MIN_ARRIVAL_RATIO

MAX_EXAMPLES = 500  # of each class
# The share of examples at each end that a range leaves out, so that a few odd records do not set it.
WIDE_TAIL, TAIL = 0.025, 0.005
EVENT_MARGIN = 1.25  # a factor on the limits of a model of several stations
DURATION_MARGIN = 1.5  # wider, since a duration jumps with the band in which it is measured
ONSET_MARGIN_S = 1.0
LEAST_MISFIT_S = 0.75  # onsets and peaks are timed no better
_SOURCE = ["source_east_km", "source_north_km"]


def _limits(values: pd.Series, tail: float) -> tuple[float, float]:
    """The fewer the examples, the more of the true range they miss, so the wider the margin."""
    low, high = np.quantile(np.log(values.clip(lower=0.01)), [tail, 1 - tail])
    margin = 3 * max(high - low, 1) / len(values)
    return round(float(np.exp(low - margin)), 2), round(float(np.exp(high + margin)), 2)


def _class_ranges(shapes: dict[str, pd.DataFrame]) -> dict[str, Ranges]:
    """A class whose windows mostly hold no arrival is a kind of noise, and has no limits."""
    clear = {name: own[own.arrival_ratio >= MIN_ARRIVAL_RATIO] for name, own in shapes.items()}
    events = {name: own for name, own in clear.items() if 2 * len(own) > len(shapes[name])}

    def shared(own: pd.DataFrame, quantity: str) -> tuple[float, float]:
        # Where a quantity does not set two classes apart, a value that only one of them reached is a gap in
        # the examples and no evidence. A classifier that saw only small blasts cannot rule out a large one.
        low, high = own[quantity].quantile([0.25, 0.75])
        alike = [one[quantity] for one in events.values() if low <= one[quantity].median() <= high]
        lows, highs = zip(*(_limits(values, WIDE_TAIL) for values in alike), strict=True)
        return max(lows), min(highs)

    ranges: dict[str, Ranges] = {name: {} for name in shapes}
    for name, own in events.items():
        onsets_s = pd.concat([one.onset_s for one in events.values()])
        ranges[name] = WITH_ARRIVAL | {
            "onset_s": (0, round(_limits(onsets_s, TAIL)[1] + ONSET_MARGIN_S, 2)),
            "frequency_hz": (shared(own, "frequency_hz")[0], UNBOUNDED),
            "abruptness": (0, shared(own, "abruptness")[1]),
        }
    return ranges


def _event_ranges(windows: StationWindows) -> Ranges:
    settings, shapes = windows.settings, []
    for one in fixed_examples(windows, MAX_EXAMPLES):
        present = one["station_waveforms"].any((1, 2))
        hypocentre_km = None if settings.classes else np.nan_to_num(one["true_hypocentre_km"])
        stations = one["station_waveforms"][present], one["station_position_km"][present]
        if (shape := event_shape(*stations, hypocentre_km, settings))["arrival_ratio"] >= MIN_ARRIVAL_RATIO:
            shapes.append(shape)
    if not shapes:
        return WITH_ARRIVAL
    table = pd.DataFrame(shapes)
    first_s, last_s = _limits(table.onset_s, TAIL)
    # These two follow the event's size. No tail is cut from them, since the rare large events matter most.
    longest_s, lowest_hz = _limits(table.duration_s, 0)[1], _limits(table.frequency_hz, 0)[0]
    ranges = WITH_ARRIVAL | {
        "onset_s": (round(first_s - ONSET_MARGIN_S, 2), round(last_s + ONSET_MARGIN_S, 2)),
        "duration_s": (0, round(longest_s * DURATION_MARGIN, 2)),
        "frequency_hz": (round(lowest_hz / EVENT_MARGIN, 2), UNBOUNDED),
    }
    if settings.classes:
        return ranges
    # The true hypocentres fit better than a model's. It may miss by half the spread of the sources.
    spread_km = np.sqrt(np.mean([np.hypot(*one.iloc[0][_SOURCE]) ** 2 for one in windows.events]))
    least_s = max(LEAST_MISFIT_S, round(float(spread_km) / 2 / P_KM_S, 2))
    for name in ("onset_misfit_s", "peak_misfit_s"):
        ranges[name] = (0, max(round(_limits(table[name], WIDE_TAIL)[1] * EVENT_MARGIN, 2), least_s))
    return ranges


def _constant_errors(training: StationWindows, validation: StationWindows) -> dict[str, float]:
    """Of the training events' median. It is 0 for an output that has no labels, which no model beats."""
    errors = {}
    for name in ("depth_km", "magnitude"):
        known, true = (
            pd.Series([event[name].iloc[0] for event in part.events], dtype=float).dropna()
            for part in (training, validation)
        )
        if known.empty or len(true):
            errors[name] = round(float((true - known.median()).abs().mean()), 4) if len(known) else 0.0
    return errors


def measured_limits(settings: WindowSettings, data: EventData) -> dict[str, Any]:
    """The `ranges` of `settings`, and for several stations their `constant_errors` and `depths_km` too."""
    traces = EventTraces(data, settings.classes)
    if settings.region is not None:
        training, validation = (StationWindows(traces, p, settings, data) for p in ("training", "validation"))
        errors = {} if settings.classes else _constant_errors(training, validation)
        limits: dict[str, Any] = {"ranges": {"": _event_ranges(training)}, "constant_errors": errors}
        if len(depths_km := traces.part("training").depth_km.dropna()):
            limits["depths_km"] = tuple(depths_km.quantile([WIDE_TAIL, 1 - WIDE_TAIL]).round(1).tolist())
        return limits
    shapes = {}
    for label, rows in traces.part("training").groupby("label"):
        examples = fixed_examples(ClassWindows(traces, rows, settings, data, augment=False), MAX_EXAMPLES)
        shapes[settings.classes[label]] = pd.DataFrame(
            [settings.shape_of(one["waveform"]) for one in examples]
        )
    return {"ranges": _class_ranges(shapes)}
