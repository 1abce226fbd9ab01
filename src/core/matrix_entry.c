/* Reading single entries and blocks of doubles, whatever the storage. */
#include <math.h>

#include "core/decimal.h"
#include "core/matrix_decimals.h"
#include "core/rounding.h"

static arb_srcptr ball_at(const vdmd_matrix *matrix, slong row, slong column,
                          vdmd_component component)
{
    acb_srcptr entry = acb_mat_entry(matrix->balls, row, column);
    return component == VDMD_RE ? acb_realref(entry) : acb_imagref(entry);
}

/* The stored rational, or NULL if the component is held in another way. */
static const fmpq *rational_at(const vdmd_matrix *matrix, slong row, slong column,
                               vdmd_component component)
{
    bool stored = matrix->storage == VDMD_STORED_RATIONAL
                      ? !matrix->decimals && (component == VDMD_RE || matrix->is_complex)
                      : matrix->is_exact &&
                            matrix->is_exact[2 * (row * matrix->columns + column) + component];
    return stored ? fmpq_mat_entry(matrix->rational[component], row, column) : NULL;
}

/* True sets `exact` and false `ball`; either may be NULL. */
static bool get_compact(fmpq_t exact, arb_t ball, const vdmd_matrix *matrix, slong row,
                        slong column, vdmd_component component)
{
    fmpq_t spare_exact;
    arb_t spare_ball;
    fmpq_init(spare_exact);
    arb_init(spare_ball);
    bool is_exact = matrix->enclose(exact ? exact : spare_exact, ball ? ball : spare_ball,
                                    matrix->source.state, matrix->is_transposed ? column : row,
                                    matrix->is_transposed ? row : column, component);
    fmpq_clear(spare_exact);
    arb_clear(spare_ball);
    return is_exact;
}

static bool is_enclosed(const vdmd_matrix *matrix, slong row, slong column,
                        vdmd_component component)
{
    if (matrix->storage == VDMD_STORED_COMPACT)
        return !get_compact(NULL, NULL, matrix, row, column, component);
    return matrix->storage == VDMD_STORED_BALLS && !rational_at(matrix, row, column, component) &&
           !arb_is_zero(ball_at(matrix, row, column, component));
}

vdmd_kind vdmd_entry_kind(const vdmd_matrix *matrix, long row, long column,
                          vdmd_component component)
{
    if (matrix->is_floating)
        return VDMD_FLOATING;
    return is_enclosed(matrix, row, column, component) ? VDMD_ENCLOSED : VDMD_EXACT;
}

vdmd_kind vdmd_matrix_kind(const vdmd_matrix *matrix)
{
    if (!matrix)
        return VDMD_EXACT;
    if (matrix->is_floating)
        return VDMD_FLOATING;
    if (matrix->is_enclosed_elsewhere)
        return VDMD_ENCLOSED;
    bool may_be_enclosed =
        matrix->storage == VDMD_STORED_BALLS || matrix->storage == VDMD_STORED_COMPACT;
    for (slong i = 0; may_be_enclosed && i < matrix->rows; i++)
        for (slong j = 0; j < matrix->columns; j++)
            if (is_enclosed(matrix, i, j, VDMD_RE) || is_enclosed(matrix, i, j, VDMD_IM))
                return VDMD_ENCLOSED;
    return VDMD_EXACT;
}

double vdmd_entry_double(const vdmd_matrix *matrix, long row, long column, vdmd_component component)
{
    VDMD_ENTER_LIBRARY;
    const fmpq *rational = rational_at(matrix, row, column, component);
    if (rational)
        return vdmd_fmpq_nearest_double(rational);
    if (component == VDMD_IM && !matrix->is_complex)
        return 0;
    if (matrix->decimals)
        return vdmd_decimal_nearest_double(vdmd_decimals_get(matrix->decimals, row, column));
    if (matrix->storage == VDMD_STORED_BALLS)
        return arf_get_d(arb_midref(ball_at(matrix, row, column, component)), ARF_RND_NEAR);
    double pair[2];
    vdmd_block one = {row, column, 1, 1, pair, matrix->is_complex ? pair + 1 : NULL, 1, 1};
    return vdmd_matrix_read(matrix, &one) ? pair[component] : NAN;
}

static void round_component(double *to, const vdmd_block *block, const vdmd_matrix *matrix,
                            vdmd_component component)
{
    for (slong i = 0; i < block->rows; i++)
        for (slong j = 0; j < block->columns; j++)
            to[i * block->row_stride + j * block->column_stride] =
                vdmd_entry_double(matrix, block->row + i, block->column + j, component);
}

