"""`<name>-picks`: a picker's stages and one more, for clients that want picks and not curves."""

import math
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path

import numpy as np
import torch
from torch import Tensor
from torch.nn import functional

from quakeserve.client.picking.pick_attributes import bears_out
from quakeserve.client.picking.stacking import (
    GUARD_AFTER_GAP_S,
    GUARD_BEFORE_GAP_S,
    MAX_BACK_AZIMUTH_UNCERTAINTY_DEG,
    PickerSettings,
)
from quakeserve.export.checks import Reference
from quakeserve.export.cpu import BuiltStage, CpuBuilder
from quakeserve.export.gpu import GpuBuilder
from quakeserve.export.graphs import stage_graphs
from quakeserve.runtime.manifest import Manifest
from quakeserve.runtime.repository import PICKS_SUFFIX, VersionFiles
from quakeserve.training.checkpoint import MODEL_CARD_FILE
from quakeserve.training.family import Arrays, Network, Stage, as_tensors
from quakeserve.waveforms.amplitudes import DEAD_RATIO

MAX_PICKS = 32
COLUMNS = (
    "phase",
    "sample",
    "probability",
    "time_uncertainty_s",
    "polarity_up",
    "distance_km",
    "back_azimuth_deg",
    "back_azimuth_uncertainty_deg",
)
UNKNOWN = -1.0  # no column can be negative, and JSON has no NaN

CHECK_ROWS = 4


