"""Waveforms, stations and events from an FDSN data centre."""

import hashlib
import io
import ipaddress
import os
import re
import ssl
import time
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from functools import partial
from pathlib import Path
from time import monotonic
from typing import IO, Any, BinaryIO, NamedTuple, cast
from urllib.parse import urlencode, urljoin, urlsplit
from xml.parsers import expat

import requests
from requests.adapters import HTTPAdapter
from urllib3 import Retry
from urllib3.exceptions import HTTPError, InvalidHeader, MaxRetryError

from quakeserve import __version__
from quakeserve.archives import miniseed
from quakeserve.archives.selection import Selection
from quakeserve.common.atomic import atomic_path
from quakeserve.common.errors import InputError, ResourceError
from quakeserve.common.notices import Notice
from quakeserve.common.times import DAY_NS, EARLIEST_NS, LATEST_NS, SECOND_NS, format_span, format_time
from quakeserve.stations.codes import ChannelId, code_matches, split_station

MAX_ANSWER_BYTES = 1024 * 1024 * 1024
SILENCE_S = 120.0  # a centre may think this long before it sends anything
ANSWER_S = 1800.0
RETRIES = 5
FIRST_CONTACT_RETRIES = 1  # an address that takes no connection at all is most likely mistyped
CONNECT_S = 10.0
LONGEST_WAIT_S = 120.0
_PASSING_STATUSES = (408, 429, 500, 502, 503, 504)
_RETIRED_NAMES = ("IRISPH5",)
_NEW_NAMES = {"RESIF": "EPOSFR"}

PIECE_NS = DAY_NS // 4  # of one station's waveforms
EVENT_LIST_NS = 30 * DAY_NS
SHORTEST_PIECE_NS = 60 * SECOND_NS  # a piece that is refused as too large is halved, down to this
MAX_PIECES = 1_000_000
MAX_FAILURES_IN_A_ROW = 3
SETTLED_NS = DAY_NS // 24  # data reach a centre late, so an answer about later times than this is not kept
# Seismometers, accelerometers and geophones, in the bands of 10 samples a second and more.
USUAL_SENSORS = tuple(band + instrument for band in "BSEHCDG" for instrument in "HNLP")
_NO_SUCH_SERVICE = (404, 405, 410, 501)
_MAX_UNEXPLAINED = 50  # pieces refused as if there were no service, before it is asked whether there is one
_MAX_LIST_READINGS = 6
_SHORT_BY_NS = 2 * SECOND_NS
_CONTENTS = {"dataselect": "data", "station": "station metadata", "event": "events"}
_Query = dict[str, Any]
_Spans = dict[ChannelId, tuple[int, int]]


class DataCentreError(ResourceError):
    """A data centre failed or refused a request. `status` is its HTTP status, or None if it gave none."""

    def __init__(self, message: str, status: int | None = None) -> None:
        super().__init__(message)
        self.status = status


class _BrokenAnswer(DataCentreError):
    """The status was good and the body was not, which urllib3 cannot see."""


def service_roots(centres: str) -> tuple[str, str]:
    """The addresses for waveforms and stations, and for events. `A+B` takes the events from B."""
    first, *second = re.split(r"\+(?=[\w-]+$|https?://)", centres.strip(), maxsplit=1)
    return service_root(first), service_root(second[0] if second else first)


def service_root(name_or_url: str) -> str:
    """The address below which a centre has dataselect/1, station/1 and event/1."""
    if "://" not in name_or_url:
        from obspy.clients.fdsn.header import URL_MAPPINGS

        name = name_or_url.strip().upper()
        names = sorted(
            one for one in URL_MAPPINGS if "+" not in one and one not in (*_RETIRED_NAMES, *_NEW_NAMES)
        )
        if (name := _NEW_NAMES.get(name, name)) not in names:
            raise InputError(
                f"`fdsn` takes a URL that starts with https:// or http://, or one of {', '.join(names)}."
            )
        return f"{URL_MAPPINGS[name]}/fdsnws"
    try:
        url = urlsplit(name_or_url.strip())
        usable = url.scheme in ("http", "https") and url.hostname and url.port != 0 and url.geturl().isascii()
    except ValueError:
        usable = False
    if not usable or url.username is not None or url.query or " " in url.geturl():
        raise InputError("`fdsn` takes a plain URL with no login or query, such as https://data.example.org.")
    return f"{url.scheme}://{url.netloc}{(url.path + '/').partition('/fdsnws/')[0].rstrip('/')}/fdsnws"


