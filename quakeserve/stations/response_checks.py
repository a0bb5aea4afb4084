"""From an inventory's description of a response to a gain that can be trusted."""

import math
from dataclasses import replace
from functools import lru_cache
from typing import Any, Literal, NamedTuple

import numpy as np

from quakeserve.stations.response import (
    FREQUENCIES_HZ,
    MID_BAND_HZ,
    QUANTITIES,
    Response,
    interpolate_logarithm,
    unit_response,
)

_FAR_ABOVE_THE_BAND = 300.0  # in rad/s or in Hz
_DIGITAL = "DIGITAL (Z-TRANSFORM)"

GAIN_TOLERANCE = 1.05  # the ratio beyond which evalresp too reports a mismatch
MAX_UNEXPLAINED_RATIO = 2.0  # 0.3 in magnitude. Beyond it, a conflict with no known cause leaves no gain
_SIGN_BAND_HZ = (0.1, 2.0)
_FLAT_BAND_HZ = (1.5, 6.0)
_CLIFF_SLOPE = -10.0  # in powers of frequency: steeper than any analogue filter
_LOG_S = np.log(2j * np.pi * FREQUENCIES_HZ)
# By the second letter of a SEED channel code. L and G are used for either kind of sensor.
_DERIVATIVE_OF_CODE = {"H": 1, "P": 1, "N": 2}
_SHORT_PERIOD_BANDS = ("E", "S", "D", "G")


class StageProduct(NamedTuple):
    """A response is `gain * exp(logarithm)` at `FREQUENCIES_HZ`, in the units of its first and last stage."""

    logarithm: np.ndarray  # complex, with its phase unwrapped
    gain: float  # the product of the stages' gains, with its sign
    # What the stated normalisation factors would multiply the response by. It is one when they are right.
    normalisation: float
    has_every_gain: bool
    sign_known: bool


class _Filter(NamedTuple):
    """One stage without its gain, which most channels of a network share. With no field, it is flat."""

    transform: str = ""  # given for poles and zeros
    zeros: tuple[complex, ...] = ()
    poles: tuple[complex, ...] = ()
    numerator: tuple[float, ...] = ()
    denominator: tuple[float, ...] = ()
    rate_hz: float = 0.0
    table: tuple[tuple[float, float, float], ...] = ()  # frequency in Hz, amplitude, phase in degrees


def evaluate_stages(stages: list[Any], rate_hz: float | None) -> StageProduct:
    """Multiply ObsPy's response stages. `rate_hz` serves a digital stage that does not give its own.

    Raises:
        ValueError: A stage cannot be evaluated. The message says which, and why.
    """
    if len({stage.stage_sequence_number for stage in stages}) < len(stages):
        raise ValueError("two stages have one number")
    logarithm = np.zeros(len(FREQUENCIES_HZ), complex)
    gain = normalisation = 1.0
    sign_known = True
    for stage in stages:
        try:
            described, factor = _describe(stage, rate_hz)
            gain_hz = float(stage.stage_gain_frequency or 0.0)
            own, level = _normalised(_mirror_unstable_poles(described), gain_hz)
        except (ArithmeticError, AttributeError, IndexError, TypeError, ValueError) as error:
            raise ValueError(f"stage {stage.stage_sequence_number}: {error}") from error
        logarithm += own + (1j * np.pi if factor < 0 else 0)
        gain *= stage_gain(stage) or 1.0
        sign_known &= not _mirroring_matters(described)
        if factor and getattr(stage, "normalization_frequency", gain_hz) == gain_hz:
            normalisation *= abs(factor) * level
    has_every_gain = all(stage_gain(stage) is not None for stage in stages)
    return StageProduct(logarithm, gain, normalisation, has_every_gain, sign_known)


def stage_gain(stage: Any) -> float | None:
    """None for a gain that is missing, zero or not finite."""
    gain = stage.stage_gain
    if hasattr(stage, "approximation_type") and len(stage.coefficients) == 2 and stage.coefficients[1]:
        gain = 1 / float(stage.coefficients[1])  # a polynomial gives the input in terms of the output
    return float(gain) if gain and np.isfinite(gain) else None


