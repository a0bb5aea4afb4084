"""Scoring a generator against the real records of held-out events, beside the nearest training record."""

from collections import defaultdict
from pathlib import Path
from typing import Literal

import numpy as np
import pandas as pd
from matplotlib.figure import Figure
from pydantic import Field
from scipy.ndimage import uniform_filter1d
from scipy.signal import hilbert
from scipy.spatial import KDTree

from quakeserve.client import Client
from quakeserve.client.generating.inputs import (
    generator_settings,
    record_spectrogram,
    sample_waveforms,
    to_waveform,
)
from quakeserve.client.generating.records import arrival_samples
from quakeserve.client.generating.sections import draw_section
from quakeserve.common.errors import InputError
from quakeserve.common.geography import EARTH_RADIUS_KM, distance_km, unit_vectors
from quakeserve.runtime.manifest import Runner
from quakeserve.training.data.event_records import EVENT, PLACE, record_data_table
from quakeserve.training.data.splits import TRAINING
from quakeserve.training.options import Options, parse_options
from quakeserve.training.recipe import recipe_data
from quakeserve.training.report import EvaluationRequest, Report
from quakeserve.training.tasks.generating.pairs import AlignedRecords, GeneratorData, partners
from quakeserve.waveforms.amplitudes import RATE_HZ

ENVELOPE_SAMPLES = 25
KM_A_MAGNITUDE = 2.0  # in the search for the nearest training record
CHUNK_RECORDS = 64
ALONE = "generated"
NEAREST = "nearest training record"
SAME_DISTANCE = "training record at the same distance"
BOOTSTRAP_DRAWS = 1000
FROM_OBSERVED = "generated from another station's record"


class GeneratorOptions(Options):
    split: Literal["test", "validation"] = "test"
    max_records: int = Field(default=500, ge=1)
    seed: int = Field(default=0, ge=0)
    picker: str = "seismollm"
    picker_repository: Path | None = None
    units: str | None = None  # of a set that does not state them


def similarity(real: np.ndarray, made: np.ndarray) -> dict[str, float]:
    """Of two records [3, samples] in the same unit."""
    spectrogram_mse = np.square(record_spectrogram(real) - record_spectrogram(made)).mean()
    real = real.astype(float)
    made = made.astype(float)
    envelopes = uniform_filter1d(np.abs(hilbert([real, made])), ENVELOPE_SAMPLES)
    live = real.any(1) & made.any(1)
    error = max(np.square(real - made).mean(), 1e-60)
    return {
        "envelope_corr": np.mean([np.corrcoef(*pair)[0, 1] for pair in envelopes.swapaxes(0, 1)[live]]),
        "snr_db": 10 * np.log10(np.square(real).mean() / error),
        "psnr_db": 10 * np.log10(np.square(real).max() / error),
        "spectrogram_mse": float(spectrogram_mse),
        "log10_peak_ratio": np.log10(np.abs(made).max() / np.abs(real).max()),
    }


def nearest_training_rows(targets: pd.DataFrame, training: pd.DataFrame) -> np.ndarray:
    """Nearest in the station's place, the hypocentre and the magnitude together."""

    def coordinates(table: pd.DataFrame) -> np.ndarray:
        places = (EARTH_RADIUS_KM * unit_vectors(table[names].to_numpy()) for names in (PLACE, EVENT[:2]))
        return np.hstack([*places, table[EVENT[2:]].to_numpy() * [1, KM_A_MAGNITUDE]])

    return training.index.to_numpy()[KDTree(coordinates(training)).query(coordinates(targets))[1]]


def same_distance_rows(targets: pd.DataFrame, training: pd.DataFrame) -> np.ndarray:
    """Nearest in distance, depth and magnitude, so its arrivals are on time even where no station is near."""

    def coordinates(table: pd.DataFrame) -> np.ndarray:
        epicentral_km = distance_km(table[EVENT[:2]].to_numpy(), table[PLACE].to_numpy())
        return np.column_stack([epicentral_km, table[EVENT[2:]].to_numpy() * [1, KM_A_MAGNITUDE]])

    return training.index.to_numpy()[KDTree(coordinates(training)).query(coordinates(targets))[1]]


