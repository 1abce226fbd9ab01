/* Built-ins from the paper: DMD, trajectories and Runge-Kutta steps. */
#include <string.h>

#include "certified/truncation.h"
#include "claim/builtins.h"
#include "core/balls.h"
#include "exact/factored.h"
#include "rk/method.h"

static vdmd_status split_snapshots(vdmd_value *x, vdmd_value *z, const vdmd_value *s)
{
    if (s->columns < 2 || s->rows == 0)
        return vdmd_fail(s->field->ctx, VDMD_INVALID,
                         "DMD needs two or more snapshots as columns, not %ld x %ld", s->rows,
                         s->columns);
    slong *later = vdmd_allocate(s->columns, sizeof *later);
    for (slong j = 0; j < s->columns; j++)
        later[j] = j + 1;
    vdmd_value_select(z, s, NULL, s->rows, later, s->columns - 1);
    vdmd_value_select(x, s, NULL, s->rows, NULL, s->columns - 1);
    flint_free(later);
    return VDMD_OK;
}

/* The command's own route, so that claims about dmd test it. */
static vdmd_status rational_dmd(vdmd_value *result, const vdmd_value *x, const vdmd_value *z)
{
    vdmd_factored a;
    vdmd_factored_init(&a);
    vdmd_value_get_qmat(a.x, x);
    vdmd_value_get_qmat(a.z, z);
    vdmd_status status = vdmd_factored_compute(&a, x->field->ctx);
    if (status == VDMD_OK && (status = vdmd_factored_expand(&a, x->field->ctx)) == VDMD_OK)
        vdmd_value_set_qmat(result, a.matrix, x->field);
    vdmd_factored_clear(&a);
    return status;
}

vdmd_status vdmd_fn_dmd(vdmd_value *result, vdmd_value *arguments, slong count, vdmd_machine *m)
{
    vdmd_value later = {0}, *x = arguments, *z = count == 2 ? arguments + 1 : &later;
    vdmd_status status = count == 1 ? split_snapshots(x, z, x) : VDMD_OK;
    if (status == VDMD_OK && (x->rows != z->rows || x->columns != z->columns))
        status = vdmd_fail(m->field->ctx, VDMD_INVALID, "X is %ld x %ld but Z is %ld x %ld",
                           x->rows, x->columns, z->rows, z->columns);
    if (status == VDMD_OK)
        status = vdmd_value_check_shape(x->rows, x->rows, m->field);
    if (status == VDMD_OK && x->type == VDMD_RATIONAL && z->type == VDMD_RATIONAL)
        status = rational_dmd(result, x, z);
    else if (status == VDMD_OK && (status = vdmd_value_pinv(x, x)) == VDMD_OK)
        status = vdmd_value_multiply(result, z, x);
    vdmd_value_clear(&later);
    return status;
}

vdmd_status vdmd_fn_truncated_dmd(vdmd_value *result, vdmd_value *s, slong count, vdmd_machine *m)
{
    (void)count;
    slong rank, most = FLINT_MIN(s->rows, s->columns - 1), prec = m->field->prec;
    vdmd_status status = vdmd_value_get_integer(&rank, s + 1, 1, most, "the rank", m->field);
    if (status != VDMD_OK ||
        (status = vdmd_value_check_shape(s->rows, s->rows, m->field)) != VDMD_OK)
        return status;
    vdmd_matrix *snapshots = vdmd_value_to_matrix(s);
    vdmd_snapshots data = {snapshots, snapshots, 1, s->rows, s->columns - 1, false};
    vdmd_truncation t;
    acb_mat_t a;
    vdmd_truncation_init(&t, &data, rank, false);
    vdmd_balls_init(a);
    if ((status = vdmd_truncation_update(&t, prec, m->field->ctx)) == VDMD_OK)
        status = vdmd_truncation_matrix(a, &t, prec, m->field->ctx);
    if (status == VDMD_UNDECIDED)
        vdmd_set_error(m->field->ctx, "no gap after singular value %ld is proved at %ld bits", rank,
                       prec);
    vdmd_value_set_balls(result, a, m->field);
    acb_mat_clear(a);
    vdmd_truncation_clear(&t);
    vdmd_matrix_free(snapshots);
    return status;
}

vdmd_status vdmd_fn_projector(vdmd_value *result, vdmd_value *x, slong count, vdmd_machine *m)
{
    (void)count, (void)m;
    vdmd_status status = vdmd_value_pinv(result, x);
    return status == VDMD_OK ? vdmd_value_multiply(result, x, result) : status;
}

