#include "core/balls.h"

#include "core/parallel.h"

enum { ROWS_WORTH_HALVING = 64 };

/* Moves `from` into `to` and releases what `to` held. */
static void hand_over(acb_mat_t to, acb_mat_t from)
{
    acb_mat_swap(to, from);
    acb_mat_clear(from);
}

void vdmd_balls_init(acb_mat_t a)
{
    acb_mat_init(a, 0, 0);
}

void vdmd_balls_resize(acb_mat_t a, slong rows, slong columns)
{
    acb_mat_clear(a);
    acb_mat_init(a, rows, columns);
}

void vdmd_balls_block(acb_mat_t b, const acb_mat_t a, slong row, slong column, slong rows,
                      slong columns)
{
    acb_mat_t block;
    acb_mat_init(block, rows, columns);
    for (slong i = 0; i < rows; i++)
        for (slong j = 0; j < columns; j++)
            acb_set(acb_mat_entry(block, i, j), acb_mat_entry(a, row + i, column + j));
    hand_over(b, block);
}

void vdmd_balls_set(acb_mat_t b, const acb_mat_t a)
{
    vdmd_balls_block(b, a, 0, 0, acb_mat_nrows(a), acb_mat_ncols(a));
}

void vdmd_balls_place(acb_mat_t a, slong row, slong column, const acb_mat_t block)
{
    for (slong i = 0; i < acb_mat_nrows(block); i++)
        for (slong j = 0; j < acb_mat_ncols(block); j++)
            acb_set(acb_mat_entry(a, row + i, column + j), acb_mat_entry(block, i, j));
}

void vdmd_balls_shift_column(acb_mat_t a, slong column, slong shift)
{
    for (slong i = 0; i < acb_mat_nrows(a); i++)
        acb_mul_2exp_si(acb_mat_entry(a, i, column), acb_mat_entry(a, i, column), shift);
}

void vdmd_balls_adjoint(acb_mat_t b, const acb_mat_t a)
{
    acb_mat_t adjoint;
    acb_mat_init(adjoint, acb_mat_ncols(a), acb_mat_nrows(a));
    acb_mat_conjugate_transpose(adjoint, a);
    hand_over(b, adjoint);
}

void vdmd_balls_beside(acb_mat_t c, const acb_mat_t a, const acb_mat_t b)
{
    acb_mat_t whole;
    acb_mat_init(whole, acb_mat_nrows(a), acb_mat_ncols(a) + acb_mat_ncols(b));
    vdmd_balls_place(whole, 0, 0, a);
    vdmd_balls_place(whole, 0, acb_mat_ncols(a), b);
    hand_over(c, whole);
}

void vdmd_balls_border(acb_mat_t c, const acb_mat_t a, const acb_mat_t side, const acb_mat_t corner)
{
    slong first = acb_mat_nrows(a), size = first + acb_mat_nrows(corner);
    acb_mat_t whole, mirror;
    acb_mat_init(whole, size, size);
    vdmd_balls_init(mirror);
    vdmd_balls_adjoint(mirror, side);
    vdmd_balls_place(whole, 0, 0, a);
    vdmd_balls_place(whole, 0, first, mirror);
    vdmd_balls_place(whole, first, 0, side);
    vdmd_balls_place(whole, first, first, corner);
    acb_mat_clear(mirror);
    hand_over(c, whole);
}

void vdmd_balls_mul(acb_mat_t c, const acb_mat_t a, const acb_mat_t b, slong prec)
{
    acb_mat_t product;
    acb_mat_init(product, acb_mat_nrows(a), acb_mat_ncols(b));
    if (!acb_mat_is_empty(a) && !acb_mat_is_empty(b))
        acb_mat_mul(product, a, b, prec);
    hand_over(c, product);
}

void vdmd_balls_adjoint_mul(acb_mat_t c, const acb_mat_t a, const acb_mat_t b, slong prec)
{
    acb_mat_t adjoint;
    acb_mat_init(adjoint, 0, 0);
    vdmd_balls_adjoint(adjoint, a);
    vdmd_balls_mul(c, adjoint, b, prec);
    acb_mat_clear(adjoint);
}

void vdmd_balls_approx_mul(acb_mat_t c, const acb_mat_t a, const acb_mat_t b, slong prec)
{
    acb_mat_t product;
    acb_mat_init(product, acb_mat_nrows(a), acb_mat_ncols(b));
    acb_mat_approx_mul(product, a, b, prec);
    acb_mat_get_mid(product, product);
    hand_over(c, product);
}

typedef struct {
    vdmd_balls_product *multiply;
    acb_mat_struct *c;
    const acb_mat_struct *a, *b;
    slong prec;
} halved;

