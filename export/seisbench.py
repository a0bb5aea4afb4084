"""A SeisBench PhaseNet or EQTransformer as a served model, held to SeisBench's own answers."""

import copy
import importlib
import json
import os
import re
import sys
from collections.abc import Callable
from functools import partial
from pathlib import Path
from types import ModuleType
from typing import Any

import numpy as np
import torch
import torch.nn.functional as F
from torch import Tensor, nn
from torch.nn.utils.fusion import fuse_conv_bn_eval

from quakeserve.client.picking.stacking import PickerSettings
from quakeserve.common.atomic import scratch_folder
from quakeserve.common.errors import InputError
from quakeserve.export.graphs import inference_copy, stage_graphs
from quakeserve.export.imported import (
    PEAK_SPACING_S,
    SLOT_OF_COMPONENT,
    CurveReference,
    Normalisation,
    check_windows,
)
from quakeserve.export.pipeline import Candidate, ExportOptions, publish
from quakeserve.runtime.manifest import Manifest
from quakeserve.training.family import Arrays, Network, Stage
from quakeserve.training.importing import ForeignWeights, file_provenance, read_state_dict
from quakeserve.training.options import parse_options

CACHE_VARIABLE = "SEISBENCH_CACHE_ROOT"
FIRST_TENSORS = {"PhaseNet": "inc.weight", "EQTransformer": "encoder.convs.0.weight"}
_PUBLISHED = re.compile(r"(phasenet|eqtransformer):(\w[\w.-]*)(?::(\w[\w.]*))?", re.IGNORECASE)
_FILE = re.compile(r"(.+)\.(?:pt|json)(\.v[\w.]+)?")

# These models' picks depend on where the windows fall. SeisBench counts them from the start of the data and
# we count from each full hour, so that the two coincide on data that start on the hour.
GRID_RESTART_S = 3600


def seisbench_models() -> ModuleType:
    """`seisbench.models`, without the folder that importing it would make in the user's home."""
    chosen = os.environ.get(CACHE_VARIABLE)
    root = Path.home() / ".seisbench" if chosen is None else Path(chosen)
    if "seisbench" not in sys.modules and not (root / "config.json").is_file():
        with scratch_folder() as scratch:
            os.environ[CACHE_VARIABLE] = str(scratch)
            try:
                package = importlib.import_module("seisbench")
            finally:
                del os.environ[CACHE_VARIABLE]
                os.environ.update({} if chosen is None else {CACHE_VARIABLE: chosen})
        for name, value in vars(package).items():  # a download, if one is asked for, goes where it should
            if name.startswith("cache_") and isinstance(value, Path):
                setattr(package, name, root / value.relative_to(scratch))
    return importlib.import_module("seisbench.models")


def find_weights(source: str | Path) -> tuple[Path, Path]:
    """The weights file and its description. Only `Architecture:name[:version]` is ever downloaded."""
    path = Path(source).expanduser()
    if not path.exists() and (published := _PUBLISHED.fullmatch(str(source))):
        architecture = next(name for name in FIRST_TENSORS if name.lower() == published[1].lower())
        path = _fetch(architecture, published[2], published[3] or "latest")
    if not path.is_file() or not (parts := _FILE.fullmatch(path.name)):
        raise InputError(
            f"{source} is neither a SeisBench weights file (NAME.pt or NAME.pt.v1) nor a published name "
            "such as PhaseNet:instance or EQTransformer:original."
        )
    weights, description = (path.with_name(f"{parts[1]}.{kind}{parts[2] or ''}") for kind in ("pt", "json"))
    if not description.is_file():
        raise InputError(
            f"{description} is missing. It says how {weights.name} wants its input, and SeisBench's "
            "`model.save` writes both."
        )
    return weights, description


def _fetch(architecture: str, name: str, version: str) -> Path:
    def locate(_: type, stem: Path, version_str: str) -> Path:
        return stem.with_name(f"{stem.name}.pt.v{version_str}")

    # SeisBench resolves, caches and downloads as usual, but its last step would unpickle the file.
    fetcher: Any = type(
        architecture, (getattr(seisbench_models(), architecture),), {"load": classmethod(locate)}
    )
    try:
        return Path(fetcher.from_pretrained(name, version))
    except Exception as error:  # SeisBench passes on whatever its HTTP client raises
        raise InputError(
            f"SeisBench could not fetch the {architecture} weights '{name}' ({type(error).__name__}: "
            f"{str(error)[:200]}). Check the name and the network, or give a weights file."
        ) from error


