import atexit
import os
import shutil
import tempfile

from hypothesis import settings

from quakeserve.runtime.machine import disable_telemetry

disable_telemetry()
if "QUAKESERVE_CACHE" not in os.environ:  # the tests leave the home folder alone
    os.environ["QUAKESERVE_CACHE"] = tempfile.mkdtemp(prefix="compiled-graphs-")
    atexit.register(shutil.rmtree, os.environ["QUAKESERVE_CACHE"], ignore_errors=True)
settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=50, database=None)
settings.load_profile("seeded")
