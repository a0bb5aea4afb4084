"""The alert rules and the dashboard, against promtool and a real Prometheus."""

import json
import re
import shutil
import socket
import subprocess
from pathlib import Path
from urllib.parse import urlencode

import pytest
import yaml

from quakeserve.client.metrics import Metrics
from quakeserve.client.remote import GrpcRunner
from support.toy_model import toy_windows
from support.triton import read_page, toy_server, wait_until  # noqa: F401

ROOT = Path(__file__).parents[2]
ALERTS = ROOT / "deploy" / "prometheus" / "alerts.yaml"
RULES = {
    rule["alert"]: rule for group in yaml.safe_load(ALERTS.read_text())["groups"] for rule in group["rules"]
}

SERVER, LIVE = 'job="quakeserve-server",instance="a"', 'job="quakeserve-live",instance="b"'
STAGE = f'{SERVER},model="m"'
# Half an hour of a healthy site, a sample a minute, in promtool's notation.
HEALTHY = {
    f"up{{{SERVER}}}": "1x30",
    f"up{{{LIVE}}}": "1x30",
    f"nv_inference_request_success{{{STAGE}}}": "0+600x30",
    f'nv_inference_request_failure{{{STAGE},reason="REJECTED"}}': "0x30",
    f'nv_inference_request_failure{{{STAGE},reason="BACKEND"}}': "0+1x30",
    f"nv_inference_queue_duration_us{{{STAGE}}}": "0+600000x30",
    f"nv_inference_pending_request_count{{{STAGE}}}": "2x20 64 3x8",
    f"quakeserve_stage_refused_total{{{STAGE}}}": "0x30",
    f"quakeserve_stage_abandoned_total{{{STAGE}}}": "0x30",
    f"quakeserve_stage_wait_seconds_total{{{STAGE}}}": "0+6x30",
    f"quakeserve_seedlink_connected{{{LIVE}}}": "1x30",
    f"quakeserve_seedlink_reconnects_total{{{LIVE}}}": "0x20 1x9",
    f"quakeserve_stations_online{{{LIVE}}}": "95x30",
    f"quakeserve_stations_total_known{{{LIVE}}}": "100x30",
    f"quakeserve_windows_total{{{LIVE}}}": "0+600x30",
    f"quakeserve_failures_total{{{LIVE}}}": "0x30",
    f'quakeserve_station_silent{{{LIVE},station="XX.ONE"}}': "1x5 stale",
    f"quakeserve_largest_magnitude{{{LIVE}}}": "NaN 2.5x29",
    f"quakeserve_association_backlog_seconds{{{LIVE}}}": "25x30",
    f"quakeserve_association_failures_total{{{LIVE}}}": "0x30",
    f"quakeserve_notifications_unsent{{{LIVE}}}": "1x30",
    f'quakeserve_notifications_total{{{LIVE},outcome="failed"}}': "0x10 1x19",
    **{
        f'quakeserve_{name}_latency_seconds_bucket{{{LIVE},le="{bound}"}}': "0+600x30"
        for name in ("data", "compute")
        for bound in ("0.5", "120", "+Inf")
    },
}
# For each alert: text that selects the series to replace, and their values under the fault.
FAULTS = {
    "QuakeserveServerDown": (f"up{{{SERVER}", "1x20 0x9"),
    "QuakeserveNoServer": (f"up{{{SERVER}", "1x20 stale"),
    "QuakeserveOverloaded": ("refused", "0+5x30"),
    "QuakeserveRequestsFailing": ("BACKEND", "0+100x30"),
    "QuakeserveQueueSlow": ("wait_seconds", "0+900x30"),
    "QuakeserveLiveDown": (f"up{{{LIVE}", "1x20 0x9"),
    "QuakeserveFeedDisconnected": ("seedlink_connected", "1x20 0x9"),
    "QuakeserveFeedFlapping": ("reconnects", "0+1x30"),
    "QuakeserveStationsSilent": ("stations_online", "50x30"),
    "QuakeserveDataLate": (f'data_latency_seconds_bucket{{{LIVE},le="0.5"', "0x30"),
    "QuakeserveComputeSlow": (f'compute_latency_seconds_bucket{{{LIVE},le="0.5"', "0x30"),
    "QuakeserveNothingScored": ("windows_total", "600x30"),
    "QuakeserveScoringFailures": ("failures_total", "0x25 1x4"),
    "QuakeserveStationSilent": ("station_silent", "1x30"),
    "QuakeserveEarthquake": ("largest_magnitude", "2x29 6.1"),
    "QuakeserveEventsBehind": ("backlog", "0+60x30"),
    "QuakeserveNotificationsFailing": ("notifications_total", "0+1x30"),
}
FULL_GPU_QUEUE = "2x20 64 61 64 58 64 64 60 64 63 64"  # Triton counts no failure for it


