import os

import numpy as np
import pytest

from quakeserve.common.errors import ModelError
from quakeserve.runtime import cache as graph_cache
from quakeserve.runtime import engine
from quakeserve.runtime.tensors import probe_inputs
from quakeserve.server.local import LocalRunner
from support.toy_model import publish_stamp_model, publish_toy_model, toy_windows


@pytest.fixture
def cache(tmp_path, monkeypatch):
    monkeypatch.setenv("QUAKESERVE_CACHE", str(tmp_path / "cache"))
    return tmp_path / "cache" / "graphs"


@pytest.fixture
def compiled(monkeypatch):
    """The folders of the graphs that have been read to be compiled."""
    folders = []
    read_graph = engine._read_graph
    monkeypatch.setattr(engine, "_read_graph", lambda *given: folders.append(given[0]) or read_graph(*given))
    return folders


def stamp(repository, **options):
    return LocalRunner("stamp", repository, **options).run({"x": np.float32([[0]])})["y"].item()


def test_a_second_start_compiles_nothing_and_answers_the_same(tmp_path, cache, compiled):
    publish_toy_model(tmp_path)
    first, second = (
        LocalRunner(repository=tmp_path, threads=2).run({"waveform": toy_windows(4)}) for _ in "12"
    )

    assert len(compiled) == len(list(cache.iterdir())) == 3
    assert all(np.array_equal(first[name], second[name]) for name in first)


def test_other_weights_threads_or_precisions_get_their_own_entries(tmp_path, cache, monkeypatch):
    for value in 1, 2:
        publish_stamp_model(tmp_path / str(value), value, fused=True)
        assert stamp(tmp_path / str(value), threads=1) == 11 * value
    stamp(tmp_path / "1", threads=2)
    monkeypatch.setenv("QUAKESERVE_PRECISIONS", "fp32,bf16")
    stamp(tmp_path / "1", threads=2)
    monkeypatch.setattr(graph_cache, "cpu_flags", lambda: {"sse2"})
    stamp(tmp_path / "1", threads=2)
    monkeypatch.setattr(
        graph_cache, "openvino_libraries", lambda: [tmp_path / "1" / "stamp" / "config.pbtxt"]
    )
    stamp(tmp_path / "1", threads=2)
    assert len(list(cache.iterdir())) == 6


@pytest.mark.parametrize(
    "damage",
    [
        lambda stored: b"",
        lambda stored: stored[:-1],
        lambda stored: stored[:-9] + bytes([stored[-9] ^ 1]) + stored[-8:],
    ],
    ids=["empty", "cut short", "one bit"],
)
def test_a_damaged_entry_is_replaced(tmp_path, cache, compiled, damage):
    publish_stamp_model(tmp_path, 1, fused=True)
    stamp(tmp_path)
    (entry,) = cache.iterdir()
    entry.write_bytes(damage(entry.read_bytes()))
    assert [stamp(tmp_path), stamp(tmp_path), len(compiled)] == [11, 11, 2]


def test_the_cache_does_not_hide_a_damaged_model(tmp_path, cache):
    publish_stamp_model(tmp_path, 1, fused=True)
    stamp(tmp_path)
    (tmp_path / "stamp" / "1" / "model.onnx").write_bytes(b"cut short")
    with pytest.raises(ModelError, match="has changed since it was published"):
        stamp(tmp_path)


@pytest.mark.parametrize("fault", ["others may write", "not a folder", "off"])
def test_an_unfit_cache_is_neither_read_nor_written(tmp_path, cache, compiled, monkeypatch, fault):
    publish_stamp_model(tmp_path, 1, fused=True)
    monkeypatch.chdir(tmp_path)
    stamp(tmp_path)
    (entry,) = cache.iterdir()
    if fault == "others may write":
        cache.chmod(0o777)
    else:
        monkeypatch.setenv("QUAKESERVE_CACHE", "off" if fault == "off" else str(entry))
    assert [stamp(tmp_path), stamp(tmp_path, threads=3), len(compiled)] == [11, 11, 3]
    assert list(tmp_path.rglob("*.graph")) == [entry]


def test_the_entries_used_longest_ago_make_room(tmp_path, cache, monkeypatch):
    publish_stamp_model(tmp_path, 1, fused=True)
    stamp(tmp_path, threads=1)
    (used_again,) = cache.iterdir()
    stamp(tmp_path, threads=2)
    (unused,) = set(cache.iterdir()) - {used_again}
    os.utime(used_again, (1, 1))
    os.utime(unused, (2, 2))
    (cache / "notes.txt").write_bytes(bytes(10**6))
    stamp(tmp_path, threads=1)
    monkeypatch.setattr(graph_cache, "MAX_CACHE_BYTES", 2.5 * unused.stat().st_size)
    stamp(tmp_path, threads=3)
    assert (used_again.exists(), unused.exists(), len(list(cache.iterdir()))) == (True, False, 3)


def test_a_graph_that_openvino_saves_wrongly_is_not_taken_from_the_cache(cache):
    """QuakeFormer's backbone has rotary embeddings."""
    first, second = LocalRunner("quakeformer"), LocalRunner("quakeformer")
    inputs = probe_inputs(first.manifest.inputs)
    np.testing.assert_array_equal(first.run(inputs)["ln_pga"], second.run(inputs)["ln_pga"])


def test_a_graph_whose_answers_change_on_saving_is_not_kept(tmp_path, cache, monkeypatch):
    publish_stamp_model(tmp_path, 1, fused=True)
    publish_stamp_model(tmp_path, 2, fused=True, name="other")
    other = LocalRunner("other", tmp_path).stages["fused"].export().content
    assert other
    monkeypatch.setattr(engine.Engine, "export", lambda _: other)
    assert [stamp(tmp_path), stamp(tmp_path)] == [11, 11]
