"""One sensor of a live run: its samples, what has been said of its picks, and when it is due."""

import zlib
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, fields
from operator import attrgetter
from typing import Any, Literal, NamedTuple

import numpy as np

from quakeserve.catalogues.picks import Pick, made_by, pick_name
from quakeserve.client.live.buffer import Hole, SensorBuffer
from quakeserve.client.picking.stacking import PickerSettings
from quakeserve.common.errors import InputError
from quakeserve.common.times import EARLIEST_NS, SECOND_NS
from quakeserve.stations.inventory import ChannelEpoch
from quakeserve.stations.sensors import SensorId
from quakeserve.waveforms.segments import Segment

_RANGES_S = {"step": (0.25, 60), "wait": (0, 600), "silence": (1, 86400)}

# How a pick is stored. `astuple` would copy each value, and take thirty times as long.
pick_values = attrgetter(*(one.name for one in fields(Pick)))

EDGE_S = 1.0  # the newest samples change when more arrive, through resampling and cleaning
CONTEXT_S = 10.0  # read before a window, for the same reason and for a prefilter to settle
STAGGER_S = 10.0  # sensors take turns, or the whole network would fall due in the same second

Answer = dict[str, np.ndarray]  # the model's outputs for one window, and its `model_version`


@dataclass(frozen=True)
class LiveOptions:
    step_s: float | None = (
        2.0  # between early passes over a sensor's newest data; None makes final picks only
    )
    wait_s: float = 30.0  # of data time, for a late packet or component
    silence_s: float = 60.0  # of clock time, before a sensor counts as offline
    p_threshold: float | None = None
    s_threshold: float | None = None
    hold_for_amplitudes: bool = False  # announce no pick before its amplitudes can be measured

    def __post_init__(self) -> None:
        for name, (least_s, most_s) in _RANGES_S.items():
            seconds = getattr(self, f"{name}_s")
            if seconds is not None and not least_s <= seconds <= most_s:
                raise InputError(f"`{name}_s` must be from {least_s} to {most_s} seconds, not {seconds}.")


# What has been said about one sensor's picks, so that each is announced once and settled once.


class Message(NamedTuple):
    kind: Literal["pick", "update", "retraction"]
    id: str
    final: bool
    pick: Pick
    delay_s: float  # from the onset to the sensor's newest sample


@dataclass(eq=False)
class Entry:
    id: str
    pick: Pick
    measured: bool  # whether the values that need the S have been given
    final: bool


class PassContext(NamedTuple):
    """The circumstances of a pass over a sensor's data."""

    model: str
    newest_ns: int
    same_arrival_ns: int  # two peaks of a phase this close are one arrival


@dataclass
class Ledger:
    """Every pick before `horizon_ns` is final. `entries` holds the picks near it and after it."""

    horizon_ns: int = EARLIEST_NS
    entries: list[Entry] = field(default_factory=list)
    # By channel, the time from which samples are still needed. If they begin later, there is a hole.
    needed_from_ns: dict[str, int] = field(default_factory=dict)

    def find(self, phase: str, time_ns: int, context: PassContext) -> Entry | None:
        near = (
            entry
            for entry in self.entries
            if entry.pick.phase == phase and abs(entry.pick.time_ns - time_ns) <= context.same_arrival_ns
        )
        return min(near, key=lambda entry: abs(entry.pick.time_ns - time_ns), default=None)

    def announce(self, pick: Pick, context: PassContext, *, measured: bool, final: bool = False) -> Message:
        entry = Entry(pick_name(pick), pick, measured, final)
        self.entries.append(entry)
        return _message("pick", entry, context)

    def update(self, entry: Entry, pick: Pick, context: PassContext, *, final: bool = False) -> Message:
        entry.pick = pick
        entry.measured = True
        entry.final = final
        return _message("update", entry, context)

    def settle(
        self,
        picks: Sequence[Pick],
        horizon_ns: int,
        context: PassContext,
        examined: Callable[[int], bool],
        closing: bool,
    ) -> list[Message]:
        """Take the final picks. An early pick that they do not bear out is retracted.

        One at a time that was not `examined`, because its data are gone, becomes final as it stands.
        """
        messages = []
        claims = [(pick, self.find(pick.phase, pick.time_ns, context)) for pick in picks]
        claims.sort(key=lambda claim: abs(claim[0].time_ns - claim[1].pick.time_ns) if claim[1] else 0)
        claimed = set()
        for pick, entry in claims:
            if entry is None or entry in claimed:
                messages.append(self.announce(pick, context, measured=True, final=True))
            elif not entry.final:
                messages.append(self.update(entry, pick, context, final=True))
                claimed.add(entry)

        self.horizon_ns = max(self.horizon_ns, horizon_ns)
        out_of_reach_ns = self.horizon_ns - context.same_arrival_ns
        for entry in list(self.entries):
            if not entry.final and (closing or entry.pick.time_ns < out_of_reach_ns):
                entry.final = True
                if examined(entry.pick.time_ns):
                    self.entries.remove(entry)
                    messages.append(_message("retraction", entry, context))
                else:
                    messages.append(_message("update", entry, context))
        self.entries = [entry for entry in self.entries if entry.pick.time_ns >= out_of_reach_ns]
        return sorted(messages, key=lambda message: message.pick.sort_key())

    def to_plain(self) -> list[Any]:
        entries = [(one.id, pick_values(one.pick), one.measured, one.final) for one in self.entries]
        return [self.horizon_ns, entries, self.needed_from_ns]

    @classmethod
    def from_plain(cls, plain: list[Any]) -> "Ledger":
        horizon_ns, entries, *later_fields = plain
        return cls(
            horizon_ns, [Entry(id, Pick(*pick), *flags) for id, pick, *flags in entries], *later_fields
        )


