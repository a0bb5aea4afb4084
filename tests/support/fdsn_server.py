"""FDSN web services on loopback: EarthScope's real dataselect server, and a small one that can misbehave."""

import io
import os
import shutil
import socket
import sqlite3
import subprocess
import threading
from contextlib import closing, contextmanager
from http.server import BaseHTTPRequestHandler, HTTPServer
from pathlib import Path
from urllib.parse import parse_qsl, urlsplit

import obspy
import pytest

from support.triton import wait_until


@contextmanager
def running_dataselect(files, folder, request_limit=0):
    """Yield the address of portable-fdsnws-dataselect, serving miniSEED `files`.

    It needs an older pymseed than quakeserve, so it lives in an environment of its own, whose folder of
    programs is on PATH or in QUAKESERVE_TEST_FDSN_BIN.
    """
    places = os.environ.get("QUAKESERVE_TEST_FDSN_BIN")
    server, indexer = (
        shutil.which(name, path=places) for name in ("portable-fdsnws-dataselect", "mseedindex")
    )
    if not (server and indexer):
        (pytest.fail if places else pytest.skip)(
            "portable-fdsnws-dataselect and mseedindex are not installed"
        )
    index = Path(folder) / "index.sqlite"
    subprocess.run([indexer, "-si", "10", "-sqlite", index, *files], check=True, capture_output=True)
    # Version 2.0.2 takes the index's "latest=>1" for a byte offset, and so drops a file's last hour.
    with closing(sqlite3.connect(index)) as database, database:
        database.execute("UPDATE tsindex SET timeindex = replace(timeindex, ',latest=>1', '')")
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    settings = Path(folder) / "server.ini"
    settings.write_text(
        f"[index_db]\npath = {index}\n"
        f"[server]\ninterface = 127.0.0.1\nport = {port}\nrequest_limit = {request_limit}\n"
    )

    def listens():
        with socket.socket() as probe:
            return probe.connect_ex(("127.0.0.1", port)) == 0

    with subprocess.Popen(
        [server, settings], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL
    ) as process:
        try:
            wait_until(listens)
            yield f"http://127.0.0.1:{port}"
        finally:
            process.kill()


class Centre:
    """Serves a Stream, an Inventory and a Catalog. A service whose content is None does not exist.

    `fault(service, query)` may return (status, headers, body) to send in place of the true answer, or "drop"
    to close the connection. `requests` lists each (service, query) that came.
    """

    def __init__(self, stream=None, inventory=None, catalog=None, fault=lambda service, query: None):
        self.contents = {"dataselect": stream, "station": inventory, "event": catalog}
        self.fault = fault
        self.requests = []
        self.headers_seen = set()
        centre = self

        class Handler(BaseHTTPRequestHandler):
            def do_GET(self):
                centre.headers_seen.update(self.headers)
                url = urlsplit(self.path)
                request = url.path.split("/")[2], dict(parse_qsl(url.query))
                if url.path.endswith("/version"):
                    answer = (404, {}, b"") if centre.contents[request[0]] is None else (200, {}, b"1.1.0")
                else:
                    centre.requests.append(request)
                    answer = centre.fault(*request) or centre.answer(*request)
                if answer != "drop":
                    status, headers, body = answer
                    self.send_response(status)
                    for name, value in ({"Content-Length": len(body)} | headers).items():
                        if value is not None:
                            self.send_header(name, value)
                    self.end_headers()
                    self.wfile.write(body)

            def log_message(self, *_):
                pass

        self._server = HTTPServer(("127.0.0.1", 0), Handler)
        self.url = f"http://127.0.0.1:{self._server.server_port}"

    def __enter__(self):
        threading.Thread(target=self._server.serve_forever, args=(0.01,), daemon=True).start()
        return self

    def __exit__(self, *_):
        self._server.shutdown()
        self._server.server_close()

    def answer(self, service, query):
        content = self.contents.get(service)
        if content is None:
            return 404, {}, b"No such service"
        span = [
            obspy.UTCDateTime(query[name]) if name in query else None for name in ("starttime", "endtime")
        ]
        body = {"dataselect": _waveforms, "station": _stations, "event": _events}[service](
            content, query, *span
        )
        return (200 if body else 204), {}, body


def _written(content, format, **options):
    buffer = io.BytesIO()
    content.write(buffer, format, **options)
    return buffer.getvalue()


def _waveforms(stream, query, start, end):
    found = obspy.Stream()
    for channel in query["channel"].split(","):
        for location in query["location"].split(","):
            found += stream.select(query["network"], query["station"], location.strip("-"), channel)
    found = found.slice(start, end, nearest_sample=False)
    return _written(found, "MSEED", reclen=512) if found else b""


def _stations(inventory, query, start, end):
    found = inventory.select(query["network"], query["station"], starttime=start, endtime=end)
    if not found.get_contents()["stations"]:
        return b""
    if query.get("format") != "text":
        return _written(found, "STATIONXML")
    rows = [
        f"{network.code}|{one.code}|{one.latitude}|{one.longitude}" for network in found for one in network
    ]
    return "\n".join(["#Network|Station|Latitude|Longitude", *rows, ""]).encode()


def _events(catalog, query, start, end):
    if "eventid" in query:
        return _written(obspy.Catalog([catalog[int(query["eventid"])]]), "QUAKEML")
    rows = [
        f"{number}|{event.origins[0].time}"
        for number, event in enumerate(catalog)
        if start <= event.origins[0].time <= end
        and ("minmagnitude" not in query or event.magnitudes[0].mag >= float(query["minmagnitude"]))
    ]
    return "\n".join(["#EventID|Time", *rows]).encode() if rows else b""
