/* Newton's method for all eigenpairs at once, from LAPACK's; see "Eigenvalues and modes" in
 * docs/algorithms.md. With F = W^-1 (M W - W D), a step adds F's diagonal to D and W G to W, where
 * G_ij = F_ij / (d_j - d_i). The last F is the result, so no proof rests on the steps.
 *
 * For a real M every matrix is packed as LAPACK packs W: two conjugate columns are held as the real
 * and the imaginary part of the first. So all products are real. */
#include <float.h>

#include "certified/eigen.h"
#include "certified/solve.h"
#include "certified/solve_scaling.h"
#include "core/balls.h"
#include "core/parallel.h"
#include "floating/lapack.h"
#include "product/ball_product.h"

enum { GUARD_BITS = 16, NOISE_GUARD_BITS = 2, MOST_STEPS = 24, ORDER_WORTH_THREADS = 48 };

typedef enum { SINGLE, FIRST_OF_PAIR, SECOND_OF_PAIR } role;

typedef struct {
    slong order, threads;
    const acb_mat_struct *m;
    acb_mat_t w, d;       /* points; d is a column */
    acb_mat_t f;          /* F, but with its rows as the packed W gives them */
    acb_mat_struct *into; /* of the task at hand */
    role *roles;
    bool is_real;
    slong bits, step_bits; /* of W and D, and of F and G */
    mag_ptr moves;         /* the largest entry in each column of G */
} newton;

static void get_packed(acb_t z, const newton *it, const acb_mat_t a, slong i, slong j)
{
    acb_set(z, acb_mat_entry(a, i, j));
    if (it->roles[j] == FIRST_OF_PAIR)
        arb_set(acb_imagref(z), acb_realref(acb_mat_entry(a, i, j + 1)));
}

/* Uses up z. For a real M a single column is real, whatever its balls say. */
static void put_packed(acb_mat_t a, slong i, slong j, const newton *it, acb_t z)
{
    arb_swap(acb_realref(acb_mat_entry(a, i, j)), acb_realref(z));
    if (!it->is_real)
        arb_swap(acb_imagref(acb_mat_entry(a, i, j)), acb_imagref(z));
    else if (it->roles[j] == FIRST_OF_PAIR)
        arb_swap(acb_realref(acb_mat_entry(a, i, j + 1)), acb_imagref(z));
}

/* p b + q c = (p - i q) / 2 (b + i c) + (p + i q) / 2 (b - i c) */
static void get_column_of_f(acb_ptr column, const newton *it, slong j)
{
    acb_t turned;
    acb_init(turned);
    for (slong i = 0; i < it->order; i++) {
        get_packed(column + i, it, it->f, i, j);
        if (it->roles[i] != SECOND_OF_PAIR)
            continue;
        acb_mul_onei(turned, column + i);
        acb_add(column + i, column + i - 1, turned, it->step_bits);
        acb_sub(column + i - 1, column + i - 1, turned, it->step_bits);
        _acb_vec_scalar_mul_2exp_si(column + i - 1, column + i - 1, 2, -1);
    }
    acb_clear(turned);
}

/* g (b + i c) + h (b - i c) = (g + h) b + i (g - h) c */
static void put_column_of_g(const newton *it, slong j, acb_ptr column)
{
    acb_t difference;
    acb_init(difference);
    for (slong i = 0; i < it->order; i++) {
        if (it->roles[i] == FIRST_OF_PAIR) {
            acb_sub(difference, column + i, column + i + 1, it->step_bits);
            acb_add(column + i, column + i, column + i + 1, it->step_bits);
            acb_mul_onei(column + i + 1, difference);
        }
        acb_get_mid(column + i, column + i);
        put_packed(it->into, i, j, it, column + i);
    }
    acb_clear(difference);
}

static void for_each_column(vdmd_task task, newton *it, acb_mat_t into)
{
    it->into = into;
    vdmd_parallel_for(task, it, it->order, it->order < ORDER_WORTH_THREADS ? 1 : it->threads);
}

