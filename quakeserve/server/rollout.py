"""The private repository that Triton reads, and moving it from one version of a model to another."""

import http.client
import json
import math
import re
import shutil
import sys
import time
import uuid
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

from quakeserve.common.errors import ModelError, RepositoryError, ServerError
from quakeserve.runtime.cache import graph_files
from quakeserve.runtime.machine import default_threads
from quakeserve.runtime.manifest import (
    NEWEST_PARAMETER,
    Manifest,
    describe_stage,
    is_fused,
    stage_model_name,
    standby_suffix,
)
from quakeserve.runtime.repository import BACKEND_FILE, BACKEND_SOURCE, list_versions, stage_folder
from quakeserve.runtime.tensors import probe_inputs
from quakeserve.runtime.triton_config import (
    CONFIG_FILE,
    RECORDS_SUFFIX,
    RELAY_BACKEND,
    config_text,
    model_configs,
    records_config,
)
from quakeserve.server.compiler import compile_stages
from quakeserve.server.native_backend import NativeBackend
from quakeserve.server.options import SUPERVISOR_KEY, Endpoint, ServerOptions
from quakeserve.server.stage_flags import SharedStageFlags

_RELAY_SOURCE = "from quakeserve.server.relay import TritonPythonModel\n"
_SETTLE_S = 0.5  # for a request that has found the outgoing ensemble to find its stages too


def _write_script(folder: Path, source: str) -> None:
    """The stub starts in isolated mode, without what `pip --user` or PYTHONPATH gave this process."""
    folders = [folder for folder in sys.path if Path(folder).is_absolute()]
    paths = f"import sys\nsys.path += [p for p in {folders!r} if p not in sys.path]\n"
    (folder / BACKEND_FILE).write_text(paths + source, encoding="utf-8")
    # Bytecode written here would look to Triton like a change, and cause needless reloads.
    (folder / "__pycache__").touch()


