"""The one training loop, for every family, with how a run starts and how it resumes."""

import json
import math
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any

import numpy as np
import torch
from rich import progress as bars
from rich.console import Console
from torch import Tensor, nn
from torch.nn.parallel import DistributedDataParallel

from quakeserve.common.errors import InputError, QuakeserveError
from quakeserve.training.checkpoint import (
    CHECKPOINT_FORMAT_VERSION,
    DESCRIPTION_FILE,
    Checkpoint,
    load_checkpoint,
    read_tensors,
    require_readable_format,
    write_tensors,
)
from quakeserve.training.data.labelled import label_summaries
from quakeserve.training.data.splits import TrainedEvents, data_paths
from quakeserve.training.family import (
    Arrays,
    Network,
    StepBatches,
    as_tensors,
    fixed_examples,
    get_family,
    join_batches,
    split_batch,
    stack_examples,
)
from quakeserve.training.hardware import Hardware, training_hardware
from quakeserve.training.nn.layers import merge_lora
from quakeserve.training.optimisers import Optimiser, learning_rate_at
from quakeserve.training.options import merge_tables, parse_options
from quakeserve.training.recipe import Recipe

RESUME_FILE = "resume.safetensors"
# These say how long and on what to run, so they may differ between the sittings of one run.
_MAY_CHANGE = {"steps", "epochs", "patience", "device", "precision", "compile", "workers", "threads"}

LOG_FILE = "log.jsonl"
FIRST_LOSS_SCALE = 2.0**12  # in fp16
MAX_BAD_STEPS = 30  # in a row, with a gradient that is not finite


def _transfer(source: Network, target: Network, new_modules: tuple[str, ...], recipe: Recipe) -> None:
    """Copy the weights. Beside the `fresh` parts, only task heads may be new or of another shape."""
    offered, state = source.state_dict(), target.state_dict()
    for key, tensor in state.items():
        if key.split(".")[0] in recipe.fresh:
            continue
        if key in offered and offered[key].shape == tensor.shape:
            state[key] = offered[key]
        elif key.split(".")[0] not in new_modules:
            raise InputError(
                f"init: {recipe.init} has no {key} of shape {list(tensor.shape)}. Use its preset and sizes, "
                "or give the path of a checkpoint that has these."
            )
    target.load_state_dict(state)


def starting_checkpoint(recipe: Recipe, resumed: Path | None = None) -> Checkpoint:
    """`resumed` is the folder of a run of this recipe, whose weights the caller will load."""
    if recipe.init is None:
        return _build(recipe, None, pretrained=resumed is None)
    if resumed is not None and (resumed / DESCRIPTION_FILE).is_file():
        # What `init` names may have become another network since the run began.
        return _freeze(load_checkpoint(resumed), recipe)
    return _build(recipe, load_checkpoint(recipe.init), pretrained=bool(recipe.fresh))


def _build(recipe: Recipe, parent: Checkpoint | None, pretrained: bool) -> Checkpoint:
    family = get_family(recipe.family)
    if parent is not None and parent.family is not family:
        raise InputError(f"init: {recipe.init} is a {parent.family.name} checkpoint, not {family.name}.")
    if parent is not None and recipe.preset is None:
        config = parse_options(
            family.config_type, merge_tables(parent.config.model_dump(), recipe.model), "model"
        )
    else:
        config = family.configure(recipe.preset or "", recipe.model)
    config = family.fitted(config, family.data_options(config, recipe.data))
    checkpoint = Checkpoint(family, config, family.build(config))
    _require_parts(checkpoint.network, recipe)
    if pretrained:
        family.load_pretrained(checkpoint.network, config)
    if parent is not None:
        merge_lora(parent.network)
        _transfer(parent.network, checkpoint.network, family.task_modules, recipe)
        checkpoint.provenance = TrainedEvents.of(parent.provenance).as_provenance()
    if recipe.lora is not None:
        checkpoint.add_lora(recipe.lora)
    return _freeze(checkpoint, recipe)


