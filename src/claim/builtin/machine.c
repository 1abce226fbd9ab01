#include "claim/builtin/machine.h"

#include "claim/value/algebraic.h"
#include "claim/value/closure.h"

#define MOST_STEPS VDMD_MOST_VALUE_ENTRIES

void vdmd_machine_clear(vdmd_machine *m)
{
    vdmd_text_clear(&m->sides);
    vdmd_free(m->doubt);
    m->doubt = NULL;
}

vdmd_status vdmd_machine_locate(vdmd_machine *m, const vdmd_node *node, vdmd_status status)
{
    vdmd_context *ctx = m->field->ctx;
    if (m->field->has_overflowed && status != VDMD_LIMIT) { /* whatever followed it is void */
        status = vdmd_fail(ctx, VDMD_LIMIT,
                           "the result passes the limit on the size of a number or polynomial");
        m->is_located = false;
    }
    status = vdmd_unless_cancelled(status, ctx);
    if (status == VDMD_OK || status == VDMD_CANCELLED || m->is_located)
        return status;
    m->is_located = true;
    if (status == VDMD_UNDECIDED)
        return vdmd_fail(ctx, status, "line %ld: %s", node->place.line, vdmd_context_error(ctx));
    vdmd_locate_error(node->place, ctx);
    return status == VDMD_UNDEFINED ? VDMD_INVALID : status;
}

char *vdmd_machine_doubt(const vdmd_machine *m)
{
    vdmd_text reason = {0};
    vdmd_text_append(&reason, m->doubt ? m->doubt : vdmd_context_error(m->field->ctx));
    if (m->uses & VDMD_USES_BALLS)
        vdmd_algebra_excuse(&reason, m->field);
    return vdmd_text_release(&reason);
}

vdmd_status vdmd_machine_step(vdmd_machine *m)
{
    m->steps++;
    if (m->steps > MOST_STEPS)
        return vdmd_fail(m->field->ctx, VDMD_LIMIT,
                         "the loops and calls pass the limit of %ld steps", MOST_STEPS);
    return VDMD_OK;
}

static vdmd_value *frame_variable(const vdmd_frame *frame, slong slot)
{
    slong parameter = vdmd_closure_parameter(frame->closure, slot);
    return parameter >= 0 ? frame->arguments + parameter
                          : vdmd_closure_captured(frame->closure, slot);
}

vdmd_value *vdmd_machine_variable(vdmd_machine *m, slong slot)
{
    if (m->frame)
        return frame_variable(m->frame, slot);
    vdmd_value *variable =
        m->locals[slot].type != VDMD_UNSET ? &m->locals[slot] : &m->globals[slot];
    m->uses |= variable->uses;
    return variable->type != VDMD_UNSET ? variable : NULL;
}

void vdmd_machine_assign(vdmd_machine *m, slong slot, vdmd_value *value)
{
    vdmd_value_settle(&m->locals[slot], value, VDMD_OK);
    m->locals[slot].uses = m->uses;
}
