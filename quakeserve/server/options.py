"""What to serve, where, and to whom."""

import errno
import ipaddress
import os
import socket
import ssl
from collections.abc import Sequence
from contextlib import ExitStack
from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal, NamedTuple, get_args

from quakeserve.common.errors import InputError, ServerError
from quakeserve.runtime.machine import Tuning
from quakeserve.runtime.tokens import CONTROL_TOKEN_KEY, TOKEN_KEY, check_token

SUPERVISOR_KEY = "supervisor-token"
# Closes calls with no secret: Triton takes no header so long, and HTTP none with a line break.
UNSENDABLE_TOKEN = "-" * 20_000 + "\n-"

# Triton's groups of calls. Health is in none, so that probes need no secret.
_INFERENCE_GROUPS = "inference,metadata,model-config,statistics"
_CONTROL_GROUPS = "model-repository"
_UNUSED_GROUPS = "shared-memory,trace,logging"  # they write to the server's files and memory

Address = ipaddress.IPv4Address | ipaddress.IPv6Address
BackendChoice = Literal["auto", "native", "python"]
BACKEND_VARIABLE = "QUAKESERVE_BACKEND"
MAX_STANDBY_VERSIONS = 100
LOOPBACK = ipaddress.IPv4Address("127.0.0.1")


@dataclass(frozen=True)
class Security:
    """Who may use a server.

    Attributes:
        tls_cert: The server's certificate, as PEM. It turns on TLS for gRPC.
        tls_key: The certificate's unencrypted key.
        tls_client_ca: The authority that must have signed each client's certificate.
        token: The secret that inference needs.
        control_token: The secret that loading and unloading need. It also turns on roll-outs.
        allow_unprotected: Listen beyond loopback without TLS and authentication.
    """

    tls_cert: Path | None = None
    tls_key: Path | None = None
    tls_client_ca: Path | None = None
    token: str | None = field(default=None, repr=False)
    control_token: str | None = field(default=None, repr=False)
    allow_unprotected: bool = False

    def __post_init__(self) -> None:
        for name, token in ("The token", self.token), ("The control token", self.control_token):
            if token is not None:
                check_token(token, name)
        if self.token is not None and self.token == self.control_token:
            raise InputError("The control token must differ from the inference token.")
        if self.tls_cert or self.tls_key or self.tls_client_ca:
            self._check_certificates()

    def _check_certificates(self) -> None:
        if not (self.tls_cert and self.tls_key):
            raise InputError("TLS needs both `tls_cert` and `tls_key`.")
        context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
        try:
            context.load_cert_chain(self.tls_cert, self.tls_key, password="")
        except OSError as error:
            raise InputError(
                f"{self.tls_cert} and {self.tls_key} must be a PEM certificate and its unencrypted key "
                f"({error.strerror})."
            ) from error
        if self.tls_client_ca:
            try:
                context.load_verify_locations(self.tls_client_ca)
            except OSError as error:
                raise InputError(
                    f"{self.tls_client_ca} must be a PEM certificate ({error.strerror})."
                ) from error

    @property
    def restricts_inference(self) -> bool:
        """Inference needs TLS or a token, so HTTP must not offer it."""
        return bool(self.tls_cert or self.token)

    @property
    def is_fit_for_a_network(self) -> bool:
        """Traffic is encrypted and callers are identified."""
        return bool(self.tls_cert and (self.token or self.tls_client_ca))

    def triton_flags(self, supervisor_token: str) -> list[str]:
        """The arguments that make Triton enforce this.

        Args:
            supervisor_token: One that no client can send, so what it guards is closed.
        """
        supervisor = f"{SUPERVISOR_KEY}={supervisor_token}"
        closed_grpc, closed_http = [_UNUSED_GROUPS], [_UNUSED_GROUPS, _CONTROL_GROUPS]
        flags = []
        if self.token:
            flags.append(f"--grpc-restricted-protocol={_INFERENCE_GROUPS}:{TOKEN_KEY}={self.token}")
        if self.control_token:
            rule = f"{_CONTROL_GROUPS}:{CONTROL_TOKEN_KEY}={self.control_token}"
            flags.append(f"--grpc-restricted-protocol={rule}")
        elif self.restricts_inference:
            closed_grpc.append(_CONTROL_GROUPS)
        # Otherwise the group stays open for its list of models; Triton itself refuses to load or unload.
        if self.restricts_inference:
            closed_http.append(_INFERENCE_GROUPS)  # Triton's HTTP has no TLS
        flags.append(f"--grpc-restricted-protocol={','.join(closed_grpc)}:{supervisor}")
        flags.append(f"--http-restricted-api={','.join(closed_http)}:{supervisor}")
        if self.tls_cert and self.tls_key:
            flags += [
                "--grpc-use-ssl=true",
                f"--grpc-server-cert={self.tls_cert.absolute()}",
                f"--grpc-server-key={self.tls_key.absolute()}",
            ]
        if self.tls_client_ca:
            flags += ["--grpc-use-ssl-mutual=true", f"--grpc-root-cert={self.tls_client_ca.absolute()}"]
        return flags


