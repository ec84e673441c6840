/* How many threads are worth starting. */
#define _GNU_SOURCE
#define _DARWIN_C_SOURCE
#include "core/cores.h"

#include "ddprove.h"

#include <sched.h>
#include <unistd.h>

unsigned dd_core_count(void) {
    long cores = 1;
#ifdef _SC_NPROCESSORS_ONLN
    cores = sysconf(_SC_NPROCESSORS_ONLN);
#endif
#ifdef CPU_COUNT
    /* A batch system grants a job only some of the machine's cores. */
    cpu_set_t granted;
    if (sched_getaffinity(0, sizeof granted, &granted) == 0) {
        cores = CPU_COUNT(&granted);
    }
#endif
    return cores < 1 ? 1 : cores > DD_MAX_THREADS ? DD_MAX_THREADS : (unsigned)cores;
}
