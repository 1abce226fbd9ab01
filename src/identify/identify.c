/* From snapshots to every real F whose step matrix is the DMD matrix. */
#include "dmd/result.h"
#include "core/balls.h"
#include "core/limits.h"
#include "core/options.h"
#include "core/precision.h"
#include "exact/factored.h"
#include "exact/linear.h"
#include "identify/inverse.h"

enum { DEFAULT_CANDIDATES = 16, MOST_CANDIDATES = 1000000 };

struct vdmd_identification {
    vdmd_identity verdict;
    char *count;
    vdmd_dmd *fit;
    vdmd_matrix **candidates;
    slong listed;
};

typedef struct {
    vdmd_identification *result;
    vdmd_inverse inverse;  /* on the span of the data */
    vdmd_qmat left, right; /* F = left Y right, which also divides by h */
    slong wanted;
    fmpz_t count;
    bool is_infinite;
    vdmd_status count_status;
    vdmd_context *ctx;
} identifier;

static void forget_candidates(vdmd_identification *result)
{
    while (result->listed > 0)
        vdmd_matrix_free(result->candidates[--result->listed]);
}

static void list_candidate(vdmd_identification *result, vdmd_matrix *f)
{
    result->candidates =
        flint_realloc(result->candidates, (result->listed + 1) * sizeof(vdmd_matrix *));
    result->candidates[result->listed++] = f;
}

static void list_exact(const identifier *id, vdmd_qmat y)
{
    vdmd_qmat_mul(y, id->left, y);
    vdmd_qmat_mul(y, y, id->right);
    list_candidate(id->result, vdmd_matrix_from_qmat(y, id->ctx->threads));
}

static vdmd_status list_enclosed(const identifier *id, const slong *choice, slong prec)
{
    acb_mat_t f, factor;
    VDMD_BALLS(vdmd_balls_init, f, factor);
    vdmd_inverse_enclose(f, &id->inverse, choice, prec);
    vdmd_qmat_get_balls(factor, id->left, prec);
    vdmd_balls_mul(f, factor, f, prec);
    vdmd_qmat_get_balls(factor, id->right, prec);
    vdmd_balls_mul(f, f, factor, prec);
    bool accurate = vdmd_balls_are_accurate(f, vdmd_goal_bits(id->ctx));
    if (accurate)
        list_candidate(id->result, vdmd_matrix_from_balls(f));
    VDMD_BALLS(acb_mat_clear, f, factor);
    return accurate ? VDMD_OK : VDMD_UNDECIDED;
}

/* Counts like an odometer; false once it has come round. */
static bool next_choice(slong *choice, const vdmd_inverse *inverse)
{
    for (slong k = 0; k < inverse->site_count; k++) {
        choice[k]++;
        if (choice[k] < inverse->sites[k].usable)
            return true;
        choice[k] = 0;
    }
    return false;
}

static vdmd_status list_candidates(const identifier *id, slong prec)
{
    const vdmd_inverse *inverse = &id->inverse;
    slong *choice = vdmd_allocate(inverse->site_count, sizeof *choice);
    bool has_next = true;
    for (slong k = 0; k < inverse->site_count; k++)
        has_next = has_next && inverse->sites[k].usable > 0;
    vdmd_qmat y;
    vdmd_qmat_init(y);
    vdmd_status status = VDMD_OK;
    for (; status == VDMD_OK && has_next && id->result->listed < id->wanted;
         has_next = next_choice(choice, inverse)) {
        vdmd_progress(id->ctx, "candidate %ld at %ld bits", id->result->listed + 1, prec);
        if (vdmd_inverse_is_rational(inverse, choice)) {
            status = vdmd_inverse_exact(y, inverse, choice);
            if (status == VDMD_OK)
                list_exact(id, y);
        } else {
            status = list_enclosed(id, choice, prec);
        }
    }
    vdmd_qmat_clear(y);
    flint_free(choice);
    return status;
}

static vdmd_status attempt(void *state, slong prec)
{
    identifier *id = state;
    forget_candidates(id->result);
    vdmd_status status = vdmd_inverse_find_sites(&id->inverse, prec);
    if (status != VDMD_OK)
        return status;
    id->count_status = vdmd_inverse_count(id->count, &id->is_infinite, &id->inverse);
    return id->count_status == VDMD_OK ? list_candidates(id, prec) : VDMD_OK;
}