class Service:
    """The web services under one address. Making it opens no connection."""

    def __init__(self, root: str) -> None:
        self.root = root
        self.host = urlsplit(root).netloc
        self.retries = 0  # made so far
        self.answering: set[str] = set()  # the services that have given an answer

    def get(
        self, service: str, query: Mapping[str, Any], file: IO[bytes], is_whole: Callable[[IO[bytes]], bool]
    ) -> bool:
        """Add the answer to the end of `file`, and return whether HTTP vouches that it has all come.

        It does not if the answer has no length and simply ends with the connection.
        `is_whole` is given the file at the start of the answer, and tells a sound one from a broken one.
        """
        url = f"{self.root}/{service}/1/query?{urlencode(query, safe=',*?:')}"
        retry = _Retry(
            RETRIES,
            connect=None if self.answering else FIRST_CONTACT_RETRIES,
            other=0,  # such as a certificate that is not trusted
            status_forcelist=_PASSING_STATUSES,
            raise_on_status=False,
            backoff_factor=2.0,
            backoff_jitter=2.0,
            backoff_max=LONGEST_WAIT_S,
        )
        start = file.seek(0, 2)
        while True:
            try:
                with _Session(self.root, retry) as session, session.fetch(url) as response:
                    self.retries += len(response.raw.retries.history) - len(retry.history)
                    retry = response.raw.retries
                    if not 200 <= response.status_code < 300:
                        raise self._refusal(response, len(retry.history) + 1)
                    self.answering.add(service)
                    has_length = response.raw.chunked or response.raw.length_remaining is not None
                    size = self._copy(response, file)
                file.seek(start)
                if size and not is_whole(file):
                    raise _BrokenAnswer(f"{self.host} sent something that is cut short, or not data", 200)
                return bool(has_length)
            except requests.RequestException as error:
                raise DataCentreError(f"{self.host} did not answer ({_first_cause(error)})") from error
            except DataCentreError as error:
                file.truncate(file.seek(start))
                if not isinstance(error, _BrokenAnswer):
                    raise
                try:
                    retry = retry.increment("GET", url)
                except MaxRetryError:
                    raise DataCentreError(f"{error}, in {RETRIES + 1} tries", error.status) from error
                self.retries += 1
                retry.sleep()

    def has(self, service: str) -> bool:
        """Whether a service exists. Every one must tell its version."""
        if service not in self.answering:
            with (
                suppress(requests.RequestException, DataCentreError),
                _Session(self.root, Retry(0)) as session,
                session.fetch(f"{self.root}/{service}/1/version") as response,
            ):
                if response.status_code == 200 and "html" not in response.headers.get("Content-Type", ""):
                    self.answering.add(service)
        return service in self.answering

    def _copy(self, response: requests.Response, file: IO[bytes]) -> int:
        deadline_s = monotonic() + ANSWER_S
        size = 0
        try:
            while part := response.raw.read1(1 << 20, decode_content=True):
                size += len(part)
                if size > MAX_ANSWER_BYTES:
                    raise DataCentreError(f"{self.host} sent over {MAX_ANSWER_BYTES >> 20} MB at once", 413)
                if monotonic() > deadline_s:
                    raise _BrokenAnswer(f"{self.host} took over {ANSWER_S:g} s to answer")
                file.write(part)
        except HTTPError as error:
            raise _BrokenAnswer(f"{self.host} broke off its answer") from error
        return size

    def _refusal(self, response: requests.Response, tries: int) -> DataCentreError:
        status = response.status_code
        body = ""
        with suppress(HTTPError):
            body = response.raw.read(2000, decode_content=True).decode(errors="replace")
        detail = response.reason if "<" in body or not body.strip() else " ".join(body.split())[:200]
        message = f"{self.host} answered {status} ({detail})"
        if status in (401, 403):
            message += "; restricted data need a login, so fetch them with the centre's own tool"
        return DataCentreError(message + (f", in {tries} tries" if tries > 1 else ""), status)


