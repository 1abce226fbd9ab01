#include "audit/judge.h"

#include <math.h>

#include "audit/reduced.h"
#include "core/balls.h"

/* A similarity keeps the eigenvalues, and roundoff seldom spares them by this much. With as many
 * digits, a result shows which true value it means. */
enum { TELLING_DIGITS = 3 };

/* At rank n the size does not tell A from the reduced matrix, so the entries must. */
static vdmd_status recognise(vdmd_trial *t, const vdmd_dmd *reference)
{
    const vdmd_matrix *matrix = vdmd_yours_whole_matrix(&t->yours);
    if (!matrix || reference->rank != matrix->rows)
        return VDMD_OK;
    vdmd_status status =
        vdmd_seems_reduced(&t->yours.is_reduced, matrix, vdmd_dmd_part(reference, VDMD_MATRIX),
                           vdmd_route_basis(&t->svd), t->ctx);
    if (t->yours.is_reduced)
        vdmd_note(t->ctx, "your matrix is not A but fits the reduced matrix U* A U, so it is "
                          "audited through its eigenvalues");
    return status;
}

/* Whether the user's column j, for each j, is the mode of their eigenvalue j. */
static bool are_in_one_order(const vdmd_algorithm *yours)
{
    const vdmd_pairing *p = &yours->modes.pairing;
    for (slong i = 0; i < p->rank; i++)
        for (slong k = 0; k < p->rank; k++)
            if (yours->score.order[i] == p->order[k] && p->cluster[i] != p->cluster[k])
                return false;
    return true;
}

static bool is_mispaired(const vdmd_algorithm *yours, const vdmd_yours *y)
{
    return y->list && y->modes && yours->score.worst >= TELLING_DIGITS &&
           yours->modes.digits >= TELLING_DIGITS && !are_in_one_order(yours);
}

static void remark(const vdmd_algorithm *yours, const vdmd_trial *t, const vdmd_dmd *reference)
{
    const vdmd_yours *y = &t->yours;
    if (!y->list && reference->rank == vdmd_model_all_rows(&t->problem.data) &&
        yours->score.worst > yours->matrix_digits + TELLING_DIGITS)
        vdmd_note(t->ctx,
                  "the eigenvalues of your matrix are far better than its entries; if it is "
                  "U* A U and not A, give `reduced`");
    if (vdmd_yours_whole_matrix(y) && t->is_matrix_projected)
        vdmd_note(t->ctx, "your matrix is audited as the projected one, U U* A");
    if (yours->is_mispaired)
        vdmd_note(t->ctx, "your modes are not in the order of your eigenvalues; each list is "
                          "audited on its own");
}

vdmd_status vdmd_judge_yours(vdmd_algorithm *yours, vdmd_trial *t, const vdmd_dmd *reference)
{
    const vdmd_yours *y = &t->yours;
    vdmd_status status = recognise(t, reference);
    if (status == VDMD_OK && y->list && y->is_reduced)
        return vdmd_fail(t->ctx, VDMD_INVALID,
                         "a reduced matrix is audited through its eigenvalues; give it or the list "
                         "of eigenvalues, not both");
    acb_mat_t values;
    vdmd_balls_init(values);
    if (status == VDMD_OK)
        status = vdmd_yours_values(values, y, t->most_digits, t->ctx);
    vdmd_computed computed = {acb_mat_nrows(values) > 0 ? values : NULL, vdmd_yours_whole_matrix(y),
                              y->modes, y->amplitudes};
    if (status == VDMD_OK)
        status = vdmd_algorithm_judge(yours, &computed, reference, t->most_digits, t->ctx);
    if (status == VDMD_OK && y->list)
        yours->score.worst = fmin(yours->score.worst, yours->score.surplus_digits);
    if (status == VDMD_OK) {
        yours->is_mispaired = is_mispaired(yours, y);
        remark(yours, t, reference);
    }
    acb_mat_clear(values);
    return status;
}

static double worst_eigenvalue(const acb_mat_t values, const vdmd_dmd *reference, slong most_digits)
{
    vdmd_score score;
    vdmd_score_eigenvalues(&score, values, &reference->spectrum, most_digits);
    double worst = score.worst;
    vdmd_score_clear(&score);
    return worst;
}

vdmd_status vdmd_judge_route(vdmd_algorithm *ours, const vdmd_trial *t, const vdmd_route *route,
                             const vdmd_dmd *reference, const vdmd_dmd *rounded)
{
    unsigned parts = reference->wanted & VDMD_EIGENVECTOR_PARTS;
    vdmd_problem problem = t->problem;
    problem.rank = reference->rank;
    vdmd_route_result found;
    vdmd_status status = vdmd_route_solve(&found, route, &problem, parts);
    const acb_mat_struct *values = status == VDMD_OK ? found.lambda : NULL;
    vdmd_score_eigenvalues(&ours->score, values, &reference->spectrum, t->most_digits);
    if (rounded)
        ours->roundoff_digits = worst_eigenvalue(values, rounded, t->most_digits);
    ours->modes.digits = parts & VDMD_MODES ? 0 : NAN;
    ours->modes.amplitude_digits = parts & VDMD_AMPLITUDES ? 0 : NAN;
    vdmd_computed computed = {.modes = found.modes, .amplitudes = found.amplitudes};
    if (status == VDMD_LIMIT)
        vdmd_set_error(t->ctx, "out of memory for the %s route in double", ours->name);
    else
        status = vdmd_algorithm_judge(ours, &computed, reference, t->most_digits, t->ctx);
    vdmd_route_result_clear(&found);
    return status;
}

double vdmd_judge_like_yours(const vdmd_trial *t, const vdmd_dmd *reference)
{
    if (!vdmd_yours_whole_matrix(&t->yours))
        return NAN;
    vdmd_problem problem = t->problem;
    problem.is_projected = t->is_matrix_projected;
    vdmd_dmd *found;
    acb_mat_t values;
    vdmd_balls_init(values);
    vdmd_algorithm ours = vdmd_algorithm_named("svd", 0);
    vdmd_status status = vdmd_trial_estimate(&found, t, &problem, VDMD_MATRIX);
    vdmd_yours same = {.matrix = vdmd_dmd_part(found, VDMD_MATRIX)};
    if (status == VDMD_OK && !t->yours.list)
        status = vdmd_yours_values(values, &same, t->most_digits, t->ctx);
    vdmd_computed computed = {acb_mat_nrows(values) > 0 ? values : NULL, .matrix = same.matrix};
    if (status == VDMD_OK)
        vdmd_algorithm_judge(&ours, &computed, reference, t->most_digits, t->ctx);
    double digits = vdmd_algorithm_worst(&ours);
    vdmd_algorithm_clear(&ours);
    acb_mat_clear(values);
    vdmd_dmd_free(found);
    return digits;
}
