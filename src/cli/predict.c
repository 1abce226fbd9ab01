#include "cli/command.h"
#include "cli/plots.h"

/* The answer is exact and concerns all of X, so under truncation it says little of what is kept. */
static char *remark_on_span(const invocation *call, bool in_span)
{
    if (option_text(call, "--rank") || option_text(call, "--tls"))
        return vdmd_format_string(
            "%s; the first step keeps only its part along the directions kept",
            in_span ? "before truncation" : "though it may lie very near");
    return in_span ? NULL : vdmd_format_string("the first step drops what lies outside it");
}

static int run(invocation *call)
{
    required_text(call, "--from");
    required_text(call, "--steps");
    long steps = option_number(call, "--steps", 0, 0);
    const vdmd_matrix *step = load_number(call, "--step");
    const vdmd_matrix *x0 = load_start(call);
    vdmd_options_set_matrix(call->options, VDMD_OPTION_FUTURE_INPUTS,
                            load_series(call, "--future-inputs"));
    if (step && (vdmd_vector_length(step) != 1 || !(vdmd_entry_double(step, 0, 0, VDMD_RE) > 0)))
        fail(call, "the step must be one positive real number");
    vdmd_options_set_matrix(call->options, VDMD_OPTION_TRANSFORM,
                            load_by_state(call, "--transform",
                                          VDMD_STATE_ROWS | VDMD_STATE_COLUMNS | VDMD_STATES_APART,
                                          1));
    vdmd_options_set_number(call->options, VDMD_OPTION_EXACT, option_text(call, "--exact") != NULL);
    load_rank(call);
    load_model(call);
    const vdmd_matrix *data = load_data(call, true);
    vdmd_matrix *trajectory;
    bool in_span;
    if (call->exit_code ||
        !succeeds(call,
                  vdmd_predict(&trajectory, &in_span, data, x0, steps, call->options, call->ctx),
                  data_name(call)))
        return call->exit_code;
    const vdmd_matrix *whole = with_all_states(call, trajectory, VDMD_STATE_ROWS);
    report r = {.sole_matrix = whole};
    add_dropped(&r.root, call);
    vdmd_add_answer(&r.root, "in_span", "x0 in span X", in_span ? VDMD_YES : VDMD_NO)->text =
        remark_on_span(call, in_span);
    vdmd_add_matrix(&r.root, ITEM_MATRIX, "trajectory", "trajectory", whole);
    if (option_text(call, "--rows") && (option_text(call, "-o") || call->format == FORMAT_CSV))
        note(call, "--rows is for the input; the trajectory has its snapshots as columns");
    save_main_matrix(call, whole);
    plot_trajectory(call, whole, step,
                    option_text(call, "--transform") ? "DMD prediction from transformed data"
                                                     : "DMD prediction");
    int exit_code = conclude(call, &r, EXIT_DONE);
    vdmd_matrix_free(trajectory);
    return exit_code;
}

static const option options[] = {
    {"--from", "X0", "the initial state, a row or a column; with --delay D, D snapshots"},
    {"--future-inputs", "U", "with --inputs, one for each step"},
    {"--steps", "K", "how many steps to take"},
    {"--next", "Z", "the snapshots one step later; the first argument is then X"},
    {"--rank", "R", "truncate to rank R, a share such as 0.99, auto or numerical; enclosed"},
    {"--transform", "T", "take the DMD of T times the data, and transform back"},
    {"--exact", NULL, "stay exact even where fractions pass 10,000 digits"},
    {"--step", "H", "the time between snapshots, for the axis of the plot"},
    {0}};

const command predict_command = {
    .name = "predict",
    .usage = "SNAPSHOTS... --from X0 --steps K [--rank R] [--transform T]",
    .summary = "run the DMD model from an initial state",
    .details = "The columns x0, A x0, ..., A^K x0 for the DMD matrix A, and whether x0 lies in the "
               "span of\n"
               "the data. With T, the result differs only for an x0 outside that span.",
    .example = "'[1 2 3; 0 0 0]' --from '[1 1]' --steps 3",
    .options = options,
    .reads_data = true,
    .has_model = true,
    .least_operands = 1,
    .most_operands = -1,
    .run = run};
