/* Corrections to the dominant subspace from a basis that is refined in long arithmetic. */
#include "certified/subspace.h"
#include "core/balls.h"
#include "product/ball_product.h"

/* Callers bring Q so far that a correction gains a twelfth of the precision. */
enum { MOST_CORRECTIONS = 16 };

typedef struct {
    acb_mat_t tail, tail_star;
    arb_mat_t weights;
    slong threads;
} other_directions;

/* An error y q_i in column j shows in S as y (1 - lambda_i / lambda_j) q_i. Takes it out. */
static void correct(acb_mat_t v, const acb_mat_t s, const void *basis, slong prec)
{
    const other_directions *others = basis;
    acb_mat_t y;
    vdmd_balls_init(y);
    slong coarse = prec / 4 + FLINT_BITS; /* a correction has few correct bits anyway */
    vdmd_approximate_product(y, others->tail_star, s, coarse, others->threads);
    for (slong i = 0; i < acb_mat_nrows(y); i++)
        for (slong j = 0; j < acb_mat_ncols(y); j++)
            acb_mul_arb(acb_mat_entry(y, i, j), acb_mat_entry(y, i, j),
                        arb_mat_entry(others->weights, i, j), coarse);
    vdmd_approximate_product(y, others->tail, y, coarse, others->threads);
    acb_mat_sub(v, v, y, prec);
    acb_mat_get_mid(v, v);
    acb_mat_clear(y);
}

/* weights[i][j] = lambda_j / (lambda_j - lambda_(r+i)) */
static void init_weights(arb_mat_t weights, arb_srcptr lambda, slong r, slong others, slong prec)
{
    arb_mat_init(weights, others, r);
    for (slong i = 0; i < others; i++)
        for (slong j = 0; j < r; j++) {
            arb_ptr weight = arb_mat_entry(weights, i, j);
            arb_sub(weight, lambda + j, lambda + r + i, prec);
            arb_div(weight, lambda + j, weight, prec);
        }
}

bool vdmd_subspace_from_hermitian(acb_mat_t v, const vdmd_operand *g, const vdmd_hermitian *e,
                                  slong r, slong prec, const vdmd_context *ctx)
{
    vdmd_balls_block(v, e->q, 0, 0, e->size, r);
    if (r == e->size)
        return true;
    other_directions others = {.threads = e->threads};
    VDMD_BALLS(vdmd_balls_init, others.tail, others.tail_star);
    vdmd_balls_block(others.tail, e->q, 0, r, e->size, e->size - r);
    vdmd_balls_adjoint(others.tail_star, others.tail);
    init_weights(others.weights, e->lambda, r, e->size - r, prec);
    vdmd_subspace_task task = {g, e->lambda + r, correct, &others, prec, MOST_CORRECTIONS, ctx};
    bool has_stalled, proved = vdmd_enclose_subspace(v, &has_stalled, &task, prec);
    VDMD_BALLS(acb_mat_clear, others.tail, others.tail_star);
    arb_mat_clear(others.weights);
    return proved;
}
