"""OR-Tools CP-SAT on an interval model that knows the parts are identical."""

from collections import defaultdict

from ortools.sat.python import cp_model

from .cases import Case
from .check import Rows, check_agreement, check_run, require
from .records import Run

#: The model has one interval for each operation of each part.
MOST_INTERVALS = 100_000


def dispatch(case: Case, tie_break: int) -> Rows:
    """Always runs the operation that can start first. Ties go to the least `tie_break` times its number."""
    route, limit = case.route, case.wip_limit or case.parts
    rows: Rows = [[] for _ in range(case.parts)]
    passed = [0] * len(route)
    free: dict[int, int] = defaultdict(int)

    def ready(op: int) -> int | None:
        part = passed[op]
        if op:
            return rows[part][-1] + route[op - 1].duration if part < passed[op - 1] else None
        if part == case.parts or part - limit >= passed[-1]:
            return None
        return rows[part - limit][-1] + route[-1].duration if part >= limit else 0

    while passed[-1] < case.parts:
        waiting = ((op, time) for op in range(len(route)) if (time := ready(op)) is not None)
        start, _, op = min((max(time, free[route[op].machine]), tie_break * op, op) for op, time in waiting)
        rows[passed[op]].append(start)
        passed[op] += 1
        free[route[op].machine] = start + route[op].duration
    return rows


def one_by_one(case: Case) -> Rows:
    total = sum(step.duration for step in case.route)
    offsets = [sum(step.duration for step in case.route[:op]) for op in range(len(case.route))]
    return [[part * total + offset for offset in offsets] for part in range(case.parts)]


def build_model(case: Case, horizon: int) -> tuple[cp_model.CpModel, list[list[cp_model.IntVar]]]:
    model, route = cp_model.CpModel(), case.route
    starts = [[model.new_int_var(0, horizon - step.duration, "") for step in route] for _ in range(case.parts)]
    intervals = defaultdict(list)
    for part, row in enumerate(starts):
        for op, (machine, duration) in enumerate(route):
            intervals[machine].append(model.new_fixed_size_interval_var(row[op], duration, ""))
            if op:
                model.add(row[op] >= row[op - 1] + route[op - 1].duration)
            # Some optimal schedule passes the parts through every operation in the same order.
            if part:
                model.add(row[op] >= starts[part - 1][op] + duration)
        if case.wip_limit and part >= case.wip_limit:
            model.add(row[0] >= starts[part - case.wip_limit][-1] + route[-1].duration)
    for on_machine in intervals.values():
        model.add_no_overlap(on_machine)
    model.minimize(starts[-1][-1] + route[-1].duration)
    return model, starts


def search(case: Case, seconds: float, cores: int, is_hinted: bool) -> Run:
    """Neither the greedy start nor building the model counts as its time."""
    last = case.route[-1].duration
    rows = min(dispatch(case, 1), dispatch(case, -1), key=lambda rows: rows[-1][-1]) if is_hinted else one_by_one(case)
    model, starts = build_model(case, horizon=rows[-1][-1] + last)
    if is_hinted:
        for variables, row in zip(starts, rows, strict=True):
            for variable, start in zip(variables, row, strict=True):
                model.add_hint(variable, start)
    solver = cp_model.CpSolver()
    solver.parameters.max_time_in_seconds = seconds
    solver.parameters.num_workers = cores
    # Else Ctrl-C would cut one search short, and its figures would count.
    solver.parameters.catch_sigint_signal = False
    status = solver.solve(model)
    if status in (cp_model.OPTIMAL, cp_model.FEASIBLE):
        rows = [[solver.value(variable) for variable in variables] for variables in starts]
    else:
        require(status == cp_model.UNKNOWN, f"CP-SAT ended with {solver.status_name(status)}")
    run = Run(rows[-1][-1] + last, round(solver.best_objective_bound), solver.wall_time)
    check_run(case, run, {"head": rows, "tail": []})
    return run


def solve(case: Case, seconds: float, cores: int) -> Run | None:
    """A greedy start helps on some cases and hurts on others, so it runs with and without, and the better counts."""
    if case.parts * len(case.route) > MOST_INTERVALS:
        return None
    hinted = search(case, seconds, cores, is_hinted=True)
    # After a proof, only a quicker one matters.
    plain = search(case, hinted.seconds if hinted.is_proven else seconds, cores, is_hinted=False)
    check_agreement(case, {"CP-SAT with a hint": hinted, "CP-SAT without": plain})
    if proofs := [run for run in (hinted, plain) if run.is_proven]:
        return min(proofs, key=lambda run: run.seconds)
    return Run(min(hinted.makespan, plain.makespan), max(hinted.bound, plain.bound), max(hinted.seconds, plain.seconds))
