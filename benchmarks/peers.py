"""Our served models beside their peers, on one 60 s window, taking turns in one run.

Each of --bundled, --gpt2, --multitask and --paper takes repositories. Every SeisMoLLM in them, staged or
fused, is measured through gRPC and a Triton of its own, and in process. Peers have random weights, which do
not change their speed.
"""

import argparse
import json
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from contextlib import ExitStack
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
import torch
from arithmetic import eager_macs, peak_macs_per_s, served_macs

from quakeserve.client.bench import timing
from quakeserve.client.bench.display import text_table
from quakeserve.client.bench.results import Latency, Machine
from quakeserve.client.bench.timing import make_workload, served_stage_times
from quakeserve.client.picking.chunks import sample_windows
from quakeserve.client.picking.stacking import PickerSettings
from quakeserve.client.remote import GrpcRunner
from quakeserve.common.atomic import write_text_atomically
from quakeserve.export.checks import onnxruntime_step
from quakeserve.export.graphs import fuse, inference_copy, stage_graphs
from quakeserve.export.seisbench import seisbench_models
from quakeserve.model_repository import BUNDLED_REPOSITORY
from quakeserve.runtime.machine import disable_telemetry
from quakeserve.runtime.manifest import Manifest, is_fused
from quakeserve.runtime.repository import list_models, read_manifest
from quakeserve.server.local import LocalRunner
from quakeserve.server.triton import ServerOptions, TritonServer, Tuning
from quakeserve.training.checkpoint import Checkpoint
from quakeserve.training.families.seismollm.config import OUTPUT_OF_TASK
from quakeserve.training.families.seismollm.family import FAMILY
from quakeserve.training.family import Network
from quakeserve.training.nn.layers import LoraOptions

PEERS = ("eager-picking", "eager-five", "onnxruntime", "phasenet", "phasenet-onnx", "eqtransformer")
# Our models, each with the peer that it is held against.
PEER_OF = {
    "bundled": "phasenet",
    "gpt2": "eqtransformer",
    "multitask": "eager-five",
    "paper": "eager-picking",
}
PAUSE_S = 0.03  # lets the threads of the last contender stop spinning


@dataclass
class Contender:
    row: str
    label: str
    call: Callable[[], object]
    stage_macs: dict[str, int]
    precisions: dict[str, str] = field(default_factory=dict)  # by stage; fp32 where not given
    runner: GrpcRunner | None = None
    facts: dict[str, Any] = field(default_factory=dict)
    times_s: list[float] = field(default_factory=list)

    @property
    def latency(self) -> Latency:
        return Latency.of(self.times_s)


def paper_model(task: str) -> Network:
    config = FAMILY.configure("paper", {"tasks": [task]})
    checkpoint = Checkpoint(FAMILY, config, FAMILY.build(config))
    checkpoint.add_lora(LoraOptions())
    return checkpoint.network.eval().requires_grad_(False)


def eager(row: str, label: str, call: Callable[[], object]) -> Contender:
    return Contender(row, label, torch.inference_mode()(call), {"all": eager_macs(call)})


def as_onnx(phasenet: torch.nn.Module, window: torch.Tensor, stack: ExitStack) -> Iterator[Contender]:
    """Triton's wheel has no backend for ONNX Runtime, so there the graph runs as any imported picker does."""
    disable_telemetry()
    import onnxruntime

    folder = Path(stack.enter_context(tempfile.TemporaryDirectory()))
    file = folder / "phasenet.onnx"
    torch.onnx.export(phasenet, (window,), file, input_names=["waveform"], dynamo=False)
    options = onnxruntime.SessionOptions()
    options.intra_op_num_threads = torch.get_num_threads()
    call = partial(onnxruntime.InferenceSession(file, options).run, None, {"waveform": window.numpy()})
    macs = eager_macs(partial(phasenet, window))
    yield Contender("phasenet-onnx", "PhaseNet: ONNX Runtime", call, {"all": macs})
    command = [sys.executable, "-m", "quakeserve.cli", "import", "onnx", file, "--name=phasenet", "--fused"]
    command += ["--rate=100", "--components=ZNE", "--labels=PSN", "--normalise=peak", "--activate"]
    subprocess.run([*command, "--repository", folder / "models"], check=True, capture_output=True)
    yield from ours(
        "phasenet-onnx", folder / "models", read_manifest(folder / "models", "phasenet"), None, False, stack
    )


