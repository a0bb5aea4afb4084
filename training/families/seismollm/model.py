"""SeisMoLLM assembled from its four stages."""

import torch
from torch import Tensor, nn

from quakeserve.training.families.seismollm.config import SeisMoLLMConfig
from quakeserve.training.families.seismollm.embedder import LinearEmbedder, MultiScaleEmbedder
from quakeserve.training.families.seismollm.front_end import AdaptiveFrontEnd
from quakeserve.training.families.seismollm.gpt2 import AttentionBackbone, BridgedGpt2, Gpt2Backbone
from quakeserve.training.families.seismollm.heads import Heads, LightHeads, PaperPickingHead, PaperWindowHead
from quakeserve.training.families.seismollm.lean_embedder import StackedEmbedder
from quakeserve.training.families.seismollm.lean_heads import LeanHeads
from quakeserve.training.family import Network, Stage
from quakeserve.training.nn.lean_front_end import ROWS, LeanFrontEnd
from quakeserve.training.nn.normalising import StandardFrontEnd


def _front_end(config: SeisMoLLMConfig) -> StandardFrontEnd | AdaptiveFrontEnd | LeanFrontEnd:
    samples = config.picker.window_samples
    if config.front_end == "standard":
        return StandardFrontEnd()
    if config.front_end == "lean":
        return LeanFrontEnd(samples)
    return AdaptiveFrontEnd(samples, framed=config.front_end == "framed")


def _embedder(inputs: int, config: SeisMoLLMConfig) -> MultiScaleEmbedder | LinearEmbedder | StackedEmbedder:
    if config.embedder == "stacked":
        return StackedEmbedder(inputs, ROWS, config)
    if config.embedder == "linear":
        return LinearEmbedder(inputs, config)
    return MultiScaleEmbedder(inputs, config)


def _heads(config: SeisMoLLMConfig, tokens: int) -> Heads:
    if config.heads == "lean":
        return LeanHeads(config, tokens)
    if config.heads == "light":
        return LightHeads(config, tokens)
    return PaperPickingHead(config) if "picking" in config.tasks else PaperWindowHead(config)


class SeisMoLLM(Network):
    def __init__(self, config: SeisMoLLMConfig) -> None:
        super().__init__()
        self.config = config
        samples = config.picker.window_samples
        self.preprocess = _front_end(config)
        self.embedder = _embedder(self.preprocess.channels, config)
        with torch.no_grad():
            tokens = self.embedder.eval()(self.preprocess(torch.zeros(1, 3, samples))[0])[0].shape[1]
        self.embedder.train()
        self.backbone: nn.Module = nn.Identity()
        if config.backbone == "gpt2":
            self.backbone = (BridgedGpt2 if config.backbone_width else Gpt2Backbone)(config, tokens)
        elif config.backbone == "attention":
            self.backbone = AttentionBackbone(config, tokens)
        self.heads = _heads(config, tokens)

    def adapted_module(self) -> nn.Module:
        return self.backbone.gpt2 if isinstance(self.backbone, BridgedGpt2) else self.backbone

    def stages(self) -> list[Stage]:
        skips = tuple(f"skip_{level}" for level in range(self.embedder.skip_count))
        extras = (*skips, *self.preprocess.outputs[1:])
        stages = [
            Stage("preprocess", self.preprocess, ("waveform",), self.preprocess.outputs, needs_fp32=True),
            Stage("embedder", self.embedder, ("features",), ("tokens", *skips)),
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
