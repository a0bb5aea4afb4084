"""Real recordings that live beside the checkout, in `../shared`, and are never committed."""

import os
from pathlib import Path

import pytest

SHARED = Path(__file__).resolve().parents[3] / "shared"
RIDGECREST = SHARED / "data/continuous/ridgecrest_20190704"

needs_shared = pytest.mark.skipif(not SHARED.is_dir(), reason="the real data sets in ../shared are absent")


def must_run(item):
    """In CI, a test that has its data skips only by a `skipif`, as for instructions that the CPU lacks."""
    marks = list(item.iter_markers("skipif"))
    return bool(os.environ.get("CI")) and needs_shared.mark in marks and not any(m.args[0] for m in marks)