class _Retry(Retry):
    def parse_retry_after(self, retry_after: str) -> float:
        with suppress(InvalidHeader):
            return min(super().parse_retry_after(retry_after), LONGEST_WAIT_S)
        return 0.0


class _Session(requests.Session):
    """Uses the system's proxy and certificates, sends no login from .netrc, and keeps to one server."""

    def __init__(self, root: str, retry: Retry) -> None:
        super().__init__()
        self.trust_env = False
        if not _is_loopback(urlsplit(root).hostname or ""):
            self.proxies = requests.utils.get_environ_proxies(root)
        trusted = ssl.get_default_verify_paths()
        self.verify = trusted.cafile or trusted.capath or True
        self.headers.update({"User-Agent": f"quakeserve/{__version__}", "Accept-Encoding": "identity"})
        for scheme in "http://", "https://":
            self.mount(scheme, HTTPAdapter(max_retries=retry))

    def fetch(self, url: str) -> requests.Response:
        return self.get(url, stream=True, timeout=(CONNECT_S, SILENCE_S))

    def get_redirect_target(self, resp: requests.Response) -> str | None:
        """Follows a redirect to the same service on the same server, as from HTTP to HTTPS, and no other."""
        if (target := super().get_redirect_target(resp)) is None:
            return None
        resp.close()
        old = urlsplit(resp.url)
        try:
            new = urlsplit(urljoin(resp.url, target))
        except ValueError:
            new = urlsplit("")
        if new.netloc.lower() != old.netloc.lower() or new.scheme not in (old.scheme, "https"):
            other = ascii(target.partition("/fdsnws")[0][:200])[1:-1]
            message = f"{old.netloc} points to {other}; give that as `fdsn` if you trust it"
            raise DataCentreError(message, resp.status_code)
        if new.path.split("/")[-3:] != old.path.split("/")[-3:]:  # how some say that they lack a service
            raise DataCentreError(f"{old.netloc} points to {new.path[:200]!a}, which is another page", 501)
        return new.geturl()


def _first_cause(error: BaseException) -> str:
    """Without the layers of requests and urllib3 around it."""
    while cause := error.__cause__ or error.__context__:
        error = cause
    return str(getattr(error, "strerror", None) or error)


def _is_loopback(host: str) -> bool:
    try:
        return ipaddress.ip_address(host).is_loopback
    except ValueError:
        return host == "localhost"


class Request(NamedTuple):
    """One station's waveforms. Codes may hold `*`, `?` and commas; `channels` are such as HH? or HHZ."""

    network: str
    station: str
    location: str
    channels: Sequence[str]  # all usual sensors if empty
    start_ns: int
    end_ns: int


class _Piece(NamedTuple):
    """One file, which is written whole or not at all, so that a later run takes up where this one stops."""

    service: str
    suffix: str
    name: str  # for notices, and the start of the file's name
    query: _Query
    span_ns: tuple[int, int] | None = None
    wanted_ns: tuple[int, int] | None = None  # of waveforms: the span without its margins


