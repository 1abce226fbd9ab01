/* With A = L K^-1 C* and M = K^-1 C* L: A^k x_0 = L M^(k-1) K^-1 C* x_0 for k > 0. */
#include <veridmd/dmd.h>

#include "dmd/orbit.h"
#include "certified/truncation.h"
#include "core/balls.h"
#include "core/options.h"
#include "core/precision.h"
#include "dmd/untruncated.h"
#include "exact/linear.h"
#include "exact/span.h"

enum { LONGEST_READABLE_BITS = 33220 }; /* 10,000 digits */

typedef struct {
    vdmd_model data; /* after the transform */
    vdmd_matrix *transformed;
    vdmd_qmat x0, start; /* x_0, and T x_0 */
    vdmd_qmat back;      /* T^-1, or 0 x 0 */
    slong steps, rank;
    vdmd_truncation truncation; /* under truncation */
    vdmd_qmat l, m, c;          /* otherwise: T^-1 L, M, and the coordinates of T x_0 */
    vdmd_matrix *trajectory;
    vdmd_context *ctx;
} prediction;

static vdmd_status transform_data(prediction *p, const vdmd_matrix *transform)
{
    slong n = p->data.n;
    if (transform->rows != n || transform->columns != n)
        return vdmd_fail(p->ctx, VDMD_INVALID, "T is %ld x %ld, but the data has %ld states",
                         transform->rows, transform->columns, n);
    vdmd_qmat t, product;
    VDMD_QMATS(vdmd_qmat_init, t, product);
    vdmd_status status = vdmd_matrix_get_qmat(t, transform, "T", p->ctx);
    if (status == VDMD_OK)
        status = vdmd_qmat_inverse(p->back, t, "T", p->ctx);
    if (status == VDMD_OK)
        status = vdmd_model_get_qmat(product, &p->data, p->ctx);
    if (status == VDMD_OK) {
        vdmd_qmat_mul(product, t, product);
        vdmd_qmat_mul(p->start, t, p->x0);
        p->transformed = vdmd_matrix_from_qmat(product, p->ctx->threads);
        p->data = vdmd_model_over(p->transformed, p->data.m);
    }
    VDMD_QMATS(vdmd_qmat_clear, t, product);
    return status;
}

static vdmd_status truncated_factors(vdmd_image *l, acb_mat_t m, acb_mat_t c, prediction *p)
{
    const vdmd_truncation *t = &p->truncation;
    vdmd_qmat_get_balls(m, p->start, t->prec);
    vdmd_status status = vdmd_truncation_coordinates(c, t, m, p->ctx);
    vdmd_truncation_left_factor(l, t);
    if (status == VDMD_OK && vdmd_qmat_rows(p->back) > 0) {
        status = vdmd_image_expand(l, t->prec, p->ctx);
        vdmd_qmat_get_balls(m, p->back, t->prec);
        if (status == VDMD_OK)
            vdmd_balls_mul(l->y, m, l->y, t->prec);
    }
    vdmd_balls_set(m, t->m);
    return status;
}

static vdmd_status store_streamed(prediction *p, const vdmd_image *later, slong prec)
{
    vdmd_image_column *columns = vdmd_allocate(p->steps, sizeof *columns);
    for (slong k = 0; k < p->steps; k++)
        columns[k] = (vdmd_image_column){.source = k, .unit_row = -1};
    vdmd_image_layout layout = {p->x0, columns, p->steps, vdmd_goal_bits(p->ctx)};
    vdmd_status status = vdmd_image_to_matrix(&p->trajectory, later, &layout, prec, p->ctx);
    flint_free(columns);
    return status;
}

