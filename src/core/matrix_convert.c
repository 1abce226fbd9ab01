/* From a public matrix to the working types, with the checks that arguments need. */
#include <float.h>
#include <limits.h>
#include <math.h>

#include "core/balls.h"
#include "core/limits.h"
#include "core/matrix.h"

vdmd_status vdmd_matrix_require_exact(const vdmd_matrix *matrix, const char *what,
                                      vdmd_context *ctx)
{
    if (!matrix)
        return vdmd_missing(what, ctx);
    if (matrix->has_failed_to_share)
        return vdmd_fail(ctx, VDMD_INVALID,
                         "%s has only one member's rows, since vdmd_matrix_share has failed", what);
    if (matrix->storage == VDMD_STORED_COMPACT ||
        (matrix->storage == VDMD_STORED_BALLS && vdmd_matrix_kind(matrix) != VDMD_EXACT))
        return vdmd_fail(ctx, VDMD_INVALID, "%s must be exact", what);
    return VDMD_OK;
}

/* Row-major, and complex if the matrix is. NULL if it cannot be read. */
static double *read_rectangle(const vdmd_matrix *matrix, slong row, slong column, slong rows,
                              slong columns)
{
    double *values = vdmd_allocate(rows * columns, (matrix->is_complex ? 2 : 1) * sizeof *values);
    vdmd_block block =
        vdmd_block_of_array(values, rows, columns, matrix->is_complex ? VDMD_COMPLEX : 0);
    block.row = row;
    block.column = column;
    if (vdmd_matrix_read(matrix, &block))
        return values;
    vdmd_free(values);
    return NULL;
}

/* value = odd * 2^exponent, for a value that is not 0. */
static slong odd_part(int *exponent, double value)
{
    slong integer = (slong)ldexp(frexp(value, exponent), DBL_MANT_DIG);
    int zeros = __builtin_ctzl((unsigned long)integer);
    *exponent += zeros - DBL_MANT_DIG;
    return integer / ((slong)1 << zeros);
}

static vdmd_status qmat_from_doubles(vdmd_qmat a, const double *values, const vdmd_matrix *matrix,
                                     const char *what, vdmd_context *ctx)
{
    slong width = matrix->is_complex ? 2 : 1, count = matrix->rows * matrix->columns * width;
    int lowest = 0, highest = INT_MIN / 2, exponent;
    for (slong k = 0; k < count; k++)
        if (values[k] != 0) {
            odd_part(&exponent, values[k]);
            lowest = FLINT_MIN(lowest, exponent);
            highest = FLINT_MAX(highest, ilogb(values[k]));
        }
    vdmd_status status = vdmd_check_size(matrix->rows, matrix->columns,
                                         (double)width * (highest - lowest), what, ctx);
    if (status != VDMD_OK)
        return status;
    vdmd_qmat_zero(a, matrix->rows, matrix->columns, matrix->is_complex);
    fmpz_mul_2exp(a->den, a->den, -lowest);
    for (slong k = 0; k < count; k++)
        if (values[k] != 0) {
            slong at = k / width;
            fmpz *entry = fmpz_mat_entry(k % width ? a->im : a->re, at / matrix->columns,
                                         at % matrix->columns);
            fmpz_set_si(entry, odd_part(&exponent, values[k]));
            fmpz_mul_2exp(entry, entry, exponent - lowest);
        }
    return VDMD_OK;
}

/* Unrelated denominators make the common one as long as the whole matrix, so watch it grow. */
static vdmd_status check_common_denominator(const vdmd_matrix *matrix, const char *what,
                                            vdmd_context *ctx)
{
    vdmd_status status = VDMD_OK;
    fmpz_t lcm;
    fmpz_init_set_ui(lcm, 1);
    for (int part = VDMD_RE; part <= VDMD_IM; part++)
        for (slong i = 0; i < fmpq_mat_nrows(matrix->rational[part]); i++)
            for (slong j = 0; status == VDMD_OK && j < matrix->columns; j++) {
                const fmpz *den = fmpq_mat_entry_den(matrix->rational[part], i, j);
                if (fmpz_divisible(lcm, den))
                    continue;
                fmpz_lcm(lcm, lcm, den);
                status = vdmd_check_size(matrix->rows, matrix->columns, (double)fmpz_bits(lcm),
                                         what, ctx);
            }
    fmpz_clear(lcm);
    return status;
}

static vdmd_status qmat_from_decimals(vdmd_qmat a, const vdmd_matrix *matrix, const char *what,
                                      vdmd_context *ctx)
{
    vdmd_matrix *copy = vdmd_matrix_new_rational(matrix->rows, matrix->columns, false);
    for (slong i = 0; i < matrix->rows; i++)
        for (slong j = 0; j < matrix->columns; j++)
            vdmd_entry_fmpq(fmpq_mat_entry(copy->rational[VDMD_RE], i, j), matrix, i, j, VDMD_RE);
    vdmd_status status = check_common_denominator(copy, what, ctx);
    if (status == VDMD_OK)
        vdmd_qmat_set_fmpq_mat(a, copy->rational[VDMD_RE], NULL);
    vdmd_matrix_free(copy);
    return status;
}

