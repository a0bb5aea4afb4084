"""All that turns a sensor's three channels into ground motion up, north and east."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from typing import NamedTuple

import numpy as np

from quakeserve.stations.codes import code_key
from quakeserve.stations.inventory import ChannelMetadata, angles_agree, finite_angle
from quakeserve.stations.response import MID_BAND_HZ, Response, why_data_contradict
from quakeserve.stations.response_checks import responses_agree
from quakeserve.stations.sensors import Angles, Layout, choose_layout, orient
from quakeserve.waveforms.segments import Segment


@dataclass(frozen=True, eq=False)
class Calibration:
    """Both matrices are [3, 3], from the layout's slots to Z, N and E, or None when they change nothing.

    Attributes:
        layout: The channel in each slot, and whether up and north are known.
        to_zne: For raw samples. It also brings the channels to one gain and sign.
        rotation: For samples from which `responses` have been removed.
        responses: For each slot, or None where the gain is not known.
        notices: What was missing or contradictory, and what was done about it.
    """

    layout: Layout
    to_zne: np.ndarray | None = None
    rotation: np.ndarray | None = None
    responses: tuple[Response | None, ...] = (None, None, None)
    notices: tuple[str, ...] = ()

    def rotate(self, windows: np.ndarray) -> np.ndarray:
        """Raw [..., 3, samples] in the layout's slots to Z, N, E."""
        return windows if self.to_zne is None else self.to_zne.astype(windows.dtype) @ windows

    def rotate_motion(self, motion: np.ndarray) -> np.ndarray:
        """The same for ground motion."""
        return motion if self.rotation is None else self.rotation.astype(motion.dtype) @ motion

    @cached_property
    def gain_slots(self) -> frozenset[int]:
        """The slots whose gain is known."""
        return frozenset(slot for slot, response in enumerate(self.responses) if response is not None)

    @cached_property
    def in_counts(self) -> bool:
        """False when the samples are known to be in a physical unit."""
        return all(response.output == "counts" for response in self.responses if response is not None)

    @cached_property
    def vertical_slots(self) -> np.ndarray:
        """The slots that the vertical is made from."""
        weights = np.abs(np.eye(3)[0] if self.rotation is None else self.rotation[0])
        return np.flatnonzero(weights > 0.2 * weights.max())


class _Gain(NamedTuple):
    response: Response | None = None
    is_listed: bool = True  # whether the inventory's response describes the samples, if there is one
    contradiction: str | None = None  # between the data and `response`, which is then not used
    notice: str = ""


class _Channel(NamedTuple):
    code: str
    listed: ChannelMetadata | None
    header: Angles  # of the data's own file
    gain: _Gain


def calibrate(
    runs: Mapping[str, Sequence[Segment]],
    metadata: Mapping[str, ChannelMetadata] | None,
    units: Response | None = None,
) -> Calibration:
    """Of one sensor, over a time in which its metadata do not change.

    Args:
        runs: The cleaned data, by channel code.
        metadata: The inventory's, by channel code, or None without an inventory.
        units: Says that the data are ground motion already, so that the inventory only rotates.
            A file that states its own gain or unit counts for more.
    """
    channels = []
    for code, own in runs.items():
        listed = metadata.get(code_key(code)) if metadata else None
        longest = max(own, key=lambda run: len(run.data))
        header = Angles(finite_angle(longest.azimuth_deg), finite_angle(longest.dip_deg))
        gain = _choose_gain(longest, listed.response if listed else None, units)
        channels.append(_Channel(code, listed, header, gain))
    return _calibrate(tuple(channels), metadata is not None)


def _choose_gain(run: Segment, listed: Response | None, units: Response | None) -> _Gain:
    """Among the inventory's, the file's own and the user's `units`."""

    def checked(response: Response | None, is_listed: bool, notice: str = "") -> _Gain:
        contradiction = None if response is None else why_data_contradict(run.data, response)
        return _Gain(response, is_listed, contradiction, notice)

    stated = run.gain
    if stated is None or (units and not stated.is_sure and not stated.in_counts):
        return checked(units or listed, units is None)
    own = stated.response
    if units and own is None:
        scaled = replace(units, gain=units.gain / stated.scale, output="counts")
        return checked(scaled, False, f"{stated.caveat}; `units` was taken for that unit")
    notice = stated.caveat if own else f"{stated.caveat}; no amplitude or local magnitude without `units`"
    if units and units != own:
        notice = "the file states its own gain or unit, which was used in place of `units`"
    if units or not stated.in_counts or listed is None:
        return checked(own, stated.in_counts and own is None, notice)
    from_inventory = checked(listed, True)
    if own is None or why_data_contradict(run.data, own):
        return from_inventory
    if from_inventory.contradiction:
        return checked(own, False, "the inventory's gain does not fit the samples; the file's own was used")
    if not responses_agree(own, listed):
        notice = "the file's header and the inventory differ in gain; the inventory was used"
        return from_inventory._replace(notice=notice)
    return from_inventory


