#include "exact/models.h"

#include <math.h>

#include "support/harness.h"
#include "support/matrices.h"

vdmd_matrix *numerators_as_doubles(const vdmd_qmat a, int spread)
{
    slong rows = vdmd_qmat_rows(a), columns = vdmd_qmat_columns(a), parts = a->is_complex ? 2 : 1;
    double *values = vdmd_allocate(rows * columns * parts, sizeof *values);
    for (slong k = 0; k < rows * columns * parts; k++) {
        slong i = k / parts / columns, j = k / parts % columns;
        values[k] = ldexp(fmpz_get_d(fmpz_mat_entry(k % parts ? a->im : a->re, i, j)),
                          (int)(i % 3 - 1) * spread);
    }
    return vdmd_matrix_adopt_doubles(values, rows, columns, a->is_complex ? VDMD_COMPLEX : 0);
}

static vdmd_matrix *random_doubles(slong rows, slong columns, int spread, vdmd_random *random)
{
    slong most = FLINT_MIN(rows, columns), rank = vdmd_random_between(random, 0, 2 * most);
    bool is_complex = vdmd_random_between(random, 0, 2) == 0;
    vdmd_qmat a, columns_kept;
    VDMD_QMATS(vdmd_qmat_init, a, columns_kept);
    random_qmat_of_rank(a, rows, columns, FLINT_MIN(rank, most), is_complex, random);
    if (vdmd_random_between(random, 0, 3) == 0) { /* a start from rest */
        vdmd_qmat_column_range(columns_kept, a, 1, columns - 1);
        vdmd_qmat_zero(a, rows, 1, false);
        vdmd_qmat_beside(a, a, columns_kept);
    }
    vdmd_matrix *doubles = numerators_as_doubles(a, spread);
    VDMD_QMATS(vdmd_qmat_clear, a, columns_kept);
    return doubles;
}

test_model random_model(vdmd_random *random)
{
    static const int spreads[] = {0, 0, 30, 700};
    slong rows = vdmd_random_between(random, 1, 8), columns = vdmd_random_between(random, 2, 8);
    int spread = spreads[vdmd_random_between(random, 0, 3)];
    test_model data = {.first = random_doubles(rows, columns, spread, random)};
    if (vdmd_random_between(random, 0, 2) == 0)
        data.next = random_doubles(rows, columns, spread, random);
    REQUIRE_OK(vdmd_model_init(&data.model, data.first, data.next, test_ctx));
    return data;
}

void test_model_clear(test_model *data)
{
    vdmd_matrix_free(data->first);
    vdmd_matrix_free(data->next);
}
