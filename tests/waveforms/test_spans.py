import numpy as np
from hypothesis import given
from hypothesis import strategies as st

from quakeserve.waveforms import spans

masks = st.lists(st.booleans(), min_size=30, max_size=30).map(np.array)


@given(masks, masks, st.integers(0, 30), st.integers(1, 30))
def test_span_arithmetic_agrees_with_masks(first, second, start, length):
    a, b, end = spans.true_spans(first), spans.true_spans(second), start + length
    assert spans.contains(a, np.arange(30)).tolist() == first.tolist()
    assert spans.union(np.concatenate([a, b])).tolist() == spans.true_spans(first | second).tolist()
    assert spans.subtract(a, b).tolist() == spans.true_spans(first & ~second).tolist()
    assert spans.covered(a, np.array([start]), np.array([end]))[0] == first[start:end].sum()
    assert spans.total_length(spans.clip(a, start, end)) == first[start:end].sum()