def peers(rows: list[str], stack: ExitStack) -> Iterator[Contender]:
    windows = sample_windows((), PickerSettings(), 2)
    window = torch.from_numpy(windows[:1])
    picking = paper_model("picking") if {"eager-picking", "eager-five", "onnxruntime"} & set(rows) else None
    if picking and "eager-picking" in rows:
        yield eager("eager-picking", "paper, picking: PyTorch eager", partial(picking, window))
    if picking and "eager-five" in rows:
        five = [picking, *(paper_model(task) for task in OUTPUT_OF_TASK if task != "picking")]
        yield eager("eager-five", "paper, five models: PyTorch eager", lambda: [one(window) for one in five])
    if picking and "onnxruntime" in rows:
        merged = inference_copy(picking)
        with tempfile.TemporaryDirectory() as scratch:
            step = onnxruntime_step(fuse(stage_graphs(merged, {"waveform": windows}, Path(scratch))))
        call, macs = partial(step, {"waveform": windows[:1]}), eager_macs(partial(merged, window))
        yield Contender("onnxruntime", "paper, picking: ONNX Runtime fp32", call, {"all": macs})
    scaled = window / window.abs().max()
    phasenet = seisbench_models().PhaseNet().eval().requires_grad_(False)
    if "phasenet-onnx" in rows:
        yield from as_onnx(phasenet, scaled, stack)
    if "phasenet" in rows:
        halves = torch.cat([scaled[..., :3001], scaled[..., -3001:]])
        yield eager("phasenet", "PhaseNet: 6000 samples at once", partial(phasenet, scaled))
        yield eager("phasenet", "PhaseNet: two windows of 3001", partial(phasenet, halves))
    if "eqtransformer" in rows:
        eqtransformer = seisbench_models().EQTransformer().eval().requires_grad_(False)
        yield eager("eqtransformer", "EQTransformer", partial(eqtransformer, scaled))


def ours(
    row: str, repository: Path, manifest: Manifest, threads: int | None, is_first: bool, stack: ExitStack
) -> Iterator[Contender]:
    label = f"{row} ({manifest.name}), {'fused' if is_fused(manifest) else 'staged'}"
    requests, macs = make_workload(manifest).requests(1), served_macs(repository, manifest)
    began = time.perf_counter()
    options = ServerOptions(repository, [manifest.name], tuning=Tuning(threads=threads))
    server = TritonServer(options).start()
    stack.callback(server.kill)
    facts = {"ready_s": round(time.perf_counter() - began, 2)}
    runner = stack.enter_context(GrpcRunner(server.grpc_address, manifest.name))
    call = timing.caller(runner, requests)
    timing.repeat(call, 0, 20)
    if is_first:  # a later server shares its libraries with the earlier ones, and would look smaller
        facts["memory_mb"] = round(server.memory_bytes() / 1e6)
    local = LocalRunner(manifest.name, repository, threads=threads)
    yield Contender(row, f"{label}: gRPC and Triton", call, macs, local.precisions, runner, facts)
    yield Contender(row, f"{label}: in process", timing.caller(local, requests), macs, local.precisions)


def take_turns(contenders: list[Contender], rounds: int, turn_s: float) -> None:
    for contender in contenders:
        timing.repeat(contender.call, 0, 2)
    served = [(one, one.runner, one.runner.statistics()) for one in contenders if one.runner]
    random = np.random.default_rng(0)
    for _ in range(rounds):
        for index in random.permutation(len(contenders)):
            time.sleep(PAUSE_S)
            contenders[index].call()  # the others have emptied the caches
            contenders[index].times_s += timing.repeat(contenders[index].call, turn_s, 1)
    for contender, runner, before in served:
        stages = served_stage_times(runner.manifest, before, runner.statistics())
        contender.facts["stages"] = [stage.model_dump() for stage in stages]


