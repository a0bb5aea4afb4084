"""SeisLM's heads, its pre-training and its four stages."""

from collections.abc import Mapping

import torch
import torch.nn.functional as F
from torch import Tensor, nn

from quakeserve.training.families.seislm.encoder import (
    Backbone,
    BandFrontEnd,
    Embedder,
    FrontEnd,
    LeanEmbedder,
    PretrainingConfig,
    SeisLMConfig,
)
from quakeserve.training.family import Network, Stage
from quakeserve.training.nn.frames import FrameDecoder
from quakeserve.training.nn.front_ends import LEAN_FRAME_SAMPLES
from quakeserve.training.nn.layers import Conv1d, ConvNorm
from quakeserve.training.tasks.windows.examples import class_loss

LIGHT_CHANNELS = 32
CLASS_LAYERS = 4
MAX_LOGIT = 10.0  # its exponential fits in fp16


# SeisLM's heads for picking and for classifying a window. `logits` trains them and `forward` is served.


class PickingHead(nn.Module):
    """A softmax over P, S and noise at every sample, from the context and a finer `detail` tensor."""

    outputs = ("phase_probability",)

    def __init__(self, config: SeisLMConfig) -> None:
        super().__init__()
        first = config.convolutions[0]
        light = config.picking_head == "light"
        self.frame_samples = first.stride if light else 1
        self.frames = config.picker.window_samples // self.frame_samples
        self.narrow = nn.Linear(config.width, LIGHT_CHANNELS) if light else nn.Identity()
        inputs = LIGHT_CHANNELS + first.channels if light else config.width + 3
        channels, kernel = (LIGHT_CHANNELS, 5) if light else (inputs, 3)
        self.layers = nn.ModuleList(ConvNorm(count, channels, kernel) for count in (inputs, channels))
        self.dropout = nn.Dropout(config.head_dropout)
        self.classifier = nn.Conv1d(channels, 3 * self.frame_samples, 1)
        # Nearly every sample is noise, so training starts from that answer.
        self.classifier.bias = nn.Parameter(
            torch.tensor([-2.0, -2.0, 3.0]).repeat_interleave(self.frame_samples)
        )

    def logits(self, context: Tensor, detail: Tensor) -> Tensor:
        x = self.narrow(context).transpose(1, 2)  # [batch, channels, tokens]
        x = F.interpolate(x, self.frames, mode="linear")
        x = torch.cat([x, detail.to(x.dtype)], 1)
        for layer in self.layers:
            x = self.dropout(F.gelu(layer(x)))
        x = self.classifier(x).reshape(-1, 3, self.frame_samples, self.frames)
        return x.transpose(2, 3).flatten(2)  # [batch, 3, samples]

    def forward(self, context: Tensor, detail: Tensor) -> tuple[Tensor]:
        return (self.logits(context, detail).softmax(1)[:, :2],)


class LeanPickingHead(nn.Module):
    """The same answer, from the context and the frames of every finer level of the embedder."""

    outputs = ("phase_probability",)

    def __init__(self, config: SeisLMConfig) -> None:
        super().__init__()
        self.decoder = FrameDecoder(config.levels, config.width, 2 * LEAN_FRAME_SAMPLES, kernels=(3,))
        with torch.no_grad():
            assert self.decoder.out.bias is not None
            self.decoder.out.weight *= 0.3
            self.decoder.out.bias.fill_(-5.0)  # arrivals are rare

    def logits(self, context: Tensor, *frames: Tensor) -> Tensor:
        """[batch, 2, samples], against a logit of zero for noise."""
        x = self.decoder(context, frames).unflatten(1, (2, LEAN_FRAME_SAMPLES))
        return x.transpose(2, 3).flatten(2)

    def forward(self, context: Tensor, *frames: Tensor) -> tuple[Tensor]:
        odds = self.logits(context, *frames).clamp_max(MAX_LOGIT).exp()
        return (odds / (1 + odds.sum(1, keepdim=True)),)


def lean_picking_loss(logits: Tensor, batch: Mapping[str, Tensor]) -> Tensor:
    """`picking_loss` for logits of P and S against noise, in far fewer passes over the samples."""
    logits = logits.clamp_max(MAX_LOGIT)
    known = batch["phase_weight"]
    target = batch["phase_target"] * known
    target = target / target.sum(1, keepdim=True).clamp_min(1)
    odds = logits.exp()
    rest = (odds * (1 - known)).sum(1).log1p()
    return (odds.sum(1).log1p() - (target * logits).sum(1) - (1 - target.sum(1)) * rest).mean()


def picking_loss(logits: Tensor, batch: Mapping[str, Tensor]) -> Tensor:
    """Cross-entropy. Where a phase may be unlabelled, its probability counts as noise."""
    probability = logits.float().softmax(1)
    known = batch["phase_weight"]
    target = batch["phase_target"] * known
    target = target / target.sum(1, keepdim=True).clamp_min(1)
    rest = probability[:, 2] + (probability[:, :2] * (1 - known)).sum(1)
    phases = (target * (probability[:, :2] + 1e-9).log()).sum(1)
    noise = (1 - target.sum(1)) * (rest + 1e-9).log()
    return -(phases + noise).mean()


