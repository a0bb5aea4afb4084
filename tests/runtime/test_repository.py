import json
import shutil
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest
from google.protobuf import text_format
from tritonclient.grpc import model_config_pb2

from quakeserve.common.errors import RepositoryError
from quakeserve.runtime.manifest import Manifest, StageSpec, TensorSpec
from quakeserve.runtime.repository import (
    NoActiveVersionError,
    activate_version,
    history,
    list_models,
    list_versions,
    publish_version,
    read_manifest,
    replaced_versions,
    stage_folder,
    version_folder,
)
from support.toy_model import publish_stamp_model

X, Y, INNER = (TensorSpec(name=name, shape=(2,)) for name in ("x", "y", "inner"))
STAGES = StageSpec(name="a", inputs=[X], outputs=[INNER]), StageSpec(name="b", inputs=[INNER], outputs=[Y])


def manifest(**changes):
    fields = {"name": "m", "family": "f", "inputs": [X], "outputs": [Y], "stages": STAGES, "settings": {}}
    return Manifest(**{**fields, **changes})


def config(repository, name):
    return text_format.Parse((repository / name / "config.pbtxt").read_text(), model_config_pb2.ModelConfig())


@pytest.fixture
def repository(tmp_path):
    return tmp_path / "repository"


@pytest.fixture
def folders(tmp_path):
    """Publishing copies graphs without reading them."""
    (tmp_path / "graphs").mkdir()
    for name in "model.onnx", "model.plan":
        (tmp_path / "graphs" / name).write_bytes(b"graph")
    return dict.fromkeys("ab", tmp_path / "graphs")


def test_versions_count_up_and_the_ensemble_pins_its_own(repository, folders):
    publish_version(repository, manifest(), folders)
    second = publish_version(repository, manifest(version=9), folders, {"checkpoint": folders["a"]})

    assert list_versions(repository, "m") == [1, 2]
    assert list_models(repository) == [second] == [read_manifest(repository, "m")]
    assert (version_folder(repository, "m", 2) / "checkpoint" / "model.onnx").read_bytes() == b"graph"
    ensemble, stage = config(repository, "m"), config(repository, "m_a")
    assert [(s.model_name, s.model_version) for s in ensemble.ensemble_scheduling.step] == [
        ("m_a", 2),
        ("m_b", 2),
    ]
    assert Manifest.model_validate_json(ensemble.parameters["quakeserve_manifest"].string_value) == second
    assert (stage.backend, stage.version_policy.specific.versions) == ("python", [2])
    queue = stage.dynamic_batching
    assert (queue.default_queue_policy.max_queue_size, queue.priority_levels) == (64, 2)
    assert not queue.max_queue_delay_microseconds
    assert stage.model_warmup[0].inputs["x"].dims == [2]


@pytest.mark.parametrize("target", ["onnxruntime", "tensorrt"])
def test_gpu_targets_have_no_python_stage(repository, folders, target):
    publish_version(repository, manifest(target=target, max_batch_size=4), folders)

    stage = config(repository, "m_b")
    assert stage.backend == target
    assert stage.dynamic_batching.priority_levels == 2
    assert stage.dynamic_batching.default_queue_policy.max_queue_size > 0
    assert stage.instance_group[0].kind == model_config_pb2.ModelInstanceGroup.KIND_GPU
    graph_batches = [graph.batch_size for graph in stage.optimization.cuda.graph_spec]
    assert graph_batches == ([1, 2, 4] if target == "tensorrt" else [])
    assert not list(repository.rglob("*.py"))


def test_a_single_stage_is_a_plain_model(repository):
    fused = publish_stamp_model(repository, 1, fused=True)

    assert stage_folder(repository, fused, fused.stages[0]) == version_folder(repository, "stamp", 1)
    assert [path.parent.name for path in repository.glob("*/config.pbtxt")] == ["stamp"]
    assert config(repository, "stamp").backend == "python"


