"""Unlabelled waveform files as plain three-component arrays."""

from collections.abc import Iterator, Sequence
from pathlib import Path

import numpy as np

from quakeserve.archives.archive import Archive
from quakeserve.common.times import SECOND_NS
from quakeserve.waveforms.records import model_input

PIECE_NS = 3600 * SECOND_NS
SHORTEST_PIECE_S = 10


def read_continuous(paths: Sequence[Path], rate_hz: float) -> Iterator[np.ndarray]:
    """Gap-free pieces of up to an hour, each [3, samples]."""
    archive = Archive(paths)
    archive.require_data()
    for sensor_id in archive.sensor_ids:
        for first_ns, last_ns in archive.spans_ns(sensor_id).tolist():
            for start_ns in range(first_ns, last_ns, PIECE_NS):
                for record in archive.records(
                    sensor_id, start_ns, min(start_ns + PIECE_NS, last_ns), rate_hz
                ):
                    for first, last in record.any_recorded:
                        if last - first >= SHORTEST_PIECE_S * rate_hz:
                            yield model_input(record, np.array([first]), last - first)[0]
