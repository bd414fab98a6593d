#!/usr/bin/env python3
"""Runs SolarStats and its peers on the same input, checks that they agree, and prints the ratios.

Needs pvlib, pandas, SciPy and scikit-learn. Exits with 1 if an answer differs; a missed target is
printed as such. With --scale, measures long records and many groups instead.
"""

from __future__ import annotations

import argparse
import io
import json
import statistics
import subprocess
import sys
import timeit
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pandas as pd

import peers
from peers import Array
from processes import READ_OPTIONS, ROOT, SITE, SOLARSTATS, WORK, Cost, measure, minutes

JAVA = ["java", "-cp", str(ROOT / "benchmarks" / "target" / "*")]


@dataclass(frozen=True)
class Agreement:
    holds: bool
    detail: str


@dataclass(frozen=True)
class Kernel:
    name: str
    work: str
    target: float
    peer: Callable[[], Array]
    compare: Callable[[Array, Array], Agreement]


def same_sun(ours: Array, theirs: Array) -> Agreement:
    zenith_errors, g0_errors = np.abs(ours - theirs).reshape(2, -1)
    # The peer's g0 is that of mid-minute, which is not the mean of a minute that holds a sunrise.
    off_horizon = np.abs(theirs.reshape(2, -1)[0] - 90) > 0.125
    zenith, g0 = zenith_errors.max(), g0_errors[off_horizon].max()
    return Agreement(zenith < 0.01 and g0 < 0.25, f"within {zenith:.4f}° and {g0:.3f} W/m²")


def same_likelihood(ours: Array, theirs: Array) -> Agreement:
    gain = ours[0] - theirs[0]
    return Agreement(gain > -0.05, f"log-likelihood {ours[0]:.2f}, {gain:+.3f} on the peer's")


def same_test(ours: Array, theirs: Array) -> Agreement:
    """Two p-values of 999 resamples each agree within three standard errors."""
    error = np.sqrt(2 * theirs[1] * (1 - theirs[1]) / 999)
    holds = abs(ours[0] - theirs[0]) < 1e-6 and abs(ours[1] - theirs[1]) < 3 * error
    return Agreement(holds, f"distance {ours[0]:.5f} and {theirs[0]:.5f}; p {ours[1]:.3f} and {theirs[1]:.3f}")


def print_row(*cells: str) -> None:
    print("| " + " | ".join(cells) + " |", flush=True)


def print_ratio(work: str, ours: float, theirs: float, unit: str, target: float, agreed: Agreement) -> None:
    ratio = theirs / ours
    print_row(
        work,
        f"{ours:.4g} {unit}",
        f"{theirs:.4g} {unit}",
        f"{ratio:.1f}",
        f"{target:g}" + ("" if ratio >= target else " MISSED"),
        agreed.detail + ("" if agreed.holds else " DIFFERENT"),
    )


def compare_kernels(shared: Path) -> bool:
    kt = pd.read_csv(shared / "reference" / "qiqihar-5min-indices.csv")["kt"].to_numpy()
    draws = np.random.default_rng(1).beta(4, 3, 1000)
    pd.DataFrame({"kt": kt}).to_csv(WORK / "indices.csv", index=False)
    pd.DataFrame({"kt": draws}).to_csv(WORK / "draws.csv", index=False)
    kernels = [
        Kernel("sun", "zenith and g0, 527,040 minutes", 10, peers.sun, same_sun),
        Kernel("betaMixture", "two-Beta mixture", 3, lambda: peers.beta_mixture(kt), same_likelihood),
        Kernel("normalMixture", "three-normal mixture", 20, lambda: peers.normal_mixture(kt), same_likelihood),
        Kernel("bootstrap", "refitting bootstrap", 3, lambda: peers.bootstrap(draws), same_test),
    ]
    printed = subprocess.check_output([*JAVA, "org.solarstats.benchmarks.Kernels"], cwd=WORK, text=True)
    answers = dict(line.split(" ", 1) for line in printed.splitlines())
    jmh = [*JAVA, "org.openjdk.jmh.Main", "-foe", "true", "-rff", "jmh.json", "-rf", "json", "-o", "jmh.log"]
    subprocess.run(jmh, cwd=WORK, check=True)
    seconds = {
        result["benchmark"].rsplit(".", 1)[1]: result["primaryMetric"]["score"]
        for result in json.loads((WORK / "jmh.json").read_text())
    }
    all_agree = True
    for kernel in kernels:
        agreed = kernel.compare(np.array(json.loads(answers[kernel.name])), kernel.peer())
        theirs = statistics.median(timeit.repeat(kernel.peer, number=1, repeat=5))
        print_ratio(kernel.work, 1000 * seconds[kernel.name], 1000 * theirs, "ms", kernel.target, agreed)
        all_agree &= agreed.holds
    return all_agree


