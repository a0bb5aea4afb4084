"""QuakeML 1.2 and SeisComP XML, written element by element so that a year of picks needs no memory."""

import io
import math
import re
from abc import ABC, abstractmethod
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from time import time_ns
from typing import ClassVar, Self, TextIO
from xml.sax.saxutils import escape, quoteattr

import obspy

from quakeserve.catalogues.picks import (
    AUTHOR,
    COLUMNS,
    OUR_AUTHORITY,
    UNNAMED,
    Creator,
    Pick,
    identifier,
    pick_name,
)
from quakeserve.common.errors import InputError
from quakeserve.common.times import format_time

SCML_VERSION = "0.12"
MAX_CODE_LENGTH = 8  # in both schemas
WOOD_ANDERSON_MAGNIFICATION = 2080
_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n'
_NOT_XML = re.compile("[\x00-\x1f\ud800-\udfff\ufffe\uffff]")
_QUAKEML_ID = re.compile(r"(smi|quakeml):\w[\w.*()~'-]{2,}/[\w.*()~'-][\w.*()+?~'=,;#/&-]*", re.ASCII)
_ONE_STANDARD_DEVIATION_PERCENT = 68.3
_ONSET_SPAN_S = 2  # in which a pick's amplitude and signal-to-noise ratio are measured
_HAVE_ELEMENTS = {
    "station",
    "channel",
    "phase",
    "time",
    "time_uncertainty_s",
    "probability",  # the comment `confidence`, as SeisComP's own pickers name it
    "model",  # and likewise `dlmodel`
    "polarity",
    "back_azimuth_deg",
    "back_azimuth_uncertainty_deg",
}
_COMMENTED = [name for name in COLUMNS if name not in _HAVE_ELEMENTS]


@dataclass(frozen=True)
class Dialect(ABC):
    """The elements of one format, as text. A document is `header`, some elements, and `footer`."""

    header: ClassVar[str]
    footer: ClassVar[str]
    is_quakeml: ClassVar[bool] = False
    creator: Creator = UNNAMED

    def signed(self, creator: Creator) -> Self:
        return replace(self, creator=creator)

    @abstractmethod
    def public_id(self, name: str) -> str:
        """The identifier of an object, from a name that has been through `identifier`."""

    @abstractmethod
    def kept_id(self, given: str) -> str:
        """An identifier from a file in any format, changed no more than this format demands."""

    @abstractmethod
    def comment(self, owner_id: str, key: str, value: object) -> str: ...

    @abstractmethod
    def onset_amplitudes(self, pick: Pick) -> str:
        """The <amplitude> elements of the first seconds after a pick, as far as they are known."""

    @abstractmethod
    def ml_amplitude(self, pick: Pick, pick_id: str) -> str:
        """The <amplitude> of the pick's ML, or nothing. It refers to `pick_id`, and is named that and .ML."""

    @abstractmethod
    def _method_id(self, model: str | None) -> str: ...

    def pick_id(self, pick: Pick) -> str:
        return self.public_id(pick_name(pick))

    def pick(self, pick: Pick, pick_id: str | None = None) -> str:
        """A <pick>. Each column of the pick table that has no element is a comment under its own name."""
        pick_id = pick_id or self.pick_id(pick)
        parts = [
            quantity("time", format_time(pick.time_ns), pick.time_uncertainty_s),
            waveform_id(pick),
            f"<methodID>{self._method_id(pick.model)}</methodID>",
            quantity("backazimuth", pick.back_azimuth_deg, pick.back_azimuth_uncertainty_deg),
            element("phaseHint", pick.phase),
            element("polarity", pick.polarity),
            self.provenance(),
        ]
        comments = {"confidence": pick.probability, "dlmodel": pick.model}
        comments |= {name: getattr(pick, name) for name in _COMMENTED}
        for key, value in comments.items():
            if value is not None and value is not False and value != "":
                parts.append(self.comment(pick_id, key, value))
        return f"<pick publicID={quoteattr(pick_id)}>{''.join(parts)}</pick>\n"

    def creation_info(self) -> str:
        """SeisComP's playback orders objects by the time at which they were made."""
        who = element("agencyID", self.creator.agency) + element("author", self.creator.author or AUTHOR)
        return f"<creationInfo>{who}{element('creationTime', format_time(time_ns()))}</creationInfo>"

    def provenance(self) -> str:
        return element("evaluationMode", "automatic") + self.creation_info()

    def _amplitude(self, pick: Pick, pick_id: str, id_suffix: str, *parts: str) -> str:
        body = "".join([*parts, element("pickID", pick_id), waveform_id(pick), self.provenance()])
        return f"<amplitude publicID={quoteattr(f'{pick_id}.{id_suffix}')}>{body}</amplitude>\n"


