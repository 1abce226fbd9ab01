/* Iterative refinement with an inverse in double; see "Linear systems" in docs/algorithms.md.
 * Every norm is the largest row sum. */
#include "certified/solve.h"

#include <math.h>

#include "certified/solve_scaling.h"
#include "core/balls.h"
#include "core/parallel.h"
#include "floating/lapack.h"
#include "product/ball_product.h"

enum {
    LEAST_ORDER = 12, /* below this, converting costs more than Arb's solver */
    GUARD_BITS = 16,
    INVERSE_BITS = 56,     /* kept of R, and of each correction */
    LEAST_GAIN_BITS = 4,   /* of a step; a worse R leaves the system to Arb */
    WIDTH_FOR_INVERSE = 2, /* beyond this many columns a row, it pays to multiply by the inverse */
    ENTRIES_WORTH_THREADS = 4096
};

/* A is the scaled a, with entries 2^rows[i] a_ij 2^columns[j], and R is near its inverse. */
typedef struct {
    slong order, prec;
    vdmd_engine engine;
    slong *rows, *columns;
    vdmd_fixed a, r, identity; /* all exact */
    mag_t a_error;             /* bounds the norm of A - a */
    mag_t inverse_norm;        /* bounds that of A^-1 */
} linear_system;

/* The estimates are good to 2^-50, so a sum of fewer than 2^28 of them is good to 2^-20. */
static void bound_norm(mag_t norm, const vdmd_fixed *a)
{
    double largest = 0;
    for (slong i = 0; i < a->rows; i++) {
        double sum = 0x1p-900;
        for (slong j = 0; j < a->columns; j++)
            for (int part = 0; part < a->parts; part++)
                sum += fabs(vdmd_fixed_estimate(a, i, j, part));
        largest = fmax(largest, sum);
    }
    mag_t radii;
    mag_init(radii);
    mag_set_d(norm, a->slices > 0 ? largest * (1 + 0x1p-20) : 0);
    mag_mul_2exp_si(norm, norm, a->exponent);
    mag_mul_ui(radii, &a->radius, (ulong)(a->columns * a->parts));
    mag_add(norm, norm, radii);
    mag_clear(radii);
}

static bool cut_matrix(linear_system *s, const acb_mat_t a)
{
    acb_mat_t scaled;
    vdmd_factor_lines cut;
    mag_t error;
    vdmd_balls_init(scaled);
    vdmd_balls_set(scaled, a);
    vdmd_equilibrate(s->rows, s->columns, a);
    vdmd_scale_lines(scaled, s->rows, s->columns);
    bool is_bounded = vdmd_factor_lines_init(&cut, scaled, true, s->prec, s->engine.threads);
    acb_mat_clear(scaled);
    if (!is_bounded)
        return false;
    mag_init(error);
    for (slong i = 0; i < s->order; i++) {
        s->rows[i] -= cut.exponents[i];
        mag_mul_2exp_si(error, cut.radius_sums + i, -cut.exponents[i]);
        mag_max(s->a_error, s->a_error, error);
    }
    mag_clear(error);
    s->a = cut.lines;
    cut.lines.owned = NULL;
    vdmd_factor_lines_clear(&cut);
    return true;
}

static bool invert_in_double(linear_system *s)
{
    slong n = s->order;
    vdmd_doubles values = vdmd_doubles_new(n, n, s->a.parts == 2);
    for (slong i = 0; i < n; i++)
        for (slong j = 0; j < n; j++)
            for (int part = 0; part < s->a.parts; part++)
                vdmd_doubles_entry(&values, i, j)[part] = vdmd_fixed_estimate(&s->a, i, j, part);
    bool is_found = vdmd_doubles_invert(&values) == VDMD_OK;
    if (is_found) {
        vdmd_block block = {.rows = n,
                            .columns = n,
                            .re = values.values,
                            .im = values.is_complex ? values.values + 1 : NULL,
                            .row_stride = s->a.parts,
                            .column_stride = n * s->a.parts};
        s->r = vdmd_fixed_from_doubles(NULL, &block, INVERSE_BITS, s->engine.kernel);
        s->r.exponent -= s->a.exponent;
        mag_zero(&s->r.radius);
    }
    vdmd_doubles_free(&values);
    return is_found;
}

