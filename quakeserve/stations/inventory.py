"""Reading inventories, and the orientation and response of each channel through time."""

import glob
import math
import os
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple, TypeAlias, Union

from quakeserve.common.errors import InputError
from quakeserve.common.times import EARLIEST_NS, LATEST_NS, SECOND_NS, format_time, to_ns
from quakeserve.stations.codes import ChannelId, Renames, StationIndex, code_key
from quakeserve.stations.response import Response
from quakeserve.stations.response_checks import has_negative_gain, read_response, responses_agree
from quakeserve.stations.sensors import SensorId, sensor_of

if TYPE_CHECKING:
    from obspy import Inventory

SAME_ANGLE_DEG = 5.0

MAX_INVENTORY_BYTES = 512 * 1024 * 1024  # of all files together; ObsPy needs some ten times that in memory
_OneInventory: TypeAlias = Union["Inventory", str, Path]
InventoryLike: TypeAlias = _OneInventory | Sequence[_OneInventory]

# In a folder, or among a pattern's matches, an inventory is known by its name or by how it begins.
_NAME_PARTS = {"dataless", "resp", "seed"}
_SNIFFED_SUFFIXES = {".xml", ".stationxml", ".scml", ".txt", ""}
_SIGNATURES = (b"fdsnstationxml", b"<inventory", b":inventory", b"<xseed", b"#network", b"# network")


class ChannelMetadata(NamedTuple):
    """None marks what the inventory does not say."""

    azimuth_deg: float | None = None
    dip_deg: float | None = None  # -90 is up
    response: Response | None = None
    angles_disputed: bool = False  # so that not even the channel's name can be believed
    has_negative_gain: bool = False  # if so, the sign is known only when `response` can be used
    angle_notices: tuple[str, ...] = ()
    response_notices: tuple[str, ...] = ()


class ChannelEpoch(NamedTuple):
    channel: str  # as `code_key` gives it
    start_ns: int
    end_ns: int
    metadata: ChannelMetadata


def metadata_at(epochs: Iterable[ChannelEpoch], time_ns: int) -> dict[str, ChannelMetadata]:
    """By channel code."""
    return {epoch.channel: epoch.metadata for epoch in epochs if epoch.start_ns <= time_ns < epoch.end_ns}


def angles_agree(first: Sequence[float | None], second: Sequence[float | None]) -> bool:
    """Whether two pairs of azimuth and dip agree in all that both of them give."""
    dips = [angles[1] for angles in (first, second) if angles[1] is not None]
    if len(dips) == 2 and abs(dips[0] - dips[1]) > SAME_ANGLE_DEG:
        return False
    if first[0] is None or second[0] is None or any(abs(dip) > 90 - SAME_ANGLE_DEG for dip in dips):
        return True
    return abs((first[0] - second[0] + 180) % 360 - 180) <= SAME_ANGLE_DEG


def finite_angle(angle: Any) -> float | None:
    return float(angle) if angle is not None and math.isfinite(angle) else None


def disjoint_epochs(epochs: list[ChannelEpoch]) -> list[ChannelEpoch]:
    """One channel's epochs in order, with overlaps settled and equal neighbours joined."""
    starts_ns = sorted({epoch.start_ns for epoch in epochs})
    epochs = [_meeting_the_next(epoch, starts_ns) for epoch in epochs]
    joined: list[ChannelEpoch] = []
    for start_ns, end_ns in pairwise(sorted({time_ns for epoch in epochs for time_ns in epoch[1:3]})):
        in_force = [epoch for epoch in epochs if epoch.start_ns <= start_ns < epoch.end_ns]
        if not in_force:
            continue
        metadata = in_force[0].metadata if len(in_force) == 1 else _settle(in_force)
        if joined and joined[-1].end_ns == start_ns and joined[-1].metadata == metadata:
            start_ns = joined.pop().start_ns
        joined.append(ChannelEpoch(in_force[0].channel, start_ns, end_ns, metadata))
    return joined


def _meeting_the_next(epoch: ChannelEpoch, starts_ns: list[int]) -> ChannelEpoch:
    """An epoch often ends at 23:59:59, a second before the next begins."""
    for start_ns in starts_ns:
        if start_ns > epoch.start_ns and abs(start_ns - epoch.end_ns) <= SECOND_NS:
            return epoch._replace(end_ns=start_ns)
    return epoch


