/* How many threads are worth starting. */
#ifndef DD_CORE_CORES_H
#define DD_CORE_CORES_H

/* The cores that this process may use, from 1 to DD_MAX_THREADS. */
unsigned dd_core_count(void);

#endif
