"""Which names an export may publish under. A new version replaces the old for every client of that name."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from quakeserve.common.errors import InputError
from quakeserve.common.notices import warn
from quakeserve.runtime.errors import RepositoryError
from quakeserve.runtime.manifest import MODEL_NAME_PATTERN
from quakeserve.runtime.repository import read_manifest


@dataclass(frozen=True)
class Task:
    """What a model does, in words. Models of one task can stand in for each other."""

    text: str

    @staticmethod
    def of(inputs: Iterable[str], outputs: Iterable[str], settings: Mapping[str, Any]) -> "Task":
        outputs = sorted(set(outputs) - {"min_probability"})  # clients read classifiers with or without it
        if "phase_probability" in outputs:
            return PICKING
        if outputs == ["picks"]:
            return PICK_TABLE
        text = f"returns {', '.join(outputs)} from {', '.join(sorted(inputs))}"
        if classes := settings.get("classes"):
            text += f", for the classes {', '.join(sorted(classes))}"
        return Task(text)


PICKING = Task("picks phases")
PICK_TABLE = Task("returns a table of picks")


def _held_task(repository: Path, name: str) -> Task | None:
    try:
        held = read_manifest(repository, name)
    except RepositoryError:  # there is none, or it is damaged and a new export is the remedy
        return None
    return Task.of((spec.name for spec in held.inputs), (spec.name for spec in held.outputs), held.settings)


def choose_name(repository: Path, asked: str | None, default: str, task: Task) -> str:
    """Only a name that was `asked` for may displace a model of another task."""
    name = asked or default
    held = _held_task(repository, name)
    if held is None or held == task:
        return name
    difference = f"The model {name} in {repository} {held.text}. The new one {task.text}."
    if asked is None:
        raise InputError(
            f"{difference} Nothing was published. Choose another `name`, "
            f'or give `name="{name}"` to displace it.'
        )
    warn(f"{difference} It displaces the old one.")
    return name


def choose_picks_name(repository: Path, name: str, task: Task, is_wanted: bool) -> str | None:
    """The name of the model that returns the picks of `name` as a table, or None if there is to be none."""
    picks_name = f"{name}-picks"
    held = _held_task(repository, picks_name)
    if task != PICKING or not is_wanted:
        if held == PICK_TABLE:
            warn(f"{picks_name} keeps the weights of an earlier export.")
        return None
    if not re.fullmatch(MODEL_NAME_PATTERN, picks_name):
        warn(f"No table of picks is published, because the name {picks_name} is too long.")
        return None
    if held not in (None, PICK_TABLE):
        warn(f"No table of picks is published, because {picks_name} is a model of another task.")
        return None
    return picks_name
