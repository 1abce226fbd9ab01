/* Rank, determinant, inverse, pseudoinverse and kernel of values. */
#include "exact/linear.h"
#include "claim/value/echelon.h"
#include "core/balls.h"

vdmd_status vdmd_value_require_square(const vdmd_value *a, const char *what)
{
    return a->rows == a->columns
               ? VDMD_OK
               : vdmd_fail(a->field->ctx, VDMD_INVALID, "%s needs a square matrix, not %ld x %ld",
                           what, a->rows, a->columns);
}

vdmd_status vdmd_value_require_vector(const vdmd_value *a, const char *what)
{
    return FLINT_MIN(a->rows, a->columns) <= 1
               ? VDMD_OK
               : vdmd_fail(a->field->ctx, VDMD_INVALID, "%s must be a vector, not %ld x %ld", what,
                           a->rows, a->columns);
}

void vdmd_value_trace(vdmd_value *trace, const vdmd_value *a)
{
    vdmd_value_zero(trace, a->type, 1, 1, a->field);
    for (slong k = 0; k < FLINT_MIN(a->rows, a->columns); k++)
        vdmd_scalar_apply(trace->at, trace->at, '+', vdmd_value_at(a, k, k), a->type, a->field);
}

typedef enum { RANK, INVERSE, PINV, KERNEL } operation;

static vdmd_status on_fractions(vdmd_value *result, slong *rank, operation op, const vdmd_value *a)
{
    vdmd_context *ctx = a->field->ctx;
    vdmd_qmat q;
    vdmd_qmat_init(q);
    vdmd_value_get_qmat(q, a);
    vdmd_status status = VDMD_INVALID;
    switch (op) {
    case RANK:
        status = vdmd_qmat_rank(rank, q, ctx);
        break;
    case PINV:
        status = vdmd_qmat_pinv(q, rank, q, ctx);
        break;
    case INVERSE:
        status = vdmd_qmat_inverse(q, q, "the matrix", ctx);
        break;
    case KERNEL:
        status = vdmd_qmat_kernel(q, q, ctx);
        break;
    }
    if (status == VDMD_OK && result)
        vdmd_value_set_qmat(result, q, a->field);
    vdmd_qmat_clear(q);
    return status;
}

static vdmd_status reduce_and_record(vdmd_echelon *e, const vdmd_value *a)
{
    vdmd_status status = vdmd_echelon_compute(e, a, NULL);
    if (status == VDMD_OK)
        vdmd_scalar_exclude(e->minor.at, e->minor.type, a->field);
    return status;
}

vdmd_status vdmd_value_rank(slong *rank, const vdmd_value *a)
{
    if (vdmd_value_is_exact(a))
        return on_fractions(NULL, rank, RANK, a);
    vdmd_echelon e = {0};
    vdmd_status status = reduce_and_record(&e, a);
    *rank = e.rank;
    vdmd_echelon_clear(&e);
    return status;
}

static vdmd_status rational_det(vdmd_value *det, const vdmd_value *a)
{
    vdmd_qmat q;
    vdmd_qmat_init(q);
    vdmd_value_get_qmat(q, a);
    double bits = (double)a->rows * (double)(vdmd_qmat_bits(q) + fmpz_bits(q->den));
    vdmd_status status = vdmd_check_size(1, 1, bits, "the determinant", a->field->ctx);
    vdmd_value_integer(det, 0, a->field);
    if (status == VDMD_OK) {
        fmpz_mat_det(fmpq_numref(&det->at->rational), q->re);
        fmpz_pow_ui(fmpq_denref(&det->at->rational), q->den, a->rows);
        fmpq_canonicalise(&det->at->rational);
    }
    vdmd_qmat_clear(q);
    return status;
}

static void ball_det(vdmd_value *det, const vdmd_value *a)
{
    acb_mat_t balls;
    acb_t value;
    vdmd_balls_init(balls);
    acb_init(value);
    vdmd_value_get_balls(balls, a);
    acb_mat_det(value, balls, a->field->prec);
    vdmd_value_zero(det, a->type, 1, 1, a->field);
    vdmd_operations_of(a->type)->set_ball(det->at, value, a->field);
    acb_mat_clear(balls);
    acb_clear(value);
}

/* A determinant is a polynomial in the entries, so its pivots are no exceptions. */
static vdmd_status det_from_pivots(vdmd_value *det, const vdmd_value *a)
{
    vdmd_echelon e = {0};
    vdmd_status status = vdmd_echelon_compute(&e, a, NULL);
    if (status == VDMD_OK && e.rank < a->rows)
        vdmd_value_integer(&e.minor, 0, a->field);
    vdmd_value_settle(det, &e.minor, status);
    vdmd_echelon_clear(&e);
    return status;
}

vdmd_status vdmd_value_det(vdmd_value *det, const vdmd_value *a)
{
    vdmd_status status = vdmd_value_require_square(a, "det");
    if (status != VDMD_OK)
        return status;
    vdmd_value result = {0};
    switch (vdmd_nature_of(a->type)) {
    case VDMD_NATURE_EXACT:
        status = a->type == VDMD_RATIONAL ? rational_det(&result, a) : det_from_pivots(&result, a);
        break;
    case VDMD_NATURE_ENCLOSED:
        ball_det(&result, a);
        break;
    case VDMD_NATURE_ALGEBRAIC:
        if (det_from_pivots(&result, a) != VDMD_OK)
            ball_det(&result, a);
        break;
    case VDMD_NATURE_SYMBOLIC:
        status = det_from_pivots(&result, a);
        break;
    }
    return vdmd_value_settle(det, &result, status);
}

