#include "core/share_sums.h"

#include "core/balls.h"

enum {
    DIGIT_BITS = 32, /* so that the digits of 2^20 members add up within a word */
    /* More than the products of any doubles span. A sum that needs more is rounded, with its error
     * kept, since a ball from a claim may have any exponent. */
    EXACT_BITS = 1 << 20
};

static void split(int64_t *digits, slong length, const fmpz_t x)
{
    enum { PER_LIMB = FLINT_BITS / DIGIT_BITS };
    slong count = (length + PER_LIMB - 1) / PER_LIMB;
    ulong *limbs = vdmd_allocate(count, sizeof *limbs);
    fmpz_t size;
    fmpz_init(size);
    fmpz_abs(size, x);
    fmpz_get_ui_array(limbs, count, size);
    for (slong k = 0; k < length; k++)
        digits[k] =
            fmpz_sgn(x) * (int64_t)(uint32_t)(limbs[k / PER_LIMB] >> (k % PER_LIMB * DIGIT_BITS));
    fmpz_clear(size);
    flint_free(limbs);
}

static void join(fmpz_t x, const int64_t *digits, slong length)
{
    fmpz_zero(x);
    for (slong k = length - 1; k >= 0; k--) {
        fmpz_mul_2exp(x, x, DIGIT_BITS);
        fmpz_add_si(x, x, digits[k]);
    }
}

vdmd_status vdmd_share_sum_integers(fmpz *values, slong count, const vdmd_share *share,
                                    const char *step, vdmd_status status, vdmd_context *ctx)
{
    if (!share->is_shared)
        return status;
    int64_t length = FLINT_ABS(_fmpz_vec_max_bits(values, count)) / DIGIT_BITS + 1;
    status = vdmd_team_combine(&length, 1, VDMD_TEAM_MAXIMUM, step, status, ctx);
    if (status != VDMD_OK)
        return status;
    int64_t *digits = vdmd_allocate(count * length, sizeof *digits);
    for (slong k = 0; k < count; k++)
        split(digits + k * length, length, values + k);
    status = vdmd_team_combine(digits, count * length, VDMD_TEAM_SUM, step, status, ctx);
    for (slong k = 0; status == VDMD_OK && k < count; k++)
        join(values + k, digits + k * length, length);
    flint_free(digits);
    return status;
}

static vdmd_status find_common_denominator(fmpz_t common, const fmpz_t mine,
                                           const vdmd_share *share, const char *step,
                                           vdmd_context *ctx)
{
    slong members = ctx->team.members;
    fmpz *all = _fmpz_vec_init(members);
    fmpz_set(all + ctx->team.member, mine);
    vdmd_status status = vdmd_share_sum_integers(all, members, share, step, VDMD_OK, ctx);
    _fmpz_vec_lcm(common, all, members);
    _fmpz_vec_clear(all, members);
    return status;
}

static vdmd_status sum_multiples(fmpz_mat_t a, const fmpz_t factor, const vdmd_share *share,
                                 const char *step, vdmd_context *ctx)
{
    slong columns = fmpz_mat_ncols(a), count = fmpz_mat_nrows(a) * columns;
    fmpz *values = _fmpz_vec_init(count + 1);
    for (slong k = 0; k < count; k++)
        fmpz_mul(values + k, fmpz_mat_entry(a, k / columns, k % columns), factor);
    vdmd_status status = vdmd_share_sum_integers(values, count, share, step, VDMD_OK, ctx);
    for (slong k = 0; k < count; k++)
        fmpz_swap(values + k, fmpz_mat_entry(a, k / columns, k % columns));
    _fmpz_vec_clear(values, count + 1);
    return status;
}

vdmd_status vdmd_share_sum_qmat(vdmd_qmat a, const vdmd_share *share, const char *step,
                                vdmd_status status, vdmd_context *ctx)
{
    bool is_complex = a->is_complex;
    status = vdmd_share_any(&is_complex, share, step, status, ctx);
    if (!share->is_shared || status != VDMD_OK)
        return status;
    if (is_complex && !a->is_complex)
        vdmd_qmat_make_complex(a);
    fmpz_t common, factor;
    VDMD_EACH(fmpz, fmpz_init, common, factor);
    status = find_common_denominator(common, a->den, share, step, ctx);
    if (status == VDMD_OK) {
        fmpz_divexact(factor, common, a->den);
        fmpz_set(a->den, common);
        status = sum_multiples(a->re, factor, share, step, ctx);
    }
    if (status == VDMD_OK && is_complex)
        status = sum_multiples(a->im, factor, share, step, ctx);
    vdmd_qmat_reduce(a);
    VDMD_EACH(fmpz, fmpz_clear, common, factor);
    return status;
}