class _QuakeML(Dialect):
    is_quakeml = True
    header = (
        f'{_DECLARATION}<q:quakeml xmlns="http://quakeml.org/xmlns/bed/1.2" '
        'xmlns:q="http://quakeml.org/xmlns/quakeml/1.2">\n'
        '<eventParameters publicID="smi:local/quakeserve/picks">\n'
    )
    footer = "</eventParameters>\n</q:quakeml>\n"

    def public_id(self, name: str) -> str:
        return OUR_AUTHORITY + name

    def kept_id(self, given: str) -> str:
        allowed = (one for one in (given, self.public_id(given)) if _QUAKEML_ID.fullmatch(one))
        return next(allowed, self.public_id(identifier(given)))

    def comment(self, owner_id: str, key: str, value: object) -> str:
        return f"<comment id={quoteattr(f'{owner_id}/{key}')}>{element('text', value)}</comment>"

    def onset_amplitudes(self, pick: Pick) -> str:
        if pick.amplitude_m_s is None:
            return ""
        size = quantity("genericAmplitude", pick.amplitude_m_s)
        pick_id = self.pick_id(pick)
        return self._amplitude(pick, pick_id, "A", element("type", "A"), size, _onset(pick, "m/s"))

    def ml_amplitude(self, pick: Pick, pick_id: str) -> str:
        if pick.wood_anderson_nm is None:
            return ""
        size = quantity("genericAmplitude", f"{pick.wood_anderson_nm * 1e-9:.6g}")
        return self._amplitude(pick, pick_id, "ML", element("type", "AML"), size, element("unit", "m"))

    def _method_id(self, model: str | None) -> str:
        return self.public_id(identifier(model or "model"))


class _SeisComPML(Dialect):
    header = (
        f'{_DECLARATION}<seiscomp xmlns="http://geofon.gfz-potsdam.de/ns/seiscomp3-schema/{SCML_VERSION}" '
        f'version="{SCML_VERSION}">\n<EventParameters>\n'
    )
    footer = "</EventParameters>\n</seiscomp>\n"

    def public_id(self, name: str) -> str:
        return name

    def kept_id(self, given: str) -> str:
        return _NOT_XML.sub("?", given.removeprefix(OUR_AUTHORITY))

    def comment(self, owner_id: str, key: str, value: object) -> str:
        return f"<comment>{element('text', value)}{element('id', key)}</comment>"

    def onset_amplitudes(self, pick: Pick) -> str:
        """The `snr` and `mb` that scautoloc waits for before it uses a P."""
        text = ""
        pick_id = self.pick_id(pick)
        if pick.phase == "P" and pick.snr_db is not None:
            size = quantity("amplitude", _snr(pick))
            text += self._amplitude(pick, pick_id, "snr", element("type", "snr"), size, _onset(pick, None))
        if pick.phase == "P" and pick.amplitude_m_s is not None and pick.period_s is not None:
            displacement_nm = pick.amplitude_m_s * pick.period_s / (2 * math.pi) * 1e9
            size = quantity("amplitude", f"{displacement_nm:.4g}")
            text += self._amplitude(pick, pick_id, "mb", element("type", "mb"), size, _onset(pick, "nm"))
        return text

    def ml_amplitude(self, pick: Pick, pick_id: str) -> str:
        if pick.wood_anderson_nm is None:
            return ""
        kind = "MLv" if pick.magnitude_type == "MLv" else "ML"
        trace_mm = pick.wood_anderson_nm * 1e-6 * WOOD_ANDERSON_MAGNIFICATION
        size = quantity("amplitude", f"{trace_mm:.6g}")
        return self._amplitude(pick, pick_id, "ML", element("type", kind), size, element("unit", "mm"))

    def _method_id(self, model: str | None) -> str:
        return "DL"


