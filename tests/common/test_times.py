"""Times as options and arguments. Their spellings in tables are in test_tables.py."""

import pickle
from datetime import date, datetime, timedelta, timezone

import numpy as np
import pandas as pd
import pytest
from obspy import UTCDateTime

from quakeserve.common.times import LATEST_NS, TimeError, format_time, to_ns

MOMENT = datetime(2019, 7, 4, 17, 9, 23, 250_000)
FULL = [MOMENT, 1562260163.25, UTCDateTime(MOMENT), pd.Timestamp(MOMENT), np.datetime64(MOMENT, "ns")]


@pytest.mark.parametrize(
    ("time", "meaning"),
    [
        *((time, "2019-07-04T17:09:23.25") for time in FULL),
        (MOMENT.replace(tzinfo=timezone(timedelta(hours=1))), "2019-07-04T16:09:23.25"),
        *((time, "2019-07-04T00:00:00.00") for time in (date(2019, 7, 4), "2019-07-04", "2019185")),
        *((time, "2019-07-04T17:30:00.00") for time in ("2019.185.17.30", "201907041730")),
        ("2019,185,18", "2019-07-04T18:00:00.00"),
        ("2019-07-04 12:30 AM", "2019-07-04T00:30:00.00"),
        ("-315619200", "1960-01-01T00:00:00.00"),
        ("2999-01-01", format_time(LATEST_NS)[:22]),
    ],
    ids=str,
)
def test_a_time_may_be_short_or_an_object(time, meaning):
    assert format_time(to_ns(time)) == meaning + "0000Z"


@pytest.mark.parametrize(
    "time",
    [
        *("2019-07-04T17-08", "2019-07-04T17.5", "2019-07-04T17:30.5", "18.2", "2019", "2019-07", ""),
        *(None, True, float("nan"), float("inf"), pd.NaT, np.datetime64("NaT")),
    ],
    ids=str,
)
def test_anything_doubtful_is_refused(time):
    with pytest.raises(TimeError, match="is not a time") as refusal:
        to_ns(time)
    assert str(pickle.loads(pickle.dumps(refusal.value))) == str(refusal.value)  # errors cross from workers
