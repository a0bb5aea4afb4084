import json
import os
import re
import runpy
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest
import torch

from quakeserve.common.errors import InputError
from quakeserve.export.graphs import inference_copy
from quakeserve.training.checkpoint import load_checkpoint, read_tensors
from quakeserve.training.families.seismollm.gpt2 import Gpt2Backbone, load_gpt2
from quakeserve.training.families.seismollm.paper import patch, unpatch
from quakeserve.training.family import get_family
from quakeserve.training.nn.layers import LoraOptions, add_lora, merge_lora
from quakeserve.training.trainer import train
from support.labelled_sets import tiny_recipe

FAMILY = get_family("seismollm")
NARROW = {"blocks": [{"channels": 6, "kernels": [4, 7], "stride": 2}] * 3, "layers": 2}  # width 48


def answers(network, waveform):
    with torch.no_grad():
        tensors = network.eval().run_stages({"waveform": torch.as_tensor(waveform, dtype=torch.float32)})
    return {name: tensors[name].numpy() for name in network.output_names()}


def build(preset, **overrides):
    torch.manual_seed(0)
    config = FAMILY.configure(preset, overrides)
    return FAMILY.build(config), FAMILY.example_inputs(config)["waveform"][:2]


def test_the_paper_preset_has_the_papers_shapes_and_trainable_share():
    network, waveform = build("paper")
    tensors = network.eval().run_stages({"waveform": torch.as_tensor(waveform[:1])})
    assert tensors["tokens"].shape == (1, 93, 768)
    assert tensors["phase_probability"].shape == (1, 2, 6000)
    add_lora(network.backbone, LoraOptions())
    trainable = {name: p.numel() for name, p in network.named_parameters() if p.requires_grad}
    assert 0.08 < sum(trainable.values()) / sum(p.numel() for p in network.parameters()) < 0.13
    assert {"backbone.wpe.weight", "backbone.h.0.ln_1.weight", "backbone.ln_f.bias"} <= trainable.keys()
    assert not any(".base." in name for name in trainable)


@pytest.mark.parametrize(
    "overrides",
    [
        {"backbone": "none"},
        {"backbone": "attention"},
        {"embedder": "linear"},
        {"layers": 1},
        {"picker": {"sampling_rate_hz": 50, "window_samples": 8192}},
        *({"tasks": [task]} for task in ("polarity", "magnitude", "distance", "back_azimuth")),
    ],
    ids=str,
)
def test_each_task_and_ablation_folds_to_the_same_function(overrides):
    network, waveform = build("paper", **{**NARROW, **overrides})
    network.train()(torch.as_tensor(waveform))  # moves the BatchNorm statistics off their defaults
    before, after = answers(network, waveform), answers(inference_copy(network), waveform)
    for name, values in before.items():
        assert values.shape[-1] in (1, waveform.shape[-1])
        np.testing.assert_allclose(after[name], values, rtol=1e-3, atol=1e-4)


@pytest.mark.parametrize(("preset", "overrides"), [("compact", {}), ("paper-multitask", NARROW)])
def test_five_tasks_ignore_unit_and_offset_and_survive_silence(preset, overrides):
    network, waveform = build(preset, **overrides)
    counts = waveform.round()
    plain = answers(network, counts)
    assert list(plain) == ["phase_probability", "polarity_up", "magnitude", "distance_km", "back_azimuth_deg"]
    for changed in (counts * 2.0**-60, counts * 2.0**40, counts + 8e6):
        for name, values in answers(network, changed).items():
            np.testing.assert_allclose(values, plain[name], rtol=1e-3, atol=1e-3)
    assert all(np.isfinite(values).all() for values in answers(network, counts * 0).values())


def test_patching_is_channel_major_and_reversible():
    frames = torch.arange(2 * 19.0).reshape(1, 2, 19)
    tokens = patch(frames, 8)
    assert tokens[0, 1, 1 * 8 + 3] == frames[0, 1, 8 + 3]
    assert torch.equal(unpatch(tokens, 8), frames[:, :, :16])


@pytest.fixture(scope="module")
def small_gpt2(tmp_path_factory):
    transformers = pytest.importorskip("transformers")
    torch.manual_seed(0)
    config = transformers.GPT2Config(
        n_embd=48, n_layer=3, n_head=12, vocab_size=8, bos_token_id=0, eos_token_id=0
    )
    model = transformers.GPT2LMHeadModel(config).eval()
    for parameter in model.parameters():
        parameter.data += torch.randn_like(parameter) * 0.1
    folder = tmp_path_factory.mktemp("gpt2")
    model.save_pretrained(folder)
    model.transformer.h = model.transformer.h[:2]
    return folder, model.transformer


def our_blocks(source):
    backbone = Gpt2Backbone(FAMILY.configure("paper", NARROW), tokens=20)
    load_gpt2(backbone, str(source))
    return backbone.eval()


def test_the_blocks_agree_with_transformers(small_gpt2):
    folder, theirs = small_gpt2
    tokens = torch.randn(2, 20, 48)
    expected = theirs(inputs_embeds=tokens, use_cache=False).last_hidden_state
    torch.testing.assert_close(our_blocks(folder)(tokens)[0], expected, atol=1e-4, rtol=1e-4)


