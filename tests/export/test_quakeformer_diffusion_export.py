"""Both families in a GPU's precision. Their CPU exports are tested with the client, in tests/client."""

import pytest

from quakeserve.export.pipeline import ExportOptions, export
from support.made_networks import trained


@pytest.mark.parametrize(("name", "reduced"), [("warner", "backbone"), ("diffusion", "sampler")])
def test_fp16_spares_the_stages_that_hold_coordinates_and_amplitudes(tmp_path, name, reduced):
    manifest = export(trained(name), tmp_path, ExportOptions(name, "onnxruntime", "fp16", check_examples=8))
    assert [stage.name for stage in manifest.stages if stage.precisions[0] == "fp16"] == [reduced]
    assert manifest.provenance["checks"]["served"]["largest_difference"] < 0.05
