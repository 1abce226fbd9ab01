#include "identify/basis.h"

#include "certified/eigen.h"
#include "certified/solve.h"
#include "core/balls.h"
#include "core/choice.h"
#include "core/precision.h"
#include "identify/inverse.h"
#include "product/ball_product.h"

static bool seems_larger(const acb_t a, const acb_t b)
{
    mag_t of_a, of_b;
    VDMD_EACH(mag_struct, mag_init, of_a, of_b);
    acb_get_mag_lower(of_a, a);
    acb_get_mag_lower(of_b, b);
    bool is_larger = mag_cmp(of_a, of_b) > 0;
    VDMD_EACH(mag_struct, mag_clear, of_a, of_b);
    return is_larger;
}

/* An eigenvector of a simple real eigenvalue is real once an entry is 1. */
static void make_real(acb_mat_t t, slong prec)
{
    acb_t lead;
    acb_init(lead);
    for (slong j = 0; j < acb_mat_ncols(t); j++) {
        acb_zero(lead);
        for (slong i = 0; i < acb_mat_nrows(t); i++)
            if (seems_larger(acb_mat_entry(t, i, j), lead))
                acb_set(lead, acb_mat_entry(t, i, j));
        for (slong i = 0; i < acb_mat_nrows(t); i++)
            acb_div(acb_mat_entry(t, i, j), acb_mat_entry(t, i, j), lead, prec);
    }
    vdmd_keep_real_part(t);
    acb_clear(lead);
}

/* C t is a left singular vector exactly if C* X X* C t = sigma^2 N t, for N = C* C. That matrix is
 * K for wide data, and (G V)* G V for tall data, where C = X V. */
static bool find_singular_vectors(acb_mat_t t, const acb_mat_t n, const vdmd_map *map,
                                  const vdmd_context *ctx)
{
    vdmd_spectrum squares = {0};
    acb_mat_t s;
    vdmd_balls_init(s);
    vdmd_balls_set(s, map->k);
    if (map->t.gram.is_tall) {
        vdmd_map_times(s, map, VDMD_GRAM_G, map->c.y);
        vdmd_adjoint_product(s, s, s, map->prec, map->threads);
    }
    bool are_apart = vdmd_solve(s, n, s, map->prec, map->threads) &&
                     vdmd_enclose_eigenvalues(&squares, t, s, map->prec, ctx) &&
                     squares.count == map->rank && !acb_mat_is_empty(t);
    if (are_apart)
        make_real(t, map->prec);
    vdmd_spectrum_clear(&squares);
    acb_mat_clear(s);
    return are_apart;
}

static void get_real_part(arb_mat_t real, const acb_mat_t a)
{
    for (slong i = 0; i < acb_mat_nrows(a); i++)
        for (slong j = 0; j < acb_mat_ncols(a); j++)
            arb_set(arb_mat_entry(real, i, j), acb_realref(acb_mat_entry(a, i, j)));
}

/* T L^-* for the Cholesky factor L of T* N T, which only scales columns that are orthogonal. */
static bool orthonormalise(acb_mat_t t, const acb_mat_t n, slong prec)
{
    slong r = acb_mat_nrows(t);
    acb_mat_t gram;
    arb_mat_t l, rows;
    vdmd_balls_init(gram);
    arb_mat_init(l, r, r);
    arb_mat_init(rows, r, r);
    vdmd_balls_mul(gram, n, t, prec);
    vdmd_balls_adjoint_mul(gram, t, gram, prec);
    get_real_part(l, gram);
    bool is_definite = arb_mat_cho(l, l, prec);
    if (is_definite) {
        get_real_part(rows, t);
        arb_mat_transpose(rows, rows);
        arb_mat_solve_tril(rows, l, rows, 0, prec);
        arb_mat_transpose(rows, rows);
        acb_mat_set_arb_mat(t, rows);
    }
    acb_mat_clear(gram);
    VDMD_EACH(arb_mat_struct, arb_mat_clear, l, rows);
    return is_definite;
}

static vdmd_status find_orthonormal(vdmd_image *u, const vdmd_map *map, bool allows_ties,
                                    vdmd_context *ctx)
{
    acb_mat_t n, t;
    VDMD_BALLS(vdmd_balls_init, n, t);
    vdmd_status status = vdmd_map_inner(n, map, &map->c, &map->c, ctx);
    if (status == VDMD_OK && !find_singular_vectors(t, n, map, ctx)) {
        vdmd_balls_resize(t, map->rank, map->rank);
        acb_mat_one(t);
        status = allows_ties ? VDMD_OK : VDMD_UNDECIDED;
    }
    if (status == VDMD_OK && !orthonormalise(t, n, map->prec))
        status = VDMD_UNDECIDED;
    if (status == VDMD_OK) {
        vdmd_balls_mul(t, map->c.y, t, map->prec);
        vdmd_image_set(u, map->c.data, map->c.first_column, t);
    }
    VDMD_BALLS(acb_mat_clear, n, t);
    return status;
}

