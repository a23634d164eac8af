"""What a run of the benchmark finds, and the raw file that holds it, one JSON object a line."""

import json
from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import Any

from .cases import BadInput


@dataclass(frozen=True)
class Run:
    makespan: int
    bound: int
    seconds: float

    @property
    def is_proven(self) -> bool:
        return self.makespan == self.bound


@dataclass(frozen=True)
class Setup:
    date: str
    processor: str
    cores: int
    system: str
    versions: dict[str, str]
    cases: str
    seconds: float


@dataclass(frozen=True)
class Comparison:
    name: str
    route: str
    parts: int
    wip_limit: int | None
    loopshop: Run
    #: None where the model would be too large to try.
    rival: Run | None

    @property
    def durations(self) -> list[int]:
        return [int(step.split(":")[1]) for step in self.route.split()]

    def gap(self, run: Run) -> float:
        """In percent above the better of the two bounds."""
        return 100 * (run.makespan / max(self.loopshop.bound, self.rival.bound if self.rival else 0) - 1)


class AgainstCpSat(Comparison):
    pass


class AgainstDp(Comparison):
    """The rival is `unit-dp`, and is None where it refused or ran out of time."""


@dataclass(frozen=True)
class InBrowser:
    name: str
    native_seconds: float
    browser_seconds: float
    browser: str

    @property
    def ratio(self) -> float:
        return self.browser_seconds / self.native_seconds


Record = Setup | Comparison | InBrowser


@dataclass
class Results:
    setup: Setup
    cp_sat: list[AgainstCpSat] = field(default_factory=list)
    dp: list[AgainstDp] = field(default_factory=list)
    browser: list[InBrowser] = field(default_factory=list)


def to_line(record: Record) -> str:
    return json.dumps({"kind": type(record).__name__, **asdict(record)}, ensure_ascii=False)


def with_runs(fields: dict[str, Any]) -> dict[str, Any]:
    return fields | {key: fields[key] and Run(**fields[key]) for key in ("loopshop", "rival")}


def read_results(path: Path) -> Results:
    try:
        lines = [json.loads(line) for line in path.read_bytes().splitlines()]
        (_, setup), *rest = [(fields.pop("kind"), fields) for fields in lines]
        return Results(
            Setup(**setup),
            [AgainstCpSat(**with_runs(fields)) for kind, fields in rest if kind == "AgainstCpSat"],
            [AgainstDp(**with_runs(fields)) for kind, fields in rest if kind == "AgainstDp"],
            [InBrowser(**fields) for kind, fields in rest if kind == "InBrowser"],
        )
    except (ValueError, KeyError, TypeError, AttributeError) as fault:
        raise BadInput(f"{path} is not a raw file of this benchmark: {fault!r}") from None
