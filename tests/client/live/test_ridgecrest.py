"""The hour of the Ridgecrest M6.4, replayed through SeedLink to the bundled model."""

import threading

import numpy as np
import obspy

from quakeserve.client import Client
from quakeserve.client.live.run import run_live
from quakeserve.client.live.sensor import LiveOptions
from quakeserve.client.metrics import Metrics
from quakeserve.server.local import LocalRunner
from quakeserve.stations.inventory import Epochs, read_inventory
from support.live import check_protocol, live_job, matches, read_lines
from support.seedlink_server import SeedLinkServer, records_from_stream
from support.shared_data import RIDGECREST, needs_shared


@needs_shared
def test_the_batch_picks_come_back_once_each(tmp_path):
    stream = obspy.read(RIDGECREST / "waveforms/*.mseed", "MSEED")
    stations, runner = read_inventory(RIDGECREST / "stations.xml"), LocalRunner(threads=1)
    sure = [pick for pick in Client.from_runner(runner).pick(stream, stations) if pick.probability > 0.5]
    records, out = records_from_stream(stream), tmp_path / "picks.jsonl"
    with SeedLinkServer(records, "seiscomp") as server:
        window = {"start_ns": records[0].start_ns - 10**10, "end_ns": records[-1].end_ns + 10**10}
        job = live_job(server, out, options=LiveOptions(step_s=30), epochs=Epochs(stations), **window)
        run_live(job, runner, Metrics(), threading.Event())

    lines = read_lines(out)
    announced = [line for line in lines if line["kind"] == "pick"]
    assert len(sure) > 500
    for rows in announced, check_protocol(lines):
        assert np.mean([len(found) == 1 for found in matches(sure, rows, 0.1)]) >= 0.95
        assert max(map(len, matches(sure, rows, 0.5))) == 1