def load_seisbench_model(weights_path: Path, description_path: Path) -> Any:
    """A PhaseNet or EQTransformer in evaluation mode, as SeisBench's `load` would give it."""
    tensors = read_state_dict(weights_path)
    architecture = next((name for name, first in FIRST_TENSORS.items() if first in tensors), None)
    if architecture is None:
        raise InputError(f"{weights_path} holds neither a SeisBench PhaseNet nor an EQTransformer.")
    kind = getattr(seisbench_models(), architecture)
    try:
        description = json.loads(description_path.read_bytes())
        kind._check_version_requirement(description)
        model = kind(**description.get("model_args", {}))
        model.default_args.update(description.get("default_args") or {})
        model._weights_docstring = str(description.get("docstring", ""))
    except (ValueError, TypeError, AttributeError, RuntimeError) as error:
        raise InputError(f"{description_path} does not describe a {architecture}: {error}") from error
    weights = ForeignWeights(
        tensors, weights_path, f"the {architecture} that {description_path.name} describes"
    )
    weights.load_into(model)
    return model.eval().requires_grad_(False)


def is_eqtransformer(model: Any) -> bool:
    return bool(model.name == "EQTransformer")


def component_slots(model: Any) -> list[int]:
    """Where each of the model's input channels is in Z, N, E."""
    order = list(model.component_order or "")
    if len(order) != model.in_channels or not set(order) <= SLOT_OF_COMPONENT.keys():
        raise InputError(
            f"These weights take {model.in_channels} channels in the order '{''.join(map(str, order))}'. "
            "Only Z, N, E, 1 and 2 can be served, and no hydrophone; choose other weights."
        )
    return [SLOT_OF_COMPONENT[component] for component in order]


def phase_rows(model: Any) -> list[int]:
    labels = list(model.labels or ())
    if labels.count("P") != 1 or labels.count("S") != 1:
        raise InputError(f"These weights give {labels}, and a served picker needs P and S; choose others.")
    return [labels.index("P"), labels.index("S")]


def picker_settings(model: Any) -> PickerSettings:
    """What SeisBench's `classify` would use when given no arguments."""

    def default(name: str, general: str | None = None) -> Any:
        return model.default_args.get(name, model._annotate_args[general or name][1])

    samples = model.in_samples
    try:
        overlap = default("overlap")
        values = {
            "sampling_rate_hz": model.sampling_rate,
            "window_samples": samples,
            "step_samples": samples - int(overlap * samples if overlap < 1 else overlap),
            "grid_restart_samples": round(GRID_RESTART_S * model.sampling_rate),
            "blind_samples": default("blinding"),
            "stacking": default("stacking").lower().replace("avg", "mean"),
            "prefilter": _prefilter(model.filter_args, model.filter_kwargs),
            "p_threshold": default("P_threshold", "*_threshold"),
            "s_threshold": default("S_threshold", "*_threshold"),
            "peak_spacing_s": PEAK_SPACING_S,
        }
    except (TypeError, AttributeError) as error:
        raise InputError(f"The default_args of these weights are malformed ({error}).") from error
    settings = parse_options(PickerSettings, values, "the weights' settings")
    if min(settings.blind_samples) < 0 or sum(settings.blind_samples) >= samples:
        raise InputError(f"A blinding of {settings.blind_samples} does not fit {samples} samples.")
    return settings


def _prefilter(arguments: Any, keywords: Any) -> dict[str, Any] | None:
    """From the arguments of ObsPy's `Stream.filter`."""
    if arguments is None and keywords is None:
        return None
    refusal = InputError(
        f"These weights want the filter {arguments} {keywords}. Only one highpass, lowpass or bandpass for "
        "all channels can be served."
    )
    if isinstance(arguments, dict):  # a filter for each pattern of channels
        raise refusal
    options = dict(keywords or {})
    kind, *positional = arguments or [options.pop("type", None)]
    corners = {
        "highpass": {"freq": "highpass_hz"},
        "lowpass": {"freq": "lowpass_hz"},
        "bandpass": {"freqmin": "highpass_hz", "freqmax": "lowpass_hz"},
    }.get(str(kind).lower(), {})
    options |= dict(zip(corners, positional, strict=False))
    names = corners | {"corners": "corners", "zerophase": "zero_phase"}
    if not corners or len(positional) > len(corners) or not corners.keys() <= options.keys() <= names.keys():
        raise refusal
    return {names[key]: value for key, value in options.items()}


