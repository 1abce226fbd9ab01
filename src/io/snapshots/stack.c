#include "io/snapshots/stack.h"

#include "core/limits.h"
#include "core/memory.h"
#include "io/snapshots/exact.h"

static const char what[] = "the matrix of all these snapshots";

static vdmd_status check_room(const vdmd_stack *stack, slong most, size_t entry_bytes,
                              vdmd_context *ctx)
{
    vdmd_status status = vdmd_check_shape(stack->states, stack->count, most, what, ctx);
    if (status == VDMD_OK)
        status = vdmd_check_memory((double)(stack->states * stack->count) * (double)entry_bytes,
                                   what, ctx);
    if (status != VDMD_OK)
        vdmd_set_error(ctx, "%s; join them in one .npy file, which is read in blocks",
                       vdmd_context_error(ctx));
    return status;
}

static int layout_of(const vdmd_stack *stack)
{
    return VDMD_COLUMN_MAJOR | (stack->is_complex ? VDMD_COMPLEX : 0);
}

/* Allocates the values, or widens real ones to complex. */
static vdmd_status hold_doubles(vdmd_stack *stack, bool is_complex, vdmd_context *ctx)
{
    size_t entry_bytes = (is_complex ? 2 : 1) * sizeof(double);
    vdmd_status status = check_room(stack, VDMD_MOST_DOUBLES, entry_bytes, ctx);
    if (status != VDMD_OK)
        return status;
    double *values = vdmd_allocate_large(stack->states * stack->count, entry_bytes);
    for (slong k = 0; stack->values && k < stack->states * stack->filled; k++)
        values[2 * k] = stack->values[k];
    vdmd_free(stack->values);
    stack->values = values;
    stack->is_complex = is_complex;
    return VDMD_OK;
}

static vdmd_status push_doubles(vdmd_stack *stack, const vdmd_matrix *snapshot, vdmd_context *ctx)
{
    vdmd_status status = VDMD_OK;
    if (!stack->values || (snapshot->is_complex && !stack->is_complex))
        status = hold_doubles(stack, snapshot->is_complex, ctx);
    if (status != VDMD_OK)
        return status;
    double *start = stack->values + stack->filled * stack->states * (stack->is_complex ? 2 : 1);
    vdmd_block block = vdmd_block_of_array(start, snapshot->rows, snapshot->columns,
                                           stack->is_complex ? VDMD_COMPLEX : VDMD_ROW_MAJOR);
    return vdmd_matrix_read(snapshot, &block) ? VDMD_OK : vdmd_matrix_unreadable(ctx);
}

/* Moves the snapshots so far from the values to the exact matrix. */
static void make_exact(vdmd_stack *stack)
{
    vdmd_matrix *doubles =
        vdmd_matrix_adopt_doubles(stack->values, stack->states, stack->filled, layout_of(stack));
    stack->values = NULL;
    for (slong j = 0; j < stack->filled; j++)
        for (slong i = 0; i < stack->states; i++)
            vdmd_exact_copy(stack->exact, i, j, doubles, i, j);
    vdmd_matrix_free(doubles);
}

static void copy_entries(vdmd_stack *stack, const vdmd_matrix *snapshot)
{
    for (slong i = 0, state = 0; i < snapshot->rows; i++)
        for (slong j = 0; j < snapshot->columns; j++)
            vdmd_exact_copy(stack->exact, state++, stack->filled, snapshot, i, j);
}

/* A binary file is read once, as a whole, so that a failure to read it is seen. */
static vdmd_status push_binary_exactly(vdmd_stack *stack, const vdmd_matrix *snapshot,
                                       vdmd_context *ctx)
{
    vdmd_stack one = {.count = 1, .states = stack->states};
    vdmd_status status = push_doubles(&one, snapshot, ctx);
    if (status == VDMD_OK) {
        vdmd_matrix *held = vdmd_stack_take(&one);
        copy_entries(stack, held);
        vdmd_matrix_free(held);
    }
    vdmd_stack_clear(&one);
    return status;
}

static vdmd_status push_exactly(vdmd_stack *stack, const vdmd_matrix *snapshot, vdmd_context *ctx)
{
    if (!stack->exact) {
        vdmd_status status = check_room(stack, VDMD_MOST_DOUBLES, VDMD_DECIMAL_BYTES, ctx);
        if (status != VDMD_OK)
            return status;
        stack->exact = vdmd_exact_new(stack->states, stack->count);
    }
    if (stack->values)
        make_exact(stack);
    if (snapshot->storage == VDMD_STORED_BINARY)
        return push_binary_exactly(stack, snapshot, ctx);
    copy_entries(stack, snapshot);
    return VDMD_OK;
}

vdmd_status vdmd_stack_push(vdmd_stack *stack, const vdmd_matrix *snapshot, vdmd_context *ctx)
{
    stack->states = snapshot->rows * snapshot->columns;
    if (vdmd_fraction_bits(snapshot->stored_type) < vdmd_fraction_bits(stack->stored_type))
        stack->stored_type = snapshot->stored_type;
    vdmd_status status = snapshot->storage == VDMD_STORED_BINARY && !stack->exact
                             ? push_doubles(stack, snapshot, ctx)
                             : push_exactly(stack, snapshot, ctx);
    stack->filled++;
    return status;
}

vdmd_matrix *vdmd_stack_take(vdmd_stack *stack)
{
    vdmd_matrix *matrix = stack->exact;
    if (matrix)
        vdmd_exact_finish(matrix);
    else
        matrix =
            vdmd_matrix_adopt_doubles(stack->values, stack->states, stack->count, layout_of(stack));
    matrix->stored_type = stack->stored_type;
    *stack = (vdmd_stack){0};
    return matrix;
}

void vdmd_stack_clear(vdmd_stack *stack)
{
    vdmd_free(stack->values);
    vdmd_matrix_free(stack->exact);
    *stack = (vdmd_stack){0};
}