def _describe(stage: Any, channel_rate_hz: float | None) -> tuple[_Filter, float]:
    """A stage's filter, and the factor that it states in front of its poles and zeros."""
    if hasattr(stage, "approximation_type"):
        if len(stage.coefficients) > 2:
            raise ValueError("it is a polynomial that is not linear")
        return _Filter(), 1.0
    if hasattr(stage, "response_list_elements"):
        rows = (
            (float(row.frequency), float(row.amplitude), float(row.phase))
            for row in stage.response_list_elements
        )
        return _Filter(table=tuple(sorted(row for row in rows if row[0] > 0))), 1.0
    rate_hz = float(stage.decimation_input_sample_rate or channel_rate_hz or 0.0)
    if transform := getattr(stage, "pz_transfer_function_type", ""):
        zeros = tuple(map(complex, stage.zeros))
        poles = tuple(map(complex, stage.poles))
        described = _Filter(transform, zeros, poles, rate_hz=rate_hz if transform == _DIGITAL else 0.0)
        return (described if zeros or poles else _Filter()), float(stage.normalization_factor or 0.0)

    numerator = tuple(map(float, getattr(stage, "numerator", None) or getattr(stage, "coefficients", ())))
    denominator = tuple(map(float, getattr(stage, "denominator", ())))
    kind = getattr(stage, "cf_transfer_function_type", "")
    if len(numerator) <= 1 and len(denominator) <= 1:
        return _Filter(), 1.0
    if kind.startswith("ANALOG"):
        top, bottom = (
            np.trim_zeros(np.array(side or (1.0,))[::-1], "f") for side in (numerator, denominator)
        )
        described = _Filter(kind.replace("ANALOG", "LAPLACE"), tuple(np.roots(top)), tuple(np.roots(bottom)))
        return described, float(top[0] / bottom[0])
    symmetry = getattr(stage, "symmetry", "NONE")
    numerator += {"EVEN": numerator[::-1], "ODD": numerator[-2::-1]}.get(symmetry, ())
    return _Filter(numerator=numerator or (1.0,), denominator=denominator, rate_hz=rate_hz), 1.0


def _mirror_unstable_poles(described: _Filter) -> _Filter:
    """No sensor has a pole in the right half-plane. Its mirror image gives the same amplitudes."""
    if described.transform == _DIGITAL:
        return described
    return described._replace(poles=tuple(complex(-abs(pole.real), pole.imag) for pole in described.poles))


def _mirroring_matters(described: _Filter) -> bool:
    """Whether it may change the sign. A pair of poles far above the band does not."""
    mirrored = [abs(pole) for pole in described.poles if pole.real > 0 and described.transform != _DIGITAL]
    return len(mirrored) % 2 == 1 or any(size < _FAR_ABOVE_THE_BAND for size in mirrored)


@lru_cache(maxsize=4096)
def _normalised(described: _Filter, gain_hz: float) -> tuple[np.ndarray, float]:
    """The logarithm of a filter that has been scaled to one at `gain_hz`, and what it was divided by."""
    if described == _Filter():
        return np.zeros(len(FREQUENCIES_HZ), complex), 1.0
    with np.errstate(all="ignore"):
        values = _transfer(described)
    if not np.isfinite(values).all() or not values.any():
        raise ValueError("its response is zero or not finite")
    magnitude = np.maximum(np.abs(values), 1e-30 * np.abs(values).max())
    logarithm = np.log(magnitude) + 1j * np.unwrap(np.angle(values))
    if _is_low_pass_fir(described):  # scaled at 0 Hz already, and `gain_hz` may lie in its stop band
        return logarithm, 1.0
    level = float(abs(interpolate_logarithm(logarithm, max(gain_hz, FREQUENCIES_HZ[0]))))
    if not gain_hz and magnitude[0] < 0.9 * magnitude[1:25].max():
        level = float(magnitude.max())  # it passes nothing at 0 Hz, so the gain must be its pass band's
    return logarithm - np.log(level), level


def _is_low_pass_fir(described: _Filter) -> bool:
    taps = np.array(described.numerator)
    return not described.denominator and bool(abs(taps.sum()) > 0.1 * np.abs(taps).sum())


