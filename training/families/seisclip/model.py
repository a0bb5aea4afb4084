"""SeisCLIP's heads and losses, and its four stages for one station or for several."""

import math
from collections.abc import Mapping

import torch
import torch.nn.functional as F
from torch import Tensor, nn

from quakeserve.training.families.seisclip.encoder import (
    INFO_FEATURES,
    Backbone,
    OnsetReader,
    PatchEmbedder,
    PathFeatures,
    SeisCLIPConfig,
    Stft,
    StripEmbedder,
    onset_losses,
)
from quakeserve.training.family import Network, Stage
from quakeserve.training.nn.front_ends import LeanFrontEnd
from quakeserve.training.nn.layers import Transformer
from quakeserve.training.tasks.windows.examples import class_loss

MAX_LOGIT_SCALE = 100.0
CONTRAST_GAIN = 4.0
SET_LAYERS = 2
SET_HEADS = 4
ABSENT_BIAS = -3e4  # leaves a padded station a weight of exactly zero, and fits in fp16
POSITION_WAVELENGTHS = (4.0, 16.0, 64.0)  # in units of the spread of the sources


# SeisCLIP's heads. `losses` trains each, and `forward` is served.


def _unit(x: Tensor) -> Tensor:
    return F.normalize(x.float(), dim=1, eps=1e-4)


class InfoLayer(nn.Module):
    def __init__(self, inputs: int, outputs: int) -> None:
        super().__init__()
        self.linear = nn.Linear(inputs, outputs)
        self.norm = nn.LayerNorm(outputs)

    def forward(self, x: Tensor) -> Tensor:
        x = self.norm(self.linear(x))
        return x * (1.702 * x).sigmoid()  # QuickGELU


class ContrastiveHeads(nn.Module):
    """The event-information encoder. Its vectors and the spectrogram's lie in one space."""

    inputs = ("event_info",)
    outputs = ("embedding", "info_embedding")
    turns: Tensor

    def __init__(self, config: SeisCLIPConfig) -> None:
        super().__init__()
        self.octaves = config.info_octaves
        self.register_buffer("turns", 2 * math.pi * 2.0 ** torch.arange(self.octaves), persistent=False)
        self.path = PathFeatures() if config.onsets else None
        features = PathFeatures.count if config.onsets else INFO_FEATURES * (1 + 2 * self.octaves)
        inputs = (features, config.info_width, config.info_width)
        self.info_layers = nn.Sequential(*(InfoLayer(count, config.info_width) for count in inputs))
        self.info_projection = nn.Linear(config.info_width, config.width, bias=False)
        self.log_scale = nn.Parameter(torch.tensor(math.log(1 / 0.07)))

    def forward(self, pooled: Tensor, event_info: Tensor) -> tuple[Tensor, Tensor]:
        if self.path is not None:
            event_info = self.path(event_info)
        elif self.octaves:
            angle = (event_info[:, :, None] * self.turns).flatten(1)
            event_info = torch.cat([event_info, angle.sin(), angle.cos()], 1)
        info = self.info_projection(self.info_layers(event_info))  # [batch, width]
        return _unit(pooled), _unit(info)

    def losses(self, pooled: Tensor, batch: Mapping[str, Tensor]) -> dict[str, Tensor]:
        spectra, infos = self(pooled, batch["event_info"])
        with torch.autocast(pooled.device.type, enabled=False):
            logits = spectra @ infos.T * self.log_scale.exp().clamp(1, MAX_LOGIT_SCALE)
        own = torch.arange(len(logits), device=logits.device)
        return {"contrastive": (F.cross_entropy(logits, own) + F.cross_entropy(logits.T, own)) / 2}


class ClassHead(nn.Module):
    inputs = ()
    outputs: tuple[str, ...] = ("embedding", "class_probability")
    min_probability: Tensor
    ln_prior: Tensor

    def __init__(self, config: SeisCLIPConfig) -> None:
        super().__init__()
        self.has_threshold = config.decided_accuracy is not None
        if self.has_threshold:
            self.outputs += ("min_probability",)
            self.register_buffer("min_probability", torch.zeros(1))  # set on held-out events
        # Training weighs the classes alike, so the priors apply to the answers alone.
        self.register_buffer("ln_prior", torch.tensor(config.class_priors or (1.0,)).log(), persistent=False)
        self.classifier = nn.Sequential(
            nn.Linear(config.width, config.head_width),
            nn.ReLU(),
            nn.Linear(config.head_width, len(config.classes)),
        )

    def forward(self, pooled: Tensor) -> tuple[Tensor, ...]:
        answers = _unit(pooled), (self.classifier(pooled) + self.ln_prior).softmax(1)
        if not self.has_threshold:
            return answers
        return *answers, self.min_probability + torch.zeros_like(pooled[:, :1])

    def losses(self, pooled: Tensor, batch: Mapping[str, Tensor]) -> dict[str, Tensor]:
        return {"classification": class_loss(self.classifier(pooled), batch)}


