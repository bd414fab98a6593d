"""Whole processes, their synthetic inputs, and what they cost."""

from __future__ import annotations

import gzip
import json
import os
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
WORK = ROOT / "benchmarks" / "target" / "work"
SOLARSTATS = str(ROOT / "solarstats")
SITE = ["35", "15", "200"]
READ_OPTIONS = [
    *("--latitude", SITE[0], "--longitude", SITE[1], "--altitude", SITE[2]),
    *("--zone", "+01:00", "--time-label", "start"),
]

# A child starts with its parent's peak memory, so a small process in between does the measuring.
METER = """
import json, resource, subprocess, sys, time
start = time.perf_counter()
done = subprocess.run(sys.argv[1:], capture_output=True, text=True)
seconds = time.perf_counter() - start
if done.returncode:
    sys.exit(done.stderr)
peak = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss / (1024 ** 2 if sys.platform == "darwin" else 1024)
json.dump([seconds, peak, done.stdout], sys.stdout)
"""


@dataclass(frozen=True)
class Cost:
    seconds: float
    peak_mib: float
    output: str


def measure(command: list[str], repeats: int = 1, java_opts: str = "") -> Cost:
    """The run with the median wall time."""
    environment = {**os.environ, "JAVA_OPTS": java_opts}
    meter = [sys.executable, "-c", METER, *command]
    runs = [Cost(*json.loads(subprocess.check_output(meter, env=environment))) for _ in range(repeats)]
    return sorted(runs, key=lambda run: run.seconds)[repeats // 2]


def minutes(years: int) -> Path:
    """The example station by the minute, as a logger writes it: time, ghi, dni, dhi."""
    file = WORK / f"synthetic-{years}-years.csv"
    if not file.exists():
        packed = WORK / "generated.csv.gz"
        generator = ROOT / "examples" / "SyntheticStation.java"
        subprocess.run(["java", generator, packed, str(years), "1"], check=True)
        partial = file.with_suffix(".part")
        with gzip.open(packed, "rt") as rows, partial.open("w") as out:
            for row in rows:
                cells = row.split(",")
                out.write(",".join([cells[4].removesuffix("+01:00"), *cells[6:9]]) + "\n")
        packed.unlink()
        partial.rename(file)
    return file
