"""Loopshop, as the command and in the browser."""

import json
import os
import subprocess
import sys
from pathlib import Path

from .cases import BadInput, Case
from .check import Wrong, check_run, require
from .records import InBrowser, Run

BINARY = "target/release/loopshop"
BAD_INPUT, TOO_LARGE = 2, 3


def build() -> None:
    if not os.environ.get("PREBUILT"):
        subprocess.run(["cargo", "build", "--locked", "--release"], check=True)


def solve(case: Case, method: str, seconds: float) -> Run | None:
    """None if the method finds the case too large."""
    command = [BINARY, "solve", "-", "--json", "--parts", str(case.parts), "--method", method]
    command += ["--time-limit", str(seconds), *(["--wip-limit", str(case.wip_limit)] if case.wip_limit else [])]
    try:
        done = subprocess.run(command, input=case.route_text, capture_output=True, text=True, timeout=2 * seconds + 30)
    except subprocess.TimeoutExpired:
        raise Wrong(f"{method} ran far past its time limit") from None
    if done.returncode == TOO_LARGE:
        return None
    if done.returncode == BAD_INPUT:
        raise BadInput(f"{case.name}: {done.stderr.strip()}")
    require(done.returncode == 0, f"{method} ended with status {done.returncode}: {done.stderr.strip()}")
    result = json.loads(done.stdout)
    run = Run(result["makespan"], result["lower_bound"], result["seconds"])
    require(run.is_proven == (result["status"] == "optimal"), f"the status of {method} disagrees with its bound")
    check_run(case, run, result["schedule"])
    return run


def in_browser() -> list[InBrowser]:
    subprocess.run(["scripts/bench", "browser"], check=True, stdout=sys.stderr)
    return [InBrowser(**fields) for fields in json.loads(Path("target/bench/browser.json").read_bytes())]
