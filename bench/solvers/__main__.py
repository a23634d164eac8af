"""Runs Loopshop and CP-SAT on the same cases, one after the other, and writes a table, a plot and the raw figures.

Without case files it generates the cases, and also compares the engine with unit-dp, and Chromium with native.
The exit status is 1 for a wrong answer and 2 for bad input. Paths are relative to the project's folder.
"""

import argparse
import math
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

from . import command, cpsat, families, machine, plot, table
from .cases import BadInput, Case, read_cases
from .check import Wrong, check_agreement
from .records import AgainstCpSat, AgainstDp, Comparison, Record, Setup, read_results, to_line


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser("scripts/bench solvers", description=__doc__)
    parser.add_argument("files", nargs="*", type=Path, metavar="CASE_FILE", help="one JSON object a line")
    parser.add_argument("--seconds", type=float, default=2, help="the time limit of each solver (default 2)")
    parser.add_argument("--seed", type=int, default=1, help="of the generated routes (default 1)")
    parser.add_argument("--match", default="", metavar="TEXT", help="only the cases with this in their name")
    parser.add_argument("--out", type=Path, default=Path("target/bench"), metavar="FOLDER", help="(target/bench)")
    parser.add_argument("--redraw", type=Path, metavar="RAW_FILE", help="solve nothing: write its table and plot")
    arguments = parser.parse_args()
    if not 0 < arguments.seconds < math.inf:
        parser.error("--seconds must be a number above 0")
    return arguments


def compare(case: Case, kind: type[Comparison], setup: Setup) -> Comparison:
    try:
        ours = command.solve(case, "exact" if kind is AgainstDp else "auto", setup.seconds)
        if not ours:
            raise Wrong("Loopshop gave no schedule")
        if kind is AgainstDp:
            name, rival = "unit-dp", command.solve(case, "unit-dp", setup.seconds)
        else:
            name, rival = "CP-SAT", cpsat.solve(case, setup.seconds, setup.cores)
        check_agreement(case, {"Loopshop": ours, name: rival})
    except Wrong as fault:
        instance = f"{case.parts} parts, WIP limit {case.wip_limit or 'none'}, route {case.route_text}"
        raise Wrong(f"{case.name}: {fault}\n{instance}") from None
    print(f"{case.name}: Loopshop {table.outcome(ours)}; {name} {table.outcome(rival)}", file=sys.stderr)
    return kind(case.name, case.route_text, case.parts, case.wip_limit, ours, rival)


def measure(files: list[Path], seed: int, match: str, seconds: float) -> Iterator[Record]:
    cases = [case for path in files for case in read_cases(path)] if files else families.for_both_solvers(seed)
    jobs: list[tuple[Case, type[Comparison]]] = [(case, AgainstCpSat) for case in cases]
    jobs += [] if files else [(case, AgainstDp) for case in families.for_the_dp(seed)]
    jobs = [(case, kind) for case, kind in jobs if match in case.name]
    if not jobs:
        raise BadInput(f"no case has {match!r} in its name" if match else "the files hold no case")
    command.build()
    source = ", ".join(path.name for path in files) or f"generated from seed {seed}"
    setup = machine.describe(source + (f", those named *{match}*" if match else ""), seconds)
    yield setup
    if not files and not match:
        yield from command.in_browser()
    for case, kind in jobs:
        yield compare(case, kind, setup)


def main() -> None:
    arguments = parse_arguments()
    out: Path = arguments.out
    out.mkdir(parents=True, exist_ok=True)
    raw = arguments.redraw or out / "solvers.jsonl"
    if not arguments.redraw:
        # An earlier run's figures stay until this one is complete.
        unfinished = out / "unfinished.jsonl"
        with unfinished.open("w", encoding="utf-8") as file:
            for record in measure(arguments.files, arguments.seed, arguments.match, arguments.seconds):
                print(to_line(record), file=file, flush=True)
        unfinished.replace(raw)
    results = read_results(raw)
    (out / "solvers.md").write_text(f"{table.summary(results)}\n{table.every_case(results)}", encoding="utf-8")
    plot.draw(results, out / "solvers.svg")
    print(f"\n{table.summary(results)}\nEvery case is in {out / 'solvers.md'}, the plot in {out / 'solvers.svg'}.")


try:
    main()
except Wrong as fault:
    sys.exit(f"wrong answer: {fault}")
except (BadInput, OSError, subprocess.CalledProcessError) as fault:
    print(f"error: {fault}", file=sys.stderr)
    sys.exit(2)
except KeyboardInterrupt:
    sys.exit(130)
