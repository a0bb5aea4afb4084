"""The [data] table of a picking recipe, and its sources split by event."""

from dataclasses import dataclass, replace
from pathlib import Path
from typing import Annotated

import numpy as np
from pydantic import Field

from quakeserve.common.errors import InputError
from quakeserve.training.data.labelled import LabelledSet, LabelledTrace, open_labelled_set
from quakeserve.training.data.layouts import numeric_column
from quakeserve.training.data.splits import TRAINING, VALIDATION, split_events, split_keys
from quakeserve.training.options import Options

Probability = Annotated[float, Field(ge=0, le=1)]

TELESEISMIC_KM = 1000.0  # from here on a window holds no S, so it says nothing of the distance


class SourceOptions(Options):
    path: Path
    weight: float = Field(default=1.0, gt=0, le=100)  # times that an epoch shows each trace
    p_shift_s: float = 0.0  # added to the picks, for a source with a known bias
    s_shift_s: float = 0.0
    # Train on trace_p_consensus_sample and trace_s_consensus_sample where the set gives them.
    use_consensus: bool = False
    min_snr_db: float | None = None  # leaves out traces whose trace_snr_db is lower
    validation_fraction: Probability | None = None
    validation_events: tuple[str, ...] = ()  # held out instead of a fraction
    use_back_azimuth: bool = True
    use_polarity: bool = True


class PaperAugmentation(Options):
    """The chance of each of the paper's seven augmentations."""

    gaussian_noise: Probability = 0.4
    time_drift: Probability = 0.4
    gap: Probability = 0.4
    channel_dropout: Probability = 0.4
    amplitude_scaling: Probability = 0.4
    pre_emphasis: Probability = 0.97
    noise_generation: Probability = 0.05


class SceneOptions(Options):
    """Windows composed of several events, noise and faults, as continuous data has them."""

    noise_paths: tuple[Path, ...] = ()  # waveform files or folders that hold no earthquake
    noise_only: Probability = 0.1
    hard_noise: Probability = 0.3  # the chance that recorded noise is chosen for its transients
    added_noise: Probability = 0.5
    further_event: Probability = 0.6  # the chance of one more, again and again
    synthetic: Probability = 0.2
    synthetic_events: int = Field(default=6000, ge=1)
    stretch: Probability = 0.6
    colour: Probability = 0.4
    vertical_only: Probability = 0.1
    low_rate: Probability = 0.1
    faults: Probability = 0.25
    cache_mb: int = Field(default=1000, ge=0)


class TeacherOptions(Options):
    """A served picker whose curves are mixed into the labels."""

    model: str = "seismollm"
    version: int | None = Field(default=None, ge=1)
    repository: Path | None = None  # the bundled one by default
    views: int = Field(default=2, ge=1, le=64)  # drawn anew at each step
    share: Probability = 0.5  # of a target that has a label; where there is none, this is its weight
    # Over this part of the run, a fading loss pulls the backbone's output towards the teacher's.
    context_fraction: Probability = 0.0


class PickingData(Options):
    root: Path = Path()  # the other paths start here
    sources: tuple[SourceOptions, ...] = Field(min_length=1)
    event_fraction: float = Field(default=1.0, gt=0, le=1)  # few-shot: the share of events used at all
    validation_fraction: float = Field(default=0.1, ge=0, lt=1)
    label_sigma_s: tuple[Annotated[float, Field(gt=0)], Annotated[float, Field(gt=0)]] = (0.1, 0.1)  # P, S
    label_width_s: float = Field(default=0.5, gt=0)
    paper_augmentation: PaperAugmentation = PaperAugmentation()
    scenes: SceneOptions | None = None  # when given, it replaces the paper's augmentation
    teacher: TeacherOptions | None = None


@dataclass(frozen=True)
class SplitSource:
    options: SourceOptions
    traces: LabelledSet
    training_rows: np.ndarray
    validation_rows: np.ndarray


def open_source(options: SourceOptions, data: PickingData) -> SplitSource:
    traces = open_labelled_set((data.root / options.path).expanduser())
    labels = traces.labels
    labels["p_s"] = labels.p_s.mask(labels.p_estimated) + options.p_shift_s
    labels["s_s"] = labels.s_s.mask(labels.s_estimated) + options.s_shift_s
    if not options.use_back_azimuth:
        labels["back_azimuth_deg"] = np.nan
    labels["distance_km"] = labels.distance_km.where(labels.distance_km < TELESEISMIC_KM)
    if absent := set(options.validation_events) - set(labels.event_id):
        raise InputError(f"validation_events: {traces.path} has no event {', '.join(sorted(absent))}.")

    fraction = options.validation_fraction
    parts = split_events(
        split_keys(labels),
        labels.split,
        validation_fraction=data.validation_fraction if fraction is None else fraction,
        validation_events=options.validation_events,
        own_validation=fraction is None,
        event_fraction=data.event_fraction,
    )
    held_out = parts == VALIDATION
    used = held_out | (parts == TRAINING)
    for phase in "ps" if options.use_consensus else "":
        consensus_s = numeric_column(traces.metadata, f"trace_{phase}_consensus_sample") / labels.rate_hz
        labels[f"{phase}_s"] = consensus_s.where(~held_out).fillna(labels[f"{phase}_s"])
    used &= (labels.p_s.notna() | labels.s_s.notna() | labels.is_noise).to_numpy()
    if options.min_snr_db is not None:
        used &= ~(numeric_column(traces.metadata, "trace_snr_db") < options.min_snr_db).to_numpy()
    return SplitSource(options, traces, np.flatnonzero(used & ~held_out), np.flatnonzero(used & held_out))


class TracePool:
    """The training or the validation traces of several sources, read from disk when asked for."""

    def __init__(self, sources: list[SplitSource], rate_hz: float, validation: bool) -> None:
        self.sources = sources
        self.rate_hz = rate_hz
        rows = [source.validation_rows if validation else source.training_rows for source in sources]
        self._source = np.concatenate([np.full(len(part), number) for number, part in enumerate(rows)])
        self._row = np.concatenate(rows)
        self.weights = np.array([source.options.weight for source in sources])[self._source]

    def __len__(self) -> int:
        return len(self._row)

    def column(self, name: str) -> np.ndarray:
        values = [source.traces.labels[name].to_numpy() for source in self.sources]
        starts = np.cumsum([0, *map(len, values)])
        return np.concatenate(values)[starts[self._source] + self._row]

    def source(self, index: int) -> SplitSource:
        return self.sources[self._source[index]]

    def trace(self, index: int) -> LabelledTrace:
        source = self.source(index)
        trace = source.traces.trace(int(self._row[index]), self.rate_hz)
        return trace if source.options.use_polarity else replace(trace, polarity_up=np.nan)

    def weighted_epoch(self) -> np.ndarray:
        """Indices in which each trace stands about as often as its source's weight says."""
        return np.repeat(np.arange(len(self)), np.diff(np.cumsum([0, *self.weights]).round().astype(int)))
