"""How to reach a server, as plain values that can be sent to worker processes."""

import re
import socket
import ssl
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal

from quakeserve.common.errors import InputError
from quakeserve.runtime.manifest import PRIORITY_LEVELS
from quakeserve.runtime.tokens import check_token

MAX_SECONDS = 86400
_MAX_RETRIES = 1000
_PROBE_S = 2.0
_LIVE_RETRIES = 8  # a live picker then says what is wrong, and waits by itself


@dataclass(frozen=True)
class ConnectionOptions:
    """How a client talks to its servers.

    Attributes:
        timeout_s: How long one attempt may take.
        deadline_s: How long one call may take, with all its attempts and the waits between them.
        connect_timeout_s: How long connecting, or asking for a model's description, may take.
        max_retries: How many further rounds over all the addresses follow a failure. By default, batch work
            goes on until `deadline_s`, which outlasts a server's restart, and live work for 8 rounds.
        backoff_s: The wait after the first round. It doubles each round, and is shortened at random.
        max_backoff_s: The longest wait between rounds.
        priority: A server answers "live" requests before "batch" ones.
        token: The server's token, if it has one.
        tls: Whether to use TLS. Any of the three files below implies it.
        tls_ca: The PEM file of the authority to trust. By default the public authorities are trusted.
        tls_cert: The PEM file of the client's certificate, for mutual TLS.
        tls_key: The PEM file of that certificate's key.
    """

    timeout_s: float = 30.0
    deadline_s: float = 120.0
    connect_timeout_s: float = 5.0
    max_retries: int | None = None
    backoff_s: float = 0.1
    max_backoff_s: float = 5.0
    priority: Literal["live", "batch"] = "batch"
    token: str | None = field(default=None, repr=False)
    tls: bool = False
    tls_ca: Path | None = None
    tls_cert: Path | None = None
    tls_key: Path | None = None

    def __post_init__(self) -> None:
        for name in "timeout_s", "deadline_s", "connect_timeout_s", "backoff_s", "max_backoff_s":
            if not 0 < getattr(self, name) <= MAX_SECONDS:
                raise InputError(
                    f"`{name}` must be over 0 and at most {MAX_SECONDS}, not {getattr(self, name)}."
                )
        if not 0 <= self.further_rounds <= _MAX_RETRIES:
            raise InputError(f"`max_retries` must be from 0 to {_MAX_RETRIES}, not {self.max_retries}.")
        if self.priority not in PRIORITY_LEVELS:
            raise InputError(f"`priority` must be 'live' or 'batch', not {self.priority!r}.")
        if bool(self.tls_cert) != bool(self.tls_key):
            raise InputError("A client certificate needs both `tls_cert` and `tls_key`.")
        if self.token is not None:
            check_token(self.token, "The token")

    @property
    def further_rounds(self) -> int:
        """`max_retries`, or its default."""
        if self.max_retries is not None:
            return self.max_retries
        return _LIVE_RETRIES if self.priority == "live" else _MAX_RETRIES

    @property
    def uses_tls(self) -> bool:
        """Whether `tls`, or a file that implies it, was given."""
        return bool(self.tls or self.tls_ca or self.tls_cert)

    def read_certificates(self) -> tuple[bytes | None, ...]:
        """The authority, key and certificate. Checked here, since gRPC would only fail to connect."""
        context = ssl.SSLContext(ssl.PROTOCOL_TLS_CLIENT)
        try:
            files = f"{self.tls_ca} must be a PEM certificate"
            if self.tls_ca:
                context.load_verify_locations(self.tls_ca)
            files = f"{self.tls_cert} and {self.tls_key} must be a PEM certificate and its unencrypted key"
            if self.tls_cert:
                context.load_cert_chain(self.tls_cert, self.tls_key, password="")
        except OSError as error:
            raise InputError(f"{files} ({error.strerror}).") from error
        paths = self.tls_ca, self.tls_key, self.tls_cert
        return tuple(Path(path).read_bytes() if path else None for path in paths)


def parse_addresses(addresses: str | Sequence[str]) -> tuple[str, ...]:
    """HOST:PORT strings, each of which may itself be a comma-separated list."""
    joined = addresses if isinstance(addresses, str) else ",".join(addresses)
    parsed = tuple(dict.fromkeys(address.strip() for address in joined.split(",")))
    for address in parsed:
        match = re.fullmatch(r"(?:[\w.-]+|\[[0-9A-Fa-f:.]+\]):([0-9]{1,5})", address)
        if not match or not 0 < int(match[1]) < 65536:
            raise InputError(f"A server address is HOST:PORT, such as 127.0.0.1:8001, not '{address}'.")
    return parsed


def name_the_mismatch(address: str, options: ConnectionOptions) -> str | None:
    """Why a port that accepts connections gives no gRPC answer, if that can be told.

    gRPC says "Socket closed" whatever the cause, so the same address is asked again, with no token.
    """
    host, _, port = address.rpartition(":")
    place = host.strip("[]"), int(port)
    timeout_s = min(options.connect_timeout_s, _PROBE_S)
    reply = b""
    try:
        with socket.create_connection(place, timeout_s) as connection, suppress(ConnectionError):
            connection.sendall(b"HEAD / HTTP/1.0\r\n\r\n")
            reply = connection.recv(9)
        if reply[:1] in (b"", b"\x15"):  # a server with TLS hangs up, or sends an alert
            return _tls_mismatch(address, place, options, timeout_s)
    except OSError:
        return None
    if reply[3:4] == b"\x04":  # HTTP/2's settings, with which gRPC begins
        advice = "leave out `tls`, `tls_ca` and `tls_cert`, or start it with a certificate"
        return f"{address} has no TLS; {advice}." if options.uses_tls else None
    speaks = "speaks HTTP, not gRPC" if reply.startswith(b"HTTP/") else "does not speak gRPC"
    return f"{address} accepted the connection, but {speaks}; `server` takes the gRPC port, 8001 by default."


def _tls_mismatch(
    address: str, place: tuple[str, int], options: ConnectionOptions, timeout_s: float
) -> str | None:
    has_tls = f"{address} has TLS; give `tls_ca`, or `tls=True` if a public authority signed its certificate."
    context = ssl.create_default_context(cafile=options.tls_ca)
    context.set_alpn_protocols(["h2"])
    if options.tls_cert:
        context.load_cert_chain(options.tls_cert, options.tls_key, password="")
    with socket.create_connection(place, timeout_s) as connection:
        try:
            secured = context.wrap_socket(connection, server_hostname=place[0])
        except ssl.SSLCertVerificationError:
            return None if options.uses_tls else has_tls  # gRPC's own message names that fault
    with secured, suppress(ssl.SSLError, ConnectionError):
        if not options.uses_tls:
            return has_tls
        if secured.recv(1):
            return None
    if options.tls_cert:
        return f"{address} refused this `tls_cert`; it must be signed by the server's authority for clients."
    return (
        f"{address} hung up, as a server does that wants a client certificate; give `tls_cert` and `tls_key`."
    )
