/* The report of a DMD. */
#include "dmd/result.h"
#include "report/dmd_advice.h"
#include "report/dmd_plan.h"
#include "report/fit.h"
#include "report/pictures.h"
#include "report/request.h"

enum { CONTINUOUS_DIGITS = 12 };
/* Beyond this, what goes to a file is not printed in full as well. */
enum { STATES_IN_FULL = 1000 };

typedef struct {
    vdmd_report *report;
    const vdmd_dmd *dmd;
    const vdmd_matrix *data;
    dmd_plan plan;
    vdmd_context *ctx;
} drafting;

/* What the DMD holds beyond the plan must not change its report. */
static const vdmd_matrix *planned_part(const drafting *d, vdmd_part part)
{
    return d->plan.needed & part ? vdmd_dmd_part(d->dmd, part) : NULL;
}

/* Eigenvalues come with their repeats. */
static const vdmd_matrix *whole_part(const drafting *d, vdmd_part part)
{
    if (d->report->sole_matrix && part == d->plan.shown) /* a team would gather it twice */
        return d->report->sole_matrix;
    const vdmd_matrix *matrix =
        vdmd_dmd_part(d->dmd, part == VDMD_EIGENVALUES ? VDMD_SPECTRUM : part);
    if (part == VDMD_MATRIX)
        return vdmd_with_all_states(d->report, matrix, BOTH_SIDES, d->ctx);
    if (part == VDMD_MODES || part == VDMD_INPUT_MATRIX)
        return vdmd_with_all_states(d->report, matrix, VDMD_STATE_ROWS, d->ctx);
    return matrix;
}

static void add_eigenvalues(item *root, const drafting *d)
{
    const vdmd_matrix *continuous = planned_part(d, VDMD_CONTINUOUS);
    item *list = vdmd_add_member(root, ITEM_LIST, "eigenvalues", "");
    for (long k = 0; vdmd_dmd_multiplicity(d->dmd, k) > 0; k++) {
        item *record = vdmd_add_eigenvalue(list, d->dmd, k, "eigenvalue");
        if (continuous)
            vdmd_add_entry(record, "continuous", "continuous: log(eigenvalue) / h", continuous, k)
                ->most_digits = vdmd_matrix_is_complex(continuous) ? CONTINUOUS_DIGITS : 0;
    }
}

static void add_modes(item *root, const drafting *d)
{
    bool has_any = vdmd_dmd_rank(d->dmd) > 0;
    vdmd_answer has_eigenbasis = vdmd_dmd_has_eigenbasis(d->dmd);
    vdmd_add_answer(root, "eigenbasis", NULL, has_eigenbasis);
    if (d->plan.shown & VDMD_MODES)
        vdmd_add_matrix(root, ITEM_MATRIX, "modes", has_any ? "modes, as columns" : NULL,
                        whole_part(d, VDMD_MODES));
    if (d->plan.shown & VDMD_AMPLITUDES)
        vdmd_add_matrix(root, ITEM_VECTOR, "amplitudes", has_any ? "amplitudes" : NULL,
                        whole_part(d, VDMD_AMPLITUDES));
    if (has_eigenbasis == VDMD_NO)
        vdmd_add_string(root, NULL, "",
                        "A has no eigenbasis, so there are no modes or amplitudes.");
    else if (has_eigenbasis == VDMD_UNKNOWN)
        vdmd_add_string(root, NULL, "",
                        "Modes and amplitudes are undecided: an enclosure holds 0 or several "
                        "eigenvalues. If they only lie very close, a high `max_bits` parts them.");
    if (has_eigenbasis == VDMD_UNKNOWN && d->plan.is_named)
        d->report->verdict = VDMD_UNKNOWN;
}

/* What X and Z stand for in the rest of the report. */
static void add_model(item *root, const vdmd_options *options)
{
    long delay = vdmd_option_number(options, VDMD_OPTION_DELAY, 0),
         tls = vdmd_option_number(options, VDMD_OPTION_TLS, 0);
    if (vdmd_has_number(options, VDMD_OPTION_CENTER))
        vdmd_add_string(root, NULL, "centred", "X and Z are less the mean of each state");
    if (delay)
        vdmd_add_line(root, "delay",
                      vdmd_format_string(
                          "each column of X and Z stacks %ld snapshots, the oldest on top", delay));
    if (vdmd_has_matrix(options, VDMD_OPTION_INPUT_MATRIX))
        vdmd_add_string(root, NULL, "inputs", "B is given, and Z stands for Z - B U");
    else if (vdmd_has_matrix(options, VDMD_OPTION_INPUTS))
        vdmd_add_string(root, NULL, "inputs",
                        "B is found, A X stands for A X + B U, and singular values are those of Z");
    if (tls)
        vdmd_add_line(
            root, "tls",
            vdmd_format_string("singular values are those of X on %ld directions of [X; Z]", tls));
    if (vdmd_has_number(options, VDMD_OPTION_PROJECTED))
        vdmd_add_string(root, NULL, "projected",
                        "A and its modes are projected on the directions that are kept");
}

