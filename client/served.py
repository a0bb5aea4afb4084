"""The worker process of NAME-records: `Client.pick` on what a server was sent. See `server/records.py`."""

import binascii
import http.client
import io
import json
import os
import queue
import resource
import signal
import sys
import threading
import time
import traceback
from collections import defaultdict
from collections.abc import Mapping
from contextlib import closing, suppress
from functools import lru_cache
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np

from quakeserve.archives import miniseed
from quakeserve.catalogues.pick_writing import pick_row
from quakeserve.client.client import Client
from quakeserve.common.backoff import Backoff
from quakeserve.common.errors import InputError, QuakeserveError
from quakeserve.common.times import DAY_NS, SECOND_NS
from quakeserve.runtime.machine import QUEUE_FULL
from quakeserve.runtime.manifest import Manifest, Runner, standby_suffix
from quakeserve.runtime.repository import read_manifest
from quakeserve.server.relay import Refusal
from quakeserve.stations.inventory import inventory_files, read_inventory
from quakeserve.stations.sensors import sensor_of, why_unusable
from quakeserve.waveforms.segments import total_length, union

if TYPE_CHECKING:
    from obspy import Inventory

MAX_SENSOR_DAYS = 20
MAX_MEMORY_BYTES = 4 << 30
_LEAST_STRETCH_NS = 60 * SECOND_NS  # a shorter one costs a whole window too
_BUSY_WAITS_S = (0.05, 2.0)
_TIMEOUT_S = 120


class HttpRunner:
    """One version of a model on this server, for graphs that only its GPU can run.

    It takes the supervisor's line, which needs no certificate, and has the priority of batch work.
    """

    def __init__(self, manifest: Manifest, address: tuple[str, int], headers: Mapping[str, str]) -> None:
        self.manifest = manifest
        self._address = address
        self._headers = headers

    def run(self, inputs: Mapping[str, np.ndarray]) -> dict[str, np.ndarray]:
        manifest = self.manifest
        backoff = Backoff(*_BUSY_WAITS_S)
        end_s = time.monotonic() + _TIMEOUT_S
        while True:
            for name in manifest.name, manifest.name + standby_suffix(manifest.version):
                answer, values = self._post(f"/v2/models/{name}/versions/{manifest.version}/infer", inputs)
                if "unknown model" not in answer.get("error", ""):
                    break
            if "error" not in answer:
                break
            if QUEUE_FULL not in answer["error"] or time.monotonic() > end_s:
                raise Refusal("UNAVAILABLE", f"{manifest.name} did not answer: {answer['error']}")
            time.sleep(backoff.next_wait_s())
        outputs = {}
        for output in answer["outputs"]:
            content = bytearray(values.read(output["parameters"]["binary_data_size"]))
            outputs[output["name"]] = np.frombuffer(content, np.float32).reshape(output["shape"])
        return outputs

    def close(self) -> None:
        """No connection outlasts a request."""

    def _post(self, path: str, inputs: Mapping[str, np.ndarray]) -> tuple[Any, io.BytesIO]:
        """The JSON that begins the answer, and the tensors that follow it."""
        contents = {name: np.asarray(array, np.float32).tobytes() for name, array in inputs.items()}
        tensors = [
            {"name": name, "datatype": "FP32", "shape": inputs[name].shape, "parameters": sized}
            for name, content in contents.items()
            for sized in [{"binary_data_size": len(content)}]
        ]
        heading = json.dumps({"inputs": tensors, "parameters": {"binary_data_output": True}}).encode()
        headers = {**self._headers, "Inference-Header-Content-Length": str(len(heading))}
        with closing(http.client.HTTPConnection(*self._address, timeout=_TIMEOUT_S)) as connection:
            connection.request("POST", path, b"".join([heading, *contents.values()]), headers)
            response = connection.getresponse()
            body = io.BytesIO(response.read())
        return json.loads(body.read(int(response.getheader("Inference-Header-Content-Length", "-1")))), body


@lru_cache(maxsize=2)
def _local_runner(model: str, repository: Path, version: int, threads: int | None) -> Runner:
    from quakeserve.server.local import LocalRunner

    return LocalRunner(model, repository, version, threads)


def _runner(job: Mapping[str, Any]) -> Runner:
    repository = Path(job["repository"])
    manifest = read_manifest(repository, job["model"], job["version"])
    if manifest.target == "openvino":
        return _local_runner(manifest.name, repository, manifest.version, job["threads"])
    return HttpRunner(manifest, tuple(job["address"]), job["headers"])


@lru_cache(maxsize=1)
def _inventory_as_of(stamps: tuple[tuple[Path, int], ...]) -> "Inventory":
    return read_inventory([path for path, _ in stamps])


def _servers_inventory(paths: list[str]) -> "Inventory | None":
    """It is read again when its files have changed."""
    if not paths:
        return None
    return _inventory_as_of(tuple((path, path.stat().st_mtime_ns) for path in inventory_files(paths)))


