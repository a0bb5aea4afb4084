"""Time a merged SeisMoLLM in fp16 with CUDA graphs beside the paper's eager form, and check it against fp32.

    python benchmarks/gpu.py pack CHECKPOINT runs/gpu.pt    # wherever quakeserve is installed
    python benchmarks/gpu.py run runs/gpu.pt                # on the GPU, with PyTorch alone

The file holds TorchScript, which is code: run only one that you packed. It stays under 25 MB because large
matrices are rounded to 8 bits, for fp16 and fp32 alike. The paper's form is one task in fp32, with random
weights and unmerged adapters. It runs operator by operator, but is spared Python's overhead.
"""

import argparse
import copy
import io
import statistics
import sys
import time
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

import torch
from torch import Tensor, nn

LARGE_WEIGHTS = 4000
WARM_UP_CALLS = 10
FP16_TOLERANCE = 0.03  # of each output's own spread, as in an export without data


class InHalf(nn.Module):
    """A convolution or a linear layer in fp16. As in a GPU export, norms and residual sums stay in fp32."""

    def __init__(self, layer: nn.Module) -> None:
        super().__init__()
        self.layer = layer.half()

    def forward(self, x: Tensor) -> Tensor:
        return self.layer(x.half()).float()


class Served(nn.Module):
    def __init__(self, network: Any) -> None:
        super().__init__()
        self.network = network

    def forward(self, waveform: Tensor) -> tuple[Tensor, ...]:
        tensors = self.network.run_stages({"waveform": waveform})
        return tuple(tensors[name] for name in self.network.output_names())


def to_half(module: nn.Module) -> nn.Module:
    for name, child in module.named_children():
        setattr(
            module,
            name,
            InHalf(child) if isinstance(child, nn.Linear | nn.Conv1d | nn.Conv2d) else to_half(child),
        )
    return module


def large(module: nn.Module) -> list[Tensor]:
    return [weight for weight in module.parameters() if weight.numel() >= LARGE_WEIGHTS]


def skeleton(network: nn.Module, waveform: Tensor) -> dict[str, Any]:
    """The traced network without its large weights, and where those belong."""
    traced = torch.jit.trace(Served(network).eval(), waveform, check_trace=False)
    shapes = {name: list(p.shape) for name, p in traced.named_parameters() if p.numel() >= LARGE_WEIGHTS}
    for weight in large(traced):
        weight.data = weight.new_empty(0)
    torch.jit.save(traced, script := io.BytesIO())
    return {"script": torch.frombuffer(bytearray(script.getvalue()), dtype=torch.uint8), "shapes": shapes}


def pack(checkpoint_name: str, file: Path) -> None:
    from quakeserve.export.graphs import inference_copy
    from quakeserve.training.checkpoint import load_checkpoint
    from quakeserve.training.nn.layers import LoraOptions, add_lora

    checkpoint = load_checkpoint(checkpoint_name)
    family, merged = checkpoint.family, inference_copy(checkpoint.network)
    waveforms = torch.as_tensor(family.example_inputs(checkpoint.config)["waveform"])
    paper = family.build(family.configure("paper", {"picker": {"window_samples": waveforms.shape[2]}}))
    add_lora(paper.adapted_module(), LoraOptions())
    steps = [weight.flatten(1).abs().amax(1, keepdim=True).clamp_min(1e-12) / 127 for weight in large(merged)]
    rounded = [
        (w.flatten(1) / step).round().to(torch.int8) for w, step in zip(large(merged), steps, strict=True)
    ]
    networks = {"fp16": to_half(copy.deepcopy(merged)), "fp32": merged, "paper": paper}
    packed = {"waveforms": waveforms, "outputs": merged.output_names(), "rounded": rounded, "steps": steps}
    torch.save(packed | {name: skeleton(one, waveforms[:1]) for name, one in networks.items()}, file)
    print(f"Wrote {file}, {file.stat().st_size / 1e6:.1f} MB")


def restored(packed: dict[str, Any], name: str, device: str) -> nn.Module:
    module = torch.jit.load(io.BytesIO(bytes(packed[name]["script"].tolist())), map_location=device)
    parameters = dict(module.named_parameters())
    for index, (key, shape) in enumerate(packed[name]["shapes"].items()):
        values = (
            0.02 * torch.randn(shape)
            if name == "paper"
            else packed["rounded"][index] * packed["steps"][index]
        )
        parameters[key].data = values.reshape(shape).to(parameters[key])
    return module


