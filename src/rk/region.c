/* The set |R| <= 1 as a raster, for a picture. Its boundary is the roots of P - wQ for |w| = 1.
 * Nothing here is proved, but doubles would not do: P may cancel by dozens of digits. */
#include <math.h>

#include "rk/method.h"

enum { ANGLES = 24, BITS_PER_DEGREE = 4, LEAST_BITS = 64, ITERATIONS_PER_DEGREE = 20 };

/* An island is left out if its distance is more than this many times its size. */
static const double smallest_island = 1000, margin = 0.06;

typedef struct {
    acb_poly_t p, q;
    slong degree, prec;
    double left, right, top;
    bool leaves_out_islands;
} region;

static double midpoint(const arb_t x)
{
    return arf_get_d(arb_midref(x), ARF_RND_NEAR);
}

static double log2_of_size(const acb_poly_t f, const acb_t z, slong prec)
{
    acb_t value;
    mag_t size;
    acb_init(value);
    mag_init(size);
    acb_poly_evaluate_horner(value, f, z, prec);
    acb_get_mid(value, value);
    acb_get_mag(size, value);
    double bits =
        mag_is_zero(size) ? -INFINITY : log2(MAG_MAN(size)) + fmpz_get_d(MAG_EXPREF(size));
    acb_clear(value);
    mag_clear(size);
    return bits;
}

static void include(region *r, double x, double y)
{
    r->left = fmin(r->left, x);
    r->right = fmax(r->right, x);
    r->top = fmax(r->top, fabs(y));
}

/* The root moves by |Q / f'| as the angle of w moves by 1, which is the size of a small island. */
static void include_roots(region *r, acb_srcptr roots, const acb_poly_t f)
{
    acb_poly_t slope;
    acb_poly_init(slope);
    acb_poly_derivative(slope, f, r->prec);
    for (acb_srcptr z = roots; z < roots + r->degree; z++) {
        double x = midpoint(acb_realref(z)), y = midpoint(acb_imagref(z));
        double size = exp2(log2_of_size(r->q, z, r->prec) - log2_of_size(slope, z, r->prec));
        if (isfinite(hypot(x, y)) && hypot(x, y) <= smallest_island * size)
            include(r, x, y);
        else if (x < r->left || x > r->right || !(fabs(y) <= r->top))
            r->leaves_out_islands = true;
    }
    acb_poly_clear(slope);
}

/* The lower half is the mirror image of the upper. */
static void include_boundary(region *r)
{
    acb_ptr roots = _acb_vec_init(r->degree);
    acb_poly_t f;
    acb_t w;
    acb_poly_init(f);
    acb_init(w);
    for (int k = 0; k < ANGLES; k++) {
        acb_set_d(w, (k + 0.5) / ANGLES);
        acb_exp_pi_i(w, w, r->prec);
        acb_poly_scalar_mul(f, r->q, w, r->prec);
        acb_poly_sub(f, r->p, f, r->prec);
        acb_poly_find_roots(roots, f, k > 0 ? roots : NULL, ITERATIONS_PER_DEGREE * r->degree,
                            r->prec);
        for (slong j = 0; j < r->degree; j++)
            acb_get_mid(roots + j, roots + j);
        r->leaves_out_islands = false;
        include_roots(r, roots, f);
    }
    _acb_vec_clear(roots, r->degree);
    acb_poly_clear(f);
    acb_clear(w);
}

/* If |R| tends to 1, the boundary runs off to infinity. */
static bool has_bounded_boundary(const vdmd_method *method)
{
    const vdmd_apoly *p = &method->p, *q = &method->q;
    return p->length != q->length ||
           qqbar_cmpabs(p->at + p->length - 1, q->at + q->length - 1) != 0;
}

/* The far end of a long thin region moves too slowly to count as more than an island. */
static void find_frame(double frame[4], region *r, const vdmd_method *method,
                       const vdmd_stability *stability)
{
    const vdmd_matrix *real = vdmd_stability_interval(stability, VDMD_REAL_INTERVAL);
    include(r, real ? -vdmd_entry_double(real, 0, 0, VDMD_RE) : 0, 0);
    if (has_bounded_boundary(method))
        include_boundary(r);
    if (!(r->top > 0) || !isfinite(r->right - r->left)) {
        r->left = -6;
        include(r, 4, 5);
    }
    double width = r->right - r->left, height = 2 * r->top, side = fmax(width, height);
    bool keeps_angles = side < 4 * fmin(width, height);
    width = (1 + 2 * margin) * (keeps_angles ? side : width);
    height = (1 + 2 * margin) * (keeps_angles ? side : height);
    frame[0] = (r->left + r->right - width) / 2;
    frame[1] = frame[0] + width;
    frame[2] = -height / 2;
    frame[3] = height / 2;
}

static void fill_raster(bool *is_stable, const double frame[4], long cells, const region *r)
{
    acb_t z;
    acb_init(z);
    for (long i = 0; i < (cells + 1) / 2; i++)
        for (long j = 0; j < cells; j++) {
            acb_set_d_d(z, frame[0] + (j + 0.5) / cells * (frame[1] - frame[0]),
                        frame[2] + (i + 0.5) / cells * (frame[3] - frame[2]));
            is_stable[i * cells + j] = is_stable[(cells - 1 - i) * cells + j] =
                log2_of_size(r->p, z, r->prec) <= log2_of_size(r->q, z, r->prec);
        }
    acb_clear(z);
}

vdmd_status vdmd_stability_region(bool *is_stable, double frame[4], bool *leaves_out_islands,
                                  long cells, const vdmd_method *method, vdmd_context *ctx)
{
    VDMD_ENTER_LIBRARY;
    vdmd_stability *stability;
    vdmd_status status = vdmd_method_stability(&stability, method, ctx);
    if (status != VDMD_OK)
        return status;
    region r = {.degree = vdmd_method_property(method, VDMD_DEGREE)};
    r.prec = LEAST_BITS + BITS_PER_DEGREE * r.degree;
    VDMD_EACH(acb_poly_struct, acb_poly_init, r.p, r.q);
    vdmd_apoly_get_balls(r.p, &method->p, r.prec);
    vdmd_apoly_get_balls(r.q, &method->q, r.prec);
    find_frame(frame, &r, method, stability);
    fill_raster(is_stable, frame, cells, &r);
    *leaves_out_islands = r.leaves_out_islands;
    VDMD_EACH(acb_poly_struct, acb_poly_clear, r.p, r.q);
    vdmd_stability_free(stability);
    return VDMD_OK;
}
