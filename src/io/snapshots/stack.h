/* Snapshots that arrive one at a time. They are held as doubles until one is not. */
#ifndef VDMD_IO_SNAPSHOTS_STACK_H
#define VDMD_IO_SNAPSHOTS_STACK_H

#include "core/matrix.h"

/* It starts with the count alone set. */
typedef struct {
    slong count, filled, states;
    double *values; /* snapshot after snapshot */
    bool is_complex;
    vdmd_matrix *exact; /* in place of the values */
    vdmd_stored_type stored_type;
} vdmd_stack;

/* Appends the entries, row after row. Each snapshot must have as many as the first. VDMD_LIMIT as
 * soon as it is known that all will not fit; VDMD_IO. */
vdmd_status vdmd_stack_push(vdmd_stack *stack, const vdmd_matrix *snapshot, vdmd_context *ctx);

/* Hands over the matrix of a stack that is full. */
vdmd_matrix *vdmd_stack_take(vdmd_stack *stack);
void vdmd_stack_clear(vdmd_stack *stack);

#endif
