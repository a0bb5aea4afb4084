"""The example that takes the Ridgecrest hour through PyOcto to a catalogue."""

import re
import runpy
from pathlib import Path

import pandas as pd
import pytest

from support.shared_data import RIDGECREST, needs_shared

EXAMPLE = Path(__file__).parents[2] / "examples/pyocto_catalogue.py"


@needs_shared
def test_the_ridgecrest_hour_becomes_a_catalogue(tmp_path, monkeypatch, capsys):
    pytest.importorskip("pyocto")
    arguments = [RIDGECREST / "waveforms", RIDGECREST / "stations.xml", "--out", tmp_path / "events.csv"]
    monkeypatch.setattr(
        "sys.argv", list(map(str, [EXAMPLE, *arguments, "--reference", RIDGECREST / "catalog.csv"]))
    )
    runpy.run_path(str(EXAMPLE), run_name="__main__")
    assert int(re.search(r"Found (\d+) of the 89", capsys.readouterr().out)[1]) >= 50

    events = pd.read_csv(tmp_path / "events.csv", parse_dates=["time"])
    foreshock = events.loc[(events["time"] - pd.Timestamp("2019-07-04T17:02:55.34Z")).abs().idxmin()]
    assert (foreshock["latitude"], foreshock["longitude"]) == pytest.approx((35.708, -117.504), abs=0.05)
    assert foreshock["magnitude"] == pytest.approx(3.98, abs=0.8)  # no station corrections
