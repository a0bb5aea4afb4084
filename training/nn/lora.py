"""Low-rank adapters (Hu et al. 2021) on linear layers, and merging them away."""

import torch
from pydantic import Field
from torch import Tensor, nn

from quakeserve.training.options import Options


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
