/* Between fixed-point matrices and Arb's numbers. */
#include <string.h>

#include "core/balls.h"
#include "core/parallel.h"
#include "product/fixed.h"

enum { BASE = 1 << VDMD_SLICE_BITS, LIMBS_ON_STACK = 32, ENTRIES_WORTH_THREADS = 4096 };

/* Zeroed limbs for all digits of an entry, and one to spare. */
typedef struct {
    ulong *limbs;
    slong count;
    ulong small[LIMBS_ON_STACK];
} magnitude;

static void magnitude_init(magnitude *x, int slices)
{
    x->count = slices * VDMD_SLICE_BITS / FLINT_BITS + 2;
    x->limbs = x->count <= LIMBS_ON_STACK ? x->small : flint_malloc(x->count * sizeof(ulong));
    memset(x->limbs, 0, x->count * sizeof(ulong));
}

static void magnitude_clear(magnitude *x)
{
    if (x->limbs != x->small)
        flint_free(x->limbs);
}

/* Digits are counted from the lowest here. */
static void put_digit(magnitude *x, int place, ulong digit)
{
    slong limb = place * VDMD_SLICE_BITS / FLINT_BITS, bit = place * VDMD_SLICE_BITS % FLINT_BITS;
    x->limbs[limb] |= digit << bit;
    if (bit > FLINT_BITS - VDMD_SLICE_BITS)
        x->limbs[limb + 1] |= digit >> (FLINT_BITS - bit);
}

static int32_t take_digit(const magnitude *x, int place)
{
    slong limb = place * VDMD_SLICE_BITS / FLINT_BITS, bit = place * VDMD_SLICE_BITS % FLINT_BITS;
    ulong digit = x->limbs[limb] >> bit;
    if (bit > FLINT_BITS - VDMD_SLICE_BITS)
        digit |= x->limbs[limb + 1] << (FLINT_BITS - bit);
    return (int32_t)(digit % BASE);
}

static slong last_unit(const vdmd_fixed *a)
{
    return a->exponent - VDMD_SLICE_BITS * (a->slices - 1);
}

bool vdmd_fixed_set_entry(const vdmd_fixed *a, slong row, slong column, int part, const arf_t x,
                          slong shift)
{
    fmpz_t integer;
    magnitude size;
    fmpz_init(integer);
    magnitude_init(&size, a->slices);
    bool is_exact = !arf_get_fmpz_fixed_si(integer, x, last_unit(a) + shift);
    int sign = fmpz_sgn(integer), carry = 0;
    fmpz_abs(integer, integer);
    fmpz_get_ui_array(size.limbs, size.count, integer);
    int32_t *digits = vdmd_fixed_digits(a, row, column, part);
    for (int s = a->slices - 1; s >= 0; s--) {
        int32_t digit = take_digit(&size, a->slices - 1 - s) + carry;
        carry = digit > BASE / 2;
        digits[s * a->slice_step] = sign * (digit - carry * BASE);
    }
    fmpz_clear(integer);
    magnitude_clear(&size);
    return is_exact;
}

/* The first digit that is not 0 outweighs the rest, so it gives the sign. */
void vdmd_fixed_get_midpoint(arf_t x, const vdmd_fixed *a, slong row, slong column, int part)
{
    const int32_t *digits = vdmd_fixed_digits(a, row, column, part);
    int first = 0;
    while (first < a->slices && digits[first * a->slice_step] == 0)
        first++;
    if (first == a->slices) {
        arf_zero(x);
        return;
    }
    int sign = digits[first * a->slice_step] < 0 ? -1 : 1, borrow = 0;
    magnitude size;
    magnitude_init(&size, a->slices - first);
    for (int s = a->slices - 1; s >= first; s--) {
        int32_t digit = sign * digits[s * a->slice_step] - borrow;
        borrow = digit < 0;
        put_digit(&size, a->slices - 1 - s, (ulong)digit + (ulong)(borrow * BASE));
    }
    while (size.limbs[size.count - 1] == 0)
        size.count--;
    arf_set_mpn(x, size.limbs, size.count, (sign < 0) != (part == VDMD_IM && a->is_conjugated));
    arf_mul_2exp_si(x, x, last_unit(a));
    magnitude_clear(&size);
}

void vdmd_fixed_get_entry(acb_t x, const vdmd_fixed *a, slong row, slong column)
{
    arb_zero(acb_imagref(x));
    for (int part = 0; part < a->parts; part++) {
        vdmd_fixed_get_midpoint(arb_midref(vdmd_component_of(x, part)), a, row, column, part);
        mag_set(arb_radref(vdmd_component_of(x, part)), &a->radius);
    }
}

typedef struct {
    const vdmd_fixed *fixed;
    const acb_mat_struct *balls;
} pair;

static void get_row(void *state, slong i, slong worker)
{
    (void)worker;
    const pair *it = state;
    for (slong j = 0; j < it->fixed->columns; j++)
        vdmd_fixed_get_entry(acb_mat_entry(it->balls, i, j), it->fixed, i, j);
}

static void set_row(void *state, slong i, slong worker)
{
    (void)worker;
    const pair *it = state;
    for (slong j = 0; j < it->fixed->columns; j++)
        for (int part = 0; part < it->fixed->parts; part++)
            vdmd_fixed_set_entry(
                it->fixed, i, j, part,
                arb_midref(vdmd_component_of(acb_mat_entry(it->balls, i, j), part)), 0);
}

static void for_each_row(vdmd_task task, const vdmd_fixed *a, const acb_mat_t balls, slong threads)
{
    vdmd_parallel_for(task, &(pair){a, balls}, a->rows,
                      a->rows * a->columns < ENTRIES_WORTH_THREADS ? 1 : threads);
}

void vdmd_fixed_get_balls(acb_mat_t balls, const vdmd_fixed *a, slong threads)
{
    vdmd_balls_resize(balls, a->rows, a->columns);
    for_each_row(get_row, a, balls, threads);
}

vdmd_fixed vdmd_fixed_from_balls(const acb_mat_t balls, slong unit, slong threads)
{
    slong top = unit;
    mag_t radius;
    mag_init(radius);
    for (slong i = 0; i < acb_mat_nrows(balls); i++)
        for (slong j = 0; j < acb_mat_ncols(balls); j++)
            for (int part = VDMD_RE; part <= VDMD_IM; part++) {
                arb_srcptr x = vdmd_component_of(acb_mat_entry(balls, i, j), part);
                slong size = arf_abs_bound_lt_2exp_si(arb_midref(x));
                top = FLINT_MAX(top, size);
                mag_max(radius, radius, arb_radref(x));
            }
    slong exponent = top - (VDMD_SLICE_BITS - 2);
    int slices = (int)((top - unit + 1) / VDMD_SLICE_BITS) + 1;
    vdmd_fixed a = vdmd_fixed_new(acb_mat_nrows(balls), acb_mat_ncols(balls),
                                  acb_mat_is_real(balls) ? 1 : 2, slices, exponent);
    mag_add_ui_2exp_si(&a.radius, radius, 1, last_unit(&a));
    mag_clear(radius);
    for_each_row(set_row, &a, balls, threads);
    vdmd_fixed_trim(&a);
    return a;
}
