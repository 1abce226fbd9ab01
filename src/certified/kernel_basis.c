/* The kernel of a ball matrix whose rank is known from elsewhere. */
#include "certified/eigen.h"
#include "core/balls.h"
#include "core/choice.h"

/* The pivots decide which basis comes out, so they are chosen on the true values. */
static bool choose_pivot(slong *row, slong *column, const acb_mat_t a, slong k, slong prec)
{
    slong size = acb_mat_nrows(a) - k, index;
    arb_ptr moduli = _arb_vec_init(size * size);
    for (slong i = 0; i < size; i++)
        for (slong j = 0; j < size; j++)
            acb_abs(moduli + i * size + j, acb_mat_entry(a, k + i, k + j), prec);
    bool is_proved = vdmd_first_largest(&index, moduli, size * size, prec);
    *row = k + index / size;
    *column = k + index % size;
    _arb_vec_clear(moduli, size * size);
    return is_proved;
}

/* Moves the largest entry of the trailing block to (k, k). True proves that it is not 0. */
static bool bring_pivot(acb_mat_t a, slong *columns, slong k, slong prec)
{
    slong n = acb_mat_nrows(a), row, column;
    bool found = choose_pivot(&row, &column, a, k, prec);
    for (slong i = 0; i < n; i++)
        acb_swap(acb_mat_entry(a, k, i), acb_mat_entry(a, row, i));
    for (slong i = 0; i < n; i++)
        acb_swap(acb_mat_entry(a, i, k), acb_mat_entry(a, i, column));
    slong held = columns[k];
    columns[k] = columns[column];
    columns[column] = held;
    return found;
}

/* Makes column k a unit vector, apart from the entries of that column, which are not read again. */
static void eliminate(acb_mat_t a, slong k, slong prec)
{
    slong n = acb_mat_nrows(a);
    for (slong j = k + 1; j < n; j++) {
        acb_div(acb_mat_entry(a, k, j), acb_mat_entry(a, k, j), acb_mat_entry(a, k, k), prec);
        for (slong i = 0; i < n; i++)
            if (i != k)
                acb_submul(acb_mat_entry(a, i, j), acb_mat_entry(a, i, k), acb_mat_entry(a, k, j),
                           prec);
    }
}

/* After `rank` proved pivots the true remaining block is 0, whatever its balls look like. */
bool vdmd_enclose_kernel(acb_mat_t basis, const acb_mat_t a, slong nullity, slong prec)
{
    slong n = acb_mat_nrows(a), rank = n - nullity;
    slong *columns = vdmd_allocate(n, sizeof *columns);
    acb_mat_t reduced;
    vdmd_balls_init(reduced);
    vdmd_balls_set(reduced, a);
    for (slong j = 0; j < n; j++)
        columns[j] = j;
    bool proved = true;
    for (slong k = 0; proved && k < rank; k++) {
        proved = bring_pivot(reduced, columns, k, prec);
        eliminate(reduced, k, prec);
    }
    vdmd_balls_resize(basis, n, nullity);
    for (slong j = 0; j < nullity; j++) {
        acb_one(acb_mat_entry(basis, columns[rank + j], j));
        for (slong i = 0; i < rank; i++)
            acb_neg(acb_mat_entry(basis, columns[i], j), acb_mat_entry(reduced, i, rank + j));
    }
    acb_mat_clear(reduced);
    flint_free(columns);
    return proved;
}
