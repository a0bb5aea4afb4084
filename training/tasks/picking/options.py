"""The [data] table of a picking recipe."""

from pathlib import Path
from typing import Annotated

from pydantic import Field

from quakeserve.training.options import Options

Probability = Annotated[float, Field(ge=0, le=1)]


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
