"""miniSEED 2 and 3, read in blocks of whole records, so that a file of any size costs little memory."""

import re
from collections.abc import Iterator
from contextlib import ExitStack, suppress
from functools import lru_cache
from pathlib import Path
from typing import BinaryIO

import numpy as np
import pymseed

from quakeserve.common.times import EARLIEST_NS, LATEST_NS, SECOND_NS
from quakeserve.stations.codes import ChannelId
from quakeserve.waveforms.segments import Segment, nominal_rate_hz

BLOCK_BYTES = 256 * 1024
MAX_RECORD_BYTES = 16 * 1024 * 1024
_END_BYTES = 16 * 1024
_RECORD_START = re.compile(rb"MS\x03|[0-9 \x00]{6}[DRQM][ \x00]")
_CALIBRATING = 0x01  # in a record's flags
_CALIBRATING_VERSION_3 = re.compile(rb"MS\x03[\x01\x03\x05\x07]")
_FAULTS = (pymseed.PymseedError, ValueError)

Extent = tuple[ChannelId, float, int, int]  # channel, rate in Hz, start and end in nanoseconds


def looks_like_miniseed(head: bytes) -> bool:
    if head.startswith(b"MS\x03"):
        return True
    if len(head) < 48 or not _RECORD_START.match(head):
        return False
    hour, minute, second = head[24:27]
    return hour < 24 and minute < 60 and second <= 60