static vdmd_status store_enclosed(prediction *p, const acb_mat_t later)
{
    if (!vdmd_orbit_is_accurate(later, vdmd_goal_bits(p->ctx)))
        return VDMD_UNDECIDED;
    acb_mat_t whole;
    acb_mat_init(whole, p->data.n, p->steps + 1);
    vdmd_balls_place(whole, 0, 1, later);
    p->trajectory = vdmd_matrix_from_balls(whole);
    vdmd_matrix_set_block(p->trajectory, 0, 0, p->x0);
    acb_mat_clear(whole);
    return VDMD_OK;
}

/* L times the orbit of c under M. */
static vdmd_status follow_orbit(prediction *p, vdmd_image *l, const acb_mat_t m, const acb_mat_t c,
                                slong prec)
{
    bool is_streamed = p->steps > 0 && vdmd_image_can_stream(l, prec);
    vdmd_status status = is_streamed ? VDMD_OK : vdmd_image_expand(l, prec, p->ctx);
    if (status != VDMD_OK)
        return status;
    acb_mat_t orbit;
    vdmd_balls_init(orbit);
    vdmd_orbit_of_balls(orbit, m, c, p->steps, prec);
    vdmd_image_times(l, orbit, prec, p->ctx->threads);
    acb_mat_clear(orbit);
    return is_streamed ? store_streamed(p, l, prec) : store_enclosed(p, l->y);
}

static vdmd_status attempt_truncated(void *state, slong prec)
{
    prediction *p = state;
    vdmd_image l;
    acb_mat_t m, c;
    vdmd_image_init_empty(&l);
    VDMD_BALLS(vdmd_balls_init, m, c);
    vdmd_status status = vdmd_truncation_update(&p->truncation, prec, p->ctx);
    if (status == VDMD_OK)
        status = truncated_factors(&l, m, c, p);
    if (status == VDMD_OK)
        status = follow_orbit(p, &l, m, c, p->truncation.prec);
    vdmd_image_clear(&l);
    VDMD_BALLS(acb_mat_clear, m, c);
    return status;
}

static vdmd_status attempt_untruncated(void *state, slong prec)
{
    prediction *p = state;
    vdmd_image l;
    acb_mat_t m, c;
    vdmd_image_init_empty(&l);
    VDMD_BALLS(vdmd_balls_init, m, c);
    vdmd_qmat_get_balls(l.y, p->l, prec);
    vdmd_qmat_get_balls(m, p->m, prec);
    vdmd_qmat_get_balls(c, p->c, prec);
    vdmd_status status = follow_orbit(p, &l, m, c, prec);
    vdmd_image_clear(&l);
    VDMD_BALLS(acb_mat_clear, m, c);
    return status;
}

static vdmd_status exact_factors(prediction *p, bool *in_span)
{
    vdmd_factored a;
    vdmd_factored_init(&a);
    vdmd_status status = vdmd_factored_from_model(&a, &p->data, p->ctx);
    if (status == VDMD_OK && in_span)
        status = vdmd_qmat_spans(in_span, a.b, a.rank, p->start, p->ctx);
    if (status == VDMD_OK)
        status = vdmd_qmat_solve(p->m, a.k, a.h, p->ctx);
    if (status == VDMD_OK) {
        vdmd_qmat_adjoint_mul(p->c, a.c, p->start);
        status = vdmd_qmat_solve(p->c, a.k, p->c, p->ctx);
    }
    vdmd_qmat_swap(p->l, a.l);
    if (status == VDMD_OK && vdmd_qmat_rows(p->back) > 0)
        vdmd_qmat_mul(p->l, p->back, p->l);
    vdmd_factored_clear(&a);
    return status;
}

static void note_long_fractions(vdmd_context *ctx)
{
    vdmd_note(ctx, "exact fractions could pass 10,000 digits, so the trajectory is enclosed; "
                   "`exact` keeps it exact");
}

