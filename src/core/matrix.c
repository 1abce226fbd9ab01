/* Making, freeing and transposing matrices of rationals and of balls. */
#include "core/matrix.h"

#include "core/balls.h"
#include "core/matrix_decimals.h"

static vdmd_matrix *new_matrix(vdmd_storage storage, slong rows, slong columns, bool is_complex)
{
    vdmd_matrix *matrix = vdmd_allocate(1, sizeof *matrix);
    matrix->storage = storage;
    matrix->rows = rows;
    matrix->columns = columns;
    matrix->is_complex = is_complex;
    fmpq_mat_init(matrix->rational[VDMD_RE], 0, 0);
    fmpq_mat_init(matrix->rational[VDMD_IM], 0, 0);
    acb_mat_init(matrix->balls, 0, 0);
    return matrix;
}

static void allocate_rationals(vdmd_matrix *matrix, vdmd_component component)
{
    fmpq_mat_clear(matrix->rational[component]);
    fmpq_mat_init(matrix->rational[component], matrix->rows, matrix->columns);
}

void vdmd_matrix_free(vdmd_matrix *matrix)
{
    if (!matrix)
        return;
    fmpq_mat_clear(matrix->rational[VDMD_RE]);
    fmpq_mat_clear(matrix->rational[VDMD_IM]);
    acb_mat_clear(matrix->balls);
    vdmd_free(matrix->is_exact);
    vdmd_decimals_free(matrix->decimals);
    if (matrix->source.release)
        matrix->source.release(matrix->source.state);
    vdmd_free(matrix);
}

vdmd_matrix *vdmd_matrix_new_rational(slong rows, slong columns, bool is_complex)
{
    vdmd_matrix *matrix = new_matrix(VDMD_STORED_RATIONAL, rows, columns, is_complex);
    allocate_rationals(matrix, VDMD_RE);
    if (is_complex)
        allocate_rationals(matrix, VDMD_IM);
    return matrix;
}

vdmd_matrix *vdmd_matrix_from_fmpq_mat(const fmpq_mat_t re, const fmpq_mat_t im)
{
    bool is_complex = im && !fmpq_mat_is_zero(im);
    vdmd_matrix *matrix =
        vdmd_matrix_new_rational(fmpq_mat_nrows(re), fmpq_mat_ncols(re), is_complex);
    fmpq_mat_set(matrix->rational[VDMD_RE], re);
    if (is_complex)
        fmpq_mat_set(matrix->rational[VDMD_IM], im);
    return matrix;
}

vdmd_matrix *vdmd_matrix_from_qmat(const vdmd_qmat a, slong threads)
{
    bool is_complex = !fmpz_mat_is_zero(a->im);
    vdmd_matrix *matrix =
        vdmd_matrix_new_rational(vdmd_qmat_rows(a), vdmd_qmat_columns(a), is_complex);
    vdmd_qmat_get_fmpq_mat(matrix->rational[VDMD_RE], is_complex ? matrix->rational[VDMD_IM] : NULL,
                           a, threads);
    return matrix;
}

vdmd_matrix *vdmd_matrix_from_balls(const acb_mat_t balls)
{
    vdmd_matrix *matrix = new_matrix(VDMD_STORED_BALLS, acb_mat_nrows(balls), acb_mat_ncols(balls),
                                     !acb_mat_is_real(balls));
    vdmd_balls_set(matrix->balls, balls);
    return matrix;
}

vdmd_matrix *vdmd_matrix_from_real_balls(const arb_mat_t balls)
{
    vdmd_matrix *matrix =
        new_matrix(VDMD_STORED_BALLS, arb_mat_nrows(balls), arb_mat_ncols(balls), false);
    vdmd_balls_resize(matrix->balls, matrix->rows, matrix->columns);
    acb_mat_set_arb_mat(matrix->balls, balls);
    return matrix;
}

vdmd_matrix *vdmd_matrix_from_source(vdmd_source source, slong rows, slong columns, bool is_complex)
{
    vdmd_matrix *matrix = new_matrix(VDMD_STORED_BINARY, rows, columns, is_complex);
    matrix->source = source;
    return matrix;
}

vdmd_matrix *vdmd_matrix_from_enclosures(vdmd_source source, vdmd_encloser *enclose, slong rows,
                                         slong columns, bool is_complex)
{
    vdmd_matrix *matrix = new_matrix(VDMD_STORED_COMPACT, rows, columns, is_complex);
    matrix->source = source;
    matrix->enclose = enclose;
    return matrix;
}

vdmd_matrix *vdmd_matrix_new_decimals(slong rows, slong columns)
{
    vdmd_matrix *matrix = vdmd_matrix_new_rational(0, 0, false);
    matrix->rows = rows;
    matrix->columns = columns;
    matrix->decimals = vdmd_decimals_new(rows, columns);
    return matrix;
}

