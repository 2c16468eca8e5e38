#!/usr/bin/env python3
"""Time TurbSim and OpenFAST on one case, then LoadSim on the same work, and print the ratios.

The work is 660 s of the NREL 5 MW with the default physics, in turbulence on a 21 x 21 grid at 0.1 s. Every figure is a
whole process, from its start to its files. Needs Linux and an otherwise idle machine.
"""

import argparse
import csv
import os
import re
import shutil
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

REPOSITORY = Path(__file__).resolve().parent.parent
CASES = REPOSITORY / "benchmarks" / "cases"
CORES = sorted(os.sched_getaffinity(0))


@dataclass
class Cost:
    seconds: float
    megabytes: float
    runs: int = 1

    @property
    def each(self):
        return self.seconds / self.runs


def measure(command, folder, cores=1, environment=None):
    """Run a program on that many cores, and return its wall time and peak memory."""
    with open(folder / "log.txt", "w") as log:
        start = time.perf_counter()
        process = subprocess.Popen(command, cwd=folder, stdout=log, stderr=log, env=os.environ | (environment or {}),
                                   preexec_fn=lambda: os.sched_setaffinity(0, CORES[:cores]))
        _, status, usage = os.wait4(process.pid, 0)
    if status != 0:
        sys.exit(f"{command[0]} failed:\n{(folder / 'log.txt').read_text(errors='replace')[-2000:]}")
    return Cost(time.perf_counter() - start, usage.ru_maxrss / 1024)


def set_keys(path, **values):
    text = path.read_text(encoding="latin-1")
    for key, value in values.items():
        text, found = re.subn(rf'(?im)^[ \t]*("[^"]*"|\S+)(?=\s+{key}\s)', lambda _: value, text, count=1)
        if not found:
            sys.exit(f"{path.name} has no {key}")
    path.write_text(text, encoding="latin-1")


def time_peer(args, folder):
    for source in args.deck.rglob("*"):
        if source.is_file():
            target = folder / source.relative_to(args.deck)
            target.parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(source, target)
    shutil.copyfile(args.controller, folder / "DISCON.so")
    set_keys(next(folder.glob("*InflowWind.dat")), WindType="3", FileName_BTS='"timing.bts"')
    single = {"OMP_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1"}
    return (measure([args.turbsim, "timing.inp"], folder, environment=single),
            measure([args.openfast, "NREL-5MW.fst"], folder, environment=single))


def time_loadsim(program, name, folder, repeats, threads=1, environment=None):
    """The median of fresh runs of one case file."""
    costs, out = [], folder / "out"
    for _ in range(repeats):
        shutil.rmtree(out, ignore_errors=True)
        costs.append(measure([program, "run", CASES / f"{name}.yaml", "--out", out, "--threads", str(threads)], folder, threads, environment))
    cost = sorted(costs, key=lambda c: c.seconds)[len(costs) // 2]
    with open(out / "cases.csv", encoding="utf-8-sig") as table:
        cost.runs = len({(row["set"], row["case"]) for row in csv.DictReader(table)})
    return cost


def publish(folder):
    subprocess.run(["dotnet", "publish", REPOSITORY / "src" / "LoadSim.Cli", "-o", folder, "-v", "quiet", "--disable-build-servers"], check=True)
    return folder / "LoadSim.Cli"


def main():
    def path(text):
        return Path(text).resolve()

    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("turbsim", type=path)
    parser.add_argument("openfast", type=path)
    parser.add_argument("controller", type=path, help="the NREL 5 MW baseline controller, as a library")
    parser.add_argument("--deck", type=path, default=REPOSITORY.parent / "shared/reference/decks/nrel-5mw",
                        help="the folder with timing.inp and NREL-5MW.fst")
    parser.add_argument("--loadsim", type=path, help="a published program; by default this repository is published first")
    parser.add_argument("--repeats", type=int, default=3, help="runs of each LoadSim figure; the median counts")
    args = parser.parse_args()
    for needed in (args.turbsim, args.openfast, args.controller, args.deck / "timing.inp"):
        if not needed.is_file():
            parser.error(f"{needed} is not a file")

    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        program = args.loadsim or publish(folder / "program")
        turbsim, openfast = time_peer(args, folder)
        peer = turbsim.seconds + openfast.seconds
        print(f"TurbSim {turbsim.seconds:.1f} s + OpenFAST {openfast.seconds:.1f} s = {peer:.1f} s for one case on one core\n")
        print(f"{'LoadSim':34}{'runs':>6}{'seconds':>9}{'ms a run':>10}{'ratio':>7}{'peak MB':>9}")

        def row(label, name, **options):
            cost = time_loadsim(program, name, folder, args.repeats, **options)
            print(f"{label:34}{cost.runs:6}{cost.seconds:9.2f}{1000 * cost.each:10.1f}{peer / cost.each:7.0f}{cost.megabytes:9.0f}", flush=True)
            return cost.seconds

        row("single case", "single-case")
        row("small study", "small-study")
        iec = row("IEC set", "iec-set")
        study = row("stability study", "stability-study")
        narrow = row("stability study, no AVX-512", "stability-study", environment={"DOTNET_EnableAVX512": "0"})
        summary = f"\nWithout AVX-512 the study keeps {100 * study / narrow:.0f} % of its speed."
        if len(CORES) > 1:
            iec_on_two = row("IEC set, two threads", "iec-set", threads=2)
            study_on_two = row("stability study, two threads", "stability-study", threads=2)
            summary += f"\nTwo threads give {study / study_on_two:.2f} times one on the study, and {iec / iec_on_two:.2f} on the IEC set."
        print(summary)


if __name__ == "__main__":
    main()
