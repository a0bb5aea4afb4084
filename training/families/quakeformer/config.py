"""QuakeFormer's sizes and presets."""

from typing import Any, Self

from pydantic import Field, model_validator

from quakeserve.client.shaking.inputs import Equation, ShakingSettings, WaveformWindow
from quakeserve.common.coverage import Coverage
from quakeserve.training.options import Options

# Latitude, longitude, the sum of the residuals there, and how many they are.
Anchors = tuple[tuple[float, float, float, float], ...]


class QuakeFormerConfig(Options):
    width: int = Field(ge=8, multiple_of=4)
    layers: int = Field(ge=1)
    attention_heads: int = Field(ge=1)
    feed_forward_width: int = Field(ge=1)
    # The location encoder's coarsest and finest level, as powers of two in radians a degree.
    location_levels: tuple[float, float] = (-2.0, 5.0)
    location_dropout: float = Field(default=0.0, ge=0, lt=1)
    # False keeps the epicentre's own encoding out, which with few events would only identify them.
    encode_epicentre: bool = True
    rotary_base: float = Field(default=5000.0, gt=1)
    rotary_rad_per_deg: float = Field(default=1.0, gt=0)
    # True predicts a residual over the fitted equation, past residuals and the kriged observations.
    guided: bool = False
    # How often a masked station is shown without its own past records, as a site of a map is. Above 0, such
    # sites also get a sigma that is calibrated for them.
    new_site_fraction: float = Field(default=0.0, ge=0, lt=1)
    waveforms: bool = False
    window: WaveformWindow = WaveformWindow()
    waveform_channels: int = Field(default=64, ge=4)
    early_warning: bool = False

    # Measured on the training data when a run starts.
    equation: Equation = Equation()
    coverage: Coverage = Coverage()
    typical_event: tuple[float, float, float, float] = (36.0, -119.0, 8.0, 4.0)
    event_spread_deg: float = Field(default=2.0, gt=0)
    typical_ln_pga: float = 0.0
    largest_pga_gal: float = 20_000.0
    vs30_mps: tuple[float, float] | None = None
    site_history: Anchors = ()
    source_history: Anchors = ()

    @property
    def settings(self) -> ShakingSettings:
        fields = {name: getattr(self, name) for name in ShakingSettings.model_fields}
        return ShakingSettings(**fields | {"window": self.window if self.waveforms else None})

    @model_validator(mode="after")
    def _check_parts_fit(self) -> Self:
        if self.width % (4 * self.attention_heads):
            raise ValueError("width must be a multiple of 4 times attention_heads, for 2-D rotary attention")
        if self.early_warning and not self.waveforms:
            raise ValueError("early_warning needs waveforms = true")
        if self.new_site_fraction and (self.early_warning or not self.guided):
            raise ValueError("new_site_fraction needs guided = true, and no early warning")
        if self.window.before_s < 0 or not 2 <= self.window.after_s <= 600:
            raise ValueError("window.before_s may not be negative, and window.after_s is from 2 to 600")
        return self


PRESETS: dict[str, dict[str, Any]] = {
    # The paper gives the width as both 384 and 96. With 96 and this feed-forward it has its 2 M parameters.
    "paper": {"width": 96, "layers": 5, "attention_heads": 8, "feed_forward_width": 2048, "waveforms": True},
    "compact": {
        "width": 32,
        "layers": 2,
        "attention_heads": 2,
        "feed_forward_width": 64,
        # Finer levels draw a chequerboard on the map; the history of each place carries the detail.
        "location_levels": [-2.0, 1.5],
        "location_dropout": 0.5,
        "encode_epicentre": False,
        "rotary_base": 100.0,
        "rotary_rad_per_deg": 2.0,
        "guided": True,
        "waveform_channels": 24,
    },
}
