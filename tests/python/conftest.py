"""CTest names the program in $TIDEWAY, and the folder of a generated town in $TIDEWAY_TOWN."""

import csv
import json
import os
import shutil
import subprocess

import pytest

import tideway


@pytest.fixture(autouse=True)
def town(tmp_path, monkeypatch):
    """Each test works in a copy of the town's folder."""
    for name in ("town.osm.pbf", "town.map", "traces.csv", "orders.json", "stops.csv"):
        shutil.copy(os.path.join(os.environ["TIDEWAY_TOWN"], name), tmp_path)
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def program():
    """Runs a command line, and returns its standard output."""

    def run(arguments):
        command = [os.environ["TIDEWAY"], *arguments.split()]
        return subprocess.run(command, capture_output=True, text=True).stdout

    return run


@pytest.fixture
def network(town):
    return tideway.Network("town.map")


@pytest.fixture
def stops(town):
    with open("stops.csv") as table:
        return {row["id"]: (float(row["lon"]), float(row["lat"])) for row in csv.DictReader(table)}


@pytest.fixture
def problem(town):
    with open("orders.json") as orders:
        return json.load(orders)


@pytest.fixture
def morning():
    return {"start": "2026-03-10T07:00", "end": "2026-03-10T10:00"}
