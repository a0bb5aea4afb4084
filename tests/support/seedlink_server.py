"""A SeedLink server on loopback in the manner of SeisComP or of ringserver, and packets for it to serve."""

import contextlib
import io
import re
import socket
import struct
import threading
from collections import defaultdict
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
import obspy
import pymseed

from support.seedlink_manners import V3_SEQUENCES, RingServer, SeisComP

# "ringserver-3" is ringserver as a client of SeedLink 3 finds it.
MANNERS = ("seiscomp", "ringserver", "ringserver-3")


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
        template.sourceid = "FDSN:" + "_".join([*codes[:3], *stats.channel.ljust(3)]).replace(" ", "")
        template.formatversion = version if len(stats.channel) == 3 else 3
        template.reclen = length
        template.starttime, template.samprate = stats.starttime.ns, stats.sampling_rate
        is_counts = trace.data.dtype.kind == "i"
        template.encoding = pymseed.DataEncoding.STEIM2 if is_counts else pymseed.DataEncoding.FLOAT32
        data = np.ascontiguousarray(trace.data, np.int32 if is_counts else np.float32)
        for payload in template.generate(data, "i" if is_counts else "f"):
            header = pymseed.MS3Record.parse(payload)
            end_ns = header.endtime + round(1e9 * stats.delta)
            records.append(Record(codes, header.starttime, end_ns, payload))
    return sorted(records, key=lambda record: record.end_ns)


class Packet(NamedTuple):
    index: int  # among all that were ever published
    sequence: int
    record: Record


class SeedLinkServer:
    """Serves what has been `publish`ed, and keeps it for clients that resume until told to `expire` it.

    SeisComP has the `stations` of its configuration, by default those that it has packets of. Without
    `takes_times` it is one whose `window_extraction` is off.
    """

    def __init__(self, records=(), manner="ringserver", first_sequence=1, stations=(), takes_times=True):
        self.manner = manner
        self.stations = set(stations)
        self.takes_times = takes_times
        self.release = (4, 5, 3)  # of ringserver
        self.commands = []
        self.streaming = 0  # connections so far that got as far as data
        self.sent = 0
        self.refusing = False
        self._first_sequence = first_sequence
        self._next_sequence = defaultdict(lambda: self._first_sequence)
        self._packets = []
        self._oldest = 0
        self._served = 0
        self._changed = threading.Condition()
        self._clients = set()
        self._listener = socket.create_server(("127.0.0.1", 0))
        self.address = f"127.0.0.1:{self._listener.getsockname()[1]}"
        self.publish(records)
        threading.Thread(target=self._accept, daemon=True).start()

    @property
    def has_sent_all(self):
        return self._served == len(self._packets)

    def publish(self, records):
        with self._changed:
            for record in records:
                series = record.station if self.manner == "seiscomp" else ""
                self._packets.append(Packet(len(self._packets), self._next_sequence[series], record))
                self._next_sequence[series] += 1
                self.stations.add(record.station)
            self._changed.notify_all()

    def expire(self, keeping):
        """Let all but the newest packets fall out of the buffer."""
        with self._changed:
            self._oldest = max(self._oldest, len(self._packets) - keeping)

    def lose_buffer(self):
        """As after a restart on an empty disk, the numbers begin again from a lower one."""
        with self._changed:
            self.expire(keeping=0)
            self._first_sequence //= 4
            self._next_sequence.clear()
            self.drop_clients()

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
        if self.manner == "seiscomp":
            session = SeisComP(self.stations, self.takes_times)
        else:
            session = RingServer(self.manner == "ringserver", self.release)
        with client, contextlib.suppress(OSError):
            if not self.refusing and self._negotiate(client, session):
                self._stream(client, session)

    def _negotiate(self, client, session):
        is_batch = False
        for line in _lines(client):
            self.commands.append(line)
            verb, *words = line.split()
            if verb == "END" or (verb == "ENDFETCH" and session.version == 4):
                session.is_dial_up |= verb == "ENDFETCH"
                if session.is_too_large:
                    client.sendall(b"ERROR INTERNAL cannot compile matches (combined matches too large?)\r\n")
                return not session.is_too_large
            if verb == "HELLO":
                client.sendall(f"{session.greeting}\r\nServicio Sismológico\r\n".encode())
            elif verb == "INFO":
                client.sendall(_station_list(session.listed(self._packets[self._oldest :])))
            elif verb == "BATCH" and session.version == 3:
                is_batch = True
                client.sendall(b"OK\r\n")
            else:
                is_accepted = session.accepts(verb, words)
                client.sendall(b"" if is_batch else b"OK\r\n" if is_accepted else b"ERROR\r\n")
        return False

    def _stream(self, client, session):
        with self._changed:
            packets = session.backlog(self._packets[self._oldest :])
            at = len(self._packets)
            self._served = -1
            self.streaming += 1
        while True:
            wanted = [packet for packet in packets if not session.has_ended and session.sends(packet.record)]
            client.sendall(b"".join(_frame(packet, session.version) for packet in wanted))
            self.sent += len(wanted)
            self._served = at
            if session.has_ended or session.is_dial_up:
                return client.sendall(b"END")
            with self._changed:
                self._changed.wait_for(lambda at=at: at < len(self._packets) or client not in self._clients)
                if client not in self._clients:
                    return None
                packets = self._packets[at:]
                at = len(self._packets)


def _lines(client):
    pending = b""
    while more := client.recv(4096):
        *lines, pending = re.split(rb"[\r\n]", pending + more)
        yield from (line.decode() for line in lines if line)


def _station_list(stations):
    codes = (station.split("_", 1) for station in sorted(stations))
    listed = "".join(f'<station name="{name}" network="{network}"/>' for network, name in codes)
    text = np.frombuffer(f"<seedlink>{listed}</seedlink>".encode(), "S1")
    packed = io.BytesIO()
    obspy.Trace(text.copy(), {"station": "INFO"}).write(packed, "MSEED", reclen=512, encoding="ASCII")
    parts = [packed.getvalue()[at : at + 512] for at in range(0, packed.tell(), 512)]
    return b"".join(b"SLINFO *" + part for part in parts[:-1]) + b"SLINFO  " + parts[-1]


def _frame(packet, version):
    payload = packet.record.payload
    if version == 3:
        return b"SL%06X" % (packet.sequence % V3_SEQUENCES) + payload
    station = packet.record.station.encode()
    format = b"3" if payload.startswith(b"MS\x03") else b"2"
    return (
        struct.pack("<2sccIQB", b"SE", format, b"D", len(payload), packet.sequence, len(station))
        + station
        + payload
    )
