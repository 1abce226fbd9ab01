/* Runs each floating algorithm beside the certified reference. */
#include "audit/audit.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>

#include "core/balls.h"
#include "core/limits.h"
#include "core/options.h"
#include "core/parallel.h"

enum { LEAST_BITS = 4, MOST_BITS = 65536, SPARE_DIGITS = 4 };

typedef struct {
    vdmd_audit *audit;
    const vdmd_matrix *snapshots;
    const vdmd_options *options;
    double wanted_digits;
    vdmd_trial trial;
    vdmd_dmd *rounded;
    slong bits[VDMD_MOST_PRECISIONS], precisions;
    vdmd_algorithm *first_mpfr;
    vdmd_context *ctx;
} auditor;

static vdmd_status parse_bits(auditor *a, const char *list)
{
    for (const char *next = list; next;) {
        char *end;
        long bits = strtol(next, &end, 10);
        if (bits < LEAST_BITS || bits > MOST_BITS || (*end != ',' && *end != '\0') ||
            a->precisions == VDMD_MOST_PRECISIONS)
            return vdmd_fail(a->ctx, VDMD_INVALID,
                             "`bits` '%s': give up to %d precisions from %d to %d, as in 24,53,113",
                             list, VDMD_MOST_PRECISIONS, LEAST_BITS, MOST_BITS);
        a->bits[a->precisions++] = bits;
        next = *end ? end + 1 : NULL;
    }
    return VDMD_OK;
}

/* The reference must be sharper than anything that it judges. */
static slong reference_digits(const auditor *a)
{
    slong bits = DBL_MANT_DIG;
    for (slong k = 0; k < a->precisions; k++)
        bits = FLINT_MAX(bits, a->bits[k]);
    return FLINT_MAX(a->ctx->digits, (slong)ceil((double)bits * log10(2)) + SPARE_DIGITS);
}

static vdmd_status run_route(auditor *a, const char *name, const vdmd_route *route)
{
    vdmd_algorithm *entry = vdmd_audit_add(a->audit, name, DBL_MANT_DIG);
    vdmd_progress(a->ctx, "%s route in double", name);
    vdmd_status status = vdmd_judge_route(entry, &a->trial, route, a->audit->reference, a->rounded);
    if (isinf(a->audit->input_digits))
        entry->roundoff_digits = entry->score.worst;
    return vdmd_unless_cancelled(status, a->ctx);
}

static vdmd_status run_by_gram(auditor *a)
{
    vdmd_route route;
    vdmd_status status = vdmd_route_init(&route, &a->trial.view, &a->trial.problem, VDMD_BY_GRAM);
    if (status != VDMD_OK)
        vdmd_route_clear(&route); /* an empty route counts as broken down */
    if (status == VDMD_LIMIT)
        return vdmd_fail(a->ctx, status, "out of memory for the snapshots route in double");
    status = run_route(a, "snapshots", &route);
    vdmd_route_clear(&route);
    return status;
}

static void run_in_mpfr(void *state, slong k, slong worker)
{
    auditor *a = state;
    const vdmd_problem *problem = &a->trial.problem;
    acb_mat_t values;
    vdmd_balls_init(values);
    if (worker == 0)
        vdmd_progress(a->ctx, "svd route in %ld-bit floats", a->bits[k]);
    bool found = problem->rank == 0 || vdmd_mpfr_dmd(values, problem, a->bits[k], a->ctx);
    vdmd_score_eigenvalues(&a->first_mpfr[k].score, found ? values : NULL,
                           &a->audit->reference->spectrum, a->trial.most_digits);
    acb_mat_clear(values);
}

static vdmd_status run_at_each_precision(auditor *a)
{
    const vdmd_model *data = &a->trial.problem.data;
    a->first_mpfr = &a->audit->algorithms[a->audit->count];
    for (slong k = 0; k < a->precisions; k++) {
        vdmd_status status = vdmd_check_size(data->n, 2 * data->m, (double)a->bits[k],
                                             "the data in p-bit floats", a->ctx);
        if (status != VDMD_OK)
            return status;
        vdmd_audit_add(a->audit, "mpfr", a->bits[k]);
    }
    vdmd_parallel_for(run_in_mpfr, a, a->precisions, a->ctx->threads);
    return vdmd_check_cancel(a->ctx);
}

static bool has_chosen_rank(const vdmd_options *options)
{
    return vdmd_option_number(options, VDMD_OPTION_RANK, 0) > 0 ||
           vdmd_option_number(options, VDMD_OPTION_RANK_RULE, VDMD_NO_RULE) != VDMD_NO_RULE ||
           vdmd_option_matrix(options, VDMD_OPTION_RANK_SHARE);
}

/* A result that is too large for this model often fits another. */
static void explain_missing_reference(auditor *a)
{
    const vdmd_yours *yours = &a->trial.yours;
    if (!yours->list && !yours->is_reduced)
        return;
    char *message = vdmd_string_copy(vdmd_context_error(a->ctx));
    vdmd_explanation *found = &a->audit->explanation;
    if (!vdmd_matrix_is_shared(a->snapshots))
        vdmd_find_fitting_model(found, &a->trial, a->snapshots, a->options, 0);
    if (found->cause == VDMD_OTHER_OPTIONS)
        vdmd_set_error(a->ctx, "%s. Your result has %ld correct digits if you rerun %s%s", message,
                       (slong)found->digits, *found->options == '`' ? "with " : "", found->options);
    else if (!has_chosen_rank(a->options) && !yours->modes)
        vdmd_set_error(a->ctx,
                       "%s. The size of your result set the rank; if it is that of the n x n "
                       "matrix, give its `rank`",
                       message);
    else
        vdmd_set_error(a->ctx, "%s", message);
    vdmd_free(message);
}

