"""Windows of one station with a class each, and their loss and scores."""

import functools
from collections.abc import Mapping

import numpy as np
import pandas as pd
import torch.nn.functional as F
from torch import Tensor

from quakeserve.client.windows.settings import WindowSettings
from quakeserve.common.errors import InputError
from quakeserve.training.data.cutting import cut
from quakeserve.training.data.labelled import LabelledTrace
from quakeserve.training.family import Arrays, Datasets, Score
from quakeserve.training.metrics import macro_auc
from quakeserve.training.tasks.picking.events import STRETCH_CHANCES, STRETCHES, stretched
from quakeserve.training.tasks.windows.augmentation import varied
from quakeserve.training.tasks.windows.composing import MAX_TRAVEL_S, composed_window, estimated_onset
from quakeserve.training.tasks.windows.options import EventData
from quakeserve.training.tasks.windows.traces import RATE_HZ, EventTraces

NEIGHBOUR_CHANCES = (0.55, 0.3, 0.15)  # of no further event in a composed window, of one and of two
MAX_UNDECIDED = 0.25


def class_weights(labels: np.ndarray) -> np.ndarray:
    """A weight for each example, with a mean of 1, that makes every class count alike."""
    _, place, counts = np.unique(labels, return_inverse=True, return_counts=True)
    return (len(labels) / (len(counts) * counts[place])).astype(np.float32)


def require_every_class(labels: np.ndarray, classes: tuple[str, ...]) -> None:
    if absent := [name for place, name in enumerate(classes) if place not in labels]:
        raise InputError(f"No training event is of the class {', '.join(absent)}; add some, or remove it.")


class ClassWindows:
    """A window is placed by the P pick, else by the origin time, else at the start of the trace."""

    def __init__(
        self,
        traces: EventTraces,
        rows: pd.DataFrame,
        settings: WindowSettings,
        data: EventData,
        augment: bool,
    ) -> None:
        self.traces = traces
        self.rows = rows
        self.settings = settings
        self.data = data
        self.augment = augment
        self.labels = rows.label.to_numpy()
        self._is_drawn = augment and data.balanced
        self._weights = np.ones(len(rows), np.float32) if self._is_drawn else class_weights(self.labels)
        self._anchor_s = rows.p_s.fillna(rows.origin_s).fillna(settings.lead_s).to_numpy()
        self._is_picked = rows.p_s.notna().to_numpy()
        self._onset = functools.cache(self._find_onset)
        # An event that many stations recorded is still one event.
        chances = (rows.weight / np.sqrt(rows.groupby("event_id").weight.transform("size"))).to_numpy()
        members = (np.flatnonzero(self.labels == label) for label in np.unique(self.labels))
        self._draws = {self.labels[own[0]]: (own, np.cumsum(chances[own])) for own in members}

    def __len__(self) -> int:
        return len(self.rows)

    def _draw(self, rng: np.random.Generator, label: int | None = None) -> int:
        """An index of the class `label`, or of any class with equal chances."""
        members, totals = self._draws[rng.choice(list(self._draws)) if label is None else label]
        return int(members[totals.searchsorted(rng.uniform(0, totals[-1]))])

    def _find_onset(self, index: int) -> float:
        anchor = float(self._anchor_s[index] * RATE_HZ)
        if self._is_picked[index]:
            return anchor
        return estimated_onset(self.traces.waveform(self.rows.index[index]), anchor)

    def _trace(self, index: int, anchor: float) -> LabelledTrace:
        waveform = self.traces.waveform(self.rows.index[index])
        if self.settings.vertical_only:  # so that levels are measured on what the model reads
            waveform = waveform * np.array([[1], [0], [0]], np.float32)
        return LabelledTrace(waveform, anchor)

    def _stretched(self, trace: LabelledTrace, rng: np.random.Generator) -> LabelledTrace:
        if rng.random() >= self.data.stretch:
            return trace
        return stretched(trace, STRETCHES[rng.choice(len(STRETCHES), p=STRETCH_CHANCES)])

    def _composed(self, index: int, rng: np.random.Generator) -> np.ndarray:
        count = rng.choice(len(NEIGHBOUR_CHANCES), p=NEIGHBOUR_CHANCES)
        drawn = [index, self._draw(rng), *(self._draw(rng, self.labels[index]) for _ in range(count))]
        event, background, *neighbours = (self._trace(one, self._onset(one)) for one in drawn)
        onset_s = self.settings.lead_s + rng.uniform(-self.data.jitter_s, self.data.jitter_s + MAX_TRAVEL_S)
        samples = self.settings.window_samples
        onset = min(round(onset_s * RATE_HZ), samples // 2)
        window = composed_window(self._stretched(event, rng), onset, samples, neighbours, background, rng)
        return varied(LabelledTrace(window), self.data, rng).waveform.astype(np.float32)

    def _as_recorded(self, index: int, rng: np.random.Generator) -> np.ndarray:
        trace = LabelledTrace(self.traces.waveform(self.rows.index[index]), self._anchor_s[index] * RATE_HZ)
        if self.augment:
            trace = varied(self._stretched(trace, rng), self.data, rng)
        early_s = self.settings.lead_s + rng.uniform(-1, 1) * self.data.jitter_s
        start = round(trace.p_sample - early_s * RATE_HZ)
        return cut(trace.waveform, start, self.settings.window_samples, int(trace.p_sample - RATE_HZ))

    def example(self, index: int, rng: np.random.Generator) -> Arrays:
        if self._is_drawn:
            index = self._draw(rng)
        is_composed = self.augment and self.data.composed > 0 and rng.random() < self.data.composed
        window = self._composed(index, rng) if is_composed else self._as_recorded(index, rng)
        return {"waveform": window, "label": self.labels[index], "weight": self._weights[index]}


def class_datasets(settings: WindowSettings, data: EventData) -> Datasets:
    traces = EventTraces(data, settings.classes)
    training = traces.part("training")
    validation = traces.part("validation")
    require_every_class(training.label.to_numpy(), settings.classes)
    return Datasets(
        ClassWindows(traces, training, settings, data, augment=True),
        ClassWindows(traces, validation, settings, data, augment=False),
        ClassWindows(traces, training, settings, data, augment=False),
    )


def class_loss(logits: Tensor, batch: Mapping[str, Tensor]) -> Tensor:
    each = F.cross_entropy(logits.float(), batch["label"], reduction="none", label_smoothing=0.05)
    return (each * batch["weight"]).mean()


def class_scores(outputs: Arrays, batch: Arrays) -> dict[str, Score]:
    value = macro_auc(outputs["class_probability"], batch["label"])
    return {"macro_auc": Score(value, "rate")} if np.isfinite(value) else {}


def deciding_threshold(probability: np.ndarray, labels: np.ndarray, accuracy: float) -> float:
    """The lowest probability from which `accuracy` of the answers is right, with the classes counting alike.

    It leaves no more than a quarter of them undecided, even if the rest then fall short.
    """
    order = np.argsort(-probability.max(1), kind="stable")
    weights = class_weights(labels)[order].astype(float)
    decided = np.cumsum(weights)
    right = np.cumsum(weights * (probability.argmax(1) == labels)[order]) / decided
    fewest = int(decided.searchsorted((1 - MAX_UNDECIDED) * decided[-1]))
    last = np.flatnonzero(right >= accuracy).max(initial=fewest)
    return 0.0 if last == len(order) - 1 else float(probability[order[last]].max())
