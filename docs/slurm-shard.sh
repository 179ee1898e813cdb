#!/usr/bin/env bash
#SBATCH --job-name=afscn
#SBATCH --array=1-3
#SBATCH --cpus-per-task=2
#SBATCH --mem=2G
#SBATCH --time=02:00:00
#
# Computes one shard for each task of a job array numbered from 1. Submit it from the folder of a project that is
# already built; its arguments go to Maven. See gating.md.
set -euo pipefail

# The goal alone, with no phase, compiles and packs nothing. So the tasks write only to their own stores.
exec mvn --batch-mode --offline afscn:run \
    -Dafscn.shard="$SLURM_ARRAY_TASK_ID/$SLURM_ARRAY_TASK_COUNT" \
    -Dafscn.store="target/shards/$SLURM_ARRAY_TASK_ID" \
    -Dafscn.threads="${SLURM_CPUS_PER_TASK:-1}" \
    "$@"
