"""Writes what a user of the installed release would have stored: run it once for each release, and commit.

Usage, with that release installed and its tests/ on PYTHONPATH: python write_release_files.py FOLDER
"""

import os
import shutil
import subprocess
import sys
from contextlib import suppress
from pathlib import Path
from unittest.mock import patch

import obspy

from quakeserve.client.model_source import ModelSource
from quakeserve.client.picking.batch.job import Reporter
from quakeserve.client.picking.batch.run import BatchJob, run_batch
from quakeserve.client.picking.batch.workers import PickerSpec
from quakeserve.export.pipeline import ExportOptions, export
from quakeserve.training.checkpoint import load_checkpoint
from quakeserve.training.family import StepBatches
from quakeserve.training.trainer import train
from support.fixed_place import at_a_fixed_place
from support.labelled_sets import tiny_recipe, write_made_set
from support.live import read_lines
from support.recordings import inventory, recording
from support.seedlink_server import SeedLinkServer, records_from_stream
from support.triton import wait_until

COMMAND = [sys.executable, "-m", "quakeserve.cli"]
MODEL = ["--repository", "repository", "--inventory", "stations.xml"]


class Interrupt(Reporter):
    def advance(self, stage, done, total):
        if stage == "Picking":
            raise KeyboardInterrupt


def first_300_batches(batches, steps, workers):
    yield from (batches[step] for step in range(300))
    raise KeyboardInterrupt


os.chdir(sys.argv[1])
options = {"steps": 302, "batch_size": 8, "validate_every_steps": 300, "learning_rate": 0.01}
options |= {"optimiser": "muon", "schedule": "constant"}
blocks = [{"channels": 16, "kernels": [3 + stride // 2], "stride": stride} for stride in (1, 2, 3)]
model = {"blocks": blocks, "layers": 1, "picker": {"window_samples": 1440, "step_samples": 720}}
recipe = tiny_recipe(
    write_made_set(Path("set")), preset="lean", model=model, lora={"rank": 4}, training=options
)
with patch.object(StepBatches, "loader", first_300_batches), suppress(KeyboardInterrupt):
    train(recipe, Path("checkpoint"), quiet=True)
export(load_checkpoint("checkpoint"), Path("repository"), ExportOptions(precision="fp32"))
shutil.rmtree("set")

events = [(at, at + 3.0) for at in range(15, 230, 25)]
stream = recording(240, events, start=obspy.UTCDateTime("2021-01-01") - 120)  # midnight divides two chunks
stream.write("recording.mseed", "MSEED")
inventory().write("stations.xml", "STATIONXML")
subprocess.run([*COMMAND, "pick", "recording.mseed", *MODEL, "--out", "finished.csv"], check=True)
for out, repository in ("picks.csv", Path("repository").resolve()), ("bundled.csv", None):
    picker = PickerSpec(ModelSource(repository=repository))
    with at_a_fixed_place("recording.mseed") as path, suppress(KeyboardInterrupt):
        job = BatchJob([path], picker, inventory=[Path("stations.xml")], out=Path(out))
        run_batch(job, reporter=Interrupt())

records = records_from_stream(stream)
with SeedLinkServer() as server:
    live = ["live", "--seedlink", server.address, "--streams", "XX_ONE", *MODEL, "--out", "live.jsonl"]
    with subprocess.Popen([*COMMAND, *live, "--state", "live.state"]) as process:
        wait_until(lambda: server.streaming)
        server.publish(records[: len(records) // 2])
        wait_until(lambda: sum(line["final"] for line in read_lines(Path("live.jsonl"))) >= 4)
        process.kill()
