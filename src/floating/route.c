/* Each model is A = L B*, for an orthonormal basis B and L = Z V Sigma^-1 (times U_1* B with
 * inputs). Its reduced matrix is B* L. */
#include "floating/route.h"

#include <float.h>

#include "core/balls.h"
#include "floating/amplitudes.h"

/* X V_K and Z V_K have the same DMD as X V_K V_K* and Z V_K V_K*. */
static vdmd_status project_both(vdmd_route *route, slong count, vdmd_factoring way)
{
    const vdmd_double_dmd *view = route->view;
    vdmd_doubles both = vdmd_doubles_stack(&view->x, &view->z);
    vdmd_triplets t;
    vdmd_status status = vdmd_triplets_init(&t, &both, way);
    vdmd_doubles v = vdmd_triplets_right(&t, FLINT_MIN(count, t.count));
    vdmd_triplets_clear(&t);
    route->owned[0] = vdmd_doubles_product(&view->x, &v, "NN");
    route->owned[1] = vdmd_doubles_product(&view->z, &v, "NN");
    route->z = route->owned[1];
    VDMD_EACH(vdmd_doubles, vdmd_doubles_free, &both, &v);
    return status;
}

static vdmd_status stack_inputs(vdmd_route *route, const vdmd_matrix *inputs, vdmd_factoring way)
{
    vdmd_doubles u = vdmd_doubles_new(inputs->rows, inputs->columns, route->z.is_complex);
    vdmd_block block = vdmd_block_of_array(u.values, u.rows, u.columns,
                                           VDMD_COLUMN_MAJOR | (u.is_complex ? VDMD_COMPLEX : 0));
    vdmd_matrix_read(inputs, &block); /* fractions, which cannot fail */
    route->owned[0] = vdmd_doubles_stack(&route->view->x, &u);
    vdmd_doubles_free(&u);
    return vdmd_triplets_init(&route->outputs, &route->z, way);
}

vdmd_status vdmd_route_init(vdmd_route *route, const vdmd_double_dmd *view,
                            const vdmd_problem *problem, vdmd_factoring way)
{
    *route = (vdmd_route){.view = view, .z = view->z};
    vdmd_status status = VDMD_OK;
    if (problem->tls > 0)
        status = project_both(route, problem->tls, way);
    else if (problem->inputs)
        status = stack_inputs(route, problem->inputs, way);
    const vdmd_doubles *x = route->owned[0].values ? &route->owned[0] : &view->x;
    return status == VDMD_OK ? vdmd_triplets_init(&route->regressors, x, way) : status;
}

void vdmd_route_clear(vdmd_route *route)
{
    VDMD_EACH(vdmd_triplets, vdmd_triplets_clear, &route->regressors, &route->outputs);
    VDMD_EACH(vdmd_doubles, vdmd_doubles_free, &route->owned[0], &route->owned[1]);
}

const vdmd_triplets *vdmd_route_basis(const vdmd_route *route)
{
    return route->outputs.sigma ? &route->outputs : &route->regressors;
}

slong vdmd_route_rank(const vdmd_route *route)
{
    const vdmd_triplets *basis = vdmd_route_basis(route);
    return vdmd_count_above_noise(basis->sigma, FLINT_MAX(route->z.rows, route->view->z.columns),
                                  basis->count);
}

/* L = Z V Sigma^-1 `turn`, where a `turn` without values stands for the identity. */
typedef struct {
    const vdmd_route *route;
    vdmd_doubles basis, v, turn;
} factors;

static slong kept_regressors(const vdmd_route *route, const vdmd_problem *problem)
{
    const vdmd_triplets *t = &route->regressors;
    if (!problem->inputs)
        return problem->rank;
    if (problem->input_rank > 0)
        return problem->input_rank;
    return vdmd_count_above_noise(t->sigma, t->a.rows, t->a.columns);
}

static factors find_factors(const vdmd_route *route, slong rank, slong kept)
{
    factors f = {.route = route,
                 .basis = vdmd_triplets_left(vdmd_route_basis(route), rank),
                 .v = vdmd_triplets_right(&route->regressors, kept)};
    if (route->outputs.sigma) {
        vdmd_doubles u = vdmd_triplets_left(&route->regressors, kept);
        vdmd_doubles top = vdmd_doubles_top(&u, route->z.rows);
        f.turn = vdmd_doubles_product(&top, &f.basis, "*N");
        VDMD_EACH(vdmd_doubles, vdmd_doubles_free, &u, &top);
    }
    return f;
}

/* L if z is Z, and the reduced matrix if it is B* Z. */
static vdmd_doubles apply(const vdmd_doubles *z, const factors *f)
{
    vdmd_doubles image = vdmd_doubles_product(z, &f->v, "NN");
    vdmd_triplets_divide(&image, &f->route->regressors);
    if (!f->turn.values)
        return image;
    vdmd_doubles turned = vdmd_doubles_product(&image, &f->turn, "NN");
    vdmd_doubles_free(&image);
    return turned;
}

static vdmd_matrix *whole_matrix(const factors *f, const vdmd_doubles *reduced, bool is_projected)
{
    vdmd_doubles l =
        is_projected ? vdmd_doubles_product(&f->basis, reduced, "NN") : apply(&f->route->z, f);
    vdmd_doubles a = vdmd_doubles_product(&l, &f->basis, "N*");
    vdmd_doubles_free(&l);
    return vdmd_doubles_release(&a);
}