@lru_cache(maxsize=32_768)  # a live run asks again for every sensor, every few seconds
def _calibrate(channels: tuple[_Channel, ...], has_inventory: bool) -> Calibration:
    named = choose_layout([channel.code for channel in channels])
    used = {channel.code: channel for channel in channels if channel.code in named.channels}
    orientation = orient(named, {code: _angles(channel) for code, channel in used.items()})
    layout = orientation.layout
    slots = [None if code is None else used[code] for code in layout.channels]
    responses = tuple(None if one is None or one.gain.contradiction else one.gain.response for one in slots)
    calibration = Calibration(
        layout=layout,
        to_zne=_unless_identity(orientation.rotation * _equalising_factors(responses)),
        rotation=_unless_identity(orientation.rotation),
        responses=responses,
    )
    unsigned = {slot for slot, channel in enumerate(slots) if channel and _lacks_sign(channel)}
    layout = replace(
        layout,
        vertical_known=layout.vertical_known and unsigned.isdisjoint(calibration.vertical_slots),
        horizontals_known=layout.horizontals_known and not unsigned,
    )

    notices = _channel_notices(list(used.values()), has_inventory)
    if orientation.notice:
        notices.append(orientation.notice)
    elif not orientation.layout.vertical_known and layout.channels[0] is not None:
        notices.append("the channel names do not say which way is up; an inventory would give polarity")
    return replace(calibration, layout=layout, notices=tuple(notices))


def _angles(channel: _Channel) -> Angles:
    """The inventory's, with the file header's for any that it lacks."""
    listed = channel.listed or ChannelMetadata()
    return Angles(
        channel.header.azimuth_deg if listed.azimuth_deg is None else listed.azimuth_deg,
        channel.header.dip_deg if listed.dip_deg is None else listed.dip_deg,
    )


def _lacks_sign(channel: _Channel) -> bool:
    listed = channel.listed or ChannelMetadata()
    if listed.angles_disputed or not channel.gain.is_listed:
        return listed.angles_disputed
    if listed.response is None or channel.gain.contradiction:
        return listed.has_negative_gain
    return not listed.response.sign_known


def _equalising_factors(responses: Sequence[Response | None]) -> np.ndarray:
    """For each slot, what brings it upright and to the gain of the first. One where a gain is not known."""
    gains = [
        np.nan if one is None else np.copysign(abs(one.counts_per_m_s(MID_BAND_HZ)), one.gain)
        for one in responses
    ]
    reference = next((abs(gain) for gain in gains if np.isfinite(gain)), 1.0)
    return np.nan_to_num(reference / np.array(gains), nan=1.0)


def _unless_identity(matrix: np.ndarray) -> np.ndarray | None:
    return None if np.allclose(matrix, np.eye(3)) else matrix


def _channel_notices(channels: Sequence[_Channel], has_inventory: bool) -> list[str]:
    """Each reason once, after the channels that it concerns unless it concerns all."""
    concerned: dict[str, list[str]] = {}
    for code, listed, header, (_, is_listed, contradiction, notice) in channels:
        reasons = [notice] if notice else []
        if listed is not None:
            reasons += listed.angle_notices
            reasons += listed.response_notices if is_listed else ()
            if not angles_agree(listed[:2], header):
                reasons.append(
                    "the file's header and the inventory differ in orientation; the inventory was used"
                )
        elif has_inventory:
            lacking = "gain and orientation" if is_listed else "orientation"
            reasons.append(f"not in the inventory at this time; used without its {lacking}")
        if contradiction:
            reasons.append(f"{contradiction}; no amplitude or local magnitude")
        if is_listed and listed and listed.has_negative_gain and (contradiction or not listed.response):
            reasons.append("a gain that cannot be used is negative; no polarity or back-azimuth from it")
        for reason in reasons:
            concerned.setdefault(reason, []).append(code)
    notices = []
    for reason, codes in concerned.items():
        if len(codes) < len(channels):
            reason = f"{', '.join(codes)}: {reason.replace('local magnitude', 'local magnitude from it')}"
        notices.append(reason)
    return notices