class ClassHead(nn.Module):
    outputs = ("class_probability",)

    def __init__(self, config: SeisLMConfig) -> None:
        super().__init__()
        self.strided = nn.ModuleList(Conv1d(config.width, config.width, 3, 2) for _ in range(CLASS_LAYERS))
        self.dropout = nn.Dropout(config.head_dropout)
        self.classes = nn.Linear(config.width, len(config.classes))

    def logits(self, context: Tensor) -> Tensor:
        x = context.transpose(1, 2)
        for layer in self.strided:
            x = self.dropout(F.gelu(layer(x)))
        return self.classes(x.mean(2))

    def forward(self, context: Tensor) -> tuple[Tensor]:
        return (self.logits(context).softmax(1),)


# Learning without labels: tell a masked token's quantised features from those of other masked tokens.


def span_mask(rows: int, tokens: int, config: PretrainingConfig, device: torch.device) -> Tensor:
    """[rows, tokens], true in spans that start at a share of the tokens and may overlap."""
    count = max(round(config.mask_start_share * tokens), 1)
    starts = torch.rand(rows, tokens - config.mask_tokens + 1, device=device).argsort(1)[:, :count]
    covered = (starts[:, :, None] + torch.arange(config.mask_tokens, device=device)).flatten(1)
    return torch.zeros(rows, tokens, dtype=torch.bool, device=device).scatter(1, covered, True)


