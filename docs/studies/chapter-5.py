#!/usr/bin/env python3
"""Print the tables and draw the plot of chapter 5 in studies.md, from the results of cases/chapter-5.yaml."""

import argparse
import subprocess
import tempfile
from collections import defaultdict
from pathlib import Path

from results import panels, print_table, read, save

CLIMATES = Path(__file__).parents[2] / "cases" / "climates"
LOADS = {"RootMyb1": "flap", "RootMxb1": "edge", "LSSTipMya": "rotor out", "RotTorq": "rotor in", "TwrBsMyt": "fore-aft", "TwrBsMxt": "side-side"}

# Holtslag (2016), table 5.5: the row, its set, its climate, and the published percentages.
PUBLISHED = [
    ("IEC", "iec", None, [100.8, 100.6, 106.3, 113.7, 127.5, 111.3]),
    ("seven classes", "classes", None, [93.8, 99.5, 90.2, 88.4, 87.4, 94.8]),
    ("mean ζ at each speed", "continuous", "ijmuiden-mean", [99.0, 100.6, 88.4, 109.8, 110.6, 100.0]),
    ("neutral", "continuous", "ijmuiden-neutral", [92.4, 100.0, 80.3, 95.8, 95.2, 94.6]),
    ("mean of ζ × −0.5", "continuous", "ijmuiden-stable", [95.4, 99.3, 98.1, 85.4, 84.3, 95.5]),
    ("spread of ζ × 0.5", "continuous", "ijmuiden-narrow", [98.7, 100.2, 93.6, 103.9, 104.4, 99.7]),
]


def lifetimes(folder):
    return {(row["set"], row["channel"]): row for row in read(folder, "lifetime.csv")}


def reweighted(loadsim, folder, climate):
    with tempfile.TemporaryDirectory() as out:
        command = [loadsim, "report", folder, "--climate", CLIMATES / f"{climate}.yaml", "--out", out]
        subprocess.run(command, check=True, stdout=subprocess.DEVNULL)
        return lifetimes(out)


def compare_with_published(loadsim, folder):
    base = lifetimes(folder)
    print_table("Lifetime ranges over continuous stability, kN m", ["", *LOADS.values()], [
        [column, *(f"{base['continuous', c][column]:,.0f} ± {base['continuous', c][column + '_standard_error']:,.0f}" for c in LOADS)]
        for column in ("del", "del_linear")])

    linear, miner = [], []
    for label, name, climate, published in PUBLISHED:
        loads = reweighted(loadsim, folder, climate) if climate else base
        percent = {column: [100 * loads[name, c][column] / base["continuous", c][column] for c in LOADS] for column in ("del", "del_linear")}
        linear.append([label, *(f"**{ours:.1f}** / {theirs}" for ours, theirs in zip(percent["del_linear"], published))])
        miner.append([label, *(f"{ours:.1f}" for ours in percent["del"])])
    print_table("Averaged linearly, % of continuous stability: ours / published", ["", *LOADS.values()], linear)
    print_table("By Miner's rule, % of continuous stability", ["", *LOADS.values()], miner)


def pooled_classes(bins):
    """The thesis gives each class one share for all speeds, where LoadSim gives it one for each."""
    def load(name, channel, share=lambda row: row["time_share"]):
        return sum(share(row) * row["del_1hz"] for row in bins[name, channel])

    at_speed, of_class = defaultdict(float), defaultdict(float)
    for row in bins["classes", "RootMyb1"]:
        at_speed[row["wind_speed"]] += row["time_share"]
        of_class[row["zeta"]] += row["time_share"]
    covered = sum(at_speed.values())
    pooled = [load("classes", c, lambda row: at_speed[row["wind_speed"]] * of_class[row["zeta"]] / covered) for c in LOADS]
    print_table("Seven classes with one share for all speeds, % of continuous stability", list(LOADS.values()),
                [[f"{100 * ours / load('continuous', c):.1f}" for c, ours in zip(LOADS, pooled)]])


def against_stability(bins):
    figure, axes = panels(3)
    rows = []
    for axis, channel in zip(axes, ("RootMyb1", "LSSTipMya", "TwrBsMyt")):
        for speed in (8, 12, 16, 24):
            curve = sorted((row["zeta"], row["del_1hz"]) for row in bins["continuous", channel] if row["wind_speed"] == speed)
            (line,) = axis.plot(*zip(*curve), label=f"{speed} m/s")
            axis.axhline(next(row["del_1hz"] for row in bins["iec", channel] if row["wind_speed"] == speed), color=line.get_color(), linestyle=":")
        axis.set(title=f"{LOADS[channel]} ({channel})", xlabel="ζ at the hub", ylabel="1 Hz equivalent range, kN m", ylim=(0, None))
        axis.set_xscale("symlog", linthresh=1)
        axis.set_xticks([-10, -3, -1, 0, 1, 5], ["−10", "−3", "−1", "0", "1", "5"])
    axes[2].legend(title="dotted: IEC")
    save(figure, "chapter-5.png")

    for channel, label in LOADS.items():
        by_speed = defaultdict(dict)
        for row in bins["continuous", channel]:
            by_speed[row["wind_speed"]][row["zeta"]] = row["del_1hz"]
        least = [min(loads, key=loads.get) for loads in by_speed.values()]
        ratios = [[loads[zeta] / loads[0] for loads in by_speed.values()] for zeta in (-10, -1, 1, 5)]
        rows.append([label, f"{min(least):g} to {max(least):g}", *(f"{min(r):.2f} to {max(r):.2f}" for r in ratios)])
    print_table("Over all speeds: the ζ of least load, and the load over the neutral one", ["", "least at ζ", "ζ = −10", "−1", "1", "5"], rows)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("results", help="the folder that 'loadsim run cases/chapter-5.yaml' wrote")
    parser.add_argument("--loadsim", default="loadsim", help="the program, which reweights the results")
    args = parser.parse_args()
    compare_with_published(args.loadsim, args.results)
    bins = defaultdict(list)
    for row in read(args.results, "damage.csv"):
        bins[row["set"], row["channel"]].append(row)
    pooled_classes(bins)
    against_stability(bins)


if __name__ == "__main__":
    main()
