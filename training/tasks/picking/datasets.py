"""From a recipe's [data] table to training and validation examples."""

from dataclasses import replace
from functools import cached_property

import numpy as np
import torch

from quakeserve.client.picking.stacking import MAX_SHIFT_S, PickerSettings, View, average_views
from quakeserve.common.errors import InputError
from quakeserve.server.local import LocalRunner
from quakeserve.training.data.continuous import read_continuous
from quakeserve.training.data.labelled import LabelledTrace
from quakeserve.training.data.splits import event_keys
from quakeserve.training.family import Arrays, Datasets, Examples, join_batches, split_batch
from quakeserve.training.tasks.picking.labels import TRACE_FIELDS, LabelShape, WindowLabels, unknown_spans
from quakeserve.training.tasks.picking.scenes import Scenes
from quakeserve.training.tasks.picking.sources import (
    PaperAugmentation,
    PickingData,
    TeacherOptions,
    TracePool,
    open_source,
)

PRE_EMPHASIS = 0.97


def _shifted(trace: LabelledTrace, waveform: np.ndarray, shift: int) -> LabelledTrace:
    return replace(trace, waveform=waveform, p_sample=trace.p_sample + shift, s_sample=trace.s_sample + shift)


def _arrivals(trace: LabelledTrace) -> list[int]:
    last = trace.waveform.shape[1]
    return [int(sample) for sample in (trace.p_sample, trace.s_sample) if 0 <= sample < last]


def gaussian_noise(trace: LabelledTrace, rng: np.random.Generator) -> LabelledTrace:
    level = trace.waveform.std(1, keepdims=True) * 10 ** (-rng.uniform(10, 50) / 20)
    return replace(trace, waveform=trace.waveform + level * rng.standard_normal(trace.waveform.shape))


def time_drift(trace: LabelledTrace, rng: np.random.Generator) -> LabelledTrace:
    """Rolls the trace, as far as keeps P before S."""
    arrivals = _arrivals(trace) or [0]
    shift = int(rng.integers(-min(arrivals), trace.waveform.shape[1] - max(arrivals)))
    return _shifted(trace, np.roll(trace.waveform, shift, 1), shift)


def gap(trace: LabelledTrace, rng: np.random.Generator) -> LabelledTrace:
    """Zeroes a stretch that holds no arrival."""
    bounds = sorted([-1, *_arrivals(trace), trace.waveform.shape[1]])
    stretch = rng.integers(len(bounds) - 1)
    first, last = np.sort(rng.uniform(bounds[stretch] + 1, max(bounds[stretch + 1], bounds[stretch] + 1), 2))
    waveform = trace.waveform.copy()
    waveform[:, int(first) : int(last)] = 0
    return replace(trace, waveform=waveform)


def channel_dropout(trace: LabelledTrace, rng: np.random.Generator) -> LabelledTrace:
    live = np.flatnonzero(trace.waveform.any(1))
    if len(live) < 2:
        return trace
    waveform = trace.waveform.copy()
    waveform[rng.choice(live, rng.integers(1, len(live)), replace=False)] = 0
    return replace(trace, waveform=waveform)


def amplitude_scaling(trace: LabelledTrace, rng: np.random.Generator) -> LabelledTrace:
    return replace(trace, waveform=trace.waveform * 3 ** rng.uniform(-1, 1))


def pre_emphasis(trace: LabelledTrace, rng: np.random.Generator) -> LabelledTrace:
    waveform = trace.waveform.copy()
    waveform[:, 1:] -= PRE_EMPHASIS * trace.waveform[:, :-1]
    return replace(trace, waveform=waveform)


def noise_generation(trace: LabelledTrace, rng: np.random.Generator) -> LabelledTrace:
    return LabelledTrace(rng.standard_normal(trace.waveform.shape), is_noise=True)


# In the order applied. The names are the keys of PaperAugmentation.
AUGMENTATIONS = (
    noise_generation,
    time_drift,
    channel_dropout,
    amplitude_scaling,
    pre_emphasis,
    gaussian_noise,
    gap,
)


def cut_window(trace: LabelledTrace, samples: int, rng: np.random.Generator) -> LabelledTrace:
    """A window that holds the first arrival, and the S too if it fits. A short trace is padded with zeros."""
    spare = trace.waveform.shape[1] - samples
    if spare <= 0:
        return replace(trace, waveform=np.pad(trace.waveform, ((0, 0), (0, -spare))))
    arrivals, margin = _arrivals(trace), samples // 20
    latest = int(np.clip(min(arrivals) - margin, 0, spare)) if arrivals else spare
    earliest = int(np.clip(max(arrivals) + margin - samples, 0, latest)) if arrivals else 0
    start = int(rng.integers(earliest, latest + 1))
    return _shifted(trace, trace.waveform[:, start : start + samples], -start)


