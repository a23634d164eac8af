"""Instances, and the files that hold one a line."""

import json
import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple


class BadInput(Exception):
    """A file or an argument that cannot be used."""


class Step(NamedTuple):
    machine: int
    duration: int


Route = tuple[Step, ...]


@dataclass(frozen=True)
class Case:
    #: What comes before the first `/` names the route.
    name: str
    route: Route
    parts: int
    wip_limit: int | None = None
    #: What the case file says of the answer.
    optimum: int | None = None
    best_known: int | None = None

    @property
    def route_text(self) -> str:
        return " ".join(f"M{machine}:{duration}" for machine, duration in self.route)


def parse_route(text: str) -> Route:
    """Machines are numbered here, so that both solvers agree on which names are the same."""
    numbers: dict[str, int] = {}
    steps = []
    for step in text.split():
        if not (found := re.fullmatch(r"(.+):([1-9][0-9]*)", step)):
            raise BadInput(f"found the step {step!r}, expected a machine and a whole duration, such as M1:2")
        steps.append(Step(numbers.setdefault(found[1], len(numbers)), int(found[2])))
    if not steps:
        raise BadInput("the route is empty")
    return tuple(steps)


def parse_case(fields: Any) -> Case:
    if not isinstance(fields, dict) or not all(isinstance(fields.get(key), str) for key in ("name", "route")):
        raise BadInput('expected an object with the texts "name" and "route"')
    numbers = {key: fields.get(key) for key in ("wip_limit", "optimum", "best_known")}
    if fields.get("parts") is None:
        raise BadInput('"parts" is missing: only makespans are compared')
    for key, number in {"parts": fields["parts"], **numbers}.items():
        if number is not None and (type(number) is not int or number < 1):
            raise BadInput(f'"{key}" is {number!r}, expected a whole number from 1')
    return Case(fields["name"], parse_route(fields["route"]), fields["parts"], **numbers)


def read_cases(path: Path) -> list[Case]:
    cases = []
    for number, line in enumerate(path.read_bytes().splitlines(), 1):
        try:
            cases += [parse_case(json.loads(line))] if line.strip() else []
        except (BadInput, ValueError) as fault:
            raise BadInput(f"{path}, line {number}: {fault}") from None
    return cases
