"""No container is run here, but the manifests' commands must be ones that the CLI takes."""

import re
import shlex
import tomllib
from pathlib import Path

import pytest
import typer
import yaml

from quakeserve.cli.main import app

DEPLOY = Path(__file__).parents[2] / "deploy"
SERVICES = yaml.safe_load((DEPLOY / "compose.yaml").read_text())["services"]
PODS = [
    document["spec"]["template"]["spec"]
    for path in sorted(DEPLOY.glob("kubernetes/*.yaml"))
    for document in yaml.safe_load_all(path.read_text())
    if "template" in document["spec"]
]
COMMANDS = [service["command"] for service in SERVICES.values() if service["image"] == "quakeserve"]
COMMANDS += [pod["containers"][0]["args"] for pod in PODS]
GPU_COMMANDS = (DEPLOY / "gpu/Dockerfile").read_text().partition("\nCMD ")[2].replace("\\\n", "").split("&&")
COMMANDS += [shlex.split(command)[1:] for command in GPU_COMMANDS]


@pytest.mark.parametrize("command", COMMANDS, ids=lambda command: command[0])
def test_the_cli_parses_each_command(command):
    name, *arguments = command
    commands = typer.main.get_command(app).commands
    assert commands[name].make_context(name, arguments).args == []  # parsed, not run


@pytest.mark.parametrize("name", ["Dockerfile", "gpu/Dockerfile"])
def test_an_image_installs_extras_that_exist(name):
    project = tomllib.loads((DEPLOY.parent / "pyproject.toml").read_text())["project"]
    extras = re.search(r"/source\[(.+?)\]", (DEPLOY / name).read_text())[1].split(",")
    assert set(extras) <= set(project["optional-dependencies"])


def test_compose_publishes_on_loopback_and_mounts_files_that_exist():
    for service in SERVICES.values():
        assert all(port.startswith("127.0.0.1:") for port in service.get("ports", []))
        sources = [volume.partition(":")[0] for volume in service.get("volumes", [])]
        assert all((DEPLOY / source).exists() for source in sources if source.startswith("."))


def test_prometheus_finds_its_configuration_where_its_image_looks():
    service = SERVICES["prometheus"]
    mounts = {
        target: DEPLOY / source for source, target, *_ in (one.split(":") for one in service["volumes"])
    }
    assert "command" not in service  # so it starts with --config.file=/etc/prometheus/prometheus.yml
    config = yaml.safe_load((mounts["/etc/prometheus"] / "prometheus.yml").read_text())
    assert all((mounts["/etc/prometheus"] / name).is_file() for name in config["rule_files"])


@pytest.mark.parametrize("pod", PODS, ids=lambda pod: pod["containers"][0]["name"])
def test_probes_and_secrets_refer_to_what_the_pod_has(pod):
    (container,) = pod["containers"]
    for kind in "startupProbe", "readinessProbe", "livenessProbe":
        target = container[kind].get("httpGet") or container[kind]["tcpSocket"]
        assert target["port"] in {port["name"] for port in container["ports"]}
    mounts = tuple(mount["mountPath"] + "/" for mount in container["volumeMounts"])
    paths = [argument.partition("=")[2] for argument in container["args"] if "=/" in argument]
    assert paths and all(path.startswith(mounts) for path in paths)
