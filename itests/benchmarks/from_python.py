"""What Python adds to a solve and to a sweep, as rows for the table of ratios."""

from __future__ import annotations

import json
import os
import statistics
import subprocess
import sys
import tempfile
import time
import warnings
from typing import Callable

import stirlab

ECHO = """
import json, sys
for line in sys.stdin:
    print(json.dumps(json.loads(line)), flush=True)
"""
SPEEDS = "10:60 Hz:10000"


def milliseconds(job: Callable[[int], object], times: int) -> float:
    """The median."""
    spans = []
    for turn in range(times):
        start = time.perf_counter()
        job(turn)
        spans.append(1000 * (time.perf_counter() - start))
    return statistics.median(spans)


def echo() -> float:
    with subprocess.Popen(
        [sys.executable, "-c", ECHO], stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True
    ) as child:

        def exchange(turn: int) -> object:
            assert child.stdin and child.stdout
            print(json.dumps({"id": turn}), file=child.stdin, flush=True)
            return json.loads(child.stdout.readline())

        return milliseconds(exchange, 5000)


def call(model: str, times: int) -> float:
    return milliseconds(
        lambda turn: stirlab.run("gpu-3", model, set={"operating.hot": 822 + turn % 200}), times
    )


def sweep_from_python(model: str) -> tuple[float, float]:
    """The time of a new process's first call, and of the sweep that follows it."""
    start = milliseconds(lambda _: stirlab.run("gpu-3", model), 1)
    sweep = milliseconds(lambda _: stirlab.sweep("gpu-3", {"speed": SPEEDS}, model), 1)
    stirlab.close()
    return start, sweep


def sweep_by_command(model: str, speeds: str = SPEEDS, *more: str) -> None:
    with tempfile.TemporaryDirectory() as folder:
        launcher = os.path.join(os.environ["STIRLAB_HOME"], "bin", "stirlab")
        options = ["--model", model, "--vary", f"speed={speeds}", "--out", "rows.csv", *more]
        subprocess.run(
            [launcher, "sweep", "gpu-3", *options], cwd=folder, capture_output=True, check=True
        )


def solve(model: str) -> float:
    """What each further point adds to a sweep on one thread."""
    few, many = (
        milliseconds(lambda _: sweep_by_command(model, f"41:42 Hz:{points}", "--threads=1"), 3)
        for points in (10_000, 30_000)
    )
    return (many - few) / 20_000


def row(name: str, time: float, reference: float, most: float | None) -> None:
    verdict = "" if most is None else "yes" if time <= most * reference else "NO"
    target = "none" if most is None else f"at most {most}"
    times = f"{time:.4g} / {reference:.4g}"
    print(f"| {name} | {times} | {time / reference:.3g} | {target} | {verdict} |", flush=True)


def main() -> None:
    warnings.simplefilter("ignore", stirlab.StirlabWarning)
    stirlab.configure(progress=False)
    allowed = max(1, 3 * echo())
    name = "from Python / the more of 1 ms and three echoes"
    stirlab.run("gpu-3", "schmidt")
    row(f"one of the first 200 schmidt calls {name}", call("schmidt", 200), allowed, None)
    # The whole call is counted, as this solve takes a few microseconds.
    call("schmidt", 5000)
    row(f"a later schmidt call {name}", call("schmidt", 5000), allowed, 1)
    call("losses", 5000)
    whole = call("losses", 5000)
    stirlab.close()
    row(f"a later losses call, less its solve, {name}", whole - solve("losses"), allowed, 1)
    for model in ("schmidt", "losses"):
        rounds = [
            (*sweep_from_python(model), milliseconds(lambda _: sweep_by_command(model), 1))
            for _ in range(5)
        ]
        start, ours, commands = (sorted(times)[len(times) // 2] for times in zip(*rounds))
        row(f"10 000 {model} points from Python / by the command", ours, commands, 1.3)
        row("the same, with the start of Python's Stirlab", start + ours, commands, None)


if __name__ == "__main__":
    main()