def _settle(in_force: list[ChannelEpoch]) -> ChannelMetadata:
    """What overlapping epochs say together, in whatever order they are listed.

    Each part comes from the epoch that began last among those that give it, since the usual fault is an old
    epoch that was never closed. A part is unknown if epochs that began together differ in it.
    """
    ranked = sorted(in_force, key=_rank, reverse=True)
    metadata = ranked[0].metadata

    with_angles = [epoch for epoch in ranked if epoch.metadata[:2] != (None, None)]
    differing = [
        one for one in with_angles if not angles_agree(one.metadata[:2], with_angles[0].metadata[:2])
    ]
    agreeing = [epoch.metadata for epoch in with_angles if epoch not in differing]
    metadata = metadata._replace(
        azimuth_deg=next((one.azimuth_deg for one in agreeing if one.azimuth_deg is not None), None),
        dip_deg=next((one.dip_deg for one in agreeing if one.dip_deg is not None), None),
    )
    if differing:
        is_tie, notice = _conflict("orientation", with_angles[0], differing[0])
        metadata = metadata._replace(angles_disputed=is_tie, angle_notices=(notice,))

    responses = [(epoch, epoch.metadata.response) for epoch in ranked if epoch.metadata.response]
    if not responses:
        return metadata
    differing = [epoch for epoch, own in responses if not responses_agree(own, responses[0][1])]
    fullest, response = max(
        (pair for pair in responses if pair[0] not in differing), key=lambda pair: len(pair[1].shape)
    )
    notices = fullest.metadata.response_notices
    if not differing:
        return metadata._replace(response=response, response_notices=notices)
    is_tie, notice = _conflict("response", responses[0][0], differing[0])
    if is_tie:
        notice += "; no amplitude or local magnitude"
    return metadata._replace(
        response=None if is_tie else response,
        has_negative_gain=any(epoch.metadata.has_negative_gain for epoch in ranked),
        response_notices=(*notices, notice),
    )


def _rank(epoch: ChannelEpoch) -> tuple[int, bool, str]:
    """The last part only makes the order the same however the epochs were listed."""
    response = epoch.metadata.response
    return epoch.start_ns, bool(response and response.shape), repr(epoch)


def _conflict(part: str, latest: ChannelEpoch, other: ChannelEpoch) -> tuple[bool, str]:
    """Whether the two began together, and the notice."""
    conflict = f"two epochs are in force and differ in their {part}"
    if latest.start_ns == other.start_ns:
        return True, f"{conflict}; as they began together, neither was used"
    return False, f"{conflict}; the one that began last, at {format_time(latest.start_ns)}, was used"


# Reading inventories, in StationXML or any format that ObsPy knows, and finding a sensor in them.


def read_inventory(source: InventoryLike) -> "Inventory":
    """Join all that `source` holds into one inventory.

    Args:
        source: An ObsPy `Inventory`, a file, a folder or a pattern, or a list of those. Never a URL.
            A table of positions, in a file or a data frame, will do too.
    """
    import obspy

    if isinstance(source, obspy.Inventory):
        return source
    if not _parts(source):
        raise InputError("`inventory` is an empty list; give a StationXML file, or leave it out.")
    files = inventory_files(source)
    if sum(path.stat().st_size for path in files) > MAX_INVENTORY_BYTES:
        raise InputError(
            f"The inventory is over {MAX_INVENTORY_BYTES >> 20} MB; keep only the stations that you need."
        )
    parts = [part for part in _parts(source) if not isinstance(part, str | os.PathLike)]
    parts = [part if isinstance(part, obspy.Inventory) else _from_table(part) for part in parts]
    for path in files:
        try:
            with path.open("rb") as file:
                parts.append(obspy.read_inventory(file))
        except Exception:  # ObsPy's parsers raise anything
            parts.append(_from_table(path))
    return obspy.Inventory([network for part in parts for network in part.networks])


def _from_table(source: Any) -> "Inventory":
    import pandas as pd

    from quakeserve.common.columns import WrongTable
    from quakeserve.common.tables import file_format
    from quakeserve.stations.station_tables import table_inventory

    if not isinstance(source, Path | pd.DataFrame):
        raise InputError(
            f"`inventory` takes an ObsPy Inventory or the path of StationXML, not {type(source).__name__}."
        )
    if isinstance(source, pd.DataFrame):
        return table_inventory(source)
    unreadable = f"{source} cannot be read as StationXML; check that it is complete."
    if file_format(source) == "xml":
        raise InputError(unreadable)
    try:
        return table_inventory(source)
    except WrongTable as error:
        raise InputError(f"{unreadable} Nor is it a table of stations: {error}") from None