class Quantiser(nn.Module):
    """Chooses a codeword from each codebook, by the straight-through Gumbel softmax."""

    temperature: Tensor

    def __init__(self, channels: int, config: PretrainingConfig) -> None:
        super().__init__()
        self.logits = nn.Linear(channels, config.codebooks * config.codewords)
        nn.init.normal_(self.logits.weight)
        nn.init.zeros_(self.logits.bias)
        self.codebooks = nn.Parameter(
            torch.randn(config.codebooks, config.codewords, config.code_width // config.codebooks)
        )
        # The dimension correction. Without it the logits grow with the width, and few codewords are tried.
        self.scale = config.sharpness / channels**0.5
        self.register_buffer("temperature", torch.tensor(config.gumbel_temperature[0]), persistent=False)

    def forward(self, features: Tensor) -> tuple[Tensor, Tensor, Tensor]:
        """Codes [..., width], their numbers [..., codebooks] and probabilities [..., codebooks, words]."""
        logits = (self.logits(features).float() * self.scale).unflatten(-1, self.codebooks.shape[:2])
        noisy = logits
        if self.training:
            uniform = torch.rand_like(logits).clamp_min(1e-20)
            noisy = logits - (-uniform.log()).log()  # Gumbel noise
        soft = (noisy / self.temperature).softmax(-1)
        chosen = noisy.argmax(-1)
        hard = torch.zeros_like(soft).scatter(-1, chosen[..., None], 1.0)
        choice = hard + (soft - soft.detach())  # the hard choice, with the soft one's gradient
        codes = torch.einsum("...gv,gvw->...gw", choice, self.codebooks).flatten(-2)
        return codes, chosen, logits.softmax(-1)


def _loss_against_all(logits: Tensor, chosen: Tensor, mask: Tensor) -> Tensor:
    """`logits` [rows, tokens, tokens]. It needs no sorting, drawing or gathering."""
    differs = torch.zeros_like(logits, dtype=torch.bool)
    for words in chosen.unbind(-1):
        differs = differs | (words[:, :, None] != words[:, None])
    itself = torch.eye(mask.shape[1], dtype=torch.bool, device=mask.device)
    logits = logits.float().masked_fill(~(differs & mask[:, None] | itself), -1e3)
    log_probability = logits.diagonal(dim1=1, dim2=2) - logits.logsumexp(2)
    return -(log_probability * mask).sum() / mask.sum()


def contrastive_loss(
    predicted: Tensor, targets: Tensor, chosen: Tensor, mask: Tensor, config: PretrainingConfig
) -> Tensor:
    """Over the masked tokens, each against negatives drawn from the other masked tokens of its window."""
    rows, tokens = mask.shape
    predicted = F.normalize(predicted.float(), dim=-1)
    targets = F.normalize(targets.float(), dim=-1)
    similarity = predicted @ targets.transpose(1, 2)  # [rows, tokens, tokens]
    if config.negatives == "all":
        return _loss_against_all(similarity / config.contrastive_temperature, chosen, mask)
    masked_first = (~mask).to(torch.uint8).argsort(dim=1, stable=True)
    place = (mask.cumsum(1) - 1)[:, :, None]
    others = (mask.sum(1) - 1)[:, None, None]
    drawn = (torch.rand(rows, tokens, config.negatives, device=mask.device) * others).long()
    drawn = torch.where(drawn >= place, drawn + 1, drawn)  # steps over the token itself
    negatives = masked_first.gather(1, drawn.flatten(1)).view_as(drawn)  # [rows, tokens, negatives]
    # A negative with the same codewords as the target cannot be told from it.
    same = torch.ones_like(negatives, dtype=torch.bool)
    for words in chosen.unbind(-1):
        same &= words.gather(1, negatives.flatten(1)).view_as(negatives) == words[:, :, None]
    positive = similarity.diagonal(dim1=1, dim2=2)[:, :, None]
    negative = similarity.gather(2, negatives).masked_fill(same, -1e3)
    logits = torch.cat([positive, negative], 2).float() / config.contrastive_temperature
    log_probability = logits.log_softmax(-1)[:, :, 0]
    return -(log_probability * mask).sum() / mask.sum()


def diversity_loss(probability: Tensor, mask: Tensor) -> Tensor:
    """0 when the masked tokens use all codewords equally, and near 1 when they use one."""
    usage = (probability * mask[:, :, None, None]).sum((0, 1)) / mask.sum()  # [codebooks, words]
    entropy = -(usage * (usage + 1e-7).log()).sum(-1)
    return 1 - entropy.exp().sum() / usage.numel()


class PretrainingHeads(nn.Module):
    """Served, they give the mean of the context over time as a unit vector."""

    outputs = ("embedding",)

    def __init__(self, config: SeisLMConfig) -> None:
        super().__init__()
        self.config = own = config.pretraining
        self.mask_token = nn.Parameter(torch.rand(config.width))
        self.quantiser = Quantiser(config.convolutions[-1].channels, own)
        self.project_context = nn.Linear(config.width, own.code_width)
        self.project_codes = nn.Linear(own.code_width, own.code_width)

    def anneal(self, fraction: float) -> None:
        first, last = self.config.gumbel_temperature
        self.quantiser.temperature.fill_(first * (last / first) ** fraction)

    def losses(self, features: Tensor, context: Tensor, mask: Tensor) -> dict[str, Tensor]:
        codes, chosen, probability = self.quantiser(features)
        predicted = self.project_context(context)
        targets = self.project_codes(codes)
        return {
            "contrastive": contrastive_loss(predicted, targets, chosen, mask, self.config),
            "diversity": self.config.diversity_weight * diversity_loss(probability, mask),
        }

    def forward(self, context: Tensor) -> tuple[Tensor]:
        return (F.normalize(context.mean(1), dim=1, eps=1e-4),)


# SeisLM assembled from its four stages.


class SeisLM(Network):
    def __init__(self, config: SeisLMConfig) -> None:
        super().__init__()
        self.config = config
        lean = config.front_end == "lean"
        self.preprocess = BandFrontEnd(config.picker.window_samples) if lean else FrontEnd(config)
        self.embedder = LeanEmbedder(config) if lean else Embedder(config)
        self.backbone = Backbone(config)
        self.heads: PretrainingHeads | PickingHead | LeanPickingHead | ClassHead
        if config.task == "pretraining":
            self.heads = PretrainingHeads(config)
        elif config.task == "classification":
            self.heads = ClassHead(config)
        else:
            self.heads = LeanPickingHead(config) if lean else PickingHead(config)

    def stages(self) -> list[Stage]:
        frames = self.embedder.details
        detail = (frames or ("normalised",)) if self.config.task == "picking" else ()
        return [
            Stage("preprocess", self.preprocess, ("waveform",), ("normalised",), needs_fp32=True),
            Stage("embedder", self.embedder, ("normalised",), ("tokens", *frames)),
            Stage("backbone", self.backbone, ("tokens",), ("context",)),
            Stage("heads", self.heads, ("context", *detail), self.heads.outputs),
        ]

    def set_progress(self, fraction: float) -> None:
        if isinstance(self.heads, PretrainingHeads):
            self.heads.anneal(fraction)

    def losses(self, batch: Mapping[str, Tensor]) -> dict[str, Tensor]:
        with torch.autocast(batch["waveform"].device.type, enabled=False):
            (normalised,) = self.preprocess(batch["waveform"])
        features, frames = self.embedder.encode(normalised)
        tokens = self.embedder.projection(features)
        if isinstance(self.heads, PretrainingHeads):
            mask = span_mask(len(tokens), tokens.shape[1], self.config.pretraining, tokens.device)
            masked = torch.where(mask[:, :, None], self.heads.mask_token, tokens)
            (context,) = self.backbone(masked)
            return self.heads.losses(features, context, mask)
        (context,) = self.backbone(tokens)
        if isinstance(self.heads, ClassHead):
            return {"classification": class_loss(self.heads.logits(context), batch)}
        if isinstance(self.heads, LeanPickingHead):
            return {"picking": lean_picking_loss(self.heads.logits(context, *frames), batch)}
        (detail,) = frames or [normalised]
        return {"picking": picking_loss(self.heads.logits(context, detail), batch)}