static void negate_column(acb_mat_t a, slong column)
{
    for (slong i = 0; i < acb_mat_nrows(a); i++)
        acb_neg(acb_mat_entry(a, i, column), acb_mat_entry(a, i, column));
}

static vdmd_status store_in_balls(vdmd_matrix **basis, vdmd_image *u, slong prec, vdmd_context *ctx)
{
    vdmd_image whole;
    vdmd_image_init_empty(&whole);
    vdmd_image_set(&whole, u->data, u->first_column, u->y);
    vdmd_status status = vdmd_image_expand(&whole, prec, ctx);
    if (status == VDMD_OK && !vdmd_balls_are_accurate(whole.y, vdmd_goal_bits(ctx)))
        status = VDMD_UNDECIDED;
    for (slong j = 0, row; status == VDMD_OK && j < acb_mat_ncols(u->y); j++) {
        if (!vdmd_first_largest_in_column(&row, whole.y, j, prec)) {
            status = VDMD_UNDECIDED;
        } else if (arb_is_negative(acb_realref(acb_mat_entry(whole.y, row, j)))) {
            negate_column(whole.y, j);
            negate_column(u->y, j);
        }
    }
    if (status == VDMD_OK)
        *basis = vdmd_matrix_from_balls(whole.y);
    vdmd_image_clear(&whole);
    return status;
}

static vdmd_status make_entry_positive(vdmd_image *u, slong row, slong column, slong prec,
                                       vdmd_context *ctx)
{
    acb_mat_t line;
    vdmd_balls_init(line);
    vdmd_status status =
        vdmd_model_get_balls(line, u->data, row, u->first_column, 1, u->data->m, prec, ctx);
    if (status == VDMD_OK) {
        vdmd_balls_mul(line, line, u->y, prec);
        arb_srcptr entry = acb_realref(acb_mat_entry(line, 0, column));
        status = arb_contains_zero(entry) ? VDMD_UNDECIDED : VDMD_OK;
        if (arb_is_negative(entry))
            negate_column(u->y, column);
    }
    acb_mat_clear(line);
    return status;
}

static vdmd_status store_streamed(vdmd_matrix **basis, vdmd_image *u, slong prec, vdmd_context *ctx)
{
    slong r = acb_mat_ncols(u->y), *leads = vdmd_allocate(r, sizeof *leads);
    vdmd_image_column *columns = vdmd_allocate(r, sizeof *columns);
    vdmd_image_layout layout = {.columns = columns, .count = r, .goal = vdmd_goal_bits(ctx)};
    vdmd_status status = vdmd_image_find_leads(leads, u, prec, ctx);
    for (slong j = 0; status == VDMD_OK && j < r; j++) {
        columns[j] = (vdmd_image_column){.source = j, .is_real = true, .unit_row = -1};
        status = make_entry_positive(u, leads[j], j, prec, ctx);
    }
    if (status == VDMD_OK)
        status = vdmd_image_to_matrix(basis, u, &layout, prec, ctx);
    flint_free(leads);
    flint_free(columns);
    return status;
}

vdmd_status vdmd_find_basis(vdmd_matrix **basis, vdmd_image *u, const vdmd_map *map,
                            bool allows_ties, vdmd_context *ctx)
{
    *basis = NULL;
    if (!acb_mat_is_real(map->c.y)) /* real parts are taken below, which needs a real basis */
        return VDMD_UNDECIDED;
    vdmd_status status = find_orthonormal(u, map, allows_ties, ctx);
    if (status != VDMD_OK)
        return status;
    if (vdmd_image_can_stream(u, map->prec))
        return store_streamed(basis, u, map->prec, ctx);
    return store_in_balls(basis, u, map->prec, ctx);
}

/* U* A U = (U* L) (K^-1 C* U) */
vdmd_status vdmd_reduced_matrix(acb_mat_t reduced, const vdmd_image *u, const vdmd_map *map,
                                vdmd_context *ctx)
{
    acb_mat_t coordinates;
    vdmd_balls_init(coordinates);
    vdmd_status status = vdmd_map_inner(reduced, map, u, &map->l, ctx);
    if (status == VDMD_OK)
        status = vdmd_map_coordinates(coordinates, map, u, ctx);
    if (status == VDMD_OK)
        vdmd_balls_mul(reduced, reduced, coordinates, map->prec);
    vdmd_keep_real_part(reduced);
    acb_mat_clear(coordinates);
    return status;
}
