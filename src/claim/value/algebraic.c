#include "claim/value/algebraic.h"

#include <math.h>

#include "core/precision.h"

/* The work is counted and not timed, so that a verdict is the same on every machine. It allows a
 * few dozen operations at the highest degree, or a hundred thousand at the lowest. */
enum { MOST_BITS = 20000, BITS_PER_UNIT = 16, LEAST_COST = 16 };
#ifdef FUZZING_BUILD_MODE_UNSAFE_FOR_PRODUCTION /* the same code, reached in milliseconds */
enum { MOST_WORK = 20000, LEAST_CAP = 256 };
#else
enum { MOST_WORK = 2000000, LEAST_CAP = VDMD_LEAST_DEFAULT_CAP };
#endif

static bool is_allowed(const vdmd_context *ctx)
{
    return vdmd_max_bits(ctx) >= LEAST_CAP;
}

bool vdmd_algebra_is_due(slong prec, const vdmd_context *ctx)
{
    return is_allowed(ctx) && (prec == vdmd_first_bits(ctx) || prec == vdmd_max_bits(ctx));
}

void vdmd_algebra_excuse(vdmd_text *reason, const vdmd_field *field)
{
    if (!is_allowed(field->ctx))
        vdmd_text_printf(reason, "\nexact algebra was not tried, since `max_bits` is below %d",
                         LEAST_CAP);
    else if (field->has_outgrown_algebra)
        vdmd_text_printf(reason, "\nexact algebra met its limit, which is degree %d at best",
                         VDMD_MOST_DEGREE);
}

bool vdmd_algebra_affords(vdmd_field *field, double degree, double bits)
{
    double cost = LEAST_COST + degree * (degree + bits / BITS_PER_UNIT);
    bool affords = degree <= VDMD_MOST_DEGREE && bits <= MOST_BITS &&
                   field->algebra_spent + cost <= MOST_WORK && !vdmd_is_cancelled(field->ctx);
    if (affords)
        field->algebra_spent += cost;
    else
        field->has_outgrown_algebra = true;
    return affords;
}

void vdmd_algebraic_set(struct vdmd_algebraic *x, const qqbar_t value, const vdmd_field *field)
{
    qqbar_set(x->exact, value);
    qqbar_get_acb(x->ball, value, field->prec);
    x->is_known = true;
}

static bool affords_power(const struct vdmd_algebraic *x, double times, double root,
                          vdmd_field *field)
{
    return x->is_known && vdmd_algebra_affords(field, root * (double)qqbar_degree(x->exact),
                                               times * (double)qqbar_height_bits(x->exact));
}

bool vdmd_algebraic_raise(struct vdmd_algebraic *x, const fmpq_t exponent, vdmd_field *field)
{
    if (fmpq_height_bits(exponent) >= FLINT_BITS / 2)
        return false;
    slong times = fmpz_get_si(fmpq_numref(exponent)), root = fmpz_get_si(fmpq_denref(exponent));
    if (!affords_power(x, fabs((double)times), (double)root, field))
        return false;
    qqbar_root_ui(x->exact, x->exact, root);
    qqbar_pow_si(x->exact, x->exact, times);
    vdmd_algebraic_set(x, x->exact, field);
    return true;
}

bool vdmd_algebraic_sqrt(struct vdmd_algebraic *x, vdmd_field *field)
{
    if (!affords_power(x, 1, 2, field))
        return false;
    qqbar_sqrt(x->exact, x->exact);
    vdmd_algebraic_set(x, x->exact, field);
    return true;
}

/* Off the real axis it is the root of x times its conjugate. */
bool vdmd_algebraic_abs(struct vdmd_algebraic *x, vdmd_field *field)
{
    if (!x->is_known)
        return false;
    double degree = (double)qqbar_degree(x->exact);
    if (!qqbar_is_real(x->exact) && !affords_power(x, 2 * degree, degree, field))
        return false;
    qqbar_abs(x->exact, x->exact);
    vdmd_algebraic_set(x, x->exact, field);
    return true;
}

/* The roots list a multiple one several times. */
static void recognise(struct vdmd_algebraic *x, qqbar_srcptr roots, acb_srcptr balls, slong degree,
                      const vdmd_field *field)
{
    qqbar_srcptr found = NULL;
    for (slong k = 0; k < degree; k++) {
        if (!acb_overlaps(x->ball, balls + k))
            continue;
        if (found && !qqbar_equal(found, roots + k))
            return;
        found = roots + k;
    }
    if (found)
        vdmd_algebraic_set(x, found, field);
}

void vdmd_algebraic_recognise(vdmd_scalar *numbers, slong count, const fmpq_poly_t f,
                              vdmd_field *field)
{
    slong degree = fmpq_poly_degree(f);
    double bits = fabs((double)_fmpz_vec_max_bits(fmpq_poly_numref(f), degree + 1));
    if (degree < 1 || !vdmd_algebra_affords(field, (double)degree, bits))
        return;
    qqbar_ptr roots = _qqbar_vec_init(degree);
    acb_ptr balls = _acb_vec_init(degree);
    qqbar_roots_fmpq_poly(roots, f, QQBAR_ROOTS_UNSORTED);
    for (slong k = 0; k < degree; k++)
        qqbar_get_acb(balls + k, roots + k, field->prec);
    for (slong k = 0; k < count; k++)
        if (!numbers[k].algebraic->is_known)
            recognise(numbers[k].algebraic, roots, balls, degree, field);
    _qqbar_vec_clear(roots, degree);
    _acb_vec_clear(balls, degree);
}
