#include "rk/signs.h"

#include "core/precision.h"

enum { ITERATIONS_PER_DEGREE = 8, LEAST_ITERATIONS = 100 };

void vdmd_reach_init(vdmd_reach *reach)
{
    *reach = (vdmd_reach){.is_infinite = true};
    fmpq_init(reach->value);
    arb_init(reach->ball);
}

void vdmd_reach_clear(vdmd_reach *reach)
{
    fmpq_clear(reach->value);
    arb_clear(reach->ball);
}

static void set_from_integers(vdmd_apoly *f, const fmpz_poly_t g)
{
    vdmd_apoly_reset(f, fmpz_poly_length(g));
    for (slong k = 0; k < f->length; k++)
        qqbar_set_fmpz(f->at + k, g->coeffs + k);
}

static void odd_part_of_rational(vdmd_apoly *odd, const fmpq_poly_t f)
{
    fmpz_poly_t product;
    fmpz_poly_factor_t factors;
    fmpz_poly_init(product);
    fmpz_poly_factor_init(factors);
    fmpq_poly_get_numerator(product, f);
    fmpz_poly_factor_squarefree(factors, product);
    fmpz_poly_one(product);
    for (slong k = 0; k < factors->num; k++)
        if (factors->exp[k] % 2 == 1)
            fmpz_poly_mul(product, product, factors->p + k);
    set_from_integers(odd, product);
    fmpz_poly_clear(product);
    fmpz_poly_factor_clear(factors);
}

/* g = gcd(f, f') has each root of f once less. So f/g has all roots once, and the odd part of g has
 * those of even multiplicity. */
static void odd_part_of_algebraic(vdmd_apoly *odd, const vdmd_apoly *f)
{
    vdmd_apoly derivative = {0}, g = {0}, rest = {0}, all = {0}, even = {0};
    vdmd_apoly_reset(&derivative, f->length - 1);
    for (slong k = 1; k < f->length; k++)
        qqbar_mul_si(derivative.at + k - 1, f->at + k, k);
    vdmd_apoly_gcd(&g, f, &derivative);
    vdmd_apoly_set(odd, f);
    if (g.length > 1) {
        vdmd_apoly_set(&rest, f);
        vdmd_apoly_reduce(&all, &rest, &g);
        odd_part_of_algebraic(&even, &g);
        vdmd_apoly_reduce(odd, &all, &even);
    }
    VDMD_EACH(vdmd_apoly, vdmd_apoly_clear, &derivative, &g, &rest, &all, &even);
}

/* The roots at which f changes its sign, each once. */
static void odd_part(vdmd_apoly *odd, const vdmd_apoly *f)
{
    fmpq_poly_t rational;
    fmpq_poly_init(rational);
    if (vdmd_apoly_get_rational(rational, f))
        odd_part_of_rational(odd, rational);
    else
        odd_part_of_algebraic(odd, f);
    fmpq_poly_clear(rational);
}

typedef struct {
    vdmd_reach *reach;
    const vdmd_apoly *f; /* squarefree, and not 0 at 0 */
    acb_ptr roots;
    bool has_guesses;
    slong goal;
} root_search;

/* A rational root is the simplest fraction in a ball that is small enough. */
static void recognise_rational(vdmd_reach *reach, const vdmd_apoly *f)
{
    arf_t low, high;
    fmpq_t left, right;
    qqbar_t value;
    VDMD_EACH(arf_struct, arf_init, low, high);
    VDMD_EACH(fmpq, fmpq_init, left, right);
    qqbar_init(value);
    arb_get_interval_arf(low, high, reach->ball, ARF_PREC_EXACT);
    arf_get_fmpq(left, low);
    arf_get_fmpq(right, high);
    fmpq_simplest_between(reach->value, left, right);
    for (slong k = f->length - 1; k >= 0; k--) {
        qqbar_mul_fmpq(value, value, reach->value);
        qqbar_add(value, value, f->at + k);
    }
    reach->is_rational = qqbar_is_zero(value);
    VDMD_EACH(arf_struct, arf_clear, low, high);
    VDMD_EACH(fmpq, fmpq_clear, left, right);
    qqbar_clear(value);
}

static void lower_to(vdmd_reach *reach, const arb_t root, const vdmd_apoly *f, slong prec)
{
    if (reach->is_infinite || arb_lt(root, reach->ball)) {
        reach->is_infinite = false;
        arb_set(reach->ball, root);
        recognise_rational(reach, f);
    } else if (!arb_gt(root, reach->ball)) {
        arb_min(reach->ball, reach->ball, root, prec);
        reach->is_rational = false;
    }
}

