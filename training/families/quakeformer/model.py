"""QuakeFormer from its tokens to its losses."""

from collections.abc import Mapping

import torch
import torch.nn.functional as F
from torch import Tensor, nn

from quakeserve.client.shaking.inputs import HAS_WAVEFORM, PGA
from quakeserve.training.families.quakeformer.prior import (
    NEARBY_VALUES,
    PATH_VALUES,
    SITE_SCALES_KM,
    SOURCE_SCALES_KM,
    Attributes,
    History,
    Kriging,
    Locations,
    QuakeFormerConfig,
    Trend,
    nearby_sums,
    novelty,
    shrunken,
    squared_km2,
    zero_linear,
)
from quakeserve.training.family import Network, Stage
from quakeserve.waveforms.amplitudes import RATE_HZ

LEAST_PGA_GAL = 1e-9
ONE_STATION = 0.1  # the prior count when observations are averaged; one on the spot gives nearly full support

MASKED = -1e4  # fits fp16, and its exponential is exactly zero

FRAME_SAMPLES = 10
LEAST_GAL = 1e-7
ENVELOPE_FLOOR = 1e-3

LEAST_SIGMA = 0.05
LEAST_CALIBRATION_RECORDS = 30
CALIBRATION_BATCH = 32
EPICENTRE_WEIGHT = 0.5
_AXES = {
    **dict.fromkeys(
        ("sites", "tokens", "rotation", "prior", "site_states", "ln_pga", "sigma_ln"), "site_count"
    ),
    **dict.fromkeys(("stations", "waveform", "wave_embedding", "wave_ln_peak"), "station_count"),
    **dict.fromkeys(("context", "context_rotation", "context_mask"), "context_count"),
}


def _network(inputs: int, width: int) -> nn.Module:
    return nn.Sequential(nn.Linear(inputs, width), nn.ReLU(), nn.Linear(width, width))


