/* Both searches work on exponents alone, so no range is too wide. No proof rests on them. */
#include "certified/solve_scaling.h"

#include "core/balls.h"

enum { MOST_SWEEPS = 64, BITS_WORTH_BALANCING = 8 };

/* Below this an exponent is that of 0, however it was shifted. */
static const slong nothing = -(WORD(1) << 39);

typedef struct {
    slong order;
    slong *exponents;
    const slong *rows, *columns;
} sizes;

/* A ball that holds 0 counts as 0. */
static sizes measure(const acb_mat_t a, slong *rows, slong *columns)
{
    slong n = acb_mat_nrows(a);
    sizes it = {n, vdmd_allocate(n * n, sizeof(slong)), rows, columns};
    mag_t size;
    mag_init(size);
    for (slong i = 0; i < n; i++) {
        rows[i] = columns[i] = 0;
        for (slong j = 0; j < n; j++) {
            acb_get_mag_lower(size, acb_mat_entry(a, i, j));
            it.exponents[i * n + j] = vdmd_mag_exponent(size);
        }
    }
    mag_clear(size);
    return it;
}

static slong size_at(const sizes *it, slong i, slong j)
{
    return it->exponents[i * it->order + j] + it->rows[i] + it->columns[j];
}

/* The largest exponents in row k and in column k, or `least`. */
static void largest(slong *in_row, slong *in_column, const sizes *it, slong k, slong least)
{
    *in_row = *in_column = least;
    for (slong other = 0; other < it->order; other++) {
        *in_row = FLINT_MAX(*in_row, size_at(it, k, other));
        *in_column = FLINT_MAX(*in_column, size_at(it, other, k));
    }
}

/* Ruiz's iteration, which keeps a Hermitian matrix so. */
void vdmd_equilibrate(slong *rows, slong *columns, const acb_mat_t a)
{
    sizes it = measure(a, rows, columns);
    slong *in_row = vdmd_allocate(2 * it.order, sizeof(slong)), *in_column = in_row + it.order;
    bool has_moved = true;
    for (int sweep = 0; has_moved && sweep < MOST_SWEEPS; sweep++) {
        has_moved = false;
        for (slong k = 0; k < it.order; k++)
            largest(in_row + k, in_column + k, &it, k, nothing);
        for (slong k = 0; k < it.order; k++)
            if (in_row[k] > nothing && in_column[k] > nothing) {
                rows[k] -= in_row[k] / 2;
                columns[k] -= in_column[k] / 2;
                has_moved = has_moved || in_row[k] / 2 != 0 || in_column[k] / 2 != 0;
            }
    }
    flint_free(in_row);
    flint_free(it.exponents);
}

/* Osborne's iteration. No line counts as smaller than the diagonal, which no scaling can shrink:
 * to raise a small line would only widen its radii. */
void vdmd_balance(slong *rows, slong *columns, const acb_mat_t a)
{
    sizes it = measure(a, rows, columns);
    slong diagonal = nothing, in_row, in_column;
    for (slong k = 0; k < it.order; k++)
        diagonal = FLINT_MAX(diagonal, size_at(&it, k, k));
    bool has_moved = true;
    for (int sweep = 0; has_moved && sweep < MOST_SWEEPS; sweep++) {
        has_moved = false;
        for (slong k = 0; k < it.order; k++) {
            largest(&in_row, &in_column, &it, k, diagonal);
            if (FLINT_MIN(in_row, in_column) > nothing &&
                FLINT_ABS(in_row - in_column) >= BITS_WORTH_BALANCING) {
                columns[k] += (in_row - in_column) / 2;
                rows[k] = -columns[k];
                has_moved = true;
            }
        }
    }
    flint_free(it.exponents);
}

void vdmd_scale_lines(acb_mat_t a, const slong *rows, const slong *columns)
{
    for (slong i = 0; i < acb_mat_nrows(a); i++)
        for (slong j = 0; j < acb_mat_ncols(a); j++) {
            slong shift = (rows ? rows[i] : 0) + (columns ? columns[j] : 0);
            if (shift != 0)
                acb_mul_2exp_si(acb_mat_entry(a, i, j), acb_mat_entry(a, i, j), shift);
        }
}

vdmd_doubles vdmd_doubles_near(const acb_mat_t a, slong exponent)
{
    vdmd_doubles values = vdmd_doubles_new(acb_mat_nrows(a), acb_mat_ncols(a), !acb_mat_is_real(a));
    arf_t x;
    arf_init(x);
    for (slong i = 0; i < values.rows; i++)
        for (slong j = 0; j < values.columns; j++)
            for (int part = 0; part < (values.is_complex ? 2 : 1); part++) {
                arf_mul_2exp_si(x, arb_midref(vdmd_component_of(acb_mat_entry(a, i, j), part)),
                                -exponent);
                vdmd_doubles_entry(&values, i, j)[part] = arf_get_d(x, ARF_RND_DOWN);
            }
    arf_clear(x);
    return values;
}

void vdmd_points_from_doubles(acb_mat_t a, const vdmd_doubles *values)
{
    vdmd_balls_resize(a, values->rows, values->columns);
    for (slong i = 0; i < values->rows; i++)
        for (slong j = 0; j < values->columns; j++) {
            const double *x = vdmd_doubles_entry(values, i, j);
            acb_set_d_d(acb_mat_entry(a, i, j), x[0], values->is_complex ? x[1] : 0);
        }
}
