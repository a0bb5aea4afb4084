"""How a channel turns ground motion into the numbers of its record, and whether a record fits that."""

import re
from dataclasses import dataclass
from typing import Literal

import numpy as np

# A response's shape is kept at these frequencies. Between them it is read to half a percent.
FREQUENCIES_HZ = 10.0 ** (np.arange(-96, 145) / 48)  # 0.01 to 1000
MID_BAND_HZ = 5.0  # where two responses are compared
QUANTITIES = ("displacement", "velocity", "acceleration")  # by derivative

_STANDARD_GRAVITY_M_S2 = 9.80665
_METRES = {"KM": 1e3, "M": 1.0, "CM": 1e-2, "MM": 1e-3, "UM": 1e-6, "NM": 1e-9}
_ACCELERATIONS_M_S2 = {"GAL": 1e-2, "G": _STANDARD_GRAVITY_M_S2, "%G": _STANDARD_GRAVITY_M_S2 / 100}
_DERIVATIVES = {"": 0, "/S": 1, "S-1": 1, "/S2": 2, "/S/S": 2, "/SS": 2, "S-2": 2}
# Applied in this order, to capitals.
_SPELLINGS = (
    (r" - .*", ""),  # SEED adds a description, as in "M/S - Velocity"
    (r"[\s_()*^.·]", ""),
    ("²", "2"),
    ("MET(ER|RE)S?", "M"),
    ("SQUARED", "2"),
    ("SEC(OND)?S?", "S"),
    ("PER|P(?=S)", "/"),
    ("CENTI", "C"),
    ("MILLI", "M"),
    ("MICRONS?", "UM"),
    ("MICRO|\N{GREEK CAPITAL LETTER MU}", "U"),
    ("NANO", "N"),
)

# Whole numbers cannot have a lower gain than this, by derivative: no digitiser is so coarse.
_LEAST_WHOLE_GAINS = (1e4, 5e3, 20.0)
_MOST_COUNTS_PER_M_S = 3e13
_LEAST_STEP_COUNTS = 0.02
# A hundredth of the quietest site's noise, and 3 g through half of a record.
_PLAUSIBLE_M_S2 = (1e-11, 30.0)
_STEPS_EXAMINED = 200


@dataclass(frozen=True)
class Response:
    """A channel's whole response. It is small and quick to hash, as it travels with every chunk of work.

    Attributes:
        gain: Output for one SI unit of motion at `frequency_hz`. It is negative for a reversed sensor.
        derivative: 0 if that motion is displacement, 1 if velocity and 2 if acceleration.
        frequency_hz: Where the gain holds.
        shape: The natural logarithm of the response over the gain, as complex64 at `FREQUENCIES_HZ`.
            It is empty for a flat response.
        output: What the record's numbers are.
        sign_known: False if the metadata leave open whether the sensor is reversed.
    """

    gain: float
    derivative: int
    frequency_hz: float = MID_BAND_HZ
    shape: bytes = b""
    output: Literal["counts", "volts", "motion"] = "motion"
    sign_known: bool = True

    def shape_at(self, frequencies_hz: np.ndarray | float) -> np.ndarray:
        """The complex response over the gain, at frequencies above zero."""
        if not self.shape:
            return np.ones_like(frequencies_hz, complex)
        return interpolate_logarithm(np.frombuffer(self.shape, np.complex64), frequencies_hz)

    def counts_per_m_s(self, frequencies_hz: np.ndarray | float) -> np.ndarray:
        """The complex response to ground velocity."""
        s = 2j * np.pi * frequencies_hz
        return self.gain * self.shape_at(frequencies_hz) * s ** (self.derivative - 1)


def interpolate_logarithm(logarithm: np.ndarray, frequencies_hz: np.ndarray | float) -> np.ndarray:
    """A complex function at any frequencies, from its unwrapped logarithm at `FREQUENCIES_HZ`."""
    return np.exp(np.interp(np.log(frequencies_hz), np.log(FREQUENCIES_HZ), logarithm))


def unit_response(units: str) -> Response | None:
    """The response of data that are ground motion in `units` already, such as m/s, nm/s**2, mps or gal."""
    text = units.upper()
    for spelling, replacement in _SPELLINGS:
        text = re.sub(spelling, replacement, text)
    if text in _ACCELERATIONS_M_S2:
        return Response(1 / _ACCELERATIONS_M_S2[text], 2)
    match = re.fullmatch("([KCMUN]?M)(.*)", text)
    if match is None or match[2] not in _DERIVATIVES:
        return None
    return Response(1 / _METRES[match[1]], _DERIVATIVES[match[2]])


def why_data_contradict(data: np.ndarray, response: Response) -> str | None:
    """The reason that a channel's samples cannot have been recorded with this response, if there is one."""
    if data.dtype.kind != "f":
        return _why_not_whole_numbers(response)
    stride = max(len(data) // _STEPS_EXAMINED, 1)
    with np.errstate(invalid="ignore", over="ignore"):
        steps = np.ma.filled(np.abs(data[1::stride] - data[:-1:stride]), 0)
    steps = np.sort(steps[(steps > 0) & (steps < np.inf)])
    if not len(steps):
        return None
    step = float(steps[len(steps) // 2])
    if step < 2**16 and (steps == steps.round()).all():  # large floats are whole whatever they measure
        return _why_not_whole_numbers(response)
    if response.output == "counts" and step < _LEAST_STEP_COUNTS:
        return (
            "the samples are far below one count, so the gain seems to have been removed already "
            '(if so, give their unit, as in `units="m/s"`)'
        )
    acceleration_m_s2 = step / abs(response.gain) * (2 * np.pi * MID_BAND_HZ) ** (2 - response.derivative)
    if acceleration_m_s2 < _PLAUSIBLE_M_S2[0]:
        return "with this gain or unit the ground would be stiller than anywhere on Earth"
    if acceleration_m_s2 > _PLAUSIBLE_M_S2[1]:
        return "with this gain or unit the ground would shake at over 3 g throughout"
    return None


def _why_not_whole_numbers(response: Response) -> str | None:
    if response.output == "volts":
        return "the samples are counts, but the inventory's response ends in volts, without the digitiser"
    if abs(response.gain) < _LEAST_WHOLE_GAINS[response.derivative]:
        return "the samples are whole counts, and the gain or unit is far too coarse for a digitiser's"
    if abs(response.gain) * (2 * np.pi * MID_BAND_HZ) ** (response.derivative - 1) > _MOST_COUNTS_PER_M_S:
        return "the gain is far above any digitiser's, so its unit may be wrong"
    return None
