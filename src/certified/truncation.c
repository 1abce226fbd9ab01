#include "certified/truncation.h"

#include "certified/subspace.h"
#include "core/balls.h"
#include "core/limits.h"
#include "core/precision.h"

enum {
    BITS_BEFORE_EXACT = 400, /* gaps in real data show by then; exact analysis is slower */
    CORRECTIONS_ALLOWED = 12
};

void vdmd_truncation_init(vdmd_truncation *t, const vdmd_model *data, slong rank,
                          bool wants_singular_values)
{
    *t = (vdmd_truncation){.rank = rank,
                           .wants_singular_values = wants_singular_values,
                           .exact_rank = -1,
                           .distinct_values = -1};
    vdmd_gram_init(&t->gram, data);
    vdmd_hermitian_init(&t->eigen, t->gram.size);
    VDMD_BALLS(vdmd_balls_init, t->g, t->singular_values, t->v, t->k, t->m);
}

void vdmd_truncation_clear(vdmd_truncation *t)
{
    vdmd_gram_clear(&t->gram);
    vdmd_hermitian_clear(&t->eigen);
    VDMD_BALLS(acb_mat_clear, t->g, t->singular_values, t->v, t->k, t->m);
}

/* The bits to which lambda_r - lambda_(r+1) is known, or -1 if it is not proved positive. */
static slong gap_accuracy(const vdmd_hermitian *e, slong r, slong prec)
{
    arb_t gap;
    arb_init(gap);
    arb_set(gap, e->lambda + r - 1);
    if (r < e->size)
        arb_sub(gap, gap, e->lambda + r, prec);
    slong accuracy = arb_is_positive(gap) && arb_is_positive(e->lambda + r - 1)
                         ? FLINT_MAX(0, arb_rel_accuracy_bits(gap))
                         : -1;
    arb_clear(gap);
    return accuracy;
}

static bool take_roots(acb_mat_t sigma, const vdmd_hermitian *e, slong goal, slong prec)
{
    vdmd_balls_resize(sigma, e->size, 1);
    for (slong k = 0; k < e->size; k++)
        arb_sqrtpos(acb_realref(acb_mat_entry(sigma, k, 0)), e->lambda + k, prec);
    return vdmd_balls_are_accurate(sigma, goal) &&
           (arb_is_positive(e->lambda) || arb_is_zero(e->lambda));
}

typedef struct {
    const vdmd_truncation *t;
    slong prec, goal;
} demand;

static bool is_enough(const vdmd_hermitian *e, const void *state)
{
    const demand *need = state;
    slong r = need->t->rank;
    if (r > 0 && gap_accuracy(e, r, need->prec) < need->prec / CORRECTIONS_ALLOWED)
        return false;
    if (!need->t->wants_singular_values)
        return true;
    acb_mat_t sigma;
    vdmd_balls_init(sigma);
    bool enough = take_roots(sigma, e, need->goal, need->prec) &&
                  (r == 0 || arb_rel_accuracy_bits(e->lambda + r - 1) >= need->goal);
    acb_mat_clear(sigma);
    return enough;
}

/* Powers of two near 1 / sigma_j bring K near the identity, and M near U* Z V Sigma^-1. */
static void balance(acb_mat_t v, arb_srcptr lambda)
{
    for (slong j = 0; j < acb_mat_ncols(v); j++) {
        slong shift = -arf_abs_bound_lt_2exp_si(arb_midref(lambda + j)) / 2;
        for (slong i = 0; i < acb_mat_nrows(v); i++)
            acb_mul_2exp_si(acb_mat_entry(v, i, j), acb_mat_entry(v, i, j), shift);
    }
}

static void part_times_v(acb_mat_t product, const vdmd_truncation *t, vdmd_gram_part part,
                         slong prec)
{
    vdmd_operand it = vdmd_gram_get(&t->gram, part);
    vdmd_operand_times(product, &it, t->v, prec, t->eigen.threads);
}

