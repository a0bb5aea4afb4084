"""Reading and writing a versioned Triton model repository.

<name>/<N>/manifest.json     a version exists from the moment this folder does
<name>_<stage>/<N>/          a stage's graphs; those of a fused model sit beside the manifest
<name>/active.json           present after a roll-back: the version to serve instead of the newest
*/config.pbtxt               for the active version, so that a plain `tritonserver` can serve the folder
"""

import json
import os
import re
import shutil
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from types import MappingProxyType

from quakeserve.common.atomic import write_text_atomically
from quakeserve.common.errors import RepositoryError
from quakeserve.runtime.cache import file_checksum
from quakeserve.runtime.manifest import (
    MODEL_NAME_PATTERN,
    REPOSITORY_FORMAT_VERSION,
    Manifest,
    StageSpec,
    check_wiring,
    is_fused,
    parse_manifest,
    stage_model_name,
)

MANIFEST_FILE = "manifest.json"
ACTIVE_FILE = "active.json"
BACKEND_FILE = "model.py"
BACKEND_SOURCE = "from quakeserve.server.backend import TritonPythonModel  # noqa: F401\n"
_SCRATCH_FOLDER = ".publishing"  # Triton ignores hidden folders
_LOCK_TIMEOUT_S = 600


def list_versions(repository: Path, name: str) -> list[int]:
    """The published versions of a model, oldest first."""
    if not re.fullmatch(MODEL_NAME_PATTERN, name) or not (repository / name).is_dir():
        return []
    return sorted(
        int(folder.name)
        for folder in (repository / name).iterdir()
        if re.fullmatch(r"[1-9][0-9]*", folder.name) and (folder / MANIFEST_FILE).is_file()
    )


def model_names(repository: Path) -> list[str]:
    if not repository.is_dir():
        raise RepositoryError(f"{repository} is not a folder; give one that `quakeserve export` wrote.")
    return sorted(entry.name for entry in repository.iterdir() if list_versions(repository, entry.name))


def list_models(repository: Path) -> list[Manifest]:
    """The manifest of each model's active version, by name."""
    return [read_manifest(repository, name) for name in model_names(repository)]


def existing_versions(repository: Path, name: str) -> list[int]:
    if versions := list_versions(repository, name):
        return versions
    held = ", ".join(model_names(repository)) or "no models; `quakeserve export` adds one"
    raise RepositoryError(f"There is no model '{name}' in {repository}, which holds {held}.")


def active_version(repository: Path, name: str) -> int:
    """The version to serve: the one last published or last activated, whichever happened later."""
    newest = existing_versions(repository, name)[-1]
    path = repository / name / ACTIVE_FILE
    try:
        choice = json.loads(path.read_bytes())
        if choice["format_version"] > REPOSITORY_FORMAT_VERSION:
            raise RepositoryError(f"{path} was written by a newer release; upgrade quakeserve.")
        return newest if newest > choice["newest"] else int(choice["version"])
    except FileNotFoundError:
        return newest
    except (ValueError, KeyError, TypeError) as error:
        raise RepositoryError(f"{path} is damaged; delete it to serve the newest version.") from error


def version_folder(repository: Path, name: str, version: int) -> Path:
    """The folder with a version's manifest and extra files."""
    return repository / name / str(version)


def stage_folder(repository: Path, manifest: Manifest, stage: StageSpec) -> Path:
    """The folder with a stage's graph files."""
    return repository / stage_model_name(manifest, stage) / str(manifest.version)


def read_manifest(repository: Path, name: str, version: int | None = None) -> Manifest:
    """The manifest of `version`, or of the active version."""
    versions = existing_versions(repository, name)
    if version is None:
        version = active_version(repository, name)
    if version not in versions:
        raise RepositoryError(f"Model '{name}' in {repository} has no version {version}, only {versions}.")
    path = version_folder(repository, name, version) / MANIFEST_FILE
    manifest = parse_manifest(path.read_bytes(), str(path))
    if (manifest.name, manifest.version) != (name, version):
        raise RepositoryError(
            f"{path} describes {manifest.name} version {manifest.version}. "
            "Add versions with `quakeserve export`, not by copying or renaming folders."
        )
    return manifest


def activate_version(repository: Path, name: str, version: int) -> Manifest:
    """Make `version` the one that is served, until the next is published or activated."""
    manifest = read_manifest(repository, name, version)
    with _locked(repository):
        newest = list_versions(repository, name)[-1]
        choice = {"format_version": REPOSITORY_FORMAT_VERSION, "version": version, "newest": newest}
        write_text_atomically(repository / name / ACTIVE_FILE, json.dumps(choice) + "\n")
        _write_configs(repository, manifest)
    return manifest


