/* What every search shares: the set, the threads, the clock and the caller's progress function. */
#ifndef DD_SEARCH_JOB_H
#define DD_SEARCH_JOB_H

#include "kernel/kernel.h"

#include <pthread.h>
#include <stdatomic.h>

typedef struct {
    const dd_set *set;
    unsigned threads;
    dd_kernel **kernels; /* one for each thread; outside dd_job_run, use the first */
    double deadline;     /* on dd_now's clock; INFINITY for none */
    dd_progress *progress;
    void *progress_context;
    pthread_mutex_t progress_lock;
    double next_progress;
    atomic_int status; /* a dd_status: DD_OK until the job is cancelled or memory runs out */
} dd_job;

/* Seconds on a steady clock. */
double dd_now(void);

/* Returns NULL without the memory. */
dd_job *dd_job_new(const dd_set *set, const dd_options *options);
void dd_job_free(dd_job *job);

/* Reports progress, and says whether to go on: false after the deadline, a cancellation or a
 * failure. Any thread may call it, and often. */
bool dd_job_continues(dd_job *job, const char *phase, double fraction);

/* Passes on whether an allocation succeeded; if it did not, the whole job fails. */
bool dd_job_allocated(dd_job *job, bool succeeded);

static inline bool dd_job_failed(dd_job *job) {
    return atomic_load(&job->status) != DD_OK;
}

/* Runs task(context, index, worker) for each index below `count`, starting them in order.
 * `worker` is below job->threads, and no two tasks that run at once have the same. */
typedef void dd_task(void *context, size_t index, unsigned worker);
void dd_job_run(dd_job *job, size_t count, dd_task *task, void *context);

#endif
