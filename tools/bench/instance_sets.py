"""The sets of public instances that the manual's tables use, with their best known results."""

import json
from dataclasses import dataclass, field
from pathlib import Path


@dataclass
class InstanceSet:
    files: str  # Below the folder of instances, with {} for an instance's name.
    options: str  # What the instances mean, for both `solve` and `check`.
    seconds: float
    costs: dict[str, float]
    vehicles: dict[str, int] = field(default_factory=dict)
    search: str = ""

    def has_any_in(self, folder: Path) -> bool:
        return any((folder / self.files.format(name)).exists() for name in self.costs)

    def found_in(self, folder: Path) -> dict[str, Path]:
        """The instances that the folder holds, by name."""
        paths = {name: folder / self.files.format(name) for name in self.costs}
        found = {name: path for name, path in paths.items() if path.exists()}
        if not found:
            raise SystemExit(f"there is no instance such as {next(iter(paths.values()))}; "
                             "docs/reference/benchmarks.md says where they are published")
        return found


SETS = {name: InstanceSet(**members) for name, members
        in json.loads(Path(__file__).with_suffix(".json").read_text()).items()}