static void add_overview(item *root, const drafting *d)
{
    const vdmd_options *options = d->report->options;
    bool is_truncated = vdmd_dmd_is_truncated(d->dmd);
    vdmd_add_shape(root, d->data, vdmd_has_matrix(options, VDMD_OPTION_NEXT));
    vdmd_add_dropped(d->report);
    add_model(root, options);
    vdmd_add_count(root, "rank", "rank", vdmd_dmd_rank(d->dmd))->text =
        is_truncated ? vdmd_string_copy("truncated") : NULL;
    vdmd_add_answer(root, "truncated", NULL, is_truncated ? VDMD_YES : VDMD_NO);
    vdmd_add_fit(
        root, d->dmd,
        (fit_words){vdmd_finds_b(options), vdmd_has_number(options, VDMD_OPTION_PROJECTED)});
    if (d->plan.shown & VDMD_SINGULAR_VALUES && !d->plan.is_named)
        vdmd_add_gap(root, d->dmd);
    if (d->plan.shown & VDMD_RESIDUAL)
        vdmd_add_residual(root, d->dmd, "residual");
}

static void add_parts(item *root, const drafting *d)
{
    unsigned shown = d->plan.shown;
    if (shown & VDMD_CHARPOLY)
        vdmd_add_matrix(root, ITEM_POLYNOMIAL, "charpoly", "charpoly",
                        whole_part(d, VDMD_CHARPOLY));
    if (shown & VDMD_MATRIX)
        vdmd_add_matrix(root, ITEM_MATRIX, "matrix", "A", whole_part(d, VDMD_MATRIX));
    if (shown & VDMD_INPUT_MATRIX)
        vdmd_add_matrix(root, ITEM_MATRIX, "input_matrix", "B", whole_part(d, VDMD_INPUT_MATRIX));
    if (shown & VDMD_SINGULAR_VALUES)
        vdmd_add_matrix(root, ITEM_VECTOR, "singular_values",
                        d->plan.is_named ? "singular values" : NULL,
                        whole_part(d, VDMD_SINGULAR_VALUES));
    if (shown & VDMD_EIGENVALUES)
        add_eigenvalues(root, d);
    if (shown & VDMD_EIGENVECTOR_PARTS)
        add_modes(root, d);
}

static void choose_layout(vdmd_report *r, const drafting *d)
{
    unsigned shown = d->plan.shown;
    bool is_one_part = shown != 0 && (shown & (shown - 1)) == 0;
    r->shows_all = d->plan.is_named &&
                   !(r->style & VDMD_WITH_FILE && vdmd_matrix_all_rows(d->data) > STATES_IN_FULL);
    if (vdmd_format_of(r->style) == VDMD_FORMAT_CSV && is_one_part && shown != VDMD_RESIDUAL &&
        !planned_part(d, VDMD_CONTINUOUS))
        r->sole_matrix = whole_part(d, (vdmd_part)shown);
}

static const vdmd_matrix *planned_singular_values(const drafting *d)
{
    const vdmd_matrix *sigma = planned_part(d, VDMD_SINGULAR_VALUES);
    long count = d->plan.singular_values;
    if (count == 0 || vdmd_matrix_rows(sigma) <= count || sigma->storage != VDMD_STORED_BALLS)
        return sigma;
    acb_mat_t leading;
    acb_mat_window_init(leading, sigma->balls, 0, 0, count, 1);
    vdmd_matrix *copy = vdmd_matrix_from_balls(leading);
    acb_mat_window_clear(leading);
    return vdmd_report_keep(d->report, copy);
}

vdmd_status vdmd_report_dmd(vdmd_report **report, const vdmd_dmd *dmd, unsigned shown,
                            const vdmd_matrix *snapshots, const vdmd_mask *mask,
                            const vdmd_options *options, unsigned style, vdmd_context *ctx)
{
    VDMD_ENTER_LIBRARY;
    VDMD_IN_C_LOCALE;
    *report = NULL;
    if (!dmd)
        return vdmd_missing("the DMD", ctx);
    drafting d = {.dmd = dmd, .data = snapshots, .ctx = ctx};
    vdmd_status status = vdmd_plan_report(&d.plan, snapshots, shown, options, style, ctx);
    if (status != VDMD_OK)
        return status;
    d.plan.shown &= dmd->wanted | (vdmd_dmd_part(dmd, VDMD_EIGENVALUES) ? VDMD_EIGENVALUES : 0);
    vdmd_report *r = d.report = *report = vdmd_report_new(mask, options, style);
    choose_layout(r, &d);
    add_overview(&r->root, &d);
    add_parts(&r->root, &d);
    if (!(style & VDMD_NO_ADVICE))
        vdmd_advise_on_dmd(r,
                           &(dmd_findings){snapshots, dmd, planned_singular_values(&d),
                                           planned_part(&d, VDMD_RESIDUAL)},
                           ctx);
    r->subject.dmd = dmd;
    r->draw = vdmd_draw_dmd;
    return vdmd_report_finish(report, VDMD_OK, ctx);
}
