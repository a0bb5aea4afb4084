"""The `compact` and `paper-multitask` networks, from input to loss: the paper's embedder with five heads."""

import math
from collections.abc import Mapping

import torch
import torch.nn.functional as F
from torch import Tensor, nn

from quakeserve.training.families.seismollm.config import OUTPUT_OF_TASK, SeisMoLLMConfig, Task
from quakeserve.training.families.seismollm.model import (
    DistanceHead,
    Heads,
    SeisMoLLM,
    labelled,
    mean_over_events,
    values_at_p,
)
from quakeserve.training.families.seismollm.paper import (
    SKIP_COUNT,
    MultiScaleEmbedder,
    direction,
    front_end,
    task_loss,
    unpatch,
)
from quakeserve.training.nn.front_ends import POLARISATION_BANDS
from quakeserve.training.nn.layers import Conv1d, ConvNorm

# Picking leads and the rest follow: its loss is a mean over mostly empty samples.
WEIGHTS = {"picking": 40.0, "polarity": 0.35, "magnitude": 0.12, "distance": 1.0, "back_azimuth": 0.12}


class LightNetwork(SeisMoLLM):
    def __init__(self, config: SeisMoLLMConfig) -> None:
        preprocess = front_end(config)
        embedder = MultiScaleEmbedder(preprocess.channels, config)
        super().__init__(config, preprocess, embedder, lambda tokens: LightHeads(config, tokens))

    def losses(self, raw: Mapping[str, Tensor], batch: Mapping[str, Tensor]) -> dict[str, Tensor]:
        return {task: WEIGHTS[task] * _light_loss(task, raw[task], batch) for task in self.config.tasks}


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


def _light_loss(task: Task, raw: Tensor, batch: Mapping[str, Tensor]) -> Tensor:
    if task not in ("distance", "back_azimuth"):
        return task_loss(task, raw, batch)
    values = values_at_p(raw, batch)
    label, known = labelled(batch, OUTPUT_OF_TASK[task])
    label = label.expand_as(values[:, 0])
    if task == "distance":  # relative error, so that near events count as much as far ones
        losses = F.smooth_l1_loss((values[:, 0] + 8).log(), (label + 8).log(), reduction="none", beta=0.1)
    else:  # the error of the direction alone, eased towards zero while the vector is still short
        unit = values / (values.square().sum(1, keepdim=True) + 0.01).sqrt()
        losses = 2 * ((unit - direction(label)).square().sum(1) + 0.01).sqrt()
    return mean_over_events(losses, known)