class Tokens(nn.Module):
    """The context is the event token, then the stations. Every task has the same weights, for fine-tuning."""

    def __init__(self, config: QuakeFormerConfig) -> None:
        super().__init__()
        self.config = config
        width = config.width
        self.locations = Locations(config)
        self.attributes = Attributes(width, config.equation.default_vs30_mps)
        self.source = _network(2, width)
        self.intensity = _network(2, width)
        self.elapsed = _network(2, width)
        # What stands for a masked event, intensity and waveform.
        self.no_event = nn.Parameter(0.1 * torch.randn(width))
        self.no_intensity = nn.Parameter(0.1 * torch.randn(width))
        self.no_wave = nn.Parameter(0.1 * torch.randn(width))
        if config.guided:
            self.trend = Trend(config.equation, config.typical_event[3])
            self.kriging = Kriging()
            self.site_history = History(config.site_history, SITE_SCALES_KM)
            self.source_history = History(config.source_history, SOURCE_SCALES_KM)
            self.path = nn.Linear(PATH_VALUES, width)
            self.history = zero_linear(2 * NEARBY_VALUES, width)
            self.nearby = nn.Linear(NEARBY_VALUES, width)
            self.kriged = nn.Linear(2, width)
        waves = ("wave_embedding",) if config.waveforms else ()
        peak = ("wave_ln_peak",) if config.guided and config.early_warning else ()
        self.inputs = ("elapsed_s" if config.early_warning else "event", "sites", "stations", *waves, *peak)
        self.outputs: tuple[str, ...] = ("context", "context_rotation", "context_mask", "tokens", "rotation")
        self.outputs += ("prior",) if config.guided else ()

    def forward(self, *tensors: Tensor) -> tuple[Tensor, ...]:
        made = self.embed(dict(zip(self.inputs, tensors, strict=True)))
        return tuple(made[name] for name in self.outputs)

    def embed(self, given: Mapping[str, Tensor]) -> dict[str, Tensor]:
        config = self.config
        sites = given["sites"]
        stations = given["stations"]
        has_wave = (stations[..., HAS_WAVEFORM] > 0.5).float()
        observed = has_wave if config.early_warning else (stations[..., PGA] > 0).float()
        ln_pga = stations[..., PGA].clamp(min=LEAST_PGA_GAL).log()

        tokens, rotation = self.locations(sites)
        tokens = tokens + self.attributes(sites) + self.no_intensity + self.no_wave
        context, context_rotation = self.locations(stations)
        context = context + self.attributes(stations) + self.no_wave
        if config.waveforms:
            context = context + has_wave[..., None] * (given["wave_embedding"] - self.no_wave)

        made: dict[str, Tensor] = {}
        if config.early_warning:
            elapsed_s = given["elapsed_s"].clamp(0, config.window.after_s)
            clock = torch.stack([elapsed_s / 5 - 1, (elapsed_s + 0.5).log()], -1)
            clock = self.elapsed(clock)  # [batch, 1, width]
            tokens = tokens + clock
            context = context + clock + self.no_intensity
            event_token = self.no_event + clock
            centre = torch.zeros_like(clock[..., :2]) + self.locations.centre
            _, event_rotation = self.locations(centre)
            if config.guided:
                tokens, context, made = self._guide_early(given, tokens, context, observed)
        else:
            event = given["event"][:, None]
            where, event_rotation = self.locations(event)
            size = event[..., 3] - config.typical_event[3]
            depth = (event[..., 2].clamp(min=0) / 10 + 0.5).log()
            event_token = self.source(torch.stack([depth, size], -1))  # [batch, 1, width]
            if config.encode_epicentre:
                event_token = event_token + where
            residuals = torch.zeros_like(ln_pga)
            if config.guided:
                tokens, context, residuals, made = self._guide(given, tokens, context, ln_pga, observed)
            level = (ln_pga - config.typical_ln_pga) / 2 * observed
            context = context + self.intensity(torch.stack([level, residuals], -1))
        return made | {
            "context": torch.cat([event_token, context], 1),
            "context_rotation": torch.cat([event_rotation, context_rotation], 1),
            "context_mask": torch.cat([torch.ones_like(observed[:, :1]), observed], 1),
            "tokens": tokens,
            "rotation": rotation,
        }

    def _histories(self, given: Mapping[str, Tensor]) -> list[Tensor]:
        """Of the sites and the stations, [batch, n, 12]. Training brings its own, less the event at hand."""
        if "history" in given:
            return [given["history"]] * 2
        local = [self.site_history(given[name]) for name in ("sites", "stations")]
        if self.config.early_warning:
            return [torch.cat([values, torch.zeros_like(values)], -1) for values in local]
        source = self.source_history(given["event"][:, None])
        return [torch.cat([values, source.expand_as(values)], -1) for values in local]

    def _nearby(self, distances_km2: Tensor, values: Tensor, observed: Tensor) -> Tensor:
        totals = torch.stack([values * observed, observed], -1)
        return shrunken(nearby_sums(distances_km2, totals, SITE_SCALES_KM), ONE_STATION)

    def _guide(
        self, given: Mapping[str, Tensor], tokens: Tensor, context: Tensor, ln_pga: Tensor, observed: Tensor
    ) -> tuple[Tensor, Tensor, Tensor, dict[str, Tensor]]:
        event = given["event"]
        sites = given["sites"]
        stations = given["stations"]
        history, station_history = self._histories(given)
        trend, path = self.trend(event, sites, history)
        station_trend, station_path = self.trend(event, stations, station_history)
        residuals = (ln_pga - station_trend) * observed
        traits = self.kriging.traits(station_path, station_history)
        distances_km2 = squared_km2(sites, stations)
        site_traits = self.kriging.traits(path, history)
        covariance = self.kriging.covariance(distances_km2, site_traits, traits)  # [batch, sites, stations]
        weights = self.kriging.weights(stations, traits, residuals, observed)
        kriged = (covariance @ weights)[..., 0]
        kept = self.kriging.kept_deviation(distances_km2, observed)
        count = observed.sum(1, keepdim=True).expand_as(kriged)
        nearby = self._nearby(distances_km2, residuals, observed)
        tokens = tokens + self.path(path) + self.history(history) + self.nearby(nearby)
        tokens = tokens + self.kriged(torch.stack([kriged, count / (count + 2)], -1))
        context = context + self.path(station_path) + self.history(station_history)
        is_new = [novelty(history)] if self.config.new_site_fraction else []
        prior = torch.stack([trend + kriged, kept, *is_new], -1)
        return tokens, context, residuals, {"prior": prior, "trend": trend}

    def _guide_early(
        self, given: Mapping[str, Tensor], tokens: Tensor, context: Tensor, observed: Tensor
    ) -> tuple[Tensor, Tensor, dict[str, Tensor]]:
        """The event is not known yet, so the prior holds what the heads need to make the forecast."""
        history, station_history = self._histories(given)
        levels = (given["wave_ln_peak"] - self.config.typical_ln_pga) / 2
        distances_km2 = squared_km2(given["sites"], given["stations"])
        nearby = self._nearby(distances_km2, levels, observed)
        tokens = tokens + self.history(history) + self.nearby(nearby)
        context = context + self.history(station_history)
        return tokens, context, {"prior": torch.cat([history, nearby], -1)}


