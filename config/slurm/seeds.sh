#!/bin/bash
#SBATCH --array=1-20 --cpus-per-task=4 --mem=2G --time=1:00:00
# Runs a campaign once for each seed, each into a results folder of its own. Usage: sbatch seeds.sh CAMPAIGN
# With exec, Plateau takes the place of this script, and so gets Slurm's signals itself.
exec plateau run "$1" --set seed="$SLURM_ARRAY_TASK_ID" --out "results/$(basename "$1" .conf)-$SLURM_ARRAY_TASK_ID" \
    --threads "$SLURM_CPUS_PER_TASK" --max-time 55m
