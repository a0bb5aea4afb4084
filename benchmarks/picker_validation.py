"""Score pickers on the events and the noise that a recipe holds out, and choose their thresholds.

Three kinds of data go through the client as a user's would: the held-out traces as recorded; dense
stretches of ten minutes, composed of those traces; and quiet stretches of held-out noise. Only times that
people picked are scored. For each phase the threshold is the lowest at which the noise gives at most
--false-per-hour picks, or else the highest whose F1 on the dense stretches is level with the best.
The other answers are then scored on the dense stretches, where an event may lie anywhere in a window. Most
polarities and some distances there are model-labelled, so those tables compare settings and are no accuracy.
"""

import argparse
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np
import obspy
import pandas as pd

from quakeserve import Client
from quakeserve.training.checkpoint import CheckpointRunner, load_checkpoint
from quakeserve.training.data.continuous import read_continuous
from quakeserve.training.metrics import Counts, match_times, wrap_degrees
from quakeserve.training.recipe import read_recipe
from quakeserve.training.tasks.picking.labels import TRACE_FIELDS, WindowLabels, unknown_spans
from quakeserve.training.tasks.picking.scenes import Scene, SceneParts
from quakeserve.training.tasks.picking.scores import MATCH_S, UNCERTAINTIES
from quakeserve.training.tasks.picking.sources import PickingData, TracePool, open_source

RATE_HZ = 100.0
THRESHOLDS = np.arange(0.1, 0.8, 0.025).round(3)
LEVEL_F1 = 0.005  # about the sampling error of an F1 on the dense stretches
TOLERANCE_S = 0.1
DENSE_SAMPLES = 60_000
DENSE_EVENTS = 40
DISTANCE_EDGES_KM = (0, 25, 50, 100, 200, np.inf)
POLARITY_THRESHOLDS = (0.5, 0.6, 0.7, 0.8, 0.9)


@dataclass
class Stretch:
    kind: str  # recorded, dense or quiet
    source: str
    waveform: np.ndarray
    labels: WindowLabels = field(default_factory=WindowLabels)


def held_out_stretches(recipe: str, noise: Path, dense_count: int) -> list[Stretch]:
    data = PickingData.model_validate(read_recipe(recipe).data)
    assert data.scenes is not None
    pool = TracePool([open_source(options, data) for options in data.sources], RATE_HZ, validation=True)
    records = list(read_continuous([noise], RATE_HZ))
    stretches = [Stretch("quiet", "traffic", record) for record in records]
    model_labelled = pool.column("model_labelled")
    for index in range(len(pool)):
        trace = pool.trace(index)
        source = pool.source(index).options.path.name
        if trace.is_noise:
            stretches.append(Stretch("quiet", source, trace.waveform))
            continue
        event = {name: getattr(trace, name) for name in TRACE_FIELDS}
        unknown = unknown_spans(trace.p_sample, trace.s_sample, 0, trace.waveform.shape[1])
        labels = WindowLabels([event], unknown, bool(model_labelled[index]))
        stretches.append(Stretch("recorded", source, trace.waveform, labels))

    pool.weights = pool.weights * ~model_labelled
    parts = SceneParts(pool, data.scenes.model_copy(update={"synthetic": 0.0, "stretch": 0.0}), records)
    for seed in range(dense_count):
        rng = np.random.default_rng(seed)
        scene = Scene(DENSE_SAMPLES, RATE_HZ, np.ones(3, bool), rng)
        scene.add_noise(
            min((parts.noise(rng, scene.live) for _ in range(3)), key=lambda n: n.largest_rise), 1
        )
        for onset in np.sort(rng.integers(DENSE_SAMPLES, size=DENSE_EVENTS)).tolist():
            scene.add_further_event(parts.event(rng), onset)
        stretches.append(Stretch("dense", "composed", scene.waveform, scene.labels()))
    return stretches


