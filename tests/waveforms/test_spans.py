import numpy as np
from hypothesis import given
from hypothesis import strategies as st

from quakeserve.waveforms import segments

masks = st.lists(st.booleans(), min_size=30, max_size=30).map(np.array)


@given(masks, masks, st.integers(0, 30), st.integers(1, 30))
def test_span_arithmetic_agrees_with_masks(first, second, start, length):
    a, b, end = segments.true_spans(first), segments.true_spans(second), start + length
    assert segments.contains(a, np.arange(30)).tolist() == first.tolist()
    assert segments.union(np.concatenate([a, b])).tolist() == segments.true_spans(first | second).tolist()
    assert segments.subtract(a, b).tolist() == segments.true_spans(first & ~second).tolist()
    assert segments.covered(a, np.array([start]), np.array([end]))[0] == first[start:end].sum()
    assert segments.total_length(segments.clip(a, start, end)) == first[start:end].sum()