static void expand_decimals(vdmd_matrix *matrix)
{
    allocate_rationals(matrix, VDMD_RE);
    for (slong i = 0; i < matrix->rows; i++)
        for (slong j = 0; j < matrix->columns; j++)
            vdmd_entry_fmpq(fmpq_mat_entry(matrix->rational[VDMD_RE], i, j), matrix, i, j, VDMD_RE);
    vdmd_decimals_free(matrix->decimals);
    matrix->decimals = NULL;
}

void vdmd_matrix_set_entry(vdmd_matrix *matrix, slong row, slong column, const fmpq_t re,
                           const fmpq_t im)
{
    if (matrix->decimals && fmpq_is_zero(im)) {
        vdmd_decimals_set_fmpq(matrix->decimals, row, column, re);
        return;
    }
    if (matrix->decimals)
        expand_decimals(matrix);
    if (matrix->storage == VDMD_STORED_BALLS) {
        if (!matrix->is_exact) {
            matrix->is_exact = vdmd_allocate(2 * matrix->rows * matrix->columns, sizeof(bool));
            allocate_rationals(matrix, VDMD_RE);
            allocate_rationals(matrix, VDMD_IM);
        }
        bool *marks = matrix->is_exact + 2 * (row * matrix->columns + column);
        marks[VDMD_RE] = marks[VDMD_IM] = true;
    } else if (!matrix->is_complex && !fmpq_is_zero(im)) {
        allocate_rationals(matrix, VDMD_IM);
    }
    matrix->is_complex = matrix->is_complex || !fmpq_is_zero(im);
    fmpq_set(fmpq_mat_entry(matrix->rational[VDMD_RE], row, column), re);
    if (matrix->is_complex)
        fmpq_set(fmpq_mat_entry(matrix->rational[VDMD_IM], row, column), im);
}

void vdmd_matrix_set_block(vdmd_matrix *matrix, slong row, slong column, const vdmd_qmat block)
{
    fmpq_t re, im;
    fmpq_init(re);
    fmpq_init(im);
    for (slong i = 0; i < vdmd_qmat_rows(block); i++)
        for (slong j = 0; j < vdmd_qmat_columns(block); j++) {
            vdmd_qmat_get_entry(re, im, block, i, j);
            vdmd_matrix_set_entry(matrix, row + i, column + j, re, im);
        }
    fmpq_clear(re);
    fmpq_clear(im);
}

long vdmd_matrix_rows(const vdmd_matrix *matrix)
{
    return matrix ? matrix->rows : 0;
}

long vdmd_matrix_columns(const vdmd_matrix *matrix)
{
    return matrix ? matrix->columns : 0;
}

bool vdmd_matrix_is_complex(const vdmd_matrix *matrix)
{
    return matrix && matrix->is_complex;
}

static void transpose_rationals(fmpq_mat_t a)
{
    fmpq_mat_t turned;
    fmpq_mat_init(turned, fmpq_mat_ncols(a), fmpq_mat_nrows(a));
    for (slong i = 0; i < fmpq_mat_nrows(a); i++)
        for (slong j = 0; j < fmpq_mat_ncols(a); j++)
            fmpq_swap(fmpq_mat_entry(turned, j, i), fmpq_mat_entry(a, i, j));
    fmpq_mat_swap(a, turned);
    fmpq_mat_clear(turned);
}

static void transpose_marks(vdmd_matrix *matrix)
{
    slong count = matrix->rows * matrix->columns;
    bool *turned = vdmd_allocate(2 * count, sizeof *turned);
    for (slong k = 0; k < 2 * count; k++) {
        slong i = k / 2 / matrix->columns, j = k / 2 % matrix->columns;
        turned[2 * (j * matrix->rows + i) + k % 2] = matrix->is_exact[k];
    }
    vdmd_free(matrix->is_exact);
    matrix->is_exact = turned;
}

static void transpose_decimals(vdmd_decimals *decimals)
{
    slong row_step = decimals->row_step;
    decimals->row_step = decimals->column_step;
    decimals->column_step = row_step;
}

void vdmd_matrix_transpose(vdmd_matrix *matrix)
{
    if (!matrix)
        return;
    transpose_rationals(matrix->rational[VDMD_RE]);
    transpose_rationals(matrix->rational[VDMD_IM]);
    vdmd_balls_adjoint(matrix->balls, matrix->balls);
    acb_mat_conjugate(matrix->balls, matrix->balls);
    if (matrix->is_exact)
        transpose_marks(matrix);
    if (matrix->decimals)
        transpose_decimals(matrix->decimals);
    matrix->is_transposed = !matrix->is_transposed;
    matrix->share = (vdmd_share){0};
    slong rows = matrix->rows;
    matrix->rows = matrix->columns;
    matrix->columns = rows;
}