class DataCentre:
    """Fetches into `folder` what is not there yet. It connects only when a method is called.

    A piece that the centre does not have gives a "skipped" notice, and one that it failed to send a "failed"
    notice. A centre that cannot be reached raises a `DataCentreError`.

    Args:
        name_or_url: A centre's name as ObsPy knows it, such as "SCEDC", or its address. Of two joined
            by "+", the second gives the events.
        folder: Where the files are kept, under waveforms/, stations/ and events/.
        on_piece: Called with what is being fetched, the pieces done and the pieces in all.
    """

    def __init__(
        self,
        name_or_url: str,
        folder: Path,
        on_piece: Callable[[str, int, int], None] = lambda kind, done, total: None,
    ) -> None:
        root, event_root = service_roots(name_or_url)
        self._service = Service(root)
        self._event_service = self._service if event_root == root else Service(event_root)
        self.host = self._service.host
        self._folder = folder
        self._on_piece = on_piece
        self._found: set[str] = set()  # the services that answered an earlier run
        self.notices: list[Notice] = []
        self.has_stations = True  # until it is found to have no station service

    @property
    def retries(self) -> int:
        return sum(one.retries for one in {self._service, self._event_service})

    def stations(self, selection: Selection) -> list[tuple[str, str]]:
        """The network and station codes that a selection covers.

        A centre with no station service cannot list them, so then they are the selection's own patterns.
        """
        patterns = [split_station(pattern) for pattern in selection.stations or ("*",)]
        asked = list(dict.fromkeys((network or "*", station) for network, station, _ in patterns))
        query = {"channel": ",".join(channel_patterns(selection)), "level": "station", "format": "text"}
        query |= _times(selection.start_ns, selection.end_ns)
        files = self._station_files(asked, query, ".txt", selection.end_ns)
        return (
            sorted({(row[0], row[1]) for file in files for row in _rows(file)})
            if self.has_stations
            else asked
        )

    def waveform_files(self, requests: Iterable[Request], margins_ns: tuple[int, int] = (0, 0)) -> list[Path]:
        """miniSEED files, for an `Archive`. A long request is cut at every sixth hour.

        Data that cover only part of a request give a warning, unless they lack only its `margins_ns`.
        """
        pieces = []
        for request in requests:
            channels = [request.channels] if isinstance(request.channels, str) else request.channels
            query = _codes(request.network, request.station) | {
                "location": request.location or "--",
                "channel": ",".join(channels or channel_patterns(Selection())),
            }
            name = f"{request.network}.{request.station}"
            for span_ns in _cut(request.start_ns, request.end_ns, PIECE_NS):
                from_ns = max(span_ns[0], request.start_ns + margins_ns[0])
                until_ns = min(span_ns[1], request.end_ns - margins_ns[1])
                pieces.append(_Piece("dataselect", ".mseed", name, query, span_ns, (from_ns, until_ns)))
                if len(pieces) > MAX_PIECES:
                    raise InputError(
                        f"That is over {MAX_PIECES:,} requests; take fewer stations or less time."
                    )
        return self._fetch(pieces)

    def station_files(self, stations: Iterable[tuple[str, str]], start_ns: int, end_ns: int) -> list[Path]:
        """StationXML with responses, one file a station. None if the centre has no station service."""
        return self._station_files(stations, {"level": "response"} | _times(start_ns, end_ns), ".xml", end_ns)

    def _station_files(
        self, stations: Iterable[tuple[str, str]], query: _Query, suffix: str, end_ns: int
    ) -> list[Path]:
        pieces = [_Piece("station", suffix, ".".join(codes), _codes(*codes) | query) for codes in stations]
        try:
            return self._fetch(pieces if self.has_stations else [], end_ns)
        except DataCentreError as error:
            if error.status not in _NO_SUCH_SERVICE:
                raise
            self.has_stations = False
            return []

    def event_files(self, start_ns: int, end_ns: int, **filters: float | str | None) -> list[Path]:
        """QuakeML with picks and arrivals, one file an event.

        `filters` are the event service's own, such as `minmagnitude` or `maxradius`. None is left out.
        """
        query: _Query = {name: value for name, value in filters.items() if value is not None}
        query["format"] = "text"
        spans_ns = _cut(start_ns, end_ns, EVENT_LIST_NS)
        files = self._fetch([_Piece("event", ".txt", "events", query, span_ns) for span_ns in spans_ns])
        event_ids = dict.fromkeys(row[0] for file in files for row in _rows(file))
        if len(event_ids) > MAX_PIECES:
            raise InputError(f"That is over {MAX_PIECES:,} events; take less time or a smaller region.")
        query = {"includearrivals": "true"}
        return self._fetch(
            [_Piece("event", ".xml", one, {"eventid": one} | query) for one in event_ids], end_ns
        )

    def _fetch(self, pieces: Sequence[_Piece], end_ns: int = EARLIEST_NS) -> list[Path]:
        """The files of the pieces that have data."""
        files: dict[Path, None] = {}
        failures_in_a_row = 0
        notices: list[Notice] = []  # held back until the service is known to exist
        for done, piece in enumerate(pieces, 1):
            service, server, path = piece.service, self._server(piece.service), self._path(piece)
            when = "" if piece.span_ns is None else " " + format_span(*piece.span_ns)
            failure = None
            try:
                self._keep(piece, path, end_ns)
            except DataCentreError as error:
                if error.status in _NO_SUCH_SERVICE and done >= min(len(pieces), _MAX_UNEXPLAINED):
                    self._require(service, error)
                failure = None if error.status == 404 else error  # which some centres send for no data
            failures_in_a_row = failures_in_a_row + 1 if failure else 0
            if failure:
                self._stop_if_hopeless(server, failure, failures_in_a_row)
                notices.append(Notice("failed", piece.name, f"not fetched{when}: {failure}"))
            elif path.is_file():
                files[path] = None
                notices += self._shortfalls(piece, path)
            else:
                notices.append(
                    Notice("skipped", piece.name, f"{server.host} has no {_CONTENTS[service]}{when}")
                )
            self._on_piece(service, done, len(pieces))
        self.notices += notices
        return list(files)

    def _server(self, service: str) -> Service:
        return self._event_service if service == "event" else self._service

    def _keep(self, piece: _Piece, path: Path, end_ns: int) -> None:
        """Fetch a piece that is not on the disk. A marker records that the centre has none of it."""
        settled_ns = SETTLED_NS + (end_ns if piece.span_ns is None else piece.span_ns[1])
        marker = self._folder / ".no-data" / path.stem
        if any(one.is_file() and one.stat().st_mtime_ns >= max(settled_ns, 1) for one in (path, marker)):
            self._found.add(piece.service)
        else:
            with atomic_path(path) as scratch, scratch.open("w+b") as file:
                is_sure = self._download(piece, file)
            if not is_sure:  # so the next run asks again
                os.utime(path, ns=(0, 0))
        if path.is_file() and not path.stat().st_size:
            marker.parent.mkdir(exist_ok=True)
            path.replace(marker)

    def _require(self, service: str, error: DataCentreError) -> None:
        server = self._server(service)
        if service not in self._found and not server.has(service):
            remedy = "give `picks`, or add a second centre to `fdsn`, as in EARTHSCOPE+USGS"
            remedy = remedy if service == "event" else "check `fdsn`"
            message = f"There is no {service} service at {server.root}; {remedy}."
            raise DataCentreError(message, error.status) from error

    @staticmethod
    def _stop_if_hopeless(server: Service, error: DataCentreError, failures_in_a_row: int) -> None:
        """A failure may concern one station alone. These concern the centre, and would repeat for all."""
        if error.status is not None and 300 <= error.status < 400:
            raise DataCentreError(f"{error}.", error.status) from error
        is_down = error.status in (None, 429, 502, 503, 504)
        if is_down and (failures_in_a_row >= MAX_FAILURES_IN_A_ROW or not server.answering):
            raise DataCentreError(f"{error}. Check `fdsn`, or try again later.", error.status) from error

    def _shortfalls(self, piece: _Piece, path: Path) -> Iterator[Notice]:
        if piece.wanted_ns is None:
            return
        from_ns, until_ns = piece.wanted_ns
        with path.open("rb") as file:
            spans_ns = _coverage(file)
        for channel, (first_ns, last_ns) in spans_ns.items():
            if from_ns < until_ns and max(first_ns - from_ns, until_ns - last_ns) > _SHORT_BY_NS:
                reason = f"{self.host} sent only part of the time asked for, {format_span(first_ns, last_ns)}"
                yield Notice("warning", str(channel), reason)

    def _download(self, piece: _Piece, file: IO[bytes]) -> bool:
        """Add a piece to the end of `file`, and return whether it is sure to be all that the centre has."""
        service, suffix, _, query, span_ns, _ = piece
        # Pieces overlap a little, since servers differ in whether they send a sample at either end.
        times = _times(span_ns[0], span_ns[1] + SECOND_NS) if span_ns else {}
        is_whole = {".txt": _is_table, ".xml": _is_xml, ".mseed": _is_miniseed}[suffix]
        get = partial(self._server(service).get, service, query | times, is_whole=is_whole)
        start = file.seek(0, 2)
        try:
            # If the answer has no length, a cut looks like its end, and an empty one is asked for again.
            if get(file) or (file.seek(0, 2) == start and get(file)):
                return True
            if file.seek(0, 2) == start:
                return False
            if suffix == ".txt":
                return _confirm_list(get, file, start)
            return span_ns is None or self._fetch_rest(query, span_ns, file, start)
        except DataCentreError as error:
            file.truncate(start)
            too_large = error.status == 413 or (error.status == 400 and "exceeds" in str(error))
            if too_large and span_ns and span_ns[1] - span_ns[0] >= 2 * SHORTEST_PIECE_NS:
                middle_ns = sum(span_ns) // 2
                halves = (span_ns[0], middle_ns), (middle_ns, span_ns[1])
                return min(self._download(piece._replace(span_ns=half), file) for half in halves)
            if error.status in (400, 501) and "includearrivals" in query:  # it is optional in the standard
                return self._download(piece._replace(query={"eventid": query["eventid"]}), file)
            if error.status == 404 and service in self._server(service).answering:  # perhaps for one half
                return False
            raise

    def _fetch_rest(self, query: _Query, span_ns: tuple[int, int], file: IO[bytes], start: int) -> bool:
        """Ask for each channel from where it stops, until the centre has no more of it."""
        start_ns, end_ns = span_ns[0], span_ns[1] + SECOND_NS
        is_sure = True
        get = partial(self._service.get, "dataselect", is_whole=_is_miniseed)

        def ask(codes: _Query, from_ns: int, until_ns: int, into: IO[bytes]) -> _Spans:
            nonlocal is_sure
            offset = into.seek(0, 2)
            has_length = True
            try:
                has_length = get(codes | _times(from_ns, until_ns), into)
            except DataCentreError as error:
                if error.status != 404:
                    raise
            spans_ns = _coverage(into, offset)
            is_sure &= has_length or bool(spans_ns)
            return spans_ns

        def complete(channel: ChannelId, at_ns: int) -> int:
            codes = channel._asdict() | {"location": channel.location or "--"}
            while at_ns < span_ns[1]:
                offset = file.seek(0, 2)
                spans_ns = ask(codes, max(at_ns - SECOND_NS, start_ns), end_ns, file)
                _, last_ns = spans_ns.get(channel, (0, at_ns))
                if last_ns <= at_ns:
                    file.truncate(offset)
                    break
                at_ns = last_ns
            return at_ns

        ends_ns = {channel: complete(channel, span[1]) for channel, span in _coverage(file, start).items()}
        # Channels come one after another, so whole ones may be missing. A moment of data shows which.
        moment_ns = min(max(ends_ns.values(), default=span_ns[1]), span_ns[1])
        for channel in ask(query, max(moment_ns - SECOND_NS, start_ns), moment_ns, io.BytesIO()):
            if channel not in ends_ns:
                complete(channel, start_ns)
        return is_sure

    def _path(self, piece: _Piece) -> Path:
        service, suffix = piece[:2]
        identity = self._server(service).root, sorted(piece.query.items()), piece.span_ns
        digest = hashlib.sha256(ascii(identity).encode()).hexdigest()[:12]
        name = re.sub(r"[^A-Za-z0-9-]+", "_", piece.name)[:60]
        if suffix != ".mseed":
            kind = ".lists" if suffix == ".txt" else f"{service}s"
            return self._folder / kind / f"{name}.{digest}{suffix}"
        assert piece.span_ns is not None
        start = re.sub("[-:]", "", format_time(piece.span_ns[0])[:19])
        return self._folder / "waveforms" / name / f"{name}.{start}.{digest}{suffix}"


