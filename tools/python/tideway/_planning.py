"""Problems in, plans out."""

import json
from collections.abc import Mapping
from datetime import date
from typing import Any, TypedDict

import numpy as np

from . import _native
from ._control import Control, run
from ._roads import Network
from ._types import Path, natural


class Violation(TypedDict):
    cause: str
    message: str


class Verdict(TypedDict):
    """A plan stands if it has no violations. The summary is for a person."""

    violations: list[Violation]
    summary: str


def solve(
    problem: Mapping[str, Any],
    network: Network | None = None,
    *,
    profile_networks: Mapping[str, Network] | None = None,
    objective: str | None = None,
    no_waiting: bool = False,
    strict: bool = False,
    time_limit: float | None = None,
    iterations: int | None = None,
    seed: int = 1,
    algorithm: str = "auto",
    matrix: Path | None = None,
    geometry: bool = False,
    control: Control = Control(),
) -> dict[str, Any]:
    """Plans a problem in VROOM's form, which may hold NumPy values, and returns VROOM's reply.

    A problem that brings its own travel times needs no network. `profile_networks` are for the
    vehicle profiles that have roads of their own. The rest are the options of `tideway solve`.
    """
    posed = _posed(problem, network, profile_networks, objective, no_waiting, strict)
    steps = None if iterations is None else natural("iterations", iterations)
    text = run(
        lambda call: _native.solve(
            call, posed, time_limit, steps, natural("seed", seed), algorithm, matrix, geometry
        ),
        control,
    )
    return dict(json.loads(text))


def check(
    problem: Mapping[str, Any],
    plan: Mapping[str, Any],
    network: Network | None = None,
    *,
    profile_networks: Mapping[str, Network] | None = None,
    objective: str | None = None,
    no_waiting: bool = False,
    strict: bool = False,
    control: Control = Control(),
) -> Verdict:
    """Drives a plan, Tideway's or VROOM's, through the traffic. The options are as for `solve`."""
    posed = _posed(problem, network, profile_networks, objective, no_waiting, strict)
    text = _as_json("plan", plan)
    violations, summary = run(lambda call: _native.check(call, posed, text), control)
    return {
        "violations": [{"cause": cause, "message": message} for cause, message in violations],
        "summary": summary,
    }


def _posed(
    problem: Mapping[str, Any],
    network: Network | None,
    profile_networks: Mapping[str, Network] | None,
    objective: str | None,
    no_waiting: bool,
    strict: bool,
) -> _native.Problem:
    main = network._handle if network else None
    others = {profile: each._handle for profile, each in (profile_networks or {}).items()}
    text = _as_json("problem", problem)
    return _native.Problem(text, main, others, objective, no_waiting, strict)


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
