"""QuakeFormer's sizes, and what it knows before it attends: places, past records and an equation."""

import math
from collections.abc import Sequence
from typing import Any, Self

import numpy as np
import pandas as pd
import torch
from pydantic import Field, model_validator
from torch import Tensor, nn

from quakeserve.client.shaking import inputs as columns
from quakeserve.client.shaking.inputs import (
    FAULT_SIZE_KM,
    REFERENCE_VS30_MPS,
    Equation,
    ShakingSettings,
    WaveformWindow,
)
from quakeserve.common.coverage import Coverage
from quakeserve.common.geography import EARTH_RADIUS_KM
from quakeserve.training.options import Options

# Latitude, longitude, the sum of the residuals there, and how many they are.
Anchors = tuple[tuple[float, float, float, float], ...]

SITE_SCALES_KM = (0.3, 5.0, 25.0)
SOURCE_SCALES_KM = (10.0, 50.0, 200.0)
NEARBY_VALUES = 6  # a mean and its support at each scale
PRIOR_COUNT = 2.0  # a mean is shrunk as if by this many residuals of zero
_ROUNDS = 10
_CHUNK_PLACES = 512

PATH_VALUES = 5
TREND_WIDTH = 32
SOLVER_STEPS = 40
SAME_PLACE_KM = 0.05
SAME_PLACE_SHARE = 0.85  # of a station's own scatter, which a site on the same spot shares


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


# Places inside the graph: distances, the multi-scale encoding and the rotary angles.


def _cartesian_km(places: Tensor) -> tuple[Tensor, Tensor, Tensor]:
    latitude = places[..., 0] * (math.pi / 180)
    longitude = places[..., 1] * (math.pi / 180)
    across = EARTH_RADIUS_KM * latitude.cos()
    return across * longitude.cos(), across * longitude.sin(), EARTH_RADIUS_KM * latitude.sin()


def squared_km2(first: Tensor, second: Tensor) -> Tensor:
    """[..., m, n] between rows that begin with latitude and longitude. The chord is 0.1% short at 1000 km."""
    x, y, z = (
        a.unsqueeze(-1) - b.unsqueeze(-2)
        for a, b in zip(_cartesian_km(first), _cartesian_km(second), strict=True)
    )
    return x * x + y * y + z * z


