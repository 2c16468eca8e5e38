#!/usr/bin/env python3
"""Goes just past each limit of docs/limits.md, with the heap capped at 2 GB, and expects a refusal that names it within 2 s.

LOADSIM names the program; by default it is the Release build. Time is processor time, so a busy machine does not fail the test.
"""
import os
import struct
import subprocess
import sys
import tempfile
from pathlib import Path

SECONDS, BYTES = 2, 2 << 30
PROGRAM = Path(os.environ.get("LOADSIM") or Path(__file__).resolve().parents[2] / "src/LoadSim.Cli/bin/Release/net10.0/LoadSim.Cli").resolve()
RUN = ["run", "cases.yaml", "--out", "out"]


def study(keys="wind_speed: 9", top="", turbine="nrel-5mw", **files):
    return RUN, {"cases.yaml": f"turbine: {turbine}\nsets:\n  - {{name: a, {keys}}}\n{top}\n", **files}


def text(content):
    return RUN, {"cases.yaml": content}


def site(table, columns="[{name: t, quantity: time}, {name: u, quantity: speed, height: 80}]", methods=1):
    listed = ", ".join(f"{{name: m{i}, model: given}}" for i in range(methods))
    content = f"latitude: 50\nsurface: sea\nhub_height: 90\ndata: {{files: [a.csv], columns: {columns}}}\nmethods: [{listed}]\n"
    return ["site", "site.yaml", "--out", "out"], {"site.yaml": content, "a.csv": table}


def fatigue(name, content):
    return ["fatigue", name, "--channel", "x=4", "--out", "out"], {name: content}


def bts(side, steps, length):
    return struct.pack("<h4i12fi", 8, side, side, 0, steps, 1, 1, 0.1, 10, 90, 1, 1, 0, 1, 0, 1, 0, 0), length


def outb(rows):
    names = "".join(name.ljust(10) for name in ["Time", "x", "(s)", "(kN)"]).encode()
    return struct.pack("<h2i2d2fi", 2, 1, rows, 0, 0.05, 1, 0, 0) + names, 200 + 2 * rows


def numbers(count):
    return ", ".join(str(i) for i in range(count))


# What is tried, the words that the refusal must hold, the command and its files. A pair is a file's start and its length, the rest a hole.
TRIALS = [
    ("cases", "1,000,000", study("wind_speed: {from: 1, to: 100, step: 0.01}, seeds: 102")),
    ("sets", "1,000", study(top="  - {name: b, wind_speed: 9}\n" * 1000)),
    ("range", "10,000", study("wind_speed: {from: 1, to: 100, step: 1e-9}")),
    ("combinations", "10,000", study("wind_speed: 9, shear: {model: jet, height: {from: 1, to: 200}, p2: {from: 1, to: 200}}")),
    ("seeds", "10000", study("wind_speed: 9, seeds: 10001")),
    ("name", "200 characters", text(f"turbine: nrel-5mw\nsets: [{{name: {'a' * 201}, wind_speed: 9}}]")),
    ("shards", "10,000|10000", ([*RUN, "--shard", "1/10001"], study()[1])),
    ("duration", "14400", study(top="simulation: {duration: 14401}")),
    ("transient", "14400", study(top="simulation: {transient: 14401}")),
    ("time step", "0.0005", study(top="simulation: {time_step: 0.0004}")),
    ("stations", "limit is 9", study(top=f"output: {{blade_stations: {[i / 10 for i in range(10)]}}}")),
    ("tower directions", "180", study(top="fatigue: {tower_directions: 181}")),
    ("grid points", "256", study("wind_speed: 9, grid: {points: 257}")),
    ("box points", "1024", study("wind_speed: 9, turbulence: {model: mann, box_points: 2048}")),
    ("generated field", "200,000,000", study("wind_speed: 9, grid: {points: 256}")),
    ("field in a file", "200,000,000", study("wind_file: a.bts", **{"a.bts": bts(200, 5001, 1_300_000_000)})),
    ("header longer than its file", "bytes", study("wind_file: a.bts", **{"a.bts": bts(30000, 2_000_000_000, 1000)})),
    ("profile table", "10,000", study(f"wind_speed: 9, shear: {{model: table, heights: [{numbers(10001)}], speeds: [1, 1]}}")),
    ("climate table", "1,000", study(top=f"climate: {{stability: {{height: 9, table: {{zeta: [{numbers(1001)}], rows: []}}}}}}")),
    ("turbine table", "5,000", study(turbine="t.yaml", **{"t.yaml": f"base: nrel-5mw\ntower:\n  structure: [{'{}, ' * 5001}]"})),
    ("turbine bases", "limit of 10", study(turbine="t.yaml", **{"t.yaml": "base: t.yaml"})),
    ("series columns", "100,000", fatigue("a.outb", (struct.pack("<h2i", 2, 100_001, 1), 10_000_000))),
    ("series values", "50,000,000", fatigue("a.outb", outb(25_000_001))),
    ("measurement columns", "5,000", site(f"t, u, {numbers(5000)}\n" + f"2020-01-13 00:00, 1, {numbers(5000)}\n" * 3)),
    ("lines above a table", "5,000", site("title\n" * 5001 + "t,u\n2020-01-13 00:00,1\n")),
    ("methods", "24", site("t,u\n2020-01-13 00:00,1\n", methods=25)),
    ("YAML size", "16 MB", text((b"", 10_000_000_000))),
    ("YAML nesting", "32 levels", text("a: " + "[" * 1_000_000)),
    ("YAML values", "250,000", text(f"a: [{'1, ' * 250_001}]")),
    ("YAML aliases written out", "250,000", text("a0: &a0 [x]\n" + "".join(f"a{i}: &a{i} [{f'*a{i - 1}, ' * 10}]\n" for i in range(1, 20)))),
    ("YAML aliases", "10,000", text(f"a: &a 1\nb: [{'*a, ' * 10_001}]")),
    ("YAML key", "256", text("k" * 257 + ": 1")),
    ("deck size", "64 MB", study(turbine="a.fst", **{"a.fst": (b"", 10_000_000_000)})),
    ("line length", "1,048,576", fatigue("a.csv", "Time,x\n" + "1" * 2_000_000)),
]


def attempt(words, arguments, files):
    with tempfile.TemporaryDirectory() as folder:
        for name, content in files.items():
            start, length = content if isinstance(content, tuple) else (content.encode(), None)
            with open(Path(folder, name), "wb") as file:
                file.write(start)
                file.truncate(length)
        process = subprocess.Popen(
            [PROGRAM, *arguments], cwd=folder, env={**os.environ, "DOTNET_GCHeapHardLimit": hex(BYTES)},
            stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True)
        message = process.stderr.read()
        _, status, usage = os.wait4(process.pid, 0)
    seconds, peak = usage.ru_utime + usage.ru_stime, usage.ru_maxrss * 1024
    named = any(word in message for word in words.split("|")) and "   at " not in message
    return os.waitstatus_to_exitcode(status) == 2 and named and seconds < SECONDS and peak < BYTES, seconds, peak, message


failures = 0
for what, words, (arguments, files) in TRIALS:
    passed, seconds, peak, message = attempt(words, arguments, files)
    print(f"{'ok' if passed else 'FAILED':6} {what:28} {seconds:4.2f} s {peak >> 20:4} MB  {'' if passed else message.strip()[:300]}")
    failures += not passed
sys.exit(1 if failures else 0)
