"""Muon (Jordan et al. 2024) in fp32. PyTorch's works in bf16, which many CPUs emulate slowly."""

import math
from collections import defaultdict
from typing import Any

import torch
from torch import Tensor

# The odd polynomial that pushes every singular value towards 1, lowest power first.
POLYNOMIAL = (3.4445, -4.7750, 2.0315)
ITERATIONS = 5
ADAM_RMS = 0.2  # the size of a usual Adam update, so that one learning rate serves both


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