def compare(client: Client, stretches: list[Stretch]) -> tuple[pd.DataFrame, pd.DataFrame]:
    """A row for each pick, with its errors where it has an arrival; and a row for each arrival."""
    picks, arrivals = [], []
    for stretch in stretches:
        header = {"station": "ONE", "sampling_rate": RATE_HZ}
        rows = zip(stretch.waveform, "ZNE", strict=True)
        stream = obspy.Stream([obspy.Trace(row, header | {"channel": f"HH{code}"}) for row, code in rows])
        found = client.pick(stream, None, THRESHOLDS[0], THRESHOLDS[0])
        about = {"kind": stretch.kind, "source": stretch.source, "timed": not stretch.labels.model_labelled}
        for number, phase in enumerate("PS"):
            own = [pick for pick in found if pick.phase == phase]
            samples = np.array([pick.time_ns * RATE_HZ / 1e9 for pick in own])
            name = f"{phase.lower()}_sample"
            events = [event for event in stretch.labels.events if np.isfinite(event.get(name, np.nan))]
            matches = match_times(np.array([event[name] for event in events]), samples, MATCH_S * RATE_HZ)
            matched = dict(zip(matches.tolist(), events, strict=True))
            arrivals += [about | {"phase": phase}] * len(events)
            unknown = [span[1:] for span in stretch.labels.unknown if span[0] == number]
            for index, pick in enumerate(own):
                row = about | {"phase": phase, "probability": pick.probability}
                if index in matched:
                    picks.append(row | _errors(pick, samples[index] - matched[index][name], matched[index]))
                elif not any(first <= samples[index] <= last for first, last in unknown):
                    picks.append(row)
    return pd.DataFrame(picks), pd.DataFrame(arrivals)


def _errors(pick, late_samples: float, event: dict[str, float]) -> dict[str, float]:
    def value(name: str) -> float:
        return np.nan if getattr(pick, name) is None else getattr(pick, name)

    true_up = event.get("polarity_up", np.nan)
    is_right = pick.polarity == ("positive" if true_up == 1 else "negative")
    true_deg = event.get("back_azimuth_deg", np.nan)
    return {
        "time_error_s": late_samples / RATE_HZ,
        "true_distance_km": event.get("distance_km", np.nan),
        "distance_error_km": value("distance_km") - event.get("distance_km", np.nan),
        "back_azimuth_error_deg": wrap_degrees(value("back_azimuth_deg") - true_deg),
        "has_back_azimuth": np.isfinite(value("back_azimuth_deg")) if np.isfinite(true_deg) else np.nan,
        "polarity_right": is_right if pick.phase == "P" and np.isfinite(true_up) else np.nan,
        **{name: value(name) for name in ("polarity_probability", *UNCERTAINTIES)},
    }


def f1(picks: pd.DataFrame, arrivals: pd.DataFrame, where: str, threshold: float) -> float:
    made = picks.query(f"timed and probability >= {threshold} and {where}")
    matched = int((made.time_error_s.abs() <= TOLERANCE_S + 1e-6).sum())
    return Counts(matched, len(made), len(arrivals.query(f"timed and {where}"))).f1


def by_threshold(picks: pd.DataFrame, arrivals: pd.DataFrame, phase: str, quiet_hours: float) -> pd.DataFrame:
    false = picks.query(f"kind == 'quiet' and phase == '{phase}'").probability
    rows = {
        threshold: {
            "dense_f1": f1(picks, arrivals, f"kind == 'dense' and phase == '{phase}'", threshold),
            "recorded_f1": f1(picks, arrivals, f"kind == 'recorded' and phase == '{phase}'", threshold),
            "false_per_hour": (false >= threshold).sum() / quiet_hours,
        }
        for threshold in THRESHOLDS
    }
    return pd.DataFrame.from_dict(rows, orient="index")


