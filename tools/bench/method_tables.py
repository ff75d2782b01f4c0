#!/usr/bin/env python3
"""Makes the tables of docs/internals/methods.md. Every solution is verified by `tideway check`.

FOLDER is as for solver_tables.py, with Solomon's instances in solomon/ and the CMT set in cmt/.
"""

import argparse
import json
import math
import os
import random
import re
import subprocess
import tempfile
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path
from statistics import mean

from instance_sets import SETS
from solver_tables import SPEEDS, gap, solve

SOFT_SPEEDS = {"td4": "1.1,0.85,1.1,0.85,1.1", "td5": "1.2,0.8,1,0.8,1.2",
               "td6": "1.2,0.7,1.2,0.7,1.2"}
STEPS = {"irci": 300, "macs": 600, "saving-ants": 1000, "adaptive-memory": 600}

# Donati et al., tables 3 and 4: five kinds of road, and the windows missed at each variation.
ROAD_SPEEDS = [[0.9, 1.1, 0.8, 1.2], [0.8, 1.2, 0.9, 1.1], [0.7, 1.3, 0.5, 1.5],
               [0.6, 1.4, 0.7, 1.3], [0.5, 1.5, 0.6, 1.4]]
PUBLISHED_MISSES = {0: 9.37, 0.1: 15.80, 0.2: 27.90, 0.3: 44.77, 0.4: 59.10}
TIGHTEST = ["R101", "C101", "RC101", "R201", "C201", "RC201"]
DEALS_OF_ROADS = 10


@dataclass
class Comparison:
    method: str
    title: str
    published: str
    options: str = "--objective vehicles,distance"
    instances: str = "solomon-fleet"
    steps_of_auto: int = 5000
    without: str = ""


COMPARISONS = {
    "irci": Comparison("irci", "Solomon", "422"),
    **{name: Comparison("irci", name.upper(), published,
                        f"--objective vehicles,travel-time --speeds {SPEEDS[name]}")
       for name, published in zip(SPEEDS, ["402", "378", "360"])},
    **{name: Comparison("irci", f"{name.upper()}, soft windows", published,
                        f"--objective vehicles,distance --speeds {SOFT_SPEEDS[name]} "
                        "--soft-windows 0.1")
       for name, published in zip(SOFT_SPEEDS, ["378", "377", "381"])},
    "macs": Comparison("macs", "Solomon", "423"),
    # The paper's row for R110 is misprinted.
    "saving-ants": Comparison("saving-ants", "Solomon but R110, no waiting", "445",
                              "--objective vehicles,duration --no-waiting", without="R110"),
    "adaptive-memory": Comparison("adaptive-memory", "CMT, mean gap", "1.77 %",
                                  "--objective distance", "cmt", 50000),
}


def search_options(arguments: argparse.Namespace, method: str, steps: int) -> list[str]:
    limit = f"--time-limit={arguments.seconds}" if arguments.seconds else f"--iterations={steps}"
    return [f"--algorithm={method}", limit]


def measure(arguments: argparse.Namespace, comparison: Comparison, method: str) -> list[str]:
    """The figure, and the mean processor time to solve and check an instance."""
    search = search_options(arguments, method, STEPS.get(method, comparison.steps_of_auto))
    started = os.times().children_user
    instances = SETS[comparison.instances]
    paths = instances.found_in(arguments.folder)
    paths.pop(comparison.without, None)
    with ThreadPoolExecutor(arguments.jobs) as pool:
        results = list(pool.map(
            lambda path: solve(arguments.program, path, comparison.options.split(), search),
            paths.values()))
    if "vehicles" in comparison.options:
        figure = str(sum(result.vehicles for result in results))
    else:
        gaps = [gap(result.cost, instances.costs[name]) for result, name in zip(results, paths)]
        figure = f"{mean(gaps):.2f} %"
    return [figure, f"{(os.times().children_user - started) / len(results):.1f} s"]


