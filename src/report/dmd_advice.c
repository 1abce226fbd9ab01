#include "report/dmd_advice.h"

#include <math.h>

#include "report/noise.h"
#include "report/request.h"

/* A truncated DMD is quick, so it gets no further pass over more entries than this. */
enum { ENTRIES_FOR_A_PASS = 1000000, MISFIT_OVER_NOISE = 10 };
/* A smaller relative residual is taken for the rounding of a series that does fit. */
static const double least_misfit = 1e-4;

typedef struct {
    dmd_findings found;
    const vdmd_options *options;
    long rank, delay;
    bool is_truncated;
    vdmd_context *ctx;
} adviser;

/* Only what lies among the directions kept. A failure leaves nothing seen. */
static vdmd_noise find_noise(const adviser *a)
{
    const vdmd_matrix *data = a->found.data, *sigma = a->found.sigma;
    double entries =
        (double)vdmd_matrix_all_rows(data) * (double)vdmd_matrix_columns(data) * (double)a->delay;
    vdmd_noise noise = {0};
    if (a->rank > 1 && (sigma || !a->is_truncated || entries <= ENTRIES_FOR_A_PASS))
        vdmd_find_noise(&noise, data, sigma, a->is_truncated ? 0 : a->rank, a->options, a->ctx);
    return noise.rank < a->rank ? noise : (vdmd_noise){0};
}

/* 0 if it is not known. */
static double relative(const vdmd_matrix *residual)
{
    return residual ? vdmd_entry_double(residual, 1, 0, VDMD_RE) : 0;
}

static double residual_at_rank(const adviser *a, long rank)
{
    vdmd_options *options = vdmd_options_copy(a->options);
    vdmd_set_rank(options, rank);
    slong digits = a->ctx->digits;
    a->ctx->digits = TRIAL_DIGITS;
    vdmd_dmd *trial;
    vdmd_dmd_compute(&trial, a->found.data, VDMD_RESIDUAL, options, a->ctx);
    a->ctx->digits = digits;
    double residual = trial ? relative(vdmd_dmd_part(trial, VDMD_RESIDUAL)) : 0;
    vdmd_dmd_free(trial);
    vdmd_options_free(options);
    return residual;
}

/* Roughly the part of X that the truncation drops: a few values as large as the first of them. */
static double dropped_part(const vdmd_matrix *sigma, long rank)
{
    if (!sigma)
        return INFINITY;
    if (rank >= vdmd_matrix_rows(sigma))
        return 0;
    return 2 * vdmd_entry_double(sigma, rank, 0, VDMD_RE) / vdmd_entry_double(sigma, 0, 0, VDMD_RE);
}

/* The relative residual at the rank in question, if what is dropped does not explain it; else 0. */
static double find_misfit(const adviser *a, const vdmd_noise *noise)
{
    double residual = relative(a->found.residual), explained = noise->level;
    if (a->is_truncated)
        explained = dropped_part(a->found.sigma, a->rank);
    else if (noise->rank > 0)
        residual = residual_at_rank(a, noise->rank);
    else if (residual == 0 && vdmd_dmd_is_consistent(a->found.dmd) == VDMD_NO && a->rank > 0)
        residual = residual_at_rank(a, a->rank);
    return residual > fmax(least_misfit, MISFIT_OVER_NOISE * explained) ? residual : 0;
}

/* These leave a residual of their own, which says nothing of the series. So does finding B at a
 * rank below n, where A sees only a part of each state. */
static bool fits_less_than_it_could(const adviser *a, long rank)
{
    return vdmd_has_number(a->options, VDMD_OPTION_TLS) ||
           vdmd_has_number(a->options, VDMD_OPTION_INPUT_RANK) ||
           vdmd_has_number(a->options, VDMD_OPTION_PROJECTED) ||
           (vdmd_finds_b(a->options) && rank < vdmd_matrix_all_rows(a->found.data) * a->delay);
}

static bool can_delay_more(const adviser *a)
{
    return !vdmd_has_matrix(a->options, VDMD_OPTION_NEXT) &&
           a->delay + 1 < vdmd_matrix_columns(a->found.data);
}

static char *pointer_to_delays(const adviser *a, const vdmd_noise *noise, double misfit)
{
    char *seen = a->is_truncated ? NULL : vdmd_noise_phrase(noise);
    char *advice = vdmd_format_string(
        "%s%s linear map of %s fits the series: the best misses by %.3g%%. If that is "
        "more than its noise, try %s.",
        seen ? seen : "", seen ? ", and at that rank no" : "No",
        a->is_truncated ? "this rank" : "these states", 100 * misfit,
        a->delay > 1 ? "a larger `delay`" : "`delay` 2 or more");
    vdmd_free(seen);
    return advice;
}

/* A rank that loses the dynamics is not advised, so the pointer to delays goes first. */
void vdmd_advise_on_dmd(vdmd_report *r, const dmd_findings *found, vdmd_context *ctx)
{
    adviser a = {*found,
                 r->options,
                 vdmd_dmd_rank(found->dmd),
                 vdmd_delay_of(r->options),
                 vdmd_may_truncate(r->options),
                 ctx};
    vdmd_noise noise = find_noise(&a);
    long rank = !a.is_truncated && noise.rank > 0 ? noise.rank : a.rank;
    bool looks_for_misfit = can_delay_more(&a) && !fits_less_than_it_could(&a, rank);
    double misfit = looks_for_misfit ? find_misfit(&a, &noise) : 0;
    if (misfit > 0)
        vdmd_add_rank_advice(r, pointer_to_delays(&a, &noise, misfit), 0);
    else
        vdmd_add_rank_advice(r, vdmd_noise_sentence(&noise, a.rank), noise.rank);
}
