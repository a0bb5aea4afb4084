"""The heads stage. `raw` gives what the losses need and `forward` gives what is served."""

import math
from abc import ABC, abstractmethod

import torch
import torch.nn.functional as F
from torch import Tensor, nn

from quakeserve.training.families.seismollm.config import OUTPUT_OF_TASK, SeisMoLLMConfig, Task
from quakeserve.training.families.seismollm.embedder import SKIP_COUNT, unpatch
from quakeserve.training.families.seismollm.front_end import POLARISATION_BANDS
from quakeserve.training.families.seismollm.stretching import StretchingConvs
from quakeserve.training.nn.layers import Conv1d, ConvNorm
from quakeserve.training.tasks.picking.labels import DISTANCE_KM_PER_S_MINUS_P


def degrees(north: Tensor, east: Tensor) -> Tensor:
    """atan2 on 0 to 360, from operators that every engine has."""
    north = north + 1e-3  # so that silence gives 0, whichever way its rounding falls
    angle = torch.atan(east / (north.abs() + 1e-4)) * (180 / math.pi)
    return torch.where(north < 0, 180 - angle, torch.where(angle < 0, angle + 360, angle))


def _softplus(x: Tensor) -> Tensor:
    """In a form that cannot overflow. TensorRT defines its own as log(exp(x) + 1), which does above 88."""
    return F.relu(x) + ((-x.abs()).exp() + 1).log()


class Heads(nn.Module, ABC):
    def __init__(self, config: SeisMoLLMConfig) -> None:
        super().__init__()
        self.tasks = config.tasks
        self.outputs = tuple(OUTPUT_OF_TASK[task] for task in config.tasks)
        self.patch_frames = config.patch_frames
        self.samples = config.picker.window_samples

    @abstractmethod
    def raw(self, context: Tensor, *extras: Tensor) -> dict[str, Tensor]:
        """Picking: logits [batch, 2, samples]. Back-azimuth: a north-east vector [batch, 2, frames].

        Polarity (the logit of up), magnitude and distance in km: [batch, frames].
        """

    def forward(self, context: Tensor, *extras: Tensor) -> tuple[Tensor, ...]:
        raw = self.raw(context, *extras)
        return tuple(self._served(task, raw[task]) for task in self.tasks)

    @staticmethod
    def _served(task: Task, raw: Tensor) -> Tensor:
        if task == "back_azimuth":
            return degrees(raw[:, 0], raw[:, 1])
        return raw.sigmoid() if task in ("picking", "polarity") else raw


class PaperPickingHead(Heads):
    def __init__(self, config: SeisMoLLMConfig) -> None:
        super().__init__(config)
        widths = [config.blocks[-1].channels, 224, 192, 160, 6]
        sizes = zip(widths, widths[1:], (1, 6, 8, 16), strict=False)
        self.layers = StretchingConvs((ConvNorm(*size, bias=True) for size in sizes), self.samples)
        self.out = Conv1d(6, 3, 7)

    def raw(self, context: Tensor, *extras: Tensor) -> dict[str, Tensor]:
        x = self.layers(unpatch(context, self.patch_frames))
        return {"picking": self.out(x)[:, 1:]}  # channel 0 is never trained and means nothing


class PaperWindowHead(Heads):
    """One value for the whole window."""

    def __init__(self, config: SeisMoLLMConfig) -> None:
        super().__init__(config)
        width = config.blocks[-1].channels
        self.convs = nn.Sequential(*(nn.Conv1d(width, width, 16, stride=4) for _ in range(2)))
        self.out = nn.Linear(width, 2 if config.tasks[0] in ("polarity", "back_azimuth") else 1)

    def raw(self, context: Tensor, *extras: Tensor) -> dict[str, Tensor]:
        task = self.tasks[0]
        x = self.out(self.convs(unpatch(context, self.patch_frames)).mean(-1)).float()
        if task == "polarity":
            return {task: x[:, :1] - x[:, 1:]}  # a two-way softmax is the sigmoid of the difference
        if task == "back_azimuth":
            return {task: x.tanh()[:, :, None]}
        return {task: x.sigmoid() * (8 if task == "magnitude" else 500)}


