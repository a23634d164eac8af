"""The generated cases. They depend on the seed alone."""

from collections.abc import Iterator
from random import Random

from .cases import Case, Route, Step

LONGEST_DURATION = 20
PARTS = (3, 10, 30, 100, 1000, 10**6, 10**9)
WIP_LIMIT, PARTS_WITH_WIP_LIMIT = 3, (10, 100, 10**9)
DP_PARTS, DP_SCALES = (2, 3, 5), (1, 2, 4, 8, 16, 32, 64, 128)


class Draw:
    """Uses only `random()`, whose sequence Python keeps the same from version to version."""

    def __init__(self, seed: int, name: str) -> None:
        self.share = Random(f"{seed} {name}").random

    def below(self, limit: int) -> int:
        return int(self.share() * limit)

    def route(self, machines: list[int], longest: int = LONGEST_DURATION) -> Route:
        return tuple(Step(machine, 1 + self.below(longest)) for machine in machines)

    def walk(self, operations: int, machines: int) -> list[int]:
        """Never the same machine twice running."""
        visits = [0]
        while len(visits) < operations:
            visits.append((visits[-1] + 1 + self.below(machines - 1)) % machines)
        return visits

    def job_shop(self, jobs: int, machines: int) -> list[int]:
        return [machine for _ in range(jobs) for machine in sorted(range(machines), key=lambda _: self.share())]


def there_and_back(machines: int) -> list[int]:
    return [*range(machines), *range(machines - 2, -1, -1)]


def named(name: str, route: Route, parts: int, wip_limit: int | None = None) -> Case:
    return Case(f"{name}/{parts}" + (f"/wip{wip_limit}" if wip_limit else ""), route, parts, wip_limit)


def short_routes(seed: int) -> Iterator[Case]:
    """One of each family, from a few parts to a billion."""
    visits = {
        "v": there_and_back(6),
        "loop": [*range(4)] * 3,
        "closed": [*range(7), 0],
        "hub": [visit for machine in range(1, 6) for visit in (0, machine)] + [0],
        "random-20": Draw(seed, "walk").walk(20, 6),
        "chain-5x5": Draw(seed, "jobs").job_shop(5, 5),
    }
    for name, machines in visits.items():
        route = Draw(seed, name).route(machines)
        yield from (named(name, route, parts) for parts in PARTS)
        yield from (named(name, route, parts, WIP_LIMIT) for parts in PARTS_WITH_WIP_LIMIT)


def long_routes(seed: int) -> Iterator[Case]:
    """Where Loopshop is weakest: about as many parts in process as machines, so that no one machine decides."""
    draw = Draw(seed, "long")
    chain = draw.route(draw.job_shop(10, 10), 99)
    yield from (named("chain-10x10", chain, parts) for parts in (3, 5, 10))
    walk = draw.route(draw.walk(50, 10), 99)
    yield from (named("random-50", walk, parts, limit) for parts, limit in ((6, None), (10, None), (20, 5), (1000, 5)))
    walk = draw.route(draw.walk(200, 20), 99)
    yield from (named("random-200", walk, parts) for parts in (4, 15))


def for_both_solvers(seed: int) -> list[Case]:
    return [*short_routes(seed), *long_routes(seed)]


def for_the_dp(seed: int) -> Iterator[Case]:
    """One V route, measured ever more finely. The remainders keep the durations from having a common divisor."""
    draw = Draw(seed, "dp")
    coarse = draw.route(there_and_back(3), 3)
    for scale in DP_SCALES:
        route = tuple(Step(machine, duration * scale + draw.below(scale)) for machine, duration in coarse)
        yield from (named(f"v-times-{scale}", route, parts) for parts in DP_PARTS)
