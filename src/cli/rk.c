#include "cli/command.h"

static int list_catalogue(invocation *call)
{
    vdmd_report *report = NULL;
    refuse_main_matrix(call, "the catalogue is no matrix; use --format csv");
    if (!call->exit_code)
        succeeds(call, vdmd_report_catalogue(&report, style_of(call), call->ctx), NULL);
    return conclude(call, report);
}

static int run(invocation *call)
{
    check_combination(call, "method");
    if (!operand(call))
        return list_catalogue(call);
    vdmd_method *method = load_method(call, operand(call));
    const vdmd_matrix *f = load_matrix(call, "--system"), *h = load_number(call, "--step");
    const vdmd_matrix *tolerance = load_number(call, "--tolerance");
    vdmd_report *report = NULL;
    if (!call->exit_code &&
        succeeds(call,
                 vdmd_report_method(&report, method, f, h, tolerance, style_of(call), call->ctx),
                 NULL)) {
        if (!f)
            refuse_main_matrix(call, "the step matrix needs --system and --step");
        save_main_matrix(call, vdmd_report_matrix(report, "step_matrix"));
        save_plot(call, report);
    }
    int exit_code = conclude(call, report);
    vdmd_method_free(method);
    return exit_code;
}

static const option options[] = {
    {"--system", "F", "the square matrix of x' = F x"},
    {"--step", "H", "the step size"},
    {"--as-double", NULL, "round F to the nearest doubles first"},
    {"--tolerance", "T", "also find the order with residuals up to T allowed"},
    {0}};

const command rk_command = {
    .name = "rk",
    .usage = "[METHOD] [--system F --step H]",
    .summary = "Runge-Kutta methods: stability, orders, step matrix",
    .details =
        "Without a method, the catalogue. With one, its stability function R, its orders, and "
        "whether\n"
        "snapshots determine F; with a system, also the step matrix A_h. A METHOD is a name, or a\n"
        "matrix [A; b'] or a whole Butcher array, whose entries may be like 1/4 - sqrt(3)/6.\n"
        "For decimals, the order within their rounding comes first.\n"
        "An embedded pair has a second row of weights; the first one makes the step.",
    .example = "heun --system '[0 1; -2 -3]' --step 1/10",
    .options = options,
    .most_operands = 1,
    .run = run};
