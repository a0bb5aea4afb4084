"""A window beside its event information, for contrastive pre-training."""

import numpy as np
import pandas as pd

from quakeserve.client.windows.settings import WindowSettings
from quakeserve.common.errors import InputError
from quakeserve.training.data.cutting import cut
from quakeserve.training.data.labelled import LabelledTrace
from quakeserve.training.family import Arrays, Datasets, Score
from quakeserve.training.tasks.picking.events import STRETCH_CHANCES, STRETCHES, stretched
from quakeserve.training.tasks.windows.augmentation import varied
from quakeserve.training.tasks.windows.options import EventData
from quakeserve.training.tasks.windows.traces import RATE_HZ, EventTraces

# P sample, P weight, P travel time (s), S sample, S weight, distance (km), back-azimuth, coda's last sample.
INFO_SCALES = np.array([6000, 1, 60, 6000, 1, 300, 360, 6000])
MAX_TRIM_SAMPLES = 800


class Pairs:
    def __init__(
        self,
        traces: EventTraces,
        rows: pd.DataFrame,
        settings: WindowSettings,
        data: EventData,
        augment: bool = False,
    ) -> None:
        self.traces = traces
        self.settings = settings
        self.data = data
        self.augment = augment
        self.rows = rows.dropna(subset="p_s")
        self._records = list(self.rows.itertuples())

    def __len__(self) -> int:
        return len(self.rows)

    def example(self, index: int, rng: np.random.Generator) -> Arrays:
        row = self._records[index]
        factor = 1.0
        early_s = self.settings.lead_s
        trace = LabelledTrace(
            self.traces.waveform(row.Index), row.p_s * RATE_HZ, back_azimuth_deg=row.back_azimuth_deg
        )
        if self.augment:
            if rng.random() < self.data.stretch:
                ratio = STRETCHES[rng.choice(len(STRETCHES), p=STRETCH_CHANCES)]
                trace = stretched(trace, ratio)
                factor = float(ratio)
            trace = varied(trace, self.data, rng)
            early_s += rng.uniform(-1, 1) * self.data.jitter_s
        start = round(trace.p_sample - early_s * RATE_HZ)
        s_sample, coda_sample = (time_s * factor * RATE_HZ - start for time_s in (row.s_s, row.coda_s))
        waveform = trace.waveform
        if self.augment:  # sets are cut at a fixed time after the P, so a trace's end would give the P away
            least = start + np.fmax(s_sample, trace.p_sample - start) + 3 * RATE_HZ
            waveform = waveform[:, : int(max(waveform.shape[1] - rng.integers(MAX_TRIM_SAMPLES), least, 1))]
        info = np.array(
            [
                trace.p_sample - start,
                row.p_weight,
                row.travel_s * factor,
                s_sample,
                row.s_weight,
                row.distance_km * factor,
                trace.back_azimuth_deg,
                coda_sample,
            ]
        )
        return {
            "waveform": cut(waveform, start, self.settings.window_samples, int(trace.p_sample - RATE_HZ)),
            "event_info": np.nan_to_num(info / INFO_SCALES).astype(np.float32),
        }


def pair_datasets(settings: WindowSettings, data: EventData) -> Datasets:
    traces = EventTraces(data)
    training = Pairs(traces, traces.part("training"), settings, data, augment=True)
    if not len(training):
        raise InputError("No training trace has a P pick. Check data.sources and the fractions.")
    validation, plain = (
        Pairs(traces, traces.part(part), settings, data) for part in ("validation", "training")
    )
    return Datasets(training, validation, plain)


def own_ranks(similarity: np.ndarray) -> np.ndarray:
    """For each row, the share of the other columns that score above its own. A tie counts half."""
    own = np.diagonal(similarity)[:, None]
    return ((similarity > own).sum(1) + ((similarity == own).sum(1) - 1) / 2) / max(len(similarity) - 1, 1)


def pair_scores(outputs: Arrays) -> dict[str, Score]:
    ranks = own_ranks(outputs["embedding"] @ outputs["info_embedding"].T)
    return {"retrieval_auc": Score(float(1 - ranks.mean()), "rate")}
