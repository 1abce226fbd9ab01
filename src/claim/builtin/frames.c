/* Functions written with @. As in Octave, one sees its arguments, and the variables as they were
 * when it was made. */
#include "claim/builtin/machine.h"
#include "claim/value/closure.h"

/* Calls and the freeing of closures recurse; these keep them within a small thread's stack. */
enum { MOST_HEIGHT_OF_CALLS = 1000, MOST_DEPTH_OF_CLOSURES = 100 };

static void capture_variable(struct vdmd_closure *closure, slong slot, vdmd_machine *m)
{
    if (vdmd_closure_parameter(closure, slot) >= 0 || vdmd_closure_captured(closure, slot))
        return;
    const vdmd_value *variable = vdmd_machine_variable(m, slot);
    if (!variable)
        return;
    closure->captured = vdmd_with_room(closure->captured, closure->count, sizeof(vdmd_binding));
    vdmd_binding *added = &closure->captured[closure->count++];
    *added = (vdmd_binding){.slot = slot};
    vdmd_value_copy(&added->value, variable);
    if (variable->closure)
        closure->depth = FLINT_MAX(closure->depth, variable->closure->depth + 1);
}

static void capture(struct vdmd_closure *closure, const vdmd_node *node, vdmd_machine *m)
{
    if (node->kind == VDMD_NODE_NAME || node->kind == VDMD_NODE_APPLY)
        capture_variable(closure, node->slot, m);
    for (slong k = 0; k < node->count; k++)
        capture(closure, node->children[k], m);
}

vdmd_status vdmd_make_function(vdmd_value *function, const vdmd_node *lambda, vdmd_machine *m)
{
    struct vdmd_closure *closure = vdmd_allocate(1, sizeof *closure);
    *closure = (struct vdmd_closure){.owners = 1, .depth = 1, .lambda = lambda};
    capture(closure, vdmd_lambda_body(lambda), m);
    vdmd_value made = {.type = VDMD_FUNCTION, .closure = closure};
    vdmd_status status = VDMD_OK;
    if (closure->depth > MOST_DEPTH_OF_CLOSURES)
        status = vdmd_fail(m->field->ctx, VDMD_LIMIT,
                           "functions are built on each other beyond the limit of %d",
                           MOST_DEPTH_OF_CLOSURES);
    return vdmd_value_settle(function, &made, status);
}

vdmd_status vdmd_frame_enter(vdmd_frame *frame, const vdmd_value *function, vdmd_value *arguments,
                             slong count, vdmd_machine *m)
{
    const vdmd_node *lambda = function->closure->lambda;
    slong wanted = lambda->count - 1, height = lambda->height + (m->frame ? m->frame->height : 0);
    if (count != wanted)
        return vdmd_fail(m->field->ctx, VDMD_INVALID, "this function takes %ld argument%s, not %ld",
                         wanted, wanted == 1 ? "" : "s", count);
    if (height > MOST_HEIGHT_OF_CALLS)
        return vdmd_fail(m->field->ctx, VDMD_LIMIT, "calls are nested too deeply");
    vdmd_status status = vdmd_machine_step(m);
    if (status != VDMD_OK)
        return status;
    *frame = (vdmd_frame){function->closure, arguments, height, m->frame, m->last};
    m->frame = frame;
    m->last = -1;
    return VDMD_OK;
}

void vdmd_frame_leave(const vdmd_frame *frame, vdmd_machine *m)
{
    m->frame = frame->outer;
    m->last = frame->outer_last;
}
