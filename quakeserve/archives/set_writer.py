"""Writing a labelled set in SeisBench's layout: metadata.csv beside waveforms.hdf5."""

from collections.abc import Mapping
from contextlib import ExitStack
from pathlib import Path
from typing import Any, Self

import numpy as np
import pandas as pd

from quakeserve.common.atomic import scratch_folder
from quakeserve.common.errors import InputError
from quakeserve.common.tables import write_table

_PACKED_ROWS = 10_000


class SetWriter:
    """A context manager. The folder appears, whole, when the block succeeds. Needs h5py.

    Args:
        folder: Where the set goes. It must not exist.
        rate_hz: The sampling rate of every trace.
    """

    def __init__(self, folder: Path, rate_hz: float) -> None:
        if folder.exists():
            raise InputError(f"{folder} exists already; choose another folder, or delete it.")
        self.count = 0
        self._rows: list[dict[str, Any]] = []
        self._packed: list[pd.DataFrame] = []
        self._folder = folder
        self._rate_hz = rate_hz

    def __enter__(self) -> Self:
        import h5py

        with ExitStack() as opened:
            self._scratch = opened.enter_context(scratch_folder(self._folder.parent)) / "set"
            self._scratch.mkdir()
            opened.push(self._publish)
            self._file = opened.enter_context(h5py.File(self._scratch / "waveforms.hdf5", "w"))
            self._open = opened.pop_all()
        self._file["data_format/component_order"] = "ZNE"
        self._file["data_format/dimension_order"] = "CW"
        self._file["data_format/sampling_rate"] = self._rate_hz
        return self

    def add(self, waveform: np.ndarray, metadata: Mapping[str, Any]) -> None:
        """`waveform` is [3, samples], in the order Z, N, E. `metadata` has SeisBench's column names."""
        name = f"trace{self.count}"
        self._file[f"data/{name}"] = np.asarray(waveform, np.float32)
        stored = {
            "trace_name": name,
            "trace_sampling_rate_hz": self._rate_hz,
            "trace_npts": waveform.shape[1],
        }
        self._rows.append(stored | dict(metadata) | stored)
        self.count += 1
        if len(self._rows) == _PACKED_ROWS:  # columns take a tenth of the memory of dicts
            self._packed.append(pd.DataFrame(self._rows))
            self._rows = []

    def __exit__(self, *error: Any) -> None:
        self._open.__exit__(*error)

    def _publish(self, error_type: type[BaseException] | None, *_: object) -> None:
        if error_type is None:
            pieces = [*self._packed, pd.DataFrame(self._rows)]
            columns = list(dict.fromkeys(name for piece in pieces for name in piece))
            write_table((piece.reindex(columns=columns) for piece in pieces), self._scratch / "metadata.csv")
            self._scratch.rename(self._folder)
