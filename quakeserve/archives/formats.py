"""Formats other than miniSEED: those that ObsPy lacks or reads in part, and the names of those not read."""

import io
import re
import struct
import zlib
from collections.abc import Iterator
from typing import TYPE_CHECKING

import numpy as np

from quakeserve.common.times import to_ns
from quakeserve.stations.codes import ChannelId
from quakeserve.stations.response import unit_response
from quakeserve.stations.sensors import MIN_RATE_HZ, why_unusable
from quakeserve.waveforms.headers import header_number, stated_position

if TYPE_CHECKING:
    from obspy import Stream, Trace

_SAC_HEADER_BYTES = 632
# Version 7 repeats 22 values in double precision after the samples, starting with DELTA and B.
_SAC_FOOTER_BYTES = 176
_SAC_VERSION_AT = 304
_SAC_SAMPLE_COUNT_AT = 316

_ESM_START = re.compile(rb"(\xef\xbb\xbf)?\s*EVENT_NAME ?:")
_SEGTYPE_AT = {"CSS": 141, "NNSA_KB_CORE": 142}  # in a line of a wfdisc table
_SEGY_COMPONENTS = {12: "1", 14: "2", 13: "3"}  # vertical, in-line and cross-line, of unknown sign

_CONVERT = "convert it to miniSEED or SAC"
_STRONG_MOTION = f"which is not read; {_CONVERT}, as gmprocess can, and give `units`"
_UNPACK = "which is not read; unpack it, or pack it with gzip, bzip2, xz, zip or tar"
# By a pattern for the first bytes.
_NOT_READ = {
    rb"\x89HDF": f"HDF5 (such as ASDF, PH5 or fibre-optic data), which is not read; {_CONVERT}",
    rb"TDSm": f"TDMS fibre-optic data, which is not read; {_CONVERT}",
    rb"CDF[\x01\x02\x05]": f"netCDF, which is not read; {_CONVERT}",
    rb"MATLAB \d": f"a MATLAB file, which is not read; {_CONVERT}",
    rb"\x93NUMPY": f"a NumPy array, which has no times or codes; {_CONVERT}",
    rb"\x80[\x02-\x05].*obspy|[(c].{0,40}obspy": f"a Python pickle, which is not safe to read; {_CONVERT}",
    rb"(?i:.{0,200}Format v\d\d\.\d\d with)": f"a COSMOS strong-motion record, {_STRONG_MOTION}",
    rb"(?i:\s*(un)?corrected accelerogram)": f"a CSMIP V1 or V2 strong-motion record, {_STRONG_MOTION}",
    rb"\d (UN)?CORRECTED ACCELEROGRAM": f"a USGS SMC record, {_STRONG_MOTION}",
    rb"\s*(PEER |PACIFIC ENGINEERING)": f"a PEER strong-motion record, which has no times; {_CONVERT}",
    rb"7z\xbc\xaf": f"a 7z file, {_UNPACK}",
    rb"Rar!": f"a RAR file, {_UNPACK}",
    rb"\x28\xb5\x2f\xfd": f"a Zstandard file, {_UNPACK}",
    rb"\x04\x22\x4d\x18": f"an LZ4 file, {_UNPACK}",
    rb"\x1f\x9d": f"a .Z file, {_UNPACK}",
    rb"version https://git-lfs": "a Git LFS pointer, and not the data; run `git lfs pull`",
    rb"(?i:\s*(<!doctype html|<html|error \d{3}\b))": "a web page, left by a failed download; fetch it again",
}


class FormatError(ValueError):
    """Its message is the reason, worded to follow the file's name."""


class NotWaveformsError(FormatError):
    """A file that belongs with waveforms, and holds none."""


def name_of_unread_format(content: bytes) -> str | None:
    """What the first bytes show a file to be, and what to do about it."""
    head = content[:1024]
    return next((name for pattern, name in _NOT_READ.items() if re.match(pattern, head, re.DOTALL)), None)


def sac_byte_order(content: bytes) -> str | None:
    """`<` or `>` if the content is binary SAC with one series of samples, otherwise None."""
    for order in "<>" if len(content) >= _SAC_HEADER_BYTES else "":
        (version,) = struct.unpack_from(order + "i", content, _SAC_VERSION_AT)
        (samples,) = struct.unpack_from(order + "i", content, _SAC_SAMPLE_COUNT_AT)
        extra_bytes = len(content) - _SAC_HEADER_BYTES - 4 * samples
        if samples >= 0 and (version, extra_bytes) in ((6, 0), (7, 0), (7, _SAC_FOOTER_BYTES)):
            return order
        if version in (6, 7) and extra_bytes - 4 * samples in (0, _SAC_FOOTER_BYTES):
            raise FormatError("is a SAC spectrum or unevenly sampled series; give evenly sampled waveforms")
    return None