static slong component_count(const vdmd_ball_sum *sum)
{
    return 2 * sum->rows * sum->columns;
}

void vdmd_ball_sum_init(vdmd_ball_sum *sum, slong rows, slong columns)
{
    *sum = (vdmd_ball_sum){rows, columns, _arb_vec_init(4 * rows * columns + 1)};
}

/* What an addition had to round moves to the radii at once. */
static void add_component(arb_ptr midpoints, arb_ptr radii, const arb_t x, arf_t radius)
{
    arb_add_arf(midpoints, midpoints, arb_midref(x), EXACT_BITS);
    arf_set_mag(radius, arb_radref(x));
    arb_add_arf(radii, radii, radius, EXACT_BITS);
    mag_add(arb_radref(radii), arb_radref(radii), arb_radref(midpoints));
    mag_zero(arb_radref(midpoints));
}

void vdmd_ball_sum_add(vdmd_ball_sum *sum, const acb_mat_t term)
{
    arf_t radius;
    arf_init(radius);
    for (slong k = 0; k < component_count(sum); k++)
        if (!arb_is_zero(vdmd_component_at(term, k)))
            add_component(sum->totals + 2 * k, sum->totals + 2 * k + 1, vdmd_component_at(term, k),
                          radius);
    arf_clear(radius);
}

/* The bits after the point that the finite points need. */
static int64_t fraction_bits(arb_srcptr points, slong count)
{
    int64_t most = INT32_MIN;
    for (slong k = 0; k < count; k++)
        if (!arb_is_zero(points + k)) {
            const arf_struct *x = arb_midref(points + k);
            most = FLINT_MAX(most, arf_bits(x) - arf_abs_bound_lt_2exp_si(x));
        }
    return most;
}

/* The totals become integers times one power of two. A radius is first rounded up to a point. */
static vdmd_status sum_over_members(arb_ptr totals, slong count, const vdmd_share *share,
                                    const char *step, vdmd_status status, vdmd_context *ctx)
{
    for (slong k = 0; k < count; k++) {
        if (!arb_is_exact(totals + k))
            arb_get_ubound_arf(arb_midref(totals + k), totals + k, EXACT_BITS);
        if (status == VDMD_OK && !arb_is_finite(totals + k))
            status = VDMD_UNDECIDED;
        mag_zero(arb_radref(totals + k));
    }
    int64_t bits = status == VDMD_OK ? fraction_bits(totals, count) : 0;
    status = vdmd_team_combine(&bits, 1, VDMD_TEAM_MAXIMUM, step, status, ctx);
    if (status != VDMD_OK)
        return status;
    fmpz *integers = _fmpz_vec_init(count + 1);
    for (slong k = 0; k < count; k++)
        arf_get_fmpz_fixed_si(integers + k, arb_midref(totals + k), -bits);
    status = vdmd_share_sum_integers(integers, count, share, step, status, ctx);
    for (slong k = 0; k < count; k++) {
        arb_set_fmpz(totals + k, integers + k);
        arb_mul_2exp_si(totals + k, totals + k, -bits);
    }
    _fmpz_vec_clear(integers, count + 1);
    return status;
}

vdmd_status vdmd_ball_sum_finish(acb_mat_t total, vdmd_ball_sum *sum, slong prec,
                                 const vdmd_share *share, const char *step, vdmd_status status,
                                 vdmd_context *ctx)
{
    slong count = component_count(sum);
    if (share->is_shared)
        status = sum_over_members(sum->totals, 2 * count, share, step, status, ctx);
    vdmd_balls_resize(total, sum->rows, sum->columns);
    for (slong k = 0; status == VDMD_OK && k < count; k++) {
        arb_set_round(vdmd_component_at(total, k), sum->totals + 2 * k, prec);
        arb_add_error(vdmd_component_at(total, k), sum->totals + 2 * k + 1);
    }
    _arb_vec_clear(sum->totals, 2 * count + 1);
    *sum = (vdmd_ball_sum){0};
    return status;
}
