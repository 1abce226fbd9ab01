#include "report/dmd_advice.h"

#include <math.h>
#include <stdlib.h>

#include "report/noise.h"

/* A truncated DMD is quick, so it gets no further pass over more entries than this. */
enum { ENTRIES_FOR_A_PASS = 1000000, TRIAL_DIGITS = 3, MISFIT_OVER_NOISE = 10 };
/* A smaller relative residual is taken for the rounding of a series that does fit. */
static const double least_misfit = 1e-4;

static bool is_truncated(const invocation *call)
{
    return option_text(call, "--rank") || option_text(call, "--tls");
}

static double entries_of(invocation *call, const vdmd_matrix *data)
{
    return (double)vdmd_matrix_rows(data) * (double)vdmd_matrix_columns(data) *
           (double)option_number(call, "--delay", 1, 1);
}

/* Only what lies among the directions kept. A failure leaves nothing seen. */
static vdmd_noise find_noise(invocation *call, const vdmd_matrix *data, const vdmd_dmd *dmd)
{
    const vdmd_matrix *sigma = vdmd_dmd_part(dmd, VDMD_SINGULAR_VALUES);
    long rank = vdmd_dmd_rank(dmd);
    vdmd_noise noise = {0};
    if (rank > 1 && (sigma || !is_truncated(call) || entries_of(call, data) <= ENTRIES_FOR_A_PASS))
        vdmd_find_noise(&noise, data, sigma, is_truncated(call) ? 0 : rank, call->options,
                        call->ctx);
    return noise.rank < rank ? noise : (vdmd_noise){0};
}

/* 0 if it is not known. */
static double residual_of(const vdmd_dmd *dmd)
{
    const vdmd_matrix *residual = dmd ? vdmd_dmd_part(dmd, VDMD_RESIDUAL) : NULL;
    return residual ? vdmd_entry_double(residual, 1, 0, VDMD_RE) : 0;
}

/* For a call without a rank of its own. */
static double try_rank(invocation *call, const vdmd_matrix *data, long rank)
{
    long digits = vdmd_context_get(call->ctx, VDMD_DIGITS);
    vdmd_dmd *trial;
    vdmd_context_set(call->ctx, VDMD_DIGITS, TRIAL_DIGITS);
    vdmd_options_set_number(call->options, VDMD_OPTION_RANK, rank);
    vdmd_dmd_compute(&trial, data, VDMD_RESIDUAL, call->options, call->ctx);
    vdmd_options_set_number(call->options, VDMD_OPTION_RANK, 0);
    vdmd_context_set(call->ctx, VDMD_DIGITS, digits);
    double residual = residual_of(trial);
    vdmd_dmd_free(trial);
    return residual;
}

/* Roughly the part of X that the truncation drops: a few values as large as the first of them. */
static double dropped_part(const vdmd_dmd *dmd)
{
    const vdmd_matrix *sigma = vdmd_dmd_part(dmd, VDMD_SINGULAR_VALUES);
    long rank = vdmd_dmd_rank(dmd), given = vdmd_matrix_rows(sigma);
    if (!sigma)
        return INFINITY;
    if (rank >= given)
        return 0;
    return 2 * vdmd_entry_double(sigma, rank, 0, VDMD_RE) / vdmd_entry_double(sigma, 0, 0, VDMD_RE);
}

/* The relative residual at the rank in question, if what is dropped does not explain it; else 0. */
static double find_misfit(invocation *call, const vdmd_matrix *data, const vdmd_dmd *dmd,
                          const vdmd_noise *noise)
{
    double residual = residual_of(dmd), explained = noise->level;
    if (is_truncated(call))
        explained = dropped_part(dmd);
    else if (noise->rank > 0)
        residual = try_rank(call, data, noise->rank);
    else if (residual == 0 && vdmd_dmd_is_consistent(dmd) == VDMD_NO && vdmd_dmd_rank(dmd) > 0)
        residual = try_rank(call, data, vdmd_dmd_rank(dmd));
    return residual > fmax(least_misfit, MISFIT_OVER_NOISE * explained) ? residual : 0;
}

/* These leave a residual of their own, which says nothing of the series. So does finding B at a
 * rank below n, where A sees only a part of each state. */
static bool fits_less_than_it_could(invocation *call, const vdmd_matrix *data, long rank)
{
    bool finds_b = option_text(call, "--inputs") && !option_text(call, "--input-matrix");
    return option_text(call, "--tls") || option_text(call, "--input-rank") ||
           option_text(call, "--projected") ||
           (finds_b && rank < vdmd_matrix_rows(data) * option_number(call, "--delay", 1, 1));
}

static bool can_delay_more(invocation *call, const vdmd_matrix *data)
{
    return !option_text(call, "--next") &&
           option_number(call, "--delay", 1, 1) + 1 < vdmd_matrix_columns(data);
}

/* A rank that loses the dynamics is not advised, so the pointer to delays goes first. */
static char *advice_on(invocation *call, const vdmd_matrix *data, const vdmd_dmd *dmd,
                       vdmd_noise *noise)
{
    long rank = !is_truncated(call) && noise->rank > 0 ? noise->rank : vdmd_dmd_rank(dmd);
    bool looks_for_misfit =
        can_delay_more(call, data) && !fits_less_than_it_could(call, data, rank);
    double misfit = looks_for_misfit ? find_misfit(call, data, dmd, noise) : 0;
    if (misfit == 0)
        return vdmd_noise_sentence(noise, vdmd_dmd_rank(dmd));
    char *seen = is_truncated(call) ? NULL : vdmd_noise_phrase(noise);
    char *advice = vdmd_format_string(
        "%s%s linear map of %s fits the series: the best misses by %.3g%%. If that is "
        "more than its noise, try %s.",
        seen ? seen : "", seen ? ", and at that rank no" : "No",
        is_truncated(call) ? "this rank" : "these states", 100 * misfit,
        option_number(call, "--delay", 1, 1) > 1 ? "a larger --delay" : "--delay 2 or more");
    vdmd_free(seen);
    *noise = (vdmd_noise){0};
    return advice;
}

void close_dmd(report *r, invocation *call, const vdmd_matrix *data, const vdmd_dmd *dmd)
{
    bool is_table = call->format == FORMAT_CSV;
    if (is_table && option_text(call, "--quiet"))
        return;
    vdmd_noise noise = find_noise(call, data, dmd);
    char *advice = advice_on(call, data, dmd, &noise);
    if (advice && call->format != FORMAT_TEXT)
        note(call, "%s", advice);
    if (!is_table) {
        if (noise.rank > 0)
            vdmd_add_count(&r->root, "advised_rank", NULL, noise.rank);
        else
            vdmd_add_member(&r->root, ITEM_NOTHING, "advised_rank", NULL);
        vdmd_add_string(&r->root, "advice", call->format == FORMAT_TEXT && advice ? "" : NULL,
                        advice);
    }
    vdmd_free(advice);
}
