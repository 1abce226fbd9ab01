/* The end of a command that several processes have run. Only the first one speaks. */
#include <stdlib.h>

#include "cli/command.h"

void settle_with_team(invocation *call)
{
    if (!call->team || call->is_settled)
        return;
    succeeds(call, vdmd_team_agree(call->failure, call->ctx), NULL);
    call->is_settled = true;
    if (call->failure && leads(call))
        fprintf(stderr, "veridmd: %s\n", call->failure);
    free(call->failure);
    call->failure = NULL;
}
