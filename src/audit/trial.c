#include "audit/trial.h"

#include <math.h>

#include "audit/subspaces.h"
#include "core/limits.h"
#include "core/options.h"
#include "dmd/rank_rule.h"
#include "exact/linear.h"
#include "floating/arrange.h"
#include "model/exact.h"

/* Within these sizes the exact route takes no longer than the enclosed one. */
enum { SMALL_RANK = 12, SMALL_ENTRIES = 50000 };
/* Within this it takes milliseconds at any rank, where balls need k times the bits for a Jordan
 * block of order k. */
enum { TINY_ENTRIES = 2500 };
/* The other kind of modes or matrix is taken if it is this much nearer, and right in this much. */
static const double decisive_ratio = 0.1, loosest_fit = 1e-2;
/* Below this the two kinds differ by roundoff, as they do for closed data. */
static const double tightest_fit = 1e-13;

vdmd_status vdmd_trial_estimate(vdmd_dmd **dmd, const vdmd_trial *t, const vdmd_problem *problem,
                                unsigned parts)
{
    vdmd_route_result found;
    vdmd_status status = vdmd_route_solve(&found, &t->svd, problem, parts);
    *dmd = vdmd_dmd_new(parts);
    (*dmd)->rank = problem->rank;
    for (slong k = 0; k < acb_mat_nrows(found.lambda); k++)
        vdmd_spectrum_add(&(*dmd)->spectrum, acb_mat_entry(found.lambda, k, 0), 1);
    if ((parts & VDMD_MATRIX && !found.matrix) || (parts & VDMD_MODES && !found.modes) ||
        (parts & VDMD_AMPLITUDES && !found.amplitudes))
        status = VDMD_UNDECIDED;
    vdmd_dmd_store(*dmd, VDMD_MATRIX, found.matrix);
    vdmd_dmd_store(*dmd, VDMD_MODES, found.modes);
    vdmd_dmd_store(*dmd, VDMD_AMPLITUDES, found.amplitudes);
    acb_mat_clear(found.lambda);
    return status;
}

static vdmd_status drops_nothing(bool *does, const vdmd_problem *problem, vdmd_context *ctx)
{
    const vdmd_model *data = &problem->data;
    slong rank = problem->rank, exact = -1;
    *does = false;
    if (rank == 0 || problem->inputs || problem->tls > 0 || vdmd_model_is_shared(data) ||
        data->n * data->m > (rank <= SMALL_RANK ? SMALL_ENTRIES : TINY_ENTRIES))
        return VDMD_OK;
    vdmd_qmat x;
    vdmd_qmat_init(x);
    vdmd_status status = vdmd_model_get_block(x, data, 0, 0, data->n, data->m, ctx);
    if (status == VDMD_OK && vdmd_qmat_rank_at_least(x) <= rank)
        status = vdmd_qmat_rank(&exact, x, ctx);
    *does = exact == rank;
    vdmd_qmat_clear(x);
    return status;
}

static vdmd_status compute(vdmd_dmd **dmd, const vdmd_problem *problem, unsigned parts,
                           slong digits, vdmd_context *ctx)
{
    vdmd_problem plain = *problem;
    bool is_exact;
    slong callers_digits = ctx->digits;
    ctx->digits = digits;
    *dmd = vdmd_dmd_new(parts);
    vdmd_status status = drops_nothing(&is_exact, problem, ctx);
    if (is_exact)
        plain.rank = 0;
    if (status == VDMD_OK)
        status = vdmd_dmd_fill(*dmd, &plain, ctx);
    ctx->digits = callers_digits;
    return status;
}

