#!/usr/bin/env bash
# Time per run and peak memory of one study of short runs at growing sizes. Needs GNU time. Usage: scale.sh [RUNS...]
source "$(dirname "$0")/common.sh"
need_program
cd "$scratch"
(($# > 0)) || set -- 1600 16000 160000

echo "runs  seconds  CPU-ms/run  peak-MB  disk-MB"
for runs; do
  cat > cases.yaml <<YAML
turbine: nrel-5mw
simulation: {duration: ${DURATION:-10}, transient: ${TRANSIENT:-0}}
climate:
  wind: {class: I}
  stability:
    height: 90
    gaussian: [{wind_speed: 10, mean: -0.4, std: 1.1}]
sets:
  - name: stability
    wind_speed: {from: 5, to: 24, step: 1}
    zeta: {from: -2, to: 1.8, step: 0.2}
    seeds: $((runs / 400))
    shear: diabatic
    turbulence: stability
YAML
  /usr/bin/time -o usage -f '%e %U %S %M' "$loadsim" run cases.yaml --out results > log 2>&1 || fail "$(cat log)"
  awk -v runs="$runs" -v disk="$(du -sm results | cut -f1)" \
    '{ printf "%d  %.1f  %.2f  %.0f  %d\n", runs, $1, 1000 * ($2 + $3) / runs, $4 / 1024, disk }' usage
  rm -r results
done