def channel_patterns(selection: Selection) -> list[str]:
    """The selection's sensors as a centre wants them: HH becomes HH?."""
    codes = [code.upper() for code in selection.channels or USUAL_SENSORS]
    return [code + "?" if len(code) == 2 and not code.endswith("*") else code for code in codes]


def selection_requests(
    selection: Selection, stations: Iterable[tuple[str, str]], margins_ns: tuple[int, int] = (0, 0)
) -> list[Request]:
    """A request for each station, with the locations and sensors that the selection names for it."""
    start_ns = selection.start_ns - margins_ns[0]
    end_ns = selection.end_ns + margins_ns[1]
    patterns = [split_station(pattern) for pattern in selection.stations]
    requests = []
    for network, station in stations:
        locations = {
            "*" if location is None else location or "--"
            for own_network, own_station, location in patterns
            if code_matches(network, own_network or "*") and code_matches(station, own_station)
        }
        wanted = "*" if "*" in locations or not locations else ",".join(sorted(locations))
        requests.append(Request(network, station, wanted, channel_patterns(selection), start_ns, end_ns))
    return requests


def _cut(start_ns: int, end_ns: int, length_ns: int) -> Iterator[tuple[int, int]]:
    """At multiples of the length, so that a longer request reuses the pieces of a shorter one."""
    if start_ns <= EARLIEST_NS or end_ns >= LATEST_NS:
        raise InputError("A data centre must be asked for a limited time; give `start` and `end`.")
    if end_ns - start_ns <= length_ns:
        yield int(start_ns), int(end_ns)
        return
    end_ns = min(end_ns, max(time.time_ns(), start_ns + length_ns))  # no centre has the future
    for at_ns in range(start_ns - start_ns % length_ns, end_ns, length_ns):
        yield int(max(at_ns, start_ns)), int(min(at_ns + length_ns, end_ns))


