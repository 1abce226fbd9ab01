#include "cli/plots.h"
#include "report/method.h"

static int list_catalogue(invocation *call)
{
    report r = {.shows_all = true};
    item *list = vdmd_add_member(&r.root, ITEM_LIST, "methods", "");
    if (option_text(call, "--system") || option_text(call, "--step") ||
        option_text(call, "--plot") || option_text(call, "--tolerance"))
        fail(call, "name a method; 'veridmd rk' alone lists them");
    refuse_main_matrix(call, "the catalogue is no matrix; use --format csv");
    for (long k = 0; vdmd_method_name(k); k++) {
        vdmd_method *method = load_method(call, vdmd_method_name(k));
        method_analysis a = {0};
        if (method && succeeds(call, vdmd_analyse_method(&a, method, NULL, call->ctx), NULL)) {
            item *record = vdmd_add_member(list, ITEM_RECORD, NULL, "");
            vdmd_add_string(record, "name", "method", vdmd_method_name(k));
            vdmd_add_method_summary(record, &a);
        }
        vdmd_method_analysis_clear(&a);
        vdmd_method_free(method);
    }
    return conclude(call, &r, EXIT_DONE);
}

static int run(invocation *call)
{
    if (!operand(call))
        return list_catalogue(call);
    if (!option_text(call, "--system") != !option_text(call, "--step"))
        fail(call, "--system and --step go together");
    vdmd_method *method = load_method(call, operand(call));
    const vdmd_matrix *f = load_matrix(call, "--system"), *h = load_number(call, "--step");
    const vdmd_matrix *tolerance = load_number(call, "--tolerance");
    vdmd_matrix *step_matrix = NULL, *polynomial = NULL;
    method_analysis a = {0};
    report r = {0};
    if (!call->exit_code &&
        succeeds(call, vdmd_analyse_method(&a, method, tolerance, call->ctx), NULL))
        vdmd_add_method(&r.root, &a);
    if (!f)
        refuse_main_matrix(call, "the step matrix needs --system and --step");
    if (f && !call->exit_code &&
        succeeds(call, vdmd_step_matrix(&step_matrix, &polynomial, method, f, h, call->ctx),
                 NULL)) {
        vdmd_add_matrix(&r.root, ITEM_MATRIX, "step_matrix", "A_h", step_matrix);
        vdmd_add_matrix(&r.root, ITEM_POLYNOMIAL, "polynomial",
                        "A_h = p(F) with p(z) =", polynomial)
            ->variable = 'z';
        save_main_matrix(call, step_matrix);
    }
    plot_stability(call, method);
    int exit_code = conclude(call, &r, EXIT_DONE);
    vdmd_matrix_free(step_matrix);
    vdmd_matrix_free(polynomial);
    vdmd_method_analysis_clear(&a);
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
