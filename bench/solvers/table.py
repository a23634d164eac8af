"""The results as Markdown."""

import re
from collections.abc import Callable, Iterable, Sequence
from itertools import groupby
from statistics import geometric_mean

from .records import Comparison, Results, Run

#: Loopshop's shortest times are mostly noise, and would inflate a ratio.
LEAST_SECONDS = 1e-4


def markdown(header: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    def line(cells: Sequence[object]) -> str:
        return "| " + " | ".join(re.sub(r"[\\|<*_`\[]", r"\\\g<0>", " ".join(str(c).split())) for c in cells) + " |\n"

    return line(header) + "|---" * len(header) + "|\n" + "".join(map(line, rows))


def duration(seconds: float) -> str:
    return f"{seconds:.3g} s" if seconds >= 0.9995 else f"{float(f'{1000 * seconds:.2g}'):g} ms"


def outcome(run: Run | None) -> str:
    if not run:
        return "too large for it"
    verdict = f"proven in {duration(run.seconds)}" if run.is_proven else f"bound {run.bound:,}"
    return f"{run.makespan:,}, {verdict}"


def conditions(results: Results) -> str:
    setup = results.setup
    versions = [f"{name} {version}" for name, version in setup.versions.items()]
    versions += [record.browser for record in results.browser[:1]]
    return (
        f"Cases: {setup.cases}. Time limit {setup.seconds:g} s; Loopshop on one core, CP-SAT on {setup.cores}.\n"
        f"{setup.processor}, {setup.system}, {setup.date}. {', '.join(versions)}.\n"
    )


def totals(records: Sequence[Comparison]) -> str:
    pairs = [(record, record.loopshop, record.rival) for record in records if record.rival]

    def row(title: str, holds: Callable[[Run, Run], bool]) -> list[object]:
        return [title, sum(holds(a, b) for _, a, b in pairs), sum(holds(b, a) for _, a, b in pairs)]

    rows = [
        row("Proven optimal", lambda one, _: one.is_proven),
        row("Proven by this solver alone", lambda one, other: one.is_proven and not other.is_proven),
        row("Shorter schedule than the other's", lambda one, other: one.makespan < other.makespan),
        row("Higher bound than the other's", lambda one, other: one.bound > other.bound),
        row("Quicker, where both prove", lambda a, b: a.is_proven and b.is_proven and a.seconds < b.seconds),
    ]
    if ratios := [b.seconds / max(a.seconds, LEAST_SECONDS) for _, a, b in pairs if a.is_proven and b.is_proven]:
        rows += [[f"Speed on those {len(ratios)}, geometric mean", f"{geometric_mean(ratios):.1f} times", 1]]
    gaps = zip(*((record.gap(a), record.gap(b)) for record, a, b in pairs), strict=True)
    rows += [["Worst gap to the better bound", *(f"{max(side):.1f} %" for side in gaps)]]
    times = zip(*((a.seconds, b.seconds) for _, a, b in pairs), strict=True)
    rows += [["Longest run", *(duration(max(side)) for side in times)]]
    return markdown([f"Of the {len(pairs)} cases that both ran", "Loopshop", "CP-SAT"], rows)


def route_name(record: Comparison) -> str:
    return record.name.split("/")[0]


def by_route(records: Sequence[Comparison]) -> str:
    def proofs(runs: list[Run | None]) -> str:
        ran = [run for run in runs if run]
        return f"{sum(run.is_proven for run in ran)} of {len(ran)}" if ran else "not run"

    def row(name: str, group: list[Comparison]) -> list[object]:
        ours, theirs = proofs([record.loopshop for record in group]), proofs([record.rival for record in group])
        return [name, len(group[0].durations), ours, theirs]

    rows = (row(name, list(group)) for name, group in groupby(records, route_name))
    return markdown(["Route", "Operations", "Loopshop proves", "CP-SAT proves"], rows)


def cases(records: Sequence[Comparison], rival: str) -> str:
    def row(record: Comparison) -> list[object]:
        gap = f"{record.gap(record.loopshop):.2g} %"
        return [record.name, len(record.durations), outcome(record.loopshop), outcome(record.rival), gap]

    return markdown(["Case", "Operations", "Loopshop", rival, "Loopshop's gap"], map(row, records))


def is_weak(record: Comparison) -> bool:
    ours, rival = record.loopshop, record.rival
    return not ours.is_proven or bool(rival and rival.is_proven and rival.seconds < ours.seconds)


def summary(results: Results) -> str:
    blocks = [conditions(results)]
    if any(record.rival for record in results.cp_sat):
        blocks += [totals(results.cp_sat)]
    if results.cp_sat:
        blocks += [by_route(results.cp_sat)]
    if weak := list(filter(is_weak, results.cp_sat)):
        blocks += ["## Where Loopshop loses or cannot prove\n", cases(weak, "CP-SAT")]
    if results.browser:
        rows = (
            [r.name, duration(r.native_seconds), duration(r.browser_seconds), f"{r.ratio:.1f}"] for r in results.browser
        )
        blocks += ["## In the browser\n", markdown(["Random route", "Native", "Chromium", "Ratio"], rows)]
    return "\n".join(blocks)


def every_case(results: Results) -> str:
    sections = (("unit-dp", results.dp), ("CP-SAT", results.cp_sat))
    return "\n".join(f"## Against {rival}\n\n{cases(records, rival)}" for rival, records in sections if records)
