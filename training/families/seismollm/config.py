"""SeisMoLLM's sizes and presets."""

import math
from typing import Any, Literal, Self

from pydantic import Field, model_validator

from quakeserve.client.picking.stacking import PickerSettings
from quakeserve.training.nn.front_ends import FRAME_SAMPLES, GAIN_BLOCK_FRAMES, LEAN_FRAME_SAMPLES
from quakeserve.training.options import Options

Task = Literal["picking", "polarity", "magnitude", "distance", "back_azimuth"]
OUTPUT_OF_TASK: dict[Task, str] = {
    "picking": "phase_probability",
    "polarity": "polarity_up",
    "magnitude": "magnitude",
    "distance": "distance_km",
    "back_azimuth": "back_azimuth_deg",
}


class BlockConfig(Options):
    channels: int = Field(ge=1)
    kernels: tuple[int, ...] = Field(min_length=1)
    stride: int = Field(ge=1)


class SeisMoLLMConfig(Options):
    tasks: tuple[Task, ...] = Field(default=tuple(OUTPUT_OF_TASK), min_length=1)
    picker: PickerSettings = PickerSettings()
    # standard: the paper's. adaptive: filtered and gain-controlled. framed: that, plus band features.
    # lean: a cheaper form of that, for the stacked embedder and the lean heads.
    front_end: Literal["standard", "adaptive", "framed", "lean"]
    embedder: Literal["multiscale", "linear", "stacked"] = "multiscale"
    blocks: tuple[BlockConfig, ...] = Field(min_length=1)
    # True shares a block's channels among its branches; in the paper each branch has them all.
    narrow_branches: bool = False
    patch_frames: int = Field(ge=1)
    backbone: Literal["gpt2", "attention", "none"] = "gpt2"
    layers: int = Field(default=3, ge=1)
    attention_heads: int = Field(ge=1)
    # With a width of their own, the blocks sit on a residual path and see this many tokens joined into one.
    backbone_width: int | None = Field(default=None, ge=1)
    joined_tokens: int = Field(default=1, ge=1)
    feed_forward_ratio: int = Field(default=4, ge=1)
    # causal: GPT-2's mask and position table. two_way: both directions, weighted by distance in time.
    attention: Literal["causal", "two_way"] = "causal"
    dropout: float = Field(default=0.1, ge=0, lt=1)
    # A folder or a hub id with GPT-2's model.safetensors. Without it the blocks start from random weights.
    gpt2_weights: str | None = None
    heads: Literal["paper", "light", "lean"]
    head_kernels: tuple[int, ...] = ()  # of the lean heads' residual layers at the finest rate

    @property
    def width(self) -> int:
        return self.blocks[-1].channels * self.patch_frames

    @property
    def block_width(self) -> int:
        return self.backbone_width or self.width

    @property
    def token_samples(self) -> int:
        first = {"framed": FRAME_SAMPLES, "lean": LEAN_FRAME_SAMPLES}.get(self.front_end, 1)
        return first * math.prod(block.stride for block in self.blocks) * self.patch_frames

    @model_validator(mode="after")
    def _check_parts_fit(self) -> Self:
        samples, multiple = self.picker.window_samples, FRAME_SAMPLES * GAIN_BLOCK_FRAMES
        if self.heads == "paper" and len(self.tasks) != 1:
            raise ValueError("the paper's heads take one task a model; use preset paper-multitask for more")
        if self.heads == "light":
            if self.front_end == "standard" or self.embedder == "linear" or len(self.blocks) < 3:
                raise ValueError("light heads need an adaptive front end and three or more multiscale blocks")
            if "picking" not in self.tasks:
                raise ValueError("light heads give their values at P picks, so tasks must include picking")
        if self.front_end == "lean" or self.embedder == "stacked" or self.heads == "lean":
            self._check_lean_parts()
        if self.front_end != "standard" and samples % multiple:
            raise ValueError(f"picker.window_samples must be a multiple of {multiple} for this front end")
        if self.block_width % self.attention_heads:
            raise ValueError(f"attention_heads must divide the width, {self.block_width}")
        if self.backbone_width is None and self.joined_tokens > 1:
            raise ValueError("joined_tokens needs a backbone_width")
        if self.backbone_width and (self.heads != "lean" or self.backbone == "attention"):
            raise ValueError("backbone_width is for GPT-2's blocks between the lean embedder and heads")
        if self.picker.step_samples > samples:
            raise ValueError("picker.step_samples may not exceed picker.window_samples")
        return self

    def _check_lean_parts(self) -> None:
        if (self.front_end, self.embedder, self.heads) != ("lean", "stacked", "lean"):
            raise ValueError("the lean front end, the stacked embedder and the lean heads go together")
        if self.tasks != tuple(OUTPUT_OF_TASK):
            raise ValueError("the lean heads answer all five tasks; leave tasks out")
        if len(self.blocks) < 2 or self.blocks[0].stride != 1 or self.patch_frames != 1:
            raise ValueError("the stacked embedder takes two or more blocks, the first of stride 1")
        if any(
            kernel % 2 == 0 for block in self.blocks for kernel in (*block.kernels[1:], *self.head_kernels)
        ):
            raise ValueError("residual layers take odd kernels")
        if self.picker.window_samples % (multiple := self.token_samples * self.joined_tokens):
            raise ValueError(f"picker.window_samples must be a multiple of {multiple}")


_PAPER_BODY: dict[str, Any] = {
    "blocks": [
        {"channels": 16, "kernels": [16, 24, 32, 40], "stride": 2},
        {"channels": 48, "kernels": [8, 14, 20, 26], "stride": 2},
        {"channels": 96, "kernels": [6, 10, 14, 18], "stride": 2},
        {"channels": 96, "kernels": [1, 3, 5, 7], "stride": 1},
    ],
    "patch_frames": 8,
    "attention_heads": 12,
}

PRESETS: dict[str, dict[str, Any]] = {
    "paper": {**_PAPER_BODY, "front_end": "standard", "heads": "paper", "tasks": ["picking"]},
    "paper-multitask": {**_PAPER_BODY, "front_end": "adaptive", "heads": "light"},
    "compact": {
        "front_end": "framed",
        "blocks": [
            {"channels": 32, "kernels": [3, 7], "stride": 1},
            {"channels": 48, "kernels": [4, 8], "stride": 2},
            {"channels": 64, "kernels": [4, 8], "stride": 2},
            {"channels": 32, "kernels": [3, 7], "stride": 1},
        ],
        "narrow_branches": True,
        "patch_frames": 3,
        "layers": 2,
        "attention_heads": 3,
        "feed_forward_ratio": 2,
        "attention": "two_way",
        "dropout": 0.0,
        "heads": "light",
    },
    "lean": {
        "front_end": "lean",
        "embedder": "stacked",
        "blocks": [
            {"channels": 48, "kernels": [3, 3], "stride": 1},
            {"channels": 64, "kernels": [4, 3], "stride": 2},
            {"channels": 64, "kernels": [5], "stride": 3},
        ],
        "patch_frames": 1,
        "layers": 2,
        "attention_heads": 2,
        "feed_forward_ratio": 2,
        "attention": "two_way",
        "dropout": 0.0,
        "heads": "lean",
        "head_kernels": [3],
    },
}
PRESETS["gpt2"] = PRESETS["lean"] | {
    "backbone_width": 768,
    "joined_tokens": 5,
    "layers": 3,
    "attention_heads": 12,
    "feed_forward_ratio": 4,
}
