"""Optimisers and learning-rate schedules."""

import math
from collections import defaultdict
from collections.abc import Sequence
from typing import Any

import torch
from torch import Tensor, nn

from quakeserve.training.hardware import has_bf16
from quakeserve.training.recipe import TrainingOptions

# The odd polynomial that pushes every singular value towards 1, lowest power first.
POLYNOMIAL = (3.4445, -4.7750, 2.0315)
ITERATIONS = 5
ADAM_RMS = 0.2  # the size of a usual Adam update, so that one learning rate serves both

NARROWEST_MUON_MATRIX = 16


# Muon (Jordan et al. 2024) in fp32. PyTorch's works in bf16, which many CPUs emulate slowly.


def orthogonalised(matrices: Tensor) -> Tensor:
    """`[count, rows, columns]`, with the same singular vectors and singular values near 1."""
    if matrices.shape[1] > matrices.shape[2]:
        return orthogonalised(matrices.mT).mT
    linear, cubic, quintic = POLYNOMIAL
    matrices = torch.nn.functional.normalize(matrices, dim=(1, 2), eps=1e-7)  # type: ignore[arg-type]
    for _ in range(ITERATIONS):
        square = matrices @ matrices.mT
        matrices = linear * matrices + (cubic * square + quintic * (square @ square)) @ matrices
    return matrices


class Fp32Muon(torch.optim.Muon):
    """It stores the same state as its parent, so either can resume the other's run."""

    @torch.no_grad()
    def step(self, closure: Any = None) -> Any:
        for group in self.param_groups:
            by_shape = defaultdict(list)
            for weight in group["params"]:
                if weight.grad is not None:
                    by_shape[weight.shape].append(weight)
            for shape, weights in by_shape.items():
                directions = torch.stack([self._look_ahead(weight, group["momentum"]) for weight in weights])
                length = group["lr"] * ADAM_RMS * math.sqrt(max(shape))
                for weight, direction in zip(weights, orthogonalised(directions), strict=True):
                    weight.mul_(1 - group["lr"] * group["weight_decay"]).sub_(direction, alpha=length)

    def _look_ahead(self, weight: Any, momentum: float) -> Tensor:
        """Updates the running mean of the gradient, and returns Nesterov's blend of the two."""
        state = self.state[weight]
        if not state:
            state["momentum_buffer"] = torch.zeros_like(weight)
        return torch.lerp(weight.grad, state["momentum_buffer"].lerp_(weight.grad, 1 - momentum), momentum)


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
        factors = {
            id(p): factor
            for name, factor in options.learning_rate_factors.items()
            for p in network.get_submodule(name).parameters()
        }

        def by_factor(weights: Sequence[Tensor], updated: Sequence[Tensor], decay: float) -> list[Any]:
            groups = defaultdict(list)
            for weight, tensor in zip(weights, updated, strict=True):
                groups[factors.get(id(weight), 1.0)].append(tensor)
            return [{"params": ps, "weight_decay": decay, "factor": factor} for factor, ps in groups.items()]

        for_adam = [p for p in matrices if id(p) not in for_muon]
        others = [p for p in self.parameters if id(p) not in decayed]
        groups = by_factor(for_adam, for_adam, options.weight_decay) + by_factor(others, others, 0.0)
        self.parts: list[torch.optim.Optimizer] = [torch.optim.AdamW(groups, fused=True)]
        if self._views:
            muon = torch.optim.Muon if has_bf16(self._views[0].device) else Fp32Muon
            groups = by_factor(self._orthogonalised, self._views, options.weight_decay)
            self.parts.append(muon(groups, adjust_lr_fn="match_rms_adamw"))

    def step_at(self, learning_rate: float) -> None:
        for view, parameter in zip(self._views, self._orthogonalised, strict=True):
            view.grad = None if parameter.grad is None else parameter.grad.reshape(view.shape)
        for part in self.parts:
            for group in part.param_groups:
                group["lr"] = learning_rate * group["factor"]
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
