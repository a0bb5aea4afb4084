"""The reference is complete: every public name, argument, option and bundled model is described."""

import dataclasses
import inspect
import pkgutil
import re
from pathlib import Path

import pytest
import typer.main

from quakeserve.cli.main import app
from quakeserve.model_repository import BUNDLED_REPOSITORY
from quakeserve.runtime.repository import model_names

DOCS = Path(__file__).resolve().parents[1] / "docs" / "reference"
# Besides every name in `__all__` of the packages.
PUBLIC_PACKAGES = ["quakeserve.client", "quakeserve.client.remote", "quakeserve.waveforms"]
PUBLIC_NAMES = [
    "quakeserve.cli.main:main",
    "quakeserve.export.pipeline:ExportOptions",
    "quakeserve.export.pipeline:export",
    "quakeserve.model_repository:BUNDLED_REPOSITORY",
    "quakeserve.server.local:LocalRunner",
    "quakeserve.server.triton:Security",
    "quakeserve.server.triton:ServerOptions",
    "quakeserve.server.triton:TritonServer",
    "quakeserve.server.triton:Tuning",
    "quakeserve.training.checkpoint:load_checkpoint",
    "quakeserve.training.recipe:read_recipe",
    "quakeserve.training.trainer:train",
]
NAMES = PUBLIC_NAMES + [
    f"{package}:{name}"
    for package in ["quakeserve", *PUBLIC_PACKAGES]
    for name in pkgutil.resolve_name(package).__all__
    if not name.startswith("_")
]


def arguments(function):
    try:
        parameters = inspect.signature(function).parameters.values()
    except (TypeError, ValueError):
        return []
    return [one.name for one in parameters if one.kind in (one.POSITIONAL_OR_KEYWORD, one.KEYWORD_ONLY)]


def members(kind):
    ours = [base for base in kind.__mro__ if base.__module__.startswith("quakeserve")]
    names = {name for base in ours for name in vars(base)}
    if dataclasses.is_dataclass(kind):
        names |= {field.name for field in dataclasses.fields(kind)}
    return sorted(name for name in names if not name.startswith(("_", "model_")))


def unexplained(name, thing):
    text = thing.__doc__ or ""
    if not text or text.startswith(f"{name.rpartition(':')[2]}("):  # a dataclass makes that one up
        yield f"{name} has no docstring"
    explained = {"self", *re.findall(r"^ +(\w+): +\S", text, re.MULTILINE)}
    for argument in arguments(thing):
        if argument not in explained and not argument.startswith("_"):
            yield f"{name} does not explain `{argument}` under Args: or Attributes:"
    for member in members(thing) if inspect.isclass(thing) else ():
        value = getattr(thing, member, None)
        if inspect.isroutine(value) or isinstance(value, property):
            yield from unexplained(f"{name}.{member}", value)


def test_public_docstrings_explain_every_argument():
    things = {name: pkgutil.resolve_name(name) for name in NAMES}
    missing = [line for name, thing in things.items() if callable(thing) for line in unexplained(name, thing)]
    assert len(things) > 50
    assert not missing, "\n".join(missing)


def test_every_public_name_is_in_the_python_reference():
    listed = re.findall(r"^::: (\S+)", (DOCS / "python.md").read_text(), re.MULTILINE)
    described = [pkgutil.resolve_name(name) for name in listed]
    assert [name for name in NAMES if pkgutil.resolve_name(name) not in described] == []


def leaves(command, name):
    if not hasattr(command, "commands"):
        return {name: command}
    return {
        full: leaf
        for child in command.commands
        for full, leaf in leaves(command.commands[child], f"{name} {child}").items()
    }


def test_every_command_and_option_has_help():
    commands = leaves(typer.main.get_command(app), "quakeserve")
    assert "quakeserve import seisbench" in commands and all(one.help for one in commands.values())
    assert [
        f"{name} {one.opts[0]}" for name in commands for one in commands[name].params if not one.help
    ] == []


@pytest.mark.parametrize("model", model_names(BUNDLED_REPOSITORY))
def test_every_bundled_model_is_in_the_table_of_terms(model):
    assert f"| [`{model}`](" in (DOCS / "background.md").read_text().replace(", [`", "| [`")
