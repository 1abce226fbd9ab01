#include <math.h>
#include <stdlib.h>

#include "report/advice.h"
#include "report/fit.h"
#include "cli/plots.h"

static void add_ranks(item *root, const invocation *call, const vdmd_audit *audit)
{
    long rank = vdmd_dmd_rank(vdmd_audit_reference(audit)),
         seen = vdmd_audit_rank(audit, VDMD_DOUBLE_RANK);
    item *used = add_count(root, "rank", "rank", rank);
    if (option_text(call, "--rank") || option_text(call, "--eigenvalues") || rank != seen)
        used->text = format_string("%s; the numerical rank in double is %ld",
                                   option_text(call, "--rank") ? "as asked"
                                   : judged_algorithm(audit)   ? "as in your result"
                                                               : "exact",
                                   seen);
    else
        used->text = format_string(
            "the numerical rank in double: singular values above max(n, m) eps sigma_1");
    add_count(root, "double_rank", NULL, seen);
    add_count(root, "numerical_rank", NULL, vdmd_audit_rank(audit, VDMD_NUMERICAL_RANK));
}

static void add_eigenvalues(item *root, const vdmd_audit *audit)
{
    const vdmd_dmd *dmd = vdmd_audit_reference(audit);
    const vdmd_matrix *values = vdmd_dmd_part(dmd, VDMD_EIGENVALUES);
    item *list = add_item(root, ITEM_LIST, "eigenvalues", "correct digits, proved");
    bool has_zero = false;
    for (long j = 0; j < vdmd_matrix_rows(values); j++) {
        item *record = add_eigenvalue(list, dmd, j, "certified eigenvalue");
        bool is_absolute = vdmd_audit_is_absolute(audit, j);
        add_answer(record, "absolute", NULL, is_absolute ? VDMD_YES : VDMD_NO);
        has_zero = has_zero || is_absolute;
        for (long k = 0; k < vdmd_audit_algorithms(audit); k++) {
            char *label = algorithm_label(audit, k);
            add_digits(record, NULL, label, vdmd_audit_eigenvalue_digits(audit, k, j));
            free(label);
        }
    }
    if (has_zero)
        add_string(root, NULL, "",
                   "Where an eigenvalue is 0, or its enclosure holds 0, the digits are those of "
                   "the absolute error.");
}

static void add_algorithm(item *list, const vdmd_audit *audit, long k)
{
    item *record = add_item(list, ITEM_RECORD, NULL, NULL);
    add_string(record, "name", NULL, vdmd_audit_name(audit, k));
    add_count(record, "bits", NULL, vdmd_audit_bits(audit, k));
    add_digits(record, "digits", NULL, vdmd_audit_digits(audit, k, VDMD_WORST_DIGITS));
    add_digits(record, "roundoff_digits", NULL, vdmd_audit_digits(audit, k, VDMD_ROUNDOFF_DIGITS));
    add_digits(record, "matrix_digits", NULL, vdmd_audit_digits(audit, k, VDMD_MATRIX_DIGITS));
    item *digits = add_item(record, ITEM_LIST, "eigenvalue_digits", NULL);
    item *sides = add_item(record, ITEM_LIST, "wrong_side", NULL);
    for (long j = 0; vdmd_dmd_multiplicity(vdmd_audit_reference(audit), j) > 0; j++) {
        add_digits(digits, NULL, NULL, vdmd_audit_eigenvalue_digits(audit, k, j));
        if (vdmd_audit_is_on_wrong_side(audit, k, j))
            add_count(sides, NULL, NULL, j);
    }
}

/* "svd 14.1, snapshots 9.3", over the algorithms for which this was measured. */
static void add_measure(item *root, const char *label, const vdmd_audit *audit,
                        vdmd_measure measure, const char *ending)
{
    char *text;
    size_t length;
    FILE *out = open_string(&text, &length);
    int listed = 0;
    for (long k = 0; k < vdmd_audit_algorithms(audit); k++)
        if (!isnan(vdmd_audit_digits(audit, k, measure))) {
            char *name = algorithm_label(audit, k);
            fprintf(out, "%s%s %.1f", listed++ ? ", " : "", name,
                    vdmd_audit_digits(audit, k, measure));
            free(name);
        }
    fputs(ending, out);
    close_string(out);
    add_line(root, listed ? label : NULL, text);
}

