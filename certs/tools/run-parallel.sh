#!/usr/bin/env bash
# Runs a list of n, or the shards of one case, with GNU parallel. See doc/clusters.md.
tools=$(dirname "$(realpath "$0")")
# shellcheck source=driver.sh
. "$tools/driver.sh"

start_run parallel parallel "$@"
jobs=${jobs:-$((($(nproc) + threads - 1) / threads))}
job=$(command_line job.sh "$threads")

# One failed task must not stop the others: collect.sh names those that are unfinished.
for task in "${pending[@]}"; do
    echo "export TASK=$task; $job"
done | parallel --jobs "$jobs" "${scheduler_options[@]}" || true

exec "$tools/collect.sh" --threads $((jobs * threads)) "${request[@]}"
