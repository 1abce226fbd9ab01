#include "claim/proof/search/queue.h"

void vdmd_queue_clear(vdmd_queue *queue)
{
    flint_free(queue->heap);
    *queue = (vdmd_queue){0};
}

static bool precedes(const vdmd_task *x, const vdmd_task *y)
{
    return x->weight != y->weight ? x->weight < y->weight : x->serial < y->serial;
}

void vdmd_queue_add(vdmd_queue *queue, vdmd_task task)
{
    if (queue->count == queue->room) {
        queue->room = 2 * queue->room + 64;
        queue->heap = flint_realloc(queue->heap, (size_t)queue->room * sizeof task);
    }
    task.serial = queue->serial++;
    slong hole = queue->count++;
    for (; hole > 0 && precedes(&task, &queue->heap[(hole - 1) / 2]); hole = (hole - 1) / 2)
        queue->heap[hole] = queue->heap[(hole - 1) / 2];
    queue->heap[hole] = task;
}

vdmd_task vdmd_queue_take(vdmd_queue *queue)
{
    vdmd_task *heap = queue->heap;
    queue->count--;
    vdmd_task first = heap[0], last = heap[queue->count];
    slong hole = 0;
    for (slong child = 1; child < queue->count; child = 2 * hole + 1) {
        if (child + 1 < queue->count && precedes(&heap[child + 1], &heap[child]))
            child++;
        if (!precedes(&heap[child], &last))
            break;
        heap[hole] = heap[child];
        hole = child;
    }
    heap[hole] = last;
    return first;
}