def summary(contender: Contender, contenders: list[Contender], peaks: dict[str, float]) -> dict[str, Any]:
    latency = contender.latency
    macs, precisions = contender.stage_macs, contender.precisions
    floor_ms = sum(1e3 * count / peaks[precisions.get(stage, "fp32")] for stage, count in macs.items())
    record = {"label": contender.label, **latency.model_dump(), "macs": macs, "precisions": precisions}
    record |= {"floor_ms": round(floor_ms, 3), "share_of_peak": round(floor_ms / latency.p50_ms, 3)}
    peer = PEER_OF.get(contender.row)
    if against := [other.latency.p50_ms for other in contenders if other.row == peer]:
        record |= {"peer": peer, "speed_up": round(min(against) / latency.p50_ms, 2)}
    return record | contender.facts


def show(records: list[dict[str, Any]], peaks: dict[str, float]) -> None:
    header = ["Model", "Runs", "p50 ms", "p99 ms", "GMAC", "Floor ms", "Of peak", "Speed-up", "Against"]
    rows = [
        [
            *(r[key] for key in ("label", "requests", "p50_ms", "p99_ms")),
            f"{sum(r['macs'].values()) / 1e9:.3f}",
            r["floor_ms"],
            f"{r['share_of_peak']:.0%}",
            r.get("speed_up"),
            r.get("peer"),
        ]
        for r in records
    ]
    print(text_table(header, rows))
    print("\nPeak, GMAC/s:", ", ".join(f"{name} {peak / 1e9:.0f}" for name, peak in peaks.items()))
    for r in (record for record in records if "stages" in record):
        memory = f", {r['memory_mb']} MB" if "memory_mb" in r else ""
        print(f"\n{r['label']}; ready in {r['ready_s']} s{memory}")
        rows = [
            [s["name"], r["precisions"][s["name"]], r["macs"][s["name"]] / 1e6, *list(s.values())[1:]]
            for s in r["stages"]
        ]
        print(text_table(["Stage", "Precision", "MMAC", "Compute ms", "Queue ms", "Copy ms"], rows))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    for row in PEER_OF:
        default = [BUNDLED_REPOSITORY] if row == "bundled" else []
        parser.add_argument(f"--{row}", type=Path, nargs="+", default=default, metavar="DIR")
    parser.add_argument("--rows", nargs="+", choices=[*PEER_OF, *PEERS], default=[*PEER_OF, *PEERS])
    parser.add_argument("--rounds", type=int, default=10)
    parser.add_argument("--turn-seconds", type=float, default=0.2)
    parser.add_argument("--threads", type=int, help="for each of our stages")
    parser.add_argument("--json", type=Path, help="also write the result here")
    arguments = parser.parse_args()

    with ExitStack() as stack:
        contenders: list[Contender] = []
        for row in (row for row in PEER_OF if row in arguments.rows):
            if not getattr(arguments, row):
                print(f"Leaving out {row}: --{row} names no repository.")
            for repository in getattr(arguments, row):
                for manifest in (one for one in list_models(repository) if one.family == FAMILY.name):
                    contenders += ours(row, repository, manifest, arguments.threads, not contenders, stack)
        contenders += peers(arguments.rows, stack)
        take_turns(contenders, arguments.rounds, arguments.turn_seconds)
    peaks = peak_macs_per_s(5 * arguments.turn_seconds)
    records = [summary(contender, contenders, peaks) for contender in contenders]
    show(records, peaks)
    if arguments.json:
        machine = Machine.here(["torch", "onnxruntime", "seisbench"]).model_dump()
        result = {"machine": machine, "peak_macs_per_s": peaks, "models": records}
        write_text_atomically(arguments.json, json.dumps(result, indent=2) + "\n")


if __name__ == "__main__":
    main()
