"""Print the tables of docs/studies-eddy-scales.md and draw its plot, from a run of cases/chapter-7.yaml.

    python3 docs/studies/chapter-7.py RESULT_FOLDER
"""

import sys
from collections import defaultdict
from statistics import median, quantiles, stdev

from results import panels, print_table, read, save

# Holtslag (2016), tables 7.1 and 7.2: speed, the change in shaft power in kW and in percent, and that in Cp with turbulent energy.
PUBLISHED = {"R": (7.5, 37.3, 2.4, -0.015), "U": (15, 0.3, 0.0, -0.011), "TI": (7.5, 151.7, 9.7, -0.050), "L": (7.5, 43.8, 2.8, -0.013)}

steady, power, cp, flap = {}, defaultdict(list), defaultdict(list), defaultdict(list)
for row in read(sys.argv[1], "cases.csv"):
    key = row["set"], row["turbulence.cutoff"]
    if row["channel"] == "RotPwr" and row["set"] == "steady":
        steady[row["wind_speed"]] = row
    elif row["channel"] == "RotPwr":
        power[key].append(row["mean"])
        cp[key].append(row["cp_turbulent"])
    elif row["channel"] == "RootMyb1":
        flap[key].append(row["std"] / 1000)
cutoffs = sorted({cutoff for _, cutoff in power})

rows = []
for name, (speed, kilowatts, percent, cp_change) in PUBLISHED.items():
    runs, base = power[name, cutoffs[-1]], steady[speed]["mean"]
    # The standard error of a median is 1.25 times that of a mean.
    change, error = median(runs) - base, 1.25 * stdev(runs) / len(runs) ** 0.5
    rows.append([name, f"{base:.0f}", f"{change:+z.1f} ± {error:.1f}", f"{kilowatts:+.1f}", f"{100 * change / base:+z.1f}", f"{percent:+.1f}"])
    rows[-1] += [f"{median(cp[name, cutoffs[-1]]) - steady[speed]['cp_turbulent']:+.3f}", f"{cp_change:+.3f}"]
print_table("Shaft power", ["Case", "Steady, kW", "Change, kW", "Published", "Change, %", "Published", "Change in Cp", "Published"], rows)
print_table(
    "Flap variation, % of the unfiltered",
    ["k0, 1/m", *(f"{cutoff:g}" for cutoff in cutoffs)],
    [[name, *(f"{100 * median(flap[name, k]) / median(flap[name, cutoffs[-1]]):.0f}" for k in cutoffs)] for name in PUBLISHED],
)

figure, (left, right) = panels(2)
for name, (speed, *_) in PUBLISHED.items():
    changes = {k: [100 * (run / steady[speed]["mean"] - 1) for run in power[name, k]] for k in cutoffs}
    for axes, values in (left, {k: flap[name, k] for k in cutoffs}), (right, changes):
        low, middle, high = zip(*(quantiles(values[k], n=4) for k in cutoffs))
        axes.semilogx(cutoffs, middle, "o-", markersize=3, label=name)
        axes.fill_between(cutoffs, low, high, alpha=0.15)
left.axvline(0.2, color="grey", linestyle="--")
left.set(xlabel="Cut-off wave number k0, 1/m", ylabel="Standard deviation of flap moment, MN m", ylim=0)
right.set(xlabel="Cut-off wave number k0, 1/m", ylabel="Change in shaft power, %")
right.legend()
save(figure, "chapter-7.png")
