/* The options that say which DMD is meant, which dmd, predict and audit share. */
#include <stdlib.h>
#include <string.h>

#include "cli/command.h"

const option model_options[] = {
    {"--center", NULL, "subtract from each state its mean"},
    {"--delay", "D", "stack D consecutive snapshots in each column (1)"},
    {"--tls", "K", "total least squares: project X and Z on K directions of [X; Z]"},
    {"--inputs", "U", "inputs, one a column: x' = A x + B u"},
    {"--input-matrix", "B", "B is known, so take the DMD of X and Z - B U"},
    {"--input-rank", "P", "with --rank, truncate [X; U] to rank P (its exact rank)"},
    {"--projected", NULL, "modes and A are projected on the leading singular vectors"},
    {"--fit", "first|all", "amplitudes by least squares on the first snapshot, or on all"},
    {0}};

static bool is_whole_number(const char *text)
{
    text += *text == '-' || *text == '+';
    return *text && text[strspn(text, "0123456789")] == '\0';
}

static void load_share(invocation *call, const char *text)
{
    vdmd_matrix *probe;
    bool is_number = vdmd_matrix_parse(&probe, text, NULL, call->ctx) == VDMD_OK;
    double share = is_number ? vdmd_entry_double(probe, 0, 0, VDMD_RE) : -1;
    vdmd_matrix_free(probe);
    if (share >= 0 && share <= 1) /* the library looks at the ends exactly */
        vdmd_options_set_matrix(call->options, VDMD_OPTION_RANK_SHARE, load_number(call, "--rank"));
    else
        fail(call,
             "--rank '%s': expected a whole number, a share between 0 and 1, auto or numerical",
             text);
}

void load_rank(invocation *call)
{
    const char *text = option_text(call, "--rank");
    if (!text)
        return;
    if (strcmp(text, "auto") == 0)
        vdmd_options_set_number(call->options, VDMD_OPTION_RANK_RULE, VDMD_RULE_AUTO);
    else if (strcmp(text, "numerical") == 0)
        vdmd_options_set_number(call->options, VDMD_OPTION_RANK_RULE, VDMD_RULE_NUMERICAL);
    else if (strcmp(text, "0") == 0)
        fail(call, "--rank must be at least 1; PyDMD's svd_rank=0 is --rank auto");
    else if (strcmp(text, "-1") == 0)
        fail(call, "--rank must be at least 1; PyDMD's svd_rank=-1 keeps every singular value, so "
                   "give their number, or leave --rank out");
    else if (is_whole_number(text))
        vdmd_options_set_number(call->options, VDMD_OPTION_RANK,
                                option_number(call, "--rank", 1, 0));
    else
        load_share(call, text);
}

long given_rank(const invocation *call)
{
    const char *text = option_text(call, "--rank");
    return text && is_whole_number(text) ? strtol(text, NULL, 10) : 0;
}

static vdmd_fit chosen_fit(invocation *call)
{
    const char *text = option_text(call, "--fit");
    if (!text)
        return VDMD_NO_FIT;
    if (strcmp(text, "first") != 0 && strcmp(text, "all") != 0)
        fail(call, "--fit '%s': choose first or all", text);
    return strcmp(text, "all") == 0 ? VDMD_FIT_ALL : VDMD_FIT_FIRST;
}

void load_model(invocation *call)
{
    vdmd_options *options = call->options;
    vdmd_options_set_number(options, VDMD_OPTION_CENTER, option_text(call, "--center") != NULL);
    vdmd_options_set_number(options, VDMD_OPTION_DELAY, option_number(call, "--delay", 1, 1));
    vdmd_options_set_number(options, VDMD_OPTION_TLS, option_number(call, "--tls", 1, 0));
    vdmd_options_set_number(options, VDMD_OPTION_INPUT_RANK,
                            option_number(call, "--input-rank", 1, 0));
    vdmd_options_set_number(options, VDMD_OPTION_PROJECTED,
                            option_text(call, "--projected") != NULL);
    vdmd_options_set_number(options, VDMD_OPTION_FIT, chosen_fit(call));
    vdmd_options_set_matrix(options, VDMD_OPTION_INPUTS, load_series(call, "--inputs"));
    vdmd_options_set_matrix(options, VDMD_OPTION_INPUT_MATRIX,
                            load_by_state(call, "--input-matrix",
                                          VDMD_STATE_ROWS | VDMD_STATE_VECTOR,
                                          option_number(call, "--delay", 1, 1)));
}
