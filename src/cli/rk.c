#include "report/fit.h"
#include "cli/plots.h"

typedef struct {
    long order, embedded_order;
    char *condition, *embedded_condition;
    vdmd_matrix *residual, *embedded_residual, *numerator, *denominator, *step_matrix, *polynomial;
} analysis;

static void analysis_clear(analysis *a)
{
    vdmd_matrix *owned[] = {a->residual,    a->embedded_residual, a->numerator,
                            a->denominator, a->step_matrix,       a->polynomial};
    for (size_t k = 0; k < sizeof owned / sizeof(vdmd_matrix *); k++)
        vdmd_matrix_free(owned[k]);
    vdmd_free(a->condition);
    vdmd_free(a->embedded_condition);
}

static bool analyse(analysis *a, invocation *call, const vdmd_method *method)
{
    return method &&
           succeeds(call,
                    vdmd_stability_function(&a->numerator, &a->denominator, method, call->ctx),
                    NULL) &&
           succeeds(call,
                    vdmd_classical_order(&a->order, &a->condition, &a->residual, method, call->ctx),
                    NULL) &&
           succeeds(call,
                    vdmd_embedded_order(&a->embedded_order, &a->embedded_condition,
                                        &a->embedded_residual, method, call->ctx),
                    NULL);
}

/* People read the orders of a pair as books write them, 5(4). */
static void add_orders(item *parent, const analysis *a)
{
    add_count(parent, "order", NULL, a->order);
    add_answer(parent, "order_is_lower_bound", NULL, a->condition ? VDMD_NO : VDMD_YES);
    add_count(parent, "embedded_order", NULL, a->embedded_order);
    const char *more = a->condition ? "" : " or more";
    if (a->embedded_order < 0)
        add_line(parent, "order", format_string("%ld%s", a->order, more));
    else
        add_line(parent, "order",
                 format_string("%ld%s(%ld%s)", a->order, more, a->embedded_order,
                               a->embedded_condition ? "" : " or more"));
}

/* Returns the last item, which says whether the method determines F. */
static item *add_properties(item *parent, const vdmd_method *method, const analysis *a)
{
    add_count(parent, "stages", "stages", vdmd_method_property(method, VDMD_STAGES));
    add_answer(parent, "explicit", "explicit",
               (vdmd_answer)vdmd_method_property(method, VDMD_IS_EXPLICIT));
    add_orders(parent, a);
    add_count(parent, "linear_order", "linear order",
              vdmd_method_property(method, VDMD_LINEAR_ORDER));
    return add_answer(parent, "identifiable", "determines F",
                      vdmd_method_property(method, VDMD_DEGREE) == 1 ? VDMD_YES : VDMD_NO);
}

static int list_catalogue(invocation *call)
{
    report r = {.shows_all = true};
    item *list = add_item(&r.root, ITEM_LIST, "methods", "");
    if (option_text(call, "--system") || option_text(call, "--step") || option_text(call, "--plot"))
        fail(call, "name a method; 'veridmd rk' alone lists them");
    refuse_main_matrix(call, "the catalogue is no matrix; use --format csv");
    for (long k = 0; vdmd_method_name(k); k++) {
        vdmd_method *method = load_method(call, vdmd_method_name(k));
        analysis a = {0};
        if (analyse(&a, call, method)) {
            item *record = add_item(list, ITEM_RECORD, NULL, "");
            add_string(record, "name", "method", vdmd_method_name(k));
            add_properties(record, method, &a);
        }
        analysis_clear(&a);
        vdmd_method_free(method);
    }
    return conclude(call, &r, EXIT_DONE);
}

static void add_failed_condition(item *root, const analysis *a)
{
    const double near_miss = 1e-3; /* a true order condition misses by more, up to order 5 or so */
    add_string(root, "failed_condition", "first to fail", a->condition);
    item *residual = add_entry(root, "residual", "its residual", a->residual, 0);
    double size = a->residual ? vdmd_entry_double(a->residual, 0, 0, VDMD_RE) : 1;
    if (size > -near_miss && size < near_miss && a->order < 3)
        residual->text =
            format_string("so small that the entries look rounded; write 1/3 or sqrt(3)/6");
    add_string(root, "embedded_failed_condition", "embedded fails", a->embedded_condition);
    add_entry(root, "embedded_residual", "its residual", a->embedded_residual, 0);
}

static void build(item *root, const vdmd_method *method, const analysis *a)
{
    add_matrix(root, ITEM_POLYNOMIAL, "numerator", NULL, a->numerator);
    add_matrix(root, ITEM_POLYNOMIAL, "denominator", NULL, a->denominator);
    item *function = add_matrix(root, ITEM_POLYNOMIAL, NULL, "R(z)", a->numerator);
    function->divisor = a->denominator;
    function->variable = 'z';
    add_properties(root, method, a)->text =
        format_string("R has degree %ld", vdmd_method_property(method, VDMD_DEGREE));
    add_failed_condition(root, a);
    long odd_stage = vdmd_method_property(method, VDMD_ODD_STAGE);
    add_answer(root, "c_is_row_sums", NULL, odd_stage ? VDMD_NO : VDMD_YES);
    if (odd_stage)
        add_line(root, "warning",
                 format_string("c%ld differs from the sum of row %ld of A", odd_stage, odd_stage));
    if (a->step_matrix) {
        add_matrix(root, ITEM_MATRIX, "step_matrix", "A_h", a->step_matrix);
        add_matrix(root, ITEM_POLYNOMIAL, "polynomial", "A_h = p(F) with p(z) =", a->polynomial)
            ->variable = 'z';
    }
}

static int run(invocation *call)
{
    if (!operand(call))
        return list_catalogue(call);
    if (!option_text(call, "--system") != !option_text(call, "--step"))
        fail(call, "--system and --step go together");
    vdmd_method *method = load_method(call, operand(call));
    const vdmd_matrix *f = load_matrix(call, "--system"), *h = load_number(call, "--step");
    analysis a = {0};
    report r = {0};
    if (analyse(&a, call, method) &&
        (!f ||
         succeeds(call, vdmd_step_matrix(&a.step_matrix, &a.polynomial, method, f, h, call->ctx),
                  NULL))) {
        build(&r.root, method, &a);
        if (!f)
            refuse_main_matrix(call, "the step matrix needs --system and --step");
        save_main_matrix(call, a.step_matrix);
        plot_stability(call, a.numerator, a.denominator);
    }
    int exit_code = conclude(call, &r, EXIT_DONE);
    analysis_clear(&a);
    vdmd_method_free(method);
    return exit_code;
}

static const option options[] = {{"--system", "F", "the square matrix of x' = F x"},
                                 {"--step", "H", "the step size"},
                                 {"--as-double", NULL, "round F to the nearest doubles first"},
                                 {0}};

const command rk_command = {
    .name = "rk",
    .usage = "[METHOD] [--system F --step H]",
    .summary = "Runge-Kutta methods: stability function, orders, step matrix",
    .details =
        "Without a method, the catalogue. With one, its stability function R, its orders, and "
        "whether\n"
        "snapshots determine F; with a system, also the step matrix A_h. A METHOD is a name, or a\n"
        "matrix [A; b'] or a whole Butcher array, whose entries may be like 1/4 - sqrt(3)/6.\n"
        "An embedded pair has a second row of weights; the first one makes the step.",
    .example = "heun --system '[0 1; -2 -3]' --step 1/10",
    .options = options,
    .most_operands = 1,
    .run = run};