class PickTable(Network):
    """The rules of `Client.pick` for one window, in operators that every target has.

    It takes the `waveform` and all of the picker's outputs, in the order of `names`.
    """

    def __init__(self, names: Sequence[str], settings: PickerSettings) -> None:
        super().__init__()
        self.names = tuple(names)
        self.settings = settings
        samples = settings.window_samples
        rate_hz = settings.sampling_rate_hz
        self.spacing = min(max(round(settings.peak_spacing_s * rate_hz), 1), samples)
        # A block this short holds one peak at most, and there are enough blocks to fill the table.
        self.block = max(min(self.spacing + 1, 2 * samples // MAX_PICKS), 1)
        self.blocks = -(-samples // self.block)

        blind_start, blind_end = settings.blind_samples
        index = torch.arange(samples)
        self.seen = (index >= blind_start) & (index < samples - blind_end)
        # A curve that is cut while it falls has a summit at the cut, so a pick lies beyond that.
        self.first_sample = max(round(GUARD_AFTER_GAP_S * rate_hz), blind_start + 1)
        self.end_sample = samples - max(round(GUARD_BEFORE_GAP_S * rate_hz), blind_end + 1)

    def stages(self) -> list[Stage]:
        return [Stage("table", self, self.names, ("picks",), needs_fp32=True)]

    def forward(self, *inputs: Tensor) -> tuple[Tensor]:
        tensors = dict(zip(self.names, inputs, strict=True))
        phase, sample, probability = self._strongest_peaks(tensors["phase_probability"])
        phase = torch.where(probability > 0, phase, 0.0)
        columns = [phase, sample, probability, *self._attributes(tensors, phase, sample)]
        is_pick = (probability > 0)[:, :, None]
        table = torch.where(is_pick, torch.stack(columns, 2), 0.0)  # [batch, MAX_PICKS, columns]

        # NaN in a curve would pass for an absence of picks. This hands it on, and the server refuses it.
        for values in inputs[1:]:
            total = values.flatten(1).sum(1)[:, None, None]
            table = table + (total - total)
        return (table,)

    def _candidates(self, curves: Tensor) -> tuple[Tensor, Tensor]:
        """The first highest sample of each block, and its probability if it is a pick, or else 0."""
        spacing = self.spacing
        curves = torch.where(self.seen, curves, 0.0)
        padding = self.blocks * self.block - self.settings.window_samples
        blocks = functional.pad(curves, (0, padding)).reshape(-1, 2, self.blocks, self.block)
        height = blocks.amax(3, keepdim=True)
        place = torch.where(blocks == height, torch.arange(self.block).float(), self.block - 1.0).amin(3)
        sample = place + torch.arange(self.blocks).float() * self.block  # [batch, 2, blocks]
        height = height[:, :, :, 0]

        padded = functional.pad(curves, (spacing, spacing + padding))
        index = sample.long()[:, :, :, None] + torch.arange(2 * spacing + 1)
        around = padded.gather(2, index.flatten(2)).reshape(-1, 2, self.blocks, 2 * spacing + 1)
        is_first = height > around[:, :, :, :spacing].amax(3)
        is_highest = height >= around.amax(3)
        thresholds = torch.tensor([[self.settings.p_threshold], [self.settings.s_threshold]])
        is_inside = (sample >= self.first_sample) & (sample < self.end_sample)
        is_pick = is_first & is_highest & (height >= thresholds) & is_inside
        return sample, torch.where(is_pick, height, 0.0)

    def _strongest_peaks(self, curves: Tensor) -> tuple[Tensor, Tensor, Tensor]:
        """Phase, sample and probability, each [batch, MAX_PICKS], in time order with the unused rows last."""
        sample, probability = self._candidates(curves)
        probability, chosen = probability.flatten(1).topk(MAX_PICKS)
        sample = sample.flatten(1).gather(1, chosen)
        phase = torch.where(chosen < self.blocks, 1.0, 2.0)

        rank = torch.where(probability > 0, 2 * sample + phase, 4.0 * self.settings.window_samples)
        order = rank.topk(MAX_PICKS, largest=False).indices
        return phase.gather(1, order), sample.gather(1, order), probability.gather(1, order)

    def _attributes(self, tensors: Mapping[str, Tensor], phase: Tensor, sample: Tensor) -> list[Tensor]:
        """The last five columns."""
        samples = self.settings.window_samples
        sample = sample.clamp(max=samples - 1)  # an unused row may point into the last block's padding

        def at_picks(name: str, is_known: Tensor) -> Tensor:
            if name not in tensors:
                return torch.full_like(sample, UNKNOWN)
            frames = tensors[name].flatten(1)
            # sample * frames // samples, in numbers small enough for float32.
            count = int(frames.shape[1])
            common = math.gcd(count, samples)
            frame = (sample * (count // common) + 0.5) / (samples // common)
            values = frames.gather(1, frame.floor().long())
            if name == "back_azimuth_deg":
                values = values - 360 * torch.floor(values / 360)
            return torch.where(is_known, values.clamp(min=0), UNKNOWN)

        waveform = tensors["waveform"]
        strength = (waveform[:, :, 1:] - waveform[:, :, :-1]).abs().amax(2)  # of steps, to leave out drift
        is_live = strength > DEAD_RATIO * strength.amax(1, keepdim=True)  # [batch, 3]
        is_p = phase == 1
        has_vertical = is_p & is_live[:, :1]
        has_all = has_vertical & is_live[:, 1:2] & is_live[:, 2:]

        time_uncertainty_s = torch.where(
            is_p, at_picks("p_time_uncertainty_s", is_p), at_picks("s_time_uncertainty_s", ~is_p)
        )
        spread_deg = at_picks("back_azimuth_uncertainty_deg", has_all)
        is_guess = spread_deg > MAX_BACK_AZIMUTH_UNCERTAINTY_DEG
        back_azimuth_deg = at_picks("back_azimuth_deg", has_all & ~is_guess)
        distance_km = at_picks("distance_km", is_p)
        if "distance_km" in tensors:
            distance_km = torch.where(self._is_borne_out(phase, sample, distance_km), distance_km, UNKNOWN)
        return [
            time_uncertainty_s,
            at_picks("polarity_up", has_vertical),
            distance_km,
            back_azimuth_deg,
            torch.where(back_azimuth_deg >= 0, spread_deg, UNKNOWN),
        ]

    def _is_borne_out(self, phase: Tensor, sample: Tensor, distance_km: Tensor) -> Tensor:
        """For each pick, whether an S before the next P fits its distance."""
        delay = sample[:, None, :] - sample[:, :, None]  # [batch, pick, other pick]
        is_later_p = (phase == 1)[:, None, :] & (delay > 0)
        to_next_p = torch.where(is_later_p, delay, float(self.settings.window_samples)).amin(2, keepdim=True)
        is_its_s = (phase == 2)[:, None, :] & (delay < to_next_p)
        fits = is_its_s & bears_out(delay / self.settings.sampling_rate_hz, distance_km[:, :, None])
        return fits.float().amax(2) > 0


class _TableReference(Reference):
    """The table in PyTorch for random curves, with from no peaks to more than it has room for."""

    def __init__(self, network: PickTable, picker: Manifest) -> None:
        random = np.random.default_rng(0)
        self.inputs = {
            spec.name: random.uniform(0, 400, (CHECK_ROWS, *spec.shape)).astype(np.float32)
            for spec in (*picker.inputs, *picker.outputs)
        }
        curves = self.inputs["phase_probability"]
        curves /= 400
        curves[0] = 0
        curves[1, :, curves.shape[2] // 8 :] = 0
        self.inputs["waveform"][2, 1] = 0
        self.labelled = False
        self.batch_size = min(CHECK_ROWS, picker.max_batch_size)
        self.output_names = ["picks"]
        with torch.no_grad():
            self.outputs = {"picks": network.run_stages(as_tensors(self.inputs))["picks"].numpy()}

    def differences(self, outputs: Arrays) -> dict[str, float]:
        """All or nothing, since the stage only selects values."""
        is_same = np.allclose(outputs["picks"], self.outputs["picks"], rtol=0, atol=1e-3)
        return {"picks": 0.0 if is_same else 1.0}


def build_table_stage(picker: Manifest, scratch: Path, report: Callable[[str], None]) -> BuiltStage:
    """The last stage, built and checked for the picker's target."""
    names = [spec.name for spec in (*picker.inputs, *picker.outputs)]
    network = PickTable(names, PickerSettings.model_validate(picker.settings)).eval()
    reference = _TableReference(network, picker)
    builder: CpuBuilder | GpuBuilder
    if picker.target == "openvino":
        builder = CpuBuilder(reference, None, "fp32", report)
    else:
        builder = GpuBuilder(reference, None, picker.target, "fp32", picker.max_batch_size, report)
    stages, _ = builder.build(stage_graphs(network, reference.inputs, scratch), False, scratch)
    return stages[0]


def picks_model(files: VersionFiles, table: BuiltStage, scratch: Path) -> VersionFiles:
    """The picker's stages and the table. It has copies of them, since Triton reloads a stage by its name."""
    picker = files.manifest
    name = picker.name + PICKS_SUFFIX
    origin = {"model": picker.name, "version": picker.version}
    manifest = picker.model_copy(
        update={
            "name": name,
            "stages": (*picker.stages, table.spec()),
            "outputs": table.graph.outputs,
            "provenance": {"picks_of": origin, "columns": list(COLUMNS), "unknown": UNKNOWN},
        }
    )
    extra_files = {}
    if MODEL_CARD_FILE in files.extra_files:
        extra_files[MODEL_CARD_FILE] = scratch / MODEL_CARD_FILE
        extra_files[MODEL_CARD_FILE].write_text(_model_card(name, picker), encoding="utf-8")
    return VersionFiles(manifest, {**files.stage_folders, table.graph.name: table.folder}, extra_files)


def _model_card(name: str, picker: Manifest) -> str:
    return (
        f"# {name}\n\n"
        f"The stages of `{picker.name}` version {picker.version}, and one more that tabulates picks.\n"
        f"That version's [model card](../../{picker.name}/{picker.version}/{MODEL_CARD_FILE}) gives the "
        "accuracy, limits, training data and terms.\n"
    )
