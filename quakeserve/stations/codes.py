"""Network, station, location and channel codes: how they are cleaned, compared and renamed.

Data, inventories, tables and selections all go through here, so that they agree on what a name means.
"""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from fnmatch import fnmatchcase
from functools import lru_cache
from typing import Generic, NamedTuple, TypeAlias, TypeVar

from quakeserve.common.errors import InputError
from quakeserve.common.notices import warn

MAX_RENAMES = 10_000
# What converters write for a network that they do not know. The ISC's bulletin has IR for every station.
PLACEHOLDER_NETWORKS = frozenset(("", "XX", "IR", "NA", "UN", "00", "99", "??", "__", "UNK", "NONE", "NAN"))

Names: TypeAlias = str | Iterable[str] | None
RenamesLike: TypeAlias = Names | Mapping[str, str]

_Key = TypeVar("_Key", bound=Sequence[str])


class ChannelId(NamedTuple):
    network: str
    station: str
    location: str
    channel: str

    def __str__(self) -> str:
        return ".".join(self)

    @property
    def station_id(self) -> str:
        return ".".join(self[:3])


def clean_code(code: str) -> str:
    """Without padding. Dashes alone stand for a blank code, and -12345 is SAC's mark for one."""
    code = code.partition("\0")[0].strip()
    return "" if code in ("-", "--", "-12345") else code


def clean_channel_code(code: str) -> str:
    """Formats differ in what they put for a missing middle letter, as in 'S Z', so it is left out."""
    return re.sub("[ _-]", "", clean_code(code))


def clean_codes(network: str, station: str, location: str, channel: str) -> ChannelId:
    """The codes as they are shown. Their case is kept."""
    return ChannelId(
        clean_code(network), clean_code(station), clean_code(location), clean_channel_code(channel)
    )


def code_key(code: str) -> str:
    """The form in which codes are compared."""
    return clean_code(code).upper()


def code_matches(code: str, pattern: str) -> bool:
    """Whether a code fits a pattern with `*`, `?` and `[...]`, whatever the case."""
    return fnmatchcase(code_key(code), code_key(pattern))


def split_list(values: Names) -> tuple[str, ...]:
    """Items from comma-separated text, or from several such texts."""
    texts = [values] if isinstance(values, str) else values or ()
    return tuple(item.strip() for text in texts for item in text.split(",") if item.strip())


def split_station(name: str) -> tuple[str | None, str, str | None]:
    """Network, station and location of STA, NET.STA, NET.STA.LOC or NET.STA.LOC.CHA. None is not given."""
    codes = [clean_code(code) for code in name.split(".")]
    if len(codes) == 1:
        return None, codes[0], None
    return codes[0], codes[1], codes[2] if len(codes) > 2 else None


class StationIndex(Generic[_Key]):
    """Finds stations, sensors or channels by name. A key is a tuple that starts NET, STA and perhaps LOC."""

    def __init__(self, keys: Iterable[_Key]) -> None:
        self._keys: dict[str, dict[str, list[_Key]]] = {}
        self._joined: set[tuple[str, str]] = set()
        for key in dict.fromkeys(keys):
            self._keys.setdefault(code_key(key[1]), {}).setdefault(code_key(key[0]), []).append(key)

    def find(self, network: str | None, station: str, location: str | None = None) -> list[_Key]:
        """The keys of a station, at any location if `location` is None.

        Where one side has no network code or a placeholder, the station decides if one network has it.
        """
        networks = self._keys.get(code_key(station), {})
        wanted = code_key(network or "")
        if wanted in networks:
            found = networks[wanted]
        elif len(networks) == 1 and PLACEHOLDER_NETWORKS.intersection((wanted, *networks)):
            ((listed, found),) = networks.items()
            if wanted and listed and (wanted, listed) not in self._joined:
                self._joined.add((wanted, listed))
                fake, real = (wanted, listed) if wanted in PLACEHOLDER_NETWORKS else (listed, wanted)
                warn(f"The network code {fake} was taken for a placeholder, and matched with {real}.", 1)
        else:
            return []
        if location is None:
            return list(found)
        return [key for key in found if len(key) < 3 or code_key(key[2]) == code_key(location)]

    def find_name(self, name: str) -> list[_Key]:
        """The same for a name such as CLC, CI.CLC, CI.CLC.-- or CI_CLC."""
        found = self.find(*split_station(name))
        if not found and "." not in name and "_" in name:
            return self.find(*split_station(name.replace("_", ".", 1)))
        return found


@dataclass(frozen=True)
class Renames:
    """Rules that give channels new codes. The first that matches applies.

    Each side is CHA or NET.STA.LOC.CHA. The old side is a pattern. On the new side, `*` keeps a whole code
    and `?` keeps the character in that place.
    """

    rules: tuple[tuple[ChannelId, ChannelId], ...] = ()

    @classmethod
    def parse(cls, rules: "RenamesLike | Renames") -> "Renames":
        """From texts such as 'SB?=SH?,001=HHZ', or a mapping from old to new."""
        if isinstance(rules, Renames):
            return rules
        texts = [f"{old}={new}" for old, new in rules.items()] if isinstance(rules, Mapping) else None
        parsed = tuple(map(_parse_rule, split_list(rules) if texts is None else texts))
        if len(parsed) > MAX_RENAMES:
            raise InputError(f"`rename` takes at most {MAX_RENAMES:,} rules; use * and ? to join them.")
        return cls(parsed)

    def __bool__(self) -> bool:
        return bool(self.rules)

    def apply(self, channel: ChannelId) -> ChannelId:
        """The cleaned codes of a channel, renamed if a rule matches."""
        return _renamed(self.rules, channel)

    def unused(self, channels: Iterable[ChannelId]) -> list[str]:
        """The old sides that match none of the channels."""
        cleaned = {clean_codes(*channel) for channel in channels}
        return [
            str(old).removeprefix("*.*.*.")
            for old, _ in self.rules
            if not any(all(map(code_matches, channel, old)) for channel in cleaned)
        ]


def _parse_rule(text: str) -> tuple[ChannelId, ChannelId]:
    sides = [side.split(".") for side in text.split("=")]
    if len(sides) == 2 and all(len(side) in (1, 4) for side in sides):
        old, new = (clean_codes(*["*"] * (4 - len(side)), *side) for side in sides)
        if new.channel and all(code == "*" or re.fullmatch(r"[\w?-]*", code) for code in new):
            return old, new
    raise InputError(
        f"`rename` cannot use {text!r}; write OLD=NEW with channels or whole names, such as 001=HHZ, "
        "'SB?=SH?' or '.CLC.*.*=CI.*.*.*'."
    )


@lru_cache(maxsize=65_536)  # a live feed asks for each packet
def _renamed(rules: tuple[tuple[ChannelId, ChannelId], ...], channel: ChannelId) -> ChannelId:
    channel = clean_codes(*channel)
    for old, new in rules:
        if all(map(code_matches, channel, old)):
            return ChannelId(*map(_filled, new, channel))
    return channel


def _filled(template: str, code: str) -> str:
    if template == "*":
        return code
    return "".join(code[at : at + 1] if letter == "?" else letter for at, letter in enumerate(template))
