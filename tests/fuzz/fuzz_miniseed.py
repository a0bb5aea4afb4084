"""Any bytes can be cut into blocks, indexed, decoded and cleaned, and the index misses no samples."""

import io
import struct

import numpy as np
import obspy
import pymseed

from quakeserve.archives import miniseed
from quakeserve.common.times import EARLIEST_NS, LATEST_NS
from quakeserve.stations.sensors import why_unusable
from quakeserve.waveforms.cleaning import clean

SAMPLES = np.random.default_rng(0).integers(-999, 999, 250).astype(np.int32)
START = obspy.UTCDateTime(2021, 3, 4)


def version_2(encoding, kind, station="ONE", start=START, **options):
    buffer = io.BytesIO()
    header = {"network": "XX", "station": station, "channel": "HHZ", "starttime": start}
    trace = obspy.Trace(SAMPLES.astype(kind), header | {"sampling_rate": options.pop("rate_hz", 100)})
    trace.write(buffer, "MSEED", reclen=256, encoding=encoding, **options)
    return buffer.getvalue()


def seeds():
    with pymseed.MS3TraceList() as traces:
        traces.add_data("FDSN:XX_ONE__H_H_Z", SAMPLES, "i", 100.0, starttime=START.ns)
        version_3 = b"".join(traces.generate(max_record_length=300, format_version=3))
    return [
        version_3,
        version_2("STEIM2", np.int32),
        version_2("STEIM1", np.int32, "A_1", byteorder="<", rate_hz=99.9987),
        version_2("INT16", np.int16) + version_2("FLOAT32", np.float32, start=START + 2.5),
    ]


def with_valid_checksums(data):
    """Otherwise nearly every change to version 3 would stop at its checksum."""
    data = bytearray(data)
    at = 0
    while data.startswith(b"MS\x03", at) and at + 40 <= len(data):
        data[at + 28 : at + 32] = bytes(4)
        end = at + 40 + sum(struct.unpack_from("<BHI", data, at + 33))
        data[at + 28 : at + 32] = struct.pack("<I", crc32c(data[at:end]))
        at = end
    return bytes(data)


def _crc_of_byte(value):
    for _ in range(8):
        value = (value >> 1) ^ (0x82F63B78 if value & 1 else 0)
    return value


CRC_TABLE = [_crc_of_byte(value) for value in range(256)]


def crc32c(data):
    crc = 0xFFFFFFFF
    for byte in data:
        crc = CRC_TABLE[(crc ^ byte) & 0xFF] ^ (crc >> 8)
    return crc ^ 0xFFFFFFFF


def check(data):
    data = with_valid_checksums(data)
    miniseed.looks_like_miniseed(data)
    assert b"".join(block for _, block in miniseed.blocks(io.BytesIO(data))) == data
    extents, damaged = miniseed.scan_block(data)
    assert all(EARLIEST_NS < start_ns < end_ns < LATEST_NS for *_, start_ns, end_ns in extents)
    segments, dropped = miniseed.decode_block(data)
    miniseed.decode_record(data[:256])
    usable = [one for one in segments if len(one.data) and why_unusable(one.id, one.rate_hz) is None]
    for channel in {segment.id for segment in usable}:
        own = [segment for segment in usable if segment.id == channel]
        alone, also_dropped = miniseed.decode_block(data, channel)
        if not (damaged or dropped or also_dropped):
            assert channel in {extent[0] for extent in extents}
            assert sum(len(one.data) for one in alone) >= sum(len(one.data) for one in own)
        runs, _ = clean(own)
        assert all(len(run.data) and np.isfinite(run.data).all() for run in runs)
