"""The journal's keys. tests/compatibility resumes a whole run that release 0.1.0 left unfinished."""

import json
import sqlite3
from contextlib import closing
from dataclasses import replace
from pathlib import Path

import numpy as np
import obspy
import pytest

from quakeserve.archives.channels import FileSource
from quakeserve.catalogues.picks import Pick
from quakeserve.client.picking.batch.journal import JOURNAL_FORMAT_VERSION, Journal, RunSettings
from quakeserve.client.picking.chunks import Chunk
from quakeserve.client.picking.picker import ChunkResult
from quakeserve.runtime.manifest import Manifest, StageSpec, TensorSpec, parse_manifest
from quakeserve.stations.codes import ChannelId
from quakeserve.stations.inventory import Epochs
from quakeserve.stations.response import unit_response
from quakeserve.stations.sensors import SensorId

SENSOR = SensorId("BW", "RJOB", "", "EH")
SPAN_NS = (1251073203 * 10**9, 1251073233 * 10**9)
TENSORS = {"inputs": [TensorSpec(name="x", shape=(1,))], "outputs": [TensorSpec(name="y", shape=(1,))]}
MANIFEST = Manifest(name="m", family="f", stages=[StageSpec(name="s", **TENSORS)], settings={}, **TENSORS)
PICK = Pick("BW.RJOB.", "EHZ", "P", SPAN_NS[0] + 1, 0.9, "negative", 0.8, 1.5)


def chunk_of(inventory):
    channel = ChannelId(*SENSOR[:3], "EHZ")
    source = FileSource(channel, 100.0, Path("/data/day"), (4096, 7), np.array([[*SPAN_NS, 0, 0]]), channel)
    epochs = None if inventory is None else Epochs(inventory).of(SENSOR, *SPAN_NS)
    return Chunk(SENSOR, 0, np.array([SPAN_NS]), SPAN_NS, (source,), epochs, SPAN_NS[1])


def stored(journal):
    with closing(sqlite3.connect(journal.folder / "journal.db")) as database:
        version = database.execute("PRAGMA user_version").fetchone()[0]
        return version, [key for (key,) in database.execute("SELECT key FROM chunks")]


def test_the_key_of_format_2_stays_the_same(tmp_path):
    with closing(Journal(tmp_path / "out.csv", RunSettings(MANIFEST, 0.5))) as journal:
        journal.put(chunk_of(obspy.read_inventory()), ChunkResult([PICK]))
    assert stored(journal) == (3, ["d3c36bd0bb03d5f7416b96fb272c69f93a9a9345678040615bf3c9800d1bd35e"])


@pytest.mark.parametrize("change", ["dip", "gain", "poles"])
def test_a_chunk_is_not_reused_once_its_metadata_change(tmp_path, change):
    inventory = obspy.read_inventory().select(station="RJOB", time=obspy.UTCDateTime(ns=SPAN_NS[0]))
    with closing(Journal(tmp_path / "out.csv", RunSettings(MANIFEST))) as journal:
        journal.put(chunk_of(inventory), ChunkResult([PICK]))
        assert journal.get(chunk_of(inventory)).picks == [replace(PICK, model="m", model_version=1)]
        vertical = inventory.select(channel="EHZ")[0][0][0]
        if change == "dip":
            vertical.dip = 90
        elif change == "gain":
            vertical.response.response_stages[0].stage_gain *= 1.02
        else:
            vertical.response.response_stages[0].poles = [-0.5, -0.5]
        assert journal.get(chunk_of(inventory)) is None


# The recipes and keys were computed by release 0.1.0.
@pytest.mark.parametrize(
    ("recipe", "has_inventory", "old_recipe", "old_key"),
    [
        (
            RunSettings(MANIFEST),
            True,
            "d30e61e646ab742c68f745d172c63d15d58a93bf421754b84d93071d790b65d5",
            "fb9f0c8df32e4d4eee5d1548bf7a4966ed8ca565e3257edd6841764632a313a8",
        ),
        (
            RunSettings(MANIFEST, 0.5, None, unit_response("cm/s2")),
            False,
            "bb7ae4c6236106afe4fa1c29140bc73a08ab5fb62514dcb88fe72d651900d741",
            "7b36bd773af87f204d624e968c003eb72107c464dc4b7101f79ed92321a8e896",
        ),
    ],
)
def test_a_chunk_of_format_1_moves_to_its_new_key(tmp_path, recipe, has_inventory, old_recipe, old_key):
    out = tmp_path / "out.csv"
    (tmp_path / "out.csv.unfinished").mkdir()
    result = {"picks": [["BW.RJOB.", "EHZ", "P", PICK.time_ns, 0.9, "negative", 0.8, 1.5]], "notices": []}
    with closing(sqlite3.connect(tmp_path / "out.csv.unfinished/journal.db")) as database, database:
        database.execute("PRAGMA user_version = 1")
        database.execute("CREATE TABLE chunks (key TEXT PRIMARY KEY, recipe TEXT, result TEXT)")
        database.execute("INSERT INTO chunks VALUES (?, ?, ?)", (old_key, old_recipe, json.dumps(result)))
    inventory = obspy.read_inventory() if has_inventory else None
    chunk = chunk_of(inventory)

    with closing(Journal(out, replace(recipe, s_threshold=0.9), inventory)) as other:
        assert other.recipes_match() is False and other.get(chunk) is None
    for _ in range(2):  # the second time, it has moved already
        with closing(Journal(out, recipe, inventory)) as journal:
            assert journal.recipes_match()
            assert journal.get(replace(chunk, owned_ns=chunk.owned_ns + 1)) is None
            assert journal.get(chunk).picks == [replace(PICK, model="m", model_version=1)]
            (notice,) = journal.get(chunk).notices
            assert "earlier release" in notice.reason
        version, (key,) = stored(journal)
        assert version == JOURNAL_FORMAT_VERSION and key != old_key


def test_a_stored_model_is_the_same_recipe_without_its_withheld_output():
    tensors = TENSORS | {"outputs": [TensorSpec(name=name, shape=(1,)) for name in ("magnitude", "y")]}
    settings = {"withheld_outputs": ["magnitude"]}
    stages = [StageSpec(name="s", **tensors)]
    published = Manifest(name="m", family="f", stages=stages, settings=settings, **tensors)
    served = parse_manifest(published.model_dump_json(), "m")
    assert [spec.name for spec in served.outputs] == ["y"]
    # As release 0.2.0 computes it.
    assert RunSettings(served).digest() == "77d1d3d8e6e23b14a466a53be2aa4ddfd88f034584aec19323812f167cd30f61"
