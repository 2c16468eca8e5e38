#!/usr/bin/env python3
"""Print the tables and draw the plots of chapter 6 in studies.md, from the results of cases/chapter-6.yaml."""

import argparse
from collections import defaultdict
from dataclasses import dataclass

import numpy

from results import panels, print_table, read, save


@dataclass
class Run:
    speed: float
    equivalent_speed: float
    flux: float
    flagged: bool
    power: float
    flap: float


def read_curves(folder):
    """For each set and profile, its runs by rising speed."""
    cases = defaultdict(dict)
    for row in read(folder, "cases.csv"):
        cases[row["set"], row["case"]][row["channel"]] = row
    curves = defaultdict(lambda: defaultdict(list))
    for (name, _), channels in cases.items():
        row = channels["GenPwr"]
        profile = {"jet-height": row["shear.height"], "jet-shape": (row["shear.p1"], row["shear.p2"])}.get(name, row["zeta"])
        flagged = "boundary" in row["flags"]
        curves[name][profile].append(
            Run(row["wind_speed"], row["equivalent_wind_speed"], row["energy_flux"], flagged, row["mean"], channels["RootMyb1"]["std"]))
    return curves


def span(values, form="+.1f"):
    values = list(values)
    return f"{min(values):{form}} to {max(values):{form}}".replace("-", "−") if values else "none"


def shear(curves, power_change):
    figure, axes = panels(3)
    rows = []
    for zeta, surface in curves["surface-layer"].items():
        pairs = [(s, b) for s, b in zip(surface, curves["boundary-layer"][zeta]) if not b.flagged]
        layer = [b for _, b in pairs]
        flap = [100 * (b.flap / s.flap - 1) for s, b in pairs]
        for axis, runs in zip(axes, (surface, layer)):
            below = [run for run in runs if 5 <= run.speed <= 13]
            axis.plot([run.speed for run in below], [power_change(run, run.speed) for run in below], label=f"ζ = {zeta:g}")
        axes[2].plot([b.speed for b in layer], flap)
        rows.append([
            f"{zeta:g}".replace("-", "−"), *(span((100 * run.flux for run in runs), ".1f") for runs in (surface, layer)),
            *(span(power_change(run, run.speed) for run in runs if 6 <= run.speed <= 11) for runs in (surface, layer)), span(flap)])
    for axis, title in zip(axes, ("surface layer", "boundary layer")):
        axis.set(title=title, xlabel="hub speed, m/s", ylabel="power against uniform wind, %", ylim=(-3.5, 0.5))
    axes[2].set(title="boundary layer against surface layer", xlabel="hub speed, m/s", ylabel="deviation of the flap moment, %")
    axes[0].legend(loc="lower right", ncol=2)
    save(figure, "chapter-6-shear.png")
    print_table("Surface layer (SL) and boundary layer (BL), %; power from 6 to 11 m/s",
                ["ζ", "energy flux, SL", "energy flux, BL", "power, SL", "power, BL", "flap deviation, BL against SL"], rows)


def jets(curves, uniform, power_change):
    figure, axes = panels(3)
    rows = []
    named = {f"{height:g} m": runs for height, runs in curves["jet-height"].items()}
    for label, runs in {"uniform": uniform, **named}.items():
        style = {"label": label, **({"color": "black", "linestyle": "--"} if runs is uniform else {})}
        axes[0].plot([run.speed for run in runs], [run.power / 1000 for run in runs], **style)
        axes[1].plot([run.equivalent_speed for run in runs], [run.power / 1000 for run in runs], **style)
        axes[2].plot([run.speed for run in runs], [run.flap for run in runs], **style)
    for axis, speed in zip(axes, ("hub speed", "rotor-equivalent speed")):
        axis.set(xlabel=f"{speed}, m/s", ylabel="power, MW", xlim=(4, 14))
    axes[2].set(xlabel="hub speed, m/s", ylabel="deviation of the flap moment, kN m")
    axes[0].legend(title="jet at")
    save(figure, "chapter-6-jets.png")

    named |= {f"90 m, P1 = {p1:g}, P2 = {p2:g}": runs for (p1, p2), runs in curves["jet-shape"].items()}
    for label, runs in named.items():
        partial = [run for run in runs if 6 <= run.speed <= 10]
        rows.append([
            label, span((100 * run.flux for run in runs), ".0f"), span(power_change(run, run.speed) for run in partial),
            span(power_change(run, run.equivalent_speed) for run in partial), *(f"{run.flap:,.0f}" for run in runs if run.speed in (8, 20))])
    print_table("Jets; power from 6 to 10 m/s against uniform wind, %; flap deviation, kN m",
                ["jet at", "energy flux", "power, same hub speed", "power, same equivalent speed", "flap at 8 m/s", "flap at 20 m/s"], rows)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("results", help="the folder that 'loadsim run cases/chapter-6.yaml' wrote")
    curves = read_curves(parser.parse_args().results)
    (uniform,) = curves["uniform"].values()

    def power_change(run, speed):
        # Below rated, the cube root of the power is nearly linear in the speed.
        reference = numpy.interp(speed, [u.speed for u in uniform], [numpy.cbrt(u.power) for u in uniform]) ** 3
        return 100 * (run.power / reference - 1)

    shear(curves, power_change)
    jets(curves, uniform, power_change)


if __name__ == "__main__":
    main()
