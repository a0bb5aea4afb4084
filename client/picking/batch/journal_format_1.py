"""The keys under which release 0.1.0 recorded its chunks, for taking up a run that it left unfinished.

It hashed the text that Python prints for its own classes. They are repeated here, under the names and with
the reading of an inventory that they had then, and must not change.
"""

import hashlib
import json
import math
from functools import cached_property
from typing import TYPE_CHECKING, Any, NamedTuple

from quakeserve.archives.channels import FileSource
from quakeserve.client.picking.chunks import Chunk
from quakeserve.common.times import SECOND_NS
from quakeserve.stations.inventory import epoch_ns
from quakeserve.stations.sensors import split_channel

if TYPE_CHECKING:
    from obspy import Inventory

    from quakeserve.runtime.manifest import Manifest

_RELEASE = "0.1.0"
_TENSOR = dict.fromkeys(("name", "shape", "example_shape", "default"), True)
_TENSORS = dict.fromkeys(("inputs", "outputs"), {"__all__": _TENSOR})  # noqa: RUF024 (never changed)
_MANIFEST = {
    **dict.fromkeys(("format_version", "name", "version", "family", "target", "max_batch_size"), True),
    **dict.fromkeys(("settings", "provenance"), True),
    **_TENSORS,
    "stages": {"__all__": {"name": True, "precisions": True, "checksums": True, **_TENSORS}},
}
_METRES = {"M": 1.0, "CM": 1e-2, "MM": 1e-3, "UM": 1e-6, "NM": 1e-9}
_DERIVATIVES = {"": 0, "S": 1, "S2": 2, "S**2": 2, "S^2": 2, "S/S": 2, "S²": 2}
_HIGHEST_CORNER_HZ = 20.0


class InstrumentId(NamedTuple):
    network: str
    station: str
    location: str
    code: str


class Response(NamedTuple):
    gain: float
    derivative: int
    gain_frequency_hz: float = 1.0
    poles: tuple[complex, ...] = ()
    zeros: tuple[complex, ...] = ()


class Sensor(NamedTuple):
    azimuth_deg: float | None
    dip_deg: float | None
    response: Response | None


class ChannelEpoch(NamedTuple):
    channel: str
    start_ns: int
    end_ns: int
    sensor: Sensor


class Format1Keys:
    """`options` are the thresholds, the units and the folder of probabilities, as `Recipe` has them."""

    def __init__(self, manifest: "Manifest", options: tuple[Any, ...], inventory: "Inventory | None") -> None:
        p_threshold, s_threshold, units, folder = options
        units = units and Response(units.gain, units.derivative)
        printed = ascii((p_threshold, s_threshold, units, folder and folder.resolve()))
        model = manifest.model_dump(mode="json", include=_MANIFEST)  # type: ignore[arg-type]
        self.recipe = _digest(json.dumps([_RELEASE, model, printed], sort_keys=True))
        self._inventory = inventory

    def key(self, chunk: Chunk) -> str:
        sensor_id = InstrumentId(*chunk.sensor_id)
        sources = (source for source in chunk.channel_sources if isinstance(source, FileSource))
        files = sorted((str(source.path), source.stamp) for source in sources)
        epochs = None if self._inventory is None else _joined(self._epochs.get(sensor_id, []))
        return _digest(ascii((self.recipe, sensor_id, chunk.owned_ns.tolist(), files, epochs)))

    @cached_property
    def _epochs(self) -> dict[InstrumentId, list[ChannelEpoch]]:
        found: dict[InstrumentId, list[ChannelEpoch]] = {}
        for network in self._inventory or ():
            for station in network:
                for channel in station:
                    location = channel.location_code.strip().replace("--", "")
                    sensor_id = InstrumentId(
                        network.code, station.code, location, split_channel(channel.code)[0]
                    )
                    azimuth, dip = (
                        None if one is None else float(one) for one in (channel.azimuth, channel.dip)
                    )
                    sensor = Sensor(azimuth, dip, _response(channel.response))
                    epoch = ChannelEpoch(channel.code.upper(), *epoch_ns(channel), sensor)
                    found.setdefault(sensor_id, []).append(epoch)
        return found


def _digest(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()


def _joined(epochs: list[ChannelEpoch]) -> tuple[ChannelEpoch, ...]:
    joined: list[ChannelEpoch] = []
    for epoch in sorted(epochs, key=lambda one: one[:3]):
        if joined and joined[-1].channel == epoch.channel and epoch.start_ns - joined[-1].end_ns <= SECOND_NS:
            if joined[-1].sensor == epoch.sensor:
                joined[-1] = joined[-1]._replace(end_ns=max(joined[-1].end_ns, epoch.end_ns))
                continue
            joined[-1] = joined[-1]._replace(end_ns=max(joined[-1].end_ns, epoch.start_ns))
        joined.append(epoch)
    return tuple(joined)


def _response(described: Any) -> Response | None:
    sensitivity = getattr(described, "instrument_sensitivity", None)
    if sensitivity is None or not sensitivity.value or not math.isfinite(sensitivity.value):
        return None
    length, _, per = (
        (sensitivity.input_units or "").upper().replace(" ", "").replace("SEC", "S").partition("/")
    )
    if length not in _METRES or per not in _DERIVATIVES:
        return None
    gain = float(sensitivity.value) * (1 / _METRES[length])
    if not sensitivity.frequency:
        return Response(gain, _DERIVATIVES[per])
    poles: list[complex] = []
    zeros: list[complex] = []
    for stage in described.response_stages:
        kind = getattr(stage, "pz_transfer_function_type", "")
        if kind.startswith("LAPLACE"):
            to_rad_s = 2 * math.pi if "HERTZ" in kind else 1.0
            for roots, kept in ((stage.poles, poles), (stage.zeros, zeros)):
                scaled = (complex(root) * to_rad_s for root in roots)
                kept += [root for root in scaled if abs(root) < 2 * math.pi * _HIGHEST_CORNER_HZ]
    return Response(gain, _DERIVATIVES[per], float(sensitivity.frequency), tuple(poles), tuple(zeros))