class RuntimeRepository:
    """What Triton reads: fresh configs, with compiled graphs or links to published ones.

    The published repository is never written to, so it may be read-only or shared by several servers, and no
    code is run from it. CPU stages are written for `native`, or without it for the Python backend.
    `relay` is the backend for NAME-records, if this Triton has one.
    """

    def __init__(
        self,
        folder: Path,
        published: Path,
        options: ServerOptions,
        native: NativeBackend | None,
        relay: str | None,
    ) -> None:
        self.folder = folder
        self._published = published.absolute()
        self._tuning = options.tuning
        self._timeout_s = options.start_timeout_s
        self._native = native
        self._relay = relay
        self._follows_rollouts = bool(options.security.control_token)
        self.flags: dict[str, SharedStageFlags] = {}  # by the name of the entry point
        folder.mkdir()

    def write_model(self, manifest: Manifest, suffix: str = "") -> None:
        self.write_stages(manifest, suffix)
        if not is_fused(manifest):
            self.write_ensemble(manifest, manifest.name + suffix, suffix)

    def write_stages(self, manifest: Manifest, suffix: str = "") -> list[str]:
        """Write each stage under its name plus `suffix`, and return those names."""
        sources = [stage_folder(self._published, manifest, stage) for stage in manifest.stages]
        for source in sources:
            if not source.is_dir():
                raise RepositoryError(f"{source} is missing; copy the whole repository, or export again.")
        names = [stage_model_name(manifest, stage) + suffix for stage in manifest.stages]
        flags_file = self.folder.parent / f"flags-{uuid.uuid4().hex}"
        flags = SharedStageFlags.create(flags_file, len(names) * self._tuning.instances)
        if self._native and manifest.target == "openvino":
            self._write_compiled(self._native, manifest, suffix, sources, flags_file)
        else:
            self._write_linked(manifest, suffix, sources, flags_file)
        self.flags[manifest.name + suffix] = flags
        return names

    def _write_compiled(
        self, native: NativeBackend, manifest: Manifest, suffix: str, sources: list[Path], flags_file: Path
    ) -> None:
        descriptions = [describe_stage(manifest, stage) for stage in manifest.stages]
        threads = self._tuning.threads or default_threads()
        stages = list(zip(sources, descriptions, strict=True))
        graphs = compile_stages(stages, threads, self.folder.parent, self._timeout_s)
        configs = self._configs(manifest, suffix, is_native=True)
        for index, graph in enumerate(graphs):
            folder = self._replace(configs[index].name, manifest.version, config_text(configs[index]))
            native.write_stage(folder, stages[index], graph, index, flags_file, self._tuning)

    def _write_linked(self, manifest: Manifest, suffix: str, sources: list[Path], flags_file: Path) -> None:
        configs = self._configs(manifest, suffix)
        for index, source in enumerate(sources):
            config = configs[index]
            if manifest.target == "openvino":
                config.parameters["flags_file"].string_value = str(flags_file)
                config.parameters["stage_index"].string_value = str(index)
            folder = self._replace(config.name, manifest.version, config_text(config))
            for file in graph_files(source):
                (folder / file.name).symlink_to(file)
            if manifest.target == "openvino":
                _write_script(folder, BACKEND_SOURCE)

    def write_ensemble(self, manifest: Manifest, name: str, stage_suffix: str = "") -> None:
        config = self._configs(manifest, stage_suffix)[-1]
        config.name = name
        self._replace(name, manifest.version, config_text(config))

    def records_names(self, manifests: Iterable[Manifest]) -> dict[str, Manifest]:
        """The pickers among them, by the name of their model for raw records, unless a user has taken it."""
        named = {one.name + RECORDS_SUFFIX: one for one in manifests if self._relay}
        return {
            name: one
            for name, one in named.items()
            if any(spec.name == "phase_probability" for spec in one.outputs)
            and not list_versions(self._published, name)
        }

    def write_records(self, manifests: Iterable[Manifest]) -> list[str]:
        """Write NAME-records for each picker, and return those names."""
        pickers = self.records_names(manifests)
        for name, picker in pickers.items():
            assert self._relay
            config = records_config(picker, self._relay, self._tuning)
            folder = self._replace(name, picker.version, config_text(config))
            if self._relay != RELAY_BACKEND:
                _write_script(folder, _RELAY_SOURCE)
        return list(pickers)

    def remove(self, name: str) -> None:
        shutil.rmtree(self.folder / name, ignore_errors=True)

    def _configs(self, manifest: Manifest, suffix: str, is_native: bool = False) -> list[Any]:
        configs = list(model_configs(manifest, self._tuning, suffix, is_native).values())
        if self._follows_rollouts:
            newest = max([manifest.version, *list_versions(self._published, manifest.name)])
            configs[-1].parameters[NEWEST_PARAMETER].string_value = str(newest)
        return configs

    def _replace(self, name: str, version: int, config: str) -> Path:
        self.remove(name)
        folder = self.folder / name / str(version)
        folder.mkdir(parents=True)
        (folder.parent / CONFIG_FILE).write_text(config, encoding="utf-8")
        return folder


def failure_cause(message: str) -> str:
    """The sentence that matters in Triton's account of a failed load, which ends with a traceback."""
    first_line = message.replace("\\n", "\n").strip().partition("\n")[0]
    return re.sub(r"^.*?\bModelError: ", "", first_line).replace('\\"', '"').rstrip(". ")


