/* A parallel loop whose threads live only as long as the call. */
#ifndef VDMD_CORE_PARALLEL_H
#define VDMD_CORE_PARALLEL_H

#include "core/compat.h"

/* `worker` is below the thread count and serves to index scratch space. Worker 0 is the calling
 * thread, and the only one that may use the context. */
typedef void (*vdmd_task)(void *state, slong index, slong worker);

/* Runs the task for each index below `count`, in no particular order. */
void vdmd_parallel_for(vdmd_task task, void *state, slong count, slong threads);

#endif
