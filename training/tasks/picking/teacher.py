"""Distillation: a served picker, averaged over views of a window, softens the labels and fills their gaps."""

from functools import cached_property

import numpy as np
import torch

from quakeserve.client.picking.picker_settings import PickerSettings
from quakeserve.client.picking.views import MAX_SHIFT_S, View
from quakeserve.common.errors import InputError
from quakeserve.server.local import LocalRunner
from quakeserve.training.batches import join_batches, split_batch
from quakeserve.training.family import Arrays
from quakeserve.training.tasks.picking.options import TeacherOptions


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
            answers = [v.curves_back(self._answer(v.of(waveforms[rows]), "phase_probability")) for v in views]
            start, end = (n + round(MAX_SHIFT_S * rate_hz) for n in self._settings.blind_samples)
            seen = np.s_[rows, :, start:-end]
            share = np.where(weight[seen] > 0, options.share, 1.0)
            target[seen] += share * (np.mean(answers, 0)[:, :, start:-end] - target[seen])
            weight[seen] = np.maximum(weight[seen], options.share)
        taught = {**batch, "phase_target": target, "phase_weight": weight}
        if progress < options.context_fraction:
            taught["teacher_context"] = self._answer(waveforms, "context")
            taught["teacher_context_weight"] = np.array(1 - progress / options.context_fraction, np.float32)
        return taught
