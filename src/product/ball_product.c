/* For a = a0 + da and b = b0 + db, a b - a0 b0 = da b + a0 db. Each line keeps the sum of its radii
 * and its largest entry, so that a wide line widens only its own results. */
#include "product/ball_product.h"

#include "core/balls.h"
#include "core/parallel.h"

enum {
    /* Measured: below this, converting costs more than Arb's own product. */
    LEAST_SIDE = 8,
    LEAST_PRODUCTS = 8000,
    ENTRIES_WORTH_THREADS = 2048
};

static const slong far_exponent = WORD(1) << 30;

typedef struct {
    vdmd_factor_lines *factor;
    const acb_mat_struct *a;
    bool by_rows;
} cutting;

static arb_srcptr component_in_line(const cutting *it, slong line, slong k, int part)
{
    return vdmd_component_of(
        it->by_rows ? acb_mat_entry(it->a, line, k) : acb_mat_entry(it->a, k, line), part);
}

/* Leaves the largest entry infinite if the line cannot be scaled. */
static void measure_line(const cutting *it, slong line)
{
    vdmd_factor_lines *factor = it->factor;
    mag_t size;
    mag_init(size);
    for (slong k = 0; k < factor->lines.columns; k++)
        for (int part = 0; part < factor->lines.parts; part++) {
            arb_srcptr x = component_in_line(it, line, k, part);
            arb_get_mag(size, x);
            mag_max(factor->largest + line, factor->largest + line, size);
            mag_add(factor->radius_sums + line, factor->radius_sums + line, arb_radref(x));
        }
    mag_clear(size);
    if (!mag_is_zero(factor->largest + line))
        factor->exponents[line] = vdmd_mag_exponent(factor->largest + line);
    if (FLINT_ABS(factor->exponents[line]) > far_exponent)
        mag_inf(factor->largest + line);
}

/* Cutting rounds towards 0, so `largest` bounds what is left too. */
static void cut_line(void *state, slong line, slong worker)
{
    (void)worker;
    const cutting *it = state;
    vdmd_factor_lines *factor = it->factor;
    const vdmd_fixed *to = &factor->lines;
    measure_line(it, line);
    ulong rounded = 0;
    for (slong k = 0; !mag_is_inf(factor->largest + line) && k < to->columns; k++)
        for (int part = 0; part < to->parts; part++)
            rounded += !vdmd_fixed_set_entry(to, line, k, part,
                                             arb_midref(component_in_line(it, line, k, part)),
                                             factor->exponents[line]);
    mag_add_ui_2exp_si(factor->radius_sums + line, factor->radius_sums + line, rounded,
                       factor->exponents[line] + to->exponent - VDMD_SLICE_BITS * (to->slices - 1));
}

bool vdmd_factor_lines_init(vdmd_factor_lines *factor, const acb_mat_t a, bool by_rows, slong prec,
                            slong threads)
{
    slong lines = by_rows ? acb_mat_nrows(a) : acb_mat_ncols(a);
    slong length = by_rows ? acb_mat_ncols(a) : acb_mat_nrows(a);
    int slices = (int)((prec + 1) / VDMD_SLICE_BITS) + 1;
    *factor = (vdmd_factor_lines){
        vdmd_fixed_new(lines, length, acb_mat_is_real(a) ? 1 : 2, slices, 2 - VDMD_SLICE_BITS),
        vdmd_allocate(lines, sizeof(slong)), _mag_vec_init(lines + 1), _mag_vec_init(lines + 1)};
    vdmd_parallel_for(cut_line, &(cutting){factor, a, by_rows}, lines,
                      lines * length < ENTRIES_WORTH_THREADS ? 1 : threads);
    vdmd_fixed_trim(&factor->lines);
    for (slong line = 0; line < lines; line++)
        if (mag_is_inf(factor->largest + line)) {
            vdmd_factor_lines_clear(factor);
            return false;
        }
    return true;
}

void vdmd_factor_lines_clear(vdmd_factor_lines *factor)
{
    _mag_vec_clear(factor->radius_sums, factor->lines.rows + 1);
    _mag_vec_clear(factor->largest, factor->lines.rows + 1);
    flint_free(factor->exponents);
    vdmd_fixed_clear(&factor->lines);
}

typedef struct {
    acb_mat_struct *c;
    const vdmd_fixed *product;
    const vdmd_factor_lines *left, *right; /* left is NULL for a fixed factor */
    mag_srcptr left_size;                  /* which then has this bound */
} unscaling;

static void unscale_row(void *state, slong i, slong worker)
{
    (void)worker;
    const unscaling *it = state;
    mag_srcptr size = it->left ? it->left->largest + i : it->left_size;
    mag_t radius;
    mag_init(radius);
    for (slong j = 0; j < it->product->columns; j++) {
        if (mag_is_zero(size) || mag_is_zero(it->right->largest + j))
            continue;
        acb_ptr entry = acb_mat_entry(it->c, i, j);
        vdmd_fixed_get_entry(entry, it->product, i, j);
        acb_mul_2exp_si(entry, entry,
                        (it->left ? it->left->exponents[i] : 0) + it->right->exponents[j]);
        mag_mul(radius, size, it->right->radius_sums + j);
        if (it->left)
            mag_addmul(radius, it->left->radius_sums + i, it->right->largest + j);
        for (int part = 0; part < it->product->parts; part++)
            arb_add_error_mag(vdmd_component_of(entry, part), radius);
    }
    mag_clear(radius);
}