vdmd_status vdmd_fn_trajectory(vdmd_value *result, vdmd_value *arguments, slong count,
                               vdmd_machine *m)
{
    (void)count;
    vdmd_value *a = arguments, *x0 = arguments + 1;
    slong steps;
    if (x0->rows == 1)
        vdmd_value_transpose(x0, x0);
    if (a->rows != a->columns || x0->columns != 1 || x0->rows != a->rows)
        return vdmd_fail(m->field->ctx, VDMD_INVALID,
                         "A is %ld x %ld and x0 is %ld x %ld; they must be n x n and n x 1",
                         a->rows, a->columns, x0->rows, x0->columns);
    vdmd_status status = vdmd_value_get_integer(&steps, arguments + 2, 0, VDMD_MOST_VALUE_ENTRIES,
                                                "the number of steps", m->field);
    if (status != VDMD_OK ||
        (status = vdmd_value_check_shape(a->rows, steps + 1, m->field)) != VDMD_OK)
        return status;
    vdmd_value *columns = vdmd_allocate(steps + 1, sizeof *columns);
    vdmd_value_copy(columns, x0);
    for (slong k = 0; status == VDMD_OK && k < steps; k++)
        if ((status = vdmd_value_multiply(columns + k + 1, a, columns + k)) == VDMD_OK)
            status = vdmd_value_check_size(a->rows, steps + 1, columns + k + 1, NULL);
    if (status == VDMD_OK)
        status = vdmd_value_join(result, columns, steps + 1, false, m->field);
    vdmd_values_free(columns, steps + 1);
    return status;
}

/* f(z) by Horner's rule, in balls if a coefficient is irrational. */
static vdmd_status polynomial_of(vdmd_value *value, const vdmd_apoly *f, const vdmd_value *z)
{
    vdmd_value term = {0}, coefficient = {0};
    vdmd_value_zero(value, VDMD_RATIONAL, z->rows, z->rows, z->field);
    vdmd_status status = VDMD_OK;
    for (qqbar_srcptr c = f->at + f->length; status == VDMD_OK && c-- > f->at;) {
        vdmd_value_zero(&coefficient, qqbar_is_rational(c) ? VDMD_RATIONAL : VDMD_BALL, 1, 1,
                        z->field);
        if (coefficient.type == VDMD_RATIONAL)
            qqbar_get_fmpq(&coefficient.at->rational, c);
        else
            qqbar_get_arb(&coefficient.at->ball, c, z->field->prec);
        vdmd_value_identity(&term, z->rows, z->rows, z->field);
        if ((status = vdmd_value_multiply(value, value, z)) == VDMD_OK &&
            (status = vdmd_value_each(&term, &term, '*', &coefficient)) == VDMD_OK)
            status = vdmd_value_each(value, value, '+', &term);
    }
    VDMD_VALUES_CLEAR(&term, &coefficient);
    return status;
}

/* Q(z)^-1 P(z). No method of the catalogue has a pole that cancels, so Q guards the stages. */
static vdmd_status stability_function_of(vdmd_value *result, const vdmd_method *method,
                                         const vdmd_value *z)
{
    vdmd_value q = {0};
    vdmd_status status = polynomial_of(result, &method->p, z);
    if (status == VDMD_OK)
        status = polynomial_of(&q, &method->q, z);
    if (status == VDMD_OK)
        status = vdmd_value_inverse(&q, &q);
    if (status == VDMD_OK)
        status = vdmd_value_multiply(result, &q, result);
    vdmd_value_clear(&q);
    return status;
}

static vdmd_status step_with(vdmd_value *result, const vdmd_method *method, const vdmd_value *z)
{
    if (z->type != VDMD_RATIONAL || !method->is_rational)
        return stability_function_of(result, method, z);
    vdmd_qmat a;
    vdmd_qmat_init(a);
    vdmd_value_get_qmat(a, z);
    vdmd_status status = vdmd_check_size(
        z->rows, z->rows, (double)(method->stages * (vdmd_qmat_bits(a) + fmpz_bits(a->den))),
        "the step matrix", z->field->ctx);
    if (status == VDMD_OK &&
        (status = vdmd_method_step_exact(a, method, a, z->field->ctx)) == VDMD_OK)
        vdmd_value_set_qmat(result, a, z->field);
    vdmd_qmat_clear(a);
    return status;
}

