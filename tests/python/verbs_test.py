"""Each verb gives what the program gives."""

import json
import math
from datetime import datetime
from filecmp import cmp
from pathlib import Path

import numpy as np
import pytest

import tideway

RUSH = "2026-03-10T08:30"


def same_bytes(one, other):
    return cmp(one, other, shallow=False)


def test_import(program):
    summary = tideway.import_map(
        Path("town.osm.pbf"), "a.map", profile="van", timezone="Asia/Tokyo", driving_side="left"
    )
    options = "--profile van --timezone Asia/Tokyo --driving-side left"
    assert summary == program(f"import town.osm.pbf {options} -o b.map")
    assert same_bytes("a.map", "b.map")


def test_learn(program):
    Path("holidays.txt").write_text("2026-03-09\n")
    summary = tideway.learn(
        "town.map", "traces.csv", "a.traffic", half_life=3, holidays="holidays.txt"
    )
    options = "--half-life 3 --holidays holidays.txt"
    assert summary == program(f"learn --map town.map traces.csv {options} -o b.traffic")
    assert same_bytes("a.traffic", "b.traffic")


@pytest.mark.parametrize("kind", ["depart", "arrive"])
def test_route(program, stops, kind):
    origin, destination, *_ = stops.values()
    network = tideway.Network("town.map", side="kerb")
    found = tideway.route(network, origin, destination, **{kind: datetime(2026, 3, 10, 8, 30)})
    ends = "--from {},{} --to {},{}".format(*origin, *destination)
    program(f"route --map town.map --side kerb {ends} --{kind} {RUSH} -o route.geojson")
    [feature] = json.loads(Path("route.geojson").read_text())["features"]
    np.testing.assert_allclose(found.pop("line"), feature["geometry"]["coordinates"], 0, 1e-7)
    assert found == feature["properties"]


def test_matrix(program, network, stops, morning):
    matrix = tideway.matrix(network, stops, "a.matrix", **morning)
    times = "--start {start} --end {end}".format(**morning)
    program(f"matrix --map town.map stops.csv {times} -o b.matrix")
    assert same_bytes("a.matrix", "b.matrix")
    assert matrix.origins == matrix.targets == stops

    program(f"lookup b.matrix --at {RUSH} -o layer.json")
    layer = matrix.layer(RUSH)
    for name, table in json.loads(Path("layer.json").read_text())["matrices"]["car"].items():
        np.testing.assert_allclose(layer[name], table, atol=0.5)


def test_a_layer_has_a_row_for_each_origin_and_is_infinite_off_the_map(network, stops, morning):
    first, second, *_ = stops
    targets = {"at sea": (0, -60), first: stops[first]}
    with pytest.warns(tideway.InputWarning, match="stop at sea") as warnings:
        matrix = tideway.matrix(network, stops, "a.matrix", targets=targets, **morning)
    assert warnings[0].filename == __file__
    layer = matrix.layer(RUSH)
    assert layer["durations"].shape == (24, 2)
    assert np.isinf(layer["distances"][:, 0]).all()
    travel = matrix.lookup(second, first, RUSH)
    assert travel == {"duration": layer["durations"][1, 1], "distance": layer["distances"][1, 1]}
    assert 0 < travel["duration"] < math.inf
    with pytest.raises(tideway.InputError, match="has no departure at 2026-03-10T11:00"):
        matrix.layer("2026-03-10T11:00")


def test_solve_and_check(program, network, problem):
    one = tideway.Control(threads=1)
    plan = tideway.solve(
        problem, network, objective="duration", iterations=200, seed=7, geometry=True, control=one
    )
    options = "--objective duration --iterations 200 --seed 7 --geometry --threads 1"
    printed = json.loads(program(f"solve orders.json --map town.map {options}"))
    del plan["summary"]["computing_times"], printed["summary"]["computing_times"]
    assert plan == printed
    assert tideway.check(problem, plan, network)["violations"] == []

    del plan["routes"][0]["steps"][1]
    Path("plan.json").write_text(json.dumps(plan))
    verdict = tideway.check(problem, plan, network)
    assert [violation["cause"] for violation in verdict["violations"]] == ["missing"]
    assert program("check orders.json plan.json --map town.map").endswith(verdict["summary"])


def test_a_problem_may_bring_its_own_times_as_an_array():
    problem = {
        "vehicles": [{"id": 1, "start_index": 0, "end_index": 0}],
        "jobs": [{"id": np.int64(k), "location_index": k} for k in (1, 2)],
        "matrices": {"car": {"durations": np.array([[0, 9, 1], [2, 0, 9], [9, 4, 0]])}},
    }
    assert tideway.solve(problem)["summary"]["duration"] == 1 + 4 + 2