/* Each eigenvalue is a factor of the products that give the subspaces, and may cost a digit. */
static vdmd_status replace_modes(vdmd_dmd **dmd, const vdmd_trial *t, const vdmd_problem *problem,
                                 unsigned parts)
{
    const char *obstacle = vdmd_subspaces_obstacle(*dmd, problem, parts);
    if (obstacle)
        return vdmd_fail(t->ctx, VDMD_UNDECIDED, "no basis of true modes is proved, and %s",
                         obstacle);
    slong digits = 2 * (t->most_digits + (*dmd)->rank);
    vdmd_dmd_free(*dmd);
    vdmd_status status =
        compute(dmd, problem, (parts & ~VDMD_EIGENVECTOR_PARTS) | VDMD_MATRIX, digits, t->ctx);
    if (status != VDMD_OK)
        return status;
    return vdmd_add_subspaces(*dmd, problem, parts, vdmd_comparison_bits(digits), t->ctx);
}

vdmd_status vdmd_trial_certify(vdmd_dmd **dmd, const vdmd_trial *t, const vdmd_problem *problem,
                               unsigned parts)
{
    vdmd_status status = compute(dmd, problem, parts, t->most_digits, t->ctx);
    if (status == VDMD_OK && parts & VDMD_MODES && !vdmd_dmd_part(*dmd, VDMD_MODES))
        return replace_modes(dmd, t, problem, parts);
    return status;
}

vdmd_status vdmd_trial_reference(vdmd_dmd **dmd, const vdmd_trial *t, vdmd_maker *make,
                                 unsigned parts)
{
    parts |= VDMD_EIGENVALUES | vdmd_yours_parts(&t->yours);
    if (!(parts & VDMD_MATRIX) || t->is_matrix_projected == t->problem.is_projected)
        return make(dmd, t, &t->problem, parts);
    vdmd_problem other = t->problem;
    other.is_projected = t->is_matrix_projected;
    vdmd_dmd *of_matrix = NULL;
    vdmd_status status = make(dmd, t, &t->problem, parts & ~VDMD_MATRIX);
    if (status == VDMD_OK)
        status = make(&of_matrix, t, &other, VDMD_MATRIX);
    if (status == VDMD_OK) {
        vdmd_dmd_store(*dmd, VDMD_MATRIX, of_matrix->parts[0]);
        of_matrix->parts[0] = NULL;
    }
    vdmd_dmd_free(of_matrix);
    return status;
}

static double matrix_distance(const vdmd_matrix *yours, const vdmd_matrix *ours, vdmd_context *ctx)
{
    vdmd_doubles a = {0}, b = {0};
    double distance = 1;
    if (vdmd_doubles_from_matrix(&a, yours, true, ctx) == VDMD_OK &&
        vdmd_doubles_from_matrix(&b, ours, true, ctx) == VDMD_OK) {
        for (slong k = 0; k < 2 * a.rows * a.columns; k++)
            a.values[k] -= b.values[k];
        distance = vdmd_doubles_norm(&a) / vdmd_doubles_norm(&b);
    }
    VDMD_EACH(vdmd_doubles, vdmd_doubles_free, &a, &b);
    return distance;
}

static double mode_distance(const vdmd_matrix *yours, const vdmd_dmd *ours, vdmd_context *ctx)
{
    vdmd_pairing pairing;
    vdmd_pairing_init(&pairing, yours, vdmd_dmd_part(ours, VDMD_MODES), &ours->spectrum, ctx);
    double sine = pairing.sine;
    vdmd_pairing_clear(&pairing);
    return sine;
}

/* The relative distance of the user's modes or matrix from ours of that kind; 1 if it is unknown.
 */
static double distance_to_kind(const vdmd_trial *t, vdmd_part part, bool is_projected)
{
    vdmd_problem problem = t->problem;
    problem.is_projected = is_projected;
    vdmd_dmd *ours;
    double distance = 1;
    vdmd_status status = vdmd_model_is_shared(&problem.data)
                             ? vdmd_trial_certify(&ours, t, &problem, part)
                             : vdmd_trial_estimate(&ours, t, &problem, part);
    if (status == VDMD_OK)
        distance = part == VDMD_MODES
                       ? mode_distance(t->yours.modes, ours, t->ctx)
                       : matrix_distance(t->yours.matrix, vdmd_dmd_part(ours, part), t->ctx);
    vdmd_dmd_free(ours);
    return distance;
}

