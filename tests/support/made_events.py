"""Made events with known answers, and tiny SeisLM and SeisCLIP models trained on them once a run."""

import atexit
import functools
import shutil
import tempfile
from pathlib import Path

import h5py
import numpy as np
import obspy
import pandas as pd
from obspy.core.inventory import Inventory, Network, Station

from quakeserve.client.windows.inputs import Region
from quakeserve.training.checkpoint import CheckpointRunner, load_checkpoint
from quakeserve.training.recipe import read_recipe
from quakeserve.training.trainer import train
from support.labelled_sets import write_made_set

CENTRE = Region(latitude=-17.0, longitude=179.99, radius_km=100)  # the network straddles 180 degrees
SITES_KM = 14 * np.array([[np.sin(turn), np.cos(turn)] for turn in np.radians([10, 75, 140, 215, 300])])
FIRST_DAY, MAINSHOCK_DAY, EVENTS = obspy.UTCDateTime(2020, 1, 1), 60, 120
ORIGIN_S, SAMPLES = 3.0, 1400
# Strike, dip and rake. As in one stress field, each style keeps to a strike of its own.
FAULTS = {"normal": (0, 55, -90), "reverse": (90, 35, 90), "strike-slip": (45, 88, 0)}


@functools.cache
def scratch():
    folder = Path(tempfile.mkdtemp(prefix="made-events-"))
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    return folder


def moment_tensor(strike, dip, rake):
    """A double couple, in north, east and down."""
    strike, dip, rake = np.radians([strike, dip, rake])
    along = np.array([np.cos(strike), np.sin(strike), 0])
    normal = np.array([-np.sin(dip) * np.sin(strike), np.sin(dip) * np.cos(strike), -np.cos(dip)])
    slip = np.cos(rake) * along + np.sin(rake) * np.cross(normal, along)
    return np.outer(normal, slip) + np.outer(slip, normal)


def seismogram(source_km, site_km, tensor, magnitude, frequency_hz, rng):
    """Far-field P and S along a straight ray: [3, samples] as Z, N, E, and the two times."""
    east, north = site_km - source_km[:2]
    path = np.array([north, east, -source_km[2]])
    ray, times_s = path / np.linalg.norm(path), ORIGIN_S + np.linalg.norm(path) / np.array([6.0, 3.5])
    p_motion = ray * (ray @ tensor @ ray)
    waveform = rng.normal(0, 0.01, (3, SAMPLES))
    for time_s, (n, e, down) in zip(times_s, (p_motion, 3 * (tensor @ ray - p_motion)), strict=True):
        after_s = np.maximum(np.arange(SAMPLES) / 100 - time_s, 0)
        wave = np.sin(2 * np.pi * frequency_hz * after_s) * np.exp(-after_s / 0.4) * 10 ** (magnitude - 1.5)
        waveform += np.outer([-down, n, e], wave)
    return waveform.astype(np.float32), times_s


@functools.cache
def made_network():
    """A set with one event a day at five stations. Events after the mainshock are lower in frequency."""
    rng, rows, folder = np.random.default_rng(0), [], scratch() / "network"
    folder.mkdir()
    with h5py.File(folder / "waveforms.hdf5", "w") as file:
        file["data_format/component_order"] = "ZNE"
        for day in range(EVENTS):
            source_km, magnitude = rng.uniform([-8, -8, 4], [8, 8, 12]), rng.uniform(1.5, 3)
            fault = np.array(list(FAULTS.values())[day % 3]) + rng.uniform(-10, 10, 3)
            frequency_hz = rng.uniform(9, 13) if day < MAINSHOCK_DAY else rng.uniform(4, 8)
            start = FIRST_DAY + day * 86400
            for number, site_km in enumerate(SITES_KM):
                waveform, (p_s, s_s) = seismogram(
                    source_km, site_km, moment_tensor(*fault), magnitude, frequency_hz, rng
                )
                file[f"data/trace{len(rows)}"] = waveform
                rows.append(
                    {
                        "trace_name": f"trace{len(rows)}",
                        "trace_start_time": start,
                        "trace_sampling_rate_hz": 100,
                        "trace_p_arrival_sample": p_s * 100,
                        "trace_s_arrival_sample": s_s * 100,
                        "trace_category": "high" if day < MAINSHOCK_DAY else "low",
                        "station_network_code": "XX",
                        "station_code": f"S{number}",
                        **_degrees("station", site_km),
                        "source_id": f"event{day}",
                        "source_origin_time": start + ORIGIN_S,
                        **_degrees("source", source_km[:2]),
                        "source_depth_km": source_km[2],
                        "source_magnitude": magnitude,
                        "source_rake_deg": fault[2],
                        "path_ep_distance_km": np.linalg.norm(site_km - source_km[:2]),
                    }
                )
    pd.DataFrame(rows).to_csv(folder / "metadata.csv", index=False)
    return folder


