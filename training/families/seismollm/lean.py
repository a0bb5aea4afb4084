"""The `lean` and `gpt2` networks, from input to loss: five tasks along time, and how sure each answer is.

Their convolutions work on [batch, channels, 1, frames], with the channels last in memory.
"""

import math
from collections.abc import Mapping
from itertools import pairwise

import torch
import torch.nn.functional as F
from torch import Tensor, nn

from quakeserve.training.families.seismollm.config import BlockConfig, SeisMoLLMConfig
from quakeserve.training.families.seismollm.model import (
    DistanceHead,
    Heads,
    SeisMoLLM,
    degrees,
    labelled,
    mean_over_events,
    values_at_p,
)
from quakeserve.training.nn.frames import FrameConv, ResidualConvs, as_frames, join_frames
from quakeserve.training.nn.front_ends import BANDS, LEAN_FRAME_SAMPLES, ROWS, LeanFrontEnd
from quakeserve.training.tasks.picking.scores import MATCH_S, ONE_SIGMA_SHARE, UNCERTAINTY_OF

DISTANCE_OFFSET_KM = 8.0  # errors are judged in log(distance + this), so near ones do not count without end
POLARISATION_SPAN = (4, 12)  # frames before and after the pick
# A frame's outputs: P and S at each sample, polarity in each half, a weight for each band, P and S spread.
FRAME_OUTPUTS = (2 * LEAN_FRAME_SAMPLES, 2, len(BANDS), 2)

# Picking leads and the rest follow: its loss is a mean over mostly empty samples.
WEIGHTS = {
    "picking": 80.0,
    "polarity": 0.5,
    "magnitude": 0.05,
    "distance": 0.7,
    "back_azimuth": 0.2,
    "time_spread": 0.1,
    "distance_spread": 0.1,
    "context": 1.0,
}
WITHOUT_S_WEIGHT = 0.2  # of a distance whose S cannot be seen
LEAST_PEAK_LOGIT = -1.5  # a lower peak would not be picked, so its error says nothing


class LeanNetwork(SeisMoLLM):
    def __init__(self, config: SeisMoLLMConfig) -> None:
        preprocess = LeanFrontEnd(config.picker.window_samples)
        embedder = StackedEmbedder(preprocess.channels, ROWS, config)
        super().__init__(config, preprocess, embedder, lambda tokens: LeanHeads(config, tokens))

    def losses(self, raw: Mapping[str, Tensor], batch: Mapping[str, Tensor]) -> dict[str, Tensor]:
        return _lean_losses(self.config, raw, batch)


class StackedBlock(nn.Module):
    """The first kernel changes the width and the rate. Each further one is a residual layer."""

    def __init__(self, inputs: int, block: BlockConfig, rows: int = 1) -> None:
        super().__init__()
        self.first = FrameConv(inputs, block.channels, block.kernels[0], block.stride, rows)
        self.rest = ResidualConvs(block.channels, block.kernels[1:])

    def forward(self, x: Tensor) -> Tensor:
        return self.rest(F.relu(self.first(x)))


class StackedEmbedder(nn.Module):
    """The last block makes the tokens. Each of the others also feeds the heads."""

    def __init__(self, inputs: int, rows: int, config: SeisMoLLMConfig) -> None:
        super().__init__()
        first, *middle, last = config.blocks
        self.blocks = nn.ModuleList([StackedBlock(inputs, first, rows)])
        for before, block in zip(config.blocks, middle, strict=False):
            self.blocks.append(StackedBlock(before.channels, block))
        self.patch = FrameConv(config.blocks[-2].channels, last.channels, last.kernels[0], last.stride)

    def forward(self, features: Tensor) -> tuple[Tensor, ...]:
        x = features.permute(0, 3, 1, 2)  # [batch, channels, rows, frames]
        if self.training:
            x = x.contiguous(memory_format=torch.channels_last)
        skips = []
        for block in self.blocks:
            x = block(x)
            skips.append(as_frames(x))
        return as_frames(self.patch(x)), *skips