static vdmd_status predict_from_fractions(prediction *p, bool *in_span, bool must_be_exact)
{
    vdmd_status status = exact_factors(p, in_span);
    if (status != VDMD_OK)
        return status;
    if (!must_be_exact && vdmd_orbit_growth(p->m) * (double)p->steps > LONGEST_READABLE_BITS) {
        note_long_fractions(p->ctx);
        return vdmd_raise_precision(attempt_untruncated, p, "the trajectory", p->ctx);
    }
    p->trajectory = vdmd_matrix_new_rational(p->data.n, p->steps + 1, false);
    vdmd_matrix_set_block(p->trajectory, 0, 0, p->x0);
    return vdmd_orbit_exact(p->trajectory, 1, p->l, p->m, p->c, p->ctx);
}

static vdmd_status predict_truncated(prediction *p, bool *in_span, bool must_be_exact)
{
    if (p->rank < 0 || must_be_exact)
        return vdmd_fail(p->ctx, VDMD_INVALID,
                         must_be_exact ? "a truncated DMD is irrational; drop `rank` or `exact`"
                                       : "the rank must be positive");
    vdmd_truncation_init(&p->truncation, &p->data, p->rank, 0);
    p->truncation.long_entries = p->data.n * p->steps;
    vdmd_status status = vdmd_raise_precision(attempt_truncated, p, "the trajectory", p->ctx);
    vdmd_truncation_clear(&p->truncation);
    return status == VDMD_OK && in_span ? vdmd_model_spans(in_span, &p->data, p->start, p->ctx)
                                        : status;
}

/* Truncation at the rank of X drops nothing, and is far quicker on large data. */
static vdmd_status predict_untruncated(prediction *p, bool *in_span, bool must_be_exact)
{
    vdmd_status status = VDMD_OK;
    if (!must_be_exact)
        status = vdmd_rank_for_enclosed_orbit(&p->rank, &p->data, p->steps, LONGEST_READABLE_BITS,
                                              p->ctx);
    if (status != VDMD_OK)
        return status;
    if (p->rank == 0)
        return predict_from_fractions(p, in_span, must_be_exact);
    note_long_fractions(p->ctx);
    return predict_truncated(p, in_span, false);
}

vdmd_status vdmd_predict(vdmd_matrix **trajectory, bool *in_span, const vdmd_matrix *snapshots,
                         const vdmd_matrix *x0, long steps, const vdmd_options *options,
                         vdmd_context *ctx)
{
    VDMD_ENTER_LIBRARY;
    const vdmd_matrix *transform = vdmd_option_matrix(options, VDMD_OPTION_TRANSFORM);
    bool must_be_exact = vdmd_option_number(options, VDMD_OPTION_EXACT, 0) != 0;
    prediction p = {
        .steps = steps, .rank = vdmd_option_number(options, VDMD_OPTION_RANK, 0), .ctx = ctx};
    VDMD_QMATS(vdmd_qmat_init, p.x0, p.start, p.back, p.l, p.m, p.c);
    vdmd_status status =
        vdmd_model_init(&p.data, snapshots, vdmd_option_matrix(options, VDMD_OPTION_NEXT), ctx);
    if (status == VDMD_OK)
        status = vdmd_check_steps(p.data.n, steps, ctx);
    if (status == VDMD_OK)
        status = vdmd_matrix_get_vector(p.x0, x0, p.data.n, "x0", ctx);
    vdmd_qmat_set(p.start, p.x0);
    if (status == VDMD_OK && transform)
        status = transform_data(&p, transform);
    if (status == VDMD_OK && p.rank != 0)
        status = predict_truncated(&p, in_span, must_be_exact);
    else if (status == VDMD_OK)
        status = predict_untruncated(&p, in_span, must_be_exact);
    *trajectory = status == VDMD_OK ? p.trajectory : NULL;
    if (status != VDMD_OK)
        vdmd_matrix_free(p.trajectory);
    if (status != VDMD_OK && in_span)
        *in_span = false;
    vdmd_matrix_free(p.transformed);
    VDMD_QMATS(vdmd_qmat_clear, p.x0, p.start, p.back, p.l, p.m, p.c);
    return status;
}
