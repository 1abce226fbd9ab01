/* Sums of shifted blocks, as running sums along each diagonal. */
#include "product/fixed.h"

enum { HEAD = 2 }; /* slices for the carries of up to 2^40 terms */

/* Adds one slice of a to the sums of the entries from (i, j) on down the diagonal. */
static void add_along(int64_t *sums, slong size, const vdmd_fixed *a, const int32_t *digits,
                      slong i, slong j)
{
    slong terms = a->rows - size + 1, step = a->row_step + a->column_step;
    const int32_t *first = digits + i * a->row_step + j * a->column_step;
    int64_t running = 0;
    for (slong d = 0; d < terms - 1; d++)
        running += first[d * step];
    for (slong k = 0; FLINT_MAX(i, j) + k < size; k++) {
        running += first[(k + terms - 1) * step];
        sums[(i + k) * size + j + k] += running;
        running -= first[k * step];
    }
}

/* Leaves in the sums what is carried to the slice before. */
static void take_digits(const vdmd_fixed *c, int part, int slice, int64_t *sums)
{
    const int64_t half = INT64_C(1) << (VDMD_SLICE_BITS - 1);
    for (slong i = 0; i < c->rows; i++)
        for (slong j = 0; j < c->columns; j++) {
            int64_t value = sums[i * c->columns + j], carry = (value + half) >> VDMD_SLICE_BITS;
            vdmd_fixed_digits(c, i, j, part)[slice * c->slice_step] =
                (int32_t)(value - carry * 2 * half);
            sums[i * c->columns + j] = carry;
        }
}

vdmd_fixed vdmd_fixed_sum_along_diagonal(const vdmd_fixed *a, slong terms)
{
    slong size = a->rows - terms + 1;
    vdmd_fixed c = vdmd_fixed_new(size, size, a->parts, a->slices + HEAD,
                                  a->exponent + HEAD * VDMD_SLICE_BITS);
    c.is_conjugated = a->is_conjugated;
    mag_mul_ui(&c.radius, &a->radius, (ulong)terms);
    int64_t *sums = vdmd_allocate(size * size, sizeof *sums);
    for (int part = 0; part < a->parts; part++)
        for (int slice = c.slices - 1; slice >= 0; slice--) {
            for (slong k = 1 - size; slice >= HEAD && k < size; k++)
                add_along(sums, size, a,
                          vdmd_fixed_digits(a, 0, 0, part) + (slice - HEAD) * a->slice_step,
                          FLINT_MAX(k, 0), FLINT_MAX(-k, 0));
            take_digits(&c, part, slice, sums);
        }
    flint_free(sums);
    vdmd_fixed_trim(&c);
    return c;
}
