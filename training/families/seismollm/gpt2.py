"""GPT-2's blocks under their upstream names, and loading their published weights."""

import hashlib
import os
from pathlib import Path

import torch
import torch.nn.functional as F
from safetensors import SafetensorError, safe_open
from torch import Tensor, nn

from quakeserve.common.errors import InputError
from quakeserve.training.families.seismollm.config import SeisMoLLMConfig

PUBLISHED_GPT2 = "openai-community/gpt2"
PUBLISHED_REVISION = "607a30d783dfa663caf39e06633721c8d4cfcd7e"
PUBLISHED_SHA256 = "248dfc3911869ec493c76e65bf2fcf7f615828b0254c12b473182f0f81d3a707"  # of model.safetensors
FOLDER_VARIABLE = "QUAKESERVE_GPT2_FOLDER"  # stands in for that download
MAX_TOKENS = 1024
# GPT-2 stores these as (in, out), the transpose of a linear layer.
TRANSPOSED = ("attn.c_attn.weight", "attn.c_proj.weight", "mlp.c_fc.weight", "mlp.c_proj.weight")


class Attention(nn.Module):
    def __init__(self, config: SeisMoLLMConfig) -> None:
        super().__init__()
        self.c_attn = nn.Linear(config.block_width, 3 * config.block_width)
        self.c_proj = nn.Linear(config.block_width, config.block_width)
        self.heads = config.attention_heads
        self.scale = (config.block_width // config.attention_heads) ** -0.5
        self.dropout = nn.Dropout(config.dropout)

    def forward(self, x: Tensor, bias: Tensor) -> Tensor:
        query, key, value = (  # each [batch, heads, tokens, width / heads]
            part.unflatten(2, (self.heads, -1)).transpose(1, 2) for part in self.c_attn(x).chunk(3, 2)
        )
        # Spelt out: at these few tokens the fused kernel trains a third slower on a CPU.
        scores = query @ key.transpose(2, 3) * self.scale + bias.to(query.dtype)
        mixed = self.dropout(scores.softmax(-1)) @ value
        return self.c_proj(mixed.transpose(1, 2).flatten(2))


class FeedForward(nn.Module):
    def __init__(self, config: SeisMoLLMConfig) -> None:
        super().__init__()
        self.c_fc = nn.Linear(config.block_width, config.feed_forward_ratio * config.block_width)
        self.c_proj = nn.Linear(config.feed_forward_ratio * config.block_width, config.block_width)

    def forward(self, x: Tensor) -> Tensor:
        return self.c_proj(F.gelu(self.c_fc(x), approximate="tanh"))


class Block(nn.Module):
    def __init__(self, config: SeisMoLLMConfig) -> None:
        super().__init__()
        self.ln_1 = nn.LayerNorm(config.block_width)
        self.attn = Attention(config)
        self.ln_2 = nn.LayerNorm(config.block_width)
        self.mlp = FeedForward(config)
        self.dropout = nn.Dropout(config.dropout)

    def forward(self, x: Tensor, bias: Tensor) -> Tensor:
        x = x + self.dropout(self.attn(self.ln_1(x), bias))
        return x + self.dropout(self.mlp(self.ln_2(x)))


def attention_bias(config: SeisMoLLMConfig, tokens: int) -> Tensor:
    """[1, heads or 1, tokens, tokens], added to the attention scores. Its values fit in fp16."""
    lag = (torch.arange(tokens)[None] - torch.arange(tokens)[:, None]).float()  # key minus query
    if config.attention == "causal":
        return torch.where(lag > 0, -30000.0, 0.0)[None, None]
    # Heads take turns to look back (from S to its P), ahead (from P to its S) and far in both directions.
    slopes = torch.tensor([[0.08, 1.0], [1.0, 0.08], [0.02, 0.02]])[torch.arange(config.attention_heads) % 3]
    back, ahead = slopes.T[:, :, None, None]
    return (back * lag.clamp_max(0) - ahead * lag.clamp_min(0)).clamp_min(-20)[None]


class Gpt2Backbone(nn.Module):
    bias: Tensor

    def __init__(self, config: SeisMoLLMConfig, tokens: int) -> None:
        super().__init__()
        if tokens > MAX_TOKENS:
            raise InputError(f"This window makes {tokens} tokens and GPT-2 takes {MAX_TOKENS}; shorten it.")
        self.tokens = tokens
        self.wpe = nn.Embedding(MAX_TOKENS, config.block_width) if config.attention == "causal" else None
        if self.wpe is not None:
            nn.init.normal_(self.wpe.weight, std=0.02)
        self.dropout = nn.Dropout(config.dropout)
        self.h = nn.ModuleList(Block(config) for _ in range(config.layers))
        self.ln_f = nn.LayerNorm(config.block_width)
        self.register_buffer("bias", attention_bias(config, tokens), persistent=False)

    def forward(self, tokens: Tensor) -> tuple[Tensor]:
        x = self.dropout(tokens if self.wpe is None else tokens + self.wpe.weight[: self.tokens])
        for block in self.h:
            x = block(x, self.bias)
        return (self.ln_f(x),)


class BridgedGpt2(nn.Module):
    """GPT-2's blocks on a residual path beside narrower tokens. Joining tokens is what makes them cheap."""

    def __init__(self, config: SeisMoLLMConfig, tokens: int) -> None:
        super().__init__()
        self.joined_shape = (-1, tokens // config.joined_tokens, config.joined_tokens * config.width)
        self.token_shape = (-1, tokens, config.width)
        self.join = nn.Linear(self.joined_shape[2], config.block_width)
        self.gpt2 = Gpt2Backbone(config, self.joined_shape[1])
        self.split = nn.Linear(config.block_width, self.joined_shape[2])
        nn.init.zeros_(self.split.weight)  # so that trained heads start from tokens that they can read
        self.norm = nn.LayerNorm(config.width)

    def forward(self, tokens: Tensor) -> tuple[Tensor]:
        (context,) = self.gpt2(self.join(tokens.reshape(self.joined_shape)))
        return (self.norm(tokens + self.split(context).reshape(self.token_shape)),)


class AttentionBackbone(nn.Module):
    """The paper's ablation with one attention layer in place of the blocks."""

    bias: Tensor

    def __init__(self, config: SeisMoLLMConfig, tokens: int) -> None:
        super().__init__()
        self.attn = Attention(config)
        self.register_buffer("bias", torch.zeros(1, 1, tokens, tokens), persistent=False)

    def forward(self, tokens: Tensor) -> tuple[Tensor]:
        return (self.attn(tokens, self.bias),)


def _weights_file(source: str) -> Path:
    is_published = source == PUBLISHED_GPT2
    if is_published and (given := os.environ.get(FOLDER_VARIABLE)):
        return Path(given).expanduser() / "model.safetensors"
    folder = Path(source).expanduser()
    if folder.is_dir():
        return folder / "model.safetensors"
    if folder.is_absolute() or source.startswith("."):
        raise InputError(f"model.gpt2_weights: there is no folder {source}.")
    from huggingface_hub import hf_hub_download

    try:
        revision = PUBLISHED_REVISION if is_published else None
        return Path(hf_hub_download(source, "model.safetensors", revision=revision))
    except Exception as error:  # the hub client raises many unrelated kinds
        place = f"in {FOLDER_VARIABLE}" if is_published else "instead"
        raise InputError(
            f"model.gpt2_weights: '{source}' is no folder, and fetching it as a hub id failed "
            f"({type(error).__name__}). Download model.safetensors and give its folder {place}."
        ) from error


def load_gpt2(backbone: nn.Module, source: str) -> None:
    """Fill `backbone` from the first blocks of a GPT-2 in a folder or on the Hugging Face hub."""
    path = _weights_file(source)
    state = {}
    try:
        if source == PUBLISHED_GPT2:
            with path.open("rb") as file:
                if hashlib.file_digest(file, "sha256").hexdigest() != PUBLISHED_SHA256:
                    raise InputError(f"{path} is not the published GPT-2, or is damaged. Download it again.")
        with safe_open(path, "pt") as weights:
            stored = {name.removeprefix("transformer."): name for name in weights.keys()}  # noqa: SIM118
            for name, wanted in backbone.state_dict().items():
                if name not in stored:
                    raise InputError(f"{path} has no tensor {name}; is it a GPT-2 with enough layers?")
                tensor = weights.get_tensor(stored[name])
                state[name] = tensor.T if name.endswith(TRANSPOSED) else tensor
                if state[name].shape != wanted.shape:
                    raise InputError(
                        f"{name} in {path} has shape {list(state[name].shape)}, and this model needs "
                        f"{list(wanted.shape)}. GPT-2 small fits the paper presets."
                    )
    except (OSError, SafetensorError) as error:
        raise InputError(f"Cannot read {path} ({error}). GPT-2 must be in safetensors format.") from error
    backbone.load_state_dict(state)
