"""What imported pickers share: a normalisation in front, and a check against their own curves."""

import math
from collections.abc import Callable, Sequence

import numpy as np
import torch
from torch import Tensor, nn

from quakeserve.client.picking.chunks import sample_windows
from quakeserve.client.picking.stacking import PickerSettings, find_peaks
from quakeserve.common.errors import InputError
from quakeserve.export.checks import CALIBRATION_EXAMPLES, ExportError, ExportExamples, Reference
from quakeserve.export.pipeline import ExportOptions
from quakeserve.training.family import Arrays, Score

SLOT_OF_COMPONENT = {"Z": 0, "N": 1, "1": 1, "E": 2, "2": 2}
TAPER_SAMPLES = 6  # EQTransformer's
# SeisBench takes one peak from each run above half the threshold, and such runs last about this long.
PEAK_SPACING_S = 0.5

BUILT_IN_EXAMPLES = 8
SAME_PICK_S = 0.05
CLEAR_MARGIN = 0.05  # a peak nearer than this to the threshold may fall on either side of it
MIN_CHECK_PICKS = 50


class Normalisation(nn.Module):
    """Takes `slots` of Z, N, E, removes their means and scales by "peak" or "std", whatever the unit."""

    ramp: Tensor
    taper: Tensor

    def __init__(
        self,
        slots: Sequence[int],
        samples: int,
        norm: str,
        jointly: bool,
        detrend: bool = False,
        tapered: bool = False,
    ) -> None:
        super().__init__()
        self.slots, self.norm, self.detrend, self.tapered = list(slots), norm, detrend, tapered
        self.axes = (1, 2) if jointly else (2,)
        self.count = samples * (len(slots) if jointly else 1)
        ramp = torch.linspace(-1, 1, samples)
        self.register_buffer("ramp", ramp / ramp.norm())
        from_edge = torch.minimum(torch.arange(len(ramp)), torch.arange(len(ramp)).flip(0))
        self.register_buffer(
            "taper", ((from_edge / (TAPER_SAMPLES - 1)).clamp_max(1) * math.pi / 2).sin() ** 2
        )

    def forward(self, waveform: Tensor) -> tuple[Tensor]:
        x = waveform if self.slots == [0, 1, 2] else waveform[:, self.slots]
        x = x - x[:, :, :1]  # exact under a huge offset, and leaves a constant channel at zero
        x = x - x.mean(2, keepdim=True)
        if self.detrend:
            x = x - (x * self.ramp).sum(2, keepdim=True) * self.ramp
        x = x * (1 / x.abs().amax(self.axes, keepdim=True).clamp_min(1e-30))
        if self.norm == "std":
            x = x * ((x * x).sum(self.axes, keepdim=True) / (self.count - 1)).clamp_min(1e-12).rsqrt()
        return (x * self.taper if self.tapered else x,)


class CurveReference(Reference):
    """The curves [window, 2, samples] that a picker gives in `origin`. Its own picks stand in for labels."""

    def __init__(
        self,
        origin: str,
        curves: Callable[[np.ndarray], np.ndarray],
        settings: PickerSettings,
        examples: Arrays,
        labelled: bool,
    ) -> None:
        self.origin = origin
        self.settings = settings
        self.labelled = labelled
        self.inputs = examples
        self.output_names = ["phase_probability"]
        with torch.no_grad():
            self.outputs = self.run([lambda tensors: {"phase_probability": curves(tensors["waveform"])}])
        if not np.isfinite(self.outputs["phase_probability"]).all():
            raise ExportError(f"These weights give NaN or Inf in {origin} itself, so nothing was published.")
        self.scores = self.scores_of(self.outputs)

    def differences(self, outputs: Arrays) -> dict[str, float]:
        expected = self.outputs["phase_probability"]
        error = outputs["phase_probability"].astype(np.float64) - expected
        return {"phase_probability": float(np.sqrt(np.square(error).mean()) / max(expected.std(), 0.01))}

    def scores_of(self, outputs: Arrays) -> dict[str, Score]:
        if not self.labelled:
            return {}
        theirs, ours = self.outputs["phase_probability"], outputs["phase_probability"]
        kept = self.found_in(theirs, ours) + self.found_in(ours, theirs)
        return {"pick_agreement": Score(float(np.mean(kept)) if kept else 1.0, "rate")}

    def found_in(self, curves: np.ndarray, others: np.ndarray) -> list[bool]:
        """For each clear pick in `curves` [window, 2, samples], whether `others` has it too."""
        settings = self.settings
        spacing, reach = (
            round(s * settings.sampling_rate_hz) for s in (settings.peak_spacing_s, SAME_PICK_S)
        )
        seen = slice(settings.blind_samples[0], settings.window_samples - settings.blind_samples[1])
        found = []
        for phase, threshold in enumerate((settings.p_threshold, settings.s_threshold)):
            for curve, other in zip(curves[:, phase, seen], others[:, phase, seen], strict=True):
                peaks = find_peaks(other, threshold, spacing)
                clear = find_peaks(curve, threshold + CLEAR_MARGIN, spacing)
                found += [bool((np.abs(peaks - sample) <= reach).any()) for sample in clear]
        return found


def check_windows(
    reference: Callable[[Arrays, bool], CurveReference],
    settings: PickerSettings,
    options: ExportOptions,
    report: Callable[[str], None],
) -> ExportExamples:
    if not options.data:
        if options.precision in ("bf16", "int8"):
            raise InputError(
                f"{options.precision} must be checked on waveforms with earthquakes; give `data`."
            )
        if (options.target, options.precision) == ("openvino", "auto"):
            report("Checking on ObsPy's example, in fp32 only; `data` allows the faster precisions.")
        return ExportExamples({"waveform": sample_windows((), settings, BUILT_IN_EXAMPLES)}, None)
    windows = sample_windows(options.data, settings, options.check_examples)
    check = {"waveform": windows}
    if options.precision != "fp32":
        own = reference(check, False)
        curves = own.outputs["phase_probability"]
        if (picks := len(own.found_in(curves, curves))) < MIN_CHECK_PICKS:
            raise InputError(
                f"The {len(windows)} windows from `data` hold {picks} clear picks, and checking a reduced "
                f'precision needs {MIN_CHECK_PICKS}. Give busier data, or use `precision="fp32"`.'
            )
    return ExportExamples(check, {"waveform": windows[:: -(-len(windows) // CALIBRATION_EXAMPLES)]})