def program(name):
    return shutil.which(name) or pytest.skip(f"{name} is not installed (Debian: apt install prometheus).")


def promtool(*arguments):
    result = subprocess.run([program("promtool"), *arguments], capture_output=True, text=True, timeout=120)
    assert result.returncode == 0, result.stdout + result.stderr


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return listener.getsockname()[1]


def test_promtool_accepts_the_configuration():
    promtool("check", "config", ALERTS.with_name("prometheus.yml"))


def test_each_alert_fires_on_its_fault_and_none_on_a_healthy_site(tmp_path):
    def case(series, query, expected):
        return {
            "interval": "1m",
            "input_series": [{"series": name, "values": values} for name, values in series.items()],
            "promql_expr_test": [{"expr": query, "eval_time": "30m", "exp_samples": expected}],
        }

    cases = [case(HEALTHY, "ALERTS", [])]
    faults = [(alert, *FAULTS[alert]) for alert in RULES]
    for alert, text, faulty in [*faults, ("QuakeserveOverloaded", "pending", FULL_GPU_QUEUE)]:
        series = {name: faulty if text in name else values for name, values in HEALTHY.items()}
        query = f'count(ALERTS{{alertname="{alert}",alertstate="firing"}})'
        cases.append(case(series, query, [{"labels": "{}", "value": 1}]))
    failing = 'count(ALERTS{alertname="QuakeserveRequestsFailing"})'
    in_ensemble = {f'nv_inference_request_failure{{{SERVER},model="e",reason="OTHER"}}': "0+100x30"}
    in_ensemble[f'nv_inference_request_success{{{SERVER},model="e"}}'] = "0+600x30"
    for excuse in "refused", "abandoned":
        series = {
            name: "0+100x30" if "BACKEND" in name or excuse in name else v for name, v in HEALTHY.items()
        }
        cases.append(case(series | in_ensemble, failing, []))
    not_native = {
        name: "0+100x30" if "BACKEND" in name else v for name, v in HEALTHY.items() if "nv_" in name
    }
    cases.append(case(not_native, failing, [{"labels": "{}", "value": 1}]))
    (tmp_path / "cases.yaml").write_text(yaml.safe_dump({"rule_files": [str(ALERTS)], "tests": cases}))
    promtool("test", "rules", tmp_path / "cases.yaml")


def test_each_alert_is_explained():
    page = (ROOT / "docs/guides/operations.md").read_text()
    assert set(re.findall(r"`(Quakeserve\w+)`", page)) == set(RULES)


def test_prometheus_scrapes_every_series_that_is_used(toy_server, tmp_path):  # noqa: F811
    dashboard = json.loads((ROOT / "deploy" / "grafana" / "dashboard.json").read_text(encoding="utf-8"))
    queries = [target["expr"] for panel in dashboard["panels"] for target in panel.get("targets", [])]
    queries = [query.replace("$__rate_interval", "1m").replace("$instance", ".*") for query in queries]
    queries += [rule["expr"] for rule in RULES.values()]
    selectors = set(re.findall(r"\b(?:up\b|(?:nv|quakeserve|process)_\w+)(?:\{[^}]*\})?", " ".join(queries)))
    assert len(selectors) > 30

    web, live_port = f"127.0.0.1:{free_port()}", free_port()
    targets = {"quakeserve-server": toy_server.metrics_address, "quakeserve-live": f"127.0.0.1:{live_port}"}
    jobs = [{"job_name": job, "static_configs": [{"targets": [target]}]} for job, target in targets.items()]
    (tmp_path / "prometheus.yml").write_text(
        yaml.safe_dump({"global": {"scrape_interval": "1s"}, "scrape_configs": jobs})
    )
    with GrpcRunner(toy_server.grpc_address) as runner:
        runner.run({"waveform": toy_windows()})

    def ask(query):
        return json.loads(read_page(f"http://{web}/api/v1/query?{urlencode({'query': query})}"))["data"][
            "result"
        ]

    def both_are_scraped():
        try:
            return len(ask("up == 1")) == 2 and ask("nv_cpu_utilization")
        except OSError:
            return False

    command = [program("prometheus"), f"--web.listen-address={web}"]
    command += [f"--config.file={tmp_path / 'prometheus.yml'}", f"--storage.tsdb.path={tmp_path / 'data'}"]
    metrics = Metrics()
    metrics.station_silent.labels("XX.ONE").set(1)
    with metrics.serve(live_port), subprocess.Popen(command, stderr=subprocess.DEVNULL) as prometheus:
        try:
            wait_until(both_are_scraped)
            assert [selector for selector in sorted(selectors) if not ask(selector)] == []
            for query in queries:
                ask(query)  # a query that does not parse is an HTTP error
        finally:
            prometheus.kill()
