#!/usr/bin/env bash
#SBATCH --job-name=hullcheck
#SBATCH --array=1-8
#SBATCH --gres=gpu:1
#SBATCH --cpus-per-task=8
#SBATCH --time=02:15:00
#SBATCH --requeue
#
# Runs a suite as a job array, one shard to a task, and merges the shards when all have ended.
# Usage: sbatch [--array=1-N] nightly.sbatch [OPTIONS OF run]
# A task that is preempted and requeued goes on from its journal. Change --gres to suit the cluster.
set -euo pipefail

program=${HULLCHECK:-hullcheck}
folder=${HULLCHECK_OUT:-results}/$SLURM_ARRAY_JOB_ID
shard=$SLURM_ARRAY_TASK_ID

if ((shard == 1 && ${SLURM_RESTART_COUNT:-0} == 0)); then
    merge=("$program" merge --out "$folder/merged")
    [[ -z ${HULLCHECK_BASELINE:-} ]] || merge+=(--baseline "$HULLCHECK_BASELINE")
    for ((k = 1; k <= SLURM_ARRAY_TASK_COUNT; k++)); do merge+=("$folder/shard-$k"); done
    printf '#!/usr/bin/env bash\nexec %s\n' "${merge[*]@Q}" |
        sbatch --job-name=hullcheck-merge --dependency="afterany:$SLURM_ARRAY_JOB_ID"
fi

exec "$program" run "${HULLCHECK_SUITE:-nightly}" --shard "$shard/$SLURM_ARRAY_TASK_COUNT" \
    --time 2h --resume --out "$folder/shard-$shard" "$@"
