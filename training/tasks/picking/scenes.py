"""Training windows composed as continuous data is: several events, noise and faults."""

import functools
from dataclasses import dataclass, replace
from fractions import Fraction

import numpy as np
from scipy.ndimage import uniform_filter1d

from quakeserve.training.data.labelled import LabelledTrace
from quakeserve.training.family import Arrays
from quakeserve.training.tasks.picking import augmentation
from quakeserve.training.tasks.picking.augmentation import ENERGY_FRAME, synthetic_event
from quakeserve.training.tasks.picking.labels import (
    DISTANCE_KM_PER_S_MINUS_P,
    MAX_EVENTS,
    LabelShape,
    WindowLabels,
    unknown_spans,
)
from quakeserve.training.tasks.picking.sources import SceneOptions, TracePool

CACHED_TRACE_MB = 0.08
TAIL_SAMPLES = 2000  # past the end of a record its last seconds repeat for this long, dying away
NOISE_PIECE_SAMPLES = 6000
HARD_NOISE_DRAWS = 8
# Energy that rises this many times, away from the labelled arrivals, may be an event that nobody labelled.
UNLABELLED_RISE = 7.0

# An arrival's energy over that of all that was mixed in, in its better band. Above VISIBLE it is a label,
# below BURIED it is nothing, and between them no loss applies.
VISIBLE = 1.0
BURIED = 0.15
CODA_ONLY = 0.1  # the chance that a window starts well after the first arrival of its main event
FADE_IN_S = (4.0, 0.5)  # before its onset, of an event that is added to others


@dataclass(frozen=True)
class Event:
    """A trace with a tail that dies away, scaled so that its first arrival has an energy of 1."""

    trace: LabelledTrace
    onset: int
    recorded_samples: int  # before the tail
    energy: np.ndarray  # [2, ZNE, frames], in the bands of `frame_energy`
    arrival_energy: np.ndarray  # [2]
    noise_energy: np.ndarray  # [2, ZNE], before the onset
    live: np.ndarray  # [ZNE]
    unlabelled_onsets: tuple[int, ...]


@dataclass(frozen=True)
class Noise:
    """Scaled to a median energy of 1."""

    waveform: np.ndarray
    energy: np.ndarray  # [2, ZNE, frames]
    live: np.ndarray  # [ZNE]
    largest_rise: float


def _rises(energy: np.ndarray) -> np.ndarray:
    """[frames]: the energy of the next second over that of the two before, in the band where it is more."""
    total = energy.sum(1, dtype=np.float64)
    after = uniform_filter1d(total, 4, origin=-2)
    before = uniform_filter1d(np.roll(total, 1, 1), 8, origin=3)
    rises = (after / np.maximum(before, 1e-9 * total.max() + 1e-30)).max(0)
    rises[:8] = 1
    return rises


def _unlabelled_onsets(trace: LabelledTrace, energy: np.ndarray, rate_hz: float) -> tuple[int, ...]:
    first = np.fmin(trace.p_sample, trace.s_sample)
    last = np.fmax(trace.p_sample, trace.s_sample)
    samples = np.flatnonzero(_rises(energy) > UNLABELLED_RISE) * ENERGY_FRAME
    apart = (samples < first - 3 * rate_hz) | (samples > last + 2 * rate_hz + 0.5 * (last - first))
    return tuple(samples[apart].tolist())


def _distance_labels(trace: LabelledTrace, rate_hz: float) -> LabelledTrace:
    distance_km = trace.distance_km
    if np.isnan(distance_km):  # S minus P measures the slant path; take a nominal depth off it
        path_km = (trace.s_sample - trace.p_sample) / rate_hz * DISTANCE_KM_PER_S_MINUS_P
        distance_km = path_km**2 / np.hypot(path_km, 8.0)
    has_s = trace.s_sample < trace.waveform.shape[1] - rate_hz
    return replace(trace, s_sample=trace.s_sample if has_s else np.nan, distance_km=distance_km)