def _degrees(prefix, position_km):
    names = (f"{prefix}_latitude_deg", f"{prefix}_longitude_deg")
    return dict(zip(names, CENTRE.to_degrees(*position_km), strict=True))


def event_streams(folder, event_id):
    """One event of a set as a user would hold it: a stream, an inventory, and its first row."""
    table = pd.read_csv(folder / "metadata.csv")
    rows, stream, sites = table[table.source_id == event_id].fillna(0), obspy.Stream(), []
    with h5py.File(folder / "waveforms.hdf5") as file:
        for row in rows.itertuples():
            header = {
                "network": row.station_network_code,
                "station": row.station_code,
                "starttime": row.trace_start_time,
                "sampling_rate": 100,
            }
            for letter, samples in zip("ZNE", file[f"data/{row.trace_name}"][()], strict=True):
                stream += obspy.Trace(samples.astype(np.float32), {**header, "channel": f"HH{letter}"})
            elevation_m = getattr(row, "station_elevation_m", 0)
            sites.append(
                Station(row.station_code, row.station_latitude_deg, row.station_longitude_deg, elevation_m)
            )
    return stream, Inventory([Network(rows.station_network_code.iloc[0], sites)]), rows.iloc[0]


_CLIP = [
    "model.layers=1",
    "model.width=32",
    "model.window_samples=1200",
    "model.lead_s=2",
    "data.jitter_s=0.3",
]
_STATIONS = [
    *_CLIP,
    "model.stft_form=120",
    "model.strip_frames=2",
    "model.head_width=32",
    "model.max_stations=5",
]
_PLAIN = ["data.stretch=0", "data.colour=0", "data.noise=0", "data.vertical_only=0"]
_LM = ["model.layers=1", "model.picker.window_samples=1200", "model.picker.step_samples=600"]
SHRUNK = {  # shipped recipes, made small
    "seislm-pretrain": [*_LM, "training.steps=40", "training.batch_size=8"],
    "seislm-picking": [*_LM, "training.steps=100", "training.batch_size=8", "training.learning_rate=0.01"],
    "seislm-foreshock": [
        *_LM,
        "model.lead_s=3",
        f"data.class_boundaries=[{FIRST_DAY + MAINSHOCK_DAY * 86400}]",
        "training.steps=30",
    ],
    "seisclip-pretrain": [*_CLIP, *_PLAIN, "training.steps=60", "training.batch_size=24"],
    "seisclip-event-type": [*_CLIP, *_PLAIN, 'model.classes=["high", "low"]', "training.steps=30"],
    "seisclip-location": [*_STATIONS, *_PLAIN, "training.steps=120", "training.learning_rate=0.008"],
    "seisclip-mechanism": [*_STATIONS, *_PLAIN, "training.steps=120", "training.learning_rate=0.008"],
}


def shrunk_recipe(name, *overrides):
    source = made_picks() if name == "seislm-picking" else made_network()
    common = [
        f"data.sources=[{{path = '{source}'}}]",
        "training.precision=fp32",
        "training.warmup_steps=3",
        "training.validation_examples=16",
    ]
    return read_recipe(name, [*common, *SHRUNK[name], *overrides])


@functools.cache
def made_picks():
    return write_made_set(scratch() / "picks", 60)


@functools.cache
def trained(name):
    return train(shrunk_recipe(name), scratch() / name, quiet=True)


def runner_of(name):
    return CheckpointRunner(load_checkpoint(trained(name)))


def recipe_file(name):
    """A file with the recipe's data table, for `evaluate` to find the unseen events in."""
    recipe, path = shrunk_recipe(name), scratch() / f"{name}.toml"
    lines = [
        f"{key} = {value!r}" for key, value in recipe.data.items() if isinstance(value, str | float | int)
    ]
    lines += [f"class_boundaries = [{time.isoformat()}]" for time in recipe.data.get("class_boundaries", ())]
    lines += [f"sources = [{{path = '{made_network()}'}}]", "[training]", "steps = 1"]
    path.write_text("\n".join([f"family = '{recipe.family}'", "preset = 'compact'", "[data]", *lines]))
    return path
