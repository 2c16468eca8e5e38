# Shared by the acceptance scripts: the program under test, a scratch folder, and a study of short runs.
# LOADSIM names the program; by default it is the Release build.
set -euo pipefail

repository=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
loadsim=${LOADSIM:-$repository/src/LoadSim.Cli/bin/Release/net10.0/LoadSim.Cli}
scratch=$(mktemp -d)
clean_up() { :; }
trap 'clean_up; rm -rf "$scratch"' EXIT

fail() {
  echo "FAILED: $*" >&2
  exit 1
}

need_program() {
  [ -x "$loadsim" ] || fail "$loadsim is missing: run 'dotnet build -c Release', or set LOADSIM"
}

# write_study FILE SEEDS DURATION: 64 cases for each seed, 4 of them with time series.
write_study() {
  cat > "$1" <<YAML
turbine: nrel-5mw
simulation: {duration: $3, transient: 10}
climate:
  wind: {class: I}
  stability:
    height: 90
    gaussian: [{wind_speed: 10, mean: -0.4, std: 1.1}]
sets:
  - name: iec
    wind_speed: [6, 10, 14, 18]
    seeds: $2
    output: {time_series: true}
  - name: stability
    wind_speed: [6, 10, 14, 18]
    zeta: [-2, -0.5, 0, 0.5, 1]
    seeds: $2
    shear: diabatic
    turbulence: {model: stability, equivalent: true}
YAML
}

# same_results A B: every table and time series, byte for byte.
same_results() {
  [ -s "$1/cases.csv" ] && [ -s "$1/lifetime.csv" ] || fail "$1 has no tables"
  for table in "$1"/*.csv; do
    cmp "$table" "$2/$(basename "$table")" || fail "$(basename "$table") differs"
  done
  diff -r "$1/series" "$2/series" || fail "the time series differ"
}