class PaperWindows:
    def __init__(
        self, pool: TracePool, samples: int, shape: LabelShape, chances: PaperAugmentation | None
    ) -> None:
        self.pool, self.samples, self.shape, self.chances = pool, samples, shape, chances
        self.order = np.arange(len(pool)) if chances is None else pool.weighted_epoch()
        self._model_labelled = pool.column("model_labelled")

    def __len__(self) -> int:
        return len(self.order)

    def example(self, index: int, rng: np.random.Generator) -> Arrays:
        trace = cut_window(self.pool.trace(self.order[index]), self.samples, rng)
        for augment in AUGMENTATIONS if self.chances else ():
            if rng.random() < getattr(self.chances, augment.__name__):
                trace = augment(trace, rng)
        labels = WindowLabels(model_labelled=bool(self._model_labelled[self.order[index]]))
        if not trace.is_noise:
            labels.events.append({name: getattr(trace, name) for name in TRACE_FIELDS})
            labels.unknown = unknown_spans(trace.p_sample, trace.s_sample, 0, self.samples)
        return self.shape.arrays(trace.waveform, labels)


# Distillation: a served picker, averaged over views of a window, softens the labels and fills their gaps.


class Teacher:
    def __init__(self, options: TeacherOptions, settings: PickerSettings) -> None:
        self._options = options
        self._settings = settings

    @cached_property
    def _runner(self) -> LocalRunner:
        """Loaded at the first step, since an export reads the same data and needs no teacher."""
        options = self._options
        runner = LocalRunner(options.model, options.repository, options.version, torch.get_num_threads())
        for name in ("sampling_rate_hz", "window_samples"):
            if runner.manifest.settings.get(name) != getattr(self._settings, name):
                raise InputError(f"data.teacher: {options.model} is no picker with this model's {name}.")
        if options.context_fraction and "backbone" not in runner.stages:
            raise InputError(f"data.teacher: {options.model} has no backbone; set context_fraction to 0.")
        return runner

    def _answer(self, waveforms: np.ndarray, name: str) -> np.ndarray:
        """The teacher's tensor `name`. The stages after the one that makes it are not run."""
        parts = []
        for tensors in split_batch({"waveform": waveforms}, self._runner.manifest.max_batch_size):
            stages = iter(self._runner.stages.values())
            while name not in tensors:
                tensors.update(next(stages).run(tensors))
            parts.append({name: tensors[name]})
        return join_batches(parts)[name]

    def __call__(self, batch: Arrays, progress: float, rng: np.random.Generator) -> Arrays:
        options, rate_hz = self._options, self._settings.sampling_rate_hz
        waveforms, target, weight = (np.array(batch[n]) for n in ("waveform", "phase_target", "phase_weight"))
        # The loss is linear in its target, so a few fresh views a step teach the average of all views.
        views = [View.at_random(rate_hz, rng) for _ in range(options.views)]
        # Where nothing arrives the label is certain, and the teacher would only pass on its false picks.
        rows = np.flatnonzero(target.any((1, 2)) | ~weight.all((1, 2)))
        if len(rows):
            name = "phase_probability"
            curves = average_views(lambda seen: {name: self._answer(seen, name)}, waveforms[rows], views)[
                name
            ]
            start, end = (n + round(MAX_SHIFT_S * rate_hz) for n in self._settings.blind_samples)
            seen = np.s_[rows, :, start:-end]
            share = np.where(weight[seen] > 0, options.share, 1.0)
            target[seen] += share * (curves[:, :, start:-end] - target[seen])
            weight[seen] = np.maximum(weight[seen], options.share)
        taught = {**batch, "phase_target": target, "phase_weight": weight}
        if progress < options.context_fraction:
            taught["teacher_context"] = self._answer(waveforms, "context")
            taught["teacher_context_weight"] = np.array(1 - progress / options.context_fraction, np.float32)
        return taught


def picking_datasets(settings: PickerSettings, data: PickingData) -> Datasets:
    rate_hz, samples = settings.sampling_rate_hz, settings.window_samples
    sources = [open_source(options, data) for options in data.sources]
    pool, held_out = (TracePool(sources, rate_hz, validation) for validation in (False, True))
    if pool.column("is_noise").all():
        raise InputError("No training trace has a P or S pick. Check data.sources and the fractions.")
    p_sigma_s, s_sigma_s = data.label_sigma_s
    shape = LabelShape((p_sigma_s * rate_hz, s_sigma_s * rate_hz), data.label_width_s * rate_hz / 2)
    training: Examples
    if data.scenes is None:
        training = PaperWindows(pool, samples, shape, data.paper_augmentation)
    else:
        paths = [(data.root / path).expanduser() for path in data.scenes.noise_paths]
        records = [part for path in paths for part in read_continuous([path], rate_hz)]
        training = Scenes(pool, samples, shape, data.scenes, records)
    validation, calibration = (PaperWindows(traces, samples, shape, None) for traces in (held_out, pool))
    teacher = None if data.teacher is None else Teacher(data.teacher, settings)
    keys = [key for source in sources for key in event_keys(source.traces.labels.iloc[source.training_rows])]
    return Datasets(training, validation, calibration, teacher=teacher, event_keys=keys)
