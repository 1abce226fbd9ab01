/* For a cluster, Y holds the computed modes, and the true ones are M + E for their midpoints M.
 * Every bound comes from the Gram matrix of [Y M], which is summed over blocks of rows. Its
 * differences cancel twice the digits that they show, so it takes no part of E. */
#include "audit/modes.h"

#include <math.h>

#include "audit/digits.h"
#include "core/balls.h"
#include "core/share_sums.h"

enum { BALLS_PER_BLOCK = 8192, LEAST_BLOCK_ROWS = 32 };

typedef struct {
    slong size;
    slong *columns; /* of [computed truth]: `size` of the first, then as many of the second */
    vdmd_ball_sum sum;
    acb_mat_t gram; /* that sum, once it is complete */
} cluster;

typedef struct {
    slong rank, count, prec, most_digits;
    cluster *clusters;
    mag_ptr squared_radii; /* bounds |E_j|^2 for each true mode */
} comparison;

static void add_cluster(comparison *c, const vdmd_pairing *p, slong first)
{
    cluster *it = &c->clusters[c->count++];
    for (slong i = first; i < p->rank; i++)
        it->size += p->cluster[i] == first;
    it->columns = vdmd_allocate(2 * it->size, sizeof *it->columns);
    for (slong i = first, k = 0; i < p->rank; i++)
        if (p->cluster[i] == first) {
            it->columns[k] = p->order[i];
            it->columns[it->size + k++] = p->rank + i;
        }
    vdmd_balls_init(it->gram);
}

static void comparison_init(comparison *c, const vdmd_pairing *p, slong most_digits)
{
    *c = (comparison){.rank = p->rank,
                      .prec = 2 * vdmd_comparison_bits(most_digits),
                      .most_digits = most_digits,
                      .clusters = vdmd_allocate(p->rank, sizeof(cluster)),
                      .squared_radii = _mag_vec_init(p->rank)};
    for (slong i = 0; i < p->rank; i++)
        if (p->cluster[i] == i)
            add_cluster(c, p, i);
}

static void comparison_clear(comparison *c)
{
    for (slong k = 0; k < c->count; k++) {
        flint_free(c->clusters[k].columns);
        acb_mat_clear(c->clusters[k].gram);
    }
    flint_free(c->clusters);
    _mag_vec_clear(c->squared_radii, c->rank);
}

/* Row j of `lines` takes over column j of [computed truth]. The radii of the truth are set aside:
 * their squares add up to the radius of column j of the row `squares`. */
static void take_lines(acb_mat_t lines, acb_mat_t squares, acb_mat_t computed, acb_mat_t truth)
{
    slong rank = acb_mat_ncols(truth);
    vdmd_balls_resize(lines, 2 * rank, acb_mat_nrows(truth));
    vdmd_balls_resize(squares, 1, rank);
    for (slong i = 0; i < acb_mat_nrows(truth); i++)
        for (slong j = 0; j < rank; j++) {
            for (int part = 0; part < 2; part++) {
                mag_ptr radius = arb_radref(vdmd_component_of(acb_mat_entry(truth, i, j), part));
                mag_addmul(arb_radref(acb_realref(acb_mat_entry(squares, 0, j))), radius, radius);
                mag_zero(radius);
            }
            acb_swap(acb_mat_entry(lines, j, i), acb_mat_entry(computed, i, j));
            acb_swap(acb_mat_entry(lines, rank + j, i), acb_mat_entry(truth, i, j));
        }
}

static void add_products(cluster *it, const acb_mat_t lines, slong prec)
{
    slong length = acb_mat_ncols(lines);
    acb_ptr conjugate = _acb_vec_init(length);
    acb_mat_t products;
    acb_mat_init(products, 2 * it->size, 2 * it->size);
    for (slong a = 0; a < 2 * it->size; a++) {
        for (slong i = 0; i < length; i++)
            acb_conj(conjugate + i, acb_mat_entry(lines, it->columns[a], i));
        for (slong b = a; b < 2 * it->size; b++) {
            acb_ptr sum = acb_mat_entry(products, a, b);
            acb_dot(sum, NULL, 0, conjugate, 1, acb_mat_entry(lines, it->columns[b], 0), 1, length,
                    prec);
            if (b > a)
                acb_conj(acb_mat_entry(products, b, a), sum);
        }
    }
    vdmd_ball_sum_add(&it->sum, products);
    acb_mat_clear(products);
    _acb_vec_clear(conjugate, length);
}

