"""What a file's name tells before it is opened."""

import re
from datetime import date
from pathlib import Path, PurePath

from quakeserve.common.times import DAY_NS
from quakeserve.waveforms.codes import ChannelId, clean_codes

_UNFINISHED_SUFFIX = ".unfinished"
_OTHER_KINDS = re.compile(
    r"\.(csv|db|html|ipynb|jpg|jsonl?|log|md|parquet|pdf|png|py|qml|quakeml|scml|sh|svg|toml|xml|ya?ml)"
)
_SYSTEM_FILE = re.compile(
    r"\._.*|\.(DS_Store|git\w*|ipynb_checkpoints|snapshots?|zfs|Trash.*|\w+\.partial.*)|__MACOSX|Thumbs\.db"
)
# .STA.LOC.CHA..., which is how a file is named whose data have no network code.
_WITHOUT_NETWORK = re.compile(r"\.[^.]*\.[^.]{0,2}\.[^.]{1,3}([._].*)?")
_SDS_NAME = re.compile(r"([^.]*)\.([^.]+)\.([^.]*)\.([^.]+)\.[A-Z]\.((?:19|20)\d\d)\.([0-3]\d\d)", re.ASCII)


def unfinished_folder(out: Path) -> Path:
    """Where a batch run for `out` keeps its progress."""
    return out.with_name(out.name + _UNFINISHED_SUFFIX)


def is_other_kind(path: PurePath) -> bool:
    """Met inside a folder or through a pattern, such a file is passed over without being opened."""
    return _OTHER_KINDS.fullmatch(path.suffix.lower()) is not None


def may_be_notes(path: PurePath) -> bool:
    """Whether it may be either waveforms or not, so that being unreadable is no failure."""
    return path.suffix.lower() in (".txt", ".qbn", ".w") or path.name.startswith(("README", "."))


def is_system_file(name: str) -> bool:
    """What operating systems and tools leave in a folder, our own unfinished output included."""
    return _SYSTEM_FILE.fullmatch(name) is not None or name.endswith(_UNFINISHED_SUFFIX)


def is_hidden(name: str) -> bool:
    return name.startswith(".") and not _WITHOUT_NETWORK.fullmatch(name)


def sds_contents(name: str) -> tuple[ChannelId, int] | None:
    """The channel, and the start of the day, that a name NET.STA.LOC.CHA.TYPE.YEAR.DAY promises."""
    if not (match := _SDS_NAME.fullmatch(name)):
        return None
    days = (date(int(match[5]), 1, 1) - date(1970, 1, 1)).days + int(match[6]) - 1
    return clean_codes(*match.group(1, 2, 3, 4)), days * DAY_NS