static void multiply_half(void *state, slong half, slong worker)
{
    (void)worker;
    const halved *work = state;
    slong rows = acb_mat_nrows(work->a), first = half * rows / 2;
    acb_mat_t part;
    vdmd_balls_init(part);
    vdmd_balls_block(part, work->a, first, 0, (half + 1) * rows / 2 - first,
                     acb_mat_ncols(work->a));
    work->multiply(part, part, work->b, work->prec);
    vdmd_balls_place(work->c, first, 0, part);
    acb_mat_clear(part);
}

void vdmd_balls_in_halves(vdmd_balls_product *multiply, acb_mat_t c, const acb_mat_t a,
                          const acb_mat_t b, slong prec, slong threads)
{
    if (acb_mat_nrows(a) < ROWS_WORTH_HALVING) {
        multiply(c, a, b, prec);
        return;
    }
    acb_mat_t product;
    acb_mat_init(product, acb_mat_nrows(a), acb_mat_ncols(b));
    vdmd_parallel_for(multiply_half, &(halved){multiply, product, a, b, prec}, 2, threads);
    hand_over(c, product);
}

slong vdmd_mag_exponent(const mag_t x)
{
    const slong far = WORD(1) << 40;
    if (mag_cmp_2exp_si(x, -far) <= 0)
        return -far;
    return mag_cmp_2exp_si(x, far) >= 0 ? far : fmpz_get_si(MAG_EXPREF(x));
}

slong vdmd_balls_exponent(const acb_mat_t a)
{
    mag_t norm;
    mag_init(norm);
    acb_mat_bound_frobenius_norm(norm, a);
    slong exponent = vdmd_mag_exponent(norm);
    mag_clear(norm);
    return exponent;
}

slong vdmd_balls_radius_exponent(const acb_mat_t a)
{
    mag_t largest;
    mag_init(largest);
    for (slong i = 0; i < acb_mat_nrows(a); i++)
        for (slong j = 0; j < acb_mat_ncols(a); j++) {
            mag_max(largest, largest, arb_radref(acb_realref(acb_mat_entry(a, i, j))));
            mag_max(largest, largest, arb_radref(acb_imagref(acb_mat_entry(a, i, j))));
        }
    slong exponent = vdmd_mag_exponent(largest);
    mag_clear(largest);
    return exponent;
}

bool vdmd_balls_solve(acb_mat_t x, const acb_mat_t a, const acb_mat_t b, slong prec)
{
    acb_mat_t solution;
    acb_mat_init(solution, acb_mat_nrows(b), acb_mat_ncols(b));
    bool solved = acb_mat_solve(solution, a, b, prec) && acb_mat_is_finite(solution);
    hand_over(x, solution);
    return solved;
}

bool vdmd_ball_is_accurate(const arb_t x, const mag_t scale, slong bits)
{
    if (!arb_is_finite(x))
        return false;
    if (!arb_contains_zero(x))
        return arb_rel_accuracy_bits(x) >= bits;
    mag_t size;
    mag_init(size);
    arb_get_mag(size, x);
    mag_mul_2exp_si(size, size, 2 * bits);
    bool negligible = mag_cmp(size, scale) <= 0;
    mag_clear(size);
    return negligible;
}

void vdmd_largest_proved_modulus(mag_t largest, const acb_mat_t a)
{
    mag_t size;
    mag_init(size);
    mag_zero(largest);
    for (slong i = 0; i < acb_mat_nrows(a); i++)
        for (slong j = 0; j < acb_mat_ncols(a); j++) {
            acb_get_mag_lower(size, acb_mat_entry(a, i, j));
            mag_max(largest, largest, size);
        }
    mag_clear(size);
}

bool vdmd_balls_are_accurate_beside(const acb_mat_t a, const mag_t largest, slong bits)
{
    mag_t scale;
    mag_init_set(scale, largest);
    if (mag_is_zero(scale))
        mag_one(scale);
    bool accurate = true;
    for (slong i = 0; accurate && i < acb_mat_nrows(a); i++)
        for (slong j = 0; accurate && j < acb_mat_ncols(a); j++)
            accurate = vdmd_ball_is_accurate(acb_realref(acb_mat_entry(a, i, j)), scale, bits) &&
                       vdmd_ball_is_accurate(acb_imagref(acb_mat_entry(a, i, j)), scale, bits);
    mag_clear(scale);
    return accurate;
}

bool vdmd_balls_are_accurate(const acb_mat_t a, slong bits)
{
    mag_t largest;
    mag_init(largest);
    vdmd_largest_proved_modulus(largest, a);
    bool accurate = vdmd_balls_are_accurate_beside(a, largest, bits);
    mag_clear(largest);
    return accurate;
}