/* If |I - R A| <= e < 1, then |A^-1| <= |R| / (1 - e). */
static bool bound_inverse(linear_system *s)
{
    mag_t e, one;
    VDMD_EACH(mag_struct, mag_init, e, one);
    vdmd_fixed defect = vdmd_fixed_product(
        &s->identity, -1, &s->r, &s->a, -GUARD_BITS - (slong)FLINT_BIT_COUNT(s->order), s->engine);
    bound_norm(e, &defect);
    bound_norm(s->inverse_norm, &s->r);
    mag_addmul(e, s->inverse_norm, s->a_error);
    bool contracts = mag_cmp_2exp_si(e, -LEAST_GAIN_BITS) < 0;
    mag_one(one);
    mag_sub_lower(e, one, e);
    mag_div(s->inverse_norm, s->inverse_norm, e);
    vdmd_fixed_clear(&defect);
    VDMD_EACH(mag_struct, mag_clear, e, one);
    return contracts;
}

static slong exponent_of(const vdmd_fixed *a)
{
    mag_t size;
    mag_init(size);
    vdmd_fixed_bound_midpoints(size, a);
    slong exponent = vdmd_mag_exponent(size);
    mag_clear(size);
    return exponent;
}

/* Keeps b - a x within `residual`. The radius that x gathers is how far it is from that x. */
static void take_step(vdmd_fixed *x, vdmd_fixed *residual, const linear_system *s, slong size)
{
    vdmd_fixed midpoint = vdmd_fixed_midpoint(residual);
    slong tolerance = FLINT_MAX(exponent_of(&s->r) + size - INVERSE_BITS, -s->prec - GUARD_BITS);
    vdmd_fixed step = vdmd_fixed_product(NULL, 1, &s->r, &midpoint, tolerance, s->engine);
    mag_zero(&step.radius);
    vdmd_fixed_replace(x, vdmd_fixed_product(x, 1, &s->identity, &step, -s->prec, s->engine));
    vdmd_fixed_replace(residual,
                       vdmd_fixed_product(residual, -1, &s->a, &step, -s->prec, s->engine));
    vdmd_fixed_clear(&step);
}

/* Encloses some x for which no component of b - a x exceeds `miss`. */
static vdmd_fixed refine(mag_t miss, const linear_system *s, const vdmd_fixed *b)
{
    vdmd_fixed x = vdmd_fixed_new(b->rows, b->columns, FLINT_MAX(s->a.parts, b->parts), 1, 0);
    vdmd_fixed residual = *b;
    residual.owned = NULL;
    slong enough = FLINT_MAX(-s->prec + GUARD_BITS / 4, vdmd_mag_exponent(s->a_error) - GUARD_BITS);
    slong size = exponent_of(&residual);
    for (slong before = WORD_MAX; size > enough && size < before; size = exponent_of(&residual)) {
        take_step(&x, &residual, s, size);
        before = size;
    }
    vdmd_fixed_bound_midpoints(miss, &residual);
    mag_add(miss, miss, &residual.radius);
    vdmd_fixed_clear(&residual);
    return x;
}

typedef struct {
    acb_mat_struct *solution;
    const linear_system *system;
    const vdmd_factor_lines *b;
    vdmd_fixed x;
    mag_t miss;
} refined;

/* |A^-1 B - x| <= |A^-1| (|b - a x| + |B - b| + |A - a| |x|), for one column. */
static void enclose_column(void *state, slong j, slong worker)
{
    (void)worker;
    const refined *it = state;
    if (mag_is_zero(it->b->largest + j))
        return;
    vdmd_fixed column = vdmd_fixed_block(&it->x, 0, j, it->x.rows, 1);
    mag_t error, term;
    VDMD_EACH(mag_struct, mag_init, error, term);
    mag_mul_ui(error, it->miss, (ulong)it->x.parts);
    bound_norm(term, &column);
    mag_addmul(error, term, it->system->a_error);
    mag_mul_2exp_si(error, error, it->b->exponents[j]);
    mag_add(error, error, it->b->radius_sums + j);
    mag_mul(error, error, it->system->inverse_norm);
    for (slong i = 0; i < it->x.rows; i++) {
        acb_ptr entry = acb_mat_entry(it->solution, i, j);
        vdmd_fixed_get_entry(entry, &it->x, i, j);
        acb_mul_2exp_si(entry, entry, it->b->exponents[j]);
        for (int part = 0; part < it->x.parts; part++)
            arb_add_error_mag(vdmd_component_of(entry, part), error);
    }
    VDMD_EACH(mag_struct, mag_clear, error, term);
}

