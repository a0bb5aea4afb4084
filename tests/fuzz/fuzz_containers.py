"""Any SAC, zip or tar file is read or refused with our own error."""

import gzip
import io
import struct
import tarfile
import tempfile
import warnings
import zipfile
from pathlib import Path

import numpy as np
import obspy

from quakeserve.archives import reading
from quakeserve.archives import reading as sac
from quakeserve.archives.archive import Archive
from quakeserve.archives.files import holds_files

FOLDER = tempfile.TemporaryDirectory(prefix="fuzz-")


def seeds():
    buffer = io.BytesIO()
    header = {"station": "A", "channel": "HHZ", "sampling_rate": 128, "sac": {"cmpaz": 0, "cmpinc": 180}}
    obspy.Trace(np.arange(8, dtype=np.float32), header).write(buffer, "SAC", byteorder="<")
    six = buffer.getvalue()
    seven = six[:304] + struct.pack("<i", 7) + six[308:] + struct.pack("<22d", 1 / 128, *[0] * 21)
    zipped, tarred = io.BytesIO(), io.BytesIO()
    with zipfile.ZipFile(zipped, "w") as container:
        container.writestr("a.sac", six)
        container.writestr("b/c.gz", gzip.compress(seven, mtime=0))
    with tarfile.open(fileobj=tarred, mode="w") as container:
        member = tarfile.TarInfo("a.sac")
        member.size = len(six)
        container.addfile(member, io.BytesIO(six))
    return [six, seven, zipped.getvalue(), tarred.getvalue()[:2048]]


def check(data):
    if not (sac.byte_order(data) or holds_files(data)):
        return  # ObsPy's parsers have it, and are slow to say no
    path = Path(FOLDER.name) / "input"
    path.write_bytes(data)
    with warnings.catch_warnings(action="ignore"):
        try:
            segments, _ = reading.read_segments(path)
        except reading.UnreadableFileError:
            return
    assert segments
    archive = Archive([segment.to_trace() for segment in segments if segment.rate_hz])
    assert archive.sensor_ids or archive.empty_reason
