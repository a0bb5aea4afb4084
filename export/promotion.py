"""Whether a new version may take the place of the active one."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

import numpy as np
import obspy

from quakeserve.catalogues.picks import Pick
from quakeserve.client.client import Client
from quakeserve.client.model_source import returns, task_output
from quakeserve.client.picking.picker import picker_settings
from quakeserve.common.errors import ModelError, RepositoryError
from quakeserve.export.checks import REDUCED_TOLERANCE, Reference
from quakeserve.runtime.loaded_stage import LoadedStage
from quakeserve.runtime.manifest import Manifest, describe_stage
from quakeserve.runtime.repository import stage_folder
from quakeserve.runtime.tensors import checked_inputs
from quakeserve.training.family import Arrays, Score, join_batches, split_batch
from quakeserve.training.metrics import Counts
from quakeserve.training.tasks.picking.scores import window_scores
from quakeserve.training.tasks.windows.examples import location_scores

# In ObsPy's example earthquake at BW.RJOB, model-labelled from a plot of the waveform.
EXAMPLE_ONSETS = {
    "P": obspy.UTCDateTime("2009-08-24T00:20:07.70"),
    "S": obspy.UTCDateTime("2009-08-24T00:20:08.68"),
}
EXAMPLE_TOLERANCE_S = 0.4
EXAMPLE_COPIES = 4
_COPY_DELAY_S = 7.3  # so that each copy falls elsewhere in the windows

# The least that counts as clearly worse. With few examples it is more: two standard errors.
MIN_RATE_DROP = 0.05
MIN_ERROR_GROWTH = 0.25
MIN_EXAMPLES_FOR_VALUES = 64  # of a picker: only some examples have a polarity, a distance and so on
# One earthquake is weak evidence. It takes a lost phase, or more false picks than true ones.
EXAMPLE_RATE_DROP = 0.4
# Examples that were cut for one model suit another only if these settings agree.
_INPUT_SETTINGS = ("sampling_rate_hz", "prefilter", "lead_s", "vertical_only", "classes", "scales", "window")


class StageRunner:
    """A `Runner` of stages in any folders, published or not. Each target keeps a graph that a CPU runs."""

    def __init__(self, manifest: Manifest, folders: Mapping[str, Path]) -> None:
        self.manifest = manifest
        self._stages = [
            LoadedStage(folders[stage.name], describe_stage(manifest, stage)) for stage in manifest.stages
        ]

    @staticmethod
    def published(repository: Path, manifest: Manifest) -> "StageRunner":
        return StageRunner(
            manifest, {one.name: stage_folder(repository, manifest, one) for one in manifest.stages}
        )

    def run(self, inputs: Mapping[str, np.ndarray]) -> Arrays:
        tensors = checked_inputs(inputs, self.manifest.inputs, self.manifest.max_batch_size)
        for stage in self._stages:
            tensors.update(stage.run(tensors))
        return {spec.name: tensors[spec.name] for spec in self.manifest.outputs}

    def run_all(self, inputs: Arrays) -> Arrays:
        return join_batches([self.run(row) for row in split_batch(inputs, 1)])

    def close(self) -> None:
        """Its graphs go with it."""


@dataclass(frozen=True)
class ExamplePicks:
    """What a picker finds in copies of ObsPy's example earthquake, through the code that `pick` runs."""

    picks: Sequence[Pick]

    @staticmethod
    def of(runner: StageRunner) -> "ExamplePicks":
        stream = obspy.Stream()
        for index in range(EXAMPLE_COPIES):
            for trace in obspy.read():
                trace.stats.station = str(index)
                trace.stats.starttime += index * _COPY_DELAY_S
                trace.data = trace.data * (-1) ** index
                stream.append(trace)
        return ExamplePicks(Client.from_runner(runner).pick(stream))

    def count(self, phase: str) -> int:
        return sum(pick.phase == phase for pick in self.picks)

    def copies_with(self, phase: str, onset: str) -> int:
        """In how many copies a pick of `phase` lies at the onset of the P or the S."""
        found = set()
        for pick in self.picks:
            index = int(pick.codes[1])
            error_s = pick.time - index * _COPY_DELAY_S - EXAMPLE_ONSETS[onset]
            if pick.phase == phase and abs(error_s) <= EXAMPLE_TOLERANCE_S:
                found.add(index)
        return len(found)

    def scores(self) -> dict[str, Score]:
        counts = {one: Counts(self.copies_with(one, one), self.count(one), EXAMPLE_COPIES) for one in "PS"}
        return {f"{phase.lower()}_f1": Score(one.f1, "rate") for phase, one in counts.items()}


