"""The finished chunks of a run, kept on disk so that the same command can take up where it stopped."""

import hashlib
import json
import shutil
from collections.abc import Mapping
from contextlib import closing
from dataclasses import astuple, dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np

from quakeserve.archives.channels import FileSource
from quakeserve.archives.files import unfinished_folder
from quakeserve.catalogues.picks import Pick, made_by
from quakeserve.client.picking.batch.journal_format_1 import Format1Keys
from quakeserve.client.picking.chunks import Chunk
from quakeserve.client.picking.picker import ChunkResult
from quakeserve.common.database import Database, Schema
from quakeserve.common.notices import Notice
from quakeserve.runtime.manifest import Manifest, StageSpec
from quakeserve.stations.inventory import ChannelEpoch
from quakeserve.stations.response import Response

if TYPE_CHECKING:
    from obspy import Inventory

JOURNAL_FORMAT_VERSION = 3  # format 2 reads as it is: its picks only lack their model
_SCHEMA = Schema(
    "the progress of a batch run",
    JOURNAL_FORMAT_VERSION,
    ("chunks (key TEXT PRIMARY KEY, recipe TEXT, result TEXT)",),
)
_KEY_FREQUENCIES_HZ = np.array([0.1, 0.3, 1.0, 3.0, 10.0, 30.0])
_DATABASE = "journal.db"
_PICKS_SO_FAR = "picks-so-far.csv"
_FROM_FORMAT_1 = (
    "part of the run was picked by an earlier release, whose picks lack the newer columns and checks of the "
    "metadata; to pick it anew, run the command again once it has finished"
)


@dataclass(frozen=True)
class RunSettings:
    """All that decides a chunk's result but its data. Where the model runs is no part of it."""

    manifest: Manifest
    p_threshold: float | None = None
    s_threshold: float | None = None
    units: Response | None = None
    probabilities: Path | None = None
    other: Mapping[str, Any] = field(default_factory=dict)  # further options that were given, as JSON values

    def digest(self) -> str:
        return _digest(
            {
                # Without defaults, so that a field that a later release adds changes nothing.
                "model": _as_first_published(self.manifest).model_dump(mode="json", exclude_defaults=True),
                "p_threshold": self.p_threshold,
                "s_threshold": self.s_threshold,
                "units": _response_fields(self.units),
                "probabilities": self.probabilities and str(self.probabilities.resolve()),
                "other": dict(self.other),
            }
        )