def blocks(file: BinaryIO) -> Iterator[tuple[int, bytes]]:
    """The whole file as consecutive offsets and blocks, each cut where a record starts."""
    offset, pending = 0, b""
    while more := file.read(BLOCK_BYTES):
        pending += more
        found = next(_records(pending, max(len(pending) - len(more) // 16, 1)), None)
        found = found or next(_records(pending, max(len(pending) - len(more), 1)), None)
        cut = found[0] if found else len(pending) if len(pending) > MAX_RECORD_BYTES else 0
        if cut and len(more) == BLOCK_BYTES:
            yield offset, pending[:cut]
            offset, pending = offset + cut, pending[cut:]
    if pending:
        yield offset, pending


def scan_block(block: bytes) -> tuple[list[Extent], bool]:
    """What the headers say that a block holds, and whether some of it is not miniSEED or is cut short."""
    extents = []
    with ExitStack() as stack:
        lists, damaged = _parse(block, stack, unpack=False)
        for trace in (trace for traces, _ in lists for trace in traces):
            channel = _trace_id(trace, block)
            for run in trace:
                rate_hz = nominal_rate_hz(run.samprate)
                if run.samplecnt > 0:
                    end_ns = run.endtime + (round(SECOND_NS / rate_hz) if rate_hz else 1)
                    if channel and EARLIEST_NS < run.starttime < end_ns < LATEST_NS:
                        extents.append((channel, rate_hz, run.starttime, end_ns))
                    else:
                        damaged = True
    return extents, damaged or not ends_on_record(block)


def extents_at_ends(path: Path) -> list[Extent]:
    """What the first and last few records of a file hold. Empty if it is not miniSEED, or cannot be read."""
    with suppress(OSError):
        if path.is_file():
            with path.open("rb") as file:
                if looks_like_miniseed(head := file.read(_END_BYTES)):
                    file.seek(max(file.seek(0, 2) - _END_BYTES, 0))
                    return scan_block(head)[0] + scan_block(file.read())[0]
    return []


def decode_block(block: bytes, only: ChannelId | None = None) -> tuple[list[Segment], bool]:
    """The block's samples, and whether records were dropped because they failed their integrity check."""
    pattern = None
    if only is not None and len(only.channel) == 3 and "".join(only).isalnum():
        pattern = pymseed.nslc2sourceid(*only)
    with ExitStack() as stack:
        lists, damaged = _parse(block, stack, unpack=True, pattern=pattern)
        if pattern and not any(len(traces) for traces, _ in lists):  # its identifier is spelt another way
            lists, damaged = _parse(block, stack, unpack=True)
        segments = [
            Segment(
                channel,
                run.starttime,
                nominal_rate_hz(run.samprate),
                run.take_np_datasamples(),
                quality=trace.pubversion,
                calibrating=calibrating,
            )
            for traces, calibrating in lists
            for trace in traces
            if (channel := _trace_id(trace, block)) and only in (None, channel)
            for run in trace
            if run.sampletype in ("i", "f", "d") and EARLIEST_NS < run.starttime < LATEST_NS
        ]
    return segments, damaged


def decode_record(record: bytes) -> tuple[list[Segment], bool]:
    """What `decode_block` gives for exactly one record, several times faster."""
    try:
        parsed = pymseed.MS3Record.parse(record, unpack_data=True)
        source_id = parsed.sourceid
    except _FAULTS:
        return decode_block(record)
    if _failed_integrity_check():
        return [], True
    if parsed.reclen != len(record) or source_id.count("_") > 5:
        return decode_block(record)
    start_ns = parsed.starttime
    if parsed.sampletype not in ("i", "f", "d") or not EARLIEST_NS < start_ns < LATEST_NS:
        return [], False
    segment = Segment(
        channel_id(source_id),
        start_ns,
        nominal_rate_hz(parsed.samprate),
        parsed.np_datasamples.copy(),
        quality=parsed.pubversion,
        calibrating=bool(parsed.flags & _CALIBRATING),
    )
    return [segment], False


@lru_cache(maxsize=65_536)
def channel_id(source_id: str) -> ChannelId:
    """The codes in an identifier such as FDSN:CI_CLC__H_H_Z. A spare underscore is the station's."""
    fields = source_id.removeprefix("FDSN:").split("_")
    if not source_id.startswith("FDSN:") or len(fields) < 4:
        return ChannelId("", source_id, "", "")
    if len(fields) < 6:
        return ChannelId(fields[0], fields[1], fields[2], "".join(fields[3:]))
    return ChannelId(fields[0], "_".join(fields[1:-4]), fields[-4], "".join(fields[-3:]))


def _failed_integrity_check() -> bool:
    """libmseed only warns when Steim frames do not add up, and returns the wrong samples."""
    return any("integrity" in message for message in pymseed.get_error_messages())


def _parse(
    block: bytes, stack: ExitStack, *, unpack: bool, pattern: str | None = None
) -> tuple[list[tuple[pymseed.MS3TraceList, bool]], bool]:
    """Lists of traces, each with whether it is calibration; and whether records were dropped."""
    if not (unpack and _marks_calibration(block)):
        traces = stack.enter_context(pymseed.MS3TraceList())
        try:
            traces.add_buffer(block, unpack_data=unpack, sourceid=pattern, split_version=True)
            if not _failed_integrity_check() and _reached_end(block, traces, pattern):
                return [(traces, False)], False
        except _FAULTS:
            pass
    return _parse_by_record(block, stack, unpack, pattern)


def _parse_by_record(
    block: bytes, stack: ExitStack, unpack: bool, pattern: str | None
) -> tuple[list[tuple[pymseed.MS3TraceList, bool]], bool]:
    """libmseed cannot join samples of two types, so each type gets a list of its own."""
    lists: dict[tuple[str | None, bool], pymseed.MS3TraceList] = {}
    dropped = False
    reach = 0
    for start, end in _records(block, 0):
        dropped |= not unpack and _holds_data(block[reach:start])
        reach = end
        try:
            record = pymseed.MS3Record.parse(block[start:end], unpack_data=unpack)
            if _failed_integrity_check():
                dropped = True
                continue
            key = record.sampletype, bool(record.flags & _CALIBRATING)
            if key not in lists:
                lists[key] = stack.enter_context(pymseed.MS3TraceList())
            lists[key].add_buffer(block[start:end], unpack_data=unpack, sourceid=pattern, split_version=True)
        except _FAULTS:
            dropped = True
    return [(traces, calibrating) for (_, calibrating), traces in lists.items()], dropped


def _marks_calibration(block: bytes) -> bool:
    """Whether a record may have its calibration flag set, judged without parsing any."""
    if block.startswith(b"MS\x03"):
        return _CALIBRATING_VERSION_3.search(block) is not None
    rows = np.frombuffer(block, np.uint8, len(block) // 128 * 128).reshape(-1, 128)  # the shortest record
    flagged = (rows[:, 36] & _CALIBRATING).astype(bool) & (rows[:, 7] & 0xDF == 0)
    return any(_RECORD_START.match(block, 128 * row) for row in np.flatnonzero(flagged).tolist())


def _records(buffer: bytes, position: int) -> Iterator[tuple[int, int]]:
    """The start and end of each whole record from `position` on, stepping over anything else."""
    view = memoryview(buffer)
    while match := _RECORD_START.search(buffer, position):
        try:
            position = match.start() + pymseed.MS3Record.parse(view[match.start() :]).reclen
        except _FAULTS:
            position = match.start() + 1
        else:
            yield match.start(), position


def _last_record(block: bytes) -> tuple[int, int] | None:
    for tail in (1024, 8192, len(block)):
        if found := list(_records(block, max(len(block) - tail, 0))):
            return found[-1]
    return None


def ends_on_record(block: bytes) -> bool:
    """Whether nothing but padding follows the last whole record."""
    last = _last_record(block)
    return not _holds_data(block[last[1] :] if last else block)


def _reached_end(block: bytes, traces: pymseed.MS3TraceList, pattern: str | None) -> bool:
    """libmseed stops without a word at a record whose corrupt length runs past the block."""
    if (last := _last_record(block)) is None:
        return True
    record = pymseed.MS3Record.parse(block[last[0] : last[1]])
    if pattern not in (None, record.sourceid):
        return True
    trace = traces.get_traceid(record.sourceid, record.pubversion)
    return trace is not None and trace.earliest <= record.starttime <= trace.latest


def _holds_data(leftover: bytes) -> bool:
    """Blank padding, and the numbered blank records of some recorders, are no loss."""
    return bool(leftover.translate(None, b"\x00 0123456789\n"))


def _trace_id(trace: pymseed.mstracelist.MS3TraceID, block: bytes) -> ChannelId | None:
    try:
        source_id = trace.sourceid
        # Codes that hold underscores make the identifier ambiguous, but version 2 also stores them apart.
        for start, _ in _records(block, 0) if source_id.count("_") > 5 else ():
            parsed = pymseed.MS3Record.parse(memoryview(block)[start:])
            if parsed.formatversion == 2 and parsed.sourceid == source_id:
                record = block[start : start + 20]
                codes = record[18:20], record[8:13], record[13:15], record[15:18]
                return ChannelId(*(code.partition(b"\0")[0].decode().replace(" ", "") for code in codes))
    except UnicodeDecodeError:
        return None
    return channel_id(source_id)