static void add_errors(item *root, const vdmd_audit *audit)
{
    double input = vdmd_audit_input_digits(audit);
    add_measure(root, "worst digits", audit, VDMD_WORST_DIGITS, "");
    add_measure(root, "matrix digits", audit, VDMD_MATRIX_DIGITS, " (in the Frobenius norm)");
    add_digits(root, "input_digits", NULL, input);
    add_line(root, "input rounding",
             isinf(input) ? format_string("none: every entry is a double")
                          : format_string("rounding the data to double leaves %.1f digits", input));
    add_measure(root, "roundoff", audit, VDMD_ROUNDOFF_DIGITS,
                " digits, against the exact DMD of those doubles");
    add_residual(root, vdmd_audit_reference(audit), "truncation, fit");
}

static void build(item *root, const invocation *call, const vdmd_matrix *data,
                  const vdmd_audit *audit)
{
    const vdmd_dmd *dmd = vdmd_audit_reference(audit);
    add_shape(root, data, option_text(call, "--next"));
    add_ranks(root, call, audit);
    add_gap(root, dmd);
    add_matrix(root, ITEM_VECTOR, "singular_values", NULL,
               vdmd_dmd_part(dmd, VDMD_SINGULAR_VALUES));
    add_eigenvalues(root, audit);
    item *list = add_item(root, ITEM_LIST, "algorithms", NULL);
    for (long k = 0; k < vdmd_audit_algorithms(audit); k++)
        add_algorithm(list, audit, k);
    add_errors(root, audit);
    add_advice(root, audit);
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

static int run(invocation *call)
{
    double least = read_gate(call);
    vdmd_options_set_text(call->options, VDMD_OPTION_BITS, option_text(call, "--bits"));
    vdmd_options_set_matrix(call->options, VDMD_OPTION_YOUR_EIGENVALUES,
                            load_matrix(call, "--eigenvalues"));
    vdmd_options_set_matrix(call->options, VDMD_OPTION_YOUR_MATRIX, load_matrix(call, "--matrix"));
    vdmd_options_set_number(call->options, VDMD_OPTION_REDUCED,
                            option_text(call, "--reduced") != NULL);
    if (option_text(call, "--reduced") && !option_text(call, "--matrix"))
        fail(call, "--reduced describes your matrix; give that with --matrix");
    load_rank(call);
    load_model(call);
    const vdmd_matrix *data = load_data(call, true);
    vdmd_audit *audit;
    if (call->exit_code ||
        !succeeds(call, vdmd_audit_compute(&audit, data, call->options, call->ctx),
                  data_name(call)))
        return call->exit_code;
    if (option_text(call, "--min-digits") && vdmd_dmd_rank(vdmd_audit_reference(audit)) == 0)
        fail(call, "X is zero, so there is nothing to audit, and --min-digits cannot be met");
    long judged = judged_algorithm(audit);
    double digits = vdmd_audit_digits(audit, judged, VDMD_WORST_DIGITS);
    report r = {0};
    build(&r.root, call, data, audit);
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
    {"--rank", "R", "the rank (that of your result, else the numerical rank in double)"},
    {"--bits", "LIST", "also run the SVD route at these precisions, as in 24,53,113"},
    {"--eigenvalues", "FILE", "audit the eigenvalues from your own program"},
    {"--matrix", "FILE", "audit your DMD matrix: n x n, or reduced to r x r"},
    {"--reduced", NULL, "your matrix is the reduced one, U* A U, whatever its size"},
    {"--min-digits", "D", "exit with 1 unless your result, or else svd, has D correct digits"},
    {0}};

const command audit_command = {
    .name = "audit",
    .usage =
        "SNAPSHOTS [--rank R] [--bits LIST] [--eigenvalues FILE] [--matrix FILE] [--min-digits D]",
    .summary = "how many digits of a floating-point DMD are right",
    .details =
        "Compares DMD in double, ours or yours, with the certified DMD of the same data and rank.\n"
        "Digits are -log10 of the relative error, and are proved lower bounds.",
    .example = "'[1 0.5 0.25 0.125; 1 0.9 0.81 0.729]' --bits 24 --min-digits 12",
    .options = options,
    .reads_data = true,
    .has_model = true,
    .least_operands = 1,
    .most_operands = 1,
    .run = run};
