"""A TOML recipe: which model, which data, and how to train."""

import json
import tomllib
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any, Literal, Self

from pydantic import Field, model_validator

from quakeserve.common.errors import InputError
from quakeserve.model_repository import BUNDLED_REPOSITORY
from quakeserve.training.checkpoint import DESCRIPTION_FILE
from quakeserve.training.nn.layers import LoraOptions
from quakeserve.training.options import Options, OptionsT, merge_tables, parse_assignment, parse_options

if TYPE_CHECKING:
    from quakeserve.training.report import EvaluationRequest

MAX_RECIPE_BYTES = 2**20


class TrainingOptions(Options):
    steps: int | None = Field(default=None, ge=1)
    epochs: int | None = Field(default=None, ge=1)
    batch_size: int = Field(default=32, ge=1, le=65536)  # for each process
    optimiser: Literal["adam", "muon"] = "adam"
    learning_rate: float = Field(default=1e-3, gt=0)
    # By submodule, as in { embedder = 0.2 }, for parts that are trained already.
    learning_rate_factors: dict[str, Annotated[float, Field(gt=0)]] = {}  # noqa: RUF012
    schedule: Literal["cosine", "linear", "cyclic", "constant"] = "cosine"
    min_learning_rate: float = Field(default=0.0, ge=0)
    warmup_steps: int = Field(default=0, ge=0)
    cycle_steps: int = Field(default=4000, ge=2)
    weight_decay: float = Field(default=0.0, ge=0)
    max_gradient_norm: float = Field(default=1.0, gt=0)
    freeze: tuple[str, ...] = ()  # submodules left as they are, such as "embedder"
    validate_every_steps: int | None = Field(default=None, ge=1)  # an epoch by default; also saves
    validation_examples: int = Field(default=2000, ge=1)
    patience: int | None = Field(default=None, ge=1)  # validations with no lower loss before stopping
    keep: Literal["best", "last"] = "best"
    seed: int = Field(default=0, ge=0)
    precision: Literal["auto", "fp32", "bf16", "fp16"] = "auto"
    device: Literal["auto", "cpu", "cuda"] = "auto"
    compile: bool = False
    workers: int = Field(default=0, ge=0, le=256)  # processes that prepare examples
    threads: int | None = Field(default=None, ge=1, le=1024)

    @model_validator(mode="after")
    def _check_length(self) -> Self:
        if (self.steps is None) == (self.epochs is None):
            raise ValueError("give either steps or epochs")
        return self


class Recipe(Options):
    family: str
    preset: str | None = None
    # A checkpoint, or a bundled model's name, to start from. Without a preset it also gives the model.
    init: str | None = None
    fresh: tuple[str, ...] = ()  # submodules that start as they would without `init`
    model: dict[str, Any] = {}  # noqa: RUF012 (pydantic copies defaults)
    data: dict[str, Any]
    lora: LoraOptions | None = None
    training: TrainingOptions

    @model_validator(mode="after")
    def _check_start(self) -> Self:
        if self.preset is None and self.init is None:
            raise ValueError("give a preset, or an init checkpoint")
        return self


def shipped_recipes() -> dict[str, Path]:
    """By name: the recipes for a user's own set, and beside their cards those of the bundled models."""
    for_users = sorted(Path(__file__).parent.glob("families/*/recipes/*.toml"))
    of_bundled_models = sorted(BUNDLED_REPOSITORY.glob("*/*/*.toml"))
    return {path.stem: path for path in (*for_users, *of_bundled_models)}


def find_recipe(name: str) -> Path:
    """A file, or a recipe that ships with quakeserve."""
    shipped = shipped_recipes()
    if Path(name).is_file():
        return Path(name)
    if name not in shipped:
        raise InputError(f"There is no recipe file {name}. These are built in: {', '.join(shipped)}.")
    return shipped[name]