def read_sac(content: bytes, order: str) -> "Stream":
    from obspy import Stream
    from obspy.io.sac import SACTrace

    (samples,) = struct.unpack_from(order + "i", content, _SAC_SAMPLE_COUNT_AT)
    end = _SAC_HEADER_BYTES + 4 * samples
    version_6 = content[:_SAC_VERSION_AT] + struct.pack(order + "i", 6) + content[_SAC_VERSION_AT + 4 : end]
    trace = SACTrace.read(io.BytesIO(version_6)).to_obspy_trace(round_sampling_interval=False)
    stats = trace.stats
    stats.delta = float(stats.sac.pop("delta", stats.delta))
    if len(content) > end:
        interval_s, begin_s = struct.unpack_from(order + "2d", content, end)
        # A program that knows only version 6 may have changed the header and left the footer.
        if _rounds_to(interval_s, stats.delta):
            stats.delta = interval_s
        if _rounds_to(begin_s, float(stats.sac.get("b", 0))):
            stats.starttime += begin_s - float(stats.sac.get("b", 0))
    return Stream([trace])


def _rounds_to(double: float, single: float) -> bool:
    return abs(double - single) <= 2e-7 * abs(single)


def is_esm(content: bytes) -> bool:
    return _ESM_START.match(content) is not None


def read_esm(content: bytes) -> "Stream":
    """The DYNA text format of ESM, ITACA and AFAD: lines of `KEY: value`, and then a sample a line."""
    from obspy import Stream, Trace, UTCDateTime

    end = content.find(b"\n", content.rfind(b":")) + 1 or len(content)
    lines = (line.partition(":") for line in content[:end].decode("utf-8-sig", "replace").splitlines())
    header = {key.strip(): value.strip() for key, _, value in lines}
    if "SPECTR" in header.get("DATA_TYPE", "").upper():
        raise NotWaveformsError("is a response spectrum, not a waveform file")
    start = header.get("DATE_TIME_FIRST_SAMPLE_YYYYMMDD_HHMMSS")
    needed = "STATION_CODE", "STREAM", "SAMPLING_INTERVAL_S", "NDATA"
    if missing := [key for key in needed if not header.get(key)]:
        raise FormatError(f"is an ESM record with no {missing[0]}; fill that line in")
    flaws = []
    if not start:  # as on analogue records
        start = f"{header.get('EVENT_DATE_YYYYMMDD')} {header.get('EVENT_TIME_HHMMSS')}"
        flaws.append("its first sample has no time, so times count from the event's origin")
    if unit_response(header.get("UNITS", "")) is None:
        flaws.append(f"its unit {header.get('UNITS', '')!r} is not one of ground motion")
    samples = content[end:].split()
    if len(samples) < int(header["NDATA"]):
        del samples[-1:]  # the cut may run through it
    position = {
        name: header_number(header, f"STATION_{key}")
        for name, key in (
            ("latitude", "LATITUDE_DEGREE"),
            ("longitude", "LONGITUDE_DEGREE"),
            ("elevation", "ELEVATION_M"),
        )
    }
    location = header.get("LOCATION", "")
    stats = {
        "network": header.get("NETWORK", ""),
        "station": header["STATION_CODE"],
        "location": location if len(location) <= 2 else "",  # AFAD names the town here
        "channel": header["STREAM"],
        "starttime": UTCDateTime(ns=to_ns(re.sub(r"^(\d{8})[_ ]", r"\1T", start))),
        "delta": float(header["SAMPLING_INTERVAL_S"]),
        "ascii": {"unit": header.get("UNITS", "")},
        "coordinates": position,
        # Of two copies, the unprocessed has no filter's ringing before its onsets.
        "mseed": {"dataquality": "R" if header.get("FILTER_TYPE") else "D"},
        "stated_samples": int(header["NDATA"]),
        "flaws": flaws,
    }
    return Stream([Trace(np.array(samples, np.float64), stats)])


def is_cut_short(trace: "Trace") -> bool:
    """Whether a text format holds fewer samples than its header says. K-NET's gives whole seconds."""
    stats = trace.stats
    seconds = stats.get("knet", {}).get("duration", 0) - 1
    return bool(len(trace.data) < max(stats.get("stated_samples", stats.npts), seconds * stats.sampling_rate))