static vdmd_status add_rows(comparison *c, vdmd_ball_sum *radii, const vdmd_matrix *computed,
                            const vdmd_matrix *truth, const vdmd_share *share, vdmd_context *ctx)
{
    slong stride = FLINT_MAX(LEAST_BLOCK_ROWS, BALLS_PER_BLOCK / c->rank);
    acb_mat_t y, m, lines, squares;
    VDMD_BALLS(vdmd_balls_init, y, m, lines, squares);
    vdmd_status status = VDMD_OK;
    for (slong first = 0, rows; status == VDMD_OK && first < truth->rows; first += rows) {
        rows = vdmd_piece_rows(share, first, stride);
        status = vdmd_matrix_get_balls(y, computed, first, 0, rows, c->rank, c->prec, ctx);
        if (status == VDMD_OK)
            status = vdmd_matrix_get_balls(m, truth, first, 0, rows, c->rank, c->prec, ctx);
        if (status != VDMD_OK)
            break;
        take_lines(lines, squares, y, m);
        vdmd_ball_sum_add(radii, squares);
        for (slong k = 0; k < c->count; k++)
            add_products(&c->clusters[k], lines, c->prec);
    }
    VDMD_BALLS(acb_mat_clear, y, m, lines, squares);
    return status;
}

/* Every member must have paired the modes in the same way. */
static vdmd_status sum_products(comparison *c, const vdmd_matrix *computed,
                                const vdmd_matrix *truth, vdmd_context *ctx)
{
    const char *step = "the comparison of the modes";
    vdmd_share share = truth->share.total > 0 ? truth->share : vdmd_share_of_all(truth->rows);
    uint64_t pairs = 0;
    for (cluster *it = c->clusters; it < c->clusters + c->count; it++) {
        pairs = vdmd_fingerprint_numbers(pairs, it->columns, 2 * (size_t)it->size);
        vdmd_ball_sum_init(&it->sum, 2 * it->size, 2 * it->size);
    }
    vdmd_ball_sum radii;
    acb_mat_t squares;
    vdmd_ball_sum_init(&radii, 1, c->rank);
    vdmd_balls_init(squares);
    vdmd_status status = add_rows(c, &radii, computed, truth, &share, ctx);
    status = vdmd_share_meet(&share, step, pairs, status, ctx);
    for (cluster *it = c->clusters; it < c->clusters + c->count; it++)
        status = vdmd_ball_sum_finish(it->gram, &it->sum, c->prec, &share, step, status, ctx);
    status = vdmd_ball_sum_finish(squares, &radii, c->prec, &share, step, status, ctx);
    for (slong j = 0; j < c->rank; j++)
        acb_get_mag(c->squared_radii + j, acb_mat_entry(squares, 0, j));
    acb_mat_clear(squares);
    return status;
}

/* The squared sines between Y and M add up to k - tr((Y* Y)^-1 Y* M (M* M)^-1 M* Y). False unless
 * both are proved to have full rank. */
static bool bound_angles(mag_t sine, acb_mat_t inverse, const cluster *it, slong prec)
{
    slong k = it->size;
    acb_mat_t own, cross, left, right;
    acb_t sum;
    VDMD_BALLS(vdmd_balls_init, own, cross, left, right);
    acb_init(sum);
    vdmd_balls_block(own, it->gram, k, k, k, k);
    bool has_full_rank = acb_mat_inv(inverse, own, prec);
    vdmd_balls_block(own, it->gram, 0, 0, k, k);
    vdmd_balls_block(cross, it->gram, 0, k, k, k);
    has_full_rank = has_full_rank && vdmd_balls_solve(left, own, cross, prec);
    if (has_full_rank) {
        vdmd_balls_adjoint(cross, cross);
        vdmd_balls_mul(right, inverse, cross, prec);
        vdmd_balls_mul(left, left, right, prec);
        acb_mat_trace(sum, left, prec);
        acb_sub_si(sum, sum, k, prec);
        arb_get_mag(sine, acb_realref(sum));
        mag_sqrt(sine, sine);
    }
    VDMD_BALLS(acb_mat_clear, own, cross, left, right);
    acb_clear(sum);
    return has_full_rank;
}

static slong true_mode(const comparison *c, const cluster *it, slong j)
{
    return it->columns[it->size + j] - c->rank;
}

/* The sine between M and M + E is at most |E M^+|, and row j of M^+ has the squared length
 * ((M* M)^-1)_jj. */
static double direction_digits(const comparison *c, const cluster *it)
{
    acb_mat_t inverse;
    mag_t sine, term;
    acb_mat_init(inverse, it->size, it->size);
    VDMD_EACH(mag_struct, mag_init, sine, term);
    if (!bound_angles(sine, inverse, it, c->prec))
        mag_inf(sine);
    for (slong j = 0; j < it->size; j++) {
        acb_get_mag(term, acb_mat_entry(inverse, j, j));
        mag_mul(term, term, c->squared_radii + true_mode(c, it, j));
        mag_sqrt(term, term);
        mag_add(sine, sine, term);
    }
    mag_one(term);
    double digits = mag_is_inf(sine) ? 0 : vdmd_digits_of(sine, term, c->most_digits);
    acb_mat_clear(inverse);
    VDMD_EACH(mag_struct, mag_clear, sine, term);
    return digits;
}

