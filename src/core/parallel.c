#include "core/parallel.h"

#include <pthread.h>
#include <stdatomic.h>

#include "core/host.h"

typedef struct {
    vdmd_task task;
    void *state;
    slong count;
    atomic_long next;
} queue;

typedef struct {
    queue *queue;
    slong number;
    pthread_t thread;
} worker;

static void drain(queue *work, slong worker_number)
{
    for (slong index; (index = atomic_fetch_add(&work->next, 1)) < work->count;)
        work->task(work->state, index, worker_number);
}

static void *run_worker(void *argument)
{
    VDMD_ENTER_LIBRARY;
    worker *self = argument;
    drain(self->queue, self->number);
    flint_cleanup();
    return NULL;
}

void vdmd_parallel_for(vdmd_task task, void *state, slong count, slong threads)
{
    queue work = {task, state, count, 0};
    slong wanted = FLINT_MIN(threads, count) - 1, started = 0;
    worker *workers = vdmd_allocate(wanted, sizeof *workers);
    /* A thread that cannot start only leaves more for the others. */
    for (; started < wanted; started++) {
        workers[started] = (worker){.queue = &work, .number = started + 1};
        if (pthread_create(&workers[started].thread, NULL, run_worker, &workers[started]) != 0)
            break;
    }
    drain(&work, 0);
    for (slong i = 0; i < started; i++)
        pthread_join(workers[i].thread, NULL);
    flint_free(workers);
}
