"""SeisCLIP's sizes and presets."""

from typing import Any, Literal, Self

from pydantic import Field, PositiveFloat, model_validator

from quakeserve.client.windows.settings import Region, WindowSettings
from quakeserve.common.coverage import Ranges
from quakeserve.training.options import Options
from quakeserve.training.tasks.windows.options import ClassNames

FFT_POINTS = 100
BINS = FFT_POINTS // 2  # 1 to 50 Hz
HOP_OF_FORM = {120: 50, 600: 10}  # samples, by the number of frames that 60 s make
PATCH = 16
PATCH_STRIDE = 10
INFO_FEATURES = 8
ONSET_TOKEN_SAMPLES = 48


class SeisCLIPConfig(Options):
    task: Literal["pretraining", "classification", "location", "mechanism"] = "pretraining"
    classes: ClassNames = ()  # by default, the labels that the training data have
    window_samples: int = Field(default=6000, ge=200, le=60_000)
    lead_s: float = Field(default=10.0, ge=0)
    stft_form: Literal[120, 600] = 120
    # channel: the paper's, each by its own spread. station: all by one, which keeps their ratios.
    normalisation: Literal["channel", "station"] = "channel"
    vertical_only: bool = False
    # patches: the paper's squares of plain magnitude. strips: log magnitude, all frequencies in one token.
    embedder: Literal["patches", "strips"] = "patches"
    stem: Literal["5x5", "3x5-padded"] = "5x5"
    strip_frames: int = Field(default=4, ge=1)
    # Adds a branch that finds S minus P and the back-azimuth in the waveform. It is not in the paper.
    onsets: bool = False
    width: int = Field(ge=2, multiple_of=2)
    layers: int = Field(ge=1)
    attention_heads: int = Field(ge=1)
    feed_forward: int = Field(ge=1)
    dropout: float = Field(default=0.0, ge=0, lt=1)
    info_width: int = Field(ge=1)
    info_octaves: int = Field(default=0, ge=0, le=8)  # of sines and cosines of each event feature
    head_width: int = Field(ge=4, multiple_of=4)
    # A classifier answers "undecided" below the probability at which this share of its other answers on
    # held-out events is right.
    decided_accuracy: float | None = Field(default=None, gt=0, le=1)
    # How common each class is where the model will be used, in any scale. By default they count alike.
    class_priors: tuple[PositiveFloat, ...] = ()
    # For several stations. The region and the scale are measured on the training data unless they are given.
    region: Region | None = None
    source_scale_km: float | None = Field(default=None, gt=0)  # the spread of the hypocentres
    min_stations: int = Field(default=3, ge=1)
    max_stations: int = Field(default=8, ge=1, le=256)
    withheld_outputs: tuple[Literal["depth_km", "magnitude"], ...] = ()
    caveat: str = Field(default="", max_length=500)  # shown with every answer
    # Both are measured on the data before each run; see `WindowSettings`.
    ranges: dict[str, Ranges] = Field(default_factory=dict)
    constant_errors: dict[str, float] = Field(default_factory=dict)

    @property
    def multi_station(self) -> bool:
        return self.task in ("location", "mechanism")

    @property
    def classifies(self) -> bool:
        return self.task in ("classification", "mechanism")

    @property
    def hop_samples(self) -> int:
        return HOP_OF_FORM[self.stft_form]

    @property
    def frames(self) -> int:
        return self.window_samples // self.hop_samples

    @property
    def window(self) -> WindowSettings:
        return WindowSettings(
            window_samples=self.window_samples,
            lead_s=self.lead_s,
            classes=self.classes if self.classifies else (),
            vertical_only=self.vertical_only,
            region=self.region if self.multi_station else None,
            min_stations=self.min_stations,
            max_stations=self.max_stations,
            withheld_outputs=self.withheld_outputs,
            caveat=self.caveat,
            ranges=self.ranges,
            constant_errors=self.constant_errors,
        )

    @model_validator(mode="after")
    def _check_parts_fit(self) -> Self:
        multiple = self.hop_samples * (self.strip_frames if self.embedder == "strips" else 1)
        if self.window_samples % multiple:
            raise ValueError(f"window_samples must be a multiple of {multiple}")
        if self.embedder == "patches" and self.frames < PATCH + 4:
            raise ValueError(f"window_samples must make {PATCH + 4} frames or more")
        if self.width % self.attention_heads:
            raise ValueError(f"attention_heads must divide the width, {self.width}")
        if self.onsets and (
            self.multi_station or self.vertical_only or self.window_samples % ONSET_TOKEN_SAMPLES
        ):
            raise ValueError(
                f"onsets needs one station, three components and n x {ONSET_TOKEN_SAMPLES} samples"
            )
        if self.decided_accuracy and self.task != "classification":
            raise ValueError("decided_accuracy is for the task classification")
        if self.class_priors and (
            self.task != "classification" or len(self.class_priors) != len(self.classes)
        ):
            raise ValueError("class_priors is for the task classification, with a number for each of classes")
        if self.min_stations > self.max_stations:
            raise ValueError("min_stations may not exceed max_stations")
        return self


PRESETS: dict[str, dict[str, Any]] = {
    "paper": {
        "width": 384,
        "layers": 12,
        "attention_heads": 6,
        "feed_forward": 1536,
        "info_width": 512,
        "head_width": 100,
    },
    "compact": {
        "normalisation": "station",
        "embedder": "strips",
        "width": 64,
        "layers": 3,
        "attention_heads": 2,
        "feed_forward": 128,
        "info_width": 64,
        "info_octaves": 4,
        "head_width": 64,
    },
}
