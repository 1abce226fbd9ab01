#include "report/identification_advice.h"

#include <math.h>

#include "report/dmd_advice.h"
#include "report/noise.h"
#include "report/request.h"

enum { RANKS_TO_TRY = 3, MISFIT_OVER_NOISE = 10 };
/* A smaller relative residual is no reason to doubt the model. */
static const double least_misfit = 1e-4;

typedef struct {
    long rank; /* 0 if none that was tried gives an F */
    double residual;
} trial;

static long rank_of(const identification *found)
{
    return vdmd_dmd_rank(vdmd_identification_fit(found->result));
}

vdmd_noise vdmd_find_noise_in_system(const identification *found, vdmd_context *ctx)
{
    long rank = rank_of(found), exact_rank = vdmd_has_rank(found->options) ? 0 : rank;
    vdmd_noise noise = {0};
    if (rank > 1)
        vdmd_find_noise(&noise, found->data, NULL, exact_rank, found->options, ctx);
    return noise.rank < rank ? noise : (vdmd_noise){0};
}

static trial try_rank(const identification *found, long rank, vdmd_context *ctx)
{
    vdmd_options *options = vdmd_options_copy(found->options);
    vdmd_set_rank(options, rank);
    vdmd_options_set_number(options, VDMD_OPTION_CANDIDATES, 1);
    vdmd_identification *result;
    trial outcome = {0};
    if (vdmd_identify(&result, found->data, found->method, found->h, options, ctx) == VDMD_OK &&
        vdmd_identification_verdict(result) != VDMD_NONE) {
        const vdmd_dmd *fit = vdmd_identification_fit(result);
        outcome =
            (trial){rank, vdmd_entry_double(vdmd_dmd_part(fit, VDMD_RESIDUAL), 1, 0, VDMD_RE)};
    }
    vdmd_identification_free(result);
    vdmd_options_free(options);
    return outcome;
}

/* The last directions above the noise may still be mostly noise, and then give no F. */
static trial try_ranks(const identification *found, long highest, vdmd_context *ctx)
{
    slong digits = ctx->digits;
    ctx->digits = TRIAL_DIGITS;
    trial outcome = {0};
    for (long rank = highest; outcome.rank == 0 && rank > 0 && rank > highest - RANKS_TO_TRY;
         rank--)
        outcome = try_rank(found, rank, ctx);
    ctx->digits = digits;
    return outcome;
}

static bool misfits(const trial *tried, const vdmd_noise *noise)
{
    return tried->residual > fmax(least_misfit, MISFIT_OVER_NOISE * noise->level);
}

static void put_remedy(vdmd_text *out, const vdmd_options *options, const vdmd_noise *noise,
                       const trial *tried)
{
    if (tried->rank < noise->rank)
        vdmd_text_printf(out, " No F was found at rank %ld.", noise->rank);
    if (tried->rank > 0 && misfits(tried, noise))
        vdmd_text_printf(out, " At rank %ld the model misses the data by %.3g%%%s.", tried->rank,
                         100 * tried->residual,
                         vdmd_has_matrix(options, VDMD_OPTION_NEXT) ? ""
                                                                    : "; try a longer `delay`");
    else if (tried->rank > 0)
        vdmd_text_printf(out, " Use `rank` %ld, which gives an F with a residual of %.2g.",
                         tried->rank, tried->residual);
}

static char *warning(const identification *found, const vdmd_noise *noise, const trial *tried)
{
    char *phrase = vdmd_noise_phrase(noise);
    vdmd_text out = {0};
    vdmd_text_printf(
        &out, "%s. %s rests on directions that say nothing of the system: %ld of the %ld kept.",
        phrase, noise->kind == VDMD_CLEAR_GAP ? "If that is noise, this result" : "So this result",
        rank_of(found) - noise->rank, rank_of(found));
    put_remedy(&out, found->options, noise, tried);
    vdmd_free(phrase);
    return vdmd_text_release(&out);
}

void vdmd_advise_on_system(vdmd_report *r, const identification *found, const vdmd_noise *noise,
                           vdmd_context *ctx)
{
    const vdmd_dmd *fit = vdmd_identification_fit(found->result);
    if (noise->rank > 0) {
        trial tried = try_ranks(found, noise->rank, ctx);
        vdmd_add_rank_advice(r, warning(found, noise, &tried),
                             misfits(&tried, noise) ? 0 : tried.rank);
    } else if (vdmd_identification_rounding(found->result) == VDMD_NOTHING_SEEN) {
        vdmd_advise_on_dmd(r,
                           &(dmd_findings){found->data, fit,
                                           vdmd_dmd_part(fit, VDMD_SINGULAR_VALUES),
                                           vdmd_dmd_part(fit, VDMD_RESIDUAL)},
                           ctx);
    } else {
        vdmd_add_rank_advice(r, NULL, 0);
    }
}
