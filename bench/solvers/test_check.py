"""The benchmark's figures are worth only as much as its checks."""

import unittest
from dataclasses import replace

from . import cpsat, families
from .cases import BadInput, Case, parse_case, parse_route
from .check import Rows, Schedule, Wrong, check_agreement, check_run
from .records import Run

CASE = Case("two", parse_route("A:1 B:2 A:1"), parts=2)


class Checks(unittest.TestCase):
    def test_each_broken_rule_is_named(self) -> None:
        good = [[0, 1, 3], [1, 3, 5]]
        check_run(CASE, Run(6, 6, 0), {"head": good, "tail": []})
        broken: list[tuple[Case, Rows, str]] = [
            (CASE, good[:1], "number of parts"),
            (CASE, [[0, 1, 3], [1, 3]], "number of operations"),
            (CASE, [[-1, 1, 3], [1, 3, 5]], "before its part is ready"),
            (CASE, [[0, 1, 2], [1, 3, 5]], "before its part is ready"),
            (CASE, [[0, 1, 3], [1, 2, 5]], "overlap on M1"),
            (CASE, [[0, 1, 3], [1, 3, 6]], "given as 6, and is 7"),
            (replace(CASE, wip_limit=1), good, "too many parts"),
        ]
        for case, rows, cause in broken:
            with self.subTest(cause), self.assertRaisesRegex(Wrong, cause):
                check_run(case, Run(6, 6, 0), {"head": rows, "tail": []})

    def test_a_billion_parts_are_checked_to_the_last(self) -> None:
        case, last = replace(CASE, parts=10**9), 2 * (10**9 - 1)

        def ending_with(row: list[int]) -> Schedule:
            return {"head": [], "cycle": {"parts": [[0, 1, 3]], "period": 2, "repeats": 10**9 - 1}, "tail": [row]}

        check_run(case, Run(last + 4, 0, 0), ending_with([last, last + 1, last + 3]))
        with self.assertRaisesRegex(Wrong, "overlap"):
            check_run(case, Run(last + 4, 0, 0), ending_with([last - 1, last + 1, last + 3]))

    def test_a_bound_above_any_schedule_is_a_contradiction(self) -> None:
        check_agreement(replace(CASE, optimum=6), {"one": Run(7, 6, 0), "other": Run(6, 5, 0), "absent": None})
        for case, other in [
            (CASE, Run(6, 5, 0)),
            (replace(CASE, best_known=6), None),
            (replace(CASE, optimum=6), None),
            (replace(CASE, optimum=8), None),
        ]:
            with self.assertRaises(Wrong):
                check_agreement(case, {"one": Run(7, 7, 0), "other": other})

    def test_the_model_finds_known_optima(self) -> None:
        for case, optimum in [(CASE, 6), (replace(CASE, wip_limit=1), 8)]:
            run = cpsat.solve(case, seconds=60, cores=1)
            self.assertEqual(run and (run.makespan, run.bound), (optimum, optimum))

    def test_the_cases_depend_on_the_seed_alone(self) -> None:
        self.assertEqual(families.for_both_solvers(1), families.for_both_solvers(1))
        self.assertNotEqual(families.for_both_solvers(1), families.for_both_solvers(2))

    def test_a_bad_case_is_refused_with_its_cause(self) -> None:
        for key, value, cause in [("route", "A:1.5", "A:1.5"), ("parts", None, "missing"), ("wip_limit", 0, "from 1")]:
            with self.subTest(cause), self.assertRaisesRegex(BadInput, cause):
                parse_case({"name": "bad", "route": "A:1", "parts": 2, key: value})