vdmd_status vdmd_matrix_get_qmat(vdmd_qmat a, const vdmd_matrix *matrix, const char *what,
                                 vdmd_context *ctx)
{
    vdmd_status status = vdmd_matrix_require_exact(matrix, what, ctx);
    if (status == VDMD_OK)
        status = vdmd_check_shape(matrix->rows, matrix->columns, VDMD_MOST_ENTRIES, what, ctx);
    if (status != VDMD_OK)
        return status;
    if (matrix->storage == VDMD_STORED_BINARY) {
        double *values = read_rectangle(matrix, 0, 0, matrix->rows, matrix->columns);
        status =
            values ? qmat_from_doubles(a, values, matrix, what, ctx) : vdmd_matrix_unreadable(ctx);
        vdmd_free(values);
    } else if (matrix->decimals) {
        status = qmat_from_decimals(a, matrix, what, ctx);
    } else if (matrix->storage == VDMD_STORED_BALLS && !matrix->is_exact) {
        vdmd_qmat_zero(a, matrix->rows, matrix->columns, false); /* exact without a mark: 0 */
    } else if ((status = check_common_denominator(matrix, what, ctx)) == VDMD_OK) {
        vdmd_qmat_set_fmpq_mat(a, matrix->rational[VDMD_RE],
                               matrix->is_complex ? matrix->rational[VDMD_IM] : NULL);
    }
    if (status == VDMD_OK && a->is_complex)
        vdmd_qmat_reduce(a);
    return status;
}

vdmd_status vdmd_matrix_get_real(fmpq_mat_t a, const vdmd_matrix *matrix, const char *what,
                                 vdmd_context *ctx)
{
    vdmd_qmat exact;
    vdmd_qmat_init(exact);
    vdmd_status status = vdmd_matrix_get_qmat(exact, matrix, what, ctx);
    if (status == VDMD_OK && exact->is_complex)
        status = vdmd_fail(ctx, VDMD_INVALID, "%s must be real, but has complex entries", what);
    if (status == VDMD_OK) {
        fmpq_mat_clear(a);
        fmpq_mat_init(a, matrix->rows, matrix->columns);
        vdmd_qmat_get_fmpq_mat(a, NULL, exact, ctx->threads);
    }
    vdmd_qmat_clear(exact);
    return status;
}

vdmd_status vdmd_matrix_get_vector(vdmd_qmat x, const vdmd_matrix *matrix, slong length,
                                   const char *what, vdmd_context *ctx)
{
    vdmd_status status = vdmd_matrix_get_qmat(x, matrix, what, ctx);
    if (status != VDMD_OK || (matrix->rows == length && matrix->columns == 1))
        return status;
    if (matrix->rows != 1 || matrix->columns != length)
        return vdmd_fail(ctx, VDMD_INVALID, "%s is %ld x %ld, but must be a vector of length %ld",
                         what, vdmd_matrix_all_rows(matrix), matrix->columns,
                         vdmd_rows_due(matrix, length));
    vdmd_qmat_transpose(x, x);
    return VDMD_OK;
}

vdmd_status vdmd_matrix_get_step(fmpq_t h, const vdmd_matrix *matrix, vdmd_context *ctx)
{
    vdmd_status status = vdmd_matrix_require_exact(matrix, "the step", ctx);
    if (status == VDMD_OK && (matrix->rows != 1 || matrix->columns != 1 || matrix->is_complex ||
                              !vdmd_entry_fmpq(h, matrix, 0, 0, VDMD_RE) || fmpq_sgn(h) <= 0))
        return vdmd_fail(ctx, VDMD_INVALID, "the step must be one positive real number");
    return status;
}

static void enclose_stored(acb_mat_t balls, const vdmd_matrix *matrix, slong row, slong column,
                           slong prec)
{
    for (slong i = 0; i < acb_mat_nrows(balls); i++)
        for (slong j = 0; j < acb_mat_ncols(balls); j++)
            for (vdmd_component part = VDMD_RE; part <= (matrix->is_complex ? VDMD_IM : VDMD_RE);
                 part++)
                vdmd_entry_ball(vdmd_component_of(acb_mat_entry(balls, i, j), part), matrix,
                                row + i, column + j, part, prec);
}

vdmd_status vdmd_matrix_get_balls(acb_mat_t balls, const vdmd_matrix *matrix, slong row,
                                  slong column, slong rows, slong columns, slong prec,
                                  vdmd_context *ctx)
{
    vdmd_balls_resize(balls, rows, columns);
    if (matrix->storage != VDMD_STORED_BINARY) {
        enclose_stored(balls, matrix, row, column, prec);
        return VDMD_OK;
    }
    double *values = read_rectangle(matrix, row, column, rows, columns);
    if (!values)
        return vdmd_matrix_unreadable(ctx);
    const double *next = values;
    for (slong i = 0; i < rows; i++)
        for (slong j = 0; j < acb_mat_ncols(balls); j++) {
            arb_set_d(acb_realref(acb_mat_entry(balls, i, j)), *next++);
            if (matrix->is_complex)
                arb_set_d(acb_imagref(acb_mat_entry(balls, i, j)), *next++);
        }
    vdmd_free(values);
    return VDMD_OK;
}

vdmd_status vdmd_matrix_clear_denominators(vdmd_matrix **numerators, vdmd_matrix **denominator,
                                           const vdmd_matrix *matrix, vdmd_context *ctx)
{
    VDMD_ENTER_LIBRARY;
    *numerators = *denominator = NULL;
    vdmd_qmat a;
    vdmd_qmat_init(a);
    vdmd_status status = vdmd_matrix_get_qmat(a, matrix, "the matrix", ctx);
    if (status == VDMD_OK) {
        *denominator = vdmd_matrix_new_rational(1, 1, false);
        fmpz_set(fmpq_mat_entry_num((*denominator)->rational[VDMD_RE], 0, 0), a->den);
        fmpz_one(a->den);
        *numerators = vdmd_matrix_from_qmat(a, 1);
    }
    vdmd_qmat_clear(a);
    return status;
}
