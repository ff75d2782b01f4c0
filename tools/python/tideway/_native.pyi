from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

from ._types import Path, Point

_Stops = list[tuple[str, Point]]
_Text = str | None
_Verdict = tuple[list[tuple[str, str]], str]

version: str

class Error(Exception): ...
class InputError(Error): ...
class RoutingError(Error): ...
class Cancelled(Error): ...

class Call:
    def __init__(
        self,
        on_progress: Callable[[str, int, int], None] | None,
        on_warning: Callable[[str], None],
        threads: int,
        on_note: Callable[[str], None] | None,
        /,
    ) -> None: ...
    def stop(self) -> None: ...

class Network: ...

class Layer:
    def durations(self) -> NDArray[np.float64]: ...
    def distances(self) -> NDArray[np.float64]: ...

class Matrix:
    def __init__(self, path: Path, /) -> None: ...
    def origins(self) -> _Stops: ...
    def targets(self) -> _Stops: ...
    def lookup(self, origin: int, target: int, depart: str, /) -> tuple[float, float]: ...
    def layer(self, call: Call, depart: str, /) -> Layer: ...

class Shard:
    def __init__(self, number: int, count: int, /) -> None: ...

class TableOptions:
    def __init__(
        self, columns: dict[str, str], columns_file: Path | None, date_order: _Text, sheet: _Text,
        /,
    ) -> None: ...

class SheetOptions:
    def __init__(
        self, fleet: Path | None, vehicles: int | None, depot: _Text, capacity: _Text, shift: _Text,
        date: _Text, reload: _Text, vehicle_cost: _Text, hour_cost: _Text, late_cost: _Text, /,
    ) -> None: ...

class MapOptions:
    def __init__(self, profile: _Text, timezone: _Text, driving_side: _Text, /) -> None: ...

class LearnOptions:
    def __init__(
        self, previous: Path | None, half_life: float | None, holidays: Path | None, shard: Shard,
        priors: Path | None, speeds: list[Path], weekday: _Text, hour: _Text, exports: list[Path],
        table: TableOptions, map: MapOptions, /,
    ) -> None: ...

class Problem:
    def __init__(
        self, json: str, network: Network | None, profile_networks: dict[str, Network],
        objective: _Text, no_waiting: bool, strict: bool, file: Path | None, sheet: SheetOptions,
        table: TableOptions, rounding: str, speeds: list[float], soft_windows: float,
        on_time: float | None, driving_spread: float | None, /,
    ) -> None: ...

class SolveOptions:
    choose_eta: bool
    def __init__(
        self, time_limit: float | None, iterations: int | None, seed: int, algorithm: str,
        matrix: Path | None, geometry: bool, no_diversification: bool, compare_static: bool,
        outputs: list[Path], /,
    ) -> None: ...

def import_map(
    call: Call, osm: Path, output: Path, profile: str, timezone: _Text, driving_side: _Text, /,
) -> str: ...
def learn(
    call: Call, map: Path, traces: list[Path], output: Path, options: LearnOptions, /,
) -> str: ...
def match(
    call: Call, map: Path, traces: list[Path], output: Path, priors: Path | None,
    table: TableOptions, importing: MapOptions, /,
) -> str: ...
def merge(call: Call, parts: list[Path], output: Path, /) -> str: ...
def info(call: Call, file: Path, /) -> str: ...
def open_network(
    call: Call, map: Path, traffic: str, closures: Path | None, snap_radius: float, side: str,
    importing: MapOptions, /,
) -> Network: ...
def route(
    network: Network, origin: Point, destination: Point, depart: _Text, arrive: _Text, nodes: bool,
    robust: bool, output: Path | None, /,
) -> tuple[str, list[Point]]: ...
def route_all(
    call: Call, network: Network, queries: Path, output: Path, nodes: bool, robust: bool,
    table: TableOptions, /,
) -> str: ...
def geocode(
    call: Call, network: Network, addresses: Path, output: Path, table: TableOptions, /
) -> str: ...
def matrix(
    call: Call, network: Network, stops: _Stops, output: Path, start: str, end: str,
    targets: _Stops, tolerance: float, shard: Shard, stops_file: Path | None,
    targets_file: Path | None, table: TableOptions, /,
) -> None: ...
def lookup(
    call: Call, matrix: Path, output: Path, queries: Path | None, at: _Text, table: TableOptions, /,
) -> str: ...
def solve(call: Call, problem: Problem, options: SolveOptions, /) -> tuple[str, str]: ...
def check(call: Call, problem: Problem, plan: str, /) -> _Verdict: ...
def check_file(call: Call, problem: Problem, plan: Path, /) -> _Verdict: ...
