"""The whole path: train with LoRA, export, serve with Triton, and call it with a stock client."""

import numpy as np
import obspy
import pytest
import torch
import tritonclient.grpc as triton

from quakeserve.client import Client
from quakeserve.export.pipeline import ExportOptions, export
from quakeserve.training.checkpoint import load_checkpoint
from quakeserve.training.trainer import train
from support.labelled_sets import tiny_recipe, write_made_set
from support.triton import running_triton, tensors


def test_a_lora_model_answers_over_grpc_as_it_does_in_pytorch(tmp_path):
    options = {
        "steps": 60,
        "batch_size": 8,
        "validate_every_steps": 60,
        "optimiser": "muon",
        "learning_rate": 0.01,
    }
    recipe = tiny_recipe(write_made_set(tmp_path / "set"), lora={"rank": 4}, training=options)
    checkpoint = load_checkpoint(train(recipe, tmp_path / "run", quiet=True))
    assert checkpoint.network.backbone.h[0].attn.c_attn.up.weight.abs().max() > 0.01
    export(checkpoint, tmp_path / "models", ExportOptions(precision="fp32"))

    waveform = checkpoint.family.example_inputs(checkpoint.config)["waveform"]
    with torch.no_grad():
        expected = checkpoint.network.run_stages({"waveform": torch.as_tensor(waveform)})
    with running_triton(tmp_path / "models") as server:
        with triton.InferenceServerClient(server.grpc_address) as stock:
            steps = stock.get_model_config("seismollm").config.ensemble_scheduling.step
            answer = stock.infer("seismollm", tensors(waveform=waveform))
        with Client(server.grpc_address) as remote:
            over_grpc = remote.pick(obspy.read(), p_threshold=0.05, s_threshold=0.05)

    assert [step.model_name.split("_")[1] for step in steps] == [
        "preprocess",
        "embedder",
        "backbone",
        "heads",
    ]
    for name in ("phase_probability", "polarity_up", "magnitude", "distance_km"):
        np.testing.assert_allclose(answer.as_numpy(name), expected[name], rtol=1e-3, atol=1e-3)
    turn_deg = (answer.as_numpy("back_azimuth_deg") - expected["back_azimuth_deg"].numpy() + 180) % 360 - 180
    assert np.abs(turn_deg).max() < 1
    in_process = Client(repository=tmp_path / "models").pick(obspy.read(), p_threshold=0.05, s_threshold=0.05)
    assert len(in_process) > 0
    assert [(pick.phase, pick.time_ns) for pick in over_grpc] == [
        (pick.phase, pick.time_ns) for pick in in_process
    ]
    assert [pick.probability for pick in over_grpc] == pytest.approx(
        [pick.probability for pick in in_process], abs=1e-3
    )