# The masked transformer with 2-D rotary attention.
#
# The context (the event and the observing stations) attends to itself. A site attends to the context and to
# itself, and nothing attends to a site. That is the paper's attention mask, computed without its empty part,
# so the cost is linear in the number of sites.


def rotate(x: Tensor, rotation: Tensor) -> Tensor:
    """Turn pairs of `x` [batch, heads, n, d] by `rotation` [batch, n, d]: half by each coordinate."""
    half = int(x.shape[-1]) // 2
    first = x[..., :half]
    second = x[..., half:]
    cos = rotation[:, None, :, :half]
    sin = rotation[:, None, :, half:]
    return torch.cat([first * cos - second * sin, first * sin + second * cos], -1)


class Layer(nn.Module):
    def __init__(self, config: QuakeFormerConfig) -> None:
        super().__init__()
        width = config.width
        self.heads = config.attention_heads
        self.head_width = width // self.heads
        self.norm = nn.LayerNorm(width)
        self.qkv = nn.Linear(width, 3 * width)
        self.out = nn.Linear(width, width)
        self.feed_forward = nn.Sequential(
            nn.LayerNorm(width),
            nn.Linear(width, config.feed_forward_width),
            nn.ReLU(),
            nn.Linear(config.feed_forward_width, width),
        )

    def project(self, tokens: Tensor, rotation: Tensor) -> tuple[Tensor, Tensor, Tensor]:
        """Queries, keys and values, each [batch, heads, n, head width]."""
        shape = (tokens.shape[0], tokens.shape[1], 3, self.heads, self.head_width)
        projected = self.qkv(self.norm(tokens)).reshape(shape)
        query, key, value = projected.permute(2, 0, 3, 1, 4).unbind()
        query = rotate(query, rotation) * self.head_width**-0.5
        key = rotate(key, rotation)
        return query, key, value

    def update(self, tokens: Tensor, attended: Tensor) -> Tensor:
        attended = attended.transpose(1, 2).flatten(2)  # [batch, n, width]
        tokens = tokens + self.out(attended)
        return tokens + self.feed_forward(tokens)

    def forward(
        self, context: Tensor, context_rotation: Tensor, bias: Tensor, tokens: Tensor, rotation: Tensor
    ) -> tuple[Tensor, Tensor]:
        query, key, value = self.project(context, context_rotation)
        weights = (query @ key.transpose(2, 3) + bias).softmax(-1)  # [batch, heads, context, context]
        context = self.update(context, weights @ value)

        query, own_key, own_value = self.project(tokens, rotation)
        own_score = (query * own_key).sum(-1, keepdim=True)
        context_scores = query @ key.transpose(2, 3) + bias
        weights = torch.cat([own_score, context_scores], -1).softmax(-1)  # [batch, heads, sites, 1 + context]
        attended = weights[..., :1] * own_value + weights[..., 1:] @ value
        return context, self.update(tokens, attended)


