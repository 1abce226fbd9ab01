/* Built-ins that take a Runge-Kutta method: from F to the step matrix, and from snapshots to F. */
#include "claim/builtin/methods.h"

#include <string.h>

#include "claim/builtin/builtins.h"
#include "claim/value/algebraic.h"
#include "claim/value/polynomial.h"
#include "rk/tableau.h"

static void set_coefficient(vdmd_value *c, const qqbar_t x, vdmd_field *field)
{
    vdmd_value_zero(c, VDMD_ALGEBRAIC, 1, 1, field);
    vdmd_algebraic_set(c->at->algebraic, x, field);
    vdmd_value_simplify(c);
    if (c->type == VDMD_ALGEBRAIC && !field->is_algebraic)
        vdmd_value_promote(c, VDMD_BALL);
}

static vdmd_status polynomial_of(vdmd_value *value, const vdmd_apoly *f, const vdmd_value *z)
{
    vdmd_value row = {0}, *coefficients = vdmd_allocate(f->length, sizeof *coefficients);
    for (slong k = 0; k < f->length; k++)
        set_coefficient(coefficients + k, f->at + f->length - 1 - k, z->field);
    vdmd_status status = vdmd_value_join(&row, coefficients, f->length, false, z->field);
    if (status == VDMD_OK)
        status = vdmd_value_polynomial_of_matrix(value, &row, z);
    vdmd_values_free(coefficients, f->length);
    vdmd_value_clear(&row);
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
    if (!vdmd_value_is_exact(z) || !method->is_rational)
        return stability_function_of(result, method, z);
    vdmd_qmat a;
    vdmd_qmat_init(a);
    vdmd_value_get_qmat(a, z);
    vdmd_status status = vdmd_check_size(
        z->rows, z->rows, (double)(method->stages * (vdmd_qmat_bits(a) + fmpz_bits(a->den))),
        "the step matrix", z->field->ctx);
    if (status == VDMD_OK)
        status = vdmd_method_step_exact(a, method, a, z->field->ctx);
    if (status == VDMD_OK)
        vdmd_value_set_qmat(result, a, z->field);
    vdmd_qmat_clear(a);
    return status;
}

vdmd_status vdmd_catalogued_method(const vdmd_method **found, const char *name, vdmd_machine *m)
{
    const char *nearest = NULL;
    for (long k = 0; vdmd_method_name(k) && k < VDMD_MOST_CACHED_METHODS; k++) {
        vdmd_method **method = &m->methods->at[k];
        nearest = vdmd_nearer_name(name, nearest, vdmd_method_name(k));
        if (strcmp(name, vdmd_method_name(k)) != 0)
            continue;
        vdmd_status status = *method ? VDMD_OK : vdmd_method_load(method, name, m->field->ctx);
        *found = *method;
        return status;
    }
    if (strcmp(name, "exact") == 0)
        return vdmd_fail(m->field->ctx, VDMD_INVALID, "there is no method 'exact' for this F");
    return vdmd_fail(m->field->ctx, VDMD_INVALID,
                     "there is no method '%s'; %s%s%s'veridmd rk' lists them",
                     vdmd_excerpt_of(vdmd_span_of(name)).text, nearest ? "did you mean '" : "",
                     nearest ? nearest : "", nearest ? "'? " : "");
}

