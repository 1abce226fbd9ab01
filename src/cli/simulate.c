#include "cli/command.h"

static int run(invocation *call)
{
    required_text(call, "--system");
    required_text(call, "--x0");
    required_text(call, "--steps");
    check_combination(call, NULL);
    long steps = option_number(call, "--steps", 0, 0);
    const vdmd_matrix *f = load_matrix(call, "--system"), *x0 = load_matrix(call, "--x0");
    const vdmd_matrix *h = load_number(call, "--step");
    vdmd_method *method = load_method(call, option_text(call, "--method"));
    vdmd_matrix *trajectory = NULL;
    vdmd_report *report = NULL;
    if (!call->exit_code &&
        succeeds(call, vdmd_simulate(&trajectory, f, x0, steps, method, h, call->ctx), NULL))
        succeeds(call, vdmd_report_simulation(&report, trajectory, h, style_of(call), call->ctx),
                 NULL);
    save_main_matrix(call, trajectory);
    save_plot(call, report);
    int exit_code = conclude(call, report);
    vdmd_matrix_free(trajectory);
    vdmd_method_free(method);
    return exit_code;
}

static const option options[] = {
    {"--system", "F", "the square matrix of x' = F x, or without a method of the map x -> F x"},
    {"--x0", "X0", "the initial state, a row or a column"},
    {"--steps", "M", "how many steps to take"},
    {"--method", "METHOD", "a name from 'veridmd rk', a tableau, or exact for exp(hF)"},
    {"--step", "H", "the step size"},
    {"--as-double", NULL, "round F and x0 to the nearest doubles first"},
    {0}};

const command simulate_command = {
    .name = "simulate",
    .usage = "--system F --x0 X0 --steps M [--method METHOD --step H]",
    .summary = "snapshots of a linear system",
    .details =
        "M+1 snapshots as columns: exact, or enclosed where they are irrational. To hand them to\n"
        "another command, use -o FILE.csv, or --format csv and a pipe.",
    .example = "--system '[0 1; -2 -3]' --x0 '[1 0]' --steps 3 --method heun --step 1/10",
    .options = options,
    .run = run};
