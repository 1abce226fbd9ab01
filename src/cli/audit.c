#include <math.h>
#include <stdlib.h>

#include "report/audit_advice.h"
#include "report/fit.h"
#include "cli/flags.h"
#include "cli/plots.h"

static const char *origin_of_rank(const invocation *call, const vdmd_audit *audit)
{
    if (option_text(call, "--rank"))
        return given_rank(call) > 0 ? "as asked" : "by the rule asked for";
    if (option_text(call, "--eigenvalues") || option_text(call, "--modes"))
        return "as in your result";
    if (vdmd_dmd_rank(vdmd_audit_reference(audit)) == vdmd_audit_rank(audit, VDMD_DOUBLE_RANK))
        return NULL;
    return option_text(call, "--matrix") ? "as in your result" : "exact";
}

static void add_ranks(item *root, const invocation *call, const vdmd_audit *audit)
{
    long seen = vdmd_audit_rank(audit, VDMD_DOUBLE_RANK);
    const char *origin = origin_of_rank(call, audit);
    item *used = vdmd_add_count(root, "rank", "rank", vdmd_dmd_rank(vdmd_audit_reference(audit)));
    if (origin)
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

static void add_modes(item *root, const invocation *call, const vdmd_audit *audit)
{
    const char *kind = vdmd_audit_has_projected_modes(audit) ? "projected" : "exact";
    char *ending = vdmd_format_string(" (as directions of %s modes)", kind);
    vdmd_add_string(root, "mode_kind", NULL, option_text(call, "--modes") ? kind : NULL);
    add_measure(root, "mode digits", audit, VDMD_MODE_DIGITS, ending);
    add_measure(root, "amplitude digits", audit, VDMD_AMPLITUDE_DIGITS, " (each times its mode)");
    vdmd_free(ending);
}

static void add_errors(item *root, const invocation *call, const vdmd_audit *audit)
{
    double input = vdmd_audit_input_digits(audit);
    add_measure(root, "worst digits", audit, VDMD_WORST_DIGITS, "");
    add_measure(root, "matrix digits", audit, VDMD_MATRIX_DIGITS, " (in the Frobenius norm)");
    add_modes(root, call, audit);
    if (option_text(call, "--step"))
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

static void build(item *root, const invocation *call, const vdmd_matrix *data,
                  const vdmd_audit *audit, double wanted)
{
    const vdmd_dmd *dmd = vdmd_audit_reference(audit);
    vdmd_add_shape(root, data, option_text(call, "--next"));
    add_dropped(root, call);
    add_ranks(root, call, audit);
    vdmd_add_gap(root, dmd);
    vdmd_add_matrix(root, ITEM_VECTOR, "singular_values", NULL,
                    vdmd_dmd_part(dmd, VDMD_SINGULAR_VALUES));
    add_eigenvalues(root, audit);
    item *list = vdmd_add_member(root, ITEM_LIST, "algorithms", NULL);
    for (long k = 0; k < vdmd_audit_algorithms(audit); k++)
        add_algorithm(list, audit, k);
    add_errors(root, call, audit);
    const char *explanation = vdmd_audit_explanation(audit);
    char *flags = explanation ? with_flags(explanation) : NULL;
    vdmd_add_advice(root, audit,
                    &(audit_request){wanted, flags, option_text(call, "--delay") != NULL});
    vdmd_free(flags);
}

/* The reference is made sharper than the gate, so that its own width never fails it. */
static double read_gate(invocation *call)
{
    const char *text = option_text(call, "--min-digits");
    char *end = NULL;
    double least = text ? strtod(text, &end) : 0;
    if (text && (end == text || *end || !(least >= 0 && least <= 10000)))
        fail(call, "--min-digits '%s': expected a number from 0 to 10000", text);
    else if (least + 2 > (double)vdmd_context_get(call->ctx, VDMD_DIGITS))
        vdmd_context_set(call->ctx, VDMD_DIGITS, (long)least + 3);
    return least;
}

static void load_yours(invocation *call)
{
    vdmd_options *options = call->options;
    long delay = option_number(call, "--delay", 1, 1);
    int sides = option_text(call, "--reduced") ? 0 : VDMD_STATE_ROWS | VDMD_STATE_COLUMNS;
    vdmd_options_set_matrix(options, VDMD_OPTION_YOUR_EIGENVALUES,
                            load_matrix(call, "--eigenvalues"));
    vdmd_options_set_matrix(options, VDMD_OPTION_YOUR_MATRIX,
                            load_by_state(call, "--matrix", sides, delay));
    vdmd_options_set_matrix(options, VDMD_OPTION_YOUR_MODES,
                            load_by_state(call, "--modes", VDMD_STATE_ROWS, delay));
    vdmd_options_set_matrix(options, VDMD_OPTION_YOUR_AMPLITUDES,
                            load_matrix(call, "--amplitudes"));
    vdmd_options_set_matrix(options, VDMD_OPTION_STEP, load_number(call, "--step"));
    vdmd_options_set_number(options, VDMD_OPTION_ROWS, option_text(call, "--rows") != NULL);
    vdmd_options_set_number(options, VDMD_OPTION_REDUCED, option_text(call, "--reduced") != NULL);
    if (option_text(call, "--reduced") && !option_text(call, "--matrix"))
        fail(call, "--reduced describes your matrix; give that with --matrix");
}

static int run(invocation *call)
{
    double least = read_gate(call);
    double wanted = option_text(call, "--min-digits") ? least : VDMD_SOUND_DIGITS;
    vdmd_options_set_text(call->options, VDMD_OPTION_BITS, option_text(call, "--bits"));
    load_yours(call);
    load_rank(call);
    load_model(call);
    const vdmd_matrix *data = load_data(call, true);
    vdmd_audit *audit;
    if (call->exit_code ||
        !succeeds(call, vdmd_audit_compute_for(&audit, data, wanted, call->options, call->ctx),
                  data_name(call)))
        return call->exit_code;
    if (option_text(call, "--min-digits") && vdmd_dmd_rank(vdmd_audit_reference(audit)) == 0)
        fail(call, "X is zero, so there is nothing to audit, and --min-digits cannot be met");
    long judged = vdmd_judged_algorithm(audit);
    double digits = vdmd_audit_digits(audit, judged, VDMD_WORST_DIGITS);
    report r = {0};
    build(&r.root, call, data, audit, wanted);
    save_main_matrix(call, vdmd_dmd_part(vdmd_audit_reference(audit), VDMD_SPECTRUM));
    plot_audit(call, audit);
    int exit_code = conclude(call, &r, digits >= least ? EXIT_DONE : EXIT_NOT_AS_STATED);
    fflush(stdout);
    if (exit_code == EXIT_NOT_AS_STATED)
        fprintf(stderr, "veridmd: --min-digits %g is missed: %s has %.1f\n", least,
                vdmd_audit_name(audit, judged), digits);
    vdmd_audit_free(audit);
    return exit_code;
}

static const option options[] = {
    {"--next", "Z", "the snapshots one step later; the first argument is then X"},
    {"--rank", "R", "a number, a share, auto or numerical (that of your result, else double's)"},
    {"--bits", "LIST", "also run the SVD route at these precisions, as in 24,53,113"},
    {"--eigenvalues", "FILE", "audit your own eigenvalues: a list, or a diagonal matrix"},
    {"--step", "H", "your eigenvalues are continuous, log(lambda) / H"},
    {"--modes", "FILE", "audit your modes, as columns of any scale and order; exact or projected"},
    {"--amplitudes", "FILE", "audit the amplitudes of those modes"},
    {"--matrix", "FILE", "audit your DMD matrix: n x n, or reduced to r x r"},
    {"--reduced", NULL, "your matrix is the reduced one, U* A U, whatever its size"},
    {"--min-digits", "D", "exit with 1 unless all your result, or else svd, has D correct digits"},
    {0}};

const command audit_command = {
    .name = "audit",
    .usage = "SNAPSHOTS... [--rank R] [--eigenvalues FILE] [--modes FILE] [--matrix FILE] "
             "[--min-digits D]",
    .summary = "how many digits of a floating-point DMD are right",
    .details =
        "Compares DMD in double, ours or yours, with the certified DMD of the same data and rank.\n"
        "Digits are -log10 of the relative error, and are proved lower bounds.",
    .example = "'[1 0.5 0.25 0.125; 1 0.9 0.81 0.729]' --bits 24 --min-digits 12",
    .options = options,
    .reads_data = true,
    .has_model = true,
    .least_operands = 1,
    .most_operands = -1,
    .run = run};
