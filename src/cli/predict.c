#include "cli/command.h"

static int run(invocation *call)
{
    required_text(call, "--from");
    required_text(call, "--steps");
    long steps = option_number(call, "--steps", 0, 0);
    const vdmd_matrix *step = load_number(call, "--step");
    const vdmd_matrix *x0 = load_start(call);
    vdmd_options_set_matrix(call->options, VDMD_OPTION_FUTURE_INPUTS,
                            load_series(call, "--future-inputs"));
    if (step)
        succeeds(call, vdmd_check_step(step, call->ctx), NULL);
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
    vdmd_options_set_number(call->options, VDMD_OPTION_ROWS, option_text(call, "--rows") != NULL);
    vdmd_report *report;
    if (succeeds(call,
                 vdmd_report_prediction(&report, trajectory, in_span, step, call->mask,
                                        call->options, style_of(call), call->ctx),
                 NULL))
        save_main_matrix(call, with_all_states(call, trajectory, VDMD_STATE_ROWS));
    save_plot(call, report);
    int exit_code = conclude(call, report);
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
