"""The Prometheus metrics of batch and live runs."""

import math
from collections.abc import Iterator
from contextlib import contextmanager

from prometheus_client import (
    CollectorRegistry,
    Counter,
    Gauge,
    Histogram,
    ProcessCollector,
    start_http_server,
)

from quakeserve.common.errors import InUseError

_COMPUTE_BUCKETS_S = (0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10, 30)
_DELAY_BUCKETS_S = (0.5, 1, 2, 3, 5, 7.5, 10, 15, 20, 30, 60, 120, 300, 900, 3600)


class Metrics:
    """One run's metrics, in a registry of their own."""

    def __init__(self) -> None:
        self.registry = registry = CollectorRegistry()
        ProcessCollector(registry=registry)

        def counter(name: str, meaning: str, *labels: str) -> Counter:
            return Counter(f"quakeserve_{name}_total", meaning, labels, registry=registry)

        def gauge(name: str, meaning: str, *labels: str) -> Gauge:
            return Gauge(f"quakeserve_{name}", meaning, labels, registry=registry)

        def seconds(name: str, meaning: str, buckets: tuple[float, ...]) -> Histogram:
            return Histogram(f"quakeserve_{name}_seconds", meaning, buckets=buckets, registry=registry)

        self.picks = counter("picks", "Picks made.", "phase")
        self.gaps = counter("gaps", "Gaps met, counted by channel.")
        self.retries = counter("retries", "Requests sent again to a server.")
        self.windows = counter("windows", "Windows scored by the model.")
        self.failures = counter("failures", "Files, chunks or requests that could not be scored.")
        self.compute_latency = seconds(
            "compute_latency", "Time of one request to the model.", _COMPUTE_BUCKETS_S
        )
        self.data_latency = seconds(
            "data_latency", "Age of a packet's last sample on arrival.", _DELAY_BUCKETS_S
        )
        self.pick_delay = seconds("pick_delay", "Time from an onset to its pick.", _DELAY_BUCKETS_S)
        self.stations_online = gauge("stations_online", "Stations that are delivering data.")
        self.stations_total_known = gauge("stations_total_known", "Stations seen since the run began.")
        self.seedlink_connected = gauge("seedlink_connected", "1 while the SeedLink connection is up.")
        self.seedlink_reconnects = counter("seedlink_reconnects", "Times that SeedLink was connected again.")
        self.station_silent = gauge("station_silent", "1 for each station that has fallen silent.", "station")
        self.events = counter("events", "Events announced, updated and retracted.", "kind")
        self.event_delay = seconds("event_delay", "Data time from an origin to its event.", _DELAY_BUCKETS_S)
        self.largest_magnitude = gauge("largest_magnitude", "Of the events of the last ten minutes, or NaN.")
        self.association_backlog = gauge(
            "association_backlog_seconds", "Longest wait of a pick for a search."
        )
        self.search_cpu = counter("association_cpu_seconds", "CPU time of the searches for events.")
        self.search_failures = counter("association_failures", "Searches for events that failed.")
        self.notifications = counter("notifications", "Attempts to notify, and lines dropped.", "outcome")
        self.notifications_unsent = gauge("notifications_unsent", "Notifications that wait to be sent.")
        self.largest_magnitude.set(math.nan)
        for labelled, values in (
            (self.picks, "PS"),
            (self.events, ("event", "update", "retraction")),
            (self.notifications, ("sent", "failed", "dropped")),
        ):
            for value in values:  # a series that starts at zero has a rate from its first count
                labelled.labels(value)

    @contextmanager
    def serve(self, port: int | None, host: str = "127.0.0.1") -> Iterator[None]:
        """Answer on /metrics while the block runs. Without a port, nothing listens."""
        if port is None:
            yield
            return
        try:
            server, thread = start_http_server(port, host, self.registry)
        except (OSError, OverflowError) as error:
            raise InUseError(
                f"Cannot serve metrics on {host}:{port} ({error}); choose another port."
            ) from error
        try:
            yield
        finally:
            server.shutdown()
            server.server_close()
            thread.join()