def normalisation(model: Any) -> Normalisation:
    """What SeisBench does to a window, except that the answer does not depend on the unit."""
    norm = "peak" if model.norm_amp_per_comp else model.norm
    if norm not in ("peak", "std"):
        raise InputError(f"These weights have the normalisation '{norm}', and not peak or std.")
    tapered = is_eqtransformer(model)
    jointly = tapered and norm == "std"
    return Normalisation(
        component_slots(model), model.in_samples, norm, jointly, bool(model.norm_detrend), tapered
    )


class Upsampling(nn.Module):
    """A transposed convolution and its BatchNorm, as an ordinary convolution with a channel for each phase.

    OpenVINO's transposed convolutions would take half of PhaseNet's time.
    """

    def __init__(self, transposed: nn.ConvTranspose1d, norm: nn.BatchNorm1d) -> None:
        super().__init__()
        folded = fuse_conv_bn_eval(transposed, norm, transpose=True)
        (self.stride,), (kernel,) = folded.stride, folded.kernel_size
        taps = -(-kernel // self.stride)
        self.spare = taps * self.stride - kernel
        weight = F.pad(folded.weight, (0, self.spare)).unflatten(2, (taps, -1))  # [in, out, tap, phase]
        self.conv = nn.Conv1d(folded.in_channels, self.stride * folded.out_channels, taps, padding=taps - 1)
        self.conv.weight.data = weight.permute(3, 1, 0, 2).flip(3).flatten(0, 1)
        assert folded.bias is not None
        self.conv.bias = nn.Parameter(folded.bias.repeat(self.stride))

    def forward(self, x: Tensor) -> Tensor:
        phases = self.conv(x).transpose(1, 2)  # [batch, frames, stride * channels]
        frames, channels = int(phases.shape[1]) * self.stride, self.conv.out_channels // self.stride
        return phases.reshape(-1, frames, channels).transpose(1, 2)[:, :, : frames - self.spare]


class Phases(nn.Module):
    """P and S alone. Tracing then drops EQTransformer's detection branch, which picks do not depend on."""

    def __init__(self, model: Any) -> None:
        super().__init__()
        self.model, self.rows = copy.deepcopy(model), phase_rows(model)
        for level in () if is_eqtransformer(model) else self.model.up_branch:
            level[0], level[1] = Upsampling(level[0], level[1]), nn.Identity()

    def forward(self, features: Tensor) -> tuple[Tensor]:
        outputs = self.model(features)
        if isinstance(outputs, tuple):
            return (torch.stack([outputs[row] for row in self.rows], 1),)
        return (outputs[:, self.rows],)


class SeisBenchPicker(Network):
    def __init__(self, model: Any) -> None:
        super().__init__()
        self.preprocess, self.network = normalisation(model), Phases(model)

    def stages(self) -> list[Stage]:
        return [
            Stage("preprocess", self.preprocess, ("waveform",), ("features",), needs_fp32=True),
            Stage("network", self.network, ("features",), ("phase_probability",)),
        ]


class SeisBenchReference(CurveReference):
    """SeisBench's own preprocessing and forward pass."""

    def __init__(self, model: Any, settings: PickerSettings, examples: Arrays, labelled: bool) -> None:
        def annotate(waveform: np.ndarray) -> np.ndarray:
            outputs = model(
                model.annotate_batch_pre(torch.from_numpy(waveform[:, component_slots(model)]), {})
            )
            curves = torch.stack(outputs, 1) if isinstance(outputs, tuple) else outputs
            return np.asarray(curves[:, phase_rows(model)])

        super().__init__("SeisBench", annotate, settings, examples, labelled)


def import_seisbench(
    source: str | Path,
    repository: Path,
    options: ExportOptions | None = None,
    report: Callable[[str], None] = lambda message: None,
) -> Manifest:
    """`options.data` are waveform files, on which a reduced precision must keep SeisBench's picks."""
    options = options or ExportOptions()
    weights_path, description_path = find_weights(source)
    model = load_seisbench_model(weights_path, description_path)
    settings = picker_settings(model)
    network = SeisBenchPicker(model)
    reference = partial(SeisBenchReference, model, settings)
    origin = {"from": f"SeisBench {model.name}", "notes": model.weights_docstring[:2000]}
    candidate = Candidate(
        family=model.name.lower(),
        inputs=network.input_names(),
        outputs=network.output_names(),
        graphs=lambda examples, scratch: stage_graphs(inference_copy(network), examples, scratch),
        reference=reference,
        examples=check_windows(reference, settings, options, report),
        settings=settings.model_dump(mode="json"),
        provenance={"imported": origin | file_provenance(weights_path)},
    )
    return publish(candidate, repository, options, report)
