"""Reading and writing a versioned Triton model repository.

<name>/<N>/manifest.json     a version exists from the moment this folder does
<name>_<stage>/<N>/          a stage's graphs; those of a fused model sit beside the manifest
<name>/active.json           the version to serve, those that it replaced, and the history
*/config.pbtxt               for the active version, so that a plain `tritonserver` can serve the folder

A picker's table of picks, `<name>-picks`, has no choice of its own. Its versions exist and are active with
the picker's versions that they were derived from, so one rename or one write moves both.
"""

import json
import os
import re
import shutil
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager, suppress
from datetime import UTC, datetime
from functools import lru_cache
from itertools import groupby
from pathlib import Path
from types import MappingProxyType
from typing import Any, Literal, NamedTuple

from pydantic import BaseModel

from quakeserve.common.atomic import scratch_folder, write_text_atomically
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
PICKS_SUFFIX = "-picks"
BACKEND_FILE = "model.py"
BACKEND_SOURCE = "from quakeserve.server.backend import TritonPythonModel  # noqa: F401\n"
_SCRATCH_FOLDER = ".publishing"  # Triton ignores hidden folders
_LOCK_TIMEOUT_S = 600


class NoActiveVersionError(RepositoryError):
    """A model's versions are all staged, or its picker's active version was published without it."""


class Change(BaseModel):
    """One line of a model's history."""

    time: str
    version: int
    action: Literal["published", "staged", "activated", "restored"]
    reason: str = ""


class _Choice(BaseModel):
    """What `active.json` holds. A version above `newest` became active when its folder appeared."""

    format_version: int
    version: int  # 0 while every version is staged
    newest: int
    earlier: list[int] | None = None  # what going back restores, the next one last
    history: list[Change] = []


class VersionFiles(NamedTuple):
    """A version to publish: a folder for each stage by name, and what to keep beside the manifest."""

    manifest: Manifest
    stage_folders: Mapping[str, Path]
    extra_files: Mapping[str, Path] = MappingProxyType({})


def list_versions(repository: Path, name: str) -> list[int]:
    """The published versions of a model, oldest first."""
    if picker := picker_of(repository, name):
        published = _stored_versions(repository, picker)
        return [own for own, origin in _origins(repository, name).items() if origin in published]
    return _stored_versions(repository, name)


def _stored_versions(repository: Path, name: str) -> list[int]:
    if not re.fullmatch(MODEL_NAME_PATTERN, name) or not (repository / name).is_dir():
        return []
    return sorted(
        int(folder.name)
        for folder in (repository / name).iterdir()
        if re.fullmatch(r"[1-9][0-9]*", folder.name) and (folder / MANIFEST_FILE).is_file()
    )


def _origins(repository: Path, name: str) -> dict[int, int]:
    """For each version of a table of picks, its picker's version. The numbers differ in some older ones."""
    if not name.endswith(PICKS_SUFFIX):
        return {}
    origins: dict[int, int] = {}
    for version in _stored_versions(repository, name):
        path = version_folder(repository, name, version) / MANIFEST_FILE
        try:
            origin = _picks_of(path, path.stat().st_mtime_ns, path.stat().st_ino)
        except (RepositoryError, OSError):  # whoever loads this version will say so
            origins[version] = version
            continue
        if origin.get("model") == name.removesuffix(PICKS_SUFFIX):
            origins[version] = origin["version"]
        else:  # another model has taken the name
            origins.clear()
    return origins


@lru_cache(maxsize=1024)  # a server asks every second
def _picks_of(path: Path, *_file_identity: int) -> dict[str, Any]:
    return dict(parse_manifest(path.read_bytes(), str(path)).provenance.get("picks_of", {}))


def picker_of(repository: Path, name: str) -> str | None:
    """The model that `name` is derived from, if it is, and if the repository has a folder for that."""
    picker = name.removesuffix(PICKS_SUFFIX)
    return picker if _origins(repository, name) and (repository / picker).is_dir() else None


def versions_together(repository: Path, name: str, version: int) -> dict[str, int]:
    """The models that are active together with this version of `name`, the picker first, with theirs."""
    if picker := picker_of(repository, name):
        return versions_together(repository, picker, _origins(repository, name)[version])
    table = name + PICKS_SUFFIX
    origins = _origins(repository, table)
    derived = [own for own, origin in origins.items() if origin == version]
    if origins and not derived and not _is_recorded(repository, name, version):
        derived = list_versions(repository, table)  # an earlier release left it behind, and callers use it
    return {name: version} | ({table: derived[-1]} if derived else {})


def _is_recorded(repository: Path, name: str, version: int) -> bool:
    changes = _read_choice(repository, name).history
    return any(one.version == version and one.action in ("published", "staged") for one in changes)


