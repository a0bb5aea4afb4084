import atexit
import os
import shutil
import tempfile

import pytest
from hypothesis import settings

from quakeserve.runtime.machine import disable_telemetry
from support.shared_data import must_run

disable_telemetry()
if "QUAKESERVE_CACHE" not in os.environ:  # the tests leave the home folder alone
    os.environ["QUAKESERVE_CACHE"] = tempfile.mkdtemp(prefix="compiled-graphs-")
    atexit.register(shutil.rmtree, os.environ["QUAKESERVE_CACHE"], ignore_errors=True)
settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=50, database=None)
settings.load_profile("seeded")


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport(item):
    report = yield
    if report.skipped and must_run(item):
        report.outcome = "failed"
        report.longrepr = f"CI has ../shared, so this test on real data may not skip. {report.longrepr[2]}"
    return report