static void subtract_w_d(void *state, slong j, slong worker)
{
    (void)worker;
    const newton *it = state;
    acb_t z, w;
    VDMD_EACH(acb_struct, acb_init, z, w);
    for (slong i = 0; it->roles[j] != SECOND_OF_PAIR && i < it->order; i++) {
        get_packed(z, it, it->into, i, j);
        get_packed(w, it, it->w, i, j);
        acb_submul(z, w, acb_mat_entry(it->d, j, 0), it->bits);
        put_packed(it->into, i, j, it, z);
    }
    VDMD_EACH(acb_struct, acb_clear, z, w);
}

static bool enclose_f(newton *it)
{
    vdmd_product(it->f, it->m, it->w, it->bits, it->threads);
    for_each_column(subtract_w_d, it, it->f);
    return vdmd_solve(it->f, it->w, it->f, it->step_bits, it->threads);
}

static void find_g(void *state, slong j, slong worker)
{
    (void)worker;
    const newton *it = state;
    if (it->roles[j] == SECOND_OF_PAIR)
        return;
    acb_ptr column = _acb_vec_init(it->order);
    acb_t gap;
    mag_t size;
    acb_init(gap);
    mag_init(size);
    get_column_of_f(column, it, j);
    acb_zero(column + j);
    mag_zero(it->moves + j);
    for (slong i = 0; i < it->order; i++)
        if (i != j) {
            acb_sub(gap, acb_mat_entry(it->d, j, 0), acb_mat_entry(it->d, i, 0), it->step_bits);
            acb_get_mid(gap, gap);
            acb_get_mid(column + i, column + i);
            acb_div(column + i, column + i, gap, it->step_bits);
            acb_get_mag(size, column + i);
            mag_max(it->moves + j, it->moves + j, size);
        }
    put_column_of_g(it, j, column);
    _acb_vec_clear(column, it->order);
    acb_clear(gap);
    mag_clear(size);
}

static void move_pair(void *state, slong j, slong worker)
{
    (void)worker;
    newton *it = state;
    for (slong i = 0; i < it->order; i++) {
        acb_ptr w = acb_mat_entry(it->w, i, j);
        acb_add(w, w, acb_mat_entry(it->into, i, j), it->bits);
        acb_get_mid(w, w);
    }
    if (it->roles[j] == SECOND_OF_PAIR)
        return;
    acb_ptr column = _acb_vec_init(it->order), d = acb_mat_entry(it->d, j, 0);
    get_column_of_f(column, it, j);
    acb_add(d, d, column + j, it->bits);
    acb_get_mid(d, d);
    if (it->roles[j] == FIRST_OF_PAIR)
        acb_conj(acb_mat_entry(it->d, j + 1, 0), d);
    else if (it->is_real)
        arb_zero(acb_imagref(d));
    _acb_vec_clear(column, it->order);
}

/* Returns the bits to which W was right before the step, which is taken only if there are any. */
static slong take_step(newton *it)
{
    acb_mat_t g;
    acb_mat_init(g, it->order, it->order);
    for_each_column(find_g, it, g);
    slong accuracy = it->bits;
    for (slong j = 0; j < it->order; j++)
        accuracy = FLINT_MIN(accuracy, -vdmd_mag_exponent(it->moves + j));
    if (accuracy > 0) {
        vdmd_approximate_product(g, it->w, g, it->step_bits, it->threads);
        for_each_column(move_pair, it, g);
    }
    acb_mat_clear(g);
    return accuracy;
}

/* Whether F is too small for a step to narrow the result. */
static bool is_noise(const acb_mat_t f, slong negligible)
{
    slong noise = FLINT_MAX(negligible, vdmd_balls_radius_exponent(f) + NOISE_GUARD_BITS);
    for (slong i = 0; i < acb_mat_nrows(f); i++)
        for (slong j = 0; j < acb_mat_ncols(f); j++)
            for (int part = VDMD_RE; part <= VDMD_IM; part++)
                if (arf_cmpabs_2exp_si(arb_midref(vdmd_component_of(acb_mat_entry(f, i, j), part)),
                                       noise) > 0)
                    return false;
    return true;
}