def model_names(repository: Path) -> list[str]:
    if not repository.is_dir():
        raise RepositoryError(f"{repository} is not a folder; give one that `quakeserve export` wrote.")
    return sorted(entry.name for entry in repository.iterdir() if list_versions(repository, entry.name))


def list_models(repository: Path) -> list[Manifest]:
    """The manifest of each model that has an active version, by name."""
    manifests = []
    for name in model_names(repository):
        with suppress(NoActiveVersionError):
            manifests.append(read_manifest(repository, name))
    return manifests


def existing_versions(repository: Path, name: str) -> list[int]:
    if versions := list_versions(repository, name):
        return versions
    held = ", ".join(model_names(repository)) or "no models; `quakeserve export` adds one"
    raise RepositoryError(f"There is no model '{name}' in {repository}, which holds {held}.")


def active_version(repository: Path, name: str) -> int:
    """The version to serve."""
    versions = existing_versions(repository, name)
    if picker := picker_of(repository, name):
        version = active_version(repository, picker)
        if own := versions_together(repository, picker, version).get(name):
            return own
        raise NoActiveVersionError(
            f"{name} is not active: {picker} version {version} was published without it."
        )
    if active := _read_choice(repository, name).version:
        return active
    raise NoActiveVersionError(
        f"{name} has no active version. `quakeserve rollout {name} --repository {repository}` activates the "
        f"newest, and `model_version={versions[-1]}` tries it."
    )


def replaced_versions(repository: Path, name: str) -> list[int]:
    """What going back restores, step by step. One that was staged, or gone back from, is not among them."""
    return (_read_choice(repository, name).earlier or [])[::-1]


def history(repository: Path, name: str) -> list[Change]:
    """What was published and activated, oldest first. A table of picks has none beside its picker's."""
    return [] if picker_of(repository, name) else _read_choice(repository, name).history


def _read_choice(repository: Path, name: str) -> _Choice:
    """Brought up to date with the folders that are there."""
    versions = _stored_versions(repository, name)  # first: a version is staged before its folder appears
    path = repository / name / ACTIVE_FILE
    try:
        fields = json.loads(path.read_bytes())
        if fields["format_version"] > REPOSITORY_FORMAT_VERSION:
            raise RepositoryError(f"{path} was written by a newer release; upgrade quakeserve.")
        choice = _Choice.model_validate(fields)
    except FileNotFoundError:
        choice = _Choice(format_version=REPOSITORY_FORMAT_VERSION, version=0, newest=0)
    except (ValueError, KeyError, TypeError) as error:
        raise RepositoryError(f"{path} is damaged; delete it to serve the newest version.") from error
    if choice.version > max(versions, default=0):  # published since we looked, unless it was deleted
        versions = _stored_versions(repository, name)
    earlier = [one for one in versions if one < choice.version] if choice.earlier is None else choice.earlier
    line = [*earlier, choice.version, *(one for one in versions if one > choice.newest)]
    *choice.earlier, choice.version = [one for one, _ in groupby(one for one in line if one in versions)] or [
        0
    ]
    choice.newest = max([choice.newest, *versions])
    choice.history = [one for one in choice.history if one.version <= choice.newest]
    return choice


def _write_choice(repository: Path, name: str, choice: _Choice) -> None:
    write_text_atomically(repository / name / ACTIVE_FILE, choice.model_dump_json(indent=2) + "\n")


def _now() -> str:
    return datetime.now(UTC).strftime("%Y-%m-%dT%H:%M:%SZ")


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


@contextmanager
def lone_version(repository: Path, manifest: Manifest) -> Iterator[Path]:
    """Yield a repository of links to this version alone, so that a server on it can serve no other."""
    repository = repository.absolute()
    folders = {stage_folder(repository, manifest, stage) for stage in manifest.stages}
    folders.add(version_folder(repository, manifest.name, manifest.version))
    with scratch_folder() as scratch:
        for folder in folders:
            link = scratch / folder.relative_to(repository)
            link.parent.mkdir()
            link.symlink_to(folder)
        yield scratch


def activate_version(repository: Path, name: str, version: int, *, is_way_back: bool = False) -> Manifest:
    """Serve `version`, with the models that belong to it. The way back forgets the one that it leaves."""
    manifest = read_manifest(repository, name, version)
    with _locked(repository):
        together = versions_together(repository, name, version)
        manifests = [read_manifest(repository, *one) for one in together.items()]
        name, version = manifests[0].name, manifests[0].version
        choice = _read_choice(repository, name)
        if version != choice.version:
            earlier = choice.earlier or []
            if is_way_back and earlier[-1:] != [version]:
                raise RepositoryError(f"Another process has just changed {name}; see `quakeserve models`.")
            choice.earlier = earlier[:-1] if is_way_back else [*earlier, choice.version]
            choice.version = version
            action: Literal["restored", "activated"] = "restored" if is_way_back else "activated"
            choice.history.append(Change(time=_now(), version=version, action=action))
            _write_choice(repository, name, choice)
        for one in manifests:
            _write_configs(repository, one)
    return manifest


