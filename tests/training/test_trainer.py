import json
import socket
import subprocess
import sys

import pytest
import torch

from quakeserve.common.errors import InputError
from quakeserve.training import trainer
from quakeserve.training.checkpoint import load_checkpoint
from quakeserve.training.family import get_family
from quakeserve.training.optimisers import learning_rate_at
from quakeserve.training.options import merge_tables
from quakeserve.training.recipe import TrainingOptions, read_recipe, shipped_recipes
from quakeserve.training.trainer import train
from support.labelled_sets import TINY_MODEL, tiny_recipe, write_made_set

RECIPE = 'family = "seismollm"\npreset = "compact"\n[data]\nsources = [{path = "x"}]\n[training]\nsteps = 3\n'


def weights(folder):
    return load_checkpoint(folder).network.state_dict()


def log(folder):
    return [json.loads(line) for line in (folder / "log.jsonl").read_text().splitlines()]


@pytest.mark.parametrize("optimiser", ["adam", "muon"])
def test_an_interrupted_run_resumes_to_the_same_weights(made_set, tmp_path, monkeypatch, optimiser):
    recipe = tiny_recipe(made_set, data={"scenes": {}}, training={"optimiser": optimiser}, lora={"rank": 2})
    whole = train(recipe, tmp_path / "whole", quiet=True)

    def interrupt(step, total, options):
        if step == 3:
            raise KeyboardInterrupt
        return learning_rate_at(step, total, options)

    with monkeypatch.context() as patched, pytest.raises(KeyboardInterrupt):
        patched.setattr(trainer, "learning_rate_at", interrupt)
        train(recipe, tmp_path / "halves", quiet=True)
    assert load_checkpoint(tmp_path / "halves").provenance["step"] == 2
    torch.testing.assert_close(weights(train(recipe, tmp_path / "halves", quiet=True)), weights(whole))


def test_another_recipe_never_overwrites_a_run(made_set, tmp_path):
    train(tiny_recipe(made_set), tmp_path, quiet=True)
    with pytest.raises(InputError, match="differs in training"):
        train(tiny_recipe(made_set, training={"seed": 1}), tmp_path, quiet=True)


def test_early_stopping_keeps_the_best_weights(made_set, tmp_path):
    options = {"steps": 60, "patience": 2, "keep": "best", "learning_rate": 0.5, "schedule": "constant"}
    train(tiny_recipe(made_set, training={**options, "precision": "bf16"}), tmp_path, quiet=True)
    entries = log(tmp_path)
    assert entries[-1]["step"] < 60
    assert load_checkpoint(tmp_path).provenance["step"] == entries[-3]["step"]


def test_fine_tuning_moves_adapters_and_norms_but_not_what_is_frozen(made_set, tmp_path):
    base = train(tiny_recipe(made_set), tmp_path / "base", quiet=True)
    recipe = tiny_recipe(
        made_set, preset=None, model={}, init=str(base), lora={}, training={"freeze": ["embedder"]}
    )
    before, after = weights(base), weights(train(recipe, tmp_path / "tuned", quiet=True))
    assert torch.equal(after["backbone.h.0.mlp.c_fc.base.weight"], before["backbone.h.0.mlp.c_fc.weight"])
    assert all(torch.equal(after[name], before[name]) for name in before if name.startswith("embedder"))
    assert after["backbone.h.0.mlp.c_fc.up.weight"].any()
    assert not torch.equal(after["backbone.ln_f.weight"], before["backbone.ln_f.weight"])


@pytest.fixture
def bundle(made_set, tmp_path, monkeypatch):
    """Bundles a version of `seismollm` with that many layers, as a release would."""
    monkeypatch.setattr("quakeserve.training.checkpoint.BUNDLED_REPOSITORY", tmp_path / "bundled")

    def add(version, layers):
        folder = tmp_path / "bundled" / "seismollm" / str(version)
        train(
            tiny_recipe(made_set, model={**TINY_MODEL, "layers": layers}), folder / "checkpoint", quiet=True
        )
        (folder / "manifest.json").touch()

    return add