class Verdict(NamedTuple):
    """`text` completes "because", with both versions' scores where there are any."""

    is_fit: bool
    text: str


def judge(new: StageRunner, repository: Path, active: Manifest, reference: Reference) -> Verdict:
    """Set `new` beside the active version, which has the same task."""
    name = f"version {active.version}"
    try:
        old = StageRunner.published(repository, active)
    except (ModelError, RepositoryError):
        return Verdict(True, f"{name} does not load")
    is_picker = returns(active, "phase_probability")
    shares_examples = active.inputs == new.manifest.inputs and all(
        active.settings.get(key) == new.manifest.settings.get(key) for key in _INPUT_SETTINGS
    )
    if shares_examples and reference.has_true_labels:
        count = len(next(iter(reference.inputs.values())))
        ours, theirs = _scores(new, reference), _scores(old, reference)
        if is_picker and count < MIN_EXAMPLES_FOR_VALUES:
            ours = {key: score for key, score in ours.items() if key.endswith("_f1")}
        if ours.keys() & theirs.keys():
            verdict = _verdict(ours, theirs, count, f"{name} on {count} check examples")
            # A picker that finds next to nothing passes wherever the other finds little too.
            if not (is_picker and verdict.is_fit and ours["p_f1"].value <= _rate_margin(0.5, count)):
                return verdict
    if is_picker:
        ours, theirs = ExamplePicks.of(new).scores(), ExamplePicks.of(old).scores()
        return _verdict(ours, theirs, None, f"{name} on ObsPy's example earthquake")
    if shares_examples and _answer_alike(old, reference):
        return Verdict(True, f"it gives the answers of {name} on the examples")
    checks = active.provenance.get("checks", {}).values()
    if active.provenance.get("validation_scores") or any(check.get("scores") for check in checks):
        return Verdict(False, f"{name} was proved on labelled data, and there are none to score both on")
    return Verdict(True, f"{name} was never scored, and there are no labelled data to score both on")


def _scores(runner: StageRunner, reference: Reference) -> dict[str, Score]:
    outputs = runner.run_all(reference.inputs)
    if "phase_probability" in outputs:  # each picker with its own thresholds
        return window_scores(picker_settings(runner.manifest), outputs, reference.examples)
    if task_output(outputs) == "hypocentre_km":  # each locator on the values that it serves
        return location_scores(outputs, reference.examples)
    return reference.scores_of(outputs) if _fit(outputs, reference) else {}


def _answer_alike(old: StageRunner, reference: Reference) -> bool:
    outputs = old.run_all(reference.inputs)
    return _fit(outputs, reference) and max(reference.differences(outputs).values()) <= REDUCED_TOLERANCE


def _fit(outputs: Arrays, reference: Reference) -> bool:
    return all(np.shape(outputs.get(name, ())) == own.shape for name, own in reference.outputs.items())


def _rate_margin(rate: float, count: int | None) -> float:
    if count is None:
        return EXAMPLE_RATE_DROP
    return min(max(MIN_RATE_DROP, 2 * math.sqrt(2 * rate * (1 - rate) / count)), EXAMPLE_RATE_DROP)


def is_clearly_worse(new: Score, old: Score, count: int | None) -> bool:
    """`count` is the number of labelled examples, or None for the example earthquake."""
    if new.kind == "rate":
        return old.value - new.value > _rate_margin((old.value + new.value) / 2, count)
    return new.value > old.value * (1 + max(MIN_ERROR_GROWTH, 2 / math.sqrt(count or 1)))


def _verdict(new: Mapping[str, Score], old: Mapping[str, Score], count: int | None, beside: str) -> Verdict:
    shared = [key for key in new if key in old]
    worse = [key for key in shared if is_clearly_worse(new[key], old[key], count)]
    scores = ", ".join(f"{key} {new[key].value:.3f} against {old[key].value:.3f}" for key in worse or shared)
    return Verdict(not worse, f"it is {'' if worse else 'not '}clearly worse than {beside} ({scores})")
