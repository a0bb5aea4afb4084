"""Which model to run and where, and its settings for a task."""

from collections.abc import Iterable, Mapping
from contextlib import closing
from dataclasses import dataclass
from numbers import Integral
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar

from quakeserve.common.errors import InputError, UnsuitableModelError

if TYPE_CHECKING:
    from pydantic import BaseModel

    from quakeserve.client.remote.options import ConnectionOptions
    from quakeserve.runtime.manifest import Manifest, Runner

DEFAULT_MODEL = "seismollm"

SettingsT = TypeVar("SettingsT", bound="BaseModel")

# A model's task is known by the first of these outputs that it has. For each: the task, and a model for it.
_TASKS = {
    "phase_probability": ("pick phases", "seismollm"),
    "picks": ("return a table of picks", "seismollm-picks"),
    "class_probability": ("classify", "seisclip-event-type"),
    "hypocentre_km": ("locate", "seisclip-location"),
    "epicentre_deg": ("give early warning", None),
    "ln_pga": ("predict shaking", "quakeformer"),
    "spectrogram": ("generate records", "diffusion"),
    "embedding": ("embed windows", "seisclip"),
}


@dataclass(frozen=True)
class ModelSource:
    """A model on `servers`, or in this process without them. It can be sent to worker processes."""

    model: str = DEFAULT_MODEL
    servers: tuple[str, ...] = ()
    options: "ConnectionOptions | None" = None
    repository: Path | None = None  # the bundled one when None
    threads: int | None = None
    version: int | None = None  # the active one when None

    def __post_init__(self) -> None:
        if self.version is not None and (not isinstance(self.version, Integral) or int(self.version) < 1):
            raise InputError(f"`model_version` must be a whole number from 1, not {self.version!r}.")
        if self.servers and self.repository is not None:
            raise InputError("Give `server` or `repository`, not both: a server has its own repository.")
        if self.servers and self.threads is not None:
            raise InputError("Give `server` or `threads`, not both: a server has its own threads.")
        if not self.servers and self.options is not None:
            raise InputError("Connection `options` need a `server`; give its address, or leave them out.")

    def open(self, was_served: bool = False) -> "Runner":
        """A runner, which is the caller's to close. Only the route that is taken is imported."""
        if self.servers:
            from quakeserve.client.remote.runner import GrpcRunner

            return GrpcRunner(
                self.servers, self.model, self.options, version=self.version, was_served=was_served
            )
        from quakeserve.server.local import LocalRunner

        return LocalRunner(self.model, self.repository, self.version, self.threads)

    def read_manifest(self) -> "Manifest":
        """The model's description, without loading its graphs."""
        if self.servers:
            with closing(self.open()) as runner:
                return runner.manifest
        from quakeserve.model_repository import BUNDLED_REPOSITORY
        from quakeserve.runtime.repository import read_manifest

        return read_manifest(self.repository or BUNDLED_REPOSITORY, self.model, self.version)


def earlier_bundled_versions(manifest: "Manifest") -> list["Manifest"]:
    """Empty unless `manifest` is itself a bundled model's."""
    from quakeserve.model_repository import BUNDLED_REPOSITORY
    from quakeserve.runtime.repository import list_versions, read_manifest

    versions = list_versions(BUNDLED_REPOSITORY, manifest.name)
    bundled = [read_manifest(BUNDLED_REPOSITORY, manifest.name, version) for version in versions]
    return bundled[: bundled.index(manifest)] if manifest in bundled else []


def task_output(outputs: Iterable[str]) -> str:
    """The output that tells what a model is for."""
    names = sorted("hypocentre_km" if name == "epicentre_km" else name for name in outputs)  # with no depth
    return next((name for name in _TASKS if name in names), names[0])


def describe_task(inputs: Iterable[str], outputs: Iterable[str], settings: Mapping[str, Any]) -> str:
    """What a model does, in words. Models with the same words can stand in for each other."""
    names = sorted(set(outputs) - {"min_probability"})  # clients read classifiers with or without it
    if (output := task_output(names)) in ("phase_probability", "picks", "hypocentre_km"):
        return _TASKS[output][0]
    text = f"return {', '.join(names)} from {', '.join(sorted(inputs))}"
    if classes := settings.get("classes"):
        text += f", for the classes {', '.join(sorted(classes))}"
    return text


def returns(manifest: "Manifest", output: str) -> bool:
    return any(spec.name == output for spec in manifest.outputs)


def model_settings(manifest: "Manifest", kind: type[SettingsT], output: str, **overrides: Any) -> SettingsT:
    """The settings of a model that returns `output`, with `overrides`, which the caller has checked."""
    from pydantic import ValidationError

    if not returns(manifest, output):
        task, example = _TASKS[output]
        raise UnsuitableModelError(
            f'The model {manifest.name} does not {task}. Choose one that does, such as `model="{example}"`; '
            "`quakeserve models` lists them."
        )
    try:
        return kind.model_validate(manifest.settings | overrides)
    except ValidationError as error:
        names = ", ".join(".".join(map(str, one["loc"])) or one["msg"] for one in error.errors())
        raise UnsuitableModelError(
            f"This quakeserve cannot use {manifest.name}'s settings ({names}); upgrade it."
        ) from error
