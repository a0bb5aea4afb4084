"""Shows that `quakeserve bench --against` passes an unchanged model, and fails one that is 10% slower.

Every run is the real command in a new process, and during every second run another process keeps a core busy.
The slower model has needless matrix products in its first stage, which take the wanted share of the time.
"""

import argparse
import json
import os
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, nullcontext
from pathlib import Path

import numpy as np
import onnx
from onnx import helper, numpy_helper

from quakeserve.cli.bench import SHORTFALL_STATUS, measured_client
from quakeserve.client.bench import timing
from quakeserve.client.bench.results import Machine, ModelComparison
from quakeserve.client.bench.timing import fastest, make_workload
from quakeserve.client.model_source import ModelSource
from quakeserve.common.atomic import write_text_atomically
from quakeserve.common.outputs import text_table
from quakeserve.model_repository import BUNDLED_REPOSITORY
from quakeserve.runtime.cache import FLOAT_GRAPH
from quakeserve.runtime.manifest import Manifest
from quakeserve.runtime.repository import publish_version, read_manifest, stage_folder

BALLAST_ROWS = 200
BALLAST_LAYERS = 4
CALIBRATION_STEPS = 10
CLOSE_ENOUGH = 0.005


def add_ballast(graph: onnx.GraphProto, values: int, width: int) -> None:
    """Make the graph's input wait for work that grows with the square of `width`, and changes nothing."""
    waveform = graph.input[0].name
    for node in graph.node:
        node.input[:] = ["delayed" if name == waveform else name for name in node.input]
    sizes = [values // BALLAST_ROWS, *[width] * BALLAST_LAYERS]
    constants = {"rows": np.array([0, BALLAST_ROWS, -1]), "axes": np.array([1, 2])}
    nodes = [helper.make_node("Reshape", [waveform, "rows"], ["x0"])]
    for layer in range(BALLAST_LAYERS):
        weight = np.random.default_rng(layer).normal(size=sizes[layer : layer + 2]) / sizes[layer] ** 0.5
        constants[f"w{layer}"] = weight.astype(np.float32)
        nodes.append(helper.make_node("MatMul", [f"x{layer}", f"w{layer}"], [f"x{layer + 1}"]))
    nodes += [
        helper.make_node("ReduceSum", [f"x{BALLAST_LAYERS}", "axes"], ["total"]),
        helper.make_node("Sub", ["total", "total"], ["zero"]),
        helper.make_node("Add", [waveform, "zero"], ["delayed"]),
    ]
    graph.initializer.extend(numpy_helper.from_array(array, name) for name, array in constants.items())
    for place, node in enumerate(nodes):
        graph.node.insert(place, node)


def publish_slower(source: Path, manifest: Manifest, width: int, scratch: Path) -> Path:
    folders = {stage.name: stage_folder(source, manifest, stage) for stage in manifest.stages}
    first = manifest.stages[0].name
    model = onnx.load(folders[first] / FLOAT_GRAPH)
    add_ballast(model.graph, int(np.prod(manifest.inputs[0].shape)), width)
    folders[first] = Path(tempfile.mkdtemp(dir=scratch))
    onnx.save(model, folders[first] / FLOAT_GRAPH)
    repository = Path(tempfile.mkdtemp(dir=scratch))
    publish_version(repository, manifest, folders)
    return repository


def quiet_slowdown(arguments: argparse.Namespace, slower: Path) -> float:
    """By another method than the gate's: the fastest requests of a long run."""
    with ExitStack() as stack:
        calls = []
        for repository in slower, arguments.repository:
            source = ModelSource(arguments.model, repository=repository)
            client = stack.enter_context(measured_client(source, arguments.serve))
            calls.append(timing.caller(client.runner, make_workload(client.manifest).requests(1)))
        rounds = [[fastest(call) for call in calls] for _ in range(arguments.calibration_rounds)]
    slow_s, plain_s = np.percentile(rounds, 10, axis=0)
    return float(slow_s / plain_s) - 1


def calibrate(arguments: argparse.Namespace, manifest: Manifest, scratch: Path) -> tuple[Path, float]:
    """The repository whose slowdown came closest to the wanted one, and that slowdown."""
    wanted = arguments.slowdown
    width = 112
    tried = {}
    for _ in range(CALIBRATION_STEPS):
        repository = publish_slower(arguments.repository, manifest, width, scratch)
        tried[repository] = added = quiet_slowdown(arguments, repository)
        if abs(added - wanted) <= CLOSE_ENOUGH:
            break
        width = max(round(width * (wanted / max(added, 0.02)) ** 0.6), 1)
    return min(tried.items(), key=lambda item: abs(item[1] - wanted))


@contextmanager
def busy_core() -> Iterator[None]:
    """Streams through more memory than the caches hold, on the last core that this process may use."""
    work = "import numpy, os, sys\nx = numpy.ones(2**23)\nwhile os.getppid() == int(sys.argv[1]): x *= 1.0"
    with subprocess.Popen([sys.executable, "-c", work, str(os.getpid())]) as neighbour:
        try:
            os.sched_setaffinity(neighbour.pid, {max(os.sched_getaffinity(0))})
            yield
        finally:
            neighbour.kill()


def gate(arguments: argparse.Namespace, repository: Path, result: Path) -> ModelComparison:
    command = [sys.executable, "-m", "quakeserve.cli", "bench", "--model", arguments.model, "--json", result]
    command += ["--repository", repository, "--seconds", arguments.seconds]
    if repository == arguments.repository:
        version = read_manifest(repository, arguments.model).version
        command += ["--model-version", version, "--against", version]
    else:
        command += ["--against", arguments.repository]
    if arguments.serve:
        command.append("--serve")
    done = subprocess.run(list(map(str, command)), capture_output=True, text=True)
    if done.returncode not in (0, SHORTFALL_STATUS):
        sys.exit(done.stderr)
    return ModelComparison.model_validate_json(result.read_bytes())


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--repository", type=Path, default=BUNDLED_REPOSITORY)
    parser.add_argument("--model", default="seismollm", help="staged, and taking 6000 samples")
    parser.add_argument("--serve", action="store_true", help="measure through Triton")
    parser.add_argument("--runs", type=int, default=20, help="of the unchanged model")
    parser.add_argument("--slow-runs", type=int, default=10)
    parser.add_argument("--slowdown", type=float, default=0.10)
    parser.add_argument("--seconds", type=float, default=3.0, help="as for `quakeserve bench`")
    parser.add_argument("--calibration-rounds", type=int, default=150)
    parser.add_argument("--json", type=Path, help="also write the result here")
    arguments = parser.parse_args()
    manifest = read_manifest(arguments.repository, arguments.model)

    runs = []
    with tempfile.TemporaryDirectory() as folder:
        slower, planted = calibrate(arguments, manifest, Path(folder))
        for index, name in enumerate(["unchanged"] * arguments.runs + ["slower"] * arguments.slow_runs):
            is_busy = index % 2 == 1
            with busy_core() if is_busy else nullcontext():
                found = gate(
                    arguments, slower if name == "slower" else arguments.repository, Path(folder, "run")
                )
            runs.append(
                {
                    "model": name,
                    "other_core": "busy" if is_busy else "idle",
                    "change_percent": 100 * (found.ratio.estimate - 1),
                    "low_percent": 100 * (found.ratio.low - 1),
                    "high_percent": 100 * (found.ratio.high - 1),
                    "verdict": found.verdict,
                    "slowed_stage": found.slowed_stage,
                }
            )
    outcomes = [(run["model"], run["verdict"], run["slowed_stage"]) for run in runs]
    passed = outcomes.count(("unchanged", "passed", None))
    caught = outcomes.count(("slower", "slower", manifest.stages[0].name))
    header = ["Model", "Other core", "Change, %", "From", "To", "Verdict", "Stage named"]
    print(text_table(header, [list(run.values()) for run in runs]))
    print(f"{passed} of {arguments.runs} unchanged runs passed.")
    print(f"{caught} of {arguments.slow_runs} runs {planted:.1%} slower were caught, and their stage named.")
    if arguments.json:
        record = {"machine": Machine.here().model_dump(), "planted_slowdown": planted, "runs": runs}
        write_text_atomically(arguments.json, json.dumps(record, indent=2) + "\n")
    if passed + caught < len(runs):
        sys.exit("The gate gave a wrong verdict, or none.")


if __name__ == "__main__":
    main()
