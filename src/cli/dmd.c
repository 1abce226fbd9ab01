#include <limits.h>

#include "report/fit.h"
#include "report/dmd_advice.h"
#include "cli/parts.h"
#include "cli/plots.h"

/* What fits a screen, and what is cheap enough to give a program unasked. */
enum { STATES_FOR_MATRIX = 12, STATES_FOR_MODES_IN_TEXT = 3, CONTINUOUS_DIGITS = 12 };

/* Beyond this, what goes to a file is not printed in full as well. */
enum { STATES_IN_FULL = 1000 };

static bool is_for_people(const invocation *call)
{
    return call->format == FORMAT_TEXT || call->format == FORMAT_LATEX;
}

/* Their report shows the gap at the cut, and no singular value beyond it. */
static void limit_singular_values(invocation *call)
{
    long rank = given_rank(call);
    if (rank > 0 && rank < LONG_MAX && is_for_people(call) && !option_text(call, "--show") &&
        !wants_plot(call))
        vdmd_options_set_number(call->options, VDMD_OPTION_SINGULAR_VALUES, rank + 1);
}

static unsigned default_parts(invocation *call, const vdmd_matrix *data)
{
    double states = (double)vdmd_matrix_rows(data) * (double)option_number(call, "--delay", 1, 1);
    bool may_truncate = option_text(call, "--rank") || option_text(call, "--tls");
    unsigned parts =
        VDMD_EIGENVALUES | (may_truncate ? VDMD_SINGULAR_VALUES | VDMD_RESIDUAL : VDMD_CHARPOLY);
    if (states <= STATES_FOR_MATRIX && option_text(call, "--inputs"))
        parts |= VDMD_INPUT_MATRIX;
    if (states <= STATES_FOR_MATRIX)
        parts |= VDMD_MATRIX;
    if (states <= (is_for_people(call) ? STATES_FOR_MODES_IN_TEXT : STATES_FOR_MATRIX))
        parts |= VDMD_MODES | VDMD_AMPLITUDES;
    return parts;
}

static void add_eigenvalues(item *root, const vdmd_dmd *dmd)
{
    const vdmd_matrix *continuous = vdmd_dmd_part(dmd, VDMD_CONTINUOUS);
    item *list = vdmd_add_member(root, ITEM_LIST, "eigenvalues", "");
    for (long k = 0; vdmd_dmd_multiplicity(dmd, k) > 0; k++) {
        item *record = vdmd_add_eigenvalue(list, dmd, k, "eigenvalue");
        if (continuous)
            vdmd_add_entry(record, "continuous", "continuous: log(eigenvalue) / h", continuous, k)
                ->most_digits = vdmd_matrix_is_complex(continuous) ? CONTINUOUS_DIGITS : 0;
    }
}

static void add_modes(item *root, invocation *call, const vdmd_dmd *dmd, unsigned shown)
{
    bool has_any = vdmd_dmd_rank(dmd) > 0;
    vdmd_answer has_eigenbasis = vdmd_dmd_has_eigenbasis(dmd);
    vdmd_add_answer(root, "eigenbasis", NULL, has_eigenbasis);
    if (shown & VDMD_MODES)
        vdmd_add_matrix(root, ITEM_MATRIX, "modes", has_any ? "modes, as columns" : NULL,
                        saved_part(call, dmd, VDMD_MODES));
    if (shown & VDMD_AMPLITUDES)
        vdmd_add_matrix(root, ITEM_VECTOR, "amplitudes", has_any ? "amplitudes" : NULL,
                        vdmd_dmd_part(dmd, VDMD_AMPLITUDES));
    if (has_eigenbasis == VDMD_NO)
        vdmd_add_string(root, NULL, "",
                        "A has no eigenbasis, so there are no modes or amplitudes.");
    else if (has_eigenbasis == VDMD_UNKNOWN)
        vdmd_add_string(root, NULL, "",
                        "Modes and amplitudes are undecided: an enclosure holds 0 or several "
                        "eigenvalues. If they only lie very close, a high --max-bits parts them.");
}

/* What X and Z stand for in the rest of the report. */
static void add_model(item *root, const invocation *call)
{
    const char *delay = option_text(call, "--delay"), *tls = option_text(call, "--tls");
    if (option_text(call, "--center"))
        vdmd_add_line(root, "centred",
                      vdmd_format_string("X and Z are less the mean of each state"));
    if (delay)
        vdmd_add_line(root, "delay",
                      vdmd_format_string(
                          "each column of X and Z stacks %s snapshots, the oldest on top", delay));
    if (option_text(call, "--input-matrix"))
        vdmd_add_line(root, "inputs", vdmd_format_string("B is given, and Z stands for Z - B U"));
    else if (option_text(call, "--inputs"))
        vdmd_add_line(
            root, "inputs",
            vdmd_format_string(
                "B is found, A X stands for A X + B U, and singular values are those of Z"));
    if (tls)
        vdmd_add_line(
            root, "tls",
            vdmd_format_string("singular values are those of X on %s directions of [X; Z]", tls));
    if (option_text(call, "--projected"))
        vdmd_add_line(
            root, "projected",
            vdmd_format_string("A and its modes are projected on the directions that are kept"));
}

