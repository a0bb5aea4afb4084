"""What `classify`, `locate` and `embed` return."""

import hashlib
import json
import zipfile
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Literal, Self

import numpy as np
import pandas as pd

from quakeserve.common.atomic import atomic_path
from quakeserve.common.errors import InputError, MissingPackageError
from quakeserve.common.figures import save_figure
from quakeserve.common.notices import Notice
from quakeserve.common.outputs import require_suffix
from quakeserve.common.tables import write_table
from quakeserve.runtime.manifest import Manifest

EMBEDDINGS_FORMAT_VERSION = 1
MAX_FILE_BYTES = 4 * 2**30  # unpacked
MAX_NEIGHBOUR_ROWS = 20_000_000
MAX_TSNE_WINDOWS = 20_000
SEARCH_BLOCK_VALUES = 2**24
MAX_LEGEND_STATIONS = 20
_TEXT_COLUMNS = ("station", "channel", "components")

MapMethod = Literal["pca", "tsne"]


def distinct(notices: Iterable[Notice]) -> tuple[Notice, ...]:
    return tuple(sorted(set(notices)))


@dataclass(frozen=True, eq=False, repr=False)
class Answers:
    """The table that `Client.classify` or `Client.locate` returns.

    Attributes:
        notices: The data that gave no row and why, and any limit of the model.
    """

    _table: pd.DataFrame
    notices: tuple[Notice, ...]

    def __len__(self) -> int:
        return len(self._table)

    def __repr__(self) -> str:
        rows = self._table.to_string(index=False, max_rows=10)
        return f"{rows}\n{len(self)} rows, {len(self.notices)} notices"

    def to_dataframe(self) -> pd.DataFrame:
        """A row for each window or event. Where the model has no answer it is NaN, with a `reason`."""
        return self._table.copy()

    def write(self, path: str | Path) -> None:
        """Write the table atomically.

        Args:
            path: The file, which is CSV unless it ends in .parquet or .jsonl.
        """
        write_table(self._table, Path(path))


# Windows as unit vectors: storing them, finding neighbours, and drawing a map.


def model_label(manifest: Manifest) -> str:
    """The model's name and a digest of its graphs."""
    checksums = json.dumps([stage.checksums for stage in manifest.stages], sort_keys=True)
    return f"{manifest.name} ({hashlib.sha256(checksums.encode()).hexdigest()[:8]})"


