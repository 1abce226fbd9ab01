/* The bounds that start from double, on G = U D U* for a rational unitary U and a known D. */
#include "certified/isolated.h"
#include "certified/subspace.h"
#include "core/balls.h"
#include "support/harness.h"
#include "support/matrices.h"

enum { SIZE = 12, PREC = 3000 };

typedef enum { GRADED, STEEP, NEARLY_TIED, TINY, SPECTRA } spectrum_style;

typedef struct {
    arb_ptr lambda;
    acb_mat_t u;
    vdmd_operand g;
} known;

static void choose_spectrum(arb_ptr lambda, spectrum_style style)
{
    const slong fall[SPECTRA] = {3, 15, 1, 5};
    for (slong k = 0; k < SIZE; k++) {
        bool is_twin = style == NEARLY_TIED && k % 2;
        arb_set_si(lambda + k, (WORD(1) << 22) - is_twin);
        arb_mul_2exp_si(lambda + k, lambda + k,
                        -fall[style] * (k - is_twin) - (style == TINY ? 2200 : 0));
    }
}

/* G is known to `bits` bits of its largest eigenvalue. */
static void invent(known *it, int trial, slong bits, vdmd_random *random)
{
    vdmd_qmat u;
    acb_mat_t g, u_star;
    vdmd_qmat_init(u);
    VDMD_BALLS(vdmd_balls_init, it->u, g, u_star);
    it->lambda = _arb_vec_init(SIZE);
    choose_spectrum(it->lambda, (spectrum_style)(trial / 2 % SPECTRA));
    random_unitary(u, SIZE, trial % 2, random);
    vdmd_qmat_get_balls(it->u, u, PREC);
    vdmd_balls_adjoint(u_star, it->u);
    for (slong i = 0; i < SIZE; i++)
        for (slong j = 0; j < SIZE; j++)
            acb_mul_arb(acb_mat_entry(u_star, i, j), acb_mat_entry(u_star, i, j), it->lambda + i,
                        PREC);
    vdmd_balls_mul(g, it->u, u_star, PREC);
    it->g = (vdmd_operand){.fixed = vdmd_fixed_from_balls(g, vdmd_balls_exponent(g) - bits, 1)};
    vdmd_qmat_clear(u);
    VDMD_BALLS(acb_mat_clear, g, u_star);
}

static void forget(known *it)
{
    _arb_vec_clear(it->lambda, SIZE);
    acb_mat_clear(it->u);
    vdmd_fixed_clear(&it->g.fixed);
}

static bool is_at_least(const mag_t bound, const arb_t value)
{
    arb_t ball;
    arb_init(ball);
    arb_add_error_mag(ball, bound);
    bool holds = arb_contains(ball, value);
    arb_clear(ball);
    return holds;
}

/* The part of V along the other eigenvectors may be 0. */
static bool finds_subspace(const known *it, const vdmd_ladder *ladder, slong prec)
{
    slong r = ladder->count;
    acb_mat_t v, others;
    arb_t next;
    VDMD_BALLS(vdmd_balls_init, v, others);
    arb_init(next);
    arb_add_error_mag(next, ladder->next);
    bool found =
        vdmd_subspace_from_ladder(v, &it->g, ladder, next, r, prec, test_ctx) == VDMD_FAST_DONE;
    vdmd_balls_block(others, it->u, 0, r, SIZE, SIZE - r);
    vdmd_balls_adjoint_mul(others, others, v, PREC);
    for (slong k = 0; found && k < (SIZE - r) * r; k++)
        CU_ASSERT(acb_contains_zero(acb_mat_entry(others, k / r, k % r)));
    VDMD_BALLS(acb_mat_clear, v, others);
    arb_clear(next);
    return found;
}

static bool finds_values(const known *it, const vdmd_ladder *ladder, slong goal)
{
    arb_ptr lambda = _arb_vec_init(SIZE);
    bool found =
        vdmd_isolate_eigenvalues(lambda, &it->g.fixed, ladder, goal, test_ctx) == VDMD_FAST_DONE;
    for (slong k = 0; found && k < ladder->count; k++)
        CU_ASSERT(arb_contains(lambda + k, it->lambda + k) &&
                  arb_rel_accuracy_bits(lambda + k) >= goal);
    _arb_vec_clear(lambda, SIZE);
    return found;
}

