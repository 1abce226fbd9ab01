#include "report/method.h"

enum { DIGITS_OF_A_REMARK = 3, DIGITS_OF_A_ROUNDED_RESIDUAL = 2 };

static const char *const fact_keys[] = {"a_stable", "l_stable", "real_interval",
                                        "imaginary_interval"};

static vdmd_status analyse_orders(method_analysis *a, const vdmd_matrix *tolerance,
                                  vdmd_context *ctx)
{
    weights_order *first = &a->main, *second = &a->embedded;
    vdmd_status status =
        vdmd_classical_order(&first->exact, &first->condition, &first->residual, a->method, ctx);
    if (status == VDMD_OK)
        status = vdmd_embedded_order(&second->exact, &second->condition, &second->residual,
                                     a->method, ctx);
    for (int k = 0; status == VDMD_OK && k < 2; k++) {
        weights_order *it = k == 0 ? first : second;
        status =
            vdmd_order_within_rounding(&it->within_rounding, &it->may_be_higher,
                                       &it->largest_residual, a->method, k == 1, tolerance, ctx);
    }
    return status;
}

vdmd_status vdmd_analyse_method(method_analysis *a, const vdmd_method *method,
                                const vdmd_matrix *tolerance, vdmd_context *ctx)
{
    *a = (method_analysis){.method = method, .has_tolerance = tolerance != NULL};
    vdmd_status status = vdmd_stability_function(&a->numerator, &a->denominator, method, ctx);
    if (status == VDMD_OK)
        status = analyse_orders(a, tolerance, ctx);
    return status == VDMD_OK ? vdmd_method_stability(&a->stability, method, ctx) : status;
}

static void weights_order_clear(weights_order *order)
{
    vdmd_free(order->condition);
    vdmd_matrix_free(order->residual);
    vdmd_matrix_free(order->largest_residual);
}

void vdmd_method_analysis_clear(method_analysis *a)
{
    weights_order_clear(&a->main);
    weights_order_clear(&a->embedded);
    vdmd_matrix_free(a->numerator);
    vdmd_matrix_free(a->denominator);
    vdmd_stability_free(a->stability);
}

static vdmd_answer answer_of(bool truth)
{
    return truth ? VDMD_YES : VDMD_NO;
}

/* People read the orders of a pair as books write them, 5(4). */
static char *pair_of_orders(long order, bool is_bound, long embedded, bool is_embedded_bound)
{
    const char *more = is_bound ? " or more" : "";
    if (embedded < 0)
        return vdmd_format_string("%ld%s", order, more);
    return vdmd_format_string("%ld%s(%ld%s)", order, more, embedded,
                              is_embedded_bound ? " or more" : "");
}

static bool is_rounded(const method_analysis *a)
{
    return a->main.within_rounding > a->main.exact ||
           a->embedded.within_rounding > a->embedded.exact;
}

static void add_orders_within_rounding(item *root, const method_analysis *a)
{
    const weights_order *first = &a->main, *second = &a->embedded;
    bool applies = first->within_rounding >= 0;
    vdmd_add_count(root, "order_within_rounding", NULL, first->within_rounding);
    vdmd_add_answer(root, "order_within_rounding_is_lower_bound", NULL,
                    applies ? answer_of(first->may_be_higher) : VDMD_UNKNOWN);
    vdmd_add_count(root, "embedded_order_within_rounding", NULL, second->within_rounding);
    if (applies)
        vdmd_add_line(root, a->has_tolerance ? "order within tolerance" : "order within rounding",
                      pair_of_orders(first->within_rounding, first->may_be_higher,
                                     second->within_rounding, second->may_be_higher));
    vdmd_add_entry(root, "largest_residual", applies ? "largest residual" : NULL,
                   first->largest_residual, 0)
        ->most_digits = DIGITS_OF_A_ROUNDED_RESIDUAL;
    vdmd_add_entry(root, "embedded_largest_residual", NULL, second->largest_residual, 0);
}

/* Returns the last item, which says whether the method determines F. */
static item *add_properties(item *parent, const method_analysis *a)
{
    const vdmd_method *method = a->method;
    vdmd_add_count(parent, "stages", "stages", vdmd_method_property(method, VDMD_STAGES));
    vdmd_add_answer(parent, "explicit", "explicit",
                    answer_of(vdmd_method_property(method, VDMD_IS_EXPLICIT)));
    vdmd_add_count(parent, "order", NULL, a->main.exact);
    vdmd_add_answer(parent, "order_is_lower_bound", NULL, answer_of(!a->main.condition));
    vdmd_add_count(parent, "embedded_order", NULL, a->embedded.exact);
    vdmd_add_line(parent, is_rounded(a) ? "order as written" : "order",
                  pair_of_orders(a->main.exact, !a->main.condition, a->embedded.exact,
                                 !a->embedded.condition));
    vdmd_add_count(parent, "linear_order", is_rounded(a) ? NULL : "linear order",
                   vdmd_method_property(method, VDMD_LINEAR_ORDER));
    return vdmd_add_answer(parent, "identifiable", "determines F",
                           answer_of(vdmd_method_property(method, VDMD_DEGREE) == 1));
}