static void round_decimals(const vdmd_block *block, const vdmd_decimals *decimals)
{
    for (slong i = 0; i < block->rows; i++)
        for (slong j = 0; j < block->columns; j++)
            block->re[i * block->row_stride + j * block->column_stride] =
                vdmd_decimal_nearest_double(
                    vdmd_decimals_get(decimals, block->row + i, block->column + j));
}

bool vdmd_matrix_read(const vdmd_matrix *matrix, const vdmd_block *block)
{
    bool has_source = matrix->source.read != NULL;
    if (block->im && !(has_source && matrix->is_complex))
        round_component(block->im, block, matrix, VDMD_IM);
    if (matrix->decimals) {
        round_decimals(block, matrix->decimals);
        return true;
    }
    if (!has_source) {
        round_component(block->re, block, matrix, VDMD_RE);
        return true;
    }
    vdmd_block wanted = matrix->is_transposed ? vdmd_block_transposed(block) : *block;
    if (!matrix->is_complex)
        wanted.im = NULL;
    return matrix->source.read(matrix->source.state, &wanted);
}

bool vdmd_entry_fmpq(fmpq_t value, const vdmd_matrix *matrix, slong row, slong column,
                     vdmd_component component)
{
    const fmpq *rational = rational_at(matrix, row, column, component);
    if (rational) {
        fmpq_set(value, rational);
        return true;
    }
    if (matrix->decimals && component == VDMD_RE) {
        vdmd_decimal_get_fmpq(value, vdmd_decimals_get(matrix->decimals, row, column));
        return true;
    }
    if (matrix->storage == VDMD_STORED_COMPACT)
        return get_compact(value, NULL, matrix, row, column, component);
    if (is_enclosed(matrix, row, column, component))
        return false;
    double binary = vdmd_entry_double(matrix, row, column, component);
    if (isfinite(binary))
        vdmd_fmpq_set_double(value, binary);
    return isfinite(binary);
}

void vdmd_entry_ball(arb_t ball, const vdmd_matrix *matrix, slong row, slong column,
                     vdmd_component component, slong prec)
{
    fmpq_t value;
    fmpq_init(value);
    if (vdmd_entry_fmpq(value, matrix, row, column, component))
        arb_set_fmpq(ball, value, prec);
    else if (matrix->storage == VDMD_STORED_COMPACT)
        get_compact(NULL, ball, matrix, row, column, component);
    else if (matrix->storage == VDMD_STORED_BALLS)
        arb_set(ball, ball_at(matrix, row, column, component));
    else
        arb_indeterminate(ball);
    fmpq_clear(value);
}

char *vdmd_entry_decimal(char **radius, const vdmd_matrix *matrix, long row, long column,
                         vdmd_component component, long digits)
{
    VDMD_ENTER_LIBRARY;
    vdmd_text middle = {0}, bound = {0};
    fmpq_t value;
    fmpq_init(value);
    arb_t ball;
    arb_init(ball);
    if (vdmd_entry_fmpq(value, matrix, row, column, component)) {
        vdmd_decimal_of_fmpq(&middle, &bound, value, digits);
    } else {
        vdmd_entry_ball(ball, matrix, row, column, component, FLINT_BITS);
        vdmd_decimal_of_ball(&middle, &bound, ball, digits);
    }
    arb_clear(ball);
    fmpq_clear(value);
    if (radius)
        *radius = vdmd_text_release(&bound);
    vdmd_text_clear(&bound);
    return vdmd_text_release(&middle);
}

char *vdmd_entry_string(const vdmd_matrix *matrix, long row, long column, vdmd_component component,
                        long digits)
{
    VDMD_ENTER_LIBRARY;
    vdmd_text fraction = {0};
    fmpq_t value;
    fmpq_init(value);
    if (!matrix->is_floating && vdmd_entry_fmpq(value, matrix, row, column, component))
        vdmd_text_append_fmpq(&fraction, value);
    fmpq_clear(value);
    return fraction.data ? vdmd_text_release(&fraction)
                         : vdmd_entry_decimal(NULL, matrix, row, column, component, digits);
}

bool vdmd_matrix_equal(const vdmd_matrix *a, const vdmd_matrix *b)
{
    VDMD_ENTER_LIBRARY;
    bool equal = a && b && a->rows == b->rows && a->columns == b->columns && !a->is_floating &&
                 !b->is_floating;
    fmpq_t left, right;
    fmpq_init(left);
    fmpq_init(right);
    for (slong i = 0; equal && i < a->rows; i++)
        for (slong j = 0; equal && j < a->columns; j++)
            for (vdmd_component part = VDMD_RE; equal && part <= VDMD_IM; part++)
                equal = vdmd_entry_fmpq(left, a, i, j, part) &&
                        vdmd_entry_fmpq(right, b, i, j, part) && fmpq_equal(left, right);
    fmpq_clear(left);
    fmpq_clear(right);
    return equal;
}
