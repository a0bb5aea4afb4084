"""What a model family declares. The trainer, exporter and evaluator know no family by name."""

import importlib
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING, Any, Generic, Literal, Protocol, TypeVar

import numpy as np
import torch
from torch import Tensor, nn
from torch.utils.data import DataLoader, Dataset

from quakeserve.common.errors import InputError
from quakeserve.runtime.manifest import Runner
from quakeserve.training.data.splits import data_paths, fingerprint
from quakeserve.training.options import Options, merge_tables, parse_options

if TYPE_CHECKING:
    from quakeserve.training.report import EvaluationRequest, Report

Arrays = dict[str, np.ndarray]


# What a model family declares. The trainer, exporter and evaluator know no family by name.
#
# A family is a folder `training/families/<name>/` whose module `family` has an instance `FAMILY`.


@dataclass(frozen=True)
class Stage:
    """A module that takes its `inputs` as positional FP32 tensors and returns a tuple of its `outputs`."""

    name: str
    module: nn.Module
    inputs: tuple[str, ...]
    outputs: tuple[str, ...]
    # True where raw counts or normalisation would overflow or drown in fewer bits.
    needs_fp32: bool = False
    # Axes besides the batch whose length varies, by tensor: {"sites": {1: "site_count"}}.
    variable_axes: Mapping[str, Mapping[int, str]] = field(default_factory=dict)


class Network(nn.Module, ABC):
    """A model that can be cut into stages. Tensors that no stage consumes are its outputs."""

    @abstractmethod
    def stages(self) -> list[Stage]: ...

    def adapted_module(self) -> nn.Module:
        """LoRA freezes and adapts every linear layer of this submodule."""
        return self.get_submodule("backbone")

    def input_defaults(self) -> dict[str, float]:
        """Inputs that a request may leave out, with the value that then fills them."""
        return {}

    def set_progress(self, fraction: float) -> None:
        """Told before each step how much of the run is done, for whatever is annealed."""

    def input_names(self) -> list[str]:
        made = {name for stage in self.stages() for name in stage.outputs}
        return list(dict.fromkeys(n for stage in self.stages() for n in stage.inputs if n not in made))

    def output_names(self) -> list[str]:
        consumed = {name for stage in self.stages() for name in stage.inputs}
        return [name for stage in self.stages() for name in stage.outputs if name not in consumed]

    def run_stages(self, inputs: Mapping[str, Tensor]) -> dict[str, Tensor]:
        """Every named tensor, as the server computes them."""
        tensors = {name: inputs[name] for name in self.input_names()}
        for stage in self.stages():
            results = stage.module(*(tensors[name] for name in stage.inputs))
            tensors.update(zip(stage.outputs, results, strict=True))
        return tensors


class Examples(Protocol):
    """An epoch of examples. One depends only on its index and generator, so a resumed run repeats exactly."""

    def __len__(self) -> int: ...

    def example(self, index: int, rng: np.random.Generator) -> Arrays:
        """The network's inputs under their served names, beside the labels. No batch axis."""
        ...


@dataclass(frozen=True)
class Datasets:
    training: Examples
    validation: Examples  # real data, from events that `training` never shows
    calibration: Examples | None = None  # real training examples for int8, if `training` has made ones
    # Revises each training batch, given how much of the run is done.
    teacher: Callable[[Arrays, float, np.random.Generator], Arrays] | None = field(default=None, kw_only=True)
    event_keys: Sequence[str] = field(default=(), kw_only=True)  # of the events whose labels `training` shows


@dataclass(frozen=True)
class Score:
    """A `rate` (F1, accuracy) is better when higher; an `error` (MAE) is better when lower."""

    value: float
    kind: Literal["rate", "error"]


ConfigT = TypeVar("ConfigT", bound=Options)
DataT = TypeVar("DataT", bound=Options)
NetworkT = TypeVar("NetworkT", bound=Network)


