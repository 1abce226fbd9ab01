/* Built-ins on eigenvalues and polynomials. */
#include "claim/builtin/builtins.h"
#include "claim/value/eigenvalues.h"
#include "claim/value/matrix_functions.h"
#include "claim/value/polynomial.h"

vdmd_status vdmd_fn_eig(vdmd_value *result, vdmd_value *a, slong count, vdmd_machine *m)
{
    (void)count, (void)m;
    vdmd_eigenvalues e = {0};
    vdmd_status status = vdmd_value_require_square(a, "eig");
    if (status == VDMD_OK)
        status = vdmd_eigenvalues_compute(&e, a);
    vdmd_value_settle(result, &e.column, status);
    vdmd_eigenvalues_clear(&e);
    return status;
}

vdmd_status vdmd_fn_svd(vdmd_value *result, vdmd_value *a, slong count, vdmd_machine *m)
{
    (void)count, (void)m;
    return vdmd_value_singular_values(result, a);
}

vdmd_status vdmd_fn_sqrtm(vdmd_value *result, vdmd_value *a, slong count, vdmd_machine *m)
{
    (void)count, (void)m;
    vdmd_status status = vdmd_value_require_square(a, "sqrtm");
    return status == VDMD_OK ? vdmd_value_sqrtm(result, a) : status;
}

vdmd_status vdmd_fn_logm(vdmd_value *result, vdmd_value *a, slong count, vdmd_machine *m)
{
    (void)count, (void)m;
    vdmd_status status = vdmd_value_require_square(a, "logm");
    return status == VDMD_OK ? vdmd_value_logm(result, a) : status;
}

vdmd_status vdmd_fn_poly(vdmd_value *result, vdmd_value *a, slong count, vdmd_machine *m)
{
    (void)count;
    if (FLINT_MIN(a->rows, a->columns) <= 1)
        return vdmd_value_from_roots(result, a);
    if (a->rows != a->columns)
        return vdmd_fail(m->field->ctx, VDMD_INVALID,
                         "poly needs a vector of roots or a square matrix, not %ld x %ld", a->rows,
                         a->columns);
    return vdmd_value_characteristic(result, a);
}

vdmd_status vdmd_fn_polyval(vdmd_value *result, vdmd_value *p, slong count, vdmd_machine *m)
{
    (void)count, (void)m;
    vdmd_status status = vdmd_value_require_vector(p, "the coefficients");
    return status == VDMD_OK ? vdmd_value_polynomial_of_each(result, p, p + 1) : status;
}

vdmd_status vdmd_fn_polyvalm(vdmd_value *result, vdmd_value *p, slong count, vdmd_machine *m)
{
    (void)count, (void)m;
    vdmd_status status = vdmd_value_require_vector(p, "the coefficients");
    if (status == VDMD_OK)
        status = vdmd_value_require_square(p + 1, "polyvalm");
    return status == VDMD_OK ? vdmd_value_polynomial_of_matrix(result, p, p + 1) : status;
}
