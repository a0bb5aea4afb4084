"""The names, units and limits of columns, which every reader of tables shares."""

import math
import re
import unicodedata
from collections import Counter
from collections.abc import Mapping, Sequence
from typing import NamedTuple, TypeAlias

from quakeserve.common.errors import InputError

Aliases: TypeAlias = Mapping[str, Sequence[str]]


class Column(NamedTuple):
    names: str = ""  # the others that it goes by, the best first. Any of them may be followed by a unit
    low: float = -math.inf
    high: float = math.inf
    remedy: str = ""  # for a value beyond those limits


_DEGREES = "Give it in degrees."
_SWAPPED = "Are latitude and longitude swapped?"
COLUMNS = {
    # Events
    "event_id": Column("eventid evid ev_id event source_id event_idx event_index"),
    "origin_time": Column("origintime source_origin_time event_time ot"),
    "latitude": Column("lat source_latitude event_latitude evla", -90, 90, _SWAPPED),
    "longitude": Column("lon long lng source_longitude event_longitude evlo", -180, 360, _DEGREES),
    "depth_km": Column(
        "depth dep source_depth event_depth evdp",
        -10,
        800,
        "Give it in km, positive down, or name the column depth_m.",
    ),
    "magnitude": Column(
        "mag source_magnitude preferred_source_magnitude event_magnitude evmag",
        -6,
        9.7,
        "Leave an unknown magnitude blank.",
    ),
    "magnitude_type": Column(
        "magtype mag_type magnitudetype source_magnitude_type preferred_source_magnitude_type"
    ),
    "event_type": Column("eventtype source_type etype"),
    "strike_deg": Column("strike source_strike", -360, 360, _DEGREES),
    "dip_deg": Column("dip source_dip", 0, 90, _DEGREES),
    "rake_deg": Column("rake source_rake", -360, 360, _DEGREES),
    # Stations and sites
    "station": Column("station_id station_code sta stn station_name receiver_code seed_id trace_id"),
    "network": Column("network_code net station_network_code"),
    "location": Column("location_code loc station_location_code"),
    "channel": Column("channel_code chan cha trace_channel instrument_type"),
    "station_latitude_deg": Column(
        "station_latitude receiver_latitude station_lat stla latitude lat", -90, 90, _SWAPPED
    ),
    "station_longitude_deg": Column(
        "station_longitude receiver_longitude station_lon stlo longitude lon long lng", -180, 360, _DEGREES
    ),
    "station_elevation_m": Column(
        "station_elevation receiver_elevation station_elv stel elevation elev elv altitude alt height",
        -11_000,
        9000,
        "Give it in metres, or leave it blank.",
    ),
    "station_vs30_mps": Column("station_vs30 vs30", 30, 5000, "Give it in m/s, or leave it blank."),
    "pga_gal": Column(high=20_000, remedy="Give it in gal (cm/s2), or leave it blank."),
    # Picks
    "phase": Column("phase_type phase_hint phasehint phase_name phase_label pha"),
    "pick_time": Column("phase_time time_pick picktime arrival_time onset_time peak_time arrival"),
    "p_time": Column("p_arrival_time p_pick_time p_arrival p_pick"),
    "s_time": Column("s_arrival_time s_pick_time s_arrival s_pick"),
    "probability": Column("phase_score peak_value", 0, 1),
    "polarity": Column("first_motion phase_polarity pol"),
    "time_uncertainty_s": Column("time_uncertainty uncertainty time_error", 0, 90),
    "amplitude_m_s": Column(low=0),
    "wood_anderson_nm": Column(low=0),
    "period_s": Column(low=0),
    "distance_km": Column("path_ep_distance source_distance", 0, 20_040),
    "back_azimuth_deg": Column("back_azimuth backazimuth baz path_back_azimuth path_backazimuth", -360, 360),
    "evaluation_status": Column("evaluationstatus status phase_status pick_status"),
    "evaluation_mode": Column("evaluationmode mode"),
    "time_weight": Column("timeweight arrival_weight"),
    "weight": Column("phase_weight pick_weight wt"),
    # Layers of a velocity model
    "top_km": Column("depth top top_depth depth_top z", -9, 6371, "Give it in km below sea level."),
    "vp_km_s": Column("vp p_velocity", 0.3, 14, "Give it in km/s."),
    "vs_km_s": Column("vs s_velocity", 0.05, 9, "Give it in km/s, and leave water out."),
    "vp_vs": Column("vpvs vp_vs_ratio", 1.2, 10, "It is usually about 1.73."),
    # A time, whole or in parts
    "time": Column("timestamp datetime date_time"),
    "date": Column(),
    "year": Column("yr yyyy"),
    "month": Column("mo mon"),
    "day": Column("dy dd"),
    "day_of_year": Column("doy jday julday julian_day"),
    "hour": Column("hr hh"),
    "minute": Column("min mi mn"),
    "second": Column("seconds sec sc ss", 0, 61, "Give it from 0 to 60."),
    "millisecond": Column("msec", 0, 999, "Give it from 0 to 999."),
    "microsecond": Column("usec", 0, 999_999, "Give it from 0 to 999999."),
}
TIME_COLUMNS = tuple(COLUMNS)[tuple(COLUMNS).index("time") :]
# A reader that asks for one of these too can do without the column that it requires.
_STAND_INS = {"time": ("pick_time", "p_time", "s_time", "hour"), "phase": ("p_time", "s_time")}

