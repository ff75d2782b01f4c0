"""Imports a map, learns its traffic, plans a day's orders and checks the plan."""

import json
import sys
from pathlib import Path

import tideway

if len(sys.argv) != 5:
    sys.exit("usage: plan_day.py OSM TIMEZONE TRACES ORDERS.json")
osm, timezone, traces, orders = sys.argv[1:]

tideway.import_map(osm, "day.map", timezone=timezone)
tideway.learn("day.map", traces, "day.traffic")
network = tideway.Network("day.map", traffic="day.traffic")

problem = json.loads(Path(orders).read_text())
plan = tideway.solve(problem, network, objective="duration", time_limit=1)
Path("plan.json").write_text(json.dumps(plan))

verdict = tideway.check(problem, plan, network, objective="duration")
print(verdict["summary"], end="")
sys.exit(4 if verdict["violations"] else 0)