static vdmd_status step_by_name(vdmd_value *result, const char *name, vdmd_value *z,
                                vdmd_machine *m)
{
    const char *nearest = NULL;
    for (long k = 0; vdmd_method_name(k) && k < VDMD_MOST_CACHED_METHODS; k++) {
        vdmd_method **method = &m->methods->at[k];
        nearest = vdmd_nearer_name(name, nearest, vdmd_method_name(k));
        if (strcmp(name, vdmd_method_name(k)) != 0)
            continue;
        vdmd_status status = *method ? VDMD_OK : vdmd_method_load(method, name, m->field->ctx);
        return status == VDMD_OK ? step_with(result, *method, z) : status;
    }
    if (strcmp(name, "exact") == 0 && z->type != VDMD_SYMBOLIC)
        return vdmd_fn_expm(result, z, 1, m);
    return vdmd_fail(m->field->ctx, VDMD_INVALID, "there is no method '%s' for this F%s%s%s",
                     vdmd_excerpt_of(vdmd_span_of(name)).text, nearest ? "; did you mean '" : "",
                     nearest ? nearest : "", nearest ? "'?" : "");
}

/* I + (b' (x) I) (I - A (x) z)^-1 (e (x) z), for a tableau [A; b'] of any type. */
static vdmd_status step_by_kronecker(vdmd_value *result, const vdmd_value *tableau,
                                     const vdmd_value *z)
{
    slong s = tableau->columns;
    vdmd_value a = {0}, b = {0}, e = {0}, identity = {0};
    vdmd_value_select(&a, tableau, NULL, s, NULL, s);
    vdmd_value_select(&b, tableau, &s, 1, NULL, s);
    vdmd_value_zero(&e, VDMD_RATIONAL, s, 1, z->field);
    for (slong k = 0; k < s; k++)
        fmpq_one(&e.at[k].rational);
    vdmd_status status = vdmd_value_kron(&a, &a, z);
    if (status == VDMD_OK) {
        vdmd_value_identity(&identity, a.rows, a.rows, z->field);
        status = vdmd_value_each(&a, &identity, '-', &a);
    }
    vdmd_value_identity(&identity, z->rows, z->rows, z->field);
    status = status ? status : vdmd_value_inverse(&a, &a);
    status = status ? status : vdmd_value_kron(&b, &b, &identity);
    status = status ? status : vdmd_value_kron(&e, &e, z);
    status = status ? status : vdmd_value_multiply(&b, &b, &a);
    status = status ? status : vdmd_value_multiply(&b, &b, &e);
    status = status ? status : vdmd_value_each(result, &identity, '+', &b);
    VDMD_VALUES_CLEAR(&a, &b, &e, &identity);
    return status;
}

static vdmd_status step_by_tableau(vdmd_value *result, vdmd_value *tableau, const vdmd_value *z)
{
    slong s = tableau->rows - 1;
    if (s < 1 || (tableau->columns != s && tableau->columns != s + 1))
        return vdmd_fail(z->field->ctx, VDMD_INVALID,
                         "a tableau is [A; b'] or has c in front, so it cannot be %ld x %ld",
                         tableau->rows, tableau->columns);
    const vdmd_scalar *corner = vdmd_value_at(tableau, s, 0);
    if (tableau->columns > s && vdmd_scalar_is_zero(corner, tableau->type, z->field) != VDMD_YES)
        return vdmd_fail(z->field->ctx, VDMD_INVALID,
                         "a square tableau has c in front and 0 before b; is the row b missing?");
    slong *columns = vdmd_allocate(s, sizeof *columns);
    for (slong j = 0; j < s; j++)
        columns[j] = tableau->columns - s + j;
    vdmd_value_select(tableau, tableau, NULL, s + 1, columns, s);
    flint_free(columns);
    return step_by_kronecker(result, tableau, z);
}

vdmd_status vdmd_fn_rkstep(vdmd_value *result, vdmd_value *arguments, slong count, vdmd_machine *m)
{
    (void)count;
    vdmd_value *z = arguments + 1, *h = arguments + 2;
    if (z->rows != z->columns || z->rows == 0 || vdmd_value_count(h) != 1)
        return vdmd_fail(m->field->ctx, VDMD_INVALID,
                         "F is %ld x %ld and h is %ld x %ld; they must be n x n and 1 x 1", z->rows,
                         z->columns, h->rows, h->columns);
    vdmd_status status = vdmd_value_each(z, z, '*', h);
    if (status == VDMD_OK)
        status = arguments->text ? step_by_name(result, arguments->text, z, m)
                                 : step_by_tableau(result, arguments, z);
    if (status == VDMD_UNDEFINED)
        vdmd_set_error(m->field->ctx, "the stage equations are singular (Assumption 2.3 fails)");
    return status;
}