def complete_headers(stream: "Stream", content: bytes) -> Iterator[str]:
    """Put in the traces' headers what the file states and ObsPy passes over. Yields what is still lacking."""
    for trace, line in zip(stream, content.splitlines(), strict=False) if _is_wfdisc(stream) else ():
        trace.stats.segtype = line[_SEGTYPE_AT[trace.stats._format] :][:1].decode("latin-1")
    for trace in stream:
        stats = trace.stats
        yield from stats.get("flaws", ())
        if "sac" in stats:
            yield from _complete_sac(trace)
        elif "seg2" in stats:
            _complete_seg2(trace)
        elif "pdas" in stats:
            stats.channel = re.sub(r"\D", "", str(stats.pdas.get("SIGNAL", "")))
        elif "gcf" in stats and re.fullmatch(r".*[ZNE][1357]", str(stats.gcf.get("stream_id"))):
            stats.location = stats.location or "02"  # odd streams are a digitiser's second sensor
    _name_recorder_inputs(stream)
    _name_survey_traces(stream)
    if sum(not trace.stats.channel for trace in stream) > 1:
        yield "its traces share one blank channel name; those that start together are numbered"


def _is_wfdisc(stream: "Stream") -> bool:
    return any(trace.stats.get("_format") in _SEGTYPE_AT for trace in stream[:1])


def _complete_sac(trace: "Trace") -> Iterator[str]:
    stats = trace.stats
    if not stats.station and (position := stated_position(stats)):
        stats.station = f"{zlib.crc32(repr(position[:2]).encode()):08X}"
        yield f"the SAC header KSTNM is unset, so the station is named {stats.station} after its position"
    elif not stats.station:
        yield "the SAC header KSTNM is unset, so all such files count as one station with no name"
    if not {"nzyear", "nzjday"} <= stats.sac.keys():
        yield "the SAC reference time (NZYEAR, NZJDAY) is unset, so times count from 1970-01-01"


def _complete_seg2(trace: "Trace") -> None:
    from obspy import UTCDateTime

    stats = trace.stats
    header = stats.seg2
    stats.station = header.get("STATION_CODE", "")
    stats.channel = header.get("REGISTRATION_DIRECTION", "")
    if "ACQUISITION_DATE_UTC" in header and "ACQUISITION_TIME_UTC" in header:  # the standard's is local
        start = f"{header.ACQUISITION_DATE_UTC.replace('/', ' ')} {header.ACQUISITION_TIME_UTC}"
        stats.starttime = UTCDateTime(ns=to_ns(start))
    stats.starttime += float(header.get("ACQUISITION_TIME_MICROSECONDS", 0)) / 1e6
    stats.starttime += float(header.get("DELAY", 0))


def _name_recorder_inputs(stream: "Stream") -> None:
    """ObsPy numbers a Kinemetrics recorder's channels, even where its operator has named them."""
    names = [str(trace.stats.get("kinemetrics_evt", {}).get("chan_id", "")).strip() for trace in stream]
    are_usable = all(name and not why_unusable(ChannelId("", "", "", name), MIN_RATE_HZ) for name in names)
    if are_usable and all(
        len(set(names[at : at + 3])) == len(names[at : at + 3]) for at in range(0, len(names), 3)
    ):
        repeats = len(set(names)) < len(names)
        for number, (trace, name) in enumerate(zip(stream, names, strict=True)):
            trace.stats.channel = name
            trace.stats.location = f"{number // 3 + 1:02d}" if repeats and number >= 3 else ""


def _name_survey_traces(stream: "Stream") -> None:
    """Unnamed traces of SEG-Y, SU or SEG-2 are one sensor's only if they were recorded at one place."""
    places, components = [], []
    for trace in stream:
        stats = trace.stats
        if stats.channel:
            return
        header = stats.get("segy", stats.get("su", {})).get("trace_header")
        place = [getattr(header, f"group_coordinate_{axis}", 0) for axis in "xy"]
        places.append((*place, stats.get("seg2", {}).get("RECEIVER_LOCATION")))
        components.append(_SEGY_COMPONENTS.get(getattr(header, "trace_identification_code", 0)))
    is_one_record = len({trace.stats.starttime.ns for trace in stream}) == 1
    for number, (trace, component) in enumerate(zip(stream, components, strict=True), 1):
        if is_one_record and len(set(places)) > 1:
            trace.stats.channel = f"#{number}"
        elif is_one_record and all(components) and len(set(components)) == len(components):
            trace.stats.channel = component
