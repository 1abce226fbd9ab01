/* Singular values, as the roots of the eigenvalues of the smaller Gram matrix. */
#include "certified/hermitian.h"
#include "claim/value/eigenvalues.h"
#include "claim/value/elementary.h"
#include "claim/value/pencil.h"
#include "core/balls.h"
#include "exact/linear.h"

static void make_tall(vdmd_value *tall, const vdmd_value *a)
{
    if (a->rows < a->columns)
        vdmd_value_transpose(tall, a);
    else
        vdmd_value_copy(tall, a);
}

static bool is_never_enough(const vdmd_hermitian *e, const void *state)
{
    (void)e, (void)state;
    return false;
}

/* Those of the midpoint; by Weyl's theorem, the radii move each by their norm at most. */
static void enclose(vdmd_value *sigma, acb_mat_t balls, vdmd_field *field)
{
    acb_mat_t gram;
    mag_t spread;
    vdmd_hermitian eigen;
    vdmd_balls_init(gram);
    mag_init(spread);
    vdmd_hermitian_init(&eigen, sigma->rows);
    vdmd_balls_set(gram, balls);
    acb_mat_get_mid(gram, gram);
    acb_mat_sub(balls, balls, gram, field->prec);
    acb_mat_bound_frobenius_norm(spread, balls);
    vdmd_balls_adjoint_mul(gram, gram, gram, field->prec);
    vdmd_hermitian_refine(&eigen, gram, field->prec, is_never_enough, NULL, field->ctx);
    for (slong k = 0; k < sigma->rows; k++) {
        arb_ptr x = &sigma->at[k].ball;
        arb_sqrtpos(x, eigen.lambda + k, field->prec);
        arb_add_error_mag(x, spread);
        arb_nonnegative_part(x, x);
    }
    acb_mat_clear(gram);
    mag_clear(spread);
    vdmd_hermitian_clear(&eigen);
}

void vdmd_value_enclose_singular_values(vdmd_value *sigma, const vdmd_value *a)
{
    vdmd_value tall = {0};
    acb_mat_t balls;
    vdmd_balls_init(balls);
    make_tall(&tall, a);
    vdmd_value_get_balls(balls, &tall);
    vdmd_value_zero(sigma, VDMD_BALL, tall.columns, 1, tall.field);
    if (tall.columns > 0)
        enclose(sigma, balls, tall.field);
    acb_mat_clear(balls);
    vdmd_value_clear(&tall);
}

/* The eigenvalues of -A* A rise as the singular values fall. */
static vdmd_status from_gram(vdmd_value *sigma, const vdmd_value *a)
{
    vdmd_value tall = {0}, gram = {0};
    vdmd_eigenvalues e = {0};
    make_tall(&tall, a);
    vdmd_value_adjoint(&gram, &tall);
    vdmd_status status = vdmd_value_multiply(&gram, &gram, &tall);
    vdmd_value_simplify(&gram);
    vdmd_value_negate(&gram);
    if (status == VDMD_OK)
        status = vdmd_eigenvalues_compute(&e, &gram);
    if (status == VDMD_OK) {
        vdmd_value_negate(&e.column);
        vdmd_value_sqrt_of_nonnegative(&e.column);
    }
    vdmd_value_settle(sigma, &e.column, status);
    vdmd_eigenvalues_clear(&e);
    VDMD_VALUES_CLEAR(&tall, &gram);
    return status;
}

/* The rank only chooses the method, so a bound will do. */
static bool suits_polynomial(const vdmd_value *a)
{
    vdmd_qmat q;
    vdmd_qmat_init(q);
    vdmd_value_get_qmat(q, a);
    bool suits = vdmd_polynomial_is_cheap(vdmd_qmat_rank_at_least(q), 2 * vdmd_qmat_bits(q));
    vdmd_qmat_clear(q);
    return suits;
}

vdmd_status vdmd_value_singular_values(vdmd_value *sigma, const vdmd_value *a)
{
    if (vdmd_value_count(a) > 0 && vdmd_value_is_exact(a) && suits_polynomial(a))
        return from_gram(sigma, a);
    vdmd_value_enclose_singular_values(sigma, a);
    return VDMD_OK;
}
