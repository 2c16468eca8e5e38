#!/usr/bin/env bash
# Starts a real Slurm of two nodes on loopback, and checks that 'loadsim submit' gives the bytes of one clean run, also after a task
# was cancelled. Needs Debian's slurmctld, slurmd, slurm-client and munge; uses neither systemd nor cgroups, and stops all it started.
source "$(dirname "$0")/common.sh"
need_program
PATH=$PATH:/usr/sbin
command -v slurmctld slurmd sbatch munged > /dev/null || fail "install slurmctld, slurmd, slurm-client and munge"

cluster=$scratch/cluster
host=$(hostname -s)
port=${SLURM_TEST_PORT:-$((17000 + 3 * ($$ % 1000)))}
mkdir -p "$cluster"/{state,n1,n2}
chmod 755 "$scratch" "$cluster"
export SLURM_CONF=$cluster/slurm.conf
cat > "$SLURM_CONF" <<CONF
ClusterName=loadsim
SlurmctldHost=$host(127.0.0.1)
SlurmctldPort=$port
CommunicationParameters=NoInAddrAny,NoCtldInAddrAny
AuthInfo=socket=$cluster/munge.socket
SlurmUser=$(id -un)
SlurmdUser=$(id -un)
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
MailProg=/bin/true
SelectType=select/cons_tres
SchedulerParameters=batch_sched_delay=0,sched_interval=1
SlurmdParameters=config_overrides
ReturnToService=2
StateSaveLocation=$cluster/state
SlurmctldPidFile=$cluster/slurmctld.pid
SlurmctldLogFile=$cluster/slurmctld.log
SlurmdSpoolDir=$cluster/%n
SlurmdPidFile=$cluster/%n.pid
SlurmdLogFile=$cluster/%n.log
NodeName=n1 NodeHostname=$host NodeAddr=127.0.0.1 Port=$((port + 1)) CPUs=1
NodeName=n2 NodeHostname=$host NodeAddr=127.0.0.1 Port=$((port + 2)) CPUs=1
PartitionName=all Nodes=n1,n2 Default=YES State=UP
CONF

daemons=()
start() {
  "$@" >> "$cluster/daemons.log" 2>&1 &
  daemons+=($!)
}
clean_up() {
  timeout 5 scancel --partition=all 2> /dev/null || true
  kill "${daemons[@]}" 2> /dev/null || true
  wait
}

# await WHAT COMMAND...
await() {
  for _ in $(seq 600); do
    for daemon in "${daemons[@]}"; do kill -0 "$daemon" 2> /dev/null || break 2; done
    "${@:2}" 2> /dev/null && return
    sleep 0.1
  done
  fail "waited in vain for $1: $(tail -n 20 "$cluster/daemons.log")"
}
nodes_idle() { [ "$(sinfo --noheader --states=idle --format=%D)" = 2 ]; }
cancel_task() {
  task=$(squeue --noheader --array --states=running --name=loadsim --format=%i | grep _2$) && scancel "$task"
}

(umask 077 && head -c 128 /dev/urandom > "$cluster/munge.key")
start munged --foreground --force --socket="$cluster/munge.socket" --key-file="$cluster/munge.key" \
  --pid-file="$cluster/munge.pid" --seed-file="$cluster/munge.seed"
await munge test -S "$cluster/munge.socket"
start slurmctld -D
start slurmd -D -N n1
start slurmd -D -N n2
await "two idle nodes" nodes_idle

# Nothing in these paths may be read by a shell or by sbatch.
work="$scratch/it's a \"study\" \$(touch made) 100%a"
mkdir "$work"
cd "$work"
write_study "my cases.yaml" 8 200
"$loadsim" run "my cases.yaml" --out clean > /dev/null

"$loadsim" submit "my cases.yaml" --out "on slurm" --shards 4 --wait -- --time=10 > log
same_results clean "on slurm"
grep -q "on 1 thread" "on slurm/slurm/shard-1.log" || fail "a task with one processor did not use one thread"
echo "ok: four shards on two nodes"

"$loadsim" submit "my cases.yaml" --out cancelled --shards 4 --wait > log 2> errors &
submit=$!
await "task 2 to run" cancel_task
status=0
wait $submit || status=$?
((status == 1)) && grep -q "shard 2/4" errors || fail "with a task cancelled, exit status $status: $(cat errors)"
[ ! -e cancelled/cases.csv ] || fail "tables were written without shard 2"

"$loadsim" submit "my cases.yaml" --out cancelled --shards 4 --wait > log
grep -q "for shards 2 of 4" log || fail "more than the cancelled task ran again: $(cat log)"
same_results clean cancelled
[ -z "$(find "$scratch" -name made)" ] || fail "a path was run as a command"
echo "ok: a cancelled task, and only that, ran again"
