#!/usr/bin/env python3
"""Makes the tables of docs/internals/solver.md. Every solution is verified by `tideway check`.

FOLDER holds the instances, under the names that instance_sets.json gives.
"""

import argparse
import itertools
import re
import subprocess
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, replace
from pathlib import Path
from statistics import mean

from instance_sets import SETS

# Figliozzi's speeds, under which the objective is vehicles and then travel time.
SPEEDS = {"td1": "1,1.6,1.05,1.6,1", "td2": "1,2,1.5,2,1", "td3": "1,2.5,1.75,2.5,1"}
ROWS = SETS | {name: replace(SETS["solomon-fleet"],
                             options=f"--objective vehicles,travel-time --speeds {speeds}")
               for name, speeds in SPEEDS.items()}
NEWLET_SIZES = [(50, 16), (50, 33), (100, 25), (100, 33), (100, 50), (200, 25), (200, 50)]


@dataclass
class Result:
    cost: float
    vehicles: int
    seconds: float


def solve(program: str, instance: Path, meaning: list[str], search: list[str],
          threads: int = 1) -> Result:
    with tempfile.TemporaryDirectory() as folder:
        plan = Path(folder, "plan.sol")
        started = time.monotonic()
        subprocess.run([program, "solve", instance, *meaning, *search, f"--threads={threads}",
                        "-o", plan], check=True, capture_output=True)
        seconds = time.monotonic() - started
        subprocess.run([program, "check", instance, plan, *meaning],
                       check=True, capture_output=True)
        text = plan.read_text()
    return Result(float(text.split()[-1]), len(re.findall(r"Route #\d+: \d", text)), seconds)


def gap(cost: float, record: float) -> float:
    return 100 * (cost / record - 1)


def run_set(arguments: argparse.Namespace, name: str) -> str:
    if name not in ROWS:
        raise SystemExit(f"there is no set called {name}; the sets are {', '.join(ROWS)}, newlet")
    row = ROWS[name]
    paths = row.found_in(arguments.folder)
    seconds = arguments.seconds or row.seconds
    limit = f"{arguments.steps:,} steps" if arguments.steps else f"{seconds:g} s"
    search = [*row.search.split(),
              f"--iterations={arguments.steps}" if arguments.steps else f"--time-limit={seconds}"]
    with ThreadPoolExecutor(max(1, arguments.jobs // arguments.threads)) as pool:
        results = list(pool.map(
            lambda path: solve(arguments.program, path, row.options.split(), search,
                               arguments.threads), paths.values()))
    gaps = [gap(result.cost, row.costs[each]) for result, each in zip(results, paths)]
    fleet = sum(row.vehicles.get(each, 0) for each in paths)
    vehicles = f"{sum(result.vehicles for result in results)} / {fleet}" if fleet else ""
    mean_gap = "" if name in SPEEDS else f"{mean(gaps):.2f} %"
    count = f"{len(paths)} of {len(row.costs)}" if len(paths) < len(row.costs) else len(paths)
    return f"| {name} | {count} | {limit} | {mean_gap} | {vehicles} |"


def run_newlet_category(program: str, objective: str, nodes: int, customers: int,
                        correlation: str, windows: str) -> list[Result]:
    """The reference, then auto, tabu, and tabu without diversification."""
    with tempfile.TemporaryDirectory() as folder:
        instance = Path(folder, "a.vrp.json")
        subprocess.run([program, "generate", "newlet", f"--nodes={nodes}",
                        f"--customers={customers}", f"--correlation={correlation}",
                        f"--windows={windows}", "-o", instance], check=True, capture_output=True)
        reference = ["--algorithm=exact"] if customers <= 16 else ["--iterations=30000", "--seed=2"]
        searches = [reference, ["--iterations=5000"], ["--algorithm=tabu"],
                    ["--algorithm=tabu", "--no-diversification"]]
        return [solve(program, instance, [f"--objective={objective}"], each) for each in searches]


def run_newlet(arguments: argparse.Namespace) -> None:
    print("| By | Customers | `auto` | `tabu` | Undiversified | Slowest `auto` | Slowest `tabu` |")
    print("|---|---|---|---|---|---|---|")
    sizes = {"16": NEWLET_SIZES[:1], "25 to 50": NEWLET_SIZES[1:]}
    for objective, label in itertools.product(("duration", "distance"), sizes):
        categories = itertools.product(sizes[label], ("NC", "WC", "SC"), ("narrow", "wide"))
        with ThreadPoolExecutor(arguments.jobs) as pool:
            runs = list(pool.map(
                lambda each: run_newlet_category(arguments.program, objective, *each[0], *each[1:]),
                categories))
        gaps = [mean(gap(run[k].cost, min(each.cost for each in run)) for run in runs)
                for k in (1, 2, 3)]
        times = [max(run[k].seconds for run in runs) for k in (1, 2)]
        cells = [objective, label, *(f"{g:.2f} %" for g in gaps), *(f"{t:.2f} s" for t in times)]
        print("|", " | ".join(cells), "|", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("sets", nargs="*", help="of instances, or newlet; by default all found")
    parser.add_argument("--steps", type=int, help="for each instance, instead of the set's seconds")
    parser.add_argument("--seconds", type=float, help="for each instance, instead of the set's")
    parser.add_argument("--jobs", type=int, default=2, help="cores to keep busy")
    parser.add_argument("--threads", type=int, default=1, help="for each run, except of newlet")
    parser.add_argument("--program", default="build/tideway")
    arguments = parser.parse_intermixed_args()
    present = [name for name, row in ROWS.items() if row.has_any_in(arguments.folder)]
    # Where there is none, the first set says what it lacks.
    names = arguments.sets or [*(present or ROWS), "newlet"]
    if names != ["newlet"]:
        print("| Set | Instances | Limit | Mean gap | Vehicles / records' |")
        print("|---|---|---|---|---|")
    for name in names:
        if name != "newlet":
            print(run_set(arguments, name), flush=True)
    if "newlet" in names:
        run_newlet(arguments)


if __name__ == "__main__":
    main()
