"""Which model to run and where, and its settings for a task."""

from contextlib import closing
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar

from quakeserve.common.errors import InputError, UnsuitableModelError

if TYPE_CHECKING:
    from pydantic import BaseModel

    from quakeserve.client.remote.options import ConnectionOptions
    from quakeserve.runtime.manifest import Manifest, Runner

DEFAULT_MODEL = "seismollm"

SettingsT = TypeVar("SettingsT", bound="BaseModel")

# A model's task is known by what it returns. For each such output: the task, and a model that does it.
_TASKS = {
    "phase_probability": ("pick phases", "seismollm"),
    "embedding": ("embed windows", "seisclip"),
    "class_probability": ("classify", "seisclip-event-type"),
    "hypocentre_km": ("locate", "seisclip-location"),
    "ln_pga": ("predict shaking", "quakeformer"),
    "spectrogram": ("generate records", "diffusion"),
}


@dataclass(frozen=True)
class ModelSource:
    """A model on `servers`, or in this process without them. It can be sent to worker processes."""

    model: str = DEFAULT_MODEL
    servers: tuple[str, ...] = ()
    options: "ConnectionOptions | None" = None
    repository: Path | None = None  # the bundled one when None
    threads: int | None = None
    version: int | None = None  # in the repository; a server serves the one that is active

    def __post_init__(self) -> None:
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

            return GrpcRunner(self.servers, self.model, self.options, was_served=was_served)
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