/* The solve also proves K invertible, and so the columns of V independent. */
static bool compress(vdmd_truncation *t, slong prec)
{
    if (!vdmd_dominant_subspace(t->v, t->g, &t->eigen, t->rank, prec))
        return false;
    balance(t->v, t->eigen.lambda);
    part_times_v(t->k, t, VDMD_GRAM_G, prec);
    vdmd_balls_adjoint_mul(t->k, t->v, t->k, prec);
    part_times_v(t->m, t, VDMD_GRAM_H, prec);
    vdmd_balls_adjoint_mul(t->m, t->v, t->m, prec);
    return vdmd_balls_solve(t->m, t->k, t->m, prec);
}

/* Finding the subspace and dividing by K each cancel log2(lambda_1 / lambda_r) bits. */
static bool is_hopeless(const vdmd_truncation *t, slong prec, const vdmd_context *ctx)
{
    slong spread =
        t->eigen.scale - arf_abs_bound_lt_2exp_si(arb_midref(t->eigen.lambda + t->rank - 1));
    slong lost = t->rank < t->gram.size ? 2 * spread : spread;
    return prec < vdmd_max_bits(ctx) && prec < lost + vdmd_goal_bits(ctx);
}

vdmd_status vdmd_truncation_update(vdmd_truncation *t, slong prec, vdmd_context *ctx)
{
    vdmd_status status = vdmd_gram_update(&t->gram, prec, ctx);
    if (status != VDMD_OK)
        return status;
    if (t->rank > t->gram.size)
        return vdmd_explain_missing_gap(t, ctx);
    demand need = {t, prec, vdmd_goal_bits(ctx)};
    vdmd_operand g = vdmd_gram_get(&t->gram, VDMD_GRAM_G);
    vdmd_operand_get_balls(t->g, &g, ctx->threads);
    vdmd_hermitian_refine(&t->eigen, t->g, prec, is_enough, &need, ctx);
    if (t->rank > 0 && gap_accuracy(&t->eigen, t->rank, prec) < 0)
        return prec >= FLINT_MIN(BITS_BEFORE_EXACT, vdmd_max_bits(ctx))
                   ? vdmd_explain_missing_gap(t, ctx)
                   : VDMD_UNDECIDED;
    if (t->wants_singular_values && !take_roots(t->singular_values, &t->eigen, need.goal, prec))
        return VDMD_UNDECIDED;
    return t->rank == 0 || (!is_hopeless(t, prec, ctx) && compress(t, prec)) ? VDMD_OK
                                                                             : VDMD_UNDECIDED;
}

/* product = (m columns of the model from `first` on) V, a block of rows at a time. */
static vdmd_status data_times(acb_mat_t product, const vdmd_model *data, slong first,
                              const acb_mat_t v, slong prec, vdmd_context *ctx)
{
    slong n = data->n, m = acb_mat_nrows(v), stride = VDMD_BALLS_PER_BLOCK / m + 1;
    vdmd_status status = vdmd_check_size(n, acb_mat_ncols(v), (double)prec, "the modes", ctx);
    if (status != VDMD_OK)
        return status;
    acb_mat_t block;
    vdmd_balls_init(block);
    vdmd_balls_resize(product, n, acb_mat_ncols(v));
    for (slong row = 0; status == VDMD_OK && row < n; row += stride) {
        vdmd_progress(ctx, "projecting the data: %ld%%", 100 * row / n);
        status =
            vdmd_model_get_balls(block, data, row, first, FLINT_MIN(stride, n - row), m, prec, ctx);
        vdmd_balls_mul(block, block, v, prec);
        vdmd_balls_place(product, row, 0, block);
    }
    acb_mat_clear(block);
    return status;
}

/* Tall: L = Z V and C = X V. Wide: L = Z X* V = H V and C = V. */
vdmd_status vdmd_truncation_factors(acb_mat_t l, acb_mat_t c, const vdmd_truncation *t, slong prec,
                                    vdmd_context *ctx)
{
    const vdmd_model *data = &t->gram.data;
    if (t->gram.is_tall) {
        vdmd_status status =
            l ? data_times(l, data, vdmd_model_first_of_z(data), t->v, prec, ctx) : VDMD_OK;
        return c && status == VDMD_OK ? data_times(c, data, 0, t->v, prec, ctx) : status;
    }
    if (l)
        part_times_v(l, t, VDMD_GRAM_H, prec);
    if (c)
        vdmd_balls_set(c, t->v);
    return VDMD_OK;
}

