"""Building blocks that families share."""

import torch
import torch.nn.functional as F
from pydantic import Field
from torch import Tensor, nn
from torch.nn.utils.fusion import fuse_conv_bn_eval

from quakeserve.training.options import Options


class Conv1d(nn.Conv1d):
    """A convolution that gives ceil(length / stride) frames, with the odd padding sample on the right."""

    def margins(self, length: int) -> tuple[int, int]:
        stride, kernel = self.stride[0], self.kernel_size[0]
        total = max((-(-length // stride) - 1) * stride + kernel - length, 0)
        return total // 2, total - total // 2

    def forward(self, x: Tensor) -> Tensor:
        left, right = self.margins(int(x.shape[-1]))
        if left != right:
            x, left = F.pad(x, (left, right)), 0
        return F.conv1d(x, self.weight, self.bias, self.stride, left)


class ConvNorm(nn.Module):
    """Convolution and BatchNorm, which the exporter folds into one convolution."""

    def __init__(self, inputs: int, outputs: int, kernel: int, stride: int = 1, bias: bool = False) -> None:
        super().__init__()
        self.conv = Conv1d(inputs, outputs, kernel, stride, bias=bias)
        self.norm = nn.BatchNorm1d(outputs)

    def forward(self, x: Tensor) -> Tensor:
        return self.norm(self.conv(x))

    def folded(self) -> Conv1d:
        return fuse_conv_bn_eval(self.conv, self.norm)


@torch.no_grad()
def fold_layers(module: nn.Module) -> None:
    """Replace each layer that has a `folded()` method by that cheaper equivalent. For inference only."""
    for name, child in module.named_children():
        fold = getattr(child, "folded", None)
        if fold is None:
            fold_layers(child)
        else:
            setattr(module, name, fold())


# A pre-norm transformer that attends in both directions.


class Block(nn.Module):
    def __init__(self, width: int, heads: int, hidden: int, eps: float, dropout: float) -> None:
        super().__init__()
        self.heads, self.head_width = heads, width // heads
        self.attention_norm = nn.LayerNorm(width, eps)
        self.qkv = nn.Linear(width, 3 * width)
        self.mix = nn.Linear(width, width)
        self.feed_forward_norm = nn.LayerNorm(width, eps)
        self.expand = nn.Linear(width, hidden)
        self.contract = nn.Linear(hidden, width)
        self.dropout = nn.Dropout(dropout)

    def _attend(self, x: Tensor, bias: Tensor | None) -> Tensor:
        query, key, value = (  # each [batch, heads, tokens, width / heads]
            part.reshape(x.shape[0], -1, self.heads, self.head_width).transpose(1, 2)
            for part in self.qkv(x).split(self.heads * self.head_width, 2)
        )
        bias = None if bias is None else bias.to(query.dtype)
        if self.training and x.is_cuda:  # saves a GPU's memory, but is the slower way on a CPU
            mixed = F.scaled_dot_product_attention(query, key, value, bias)
        else:
            scores = (query * self.head_width**-0.5) @ key.transpose(2, 3)
            mixed = (scores if bias is None else scores + bias).softmax(-1) @ value
        return self.mix(mixed.transpose(1, 2).flatten(2))

    def forward(self, x: Tensor, bias: Tensor | None = None) -> Tensor:
        x = x + self.dropout(self._attend(self.attention_norm(x), bias))
        return x + self.dropout(self.contract(F.gelu(self.expand(self.feed_forward_norm(x)))))


class Transformer(nn.Module):
    """[batch, tokens, width] to the same. `bias` is added to the attention scores."""

    def __init__(
        self, width: int, layers: int, heads: int, hidden: int, eps: float = 1e-5, dropout: float = 0.0
    ) -> None:
        super().__init__()
        self.blocks = nn.ModuleList(Block(width, heads, hidden, eps, dropout) for _ in range(layers))
        self.norm = nn.LayerNorm(width, eps)

    def forward(self, x: Tensor, bias: Tensor | None = None) -> Tensor:
        for block in self.blocks:
            x = block(x, bias)
        return self.norm(x)


# Low-rank adapters (Hu et al. 2021) on linear layers, and merging them away.


class LoraOptions(Options):
    rank: int = Field(default=16, ge=1)
    alpha: float = Field(default=16.0, gt=0)
    dropout: float = Field(default=0.1, ge=0, lt=1)


class LoraLinear(nn.Module):
    def __init__(self, base: nn.Linear, options: LoraOptions) -> None:
        super().__init__()
        self.base = base.requires_grad_(False)
        self.down = nn.Linear(base.in_features, options.rank, bias=False)
        self.up = nn.Linear(options.rank, base.out_features, bias=False)
        nn.init.zeros_(self.up.weight)  # training starts from the base layer's answer
        self.dropout = nn.Dropout(options.dropout)
        self.scale = options.alpha / options.rank

    def forward(self, x: Tensor) -> Tensor:
        return self.base(x) + self.up(self.down(self.dropout(x))) * self.scale

    @torch.no_grad()
    def merged(self) -> nn.Linear:
        self.base.weight += self.up.weight @ self.down.weight * self.scale
        return self.base.requires_grad_(True)


def add_lora(module: nn.Module, options: LoraOptions) -> None:
    """Freeze and adapt every linear layer below `module`. Norms and positions stay trainable."""
    for name, child in module.named_children():
        if isinstance(child, nn.Linear):
            setattr(module, name, LoraLinear(child, options))
        elif not isinstance(child, LoraLinear):
            add_lora(child, options)


def frozen_names(module: nn.Module) -> set[str]:
    """The keys of the weights that adapters stand on."""
    adapted = {name: layer for name, layer in module.named_modules() if isinstance(layer, LoraLinear)}
    return {f"{name}.base.{key}" for name, layer in adapted.items() for key in layer.base.state_dict()}


def merge_lora(module: nn.Module) -> None:
    for name, child in module.named_children():
        if isinstance(child, LoraLinear):
            setattr(module, name, child.merged())
        else:
            merge_lora(child)
