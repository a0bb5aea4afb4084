"""Views of a window: the same ground motion on a sensor that is turned, reversed or slightly late."""

from dataclasses import dataclass

import numpy as np

MAX_SHIFT_S = 0.5


@dataclass(frozen=True)
class View:
    angle_deg: float  # added to every azimuth
    sign: float
    shift_samples: int  # added to every arrival

    @staticmethod
    def at_random(rate_hz: float, rng: np.random.Generator) -> "View":
        reach = round(MAX_SHIFT_S * rate_hz)
        return View(rng.uniform(0, 360), rng.choice([-1.0, 1.0]), int(rng.integers(-reach, reach + 1)))

    def of(self, waveforms: np.ndarray) -> np.ndarray:
        """[batch, ZNE, samples]. Horizontals turn only where both are live, so a dead one stays dead."""
        turns = (np.ptp(waveforms[:, 1:], axis=2) > 0).all(1)
        cos, sin = np.cos(np.deg2rad(self.angle_deg)), np.sin(np.deg2rad(self.angle_deg))
        matrices = np.where(turns[:, None, None], [[1, 0, 0], [0, cos, -sin], [0, sin, cos]], np.eye(3))
        return _shifted((self.sign * matrices).astype(np.float32) @ waveforms, self.shift_samples)

    def curves_back(self, curves: np.ndarray) -> np.ndarray:
        """[batch, PS, samples] of this view, at the window's own times. The ends are not to be trusted."""
        return _shifted(curves, -self.shift_samples)


def _shifted(values: np.ndarray, samples: int) -> np.ndarray:
    """Mirrored at the end that runs out, since a step there would look like an onset."""
    padded = np.pad(values, [(0, 0), (0, 0), (max(samples, 0), max(-samples, 0))], "reflect")
    return np.ascontiguousarray(padded[:, :, max(-samples, 0) :][:, :, : values.shape[2]])
