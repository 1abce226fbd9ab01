#include "claim/value/eigenvalues.h"

#include "certified/eigen.h"
#include "claim/value/algebraic.h"
#include "claim/value/pencil.h"
#include "core/balls.h"
#include "core/choice.h"
#include "exact/roots.h"

enum { MOST_DEGREE_TO_SOLVE = 50 };
enum { BITS_LOST_PER_ROOT = 8 }; /* so that one precision usually isolates all */

void vdmd_eigenvalues_clear(vdmd_eigenvalues *e)
{
    vdmd_value_clear(&e->column);
    vdmd_free(e->groups);
    *e = (vdmd_eigenvalues){0};
}

/* Re(x - y) - epsilon Im(x - y), which is 0 for no two different algebraic numbers. */
static void lead_of(arb_t lead, const vdmd_eigenvalue *x, const vdmd_eigenvalue *y, slong prec)
{
    acb_t difference;
    acb_init(difference);
    acb_sub(difference, x->ball, y->ball, prec);
    vdmd_margin(lead, prec);
    arb_mul(lead, lead, acb_imagref(difference), prec);
    arb_sub(lead, acb_realref(difference), lead, prec);
    acb_clear(difference);
}

/* By insertion. True proves the order, since each pair of neighbours has been compared. */
static bool sort(vdmd_spectrum *spectrum, slong prec)
{
    vdmd_eigenvalue *at = spectrum->at;
    arb_t lead;
    arb_init(lead);
    bool is_proved = true;
    for (slong k = 1; is_proved && k < spectrum->count; k++)
        for (slong j = k; j > 0; j--) {
            lead_of(lead, at + j - 1, at + j, prec);
            is_proved = !arb_contains_zero(lead);
            if (!arb_is_positive(lead))
                break;
            vdmd_eigenvalue held = at[j];
            at[j] = at[j - 1];
            at[j - 1] = held;
        }
    arb_clear(lead);
    return is_proved;
}

static vdmd_type type_for(const vdmd_spectrum *spectrum, const vdmd_field *field)
{
    for (slong k = 0; k < spectrum->count; k++)
        if (!spectrum->at[k].is_exact)
            return field->is_algebraic ? VDMD_ALGEBRAIC : VDMD_COMPLEX_BALL;
    return VDMD_COMPLEX_RATIONAL;
}

static vdmd_status list(vdmd_eigenvalues *e, vdmd_spectrum *spectrum, bool is_enclosed, slong prec,
                        vdmd_field *field)
{
    if (!is_enclosed || !sort(spectrum, prec))
        return vdmd_fail(field->ctx, VDMD_UNDECIDED,
                         "the eigenvalues are not told apart and put in order at %ld bits",
                         field->prec);
    slong order = vdmd_spectrum_size(spectrum);
    vdmd_value_zero(&e->column, type_for(spectrum, field), order, 1, field);
    const vdmd_scalar_operations *operations = vdmd_operations_of(e->column.type);
    e->groups = vdmd_allocate(order, sizeof *e->groups);
    for (slong group = 0, k = 0; group < spectrum->count; group++) {
        const vdmd_eigenvalue *x = spectrum->at + group;
        for (slong end = k + x->multiplicity; k < end; k++) {
            e->groups[k] = group;
            if (x->is_exact)
                operations->set_fraction(e->column.at + k, x->re, x->im, field);
            else
                operations->set_ball(e->column.at + k, x->ball, field);
        }
    }
    return VDMD_OK;
}

static void recognise(vdmd_value *column, const vdmd_qpoly f)
{
    fmpq_poly_t real;
    fmpq_poly_init(real);
    if (fmpq_poly_is_zero(f->im))
        fmpq_poly_set(real, f->re);
    else
        vdmd_qpoly_norm(real, f);
    vdmd_algebraic_recognise(column->at, column->rows, real, column->field);
    fmpq_poly_clear(real);
}

/* False if a ball may hold 0 as well. */
static bool add_zeros(vdmd_spectrum *spectrum, slong count, slong prec)
{
    for (slong k = 0; count > 0 && k < spectrum->count; k++) {
        vdmd_eigenvalue *x = spectrum->at + k;
        if (acb_contains_zero(x->ball)) {
            x->multiplicity += count;
            return x->is_exact;
        }
    }
    if (count > 0)
        vdmd_spectrum_add_exact(spectrum, vdmd_zero_fraction, vdmd_zero_fraction, count, prec);
    return true;
}