def _codes(network: str, station: str) -> _Query:
    return {"network": network.upper() or "*", "station": station.upper()}


def _times(start_ns: int, end_ns: int) -> _Query:
    times_ns = {"starttime": start_ns, "endtime": end_ns}
    return {name: format_time(at)[:-1] for name, at in times_ns.items() if EARLIEST_NS < at < LATEST_NS}


def _rows(file: Path) -> Iterator[list[str]]:
    for line in file.read_text(encoding="utf-8-sig", errors="replace").splitlines():
        if "|" in line and not line.startswith(("#", "EventID", "Network")):
            yield [cell.strip() for cell in line.split("|")]


def _confirm_list(get: Callable[..., bool], file: IO[bytes], start: int) -> bool:
    """Ask for the list at the end of `file` again, and keep the longest, until that has come twice."""
    for _ in range(_MAX_LIST_READINGS):
        again = io.BytesIO()
        has_length = get(again)
        gain = len(again.getvalue()) - (file.seek(0, 2) - start)
        if gain > 0 or has_length:
            file.truncate(file.seek(start))
            file.write(again.getvalue())
        if gain == 0 or has_length:
            return True
    return False


def _coverage(file: IO[bytes], offset: int = 0) -> _Spans:
    """The first and the last time of each channel in miniSEED."""
    file.seek(offset)
    spans_ns: _Spans = {}
    for _, block in miniseed.blocks(cast(BinaryIO, file)):
        for channel, _, start_ns, end_ns in miniseed.scan_block(block)[0]:
            first_ns, last_ns = spans_ns.get(channel, (start_ns, end_ns))
            spans_ns[channel] = min(first_ns, start_ns), max(last_ns, end_ns)
    return spans_ns


def _is_table(file: IO[bytes]) -> bool:
    text = file.read()
    if not text.endswith(b"\n"):
        file.write(b"\n")  # another half of the piece may follow
    return b"|" in text[:1000] and not text.lstrip().startswith(b"<")


def _is_miniseed(file: IO[bytes]) -> bool:
    start = file.tell()
    head = file.read(64)
    file.seek(max(start, file.seek(0, 2) - miniseed.BLOCK_BYTES))
    return miniseed.looks_like_miniseed(head) and miniseed.ends_on_record(file.read())


def _is_xml(file: IO[bytes]) -> bool:
    start = file.tell()
    if not re.search(rb"FDSNStationXML|quakeml", file.read(4000)):
        return False
    file.seek(start)
    try:
        expat.ParserCreate().ParseFile(file)
    except expat.ExpatError:
        return False
    return True
