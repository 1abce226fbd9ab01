/* What Buchberger's method has yet to do, the lightest first and then the oldest. {0} is empty. */
#ifndef VDMD_CLAIM_PROOF_SEARCH_QUEUE_H
#define VDMD_CLAIM_PROOF_SEARCH_QUEUE_H

#include "core/compat.h"

/* One step, if `shared` is 0. Or two rules: the leading word of the first ends with the `shared`
 * factors that start that of the second. */
typedef struct {
    int32_t weight, first, second;
    uint8_t shared;
    bool is_transposed;
    slong serial;
} vdmd_task;

typedef struct {
    vdmd_task *heap;
    slong count, room, serial;
} vdmd_queue;

void vdmd_queue_clear(vdmd_queue *queue);
void vdmd_queue_add(vdmd_queue *queue, vdmd_task task);
/* From a queue that is not empty. */
vdmd_task vdmd_queue_take(vdmd_queue *queue);

#endif