def under_traffic(solomon: Path, variation: float, seed: int) -> dict[str, object]:
    """The instance in Dabia's format, with a kind of road dealt to each leg."""
    (vehicles, capacity), *nodes = [
        [int(word) for word in line.split()] for line in solomon.read_text().splitlines()
        if re.fullmatch(r"\s*\d[\d\s]*", line)]
    nodes.append(nodes[0])
    quarter = nodes[0][5] / 4
    deal = random.Random(seed)
    return {
        "start_depot": 0, "end_depot": len(nodes) - 1,
        "vehicle_count": vehicles, "capacity": capacity,
        "demands": [node[3] for node in nodes],
        "time_windows": [node[4:6] for node in nodes],
        "service_times": [node[6] for node in nodes],
        "distances": [[math.dist(a[1:3], b[1:3]) for b in nodes] for a in nodes],
        "clusters": [[deal.randrange(len(ROAD_SPEEDS)) for _ in nodes] for _ in nodes],
        "speed_zones": [[k * quarter, (k + 1) * quarter] for k in range(4)],
        "cluster_speeds": [[speed + (variation if k % 2 else -variation)
                            for k, speed in enumerate(road)] for road in ROAD_SPEEDS],
    }


def missed_windows(arguments: argparse.Namespace, name: str) -> list[float]:
    """The percentage that a plan for constant speed misses, at each variation."""
    solomon = arguments.folder / "solomon" / f"{name}.txt"
    with tempfile.TemporaryDirectory() as folder:
        plan, instance = Path(folder, "plan.sol"), Path(folder, "traffic.json")
        search = search_options(arguments, "macs", STEPS["macs"])
        subprocess.run([arguments.program, "solve", solomon, *search, "-o", plan],
                       check=True, capture_output=True)
        # Without departures every vehicle leaves when the depot opens, which misses the fewest.
        routes = re.findall(r"Route #.*", plan.read_text())
        plan.write_text("\n".join(routes))
        stops = sum(len(route.split(":")[1].split()) for route in routes)

        def drive(variation: float, seed: int) -> float:
            instance.write_text(json.dumps(under_traffic(solomon, variation, seed)))
            report = subprocess.run([arguments.program, "check", instance, plan],
                                    capture_output=True, text=True)
            if report.returncode not in (0, 4):
                raise SystemExit(report.stderr)
            return 100 * report.stdout.count(" late for job ") / stops

        return [mean(drive(variation, seed) for seed in range(DEALS_OF_ROADS))
                for variation in PUBLISHED_MISSES]


def print_row(*cells: str) -> None:
    print("|", " | ".join(cells), "|", flush=True)


def print_head(*cells: str) -> None:
    print_row(*cells)
    print("|---" * len(cells) + "|")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("rows", nargs="*", help=f"of {', '.join(COMPARISONS)} and variation")
    parser.add_argument("--seconds", type=float, help="for each instance, instead of fixed steps")
    parser.add_argument("--jobs", type=int, default=2, help="runs at a time")
    parser.add_argument("--program", default="build/tideway")
    arguments = parser.parse_intermixed_args()
    known = [*COMPARISONS, "variation"]
    if unknown := set(arguments.rows) - set(known):
        parser.error(f"there is no row called {unknown.pop()}")
    rows = arguments.rows or known

    if comparisons := [COMPARISONS[name] for name in rows if name in COMPARISONS]:
        print_head("Method", "Set", "Paper", "Ours", "Time", "`auto`", "Time")
    for each in comparisons:
        print_row(f"`{each.method}`", each.title, each.published,
                  *measure(arguments, each, each.method), *measure(arguments, each, "auto"))
    if "variation" in rows:
        print()
        print_head("Variation γ", *map(str, PUBLISHED_MISSES))
        print_row("Paper", *(f"{share:.1f} %" for share in PUBLISHED_MISSES.values()))
        misses = [missed_windows(arguments, name) for name in TIGHTEST]
        print_row("Ours", *(f"{mean(shares):.1f} %" for shares in zip(*misses)))


if __name__ == "__main__":
    main()
