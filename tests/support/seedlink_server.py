"""A SeedLink 3 and 4 server on loopback, and the packets for it to serve."""

import contextlib
import io
import re
import socket
import struct
import threading
from dataclasses import dataclass, field
from fnmatch import fnmatchcase

import numpy as np
import obspy
import pymseed


@dataclass(frozen=True)
class Record:
    codes: tuple[str, str, str, str]
    start_ns: int
    end_ns: int
    payload: bytes

    @property
    def station(self):
        return "_".join(self.codes[:2])


def records_from_stream(stream, length=512, version=2):
    """The stream as miniSEED records, in the order in which a digitiser would fill and send them."""
    records = []
    for trace in stream:
        stats = trace.stats
        codes = stats.network, stats.station, stats.location, stats.channel
        template = pymseed.MS3Record()
        template.sourceid = pymseed.nslc2sourceid(*codes)
        template.formatversion, template.reclen = version, length
        template.starttime, template.samprate = stats.starttime.ns, stats.sampling_rate
        is_counts = trace.data.dtype.kind == "i"
        template.encoding = pymseed.DataEncoding.STEIM2 if is_counts else pymseed.DataEncoding.FLOAT32
        data = np.ascontiguousarray(trace.data, np.int32 if is_counts else np.float32)
        for payload in template.generate(data, "i" if is_counts else "f"):
            header = pymseed.MS3Record.parse(payload)
            end_ns = header.endtime + round(1e9 * stats.delta)
            records.append(Record(codes, header.starttime, end_ns, payload))
    return sorted(records, key=lambda record: record.end_ns)


@dataclass
class _Request:
    pattern: str
    selectors: list[str] = field(default_factory=list)
    sequence: int | None = None
    window_ns: tuple[int, int | None] | None = None

    def selects(self, record):
        location, channel = record.codes[2:]
        names = channel, (location or "--") + channel, "_".join([location, *channel])
        wanted = [selector.partition(".")[0] for selector in self.selectors]
        return not wanted or any(fnmatchcase(name, one) for name in names for one in wanted)


def _time_ns(text):
    return (obspy.UTCDateTime(*map(int, text.split(",")[:6])) if "," in text else obspy.UTCDateTime(text)).ns


