"""What each format's header states beside the codes and times: gain, unit, orientation and position."""

import math
import re
from dataclasses import replace
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np

from quakeserve.stations.response import Response, unit_response
from quakeserve.stations.response_checks import flat_as_coded, why_not_flat
from quakeserve.stations.sensors import split_channel

if TYPE_CHECKING:
    from obspy import Trace

_SAC_UNITS = {6: "nm", 7: "nm/s", 8: "nm/s2"}  # by IDEP
# From sample to sample at a very quiet site, by derivative. Many programs set IDEP but write metres.
_LEAST_STEPS_NM = (0.03, 1.0, 30.0)
_SAC_SENSITIVITY = 1e3  # data centres put the sensitivity in SCALE, which is then far above this
_CSS_UNITS = {"V": "nm/s", "A": "nm/s2"}  # by Antelope's segtype
_LEAST_ACCELEROMETER_HZ = 20.0  # its natural frequency
_STEPS_EXAMINED = 1000
# ObsPy's names for steps that leave a header behind.
_CHANGES_UNIT = re.compile(r": (integrate|differentiate|normalize|simulate|remove_\w+)\(")
_CHANGES_RATE = re.compile(r": (resample|interpolate|decimate)\(")
# Where each format keeps the latitude, longitude and elevation, and the metres in a unit of the last.
_POSITIONS = {
    "sac": ("stla", "stlo", "stel", 1),
    "knet": ("stla", "stlo", "stel", 1),
    "gse2": ("lat", "lon", "elev", 1000),
    **dict.fromkeys(
        ("coordinates", "kinemetrics_evt", "ah.station", "y.tag_station_location"),
        ("latitude", "longitude", "elevation", 1),
    ),
}


class StatedGain(NamedTuple):
    """What a header says of the size of its samples."""

    response: Response | None  # None if it does not say enough
    in_counts: bool  # or else in ground motion already, to which an inventory's gain does not apply
    scale: float = 1.0  # ObsPy's `calib`
    is_sure: bool = True  # or else the user's `units` count for more
    caveat: str = ""


def header_number(header: Any, name: str) -> float:
    """NaN for one that is missing, or is not a number."""
    try:
        return float(header[name])
    except (KeyError, TypeError, ValueError):
        return math.nan


def stated_gain(trace: "Trace", is_as_read: bool) -> StatedGain | None:
    """Unless the trace `is_as_read`, its header may have outlived a change to the samples."""
    stats = trace.stats
    if trace.data.dtype.kind not in "iuf" or _was_processed(stats, _CHANGES_UNIT):
        return None
    gain = stats.get("stated_gain") or _gain_of_format(trace)
    if gain is None or is_as_read:
        return gain
    if gain.in_counts:
        return gain if _are_counts(trace.data) else None
    return gain._replace(is_sure=False)


def _gain_of_format(trace: "Trace") -> StatedGain | None:
    stats = trace.stats
    scale = float(stats.calib)
    if "cybershake" in stats or "ascii" in stats:
        unit = unit_response("cm/s" if "cybershake" in stats else str(stats.ascii.get("unit")))
        if unit is not None:
            return StatedGain(unit, in_counts=False)
    if stats.get("sac", {}).get("idep") in _SAC_UNITS and not _are_counts(trace.data):
        return _sac_unit(_SAC_UNITS[stats.sac.idep], trace.data)
    if scale in (0, 1) or not math.isfinite(scale) or ("sac" in stats and abs(scale) > _SAC_SENSITIVITY):
        return None
    if "seg2" in stats and "SCALE_UNIT" not in stats.seg2:  # the standard's scale gives millivolts
        return None
    unit_name, period_s = _unit_of_scale(stats)
    if known := unit_response(unit_name):
        response = replace(known, gain=known.gain / scale, output="counts")
        code = split_channel(stats.channel)[0]
        if not period_s:
            return StatedGain(response, True, scale)
        if code[1:] in ("H", "N", ""):  # with another letter, the gain at other periods is not known
            response = flat_as_coded(replace(response, frequency_hz=1 / period_s), code)
            return StatedGain(response, True, scale, caveat=why_not_flat(code))
    if not _are_counts(trace.data):  # so the scale may have been applied
        return None
    caveat = f"the header scales the samples by {scale:.4g}, but does not say to what unit"
    return StatedGain(None, True, scale, is_sure=False, caveat=caveat)


