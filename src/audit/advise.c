/* A rank to advise. The singular values only say which to try; each is then certified. */
#include <float.h>
#include <math.h>

#include "audit/audit.h"
#include "dmd/noise.h"

enum { CAREFUL_TRIES = 4, MOST_TRIES = 10 };
/* A rank above one that has its digits is not worth a second audit of larger data. */
enum { LARGEST_SIDE_TO_RAISE = 200, MOST_ENTRIES_TO_RAISE = 1000000 };
/* A fit lacks states if it misses this much of Z, and this many times what the truncation drops. */
static const double least_misfit = 1e-3, misfit_over_dropped = 10;

static vdmd_noise find_noise(const vdmd_dmd *reference, const vdmd_problem *problem,
                             vdmd_context *ctx)
{
    if (problem->tls > 0)
        return (vdmd_noise){0}; /* the noise has been projected away */
    const acb_mat_struct *balls = vdmd_dmd_part(reference, VDMD_SINGULAR_VALUES)->balls;
    slong count = acb_mat_nrows(balls);
    double *sigma = vdmd_allocate(count, sizeof *sigma);
    for (slong k = 0; k < count; k++) {
        arb_srcptr value = acb_realref(acb_mat_entry(balls, k, 0));
        sigma[k] = arb_is_positive(value) ? arf_get_d(arb_midref(value), ARF_RND_NEAR) : 0;
    }
    vdmd_noise noise = vdmd_noise_of(sigma, count, &problem->data, ctx);
    flint_free(sigma);
    return noise;
}

/* Such a model leaves a residual even of a linear series. A projection does so if the snapshots are
 * too few to close their span. */
static bool fits_less_than_it_could(const vdmd_problem *problem, slong rank)
{
    slong n = vdmd_model_all_rows(&problem->data);
    if (problem->inputs)
        return rank < n || problem->input_rank < n + problem->inputs->rows;
    return problem->tls > 0 || (problem->is_projected && 2 * rank > problem->data.m);
}

/* `sigma` holds the singular values of the data, which no rank changes. */
static bool lacks_states(const vdmd_dmd *dmd, const vdmd_matrix *sigma, const vdmd_trial *t)
{
    if (t->problem.data.sources[1] || dmd->rank == 0 ||
        fits_less_than_it_could(&t->problem, dmd->rank))
        return false;
    double dropped = 0, whole = 0;
    for (slong k = 0; k < sigma->rows; k++) {
        double value = vdmd_entry_double(sigma, k, 0, VDMD_RE);
        whole = hypot(whole, value);
        dropped = hypot(dropped, k < dmd->rank ? 0 : value);
    }
    double misfit = vdmd_entry_double(vdmd_dmd_part(dmd, VDMD_RESIDUAL), 1, 0, VDMD_RE);
    return misfit > least_misfit && misfit > misfit_over_dropped * dropped / whole;
}

/* The digits of the SVD route at this rank, or NaN if it has no reference. Advises it if they do.
 */
static double try_rank(vdmd_audit *audit, const vdmd_trial *t, slong rank, double wanted)
{
    vdmd_problem problem = t->problem;
    problem.rank = rank;
    unsigned parts =
        VDMD_EIGENVALUES | VDMD_RESIDUAL | (vdmd_yours_parts(&t->yours) & VDMD_EIGENVECTOR_PARTS);
    vdmd_dmd *reference;
    vdmd_algorithm svd = vdmd_algorithm_named("svd", DBL_MANT_DIG);
    vdmd_progress(t->ctx, "trying rank %ld", rank);
    vdmd_status status = vdmd_trial_certify(&reference, t, &problem, parts);
    if (status == VDMD_OK)
        status = vdmd_judge_route(&svd, t, &t->svd, reference, NULL);
    double digits = status == VDMD_OK ? vdmd_algorithm_worst(&svd) : NAN;
    if (digits >= wanted) {
        audit->ranks[VDMD_ADVISED_RANK] = rank;
        audit->advised_digits = digits;
    }
    if (digits >= wanted && rank == audit->noise.rank)
        audit->suggests_delays =
            lacks_states(reference, vdmd_dmd_part(audit->reference, VDMD_SINGULAR_VALUES), t);
    vdmd_algorithm_clear(&svd);
    vdmd_dmd_free(reference);
    return digits;
}

/* A digit is gained for about each factor of ten in the last singular value that is kept. No digit
 * at all says nothing of how many are missing, and then only the condition number is left to go by.
 */
static slong next_rank(const vdmd_triplets *basis, slong rank, double digits, double wanted)
{
    if (isnan(digits))
        return rank - 1;
    double level = digits > 0 ? basis->sigma[rank - 1] * pow(10, wanted - digits)
                              : basis->sigma[0] * DBL_EPSILON * pow(10, wanted);
    slong next = rank - 1;
    while (next > 1 && basis->sigma[next - 1] < level)
        next--;
    return next;
}

static void descend(vdmd_audit *audit, const vdmd_trial *t, slong rank, double digits,
                    double wanted)
{
    for (int tries = 0; tries < MOST_TRIES && rank > 1 && !(digits >= wanted); tries++) {
        slong next = next_rank(vdmd_route_basis(&t->svd), rank, digits, wanted);
        rank = tries < CAREFUL_TRIES ? next : FLINT_MIN(next, rank * 3 / 4);
        digits = try_rank(audit, t, rank, wanted);
    }
}

/* Data that is clean down to double's rounding is truncated by choice. */
static bool is_worth_raising(const vdmd_noise *noise, const vdmd_problem *problem)
{
    slong n = problem->data.n, m = problem->data.m;
    return noise->rank > problem->rank && noise->kind != VDMD_FLOAT64_ROUNDING &&
           FLINT_MIN(n, m) <= LARGEST_SIDE_TO_RAISE && n * m <= MOST_ENTRIES_TO_RAISE;
}

void vdmd_audit_advise(vdmd_audit *audit, const vdmd_trial *t, double wanted_digits)
{
    slong rank = audit->reference->rank;
    double digits = vdmd_algorithm_worst(&audit->algorithms[0]);
    if (vdmd_yours_is_given(&t->yours))
        digits = fmax(digits, vdmd_algorithm_worst(&audit->algorithms[audit->count - 1]));
    audit->noise = find_noise(audit->reference, &t->problem, t->ctx);
    audit->suggests_delays =
        lacks_states(audit->reference, vdmd_dmd_part(audit->reference, VDMD_SINGULAR_VALUES), t);
    if (wanted_digits > DBL_DECIMAL_DIG - 1 || vdmd_model_is_shared(&t->problem.data))
        return;
    vdmd_channel notes = t->ctx->notes;
    t->ctx->notes = (vdmd_channel){0};
    bool is_too_high = audit->noise.rank > 0 && audit->noise.rank < rank;
    if (is_too_high || is_worth_raising(&audit->noise, &t->problem)) {
        double there = try_rank(audit, t, audit->noise.rank, wanted_digits);
        if (is_too_high || there >= wanted_digits) {
            rank = audit->noise.rank;
            digits = there;
        }
    }
    descend(audit, t, rank, digits, wanted_digits);
    t->ctx->notes = notes;
}
