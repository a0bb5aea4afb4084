"""`quakeserve bench --against`: finding and opening the two models of a comparison."""

import re
from collections.abc import Callable
from contextlib import ExitStack
from dataclasses import replace
from pathlib import Path

from quakeserve.cli.bench_server import measured_client
from quakeserve.client.bench.comparison import ComparisonOptions, Contender, compare
from quakeserve.client.bench.results import Comparison
from quakeserve.client.model_source import ModelSource
from quakeserve.common.errors import InputError


def other_source(source: ModelSource, against: str) -> ModelSource:
    """Both sides take the same route, or the ratio would measure the routes."""
    if re.fullmatch("[0-9]{1,9}", against):
        other = replace(source, version=int(against))
    elif against and Path(against).is_dir():
        other = ModelSource(source.model, repository=Path(against).absolute(), threads=source.threads)
    elif re.fullmatch(r"[^/\\]+:[0-9]+", against):
        if not source.servers:
            raise InputError("--against names a server, so give --server for the new model too.")
        return replace(source, servers=(against,))
    else:
        raise InputError(f"--against takes a repository, a version number or HOST:PORT, not '{against}'.")
    if source.servers:
        raise InputError(
            "--server can be compared only with another server. To compare repositories or versions "
            "through Triton, give --serve in its place."
        )
    return other


def run_comparison(
    source: ModelSource, against: str, serve: bool, options: ComparisonOptions, on_step: Callable[[str], None]
) -> Comparison:
    sources = source, other_source(source, against)
    with ExitStack() as stack:
        contenders = []
        for one in sources:
            label = one.servers[0] if one.servers else str(one.repository or "the bundled repository")
            on_step(f"loading the model from {label}")
            client = stack.enter_context(measured_client(one, serve))
            contenders.append(Contender(label, client.runner, options))
        return compare(contenders[0], contenders[1], options, on_step)