class Family(ABC, Generic[ConfigT, DataT, NetworkT]):
    name: str
    config_type: type[ConfigT]  # a recipe's [model] table
    data_type: type[DataT]  # a recipe's [data] table
    presets: Mapping[str, Mapping[str, Any]]
    task_modules: tuple[str, ...] = ("heads",)  # submodules that may be new when a run has an `init`
    max_batch_size: int = 64

    def configure(self, preset: str, overrides: Mapping[str, Any] | None = None) -> ConfigT:
        if preset not in self.presets:
            raise InputError(f"{self.name} has no preset '{preset}'; choose from {', '.join(self.presets)}.")
        return parse_options(self.config_type, merge_tables(self.presets[preset], overrides or {}), "model")

    def fitted(self, config: ConfigT, data: DataT) -> ConfigT:
        """`config` with what is measured on the training data before a run, such as its region."""
        return config

    def for_serving(self, config: ConfigT, validation_scores: Mapping[str, float]) -> ConfigT:
        """`config`, withholding the outputs that these scores show to be no better than a constant."""
        return config

    @abstractmethod
    def build(self, config: ConfigT) -> NetworkT:
        """A network with random weights."""

    def load_pretrained(self, network: NetworkT, config: ConfigT) -> None:
        """Bring in outside weights that `config` names, at the start of a fresh run."""

    def data_options(self, config: ConfigT, table: Mapping[str, Any]) -> DataT:
        """A recipe's [data] table, checked. A family whose tasks read different tables overrides this."""
        return parse_options(self.data_type, table, "data")

    @abstractmethod
    def datasets(self, config: ConfigT, data: DataT) -> Datasets: ...

    def data_fingerprint(self, data: DataT) -> str:
        """Changes when the data do. The default covers every path in `data`."""
        return fingerprint(data_paths(data))

    def data_table(self, trained_on: Mapping[str, Any], paths: Sequence[Path]) -> dict[str, Any]:
        """A [data] table that reads `paths`, for `export --data`. `trained_on` may be empty."""
        return {"sources": [{"path": path} for path in paths], "validation_fraction": 0.5}

    @abstractmethod
    def losses(self, network: NetworkT, batch: Mapping[str, Tensor]) -> dict[str, Tensor]:
        """Weighted scalar losses by task. The trainer minimises their sum."""

    def calibrate(self, network: NetworkT, validation: Mapping[str, Tensor]) -> None:
        """Before each validation, set buffers that need held-out data and that training does not read."""

    @abstractmethod
    def scores(self, config: ConfigT, outputs: Arrays, batch: Arrays) -> dict[str, Score]:
        """Accuracy of served outputs on labelled examples. The exporter holds reduced precision to these."""

    @abstractmethod
    def settings(self, config: ConfigT) -> dict[str, Any]:
        """What clients must know, as JSON. It becomes `Manifest.settings`."""

    @abstractmethod
    def example_inputs(self, config: ConfigT) -> Arrays:
        """A batch of at least two realistic inputs that needs no data set."""

    def circular_outputs(self) -> Sequence[str]:
        """Outputs in degrees, where 359 is next to 0."""
        return ()

    @abstractmethod
    def evaluate(self, runner: Runner, request: "EvaluationRequest") -> "Report":
        """Score a served model as users would call it, beside its baselines."""


AnyFamily = Family[Any, Any, Any]


def family_names() -> list[str]:
    return sorted(path.parent.name for path in Path(__file__).parent.glob("families/*/family.py"))


def get_family(name: str) -> AnyFamily:
    if name not in family_names():
        raise InputError(f"There is no model family '{name}'; choose from {', '.join(family_names())}.")
    family: AnyFamily = importlib.import_module(f"{__package__}.families.{name}.family").FAMILY
    return family


def stack_examples(examples: Sequence[Arrays]) -> Arrays:
    return {name: np.stack([example[name] for example in examples]) for name in examples[0]}


def fixed_examples(source: Examples, count: int) -> list[Arrays]:
    """Up to `count` examples, spread evenly over the source and the same at every call."""
    indices = np.linspace(0, len(source), min(count, len(source)), endpoint=False).astype(int)
    return [source.example(int(index), np.random.default_rng(index)) for index in indices]


# Batches addressed by step, so that resuming or adding processes repeats and skips nothing.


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