@dataclass(frozen=True, eq=False, repr=False)
class Embeddings:
    """Windows of waveform as unit vectors, from `Client.embed`. Similar waveforms have similar vectors.

    Attributes:
        vectors: An array of shape [windows, width].
        windows: A row for each vector, with station, channel, components, time and coverage.
        model: The model's name and a digest of its graphs. Only one model's vectors can be compared.
        notices: The data that gave no vector, and why.
    """

    vectors: np.ndarray
    windows: pd.DataFrame
    model: str
    notices: tuple[Notice, ...] = ()

    def __len__(self) -> int:
        return len(self.vectors)

    def __repr__(self) -> str:
        return f"{len(self)} embeddings of width {self.vectors.shape[1]} by {self.model}"

    def to_dataframe(self) -> pd.DataFrame:
        """The table `windows`, with the vectors as columns `embedding_0`, `embedding_1` and so on."""
        values = pd.DataFrame(self.vectors.astype(float).round(6)).add_prefix("embedding_")
        return pd.concat([self.windows, values], axis=1)

    def write(self, path: str | Path) -> None:
        """Write a file atomically.

        Args:
            path: Ends in .npz for a library that `read` takes, or in .csv.
        """
        path = Path(path)
        require_suffix(path, ".npz", ".csv")
        if path.suffix.lower() == ".csv":
            write_table(self.to_dataframe(), path)
            return
        with atomic_path(path) as scratch, scratch.open("wb") as file:
            np.savez(
                file,
                format_version=EMBEDDINGS_FORMAT_VERSION,
                model=self.model,
                vectors=self.vectors,
                time_ns=self.windows.time.dt.as_unit("ns").astype("int64").to_numpy(),
                coverage=self.windows.coverage.to_numpy(),
                **{name: np.array(self.windows[name].tolist(), str) for name in _TEXT_COLUMNS},
            )

    @classmethod
    def read(cls, path: str | Path) -> Self:
        """Read a library.

        Args:
            path: An .npz file that `write` or `quakeserve embed` wrote.
        """
        try:
            with zipfile.ZipFile(path) as archive:
                if sum(member.file_size for member in archive.infolist()) > MAX_FILE_BYTES:
                    raise InputError(f"{path} unpacks to over {MAX_FILE_BYTES >> 30} GB; split it.")
            with np.load(path, allow_pickle=False) as file:
                if int(file["format_version"]) > EMBEDDINGS_FORMAT_VERSION:
                    raise InputError(f"{path} was written by a newer release; upgrade quakeserve.")
                windows = pd.DataFrame({name: file[name] for name in _TEXT_COLUMNS}).assign(
                    time=pd.to_datetime(file["time_ns"], utc=True), coverage=file["coverage"]
                )
                vectors = file["vectors"].astype(np.float32)
                if vectors.ndim != 2 or len(vectors) != len(windows) or not np.isfinite(vectors).all():
                    raise ValueError("the vectors do not fit the windows")
                return cls(vectors, windows, str(file["model"]))
        except InputError:
            raise
        except (OSError, ValueError, TypeError, KeyError, EOFError, MemoryError, zipfile.BadZipFile) as error:
            raise InputError(
                f"{path} is not an .npz file that `quakeserve embed` wrote ({error})."
            ) from error

    def neighbours(self, library: "Embeddings | None" = None, count: int = 5) -> pd.DataFrame:
        """Find the most similar windows, by an exact search on cosine similarity.

        Args:
            library: The windows to search. By default they are the other windows here.
            count: How many neighbours to find for each window.

        Returns:
            A row for each window and neighbour, with their `rank` and `similarity`.
        """
        pool = self if library is None else library
        if pool.model != self.model or pool.vectors.shape[1] != self.vectors.shape[1]:
            raise InputError(
                f"The library was made by {pool.model}, not {self.model}; embed it again, or use the "
                "version of the model that made it."
            )
        if not 1 <= count <= MAX_NEIGHBOUR_ROWS // max(len(self), 1):
            raise InputError(f"Ask for at least 1 neighbour, and at most {MAX_NEIGHBOUR_ROWS:,} in all.")
        count = min(count, len(self) - 1 if library is None else len(library))
        if count < 1:
            raise InputError("There is no other window to compare with; embed more, or give a library.")
        found, similarities = [], []
        block = max(SEARCH_BLOCK_VALUES // len(pool), 1)
        for first in range(0, len(self), block):
            similarity = self.vectors[first : first + block] @ pool.vectors.T
            if library is None:
                np.fill_diagonal(similarity[:, first:], -np.inf)
            best = np.sort(np.argpartition(similarity, -count, 1)[:, -count:], 1)
            order = np.argsort(-np.take_along_axis(similarity, best, 1), 1, kind="stable")
            found.append(np.take_along_axis(best, order, 1))
            similarities.append(np.take_along_axis(similarity, found[-1], 1))
        names = ["station", "channel", "time"]
        own = self.windows[names].iloc[np.repeat(np.arange(len(self)), count)].reset_index(drop=True)
        others = pool.windows[names].iloc[np.concatenate(found).ravel()].reset_index(drop=True)
        own["rank"] = np.tile(np.arange(1, count + 1), len(self))
        own["similarity"] = np.concatenate(similarities).ravel().astype(float).clip(-1, 1).round(4)
        return pd.concat([own, others.add_prefix("neighbour_")], axis=1)

    def map(self, method: MapMethod = "pca") -> np.ndarray:
        """Place the windows on a plane, as an array of shape [windows, 2].

        Args:
            method: "pca" keeps large distances. "tsne" keeps neighbours, and needs scikit-learn.
        """
        if method not in ("pca", "tsne"):
            raise InputError(f"There is no map method {method!r}; choose pca or tsne.")
        if len(self) < 3:
            raise InputError(f"A map needs 3 windows or more, and there are {len(self)}.")
        centred = self.vectors - self.vectors.mean(0)
        if method == "pca" or not centred.any():
            return centred @ np.linalg.eigh(centred.T @ centred)[1][:, :-3:-1]
        if len(self) > MAX_TSNE_WINDOWS:
            raise InputError(f"t-SNE takes up to {MAX_TSNE_WINDOWS:,} windows; use pca.")
        try:
            from sklearn.manifold import TSNE
        except ImportError:
            raise MissingPackageError("t-SNE needs `pip install scikit-learn`; or use pca.") from None
        return TSNE(perplexity=min(30, (len(self) - 1) / 3), random_state=0).fit_transform(centred)

    def plot(self, path: str | Path, method: MapMethod = "pca") -> None:
        """Draw the result of `map` twice, coloured by station and by time.

        Args:
            path: A .png, .pdf or .svg file to write.
            method: As for `map`.
        """
        from matplotlib import colormaps
        from matplotlib.figure import Figure

        require_suffix(path, pictures=True)
        points = self.map(method)
        size = float(np.clip(6000 / len(self), 3, 30))
        figure = Figure(figsize=(13, 5.5), layout="constrained")
        by_station, by_time = figure.subplots(1, 2, sharex=True, sharey=True)
        codes, stations = pd.factorize(self.windows.station, sort=True)
        colours = np.array(colormaps["tab20"](np.r_[0:20:2, 1:20:2]))
        by_station.scatter(*points.T, s=size, c=colours[codes % len(colours)], linewidths=0)
        if len(stations) <= MAX_LEGEND_STATIONS:
            marks = [by_station.scatter([], [], color=colour) for colour in colours[: len(stations)]]
            names = [station.replace("$", r"\$") for station in stations]
            by_station.legend(marks, names, fontsize="small", loc="upper left", bbox_to_anchor=(1, 1))
        first = self.windows.time.min()
        hours = (self.windows.time - first).dt.total_seconds() / 3600
        dots = by_time.scatter(*points.T, s=size, c=hours, linewidths=0)
        figure.colorbar(dots, label=f"hours after {first:%Y-%m-%d %H:%M:%S}")
        name = {"pca": "principal component", "tsne": "t-SNE"}[method]
        by_station.set(title=f"{len(self)} windows, by station", xlabel=f"{name} 1", ylabel=f"{name} 2")
        by_time.set(title="by time", xlabel=f"{name} 1")
        save_figure(figure, path)
