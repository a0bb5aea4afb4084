"""What SeisMoLLM's networks share: the four stages, and the heads' outputs at each P."""

import math
from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping

import torch
import torch.nn.functional as F
from torch import Tensor, nn

from quakeserve.training.families.seismollm.config import OUTPUT_OF_TASK, SeisMoLLMConfig, Task
from quakeserve.training.families.seismollm.gpt2 import AttentionBackbone, BridgedGpt2, Gpt2Backbone
from quakeserve.training.family import Network, Stage
from quakeserve.training.nn.front_ends import FrontEnd
from quakeserve.training.tasks.picking.labels import DISTANCE_KM_PER_S_MINUS_P

PICK_ERRORS_SAMPLES = (-5, 0, 5)  # values are taught either side of the P, since a pick is never exact


class SeisMoLLM(Network):
    """`embedder` gives the tokens and then its skips. `heads` is built from the number of tokens."""

    def __init__(
        self,
        config: SeisMoLLMConfig,
        preprocess: FrontEnd,
        embedder: nn.Module,
        heads: Callable[[int], "Heads"],
    ) -> None:
        super().__init__()
        self.config = config
        self.preprocess = preprocess
        self.embedder = embedder
        with torch.no_grad():
            tokens, *skips = embedder.eval()(preprocess(torch.zeros(1, 3, config.picker.window_samples))[0])
        embedder.train()
        self.skip_names = tuple(f"skip_{level}" for level in range(len(skips)))
        self.backbone: nn.Module = nn.Identity()
        if config.backbone == "gpt2":
            self.backbone = (BridgedGpt2 if config.backbone_width else Gpt2Backbone)(config, tokens.shape[1])
        elif config.backbone == "attention":
            self.backbone = AttentionBackbone(config, tokens.shape[1])
        self.heads = heads(tokens.shape[1])

    def adapted_module(self) -> nn.Module:
        return self.backbone.gpt2 if isinstance(self.backbone, BridgedGpt2) else self.backbone

    def stages(self) -> list[Stage]:
        extras = (*self.skip_names, *self.preprocess.outputs[1:])
        stages = [
            Stage("preprocess", self.preprocess, ("waveform",), self.preprocess.outputs, needs_fp32=True),
            Stage("embedder", self.embedder, ("features",), ("tokens", *self.skip_names)),
        ]
        if self.config.backbone != "none":
            stages.append(Stage("backbone", self.backbone, ("tokens",), ("context",)))
        return [*stages, Stage("heads", self.heads, (stages[-1].outputs[0], *extras), self.heads.outputs)]

    def forward(self, waveform: Tensor) -> dict[str, Tensor]:
        """The heads' raw outputs, and the `context` that they read, for `waveform` [batch, 3, samples]."""
        with torch.autocast(waveform.device.type, enabled=False):
            features, *polarisation = self.preprocess(waveform)
        tokens, *skips = self.embedder(features)
        if self.config.backbone != "none":
            (tokens,) = self.backbone(tokens)
        return {**self.heads.raw(tokens, *skips, *polarisation), "context": tokens}

    @abstractmethod
    def losses(self, raw: Mapping[str, Tensor], batch: Mapping[str, Tensor]) -> dict[str, Tensor]:
        """Weighted losses by task, from the outputs of `forward`. An unknown label adds nothing to them."""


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


def degrees(north: Tensor, east: Tensor) -> Tensor:
    """atan2 on 0 to 360, from operators that every engine has."""
    north = north + 1e-3  # so that silence gives 0, whichever way its rounding falls
    angle = torch.atan(east / (north.abs() + 1e-4)) * (180 / math.pi)
    return torch.where(north < 0, 180 - angle, torch.where(angle < 0, angle + 360, angle))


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
        return F.softplus(speed_km_s * delay_s + 4 * offset[:, :, 0].float()), attention


def values_at_p(values: Tensor, batch: Mapping[str, Tensor]) -> Tensor:
    """[batch, channels, frames] or [batch, frames], read near each P: [batch, channels, events, errors]."""
    values = (values if values.ndim == 3 else values[:, None]).float()
    p_sample, frames = batch["event_p_sample"], values.shape[2]
    near = p_sample.nan_to_num()[:, :, None] + p_sample.new_tensor(PICK_ERRORS_SAMPLES)
    frame = (near * (frames / batch["phase_target"].shape[2])).long().clamp(0, frames - 1)
    index = frame.flatten(1)[:, None].expand(-1, values.shape[1], -1)
    return values.gather(2, index).unflatten(2, near.shape[1:])


def labelled(batch: Mapping[str, Tensor], name: str) -> tuple[Tensor, Tensor]:
    """A label of the events, [batch, events, 1], and 1 where it and the P are known."""
    values = batch[f"event_{name}"]
    return values.nan_to_num()[..., None], (values.isfinite() & batch["event_p_sample"].isfinite()).float()


def mean_over_events(losses: Tensor, weights: Tensor) -> Tensor:
    """`losses` [batch, events, errors] under `weights` [batch, events]."""
    return (losses.mean(-1) * weights).sum() / weights.sum().clamp_min(1)