def choose_threshold(table: pd.DataFrame, false_per_hour: float) -> float:
    allowed = table[table.false_per_hour <= max(false_per_hour, table.false_per_hour.min())]
    return float(allowed.index[allowed.dense_f1 >= allowed.dense_f1.max() - LEVEL_F1].max())


def by_distance(p_picks: pd.DataFrame) -> pd.DataFrame:
    groups = p_picks.groupby(pd.cut(p_picks.true_distance_km, DISTANCE_EDGES_KM, right=False), observed=True)
    return groups.agg(
        picks=("distance_error_km", "count"),
        distance_mae_km=("distance_error_km", lambda errors: errors.abs().mean()),
        back_azimuth_mae_deg=("back_azimuth_error_deg", lambda errors: errors.abs().mean()),
        has_back_azimuth=("has_back_azimuth", lambda known: known.astype(float).mean()),
    )


def by_polarity_threshold(p_picks: pd.DataFrame, lowest: float) -> pd.DataFrame:
    """Below `lowest`, the threshold that the picks were made with, they have no direction."""
    labelled = p_picks.dropna(subset=["polarity_right", "polarity_probability"])
    rows = {}
    for threshold in (one for one in POLARITY_THRESHOLDS if one >= lowest):
        right = labelled.polarity_right[labelled.polarity_probability >= threshold].astype(float)
        rows[threshold] = {"decided": len(right) / max(len(labelled), 1), "right_when_decided": right.mean()}
    return pd.DataFrame.from_dict(rows, orient="index")


def within_one_deviation(picks: pd.DataFrame) -> pd.DataFrame:
    """For each phase, the share of errors that are no larger than stated."""
    shares = {}
    for name in UNCERTAINTIES:
        excess = picks[name.replace("uncertainty", "error")].abs() - picks[name]
        shares[name] = (excess.dropna() <= 0).groupby(picks.phase).mean()
    return pd.DataFrame(shares)


def quiet_hours(stretches: list[Stretch]) -> float:
    return sum(one.waveform.shape[1] for one in stretches if one.kind == "quiet") / RATE_HZ / 3600


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("recipe")
    parser.add_argument("--checkpoint", help="by default, --model is scored")
    parser.add_argument("--model", default="seismollm")
    parser.add_argument("--repository", type=Path)
    parser.add_argument("--step", type=int, help="samples between windows, in place of the checkpoint's")
    parser.add_argument("--noise", type=Path, required=True, help="more noise that was not trained on")
    parser.add_argument("--dense", type=int, default=60, help="stretches of ten minutes")
    parser.add_argument("--false-per-hour", type=float, default=1.0, help="for each phase")
    arguments = parser.parse_args()
    if arguments.step and not arguments.checkpoint:
        parser.error("--step needs --checkpoint")

    stretches = held_out_stretches(arguments.recipe, arguments.noise, arguments.dense)
    if arguments.checkpoint:
        runner = CheckpointRunner(load_checkpoint(arguments.checkpoint))
        runner.manifest.settings["polarity_threshold"] = min(POLARITY_THRESHOLDS)
        if arguments.step:
            runner.manifest.settings["step_samples"] = arguments.step
        client = Client.from_runner(runner)
    else:
        client = Client(model=arguments.model, repository=arguments.repository)
    picks, arrivals = compare(client, stretches)
    thresholds = {}
    for phase in "PS":
        table = by_threshold(picks, arrivals, phase, quiet_hours(stretches))
        print(table.round(3).to_string())
        thresholds[phase] = choose_threshold(table, arguments.false_per_hour)
        print(f"{phase.lower()}_threshold = {thresholds[phase]}\n")
    kept = picks[(picks.kind == "dense") & (picks.probability >= picks.phase.map(thresholds))]
    p_picks = kept[kept.phase == "P"]
    polarity = by_polarity_threshold(p_picks, client.settings.polarity_threshold)
    for table in by_distance(p_picks), polarity, within_one_deviation(kept):
        print(table.round(3).to_string(), end="\n\n")


if __name__ == "__main__":
    main()
