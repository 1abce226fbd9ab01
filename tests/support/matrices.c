#include "support/matrices.h"

#include <veridmd/io.h>

#include "core/balls.h"
#include "support/harness.h"

enum { REFLECTIONS = 3 };

vdmd_matrix *matrix_of(const char *literal)
{
    vdmd_matrix *matrix;
    REQUIRE_OK(vdmd_matrix_parse(&matrix, literal, NULL, test_ctx));
    return matrix;
}

bool is_matrix(const vdmd_matrix *matrix, const char *literal)
{
    vdmd_matrix *expected = matrix_of(literal);
    bool is = matrix && vdmd_matrix_equal(matrix, expected);
    vdmd_matrix_free(expected);
    return is;
}

static void fill(fmpz_mat_t a, slong bound, vdmd_random *random)
{
    for (slong i = 0; i < fmpz_mat_nrows(a); i++)
        for (slong j = 0; j < fmpz_mat_ncols(a); j++)
            fmpz_set_si(fmpz_mat_entry(a, i, j), vdmd_random_between(random, -bound, bound));
}

void random_qmat(vdmd_qmat a, slong rows, slong columns, slong bound, bool is_complex,
                 vdmd_random *random)
{
    vdmd_qmat_zero(a, rows, columns, is_complex);
    fill(a->re, bound, random);
    fill(a->im, bound, random);
    fmpz_set_si(a->den, vdmd_random_between(random, 1, 6));
}

static void random_independent_columns(vdmd_qmat a, slong rows, slong columns, bool is_complex,
                                       vdmd_random *random)
{
    random_qmat(a, rows, columns, 3, is_complex, random);
    for (slong i = 0; i < columns; i++)
        for (slong j = i; j < columns; j++) {
            fmpz_set_si(fmpz_mat_entry(a->re, i, j), i == j);
            if (is_complex)
                fmpz_zero(fmpz_mat_entry(a->im, i, j));
        }
    slong *order = vdmd_allocate(rows, sizeof *order);
    for (slong i = 0; i < rows; i++) {
        slong other = vdmd_random_between(random, 0, i);
        order[i] = order[other];
        order[other] = i;
    }
    vdmd_qmat_select(a, a, order, rows, NULL, columns);
    flint_free(order);
}

void random_qmat_of_rank(vdmd_qmat a, slong rows, slong columns, slong rank, bool is_complex,
                         vdmd_random *random)
{
    vdmd_qmat right;
    vdmd_qmat_init(right);
    random_independent_columns(a, rows, rank, is_complex, random);
    random_independent_columns(right, columns, rank, is_complex, random);
    vdmd_qmat_mul_adjoint(a, a, right);
    vdmd_qmat_clear(right);
}

/* q = (I - 2 v v* / v* v) q */
static void reflect(vdmd_qmat q, const vdmd_qmat v)
{
    vdmd_qmat term;
    fmpq_t factor, unused;
    vdmd_qmat_init(term);
    fmpq_init(factor);
    fmpq_init(unused);
    vdmd_qmat_adjoint_mul(term, v, v);
    vdmd_qmat_get_entry(factor, unused, term, 0, 0);
    fmpq_inv(factor, factor);
    fmpq_mul_2exp(factor, factor, 1);
    vdmd_qmat_adjoint_mul(term, v, q);
    vdmd_qmat_mul(term, v, term);
    vdmd_qmat_scale(term, term, factor, NULL);
    vdmd_qmat_sub(q, q, term);
    vdmd_qmat_reduce(q);
    vdmd_qmat_clear(term);
    fmpq_clear(factor);
    fmpq_clear(unused);
}

void random_unitary(vdmd_qmat q, slong n, bool is_complex, vdmd_random *random)
{
    vdmd_qmat v;
    vdmd_qmat_init(v);
    vdmd_qmat_identity(q, n);
    for (int k = 0; k < REFLECTIONS; k++) {
        random_qmat(v, n, 1, 4, is_complex, random);
        if (!vdmd_qmat_is_zero(v))
            reflect(q, v);
    }
    vdmd_qmat_clear(v);
}

static bool component_encloses(const vdmd_matrix *result, slong i, slong j, vdmd_component part,
                               const fmpq_t truth)
{
    fmpq_t value;
    fmpq_init(value);
    bool holds;
    if (vdmd_entry_fmpq(value, result, i, j, part)) {
        holds = fmpq_equal(value, truth);
    } else {
        acb_srcptr ball = acb_mat_entry(result->balls, i, j);
        holds = arb_contains_fmpq(part == VDMD_RE ? acb_realref(ball) : acb_imagref(ball), truth);
    }
    fmpq_clear(value);
    return holds;
}

bool encloses(const vdmd_matrix *result, const vdmd_qmat truth)
{
    bool holds = result && result->rows == vdmd_qmat_rows(truth) &&
                 result->columns == vdmd_qmat_columns(truth);
    fmpq_t re, im;
    fmpq_init(re);
    fmpq_init(im);
    for (slong i = 0; holds && i < result->rows; i++)
        for (slong j = 0; holds && j < result->columns; j++) {
            vdmd_qmat_get_entry(re, im, truth, i, j);
            holds = component_encloses(result, i, j, VDMD_RE, re) &&
                    component_encloses(result, i, j, VDMD_IM, im);
        }
    fmpq_clear(re);
    fmpq_clear(im);
    return holds;
}

bool overlap(const vdmd_matrix *a, const vdmd_matrix *b)
{
    if (!a || !b || a->rows != b->rows || a->columns != b->columns)
        return !a && !b;
    acb_mat_t left, right;
    VDMD_BALLS(vdmd_balls_init, left, right);
    vdmd_matrix_get_balls(left, a, 0, 0, a->rows, a->columns, 1000, test_ctx);
    vdmd_matrix_get_balls(right, b, 0, 0, a->rows, a->columns, 1000, test_ctx);
    bool overlaps = acb_mat_overlaps(left, right);
    VDMD_BALLS(acb_mat_clear, left, right);
    return overlaps;
}
