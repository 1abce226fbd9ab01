/* The report of an audit, and the digits that it has to reach. */
#include <math.h>

#include "report/audit_advice.h"
#include "report/fit.h"
#include "report/pictures.h"
#include "report/request.h"

enum { HIGHEST_GATE = 10000 };

static const char *origin_of_rank(const vdmd_options *options, const vdmd_audit *audit)
{
    if (vdmd_has_rank(options))
        return vdmd_has_number(options, VDMD_OPTION_RANK) ? "as asked" : "by the rule asked for";
    if (vdmd_has_matrix(options, VDMD_OPTION_YOUR_EIGENVALUES) ||
        vdmd_has_matrix(options, VDMD_OPTION_YOUR_MODES))
        return "as in your result";
    if (vdmd_dmd_rank(vdmd_audit_reference(audit)) == vdmd_audit_rank(audit, VDMD_DOUBLE_RANK))
        return NULL;
    return vdmd_has_matrix(options, VDMD_OPTION_YOUR_MATRIX) ? "as in your result" : "exact";
}

static void add_ranks(item *root, const vdmd_options *options, const vdmd_audit *audit)
{
    long seen = vdmd_audit_rank(audit, VDMD_DOUBLE_RANK);
    const char *origin = origin_of_rank(options, audit);
    item *used = vdmd_add_count(root, "rank", "rank", vdmd_dmd_rank(vdmd_audit_reference(audit)));
    if (seen < 0)
        used->text = vdmd_string_copy(origin ? origin : "as in your result");
    else if (origin)
        used->text = vdmd_format_string("%s; the numerical rank in double is %ld", origin, seen);
    else
        used->text = vdmd_format_string(
            "the numerical rank in double: singular values above max(n, m) eps sigma_1");
    vdmd_add_count(root, "double_rank", NULL, seen);
    vdmd_add_count(root, "numerical_rank", NULL, vdmd_audit_rank(audit, VDMD_NUMERICAL_RANK));
}

static void add_eigenvalues(item *root, const vdmd_audit *audit)
{
    const vdmd_dmd *dmd = vdmd_audit_reference(audit);
    const vdmd_matrix *values = vdmd_dmd_part(dmd, VDMD_EIGENVALUES);
    item *list = vdmd_add_member(root, ITEM_LIST, "eigenvalues", "correct digits, proved");
    bool has_zero = false;
    for (long j = 0; j < vdmd_matrix_rows(values); j++) {
        item *record = vdmd_add_eigenvalue(list, dmd, j, "certified eigenvalue");
        bool is_absolute = vdmd_audit_is_absolute(audit, j);
        vdmd_add_answer(record, "absolute", NULL, is_absolute ? VDMD_YES : VDMD_NO);
        has_zero = has_zero || is_absolute;
        for (long k = 0; k < vdmd_audit_algorithms(audit); k++) {
            char *label = vdmd_algorithm_label(audit, k);
            vdmd_add_digits(record, NULL, label, vdmd_audit_eigenvalue_digits(audit, k, j));
            vdmd_free(label);
        }
    }
    if (has_zero)
        vdmd_add_string(
            root, NULL, "",
            "Where an eigenvalue is 0, or its enclosure holds 0, the digits are those of "
            "the absolute error.");
}

static void add_computed(item *record, const vdmd_matrix *values)
{
    item *list = vdmd_add_member(record, values ? ITEM_LIST : ITEM_NOTHING, "eigenvalues", NULL);
    for (long j = 0; values && j < vdmd_matrix_rows(values); j++)
        vdmd_add_components(vdmd_add_member(list, ITEM_RECORD, NULL, NULL), values, j);
}

