/* Sharing out the untruncated DMD. Truncation at the rank of X drops nothing, so the certified
 * route can give whatever is proved to be irrational, as the eigenvalues and modes of
 * measured data are. */
#include "dmd/untruncated.h"
#include "dmd/orbit.h"
#include "exact/reduced.h"
#include "model/decimals.h"

enum {
    ENTRIES_OF_SMALL_DATA = 10000, /* up to here exact arithmetic does everything quickly */
    CENTRED_ENTRIES_WORTH_A_NOTE = 1000000,
    SECONDS_OF_QUICK_POLYNOMIAL = 4,
    SECONDS_WORTH_A_NOTE = 60
};

typedef struct {
    vdmd_dmd *dmd;
    const vdmd_problem *problem;
    vdmd_factored a;
    bool has_entries; /* `a` is complete, and not just from the Gram matrix */
    vdmd_context *ctx;
} plan;

static bool is_large(const vdmd_model *data)
{
    return data->n * data->columns > ENTRIES_OF_SMALL_DATA;
}

static bool suits_gram(const vdmd_model *data)
{
    return is_large(data) && vdmd_model_is_sliceable(data);
}

static vdmd_status load_entries(plan *p)
{
    const vdmd_model *data = &p->problem->data;
    vdmd_factored_clear(&p->a);
    vdmd_factored_init(&p->a);
    p->has_entries = true;
    if (data->means && data->n * data->columns > CENTRED_ENTRIES_WORTH_A_NOTE)
        vdmd_note(p->ctx, "the exact DMD of centred data holds all of it as fractions; with a "
                          "`rank` it is quick and small");
    return vdmd_factored_from_problem(&p->a, p->problem, p->ctx);
}

/* Roots cost r^2 a step, and the eigenvalues of a matrix r^3. */
static bool prefers_roots(const plan *p)
{
    unsigned wanted = p->dmd->wanted;
    if (wanted & VDMD_EIGENVECTOR_PARTS)
        return false;
    return wanted & VDMD_CHARPOLY ||
           vdmd_factored_charpoly_seconds(&p->a) < SECONDS_OF_QUICK_POLYNOMIAL;
}

static unsigned parts_to_certify(const plan *p)
{
    unsigned wanted = p->dmd->wanted, parts = 0;
    if (!is_large(&p->problem->data))
        return parts;
    if (wanted & VDMD_SPECTRAL_PARTS && !prefers_roots(p) && vdmd_factored_is_generic(&p->a))
        parts |= wanted & VDMD_SPECTRAL_PARTS;
    if (!p->a.is_consistent && p->a.rank > 0)
        parts |= wanted & VDMD_RESIDUAL;
    return parts;
}

static void warn_if_slow(const plan *p, const char *result, double seconds)
{
    if (seconds >= SECONDS_WORTH_A_NOTE)
        vdmd_note(p->ctx,
                  "at rank %ld, the exact %s may take minutes or more; a low `rank` is quick, and "
                  "`show` singular-values helps to choose it",
                  p->a.rank, result);
}

static bool needs_entries(const plan *p, unsigned parts)
{
    bool can_expand = vdmd_qmat_rows(p->a.l) > 0;
    return parts & VDMD_EIGENVECTOR_PARTS || (parts & VDMD_MATRIX && !can_expand) ||
           (parts & VDMD_RESIDUAL && !p->a.is_consistent);
}

static vdmd_status add_exact(plan *p, unsigned parts)
{
    unsigned wanted = p->dmd->wanted;
    if (parts & VDMD_MATRIX)
        warn_if_slow(p, "matrix", vdmd_factored_expand_seconds(&p->a));
    if (parts & (VDMD_CHARPOLY | VDMD_SPECTRAL_PARTS))
        warn_if_slow(p, "characteristic polynomial", vdmd_factored_charpoly_seconds(&p->a));
    vdmd_status status = !p->has_entries && needs_entries(p, parts) ? load_entries(p) : VDMD_OK;
    p->dmd->wanted = parts;
    if (status == VDMD_OK)
        status = vdmd_dmd_add_exact_parts(p->dmd, &p->a, p->problem->fit, p->ctx);
    p->dmd->wanted = wanted;
    return status;
}

static vdmd_status add_certified(plan *p, unsigned parts, slong rank)
{
    unsigned wanted = p->dmd->wanted;
    vdmd_problem ranked = *p->problem;
    ranked.rank = rank;
    p->dmd->wanted = parts;
    vdmd_status status = vdmd_dmd_truncated(p->dmd, &ranked, p->ctx);
    p->dmd->wanted = wanted;
    return status;
}

