"""Batches addressed by step, so that resuming or adding processes repeats and skips nothing."""

from collections.abc import Iterator, Mapping

import numpy as np
import torch
from torch.utils.data import DataLoader, Dataset

from quakeserve.training.family import Arrays, Examples, stack_examples


def as_tensors(
    batch: Mapping[str, np.ndarray], device: torch.device | str = "cpu"
) -> dict[str, torch.Tensor]:
    return {name: torch.as_tensor(values).to(device, non_blocking=True) for name, values in batch.items()}


def split_batch(batch: Mapping[str, np.ndarray], size: int) -> Iterator[Arrays]:
    for first in range(0, len(next(iter(batch.values()))), size):
        yield {name: values[first : first + size] for name, values in batch.items()}


def join_batches(batches: list[Arrays]) -> Arrays:
    return {name: np.concatenate([batch[name] for batch in batches]) for name in batches[0]}


class StepBatches(Dataset[Arrays]):
    def __init__(self, examples: Examples, batch_size: int, seed: int, rank: int, world_size: int) -> None:
        self.examples, self.batch_size, self.seed = examples, batch_size, seed
        self.rank, self.world_size = rank, world_size
        self._epoch, self._order = -1, np.empty(0, int)

    def __getitem__(self, step: int) -> Arrays:
        first = (step * self.world_size + self.rank) * self.batch_size
        return stack_examples([self._example(position) for position in range(first, first + self.batch_size)])

    def _example(self, position: int) -> Arrays:
        epoch, place = divmod(position, len(self.examples))
        if epoch != self._epoch:
            self._epoch = epoch
            self._order = np.random.default_rng([self.seed, 0, epoch]).permutation(len(self.examples))
        return self.examples.example(int(self._order[place]), np.random.default_rng([self.seed, 1, position]))

    def loader(self, steps: range, workers: int) -> DataLoader[Arrays]:
        # Forked workers share the data set's tables and need none of it pickled.
        context = "fork" if workers and "fork" in torch.multiprocessing.get_all_start_methods() else None
        return DataLoader(
            self, batch_size=None, sampler=steps, num_workers=workers, multiprocessing_context=context
        )
