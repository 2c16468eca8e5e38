"""What the studies' scripts share: reading result tables, printing Markdown, and saving plots."""

import csv
from pathlib import Path

import matplotlib

matplotlib.use("Agg")
from matplotlib import pyplot  # noqa: E402

# Okabe and Ito's colours, which the colour-blind can tell apart.
COLOURS = ["#0072b2", "#e69f00", "#009e73", "#d55e00", "#cc79a7", "#56b4e9", "#000000"]
pyplot.rcParams.update({"axes.prop_cycle": pyplot.cycler(color=COLOURS), "axes.grid": True, "grid.alpha": 0.3, "font.size": 9})


def read(folder, table):
    """Yield each row of a result table, with its numbers as floats. Failed or missing cases stop the script."""
    with open(Path(folder) / table, encoding="utf-8", newline="") as file:
        for row in csv.DictReader(file):
            if row.get("status") in ("failed", "missing", "incomplete"):
                raise SystemExit(f"{folder}: {table} holds a result that is {row['status']}")
            yield {name: number(text) for name, text in row.items()}


def number(text):
    try:
        return float(text)
    except ValueError:
        return text


def print_table(title, columns, rows):
    print(f"\n{title}\n")
    for row in [columns, ["---"] * len(columns), *rows]:
        print("| " + " | ".join(map(str, row)) + " |")


def panels(count):
    return pyplot.subplots(1, count, figsize=(3.5 * count, 3.2), layout="constrained")


def save(figure, name):
    figure.savefig(Path(__file__).with_name(name), dpi=90, metadata={"Software": None})