def _from_base64(content: bytes) -> bytes:
    """JSON cannot hold a file in any other way. What is not base64 stays as it is."""
    with suppress(binascii.Error):
        return binascii.a2b_base64(content.translate(None, b"\r\n"), strict_mode=True)
    return content


def _sent_inventory(path: Path) -> "Inventory | None":
    import obspy

    if not (content := _from_base64(path.read_bytes())):
        return None
    try:
        return obspy.read_inventory(io.BytesIO(content), format="STATIONXML")
    except Exception as error:  # ObsPy's parsers raise anything
        raise InputError("'stationxml' cannot be read as StationXML; check that it is complete.") from error


def _check_records(path: Path) -> None:
    """Nothing but miniSEED reaches a reader, since some other formats name further files to open."""
    with path.open("rb") as file:
        head = file.read(64)
    if not head:
        raise InputError("'miniseed' is empty.")
    if not miniseed.looks_like_miniseed(head):
        if not miniseed.looks_like_miniseed((content := _from_base64(path.read_bytes()))[:64]):
            raise InputError("'miniseed' does not begin with a miniSEED record; unpack or convert it first.")
        path.write_bytes(content)
    spans_ns = defaultdict(list)
    has_samples = False
    with path.open("rb") as file:
        for _, block in miniseed.blocks(file):
            for channel, rate_hz, start_ns, end_ns in miniseed.scan_block(block)[0]:
                has_samples = True
                if not why_unusable(channel, rate_hz):
                    spans_ns[sensor_of(channel)].append((start_ns, max(end_ns, start_ns + _LEAST_STRETCH_NS)))
    if not has_samples:
        raise InputError("'miniseed' is damaged or cut short: it has no whole record with samples.")
    days = sum(total_length(union(spans)) for spans in spans_ns.values()) / DAY_NS
    if days > MAX_SENSOR_DAYS:
        raise InputError(
            f"'miniseed' may hold {MAX_SENSOR_DAYS} days, summed over sensors, and has {days:,.1f}; "
            "send less at once."
        )


def _pick(job: Mapping[str, Any]) -> dict[str, str]:
    records = Path(job["folder"], "miniseed")

    def without_path(text: object) -> str:
        return str(text).replace(str(records.resolve()), records.name).replace(str(records), records.name)

    try:
        _check_records(records)
        inventory = _sent_inventory(records.with_name("stationxml"))
    except InputError as error:
        raise Refusal("INVALID_ARG", str(error)) from error
    if inventory is None:
        inventory = _servers_inventory(job["inventory"])
    client = Client.from_runner(_runner(job))
    try:
        picks = client.pick(records, inventory)
    except InputError as error:
        raise Refusal("INVALID_ARG", without_path(error)) from error
    if not picks.seconds:
        raise Refusal("INVALID_ARG", without_path(f"Nothing could be picked: {picks.empty_reason}"))
    notices = [
        {name: without_path(text) for name, text in notice._asdict().items()}
        for notice in (*picks.skipped, *picks.warnings)
    ]
    return {"picks": json.dumps(list(map(pick_row, picks))), "notices": json.dumps(notices)}


def _answer(job: Mapping[str, Any]) -> dict[str, str]:
    """A job with no model only checks the server's inventory."""
    try:
        if "model" not in job:
            _servers_inventory(job["inventory"])
            return {}
        signal.setitimer(signal.ITIMER_PROF, job["cpu_s"])  # which ends the process
        return _pick(job)
    except Refusal as refusal:
        return {"status": refusal.status, "refusal": refusal.cause}
    except (QuakeserveError, OSError) as error:
        return {"status": "INTERNAL", "refusal": str(error)}
    except Exception as error:
        traceback.print_exc()
        return {"status": "INTERNAL", "refusal": f"Picking failed with {type(error).__name__}: {error}"}


def _work() -> None:
    answers = os.fdopen(os.dup(1), "w")
    os.dup2(2, 1)  # a library may print
    os.nice(int(sys.argv[1]))
    with suppress(ValueError):  # it is lower already
        resource.setrlimit(resource.RLIMIT_DATA, (MAX_MEMORY_BYTES, MAX_MEMORY_BYTES))
    with suppress(OSError):  # if memory runs out, this process goes before Triton
        Path("/proc/self/oom_score_adj").write_text("1000")
    jobs: queue.SimpleQueue[str] = queue.SimpleQueue()

    def listen() -> None:
        for line in sys.stdin:
            jobs.put(line)
        os._exit(0)  # even in mid-work, since the server has gone

    threading.Thread(target=listen, daemon=True).start()
    while True:
        print(json.dumps(_answer(json.loads(jobs.get()))), file=answers, flush=True)


if __name__ == "__main__":
    _work()