/* Balls may stop at a cluster of values that are known to differ, or around 0 for a value that is
 * known not to be 0. */
static bool balls_fell_short(const vdmd_dmd *dmd, unsigned parts)
{
    if (parts & VDMD_SPECTRAL_PARTS && !vdmd_dmd_has_simple_nonzero_spectrum(dmd))
        return true;
    if (parts & VDMD_EIGENVECTOR_PARTS && dmd->has_eigenbasis != VDMD_YES)
        return true;
    return parts & VDMD_RESIDUAL &&
           acb_contains_zero(acb_mat_entry(vdmd_dmd_part(dmd, VDMD_RESIDUAL)->balls, 0, 0));
}

/* The fractions of a fit to all snapshots grow with their number, even if the modes are short. */
static bool has_long_fit(const plan *p)
{
    return p->dmd->wanted & VDMD_AMPLITUDES && p->problem->fit == VDMD_FIT_ALL && p->a.rank > 0 &&
           vdmd_factored_fit_bits(&p->a, p->problem->data.m) > VDMD_LONGEST_READABLE_BITS;
}

/* Apart from the rest, so that exact eigenvalues and modes stay exact. */
static vdmd_status enclose_fit(plan *p)
{
    vdmd_dmd *whole = p->dmd, *apart = vdmd_dmd_new(VDMD_AMPLITUDES);
    p->dmd = apart;
    vdmd_status status = add_certified(p, VDMD_AMPLITUDES, p->a.rank);
    p->dmd = whole;
    whole->has_eigenbasis = apart->has_eigenbasis;
    vdmd_dmd_store(whole, VDMD_AMPLITUDES, apart->parts[__builtin_ctz(VDMD_AMPLITUDES)]);
    apart->parts[__builtin_ctz(VDMD_AMPLITUDES)] = NULL;
    vdmd_dmd_free(apart);
    return status;
}

static vdmd_status add_parts(plan *p)
{
    unsigned wanted = p->dmd->wanted, certified = parts_to_certify(p);
    unsigned sigma = wanted & VDMD_SINGULAR_VALUES;
    bool fits_apart = !(certified & VDMD_AMPLITUDES) && has_long_fit(p);
    unsigned exact = wanted & ~certified;
    vdmd_status status =
        add_exact(p, fits_apart ? (exact & ~VDMD_AMPLITUDES) | VDMD_SPECTRUM : exact);
    if (status == VDMD_OK && fits_apart)
        status = enclose_fit(p);
    if (status == VDMD_OK && certified) {
        status = add_certified(p, certified | sigma, p->a.rank);
        if (status == VDMD_UNDECIDED || (status == VDMD_OK && balls_fell_short(p->dmd, certified)))
            status = add_exact(p, certified);
    }
    if (status == VDMD_OK && sigma && !vdmd_dmd_part(p->dmd, VDMD_SINGULAR_VALUES))
        status = add_certified(p, sigma, 0);
    return status;
}

static vdmd_status load_gram(plan *p)
{
    vdmd_status status = vdmd_factored_from_gram(&p->a, &p->problem->data, p->ctx);
    return status == VDMD_OK && p->problem->is_projected ? vdmd_factored_project(&p->a, p->ctx)
                                                         : status;
}

vdmd_status vdmd_dmd_whole(vdmd_dmd *dmd, const vdmd_problem *problem, vdmd_context *ctx)
{
    plan p = {.dmd = dmd, .problem = problem, .ctx = ctx};
    vdmd_factored_init(&p.a);
    vdmd_status status = suits_gram(&problem->data) ? load_gram(&p) : load_entries(&p);
    if (status == VDMD_OK)
        status = add_parts(&p);
    vdmd_factored_clear(&p.a);
    return status;
}

vdmd_status vdmd_rank_for_enclosed_orbit(slong *rank, const vdmd_model *data, slong steps,
                                         slong most_bits, vdmd_context *ctx)
{
    *rank = 0;
    if (steps <= 0 || !suits_gram(data))
        return VDMD_OK;
    vdmd_factored a;
    vdmd_factored_init(&a);
    vdmd_status status = vdmd_factored_from_gram(&a, data, ctx);
    if (status == VDMD_OK && vdmd_factored_is_long(&a, most_bits / steps + 1, ctx))
        *rank = a.rank;
    vdmd_factored_clear(&a);
    return status;
}
