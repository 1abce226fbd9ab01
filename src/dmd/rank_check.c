#include "dmd/rank_check.h"

#include "exact/qpoly.h"

/* Gavish and Donoho's omega(beta) = 0.56 beta^3 - 0.95 beta^2 + 1.82 beta + 1.43. */
static void set_omega(fmpq_t omega, slong short_side, slong long_side)
{
    static const slong hundredths[] = {56, -95, 182, 143};
    fmpq_t beta;
    fmpq_init(beta);
    fmpq_set_si(beta, short_side, long_side);
    fmpq_zero(omega);
    for (size_t k = 0; k < sizeof hundredths / sizeof *hundredths; k++) {
        fmpq_mul(omega, omega, beta);
        fmpq_add_si(omega, omega, hundredths[k]);
    }
    fmpq_set_si(beta, 1, 100);
    fmpq_mul(omega, omega, beta);
    fmpq_clear(beta);
}

void vdmd_rank_test_init(vdmd_rank_test *test, const vdmd_problem *problem)
{
    const vdmd_model *data = &problem->data;
    slong n = vdmd_model_all_rows(data), long_side = FLINT_MAX(n, data->m);
    fmpq_init(test->factor);
    if (problem->rule == VDMD_RULE_AUTO) {
        test->kind = VDMD_ABOVE_MEDIAN;
        set_omega(test->factor, FLINT_MIN(n, data->m), long_side);
    } else if (problem->rule == VDMD_RULE_NUMERICAL) {
        test->kind = VDMD_ABOVE_LARGEST;
        fmpq_set_si(test->factor, long_side, 1);
        fmpq_div_2exp(test->factor, test->factor,
                      vdmd_fraction_bits(vdmd_coarser_type(data->sources[0], data->sources[1])));
    } else {
        test->kind = VDMD_BELOW_SHARE;
        vdmd_entry_fmpq(test->factor, problem->share, 0, 0, VDMD_RE);
    }
}

void vdmd_rank_test_clear(vdmd_rank_test *test)
{
    fmpq_clear(test->factor);
}

/* What the factor multiplies. */
static void enclose_base(arb_t base, const vdmd_rank_test *test, arb_srcptr sigma, slong count,
                         slong prec)
{
    switch (test->kind) {
    case VDMD_BELOW_SHARE:
        arb_dot(base, NULL, 0, sigma, 1, sigma, 1, count, prec);
        break;
    case VDMD_ABOVE_MEDIAN:
        arb_add(base, sigma + (count - 1) / 2, sigma + count / 2, prec);
        arb_mul_2exp_si(base, base, -1);
        break;
    case VDMD_ABOVE_LARGEST:
        arb_set(base, sigma);
        break;
    }
}

void vdmd_rank_test_balls(vdmd_rank_range *range, const vdmd_rank_test *test, arb_srcptr sigma,
                          slong count, slong prec)
{
    arb_t threshold, margin, before;
    VDMD_EACH(arb_struct, arb_init, threshold, margin, before);
    enclose_base(threshold, test, sigma, count, prec);
    arb_mul_fmpz(threshold, threshold, fmpq_numref(test->factor), prec);
    arb_div_fmpz(threshold, threshold, fmpq_denref(test->factor), prec);
    for (slong k = 0; k < range->most; k++) {
        if (test->kind == VDMD_BELOW_SHARE)
            arb_sub(margin, threshold, before, prec);
        else
            arb_sub(margin, sigma + k, threshold, prec);
        bool is_kept_anyway = k == 0 && test->kind == VDMD_ABOVE_MEDIAN && !arb_is_zero(sigma);
        if (arb_is_positive(margin) || is_kept_anyway)
            range->least = FLINT_MAX(range->least, k + 1);
        else if (arb_is_nonpositive(margin) || arb_is_zero(sigma + k))
            range->most = k;
        arb_addmul(before, sigma + k, sigma + k, prec);
    }
    VDMD_EACH(arb_struct, arb_clear, threshold, margin, before);
}