class LeanHeads(Heads):
    uncertainty_scales: Tensor

    def __init__(self, config: SeisMoLLMConfig, tokens: int) -> None:
        super().__init__(config)
        self.outputs = (*self.outputs, *UNCERTAINTY_OF)
        blocks = config.blocks[::-1]  # coarse to fine
        # Each layer writes several finer frames side by side, so no resize is needed.
        self.widen = nn.Linear(config.width, blocks[0].stride * blocks[1].channels)
        self.decoder = nn.ModuleList(
            FrameConv(coarse.channels, coarse.stride * fine.channels, 3)
            for coarse, fine in pairwise(blocks[1:])
        )
        self.refine = ResidualConvs(blocks[-1].channels, config.head_kernels)
        self.out = nn.Conv2d(blocks[-1].channels, sum(FRAME_OUTPUTS), (1, 3), padding=(0, 1))
        with torch.no_grad():
            assert self.out.bias is not None
            self.out.weight *= 0.3
            phases, _, band_weights, log_spreads_s = self.out.bias.split(FRAME_OUTPUTS)
            phases.fill_(-5.0)  # arrivals are rare
            band_weights.fill_(0.3)
            log_spreads_s.fill_(math.log(0.08))
        self.token_frames = config.token_samples // LEAN_FRAME_SAMPLES
        self.token_values = nn.Linear(config.width, 2)  # magnitude, and the spread of log distance
        token_s = config.token_samples / config.picker.sampling_rate_hz
        self.distance = DistanceHead(config.width, tokens, token_s)
        # Set on held-out events, in the order of UNCERTAINTY_OF.
        self.register_buffer("uncertainty_scales", torch.ones(len(UNCERTAINTY_OF)))

    def _frame_outputs(self, context: Tensor, skips: list[Tensor]) -> Tensor:
        """[batch, sum(FRAME_OUTPUTS), frames]."""
        x = join_frames(skips[-1], self.widen(context))
        for layer, skip in zip(self.decoder, skips[-2::-1], strict=True):
            x = join_frames(skip, as_frames(layer(x)))
        return self.out(self.refine(x)).float().flatten(2)

    def raw(self, context: Tensor, *extras: Tensor) -> dict[str, Tensor]:
        *skips, polarisation = extras
        phases, polarity, weights, log_spreads_s = self._frame_outputs(context, skips).split(FRAME_OUTPUTS, 1)
        s_logit = phases[:, LEAN_FRAME_SAMPLES : LEAN_FRAME_SAMPLES + 1].detach()
        s_logit = F.max_pool1d(s_logit, self.token_frames)[:, 0]  # [batch, tokens]
        magnitude, log_spread = self.token_values(context).float().unbind(2)
        distance_km, attention = self.distance.with_attention(context, s_logit)
        # Where several S arrivals share the attention, the distance is less sure.
        doubt = 1 - attention.detach().square().sum(2)
        away = (polarisation * weights[:, :, None]).sum(1)  # [batch, NE, frames]
        before, after = POLARISATION_SPAN
        return {
            "picking": phases.unflatten(1, (2, LEAN_FRAME_SAMPLES)).transpose(2, 3).flatten(2),
            "polarity": polarity.transpose(1, 2).flatten(1),
            "magnitude": magnitude + 2,
            "distance": distance_km,
            # A weighted sum of measured polarisation, so rotating the sensor rotates the answer with it.
            "back_azimuth": -8 * F.avg_pool1d(F.pad(away, (before, after - 2)), before + after, 2),
            "log_time_spread_s": log_spreads_s,
            "log_distance_spread": log_spread + doubt - 2,
        }

    def forward(self, context: Tensor, *extras: Tensor) -> tuple[Tensor, ...]:
        raw = self.raw(context, *extras)
        north, east = raw["back_azimuth"].unbind(1)
        values = (raw["picking"].sigmoid(), raw["polarity"].sigmoid(), raw["magnitude"], raw["distance"])
        return *values, degrees(north, east), *self._uncertainties(raw, north * north + east * east)

    def _uncertainties(self, raw: Mapping[str, Tensor], squared_length: Tensor) -> tuple[Tensor, ...]:
        p_scale, s_scale, distance_scale, azimuth_scale = self.uncertainty_scales.unbind()
        p_log_s, s_log_s = raw["log_time_spread_s"].unbind(1)
        relative = raw["log_distance_spread"].clamp_max(1.0).exp()
        # The vector's length is the concentration of a wrapped Cauchy distribution, whose quantile this is.
        sharpness = (1 + squared_length).sqrt() + squared_length.sqrt()
        half_angle = torch.atan(math.tan(ONE_SIGMA_SHARE * math.pi / 2) * azimuth_scale / sharpness)
        return (
            p_log_s.clamp_max(0.0).exp() * p_scale,
            s_log_s.clamp_max(0.0).exp() * s_scale,
            (raw["distance"] + DISTANCE_OFFSET_KM) * relative * distance_scale,
            half_angle * (360 / math.pi),
        )


