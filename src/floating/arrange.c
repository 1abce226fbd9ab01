#include "floating/arrange.h"

#include <string.h>

#include <cblas.h>

static slong width(const vdmd_doubles *a)
{
    return a->is_complex ? 2 : 1;
}

static int layout(const vdmd_doubles *a)
{
    return VDMD_COLUMN_MAJOR | (a->is_complex ? VDMD_COMPLEX : 0);
}

vdmd_doubles vdmd_doubles_adjoint(const vdmd_doubles *a)
{
    vdmd_doubles b = vdmd_doubles_new(a->columns, a->rows, a->is_complex);
    for (slong j = 0; j < a->columns; j++)
        for (slong i = 0; i < a->rows; i++) {
            const double *from = vdmd_doubles_entry(a, i, j);
            double *to = vdmd_doubles_entry(&b, j, i);
            to[VDMD_RE] = from[VDMD_RE];
            if (a->is_complex)
                to[VDMD_IM] = -from[VDMD_IM];
        }
    return b;
}

vdmd_doubles vdmd_doubles_as_complex(const vdmd_doubles *a)
{
    if (a->is_complex)
        return vdmd_doubles_copy(a);
    vdmd_doubles b = vdmd_doubles_new(a->rows, a->columns, true);
    for (slong k = 0; k < a->rows * a->columns; k++)
        b.values[2 * k] = a->values[k];
    return b;
}

static void copy_rows(vdmd_doubles *to, slong first, const vdmd_doubles *from, slong rows)
{
    for (slong j = 0; j < from->columns; j++)
        memcpy(vdmd_doubles_entry(to, first, j), vdmd_doubles_entry(from, 0, j),
               rows * width(from) * sizeof(double));
}

vdmd_doubles vdmd_doubles_stack(const vdmd_doubles *a, const vdmd_doubles *b)
{
    vdmd_doubles both = vdmd_doubles_new(a->rows + b->rows, a->columns, a->is_complex);
    copy_rows(&both, 0, a, a->rows);
    copy_rows(&both, a->rows, b, b->rows);
    return both;
}

vdmd_doubles vdmd_doubles_top(const vdmd_doubles *a, slong rows)
{
    vdmd_doubles top = vdmd_doubles_new(rows, a->columns, a->is_complex);
    copy_rows(&top, 0, a, rows);
    return top;
}

vdmd_status vdmd_doubles_from_matrix(vdmd_doubles *a, const vdmd_matrix *matrix, bool is_complex,
                                     vdmd_context *ctx)
{
    *a = vdmd_doubles_new(matrix->rows, matrix->columns, is_complex);
    return vdmd_matrix_to_doubles(a->values, matrix, layout(a), ctx);
}

vdmd_matrix *vdmd_doubles_release(vdmd_doubles *a)
{
    vdmd_matrix *matrix = NULL;
    if (vdmd_doubles_are_finite(a)) {
        matrix = vdmd_matrix_adopt_doubles(a->values, a->rows, a->columns, layout(a));
        a->values = NULL;
    }
    vdmd_doubles_free(a);
    return matrix;
}

double vdmd_doubles_norm(const vdmd_doubles *a)
{
    return cblas_dnrm2((int)(a->rows * a->columns * width(a)), a->values, 1);
}