def publish_version(
    repository: Path,
    manifest: Manifest,
    stage_folders: Mapping[str, Path],
    extra_files: Mapping[str, Path] = MappingProxyType({}),
) -> Manifest:
    """Add the next version of a model, make it the active one, and return its manifest as stored.

    `stage_folders` maps each stage's name to a folder, all of whose files are copied. `extra_files` maps
    names to files or folders that are kept beside the manifest.
    """
    check_wiring(manifest)
    _check_sources(manifest, stage_folders, extra_files)
    repository.mkdir(parents=True, exist_ok=True)
    with _locked(repository):
        _check_names_are_free(repository, manifest)
        scratch = repository / _SCRATCH_FOLDER
        shutil.rmtree(scratch, ignore_errors=True)  # left by a crash
        try:
            manifest = manifest.model_copy(update={"version": _next_version(repository, manifest.name)})
            manifest = _assemble(scratch, manifest, stage_folders, extra_files)
            stage_models = [stage_model_name(manifest, stage) for stage in manifest.stages]
            # The manifest's folder moves last: that one rename publishes the version.
            for model in dict.fromkeys([*stage_models, manifest.name]):
                destination = version_folder(repository, model, manifest.version)
                shutil.rmtree(destination, ignore_errors=True)  # left by a crash
                destination.parent.mkdir(exist_ok=True)
                version_folder(scratch, model, manifest.version).rename(destination)
                _flush(destination.parent)
        finally:
            shutil.rmtree(scratch, ignore_errors=True)
        _write_configs(repository, manifest)
    return manifest


@contextmanager
def _locked(repository: Path) -> Iterator[None]:
    from filelock import FileLock, Timeout

    try:
        with FileLock(repository / ".lock", timeout=_LOCK_TIMEOUT_S):
            yield
    except Timeout as error:
        raise RepositoryError(f"Another process is still writing to {repository}; try later.") from error


def _next_version(repository: Path, name: str) -> int:
    taken = [int(path.name) for path in (repository / name).glob("*") if re.fullmatch("[0-9]+", path.name)]
    active = repository / name / ACTIVE_FILE
    if active.exists() and list_versions(repository, name):
        active_version(repository, name)  # raises if the file is damaged
        taken.append(json.loads(active.read_bytes())["newest"])  # it may have been deleted since
    return max(taken, default=0) + 1


def _check_sources(
    manifest: Manifest, stage_folders: Mapping[str, Path], extra_files: Mapping[str, Path]
) -> None:
    reserved = {MANIFEST_FILE, BACKEND_FILE}
    for stage in manifest.stages:
        if stage.name not in stage_folders:
            raise RepositoryError(f"No folder was given for stage '{stage.name}'.")
        needed = ["model.plan" if manifest.target == "tensorrt" else "model.onnx"]
        if manifest.target == "openvino" and "int8" in stage.precisions:
            needed += ["model.int8.xml", "model.int8.bin"]
        for name in needed:
            if not (stage_folders[stage.name] / name).is_file():
                raise RepositoryError(f"Stage '{stage.name}' needs {stage_folders[stage.name] / name}.")
        if is_fused(manifest):
            reserved |= {path.name for path in stage_folders[stage.name].iterdir()}
    for name in extra_files:
        if name in reserved or name in ("", "..") or Path(name).name != name:
            raise RepositoryError(f"An extra file cannot be named '{name}'.")


def _check_names_are_free(repository: Path, manifest: Manifest) -> None:
    """Stage `b` of model `a` and a model `a_b` would share a folder."""
    wanted = {manifest.name, *(stage_model_name(manifest, stage) for stage in manifest.stages)}
    for other in model_names(repository):
        if not (other.startswith(f"{manifest.name}_") or manifest.name.startswith(f"{other}_")):
            continue
        for version in list_versions(repository, other):
            held = read_manifest(repository, other, version)
            if shared := wanted & {other, *(stage_model_name(held, stage) for stage in held.stages)}:
                raise RepositoryError(f"'{min(shared)}' belongs to model '{other}'; choose another name.")


def _assemble(
    scratch: Path, manifest: Manifest, stage_folders: Mapping[str, Path], extra_files: Mapping[str, Path]
) -> Manifest:
    stages = []
    for stage in manifest.stages:
        folder = stage_folder(scratch, manifest, stage)
        folder.mkdir(parents=True)
        checksums = {}
        for source in sorted(path for path in stage_folders[stage.name].iterdir() if path.is_file()):
            if source.name in (MANIFEST_FILE, BACKEND_FILE):
                continue
            shutil.copyfile(source, folder / source.name)
            if source.suffix in (".onnx", ".bin", ".data", ".plan"):  # git may change a text file's line ends
                checksums[source.name] = file_checksum(folder / source.name)
        if manifest.target == "openvino":
            (folder / BACKEND_FILE).write_text(BACKEND_SOURCE)
        stages.append(stage.model_copy(update={"checksums": checksums}))
    manifest = manifest.model_copy(update={"stages": tuple(stages)})

    folder = version_folder(scratch, manifest.name, manifest.version)
    folder.mkdir(parents=True, exist_ok=True)
    for name, source in extra_files.items():
        if source.is_dir():
            shutil.copytree(source, folder / name, copy_function=shutil.copyfile)
        else:
            shutil.copyfile(source, folder / name)
    text = manifest.model_dump_json(indent=2, exclude_none=True)
    (folder / MANIFEST_FILE).write_text(text + "\n", encoding="utf-8")
    for path in scratch.rglob("*"):
        _flush(path)
    return parse_manifest(text, manifest.name)


def _flush(path: Path) -> None:
    if os.name == "posix":  # Windows cannot open a folder, nor flush a file opened for reading
        descriptor = os.open(path, os.O_RDONLY)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)


def _write_configs(repository: Path, manifest: Manifest) -> None:
    from quakeserve.runtime.triton_config import CONFIG_FILE, config_text, model_configs  # loads gRPC

    for model, config in model_configs(manifest).items():
        write_text_atomically(repository / model / CONFIG_FILE, config_text(config))
