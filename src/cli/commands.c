/* The commands, in the order of the overview. */
#include "cli/command.h"

const command *const commands[] = {&pinv_command,  &dmd_command,      &predict_command,
                                   &rk_command,    &simulate_command, &identify_command,
                                   &audit_command, &check_command,    NULL};