def _unit_of_scale(stats: Any) -> tuple[str, float]:
    """The unit of counts times `calib`, if it is known, and the period if it holds at only one."""
    if "knet" in stats:
        return "m/s2", 0.0
    if "seg2" in stats:
        return str(stats.seg2.SCALE_UNIT), 0.0
    if recorder := stats.get("kinemetrics_evt"):  # ObsPy takes every sensor for an unamplified accelerometer
        is_so = recorder.get("chan_natfreq", 0) >= _LEAST_ACCELEROMETER_HZ and recorder.get("chan_gain") == 1
        return "m/s2" if is_so else "", 0.0
    if stats.get("segtype") in _CSS_UNITS:
        return _CSS_UNITS[stats.segtype], 0.0
    period_s = header_number(stats.get("gse2", stats if "segtype" in stats else {}), "calper")
    return ("nm", period_s) if 0 < period_s < math.inf else ("", 0.0)


def _sac_unit(name: str, data: np.ndarray) -> StatedGain:
    unit = unit_response(name)
    assert unit is not None
    steps = _steps(data)
    if len(steps) and np.median(steps) >= _LEAST_STEPS_NM[unit.derivative]:
        caveat = f"the SAC header IDEP says that the samples are in {name}; give `units` if they are not"
        return StatedGain(unit, in_counts=False, is_sure=False, caveat=caveat)
    caveat = f"the SAC header IDEP says that the samples are in {name}, but they are too small for that"
    return StatedGain(None, in_counts=False, is_sure=False, caveat=caveat)


def _steps(data: np.ndarray) -> np.ndarray:
    stride = max(len(data) // _STEPS_EXAMINED, 1)
    with np.errstate(invalid="ignore", over="ignore"):
        steps = np.ma.filled(np.abs(data[1::stride].astype(np.float64) - data[:-1:stride]), 0)
    return steps[(steps > 0) & (steps < np.inf)]


def _are_counts(data: np.ndarray) -> bool:
    """Whether the samples move in whole steps, as they still do without their mean and trend."""
    if data.dtype.kind != "f":
        return True
    steps = _steps(data)
    large = steps[(steps > 0.5) & (steps < 2**16)]  # larger floats are whole whatever they measure
    return 10 * len(large) > len(steps) and bool(np.mean(np.abs(large - large.round()) < 0.02) > 0.75)


def _was_processed(stats: Any, by: re.Pattern[str]) -> bool:
    return any(by.search(str(step)) for step in stats.get("processing", ()))


def stated_rate_hz(stats: Any) -> float:
    """ObsPy rounds SAC's interval to microseconds, which at 128 Hz loses 5 s a day."""
    interval_s = header_number(stats.get("sac", {}), "delta")
    is_rounded = abs(round(interval_s, 6) - stats.delta) < 1e-12 and not _was_processed(stats, _CHANGES_RATE)
    return 1 / interval_s if interval_s > 0 and is_rounded else float(stats.sampling_rate)


def stated_angles_deg(stats: Any, channel: str, is_as_read: bool) -> tuple[float | None, float | None]:
    """Azimuth and dip. ObsPy leaves a header as it was when it rotates, which only SAC's own name shows."""
    header = stats.get("sac", {})
    azimuth_deg = header_number(header, "cmpaz")
    from_up_deg = header_number(header, "cmpinc")
    if str(header.get("kcmpnm", channel)).strip()[-1:].upper() != channel[-1:].upper():
        return None, None
    if is_as_read and "gse2" in stats:  # -1 is unknown
        given = (header_number(stats.gse2, name) for name in ("hang", "vang"))
        azimuth_deg, from_up_deg = (angle if angle >= 0 else math.nan for angle in given)
    return (
        azimuth_deg % 360 if abs(azimuth_deg) <= 720 else None,
        from_up_deg - 90 if 0 <= from_up_deg <= 180 else None,
    )


def stated_position(stats: Any) -> tuple[float, float, float] | None:
    """Latitude, longitude and elevation in metres. An elevation that is not given is zero."""
    for path, (*names, metres) in _POSITIONS.items():
        header = stats
        for part in path.split("."):
            header = header.get(part) or {}
        latitude, longitude, elevation = (header_number(header, name) for name in names)
        if abs(latitude) <= 90 and -180 <= longitude <= 360 and (latitude or longitude):
            elevation_m = elevation * float(metres)
            is_given = -11_100 < elevation_m < 9_000 and round(elevation_m) != -999
            return latitude, longitude - 360 * (longitude > 180), elevation_m if is_given else 0.0
    return None
