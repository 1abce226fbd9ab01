/* The states that --drop-missing has left out, in results and reports. */
#include "cli/command.h"

const vdmd_matrix *with_all_states(invocation *call, const vdmd_matrix *result, int sides)
{
    vdmd_matrix *restored;
    if (!result || !call->mask || !sides ||
        !succeeds(call, vdmd_matrix_restore(&restored, result, call->mask, sides, call->ctx), NULL))
        return result;
    return keep(call, restored);
}

void add_dropped(item *parent, const invocation *call)
{
    if (option_text(call, "--drop-missing"))
        vdmd_add_count(parent, "dropped_states", "left out", vdmd_mask_count(call->mask))->text =
            vdmd_format_string("states with a missing value");
}
