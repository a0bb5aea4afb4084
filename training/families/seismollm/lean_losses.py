"""The losses of the lean heads, which also learn how far off each answer is likely to be."""

from collections.abc import Mapping

import torch
import torch.nn.functional as F
from torch import Tensor

from quakeserve.training.families.seismollm.config import SeisMoLLMConfig
from quakeserve.training.families.seismollm.lean_heads import DISTANCE_OFFSET_KM
from quakeserve.training.families.seismollm.losses import at_picks
from quakeserve.training.nn.lean_front_end import LEAN_FRAME_SAMPLES
from quakeserve.training.tasks.picking.uncertainty import MATCH_S, ONE_SIGMA_SHARE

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


def _mean(losses: Tensor, weights: Tensor) -> Tensor:
    """`losses` [batch, events, places] under `weights` [batch, events]."""
    return (losses.mean(-1) * weights).sum() / weights.sum().clamp_min(1)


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
    return _mean(losses.flatten(1)[..., None], picked.flatten(1).float())


def lean_losses(
    config: SeisMoLLMConfig, raw: Mapping[str, Tensor], batch: Mapping[str, Tensor]
) -> dict[str, Tensor]:
    p_sample = batch["event_p_sample"]

    def at_p(name: str) -> Tensor:
        """[batch, channels, events, places]."""
        values = raw[name] if raw[name].ndim == 3 else raw[name][:, None]
        return at_picks(values, p_sample, config.picker.window_samples)

    def label(name: str) -> tuple[Tensor, Tensor]:
        """Values [batch, events, 1], and 1 where they are known."""
        values = batch[f"event_{name}"]
        return values.nan_to_num()[..., None], (values.isfinite() & p_sample.isfinite()).float()

    # Frame by frame, as the logits lie in memory, so that the compiler can use vector instructions.
    curves = (raw["picking"], batch["phase_target"], batch["phase_weight"])
    logits, target, weight = (curve.unflatten(2, (-1, LEAN_FRAME_SAMPLES)) for curve in curves)
    losses = {"picking": F.binary_cross_entropy_with_logits(logits, target, weight)}

    up, known = label("polarity_up")
    losses["polarity"] = _mean(F.softplus(at_p("polarity")[:, 0] * (1 - 2 * up)), known)

    magnitude, known = label("magnitude")
    losses["magnitude"] = _mean((at_p("magnitude")[:, 0] - magnitude).abs(), known)

    with_s_km, with_s = label("distance_km")
    without_s_km, without_s = label("distance_without_s_km")
    true_km = with_s_km + without_s_km
    error = ((at_p("distance")[:, 0] + DISTANCE_OFFSET_KM) / (true_km + DISTANCE_OFFSET_KM)).log()
    losses["distance"] = _mean((error.square() + 0.05**2).sqrt(), with_s + WITHOUT_S_WEIGHT * without_s)
    spread_losses = _spread_loss(at_p("log_distance_spread")[:, 0], error, floor=0.01)
    losses["distance_spread"] = _mean(spread_losses, with_s + without_s)

    # The likelihood of a wrapped Cauchy distribution, whose long tails forgive a sensor that is misoriented.
    azimuth_deg, known = label("back_azimuth_deg")
    north, east = at_p("back_azimuth").unbind(1)
    along = north * azimuth_deg.deg2rad().cos() + east * azimuth_deg.deg2rad().sin()
    losses["back_azimuth"] = _mean(((1 + north * north + east * east).sqrt() - along + 0.02).log(), known)

    arrivals = torch.stack([p_sample, batch["event_s_sample"]], 1)
    losses["time_spread"] = _time_spread_loss(raw, arrivals, config.picker.sampling_rate_hz)
    if "teacher_context" in batch:
        apart = F.mse_loss(raw["context"].float(), batch["teacher_context"])
        losses["context"] = batch["teacher_context_weight"] * apart
    return {name: WEIGHTS[name] * loss for name, loss in losses.items()}