class Locations(nn.Module):
    """Gives a place's embedding, and the cosines and sines that turn its queries and keys."""

    centre: Tensor
    levels: Tensor
    rotary_rates: Tensor

    def __init__(self, config: QuakeFormerConfig) -> None:
        super().__init__()
        quarter = config.width // config.attention_heads // 4
        constants = {
            "centre": torch.tensor(config.typical_event[:2]),
            "levels": 2 ** torch.linspace(*config.location_levels, config.width // 4),
            "rotary_rates": config.rotary_rad_per_deg
            * config.rotary_base ** -(torch.arange(quarter) / quarter),
        }
        for name, values in constants.items():
            self.register_buffer(name, values, persistent=False)
        self.project = nn.Linear(config.width, config.width)
        self.dropout = config.location_dropout

    def forward(self, places: Tensor) -> tuple[Tensor, Tensor]:
        offset_deg = places[..., :2] - self.centre
        offset_deg = (offset_deg - 360 * torch.floor(offset_deg / 360 + 0.5)).unsqueeze(-1)
        angles = (offset_deg * self.levels).flatten(-2)
        turns = (offset_deg * self.rotary_rates).flatten(-2)
        encoding = torch.cat([angles.cos(), angles.sin()], -1)  # [..., width]
        embedding = self.project(encoding).relu()
        if self.training and self.dropout:
            kept = (torch.rand_like(embedding[..., :1]) >= self.dropout).to(embedding.dtype)
            embedding = embedding * kept / (1 - self.dropout)
        return embedding, torch.cat([turns.cos(), turns.sin()], -1)


# What earlier earthquakes say of a place: shrunken means of the equation's residuals nearby.


def nearby_sums(distances_km2: Tensor, totals: Tensor, scales_km: Sequence[float]) -> Tensor:
    """[..., m, 2, scales] from distances [..., m, n] and each of the n's sum and count, [..., n, 2]."""
    closeness = ((scale**2 / (distances_km2 + scale**2)) for scale in scales_km)
    return torch.stack([(weight * weight) @ totals for weight in closeness], -1)


def shrunken(sums: Tensor, prior_count: float = PRIOR_COUNT) -> Tensor:
    """[..., 6]: the means at each scale, then their support from 0 to 1."""
    return (sums / (sums[..., 1:, :] + prior_count)).flatten(-2)


class History(nn.Module):
    anchors: Tensor

    def __init__(self, anchors: Anchors, scales_km: Sequence[float]) -> None:
        super().__init__()
        self.scales_km = scales_km
        self.register_buffer("anchors", torch.tensor(anchors or [(0.0,) * 4]), persistent=False)

    def sums(self, places: Tensor) -> Tensor:
        return nearby_sums(squared_km2(places, self.anchors), self.anchors[:, 2:], self.scales_km)

    def forward(self, places: Tensor) -> Tensor:
        return shrunken(self.sums(places))


def event_terms(residuals: np.ndarray, events: np.ndarray, stations: np.ndarray) -> np.ndarray:
    """Each record's event term, fitted together with the station terms. Events and stations are numbered."""
    terms = station_terms = np.zeros(len(residuals))
    for _ in range(_ROUNDS):
        by_event = np.bincount(events, residuals - station_terms) / (np.bincount(events) + PRIOR_COUNT)
        terms = by_event[events]
        by_station = np.bincount(stations, residuals - terms) / (np.bincount(stations) + PRIOR_COUNT)
        station_terms = by_station[stations]
    return terms


def anchors_of(places: np.ndarray, residuals: np.ndarray, decimals: int) -> Anchors:
    totals = pd.Series(residuals).groupby(list(places.astype(float).round(decimals).T)).agg(["sum", "size"])
    return tuple(
        (lat, lon, round(total, 3), float(count)) for (lat, lon), total, count in totals.itertuples()
    )


def _groups(numbers: np.ndarray) -> list[np.ndarray]:
    return list(pd.Series(numbers).groupby(numbers).indices.values())


def history_without_own_event(
    places: np.ndarray,
    residuals: np.ndarray,
    events: np.ndarray,
    scales_km: Sequence[float],
    decimals: int,
    spots: np.ndarray | None = None,
) -> np.ndarray:
    """[n, 6] as `History` would give had each row's event not happened, which is how a new event finds it.

    A row whose residual is NaN adds nothing to the history. With `spots`, each row also does without the
    records of its own spot, which is how a site with no station finds it.
    """
    known = np.isfinite(residuals)
    history = History(anchors_of(places[known], residuals[known], decimals), scales_km)
    unique, inverse = np.unique(places.astype(np.float32), axis=0, return_inverse=True)
    chunks = torch.as_tensor(unique).split(_CHUNK_PLACES)
    sums = torch.cat([history.sums(chunk) for chunk in chunks])[inverse.ravel()]
    exact = torch.as_tensor(places, dtype=torch.float32)
    rounded = torch.as_tensor(places.astype(float).round(decimals), dtype=torch.float32)
    totals = torch.as_tensor(np.stack([np.nan_to_num(residuals), known], 1), dtype=torch.float32)
    for rows in _groups(events):
        sums[rows] -= nearby_sums(squared_km2(exact[rows], rounded[rows]), totals[rows], scales_km)
    for rows in () if spots is None else _groups(spots):
        for part in np.array_split(rows, -(-len(rows) // _CHUNK_PLACES)):
            taken_off = torch.as_tensor(events[part, None] == events[rows])
            distances_km2 = squared_km2(exact[part], rounded[rows]).masked_fill(taken_off, torch.inf)
            sums[part] -= nearby_sums(distances_km2, totals[rows], scales_km)
    return shrunken(sums).numpy()


def novelty(history: Tensor) -> Tensor:
    """1 at a place with no record of its own, falling to 0 at one that has a record or more."""
    own_support = history[..., len(SITE_SCALES_KM)]
    return (1 - own_support * (1 + PRIOR_COUNT)).clamp(0, 1)


# The guided model's first guess: the equation with a learnt correction, then kriging of the observations.


def zero_linear(inputs: int, outputs: int) -> nn.Linear:
    """An input that training never shows keeps its weights of zero, and so has no effect."""
    layer = nn.Linear(inputs, outputs, bias=False)
    nn.init.zeros_(layer.weight)
    return layer


class Attributes(nn.Module):
    """Vs30, elevation and type of sensor, any of which may be unknown."""

    def __init__(self, width: int, default_vs30_mps: float) -> None:
        super().__init__()
        self.default_vs30_mps = default_vs30_mps
        self.project = zero_linear(7, width)

    def forward(self, sites: Tensor) -> Tensor:
        vs30_mps = sites[..., columns.VS30]
        has_elevation = sites[..., columns.HAS_ELEVATION]
        has_vs30 = (vs30_mps > 0).float()
        values = [
            2 * has_vs30 * (vs30_mps.clamp(min=1) / self.default_vs30_mps).log(),
            has_vs30,
            has_elevation * sites[..., columns.ELEVATION] / 1000,
            has_elevation,
            *((sites[..., columns.SENSOR_TYPE] == kind).float() for kind in (1, 2, 3)),
        ]
        return self.project(torch.stack(values, -1))


class Trend(nn.Module):
    """The forecast that knows nothing of the event but its hypocentre and magnitude."""

    def __init__(self, equation: Equation, typical_magnitude: float) -> None:
        super().__init__()
        self.equation = equation
        self.typical_magnitude = typical_magnitude
        self.path = nn.Linear(PATH_VALUES, TREND_WIDTH)
        self.attributes = Attributes(TREND_WIDTH, equation.default_vs30_mps)
        self.history = zero_linear(2 * NEARBY_VALUES, TREND_WIDTH)
        self.out = zero_linear(TREND_WIDTH, 1)
        self.direct = zero_linear(2 * NEARBY_VALUES, 1)
        with torch.no_grad():
            self.direct.weight[0, 0] = 1.0  # the station's own term

    def forward(self, event: Tensor, sites: Tensor, history: Tensor) -> tuple[Tensor, Tensor]:
        """ln PGA [batch, n], and the path's features [batch, n, 5], of which the first is ln R."""
        depth_km = event[:, 2:3]
        magnitude = event[:, 3:4]
        epicentral_km2 = squared_km2(sites, event[:, None])[..., 0]
        range_km = (epicentral_km2 + depth_km**2 + FAULT_SIZE_KM**2).sqrt()  # [batch, n]
        vs30_mps = sites[..., columns.VS30]
        vs30_mps = torch.where(vs30_mps > 0, vs30_mps, self.equation.default_vs30_mps)
        a1, a2, a3, a4, a5 = self.equation.coefficients
        ln_pga = a1 + a2 * magnitude + a3 * (8.5 - magnitude) ** 2 + a4 * range_km.log()
        ln_pga = ln_pga + a5 * (vs30_mps / REFERENCE_VS30_MPS).log()
        reach = range_km.log() - 4
        ones = torch.ones_like(range_km)
        size = (magnitude - self.typical_magnitude) * ones
        depth = (depth_km.clamp(min=0) / 10 + 0.5).log() * ones
        path = torch.stack([reach, range_km / 100 - 1, size, size * reach, depth], -1)
        hidden = self.path(path) + self.attributes(sites) + self.history(history)
        hidden = torch.tanh(hidden)  # so that the correction is bounded
        correction = self.out(hidden) + self.direct(history)
        return ln_pga + correction[..., 0], path


def conjugate_gradients(matrix: Tensor, target: Tensor) -> Tensor:
    """Solve for [batch, n, 1] in a fixed number of steps, since ONNX has no linear solver."""
    solution = torch.zeros_like(target)
    residual = target
    direction = target
    size = (residual * residual).sum(1, keepdim=True)
    for _ in range(SOLVER_STEPS):
        image = matrix @ direction
        step = size / ((direction * image).sum(1, keepdim=True) + 1e-12)
        solution = solution + step * direction
        residual = residual - step * image
        previous = size
        size = (residual * residual).sum(1, keepdim=True)
        direction = residual + size / (previous + 1e-12) * direction
    return solution


class Kriging(nn.Module):
    """The expected residual at sites, given those at stations, under a covariance that is learnt."""

    def __init__(self) -> None:
        super().__init__()
        # Deviations of the event term, of its slope with distance, and of two fields; then their ranges.
        self.ln_deviations = nn.Parameter(torch.tensor([0.35, 0.12, 0.25, 0.25]).log())
        self.ln_ranges_km = nn.Parameter(torch.tensor([8.0, 60.0]).log())
        self.own = nn.Parameter(torch.tensor([-0.8, -0.4]))  # a place's own ln deviation, by its history

    def traits(self, path: Tensor, history: Tensor) -> Tensor:
        """[batch, n, 2]: ln R and the place's own deviation."""
        deviation = (self.own[0] + self.own[1] * history[..., 3]).exp()
        return torch.stack([path[..., 0], deviation], -1)

    def covariance(self, distances_km2: Tensor, first: Tensor, second: Tensor) -> Tensor:
        event, slope, near, far = (2 * self.ln_deviations).exp().unbind()
        apart_km = distances_km2.sqrt()
        ranges_km = self.ln_ranges_km.exp()
        reach = first[..., 0].unsqueeze(-1) * second[..., 0].unsqueeze(-2)
        own = first[..., 1].unsqueeze(-1) * second[..., 1].unsqueeze(-2)
        fields = near * (-apart_km / ranges_km[0]).exp() + far * (-apart_km / ranges_km[1]).exp()
        same_place = SAME_PLACE_SHARE * own * (-apart_km / SAME_PLACE_KM).exp()
        return event + slope * reach + fields + same_place

    def kept_deviation(self, distances_km2: Tensor, observed: Tensor) -> Tensor:
        """The share of a site's sigma that a station on the same spot leaves, which training never shows."""
        closeness = (-distances_km2.sqrt() / SAME_PLACE_KM).exp()  # [batch, sites, stations]
        shared = (observed.unsqueeze(1) * closeness).amax(-1)
        return (1 - (SAME_PLACE_SHARE * shared) ** 2).sqrt()

    def weights(self, stations: Tensor, traits: Tensor, residuals: Tensor, observed: Tensor) -> Tensor:
        """[batch, n, 1], which the covariance from sites to stations turns into the expected residuals."""
        matrix = self.covariance(squared_km2(stations, stations), traits, traits)
        place = torch.ones_like(observed).cumsum(1)
        diagonal = (place.unsqueeze(1) == place.unsqueeze(2)).float()
        noise = (1 - SAME_PLACE_SHARE) * traits[..., 1:] ** 2
        matrix = matrix * observed.unsqueeze(1) * observed.unsqueeze(2) + diagonal * noise
        solve = torch.linalg.solve if self.training else conjugate_gradients  # its gradient is steadier
        return solve(matrix, (residuals * observed).unsqueeze(-1))