class Control:
    """The supervisor's own line to Triton. It uses HTTP, which needs no client certificate."""

    def __init__(self, endpoint: Endpoint, supervisor_token: str, timeout_s: float) -> None:
        self._address = endpoint.local_address
        self._headers = {SUPERVISOR_KEY: supervisor_token}
        self._timeout_s = timeout_s

    def load(self, name: str) -> None:
        self._post(f"/v2/repository/models/{name}/load", {})

    def unload(self, name: str) -> None:
        self._post(f"/v2/repository/models/{name}/unload", {})

    def probe(self, name: str, manifest: Manifest) -> None:
        """Send one row through all the stages."""
        if (inputs := probe_inputs(manifest.inputs)) is None:
            return
        tensors = [
            {"name": key, "datatype": "FP32", "shape": array.shape, "data": array.ravel().tolist()}
            for key, array in inputs.items()
        ]
        for output in self._post(f"/v2/models/{name}/infer", {"inputs": tensors})["outputs"]:
            if not all(value is not None and math.isfinite(value) for value in output["data"]):
                raise ModelError(f"It gives NaN or Inf for '{output['name']}'")

    def _post(self, path: str, request: dict[str, Any]) -> Any:
        connection = http.client.HTTPConnection(*self._address, timeout=self._timeout_s)
        try:
            connection.request("POST", path, json.dumps(request), self._headers)
            response = connection.getresponse()
            answer = json.loads(response.read() or "{}")
        except (OSError, ValueError, http.client.HTTPException) as error:
            raise ModelError(f"Triton gave no usable answer ({error})") from error
        finally:
            connection.close()
        if response.status != 200:
            raise ModelError(failure_cause(answer.get("error", response.reason)))
        return answer


def _triton_names(manifest: Manifest, suffix: str = "") -> list[str]:
    """The entry point, then the stages."""
    names = [manifest.name, *(stage_model_name(manifest, stage) for stage in manifest.stages)]
    return [name + suffix for name in dict.fromkeys(names)]


class Rollouts:
    """Moves a running Triton from one version of a model to another, with no failed request.

    Triton has one config for all versions of a name, and two versions may differ in shapes and stages. So a
    version first loads and proves itself on standby, under other names, where callers can also try it. The
    ensemble is pointed at those while the stages' own names are reloaded, and then pointed back. An ensemble
    holds on to its stages for the whole of a request, so no request meets two versions.
    """

    def __init__(self, control: Control, repository: RuntimeRepository) -> None:
        self._control = control
        self._repository = repository
        #: What is on standby, by name and version.
        self.standby: dict[tuple[str, int], Manifest] = {}

    def load_standby(self, manifest: Manifest) -> None:
        """After an error the server is as it was."""
        if (manifest.name, manifest.version) in self.standby:
            return
        suffix = standby_suffix(manifest.version)
        try:
            self._repository.write_model(manifest, suffix)
            for name in reversed(_triton_names(manifest, suffix)):  # the stages first, for their own messages
                self._control.load(name)
            self._control.probe(manifest.name + suffix, manifest)
        except Exception:
            self._discard(_triton_names(manifest, suffix))
            raise
        self.standby[manifest.name, manifest.version] = manifest

    def unload_standby(self, name: str, version: int) -> None:
        self._discard(_triton_names(self.standby.pop((name, version)), standby_suffix(version)))

    def switch(self, outgoing: Sequence[Manifest], incoming: Sequence[Manifest]) -> None:
        """Give the traffic to models that are on standby. A `ServerError` leaves the server unfit."""
        control, repository = self._control, self._repository
        staged = [new for new in incoming if not is_fused(new)]
        try:
            for new in incoming:
                if is_fused(new):
                    repository.write_stages(new)
                else:
                    repository.write_ensemble(new, new.name, standby_suffix(new.version))
            records = repository.write_records(incoming)
            for name in *records, *(new.name for new in incoming):  # as nearly at once as Triton allows
                control.load(name)
            time.sleep(_SETTLE_S if staged else 0)
            for new in staged:
                for name in repository.write_stages(new):
                    control.load(name)
                repository.write_ensemble(new, new.name)
                control.load(new.name)
            time.sleep(_SETTLE_S)
            for new in incoming:
                self.unload_standby(new.name, new.version)
            self._discard(repository.records_names(outgoing).keys() - records)
            kept = {name for new in incoming for name in _triton_names(new)}
            self._discard(name for old in outgoing for name in _triton_names(old) if name not in kept)
        except Exception as error:
            moved = [*incoming, *outgoing][0]
            raise ServerError(f"The move of {moved.name} broke off: {error}.") from error

    def _discard(self, names: Iterable[str]) -> None:
        for name in names:
            self._control.unload(name)
            self._repository.remove(name)
