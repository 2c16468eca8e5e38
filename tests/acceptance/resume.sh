#!/usr/bin/env bash
# A study that is killed at random moments and resumed, run in three shards, or stopped by a full disk, must give the bytes of one
# clean run. Usage: resume.sh [KILLS] [SEED]
source "$(dirname "$0")/common.sh"
need_program
kills=${1:-20}
RANDOM=${2:-1}
cd "$scratch"
write_study cases.yaml 10 200

started=$(date +%s%3N)
"$loadsim" run cases.yaml --out clean > /dev/null
whole=$(($(date +%s%3N) - started))

# A folder that gets finished is compared and begun again, so that every kill meets a live run: at its start, in a commit or in the tables.
landed=0
while ((landed < kills)); do
  moment=$((100 + (RANDOM * 32768 + RANDOM) % (whole / 3 + 1000)))
  status=0
  timeout --foreground -s KILL "$((moment / 1000)).$(printf %03d $((moment % 1000)))" \
    "$loadsim" run cases.yaml --out killed > /dev/null 2> log || status=$?
  case $status in
    137) landed=$((landed + 1)) && echo "killed after $moment ms. $(head -1 log)" ;;
    0 | 124) same_results clean killed && rm -r killed ;;
    *) fail "exit status $status: $(cat log)" ;;
  esac
done
"$loadsim" run cases.yaml --out killed > /dev/null
same_results clean killed
echo "ok: killed $kills times and resumed"

pids=()
for shard in 1 2 3; do
  "$loadsim" run cases.yaml --out sharded --shard $shard/3 --threads 1 > /dev/null &
  pids+=($!)
done
for pid in "${pids[@]}"; do wait "$pid"; done
"$loadsim" merge sharded > /dev/null
same_results clean sharded
echo "ok: three shards at once, merged"

mkdir disk
if mount -t tmpfs -o size=1m tmpfs disk 2> /dev/null; then
  clean_up() { umount "$scratch/disk"; }
  refusals=0
  for ((size = 1; ; size += 8)); do
    mount -o remount,size=${size}m disk
    status=0
    "$loadsim" run cases.yaml --out disk/full > /dev/null 2> log || status=$?
    ((status == 0)) && break
    ((status == 2 && size < 200)) && grep -q -i -E 'full|space' log || fail "on a full disk, exit status $status: $(cat log)"
    refusals=$((refusals + 1))
  done
  ((refusals > 0)) || fail "the disk never filled"
  same_results clean disk/full
  echo "ok: the disk filled $refusals times"
else
  echo "skipped: the full disk, which needs the right to mount a tmpfs"
fi