/* The roots are isolated, and those that touch the real axis are real. */
static vdmd_status take_least_positive(root_search *s, slong prec)
{
    for (slong k = 0; k < s->f->length - 1; k++)
        if (arb_contains_zero(acb_imagref(s->roots + k)) &&
            acb_rel_accuracy_bits(s->roots + k) < s->goal)
            return VDMD_UNDECIDED;
    for (slong k = 0; k < s->f->length - 1; k++)
        if (arb_contains_zero(acb_imagref(s->roots + k)) &&
            arb_is_positive(acb_realref(s->roots + k)))
            lower_to(s->reach, acb_realref(s->roots + k), s->f, prec);
    return VDMD_OK;
}

static vdmd_status attempt_roots(void *state, slong prec)
{
    root_search *s = state;
    slong degree = s->f->length - 1;
    acb_poly_t f;
    acb_poly_init(f);
    vdmd_apoly_get_balls(f, s->f, prec);
    slong iterations = LEAST_ITERATIONS + ITERATIONS_PER_DEGREE * degree;
    bool is_isolated = acb_poly_find_roots(s->roots, f, s->has_guesses ? s->roots : NULL,
                                           iterations, prec) == degree &&
                       acb_poly_validate_real_roots(s->roots, f, prec);
    s->has_guesses = true;
    acb_poly_clear(f);
    return is_isolated ? take_least_positive(s, prec) : VDMD_UNDECIDED;
}

vdmd_status vdmd_reach_limit(vdmd_reach *reach, const vdmd_apoly *f, vdmd_context *ctx)
{
    slong lowest = 0;
    while (lowest < f->length && qqbar_is_zero(f->at + lowest))
        lowest++;
    if (lowest == f->length)
        return VDMD_OK;
    if (qqbar_sgn_re(f->at + lowest) < 0) {
        vdmd_reach_clear(reach);
        vdmd_reach_init(reach);
        reach->is_infinite = false;
        reach->is_rational = true;
        return VDMD_OK;
    }
    vdmd_apoly odd = {0};
    odd_part(&odd, &(vdmd_apoly){f->at + lowest, f->length - lowest, 0});
    root_search s = {reach, &odd, _acb_vec_init(odd.length), false, 2 * vdmd_goal_bits(ctx)};
    vdmd_status status = VDMD_OK;
    if (odd.length > 1)
        status = vdmd_raise_precision(attempt_roots, &s, "the end of a stability interval", ctx);
    _acb_vec_clear(s.roots, odd.length);
    vdmd_apoly_clear(&odd);
    return status;
}

void vdmd_reach_take_root(vdmd_reach *reach, const vdmd_context *ctx)
{
    fmpz *top = fmpq_numref(reach->value), *bottom = fmpq_denref(reach->value);
    arb_sqrt(reach->ball, reach->ball, 2 * vdmd_goal_bits(ctx));
    reach->is_rational = reach->is_rational && fmpz_is_square(top) && fmpz_is_square(bottom);
    if (reach->is_rational) {
        fmpz_sqrt(top, top);
        fmpz_sqrt(bottom, bottom);
    }
}

/* Routh's test on f(-z). Euclid's algorithm on its even and odd parts must lower the degree by one
 * in each step, and keep the sign of the leading coefficient. */
bool vdmd_has_roots_on_the_right_only(const vdmd_apoly *f)
{
    vdmd_apoly parts[2] = {0};
    slong degree = f->length - 1;
    for (int k = 0; k < 2; k++)
        vdmd_apoly_reset(parts + k, f->length);
    for (slong k = 0; k <= degree; k++)
        qqbar_mul_si(parts[k % 2].at + k, f->at + k, k % 2 ? -1 : 1);
    for (int k = 0; k < 2; k++)
        vdmd_apoly_trim(parts + k);
    int sign = qqbar_sgn_re(parts[degree % 2].at + degree);
    for (; degree > 0; degree--) {
        vdmd_apoly *lower = &parts[(degree - 1) % 2];
        if (lower->length != degree || qqbar_sgn_re(lower->at + degree - 1) != sign)
            break;
        vdmd_apoly_reduce(NULL, &parts[degree % 2], lower);
    }
    VDMD_EACH(vdmd_apoly, vdmd_apoly_clear, parts, parts + 1);
    return degree == 0;
}