def test_a_hub_id_is_read_from_the_hubs_cache(small_gpt2, tmp_path, monkeypatch):
    from huggingface_hub import constants

    repository = tmp_path / "models--someone--gpt2"
    (repository / "refs").mkdir(parents=True)
    (repository / "refs/main").write_text("0" * 40)
    (repository / "snapshots").mkdir()
    (repository / "snapshots" / ("0" * 40)).symlink_to(small_gpt2[0])
    monkeypatch.setattr(constants, "HF_HUB_CACHE", str(tmp_path))
    monkeypatch.setattr(constants, "HF_HUB_OFFLINE", True)
    assert torch.equal(our_blocks("someone/gpt2").ln_f.weight, small_gpt2[1].ln_f.weight)
    with pytest.raises(InputError, match="Download model"):
        our_blocks("someone/absent")


def test_a_folder_that_stands_in_for_the_published_gpt2_must_hold_it(small_gpt2, monkeypatch):
    monkeypatch.setenv("QUAKESERVE_GPT2_FOLDER", str(small_gpt2[0]))
    with pytest.raises(InputError, match="not the published GPT-2"):
        our_blocks("openai-community/gpt2")


@pytest.fixture(scope="module")
def bridged_run(small_gpt2, made_set, tmp_path_factory):
    """The recipe of the GPT-2 picker in small: the bundled picker's ends, its teaching, and LoRA."""
    recipe = tiny_recipe(
        made_set,
        preset="gpt2",
        init="seismollm",
        fresh=["backbone"],
        model={"backbone_width": 48, "gpt2_weights": str(small_gpt2[0])},
        lora={"rank": 2},
        data={"teacher": {"views": 1, "context_fraction": 0.5}},
    )
    return train(recipe, tmp_path_factory.mktemp("run"), quiet=True)


def test_training_moves_the_adapters_and_the_bridge_but_not_gpt2(bridged_run, small_gpt2):
    backbone = load_checkpoint(bridged_run).network.backbone
    layer = backbone.gpt2.h[1].mlp.c_fc
    assert torch.equal(layer.base.weight, small_gpt2[1].h[1].mlp.c_fc.weight.T)
    assert layer.up.weight.any() and backbone.split.weight.any()
    log = [
        json.loads(line)["training_losses"] for line in (bridged_run / "log.jsonl").read_text().splitlines()
    ]
    assert ["context" in losses for losses in log] == [True, False]


def test_a_checkpoint_of_only_what_was_trained_opens_whole(bridged_run, tmp_path):
    whole = load_checkpoint(bridged_run)
    whole.save(tmp_path, trained_only=True)
    assert not any(".base." in name for name in read_tensors(tmp_path / "weights.safetensors")[0])
    torch.testing.assert_close(load_checkpoint(tmp_path).network.state_dict(), whole.network.state_dict())
    whole.network.backbone.gpt2.h[0].mlp.c_fc.base.weight.data += 1
    with pytest.raises(InputError, match="save it whole"):
        whole.save(tmp_path, trained_only=True)


@pytest.mark.filterwarnings("ignore::DeprecationWarning", "ignore::torch.jit.TracerWarning")
def test_the_gpu_benchmark_runs_without_quakeserve(bridged_run, tmp_path):
    script, packed = Path(__file__).parents[3] / "benchmarks" / "gpu.py", tmp_path / "gpu.pt"
    with torch.no_grad():
        runpy.run_path(str(script), run_name="gpu")["pack"](str(bridged_run), packed)
    device = "cuda" if torch.cuda.is_available() else "cpu"
    (tmp_path / "quakeserve.py").write_text("raise ImportError")
    command = [sys.executable, script, "run", packed, "--device", device, "--calls", "2"]
    printed = subprocess.check_output(command, text=True, env=os.environ | {"PYTHONPATH": str(tmp_path)})
    assert 0 < float(re.search(r"phase_probability: .* ([\d.]+)%", printed)[1]) < 3


def test_weights_of_another_size_are_refused(small_gpt2):
    with pytest.raises(InputError, match="has shape"):
        load_gpt2(Gpt2Backbone(FAMILY.configure("compact"), 20), str(small_gpt2[0]))


def test_lora_agrees_with_peft_merged_or_not():
    peft = pytest.importorskip("peft")
    ours, theirs = (torch.nn.Sequential(torch.nn.Linear(12, 7)) for _ in range(2))
    theirs.load_state_dict(ours.state_dict())
    add_lora(ours, LoraOptions(rank=4, alpha=6))
    theirs = peft.get_peft_model(theirs, peft.LoraConfig(r=4, lora_alpha=6, target_modules=["0"]))
    adapted = theirs.base_model.model[0]
    adapted.lora_B.default.weight.data = ours[0].up.weight.data.normal_()
    adapted.lora_A.default.weight.data = ours[0].down.weight.data
    x = torch.randn(5, 12)
    torch.testing.assert_close(ours.eval()(x), theirs.eval()(x))
    merge_lora(ours)
    assert type(ours[0]) is torch.nn.Linear
    torch.testing.assert_close(ours(x), theirs(x))