static vdmd_status solve_directly(identifier *id, long degree)
{
    vdmd_qmat y;
    vdmd_qmat_init(y);
    vdmd_status status = VDMD_OK;
    if (degree == 1) {
        status = vdmd_inverse_of_degree_one(y, &id->inverse);
    } else { /* R = 1, so A = I allows every F and no other A any */
        vdmd_qmat_identity(y, vdmd_qmat_rows(id->inverse.a));
        status = vdmd_qmat_equal(y, id->inverse.a) ? VDMD_OK : VDMD_UNDEFINED;
        vdmd_qmat_sub(y, y, y);
        id->is_infinite = status == VDMD_OK && (vdmd_qmat_rows(y) > 1 || !id->inverse.has_radius ||
                                                !fmpq_is_zero(id->inverse.radius));
    }
    fmpz_set_si(id->count, status == VDMD_OK);
    if (status == VDMD_OK)
        list_exact(id, y);
    vdmd_qmat_clear(y);
    return status == VDMD_UNDEFINED ? VDMD_OK : status;
}

static vdmd_status solve(identifier *id)
{
    const vdmd_method *method = id->inverse.method;
    long degree = vdmd_method_property(method, VDMD_DEGREE);
    if (method->is_rational && (degree == 0 || (degree == 1 && !id->inverse.has_radius)))
        return solve_directly(id, degree);
    vdmd_status status = vdmd_inverse_find_families(&id->inverse);
    if (status == VDMD_OK)
        status = vdmd_raise_precision(attempt, id, "the candidates", id->ctx);
    return status == VDMD_OK ? id->count_status : status;
}

/* On a closed span, A acts as K^-1 H in the basis B, and K^-1 C* gives coordinates in that basis.
 */
static vdmd_status restrict_to_span(identifier *id, vdmd_factored *a, const fmpq_t h)
{
    slong n = vdmd_qmat_rows(a->x);
    vdmd_status status = vdmd_check_shape(n, n, VDMD_MOST_ENTRIES, "F", id->ctx);
    if (status == VDMD_OK && a->rank == n) {
        status = vdmd_factored_expand(a, id->ctx);
        vdmd_qmat_set(id->inverse.a, a->matrix);
        vdmd_qmat_identity(id->left, n);
        vdmd_qmat_identity(id->right, n);
    } else if (status == VDMD_OK) {
        vdmd_qmat_set(id->left, a->b);
        vdmd_qmat_adjoint(id->right, a->c);
        status = vdmd_qmat_solve(id->right, a->k, id->right, id->ctx);
        if (status == VDMD_OK)
            status = vdmd_qmat_solve(id->inverse.a, a->k, a->h, id->ctx);
    }
    fmpq_t per_step;
    fmpq_init(per_step);
    fmpq_inv(per_step, h);
    vdmd_qmat_scale(id->left, id->left, per_step, NULL);
    fmpq_clear(per_step);
    return status;
}

/* Below rank n, an F on the span extends in infinitely many ways. Without one, an F that leaves the
 * span may still fit, unless R has degree 1 and so F is a function of A. Snapshots that are all
 * independent can be continued to any spectrum. */
static void pass_verdict(identifier *id, const vdmd_factored *a)
{
    vdmd_identification *result = id->result;
    long degree = vdmd_method_property(id->inverse.method, VDMD_DEGREE);
    bool is_full = a->rank == vdmd_qmat_rows(a->x), exists = !fmpz_is_zero(id->count);
    if (!is_full && !(a->is_closed && !exists && degree == 1)) {
        bool is_free = !a->is_closed && a->is_companion && degree != 0 && !id->inverse.has_radius;
        bool extends = exists && !(id->inverse.has_radius && fmpq_is_zero(id->inverse.radius));
        result->verdict = VDMD_PARTIAL;
        result->count = vdmd_string_copy(extends || is_free ? "infinite" : "unknown");
        return;
    }
    if (!exists)
        result->verdict = VDMD_NONE;
    else if (id->is_infinite || !fmpz_is_one(id->count))
        result->verdict = VDMD_AMBIGUOUS;
    else
        result->verdict = VDMD_UNIQUE;
    result->count =
        id->is_infinite ? vdmd_string_copy("infinite") : fmpz_get_str(NULL, 10, id->count);
}