_METRES = {"m": 1.0, "metres": 1.0, "meters": 1.0, "masl": 1.0, "m_asl": 1.0, "km": 1e3, "ft": 0.3048}
_METRES_A_SECOND = {"m_s": 1.0, "mps": 1.0, "m_sec": 1.0, "km_s": 1e3, "km_sec": 1e3, "cm_s": 1e-2}
_GAL = {"gal": 1.0, "cm_s2": 1.0, "cm_s_2": 1.0, "cm_s_s": 1.0, "m_s2": 100.0, "m_s_2": 100.0, "m_s_s": 100.0}
_HEMISPHERES = {"deg_n": 1.0, "deg_e": 1.0, "n": 1.0, "e": 1.0, "deg_s": -1.0, "deg_w": -1.0}
# For the unit that ends a standard name, the size in that unit of each that a header may give. Longest first.
_UNITS: dict[str, Mapping[str, float]] = {
    "km_s": {unit: size / 1000 for unit, size in _METRES_A_SECOND.items()},
    "m_s": _METRES_A_SECOND,
    "mps": _METRES_A_SECOND,
    "gal": _GAL | {"g": 980.665, "pct_g": 9.80665},
    "deg": dict.fromkeys(("deg", "degree", "degrees", "decimal_degrees"), 1.0) | _HEMISPHERES,
    "km": {unit: size / 1000 for unit, size in _METRES.items()},
    "m": _METRES,
    "s": {"s": 1.0, "sec": 1.0, "seconds": 1.0, "ms": 1e-3},
}
_BRACKETED = re.compile(r"(.+?)\s*[(\[](.+)[)\]]\s*", re.DOTALL)


def aliases_of(*standards: str, **further: str) -> dict[str, list[str]]:
    """What a reader passes as `aliases`. `further` adds names that mean a column only in its own tables."""
    return {
        name: [*COLUMNS.get(name, Column()).names.split(), *further.get(name, "").split()]
        for name in (*standards, *further)
    }


class Header(NamedTuple):
    names: list[str]  # "" for a column without one
    scales: dict[str, float]  # what turns a column's numbers into the unit of its standard name
    missing: list[str]
    written: dict[str, str]  # how the file spells each column that has a standard name


class WrongTable(InputError):
    """The file is no table of the kind that is wanted, as against a faulty one."""


def plain_name(cell: str) -> str:
    """Words joined by underscores: `Vs30 (m/s)` becomes `Vs30_m_s`."""
    cell = unicodedata.normalize("NFKC", cell).replace("°", " deg ").replace("%", " pct ")
    return "_".join(re.findall(r"\w+", cell))


def _stem_and_units(standard: str) -> tuple[str, Mapping[str, float]]:
    if standard in ("latitude", "longitude"):
        return standard, _UNITS["deg"]
    if standard == "time" or standard.endswith("_time"):
        return standard, {"utc": 1.0, "gmt": 1.0}
    unit = next((unit for unit in _UNITS if standard.endswith(f"_{unit}")), None)
    return (standard, {}) if unit is None else (standard.removesuffix(f"_{unit}"), _UNITS[unit])


def _spellings(standard: str, aliases: Sequence[str]) -> dict[str, float]:
    """Each lower-case name that means `standard`, the best first, with its scale."""
    stem, units = _stem_and_units(standard)
    spellings = {standard.lower(): 1.0}
    for name in (stem, *aliases):
        if name in aliases:
            spellings.setdefault(name, 1.0)
        for unit, scale in units.items():
            spellings.setdefault(f"{name}_{unit}", scale)
    return spellings


def _with_remark(source: str, cells: Mapping[int, str], standard: str, aliases: Sequence[str]) -> int | None:
    """The column that has the right name and something unknown in brackets, as in `Magnitude (ML)`."""
    stem, units = _stem_and_units(standard)
    for position, cell in cells.items():
        parts = _BRACKETED.fullmatch(cell[:200])
        if parts is None or plain_name(parts[1]).lower() not in (stem, *aliases):
            continue
        if units:
            raise InputError(
                f"{source}: the unit of the column '{cell}' is not known. Give it in "
                f"{next(unit for unit, scale in units.items() if scale == 1).replace('_', '/')}."
            )
        return position
    return None


def read_header(
    source: str, cells: Sequence[str], required: Sequence[str], aliases: Aliases, keep_case: bool = False
) -> Header:
    """Give the `required` columns and the keys of `aliases` their standard names, however they are spelt."""
    names = [plain_name(cell) if keep_case else plain_name(cell).lower() for cell in cells]
    unclaimed = dict(enumerate(cells))
    standards = list(dict.fromkeys([*required, *aliases]))
    scales = {}
    written = {}
    for standard in standards:
        # A column that has one standard name is never taken as another's alias.
        free = {
            names[position].lower(): position
            for position in reversed(unclaimed)
            if names[position] == standard or names[position] not in standards
        }
        spellings = _spellings(standard, aliases.get(standard, ()))
        spelling = next((name for name in spellings if name in free), None)
        if spelling is not None:
            position: int | None = free[spelling]
        else:
            position = _with_remark(source, unclaimed, standard, aliases.get(standard, ()))
        if position is None:
            continue
        if spelling is not None and spellings[spelling] != 1:
            scales[standard] = spellings[spelling]
        written[standard] = names[position]
        twins = [other for other in unclaimed if names[other].lower() == names[position].lower()]
        for twin in twins:
            names[twin] = standard
            del unclaimed[twin]
    found = set(standards).intersection(names)
    missing = [name for name in required if found.isdisjoint([name, *_STAND_INS.get(name, ())])]
    return Header(names, scales, missing, written)


def require_usable(source: str, header: Header, required: Sequence[str], hint: str = "") -> None:
    if header.missing:
        raise WrongTable(
            f"{source} has no column {', '.join(header.missing)}. "
            f"Its header must name {', '.join(required)}.{hint}"
        )
    for name, count in Counter(filter(None, header.names)).items():
        if count > 1:
            raise InputError(f"{source} has two columns named {name}; remove one.")
