#include "dmd/textbook.h"

#include "core/matrix.h"
#include "support/harness.h"

void midpoints_of(acb_mat_t a, const vdmd_matrix *matrix)
{
    REQUIRE(matrix);
    REQUIRE_OK(vdmd_matrix_get_balls(a, matrix, 0, 0, matrix->rows, matrix->columns, TEXTBOOK_BITS,
                                     test_ctx));
    acb_mat_get_mid(a, a);
}

void times(acb_mat_t c, const acb_mat_t a, const acb_mat_t b)
{
    REQUIRE(acb_mat_ncols(a) == acb_mat_nrows(b));
    vdmd_balls_approx_mul(c, a, b, TEXTBOOK_BITS);
}

void subtract_product(acb_mat_t c, const acb_mat_t a, const acb_mat_t b)
{
    acb_mat_t product;
    vdmd_balls_init(product);
    times(product, a, b);
    acb_mat_sub(c, c, product, TEXTBOOK_BITS);
    acb_mat_clear(product);
}

static void stack(acb_mat_t c, const acb_mat_t a, const acb_mat_t b)
{
    acb_mat_t both;
    acb_mat_init(both, acb_mat_nrows(a) + acb_mat_nrows(b), acb_mat_ncols(b));
    vdmd_balls_place(both, 0, 0, a);
    vdmd_balls_place(both, acb_mat_nrows(a), 0, b);
    acb_mat_swap(c, both);
    acb_mat_clear(both);
}

/* The eigenvalues of a* a, falling, and their eigenvectors. */
static void right_singular_pairs(acb_mat_t values, acb_mat_t v, const acb_mat_t a)
{
    slong size = acb_mat_ncols(a);
    acb_mat_t g;
    vdmd_balls_init(g);
    vdmd_balls_adjoint(g, a);
    times(g, g, a);
    vdmd_balls_resize(v, size, size);
    vdmd_balls_resize(values, size, 1);
    acb_ptr e = acb_mat_entry(values, 0, 0);
    REQUIRE(acb_mat_approx_eig_qr(e, NULL, v, g, NULL, 0, TEXTBOOK_BITS));
    for (slong j = 0; j < size; j++)
        for (slong k = j + 1; k < size; k++)
            if (arb_gt(acb_realref(e + k), acb_realref(e + j))) {
                acb_swap(e + j, e + k);
                for (slong i = 0; i < size; i++)
                    acb_swap(acb_mat_entry(v, i, j), acb_mat_entry(v, i, k));
            }
    acb_mat_clear(g);
}

static void turn_tall(acb_mat_t tall, const acb_mat_t a)
{
    if (acb_mat_nrows(a) < acb_mat_ncols(a))
        vdmd_balls_adjoint(tall, a);
    else
        vdmd_balls_set(tall, a);
}

void squared_singular_values(acb_mat_t values, const acb_mat_t a)
{
    acb_mat_t tall, v;
    VDMD_BALLS(vdmd_balls_init, tall, v);
    turn_tall(tall, a);
    right_singular_pairs(values, v, tall);
    VDMD_BALLS(acb_mat_clear, tall, v);
}

/* V (Y* Y)^-1 Y* for Y = a V, with the leading right singular vectors V; all of them at rank 0. */
static void pseudoinverse(acb_mat_t p, const acb_mat_t a, slong rank)
{
    bool is_wide = acb_mat_nrows(a) < acb_mat_ncols(a);
    acb_mat_t y, v, g;
    VDMD_BALLS(vdmd_balls_init, y, v, g);
    turn_tall(y, a);
    right_singular_pairs(g, v, y);
    vdmd_balls_block(v, v, 0, 0, acb_mat_nrows(v), rank > 0 ? rank : acb_mat_ncols(v));
    times(y, y, v);
    vdmd_balls_adjoint(p, y);
    times(g, p, y);
    REQUIRE(acb_mat_approx_inv(g, g, TEXTBOOK_BITS));
    times(p, g, p);
    times(p, v, p);
    if (is_wide)
        vdmd_balls_adjoint(p, p);
    VDMD_BALLS(acb_mat_clear, y, v, g);
}

static void centre(acb_mat_t mean, acb_mat_t a, bool is_centred)
{
    vdmd_balls_resize(mean, acb_mat_nrows(a), 1);
    for (slong i = 0; is_centred && i < acb_mat_nrows(a); i++) {
        acb_ptr entry = acb_mat_entry(mean, i, 0);
        for (slong j = 0; j < acb_mat_ncols(a); j++)
            acb_add(entry, entry, acb_mat_entry(a, i, j), TEXTBOOK_BITS);
        acb_div_si(entry, entry, acb_mat_ncols(a), TEXTBOOK_BITS);
        for (slong j = 0; j < acb_mat_ncols(a); j++)
            acb_sub(acb_mat_entry(a, i, j), acb_mat_entry(a, i, j), entry, TEXTBOOK_BITS);
    }
}

