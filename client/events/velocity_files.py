"""Reading a velocity model: a table of layers or of nodes, plain columns, or one of TauP's files."""

from pathlib import Path

import numpy as np
import pandas as pd

from quakeserve.client.events.velocity import DEEPEST_KM, DEFAULT_VP_VS, VelocityLike, VelocityModel
from quakeserve.common.columns import COLUMNS, aliases_of
from quakeserve.common.errors import InputError
from quakeserve.common.notices import Notice, Tally
from quakeserve.common.tables import limited_column, number_column, read_table, refuse_rows, table_notices

MAX_ROWS = 500
MAX_TAUP_BYTES = 2**18
_ALIASES = aliases_of("vp_km_s", "vs_km_s", "vp_vs") | {"depth_km": COLUMNS["top_km"].names.split()}
_PLAIN_COLUMNS = {r"[-+\d.,]+( [-+\d.,eE]+){1,5}": "depth vp vs density qp qs"}
_ADD_A_HEADER = "With no header, the columns are depth, Vp and Vs. Name them, as in 'vp depth vp_vs'."


def _taup_nodes(path: Path) -> pd.DataFrame:
    from obspy.taup.velocity_model import VelocityModel as TauPModel

    if path.stat().st_size > MAX_TAUP_BYTES:
        raise InputError(f"{path} is over {MAX_TAUP_BYTES >> 10} kB; is it a velocity model?")
    read = TauPModel.read_nd_file if path.suffix.lower() == ".nd" else TauPModel.read_tvel_file
    try:
        layers = read(str(path)).layers
    except (ValueError, IndexError) as error:
        reason = " ".join(str(error).split())[:100]
        raise InputError(f"{path} is not TauP's rows of depth, Vp, Vs and density ({reason}).") from None
    parts = {"depth_km": "depth", "vp_km_s": "p_velocity", "vs_km_s": "s_velocity"}
    nodes = pd.DataFrame(
        {name: np.c_[layers[f"top_{part}"], layers[f"bot_{part}"]].ravel() for name, part in parts.items()}
    ).drop_duplicates()
    nodes.attrs = {"path": str(path), "row_word": "node"}
    return nodes


def read_velocity_model(source: VelocityLike) -> tuple[VelocityModel, list[Notice]]:
    """A row is a layer's top. In TauP's files, and where a depth stands twice, it is a node of a gradient."""
    path = None if isinstance(source, pd.DataFrame) else Path(source)
    is_taup = path is not None and path.suffix.lower() in (".nd", ".tvel") and path.is_file()
    if path and is_taup:
        table = _taup_nodes(path)
    else:
        table = read_table(path or source, ("depth_km", "vp_km_s"), False, _ALIASES, _PLAIN_COLUMNS)
    name = table.attrs["path"]
    depth_km = number_column(table, "depth_km", allow_blank=False)
    is_plain = not table.attrs.get("has_header", True)
    refuse_rows(table, "depth_km", is_plain & (depth_km[:1] > 0), _ADD_A_HEADER)
    _, low, high, remedy = COLUMNS["top_km"]
    is_in_metres = (depth_km > 800) & (number_column(table, "vp_km_s") < 8)  # too slow for the lower mantle
    is_in_metres &= np.minimum.accumulate(depth_km[::-1])[::-1] < 2800  # the core is slower again
    refuse_rows(table, "depth_km", (depth_km < low) | (depth_km > high + 10) | is_in_metres, remedy)
    steps_km = np.diff(depth_km, prepend=-np.inf)
    refuse_rows(table, "depth_km", steps_km < 0, "Give depths, not thicknesses, from the surface down.")
    has_nodes = is_taup or (steps_km == 0).any()
    table = table.iloc[: np.searchsorted(depth_km, DEEPEST_KM) + 1]
    depth_km = depth_km[: len(table)]
    if not 1 <= len(table) <= MAX_ROWS:
        raise InputError(f"{name} has {len(table):,} layers; give from 1 to {MAX_ROWS}, one on each row.")

    tally = Tally()
    vp_km_s, vs_km_s, ratio = (limited_column(table, one, tally) for one in ("vp_km_s", "vs_km_s", "vp_vs"))
    refuse_rows(table, "vp_km_s", np.isnan(vp_km_s), "Give it in km/s.")
    refuse_rows(table, "vs_km_s", vs_km_s > vp_km_s / 1.2, "Give it in km/s, below the P velocity.")
    # In the deepest layer, a ratio or a density would pass for a very slow S.
    refuse_rows(table[-1:], "vs_km_s", is_plain & (vs_km_s[-1:] < vp_km_s[-1:] / 2.1), _ADD_A_HEADER)
    assumed = (np.isnan(vs_km_s) & np.isnan(ratio)).sum()
    tally.add(name, f"layers with no S velocity, for which Vp/Vs is taken as {DEFAULT_VP_VS}", assumed)
    vs_km_s = np.where(np.isnan(vs_km_s), vp_km_s / np.nan_to_num(ratio, nan=DEFAULT_VP_VS), vs_km_s)

    notices = table_notices(table, [*_ALIASES, "density", "qp", "qs"]) + tally.notices
    name = path.stem if path else "custom"
    if has_nodes:
        return VelocityModel.from_nodes(depth_km, vp_km_s, vs_km_s, name), notices
    return VelocityModel(tuple(depth_km), tuple(vp_km_s), tuple(vs_km_s), name), notices