class StationSet(nn.Module):
    """Stations attend to each other and are averaged. Nothing in it knows their order or the padding."""

    turns_per_km: Tensor

    def __init__(self, config: SeisCLIPConfig, outputs: int) -> None:
        super().__init__()
        self.scale_km = config.source_scale_km or 1.0
        turns = 2 * math.pi / (self.scale_km * torch.tensor(POSITION_WAVELENGTHS))
        self.register_buffer("turns_per_km", turns, persistent=False)
        width = config.head_width
        self.waveform = nn.Linear(config.width, width)
        self.contrast = nn.Linear(config.width, width, bias=False)
        self.position = nn.Linear(4 + 4 * len(turns), 2 * width)
        self.transformer = Transformer(width, SET_LAYERS, SET_HEADS, 2 * width)
        self.answer = nn.Linear(width, outputs)

    def _place(self, position_km: Tensor) -> Tensor:
        flat = position_km[..., :2] / self.scale_km
        elevation = position_km[..., 2:]
        reach = (1 + (flat * flat).sum(-1, keepdim=True)).sqrt()
        angle = (position_km[..., :2, None] * self.turns_per_km).flatten(2)
        return torch.cat([2 * flat / reach, reach.log() - 1, elevation, angle.sin(), angle.cos()], -1)

    def forward(self, pooled: Tensor, position_km: Tensor, present: Tensor) -> Tensor:
        """[batch, stations, width], [batch, stations, 3] and [batch, stations, 1] to [batch, outputs]."""
        count = present.sum(1, keepdim=True).clamp_min(1)
        place = self._place(position_km * present)
        shift, gain = self.position(place).chunk(2, 2)
        # The source shows in how a station differs from the rest, times its place. A sum learns that slowly.
        average = (pooled * present).sum(1, keepdim=True) / count
        contrast = self.contrast(pooled - average)
        x = self.waveform(pooled) + 0.3 * shift + CONTRAST_GAIN * contrast * gain
        bias = ((1 - present) * ABSENT_BIAS).transpose(1, 2)[:, None]  # [batch, 1, 1, stations]
        x = self.transformer(x, bias)
        x = (x * present).sum(1) / count[:, 0]
        return self.answer(x).float()


def _mean_miss(miss: Tensor, true: Tensor) -> Tensor:
    """The length of each error [batch, n], eased at zero, over the events whose label `true` is known."""
    known = true.isfinite().float()
    length = (miss.square().sum(1) + 0.01).sqrt()
    return (length * known).sum() / known.sum().clamp_min(1)


class LocationHead(nn.Module):
    inputs = ("station_position_km", "present")

    def __init__(self, config: SeisCLIPConfig) -> None:
        super().__init__()
        self.stations = StationSet(config, 4)
        self.outputs = ("hypocentre_km", "magnitude", *(() if config.gives_depth else ("epicentre_km",)))

    def forward(self, pooled: Tensor, position_km: Tensor, present: Tensor) -> tuple[Tensor, ...]:
        """East, north and depth in km, the magnitude, and if the depth is withheld, east and north alone."""
        answer = self.stations(pooled, position_km, present)
        hypocentre_km = answer[:, :3] * self.stations.scale_km
        return (hypocentre_km, answer[:, 3:] + 2, hypocentre_km[:, :2])[: len(self.outputs)]

    def losses(self, pooled: Tensor, batch: Mapping[str, Tensor]) -> dict[str, Tensor]:
        hypocentre_km, magnitude, *_ = self(pooled, batch["station_position_km"], batch["present"])
        true_km = batch["true_hypocentre_km"]
        true_magnitude = batch["true_magnitude"]
        error = (hypocentre_km - true_km.nan_to_num()) / self.stations.scale_km
        return {
            "epicentre": _mean_miss(error[:, :2], true_km[:, 0]),
            "depth": _mean_miss(error[:, 2:], true_km[:, 2]),
            "magnitude": _mean_miss(magnitude - true_magnitude.nan_to_num(), true_magnitude[:, 0]),
        }


class MechanismHead(nn.Module):
    inputs = ("station_position_km", "present")
    outputs = ("class_probability",)

    def __init__(self, config: SeisCLIPConfig) -> None:
        super().__init__()
        self.stations = StationSet(config, len(config.classes))

    def forward(self, pooled: Tensor, position_km: Tensor, present: Tensor) -> tuple[Tensor]:
        return (self.stations(pooled, position_km, present).softmax(1),)

    def losses(self, pooled: Tensor, batch: Mapping[str, Tensor]) -> dict[str, Tensor]:
        logits = self.stations(pooled, batch["station_position_km"], batch["present"])
        return {"mechanism": class_loss(logits, batch)}


# SeisCLIP assembled from its four stages, for one station or for several.

Head = ContrastiveHeads | ClassHead | LocationHead | MechanismHead
_HEAD_OF_TASK: dict[str, type[Head]] = {
    "pretraining": ContrastiveHeads,
    "classification": ClassHead,
    "location": LocationHead,
    "mechanism": MechanismHead,
}


class EachStation(nn.Module):
    """Runs a one-station module on [batch, stations, ...]."""

    def __init__(self, module: nn.Module) -> None:
        super().__init__()
        self.module = module
        self.training = module.training

    def forward(self, x: Tensor) -> tuple[Tensor, ...]:
        (y,) = self.module(x.reshape(-1, *map(int, x.shape[2:])))
        return (y.reshape(x.shape[0], x.shape[1], *map(int, y.shape[1:])),)


