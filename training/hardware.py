"""Choosing the device and the precision, and joining the other processes of a `torchrun`."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass

import torch
import torch.distributed as dist

from quakeserve.common.errors import InputError
from quakeserve.training.recipe import TrainingOptions


@dataclass(frozen=True)
class Hardware:
    device: torch.device
    dtype: torch.dtype
    rank: int = 0
    world_size: int = 1

    def autocast(self) -> torch.autocast:
        mixed = self.dtype != torch.float32
        return torch.autocast(self.device.type, self.dtype if mixed else torch.bfloat16, enabled=mixed)

    def agreed(self, value: float) -> float:
        """The first process's value, so that all take the same decision."""
        if self.world_size == 1:
            return value
        shared = torch.tensor(value, dtype=torch.float64, device=self.device)
        dist.broadcast(shared, 0)
        return float(shared)


def has_bf16(device: torch.device) -> bool:
    """Whether the device computes in bf16 without emulating it."""
    if device.type == "cuda":
        return torch.cuda.is_bf16_supported(including_emulation=False)
    return torch.cpu._is_avx512_bf16_supported()


def _dtype(precision: str, device: torch.device) -> torch.dtype:
    if precision != "auto":
        return {"fp32": torch.float32, "bf16": torch.bfloat16, "fp16": torch.float16}[precision]
    if has_bf16(device):
        return torch.bfloat16
    return torch.float16 if device.type == "cuda" else torch.float32


@contextmanager
def training_hardware(options: TrainingOptions) -> Iterator[Hardware]:
    if options.device == "cuda" and not torch.cuda.is_available():
        raise InputError(
            "training.device is cuda, but PyTorch sees no GPU. Install its CUDA build, or use cpu."
        )
    device = torch.device("cpu")
    if options.device != "cpu" and torch.cuda.is_available():
        device = torch.device("cuda", int(os.environ.get("LOCAL_RANK", 0)))
        torch.cuda.set_device(device)
    if options.threads:
        torch.set_num_threads(options.threads)
    if int(os.environ.get("WORLD_SIZE", 1)) == 1:
        yield Hardware(device, _dtype(options.precision, device))
        return
    dist.init_process_group("nccl" if device.type == "cuda" else "gloo")
    try:
        yield Hardware(device, _dtype(options.precision, device), dist.get_rank(), dist.get_world_size())
    finally:
        dist.destroy_process_group()
