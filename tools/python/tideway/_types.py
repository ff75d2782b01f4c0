"""The kinds of argument that several functions take."""

import os
from collections.abc import Iterable, Sequence
from datetime import datetime
from typing import Union

Path = Union[str, os.PathLike[str]]
Paths = Union[Path, Iterable[Path]]
# Longitude and latitude.
Point = Sequence[float]
# ISO 8601 or a datetime, local to the map unless it has an offset; or epoch seconds.
Time = Union[str, datetime, float]
# The Kth of N parts, counted from 1.
Shard = tuple[int, int]

WHOLE = (1, 1)


def listed(paths: Paths) -> list[Path]:
    return [paths] if isinstance(paths, (str, os.PathLike)) else list(paths)


def spelt(time: Time) -> str:
    return time.isoformat() if isinstance(time, datetime) else str(time)
