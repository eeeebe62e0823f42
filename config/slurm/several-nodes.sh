#!/bin/bash
#SBATCH --nodes=8 --ntasks-per-node=1 --cpus-per-task=32 --mem=16G --time=12:00:00 --requeue --open-mode=append
# Runs a campaign with a worker on each node, and queues itself again until it is complete.
# Usage: plateau keys keys; sbatch several-nodes.sh CAMPAIGN
address=$(hostname -I | cut -d ' ' -f 1):25520
export PLATEAU_JAVA_OPTS=-Xmx7g # The first node holds the coordinator and a worker.
srun --cpus-per-task="$SLURM_CPUS_PER_TASK" --kill-on-bad-exit=0 \
    plateau worker --join "$address" --keys keys --threads "$SLURM_CPUS_PER_TASK" &
plateau run "$1" --listen "$address" --keys keys --threads 0 --max-time 11:55:00 &
run=$!

# Slurm kills the whole job once this script ends, so the script must outlive a signal. USR1 asks Plateau to save and stop.
cancelled=
trap 'cancelled=yes; kill -USR1 $run' TERM
trap 'kill -USR1 $run' USR1
while kill -0 $run 2>/dev/null; do wait $run; done
wait $run
status=$?

if [ $status -eq 0 ]; then wait; fi
if [ $status -eq 3 ] && [ -z "$cancelled" ]; then scontrol requeue "$SLURM_JOB_ID"; fi
exit $status