def _require_parts(network: Network, recipe: Recipe) -> None:
    parts, nested = dict(network.named_children()), dict(network.named_modules())
    for key, names, known in (
        ("fresh", recipe.fresh, parts),
        ("training.freeze", recipe.training.freeze, nested),
        ("training.learning_rate_factors", recipe.training.learning_rate_factors, nested),
    ):
        for name in names:
            if not name or name not in known:
                raise InputError(f"{key}: there is no '{name}'; choose from {', '.join(parts)}.")


def _freeze(checkpoint: Checkpoint, recipe: Recipe) -> Checkpoint:
    for name in recipe.training.freeze:
        checkpoint.network.get_submodule(name).requires_grad_(False)
    return checkpoint


@dataclass
class Progress:
    step: int = 0
    best_loss: float = math.inf
    stale_validations: int = 0
    loss_scale: float = 1.0
    data_fingerprint: str = ""  # blank in a run that the first release began


def _without_folders(value: Any, is_path: bool = False) -> Any:
    if isinstance(value, dict):
        return {key: _without_folders(one, key in ("path", "noise_paths")) for key, one in value.items()}
    if isinstance(value, list):
        return [_without_folders(one, is_path) for one in value]
    return Path(value).name if is_path and isinstance(value, str) else value


def _identity(recipe: Recipe) -> dict[str, Any]:
    """Data may move, since their fingerprint tells whether they are the same."""
    table = recipe.model_dump(mode="json", exclude={"training": _MAY_CHANGE, "data": {"root"}})
    return table | {"data": _without_folders(table["data"])}


def save_progress(
    folder: Path, recipe: Recipe, network: nn.Module, optimiser: Optimiser, progress: Progress
) -> None:
    tensors = {f"network.{name}": value for name, value in network.state_dict().items()}
    tensors |= {f"optimiser.{name}": value for name, value in optimiser.tensors().items()}
    metadata = {
        "format_version": str(CHECKPOINT_FORMAT_VERSION),
        "recipe": recipe.model_dump_json(),
        "progress": json.dumps(asdict(progress)),
    }
    write_tensors(folder / RESUME_FILE, tensors, metadata)


def _under(prefix: str, tensors: dict[str, Tensor]) -> dict[str, Tensor]:
    return {name.removeprefix(prefix): value for name, value in tensors.items() if name.startswith(prefix)}


@dataclass(frozen=True)
class StoppedRun:
    folder: Path
    progress: Progress
    tensors: dict[str, Tensor]

    def restore(self, data_fingerprint: str, network: nn.Module, optimiser: Optimiser) -> Progress:
        if self.progress.data_fingerprint not in ("", data_fingerprint):
            raise InputError(
                f"{self.folder} holds a run of {self.progress.step} steps, and the data have changed since. "
                f"Choose another `out`, or delete that folder. To build on its weights, also set "
                f"init={self.folder}."
            )
        network.load_state_dict(_under("network.", self.tensors))
        optimiser.restore(_under("optimiser.", self.tensors))
        return self.progress


def read_stopped_run(folder: Path, recipe: Recipe) -> StoppedRun | None:
    """None when `folder` holds no trained step. A run of another recipe is never overwritten."""
    path = folder / RESUME_FILE
    if not path.exists():
        if (folder / DESCRIPTION_FILE).exists():
            raise InputError(f"{folder} holds a checkpoint that cannot be resumed. Choose another `out`.")
        return None
    tensors, metadata = read_tensors(path)
    require_readable_format(int(metadata["format_version"]), path)
    stored = _identity(parse_options(Recipe, json.loads(metadata["recipe"]), str(path)))
    if changed := [key for key, value in _identity(recipe).items() if stored[key] != value]:
        raise InputError(
            f"{folder} holds a run whose recipe differs in {', '.join(changed)}. "
            "Choose another `out`, or delete that folder to start again."
        )
    progress = Progress(**json.loads(metadata["progress"]))
    return StoppedRun(folder, progress, tensors) if progress.step else None


class _Objective(nn.Module):
    """The losses as a module's forward pass, which is what DDP and the compiler wrap."""

    def __init__(self, checkpoint: Checkpoint) -> None:
        super().__init__()
        self.network = checkpoint.network
        self.family = checkpoint.family

    def forward(self, batch: Mapping[str, Tensor]) -> dict[str, Tensor]:
        return self.family.losses(self.network, batch)