def _override(assignment: str) -> dict[str, Any]:
    key, table = parse_assignment(assignment)
    for part in reversed(key.split(".")):
        table = {part: table}
    return table


def _look_here_first(sources: Any) -> None:
    """A source named on the command line is looked for in the current folder before the recipe's `root`."""
    for source in sources if isinstance(sources, list) else ():
        if isinstance(source, dict) and isinstance(source.get("path"), str) and Path(source["path"]).exists():
            source["path"] = str(Path(source["path"]).absolute())


def read_recipe(name: str, overrides: Sequence[str] = ()) -> Recipe:
    """Read and check a recipe.

    Args:
        name: A TOML file, or the name of a recipe that ships with quakeserve.
        overrides: Assignments such as `training.steps=500`, applied in order.
    """
    path = find_recipe(name)
    if path.stat().st_size > MAX_RECIPE_BYTES:
        raise InputError(f"{path} is over 1 MB, so it is no recipe; give a TOML file.")
    try:
        table = tomllib.loads(path.read_text("utf-8-sig"))
    except UnicodeDecodeError:
        raise InputError(f"{path} is not UTF-8 text; save it as UTF-8.") from None
    except tomllib.TOMLDecodeError as error:
        raise InputError(f"{path} is not valid TOML: {error}.") from None
    for override in map(_override, overrides):
        if {"steps", "epochs"} & set(
            override["training"] if isinstance(override.get("training"), dict) else ()
        ):  # either one replaces the other
            table["training"] = {
                k: v for k, v in table.get("training", {}).items() if k not in ("steps", "epochs")
            }
        table = merge_tables(table, override)
    given = {parse_assignment(assignment)[0] for assignment in overrides}
    if {"data.sources", "data.path"} & given and "data.root" not in given and "root" in table["data"]:
        _look_here_first(table["data"]["sources"] if "data.sources" in given else [table["data"]])
    try:
        return parse_options(Recipe, table, "")
    except InputError as error:
        raise InputError(f"{path}: {error}") from None


def is_recipe(path: Path) -> bool:
    """A recipe's file or built-in name, or a checkpoint, which holds the recipe that made it."""
    is_name = not path.exists() and str(path) in shipped_recipes()
    return path.suffix == ".toml" or is_name or (path / DESCRIPTION_FILE).is_file()


def _data_table(path: Path) -> Mapping[str, Any]:
    if not path.is_dir():
        return read_recipe(str(path)).data
    try:
        table: dict[str, Any] = json.loads((path / DESCRIPTION_FILE).read_bytes())["provenance"]["recipe"][
            "data"
        ]
    except (ValueError, KeyError, TypeError):
        raise InputError(
            f"The checkpoint {path} names no data of its own; give a set to score it on."
        ) from None
    return table


def _data_table_for(path: Path, request: "EvaluationRequest") -> dict[str, Any]:
    root = {"root": str(request.options["root"])} if "root" in request.options else {}
    return {**_data_table(path), **root}


def requested_sets(request: "EvaluationRequest") -> list[Path]:
    """The paths of a request that a family has accepted, with each recipe's sources in its place."""
    paths = []
    for path in request.paths:
        table: dict[str, Any] = _data_table_for(path, request) if is_recipe(path) else {"path": path}
        paths += [
            Path(table.get("root", ""), one["path"]).expanduser() for one in table.get("sources") or [table]
        ]
    return paths


def recipe_data(
    kind: type[OptionsT], request: "EvaluationRequest", overrides: Mapping[str, Any] | None = None
) -> OptionsT | None:
    """The [data] table of the recipe among the request's paths, or None if they are all data."""
    path, *others = request.paths
    if not any(map(is_recipe, request.paths)):
        return None
    if others:
        raise InputError("Give one recipe or checkpoint, or else data sets.")
    table = {**_data_table_for(path, request), **(overrides or {})}
    try:
        return parse_options(kind, table, "data")
    except InputError as error:
        raise InputError(f"{path} does not fit this model's task: {error}") from None
