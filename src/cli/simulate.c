#include "cli/command.h"
#include "cli/plots.h"

static int run(invocation *call)
{
    required_text(call, "--system");
    required_text(call, "--x0");
    required_text(call, "--steps");
    if (!option_text(call, "--method") != !option_text(call, "--step"))
        fail(call, "--method and --step go together; without both, F is the discrete map");
    long steps = option_number(call, "--steps", 0, 0);
    const vdmd_matrix *f = load_matrix(call, "--system"), *x0 = load_matrix(call, "--x0");
    const vdmd_matrix *h = load_number(call, "--step");
    vdmd_method *method = load_method(call, option_text(call, "--method"));
    vdmd_matrix *trajectory = NULL;
    report r = {0};
    if (!call->exit_code &&
        succeeds(call, vdmd_simulate(&trajectory, f, x0, steps, method, h, call->ctx), NULL)) {
        r.sole_matrix = trajectory;
        vdmd_add_matrix(&r.root, ITEM_MATRIX, "trajectory", "trajectory", trajectory);
        save_main_matrix(call, trajectory);
        plot_trajectory(call, trajectory, h, "Simulated trajectory");
    }
    int exit_code = conclude(call, &r, EXIT_DONE);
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