class Endpoint(NamedTuple):
    ip: Address
    port: int

    def __str__(self) -> str:
        return f"{self.url_host}:{self.port}"

    @property
    def url_host(self) -> str:
        return f"[{self.ip}]" if self.ip.version == 6 else str(self.ip)

    @property
    def local_address(self) -> tuple[str, int]:
        """Where a process on this machine reaches it."""
        loopback = "::1" if self.ip.version == 6 else "127.0.0.1"
        return loopback if self.ip.is_unspecified else str(self.ip), self.port


@dataclass(frozen=True)
class ServerOptions:
    """What a `TritonServer` serves, and how.

    Attributes:
        repository: A folder that `quakeserve export` wrote; the bundled one by default.
        models: The models to serve. By default, all of `repository`, or the bundled `seismollm` and
            `seismollm-picks`.
        host: The IP address to listen on.
        grpc_port: The port for gRPC. For each of the three ports, 0 takes a free one.
        http_port: The port for inference and health checks over HTTP.
        metrics_port: The port for Prometheus.
        tuning: Threads and the queue's limit.
        security: TLS and tokens.
        start_timeout_s: How long a model may take to load.
        backend: What runs the CPU stages: "native", "python", or "auto" for the native backend where it
            can run. By default, the value of `QUAKESERVE_BACKEND`, or else "auto".
        standby_versions: With a control token, how many other versions of each model stay loaded for
            callers who name one. By default 8 with the native backend, and otherwise 2.
        inventory: StationXML files or folders, for the requests to NAME-records that bring none.
    """

    repository: Path | None = None
    models: Sequence[str] = ()
    host: str = "127.0.0.1"
    grpc_port: int = 0
    http_port: int = 0
    metrics_port: int = 0
    tuning: Tuning = field(default_factory=Tuning)
    security: Security = field(default_factory=Security)
    start_timeout_s: float = 300.0
    backend: BackendChoice | None = None
    standby_versions: int | None = None
    inventory: Sequence[Path] = ()

    def __post_init__(self) -> None:
        ports = [port for port in (self.grpc_port, self.http_port, self.metrics_port) if port]
        if len(set(ports)) < len(ports) or not all(0 < port < 65536 for port in ports):
            raise InputError("The gRPC, HTTP and metrics ports must differ, and be from 1 to 65535.")
        if not 0 <= (self.standby_versions or 0) <= MAX_STANDBY_VERSIONS:
            raise InputError(f"`standby_versions` must be from 0 to {MAX_STANDBY_VERSIONS}.")
        if self.chosen_backend not in get_args(BackendChoice):
            raise InputError(
                f"`backend` and {BACKEND_VARIABLE} take auto, native or python, not '{self.chosen_backend}'."
            )
        if not (self.ip.is_loopback or self.security.is_fit_for_a_network or self.security.allow_unprotected):
            raise InputError(
                f"Listening on {self.host} needs TLS together with a token or client certificates. "
                "On a network that you trust, pass `allow_unprotected=True`."
            )

    @property
    def chosen_backend(self) -> str:
        """`backend`, or its default."""
        return self.backend or os.environ.get(BACKEND_VARIABLE) or "auto"

    @property
    def ip(self) -> Address:
        """`host` as an address."""
        if self.host == "localhost":
            return LOOPBACK
        try:
            return ipaddress.ip_address(self.host.strip("[]"))
        except ValueError:
            raise InputError(
                f"`host` takes an IP address of this machine, or 0.0.0.0 for all of them, not '{self.host}'."
            ) from None

    def free_endpoints(self) -> dict[str, Endpoint]:
        """The `grpc`, `http` and `metrics` endpoints, each shown to be free a moment ago."""
        http_ip = LOOPBACK if self.security.restricts_inference else self.ip
        wanted = {
            "grpc": Endpoint(self.ip, self.grpc_port),
            "http": Endpoint(http_ip, self.http_port),
            "metrics": Endpoint(self.ip, self.metrics_port),
        }
        endpoints = {}
        with ExitStack() as held:
            for name, endpoint in wanted.items():
                try:
                    family = socket.AF_INET6 if endpoint.ip.version == 6 else socket.AF_INET
                    probe = held.enter_context(socket.socket(family))
                    probe.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
                    probe.bind((str(endpoint.ip), endpoint.port))
                except OSError as error:
                    if error.errno == errno.EADDRINUSE:
                        raise ServerError(
                            f"Port {endpoint.port} is in use; stop what holds it, or change `{name}_port`."
                        ) from error
                    raise ServerError(f"Cannot listen on {endpoint}: {error.strerror}.") from error
                endpoints[name] = Endpoint(endpoint.ip, probe.getsockname()[1])
        return endpoints
