#include "io/snapshots/exact.h"

vdmd_matrix *vdmd_exact_new(slong rows, slong columns)
{
    return vdmd_matrix_new_decimals(rows, columns);
}

void vdmd_exact_copy(vdmd_matrix *to, slong row, slong column, const vdmd_matrix *from,
                     slong from_row, slong from_column)
{
    if (from->decimals && to->decimals) {
        vdmd_decimal x = vdmd_decimals_get(from->decimals, from_row, from_column);
        if (!x.is_odd) {
            vdmd_decimals_set_short(to->decimals, row, column, x);
            return;
        }
    }
    fmpq_t re, im;
    fmpq_init(re);
    fmpq_init(im);
    vdmd_entry_fmpq(re, from, from_row, from_column, VDMD_RE);
    if (from->is_complex)
        vdmd_entry_fmpq(im, from, from_row, from_column, VDMD_IM);
    vdmd_matrix_set_entry(to, row, column, re, im);
    fmpq_clear(re);
    fmpq_clear(im);
}

void vdmd_exact_finish(vdmd_matrix *matrix)
{
    if (matrix->decimals)
        vdmd_matrix_choose_places(matrix);
}