def _spread_loss(log_spread: Tensor, error: Tensor, floor: float) -> Tensor:
    """The pinball loss. It is least where one standard deviation's share of errors is within the spread."""
    excess = (error.detach().abs() + floor).log() - log_spread
    return torch.maximum(ONE_SIGMA_SHARE * excess, (ONE_SIGMA_SHARE - 1) * excess)


def _time_spread_loss(raw: Mapping[str, Tensor], arrivals: Tensor, rate_hz: float) -> Tensor:
    """`arrivals` [batch, PS, events], against the network's own highest peak near each."""
    logits = raw["picking"].detach()
    log_spreads_s = raw["log_time_spread_s"]
    samples = logits.shape[2]
    reach = round(MATCH_S * rate_hz)
    offsets = torch.arange(-reach, reach + 1, device=logits.device)
    near = (arrivals.nan_to_num().round().long()[..., None] + offsets).clamp(0, samples - 1)
    height, place = logits.gather(2, near.flatten(2)).view_as(near).max(3)
    peak = near.gather(3, place[..., None])[..., 0]
    log_spread_s = log_spreads_s.gather(2, peak * log_spreads_s.shape[2] // samples)
    losses = _spread_loss(log_spread_s, (peak - arrivals.nan_to_num()) / rate_hz, floor=0.5 / rate_hz)
    picked = arrivals.isfinite() & (height > LEAST_PEAK_LOGIT)
    return mean_over_events(losses.flatten(1)[..., None], picked.flatten(1).float())


def _lean_losses(
    config: SeisMoLLMConfig, raw: Mapping[str, Tensor], batch: Mapping[str, Tensor]
) -> dict[str, Tensor]:
    # Frame by frame, as the logits lie in memory, so that the compiler can use vector instructions.
    curves = (raw["picking"], batch["phase_target"], batch["phase_weight"])
    logits, target, weight = (curve.unflatten(2, (-1, LEAN_FRAME_SAMPLES)) for curve in curves)
    losses = {"picking": F.binary_cross_entropy_with_logits(logits, target, weight)}

    up, known = labelled(batch, "polarity_up")
    losses["polarity"] = mean_over_events(
        F.softplus(values_at_p(raw["polarity"], batch)[:, 0] * (1 - 2 * up)), known
    )

    magnitude, known = labelled(batch, "magnitude")
    losses["magnitude"] = mean_over_events(
        (values_at_p(raw["magnitude"], batch)[:, 0] - magnitude).abs(), known
    )

    with_s_km, with_s = labelled(batch, "distance_km")
    without_s_km, without_s = labelled(batch, "distance_without_s_km")
    true_km = with_s_km + without_s_km
    error = (
        (values_at_p(raw["distance"], batch)[:, 0] + DISTANCE_OFFSET_KM) / (true_km + DISTANCE_OFFSET_KM)
    ).log()
    losses["distance"] = mean_over_events(
        (error.square() + 0.05**2).sqrt(), with_s + WITHOUT_S_WEIGHT * without_s
    )
    spread_losses = _spread_loss(values_at_p(raw["log_distance_spread"], batch)[:, 0], error, floor=0.01)
    losses["distance_spread"] = mean_over_events(spread_losses, with_s + without_s)

    # The likelihood of a wrapped Cauchy distribution, whose long tails forgive a sensor that is misoriented.
    azimuth_deg, known = labelled(batch, "back_azimuth_deg")
    north, east = values_at_p(raw["back_azimuth"], batch).unbind(1)
    along = north * azimuth_deg.deg2rad().cos() + east * azimuth_deg.deg2rad().sin()
    losses["back_azimuth"] = mean_over_events(
        ((1 + north * north + east * east).sqrt() - along + 0.02).log(), known
    )

    arrivals = torch.stack([batch["event_p_sample"], batch["event_s_sample"]], 1)
    losses["time_spread"] = _time_spread_loss(raw, arrivals, config.picker.sampling_rate_hz)
    if "teacher_context" in batch:
        apart = F.mse_loss(raw["context"].float(), batch["teacher_context"])
        losses["context"] = batch["teacher_context_weight"] * apart
    return {name: WEIGHTS[name] * loss for name, loss in losses.items()}