def test_a_roll_back_holds_until_the_next_publish(repository, folders):
    for _ in range(2):
        publish_version(repository, manifest(), folders)
    activate_version(repository, "m", 1)
    assert read_manifest(repository, "m").version == 1
    assert config(repository, "m").ensemble_scheduling.step[0].model_version == 1

    publish_version(repository, manifest(), folders)
    assert read_manifest(repository, "m").version == 3


def active(repository):
    return {one.name: one.version for one in list_models(repository)}


def test_going_back_passes_over_what_was_staged_or_rejected(repository):
    def back():
        activate_version(repository, "stamp", replaced_versions(repository, "stamp")[0], is_way_back=True)

    publish_stamp_model(repository, 1, twin=True)
    publish_stamp_model(repository, 2, twin=True)
    back()
    publish_stamp_model(repository, 3, stages=3, twin=True, activate=False)
    assert active(repository) == {"stamp": 1, "stamp-picks": 1}
    assert config(repository, "stamp-picks").version_policy.specific.versions == [1]
    assert config(repository, "stamp_step2").version_policy.specific.versions == [3]
    publish_stamp_model(repository, 4, twin=True)
    assert active(repository) == {"stamp": 4, "stamp-picks": 4}
    back()
    assert active(repository) == {"stamp": 1, "stamp-picks": 1}
    assert config(repository, "stamp-picks").version_policy.specific.versions == [1]
    assert replaced_versions(repository, "stamp") == []
    assert [f"{one.action} {one.version}" for one in history(repository, "stamp")] == [
        "published 1", "published 2", "restored 1", "staged 3", "published 4", "restored 1"
    ]  # fmt: skip


def test_a_first_version_can_be_staged(repository):
    publish_stamp_model(repository, 1, twin=True, activate=False)
    for name in "stamp", "stamp-picks":
        with pytest.raises(NoActiveVersionError, match="rollout stamp"):
            read_manifest(repository, name)
    activate_version(repository, "stamp", 1)
    assert active(repository) == {"stamp": 1, "stamp-picks": 1}
    assert replaced_versions(repository, "stamp") == []


def test_a_repository_whose_picker_and_table_drifted_apart_opens(repository):
    """As earlier releases left it: the picker's version 1 had no table, and one was rolled back alone."""
    for version in 1, 2, 3, 4:
        publish_stamp_model(repository, version)
    for version in 2, 3:
        origin = {"picks_of": {"model": "stamp", "version": version}}
        publish_stamp_model(repository.parent / "tables", version, name="stamp-picks", provenance=origin)
    shutil.copytree(repository.parent / "tables", repository, dirs_exist_ok=True)
    (repository / "stamp-picks" / "active.json").unlink()
    (repository / "stamp" / "active.json").write_text('{"format_version": 1, "version": 2, "newest": 3}')

    assert active(repository) == {"stamp": 4, "stamp-picks": 2}  # the export of 4 was killed halfway
    assert replaced_versions(repository, "stamp") == [2, 1]
    activate_version(repository, "stamp", 2, is_way_back=True)
    assert active(repository) == {"stamp": 2, "stamp-picks": 1}
    publish_stamp_model(repository, 5, twin=True)
    assert active(repository) == {"stamp": 5, "stamp-picks": 5}


@pytest.mark.parametrize("activate", [True, False])
@pytest.mark.parametrize("before", [0, 1])
def test_a_picker_and_its_table_are_never_seen_apart(tmp_path, monkeypatch, before, activate):
    """A copy from before each rename is what a kill at that moment would leave."""
    repository, left = tmp_path / "models", []
    if before:
        publish_stamp_model(repository, 1, fused=True, twin=True)

    def copying(move):
        def moved(old, new):
            left.append(shutil.copytree(repository, tmp_path / f"killed-{len(left)}"))
            return move(old, new)

        return moved

    with monkeypatch.context() as patch:
        patch.setattr(Path, "rename", copying(Path.rename))
        patch.setattr(Path, "replace", copying(Path.replace))
        publish_stamp_model(repository, 2, fused=True, twin=True, activate=activate)
    seen = set()
    for killed in left:
        versions = active(killed)
        assert versions.get("stamp") == versions.get("stamp-picks")
        assert list_versions(killed, "stamp") == list_versions(killed, "stamp-picks")
        seen.add(versions.get("stamp", 0))
        tables = list_versions(killed, "stamp-picks")
        alone = publish_stamp_model(killed, 3, fused=True)
        assert active(killed) == {"stamp": alone.version}
        assert [int(one.name) for one in sorted(killed.glob("stamp-picks/[0-9]"))] == tables
    assert seen == {before, before + activate}