class Journal:
    """A chunk is known by the recipe and by its times, files and metadata.

    So a result is reused only for the same work, and a chunk is never half recorded. A chunk that format 1
    recorded moves to its new key when it is first asked for, which needs the run's `inventory`.
    """

    def __init__(self, out: Path, recipe: RunSettings, inventory: "Inventory | None" = None) -> None:
        self.folder = unfinished_folder(out)
        self.picks_so_far = self.folder / _PICKS_SO_FAR
        self._out = out
        self._model = recipe.manifest.name, recipe.manifest.version
        self._database = Database(self.folder / _DATABASE, _SCHEMA, "delete the folder to start again")
        self._format_1: Format1Keys | None = None
        self._recipe = recipe.digest()
        options = recipe.p_threshold, recipe.s_threshold, recipe.units, recipe.probabilities
        keys = Format1Keys(_as_first_published(recipe.manifest), options, inventory)
        if not recipe.other and self._database.rows(
            "SELECT 1 FROM chunks WHERE recipe = ? LIMIT 1", keys.recipe
        ):
            self._format_1 = keys

    def recipes_match(self) -> bool | None:
        """Whether any finished chunk was made with this recipe. None when there are none at all."""
        ((match,),) = self._database.rows("SELECT MAX(recipe = ?) FROM chunks", self._recipe)
        return None if match is None else bool(match) or self._format_1 is not None

    def get(self, chunk: Chunk) -> ChunkResult | None:
        result = self._read(self._key(chunk))
        if result is not None or self._format_1 is None:
            return result
        old_key = self._format_1.key(chunk)
        if (result := self._read(old_key)) is not None:
            result.notices.append(Notice("warning", str(self._out), _FROM_FORMAT_1))
            self._database.write(
                self._insertion(chunk, result), ("DELETE FROM chunks WHERE key = ?", [[old_key]])
            )
        return result

    def put(self, chunk: Chunk, result: ChunkResult) -> None:
        self._database.write(self._insertion(chunk, result))

    def close(self) -> None:
        self._database.close()

    def delete(self) -> None:
        self.close()
        shutil.rmtree(self.folder)

    def _read(self, key: str) -> ChunkResult | None:
        rows = self._database.rows("SELECT result FROM chunks WHERE key = ?", key)
        if not rows:
            return None
        stored = self._database.decode(rows[0][0])
        picks = made_by((Pick(*values) for values in stored.pop("picks")), *self._model)
        return ChunkResult(picks, [Notice(*values) for values in stored.pop("notices")], **stored)

    def _insertion(self, chunk: Chunk, result: ChunkResult) -> tuple[str, list[list[str]]]:
        stored = {name: getattr(result, name) for name in ("notices", "seconds", "windows", "gaps")}
        text = json.dumps({"picks": [astuple(pick) for pick in result.picks], **stored})
        return "REPLACE INTO chunks VALUES (?, ?, ?)", [[self._key(chunk), self._recipe, text]]

    def _key(self, chunk: Chunk) -> str:
        """Changing what goes into this needs a new format version, and a migration."""
        files = (source for source in chunk.channel_sources if isinstance(source, FileSource))
        return _digest(
            {
                "recipe": self._recipe,
                "sensor": list(chunk.sensor_id),
                "owned_ns": chunk.owned_ns.tolist(),
                "files": sorted([str(source.path), *source.stamp] for source in files),
                "epochs": None if chunk.epochs is None else [_epoch_fields(epoch) for epoch in chunk.epochs],
            }
        )


def began_with(out: Path, recipe: RunSettings) -> bool:
    """Whether an unfinished run for `out` has chunks of this recipe."""
    if not (unfinished_folder(out) / _DATABASE).is_file():
        return False
    with closing(Journal(out, recipe)) as journal:
        return bool(journal.recipes_match())


def _as_first_published(manifest: Manifest) -> Manifest:
    """Stored runs know a model by the manifest that still had its withheld outputs, which no pick uses."""
    if not manifest.withheld:
        return manifest
    provenance = dict(manifest.provenance)
    *stages, last = manifest.stages
    if uncut := provenance.pop("uncut_last_stage", None):  # of a bundled version that was cut afterwards
        last = StageSpec.model_validate(uncut)
    stages.append(last)
    returned = manifest.withheld | {spec.name for spec in manifest.outputs}
    outputs = tuple(spec for stage in stages for spec in stage.outputs if spec.name in returned)
    return manifest.model_copy(update={"outputs": outputs, "stages": tuple(stages), "provenance": provenance})


def _epoch_fields(epoch: ChannelEpoch) -> list[Any]:
    metadata = epoch.metadata
    angles = [metadata.azimuth_deg, metadata.dip_deg, metadata.angles_disputed, metadata.has_negative_gain]
    return [epoch.channel, epoch.start_ns, epoch.end_ns, *angles, _response_fields(metadata.response)]


def _response_fields(response: Response | None) -> list[Any] | None:
    """Rounded, since the last digits of an evaluated response may differ between machines."""
    if response is None:
        return None
    levels = abs(response.counts_per_m_s(_KEY_FREQUENCIES_HZ))
    return [response.gain > 0, response.sign_known, response.output, *(f"{level:.4g}" for level in levels)]


def _digest(fields: object) -> str:
    return hashlib.sha256(json.dumps(fields, sort_keys=True).encode()).hexdigest()