QUAKEML: Dialect = _QuakeML()
SCML: Dialect = _SeisComPML()


def write_quakeml(picks: Iterable[Pick], file: TextIO, creator: Creator) -> None:
    """QuakeML has no place for a pick outside an event, so all sit in one placeholder without an origin."""
    file.write(f'{QUAKEML.header}<event publicID="{QUAKEML.public_id("unassociated")}">\n')
    quakeml = QUAKEML.signed(creator)
    file.writelines(quakeml.pick(pick) + quakeml.onset_amplitudes(pick) for pick in picks)
    file.write(f"</event>\n{QUAKEML.footer}")


def write_scml(picks: Iterable[Pick], file: TextIO, creator: Creator) -> None:
    """The schema wants all picks before any amplitude, so `picks` is iterated twice."""
    file.write(SCML.header)
    scml = SCML.signed(creator)
    file.writelines(scml.pick(pick) for pick in picks)
    file.writelines(scml.onset_amplitudes(pick) for pick in picks)
    file.write(SCML.footer)


def to_catalog(picks: Iterable[Pick]) -> obspy.Catalog:
    text = io.StringIO()
    write_quakeml(picks, text, UNNAMED)
    return obspy.read_events(io.BytesIO(text.getvalue().encode()), format="QUAKEML")


def element(tag: str, value: object) -> str:
    """An element that holds a value as text. None gives no element."""
    return "" if value is None else f"<{tag}>{escape(_NOT_XML.sub('?', str(value)))}</{tag}>"


def quantity(tag: str, value: object, standard_deviation: float | None = None) -> str:
    """An element with a <value> and perhaps its <uncertainty>. None gives no element."""
    if value is None:
        return ""
    body = element("value", value)
    if standard_deviation is not None:
        body += element("uncertainty", standard_deviation)
        body += element("confidenceLevel", _ONE_STANDARD_DEVIATION_PERCENT)
    return f"<{tag}>{body}</{tag}>"


def check_codes(codes: Sequence[str]) -> None:
    if any(len(code) > MAX_CODE_LENGTH or _NOT_XML.search(code) for code in codes):
        raise InputError(
            f"{'.'.join(codes)!r} cannot go into QuakeML or SeisComP XML, whose codes are at most "
            f"{MAX_CODE_LENGTH} printable characters; rename it, or write CSV or Parquet."
        )


def waveform_id(pick: Pick) -> str:
    codes = (*pick.codes, pick.channel)
    check_codes(codes)
    named = zip(("network", "station", "location", "channel"), codes, strict=True)
    return f"<waveformID {' '.join(f'{key}Code={quoteattr(code)}' for key, code in named)}/>"


def _snr(pick: Pick) -> str | None:
    return None if pick.snr_db is None else f"{10 ** (pick.snr_db / 20):.4g}"


def _onset(pick: Pick, unit: str | None) -> str:
    """The part of an <amplitude> that says how it was measured. A ratio has no unit and no period."""
    window = element("reference", format_time(pick.time_ns))
    window += element("begin", 0) + element("end", _ONSET_SPAN_S)
    period = "" if unit is None else quantity("period", pick.period_s)
    return f"<timeWindow>{window}</timeWindow>{period}{element('snr', _snr(pick))}{element('unit', unit)}"