static void multiply(unscaling work, const vdmd_fixed *a, slong tolerance, vdmd_engine engine)
{
    vdmd_fixed b = vdmd_fixed_transpose(&work.right->lines);
    vdmd_fixed product = vdmd_fixed_product(NULL, 1, a, &b, tolerance, engine);
    work.product = &product;
    vdmd_balls_resize(work.c, product.rows, product.columns);
    vdmd_parallel_for(unscale_row, &work, product.rows,
                      product.rows * product.columns < ENTRIES_WORTH_THREADS ? 1 : engine.threads);
    vdmd_fixed_clear(&product);
}

static void set_unknown(acb_mat_t c, slong rows, slong columns)
{
    vdmd_balls_resize(c, rows, columns);
    acb_mat_indeterminate(c);
}

void vdmd_fixed_times_balls(acb_mat_t c, const vdmd_fixed *a, const acb_mat_t b, slong prec,
                            slong threads)
{
    vdmd_factor_lines right;
    if (!vdmd_factor_lines_init(&right, b, false, prec, threads)) {
        set_unknown(c, a->rows, acb_mat_ncols(b));
        return;
    }
    mag_t size;
    mag_init(size);
    vdmd_fixed_bound_midpoints(size, a);
    mag_add(size, size, &a->radius);
    slong tolerance = mag_is_zero(size) ? 0 : vdmd_mag_exponent(size) - prec;
    multiply((unscaling){c, NULL, NULL, &right, size}, a, tolerance, vdmd_engine_with(threads));
    mag_clear(size);
    vdmd_factor_lines_clear(&right);
}

/* The left factor is a, or a* if it is taken by columns. False leaves c as it was. */
static bool by_slices(acb_mat_t c, const acb_mat_t a, bool by_rows, const acb_mat_t b, slong prec,
                      vdmd_engine engine)
{
    vdmd_factor_lines left, right;
    if (!vdmd_factor_lines_init(&left, a, by_rows, prec, engine.threads))
        return false;
    left.lines.is_conjugated = !by_rows;
    bool is_bounded = vdmd_factor_lines_init(&right, b, false, prec, engine.threads);
    if (is_bounded) {
        multiply((unscaling){c, NULL, &left, &right, NULL}, &left.lines, -prec, engine);
        vdmd_factor_lines_clear(&right);
    }
    vdmd_factor_lines_clear(&left);
    return is_bounded;
}

void vdmd_product_by_slices(acb_mat_t c, const acb_mat_t a, const acb_mat_t b, slong prec,
                            vdmd_engine engine)
{
    if (!by_slices(c, a, true, b, prec, engine))
        set_unknown(c, acb_mat_nrows(a), acb_mat_ncols(b));
}

static bool suits_slices(slong rows, const acb_mat_t b, slong prec)
{
    slong inner = acb_mat_nrows(b), columns = acb_mat_ncols(b);
    return prec <= VDMD_MOST_FIXED_BITS &&
           FLINT_MIN(rows, FLINT_MIN(inner, columns)) >= LEAST_SIDE &&
           (double)rows * (double)(inner * columns) >= LEAST_PRODUCTS;
}

void vdmd_product(acb_mat_t c, const acb_mat_t a, const acb_mat_t b, slong prec, slong threads)
{
    if (!suits_slices(acb_mat_nrows(a), b, prec) ||
        !by_slices(c, a, true, b, prec, vdmd_engine_with(threads)))
        vdmd_balls_in_halves(vdmd_balls_mul, c, a, b, prec, threads);
}

void vdmd_product_by_stripes(acb_mat_t c, const acb_mat_t a, const acb_mat_t b,
                             const vdmd_share *share, slong prec, slong threads)
{
    acb_mat_t whole, part;
    acb_mat_init(whole, acb_mat_nrows(a), acb_mat_ncols(b));
    vdmd_balls_init(part);
    for (slong k = 0; k < vdmd_stripe_count(share); k++) {
        vdmd_stripe stripe = vdmd_stripe_at(share, k);
        vdmd_balls_block(part, a, stripe.first, 0, stripe.rows, acb_mat_ncols(a));
        vdmd_product(part, part, b, prec, threads);
        vdmd_balls_place(whole, stripe.first, 0, part);
    }
    acb_mat_swap(c, whole);
    VDMD_BALLS(acb_mat_clear, whole, part);
}

void vdmd_adjoint_product(acb_mat_t c, const acb_mat_t a, const acb_mat_t b, slong prec,
                          slong threads)
{
    if (!suits_slices(acb_mat_ncols(a), b, prec) ||
        !by_slices(c, a, false, b, prec, vdmd_engine_with(threads)))
        vdmd_balls_adjoint_mul(c, a, b, prec);
}

void vdmd_approximate_product(acb_mat_t c, const acb_mat_t a, const acb_mat_t b, slong prec,
                              slong threads)
{
    if (suits_slices(acb_mat_nrows(a), b, prec) &&
        by_slices(c, a, true, b, prec, vdmd_engine_with(threads)))
        acb_mat_get_mid(c, c);
    else
        vdmd_balls_in_halves(vdmd_balls_approx_mul, c, a, b, prec, threads);
}
