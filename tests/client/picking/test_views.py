"""Averaging views of a window: every answer is turned back first."""

import numpy as np
import obspy
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from typer.testing import CliRunner

from quakeserve import Client, InputError
from quakeserve.cli.main import app
from quakeserve.client.picking.stacking import View, average_views


def read_off_the_spike(waveforms):
    """A perfect picker for a window that holds one spike."""
    up, north, east = waveforms.sum(2).T
    return {
        "phase_probability": np.abs(waveforms[:, [0, 0]]),
        "polarity_up": (up > 0).astype(np.float32)[:, None],
        "back_azimuth_deg": np.rad2deg(np.arctan2(-east * up, -north * up))[:, None] % 360,
    }


@settings(max_examples=30, derandomize=True, deadline=None)
@given(st.integers(60, 539), st.floats(0, 360), st.sampled_from([-1, 1]), st.integers(2, 12))
def test_a_perfect_picker_gives_the_same_from_any_number_of_views(sample, azimuth_deg, sign, count):
    waveforms = np.zeros((1, 3, 600), np.float32)
    waveforms[0, :, sample] = sign * np.array(
        [1, -np.cos(np.deg2rad(azimuth_deg)), -np.sin(np.deg2rad(azimuth_deg))]
    )
    waveforms[0, 1:, 300] += 1e-6  # neither horizontal is dead
    mean = average_views(read_off_the_spike, waveforms, [View.numbered(n, 100.0) for n in range(count)])
    np.testing.assert_allclose(mean["phase_probability"], np.abs(waveforms[:, [0, 0]]), atol=1e-5)
    assert mean["polarity_up"].item() == (sign > 0)
    assert abs((mean["back_azimuth_deg"].item() - azimuth_deg + 180) % 360 - 180) < 0.01


def test_the_client_and_the_command_agree_and_stay_close_to_one_view(tmp_path):
    obspy.read().write(tmp_path / "event.mseed", "MSEED")
    with Client() as client:
        one, six = (client.pick(tmp_path / "event.mseed", views=views) for views in (1, 6))
        with pytest.raises(InputError, match="from 1 to 32"):
            client.pick(obspy.read(), views=0)
    assert [pick.phase for pick in six] == ["P", "S"]
    assert six[0].probability != one[0].probability and six[0].polarity == one[0].polarity == "negative"
    assert all(abs(a.time - b.time) < 0.1 for a, b in zip(one, six, strict=True))
    printed = CliRunner().invoke(app, ["pick", str(tmp_path / "event.mseed"), "--views", "6"]).stdout
    assert [float(line.split(",")[4]) for line in printed.splitlines()[1:]] == [p.probability for p in six]