def _transfer(described: _Filter) -> np.ndarray:
    """The filter at `FREQUENCIES_HZ`. ObsPy's evalresp takes longer to import than an event takes to pick."""
    if described.table:
        listed_hz, amplitudes, phases_deg = np.array(described.table).T
        logarithm = np.log(np.maximum(amplitudes, 1e-300)) + 1j * np.unwrap(np.radians(phases_deg))
        return np.exp(np.interp(np.log(FREQUENCIES_HZ), np.log(listed_hz), logarithm))
    at = s = 2j * np.pi * FREQUENCIES_HZ
    if "HERTZ" in described.transform:
        at = 1j * FREQUENCIES_HZ
    elif not described.transform.startswith("LAPLACE"):
        if not described.rate_hz:
            raise ValueError("it is digital but has no sample rate")
        at = np.exp(s / described.rate_hz)
    if described.transform:
        top, bottom = (np.subtract.outer(at, roots).prod(1) for roots in (described.zeros, described.poles))
        return top / bottom
    taps = np.array(described.numerator)
    # A FIR filter's delay counts as corrected, since picks are made on the samples as they are dated.
    delay = 0.0  # in samples
    if _is_low_pass_fir(described):
        taps = taps / taps.sum()
        delay = np.arange(len(taps)) @ taps
    elif not described.denominator and (taps == taps[::-1]).all():
        delay = (len(taps) - 1) / 2
    top, bottom = (np.polyval(side[::-1], 1 / at) for side in (taps, described.denominator or (1.0,)))
    return top / bottom * np.exp(s * delay / described.rate_hz)


class _NoGain(Exception):
    """The message says why."""


def read_response(
    described: Any, sensor_code: str, rate_hz: float | None
) -> tuple[Response | None, tuple[str, ...]]:
    """The response to use, and notices of what was wrong. With no response, the last of them says why.

    Args:
        described: ObsPy's `Response`, or None.
        sensor_code: The channel's code without its component, such as HH.
        rate_hz: The channel's sample rate, if the inventory has it.
    """
    reader = _Reader(described, sensor_code, rate_hz)
    try:
        response = reader.read()
    except _NoGain as error:
        return None, (*reader.notices, f"{error}; no amplitude or local magnitude")
    except (ArithmeticError, TypeError, ValueError) as error:  # one bad channel must not stop the rest
        return None, (f"the response is malformed ({error}); no amplitude or local magnitude",)
    return response, tuple(reader.notices)


def has_negative_gain(described: Any) -> bool:
    """Whether any part of ObsPy's `Response` has one."""
    gains = [stage_gain(stage) for stage in getattr(described, "response_stages", None) or ()]
    gains.append(getattr(getattr(described, "instrument_sensitivity", None), "value", None))
    return any(gain is not None and gain < 0 for gain in gains)


def responses_agree(first: Response, second: Response) -> bool:
    """Whether two responses describe one channel. A flat one is compared only where its gain holds."""
    flat = [one.frequency_hz for one in (first, second) if not one.shape]
    frequencies_hz = np.array(flat or [0.5, 2.0, 8.0])
    ratios = np.abs(first.counts_per_m_s(frequencies_hz) / second.counts_per_m_s(frequencies_hz))
    return (first.gain > 0) == (second.gain > 0) and all(_near(ratio, 1.0) for ratio in ratios)


def flat_as_coded(displacement: Response, sensor_code: str) -> Response:
    """A gain for displacement holds at one frequency. The sensor is flat to velocity, or as its code says."""
    derivative = _DERIVATIVE_OF_CODE.get(sensor_code[1:], 1)
    gain = displacement.gain / (2 * math.pi * displacement.frequency_hz) ** derivative
    return replace(displacement, gain=gain, derivative=derivative)


def why_not_flat(sensor_code: str) -> str:
    """The caveat for a short-period seismometer of which only a gain is known. Empty for other sensors."""
    if sensor_code[:1] not in _SHORT_PERIOD_BANDS or sensor_code[1:] not in ("H", ""):
        return ""
    return "there is a gain but no poles and zeros, so slow arrivals have no amplitude or magnitude"


