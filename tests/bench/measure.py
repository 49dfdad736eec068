"""Whole-process time and peak memory of a command."""

import math
import os
import signal
import statistics
import subprocess
import tempfile
import threading
import time
from dataclasses import dataclass
from pathlib import Path

# Repeat until this much time is spent, within these counts; one run of many seconds has little noise.
BUDGET_SECONDS = 1.0
MOST_RUNS = 15
LEAST_RUNS = 3
LONG_SECONDS = 5.0
# A rival is stopped once it has taken this many times as long as the best rival so far.
HOPELESS = 1.5


@dataclass
class Measurement:
    seconds: float
    mebibytes: float = 0
    outcome: str = "done"  # "done", "failed", or "stopped" after `seconds`

    def __str__(self):
        if self.outcome == "failed":
            return "failed"
        if self.outcome == "stopped":
            return f"> {self.seconds:.2g}"
        return f"{self.seconds:.3g} ({self.mebibytes:.0f})"


def run_once(command, limit, output=os.devnull):
    with tempfile.NamedTemporaryFile() as memory, open(output, "wb") as out:
        # GNU time forks the command from a small process; a child of Python would inherit Python's peak.
        wrapped = ["/usr/bin/time", "-f", "%M", "-o", memory.name, *map(str, command)]
        quiet = subprocess.DEVNULL
        start = time.perf_counter()
        process = subprocess.Popen(wrapped, stdin=quiet, stdout=out, stderr=quiet, start_new_session=True)
        timer = threading.Timer(limit, os.killpg, (process.pid, signal.SIGKILL))
        timer.start()
        try:
            status = process.wait()
            seconds = time.perf_counter() - start
        finally:
            timer.cancel()
            if process.returncode is None:
                os.killpg(process.pid, signal.SIGKILL)
        if status != 0:
            return Measurement(seconds, outcome="stopped" if seconds >= limit else "failed")
        return Measurement(seconds, int(Path(memory.name).read_text()) / 1024)


def measure(command, limit, output=os.devnull):
    """Returns the median of several runs, or the first run that does not finish.

    What the first run prints goes to the file `output`.
    """
    runs = [run_once(command, limit, output)]
    if runs[0].outcome != "done":
        return runs[0]
    while runs[0].seconds < LONG_SECONDS and len(runs) < MOST_RUNS:
        if len(runs) >= LEAST_RUNS and sum(run.seconds for run in runs) > BUDGET_SECONDS:
            break
        runs.append(run_once(command, 2 * limit))
    return Measurement(statistics.median(run.seconds for run in runs), max(run.mebibytes for run in runs))


def best_of(results):
    return min(results, key=lambda r: (r.outcome == "failed", r.outcome == "stopped", r.seconds))


def race(commands, limit, output=lambda name: os.devnull):
    """Measures each command, by name, but stops those that are far behind the best."""
    # A short first pass finds the quick rivals, so that the slow ones can be stopped early.
    results = {name: measure(command, min(1, limit), output(name)) for name, command in commands.items()}
    for name, command in commands.items():
        best = min((r.seconds for r in results.values() if r.outcome == "done"), default=math.inf)
        allowed = min(limit, HOPELESS * best)
        if results[name].outcome == "stopped" and allowed > results[name].seconds:
            results[name] = measure(command, allowed, output(name))
    return results


def ratio(theirs, ours):
    """The text of theirs / ours, which is a bound if either was stopped."""
    outcomes = theirs.outcome, ours.outcome
    sign = {("done", "done"): "", ("stopped", "done"): "> ", ("done", "stopped"): "< "}.get(outcomes)
    return "" if sign is None else f"{sign}{theirs.seconds / ours.seconds:.3g}"


def alternately(*timers, rounds=7):
    """The median of what each timer returns. They take turns, so that a busy spell slows them all."""
    return [
        statistics.median(times)
        for times in zip(*([t() for t in timers] for _ in range(rounds)), strict=True)
    ]


def print_header(*names):
    print("\n| " + " | ".join(names) + " |\n|" + "---|" * len(names), flush=True)


def print_row(*cells):
    print("| " + " | ".join(map(str, cells)) + " |", flush=True)
