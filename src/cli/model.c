/* The options that say which DMD is meant, which dmd, predict and audit share. */
#include "cli/command.h"

const option model_options[] = {
    {"--center", NULL, "subtract from each state its mean"},
    {"--delay", "D", "stack D consecutive snapshots in each column (1)"},
    {"--tls", "K", "total least squares: project X and Z on K directions of [X; Z]"},
    {"--inputs", "U", "inputs, one a column: the next x is A x + B u"},
    {"--input-matrix", "B", "B is known, so take the DMD of X and Z - B U"},
    {"--input-rank", "P", "with --rank, truncate [X; U] to rank P (its exact rank)"},
    {"--projected", NULL, "modes and A are projected on the leading singular vectors"},
    {"--fit", "first|all", "fit amplitudes to the first snapshot, or to all; not for predict"},
    {0}};

void load_rank(invocation *call)
{
    const char *text = option_text(call, "--rank");
    vdmd_matrix *share = NULL;
    if (text)
        succeeds(call, vdmd_read_rank(&share, call->options, text, call->ctx), NULL);
    keep(call, share);
}

/* Left unset without the option, since a report tells the two apart. */
void load_delay(invocation *call)
{
    if (option_text(call, "--delay"))
        vdmd_options_set_number(call->options, VDMD_OPTION_DELAY,
                                option_number(call, "--delay", 1, 1));
}

void load_model(invocation *call)
{
    vdmd_options *options = call->options;
    vdmd_options_set_number(options, VDMD_OPTION_CENTER, option_text(call, "--center") != NULL);
    load_delay(call);
    vdmd_options_set_number(options, VDMD_OPTION_TLS, option_number(call, "--tls", 1, 0));
    vdmd_options_set_number(options, VDMD_OPTION_INPUT_RANK,
                            option_number(call, "--input-rank", 1, 0));
    vdmd_options_set_number(options, VDMD_OPTION_PROJECTED,
                            option_text(call, "--projected") != NULL);
    if (option_text(call, "--fit"))
        succeeds(call, vdmd_read_fit(options, option_text(call, "--fit"), call->ctx), NULL);
    vdmd_options_set_matrix(options, VDMD_OPTION_INPUTS, load_series(call, "--inputs"));
    vdmd_options_set_matrix(options, VDMD_OPTION_INPUT_MATRIX,
                            load_by_state(call, "--input-matrix",
                                          VDMD_STATE_ROWS | VDMD_STATE_VECTOR,
                                          option_number(call, "--delay", 1, 1)));
}