class DistanceHead(nn.Module):
    """Each token points at the S arrival that belongs to it, and the delay sets the distance."""

    KEY_WIDTH = 16
    log_delay: Tensor
    prior: Tensor
    passed: Tensor

    def __init__(self, width: int, tokens: int, token_s: float) -> None:
        super().__init__()
        self.project = nn.Linear(width, 2 * self.KEY_WIDTH + 2)
        nn.init.normal_(self.project.weight, std=0.01)
        lag = torch.arange(tokens)[None] - torch.arange(tokens)[:, None]  # [from, to]
        log_delay = (lag.clamp_min(0) * token_s).log1p()
        self.register_buffer("log_delay", log_delay, persistent=False)
        self.register_buffer("prior", torch.where(lag < 0, -1000.0, -log_delay), persistent=False)
        self.register_buffer("passed", -3.0 * (lag > 1), persistent=False)

    def forward(self, context: Tensor, s_logit: Tensor) -> Tensor:
        return self.with_attention(context, s_logit)[0]

    def with_attention(self, context: Tensor, s_logit: Tensor) -> tuple[Tensor, Tensor]:
        """Distance in km [batch, tokens], and each token's attention to each other."""
        query, key, scale, offset = self.project(context).split([self.KEY_WIDTH, self.KEY_WIDTH, 1, 1], 2)
        # A strong S is the likelier partner, and each S that comes before it makes it less so.
        appeal = 2 * s_logit + s_logit.sigmoid() @ self.passed
        scores = (query @ key.transpose(1, 2)).float() + appeal[:, None] + self.prior
        attention = scores.softmax(-1)
        delay_s = (attention * self.log_delay).sum(-1).exp() - 1  # far candidates pull little
        speed_km_s = DISTANCE_KM_PER_S_MINUS_P * (0.5 + scale[:, :, 0].float().sigmoid())
        return _softplus(speed_km_s * delay_s + 4 * offset[:, :, 0].float()), attention


class LightHeads(Heads):
    """All five tasks along time, from one small decoder with skip connections from the embedder."""

    POLARISATION_SPAN = (4, 12)  # frames of 8 samples, before and after the pick

    def __init__(self, config: SeisMoLLMConfig, tokens: int) -> None:
        super().__init__(config)
        widths = [block.channels for block in config.blocks[:SKIP_COUNT]][::-1]  # coarse to fine
        self.widen = Conv1d(config.blocks[-1].channels, widths[0], 1)
        self.decoder = nn.ModuleList(
            ConvNorm(inputs, outputs, 5)
            for inputs, outputs in zip(widths, [*widths[1:], widths[-1]], strict=True)
        )
        later_strides = math.prod(block.stride for block in config.blocks[1:])
        self.frame_samples = config.token_samples // config.patch_frames // later_strides
        # For each of the finest frames: P and S at each of its samples, polarity, and a weight for each band.
        self.out = Conv1d(widths[-1], 2 * self.frame_samples + 1 + POLARISATION_BANDS, 3)
        with torch.no_grad():
            assert self.out.bias is not None
            self.out.bias[: 2 * self.frame_samples] = -5.0  # arrivals are rare
            self.out.bias[-POLARISATION_BANDS:] = 1.0
        self.token_samples = config.token_samples
        self.magnitude = nn.Linear(config.width, 1)
        self.distance = DistanceHead(
            config.width, tokens, self.token_samples / config.picker.sampling_rate_hz
        )

    def raw(self, context: Tensor, *extras: Tensor) -> dict[str, Tensor]:
        *skips, polarisation = extras
        x = self.widen(unpatch(context, self.patch_frames))
        for layer, skip in zip(self.decoder, reversed(skips), strict=True):
            x = F.gelu(layer(_add_stretched(skip, x)))
        phases, polarity, weights = (
            self.out(x).float().split([2 * self.frame_samples, 1, POLARISATION_BANDS], 1)
        )
        phases = phases.unflatten(1, (2, self.frame_samples))  # [batch, PS, sample in frame, frames]
        s_logit = F.max_pool1d(phases[:, 1, :1].detach(), self.token_samples // self.frame_samples)[:, 0]
        return {
            "picking": phases.transpose(2, 3).flatten(2),
            "polarity": polarity[:, 0],
            "magnitude": self._over_window(self.magnitude(context)[:, :, 0].float() + 2),
            "distance": self._over_window(self.distance(context, s_logit)),
            "back_azimuth": self._towards_source(polarisation, weights),
        }

    def _towards_source(self, polarisation: Tensor, weights: Tensor) -> Tensor:
        """A weighted sum of measured polarisation, so turning the sensor turns the answer with it."""
        weights = F.avg_pool1d(weights, int(weights.shape[-1]) // int(polarisation.shape[-1]))
        away = (polarisation.unflatten(1, (2, POLARISATION_BANDS)) * weights[:, None]).sum(2)
        before, after = self.POLARISATION_SPAN
        return -F.avg_pool1d(F.pad(away, (before, after - 2)), before + after, 2)  # [batch, NE, samples / 16]

    def _over_window(self, values: Tensor) -> Tensor:
        """Pads token values to span the whole window, whose last samples may have no token."""
        return torch.cat([values, values[:, -1:]], 1) if self.samples % self.token_samples else values


def _add_stretched(skip: Tensor, x: Tensor) -> Tensor:
    """`skip` [batch, frames, channels] plus `x` [batch, channels, fewer frames], laid out like `x`."""
    frames, channels = int(skip.shape[1]), int(skip.shape[2])
    factor = frames // int(x.shape[2])
    if int(x.shape[2]) * factor < frames:  # patching dropped the last frames
        x = F.pad(x, (0, frames // factor - int(x.shape[2])))
    # Broadcasting repeats each frame for free, where a resize would cost as much as the convolution.
    total = skip.reshape(-1, frames // factor, factor, channels) + x.transpose(1, 2)[:, :, None]
    return total.reshape(-1, frames, channels).transpose(1, 2)
