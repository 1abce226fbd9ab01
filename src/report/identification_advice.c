#include "report/identification_advice.h"

#include <math.h>
#include <stdlib.h>

#include "report/dmd_advice.h"
#include "report/noise.h"

enum { TRIAL_DIGITS = 3, RANKS_TO_TRY = 3, MISFIT_OVER_NOISE = 10 };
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

vdmd_noise find_noise_in_system(invocation *call, const identification *found)
{
    long rank = rank_of(found), exact_rank = option_text(call, "--rank") ? 0 : rank;
    vdmd_noise noise = {0};
    if (rank > 1)
        vdmd_find_noise(&noise, found->data, NULL, exact_rank, call->options, call->ctx);
    return noise.rank < rank ? noise : (vdmd_noise){0};
}

static trial try_rank(invocation *call, const identification *found, long rank)
{
    vdmd_options_set_number(call->options, VDMD_OPTION_RANK, rank);
    vdmd_identification *result;
    trial outcome = {0};
    if (vdmd_identify(&result, found->data, found->method, found->h, call->options, call->ctx) ==
            VDMD_OK &&
        vdmd_identification_verdict(result) != VDMD_NONE) {
        const vdmd_dmd *fit = vdmd_identification_fit(result);
        outcome =
            (trial){rank, vdmd_entry_double(vdmd_dmd_part(fit, VDMD_RESIDUAL), 1, 0, VDMD_RE)};
    }
    vdmd_identification_free(result);
    return outcome;
}

/* The last directions above the noise may still be mostly noise, and then give no F. */
static trial try_ranks(invocation *call, const identification *found, long highest)
{
    long digits = vdmd_context_get(call->ctx, VDMD_DIGITS);
    vdmd_context_set(call->ctx, VDMD_DIGITS, TRIAL_DIGITS);
    vdmd_options_set_number(call->options, VDMD_OPTION_CANDIDATES, 1);
    vdmd_options_set_number(call->options, VDMD_OPTION_RANK_RULE, VDMD_NO_RULE);
    vdmd_options_set_matrix(call->options, VDMD_OPTION_RANK_SHARE, NULL);
    trial outcome = {0};
    for (long rank = highest; outcome.rank == 0 && rank > 0 && rank > highest - RANKS_TO_TRY;
         rank--)
        outcome = try_rank(call, found, rank);
    vdmd_context_set(call->ctx, VDMD_DIGITS, digits);
    return outcome;
}

static bool misfits(const trial *tried, const vdmd_noise *noise)
{
    return tried->residual > fmax(least_misfit, MISFIT_OVER_NOISE * noise->level);
}

static void put_remedy(vdmd_text *out, const invocation *call, const vdmd_noise *noise,
                       const trial *tried)
{
    if (tried->rank < noise->rank)
        vdmd_text_printf(out, " No F was found at rank %ld.", noise->rank);
    if (tried->rank > 0 && misfits(tried, noise))
        vdmd_text_printf(out, " At rank %ld the model misses the data by %.3g%%%s.", tried->rank,
                         100 * tried->residual,
                         option_text(call, "--next") ? "" : "; try a longer --delay");
    else if (tried->rank > 0)
        vdmd_text_printf(out, " Use --rank %ld, which gives an F with a residual of %.2g.",
                         tried->rank, tried->residual);
}

static char *warning(const invocation *call, const identification *found, const vdmd_noise *noise,
                     const trial *tried)
{
    char *phrase = vdmd_noise_phrase(noise);
    vdmd_text out = {0};
    vdmd_text_printf(
        &out, "%s. %s rests on directions that say nothing of the system: %ld of the %ld kept.",
        phrase, noise->kind == VDMD_CLEAR_GAP ? "If that is noise, this result" : "So this result",
        rank_of(found) - noise->rank, rank_of(found));
    put_remedy(&out, call, noise, tried);
    vdmd_free(phrase);
    return vdmd_text_release(&out);
}

void close_identification(report *r, invocation *call, const identification *found,
                          const vdmd_noise *noise)
{
    if (noise->rank == 0 && vdmd_identification_rounding(found->result) == VDMD_NOTHING_SEEN) {
        close_dmd(r, call, found->data, vdmd_identification_fit(found->result));
        return;
    }
    trial tried = try_ranks(call, found, noise->rank);
    char *advice = noise->rank > 0 ? warning(call, found, noise, &tried) : NULL;
    if (advice && call->format != FORMAT_TEXT)
        note(call, "%s", advice);
    if (call->format != FORMAT_CSV) {
        item *rank = vdmd_add_count(&r->root, "advised_rank", NULL, tried.rank);
        if (tried.rank == 0 || misfits(&tried, noise))
            rank->kind = ITEM_NOTHING;
        vdmd_add_string(&r->root, "advice", advice && call->format == FORMAT_TEXT ? "" : NULL,
                        advice);
    }
    vdmd_free(advice);
}
