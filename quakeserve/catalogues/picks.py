"""A pick, the columns of the pick table, and who made it."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, fields, replace
from typing import TYPE_CHECKING

from quakeserve.common.errors import InputError
from quakeserve.common.times import format_time

if TYPE_CHECKING:
    from obspy import UTCDateTime

PHASES = ("P", "S")
AUTHOR = "quakeserve"
OUR_AUTHORITY = "smi:local/quakeserve/"  # stands before each of our identifiers in QuakeML


@dataclass(frozen=True, slots=True)
class Pick:
    """One arrival at one sensor. None marks a value that cannot be known.

    Attributes:
        station: NET.STA.LOC.
        channel: The vertical for a P and the stronger horizontal for an S, if those are live.
        phase: "P" or "S".
        time_ns: The time of the arrival, in nanoseconds since 1970, UTC.
        probability: The height of the model's peak, from 0 to 1.
        polarity: The first motion of a P: "positive" (up), "negative" or "undecidable".
        polarity_probability: The probability of the likelier direction.
        magnitude: The event's magnitude, from this sensor alone. Only a P has one.
        distance_km: The model's estimate of the epicentral distance.
        back_azimuth_deg: The direction from the station to the event, clockwise from north.
        magnitude_type: "ML", "MLv" if it was read on the vertical, or "model" for the model's own estimate.
        snr_db: The signal-to-noise ratio of the 2 s after the pick, above 1 Hz.
        amplitude_m_s: The peak ground velocity in the same 2 s.
        period_s: The dominant period in the same 2 s.
        clipped: Whether the record is saturated in the span that amplitudes are read from.
        components: The letters of the components that were live at the pick.
        time_uncertainty_s: One standard deviation of the time.
        distance_uncertainty_km: One standard deviation of the distance.
        back_azimuth_uncertainty_deg: One standard deviation of the back-azimuth.
        wood_anderson_nm: The peak that ML is computed from, on a Wood-Anderson seismograph of magnification
            1. A P has the peak from its onset through the S waves, and an S that of its own first 5 s.
        model: The name of the model that made the pick.
        model_version: The version of that model.
    """

    station: str
    channel: str
    phase: str
    time_ns: int
    probability: float
    polarity: str | None = None
    polarity_probability: float | None = None
    magnitude: float | None = None
    distance_km: float | None = None
    back_azimuth_deg: float | None = None
    magnitude_type: str | None = None
    snr_db: float | None = None
    amplitude_m_s: float | None = None
    period_s: float | None = None
    clipped: bool = False
    components: str = ""
    # Stored state holds these fields by position, so new ones go at the end.
    time_uncertainty_s: float | None = None
    distance_uncertainty_km: float | None = None
    back_azimuth_uncertainty_deg: float | None = None
    wood_anderson_nm: float | None = None
    model: str | None = None
    model_version: int | None = None

    @property
    def time(self) -> "UTCDateTime":
        """The time of the arrival, as ObsPy's class."""
        from obspy import UTCDateTime

        return UTCDateTime(ns=self.time_ns)

    @property
    def codes(self) -> tuple[str, str, str]:
        """Network, station and location."""
        network, _, rest = self.station.partition(".")
        station, _, location = rest.rpartition(".")
        return network, station, location

    def sort_key(self) -> tuple[int, str, str, str]:
        """By time, then station, channel and phase: the order of every list and file of picks."""
        return self.time_ns, self.station, self.channel, self.phase

    def __str__(self) -> str:
        return (
            f"{self.station}.{self.channel} {self.phase} {format_time(self.time_ns)} {self.probability:.2f}"
        )


COLUMNS = tuple(field.name.removesuffix("_ns") for field in fields(Pick))  # of the pick table


def made_by(picks: Iterable[Pick], model: str, version: int | None = None) -> list[Pick]:
    """The picks, with a model and version for those that name none."""
    return [pick if pick.model else replace(pick, model=model, model_version=version) for pick in picks]


def pick_name(pick: Pick) -> str:
    """An identifier made from the pick itself, so that sending a pick twice is harmless."""
    time = re.sub("[-:Z]", "", format_time(pick.time_ns))
    return identifier(f"{time}-{pick.model or AUTHOR}-{pick.station}.{pick.channel}-{pick.phase}")


def identifier(text: str) -> str:
    """Any text, spelt with the characters that QuakeML and SeisComP XML allow in an identifier."""
    return re.sub(r"[^A-Za-z0-9._-]", lambda match: f"~{ord(match[0]):x}~", text)


@dataclass(frozen=True)
class Creator:
    """Whom the creation info of an XML file names. The author is quakeserve unless one is given."""

    agency: str | None = None
    author: str | None = None

    def __post_init__(self) -> None:
        for name, longest in (("agency", 64), ("author", 128)):  # in both schemas
            text = getattr(self, name)
            if text is not None and not (text.strip() and len(text) <= longest and text.isprintable()):
                raise InputError(f"`{name}` must be 1 to {longest} printable characters, not {text!r}.")


UNNAMED = Creator()
