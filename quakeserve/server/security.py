"""Who may call what: TLS, tokens, and the Triton flags that enforce them."""

import ssl
from dataclasses import dataclass, field
from pathlib import Path

from quakeserve.common.errors import InputError
from quakeserve.runtime.tokens import CONTROL_TOKEN_KEY, TOKEN_KEY, check_token

SUPERVISOR_KEY = "supervisor-token"
# Closes calls with no secret: Triton takes no header so long, and HTTP none with a line break.
UNSENDABLE_TOKEN = "-" * 20_000 + "\n-"

# Triton's groups of calls. Health is in none, so that probes need no secret.
_INFERENCE_GROUPS = "inference,metadata,model-config,statistics"
_CONTROL_GROUPS = "model-repository"
_UNUSED_GROUPS = "shared-memory,trace,logging"  # they write to the server's files and memory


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
