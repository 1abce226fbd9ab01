#include "core/choice.h"

/* The margin must not drown in the rounding of what it is added to. */
static slong beyond_margin(slong prec)
{
    return prec + VDMD_MARGIN_BITS;
}

void vdmd_margin(arb_t epsilon, slong prec)
{
    arb_const_pi(epsilon, prec);
    arb_mul_2exp_si(epsilon, epsilon, -VDMD_MARGIN_BITS);
}

/* threshold = (1 - epsilon) times the largest modulus but that at `except`. */
static void find_threshold(arb_t threshold, arb_srcptr moduli, slong count, slong except,
                           slong prec)
{
    arf_t low, high, bound;
    arb_t epsilon;
    VDMD_EACH(arf_struct, arf_init, low, high, bound);
    arb_init(epsilon);
    for (slong k = 0; k < count; k++) {
        if (k == except)
            continue;
        arb_get_lbound_arf(bound, moduli + k, prec);
        arf_max(low, low, bound);
        arb_get_ubound_arf(bound, moduli + k, prec);
        arf_max(high, high, bound);
    }
    arb_set_interval_arf(threshold, low, high, prec);
    vdmd_margin(epsilon, prec);
    arb_submul(threshold, threshold, epsilon, prec);
    VDMD_EACH(arf_struct, arf_clear, low, high, bound);
    arb_clear(epsilon);
}

void vdmd_threshold_of_largest(arb_t threshold, arb_srcptr moduli, slong count, slong prec)
{
    find_threshold(threshold, moduli, count, -1, beyond_margin(prec));
}

/* The winner is compared with the others alone, so that a clear one needs few bits. */
bool vdmd_first_largest(slong *index, arb_srcptr moduli, slong count, slong prec)
{
    *index = 0;
    for (slong k = 0; k < count; k++)
        if (!arb_is_finite(moduli + k))
            return false;
    arb_t threshold;
    arb_init(threshold);
    vdmd_threshold_of_largest(threshold, moduli, count, prec);
    while (*index < count - 1 && arb_lt(moduli + *index, threshold))
        ++*index;
    find_threshold(threshold, moduli, count, *index, beyond_margin(prec));
    bool is_proved = count > 0 && arb_gt(moduli + *index, threshold);
    arb_clear(threshold);
    return is_proved;
}

bool vdmd_first_largest_in_column(slong *row, const acb_mat_t a, slong column, slong prec)
{
    slong count = acb_mat_nrows(a);
    arb_ptr moduli = _arb_vec_init(FLINT_MAX(count, 1));
    for (slong i = 0; i < count; i++)
        acb_abs(moduli + i, acb_mat_entry(a, i, column), prec);
    bool is_proved = vdmd_first_largest(row, moduli, count, prec);
    _arb_vec_clear(moduli, FLINT_MAX(count, 1));
    return is_proved;
}

/* For Re z < 0, this is positive above the cut and negative below it. */
static void height_over_cut(arb_t height, const acb_t z, slong prec)
{
    vdmd_margin(height, prec);
    arb_mul(height, height, acb_realref(z), prec);
    arb_sub(height, acb_imagref(z), height, prec);
}

/* log(-z) + i pi has no cut in the left half plane. */
static void logarithm_from_above(acb_t result, const acb_t z, slong prec)
{
    arb_t pi;
    arb_init(pi);
    arb_const_pi(pi, prec);
    acb_neg(result, z);
    acb_log(result, result, prec);
    arb_add(acb_imagref(result), acb_imagref(result), pi, prec);
    arb_clear(pi);
}

void vdmd_logarithm(acb_t result, const acb_t z, slong prec)
{
    arb_t height;
    arb_init(height);
    height_over_cut(height, z, prec);
    if (arb_is_positive(acb_realref(z)) || arb_is_positive(acb_imagref(z)) ||
        (arb_is_negative(height) && arb_is_negative(acb_imagref(z))))
        acb_log(result, z, prec);
    else if (arb_is_negative(acb_realref(z)) && arb_is_positive(height))
        logarithm_from_above(result, z, prec);
    else
        acb_indeterminate(result);
    arb_clear(height);
}