static bool add_within_limit(qqbar_t sum, const qqbar_t term)
{
    if (qqbar_degree(sum) * qqbar_degree(term) > VDMD_MOST_SUM_DEGREE && !qqbar_is_rational(sum) &&
        !qqbar_is_rational(term))
        return false;
    qqbar_add(sum, sum, term);
    return true;
}

/* (sqrt(a) + sqrt(b))^2 / 4 */
static bool square_of_mean(qqbar_t square, const qqbar_t a, const qqbar_t b)
{
    qqbar_set(square, a);
    if (qqbar_equal(a, b))
        return true;
    qqbar_t root;
    qqbar_init(root);
    qqbar_sqrt(square, a);
    qqbar_sqrt(root, b);
    bool is_known = add_within_limit(square, root);
    qqbar_sqr(square, square);
    qqbar_div_ui(square, square, 4);
    qqbar_clear(root);
    return is_known;
}

/* The tests above a threshold, squared: lambda holds the squares of the singular values. */
static void compare_squares(vdmd_rank_range *range, const vdmd_rank_test *test, qqbar_srcptr lambda,
                            slong count)
{
    qqbar_t threshold;
    qqbar_init(threshold);
    qqbar_set(threshold, lambda);
    if (test->kind == VDMD_ABOVE_LARGEST ||
        square_of_mean(threshold, lambda + (count - 1) / 2, lambda + count / 2)) {
        qqbar_mul_fmpq(threshold, threshold, test->factor);
        qqbar_mul_fmpq(threshold, threshold, test->factor);
        while (range->least < range->most && qqbar_cmp_re(lambda + range->least, threshold) > 0)
            range->least++;
        range->most = range->least;
    }
    qqbar_clear(threshold);
}

static void compare_sums(vdmd_rank_range *range, const vdmd_rank_test *test, qqbar_srcptr lambda,
                         const fmpq_t trace)
{
    qqbar_t threshold, before;
    VDMD_EACH(qqbar_struct, qqbar_init, threshold, before);
    qqbar_set_fmpq(threshold, trace);
    qqbar_mul_fmpq(threshold, threshold, test->factor);
    for (slong k = 0; k < range->most; k++) {
        if (k > 0 && !add_within_limit(before, lambda + k - 1))
            break;
        if (qqbar_cmp_re(before, threshold) < 0)
            range->least = FLINT_MAX(range->least, k + 1);
        else
            range->most = k;
    }
    VDMD_EACH(qqbar_struct, qqbar_clear, threshold, before);
}

/* The roots are real, so they come falling, and each as often as it counts. */
static void test_roots(vdmd_rank_range *range, const vdmd_rank_test *test,
                       const fmpq_poly_t charpoly)
{
    slong count = fmpq_poly_degree(charpoly);
    qqbar_ptr lambda = _qqbar_vec_init(count);
    fmpq_t trace;
    fmpq_init(trace);
    fmpq_poly_get_coeff_fmpq(trace, charpoly, count - 1);
    fmpq_neg(trace, trace);
    qqbar_roots_fmpq_poly(lambda, charpoly, 0);
    if (test->kind == VDMD_BELOW_SHARE)
        compare_sums(range, test, lambda, trace);
    else
        compare_squares(range, test, lambda, count);
    fmpq_clear(trace);
    _qqbar_vec_clear(lambda, count);
}

vdmd_status vdmd_rank_test_exactly(vdmd_rank_range *range, const vdmd_rank_test *test,
                                   const vdmd_qmat gram, vdmd_context *ctx)
{
    if (vdmd_qmat_rows(gram) > VDMD_MOST_EXACT_VALUES)
        return VDMD_OK;
    vdmd_qpoly charpoly;
    vdmd_qpoly_init(charpoly);
    vdmd_status status = vdmd_qmat_charpoly(charpoly, gram, ctx);
    if (status == VDMD_OK)
        test_roots(range, test, charpoly->re);
    vdmd_qpoly_clear(charpoly);
    return status;
}
