"""The verbs that read files and write one. Each returns a summary for a person."""

import os

from . import _native
from ._control import Control, run
from ._types import WHOLE, Path, Paths, Shard, listed, numbered


def import_map(
    osm: Path,
    output: Path,
    *,
    profile: Path = "car",
    timezone: str | None = None,
    driving_side: str | None = None,
    control: Control = Control(),
) -> str:
    """Builds the road graph of an OpenStreetMap file, and writes it as a .map.

    `profile` is "car", "van", "truck" or a JSON file. The zone and the side of the road, "left" or
    "right", are inferred from the map by default.
    """
    name = os.fspath(profile)
    return run(
        lambda call: _native.import_map(call, osm, output, name, timezone, driving_side), control
    )


def learn(
    map: Path,
    traces: Paths,
    output: Path,
    *,
    previous: Path | None = None,
    half_life: float | None = None,
    holidays: Path | None = None,
    shard: Shard = WHOLE,
    control: Control = Control(),
) -> str:
    """Learns the traffic of a .map from CSV or GPX files or folders, and writes it as a .traffic.

    `previous` is a model to add to, `half_life` lets old observations fade over that many days, and
    `holidays` is a file of dates. A `shard` (K, N) learns one part of the vehicles, for `merge`.
    """
    files, part = listed(traces), numbered(shard)
    return run(
        lambda call: _native.learn(call, map, files, output, previous, half_life, holidays, part),
        control,
    )


def merge(parts: Paths, output: Path, *, control: Control = Control()) -> str:
    """Joins all the shards of a .matrix or a .traffic into the bytes that one run would write."""
    files = listed(parts)
    return run(lambda call: _native.merge(call, files, output), control)
