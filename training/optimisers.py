"""Optimisers and learning-rate schedules."""

import math

import torch
from torch import nn

from quakeserve.training.hardware import has_bf16
from quakeserve.training.muon import Fp32Muon
from quakeserve.training.recipe import TrainingOptions

NARROWEST_MUON_MATRIX = 16


class Optimiser(torch.optim.Optimizer):
    """Adam for every weight, or Muon for the matrices and Adam for the rest."""

    def __init__(self, network: nn.Module, options: TrainingOptions) -> None:
        tables = {id(module.weight) for module in network.modules() if isinstance(module, nn.Embedding)}
        self.parameters = [p for p in network.parameters() if p.requires_grad]
        super().__init__(self.parameters, {})  # which lets a GradScaler find every gradient
        matrices = [p for p in self.parameters if p.ndim > 1 and id(p) not in tables]
        self._orthogonalised = [
            p
            for p in matrices
            if options.optimiser == "muon" and min(p.flatten(1).shape) >= NARROWEST_MUON_MATRIX
        ]
        # torch's Muon takes 2-D weights only, so it updates views that share a convolution's memory.
        self._views = [p.detach().view(len(p), -1) for p in self._orthogonalised]
        for_muon, decayed = set(map(id, self._orthogonalised)), set(map(id, matrices))
        groups = [
            {"params": [p for p in matrices if id(p) not in for_muon], "weight_decay": options.weight_decay},
            {"params": [p for p in self.parameters if id(p) not in decayed], "weight_decay": 0.0},
        ]
        self.parts: list[torch.optim.Optimizer] = [torch.optim.AdamW(groups, fused=True)]
        if self._views:
            muon = torch.optim.Muon if has_bf16(self._views[0].device) else Fp32Muon
            self.parts.append(
                muon(self._views, weight_decay=options.weight_decay, adjust_lr_fn="match_rms_adamw")
            )

    def step_at(self, learning_rate: float) -> None:
        for view, parameter in zip(self._views, self._orthogonalised, strict=True):
            view.grad = None if parameter.grad is None else parameter.grad.reshape(view.shape)
        for part in self.parts:
            for group in part.param_groups:
                group["lr"] = learning_rate
            part.step()

    def tensors(self) -> dict[str, torch.Tensor]:
        return {
            f"{number}.{index}.{name}": value
            for number, part in enumerate(self.parts)
            for index, state in part.state_dict()["state"].items()
            for name, value in state.items()
        }

    def restore(self, tensors: dict[str, torch.Tensor]) -> None:
        states = [{**part.state_dict(), "state": {}} for part in self.parts]
        for key, value in tensors.items():
            number, index, name = key.split(".")
            states[int(number)]["state"].setdefault(int(index), {})[name] = value
        for part, state in zip(self.parts, states, strict=True):
            part.load_state_dict(state)


def learning_rate_at(step: int, total_steps: int, options: TrainingOptions) -> float:
    progress = step / total_steps
    height = {
        "constant": 1.0,
        "linear": 1 - progress,
        "cosine": (1 + math.cos(math.pi * progress)) / 2,
        "cyclic": 1 - abs(2 * (step % options.cycle_steps) / options.cycle_steps - 1),
    }[options.schedule]
    rate = options.min_learning_rate + (options.learning_rate - options.min_learning_rate) * height
    return rate * min((step + 1) / (options.warmup_steps + 1), 1)
