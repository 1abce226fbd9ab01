/* f(A) = p(A) for the polynomial p that interpolates f at the eigenvalues of A, with their
 * multiplicities. Newton's form of p needs only divided differences.
 *
 * That of order k at one point x is f^(k)(x) / k!. At different points of one ball it is a mean of
 * such values over the ball, by the formula of Hermite and Genocchi, if f is analytic there. So a
 * cluster counts as one eigenvalue, as long as it keeps off the cut. */
#include "claim/value/matrix_functions.h"

#include "claim/value/eigenvalues.h"
#include "claim/value/elementary.h"
#include "claim/value/polynomial.h"

typedef struct {
    const char *name;
    vdmd_status (*of_each)(vdmd_value *x);
    /* The Taylor coefficients at x are c_k = c_(k-1) (twice_exponent - 2 (k - 1)) / (2 k x). */
    slong twice_exponent;
} function;

static vdmd_status root_of_each(vdmd_value *x)
{
    vdmd_value_sqrt(x);
    return VDMD_OK;
}

static const function square_root = {"sqrtm", root_of_each, 1};
static const function natural_logarithm = {"logm", vdmd_value_log, 0};

/* The logarithm follows the rule of x^0 from c_1 = 1/x on. */
static vdmd_status next_coefficient(vdmd_value *c, const function *f, slong k, const vdmd_value *x)
{
    vdmd_value factor = {0};
    vdmd_value_integer(&factor, 1, x->field);
    if (f == &natural_logarithm && k == 1)
        vdmd_value_copy(c, &factor);
    else
        fmpq_set_si(&factor.at->rational, f->twice_exponent - 2 * (k - 1), 2 * (ulong)k);
    vdmd_status status = vdmd_value_each(c, c, '*', &factor);
    vdmd_value_clear(&factor);
    return status == VDMD_OK ? vdmd_value_each(c, c, '/', x) : status;
}

static vdmd_status difference_quotient(vdmd_value *d, const vdmd_value *before, const vdmd_value *x,
                                       const vdmd_value *x_before)
{
    vdmd_value step = {0};
    vdmd_status status = vdmd_value_each(&step, x, '-', x_before);
    status = status ? status : vdmd_value_each(d, d, '-', before);
    status = status ? status : vdmd_value_each(d, d, '/', &step);
    vdmd_value_clear(&step);
    return status;
}

/* d_i = f[x_0, ..., x_i]. After round k, d_i is f[x_(i-k), ..., x_i]. */
static vdmd_status divided_differences(vdmd_value *d, const function *f, const vdmd_eigenvalues *e)
{
    slong n = e->column.rows;
    vdmd_status status = VDMD_OK;
    for (slong i = 0; status == VDMD_OK && i < n; i++) {
        vdmd_value_select(d + i, &e->column, &i, 1, NULL, 1);
        vdmd_value_simplify(d + i);
        status = f->of_each(d + i);
    }
    for (slong k = 1; k < n; k++)
        for (slong i = n - 1; status == VDMD_OK && i >= k; i--) {
            vdmd_value x = vdmd_value_entry(&e->column, i);
            vdmd_value x_before = vdmd_value_entry(&e->column, i - k);
            if (e->groups[i] == e->groups[i - k])
                status = next_coefficient(d + i, f, k, &x);
            else
                status = difference_quotient(d + i, d + i - 1, &x, &x_before);
        }
    return status;
}

/* d_0 + (A - x_0) (d_1 + (A - x_1) (...)) */
static vdmd_status newton_form(vdmd_value *y, const vdmd_value *d, const vdmd_value *nodes,
                               const vdmd_value *a)
{
    vdmd_value factor = {0};
    vdmd_value_zero(y, VDMD_RATIONAL, a->rows, a->rows, a->field);
    vdmd_status status = VDMD_OK;
    for (slong i = nodes->rows - 1; status == VDMD_OK && i >= 0; i--) {
        vdmd_value x = vdmd_value_entry(nodes, i);
        vdmd_value_copy(&factor, a);
        status = vdmd_value_shift(&factor, '-', &x);
        status = status ? status : vdmd_value_multiply(y, &factor, y);
        status = status ? status : vdmd_value_shift(y, '+', d + i);
        status = vdmd_unless_cancelled(status, a->field->ctx);
    }
    vdmd_value_clear(&factor);
    return status;
}