/* A step doubles the accuracy. What double fell short of its 53 bits is what each step loses. */
static bool refine(newton *it, slong scale, slong prec, const vdmd_context *ctx)
{
    slong most = prec + GUARD_BITS, accuracy = 0, expected = DBL_MANT_DIG, loss = GUARD_BITS;
    for (int step = 0; step < MOST_STEPS && !vdmd_is_cancelled(ctx); step++) {
        it->bits = FLINT_MIN(most, 2 * expected + loss);
        it->step_bits = FLINT_MAX(it->bits - expected, loss + GUARD_BITS);
        if (!enclose_f(it))
            return false;
        if (is_noise(it->f, scale - prec)) {
            if (it->bits == most)
                return true;
            expected = it->bits;
            continue;
        }
        slong before = accuracy;
        accuracy = take_step(it);
        if (accuracy <= before)
            return false;
        if (before == 0)
            loss += FLINT_MAX(0, DBL_MANT_DIG - accuracy);
        expected = FLINT_MIN(it->bits, 2 * accuracy);
    }
    return false;
}

static bool start_in_double(newton *it, slong scale)
{
    vdmd_doubles m = vdmd_doubles_near(it->m, scale);
    vdmd_doubles w = vdmd_doubles_new(it->order, it->order, m.is_complex);
    bool is_found = vdmd_doubles_eigen(it->d, w.values, &m) == VDMD_OK;
    it->is_real = !m.is_complex;
    vdmd_points_from_doubles(it->w, &w);
    acb_mat_scalar_mul_2exp_si(it->d, it->d, scale);
    for (slong j = 0; it->is_real && j + 1 < it->order; j++)
        if (it->roles[j] == SINGLE && !acb_is_real(acb_mat_entry(it->d, j, 0))) {
            it->roles[j] = FIRST_OF_PAIR;
            it->roles[j + 1] = SECOND_OF_PAIR;
        }
    vdmd_doubles_free(&m);
    vdmd_doubles_free(&w);
    return is_found && acb_mat_is_finite(it->w);
}

/* Column j of T = D + F, and of W. That of a conjugate is conjugate, with the rows of each pair
 * exchanged in T. */
static void unpack(void *state, slong j, slong worker)
{
    (void)worker;
    newton *it = state;
    if (it->roles[j] == SECOND_OF_PAIR)
        return;
    acb_ptr column = _acb_vec_init(it->order);
    get_column_of_f(column, it, j);
    acb_add(column + j, column + j, acb_mat_entry(it->d, j, 0), it->bits);
    for (slong i = 0; i < it->order; i++) {
        if (it->roles[j] == FIRST_OF_PAIR) {
            slong partner = i + (it->roles[i] == FIRST_OF_PAIR) - (it->roles[i] == SECOND_OF_PAIR);
            acb_ptr w = acb_mat_entry(it->w, i, j);
            acb_conj(acb_mat_entry(it->into, partner, j + 1), column + i);
            arb_swap(acb_imagref(w), acb_realref(acb_mat_entry(it->w, i, j + 1)));
            acb_conj(acb_mat_entry(it->w, i, j + 1), w);
        }
        acb_swap(acb_mat_entry(it->into, i, j), column + i);
    }
    _acb_vec_clear(column, it->order);
}

bool vdmd_diagonalise_from_double(acb_mat_t t, acb_mat_t w, const acb_mat_t m, slong prec,
                                  const vdmd_context *ctx)
{
    slong r = acb_mat_nrows(m), scale = vdmd_balls_exponent(m);
    if (r == 0 || acb_mat_is_zero(m))
        return false;
    newton it = {.order = r,
                 .threads = ctx->threads,
                 .m = m,
                 .roles = vdmd_allocate(r, sizeof(role)),
                 .moves = _mag_vec_init(r)};
    VDMD_BALLS(vdmd_balls_init, it.w, it.d, it.f);
    bool proved = start_in_double(&it, scale) && refine(&it, scale, prec, ctx);
    if (proved) {
        vdmd_balls_resize(t, r, r);
        for_each_column(unpack, &it, t);
        acb_mat_swap(w, it.w);
    }
    VDMD_BALLS(acb_mat_clear, it.w, it.d, it.f);
    _mag_vec_clear(it.moves, r);
    flint_free(it.roles);
    return proved;
}