def _near(first: float, second: float, ratio: float = GAIN_TOLERANCE) -> bool:
    return abs(second) / ratio <= abs(first) <= abs(second) * ratio


def _output_kind(units: str | None) -> Literal["counts", "volts", "motion"]:
    text = (units or "").strip().upper().partition(" - ")[0]
    if text in ("V", "MV", "UV") or text.removesuffix("S").endswith("VOLT"):
        return "volts"
    return "motion" if unit_response(text) else "counts"


def _within(band_hz: tuple[float, float]) -> np.ndarray:
    return (band_hz[0] <= FREQUENCIES_HZ) & (band_hz[1] >= FREQUENCIES_HZ)


class _Reader:
    def __init__(self, described: Any, sensor_code: str, rate_hz: float | None) -> None:
        stages = getattr(described, "response_stages", None) or ()
        self._stages = sorted(stages, key=lambda stage: stage.stage_sequence_number)
        overall = getattr(described, "instrument_sensitivity", None)
        is_usable = overall is not None and overall.value and math.isfinite(overall.value)
        self._overall: Any = overall if is_usable else None
        self._overall_units = getattr(overall, "input_units", None)
        self._code = sensor_code
        self._expected_derivative = _DERIVATIVE_OF_CODE.get(sensor_code[1:])
        self._rate_hz = rate_hz
        self.notices: list[str] = []

    def read(self) -> Response:
        if not self._stages and self._overall is None:
            raise _NoGain("the inventory has no gain for it, as when it is not requested at response level")
        stage_unit, overall_unit = self._units()
        chain = self._evaluate()
        if chain is None:
            response = self._flat(overall_unit)
        else:
            response = self._from_stages(chain, stage_unit, overall_unit)
        expected = self._expected_derivative
        if response.output == "motion" or expected is None:
            return response
        if not response.shape:
            if self._code.endswith("P"):
                raise _NoGain("the inventory has a gain but no poles and zeros, which a geophone needs")
            if chain is None and response.derivative == 0 and self._overall.frequency:
                response = flat_as_coded(response, self._code)
            self.notices += filter(None, [why_not_flat(self._code)])
        if response.derivative != expected and _is_flat(response):
            conflict = (
                f"the code {self._code} is that of a sensor of {QUANTITIES[expected]}, but the response "
                f"is flat to {QUANTITIES[response.derivative]}"
            )
            # Only a seismometer's corner, or an accelerometer's lack of one, shows that the unit is right.
            has_corner = abs(response.shape_at(FREQUENCIES_HZ[0])) < 0.95
            if not response.shape or has_corner == (response.derivative == 2):
                raise _NoGain(conflict)
            self.notices.append(f"{conflict}; the response was used")
        return response

    def _units(self) -> tuple[Response, Response]:
        """The input units of the stages and of the overall sensitivity. One stands in for the other."""
        first = next((stage.input_units for stage in self._stages[:1]), None)
        of_stages, of_overall = (unit_response(name or "") for name in (first, self._overall_units))
        known = of_stages or of_overall
        if known is None:
            name = first or self._overall_units or ""
            raise _NoGain(f"the inventory has no gain for ground motion, as its input unit is {name!r}")
        return of_stages or known, of_overall or known

    def _evaluate(self) -> StageProduct | None:
        if not self._stages:
            return None
        try:
            return evaluate_stages(self._stages, self._rate_hz)
        except ValueError as error:
            reason = f"the response cannot be evaluated ({' '.join(str(error).split())})"
            if self._overall is None:
                raise _NoGain(reason) from error
            self.notices.append(f"{reason}; the overall sensitivity was used, as if it were flat")
            return None

    def _flat(self, unit: Response) -> Response:
        overall = self._overall
        return Response(
            gain=float(overall.value) * unit.gain,
            derivative=unit.derivative,
            frequency_hz=abs(float(overall.frequency or MID_BAND_HZ)),
            output=_output_kind(overall.output_units),
        )

    def _from_stages(self, chain: StageProduct, stage_unit: Response, overall_unit: Response) -> Response:
        top_hz = _top_of_band_hz(chain, stage_unit)
        if top_hz < min(MID_BAND_HZ, (self._rate_hz or 0) / 20):
            raise _NoGain(f"the stages pass little above {top_hz:.2g} Hz, which cannot be right at this rate")
        outputs = [stage.output_units for stage in self._stages if stage.output_units]
        output = _output_kind(outputs[-1] if outputs else None)
        if self._overall is None:
            if not chain.has_every_gain:
                raise _NoGain("the inventory has no gain for a stage, and no overall sensitivity")
            self._note_normalisation(chain)
            return replace(self._shaped(chain, chain.gain, stage_unit), output=output)

        overall = self._flat(overall_unit)
        if not chain.has_every_gain or (output, overall.output) == ("volts", "counts"):
            ratio = self._overall_over_stages(chain, stage_unit, overall)
            if not _near(ratio, 1.0):
                self.notices.append(
                    "the stages lack a gain or the digitiser; they were scaled to the overall sensitivity"
                )
            chain = chain._replace(gain=chain.gain * ratio)
            output = overall.output
        stage_unit, overall = self._settle_units(chain, stage_unit, overall_unit)
        response = self._shaped(chain, self._settle_gain(chain, stage_unit, overall), stage_unit)
        return replace(self._settle_sign(response, chain), output=output)

    def _overall_over_stages(self, chain: StageProduct, stage_unit: Response, overall: Response) -> float:
        """The ratio of the two in SI units, at the frequency of the overall sensitivity."""
        at_hz = overall.frequency_hz
        shape = interpolate_logarithm(chain.logarithm, at_hz)
        return float(
            abs(overall.counts_per_m_s(at_hz) / (chain.gain * shape * stage_unit.counts_per_m_s(at_hz)))
        )

    def _settle_units(
        self, chain: StageProduct, stage_unit: Response, overall_unit: Response
    ) -> tuple[Response, Response]:
        """Two units may say the same in two ways. If not, the channel's code can tell which is right."""
        overall = self._flat(overall_unit)
        if stage_unit == overall_unit or _near(self._overall_over_stages(chain, stage_unit, overall), 1.0):
            return stage_unit, overall
        conflict = (
            f"the stages take {self._stages[0].input_units!r} but the overall sensitivity takes "
            f"{self._overall_units!r}"
        )
        fitting = [
            unit for unit in (stage_unit, overall_unit) if unit.derivative == self._expected_derivative
        ]
        if len(fitting) != 1 or stage_unit.gain != overall_unit.gain:
            raise _NoGain(conflict)
        (unit,) = fitting
        self.notices.append(
            f"{conflict}; {QUANTITIES[unit.derivative]} was used, as the code {self._code} says"
        )
        return unit, self._flat(unit)

    def _settle_gain(self, chain: StageProduct, unit: Response, overall: Response) -> float:
        """The product of the stages' gains, unless the overall sensitivity shows that it is wrong."""
        ratio = self._overall_over_stages(chain, unit, overall)
        if _near(ratio, 1.0):
            self._note_normalisation(chain)
            return chain.gain
        if _near(ratio, chain.normalisation):  # the gains are those of filters that were never normalised
            return chain.gain * chain.normalisation
        stated = float(self._overall.value)
        is_product = _near(stated, chain.gain)
        if is_product and not 0 < (self._overall.frequency or 0) <= _top_of_band_hz(chain, unit):
            return chain.gain  # it is stated at a frequency that the channel does not pass
        conflict = (
            f"the overall sensitivity is {abs(stated):.4g}, but the stages give {abs(stated) / ratio:.4g}"
        )
        gains = [stage_gain(stage) or 1.0 for stage in self._stages]
        omits_a_stage = _near(stated, gains[0]) or any(_near(ratio * gain, 1.0) for gain in gains[1:])
        if not (is_product or omits_a_stage or _near(ratio, 1.0, MAX_UNEXPLAINED_RATIO)):
            raise _NoGain(conflict)
        self.notices.append(f"{conflict}; the stages were used")
        return chain.gain

    def _settle_sign(self, response: Response, chain: StageProduct) -> Response:
        is_negative = self._overall.value < 0
        if is_negative == (response.gain < 0) or (is_negative and chain.gain < 0):
            return response
        if chain.gain < 0:  # programs that recompute a sensitivity, ObsPy among them, drop its sign
            self.notices.append(
                "a stage's gain is negative but the overall sensitivity is not; it was reversed"
            )
            return response
        reversing, upright = (
            ("overall sensitivity", "stages") if is_negative else ("stages", "overall sensitivity")
        )
        self.notices.append(
            f"the sensor is reversed by the {reversing} but not by the {upright}; no polarity or back-azimuth"
        )
        return replace(response, sign_known=False)

    def _note_normalisation(self, chain: StageProduct) -> None:
        if not _near(chain.normalisation, 1.0):
            self.notices.append(
                f"the normalisation factor A0 is {chain.normalisation:.3g} times what the stages' gains "
                "need; it was recomputed"
            )

    def _shaped(self, chain: StageProduct, gain: float, unit: Response) -> Response:
        """One form for a response, whichever quantity and unit it was written for."""
        if not 0 < abs(gain) < math.inf:
            raise _NoGain("the gain is zero or not finite")
        if not chain.logarithm.real.any():
            sign = np.cos(chain.logarithm[0].imag)
            return Response(float(gain * unit.gain * sign), unit.derivative)
        to_velocity = chain.logarithm + (unit.derivative - 1) * _LOG_S
        sign = np.cos(_excess_phase(to_velocity))
        is_known = chain.sign_known and abs(sign) > 0.5
        if not is_known:
            self.notices.append(
                "the phase of the response is not that of a real sensor; no polarity or back-azimuth"
            )
        if sign < 0:
            to_velocity = to_velocity + 1j * np.pi
            gain = -gain

        derivative = _natural_derivative(to_velocity)
        logarithm = to_velocity - (derivative - 1) * _LOG_S
        # Undoing the anti-alias filter's stop band would only amplify noise.
        top = int(FREQUENCIES_HZ.searchsorted(_top_of_band_hz(chain, unit)))
        logarithm[top:] = logarithm[top]
        level = float(abs(interpolate_logarithm(logarithm, MID_BAND_HZ)))
        return Response(
            gain=gain * unit.gain * level,
            derivative=derivative,
            shape=(logarithm - np.log(level)).astype(np.complex64).tobytes(),
            sign_known=bool(is_known),
        )


