"""What a client must know to feed a picking model. It travels from checkpoint to server to client."""

from typing import Literal

from pydantic import BaseModel, ConfigDict, Field


class Prefilter(BaseModel):
    """A Butterworth filter that the client applies, for models that do not filter in their graph."""

    model_config = ConfigDict(extra="forbid", frozen=True)

    highpass_hz: float | None = Field(default=None, gt=0)
    lowpass_hz: float | None = Field(default=None, gt=0)
    corners: int = Field(default=4, ge=1, le=12)
    zero_phase: bool = False


class PickerSettings(BaseModel):
    """Input and peak-finding settings of a model that returns `phase_probability`.

    The model takes `waveform` [batch, 3, window_samples] in Z, N, E order and any unit, with zeros for a
    missing component. Beside `phase_probability` [batch, 2, window_samples] it may return `polarity_up`,
    `magnitude`, `distance_km` and `back_azimuth_deg`. Each of those is [batch, frames] with its own frame
    count, and the value for a P pick at `sample` is in frame `sample * frames // window_samples`.
    """

    model_config = ConfigDict(extra="forbid", frozen=True)

    sampling_rate_hz: float = Field(default=100.0, gt=0)
    window_samples: int = Field(default=6000, gt=0)
    step_samples: int = Field(default=3000, gt=0)
    # The steps start afresh at each multiple of this since 1970, as they would in files of that length.
    grid_restart_samples: int | None = Field(default=None, gt=0)
    # Samples at the start and at the end of a window whose probabilities are left out of the stack.
    blind_samples: tuple[int, int] = (0, 0)
    stacking: Literal["mean", "max"] = "mean"
    prefilter: Prefilter | None = None
    p_threshold: float = Field(default=0.3, gt=0, le=1)
    s_threshold: float = Field(default=0.3, gt=0, le=1)
    peak_spacing_s: float = Field(default=1.0, gt=0)
    # A first motion less certain than this is reported as undecidable.
    polarity_threshold: float = Field(default=0.7, ge=0.5, le=1)
    # Outputs that did not beat their trivial baseline on unseen data. Clients leave them blank.
    withheld_outputs: tuple[str, ...] = ()

    @property
    def effective_step_samples(self) -> int:
        """The step, shortened if need be so that the blind ends of the windows leave no hole."""
        return max(min(self.step_samples, self.window_samples - sum(self.blind_samples)), 1)