class _Run:
    def __init__(self, recipe: Recipe, folder: Path, hardware: Hardware, console: Console) -> None:
        self.recipe = recipe
        self.folder = folder
        self.hardware = hardware
        self.console = console
        self.options = options = recipe.training
        torch.manual_seed(options.seed)
        stopped = read_stopped_run(folder, recipe)
        self.checkpoint = checkpoint = starting_checkpoint(recipe, folder if stopped else None)
        self.family = checkpoint.family
        self.network = checkpoint.network.to(hardware.device)
        self.optimiser = Optimiser(self.network, options)
        data = self.family.data_options(checkpoint.config, recipe.data)
        for summary in () if console.quiet else label_summaries(data_paths(data)):
            console.print(summary)
        datasets = self.family.datasets(checkpoint.config, data)
        self.trained = TrainedEvents.of(checkpoint.provenance) | TrainedEvents.from_keys(datasets.event_keys)
        fingerprint = self.family.data_fingerprint(data)
        self.progress = Progress(loss_scale=FIRST_LOSS_SCALE, data_fingerprint=fingerprint)
        if stopped:
            self.progress = stopped.restore(fingerprint, self.network, self.optimiser)
        in_fp16 = hardware.dtype == torch.float16
        self.scaler = torch.GradScaler(hardware.device.type, self.progress.loss_scale, enabled=in_fp16)

        held_out = (
            fixed_examples(datasets.validation, options.validation_examples) if hardware.rank == 0 else []
        )
        self.validation = stack_examples(held_out) if held_out else None
        self.batches = StepBatches(
            datasets.training, options.batch_size, options.seed, hardware.rank, hardware.world_size
        )
        self.teacher = datasets.teacher
        epoch_steps = math.ceil(len(datasets.training) / (options.batch_size * hardware.world_size))
        self.total_steps = options.steps or epoch_steps * (options.epochs or 1)
        self.validate_every = options.validate_every_steps or epoch_steps

        self.objective: nn.Module = _Objective(checkpoint)
        if options.compile:
            self.objective.compile(dynamic=False)
        if hardware.world_size > 1:
            self.objective = DistributedDataParallel(self.objective, find_unused_parameters=True)
        self.bad_steps = 0
        # An unwritable folder shows now, not an epoch later.
        if hardware.rank == 0 and not self.progress.step:
            save_progress(folder, recipe, self.network, self.optimiser, self.progress)
        console.print(
            f"{self.family.name}: training {sum(p.numel() for p in self.optimiser.parameters):,} of "
            f"{sum(p.numel() for p in self.network.parameters()):,} parameters on {hardware.world_size} x "
            f"{hardware.device.type} in {str(hardware.dtype).removeprefix('torch.')}; "
            f"{len(datasets.training):,} examples an epoch, {len(datasets.validation):,} held out"
            + (f"; resuming at step {self.progress.step}" if self.progress.step else "")
        )

    @property
    def stopped_early(self) -> bool:
        return self.progress.stale_validations >= (self.options.patience or math.inf)

    def run(self) -> None:
        if self.stopped_early or self.progress.step >= self.total_steps:
            finished = f"The run in {self.folder} was finished at step {self.progress.step}"
            data = "the same data" if self.progress.data_fingerprint else "data that may have changed since"
            self.console.print(f"{finished}, on {data}, so nothing was trained.")
            return
        columns = (*bars.Progress.get_default_columns(), bars.MofNCompleteColumn())
        steps = range(self.progress.step, self.total_steps)
        recent: dict[str, list[float]] = defaultdict(list)
        with bars.Progress(*columns, console=self.console, disable=self.hardware.rank > 0) as bar:
            task = bar.add_task("training", total=self.total_steps, completed=self.progress.step)
            for batch in self.batches.loader(steps, self.options.workers):
                losses = self._step(batch)
                for name, loss in losses.items():
                    recent[name].append(loss)
                bar.update(task, advance=1, description=f"loss {sum(losses.values()):.3f}")
                if self.progress.step % self.validate_every == 0 or self.progress.step == self.total_steps:
                    self._review({name: sum(values) / len(values) for name, values in recent.items()})
                    recent.clear()
                    if self.stopped_early:
                        self.console.print(f"Stopping: no lower loss in {self.options.patience} validations.")
                        break

    def _step(self, batch: Arrays) -> dict[str, float]:
        progress, options, hardware = self.progress, self.options, self.hardware
        torch.manual_seed(options.seed + 1 + progress.step * hardware.world_size + hardware.rank)
        self.network.train().set_progress(progress.step / self.total_steps)
        for name in options.freeze:  # which also holds their BatchNorm statistics
            self.network.get_submodule(name).eval()
        if self.teacher is not None:
            rng = np.random.default_rng([options.seed, 2, progress.step, hardware.rank])
            batch = self.teacher(batch, progress.step / self.total_steps, rng)
        self.network.zero_grad()
        with hardware.autocast():
            losses = self.objective(as_tensors(batch, hardware.device))
        self.scaler.scale(torch.stack(list(losses.values())).sum()).backward()
        self.scaler.unscale_(self.optimiser)
        norm = nn.utils.clip_grad_norm_(self.optimiser.parameters, options.max_gradient_norm)
        self.bad_steps = 0 if norm.isfinite() else self.bad_steps + 1
        if not self.bad_steps:
            self.optimiser.step_at(learning_rate_at(progress.step, self.total_steps, options))
        elif self.bad_steps > MAX_BAD_STEPS:
            raise QuakeserveError(
                f"Training diverged at step {progress.step}. Lower training.learning_rate, or set "
                "training.precision to fp32."
            )
        self.scaler.update()
        progress.loss_scale = self.scaler.get_scale()
        progress.step += 1
        return {name: loss.item() for name, loss in losses.items()}

    @torch.no_grad()
    def _validate(self, validation: Arrays) -> tuple[float, dict[str, float]]:
        self.network.eval()
        torch.manual_seed(self.options.seed)
        self.family.calibrate(self.network, as_tensors(validation, self.hardware.device))
        total, count, outputs = 0.0, 0, []
        for arrays in split_batch(validation, self.options.batch_size):
            batch, rows = as_tensors(arrays, self.hardware.device), len(next(iter(arrays.values())))
            total += rows * sum(loss.item() for loss in self.family.losses(self.network, batch).values())
            count += rows
            tensors = self.network.run_stages(batch)
            outputs.append({name: tensors[name].cpu().numpy() for name in self.network.output_names()})
        scores = self.family.scores(self.checkpoint.config, join_batches(outputs), validation)
        return total / count, {name: round(score.value, 4) for name, score in scores.items()}

    def _review(self, losses: dict[str, float]) -> None:
        """Validate, then save. With nothing held out, the training loss stands in."""
        progress = self.progress
        loss, scores = (
            (sum(losses.values()), {}) if self.validation is None else self._validate(self.validation)
        )
        loss = self.hardware.agreed(loss)
        improved = loss < progress.best_loss
        progress.best_loss = min(progress.best_loss, loss)
        progress.stale_validations = 0 if improved else progress.stale_validations + 1
        if self.hardware.rank > 0:
            return
        result = {"step": progress.step, "validation_loss": round(loss, 5), "validation_scores": scores}
        if improved or self.options.keep == "last":
            self.checkpoint.provenance = {"recipe": self.recipe.model_dump(mode="json"), **result}
            self.checkpoint.provenance |= self.trained.as_provenance()
            self.checkpoint.save(self.folder)
        save_progress(self.folder, self.recipe, self.network, self.optimiser, progress)
        with (self.folder / LOG_FILE).open("a") as log:
            print(json.dumps({**result, "training_losses": losses}), file=log)
        shown = {"training loss": sum(losses.values()), "validation loss": loss, **scores}
        self.console.print(f"step {progress.step}: " + ", ".join(f"{k} {v:.3f}" for k, v in shown.items()))


def train(recipe: Recipe, folder: Path, quiet: bool = False) -> Path:
    """Train a model, or go on with the run that is in `folder`.

    Args:
        recipe: The model, data and training options, from `read_recipe`.
        folder: Where the checkpoint is written.
        quiet: Print no progress.

    Returns:
        `folder`.
    """
    with training_hardware(recipe.training) as hardware:
        console = Console(stderr=True, quiet=quiet or hardware.rank > 0, markup=False, soft_wrap=True)
        _Run(recipe, folder, hardware, console).run()
    return folder