static vdmd_status step_by_name(vdmd_value *result, const char *name, vdmd_value *z,
                                vdmd_machine *m)
{
    if (strcmp(name, "exact") == 0 && !vdmd_value_is_symbolic(z))
        return vdmd_fn_expm(result, z, 1, m);
    const vdmd_method *method;
    vdmd_status status = vdmd_catalogued_method(&method, name, m);
    return status == VDMD_OK ? step_with(result, method, z) : status;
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

/* As the rk command reads it. */
static vdmd_status stages_of_numbers(slong *stages, const vdmd_value *tableau)
{
    vdmd_matrix *matrix = vdmd_value_to_matrix(tableau);
    vdmd_tableau read = {.name = "the tableau"};
    vdmd_status status = vdmd_tableau_from_matrix(&read, matrix, tableau->field->ctx);
    *stages = read.stages;
    vdmd_tableau_clear(&read);
    vdmd_matrix_free(matrix);
    return status;
}

static vdmd_answer is_zero_at(const vdmd_value *value, slong row, slong column)
{
    return vdmd_scalar_is_zero(vdmd_value_at(value, row, column), value->type, value->field);
}

/* Whether n+1 x n may be a pair with c in front: it has the corners, two different rows of weights,
 * and a first column that is not shown to differ from the row sums. */
static bool may_be_pair(const vdmd_value *tableau)
{
    slong n = tableau->columns, last = n;
    if (n < 3 || is_zero_at(tableau, n - 1, 0) != VDMD_YES || is_zero_at(tableau, n, 0) != VDMD_YES)
        return false;
    vdmd_value signs = {0}, excess = {0}, change = {0};
    vdmd_value_zero(&signs, VDMD_RATIONAL, n, 1, tableau->field);
    for (slong j = 0; j < n; j++)
        fmpq_set_si(&signs.at[j].rational, j == 0 ? -1 : 1, 1);
    bool fits = vdmd_value_multiply(&excess, tableau, &signs) == VDMD_OK, differs = false;
    for (slong i = 0; fits && i < n - 1; i++)
        fits = is_zero_at(&excess, i, 0) != VDMD_NO;
    vdmd_value_select(&change, tableau, &last, 1, NULL, n);
    last--;
    vdmd_value_select(&excess, tableau, &last, 1, NULL, n);
    fits = fits && vdmd_value_each(&change, &change, '-', &excess) == VDMD_OK;
    for (slong j = 0; fits && j < n; j++)
        differs = differs || is_zero_at(&change, 0, j) == VDMD_NO;
    VDMD_VALUES_CLEAR(&signs, &excess, &change);
    return differs;
}

/* For symbols and balls, and for more stages than rk takes. */
static vdmd_status stages_by_shape(slong *stages, const vdmd_value *tableau)
{
    slong rows = tableau->rows, n = tableau->columns;
    vdmd_context *ctx = tableau->field->ctx;
    *stages = rows == n ? n - 1 : n;
    if (*stages < 1 || rows < n || rows > n + (n > 1 ? 2 : 1))
        return vdmd_fail(ctx, VDMD_INVALID,
                         "a tableau is [A; b'] or has c in front, so it cannot be %ld x %ld", rows,
                         n);
    if (rows == n && is_zero_at(tableau, n - 1, 0) != VDMD_YES)
        return vdmd_fail(ctx, VDMD_INVALID,
                         "a square tableau has c in front and 0 before b; is the row b missing?");
    if (rows == n + 1 && may_be_pair(tableau))
        *stages = n - 1;
    return VDMD_OK;
}

/* Leaves [A; b']. */
static vdmd_status cut_tableau(vdmd_value *tableau)
{
    slong s;
    vdmd_status status = tableau->type == VDMD_RATIONAL && tableau->columns <= VDMD_MOST_STAGES
                             ? stages_of_numbers(&s, tableau)
                             : stages_by_shape(&s, tableau);
    if (status != VDMD_OK)
        return status;
    slong *columns = vdmd_allocate(s, sizeof *columns);
    for (slong j = 0; j < s; j++)
        columns[j] = tableau->columns - s + j;
    vdmd_value_select(tableau, tableau, NULL, s + 1, columns, s);
    flint_free(columns);
    return VDMD_OK;
}

static bool is_explicit(const vdmd_value *tableau)
{
    for (slong j = 0; j < tableau->columns; j++)
        for (slong i = 0; i <= j; i++)
            if (is_zero_at(tableau, i, j) != VDMD_YES)
                return false;
    return true;
}

/* Numbers may be read as a pair with c in front only if the last two rows both start with 0, or
 * both with 1. The comparison records what must not be 0 to rule that out. */
static vdmd_status has_corners_of_a_pair(bool *has, const vdmd_value *tableau)
{
    vdmd_value corners = {0}, squares = {0}, last = {0};
    slong n = tableau->columns;
    vdmd_value_select(&corners, tableau, (slong[]){n - 1, n}, 2, NULL, 1);
    vdmd_value_select(&last, tableau, &n, 1, NULL, 1);
    vdmd_status status = vdmd_value_multiply(&squares, &last, &last);
    if (status == VDMD_OK)
        status = vdmd_value_compare(has, &corners, VDMD_OP_EQUAL, &squares);
    VDMD_VALUES_CLEAR(&corners, &squares, &last);
    return status;
}

vdmd_status vdmd_cut_tableau_for_all_values(vdmd_value *tableau)
{
    if (!vdmd_value_is_symbolic(tableau))
        return cut_tableau(tableau);
    bool is_doubtful = tableau->columns < 1 || tableau->rows != tableau->columns + 1;
    vdmd_status status = VDMD_OK;
    if (!is_doubtful && tableau->columns >= 3 && !is_explicit(tableau))
        status = has_corners_of_a_pair(&is_doubtful, tableau);
    if (status == VDMD_OK && is_doubtful)
        return vdmd_fail(tableau->field->ctx, VDMD_INVALID,
                         "a tableau with scalars must be [A; b'] here, and not look like a pair");
    return status;
}

static vdmd_status step_by_tableau(vdmd_value *result, vdmd_value *tableau, const vdmd_value *z,
                                   const vdmd_machine *m)
{
    vdmd_status status =
        m->serves_a_proof ? vdmd_cut_tableau_for_all_values(tableau) : cut_tableau(tableau);
    return status == VDMD_OK ? step_by_kronecker(result, tableau, z) : status;
}

vdmd_status vdmd_fn_rkstep(vdmd_value *result, vdmd_value *arguments, slong count, vdmd_machine *m)
{
    (void)count;
    vdmd_value *z = arguments + 1, *h = arguments + 2;
    if (z->rows != z->columns || vdmd_value_count(h) != 1)
        return vdmd_fail(m->field->ctx, VDMD_INVALID,
                         "F is %ld x %ld and h is %ld x %ld; they must be n x n and 1 x 1", z->rows,
                         z->columns, h->rows, h->columns);
    vdmd_status status = vdmd_value_each(z, z, '*', h);
    if (status == VDMD_OK)
        status = arguments->text ? step_by_name(result, arguments->text, z, m)
                                 : step_by_tableau(result, arguments, z, m);
    if (status == VDMD_UNDEFINED)
        vdmd_set_error(m->field->ctx, "the stage equations are singular (Assumption 2.3 fails)");
    return status;
}

static vdmd_status unique_system(vdmd_value *result, const vdmd_identification *found,
                                 vdmd_field *field)
{
    const vdmd_matrix *f = vdmd_identification_candidate(found, 0);
    if (vdmd_identification_verdict(found) != VDMD_UNIQUE || !f ||
        vdmd_matrix_kind(f) != VDMD_EXACT)
        return vdmd_fail(
            field->ctx, VDMD_UNDEFINED,
            "these snapshots do not determine one rational F; 'veridmd identify' says why");
    vdmd_qmat exact;
    vdmd_qmat_init(exact);
    vdmd_status status = vdmd_matrix_get_qmat(exact, f, "F", field->ctx);
    if (status == VDMD_OK)
        vdmd_value_set_qmat(result, exact, field);
    vdmd_qmat_clear(exact);
    return status;
}

vdmd_status vdmd_fn_identify(vdmd_value *result, vdmd_value *arguments, slong count,
                             vdmd_machine *m)
{
    (void)count;
    if (!vdmd_value_is_exact(arguments) || arguments[2].type != VDMD_RATIONAL)
        return vdmd_fail(m->field->ctx, VDMD_INVALID,
                         "identify needs exact snapshots and an exact step");
    const vdmd_method *method;
    vdmd_status status = vdmd_catalogued_method(&method, arguments[1].text, m);
    if (status != VDMD_OK)
        return status;
    vdmd_matrix *snapshots = vdmd_value_to_matrix(arguments),
                *h = vdmd_value_to_matrix(arguments + 2);
    vdmd_identification *found;
    status = vdmd_identify(&found, snapshots, method, h, NULL, m->field->ctx);
    if (status == VDMD_OK)
        status = unique_system(result, found, m->field);
    vdmd_identification_free(found);
    vdmd_matrix_free(snapshots);
    vdmd_matrix_free(h);
    return status;
}
