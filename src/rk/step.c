/* The step matrix A_h = R(hF) = Q(hF)^-1 P(hF). */
#include "core/balls.h"
#include "core/precision.h"
#include "exact/linear.h"
#include "exact/qpoly.h"
#include "rk/method.h"

void vdmd_polynomial_of_qmat(vdmd_qmat value, const fmpq_poly_t f, const vdmd_qmat z)
{
    vdmd_qpoly real;
    vdmd_qpoly_init(real);
    fmpq_poly_set(real->re, f);
    vdmd_qpoly_evaluate_qmat(value, real, z);
    vdmd_qpoly_clear(real);
}

void vdmd_polynomial_of_balls(acb_mat_t value, const acb_poly_t f, const acb_mat_t z, slong prec)
{
    slong n = acb_mat_nrows(z);
    vdmd_balls_resize(value, n, n);
    for (slong k = acb_poly_degree(f); k >= 0; k--) {
        vdmd_balls_mul(value, value, z, prec);
        for (slong i = 0; i < n; i++)
            acb_add(acb_mat_entry(value, i, i), acb_mat_entry(value, i, i), f->coeffs + k, prec);
    }
}

void vdmd_companion(vdmd_qmat c, const fmpq_poly_t f)
{
    slong n = fmpq_poly_degree(f);
    vdmd_qmat_zero(c, n, n, false);
    fmpz_set(c->den, fmpq_poly_denref(f));
    for (slong i = 0; i < n; i++) {
        fmpz_neg(fmpz_mat_entry(c->re, i, n - 1), fmpq_poly_numref(f) + i);
        if (i > 0)
            fmpz_set(fmpz_mat_entry(c->re, i, i - 1), c->den);
    }
}

static bool share_a_root(const vdmd_apoly *f, const fmpq_poly_t g)
{
    vdmd_apoly other = {0}, gcd = {0};
    fmpq_t coefficient;
    fmpq_init(coefficient);
    vdmd_apoly_reset(&other, fmpq_poly_length(g));
    for (slong k = 0; k < other.length; k++) {
        fmpq_poly_get_coeff_fmpq(coefficient, g, k);
        qqbar_set_fmpq(other.at + k, coefficient);
    }
    vdmd_apoly_gcd(&gcd, &other, f);
    bool share = gcd.length > 1;
    fmpq_clear(coefficient);
    vdmd_apoly_clear(&other);
    vdmd_apoly_clear(&gcd);
    return share;
}

/* det(I - A (x) z) is the product of det(I - mu A) over the eigenvalues mu of z. */
vdmd_status vdmd_method_check_stages(const vdmd_method *method, const vdmd_qmat z,
                                     vdmd_context *ctx)
{
    if (method->q.length <= 1 && method->hidden.length <= 1)
        return VDMD_OK;
    vdmd_qpoly charpoly;
    vdmd_qpoly_init(charpoly);
    vdmd_status status = vdmd_qmat_charpoly(charpoly, z, ctx);
    bool at_pole = status == VDMD_OK && share_a_root(&method->q, charpoly->re);
    if (at_pole || (status == VDMD_OK && share_a_root(&method->hidden, charpoly->re)))
        status = vdmd_fail(ctx, VDMD_UNDEFINED,
                           "the stage equations are singular (Assumption 2.3 fails): hF has an "
                           "eigenvalue z with det(I - zA) = 0%s; choose another step",
                           at_pole ? "" : ", although that pole cancels in R");
    vdmd_qpoly_clear(charpoly);
    return status;
}

vdmd_status vdmd_method_step_exact(vdmd_qmat a, const vdmd_method *method, const vdmd_qmat z,
                                   vdmd_context *ctx)
{
    vdmd_status status = vdmd_method_check_stages(method, z, ctx);
    if (status != VDMD_OK)
        return status;
    vdmd_qmat p, q;
    VDMD_QMATS(vdmd_qmat_init, p, q);
    vdmd_polynomial_of_qmat(p, method->p_exact, z);
    vdmd_polynomial_of_qmat(q, method->q_exact, z);
    if (method->q.length > 1)
        status = vdmd_qmat_solve(p, q, p, ctx);
    vdmd_qmat_swap(a, p);
    VDMD_QMATS(vdmd_qmat_clear, p, q);
    return status;
}

bool vdmd_method_step_balls(acb_mat_t a, const vdmd_method *method, const acb_mat_t z, slong prec)
{
    acb_mat_t p, q;
    acb_poly_t f;
    VDMD_BALLS(vdmd_balls_init, p, q);
    acb_poly_init(f);
    bool found;
    if (method->stages == 0) {
        vdmd_balls_set(p, z);
        acb_mat_exp(p, p, prec);
        found = acb_mat_is_finite(p); /* Arb gives up on a huge norm without a word */
    } else {
        vdmd_apoly_get_balls(f, &method->p, prec);
        vdmd_polynomial_of_balls(p, f, z, prec);
        vdmd_apoly_get_balls(f, &method->q, prec);
        vdmd_polynomial_of_balls(q, f, z, prec);
        found = vdmd_balls_solve(p, q, p, prec);
    }
    acb_mat_swap(a, p);
    VDMD_BALLS(acb_mat_clear, p, q);
    acb_poly_clear(f);
    return found;
}

