#include "floating/doubles.h"

#include <math.h>
#include <string.h>

#include <veridmd/context.h>

#include "core/memory.h"

#include <cblas.h>

static slong double_count(const vdmd_doubles *a)
{
    return a->rows * a->columns * (a->is_complex ? 2 : 1);
}

/* One spare column: OpenBLAS 0.3.21's zgemv reads one stride past the end of a matrix
 * (OpenMathLib/OpenBLAS, reports 4013 and 5000). */
vdmd_doubles vdmd_doubles_new(slong rows, slong columns, bool is_complex)
{
    size_t entry = (is_complex ? 2 : 1) * sizeof(double);
    return (vdmd_doubles){vdmd_allocate_large(rows * (columns + 1), entry), rows, columns,
                          is_complex};
}

void vdmd_doubles_free(vdmd_doubles *a)
{
    vdmd_free(a->values);
    a->values = NULL;
}

double *vdmd_doubles_entry(const vdmd_doubles *a, slong row, slong column)
{
    return a->values + (column * a->rows + row) * (a->is_complex ? 2 : 1);
}

vdmd_doubles vdmd_doubles_columns(const vdmd_doubles *a, slong first, slong count)
{
    return (vdmd_doubles){vdmd_doubles_entry(a, 0, first), a->rows, count, a->is_complex};
}

vdmd_doubles vdmd_doubles_copy(const vdmd_doubles *a)
{
    vdmd_doubles copy = vdmd_doubles_new(a->rows, a->columns, a->is_complex);
    memcpy(copy.values, a->values, double_count(a) * sizeof(double));
    return copy;
}

bool vdmd_doubles_are_finite(const vdmd_doubles *a)
{
    for (slong k = 0, count = double_count(a); k < count; k++)
        if (!isfinite(a->values[k]))
            return false;
    return true;
}

void vdmd_doubles_divide_column(vdmd_doubles *a, slong column, double divisor)
{
    vdmd_doubles view = vdmd_doubles_columns(a, column, 1);
    for (slong k = 0, count = double_count(&view); k < count; k++)
        view.values[k] /= divisor;
}

vdmd_doubles vdmd_doubles_product(const vdmd_doubles *a, const vdmd_doubles *b, const char *form)
{
    bool a_star = form[0] == '*', b_star = form[1] == '*';
    int m = (int)(a_star ? a->columns : a->rows), k = (int)(a_star ? a->rows : a->columns);
    int n = (int)(b_star ? b->rows : b->columns);
    vdmd_doubles c = vdmd_doubles_new(m, n, a->is_complex);
    const double one[2] = {1, 0}, zero[2] = {0, 0};
    if (a->is_complex)
        cblas_zgemm(CblasColMajor, a_star ? CblasConjTrans : CblasNoTrans,
                    b_star ? CblasConjTrans : CblasNoTrans, m, n, k, one, a->values, (int)a->rows,
                    b->values, (int)b->rows, zero, c.values, m);
    else
        cblas_dgemm(CblasColMajor, a_star ? CblasTrans : CblasNoTrans,
                    b_star ? CblasTrans : CblasNoTrans, m, n, k, 1, a->values, (int)a->rows,
                    b->values, (int)b->rows, 0, c.values, m);
    return c;
}