static vdmd_status read_options(identifier *id, const fmpq_t h, const vdmd_options *options)
{
    const vdmd_matrix *radius = vdmd_option_matrix(options, VDMD_OPTION_RADIUS);
    id->wanted = vdmd_option_number(options, VDMD_OPTION_CANDIDATES, DEFAULT_CANDIDATES);
    if (id->wanted < 1 || id->wanted > MOST_CANDIDATES)
        return vdmd_fail(id->ctx, VDMD_INVALID, "the number of candidates must be from 1 to %d",
                         MOST_CANDIDATES);
    id->inverse.has_radius = radius != NULL;
    if (radius && (radius->rows != 1 || radius->columns != 1 || radius->is_complex ||
                   !vdmd_entry_fmpq(id->inverse.radius, radius, 0, 0, VDMD_RE) ||
                   fmpq_sgn(id->inverse.radius) < 0))
        return vdmd_fail(id->ctx, VDMD_INVALID, "the radius must be one real number, 0 or more");
    fmpq_mul(id->inverse.radius, id->inverse.radius, h);
    return VDMD_OK;
}

static vdmd_status identify_from(identifier *id, vdmd_factored *a, const fmpq_t h)
{
    if (a->x->is_complex || a->z->is_complex)
        return vdmd_fail(id->ctx, VDMD_INVALID, "identify needs real data, but this is complex");
    vdmd_status status = vdmd_factored_compute(a, id->ctx);
    if (status == VDMD_OK)
        status = vdmd_dmd_describe_fit(id->result->fit, a, id->ctx);
    if (status == VDMD_OK && a->rank == 0)
        fmpz_set_si(id->count, a->is_closed);
    else if (status == VDMD_OK && a->is_closed)
        status = restrict_to_span(id, a, h);
    if (status == VDMD_OK && a->is_closed)
        status = solve(id);
    if (status == VDMD_OK)
        pass_verdict(id, a);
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
    identifier id = {.result = vdmd_allocate(1, sizeof **result), .ctx = ctx};
    vdmd_model data;
    vdmd_factored a;
    fmpq_t step;
    id.result->fit = vdmd_dmd_new(VDMD_RESIDUAL);
    vdmd_inverse_init(&id.inverse, method, ctx);
    VDMD_QMATS(vdmd_qmat_init, id.left, id.right);
    vdmd_factored_init(&a);
    fmpz_init(id.count);
    fmpq_init(step);
    vdmd_status status =
        vdmd_model_init(&data, snapshots, vdmd_option_matrix(options, VDMD_OPTION_NEXT), ctx);
    if (status == VDMD_OK)
        status = vdmd_matrix_get_step(step, h, ctx);
    if (status == VDMD_OK)
        status = read_options(&id, step, options);
    if (status == VDMD_OK)
        status = vdmd_model_get_exact(a.x, a.z, &data, ctx);
    if (status == VDMD_OK)
        status = identify_from(&id, &a, step);
    vdmd_inverse_clear(&id.inverse);
    VDMD_QMATS(vdmd_qmat_clear, id.left, id.right);
    vdmd_factored_clear(&a);
    fmpz_clear(id.count);
    fmpq_clear(step);
    if (status != VDMD_OK)
        vdmd_identification_free(id.result);
    *result = status == VDMD_OK ? id.result : NULL;
    return status;
}

void vdmd_identification_free(vdmd_identification *result)
{
    if (!result)
        return;
    forget_candidates(result);
    vdmd_free((void *)result->candidates);
    vdmd_free(result->count);
    vdmd_dmd_free(result->fit);
    vdmd_free(result);
}

vdmd_identity vdmd_identification_verdict(const vdmd_identification *result)
{
    return result->verdict;
}

const char *vdmd_identification_count(const vdmd_identification *result)
{
    return result->count;
}

const vdmd_dmd *vdmd_identification_fit(const vdmd_identification *result)
{
    return result->fit;
}

const vdmd_matrix *vdmd_identification_candidate(const vdmd_identification *result, long index)
{
    return index >= 0 && index < result->listed ? result->candidates[index] : NULL;
}