def prepare_event(trace: LabelledTrace, rate_hz: float) -> Event | None:
    """None for a trace that is dead, or has under a second on either side of its first arrival."""
    samples = trace.waveform.shape[1]
    first = np.fmin(trace.p_sample, trace.s_sample)
    if not rate_hz <= first < samples - rate_hz or not trace.waveform.any():
        return None
    trace = _distance_labels(trace, rate_hz)
    record = (trace.waveform / np.abs(trace.waveform).max()).astype(np.float32)
    last_arrival = int(np.fmax(first, trace.s_sample))
    ending = record[:, max(samples - 400, (last_arrival + samples) // 2) :]
    progress = np.linspace(0, 1, TAIL_SAMPLES, dtype=np.float32)
    tail = (
        augmentation.tiled(ending, TAIL_SAMPLES, ending.shape[1])
        * np.exp(-3 * progress)
        * (1 - progress**2) ** 2
    )
    waveform = np.concatenate([record, tail], 1)

    energy = augmentation.frame_energy(waveform)
    frame = int(first) // ENERGY_FRAME
    arrival_energy = energy[:, :, frame : frame + 4].sum(1).mean(1)
    if arrival_energy.min() < 1e-20:
        return None
    energy /= arrival_energy[0]
    return Event(
        trace=replace(trace, waveform=waveform / np.sqrt(arrival_energy[0])),
        onset=int(first),
        recorded_samples=samples,
        energy=energy,
        arrival_energy=arrival_energy / arrival_energy[0],
        noise_energy=np.median(energy[:, :, : max(frame - 1, 1)], axis=2) + 1e-9,
        live=record.any(1),
        unlabelled_onsets=_unlabelled_onsets(trace, energy[:, :, : samples // ENERGY_FRAME], rate_hz),
    )


def prepare_noise(waveform: np.ndarray) -> Noise | None:
    """None for noise that is dead or very short."""
    frames = waveform.shape[1] // ENERGY_FRAME
    if frames < 16:
        return None
    waveform = waveform[:, : frames * ENERGY_FRAME] - waveform.mean(1, keepdims=True)
    waveform = (waveform / (np.abs(waveform).max() + 1e-30)).astype(np.float32)
    energy = augmentation.frame_energy(waveform)
    level = np.median(energy[0].sum(0))
    if level < 1e-14:
        return None
    return Noise(waveform / np.sqrt(level), energy / level, waveform.any(1), float(_rises(energy).max()))


class SceneParts:
    """Draws events and noise at random. `records` are long recordings that hold no earthquake."""

    def __init__(self, pool: TracePool, options: SceneOptions, records: list[np.ndarray]) -> None:
        self._pool = pool
        self._options = options
        is_noise = pool.column("is_noise")
        epoch = pool.weighted_epoch()
        self.earthquakes = epoch[~is_noise[epoch]]
        self._noise_traces = epoch[is_noise[epoch]]
        self._noise_pieces = [
            record[:, start : start + NOISE_PIECE_SAMPLES]
            for record in records
            for start in range(0, max(record.shape[1] - NOISE_PIECE_SAMPLES, 0) + 1, NOISE_PIECE_SAMPLES // 2)
        ]
        self._is_accelerometer = [channel[1:2] in ("N", "G") for channel in pool.column("channel")]
        room = int(options.cache_mb / CACHED_TRACE_MB)
        self._trace = functools.lru_cache(room // 8)(self._read_trace)
        self._event = functools.lru_cache(room * 5 // 8)(self._prepare_event)
        self._noise = functools.lru_cache(room // 4)(self._prepare_noise)

    def event(self, rng: np.random.Generator, index: int | None = None) -> Event | None:
        """The earthquake at `index` of an epoch, or any. By chance a synthetic one takes its place."""
        options = self._options
        if rng.random() < options.synthetic:
            return self._event(-1 - int(rng.integers(options.synthetic_events)), Fraction(1), False)
        row = int(self.earthquakes[rng.integers(len(self.earthquakes)) if index is None else index])
        to_velocity = self._is_accelerometer[row] and rng.random() < 0.6
        event = self._event(row, self._stretch(rng, options.stretch), to_velocity)
        # A dead vertical is common in some sources and rare in service.
        if event is not None and not event.live[0] and rng.random() < 0.7:
            return self.event(rng)
        return event

    def noise(self, rng: np.random.Generator, live: np.ndarray) -> Noise:
        """Noise that has at least the `live` components: recorded, or else synthetic."""
        draws = HARD_NOISE_DRAWS if rng.random() < self._options.hard_noise else 1
        drawn = [self._recorded_noise(rng) for _ in range(draws if draws > 1 or rng.random() < 0.8 else 0)]
        usable = [one for one in drawn if one is not None and one.live[live].all()]
        if usable:
            return max(usable, key=lambda one: one.largest_rise)
        synthetic = self._noise(
            "synthetic", int(rng.integers(self._options.synthetic_events)) // 4, Fraction(1)
        )
        assert synthetic is not None
        return synthetic

    def _recorded_noise(self, rng: np.random.Generator) -> Noise | None:
        choice = rng.random()
        stretch = (
            augmentation.STRETCHES[rng.choice([1, 4])]
            if rng.random() < self._options.stretch
            else Fraction(1)
        )
        if choice < 0.2 and self._noise_pieces:
            return self._noise("record", int(rng.integers(len(self._noise_pieces))), stretch)
        if choice < 0.9 and len(self._noise_traces):
            return self._noise("trace", int(rng.choice(self._noise_traces)), stretch)
        return self._noise("lead-in", int(rng.choice(self.earthquakes)), Fraction(1))

    @staticmethod
    def _stretch(rng: np.random.Generator, chance: float) -> Fraction:
        if rng.random() >= chance:
            return Fraction(1)
        return augmentation.STRETCHES[rng.choice(len(augmentation.STRETCHES), p=augmentation.STRETCH_CHANCES)]

    def _read_trace(self, row: int) -> LabelledTrace:
        trace = self._pool.trace(row)
        if np.isnan(trace.polarity_up) and self._pool.source(row).options.use_polarity:
            trace = replace(trace, polarity_up=augmentation.first_motion(trace, self._pool.rate_hz))
        return trace

    def _prepare_event(self, row: int, stretch: Fraction, to_velocity: bool) -> Event | None:
        """Negative rows are synthetic events."""
        rate_hz = self._pool.rate_hz
        trace = synthetic_event(np.random.default_rng(-row), rate_hz) if row < 0 else self._trace(row)
        if to_velocity:
            trace = augmentation.recoloured(trace, "integral")
        return prepare_event(trace if stretch == 1 else augmentation.stretched(trace, stretch), rate_hz)

    def _prepare_noise(self, kind: str, number: int, stretch: Fraction) -> Noise | None:
        if kind == "synthetic":
            rng = np.random.default_rng(number)
            waveform = augmentation.coloured_noise(NOISE_PIECE_SAMPLES, rng)
            return prepare_noise(
                waveform * augmentation.swelling(NOISE_PIECE_SAMPLES, rng) if number % 2 else waveform
            )
        trace = LabelledTrace(self._noise_pieces[number]) if kind == "record" else self._trace(number)
        if kind == "lead-in":
            end = int(np.nan_to_num(trace.p_sample) - self._pool.rate_hz)
            lead_in = prepare_noise(trace.waveform[:, : max(end, 0)])
            return lead_in if lead_in is not None and lead_in.largest_rise < UNLABELLED_RISE else None
        return prepare_noise((trace if stretch == 1 else augmentation.stretched(trace, stretch)).waveform)


@dataclass
class _Placed:
    labels: dict[str, float]
    energy: np.ndarray  # [2, frames], in the window
    start: int
    end: int
    unlabelled_onsets: list[int]


def _mean_energy(energy: np.ndarray, sample: float, frames: int = 4) -> np.ndarray:
    first = min(max(int(sample) // ENERGY_FRAME, 0), energy.shape[1] - 1)
    part = energy[:, first : first + frames]
    return part.sum(1) / part.shape[1]


class Scene:
    """A stretch of three components to which noise and events are added, and whose labels then follow."""

    def __init__(self, samples: int, rate_hz: float, live: np.ndarray, rng: np.random.Generator) -> None:
        self.waveform = np.zeros((3, samples), np.float32)
        self.energy = np.full((2, samples // ENERGY_FRAME), 1e-12)
        self.placed: list[_Placed] = []
        self.live = live
        self._samples = samples
        self._rate_hz = rate_hz
        self._rng = rng

    def _mixing(self, available: np.ndarray) -> tuple[np.ndarray, float, float, float]:
        """A random rotation onto the live components, with its sign, mirror and angle."""
        matrix, sign, mirror, angle_deg = augmentation.random_turn(self._rng)
        if not available[1:].all():
            matrix = np.float32(sign) * np.eye(3, dtype=np.float32)
        return matrix * self.live[:, None], sign, mirror, angle_deg

    def add_noise(self, part: Noise, level: float) -> None:
        matrix = self._mixing(part.live)[0] * np.float32(np.sqrt(level))
        frames = part.energy.shape[2]
        spare = frames - self.energy.shape[1]
        first = int(
            self._rng.integers(spare + 1) if spare > 0 else self._rng.integers(-frames // 2, frames // 2)
        )
        self.waveform += matrix @ augmentation.tiled(part.waveform, self._samples, first * ENERGY_FRAME)
        self.energy += augmentation.tiled(np.square(matrix).sum(0) @ part.energy, self.energy.shape[1], first)

    def add_event(self, event: Event, onset: int, energy_gain: float, own_noise: bool) -> None:
        """With its first arrival at `onset`. With `own_noise`, the noise before it fills the scene."""
        trace = event.trace
        start = onset - event.onset
        matrix, sign, mirror, angle_deg = self._mixing(event.live)
        matrix = matrix * np.float32(np.sqrt(energy_gain))
        power = np.square(matrix).sum(0)  # [ZNE]

        # The gain drifts between P and S and in the coda, which varies their ratio and the decay.
        fade_start, fade_end = (onset - seconds * self._rate_hz for seconds in FADE_IN_S)
        s_sample = max(np.nan_to_num(trace.s_sample + start), onset + self._rate_hz)
        s_gain = np.exp(self._rng.normal(0, 0.35))
        knots = [fade_start, fade_end, onset, s_sample, s_sample + 15 * self._rate_hz]
        gains = [1.0 if own_noise else 0.0, 1, 1, s_gain, s_gain * np.exp(self._rng.normal(0, 0.4))]

        first = min(max(start if own_noise else max(start, int(fade_start)), 0), self._samples)
        last = max(min(start + trace.waveform.shape[1], self._samples), first)
        part = matrix @ trace.waveform[:, first - start : last - start]
        part *= np.interp(np.arange(first, last), knots, gains).astype(np.float32)
        self.waveform[:, first:last] += part

        centres = np.arange(self.energy.shape[1]) * ENERGY_FRAME + ENERGY_FRAME // 2
        frames = np.clip((centres - start) // ENERGY_FRAME, 0, event.energy.shape[2] - 1)
        energy = (power @ event.energy)[:, frames] * np.interp(centres, knots, gains) ** 2
        noise_energy = (event.noise_energy @ power)[:, None]
        if own_noise:
            self._extend_noise(event, start, matrix)
            energy = np.maximum(energy, noise_energy)
        self.energy += energy
        if not own_noise:  # the noise that came with it does not make it visible
            energy = np.maximum(energy - noise_energy, 0)
        labels = {
            "p_sample": trace.p_sample + start,
            "s_sample": trace.s_sample + start,
            "polarity_up": trace.polarity_up if sign > 0 else 1 - trace.polarity_up,
            "magnitude": trace.magnitude,
            "distance_km": trace.distance_km,
            "back_azimuth_deg": (mirror * trace.back_azimuth_deg + angle_deg) % 360,
        }
        others = [start + sample for sample in event.unlabelled_onsets if start + sample >= first]
        self.placed.append(_Placed(labels, energy, start, start + event.recorded_samples, others))

    def _extend_noise(self, event: Event, start: int, matrix: np.ndarray) -> None:
        """The noise before an event, repeated over what its record leaves empty."""
        lead_in = matrix @ event.trace.waveform[:, : max(event.onset - int(0.6 * self._rate_hz), 2)]
        if start > 0:
            first = min(start, self._samples)
            self.waveform[:, :first] += augmentation.tiled(lead_in, first, -start)
        end = start + event.recorded_samples
        if end < self._samples and np.isfinite(event.trace.p_sample):
            first = max(end, 0)
            ramp = np.minimum(np.arange(first - end, self._samples - end, dtype=np.float32) / 500, 1)
            self.waveform[:, first:] += augmentation.tiled(lead_in, self._samples - first, 0) * ramp

    def add_further_event(self, event: Event | None, onset: int) -> None:
        """From just visible to far above what is there already. An event that does not fit is left out."""
        too_close = any(abs(onset - other.labels["p_sample"]) < 1.5 * self._rate_hz for other in self.placed)
        if event is None or too_close or not event.live[self.live].all() or np.isnan(event.trace.p_sample):
            return
        present = _mean_energy(self.energy, onset)
        energy_gain = min(
            10 ** min(self._rng.exponential(1.3), 5) * (present / event.arrival_energy).min(),
            # Its own noise stays below what is there already, or its fade-in would give it away.
            0.7 * (present / event.noise_energy.sum(1)).min(),
            1e7 * self.energy[0].min(),
        )
        self.add_event(event, onset, energy_gain, own_noise=False)

    def labels(self, erased: tuple[int, int] = (0, 0)) -> WindowLabels:
        window = WindowLabels()
        second = self._rate_hz
        for event in self.placed:
            labels = dict(event.labels)
            window.unknown += unknown_spans(labels["p_sample"], labels["s_sample"], event.start, event.end)
            for onset in event.unlabelled_onsets:
                window.unknown += [
                    (0, onset - second, onset + second),
                    (1, onset - second, onset + 4 * second),
                ]
            for phase, name in enumerate(("p_sample", "s_sample")):
                arrival = labels[name]
                if np.isnan(arrival):
                    continue
                own = _mean_energy(event.energy, arrival)
                ratio = (own / np.maximum(_mean_energy(self.energy, arrival) - own, 1e-20)).max()
                in_gap = erased[1] > 0 and erased[0] - 0.2 * second < arrival < erased[1] + 0.3 * second
                at_edge = not 0.3 * second < arrival < self._samples - 0.2 * second
                if ratio < VISIBLE or in_gap or at_edge:
                    labels[name] = np.nan
                    if ratio > BURIED and not erased[0] + second < arrival < erased[1] - second:
                        window.unknown.append((phase, arrival - 0.7 * second, arrival + 0.7 * second))
            if np.isnan(labels["s_sample"]):
                labels["distance_without_s_km"] = labels.pop("distance_km")
            if not self.live[0]:
                labels["polarity_up"] = np.nan
            if not self.live.all():
                labels["back_azimuth_deg"] = np.nan
            if np.isfinite(labels["p_sample"]):
                window.events.append(labels)
            elif np.isfinite(labels["s_sample"]):
                window.events.append({"s_sample": labels["s_sample"]})
        return window


class Scenes:
    def __init__(
        self,
        pool: TracePool,
        samples: int,
        shape: LabelShape,
        options: SceneOptions,
        records: list[np.ndarray],
    ) -> None:
        self._parts = SceneParts(pool, options, records)
        self._rate_hz = pool.rate_hz
        self._samples = samples
        self._shape = shape
        self._options = options

    def __len__(self) -> int:
        return len(self._parts.earthquakes)

    def _live_components(self, available: np.ndarray, rng: np.random.Generator) -> np.ndarray:
        live = available.copy()
        choice = rng.random()
        if choice < self._options.vertical_only:
            live[1:] = False
        elif choice < 1.3 * self._options.vertical_only:
            live[rng.integers(3)] = False
        return live if live.any() else available

    def _noise_scene(self, rng: np.random.Generator) -> Scene:
        part = self._parts.noise(rng, np.zeros(3, bool))
        scene = Scene(self._samples, self._rate_hz, self._live_components(part.live, rng), rng)
        scene.add_noise(part, 1.0)
        if rng.random() < 0.3:
            scene.add_noise(self._parts.noise(rng, scene.live), 10 ** rng.uniform(-1, 1))
        return scene

    def _event_scene(self, main: Event, rng: np.random.Generator) -> Scene:
        scene = Scene(self._samples, self._rate_hz, self._live_components(main.live, rng), rng)
        onset = int(self._samples * rng.uniform(-0.1, 0.99))
        if rng.random() < CODA_ONLY:
            onset = -int(rng.uniform(0, 0.7) * (main.recorded_samples - main.onset))
        scene.add_event(main, onset, 1.0, own_noise=True)
        own_level = main.noise_energy[0].sum()
        if own_level < 1e-6 or rng.random() < self._options.added_noise:
            # Between the event's own noise and the energy of its first arrival.
            level = np.exp(rng.uniform(np.log(np.clip(own_level, 1e-4, 0.2)), np.log(0.5)))
            scene.add_noise(self._parts.noise(rng, scene.live), level)
        count = min(rng.geometric(1 - min(self._options.further_event, 0.99)), MAX_EVENTS) - 1
        for onset in np.sort(rng.uniform(-0.1, 0.99, count) * self._samples).astype(int).tolist():
            scene.add_further_event(self._parts.event(rng), onset)
        return scene

    def example(self, index: int, rng: np.random.Generator) -> Arrays:
        options = self._options
        main = None if rng.random() < options.noise_only else self._parts.event(rng, index)
        scene = self._noise_scene(rng) if main is None else self._event_scene(main, rng)
        waveform = scene.waveform
        if rng.random() < options.colour:
            waveform = augmentation.as_other_site(waveform, rng)
        if rng.random() < options.low_rate:
            waveform = augmentation.as_low_rate(waveform, rng) * scene.live[:, None]
        erased = (0, 0)
        if rng.random() < options.faults:
            erased = augmentation.add_fault(waveform, float(np.sqrt(np.median(scene.energy[0]))), rng)
        return self._shape.arrays(waveform, scene.labels(erased))
