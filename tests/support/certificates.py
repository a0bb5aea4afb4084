"""Throwaway certificates for TLS on loopback."""

import shutil
import subprocess

import pytest


def make_certificate(folder, name, authority=None):
    """Write and return (certificate, key): for 127.0.0.1 if `authority` signs it, else a new authority."""
    if not shutil.which("openssl"):
        pytest.skip("Making certificates needs the openssl command.")
    certificate, key = folder / f"{name}.pem", folder / f"{name}.key"
    command = [
        "openssl",
        "req",
        "-x509",
        "-newkey",
        "ec",
        "-pkeyopt",
        "ec_paramgen_curve:prime256v1",
        "-nodes",
    ]
    command += ["-days", "2", "-subj", f"/CN={name}", "-out", certificate, "-keyout", key]
    if authority:
        command += ["-CA", authority[0], "-CAkey", authority[1], "-addext", "subjectAltName=IP:127.0.0.1"]
        command += ["-addext", "basicConstraints=critical,CA:FALSE"]
    subprocess.run(command, check=True, capture_output=True)
    return certificate, key