def test_a_fine_tuning_run_goes_on_after_the_bundled_model_has_changed(made_set, tmp_path, bundle):
    def recipe(steps):
        options = {"steps": steps, "schedule": "constant", "freeze": ["embedder"]}
        return tiny_recipe(made_set, preset=None, model={}, init="seismollm", lora={}, training=options)

    bundle(1, layers=1)
    train(recipe(2), tmp_path / "halves", quiet=True)
    whole = train(recipe(4), tmp_path / "whole", quiet=True)
    bundle(2, layers=2)
    torch.testing.assert_close(weights(train(recipe(4), tmp_path / "halves", quiet=True)), weights(whole))
    assert load_checkpoint(train(recipe(2), tmp_path / "new", quiet=True)).config.layers == 2


def test_a_part_of_another_size_is_refused_unless_it_starts_fresh(made_set, tmp_path, bundle):
    bundle(1, layers=1)
    options = {
        "init": "seismollm",
        "model": {**TINY_MODEL, "layers": 2},
        "training": {"freeze": ["embedder"]},
    }
    with pytest.raises(InputError, match="Use its preset and sizes, or give the path"):
        train(tiny_recipe(made_set, **options), tmp_path / "refused", quiet=True)
    after = weights(train(tiny_recipe(made_set, fresh=["backbone"], **options), tmp_path / "run", quiet=True))
    before = weights("seismollm")
    assert all(torch.equal(after[name], before[name]) for name in before if name.startswith("embedder"))


def test_a_learning_rate_factor_scales_the_steps_of_its_part_alone(made_set, tmp_path):
    base = train(tiny_recipe(made_set), tmp_path / "base", quiet=True)

    def moves(name, factors):
        options = {"steps": 1, "optimiser": "muon", "learning_rate_factors": factors}
        after = weights(train(tiny_recipe(made_set, init=str(base), training=options), tmp_path / name, True))
        return {key: after[key] - p.detach() for key, p in load_checkpoint(base).network.named_parameters()}

    plain, gentle = moves("plain", {}), moves("gentle", {"embedder": 0.25})
    for key, move in plain.items():
        factor = 0.25 if key.startswith("embedder") else 1
        torch.testing.assert_close(gentle[key], factor * move, rtol=0.02, atol=1e-6)


def test_two_processes_under_torchrun_learn_what_one_does_with_their_joint_batch(made_set, tmp_path):
    # With BatchNorm frozen and only the picking loss, which is a plain mean, the two agree to rounding.
    settings = [
        f'data.sources=[{{path="{made_set}"}}]',
        'model={tasks=["picking"], layers=1, picker={window_samples=1440, step_samples=720}}',
        'training={batch_size=2, precision="fp32", keep="last", freeze=["embedder", "heads"]}',
    ]
    (tmp_path / "r.toml").write_text(RECIPE)
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    launch = [
        "-m",
        "torch.distributed.run",
        "--nproc-per-node=2",
        "--master-addr=127.0.0.1",
        f"--master-port={port}",
    ]
    command = [
        "-m",
        "quakeserve.cli",
        "train",
        "r.toml",
        "--out",
        "two",
        *(f"--set={each}" for each in settings),
    ]
    done = subprocess.run(
        [sys.executable, *launch, *command], cwd=tmp_path, capture_output=True, text=True, timeout=300
    )
    assert done.returncode == 0, done.stderr
    assert "on 2 x cpu" in done.stderr
    one = train(
        read_recipe(str(tmp_path / "r.toml"), [*settings, "training.batch_size=4"]), tmp_path / "one", True
    )
    name = "backbone.h.0.mlp.c_fc.weight"
    assert (weights(tmp_path / "two")[name] - weights(one)[name]).abs().mean() < 2e-5  # a step moves 1e-3