static void add_algorithm(item *list, const vdmd_audit *audit, long k)
{
    item *record = vdmd_add_member(list, ITEM_RECORD, NULL, NULL);
    vdmd_add_string(record, "name", NULL, vdmd_audit_name(audit, k));
    vdmd_add_count(record, "bits", NULL, vdmd_audit_bits(audit, k));
    vdmd_add_digits(record, "digits", NULL, vdmd_audit_digits(audit, k, VDMD_WORST_DIGITS));
    vdmd_add_digits(record, "roundoff_digits", NULL,
                    vdmd_audit_digits(audit, k, VDMD_ROUNDOFF_DIGITS));
    vdmd_add_digits(record, "matrix_digits", NULL, vdmd_audit_digits(audit, k, VDMD_MATRIX_DIGITS));
    vdmd_add_digits(record, "mode_digits", NULL, vdmd_audit_digits(audit, k, VDMD_MODE_DIGITS));
    vdmd_add_digits(record, "amplitude_digits", NULL,
                    vdmd_audit_digits(audit, k, VDMD_AMPLITUDE_DIGITS));
    add_computed(record, vdmd_audit_eigenvalues(audit, k));
    item *digits = vdmd_add_member(record, ITEM_LIST, "eigenvalue_digits", NULL);
    item *sides = vdmd_add_member(record, ITEM_LIST, "wrong_side", NULL);
    for (long j = 0; vdmd_dmd_multiplicity(vdmd_audit_reference(audit), j) > 0; j++) {
        vdmd_add_digits(digits, NULL, NULL, vdmd_audit_eigenvalue_digits(audit, k, j));
        if (vdmd_audit_is_on_wrong_side(audit, k, j))
            vdmd_add_count(sides, NULL, NULL, j);
    }
}

/* "svd 14.1, snapshots 9.3", over the algorithms for which this was measured. */
static void add_measure(item *root, const char *label, const vdmd_audit *audit,
                        vdmd_measure measure, const char *ending)
{
    vdmd_text out = {0};
    int listed = 0;
    for (long k = 0; k < vdmd_audit_algorithms(audit); k++)
        if (!isnan(vdmd_audit_digits(audit, k, measure))) {
            char *name = vdmd_algorithm_label(audit, k);
            vdmd_text_printf(&out, "%s%s %.1f", listed++ ? ", " : "", name,
                             vdmd_audit_digits(audit, k, measure));
            vdmd_free(name);
        }
    vdmd_text_append(&out, ending);
    vdmd_add_line(root, listed ? label : NULL, vdmd_text_release(&out));
}

static void add_modes(item *root, const vdmd_options *options, const vdmd_audit *audit)
{
    const char *kind = vdmd_audit_has_projected_modes(audit) ? "projected" : "exact";
    char *ending = vdmd_format_string(" (as directions of %s modes)", kind);
    vdmd_add_string(root, "mode_kind", NULL,
                    vdmd_has_matrix(options, VDMD_OPTION_YOUR_MODES) ? kind : NULL);
    add_measure(root, "mode digits", audit, VDMD_MODE_DIGITS, ending);
    add_measure(root, "amplitude digits", audit, VDMD_AMPLITUDE_DIGITS, " (each times its mode)");
    vdmd_free(ending);
}

static void add_errors(item *root, const vdmd_options *options, const vdmd_audit *audit)
{
    double input = vdmd_audit_input_digits(audit);
    add_measure(root, "worst digits", audit, VDMD_WORST_DIGITS, "");
    add_measure(root, "matrix digits", audit, VDMD_MATRIX_DIGITS, " (in the Frobenius norm)");
    add_modes(root, options, audit);
    if (vdmd_has_matrix(options, VDMD_OPTION_STEP))
        vdmd_add_string(root, NULL, "continuous", "each omega of yours is judged as exp(h omega)");
    vdmd_add_digits(root, "input_digits", NULL, input);
    vdmd_add_line(
        root, "input rounding",
        isinf(input) ? vdmd_format_string("none: every entry is a double")
                     : vdmd_format_string("rounding the data to double leaves %.1f digits", input));
    add_measure(root, "roundoff", audit, VDMD_ROUNDOFF_DIGITS,
                " digits, against the exact DMD of those doubles");
    vdmd_add_residual(root, vdmd_audit_reference(audit), "truncation, fit");
}

