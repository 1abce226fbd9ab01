/* Absolute stability. By the maximum principle, |R| <= 1 on the left half-plane exactly if R has no
 * pole there and |R| <= 1 on the imaginary axis. On the real axis, from R(0) = 1 on, Q - P or Q + P
 * turns negative where |R| first passes 1, which is before any pole. */
#include "rk/margins.h"
#include "rk/rounding.h"
#include "rk/signs.h"

enum { FACTS = VDMD_IMAGINARY_INTERVAL + 1, BITS_OF_A_READABLE_FRACTION = 32 };

/* An interval hangs on the rounding if that can change it by more than this, and this share. */
static const double noticeable = 0.01;

typedef struct {
    bool holds[FACTS];
    vdmd_matrix *lengths[FACTS];
} findings;

struct vdmd_stability {
    findings exact, at_best;
    bool hangs[FACTS];
};

static void findings_clear(findings *found)
{
    for (int k = 0; k < FACTS; k++)
        vdmd_matrix_free(found->lengths[k]);
}

void vdmd_stability_free(vdmd_stability *stability)
{
    if (!stability)
        return;
    findings_clear(&stability->exact);
    findings_clear(&stability->at_best);
    vdmd_free(stability);
}

static void record_interval(findings *found, vdmd_stability_fact fact, const vdmd_reach *reach)
{
    found->holds[fact] = reach->is_infinite;
    if (reach->is_infinite)
        return;
    fmpq_t zero;
    fmpq_init(zero);
    found->lengths[fact] = vdmd_matrix_from_ball(reach->ball);
    if (reach->is_rational && fmpq_height_bits(reach->value) <= BITS_OF_A_READABLE_FRACTION)
        vdmd_matrix_set_entry(found->lengths[fact], 0, 0, reach->value, zero);
    fmpq_clear(zero);
}

/* Clears the margins. */
static vdmd_status examine(findings *found, vdmd_margins *m, vdmd_context *ctx)
{
    vdmd_reach real, imaginary;
    VDMD_EACH(vdmd_reach, vdmd_reach_init, &real, &imaginary);
    vdmd_status status = vdmd_reach_limit(&real, &m->below_one, ctx);
    if (status == VDMD_OK)
        status = vdmd_reach_limit(&real, &m->above_minus_one, ctx);
    if (status == VDMD_OK)
        status = vdmd_reach_limit(&imaginary, &m->imaginary, ctx);
    vdmd_reach_take_root(&imaginary, ctx);
    record_interval(found, VDMD_REAL_INTERVAL, &real);
    record_interval(found, VDMD_IMAGINARY_INTERVAL, &imaginary);
    found->holds[VDMD_A_STABLE] = status == VDMD_OK && real.is_infinite && imaginary.is_infinite &&
                                  vdmd_has_roots_on_the_right_only(&m->q);
    found->holds[VDMD_L_STABLE] = found->holds[VDMD_A_STABLE] && m->numerator_length < m->q.length;
    VDMD_EACH(vdmd_reach, vdmd_reach_clear, &real, &imaginary);
    vdmd_margins_clear(m);
    return status;
}

static bool differ(const findings *low, const findings *high, vdmd_stability_fact fact)
{
    if (!low->lengths[fact] || !high->lengths[fact])
        return low->holds[fact] != high->holds[fact];
    double least = vdmd_entry_double(low->lengths[fact], 0, 0, VDMD_RE);
    double most = vdmd_entry_double(high->lengths[fact], 0, 0, VDMD_RE);
    return most - least > noticeable * FLINT_MAX(1, most);
}

static vdmd_status examine_rounding(vdmd_stability *s, const vdmd_method *method, vdmd_context *ctx)
{
    findings at_worst = {0};
    vdmd_margins margins = {0};
    vdmd_margins_within_rounding(&margins, method, 1);
    /* The bounds on its coefficients do not know that a polynomial R cannot stay bounded. */
    bool grows = method->is_explicit && margins.numerator_length > 1;
    vdmd_status status = examine(&s->at_best, &margins, ctx);
    if (grows)
        s->at_best.holds[VDMD_A_STABLE] = s->at_best.holds[VDMD_L_STABLE] = false;
    if (status == VDMD_OK) {
        vdmd_margins_within_rounding(&margins, method, -1);
        status = examine(&at_worst, &margins, ctx);
    }
    for (vdmd_stability_fact k = 0; k <= VDMD_IMAGINARY_INTERVAL; k++)
        s->hangs[k] = differ(&at_worst, &s->exact, k) || differ(&s->exact, &s->at_best, k);
    findings_clear(&at_worst);
    return status;
}

vdmd_status vdmd_method_stability(vdmd_stability **stability, const vdmd_method *method,
                                  vdmd_context *ctx)
{
    VDMD_ENTER_LIBRARY;
    *stability = NULL;
    vdmd_status status = vdmd_method_require_tableau(method, ctx);
    if (status != VDMD_OK)
        return status;
    vdmd_stability *s = vdmd_allocate(1, sizeof *s);
    vdmd_margins margins = {0};
    vdmd_margins_of(&margins, method);
    status = examine(&s->exact, &margins, ctx);
    if (status == VDMD_OK && vdmd_looks_rounded(method))
        status = examine_rounding(s, method, ctx);
    if (status == VDMD_OK)
        *stability = s;
    else
        vdmd_stability_free(s);
    return status;
}

bool vdmd_stability_holds(const vdmd_stability *stability, vdmd_stability_fact fact)
{
    return (unsigned)fact < FACTS && stability->exact.holds[fact];
}

const vdmd_matrix *vdmd_stability_interval(const vdmd_stability *stability,
                                           vdmd_stability_fact fact)
{
    return (unsigned)fact < FACTS ? stability->exact.lengths[fact] : NULL;
}

bool vdmd_stability_hangs_on_rounding(const vdmd_stability *stability, vdmd_stability_fact fact)
{
    return (unsigned)fact < FACTS && stability->hangs[fact];
}

const vdmd_matrix *vdmd_stability_interval_at_best(const vdmd_stability *stability,
                                                   vdmd_stability_fact fact)
{
    return (unsigned)fact < FACTS ? stability->at_best.lengths[fact] : NULL;
}
