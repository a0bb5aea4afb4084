"""Reading inventories, and the orientation and response of each channel through time."""

import glob
import io
import math
import os
import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from itertools import pairwise
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple, TypeAlias, Union

from quakeserve.common.atomic import scratch_folder
from quakeserve.common.columns import WrongTable
from quakeserve.common.errors import InputError, StorageError
from quakeserve.common.files import UnpackingError, decompressed, files_below, holds_files, matches, unpack
from quakeserve.common.notices import Notice, warn
from quakeserve.common.times import EARLIEST_NS, LATEST_NS, SECOND_NS, format_time, to_ns
from quakeserve.stations.codes import ChannelId, Renames, StationIndex, code_key
from quakeserve.stations.response import Response
from quakeserve.stations.response_checks import has_negative_gain, read_response, responses_agree
from quakeserve.stations.sensors import SensorId, sensor_of

if TYPE_CHECKING:
    from obspy import Inventory

SAME_ANGLE_DEG = 5.0

MAX_INVENTORY_BYTES = 512 * 1024 * 1024  # of all files together; ObsPy needs some ten times that in memory
_NO_KIND = (
    "it is not StationXML, SeisComP XML, dataless SEED, RESP or a table of stations; give one of those."
)
_OneInventory: TypeAlias = Union["Inventory", str, Path]
InventoryLike: TypeAlias = _OneInventory | Sequence[_OneInventory]

# In a folder, among a pattern's matches or in a zip or tar file, an inventory is known by its start or name.
_HEAD_BYTES = 4096
_NAME_PARTS = {"dataless", "resp"}
_SIGNATURE = re.compile(
    rb"fdsnstationxml|[<:]inventory|<xseed|# ?network ?\||^b05[02]f03|\A\d{6}v[ *]", re.I | re.M
)
_POLES_AND_ZEROS = re.compile(rb"^ZEROS\s+\d+\s*$", re.M)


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
    parts = [part for part in _parts(source) if not isinstance(part, str | os.PathLike)]
    parts = [part if isinstance(part, obspy.Inventory) else _from_table(part) for part in parts]
    too_large = InputError(
        f"The inventory is over {MAX_INVENTORY_BYTES >> 20} MB; keep only the stations that you need."
    )
    if sum(path.stat().st_size for path in files) > MAX_INVENTORY_BYTES:
        raise too_large
    room_bytes = MAX_INVENTORY_BYTES
    for path in files:
        for name, content in _inventories_in(path):
            if (room_bytes := room_bytes - len(content)) < 0:
                raise too_large
            parts.append(_parse(name, content))
    if not parts:
        raise InputError(f"{files[0]} holds no inventory; give StationXML, dataless SEED or RESP files.")
    return obspy.Inventory([network for part in parts for network in part.networks])


def _from_table(source: Any) -> "Inventory":
    import pandas as pd

    from quakeserve.stations.station_tables import table_inventory

    if not isinstance(source, Path | pd.DataFrame):
        raise InputError(
            f"`inventory` takes an ObsPy Inventory or the path of StationXML, not {type(source).__name__}."
        )
    return table_inventory(source)


def inventory_files(source: InventoryLike | None) -> list[Path]:
    """The files that `read_inventory` would read, each once."""
    files: dict[Path, Path] = {}
    for given in _parts(source):
        if isinstance(given, str | os.PathLike):
            for path in _expand(given):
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


def begins_as_inventory(content: bytes) -> bool:
    return _SIGNATURE.search(content[:_HEAD_BYTES].replace(b"\0", b"")) is not None  # UTF-16 too


def _expand(given: str | os.PathLike[str]) -> list[Path]:
    if (path := Path(os.path.expanduser(given))).is_file():  # noqa: PTH111 (Path's raises on a bad user)
        return [path]
    notices: list[Notice] = []
    visited: set[Path] = set()
    found = [file for match in matches(path, notices) for file in files_below(match, visited, notices)]
    _refuse_failures(notices)
    if not found and not path.is_dir():
        raise InputError(f"The inventory {path} is not a file or folder; give a StationXML file.")
    if not (files := [file for file in found if _may_hold_inventory(file)]):
        raise InputError(f"{path} holds no inventory; give StationXML, dataless SEED or RESP files.")
    return files


def _may_hold_inventory(path: Path) -> bool:
    is_xml = ".xml" in path.name.lower()
    if not path.is_file() and not is_xml:
        return False
    try:
        with path.open("rb") as file:
            head = decompressed(file).read(_HEAD_BYTES)
    except Exception as error:  # each decompressor has errors of its own
        if not is_xml and not isinstance(error, PermissionError):
            return False
        raise InputError(f"{path} cannot be read ({getattr(error, 'strerror', None) or error}).") from error
    if holds_files(head):
        with suppress(UnpackingError):
            return any(begins_as_inventory(one) for _, one in unpack(path, MAX_INVENTORY_BYTES).files)
    # A download that failed leaves an empty file, which must not pass for a station that has no metadata.
    is_named_so = not _NAME_PARTS.isdisjoint(path.name.lower().split("."))
    return begins_as_inventory(head) or is_named_so or (is_xml and not head)


def _inventories_in(path: Path) -> Iterator[tuple[Path, bytes]]:
    try:
        files, notices, _ = unpack(path, MAX_INVENTORY_BYTES)
    except UnpackingError as error:
        raise InputError(f"{path}: {error}.") from error
    _refuse_failures(notices)
    for notice in notices:
        warn(notice)
    return ((name, content) for name, content in files if name == path or begins_as_inventory(content))


def _refuse_failures(notices: list[Notice]) -> None:
    if failed := [notice for notice in notices if notice.kind == "failed"]:
        raise InputError(f"Part of the inventory is missing. {failed[0]}.")


def _parse(path: Path, content: bytes) -> "Inventory":
    import obspy

    try:
        if b"<FDSNStationXML" in content[:_HEAD_BYTES]:
            return obspy.read_inventory(io.BytesIO(content), "STATIONXML")
        # Given no name, ObsPy would try its readers on a temporary file that a killed run leaves behind.
        with scratch_folder() as folder:
            (file := folder / "inventory").write_bytes(content)
            return obspy.read_inventory(glob.escape(str(file)), check_compression=False)
    except StorageError:
        raise
    except Exception as error:  # ObsPy's parsers raise anything
        cause = _cause(content, error)
    if cause is None and path.is_file():
        try:
            return _from_table(path)
        except WrongTable as error:
            raise InputError(f"{path} cannot be read as an inventory: {_NO_KIND} {error}") from None
    raise InputError(f"{path} cannot be read as an inventory: {f'{cause}.' if cause else _NO_KIND}")


def _cause(content: bytes, error: Exception) -> str | None:
    head = content[:_HEAD_BYTES]
    if not head.strip():
        return "it is empty, as after a failed download; fetch it again"
    if begins_as_inventory(head):
        detail = "" if "Unknown format" in str(error) else f" ({' '.join(str(error).split())[:200]})"
        return f"it is damaged or cut short{detail}; fetch it again"
    if re.search(rb"(?i)quakeml|<EventParameters", head):
        return "it is a catalogue of events; give StationXML"
    if _POLES_AND_ZEROS.search(head):
        return "it is a SAC file of poles and zeros, which is not read; give StationXML or RESP"
    return None