def compare_processes() -> bool:
    file = str(minutes(10))
    chain = "--then sun --then index --then beta --by month --confidence none".split()
    ours = measure([SOLARSTATS, "read", file, *READ_OPTIONS, *chain], repeats=3)
    all_agree = True
    for geometry, tolerance in (("spa", 1e-3), ("coarse", 1e-2)):
        theirs = measure([sys.executable, peers.__file__, file, *SITE, geometry], repeats=3)
        shapes = [pd.read_csv(io.StringIO(run.output))[["alpha", "beta"]].to_numpy() for run in (ours, theirs)]
        apart = np.abs(shapes[0] / shapes[1] - 1).max()
        agreed = Agreement(apart < tolerance, f"24 shapes within {100 * apart:.3f} %")
        print_ratio(f"ten years, CSV to monthly fits, {geometry}", ours.seconds, theirs.seconds, "s", 5, agreed)
        print_ratio("its peak memory", ours.peak_mib, theirs.peak_mib, "MiB", 3, agreed)
        all_agree &= agreed.holds
    return all_agree


def print_cost(work: str, cost: Cost) -> None:
    print_row(work, f"{cost.seconds:.1f} s", f"{cost.peak_mib:.0f} MiB")


def measure_scale() -> None:
    print_row("work", "time", "peak memory")
    print_row(*["---"] * 3)
    for years in (1, 3, 30):
        report = [SOLARSTATS, "report", str(minutes(years)), *READ_OPTIONS, "--out", str(WORK / "report")]
        print_cost(f"report, {years} years of minutes", measure(report, java_opts="-Xmx512m"))
    file, model = WORK / "groups.csv", WORK / "model.csv"
    for groups in (1_000, 10_000):
        kt = np.random.default_rng(1).beta(4, 3, 372 * groups)
        pd.DataFrame({"group": np.arange(kt.size) // 372, "kt": kt.round(4)}).to_csv(file, index=False)
        fit = measure([SOLARSTATS, "beta", str(file), "--by", "group"], repeats=3)
        print_cost(f"beta, {groups:,} groups of 372", fit)
        model.write_text(fit.output)
        test = [SOLARSTATS, "gof", str(file), "--model", str(model), "--resamples", "99"]
        print_cost(f"gof, {groups:,} groups of 372, 99 resamples", measure(test))


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--shared", type=Path, default=ROOT.parent / "shared", help="the folder of reference data")
    parser.add_argument("--scale", action="store_true")
    arguments = parser.parse_args()
    build = "mvn -B -q -Dquick -Dmaven.test.skip -pl benchmarks -am package".split()
    subprocess.run(build, cwd=ROOT, check=True, stdout=sys.stderr)
    subprocess.run([SOLARSTATS, "--version"], check=True, stdout=sys.stderr)
    WORK.mkdir(exist_ok=True)
    if arguments.scale:
        measure_scale()
        return 0
    print_row("work", "SolarStats", "peer", "ratio", "target", "answers")
    print_row(*["---"] * 6)
    return 0 if compare_kernels(arguments.shared) & compare_processes() else 1


if __name__ == "__main__":
    sys.exit(main())
