"""One request to an FDSN web service: bounded in size and time, retried, and sent to no other host."""

import ipaddress
import re
import ssl
from collections.abc import Callable, Mapping
from contextlib import suppress
from time import monotonic
from typing import IO, Any
from urllib.parse import urlencode, urljoin, urlsplit

import requests
from requests.adapters import HTTPAdapter
from urllib3 import Retry
from urllib3.exceptions import HTTPError, InvalidHeader, MaxRetryError

from quakeserve import __version__
from quakeserve.common.errors import InputError, ResourceError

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