static void build(report *r, invocation *call, const vdmd_matrix *data, const vdmd_dmd *dmd,
                  unsigned shown)
{
    bool is_truncated = vdmd_dmd_is_truncated(dmd);
    item *root = &r->root;
    bool is_named = option_text(call, "--show");
    r->shows_all =
        is_named && !(option_text(call, "-o") && vdmd_matrix_rows(data) > STATES_IN_FULL);
    if ((shown & (shown - 1)) == 0 && shown != VDMD_RESIDUAL &&
        !vdmd_dmd_part(dmd, VDMD_CONTINUOUS))
        r->sole_matrix = saved_part(call, dmd, (vdmd_part)shown);
    vdmd_add_shape(root, data, option_text(call, "--next"));
    add_dropped(root, call);
    add_model(root, call);
    vdmd_add_count(root, "rank", "rank", vdmd_dmd_rank(dmd))->text =
        is_truncated ? vdmd_format_string("truncated") : NULL;
    vdmd_add_answer(root, "truncated", NULL, is_truncated ? VDMD_YES : VDMD_NO);
    vdmd_add_fit(root, dmd,
                 (fit_words){option_text(call, "--inputs") && !option_text(call, "--input-matrix"),
                             option_text(call, "--projected")});
    if (shown & VDMD_SINGULAR_VALUES && !is_named)
        vdmd_add_gap(root, dmd);
    vdmd_add_residual(root, dmd, "residual");
    if (shown & VDMD_CHARPOLY)
        vdmd_add_matrix(root, ITEM_POLYNOMIAL, "charpoly", "charpoly",
                        vdmd_dmd_part(dmd, VDMD_CHARPOLY));
    if (shown & VDMD_MATRIX)
        vdmd_add_matrix(root, ITEM_MATRIX, "matrix", "A", saved_part(call, dmd, VDMD_MATRIX));
    if (shown & VDMD_INPUT_MATRIX)
        vdmd_add_matrix(root, ITEM_MATRIX, "input_matrix", "B",
                        saved_part(call, dmd, VDMD_INPUT_MATRIX));
    if (shown & VDMD_SINGULAR_VALUES)
        vdmd_add_matrix(root, ITEM_VECTOR, "singular_values", is_named ? "singular values" : NULL,
                        vdmd_dmd_part(dmd, VDMD_SINGULAR_VALUES));
    if (shown & VDMD_EIGENVALUES)
        add_eigenvalues(root, dmd);
    if (shown & (VDMD_MODES | VDMD_AMPLITUDES))
        add_modes(root, call, dmd, shown);
}

static int run(invocation *call)
{
    part_list list = listed_parts(call);
    if (option_text(call, "--certificate") && option_text(call, "--rank"))
        fail(call, "--certificate is for exact results, and --rank gives enclosed ones");
    load_rank(call);
    load_model(call);
    const vdmd_matrix *step = load_number(call, "--step"), *data = load_data(call, true);
    if (call->exit_code)
        return call->exit_code;
    vdmd_options_set_matrix(call->options, VDMD_OPTION_STEP, step);
    limit_singular_values(call);
    unsigned shown = list.count ? list.all : default_parts(call, data);
    unsigned parts = shown | (step && shown & VDMD_EIGENVALUES ? VDMD_CONTINUOUS : 0) |
                     (option_text(call, "-o") && !list.count ? VDMD_MATRIX : 0) |
                     (wants_plot(call) ? VDMD_EIGENVALUES | VDMD_SINGULAR_VALUES : 0);
    vdmd_dmd *dmd;
    if (!succeeds(call, vdmd_dmd_compute(&dmd, data, parts, call->options, call->ctx),
                  data_name(call)))
        return call->exit_code;
    report r = {0};
    build(&r, call, data, dmd, shown);
    close_dmd(&r, call, data, dmd);
    char *certificate;
    if (option_text(call, "--certificate"))
        save_certificate(call, vdmd_certify_dmd(&certificate, dmd, data, call->options, call->ctx),
                         &certificate);
    save_parts(call, dmd, &list);
    plot_dmd(call, dmd);
    bool is_undecided =
        list.all & (VDMD_MODES | VDMD_AMPLITUDES) && vdmd_dmd_has_eigenbasis(dmd) == VDMD_UNKNOWN;
    int exit_code = conclude(call, &r, is_undecided ? EXIT_UNDECIDED : EXIT_DONE);
    vdmd_dmd_free(dmd);
    return exit_code;
}

static const option options[] = {
    {"--next", "Z", "the snapshots one step later; the first argument is then X"},
    {"--rank", "R", "truncate to rank R, a share such as 0.99, auto or numerical; enclosed"},
    {"--step", "H", "the time between snapshots, for continuous eigenvalues"},
    {"--show", "PARTS", "compute and print only these, in full, parted by commas"},
    {"--certificate", "FILE", "write a claim file that proves the exact result"},
    {0}};

const command dmd_command = {
    .name = "dmd",
    .usage = "SNAPSHOTS... [--next Z] [--rank R] [--step H] [--show PARTS]",
    .summary = "the DMD matrix and its spectrum, exact or certified",
    .details =
        "The DMD matrix A = Z pinv(X) and its spectrum; X and Z are the snapshots without the "
        "last\n"
        "and without the first. Measured data has full exact rank, so give it --rank.\n"
        "PARTS: matrix, charpoly, eigenvalues, modes, amplitudes, singular-values, residual,\n"
        "input-matrix.",
    .example = "'[1 0 -1 0 1; 0 1 0 -1 0]' --step 1/10",
    .options = options,
    .reads_data = true,
    .has_model = true,
    .least_operands = 1,
    .most_operands = -1,
    .run = run};
