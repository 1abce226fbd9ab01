#include "certified/rounded.h"

#include "core/balls.h"

/* The memory of a, row by row, is that of its transpose. */
static vdmd_block block_of_transpose(const vdmd_doubles *a)
{
    return vdmd_block_of_array(a->values, a->columns, a->rows, a->is_complex ? VDMD_COMPLEX : 0);
}

vdmd_doubles vdmd_round_fixed(const vdmd_fixed *a, slong threads)
{
    vdmd_doubles rounded = vdmd_doubles_new(a->rows, a->columns, a->parts == 2);
    vdmd_block block = block_of_transpose(&rounded);
    vdmd_fixed turned = vdmd_fixed_transpose(a);
    vdmd_fixed_get_doubles(&block, &turned, threads);
    return rounded;
}

vdmd_fixed vdmd_fix_doubles(const vdmd_doubles *a, slong shift, slong bits)
{
    vdmd_block block = block_of_transpose(a);
    vdmd_fixed turned = vdmd_fixed_from_doubles(NULL, &block, bits, vdmd_kernel_at(0));
    mag_zero(&turned.radius);
    vdmd_fixed fixed = vdmd_fixed_transpose(&turned);
    fixed.owned = turned.owned;
    fixed.exponent += shift;
    return fixed;
}

static slong column_exponent(const acb_mat_t a, slong j)
{
    slong largest = -ARF_PREC_EXACT;
    for (slong i = 0; i < acb_mat_nrows(a); i++)
        for (int part = VDMD_RE; part <= VDMD_IM; part++) {
            slong size = arf_abs_bound_lt_2exp_si(
                arb_midref(vdmd_component_of(acb_mat_entry(a, i, j), part)));
            largest = FLINT_MAX(largest, size);
        }
    return largest == -ARF_PREC_EXACT ? 0 : largest;
}

vdmd_doubles vdmd_round_columns(slong *shifts, const acb_mat_t a, bool is_complex)
{
    vdmd_doubles rounded = vdmd_doubles_new(acb_mat_nrows(a), acb_mat_ncols(a), is_complex);
    arf_t scaled;
    arf_init(scaled);
    for (slong j = 0; j < rounded.columns; j++) {
        shifts[j] = column_exponent(a, j);
        for (slong i = 0; i < rounded.rows; i++)
            for (int part = 0; part < (is_complex ? 2 : 1); part++) {
                arf_mul_2exp_si(scaled, arb_midref(vdmd_component_of(acb_mat_entry(a, i, j), part)),
                                -shifts[j]);
                vdmd_doubles_entry(&rounded, i, j)[part] = arf_get_d(scaled, ARF_RND_DOWN);
            }
    }
    arf_clear(scaled);
    return rounded;
}

void vdmd_points_of_doubles(acb_mat_t points, const vdmd_doubles *a, const slong *shifts)
{
    vdmd_balls_resize(points, a->rows, a->columns);
    for (slong i = 0; i < a->rows; i++)
        for (slong j = 0; j < a->columns; j++) {
            const double *from = vdmd_doubles_entry(a, i, j);
            acb_ptr to = acb_mat_entry(points, i, j);
            acb_set_d_d(to, from[VDMD_RE], a->is_complex ? from[VDMD_IM] : 0);
            if (shifts)
                acb_mul_2exp_si(to, to, shifts[j]);
        }
}