def test_plan_mode_keeps_the_given_steps():
    problem = {
        "vehicles": [{"id": 1, "start_index": 0, "steps": [{"type": "job", "id": 1}]}],
        "jobs": [{"id": 1, "location_index": 1, "time_windows": [[0, 4]]}],
        "matrix": [[0, 9], [9, 0]],
    }
    summary = tideway.solve(problem, choose_eta=True)["summary"]
    assert summary["violations"] == [{"cause": "delay", "duration": 5}]


def test_a_problem_may_hold_a_layer_and_datetimes(network, stops, morning):
    first, second, *_ = stops.values()
    with pytest.warns(tideway.InputWarning, match="stop 2"):
        matrix = tideway.matrix(network, {0: first, 1: second, 2: (0, -60)}, "a.matrix", **morning)
    window = [datetime(2026, 3, 10, 9), datetime(2026, 3, 10, 10)]
    problem = {
        "date": window[0].date(),
        "vehicles": [{"id": 1, "start_index": 0}],
        "jobs": [{"id": k, "location_index": k, "time_windows": [window]} for k in (1, 2)],
        "matrices": {"car": matrix.layer(RUSH)},
    }
    plan = tideway.solve(problem)
    assert [job["id"] for job in plan["unassigned"]] == [2]
    assert plan["summary"]["duration"] == round(matrix.lookup(0, 1, RUSH)["duration"])


def test_what_no_vehicle_uses_is_reported(network, stops, problem, morning):
    matrix = tideway.matrix(network, stops, "a.matrix", **morning)
    own = {"car": tideway.Network("town.map"), "Truck": network}
    warnings = []
    control = tideway.Control(on_warning=warnings.append)
    tideway.solve(
        problem, network, profile_networks=own, matrix=matrix, iterations=0, control=control
    )
    assert 'no vehicle has the profile "Truck"' in warnings[0]
    assert "a.matrix is not used" in warnings[1]


def test_a_profile_may_have_its_own_network(network, problem):
    problem["vehicles"][0]["profile"] = "truck"
    with pytest.raises(tideway.InputError, match='"truck" needs a map of its own'):
        tideway.solve(problem, network)
    trucks = {"truck": tideway.Network("town.map", traffic="none")}
    plan = tideway.solve(problem, network, profile_networks=trucks, iterations=10)
    assert "none" in plan["traffic"] and "typical" in plan["traffic"]


def test_bad_input_is_named(network, stops, problem, morning):
    here = next(iter(stops.values()))
    impossible = {**problem, "jobs": [{**problem["jobs"][0], "skills": [99]}]}
    mistakes = {
        "absent.map: cannot be read": lambda: tideway.Network("absent.map"),
        'side: "left" is not': lambda: tideway.Network("town.map", side="left"),
        'driving side "up"': lambda: tideway.import_map("town.osm.pbf", "a.map", driving_side="up"),
        "a.pbf: the name must end in .map": lambda: tideway.import_map("town.osm.pbf", "a.pbf"),
        "traces: there are none": lambda: tideway.learn("town.map", [], "a.traffic"),
        "no shards to merge": lambda: tideway.merge([], "a.matrix"),
        "either depart or arrive": lambda: tideway.route(network, here, here),
        'depart: "soon" is not a time': lambda: tideway.route(network, here, here, depart="soon"),
        "destination 0,-60 is off": lambda: tideway.route(network, here, (0, -60), depart=RUSH),
        "origin: nan,0 is not": lambda: tideway.route(network, (math.nan, 0), here, depart=RUSH),
        "destination: 200,95 is not": lambda: tideway.route(network, here, (200, 95), depart=RUSH),
        "targets: there": lambda: tideway.matrix(network, stops, "a.matrix", targets={}, **morning),
        "seed: -1 is not between": lambda: tideway.solve(problem, network, seed=-1),
        "shard: -1 is not": lambda: tideway.learn("town.map", "a", "a.traffic", shard=(-1, 2)),
        "problem: Out of range": lambda: tideway.solve({"jobs": [{"service": math.nan}]}),
        "stops: there are none": lambda: tideway.matrix(network, {}, "a.matrix", **morning),
        '"3/2" is not a shard': lambda: tideway.learn("town.map", "a", "a.traffic", shard=(3, 2)),
        "time_limit: -1 is not between": lambda: tideway.solve(problem, network, time_limit=-1),
        'algorithm: "best" is not': lambda: tideway.solve(problem, network, algorithm="best"),
        "objective: ": lambda: tideway.solve(problem, network, objective="beauty"),
        "is unassigned": lambda: tideway.solve(impossible, network, strict=True),
        "plan: ": lambda: tideway.check(problem, {}, network),
    }
    for message, mistake in mistakes.items():
        with pytest.raises(tideway.InputError, match=message):
            mistake()