def publish_version(
    repository: Path,
    manifest: Manifest,
    stage_folders: Mapping[str, Path],
    extra_files: Mapping[str, Path] = MappingProxyType({}),
    *,
    picks: Callable[[Manifest], VersionFiles] | None = None,
    activate: bool = True,
    reason: str = "",
) -> Manifest:
    """Add the next version of a model, and return its manifest as stored.

    Args:
        repository: The folder to add to, which is made if need be.
        manifest: The model's description. Its version is chosen here.
        stage_folders: For each stage's name a folder, all of whose files are copied.
        extra_files: By name, files or folders that are kept beside the manifest.
        picks: Given the numbered manifest, the table of picks that is published with it.
        activate: Whether it becomes the active version, or is only staged.
        reason: Why, for the history.
    """
    name = manifest.name
    _check_sources(VersionFiles(manifest, stage_folders, extra_files))
    repository.mkdir(parents=True, exist_ok=True)
    with _locked(repository):
        choice = _read_choice(repository, name)
        version = _next_version(repository, name, choice)
        parts = [VersionFiles(manifest.model_copy(update={"version": version}), stage_folders, extra_files)]
        if picks:
            parts.insert(0, picks(parts[0].manifest))
            _check_sources(parts[0])
        for part in parts:
            _check_names_are_free(repository, part.manifest)
        scratch = repository / _SCRATCH_FOLDER
        shutil.rmtree(scratch, ignore_errors=True)  # left by a crash
        try:
            manifests = [_assemble(scratch, *part) for part in parts]
            action: Literal["published", "staged"] = "published" if activate else "staged"
            choice.history.append(Change(time=_now(), version=version, action=action, reason=reason))
            if not activate:
                choice.newest = version
            _write_choice(repository, name, choice)
            _move_into_place(scratch, repository, manifests)
        finally:
            shutil.rmtree(scratch, ignore_errors=True)
        _write_choice(repository, name, _read_choice(repository, name))  # so that no number is used twice
        for one in manifests:
            _write_configs(repository, one, replace=activate)
    return manifests[-1]


def _move_into_place(scratch: Path, repository: Path, manifests: list[Manifest]) -> None:
    """The last manifest's folder moves last: that one rename publishes them all."""
    for manifest in manifests:
        stage_models = [stage_model_name(manifest, stage) for stage in manifest.stages]
        for model in dict.fromkeys([*stage_models, manifest.name]):
            destination = version_folder(repository, model, manifest.version)
            shutil.rmtree(destination, ignore_errors=True)  # left by a crash
            destination.parent.mkdir(exist_ok=True)
            version_folder(scratch, model, manifest.version).rename(destination)
            _flush(destination.parent)


@contextmanager
def _locked(repository: Path) -> Iterator[None]:
    from filelock import FileLock, Timeout

    try:
        with FileLock(repository / ".lock", timeout=_LOCK_TIMEOUT_S):
            yield
    except Timeout as error:
        raise RepositoryError(f"Another process is still writing to {repository}; try later.") from error


def _next_version(repository: Path, name: str, choice: _Choice) -> int:
    """One number for a picker and its table. A table whose picker never appeared is removed on the way."""
    taken = [int(path.name) for path in (repository / name).glob("*") if re.fullmatch("[0-9]+", path.name)]
    newest = max([choice.newest, *taken])
    table = name + PICKS_SUFFIX
    for own, origin in _origins(repository, table).items():
        if origin == own >= newest and own not in taken and (repository / name / ACTIVE_FILE).exists():
            shutil.rmtree(version_folder(repository, table, own))
    origins = _origins(repository, table)
    return max([newest, *origins, *origins.values()]) + 1


def _check_sources(files: VersionFiles) -> None:
    manifest, stage_folders, extra_files = files
    check_wiring(manifest)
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


def _write_configs(repository: Path, manifest: Manifest, replace: bool = True) -> None:
    """A staged version does not `replace` any, but a plain Triton wants a config in each new folder."""
    from quakeserve.runtime.triton_config import CONFIG_FILE, config_text, model_configs  # loads gRPC

    for model, config in model_configs(manifest).items():
        if replace or not (repository / model / CONFIG_FILE).exists():
            write_text_atomically(repository / model / CONFIG_FILE, config_text(config))
