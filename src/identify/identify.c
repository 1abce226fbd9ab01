/* vdmd_identify: checks the request and picks the route. */
#include <math.h>

#include "core/balls.h"
#include "core/options.h"
#include "dmd/grain.h"
#include "dmd/settle.h"
#include "identify/search.h"

enum { DEFAULT_CANDIDATES = 16, MOST_CANDIDATES = 1000000 };
/* A residual holds the rounding of Z, and that of X as A magnifies it. */
enum { RESIDUAL_OVER_ROUNDING = 8 };

static void search_init(vdmd_search *search, const vdmd_method *method, vdmd_context *ctx)
{
    *search = (vdmd_search){.result = vdmd_allocate(1, sizeof *search->result), .ctx = ctx};
    search->result->fit = vdmd_dmd_new(VDMD_RESIDUAL);
    vdmd_inverse_init(&search->inverse, method, ctx);
    VDMD_QMATS(vdmd_qmat_init, search->left, search->right);
    VDMD_BALLS(vdmd_balls_init, search->left_balls, search->right_balls);
    fmpz_init(search->count);
    fmpq_init(search->per_step);
}

/* Leaves the result. */
static void search_clear(vdmd_search *search)
{
    vdmd_inverse_clear(&search->inverse);
    VDMD_QMATS(vdmd_qmat_clear, search->left, search->right);
    VDMD_BALLS(acb_mat_clear, search->left_balls, search->right_balls);
    fmpz_clear(search->count);
    fmpq_clear(search->per_step);
}

static vdmd_status read_options(vdmd_search *search, const vdmd_matrix *h,
                                const vdmd_options *options)
{
    vdmd_inverse *inverse = &search->inverse;
    const vdmd_matrix *radius = vdmd_option_matrix(options, VDMD_OPTION_RADIUS);
    vdmd_status status = vdmd_matrix_get_step(search->per_step, h, search->ctx);
    if (status != VDMD_OK)
        return status;
    fmpq_inv(search->per_step, search->per_step);
    search->wanted = vdmd_option_number(options, VDMD_OPTION_CANDIDATES, DEFAULT_CANDIDATES);
    if (search->wanted < 1 || search->wanted > MOST_CANDIDATES)
        return vdmd_fail(search->ctx, VDMD_INVALID, "the number of candidates must be from 1 to %d",
                         MOST_CANDIDATES);
    inverse->has_radius = radius != NULL;
    if (radius &&
        (radius->rows != 1 || radius->columns != 1 || radius->is_complex ||
         !vdmd_entry_fmpq(inverse->radius, radius, 0, 0, VDMD_RE) || fmpq_sgn(inverse->radius) < 0))
        return vdmd_fail(search->ctx, VDMD_INVALID,
                         "the radius must be one real number, 0 or more");
    fmpq_div(inverse->radius, inverse->radius, search->per_step);
    return VDMD_OK;
}

static const char *unsupported_option(const vdmd_problem *problem)
{
    if (problem->data.means)
        return "`center`";
    if (problem->tls > 0)
        return "`tls`";
    if (problem->inputs || problem->data.b)
        return "`inputs`";
    if (problem->is_projected)
        return "`projected`";
    return problem->fit == VDMD_NO_FIT ? NULL : "`fit`";
}

static vdmd_status check_problem(const vdmd_problem *problem, vdmd_context *ctx)
{
    if (unsupported_option(problem))
        return vdmd_fail(ctx, VDMD_INVALID,
                         "identify does not take %s; of the options of a model it takes `next`, "
                         "`delay` and `rank`",
                         unsupported_option(problem));
    if (problem->data.is_complex)
        return vdmd_fail(ctx, VDMD_INVALID, "identify needs real data, but this is complex");
    return VDMD_OK;
}

/* Relative to the entries. Data in double was also computed in double, and so has lost more. */
static double rounding_level(const vdmd_grain *grain, const vdmd_model *data)
{
    double of_double =
        ldexp((double)FLINT_MAX(data->n, data->m), -vdmd_fraction_bits(VDMD_FLOAT64));
    switch (grain->rounding) {
    case VDMD_FLOAT64_ROUNDING:
        return of_double;
    case VDMD_FLOAT32_ROUNDING:
        return ldexp(1, -vdmd_fraction_bits(VDMD_FLOAT32));
    case VDMD_FLOAT16_ROUNDING:
        return ldexp(1, -vdmd_fraction_bits(VDMD_FLOAT16));
    case VDMD_DECIMAL_ROUNDING:
        return fmax(of_double, grain->unit / grain->size / 2);
    default:
        return 0;
    }
}

static vdmd_noise_kind rounding_behind_residual(const vdmd_dmd *fit, const vdmd_model *data,
                                                vdmd_context *ctx)
{
    if (fit->is_consistent != VDMD_NO)
        return VDMD_NOTHING_SEEN;
    double residual = vdmd_entry_double(vdmd_dmd_part(fit, VDMD_RESIDUAL), 1, 0, VDMD_RE);
    vdmd_grain grain = vdmd_grain_of(data->sources[0], ctx);
    bool explains = residual <= RESIDUAL_OVER_ROUNDING * rounding_level(&grain, data);
    return explains ? grain.rounding : VDMD_NOTHING_SEEN;
}

static vdmd_status solve(vdmd_search *search, vdmd_problem *problem)
{
    vdmd_status status = vdmd_settle_problem(problem, search->ctx);
    if (status != VDMD_OK)
        return status;
    search->wants_rates = problem->rank > 0 || vdmd_model_delay(&problem->data) > 1;
    status = problem->rank > 0 ? vdmd_identify_truncated(search, problem)
                               : vdmd_identify_untruncated(search, problem);
    if (status == VDMD_OK)
        search->result->rounding =
            rounding_behind_residual(search->result->fit, &problem->data, search->ctx);
    return status;
}

vdmd_status vdmd_identify(vdmd_identification **result, const vdmd_matrix *snapshots,
                          const vdmd_method *method, const vdmd_matrix *h,
                          const vdmd_options *options, vdmd_context *ctx)
{
    VDMD_ENTER_LIBRARY;
    *result = NULL;
    if (!method)
        return vdmd_missing("the method", ctx);
    vdmd_search search;
    vdmd_problem problem;
    search_init(&search, method, ctx);
    vdmd_status status = vdmd_problem_init(&problem, snapshots, options, ctx);
    if (status == VDMD_OK)
        status = read_options(&search, h, options);
    if (status == VDMD_OK)
        status = check_problem(&problem, ctx);
    if (status == VDMD_OK)
        status = vdmd_unless_cancelled(solve(&search, &problem), ctx);
    if (status == VDMD_OK)
        *result = search.result;
    else
        vdmd_identification_free(search.result);
    search_clear(&search);
    vdmd_problem_clear(&problem);
    return status;
}