/* Complex eigenvectors, from the form in which LAPACK gives them. */
static vdmd_doubles unpack(const vdmd_doubles *packed, const double complex *lambda)
{
    vdmd_doubles w = vdmd_doubles_as_complex(packed);
    for (slong j = 0; !packed->is_complex && j + 1 < w.columns; j++) {
        double complex *upper = vdmd_complex_column(&w, j), *lower = upper + w.rows;
        for (slong i = 0; cimag(lambda[j]) > 0 && i < w.rows; i++) {
            upper[i] = creal(upper[i]) + I * creal(lower[i]);
            lower[i] = conj(upper[i]);
        }
    }
    return w;
}

static vdmd_doubles complex_product(const vdmd_doubles *a, const vdmd_doubles *w)
{
    vdmd_doubles left = vdmd_doubles_as_complex(a), product = vdmd_doubles_product(&left, w, "NN");
    vdmd_doubles_free(&left);
    return product;
}

/* Where L w is only roundoff, the eigenvalue is set to 0, and B w is its eigenvector. */
static vdmd_doubles exact_modes(const factors *f, const vdmd_doubles *w, double complex *lambda)
{
    vdmd_doubles l = apply(&f->route->z, f), modes = complex_product(&l, w);
    double noise = (double)w->rows * DBL_EPSILON * vdmd_doubles_norm(&l);
    for (slong j = 0; j < modes.columns; j++) {
        vdmd_doubles mode = vdmd_doubles_columns(&modes, j, 1);
        if (vdmd_doubles_norm(&mode) > noise)
            continue;
        lambda[j] = 0;
        vdmd_doubles vector = vdmd_doubles_columns(w, j, 1);
        vdmd_doubles projected = complex_product(&f->basis, &vector);
        for (slong i = 0; i < 2 * modes.rows; i++)
            mode.values[i] = projected.values[i];
        vdmd_doubles_free(&projected);
    }
    vdmd_doubles_free(&l);
    return modes;
}

static vdmd_status add_modes(vdmd_route_result *result, const factors *f,
                             const vdmd_doubles *packed, const vdmd_problem *problem,
                             unsigned parts)
{
    double complex *lambda = vdmd_allocate(problem->rank, sizeof *lambda);
    for (slong j = 0; j < problem->rank; j++) {
        acb_srcptr value = acb_mat_entry(result->lambda, j, 0);
        lambda[j] = arf_get_d(arb_midref(acb_realref(value)), ARF_RND_NEAR) +
                    I * arf_get_d(arb_midref(acb_imagref(value)), ARF_RND_NEAR);
    }
    vdmd_doubles w = unpack(packed, lambda), b = {0};
    vdmd_doubles modes =
        problem->is_projected ? complex_product(&f->basis, &w) : exact_modes(f, &w, lambda);
    vdmd_status status = VDMD_OK;
    if (parts & VDMD_AMPLITUDES)
        status = vdmd_double_amplitudes(&b, &(vdmd_double_modes){lambda, &w, &f->basis, &modes},
                                        f->route->view, problem);
    if (b.values && status == VDMD_OK)
        result->amplitudes = vdmd_doubles_release(&b);
    result->modes = vdmd_doubles_release(&modes);
    VDMD_EACH(vdmd_doubles, vdmd_doubles_free, &w, &b);
    flint_free(lambda);
    return status == VDMD_LIMIT ? status : VDMD_OK;
}

vdmd_status vdmd_route_solve(vdmd_route_result *result, const vdmd_route *route,
                             const vdmd_problem *problem, unsigned parts)
{
    *result = (vdmd_route_result){0};
    vdmd_balls_init(result->lambda);
    slong rank = problem->rank;
    if (rank == 0)
        return VDMD_OK;
    slong kept = route->regressors.count > 0 ? kept_regressors(route, problem) : 0;
    if (rank > vdmd_route_basis(route)->count || kept > route->regressors.count || kept == 0)
        return VDMD_UNDECIDED;
    factors f = find_factors(route, rank, kept);
    vdmd_doubles left = vdmd_doubles_product(&f.basis, &route->z, "*N"), reduced = apply(&left, &f);
    vdmd_doubles packed = vdmd_doubles_new(rank, rank, reduced.is_complex);
    if (parts & VDMD_MATRIX)
        result->matrix = whole_matrix(&f, &reduced, problem->is_projected);
    vdmd_status status =
        vdmd_doubles_eigen(result->lambda, parts & VDMD_MODES ? packed.values : NULL, &reduced);
    if (status == VDMD_OK && parts & VDMD_MODES)
        status = add_modes(result, &f, &packed, problem, parts);
    VDMD_EACH(vdmd_doubles, vdmd_doubles_free, &f.basis, &f.v, &f.turn, &left, &reduced, &packed);
    return status;
}

void vdmd_route_result_clear(vdmd_route_result *result)
{
    acb_mat_clear(result->lambda);
    VDMD_EACH(vdmd_matrix, vdmd_matrix_free, result->matrix, result->modes, result->amplitudes);
}