static void split_trajectory(textbook *t, slong delay)
{
    slong n = acb_mat_nrows(t->x), m = acb_mat_ncols(t->x) - delay;
    acb_mat_t hankel, rows;
    VDMD_BALLS(vdmd_balls_init, hankel, rows);
    for (slong d = 0; d < delay; d++) {
        vdmd_balls_block(rows, t->x, 0, d, n, m + 1);
        stack(hankel, hankel, rows);
        stack(t->mean_z, t->mean_z, t->mean_x);
    }
    vdmd_balls_set(t->mean_x, t->mean_z);
    vdmd_balls_block(t->x, hankel, 0, 0, n * delay, m);
    vdmd_balls_block(t->z, hankel, 0, 1, n * delay, m);
    VDMD_BALLS(acb_mat_clear, hankel, rows);
}

static void write_out_data(textbook *t, const settings *s)
{
    slong delay = FLINT_MAX(s->delay, 1);
    midpoints_of(t->x, s->snapshots);
    centre(t->mean_x, t->x, s->is_centred);
    if (s->next) {
        midpoints_of(t->z, s->next);
        centre(t->mean_z, t->z, s->is_centred);
    } else {
        split_trajectory(t, delay);
    }
    if (s->inputs) {
        midpoints_of(t->u, s->inputs);
        vdmd_balls_block(t->u, t->u, 0, delay - 1, s->inputs->rows, acb_mat_ncols(t->x));
    }
    if (s->input_matrix) {
        midpoints_of(t->b, s->input_matrix);
        subtract_product(t->z, t->b, t->u);
    }
}

/* b = a a_r^+ b */
static void project(acb_mat_t b, const acb_mat_t a, const acb_mat_t pinv)
{
    times(b, pinv, b);
    times(b, a, b);
}

static void fit_without_b(textbook *t, const settings *s)
{
    acb_mat_t z, p, both;
    VDMD_BALLS(vdmd_balls_init, z, p, both);
    vdmd_balls_set(t->ranked, t->x);
    vdmd_balls_set(z, t->z);
    slong rank = s->rank;
    if (s->tls > 0) {
        stack(both, t->x, t->z);
        pseudoinverse(p, both, s->tls);
        times(p, p, both);
        times(t->ranked, t->x, p);
        times(z, z, p);
        rank = rank > 0 ? rank : FLINT_MIN(s->tls, acb_mat_nrows(z));
    }
    pseudoinverse(p, t->ranked, rank);
    if (s->is_projected)
        project(z, t->ranked, p);
    times(t->a, z, p);
    VDMD_BALLS(acb_mat_clear, z, p, both);
}

static void fit_with_b(textbook *t, const settings *s)
{
    slong n = acb_mat_nrows(t->x);
    acb_mat_t both, p;
    VDMD_BALLS(vdmd_balls_init, both, p);
    vdmd_balls_set(t->ranked, t->z);
    stack(both, t->x, t->u);
    pseudoinverse(p, both, s->input_rank);
    times(both, t->z, p);
    vdmd_balls_block(t->a, both, 0, 0, n, n);
    vdmd_balls_block(t->b, both, 0, n, n, acb_mat_nrows(t->u));
    const acb_mat_struct *kept = s->rank > 0 ? t->z : t->x;
    pseudoinverse(p, kept, s->rank);
    times(t->a, t->a, kept);
    times(t->a, t->a, p);
    if (s->is_projected)
        project(t->a, kept, p);
    if (s->is_projected && s->rank > 0)
        project(t->b, kept, p);
    VDMD_BALLS(acb_mat_clear, both, p);
}

void textbook_init(textbook *t, const settings *s)
{
    VDMD_BALLS(vdmd_balls_init, t->x, t->z, t->u, t->mean_x, t->mean_z, t->a, t->b, t->ranked);
    write_out_data(t, s);
    if (s->inputs && !s->input_matrix)
        fit_with_b(t, s);
    else
        fit_without_b(t, s);
}

void textbook_clear(textbook *t)
{
    VDMD_BALLS(acb_mat_clear, t->x, t->z, t->u, t->mean_x, t->mean_z, t->a, t->b, t->ranked);
}