/* |[Y M] x| */
static void combined_length(arb_t length, const cluster *it, const acb_mat_t x, slong prec)
{
    acb_mat_t form;
    vdmd_balls_init(form);
    vdmd_balls_mul(form, it->gram, x, prec);
    vdmd_balls_adjoint_mul(form, x, form, prec);
    arb_sqrtpos(length, acb_realref(acb_mat_entry(form, 0, 0)), prec);
    acb_mat_clear(form);
}

static void get_element(acb_t x, const vdmd_matrix *vector, slong k, slong prec)
{
    bool is_row = vector->rows == 1;
    for (vdmd_component part = VDMD_RE; part <= VDMD_IM; part++)
        vdmd_entry_ball(vdmd_component_of(x, part), vector, is_row ? 0 : k, is_row ? k : 0, part,
                        prec);
}

/* Leaves the midpoint of beta_j, and adds |E_j| |beta_j| + |M_j| rad beta_j to the doubt. */
static void set_doubt_aside(mag_t doubt, acb_t beta, const comparison *c, const cluster *it,
                            slong j)
{
    mag_t length, factor;
    VDMD_EACH(mag_struct, mag_init, length, factor);
    mag_sqrt(length, c->squared_radii + true_mode(c, it, j));
    acb_get_mag(factor, beta);
    mag_addmul(doubt, length, factor);
    acb_get_mag(length, acb_mat_entry(it->gram, it->size + j, it->size + j));
    mag_sqrt(length, length);
    mag_hypot(factor, arb_radref(acb_realref(beta)), arb_radref(acb_imagref(beta)));
    mag_addmul(doubt, length, factor);
    acb_get_mid(beta, beta);
    VDMD_EACH(mag_struct, mag_clear, length, factor);
}

/* Of Y b against (M + E) beta, which lies within `doubt` of M mid beta. */
static double amplitude_digits(const comparison *c, const cluster *it, const vdmd_matrix *computed,
                               const vdmd_matrix *truth)
{
    acb_mat_t x;
    arb_t length;
    mag_t doubt, error, size;
    acb_mat_init(x, 2 * it->size, 1);
    arb_init(length);
    VDMD_EACH(mag_struct, mag_init, doubt, error, size);
    for (slong j = 0; j < it->size; j++) {
        get_element(acb_mat_entry(x, it->size + j, 0), truth, true_mode(c, it, j), c->prec);
        set_doubt_aside(doubt, acb_mat_entry(x, it->size + j, 0), c, it, j);
    }
    acb_mat_neg(x, x);
    combined_length(length, it, x, c->prec);
    arb_get_mag_lower(size, length);
    mag_sub_lower(size, size, doubt);
    for (slong j = 0; j < it->size; j++)
        get_element(acb_mat_entry(x, j, 0), computed, it->columns[j], c->prec);
    combined_length(length, it, x, c->prec);
    arb_get_mag(error, length);
    mag_add(error, error, doubt);
    double digits = vdmd_digits_of(error, size, c->most_digits);
    acb_mat_clear(x);
    arb_clear(length);
    VDMD_EACH(mag_struct, mag_clear, doubt, error, size);
    return digits;
}

vdmd_status vdmd_score_modes(vdmd_mode_score *score, const vdmd_matrix *modes,
                             const vdmd_matrix *amplitudes, const vdmd_dmd *reference,
                             slong most_digits, vdmd_context *ctx)
{
    const vdmd_matrix *truth = vdmd_dmd_part(reference, VDMD_MODES);
    const vdmd_matrix *beta = vdmd_dmd_part(reference, VDMD_AMPLITUDES);
    vdmd_status status =
        vdmd_pairing_init(&score->pairing, modes, truth, &reference->spectrum, ctx);
    if (status != VDMD_OK)
        return status;
    comparison c;
    comparison_init(&c, &score->pairing, most_digits);
    status = sum_products(&c, modes, truth, ctx);
    score->digits = (double)most_digits;
    if (amplitudes)
        score->amplitude_digits = (double)most_digits;
    for (const cluster *it = c.clusters; status == VDMD_OK && it < c.clusters + c.count; it++) {
        score->digits = fmin(score->digits, direction_digits(&c, it));
        score->clustered += it->size > 1 ? it->size : 0;
        if (amplitudes)
            score->amplitude_digits =
                fmin(score->amplitude_digits, amplitude_digits(&c, it, amplitudes, beta));
    }
    comparison_clear(&c);
    return status;
}
