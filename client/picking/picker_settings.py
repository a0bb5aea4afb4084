"""What a client must know to feed a picking model. It travels from checkpoint to server to client."""

from typing import Literal

from pydantic import Field

from quakeserve.waveforms.window_grid import WindowGrid

# Beyond this a back-azimuth is blank. It is half of what a guess has: 68% of guesses are within 122 degrees.
MAX_BACK_AZIMUTH_UNCERTAINTY_DEG = 60.0


class PickerSettings(WindowGrid):
    """Input and peak-finding settings of a model that returns `phase_probability`.

    The model takes `waveform` [batch, 3, window_samples] in Z, N, E order and any unit, with zeros for a
    missing component. Beside `phase_probability` [batch, 2, window_samples] it may return `polarity_up`,
    `magnitude`, `distance_km` and `back_azimuth_deg`, and the standard deviations `p_time_uncertainty_s`,
    `s_time_uncertainty_s`, `distance_uncertainty_km` and `back_azimuth_uncertainty_deg`. Each of those is
    [batch, frames] with its own frame count, and the value for a pick at `sample` is in frame
    `sample * frames // window_samples`.

    Released clients refuse a setting that they do not know, so a bundled model may have no new one.
    """

    stacking: Literal["mean", "max"] = "mean"
    p_threshold: float = Field(default=0.3, gt=0, le=1)
    s_threshold: float = Field(default=0.3, gt=0, le=1)
    peak_spacing_s: float = Field(default=1.0, gt=0)
    # A first motion less certain than this is reported as undecidable.
    polarity_threshold: float = Field(default=0.7, ge=0.5, le=1)
    # Outputs that did not beat their trivial baseline on unseen data. They are not exported.
    withheld_outputs: tuple[str, ...] = ()