/* Whether eigenvalue k may be negative, or else may be 0 as well. */
static bool may_be_on_cut(const vdmd_eigenvalues *e, slong k, bool counts_zero)
{
    acb_t x;
    acb_init(x);
    vdmd_operations_of(e->column.type)->get_ball(x, e->column.at + k, e->column.field);
    bool may = arb_contains_zero(acb_imagref(x)) &&
               (arb_contains_negative(acb_realref(x)) || (counts_zero && acb_contains_zero(x)));
    acb_clear(x);
    return may;
}

static bool is_repeated(const vdmd_eigenvalues *e, slong k)
{
    return k > 0 && e->groups[k] == e->groups[k - 1];
}

static vdmd_status require_analytic_clusters(const vdmd_eigenvalues *e, const function *f)
{
    for (slong k = 0; !e->are_groups_equal && k < e->column.rows; k++)
        if (is_repeated(e, k) && may_be_on_cut(e, k, true))
            return vdmd_fail(e->column.field->ctx, VDMD_UNDECIDED,
                             "%s cannot enclose a cluster of eigenvalues that may be 0 or negative",
                             f->name);
    return VDMD_OK;
}

/* Off the negative axis, f commutes with conjugation. */
static bool is_result_real(const vdmd_eigenvalues *e, const vdmd_value *a)
{
    for (slong k = 0; k < e->column.rows; k++)
        if (may_be_on_cut(e, k, false))
            return false;
    return vdmd_value_is_real(a) == VDMD_YES;
}

static vdmd_status interpolate(vdmd_value *y, const function *f, const vdmd_eigenvalues *e,
                               const vdmd_value *a)
{
    vdmd_value *d = vdmd_allocate(e->column.rows, sizeof *d);
    vdmd_status status = require_analytic_clusters(e, f);
    status = status ? status : divided_differences(d, f, e);
    status = status ? status : newton_form(y, d, &e->column, a);
    if (status == VDMD_OK && is_result_real(e, a))
        vdmd_value_take_part(y, VDMD_REAL_PART);
    vdmd_values_free(d, e->column.rows);
    return status;
}

static bool is_zero(const vdmd_eigenvalues *e, slong k)
{
    return vdmd_scalar_is_zero(e->column.at + k, e->column.type, e->column.field) == VDMD_YES;
}

/* The root has no derivative at 0. It needs none if 0 is a simple root of the minimal polynomial,
 * which is so if the kernel has the dimension of that eigenvalue. */
static vdmd_status drop_repeated_zeros(vdmd_eigenvalues *e, const vdmd_value *a)
{
    slong n = e->column.rows, kept = 0, rank, *rows = vdmd_allocate(n, sizeof *rows);
    for (slong k = 0; k < n; k++)
        if (!is_repeated(e, k) || !is_zero(e, k))
            rows[kept++] = k;
    for (slong k = 0; k < kept; k++)
        e->groups[k] = e->groups[rows[k]];
    vdmd_value_select(&e->column, &e->column, rows, kept, NULL, n > 0);
    flint_free(rows);
    if (kept == n)
        return VDMD_OK;
    vdmd_status status = vdmd_value_rank(&rank, a);
    if (status == VDMD_OK && rank != kept - 1)
        return vdmd_fail(a->field->ctx, VDMD_UNDEFINED,
                         "the matrix has no principal square root: it has a Jordan block at 0");
    return status;
}

vdmd_status vdmd_value_sqrtm(vdmd_value *root, const vdmd_value *a)
{
    vdmd_eigenvalues e = {0};
    vdmd_value y = {0};
    vdmd_status status = vdmd_eigenvalues_compute(&e, a);
    status = status ? status : drop_repeated_zeros(&e, a);
    status = status ? status : interpolate(&y, &square_root, &e, a);
    if (status == VDMD_OK && vdmd_value_is_exact(a) && vdmd_value_is_enclosed(&y))
        vdmd_value_recognise_root(&y, a);
    vdmd_eigenvalues_clear(&e);
    return vdmd_value_settle(root, &y, status);
}

static vdmd_status require_no_zero(const vdmd_eigenvalues *e)
{
    for (slong k = 0; k < e->column.rows; k++)
        if (is_zero(e, k))
            return vdmd_fail(e->column.field->ctx, VDMD_UNDEFINED,
                             "the matrix is singular, so it has no logarithm");
    return VDMD_OK;
}

vdmd_status vdmd_value_logm(vdmd_value *logarithm, const vdmd_value *a)
{
    vdmd_eigenvalues e = {0};
    vdmd_value y = {0};
    vdmd_status status = vdmd_eigenvalues_compute(&e, a);
    status = status ? status : require_no_zero(&e);
    status = status ? status : interpolate(&y, &natural_logarithm, &e, a);
    vdmd_eigenvalues_clear(&e);
    return vdmd_value_settle(logarithm, &y, status);
}
