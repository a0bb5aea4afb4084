"""One sensor of a live run: its samples, its picks, and when the model should next see it."""

import zlib
from dataclasses import dataclass

import numpy as np

from quakeserve.client.picking.live.buffer import Hole, SensorBuffer
from quakeserve.client.picking.live.ledger import Ledger
from quakeserve.client.picking.live.options import LiveOptions
from quakeserve.client.picking.picker_settings import PickerSettings
from quakeserve.common.times import EARLIEST_NS, SECOND_NS
from quakeserve.waveforms.epochs import ChannelEpoch
from quakeserve.waveforms.segments import Segment
from quakeserve.waveforms.sensors import SensorId

EDGE_S = 1.0  # the newest samples change when more arrive, through resampling and cleaning
CONTEXT_S = 10.0  # read before a window, for the same reason and for a prefilter to settle
STAGGER_S = 10.0  # sensors take turns, or the whole network would fall due in the same second

Answer = dict[str, np.ndarray]  # the model's outputs for one window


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
        self._turn = turn = zlib.crc32(ascii(sensor_id).encode()) / 2**32
        self._early_passes = (
            None if options.step_s is None else _Ticker(options.step_s, turn * options.step_s)
        )
        self.adopt(settings)
        self._holes_taken_ns = EARLIEST_NS
        self.forget_settled()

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