def as_cuda_graph(module: nn.Module, example: Tensor) -> Callable[[Tensor], Sequence[Tensor]]:
    static = example.cuda()
    stream = torch.cuda.Stream()
    stream.wait_stream(torch.cuda.current_stream())
    with torch.cuda.stream(stream):  # kernels must be chosen before the capture
        for _ in range(WARM_UP_CALLS):
            module(static)
    torch.cuda.current_stream().wait_stream(stream)
    with torch.cuda.graph(graph := torch.cuda.CUDAGraph()):
        outputs = module(static)

    def replay(waveform: Tensor) -> Sequence[Tensor]:
        static.copy_(waveform)
        graph.replay()
        return outputs

    return replay


def difference(name: str, found: Tensor, expected: Tensor) -> float:
    if name == "back_azimuth_deg":
        return float(((found - expected + 180) % 360 - 180).abs().mean() / 90)
    return float((found - expected).square().mean().sqrt() / expected.std())


def run(file: Path, device: str, calls: int) -> bool:
    """Whether fp16 agrees with fp32. Each time runs from a window on the host to its answers on the host."""
    torch.backends.cudnn.allow_tf32 = False
    packed = torch.load(file, weights_only=True)
    windows = packed["waveforms"].split(1)
    fp16, fp32, paper = (restored(packed, name, device) for name in ("fp16", "fp32", "paper"))
    forms: dict[str, Callable[[Tensor], Sequence[Tensor]]] = {
        "the paper's form, one task, fp32": paper,
        "merged, fp32": fp32,
        "merged, fp16": fp16,
    }
    if device == "cuda":
        forms["merged, fp16, CUDA graph"] = fp16_form = as_cuda_graph(fp16, windows[0])
    else:
        fp16_form = fp16

    def answer(form: Callable[[Tensor], Sequence[Tensor]], window: Tensor) -> list[Tensor]:
        return [output.cpu() for output in form(window.to(device))]  # the copy waits for the GPU

    times_ms: dict[str, list[float]] = {name: [] for name in forms}
    for call in range(WARM_UP_CALLS + calls):  # in turns, so that a busy machine slows all alike
        for name, form in forms.items():
            start = time.perf_counter()
            answer(form, windows[call % len(windows)])
            times_ms[name].append(1000 * (time.perf_counter() - start))
    print(f"{torch.cuda.get_device_name() if device == 'cuda' else 'CPU'}, PyTorch {torch.__version__}")
    for name, times in times_ms.items():
        centiles = statistics.quantiles(times[WARM_UP_CALLS:], n=100, method="inclusive")
        print(f"{name}: p50 {centiles[49]:.2f} ms, p99 {centiles[98]:.2f} ms")

    found, expected = (
        zip(*(answer(form, one) for one in windows), strict=True) for form in (fp16_form, fp32)
    )
    differences = {
        name: difference(name, torch.cat(ours), torch.cat(theirs))
        for name, ours, theirs in zip(packed["outputs"], found, expected, strict=True)
    }
    for name, share in differences.items():
        print(f"{name}: fp16 differs from fp32 by {share:.2%}")
    return all(share <= FP16_TOLERANCE for share in differences.values())


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    commands = parser.add_subparsers(dest="command", required=True)
    packing, running = commands.add_parser("pack"), commands.add_parser("run")
    packing.add_argument("checkpoint")
    for command in packing, running:
        command.add_argument("file", type=Path)
    running.add_argument("--device", choices=["cuda", "cpu"], default="cuda")
    running.add_argument("--calls", type=int, default=1000)
    arguments = parser.parse_args()
    with torch.no_grad(), torch.jit.optimized_execution(False):
        if arguments.command == "pack":
            pack(arguments.checkpoint, arguments.file)
        elif not run(arguments.file, arguments.device, arguments.calls):
            sys.exit(f"fp16 differs from fp32 by more than {FP16_TOLERANCE:.0%}.")


if __name__ == "__main__":
    main()