/* Users may well hold the first block of Z [X; U]^+, which `dmd` gives without a rank. */
static void note_cut_matrix(const vdmd_trial *t)
{
    if (t->problem.inputs && t->problem.rank < t->problem.data.n &&
        vdmd_yours_whole_matrix(&t->yours))
        vdmd_note(t->ctx,
                  "with `inputs`, the matrix of rank %ld is 0 across the leading directions of Z. "
                  "If yours is "
                  "a block of Z pinv([X; U]), it is not; audit its eigenvalues and modes instead",
                  t->problem.rank);
}

static vdmd_status find_reference(auditor *a)
{
    vdmd_audit *audit = a->audit;
    vdmd_trial *t = &a->trial;
    vdmd_status status = vdmd_audit_settle_input_rank(t);
    if (status == VDMD_OK)
        status = vdmd_trial_reference(&audit->reference, t, vdmd_trial_certify,
                                      VDMD_SINGULAR_VALUES | VDMD_RESIDUAL);
    if (status == VDMD_UNDEFINED)
        explain_missing_reference(a);
    if (status != VDMD_OK)
        return status;
    t->problem.rank = audit->reference->rank; /* above double's 0 if all the data underflows */
    audit->has_projected_modes = t->yours.modes && t->problem.is_projected;
    note_cut_matrix(t);
    vdmd_audit_count_ranks(audit, t);
    return vdmd_audit_input(&a->rounded, audit, t, a->snapshots, a->options);
}

static vdmd_status judge_yours(auditor *a)
{
    vdmd_audit *audit = a->audit;
    vdmd_algorithm *yours = vdmd_audit_add(audit, "yours", DBL_MANT_DIG);
    vdmd_status status = vdmd_judge_yours(yours, &a->trial, audit->reference);
    if (vdmd_matrix_is_shared(a->snapshots)) /* causes are sought with the routes in double */
        return status;
    vdmd_standing standing = {.yours = vdmd_algorithm_worst(yours),
                              .svd = vdmd_algorithm_worst(&audit->algorithms[0]),
                              .snapshots = vdmd_algorithm_worst(&audit->algorithms[1]),
                              .wanted = fmax(a->wanted_digits, VDMD_SOUND_DIGITS)};
    if (status != VDMD_OK || audit->reference->rank == 0 || !vdmd_needs_explaining(standing))
        return status;
    standing.svd = fmin(standing.svd, vdmd_judge_like_yours(&a->trial, audit->reference));
    vdmd_explain(&audit->explanation, &a->trial, a->snapshots, a->options, standing);
    return VDMD_OK;
}

static vdmd_status run_own_routes(auditor *a)
{
    vdmd_status status = run_route(a, "svd", &a->trial.svd);
    if (status == VDMD_OK)
        status = run_by_gram(a);
    return status == VDMD_OK ? run_at_each_precision(a) : status;
}

static vdmd_status run(auditor *a)
{
    vdmd_status status = parse_bits(a, vdmd_option_text(a->options, VDMD_OPTION_BITS));
    if (status == VDMD_OK)
        status = vdmd_trial_open(&a->trial, a->snapshots, a->options, reference_digits(a), a->ctx);
    if (status == VDMD_OK)
        status = find_reference(a);
    if (status == VDMD_OK && !vdmd_matrix_is_shared(a->snapshots))
        status = run_own_routes(a);
    if (status == VDMD_OK && vdmd_yours_is_given(&a->trial.yours))
        status = judge_yours(a);
    if (status == VDMD_OK && !a->audit->explanation.options)
        vdmd_audit_advise(a->audit, &a->trial, a->wanted_digits);
    return vdmd_unless_cancelled(status, a->ctx);
}

vdmd_status vdmd_audit_compute_for(vdmd_audit **audit, const vdmd_matrix *snapshots, double digits,
                                   const vdmd_options *options, vdmd_context *ctx)
{
    VDMD_ENTER_LIBRARY;
    auditor a = {vdmd_allocate(1, sizeof(vdmd_audit)), snapshots, options, digits, .ctx = ctx};
    a.audit->ranks[VDMD_ADVISED_RANK] = -1;
    a.audit->advised_digits = a.audit->explanation.digits = NAN;
    vdmd_status status =
        digits >= 0 ? run(&a) : vdmd_fail(ctx, VDMD_INVALID, "the digits wanted must be 0 or more");
    status = vdmd_conclude(snapshots, 0, status, ctx);
    vdmd_trial_close(&a.trial);
    vdmd_dmd_free(a.rounded);
    if (status != VDMD_OK)
        vdmd_audit_free(a.audit);
    *audit = status == VDMD_OK ? a.audit : NULL;
    return status;
}

vdmd_status vdmd_audit_compute(vdmd_audit **audit, const vdmd_matrix *snapshots,
                               const vdmd_options *options, vdmd_context *ctx)
{
    VDMD_ENTER_LIBRARY;
    return vdmd_audit_compute_for(audit, snapshots, VDMD_SOUND_DIGITS, options, ctx);
}

vdmd_status vdmd_double_rank(long *rank, const vdmd_matrix *snapshots, const vdmd_options *options,
                             vdmd_context *ctx)
{
    VDMD_ENTER_LIBRARY;
    vdmd_problem problem;
    slong found = 0;
    vdmd_status status = vdmd_problem_init(&problem, snapshots, options, ctx);
    if (status == VDMD_OK)
        status = vdmd_streamed_double_rank(&found, &problem.data, ctx);
    vdmd_problem_clear(&problem);
    *rank = found;
    return status;
}