static void add_verdict(item *parent, const char *label, const vdmd_stability *stability,
                        vdmd_stability_fact fact)
{
    bool holds = vdmd_stability_holds(stability, fact);
    item *it = vdmd_add_answer(parent, fact_keys[fact], label, answer_of(holds));
    if (vdmd_stability_hangs_on_rounding(stability, fact))
        it->text = vdmd_format_string("that hangs on the rounding, within which it may %s",
                                      holds ? "not be" : "be");
}

static char *remark_on_interval(const vdmd_stability *stability, vdmd_stability_fact fact)
{
    const vdmd_matrix *length = vdmd_stability_interval(stability, fact);
    const vdmd_matrix *best = vdmd_stability_interval_at_best(stability, fact);
    double most = best ? vdmd_entry_double(best, 0, 0, VDMD_RE) : 0;
    if (!length || (best && most < 1.01 * vdmd_entry_double(length, 0, 0, VDMD_RE)))
        return vdmd_format_string("that hangs on the rounding, within which it may be shorter");
    if (!best)
        return vdmd_format_string("that hangs on the rounding, within which it may be longer");
    return vdmd_format_string("that hangs on the rounding, within which it may reach about %.*g",
                              DIGITS_OF_A_REMARK, most);
}

static void add_interval(item *root, const char *label, const vdmd_stability *stability,
                         vdmd_stability_fact fact)
{
    const vdmd_matrix *length = vdmd_stability_interval(stability, fact);
    char *remark = vdmd_stability_hangs_on_rounding(stability, fact)
                       ? remark_on_interval(stability, fact)
                       : NULL;
    if (length) {
        vdmd_add_entry(root, fact_keys[fact], label, length, 0)->text = remark;
        return;
    }
    vdmd_add_string(root, fact_keys[fact], NULL, "infinite");
    vdmd_add_line(root, label,
                  remark ? vdmd_format_string("infinite (%s)", remark)
                         : vdmd_format_string("infinite"));
    vdmd_free(remark);
}

static void add_stability(item *root, const vdmd_stability *stability)
{
    add_verdict(root, "A-stable", stability, VDMD_A_STABLE);
    add_verdict(root, "L-stable", stability, VDMD_L_STABLE);
    add_interval(root, "real interval", stability, VDMD_REAL_INTERVAL);
    add_interval(root, "imaginary interval", stability, VDMD_IMAGINARY_INTERVAL);
    item *hanging = vdmd_add_member(root, ITEM_LIST, "hangs_on_rounding", NULL);
    for (vdmd_stability_fact k = 0; k <= VDMD_IMAGINARY_INTERVAL; k++)
        if (vdmd_stability_hangs_on_rounding(stability, k))
            vdmd_add_string(hanging, NULL, NULL, fact_keys[k]);
}

/* A condition that fails only by rounding is of no interest to people. */
static void add_failed_conditions(item *root, const method_analysis *a)
{
    const double near_miss = 1e-3; /* a true order condition misses by more, up to order 5 or so */
    const weights_order *first = &a->main, *second = &a->embedded;
    bool shows_first = first->within_rounding <= first->exact;
    bool shows_second = second->within_rounding <= second->exact;
    vdmd_add_string(root, "failed_condition", shows_first ? "first to fail" : NULL,
                    first->condition);
    item *residual =
        vdmd_add_entry(root, "residual", shows_first ? "its residual" : NULL, first->residual, 0);
    double size = first->residual ? vdmd_entry_double(first->residual, 0, 0, VDMD_RE) : 1;
    if (size > -near_miss && size < near_miss && first->exact < 3 && !a->has_tolerance)
        residual->text = vdmd_format_string("small; if the entries are rounded, try `tolerance`");
    vdmd_add_string(root, "embedded_failed_condition", shows_second ? "embedded fails" : NULL,
                    second->condition);
    vdmd_add_entry(root, "embedded_residual", shows_second ? "its residual" : NULL,
                   second->residual, 0);
}

void vdmd_add_method_summary(item *record, const method_analysis *a)
{
    add_properties(record, a);
    add_verdict(record, "A-stable", a->stability, VDMD_A_STABLE);
    add_verdict(record, "L-stable", a->stability, VDMD_L_STABLE);
}

void vdmd_add_method(item *root, const method_analysis *a)
{
    add_orders_within_rounding(root, a);
    vdmd_add_matrix(root, ITEM_POLYNOMIAL, "numerator", NULL, a->numerator);
    vdmd_add_matrix(root, ITEM_POLYNOMIAL, "denominator", NULL, a->denominator);
    item *function = vdmd_add_matrix(root, ITEM_POLYNOMIAL, NULL, "R(z)", a->numerator);
    function->divisor = a->denominator;
    function->variable = 'z';
    add_properties(root, a)->text =
        vdmd_format_string("R has degree %ld", vdmd_method_property(a->method, VDMD_DEGREE));
    add_stability(root, a->stability);
    add_failed_conditions(root, a);
    vdmd_add_answer(root, "c_is_row_sums", NULL,
                    answer_of(!vdmd_method_property(a->method, VDMD_ODD_STAGE)));
    long stage = vdmd_method_property(a->method, VDMD_WRONG_STAGE);
    if (stage)
        vdmd_add_line(
            root, "warning",
            vdmd_format_string("c%ld differs from the sum of row %ld of A", stage, stage));
}
