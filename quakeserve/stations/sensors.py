"""Which channels belong to one sensor, and which way they point."""

import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from quakeserve.stations.codes import ChannelId, clean_channel_code

MIN_RATE_HZ = 10.0
MAX_RATE_HZ = 20_000.0
# Second letter of a SEED code: seismometers, accelerometers, geophones and derived ground motion.
GROUND_MOTION_CODES = "HLNGPX"
SPARE_CHANNEL = "its sensor has three other components; `rename` can make it part of another sensor"
_COMPONENTS = "ZNE0123456789UVWABCRTXYLQ"
_WORDS = {"UD": "Z", "NS": "N", "EW": "E", "UP": "Z", "VERT": "Z", "VERTICAL": "Z", "NORTH": "N", "EAST": "E"}
_WORD_CODE = re.compile(f"({'|'.join(_WORDS)})([12]?)")
# As in F-net's UB, NB and EB. A second letter that may be the component itself is left to mean that.
_COMPONENT_FIRST = re.compile("([ZUVNE])([A-DF-MO-QS])")
# Names for the vertical, north and east slots, most trusted first.
_LAYOUTS = (
    *("ZNE", "Z12", "UNE", "Z23", "312", "ZRT", "ZYX", "UVW", "ABC", "LQT", "ZLT", "VNE"),
    *(vertical + pair for vertical in "UV" for pair in ("12", "YX", "RT", "LT")),
    *("012", "234", "456", "789", "?--"),
)

MAX_CONDITION = 2.0  # axes less than about 53 degrees apart are a fault in the metadata
MAX_TILT_DEG = 18.0  # within this of vertical or of level, an axis can be used without the other two
_NAMED_AZIMUTHS_DEG = {1: 0.0, 2: 90.0}  # by slot


class SensorId(NamedTuple):
    """One sensor. `code` is what its channels share, such as HH."""

    network: str
    station: str
    location: str
    code: str

    def __str__(self) -> str:
        return ".".join(self)

    @property
    def station_id(self) -> str:
        return ".".join(self[:3])


@dataclass(frozen=True)
class Layout:
    """The channel codes in the vertical, north and east slots, and how far their names can be believed."""

    channels: tuple[str | None, ...]
    vertical_known: bool
    horizontals_known: bool


@lru_cache(maxsize=4096)
def split_channel(channel: str) -> tuple[str, str]:
    """The sensor's code and the component's letter, whatever the case. An unnamed component is `?`."""
    channel = clean_channel_code(channel).upper()
    if word := _WORD_CODE.fullmatch(channel):  # KiK-net adds 1 for the borehole and 2 for the surface
        return word[2], _WORDS[word[1]]
    if first := _COMPONENT_FIRST.fullmatch(channel):
        return first[2], first[1]
    return (channel[:-1], channel[-1]) if channel else ("", "?")


def sensor_of(channel: ChannelId) -> SensorId:
    return SensorId(*channel[:3], split_channel(channel.channel)[0])


def why_unusable(channel: ChannelId, rate_hz: float) -> str | None:
    """The reason that a channel cannot be picked, if there is one."""
    code, component = split_channel(channel.channel)
    if rate_hz <= 0:
        return "not a ground-motion channel"
    if code.startswith("#"):
        return "traces of several sensors share a blank channel name; `rename` them, as in '#1=XX.A..GPZ'"
    if len(code) == 2 and code[1].isalpha() and code[1] not in GROUND_MOTION_CODES:
        if rate_hz < MIN_RATE_HZ:
            return "not a ground-motion channel"
        return (
            f"not a ground-motion channel, by its second letter {code[1]!r}; "
            f"if it is one, `rename` it with '{code}?={code[0]}H?'"
        )
    if channel.channel and component not in _COMPONENTS:
        return f"the component {component!r} is not recognised; `rename` it to end in Z, N, E, 1, 2 or 3"
    if not MIN_RATE_HZ <= rate_hz <= MAX_RATE_HZ:
        return f"sampled at {rate_hz:g} Hz; picking needs {MIN_RATE_HZ:g} to {MAX_RATE_HZ:g} Hz"
    return None


def choose_layout(channels: Collection[str]) -> Layout:
    """Put one sensor's channels into the three slots. A channel is left out only if no slot is free."""
    return _layout(tuple(sorted(channels)))


@lru_cache(maxsize=1024)
def _layout(channels: tuple[str, ...]) -> Layout:
    by_component = {split_channel(channel)[1]: channel for channel in reversed(channels)}
    names = max(_LAYOUTS, key=lambda layout: sum(letter in by_component for letter in layout))
    if names == "312" and all(channel.isdigit() for channel in channels):
        names = "123"  # a recorder that numbers its inputs has the vertical first
    slots = [by_component.get(letter) for letter in names]
    # Alone, the U or V of a SEED code may be an oblique axis of a symmetric sensor.
    oblique = len(by_component) == 1 and len(channels[0]) == 3
    vertical_known = names[0] == "Z" or (names[0] in "UV" and names != "UVW" and not oblique)
    in_borehole = any(channel.upper() in ("NS1", "EW1") for channel in channels)
    horizontals_known = names[1:] == "NE" and not in_borehole

    spare = [channel for letter, channel in sorted(by_component.items()) if letter not in names]
    for slot in 1, 2, 0:
        if spare and slots[slot] is None:
            slots[slot] = spare.pop(0)
            vertical_known &= slot != 0
            horizontals_known &= slot == 0
    return Layout(tuple(slots), vertical_known, horizontals_known)


