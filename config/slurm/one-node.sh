#!/bin/bash
#SBATCH --cpus-per-task=32 --mem=16G --time=12:00:00 --requeue --open-mode=append
# Runs a campaign on one node, and queues itself again until it is complete. Usage: sbatch one-node.sh CAMPAIGN
plateau run "$1" --threads "$SLURM_CPUS_PER_TASK" --max-time 11:55:00 &
run=$!

# Slurm kills the whole job once this script ends, so the script must outlive a signal. USR1 asks Plateau to save and stop.
cancelled=
trap 'cancelled=yes; kill -USR1 $run' TERM
trap 'kill -USR1 $run' USR1
while kill -0 $run 2>/dev/null; do wait $run; done
wait $run
status=$?

if [ $status -eq 3 ] && [ -z "$cancelled" ]; then scontrol requeue "$SLURM_JOB_ID"; fi
exit $status
