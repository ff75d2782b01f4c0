#!/usr/bin/env python3
"""Start `tideway serve` on loopback, time its routes, then load it with good and bad requests.

Every route is held against `tideway route`, and every table against those routes. SIGHUP is sent
throughout. Exits with 1 on a wrong answer or a crash.
"""

from __future__ import annotations

import argparse
import csv
import http.client
import json
import random
import signal
import socket
import statistics
import subprocess
import sys
import tempfile
import time
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any, NamedTuple

HOST = "127.0.0.1"
DEPART = "2026-03-10T08:45"
TRIPS = 500
GARBAGE = (b"\x00\xff" * 50, b"GET /" + b"9" * 70_000, b"GET /route/v1/car/%zz HTTP/1.0\r\n\r\n",
           b"POST / HTTP/1.1\r\nContent-Length: 99999999999\r\n\r\n",
           b"POST / HTTP/1.0\r\nContent-Length: 5000\r\n\r\n" + b"[" * 5000)


class Trip(NamedTuple):
    start: str
    end: str
    duration: float


def known_trips(program: str, network: list[str], stops: Path) -> list[Trip]:
    with stops.open() as file:
        points = [f"{row['lon']},{row['lat']}" for row in csv.DictReader(file)]
    dice = random.Random(1)
    pairs = [dice.sample(points, 2) for _ in range(TRIPS)]
    with tempfile.NamedTemporaryFile("w", suffix=".csv") as queries:
        queries.write("from_lon,from_lat,to_lon,to_lat,depart\n")
        queries.writelines(f"{start},{end},{DEPART}\n" for start, end in pairs)
        queries.flush()
        table = subprocess.check_output([program, "route", *network, "--queries", queries.name])
    answers = csv.DictReader(table.decode().splitlines())
    return [Trip(start, end, float(answer["duration"]))
            for (start, end), answer in zip(pairs, answers) if answer["status"] == "ok"]


class Client:
    """Each of its actions returns whether the server behaved."""

    def __init__(self, port: int, trips: list[Trip], seed: int) -> None:
        self.port, self.trips, self.dice = port, trips, random.Random(seed)
        self.connection = http.client.HTTPConnection(HOST, port, timeout=60)

    def ask(self, target: str, body: str | None = None) -> tuple[int, Any]:
        self.connection.request("GET" if body is None else "POST", target, body)
        reply = self.connection.getresponse()
        return reply.status, json.loads(reply.read())

    def route(self) -> bool:
        trip = self.dice.choice(self.trips)
        _, reply = self.ask(f"/route/v1/car/{trip.start};{trip.end}?depart_at={DEPART}")
        return bool(abs(reply["routes"][0]["duration"] - trip.duration) < 0.06)

    def table(self) -> bool:
        trips = self.dice.sample(self.trips, 3)
        points = ";".join(f"{trip.start};{trip.end}" for trip in trips)
        _, reply = self.ask(f"/table/v1/car/{points}?depart_at={DEPART}")
        return all(abs(reply["durations"][2 * k][2 * k + 1] - trip.duration) < 0.06
                   for k, trip in enumerate(trips))

    def problem(self, seconds: float) -> str:
        depot, *jobs = (json.loads(f"[{trip.start}]") for trip in self.dice.sample(self.trips, 6))
        return json.dumps({"vehicles": [{"id": 1, "start": depot, "time_window": [28800, 43200]}],
                           "jobs": [{"id": k, "location": at} for k, at in enumerate(jobs)],
                           "options": {"l": seconds}})

    def solve(self) -> bool:
        status, reply = self.ask("/", self.problem(0.05))
        return status == 503 or len(reply["routes"][0]["steps"]) == 7

    def vanish(self) -> bool:
        self.connection.request("POST", "/", self.problem(200))
        time.sleep(0.2)
        self.connection.close()
        return True

    def wrong_option(self) -> bool:
        status, reply = self.ask("/route/v1/car/1,1;2,2?steps=true")
        return status == 400 and "steps" in reply["message"]

    def garbage(self) -> bool:
        with socket.create_connection((HOST, self.port), timeout=60) as raw:
            raw.sendall(self.dice.choice(GARBAGE))
            return raw.recv(100).startswith((b"HTTP/1.1 4", b"HTTP/1.1 503"))

    def mix(self, seconds: float) -> Counter[str]:
        actions = {self.route: 60, self.table: 4, self.solve: 1, self.vanish: 1,
                   self.wrong_option: 14, self.garbage: 20}
        tally: Counter[str] = Counter()
        end = time.monotonic() + seconds
        while time.monotonic() < end:
            action, = self.dice.choices(list(actions), list(actions.values()))
            tally[action.__name__ if action() else "wrong"] += 1
        return tally


def resident_megabytes(process: int) -> int:
    return int(Path(f"/proc/{process}/statm").read_text().split()[1]) * 4096 // 1_000_000


def time_routes(client: Client) -> None:
    times = []
    for _ in range(TRIPS):
        start = time.perf_counter()
        if not client.route():
            sys.exit("a route is wrong")
        times.append(1000 * (time.perf_counter() - start))
    print(f"one client: a 2-stop route takes {statistics.median(times):.2f} ms at the median")


def load(server: subprocess.Popen[str], clients: list[Client], seconds: float) -> int:
    """Returns the number of wrong answers."""
    memory = []
    with ThreadPoolExecutor(len(clients)) as pool:
        tallies = [pool.submit(client.mix, seconds) for client in clients]
        for _ in range(6):
            server.send_signal(signal.SIGHUP)
            time.sleep(seconds / 6)
            memory.append(resident_megabytes(server.pid))
    total = sum((tally.result() for tally in tallies), Counter[str]())
    print(f"{len(clients)} clients: {dict(total)}, {total['wrong']} wrong; resident MB {memory}")
    return total["wrong"]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("map")
    parser.add_argument("stops", type=Path, help="id,lon,lat")
    parser.add_argument("--program", default="build/tideway")
    parser.add_argument("--traffic", default="typical")
    parser.add_argument("--seconds", type=float, default=60)
    args = parser.parse_args()
    network = ["--map", args.map, "--traffic", args.traffic]
    trips = known_trips(args.program, network, args.stops)
    with subprocess.Popen([args.program, "serve", *network, "--port", "0"],
                          stderr=subprocess.PIPE, text=True) as server:
        try:
            ready = next(line for line in server.stderr or () if line.startswith("Listening"))
            port = int(ready.rpartition(":")[2])
            time_routes(Client(port, trips, 0))
            wrong = load(server, [Client(port, trips, seed) for seed in range(16)], args.seconds)
        finally:
            server.terminate()
            log = server.communicate()[1]
    if wrong or server.returncode:
        sys.exit(f"{log}{wrong} wrong answers; the server exited with {server.returncode}")


if __name__ == "__main__":
    main()
