"""Checks schedules and claims from the problem's rules alone. It shares no code with either solver."""

from collections import defaultdict
from itertools import accumulate, pairwise
from typing import NotRequired, TypedDict

from .cases import Case
from .records import Run

MOST_OPERATIONS = 5_000_000

#: One row of start times for each part.
Rows = list[list[int]]


class Cycle(TypedDict):
    parts: Rows
    period: int
    repeats: int


class Schedule(TypedDict):
    head: Rows
    cycle: NotRequired[Cycle | None]
    tail: Rows


class Wrong(Exception):
    """An answer that breaks the rules, or contradicts another."""


def require(holds: bool, otherwise: str) -> None:
    if not holds:
        raise Wrong(otherwise)


def shifted(rows: Rows, by: int) -> Rows:
    return [[start + by for start in row] for row in rows]


def unroll(case: Case, schedule: Schedule) -> tuple[Rows, int, int]:
    """The rows, and the parts and the time left out.

    Repeats are left out only while head and tail stay too far apart to meet, so the shortened schedule is feasible
    exactly when the whole one is.
    """
    head, cycle, tail = schedule["head"], schedule.get("cycle"), schedule["tail"]
    if not cycle:
        return head + tail, 0, 0
    block, period, repeats = cycle["parts"], cycle["period"], cycle["repeats"]
    require(bool(block) and period > 0 and repeats > 0, "the cycle is empty")
    times = [start for row in head + block + shifted(tail, (1 - repeats) * period) for start in row]
    reach = max(times) - min(times) + max(step.duration for step in case.route)
    kept = min(repeats, 2 * (reach // period + 1) + 3)
    require(kept * len(block) * len(case.route) <= MOST_OPERATIONS, "the schedule is too long to check")
    middle = [row for repeat in range(kept) for row in shifted(block, repeat * period)]
    dropped = repeats - kept
    return head + middle + shifted(tail, -dropped * period), dropped * len(block), dropped * period


def check_run(case: Case, run: Run, schedule: Schedule) -> None:
    rows, parts_left_out, time_left_out = unroll(case, schedule)
    require(len(rows) + parts_left_out == case.parts, "the number of parts is wrong")
    busy = defaultdict(list)
    entries_and_exits = []
    for row in rows:
        require(len(row) == len(case.route), "the number of operations is wrong")
        ready = 0
        for start, (machine, duration) in zip(row, case.route, strict=True):
            require(start >= ready, "an operation starts before its part is ready")
            ready = start + duration
            busy[machine].append((start, ready))
        entries_and_exits += [(row[0], 1), (ready, -1)]
    for machine, spans in busy.items():
        require(all(one[1] <= other[0] for one, other in pairwise(sorted(spans))), f"operations overlap on M{machine}")
    most_in_process = max(accumulate(change for _, change in sorted(entries_and_exits)))
    require(most_in_process <= (case.wip_limit or case.parts), "too many parts are in process")
    makespan = max(entries_and_exits)[0] + time_left_out
    require(makespan == run.makespan, f"the makespan is given as {run.makespan}, and is {makespan}")


def check_agreement(case: Case, runs: dict[str, Run | None]) -> None:
    """No bound may be above any schedule, whoever found them."""
    makespans = {name: run.makespan for name, run in runs.items() if run}
    bounds = {name: run.bound for name, run in runs.items() if run}
    if known := case.optimum or case.best_known:
        makespans["the case file"] = known
    if case.optimum:
        bounds["the case file"] = case.optimum
    for prover, bound in bounds.items():
        for finder, makespan in makespans.items():
            require(bound <= makespan, f"{prover} has a bound of {bound}, but {finder} has a schedule of {makespan}")