class _Candidates:
    """Each method's attempt at some of the held-out records."""

    def __init__(
        self,
        runner: Runner,
        records: AlignedRecords,
        held_out: pd.DataFrame,
        training: pd.DataFrame,
        seed: int,
    ) -> None:
        self.runner = runner
        self.records = records
        self.seed = seed
        self.training = training
        self.settings = generator_settings(runner.manifest)
        rng = np.random.default_rng(seed)
        pairs = zip(held_out.index, partners(held_out), strict=True)
        self.source_of = {row: int(rng.choice(others)) for row, others in pairs if len(others)}

    def __call__(self, targets: pd.DataFrame) -> dict[str, np.ndarray]:
        records = self.records
        settings = self.settings
        rng = np.random.default_rng(self.seed)
        task = (self.runner, settings, targets[EVENT].to_numpy(), targets[PLACE].to_numpy(), self.seed)
        made = {ALONE: sample_waveforms(*task)}
        if settings.paired:
            made[FROM_OBSERVED] = sample_waveforms(
                *task, [records.spectrogram(self.source_of[row]) for row in targets.index]
            )
        searches = {NEAREST: nearest_training_rows, SAME_DISTANCE: same_distance_rows}
        for method, search in searches.items() if len(self.training) else ():
            rows = search(targets, self.training)
            gains = 10 ** (
                targets.source_magnitude.to_numpy() - self.training.source_magnitude[rows].to_numpy()
            )
            made[method] = np.array([records.velocity(row) for row in rows]) * gains[:, None, None]
        own = map(records.spectrogram, targets.index)
        made["the real spectrogram, inverted"] = np.array(
            [to_waveform(one, rng.uniform(0, 2 * np.pi, one.shape), settings.samples) for one in own]
        )
        return made


def _summary(method: str, rows: pd.DataFrame) -> dict[str, object]:
    line: dict[str, object] = {"method": method}
    for phase in "ps":
        errors_s = rows[f"{phase}_error_s"].abs()
        found = errors_s.notna().sum() / max(rows[f"has_{phase}"].sum(), 1)
        line |= {
            f"{phase}_mae_s": errors_s.mean(),
            f"{phase}_median_s": errors_s.median(),
            f"{phase}_found": found,
        }
    return line | rows.loc[:, "envelope_corr":].mean().to_dict()


def _envelope_gains(frames: dict[str, pd.DataFrame]) -> pd.DataFrame:
    """Over the same records, with a 95% interval from resampling whole events."""
    lines = []
    for baseline in (name for name in (NEAREST, SAME_DISTANCE) if name in frames):
        both = frames[ALONE].merge(frames[baseline], on=["row", "event", "station", "is_seen"])
        both["gain"] = both.envelope_corr_x - both.envelope_corr_y
        for is_seen, rows in both.dropna(subset="gain").groupby("is_seen"):
            totals, counts = rows.groupby("event").gain.agg(["sum", "size"]).to_numpy().T
            draws = np.random.default_rng(0).integers(len(counts), size=(BOOTSTRAP_DRAWS, len(counts)))
            low, high = np.quantile(totals[draws].sum(1) / counts[draws].sum(1), [0.025, 0.975])
            lines.append(
                {
                    "stations": "seen" if is_seen else "unseen",
                    "baseline": baseline,
                    "records": len(rows),
                    "events": len(counts),
                    "station_count": rows.station.nunique(),
                    "gain": rows.gain.mean(),
                    "from": low,
                    "to": high,
                }
            )
    return pd.DataFrame(lines)


