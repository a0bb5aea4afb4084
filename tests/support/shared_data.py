"""Real recordings that live beside the checkout, in `../shared`, and are never committed."""

from pathlib import Path

import pytest

SHARED = Path(__file__).resolve().parents[3] / "shared"
RIDGECREST = SHARED / "data/continuous/ridgecrest_20190704"

needs_shared = pytest.mark.skipif(not SHARED.is_dir(), reason="the real data sets in ../shared are absent")