class MaskedTransformer(nn.Module):
    inputs = ("context", "context_rotation", "context_mask", "tokens", "rotation")

    def __init__(self, config: QuakeFormerConfig) -> None:
        super().__init__()
        self.layers = nn.ModuleList(Layer(config) for _ in range(config.layers))
        self.outputs = ("site_states", "event_state") if config.early_warning else ("site_states",)

    def forward(
        self,
        context: Tensor,
        context_rotation: Tensor,
        context_mask: Tensor,
        tokens: Tensor,
        rotation: Tensor,
    ) -> tuple[Tensor, ...]:
        bias = (1 - context_mask)[:, None, None] * MASKED
        for layer in self.layers:
            context, tokens = layer(context, context_rotation, bias, tokens, rotation)
        return (tokens, context[:, 0]) if "event_state" in self.outputs else (tokens,)


# The waveform encoder, with the wave-time mask.


class WaveEncoder(nn.Module):
    """Embeds the peak so far, and the shape of the waveform divided by it."""

    times_s: Tensor

    def __init__(self, config: QuakeFormerConfig) -> None:
        super().__init__()
        self.config = config
        window = config.window
        channels = config.waveform_channels
        times_s = torch.arange(window.samples, dtype=torch.float64) / RATE_HZ - window.before_s
        self.register_buffer("times_s", times_s.float(), persistent=False)
        self.frames = nn.Linear(3 * FRAME_SAMPLES, channels)  # a convolution whose stride is its length
        self.body = nn.Sequential(
            nn.Conv1d(channels + 3, channels, 5, 3, 2),
            nn.ReLU(),
            nn.Conv1d(channels, channels, 5, 3, 2),
            nn.ReLU(),
            nn.Flatten(),
        )
        length = self.body(torch.zeros(1, channels + 3, window.samples // FRAME_SAMPLES)).shape[1]
        self.shape = nn.Linear(length, config.width)
        self.level = nn.Sequential(
            nn.Linear(2, config.width), nn.ReLU(), nn.Linear(config.width, config.width)
        )

    def forward(self, waveform: Tensor, elapsed_s: Tensor | None = None) -> tuple[Tensor, Tensor]:
        """`waveform` [batch, stations, 3, samples] to its embedding and the ln of its horizontal peak."""
        if elapsed_s is not None:
            waveform = waveform * (self.times_s <= elapsed_s[..., None, None]).float()
        count = self.config.window.samples // FRAME_SAMPLES
        samples = waveform.flatten(0, 1)[..., : count * FRAME_SAMPLES]
        frames = samples.reshape(-1, 3, count, FRAME_SAMPLES)
        envelope = frames.abs().amax(-1)  # [all stations, 3, count]
        peaks = envelope.amax(-1).clamp(min=LEAST_GAL)  # [all stations, 3]
        peak = peaks.amax(-1)[:, None, None]

        frames = frames.transpose(1, 2).flatten(2) / peak  # [all stations, count, 3 * FRAME_SAMPLES]
        texture = F.relu(self.frames(frames)).transpose(1, 2)  # [all stations, channels, count]
        ln_envelope = (envelope / peak + ENVELOPE_FLOOR).log() / 3 + 1
        features = self.body(torch.cat([texture, ln_envelope], 1))
        shape = self.shape(features)  # [all stations, width]

        ln_horizontal = peaks[:, 1:].log().mean(1, keepdim=True)
        ln_peaks = torch.cat([peak[:, 0].log(), ln_horizontal], 1)
        levels = (ln_peaks - self.config.typical_ln_pga) / 2
        batch = waveform.shape[0]
        stations = waveform.shape[1]
        embedding = (shape + self.level(levels)).reshape(batch, stations, self.config.width)
        return embedding, ln_horizontal.reshape(batch, stations)


# QuakeFormer assembled from its stages, with its heads and losses.


def _readout(width: int, outputs: int) -> nn.Module:
    last = nn.Linear(width, outputs)
    nn.init.zeros_(last.weight)
    nn.init.zeros_(last.bias)
    return nn.Sequential(nn.LayerNorm(width), last)


def has_observations(context_mask: Tensor) -> Tensor:
    return context_mask[:, 1:].amax(1, keepdim=True)


class Heads(nn.Module):
    sigma_scale: Tensor
    new_site_sigma_scale: Tensor

    def __init__(self, config: QuakeFormerConfig, trend: Trend | None) -> None:
        super().__init__()
        self.config = config
        self.trend = trend
        self.site = _readout(config.width, 3)
        self.event = _readout(config.width, 3)
        self.register_buffer("sigma_scale", torch.ones(2))  # without and with observations; see `calibrate`
        if config.new_site_fraction:
            self.register_buffer("new_site_sigma_scale", torch.ones(2))
        self.inputs: tuple[str, ...] = ("site_states", "context_mask")
        self.outputs: tuple[str, ...] = ("ln_pga", "sigma_ln")
        if config.guided:
            self.inputs += ("prior",)
        if config.early_warning:
            self.inputs += ("event_state", "sites") if config.guided else ("event_state",)
            self.outputs += ("magnitude", "epicentre_deg")

    def forward(self, *tensors: Tensor) -> tuple[Tensor, ...]:
        config = self.config
        given = dict(zip(self.inputs, tensors, strict=True))
        change, spread, trust = self.site(given["site_states"].float()).unbind(-1)  # each [batch, sites]
        sigma = self._sigma(spread, given)
        if config.guided and not config.early_warning:
            ln_pga = given["prior"][..., 0] + change
        else:
            ln_pga = config.typical_ln_pga + 2 * change
        if not config.early_warning:
            return ln_pga, sigma

        estimate = self.event(given["event_state"].float())  # [batch, 3]
        typical = estimate.new_tensor(config.typical_event)
        epicentre = typical[:2] + config.event_spread_deg * estimate[:, :2]
        magnitude = typical[3] + estimate[:, 2:]
        if self.trend is not None:
            history = given["prior"][..., : 2 * NEARBY_VALUES]
            nearby = given["prior"][..., 2 * NEARBY_VALUES :]
            depth_km = torch.zeros_like(magnitude) + typical[2]
            event = torch.cat([epicentre.detach(), depth_km, magnitude], 1)
            forecast, _ = self.trend(event, given["sites"], history)
            # A site with a station of its own may lean on the peak that the station has had so far.
            on_site = 2 * nearby[..., 0] + nearby[..., 3] * (config.typical_ln_pga - forecast)
            ln_pga = forecast + change + torch.sigmoid(2 * trust - 1) * on_site
        return ln_pga, sigma, magnitude, epicentre

    def _sigma(self, spread: Tensor, given: Mapping[str, Tensor]) -> Tensor:
        sigma = LEAST_SIGMA + F.softplus(spread)
        if self.training:
            return sigma
        informed = has_observations(given["context_mask"])
        scale = self.sigma_scale[0] * (1 - informed) + self.sigma_scale[1] * informed
        if self.config.new_site_fraction:
            new_scale = (
                self.new_site_sigma_scale[0] * (1 - informed) + self.new_site_sigma_scale[1] * informed
            )
            scale = scale + (new_scale - scale) * given["prior"][..., 2]
        sigma = sigma * scale
        if self.config.guided and not self.config.early_warning:
            sigma = sigma * given["prior"][..., 1]
        return sigma


class Waves(nn.Module):
    def __init__(self, config: QuakeFormerConfig) -> None:
        super().__init__()
        self.encoder = WaveEncoder(config)
        self.inputs = ("waveform", "elapsed_s") if config.early_warning else ("waveform",)
        self.gives_peak = config.guided and config.early_warning
        self.outputs = ("wave_embedding", "wave_ln_peak") if self.gives_peak else ("wave_embedding",)

    def forward(self, *tensors: Tensor) -> tuple[Tensor, ...]:
        embedding, ln_peak = self.encoder(*tensors)
        return (embedding, ln_peak) if self.gives_peak else (embedding,)


class QuakeFormer(Network):
    def __init__(self, config: QuakeFormerConfig) -> None:
        super().__init__()
        self.config = config
        self.waves = Waves(config) if config.waveforms else None
        self.embedder = Tokens(config)
        self.backbone = MaskedTransformer(config)
        self.heads = Heads(config, self.embedder.trend if config.guided else None)

    def stages(self) -> list[Stage]:
        parts = {
            "waves": self.waves,
            "embedder": self.embedder,
            "backbone": self.backbone,
            "heads": self.heads,
        }
        return [
            Stage(
                name,
                part,
                part.inputs,
                part.outputs,
                needs_fp32=name != "backbone",  # coordinates and amplitudes need the bits
                variable_axes={key: {1: _AXES[key]} for key in part.inputs + part.outputs if key in _AXES},
            )
            for name, part in parts.items()
            if part is not None
        ]

    def forward(self, batch: Mapping[str, Tensor]) -> dict[str, Tensor]:
        """As `run_stages`, but with the batch's own `history` if it has one, and giving the trend too."""
        tensors = dict(batch)
        device = batch["sites"].device.type
        for stage in self.stages():
            with torch.autocast(device, enabled=torch.is_autocast_enabled(device) and not stage.needs_fp32):
                if stage.module is self.embedder:
                    tensors |= self.embedder.embed(tensors)
                else:
                    results = stage.module(*(tensors[name] for name in stage.inputs))
                    tensors |= zip(stage.outputs, results, strict=True)
        return tensors

    def losses(self, batch: Mapping[str, Tensor]) -> dict[str, Tensor]:
        """Only masked sites count. Sigma has a loss of its own, so it cannot excuse a poor mean."""
        made = self(batch)
        truth = batch["true_ln_pga"]
        masked = batch["is_target"]

        def mean(values: Tensor) -> Tensor:
            return (values * masked).sum() / masked.sum().clamp(min=1)

        error = made["ln_pga"] - truth
        sigma = made["sigma_ln"]
        surprise = sigma.log() + (error.detach() / sigma) ** 2 / 2  # a Gaussian's negative log likelihood
        losses = {"pga": mean(error**2), "sigma": 0.3 * mean(surprise)}
        if "trend" in made:
            losses["trend"] = 0.5 * mean((made["trend"] - truth) ** 2)
        if self.config.early_warning:
            event = batch["true_event"]
            losses["magnitude"] = 2 * F.mse_loss(made["magnitude"], event[:, 3:])
            offset_deg = (made["epicentre_deg"] - event[:, :2] + 180) % 360 - 180
            offset = offset_deg / self.config.event_spread_deg
            miss = F.smooth_l1_loss(offset, torch.zeros_like(offset), beta=0.3)
            losses["epicentre"] = EPICENTRE_WEIGHT * miss
        return losses

    @torch.no_grad()
    def calibrate(self, validation: Mapping[str, Tensor]) -> None:
        """Scale sigma on held-out errors: with and without observations, and at old and at new sites."""
        heads = self.heads
        scales = [heads.sigma_scale, *([heads.new_site_sigma_scale] if self.config.new_site_fraction else [])]
        for scale in scales:
            scale.fill_(1)
        parts = []
        for first in range(0, len(validation["sites"]), CALIBRATION_BATCH):
            batch = {name: values[first : first + CALIBRATION_BATCH] for name, values in validation.items()}
            made = self(batch)
            scores = (made["ln_pga"] - batch["true_ln_pga"]).abs() / made["sigma_ln"]
            informed = has_observations(made["context_mask"]).expand_as(scores)
            is_new = made["prior"][..., 2].round() if self.config.new_site_fraction else 0 * scores
            parts.append(torch.stack([scores, informed, is_new], -1)[batch["is_target"] > 0])
        scores, informed, is_new = torch.cat(parts).unbind(1)
        for site_kind, scale in enumerate(scales):
            for case in range(len(scale)):
                scale[case] = covering_scale(scores[(is_new == site_kind) & (informed == case)])


def covering_scale(scores: Tensor) -> Tensor:
    """The factor on sigma that brings about 68% of errors within one sigma and 95% within two.

    `scores` are the sizes of errors in sigmas. A mean square would follow the few largest of them.
    """
    if len(scores) < LEAST_CALIBRATION_RECORDS:
        return scores.new_ones(())
    multiples = scores.new_tensor([1.0, 2.0])
    factors = scores.quantile(torch.erf(multiples / 2**0.5)) / multiples
    # A change of scale moves the share within one sigma twice as fast as that within two.
    return (2 * factors[0] + factors[1]) / 3
