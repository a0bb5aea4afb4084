"""Small labelled sets and recipes, made from synthetic earthquakes."""

import functools

import h5py
import numpy as np
import pandas as pd

from quakeserve.training.recipe import Recipe
from quakeserve.training.tasks.picking.augmentation import synthetic_event, turned

TINY_MODEL = {
    "blocks": [
        {"channels": 16, "kernels": [3, 5], "stride": 1},
        {"channels": 16, "kernels": [2, 4], "stride": 2},
        {"channels": 16, "kernels": [2, 4], "stride": 2},
    ],
    "layers": 1,
    "picker": {"window_samples": 1440, "step_samples": 720},
}


@functools.cache
def made_traces(count):
    """Metadata rows and [3, 3000] waveforms of near earthquakes, two traces an event."""
    rng, rows, waveforms = np.random.default_rng(0), [], []
    while len(rows) < count:
        event = synthetic_event(rng, 100.0)
        if event.distance_km > 40:
            continue
        waveform, sign, mirror, angle_deg = turned(event.waveform[:, :3000], rng)
        waveforms.append(waveform + rng.normal(0, 0.004 * np.abs(waveform).max(), waveform.shape))
        rows.append(
            {
                "trace_name": f"trace{len(rows)}",
                "source_id": f"event{len(rows) // 2}",
                "trace_sampling_rate_hz": 100,
                "trace_p_arrival_sample": event.p_sample,
                "trace_s_arrival_sample": event.s_sample,
                "trace_polarity": "positive" if (event.polarity_up == 1) == (sign > 0) else "negative",
                "source_magnitude": event.magnitude,
                "path_ep_distance_km": event.distance_km,
                "path_back_azimuth_deg": (mirror * 180 + angle_deg) % 360,
            }
        )
    return rows, waveforms


def write_made_set(folder, count=24):
    rows, waveforms = made_traces(count)
    folder.mkdir(parents=True, exist_ok=True)
    pd.DataFrame(rows).to_csv(folder / "metadata.csv", index=False)
    with h5py.File(folder / "waveforms.hdf5", "w") as file:
        file["data_format/component_order"] = "ZNE"
        for row, waveform in zip(rows, waveforms, strict=True):
            file[f"data/{row['trace_name']}"] = waveform.astype(np.float32)
    return folder


def write_set(folder, rows, waveform=None, **data_format):
    """A set in SeisBench's layout with these rows of labels, each with the same waveform."""
    folder.mkdir(parents=True, exist_ok=True)
    pd.DataFrame([{"trace_name": "trace", **row} for row in rows]).to_csv(
        folder / "metadata.csv", index=False
    )
    with h5py.File(folder / "waveforms.hdf5", "w") as file:
        file["data/trace"] = made_traces(1)[1][0] if waveform is None else waveform
        for key, value in {"component_order": "ZNE", "sampling_rate": 100, **data_format}.items():
            file[f"data_format/{key}"] = value
    return folder


def tiny_recipe(data_folder, *, data=None, training=None, **top):
    options = {"steps": 4, "batch_size": 4, "validate_every_steps": 2, "precision": "fp32", "keep": "last"}
    return Recipe.model_validate(
        {
            "family": "seismollm",
            "preset": "compact",
            "model": TINY_MODEL,
            "data": {"sources": [{"path": str(data_folder)}], "validation_fraction": 0.25, **(data or {})},
            "training": {**options, **(training or {})},
            **top,
        }
    )