vdmd_status vdmd_scaled_system(vdmd_qmat z, fmpq_t step, const vdmd_matrix *f, const vdmd_matrix *h,
                               vdmd_context *ctx)
{
    fmpq_one(step);
    vdmd_status status = vdmd_matrix_get_qmat(z, f, "F", ctx);
    if (status == VDMD_OK && (f->rows != f->columns || f->rows == 0))
        return vdmd_fail(ctx, VDMD_INVALID, "F is %ld x %ld, but must be square", f->rows,
                         f->columns);
    if (status == VDMD_OK && z->is_complex)
        return vdmd_fail(ctx, VDMD_INVALID, "F must be real, but has complex entries");
    if (status == VDMD_OK && h)
        status = vdmd_matrix_get_step(step, h, ctx);
    vdmd_qmat_scale(z, z, step, NULL);
    vdmd_qmat_reduce(z);
    return status;
}

typedef struct {
    const vdmd_method *method;
    const vdmd_qmat_struct *z;
    slong columns;
    vdmd_matrix **result;
    slong goal;
} stepping;

static vdmd_status attempt_step(void *state, slong prec)
{
    const stepping *s = state;
    acb_mat_t a;
    vdmd_balls_init(a);
    vdmd_qmat_get_balls(a, s->z, prec);
    bool found = vdmd_method_step_balls(a, s->method, a, prec);
    vdmd_balls_block(a, a, 0, 0, acb_mat_nrows(a), s->columns);
    if (found && vdmd_balls_are_accurate(a, s->goal))
        *s->result = vdmd_matrix_from_balls(a);
    acb_mat_clear(a);
    return *s->result ? VDMD_OK : VDMD_UNDECIDED;
}

/* The first columns of R(z). */
static vdmd_status step_columns(vdmd_matrix **result, const vdmd_method *method, const vdmd_qmat z,
                                slong columns, vdmd_context *ctx)
{
    vdmd_qmat a;
    vdmd_qmat_init(a);
    vdmd_status status = method->is_rational ? vdmd_method_step_exact(a, method, z, ctx)
                                             : vdmd_method_check_stages(method, z, ctx);
    if (status == VDMD_OK && method->is_rational) {
        vdmd_qmat_column_range(a, a, 0, columns);
        *result = vdmd_matrix_from_qmat(a, ctx->threads);
    } else if (status == VDMD_OK) {
        stepping s = {method, z, columns, result, vdmd_goal_bits(ctx)};
        status = vdmd_raise_precision(attempt_step, &s, "the step matrix", ctx);
    }
    vdmd_qmat_clear(a);
    return status;
}

/* R(hx) modulo the characteristic polynomial of F is the first column of R(hC), for its companion
 * matrix C; Cayley and Hamilton do the rest. */
static vdmd_status step_polynomial(vdmd_matrix **polynomial, const vdmd_method *method,
                                   const vdmd_qmat z, const fmpq_t h, vdmd_context *ctx)
{
    vdmd_qpoly charpoly;
    vdmd_qmat c;
    vdmd_qpoly_init(charpoly);
    vdmd_qmat_init(c);
    vdmd_status status = vdmd_qmat_charpoly(charpoly, z, ctx);
    if (status == VDMD_OK) {
        fmpq_poly_rescale(charpoly->re, charpoly->re, h);
        vdmd_qpoly_make_monic(charpoly);
        vdmd_companion(c, charpoly->re);
        vdmd_qmat_scale(c, c, h, NULL);
        status = step_columns(polynomial, method, c, 1, ctx);
    }
    if (status == VDMD_OK)
        vdmd_matrix_transpose(*polynomial);
    vdmd_qpoly_clear(charpoly);
    vdmd_qmat_clear(c);
    return status;
}

vdmd_status vdmd_step_matrix(vdmd_matrix **step_matrix, vdmd_matrix **polynomial,
                             const vdmd_method *method, const vdmd_matrix *f, const vdmd_matrix *h,
                             vdmd_context *ctx)
{
    VDMD_ENTER_LIBRARY;
    vdmd_qmat z;
    fmpq_t step;
    vdmd_qmat_init(z);
    fmpq_init(step);
    *step_matrix = NULL;
    if (polynomial)
        *polynomial = NULL;
    vdmd_status status =
        method ? vdmd_matrix_require_exact(h, "the step", ctx) : vdmd_missing("the method", ctx);
    if (status == VDMD_OK)
        status = vdmd_scaled_system(z, step, f, h, ctx);
    if (status == VDMD_OK)
        status = step_columns(step_matrix, method, z, f->rows, ctx);
    if (status == VDMD_OK && polynomial)
        status = step_polynomial(polynomial, method, z, step, ctx);
    if (status != VDMD_OK) {
        vdmd_matrix_free(*step_matrix);
        *step_matrix = NULL;
    }
    vdmd_qmat_clear(z);
    fmpq_clear(step);
    return status;
}