vdmd_status vdmd_truncation_matrix(acb_mat_t a, const vdmd_truncation *t, slong prec,
                                   vdmd_context *ctx)
{
    acb_mat_t right;
    vdmd_balls_init(right);
    vdmd_status status = vdmd_truncation_factors(a, right, t, prec, ctx);
    vdmd_balls_adjoint(right, right);
    if (status == VDMD_OK && !vdmd_balls_solve(right, t->k, right, prec))
        status = VDMD_UNDECIDED;
    if (status == VDMD_OK)
        vdmd_balls_mul(a, a, right, prec);
    acb_mat_clear(right);
    return status;
}

vdmd_status vdmd_truncation_start(acb_mat_t coordinates, const vdmd_truncation *t, slong prec,
                                  vdmd_context *ctx)
{
    vdmd_status status = VDMD_OK;
    if (t->gram.is_tall) /* X* x_0 is the first column of G */
        vdmd_balls_block(coordinates, t->g, 0, 0, t->gram.size, 1);
    else
        status = vdmd_model_get_balls(coordinates, &t->gram.data, 0, 0, t->gram.size, 1, prec, ctx);
    vdmd_balls_adjoint_mul(coordinates, t->v, coordinates, prec);
    if (status == VDMD_OK && !vdmd_balls_solve(coordinates, t->k, coordinates, prec))
        return VDMD_UNDECIDED;
    return status;
}

/* A X = Z W (W* W)^-1 W* for a basis W of the dominant right singular vectors, W = V if tall and
 * X* V if wide. So |A X|^2 = trace((W* W)^-1 (Z W)* (Z W)). */
static bool fitted_energy(acb_t energy, const vdmd_truncation *t, slong prec)
{
    acb_mat_t image, metric;
    VDMD_BALLS(vdmd_balls_init, image, metric);
    part_times_v(image, t, t->gram.is_tall ? VDMD_GRAM_ZZ : VDMD_GRAM_H, prec);
    vdmd_balls_adjoint_mul(image, t->gram.is_tall ? t->v : image, image, prec);
    vdmd_balls_adjoint_mul(metric, t->v, t->v, prec);
    bool solved = vdmd_balls_solve(image, t->gram.is_tall ? metric : t->k, image, prec);
    acb_mat_trace(energy, image, prec);
    VDMD_BALLS(acb_mat_clear, image, metric);
    return solved;
}

vdmd_status vdmd_truncation_residual(acb_mat_t residual, const vdmd_truncation *t, slong prec)
{
    vdmd_balls_resize(residual, 2, 1);
    if (t->rank == t->gram.data.m)
        return VDMD_OK;
    acb_t total, missed;
    acb_init(total);
    acb_init(missed);
    vdmd_operand zz = vdmd_gram_get(&t->gram, VDMD_GRAM_ZZ);
    for (slong k = 0; k < t->gram.size; k++) {
        vdmd_operand_get_entry(missed, &zz, k, k);
        acb_add(total, total, missed, prec);
    }
    bool solved = fitted_energy(missed, t, prec);
    acb_sub(missed, total, missed, prec);
    arb_sqrtpos(acb_realref(acb_mat_entry(residual, 0, 0)), acb_realref(missed), prec);
    arb_div(acb_realref(missed), acb_realref(missed), acb_realref(total), prec);
    arb_sqrtpos(acb_realref(acb_mat_entry(residual, 1, 0)), acb_realref(missed), prec);
    if (acb_is_zero(total))
        acb_mat_zero(residual);
    acb_clear(total);
    acb_clear(missed);
    return solved ? VDMD_OK : VDMD_UNDECIDED;
}
