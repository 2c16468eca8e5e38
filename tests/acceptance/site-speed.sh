#!/usr/bin/env bash
# Times 'loadsim site' on synthetic files: ten years of 10-minute records with 50 columns, then a day and a month of 20 Hz sonic
# data. The month takes 3 GB of scratch space. Usage: site-speed.sh [SONIC_DAYS]
source "$(dirname "$0")/common.sh"
need_program
cd "$scratch"

python3 - "${1:-30}" <<'PYTHON'
import datetime as dt, math, os, random, sys

random.seed(1)
heights = [10, 20, 40, 60, 80, 100, 120, 140, 160, 200]
names = [f"{kind}_{z}m" for kind in ("speed", "sigma", "dir", "temp") for z in heights]
names += [f"rh_{z}m" for z in heights[:7]] + ["pressure_10m", "surface temperature"]
pool = []
for i in range(70 * 144):
    sun, wind = -math.cos(2 * math.pi * i / 144), 7 + 4 * math.sin(i / 97) + 2 * math.sin(i / 31)
    speeds = [wind * (z / 80) ** (0.18 - 0.1 * sun) * random.uniform(0.99, 1.01) for z in heights]
    values = speeds + [u * random.uniform(0.08, 0.12) * (1 + 0.3 * sun) for u in speeds] + [(i / 3 + z / 20) % 360 for z in heights]
    values += [10 + 3 * sun - 0.0098 * z - 0.3 * sun * math.log(z) for z in heights] + [random.uniform(70, 72) for _ in range(7)]
    pool.append(",".join(f"{value:.3f}" for value in values + [1010, 10 + 4 * sun]))
with open("mast.csv", "w") as mast:
    mast.write(",".join(["time"] + names) + "\n")
    for i in range(3653 * 144):
        mast.write(f"{dt.datetime(2010, 1, 1) + dt.timedelta(minutes=10 * i)},{pool[i % len(pool)]}\n")

def sample(i):
    w = random.gauss(0, 0.5)
    return f'"@:{i // 1200:02}:{i % 1200 / 20:05.2f}",{random.gauss(6, 1) - w:.4f},{random.gauss(0, 1):.4f},{w:.4f},{random.gauss(20, 0.3) + 0.2 * w:.4f}\n'

hour = '"TOA5","synthetic"\n"TIMESTAMP","Ux","Uy","Uz","Ts"\n"TS","m/s","m/s","m/s","C"\n' + "".join(map(sample, range(72000)))
os.mkdir("sonic")
for i in range(24 * int(sys.argv[1])):
    time = dt.datetime(2020, 1, 1) + dt.timedelta(hours=i)
    with open(f"sonic/{time:%m-%d-%H}.dat", "w") as file:
        file.write(hour.replace("@", f"{time:%Y-%m-%d %H}"))
PYTHON

common=$'latitude: 52\nsurface: {roughness: 0.03}\nhub_height: 90'
cat > mast.yaml <<YAML
$common
data: {files: mast.csv, utc_offset: 0}
methods:
  - {model: profile-two-level, heights: [10, 40]}
  - {model: gradient-richardson, heights: [10, 40]}
  - {model: bulk-richardson, height: 10}
  - {model: shear-turbulence, heights: [40, 80]}
YAML
printf '%s\ndata: {files: sonic/01-01-*.dat}\nmethods: [{model: eddy-covariance, height: 60}]\n' "$common" > day.yaml
sed 's/01-01-//' day.yaml > month.yaml

python3 - "$loadsim" <<'PYTHON'
import os, subprocess, sys, time

def measure(name):
    started = time.monotonic()
    process = subprocess.Popen([sys.argv[1], "site", f"{name}.yaml", "--out", name], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    if status != 0:
        sys.exit(f"FAILED: {name}.yaml")
    seconds, megabytes = time.monotonic() - started, usage.ru_maxrss / 1024
    print(f"{name}: {seconds:.1f} s, {usage.ru_utime + usage.ru_stime:.1f} s of processor time, {megabytes:.0f} MB", flush=True)
    return seconds, megabytes

mast, day, month = map(measure, ("mast", "day", "month"))
if mast[0] > 15 or mast[1] > 1000 or day[0] > 5 or month[1] > 1.1 * day[1]:
    sys.exit("FAILED: the aims are 15 s and 1 GB for the mast, 5 s for the day, and the day's memory for the month")
PYTHON