class SeedLinkServer:
    """Serves what has been `publish`ed, and keeps all of it for clients that resume.

    Version 3 numbers each station's packets, and lets the last request that matches a station win.
    Version 4 numbers all packets in one series, and lets the first win.
    """

    def __init__(self, records=(), protocol=4, first_sequence=1, stations=None):
        self.protocol, self.stations = protocol, stations
        self.commands = []
        self.streaming = 0  # connections so far that got as far as data
        self.refusing = False
        self._first_sequence, self._next_sequence = first_sequence, {}
        self._packets = []
        self._changed = threading.Condition()
        self._clients = set()
        self._listener = socket.create_server(("127.0.0.1", 0))
        self.address = f"127.0.0.1:{self._listener.getsockname()[1]}"
        self.publish(records)
        threading.Thread(target=self._accept, daemon=True).start()

    def publish(self, records):
        with self._changed:
            for record in records:
                series = record.station if self.protocol == 3 else ""
                sequence = self._next_sequence.get(series, self._first_sequence)
                self._next_sequence[series] = sequence + 1
                self._packets.append((sequence & 0xFFFFFF if self.protocol == 3 else sequence, record))
            self._changed.notify_all()

    def drop_clients(self):
        with self._changed:
            for client in self._clients:
                with contextlib.suppress(OSError):
                    client.shutdown(socket.SHUT_RDWR)
            self._clients.clear()
            self._changed.notify_all()

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self._listener.shutdown(socket.SHUT_RDWR)
        self._listener.close()
        self.drop_clients()

    def _accept(self):
        with contextlib.suppress(OSError):
            while True:
                client, _ = self._listener.accept()
                with self._changed:
                    self._clients.add(client)
                threading.Thread(target=self._serve, args=(client,), daemon=True).start()

    def _serve(self, client):
        with client, contextlib.suppress(OSError):
            if not self.refusing and (requests := self._negotiate(client)):
                self._stream(client, requests if self.protocol == 4 else requests[::-1])

    def _lines(self, client):
        pending = b""
        while more := client.recv(4096):
            *lines, pending = re.split(rb"[\r\n]", pending + more)
            yield from (line.decode() for line in lines if line)

    def _negotiate(self, client):
        requests, batch = [], False
        for line in self._lines(client):
            self.commands.append(line)
            verb, *words = line.split()
            reply = b"" if batch else b"OK\r\n"
            if verb == "HELLO":
                offer = "v4.0 (test) :: SLPROTO:4.0" if self.protocol == 4 else "v3.1 (test)"
                reply = f"SeedLink {offer}\r\nquakeserve tests\r\n".encode()
            elif verb == "BATCH":
                batch = True
            elif verb == "INFO":
                reply = self._station_list()
            elif verb == "STATION":
                pattern = "_".join(reversed(words))
                if self.stations is None or any(fnmatchcase(one, pattern) for one in self.stations):
                    requests.append(_Request(pattern))
                else:
                    reply = b"ERROR\r\n" if self.protocol == 3 else b"ERROR ARGUMENTS no such station\r\n"
            elif verb == "SELECT":
                requests[-1].selectors.append(words[0])
            elif verb == "TIME" or (verb == "DATA" and words[:1] == ["ALL"]):
                start, end = (*words[verb == "DATA" :], None)[:2]
                requests[-1].window_ns = _time_ns(start), end and _time_ns(end)
            elif verb == "DATA" and words:
                requests[-1].sequence = int(words[0], 16 if self.protocol == 3 else 10)
            elif verb == "END":
                return requests
            client.sendall(reply)
        return None

    def _station_list(self):
        stations = sorted({record.codes[:2] for _, record in self._packets})
        listed = "".join(f'<station name="{name}" network="{network}"/>' for network, name in stations)
        text = np.frombuffer(f"<seedlink>{listed}</seedlink>".encode(), "S1")
        packed = io.BytesIO()
        obspy.Trace(text.copy(), {"station": "INFO"}).write(packed, "MSEED", reclen=512, encoding="ASCII")
        parts = [packed.getvalue()[at : at + 512] for at in range(0, packed.tell(), 512)]
        return b"".join(b"SLINFO *" + part for part in parts[:-1]) + b"SLINFO  " + parts[-1]

    def _stream(self, client, requests):
        named = {request.pattern: (rank, request) for rank, request in enumerate(requests)}
        patterns = [entry for pattern, entry in named.items() if set(pattern) & set("*?")]
        chosen, begun = {}, set()
        with self._changed:
            present = len(self._packets)
            self.streaming += 1
        at = 0
        while True:
            with self._changed:
                while at == len(self._packets) and client in self._clients:
                    if all(request.window_ns and request.window_ns[1] for request in requests):
                        return client.sendall(b"END")
                    self._changed.wait()
                if client not in self._clients:
                    return None
                packets = self._packets[at : at + 200]
            frames = []
            for index, (sequence, record) in enumerate(packets, at):
                station = record.station
                if station not in chosen:
                    matches = [entry for entry in patterns if fnmatchcase(station, entry[1].pattern)]
                    matches += [named[station]] if station in named else []
                    chosen[station] = min(matches, key=lambda entry: entry[0])[1] if matches else None
                if (request := chosen[station]) is None:
                    continue
                if request.window_ns:
                    start_ns, end_ns = request.window_ns
                    wanted = record.end_ns > start_ns and (not end_ns or record.start_ns < end_ns)
                else:
                    if request.sequence is not None and self._has_reached(sequence, request.sequence):
                        begun.add(station)
                    wanted = index >= present or station in begun
                if wanted and request.selects(record):
                    frames.append(self._frame(sequence, record))
            at += len(packets)
            client.sendall(b"".join(frames))

    def _has_reached(self, sequence, wanted):
        return sequence == wanted if self.protocol == 3 else sequence >= wanted

    def _frame(self, sequence, record):
        if self.protocol == 3:
            return b"SL%06X" % sequence + record.payload
        station, format = record.station.encode(), b"3" if record.payload.startswith(b"MS\x03") else b"2"
        header = struct.pack("<2sccIQB", b"SE", format, b"D", len(record.payload), sequence, len(station))
        return header + station + record.payload