class Angles(NamedTuple):
    """None marks an angle that is not given."""

    azimuth_deg: float | None = None
    dip_deg: float | None = None  # -90 is up


class Orientation(NamedTuple):
    """`rotation` is [3, 3], from the layout's slots to up, north and east as far as those are known."""

    layout: Layout
    rotation: np.ndarray
    notice: str | None = None


def orient(named: Layout, angles: Mapping[str, Angles]) -> Orientation:
    """Combine the angles of the channels in `named` with what their names say."""
    given = {channel: angles.get(channel, Angles()) for channel in named.channels if channel is not None}
    if all(own == Angles() for own in given.values()):
        return Orientation(named, np.eye(3))
    if len(given) == 3 and (complete := _from_three_axes(given)):
        return complete
    dips_deg = {channel: own.dip_deg for channel, own in given.items() if own.dip_deg is not None}
    is_placeholder = not any(angle for own in given.values() for angle in own)
    if is_placeholder and named.channels[0] in dips_deg and named.vertical_known:
        notice = "the azimuths and dips are all zero, which is inconsistent; the channels' names were used"
        return Orientation(named, np.eye(3), notice)

    vertical, up = _vertical(named, dips_deg)
    others = [channel for channel in given if channel != vertical]
    slots = named.channels if vertical == named.channels[0] else (vertical, *others, None, None)[:3]
    azimuths_deg = _azimuths_deg(named, {channel: given[channel] for channel in others})
    are_level = all(abs(dips_deg.get(channel, 0.0)) <= MAX_TILT_DEG for channel in others)
    # Without a known vertical, an axis whose dip is not given may be oblique.
    are_level &= bool(up) or named.vertical_known or all(channel in dips_deg for channel in others)

    axes = np.diag([up or 1.0, 1.0, 1.0])
    is_oriented = are_level and len(azimuths_deg) == len(others)
    if is_oriented and others:
        turned = np.array([_axis(azimuths_deg[channel], 0.0) for channel in others])
        is_oriented = bool(np.linalg.cond(turned) <= MAX_CONDITION)
        if is_oriented:
            axes[1:] = 0
            axes[[slots.index(channel) for channel in others]] = turned
    layout = Layout(slots, vertical_known=bool(up), horizontals_known=is_oriented)
    reason = None
    if vertical is not None and not up:
        reason = "the dips are missing or inconsistent; no polarity or back-azimuth"
    elif not is_oriented:
        reason = "the horizontals' azimuths or dips are missing or inconsistent; no back-azimuth"
    return Orientation(layout, np.linalg.pinv(axes.round(12)), reason)


def _axis(azimuth_deg: float, dip_deg: float) -> np.ndarray:
    """The unit vector in up, north and east."""
    azimuth, dip = np.radians([azimuth_deg, dip_deg])
    return np.array([-np.sin(dip), np.cos(dip) * np.cos(azimuth), np.cos(dip) * np.sin(azimuth)])


def _from_three_axes(given: Mapping[str, Angles]) -> Orientation | None:
    """Three independent axes settle everything, whatever they are called."""
    axes = {}
    for channel, (azimuth_deg, dip_deg) in given.items():
        if dip_deg is None or abs(dip_deg) > 90 or (azimuth_deg is None and abs(dip_deg) != 90):
            return None
        axes[channel] = _axis(azimuth_deg or 0.0, dip_deg)
    if np.linalg.cond(list(axes.values())) > MAX_CONDITION:
        return None
    steepest = max(axes, key=lambda channel: abs(axes[channel][0]))
    slots = (steepest, *(channel for channel in axes if channel != steepest))
    rotation = np.linalg.inv(np.array([axes[channel] for channel in slots]).round(12))
    return Orientation(Layout(slots, vertical_known=True, horizontals_known=True), rotation)


def _vertical(named: Layout, dips_deg: Mapping[str, float]) -> tuple[str | None, float]:
    """The channel for the vertical's slot, and 1 if it points up, -1 if down and 0 if that is not known."""
    first = named.channels[0]
    steep = [channel for channel, dip_deg in dips_deg.items() if 90 - MAX_TILT_DEG <= abs(dip_deg) <= 90]
    if first is not None and named.vertical_known:
        if first not in dips_deg:
            return first, 0.0 if steep else 1.0
        if first in steep and dips_deg[first] < 0:
            return first, 1.0
        return first, -1.0 if steep == [first] else 0.0
    if len(steep) == 1 and not named.horizontals_known:
        return steep[0], 1.0 if dips_deg[steep[0]] < 0 else -1.0
    level = [channel for channel, dip_deg in dips_deg.items() if abs(dip_deg) <= MAX_TILT_DEG]
    if first in level and len(level) < 3:
        return next((one for one in named.channels if one is not None and one not in level), None), 0.0
    return first, 0.0


def _azimuths_deg(named: Layout, horizontals: Mapping[str, Angles]) -> dict[str, float]:
    """Those that are given, and those that the names N and E imply."""
    given = {code: own.azimuth_deg for code, own in horizontals.items() if own.azimuth_deg is not None}
    if not named.horizontals_known:
        return given
    by_name = {code: _NAMED_AZIMUTHS_DEG[named.channels.index(code)] for code in horizontals}
    if not any(given.values()) and len(given) != 1:  # none, or a placeholder of zero for both
        return by_name
    turns_deg = [(azimuth - by_name[code] + 180) % 360 - 180 for code, azimuth in given.items()]
    if len(given) == 1 and abs(turns_deg[0]) < 45:  # the other is at a right angle to it
        return {code: azimuth + turns_deg[0] for code, azimuth in by_name.items()}
    return given