class StationStft(EachStation):
    """Also says which stations are present. Padding has no signal, so it needs no mask from the caller."""

    def forward(self, x: Tensor) -> tuple[Tensor, ...]:
        (spectrogram,) = super().forward(x)
        peak = spectrogram.flatten(2).amax(2, keepdim=True)  # [batch, stations, 1]
        return spectrogram, (peak > 1e-9).to(x.dtype)


class BothFrontEnds(nn.Module):
    def __init__(self, stft: Stft, bands: LeanFrontEnd) -> None:
        super().__init__()
        self.stft = stft
        self.bands = bands
        self.training = stft.training

    def forward(self, waveform: Tensor) -> tuple[Tensor, ...]:
        return *self.stft(waveform), *self.bands(waveform)


class BothEmbedders(nn.Module):
    def __init__(self, embedder: nn.Module, onsets: OnsetReader) -> None:
        super().__init__()
        self.embedder = embedder
        self.onsets = onsets
        self.training = embedder.training

    def forward(self, spectrogram: Tensor, bands: Tensor, polarisation: Tensor) -> tuple[Tensor, ...]:
        return *self.embedder(spectrogram), self.onsets(bands, polarisation)


class SeisCLIP(Network):
    def __init__(self, config: SeisCLIPConfig) -> None:
        super().__init__()
        self.config = config
        self.stft = Stft(config)
        self.embedder = PatchEmbedder(config) if config.embedder == "patches" else StripEmbedder(config)
        self.backbone = Backbone(config, self.embedder.tokens)
        self.bands = LeanFrontEnd(config.window_samples) if config.onsets else None
        self.onsets = OnsetReader(config) if config.onsets else None
        self.heads = _HEAD_OF_TASK[config.task](config)

    def input_defaults(self) -> dict[str, float]:
        return {"event_info": 0.0} if self.config.task == "pretraining" else {}

    def stages(self) -> list[Stage]:
        head_inputs = ("pooled", *self.heads.inputs)
        if self.bands is not None and self.onsets is not None:
            features = ("spectrogram", "bands", "polarisation")
            return [
                Stage("stft", BothFrontEnds(self.stft, self.bands), ("waveform",), features, needs_fp32=True),
                Stage("embedder", BothEmbedders(self.embedder, self.onsets), features, ("tokens", "onsets")),
                Stage("backbone", self.backbone, ("tokens", "onsets"), ("pooled",)),
                # S minus P is a small difference of two of the inputs.
                Stage("heads", self.heads, head_inputs, self.heads.outputs, needs_fp32=True),
            ]
        if not self.config.multi_station:
            return [
                Stage("stft", self.stft, ("waveform",), ("spectrogram",), needs_fp32=True),
                Stage("embedder", self.embedder, ("spectrogram",), ("tokens",)),
                Stage("backbone", self.backbone, ("tokens",), ("pooled",)),
                Stage("heads", self.heads, head_inputs, self.heads.outputs),
            ]
        names = ("station_waveforms", "spectrogram", "tokens", *head_inputs)
        axes = {name: {1: "stations"} for name in names}
        parts = [
            ("stft", StationStft(self.stft), ("station_waveforms",), ("spectrogram", "present"), True),
            ("embedder", EachStation(self.embedder), ("spectrogram",), ("tokens",), False),
            ("backbone", EachStation(self.backbone), ("tokens",), ("pooled",), False),
            ("heads", self.heads, head_inputs, self.heads.outputs, True),  # kilometres need the digits
        ]
        return [Stage(*part, variable_axes=axes) for part in parts]

    def _pooled(self, waveform: Tensor, onsets: Tensor | None = None) -> Tensor:
        with torch.autocast(waveform.device.type, enabled=False):
            (spectrogram,) = self.stft(waveform)
        (tokens,) = self.embedder(spectrogram)
        (pooled,) = self.backbone(tokens, onsets)
        return pooled

    def losses(self, batch: Mapping[str, Tensor]) -> dict[str, Tensor]:
        if self.bands is not None and self.onsets is not None:
            with torch.autocast(batch["waveform"].device.type, enabled=False):
                features = self.bands(batch["waveform"])
            found = self.onsets.read(*features)
            losses = self.heads.losses(self._pooled(batch["waveform"], self.onsets.embed(*found)), batch)
            return losses | (onset_losses(*found, batch["event_info"]) if "event_info" in batch else {})
        if not self.config.multi_station:
            return self.heads.losses(self._pooled(batch["waveform"]), batch)
        waveforms = batch["station_waveforms"]
        used = waveforms[:, :, :1] if self.config.vertical_only else waveforms
        present = (used.amax(3) > used.amin(3)).any(2)
        encoded = self._pooled(waveforms[present])  # padding costs nothing
        pooled = encoded.new_zeros(*present.shape, self.config.width).index_put((present,), encoded)
        return self.heads.losses(pooled, {**batch, "present": present[:, :, None].float()})