def _excess_phase(logarithm: np.ndarray) -> float:
    """About 0 for an upright sensor and pi for a reversed one.

    Over a wide band, a causal filter's phase averages 90 degrees for each power of frequency in its
    amplitude. The phase alone would mislead: an upright geophone's is near 180 degrees below its corner.
    """
    band = _within(_SIGN_BAND_HZ)
    levels = logarithm.real[band]
    slope = (levels[-1] - levels[0]) / np.ptp(_LOG_S.real[band])
    return float(logarithm.imag[band].mean() - slope * np.pi / 2)


def _top_of_band_hz(chain: StageProduct, unit: Response) -> float:
    """The last frequency before the response to displacement drops off a cliff, or to half of its peak."""
    to_displacement = (chain.logarithm + unit.derivative * _LOG_S).real
    fallen = to_displacement < np.maximum.accumulate(to_displacement) - np.log(2)
    fallen[1:] |= np.diff(to_displacement) < _CLIFF_SLOPE * np.diff(_LOG_S.real)
    beyond = np.flatnonzero(fallen & (FREQUENCIES_HZ > 1.0))
    return float(FREQUENCIES_HZ[beyond[0] - 1 if len(beyond) else -1])


def _natural_derivative(to_velocity: np.ndarray) -> int:
    """The derivative of displacement to which a response is flat at a few hertz, or else velocity's."""
    band = _within(_FLAT_BAND_HZ)
    for derivative in range(3):
        if np.ptp((to_velocity - (derivative - 1) * _LOG_S).real[band]) < 0.2:
            return derivative
    return 1


def _is_flat(response: Response) -> bool:
    """Over a wide band, since a geophone is flat to acceleration near its corner."""
    levels = np.abs(response.shape_at(np.array([0.2, 1.0, 5.0])))
    return _near(levels.max(), levels.min(), 1.2)
