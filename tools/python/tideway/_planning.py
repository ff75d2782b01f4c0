"""Problems in, plans out."""

import json
import os
from collections.abc import Callable, Mapping, Sequence
from datetime import date
from typing import Any, TypedDict

import numpy as np

from . import _native
from ._control import Control, run
from ._options import SheetOptions, TableOptions, native_sheet, native_table
from ._roads import Network
from ._types import Path, Paths, listed, natural


class Violation(TypedDict):
    cause: str
    message: str


class Verdict(TypedDict):
    """A plan stands if it has no violations. The summary is for a person."""

    violations: list[Violation]
    summary: str


def solve(
    problem: Mapping[str, Any] | Path,
    network: Network | None = None,
    *,
    profile_networks: Mapping[str, Network] | None = None,
    objective: str | None = None,
    no_waiting: bool = False,
    strict: bool = False,
    sheet: SheetOptions | None = None,
    table: TableOptions | None = None,
    rounding: str = "none",
    speeds: Sequence[float] = (),
    soft_windows: float = 0,
    on_time: float | None = None,
    driving_spread: float | None = None,
    time_limit: float | None = None,
    iterations: int | None = None,
    seed: int = 1,
    algorithm: str = "auto",
    matrix: Path | None = None,
    geometry: bool = False,
    no_diversification: bool = False,
    compare_static: bool = False,
    choose_eta: bool = False,
    outputs: Paths = (),
    on_summary: Callable[[str], object] | None = None,
    control: Control = Control(),
) -> dict[str, Any]:
    """Plans a problem in VROOM's form, which may hold NumPy values, and returns VROOM's reply.

    The problem may also be a file: that JSON, a sheet of orders or a benchmark. One that brings its
    own travel times needs no network. `profile_networks` are for the vehicle profiles that have
    roads of their own. The plan is also written to each of the `outputs`, in the format of its
    ending, and `on_summary` hears its summary. The rest are the options of `tideway solve`.
    """
    posed = _posed(
        problem, network, profile_networks, objective, no_waiting, strict,
        sheet, table, rounding, speeds, soft_windows, on_time, driving_spread,
    )
    steps = None if iterations is None else natural("iterations", iterations)
    options = _native.SolveOptions(
        time_limit, steps, natural("seed", seed), algorithm, matrix, geometry, no_diversification,
        compare_static, listed(outputs),
    )
    options.choose_eta = choose_eta
    text, summary = run(lambda call: _native.solve(call, posed, options), control)
    if on_summary:
        on_summary(summary)
    return dict(json.loads(text))


def check(
    problem: Mapping[str, Any] | Path,
    plan: Mapping[str, Any] | Path,
    network: Network | None = None,
    *,
    profile_networks: Mapping[str, Network] | None = None,
    objective: str | None = None,
    no_waiting: bool = False,
    strict: bool = False,
    sheet: SheetOptions | None = None,
    table: TableOptions | None = None,
    rounding: str = "none",
    speeds: Sequence[float] = (),
    soft_windows: float = 0,
    on_time: float | None = None,
    driving_spread: float | None = None,
    control: Control = Control(),
) -> Verdict:
    """Drives a plan, or its file, through the traffic. The options are as for `solve`."""
    posed = _posed(
        problem, network, profile_networks, objective, no_waiting, strict,
        sheet, table, rounding, speeds, soft_windows, on_time, driving_spread,
    )
    text, file = _json_or_file("plan", plan)

    def drive(call: _native.Call) -> tuple[list[tuple[str, str]], str]:
        if file is None:
            return _native.check(call, posed, text)
        return _native.check_file(call, posed, file)

    violations, summary = run(drive, control)
    return {
        "violations": [{"cause": cause, "message": message} for cause, message in violations],
        "summary": summary,
    }


def _posed(
    problem: Mapping[str, Any] | Path,
    network: Network | None,
    profile_networks: Mapping[str, Network] | None,
    objective: str | None,
    no_waiting: bool,
    strict: bool,
    sheet: SheetOptions | None,
    table: TableOptions | None,
    rounding: str,
    speeds: Sequence[float],
    soft_windows: float,
    on_time: float | None,
    driving_spread: float | None,
) -> _native.Problem:
    main = network._handle if network else None
    others = {profile: each._handle for profile, each in (profile_networks or {}).items()}
    text, file = _json_or_file("problem", problem)
    return _native.Problem(
        text, main, others, objective, no_waiting, strict,
        file, native_sheet(sheet), native_table(table), rounding, list(speeds), soft_windows,
        on_time, driving_spread,
    )


def _json_or_file(name: str, given: Mapping[str, Any] | Path) -> tuple[str, Path | None]:
    return ("", given) if isinstance(given, (str, os.PathLike)) else (_as_json(name, given), None)


def _as_json(name: str, document: Mapping[str, Any]) -> str:
    def plain(value: object) -> object:
        if isinstance(value, np.ndarray) and value.dtype.kind == "f":
            # A layer is infinite where a problem's matrix has null.
            cells = value.astype(object)
            cells[np.isposinf(value)] = None
            return cells.tolist()
        if isinstance(value, date):
            return value.isoformat()
        if isinstance(value, (np.ndarray, np.generic)):
            return value.tolist()
        if isinstance(value, Mapping):
            return dict(value)
        raise TypeError(f"{value!r} cannot be written as JSON")

    try:
        return json.dumps(document, default=plain, allow_nan=False)
    except ValueError as error:
        raise _native.InputError(f"{name}: {error}") from None
