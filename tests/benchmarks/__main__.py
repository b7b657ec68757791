"""Measures each figure beside its floor: `xvfb-run -a python -m tests.benchmarks`, on Linux."""

import csv
import json
import subprocess
import sys
import tempfile
import time
from functools import partial
from pathlib import Path
from statistics import median, quantiles

import numpy as np

import core
from core.analysis.uncertainty import simulate
from tests.benchmarks.projects import largest, weighbridge_log, with_streams


def fresh(measure, *more):
    command = [sys.executable, "-m", "tests.benchmarks.fresh", measure, *more]
    return json.loads(subprocess.run(command, check=True, stdout=subprocess.PIPE).stdout)


def in_turn(rounds, *works):
    """The median milliseconds of each. They take turns, so that a busy moment hits all alike."""
    times = [[] for _ in works]
    for _ in range(rounds + 1):
        for work, taken in zip(works, times, strict=True):
            began = time.perf_counter()
            work()
            taken.append(1000 * (time.perf_counter() - began))
    return [median(taken[1:]) for taken in times]


def recalculate(project):
    result = core.calculate(project)
    return result.credits.value, [(case.rates, case.npv.value) for case in result.finance.cases]


def bare_decay(draws, years, types):
    rates, deposits = np.random.default_rng(1).uniform(0.02, 0.4, (2, types, draws))
    kept, stock, methane = np.exp(-rates), np.zeros((types, draws)), np.empty((years, draws))
    for year in range(years):
        stock = stock * kept + deposits * (1 - kept)
        methane[year] = stock.sum(axis=0)


def bare_read(file):
    with Path(file).open(newline="") as stream:
        return len(list(csv.reader(stream)))


def report(measure, value, target, unit="", detail=""):
    verdict = "met" if value <= target else "MISSED"
    print(
        f"| {measure} | {value:.2f} {unit} | {target} {unit} | {verdict} | {detail} |", flush=True
    )


def against(measure, ours, floor, target):
    report(measure, ours / floor, target, "x", f"{ours:.1f} ms against {floor:.1f} ms")


def main():
    project = largest()
    result = core.calculate(project)
    print(
        f"{project.title}, 21 years\n\n| Measure | Measured | Target | | |\n|---|---|---|---|---|"
    )
    ours, bare = ([1000 * one for one in times] for times in fresh("slider"))
    against("Slider move to painted charts", median(ours), median(bare), 2)
    against("The same, 95th percentile", *(quantiles(one, n=20)[-1] for one in (ours, bare)), 2.5)
    against("Full recalculation", *in_turn(200, partial(recalculate, project)), median(bare), 1)
    types = len({kind for one in project.waste for kind in one.composition or one.tonnes_by_type})
    emissions, floor, with_irr = in_turn(
        15,
        partial(simulate, result, with_finance=False),
        partial(bare_decay, 10_000, 21, types),
        partial(simulate, result),
    )
    against("10,000 draws of the emissions", emissions, floor, 5)
    against("10,000 draws with IRR", with_irr, floor, 25)
    with tempfile.TemporaryDirectory() as folder:
        core.save(project, file := Path(folder, "largest.windrow"))
        for measure, start in (
            ("the start page", partial(fresh, "start")),
            ("an open project", partial(fresh, "start_with_project", str(file))),
        ):
            against(f"Start to {measure}", *in_turn(7, start, partial(fresh, "bare_start")), 1.3)
    for measure, more, fewer in (
        ("streams", partial(recalculate, with_streams(project, 10)), partial(recalculate, project)),
        ("periods", partial(recalculate, largest(100)), partial(recalculate, largest(10))),
        ("draws", partial(simulate, result, 100_000), partial(simulate, result)),
    ):
        against(f"Ten times the {measure}", *in_turn(7, more, fewer), 12)
    report("Memory at 100,000 draws", fresh("draws_memory"), 500, "MB")
    before, after = fresh("slider_memory")
    report("Growth over 10,000 slider moves", after - before, 1, "MB", f"from {before:.0f} MB")
    report("A whole PDD as PDF", median(fresh("pdf") for _ in range(3)), 3, "s")
    with tempfile.TemporaryDirectory() as folder:
        log = weighbridge_log(Path(folder, "log.csv"), 500_000)
        seconds, megabytes = fresh("import_log", log)
        (floor,) = in_turn(3, partial(bare_read, log))
    against("A log of 500,000 rows", 1000 * seconds, floor, 15)
    report("Memory for that log", megabytes, 500, "MB")


main()