static void build(vdmd_report *r, const vdmd_matrix *data, const vdmd_audit *audit)
{
    const vdmd_dmd *dmd = vdmd_audit_reference(audit);
    item *root = &r->root;
    vdmd_add_shape(root, data, vdmd_has_matrix(r->options, VDMD_OPTION_NEXT));
    vdmd_add_dropped(r);
    add_ranks(root, r->options, audit);
    vdmd_add_gap(root, dmd);
    vdmd_add_matrix(root, ITEM_VECTOR, "singular_values", NULL,
                    vdmd_dmd_part(dmd, VDMD_SINGULAR_VALUES));
    add_eigenvalues(root, audit);
    item *list = vdmd_add_member(root, ITEM_LIST, "algorithms", NULL);
    for (long k = 0; k < vdmd_audit_algorithms(audit); k++)
        add_algorithm(list, audit, k);
    add_errors(root, r->options, audit);
}

static vdmd_status check_gate(double min_digits, vdmd_context *ctx)
{
    if (min_digits < 0 || min_digits > HIGHEST_GATE)
        return vdmd_fail(ctx, VDMD_INVALID, "`min_digits` must be from 0 to %d", HIGHEST_GATE);
    return VDMD_OK;
}

static double wanted_digits(double min_digits)
{
    return isnan(min_digits) ? VDMD_SOUND_DIGITS : min_digits;
}

static double least_digits(double min_digits)
{
    return isnan(min_digits) ? 0 : min_digits;
}

vdmd_status vdmd_audit_compute_gated(vdmd_audit **audit, const vdmd_matrix *snapshots,
                                     double min_digits, const vdmd_options *options,
                                     vdmd_context *ctx)
{
    VDMD_ENTER_LIBRARY;
    *audit = NULL;
    vdmd_status status = check_gate(min_digits, ctx);
    double least = least_digits(min_digits);
    if (status == VDMD_OK && least + 2 > (double)ctx->digits)
        status = vdmd_context_set(ctx, VDMD_DIGITS, (long)least + 3);
    if (status != VDMD_OK)
        return status;
    return vdmd_audit_compute_for(audit, snapshots, wanted_digits(min_digits), options, ctx);
}

static void apply_gate(vdmd_report *r, const vdmd_audit *audit, double least)
{
    long judged = vdmd_audit_judged(audit);
    double digits = vdmd_audit_digits(audit, judged, VDMD_WORST_DIGITS);
    if (digits >= least)
        return;
    r->verdict = VDMD_NO;
    r->shortfall = vdmd_format_string("`min_digits` %g is missed: %s has %.1f", least,
                                      vdmd_audit_name(audit, judged), digits);
}

vdmd_status vdmd_report_audit(vdmd_report **report, const vdmd_audit *audit, double min_digits,
                              const vdmd_matrix *snapshots, const vdmd_mask *mask,
                              const vdmd_options *options, unsigned style, vdmd_context *ctx)
{
    VDMD_ENTER_LIBRARY;
    VDMD_IN_C_LOCALE;
    *report = NULL;
    if (!audit || !snapshots)
        return vdmd_missing("the audit or its matrix of snapshots", ctx);
    if (!isnan(min_digits) && vdmd_dmd_rank(vdmd_audit_reference(audit)) == 0)
        return vdmd_fail(ctx, VDMD_INVALID,
                         "X is zero, so there is nothing to audit, and `min_digits` cannot be met");
    vdmd_status status = check_gate(min_digits, ctx);
    if (status == VDMD_OK)
        status = vdmd_check_style(style, false, ctx);
    if (status != VDMD_OK)
        return status;
    vdmd_report *r = *report = vdmd_report_new(mask, options, style);
    build(r, snapshots, audit);
    audit_request request = {wanted_digits(min_digits), vdmd_has_number(options, VDMD_OPTION_DELAY),
                             style & VDMD_SPELL_FLAGS};
    r->advice = vdmd_closing_sentences(audit, &request);
    vdmd_add_advice(&r->root, audit, &request, r->advice);
    apply_gate(r, audit, least_digits(min_digits));
    r->subject.audit = audit;
    r->draw = vdmd_draw_audit;
    return vdmd_report_finish(report, VDMD_OK, ctx);
}