/* Returns whether everything was found; what is found must be true in any case. */
static bool check_ladder(int trial, slong bits, vdmd_random *random)
{
    known it;
    vdmd_ladder ladder = {0};
    invent(&it, trial, bits, random);
    slong wanted = vdmd_random_between(random, 1, SIZE);
    REQUIRE_OK(vdmd_ladder_descend(&ladder, &it.g.fixed, wanted, bits, test_ctx));
    CU_ASSERT(ladder.count == SIZE || is_at_least(ladder.next, it.lambda + ladder.count));
    bool has_values = finds_values(&it, &ladder, 2 + trial % 90);
    bool has_subspace = ladder.count > 0 && finds_subspace(&it, &ladder, bits);
    bool is_complete = ladder.count == wanted && has_values && has_subspace;
    vdmd_ladder_clear(&ladder);
    forget(&it);
    return is_complete;
}

TEST(the_ladder_gets_down_graded_tied_tiny_and_complex_spectra)
{
    vdmd_random random = {31};
    for (int trial = 0; trial < 96; trial++)
        CU_ASSERT(check_ladder(trial, 600, &random));
}

TEST(with_few_bits_it_gives_the_truth_or_nothing)
{
    vdmd_random random = {32};
    int complete = 0;
    for (int trial = 0; trial < 240; trial++)
        complete += check_ladder(trial, 40 + trial % 97, &random);
    CU_ASSERT(complete > 5 && complete < 240);
}

/* A guess within 2^-k of the eigenvalue, on either side, with a slack so wide that L is rough. */
TEST(a_rough_cholesky_factor_still_bounds_the_largest_eigenvalue)
{
    vdmd_random random = {33};
    mag_t guess, bound;
    arb_t near;
    VDMD_EACH(mag_struct, mag_init, guess, bound);
    arb_init(near);
    int finite = 0;
    for (int trial = 0; trial < 200; trial++) {
        known it;
        invent(&it, trial, 1 + trial % 60, &random);
        arb_mul_2exp_si(near, it.lambda, -1 - trial % 29);
        arb_mul_si(near, near, trial % 3 - 1, PREC);
        arb_add(near, near, it.lambda, PREC);
        arb_get_mag(guess, near);
        vdmd_bound_largest_eigenvalue(bound, &it.g.fixed, guess, guess, 1);
        CU_ASSERT(is_at_least(bound, it.lambda));
        finite += !mag_is_inf(bound);
        forget(&it);
    }
    CU_ASSERT(finite > 60);
    VDMD_EACH(mag_struct, mag_clear, guess, bound);
    arb_clear(near);
}

/* For G = diag(1, 0) and the vectors (1, t) and (-t, 1), the quotients are 1 / (1 + t^2) and
 * t^2 / (1 + t^2), and both residuals are t / (1 + t^2). There Temple's bound is nearly sharp. */
TEST(quotients_of_poor_vectors_are_widened_enough)
{
    arb_ptr lambda = _arb_vec_init(2);
    mag_ptr residuals = _mag_vec_init(3);
    for (slong tenths = 1; tenths < 10; tenths++)
        for (slong count = 1; count <= 2; count++) {
            slong length = 100 + tenths * tenths;
            arb_set_si(lambda, 100);
            arb_set_si(lambda + 1, tenths * tenths);
            for (int k = 0; k < 2; k++) {
                arb_div_si(lambda + k, lambda + k, length, PREC);
                mag_set_ui(residuals + k, 10 * tenths);
                mag_div_ui(residuals + k, residuals + k, length);
            }
            bool are_apart = vdmd_widen_quotients(lambda, residuals, count,
                                                  count == 1 ? residuals + 2 : NULL, PREC);
            CU_ASSERT_EQUAL(are_apart, count == 1 || tenths < 5);
            CU_ASSERT(!are_apart || arb_contains_si(lambda, 1));
            CU_ASSERT(!are_apart || count == 1 || arb_contains_zero(lambda + 1));
        }
    _arb_vec_clear(lambda, 2);
    _mag_vec_clear(residuals, 3);
}