static vdmd_status from_polynomial(vdmd_eigenvalues *e, const vdmd_pencil *p, vdmd_field *field)
{
    slong prec = field->prec + VDMD_MARGIN_BITS + BITS_LOST_PER_ROOT * vdmd_qmat_rows(p->h);
    vdmd_qpoly f;
    vdmd_factors factors = {0};
    vdmd_spectrum spectrum = {0};
    vdmd_qpoly_init(f);
    vdmd_status status = vdmd_pencil_charpoly(f, p->h, p->k, field->ctx);
    if (status == VDMD_OK) {
        vdmd_factors_split(&factors, f);
        bool is_enclosed =
            vdmd_factors_enclose(&spectrum, &factors, prec) && add_zeros(&spectrum, p->zeros, prec);
        status = list(e, &spectrum, is_enclosed, prec, field);
    }
    if (status == VDMD_OK && e->column.type == VDMD_ALGEBRAIC)
        recognise(&e->column, f);
    vdmd_qpoly_clear(f);
    vdmd_factors_clear(&factors);
    vdmd_spectrum_clear(&spectrum);
    return status;
}

/* The pivots were not chosen for their size, so K gets bits to lose. */
static bool from_simple_balls(vdmd_eigenvalues *e, const vdmd_pencil *p, vdmd_field *field)
{
    slong prec = 2 * field->prec + VDMD_MARGIN_BITS;
    vdmd_spectrum spectrum = {0};
    acb_mat_t h, k;
    VDMD_BALLS(vdmd_balls_init, h, k);
    vdmd_qmat_get_balls(h, p->h, prec);
    vdmd_qmat_get_balls(k, p->k, prec);
    bool are_simple = vdmd_balls_solve(h, k, h, prec) &&
                      vdmd_enclose_eigenvalues(&spectrum, NULL, h, prec, field->ctx) &&
                      spectrum.count == acb_mat_nrows(h) && add_zeros(&spectrum, p->zeros, prec);
    bool is_listed = list(e, &spectrum, are_simple, prec, field) == VDMD_OK;
    VDMD_BALLS(acb_mat_clear, h, k);
    vdmd_spectrum_clear(&spectrum);
    return is_listed;
}

static vdmd_status from_balls(vdmd_eigenvalues *e, const vdmd_value *a)
{
    vdmd_field *field = a->field;
    vdmd_spectrum spectrum = {0};
    acb_mat_t balls;
    vdmd_balls_init(balls);
    vdmd_value_get_balls(balls, a);
    bool is_enclosed = vdmd_enclose_eigenvalues(&spectrum, NULL, balls, field->prec, field->ctx);
    vdmd_status status = list(e, &spectrum, is_enclosed, field->prec, field);
    acb_mat_clear(balls);
    vdmd_spectrum_clear(&spectrum);
    return status;
}

/* Only the polynomial finds rational eigenvalues and exact multiplicities. But measured data has
 * neither, and fractions so long that balls are far quicker. */
static vdmd_status from_fractions(vdmd_eigenvalues *e, const vdmd_value *a)
{
    vdmd_pencil p;
    vdmd_status status = vdmd_pencil_init(&p, a);
    slong rank = vdmd_qmat_rows(p.h);
    bool is_cheap = vdmd_polynomial_is_cheap(rank, vdmd_qmat_bits(p.h));
    e->are_groups_equal = true;
    if (status == VDMD_OK && (is_cheap || !from_simple_balls(e, &p, a->field))) {
        e->are_groups_equal = rank <= MOST_DEGREE_TO_SOLVE;
        status = e->are_groups_equal ? from_polynomial(e, &p, a->field) : from_balls(e, a);
    }
    vdmd_pencil_clear(&p);
    return status;
}

vdmd_status vdmd_eigenvalues_compute(vdmd_eigenvalues *e, const vdmd_value *a)
{
    if (a->rows <= 1) {
        vdmd_value_copy(&e->column, a);
        e->groups = vdmd_allocate(1, sizeof *e->groups);
        e->are_groups_equal = true;
        return VDMD_OK;
    }
    vdmd_status status = vdmd_value_is_exact(a) ? from_fractions(e, a) : from_balls(e, a);
    vdmd_value_simplify(&e->column);
    return status;
}