/* b becomes A^-1 b. */
static bool solve_by_refinement(acb_mat_t b, const linear_system *s)
{
    vdmd_factor_lines cut;
    if (!vdmd_factor_lines_init(&cut, b, false, s->prec, s->engine.threads))
        return false;
    vdmd_fixed sides = vdmd_fixed_transpose(&cut.lines);
    refined it = {.solution = b, .system = s, .b = &cut};
    mag_init(it.miss);
    it.x = refine(it.miss, s, &sides);
    vdmd_parallel_for(enclose_column, &it, sides.columns,
                      sides.rows * sides.columns < ENTRIES_WORTH_THREADS ? 1 : s->engine.threads);
    mag_clear(it.miss);
    vdmd_fixed_clear(&it.x);
    vdmd_factor_lines_clear(&cut);
    return true;
}

static bool solve_by_inverse(acb_mat_t b, const linear_system *s)
{
    acb_mat_t inverse;
    acb_mat_init(inverse, s->order, s->order);
    acb_mat_one(inverse);
    bool solved = solve_by_refinement(inverse, s);
    vdmd_product(b, inverse, b, s->prec, s->engine.threads);
    acb_mat_clear(inverse);
    return solved && acb_mat_is_finite(b);
}

static bool solve_scaled(acb_mat_t x, const linear_system *s, const acb_mat_t b)
{
    acb_mat_t y;
    vdmd_balls_init(y);
    vdmd_balls_set(y, b);
    vdmd_scale_lines(y, s->rows, NULL);
    bool solved = acb_mat_ncols(b) > WIDTH_FOR_INVERSE * s->order ? solve_by_inverse(y, s)
                                                                  : solve_by_refinement(y, s);
    vdmd_scale_lines(y, s->columns, NULL);
    if (solved)
        acb_mat_swap(x, y);
    acb_mat_clear(y);
    return solved;
}

bool vdmd_solve_from_double(acb_mat_t x, const acb_mat_t a, const acb_mat_t b, slong prec,
                            slong threads)
{
    slong n = acb_mat_nrows(a);
    if (acb_mat_is_empty(b) || prec > VDMD_MOST_FIXED_BITS || !acb_mat_is_finite(a))
        return false;
    linear_system s = {.order = n,
                       .prec = prec + GUARD_BITS,
                       .engine = vdmd_engine_with(threads),
                       .rows = vdmd_allocate(n, sizeof(slong)),
                       .columns = vdmd_allocate(n, sizeof(slong)),
                       .identity = vdmd_fixed_new(n, n, 1, 1, 0)};
    VDMD_EACH(mag_struct, mag_init, s.a_error, s.inverse_norm);
    for (slong k = 0; k < n; k++)
        *vdmd_fixed_digits(&s.identity, k, k, VDMD_RE) = 1;
    bool solved =
        cut_matrix(&s, a) && invert_in_double(&s) && bound_inverse(&s) && solve_scaled(x, &s, b);
    VDMD_EACH(mag_struct, mag_clear, s.a_error, s.inverse_norm);
    VDMD_EACH(vdmd_fixed, vdmd_fixed_clear, &s.a, &s.r, &s.identity);
    flint_free(s.rows);
    flint_free(s.columns);
    return solved;
}

bool vdmd_solve(acb_mat_t x, const acb_mat_t a, const acb_mat_t b, slong prec, slong threads)
{
    return (acb_mat_nrows(a) >= LEAST_ORDER && vdmd_solve_from_double(x, a, b, prec, threads)) ||
           vdmd_balls_solve(x, a, b, prec);
}