static bool seems_projected(const vdmd_trial *t, vdmd_part part)
{
    bool as_asked = t->problem.is_projected;
    double distance = distance_to_kind(t, part, as_asked);
    if (distance <= tightest_fit)
        return as_asked;
    bool is_other =
        distance_to_kind(t, part, !as_asked) < fmin(decisive_ratio * distance, loosest_fit);
    return as_asked != is_other;
}

static void settle_kinds(vdmd_trial *t)
{
    t->is_matrix_projected = t->problem.is_projected;
    if (vdmd_yours_whole_matrix(&t->yours))
        t->is_matrix_projected = seems_projected(t, VDMD_MATRIX);
    t->problem.is_projected =
        t->yours.modes ? seems_projected(t, VDMD_MODES) : t->is_matrix_projected;
}

static vdmd_status start_route(vdmd_trial *t)
{
    vdmd_model data = t->problem.data;
    data.is_complex = data.is_complex || (t->problem.inputs && t->problem.inputs->is_complex);
    /* The data, LAPACK's copy of X, and the longer singular vectors. */
    double entries = 3 * (double)data.n * (double)data.m;
    vdmd_status status = vdmd_check_memory(entries * (data.is_complex ? 2 : 1) * sizeof(double),
                                           "the SVD in double", t->ctx);
    if (status == VDMD_OK)
        status = vdmd_double_dmd_load(&t->view, &data, t->ctx);
    if (status != VDMD_OK)
        return status;
    vdmd_progress(t->ctx, "SVD in double");
    status = vdmd_route_init(&t->svd, &t->view, &t->problem, VDMD_BY_SVD);
    if (status == VDMD_LIMIT)
        return vdmd_fail(t->ctx, status, "out of memory for the SVD in double");
    if (status != VDMD_OK)
        return vdmd_fail(t->ctx, VDMD_LIMIT, "the SVD in double overflowed or did not converge");
    return VDMD_OK;
}

/* Without the routes in double, only a result of the user's leaves anything to audit. */
static vdmd_status check_shared(const vdmd_trial *t, const vdmd_options *options)
{
    const vdmd_share *share = &t->problem.data.sources[0]->share;
    if (!vdmd_yours_is_given(&t->yours))
        return vdmd_require_all_rows(share, "an audit without a result of yours", t->ctx);
    if (vdmd_yours_whole_matrix(&t->yours))
        return vdmd_require_all_rows(share, "an audit of the DMD matrix", t->ctx);
    if (vdmd_option_text(options, VDMD_OPTION_BITS))
        return vdmd_require_all_rows(share, "`bits`", t->ctx);
    return VDMD_OK;
}

vdmd_status vdmd_trial_open(vdmd_trial *t, const vdmd_matrix *snapshots,
                            const vdmd_options *options, slong most_digits, vdmd_context *ctx)
{
    *t = (vdmd_trial){.most_digits = most_digits, .ctx = ctx};
    vdmd_status status = vdmd_problem_init_shared(&t->problem, snapshots, options, ctx);
    if (status == VDMD_OK)
        status = vdmd_resolve_rank(&t->problem, ctx);
    if (status == VDMD_OK)
        status = vdmd_yours_read(&t->yours, &t->problem, options, ctx);
    if (status == VDMD_OK)
        status = vdmd_matrix_is_shared(snapshots) ? check_shared(t, options) : start_route(t);
    if (status != VDMD_OK)
        return status;
    if (t->problem.rank == 0)
        t->problem.rank = vdmd_route_rank(&t->svd);
    settle_kinds(t);
    return VDMD_OK;
}

void vdmd_trial_close(vdmd_trial *t)
{
    vdmd_route_clear(&t->svd);
    vdmd_double_dmd_clear(&t->view);
    vdmd_problem_clear(&t->problem);
}
