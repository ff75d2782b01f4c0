#!/usr/bin/env python3
"""Time a matrix and a traffic model in one process and on two local workers, a thread each.

Exits with 1 if the files differ.
"""

import argparse
import csv
import filecmp
import sys
import tempfile
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path

from loopback_cluster import loopback_cluster

import tideway
import tideway.cluster


def timed(job: Callable[..., object], output: Path) -> float:
    """Prints how long each stage took that reports progress, and gives the whole time."""
    started = time.perf_counter()
    ends: dict[str, float] = {}

    def note(stage: str, done: int, total: int) -> None:
        ends[stage] = time.perf_counter() - started

    job(output=output, control=tideway.Control(on_progress=note, threads=1))
    seconds = time.perf_counter() - started
    stages = ", ".join(f"{stage} done at {end:.1f} s" for stage, end in ends.items())
    print(f"{output.name}: {seconds:.1f} s ({stages})")
    return seconds


def compare(alone: Callable[..., object], spread: Callable[..., object], ending: str) -> None:
    with tempfile.TemporaryDirectory() as folder:
        one, many = Path(folder, "process" + ending), Path(folder, "cluster" + ending)
        print(f"{timed(alone, one) / timed(spread, many):.2f} times as fast")
        if not filecmp.cmp(one, many, shallow=False):
            sys.exit(f"the {ending} files differ")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("map")
    parser.add_argument("stops", type=Path, help="id,lon,lat")
    parser.add_argument("traces")
    args = parser.parse_args()
    with args.stops.open() as table:
        stops = {row["id"]: (float(row["lon"]), float(row["lat"])) for row in csv.DictReader(table)}
    trips = (tideway.Network(args.map), stops)
    day = {"start": "2026-03-10T07:00", "end": "2026-03-10T19:00"}
    with loopback_cluster(workers=2) as client:
        client.run(exec, "import tideway")
        compare(
            partial(tideway.matrix, *trips, **day),
            partial(tideway.cluster.matrix, client, *trips, **day),
            ".matrix",
        )
        compare(
            partial(tideway.learn, args.map, args.traces),
            partial(tideway.cluster.learn, client, args.map, args.traces),
            ".traffic",
        )


if __name__ == "__main__":
    main()