def test_concurrent_publishers_each_get_a_whole_version(repository, folders):
    with ThreadPoolExecutor(4) as pool:
        published = list(
            pool.map(lambda n: publish_version(repository, manifest(family=f"f{n}"), folders), range(4))
        )

    assert sorted(one.version for one in published) == [1, 2, 3, 4]
    assert all(read_manifest(repository, "m", one.version) == one for one in published)
    assert config(repository, "m").version_policy.specific.versions == [4]


def test_a_crash_before_the_last_rename_publishes_nothing(repository, folders):
    publish_version(repository, manifest(), folders)
    crash = """
import os, pathlib, sys
from quakeserve.runtime import repository as r
repository, graphs = map(pathlib.Path, sys.argv[1:])
rename = pathlib.Path.rename
pathlib.Path.rename = lambda old, new: os._exit(9) if new.parent.name == "m" else rename(old, new)
r.publish_version(repository, r.read_manifest(repository, "m"), {"a": graphs, "b": graphs})
"""
    assert subprocess.run([sys.executable, "-c", crash, repository, folders["a"]]).returncode == 9
    assert (repository / "m_b" / "2").is_dir()
    assert list_versions(repository, "m") == config(repository, "m_b").version_policy.specific.versions == [1]

    (folders["b"] / "model.onnx").write_bytes(b"newer")
    assert publish_version(repository, manifest(), folders).version == 2
    assert (repository / "m_b" / "2" / "model.onnx").read_bytes() == b"newer"


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"stages": STAGES[::-1]}, "nothing before stage 'b' gives 'inner'"),
        ({"stages": STAGES[:1]}, "no stage gives the output 'y'"),
        ({"stages": ()}, "at least one stage"),
        ({"inputs": [X, TensorSpec(name="spare", shape=(1,))]}, "nothing uses"),
        ({"inputs": [TensorSpec(name="x", shape=())]}, "at least one axis"),
        ({"stages": [STAGES[0].model_copy(update={"precisions": ("int8",)}), STAGES[1]]}, "model.int8.xml"),
    ],
)
def test_what_could_not_be_served_is_not_published(repository, folders, changes, cause):
    with pytest.raises(RepositoryError, match=cause):
        publish_version(repository, manifest(**changes), folders)
    assert not repository.exists()


def test_names_cannot_collide_or_leave_the_version_folder(repository, folders):
    publish_version(repository, manifest(), folders)
    with pytest.raises(RepositoryError, match="'m_a' belongs to model 'm'"):
        publish_version(repository, manifest(name="m_a"), folders)
    for name in "../card.md", "manifest.json":
        with pytest.raises(RepositoryError, match="cannot be named"):
            publish_version(repository, manifest(), folders, {name: folders["a"] / "model.onnx"})


def test_unreadable_repositories_name_the_cause(repository, folders):
    with pytest.raises(RepositoryError, match="not a folder"):
        list_models(repository)
    publish_version(repository, manifest(), folders)
    (repository / "__pycache__").mkdir()
    (repository / "__init__.py").touch()
    with pytest.raises(RepositoryError, match=r"no model 'other' .* which holds m\."):
        read_manifest(repository, "other")
    with pytest.raises(RepositoryError, match="no version 5"):
        read_manifest(repository, "m", 5)

    path = version_folder(repository, "m", 1) / "manifest.json"
    fields = json.loads(path.read_text())
    for text, cause in [
        (json.dumps({**fields, "format_version": 2, "novelty": 1}), "upgrade quakeserve"),
        (json.dumps({**fields, "version": 4}), "not by copying"),
        ("[1", "not a valid manifest"),
    ]:
        path.write_text(text)
        with pytest.raises(RepositoryError, match=cause):
            read_manifest(repository, "m")