def _section(candidates: _Candidates, event: pd.DataFrame) -> Figure:
    panels = {
        "recorded": np.array([candidates.records.velocity(row) for row in event.index]),
        **candidates(event),
    }
    figure = Figure(figsize=(3.4 * len(panels), 6), layout="constrained")
    distances_km = distance_km(event[EVENT[:2]].to_numpy(), event[PLACE].to_numpy())
    for axes, (name, waveforms) in zip(
        figure.subplots(1, len(panels), sharey=True), panels.items(), strict=True
    ):
        draw_section(axes, waveforms[:, 0], distances_km, -candidates.settings.lead_s)
        axes.set_title(name, fontsize=9)
    figure.supylabel("epicentral distance (km)")
    figure.suptitle(f"Vertical component of a held-out event of magnitude {event.source_magnitude.iloc[0]:g}")
    return figure


def evaluate_generator(runner: Runner, request: EvaluationRequest) -> Report:
    settings = generator_settings(runner.manifest)
    options = request.parse(GeneratorOptions)
    recipe = recipe_data(GeneratorData, request)
    data = recipe or parse_options(
        GeneratorData, record_data_table({"units": options.units}, request.paths), "data"
    )
    records = AlignedRecords(
        data, settings.samples, settings.lead_s, None if recipe else options.split, request.trained
    )
    held_out = records.part(options.split)
    training = records.part(TRAINING)
    candidates = _Candidates(runner, records, held_out, training, options.seed)
    paired = held_out.loc[list(candidates.source_of)]
    if paired.empty:
        raise InputError(f"No {options.split} event has records at two stations; hold out more events.")
    targets = paired.sample(min(options.max_records, len(paired)), random_state=0)
    scores = defaultdict(list)
    with Client(model=options.picker, repository=options.picker_repository) as picker:
        for first in range(0, len(targets), CHUNK_RECORDS):
            chunk = targets[first : first + CHUNK_RECORDS]
            real = np.array([records.velocity(row) for row in chunk.index])
            truth = arrival_samples(picker, real)
            for method, made in candidates(chunk).items():
                errors_s = (arrival_samples(picker, made) - truth) / RATE_HZ
                for row in np.flatnonzero(real.any((1, 2)) & made.any((1, 2))):
                    timing = {
                        "row": chunk.index[row],
                        "event": chunk.event.iloc[row],
                        "station": chunk.spot.iloc[row],
                        "is_seen": chunk.station_split.iloc[row] == TRAINING,
                        "p_error_s": errors_s[row, 0],
                        "s_error_s": errors_s[row, 1],
                        "has_p": np.isfinite(truth[row, 0]),
                        "has_s": np.isfinite(truth[row, 1]),
                    }
                    scores[method].append(timing | similarity(real[row], made[row]))
            request.on_progress(first + len(chunk), len(targets))
    frames = {method: pd.DataFrame(rows) for method, rows in scores.items()}
    title = f"{'Paired' if settings.paired else 'Unpaired'} generator against real records"
    tables = {}
    for is_seen, heading in ((True, title), (False, "At stations that training never saw")):
        lines = [_summary(method, rows[rows.is_seen == is_seen]) for method, rows in frames.items()]
        if ((targets.station_split == TRAINING) == is_seen).any():
            tables[heading] = pd.DataFrame(lines)
    if len(training):
        tables["Envelope correlation of the generated records less each baseline's"] = _envelope_gains(frames)
    scored = f"{len(targets)} records of {targets.event.nunique()}"
    notes = [
        f"{scored} {options.split} events of the recipe."
        if recipe
        else f"{scored} events, with any that the model was trained on unless a split column marks them. "
        "Give its recipe instead for held-out events and the nearest training record.",
        f"P and S errors are between {options.picker}'s picks on the two records, where both have "
        "one; found is the share of the real picks that do.",
    ]
    widest = paired[paired.event == paired.event.value_counts().idxmax()]
    return Report(tables, notes, _section(candidates, widest))
