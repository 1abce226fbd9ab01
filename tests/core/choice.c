#include "core/choice.h"
#include "core/spectrum.h"
#include "support/harness.h"

/* base (1 + 2^-bits), or base itself if bits is 0. */
static void set_nudged(arb_t x, slong base, slong bits)
{
    arb_set_si(x, bits ? base : 0);
    arb_mul_2exp_si(x, x, -bits);
    arb_add_si(x, x, base, 1000);
}

/* Among 1, 3 and 3 (1 + 2^-bits), each with the radius 2^-known; -1 if that is open. */
static slong pick(slong bits, slong known)
{
    arb_ptr moduli = _arb_vec_init(3);
    set_nudged(moduli, 1, 0);
    set_nudged(moduli + 1, 3, 0);
    set_nudged(moduli + 2, 3, bits);
    for (int k = 0; k < 3; k++)
        arb_add_error_2exp_si(moduli + k, -known);
    slong index;
    bool is_proved = vdmd_first_largest(&index, moduli, 3, 64);
    _arb_vec_clear(moduli, 3);
    return is_proved ? index : -1;
}

TEST(the_largest_entry_is_never_guessed_from_overlapping_balls)
{
    for (slong known = 1; known < 200; known++) {
        CU_ASSERT(pick(60, known) == 2 || (known < 62 && pick(60, known) == -1));
        CU_ASSERT_NOT_EQUAL(pick(100, known), 1); /* just outside the margin */
        CU_ASSERT_NOT_EQUAL(pick(101, known), 2); /* just inside it */
        CU_ASSERT_NOT_EQUAL(pick(0, known), 2);
    }
    CU_ASSERT(pick(100, 110) == 2 && pick(101, 110) == 1 && pick(0, 110) == 1);
    CU_ASSERT_EQUAL(pick(2, 8), 2);
}

static void add_ball(vdmd_spectrum *spectrum, double re, double im, slong known)
{
    acb_t ball;
    acb_init(ball);
    acb_set_d_d(ball, re, im);
    arb_add_error_2exp_si(acb_realref(ball), -known);
    arb_add_error_2exp_si(acb_imagref(ball), -known);
    vdmd_spectrum_add(spectrum, ball, 1);
    acb_clear(ball);
}

static bool sorts_circle(bool is_self_conjugate, slong known)
{
    const double points[][2] = {{-5, 0}, {3, -4}, {0, 0.5}, {5, 0}, {3, 4}, {0, -0.5}, {-6, 0}};
    const slong order[] = {6, 3, 4, 1, 0, 2, 5};
    vdmd_spectrum spectrum = {0};
    for (int k = 0; k < 7; k++)
        add_ball(&spectrum, points[k][0], points[k][1], known);
    bool is_proved = vdmd_spectrum_sort(&spectrum, is_self_conjugate, known);
    for (int k = 0; is_proved && k < 7; k++)
        CU_ASSERT_EQUAL(spectrum.at[k].origin, order[k]);
    vdmd_spectrum_clear(&spectrum);
    return is_proved;
}

TEST(equal_moduli_are_ordered_by_real_and_then_imaginary_part)
{
    CU_ASSERT(!sorts_circle(true, 90) && sorts_circle(true, 110));
    CU_ASSERT(!sorts_circle(false, 110) && sorts_circle(false, 210));
}

/* The sign of the imaginary part of log(-1 + i height +- radius), or 0 if it is open. */
static int branch(double height, double radius)
{
    acb_t z;
    acb_init(z);
    acb_set_d_d(z, -1, height);
    mag_set_d(arb_radref(acb_imagref(z)), radius);
    vdmd_logarithm(z, z, 64);
    int sign = arb_is_positive(acb_imagref(z)) - arb_is_negative(acb_imagref(z));
    acb_clear(z);
    return sign;
}

TEST(the_branch_of_the_logarithm_is_that_of_the_true_value)
{
    CU_ASSERT(branch(0, 0) == 1 && branch(0, 1e-35) == 1 && branch(-1e-35, 0) == 1);
    CU_ASSERT(branch(-1e-25, 1e-27) == -1 && branch(1e-25, 1e-27) == 1);
    CU_ASSERT_EQUAL(branch(-1e-25, 1e-20), 0);
}