def test_the_cyclic_rate_swings_between_its_bounds():
    options = TrainingOptions(steps=1, schedule="cyclic", min_learning_rate=5e-4, cycle_steps=100)
    rates = [learning_rate_at(step, 1000, options) for step in (0, 25, 50, 100, 150)]
    assert rates == pytest.approx([5e-4, 7.5e-4, 1e-3, 5e-4, 1e-3])


@pytest.mark.parametrize(
    ("override", "message"),
    [
        ("training.learning_rat=1", "training: unknown key 'learning_rat'; did you mean 'learning_rate'"),
        ("model.layer=2", "did you mean 'layers'"),
        ("model.picker.p_treshold=0.2", "p_treshold"),
        ("data.scenes.stretc=0", "did you mean 'stretch'"),
        ("preset=big", "no preset 'big'"),
        ("family=gpt", "no model family 'gpt'"),
        ("training.freeze=['trunk']", "there is no 'trunk'"),
        ("training=3", "training"),
        ("training.seed=0", "no data set folder x"),
    ],
)
def test_a_faulty_recipe_names_its_fault_and_leaves_nothing(tmp_path, override, message):
    (tmp_path / "r.toml").write_text("\N{BYTE ORDER MARK}" + RECIPE)
    with pytest.raises(InputError, match=message):
        train(read_recipe(str(tmp_path / "r.toml"), [override]), tmp_path / "run", quiet=True)
    assert not (tmp_path / "run").exists()


@pytest.mark.parametrize("name", shipped_recipes())
def test_each_built_in_recipe_is_valid(name):
    recipe = read_recipe(name)
    family = get_family(recipe.family)
    parent = recipe
    if recipe.preset is None:  # it starts from a bundled model, or from the run of another recipe
        parent = read_recipe(
            {"seismollm": "seismollm-lean"}.get(recipe.init, recipe.init.removeprefix("runs/"))
        )
    config = family.configure(parent.preset, merge_tables(parent.model, recipe.model))
    assert family.data_options(config, recipe.data).model_fields_set == recipe.data.keys()


def test_a_newer_or_damaged_checkpoint_is_refused(made_set, tmp_path):
    train(tiny_recipe(made_set), tmp_path, quiet=True)
    (tmp_path / "weights.safetensors").write_bytes(b"cut")
    with pytest.raises(InputError, match="damaged"):
        load_checkpoint(tmp_path)
    (tmp_path / "checkpoint.json").write_text('{"format_version": 99}')
    with pytest.raises(InputError, match="upgrade quakeserve"):
        load_checkpoint(tmp_path)


def test_a_run_is_not_taken_up_on_changed_data_but_is_on_moved_data(tmp_path):
    def recipe(root):
        return tiny_recipe("set", data={"root": str(tmp_path / root)}, training={"steps": 2})

    write_made_set(tmp_path / "here/set")
    train(recipe("here"), tmp_path / "run", quiet=True)
    (tmp_path / "here").rename(tmp_path / "there")
    train(recipe("there"), tmp_path / "run", quiet=True)
    train(tiny_recipe(tmp_path / "there/set", training={"steps": 2}), tmp_path / "run", quiet=True)
    table = tmp_path / "there/set/metadata.csv"
    table.write_text(table.read_text().replace("event1,", "event0,"))
    with pytest.raises(InputError, match="the data have changed"):
        train(recipe("there"), tmp_path / "run", quiet=True)


def test_a_source_on_the_command_line_is_looked_for_in_the_current_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "my_set").mkdir()
    data = read_recipe("seismollm-compact", ['data.sources=[{path = "my_set"}]']).data
    assert data["sources"] == [{"path": str(tmp_path / "my_set")}]
    assert read_recipe("quakeformer-europe", ["data.path=my_set"]).data["path"] == str(tmp_path / "my_set")


def test_a_recipe_that_is_not_utf_8_is_refused_by_name(tmp_path):
    (tmp_path / "r.toml").write_text(RECIPE, "utf-16")
    with pytest.raises(InputError, match="save it as UTF-8"):
        read_recipe(str(tmp_path / "r.toml"))