def inventory_files(source: InventoryLike | None) -> list[Path]:
    """The files that `read_inventory` would read, each once."""
    files: dict[Path, Path] = {}
    for given in _parts(source):
        if isinstance(given, str | os.PathLike):
            for path in _expand(Path(os.path.expanduser(given))):  # noqa: PTH111 (Path's raises on a bad user)
                files.setdefault(path.resolve(), path)
    return list(files.values())


class Epochs:
    """An inventory's channels, by sensor. A response is evaluated once, when it is first asked for."""

    def __init__(self, inventory: InventoryLike, renames: Renames | None = None) -> None:
        renames = renames or Renames()
        self._listed: dict[tuple[str, ...], list[_Listed]] = {}
        for network in read_inventory(inventory):
            for station in network:
                for channel in station:
                    codes = ChannelId(network.code, station.code, channel.location_code, channel.code)
                    codes = renames.apply(codes)
                    self._listed.setdefault(codes[:3], []).append(_Listed(codes, channel))
        self._index = StationIndex(self._listed)

    def of(
        self, sensor_id: SensorId, start_ns: int = EARLIEST_NS, end_ns: int = LATEST_NS
    ) -> tuple[ChannelEpoch, ...]:
        """A sensor's epochs that reach between two times. Those of one channel do not overlap."""
        by_channel: dict[str, list[ChannelEpoch]] = {}
        for key in self._index.find(*sensor_id[:3]):
            for listed in self._listed[key]:
                in_time = listed.start_ns < end_ns and listed.end_ns + SECOND_NS > start_ns
                if in_time and listed.sensor_code == code_key(sensor_id.code):
                    by_channel.setdefault(listed.channel, []).append(listed.epoch())
        return tuple(
            epoch for channel in sorted(by_channel) for epoch in disjoint_epochs(by_channel[channel])
        )


class _Listed:
    """One of ObsPy's channels."""

    def __init__(self, codes: ChannelId, described: Any) -> None:
        self.channel = code_key(codes.channel)
        self.sensor_code = code_key(sensor_of(codes).code)
        self.start_ns, self.end_ns = epoch_ns(described)
        self._described = described
        self._metadata: ChannelMetadata | None = None

    def epoch(self) -> ChannelEpoch:
        if self._metadata is None:
            described = self._described
            response, notices = read_response(described.response, self.sensor_code, described.sample_rate)
            self._metadata = ChannelMetadata(
                azimuth_deg=finite_angle(described.azimuth),
                dip_deg=finite_angle(described.dip),
                response=response,
                has_negative_gain=has_negative_gain(described.response),
                response_notices=notices,
            )
        return ChannelEpoch(self.channel, self.start_ns, self.end_ns, self._metadata)


def epoch_ns(node: Any) -> tuple[int, int]:
    """When one of ObsPy's stations or channels begins and ends."""
    start_ns = EARLIEST_NS if node.start_date is None else to_ns(node.start_date)
    end_ns = LATEST_NS if node.end_date is None else to_ns(node.end_date)
    return start_ns, end_ns


def _parts(source: InventoryLike | None) -> list[Any]:
    if source is None:
        return []
    return list(source) if isinstance(source, list | tuple) else [source]


def _expand(path: Path) -> list[Path]:
    if path.is_file():
        return [path]
    matches = [path] if path.exists() else sorted(map(Path, glob.glob(str(path), recursive=True)))  # noqa: PTH207
    if not matches:
        raise InputError(f"The inventory {path} is not a file or folder; give a StationXML file.")
    files = [file for match in matches for file in _files_under(match) if _looks_like_an_inventory(file)]
    if not files:
        raise InputError(f"{path} holds no inventory; give StationXML files, whose names end in .xml.")
    return files


def _files_under(path: Path) -> Iterator[Path]:
    found = sorted(path.rglob("*")) if path.is_dir() else [path]
    return (file for file in found if not file.name.startswith("._") and file.is_file())  # ._ is macOS's


def _looks_like_an_inventory(path: Path) -> bool:
    if _NAME_PARTS.intersection(path.name.lower().split(".")):
        return True
    if path.suffix.lower() not in _SNIFFED_SUFFIXES:
        return False
    try:
        with path.open("rb") as file:
            head = file.read(4096).replace(b"\0", b"").lower()  # UTF-16 too
    except OSError as error:
        raise InputError(f"{path} cannot be read ({error.strerror}).") from error
    # A download that failed leaves an empty file, which must not pass for a station that has no metadata.
    return any(signature in head for signature in _SIGNATURES) or (not head and path.suffix == ".xml")