static vdmd_status invert(vdmd_value *inverse, const vdmd_value *a, bool records_determinant)
{
    slong n = a->rows, *right = vdmd_allocate(n, sizeof *right);
    vdmd_value identity = {0};
    vdmd_echelon e = {0};
    vdmd_value_identity(&identity, n, n, a->field);
    vdmd_status status = vdmd_echelon_compute(&e, a, &identity);
    if (status == VDMD_OK && e.rank < n)
        status = vdmd_fail(a->field->ctx, VDMD_UNDEFINED,
                           "the matrix is singular: it has order %ld and rank %ld", n, e.rank);
    if (status == VDMD_OK && records_determinant)
        vdmd_scalar_exclude(e.minor.at, e.minor.type, a->field);
    for (slong j = 0; j < n; j++)
        right[j] = n + j;
    if (status == VDMD_OK)
        vdmd_value_select(inverse, &e.reduced, NULL, n, right, n);
    vdmd_value_clear(&identity);
    vdmd_echelon_clear(&e);
    flint_free(right);
    return status;
}

vdmd_status vdmd_value_inverse(vdmd_value *inverse, const vdmd_value *a)
{
    vdmd_status status = vdmd_value_require_square(a, "an inverse");
    if (status != VDMD_OK)
        return status;
    return vdmd_value_is_exact(a) ? on_fractions(inverse, NULL, INVERSE, a)
                                  : invert(inverse, a, true);
}

/* X^+ = R' (C' X R')^-1 C'. For symbols, which are real, the middle is invertible wherever the
 * minor is. */
static vdmd_status pinv_from_pivots(vdmd_value *pinv, const vdmd_value *x, const vdmd_echelon *e)
{
    vdmd_value c = {0}, r = {0}, middle = {0};
    vdmd_value_select(&c, x, NULL, x->rows, e->columns, e->rank);
    vdmd_value_select(&r, x, e->rows, e->rank, NULL, x->columns);
    if (e->rank == x->rows)
        vdmd_value_identity(&c, e->rank, e->rank, x->field);
    if (e->rank == x->columns)
        vdmd_value_identity(&r, e->rank, e->rank, x->field);
    vdmd_value_adjoint(&c, &c);
    vdmd_value_adjoint(&r, &r);
    vdmd_status status = vdmd_value_multiply(&middle, &c, x);
    if (status == VDMD_OK)
        status = vdmd_value_multiply(&middle, &middle, &r);
    if (status == VDMD_OK)
        status = invert(&middle, &middle, false);
    if (status == VDMD_OK)
        status = vdmd_value_multiply(&middle, &r, &middle);
    if (status == VDMD_OK)
        status = vdmd_value_multiply(pinv, &middle, &c);
    VDMD_VALUES_CLEAR(&c, &r, &middle);
    return status;
}

vdmd_status vdmd_value_pinv(vdmd_value *pinv, const vdmd_value *a)
{
    slong rank;
    if (vdmd_value_is_exact(a))
        return on_fractions(pinv, &rank, PINV, a);
    vdmd_echelon e = {0};
    vdmd_value result = {0};
    vdmd_status status = reduce_and_record(&e, a);
    if (status == VDMD_OK && e.rank == 0)
        vdmd_value_zero(&result, VDMD_RATIONAL, a->columns, a->rows, a->field);
    else if (status == VDMD_OK)
        status = pinv_from_pivots(&result, a, &e);
    vdmd_echelon_clear(&e);
    return vdmd_value_settle(pinv, &result, status);
}

/* One column for each free unknown: 1 there, and minus its column of the reduced form at the
 * pivots. */
static void kernel_from_pivots(vdmd_value *basis, const vdmd_echelon *e)
{
    const vdmd_value *a = &e->reduced;
    vdmd_value_zero(basis, a->type, a->columns, a->columns - e->rank, a->field);
    for (slong j = 0, passed = 0; j < a->columns; j++) {
        if (passed < e->rank && e->columns[passed] == j) {
            passed++;
            continue;
        }
        vdmd_scalar_set_si(vdmd_value_at(basis, j, j - passed), 1, a->type, a->field);
        for (slong i = 0; i < e->rank; i++) {
            vdmd_scalar *entry = vdmd_value_at(basis, e->columns[i], j - passed);
            vdmd_scalar_apply(entry, entry, '-', vdmd_value_at(a, i, j), a->type, a->field);
        }
    }
}

vdmd_status vdmd_value_kernel(vdmd_value *basis, const vdmd_value *a)
{
    vdmd_status status = vdmd_value_check_shape(a->columns, a->columns, a->field);
    if (status != VDMD_OK || vdmd_value_is_exact(a))
        return status == VDMD_OK ? on_fractions(basis, NULL, KERNEL, a) : status;
    vdmd_echelon e = {0};
    status = reduce_and_record(&e, a);
    if (status == VDMD_OK && e.has_passed_doubt) /* the basis would depend on the precision */
        status =
            vdmd_fail(a->field->ctx, VDMD_UNDECIDED, "balls do not show which columns are pivots");
    if (status == VDMD_OK)
        kernel_from_pivots(basis, &e);
    vdmd_echelon_clear(&e);
    return status;
}
