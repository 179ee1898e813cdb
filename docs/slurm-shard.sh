#!/usr/bin/env bash
#SBATCH --job-name=afscn
#SBATCH --cpus-per-task=2
#SBATCH --mem=2G
#SBATCH --time=02:00:00
#
# Computes one shard for each task of a job array numbered from 1. Submit it from the folder of a project that is
# already built. Its first argument is the number of shards, and the rest go to Maven. See gating.md.
set -euo pipefail

# Slurm counts only the tasks of this submission, which may be a few that are tried again.
if [[ ! ${1:-} =~ ^[1-9][0-9]*$ || -z ${SLURM_ARRAY_TASK_ID:-} ]]; then
    echo "Usage: sbatch --array=1-N slurm-shard.sh N [Maven's options]" >&2
    exit 2
fi
shards=$1
shift

# The goal alone, with no phase, compiles and packs nothing. So the tasks write only to their own stores.
exec mvn --batch-mode --offline afscn:run \
    -Dafscn.shard="$SLURM_ARRAY_TASK_ID/$shards" \
    -Dafscn.store="target/shards/$SLURM_ARRAY_TASK_ID" \
    -Dafscn.threads="${SLURM_CPUS_PER_TASK:-1}" \
    "$@"