def _message(kind: Literal["pick", "update", "retraction"], entry: Entry, context: PassContext) -> Message:
    delay_s = round(max(context.newest_ns - entry.pick.time_ns, 0) / 1e9, 2)
    (pick,) = made_by([entry.pick], context.model)  # state before format 3 did not name it
    return Message(kind, entry.id, entry.final, pick, delay_s)


# One sensor of a live run: its samples, its picks, and when the model should next see it.


@dataclass
class PendingPasses:
    """The times up to which a sensor's data are due for an early pass and for a final one."""

    newest_ns: int
    early_ns: int | None = None
    final_ns: int | None = None
    closing: bool = False  # no more data are expected, so windows slide inwards as at the end of a file


class _Ticker:
    """Fires when time first passes each multiple of a period."""

    def __init__(self, period_s: float, offset_s: float) -> None:
        self._period_ns = round(period_s * SECOND_NS)
        self._offset_ns = round(offset_s * SECOND_NS)
        self._next_ns = EARLIEST_NS

    def fires(self, time_ns: int) -> bool:
        if time_ns < self._next_ns:
            return False
        self._next_ns = time_ns + self._period_ns - (time_ns - self._offset_ns) % self._period_ns
        return True


class Sensor:
    def __init__(
        self,
        sensor_id: SensorId,
        ledger: Ledger,
        settings: PickerSettings,
        options: LiveOptions,
    ) -> None:
        self.sensor_id = sensor_id
        self.ledger = ledger
        self.epochs: tuple[ChannelEpoch, ...] | None = None
        self.buffer = SensorBuffer(options.wait_s, ledger.needed_from_ns)
        self.early_pass_ns = EARLIEST_NS  # where the last one ended
        self.heard_s = 0.0  # on the engine's clock
        self.online = False
        self.last_final_pick: Pick | None = None
        self._turn = turn = zlib.crc32(ascii(sensor_id).encode()) / 2**32
        self._early_passes = (
            None if options.step_s is None else _Ticker(options.step_s, turn * options.step_s)
        )
        self.adopt(settings)
        self._holes_taken_ns = EARLIEST_NS
        self.forget_settled()

    @property
    def last_pick(self) -> Pick | None:
        picks = [self.last_final_pick, *(entry.pick for entry in self.ledger.entries)]
        return max(filter(None, picks), key=attrgetter("time_ns"), default=None)

    def adopt(self, settings: PickerSettings) -> None:
        self.settings = settings
        self.answers: dict[int, Answer] = {}  # for batch windows still in use, by grid index of their start
        self.window_s = settings.window_samples / settings.sampling_rate_hz
        step_s = settings.effective_step_samples / settings.sampling_rate_hz
        offset_s = self.window_s + EDGE_S + 0.1 + self._turn * min(STAGGER_S, step_s / 2)
        self._final_passes = _Ticker(step_s, offset_s)

    def due(self) -> PendingPasses | None:
        """Ask after each new packet."""
        ready_ns = self.buffer.ready_ns()
        whole_ns = self.buffer.whole_ns(ready_ns)
        horizon_ns = self.ledger.horizon_ns
        early_passes = self._early_passes
        early = early_passes is not None and ready_ns > horizon_ns and early_passes.fires(ready_ns)
        final = whole_ns > horizon_ns and self._final_passes.fires(whole_ns)
        if not early and not final:
            return None
        return PendingPasses(self.buffer.newest_ns, ready_ns if early else None, whole_ns if final else None)

    def expect(self, packet: Segment, asked_from_ns: int | None) -> None:
        """Note the time from which a channel that is new to the ledger should have had samples."""
        ledger = self.ledger
        if ledger.horizon_ns > EARLIEST_NS:  # which at first lies before the sensor's earliest sample
            asked_from_ns = max(ledger.horizon_ns, min(ledger.needed_from_ns.values(), default=EARLIEST_NS))
        since_ns = packet.start_ns if asked_from_ns is None else min(asked_from_ns, packet.start_ns)
        ledger.needed_from_ns[packet.id.channel] = since_ns

    def take_holes(self, until_ns: int) -> list[Hole]:
        """Each hole once, when it is too late to fill it."""
        holes = self.buffer.holes(self._holes_taken_ns, until_ns)
        self._holes_taken_ns = max(self._holes_taken_ns, until_ns)
        return holes

    def forget_settled(self) -> None:
        """Keep what the windows that reach past the horizon are made from, which a restart needs too."""
        kept_s = self.window_s + self.settings.peak_spacing_s + CONTEXT_S
        self.buffer.forget_before(self.ledger.horizon_ns - round(kept_s * SECOND_NS))
