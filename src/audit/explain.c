#include "audit/explain.h"

#include <float.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "audit/judge.h"
#include "audit/search.h"

/* Single precision has too few digits to gain three. */
static const double telling_in_single = 1.5;

enum {
    TELLING_DIGITS = 3, /* two stable programs seldom differ by this many */
    GLARING_DIGITS = 5, /* this many are worth a search, even if the result has those wanted */
    CONVINCING_DIGITS = 8,
    PERFECT_DIGITS = 12,
    LOST_IN_SINGLE = 11, /* the 8.7 digits between the two types, and some bad luck */
    LOST_IN_WRITING = 2, /* by an entry that is smaller than those beside it */
    SAMPLED_ENTRIES = 256
};

/* How the user's numbers are written. */
typedef struct {
    int digits; /* that the longest needs */
    bool are_floats;
} writing;

/* The locale is the same in both directions, so it does not matter. */
static int decimal_length(double x)
{
    char text[32];
    for (int digits = 1; digits < DBL_DECIMAL_DIG; digits++) {
        snprintf(text, sizeof text, "%.*e", digits - 1, x);
        if (strtod(text, NULL) == x)
            return digits;
    }
    return DBL_DECIMAL_DIG;
}

/* One part in single precision is enough to limit the whole. */
static void look_at(writing *whole, const vdmd_matrix *a)
{
    writing w = {1, true};
    for (slong k = 0; a && k < FLINT_MIN(a->rows * a->columns, SAMPLED_ENTRIES); k++)
        for (vdmd_component part = VDMD_RE; part <= VDMD_IM; part++) {
            double x = vdmd_entry_double(a, k % a->rows, k / a->rows, part);
            int digits = decimal_length(x);
            w.digits = FLINT_MAX(w.digits, digits);
            w.are_floats = w.are_floats && fabs(x) <= FLT_MAX && (float)x == x;
        }
    whole->digits = FLINT_MAX(whole->digits, w.digits);
    whole->are_floats |= w.are_floats && w.digits > FLT_DECIMAL_DIG; /* 0.5 is one by chance */
}

static writing writing_of(const vdmd_yours *yours)
{
    writing w = {1, false};
    look_at(&w, yours->list);
    look_at(&w, yours->matrix);
    look_at(&w, yours->modes);
    look_at(&w, yours->amplitudes);
    if (w.are_floats)
        w.digits = FLT_DIG;
    return w;
}

/* The digits of the user's result under the guess, or NaN. */
static double certify(const vdmd_guess *guess, const vdmd_trial *base, const vdmd_matrix *snapshots,
                      const vdmd_options *options)
{
    vdmd_variant v;
    vdmd_trial t = {0};
    vdmd_dmd *reference = NULL;
    vdmd_algorithm yours = vdmd_algorithm_named("yours", DBL_MANT_DIG);
    vdmd_status status = vdmd_guess_apply(&v, guess, snapshots, options, base->ctx);
    if (status == VDMD_OK)
        status = vdmd_trial_open(&t, v.snapshots, v.options, base->most_digits, base->ctx);
    if (status == VDMD_OK)
        status = vdmd_trial_reference(&reference, &t, vdmd_trial_certify, 0);
    if (status == VDMD_OK)
        status = vdmd_judge_yours(&yours, &t, reference);
    double digits = status == VDMD_OK ? vdmd_algorithm_worst(&yours) : NAN;
    vdmd_algorithm_clear(&yours);
    vdmd_dmd_free(reference);
    vdmd_trial_close(&t);
    vdmd_variant_clear(&v);
    return digits;
}

static vdmd_cause cause_of(vdmd_change change)
{
    if (change == VDMD_CONJUGATE)
        return VDMD_CONJUGATED;
    return change == VDMD_ROUND_TO_SINGLE ? VDMD_SINGLE_DATA : VDMD_OTHER_OPTIONS;
}

/* Models that are near each other share some digits, so a fit needs nearly all that are written. */
void vdmd_find_fitting_model(vdmd_explanation *found, const vdmd_trial *t,
                             const vdmd_matrix *snapshots, const vdmd_options *options,
                             double digits)
{
    writing w = writing_of(&t->yours);
    int carried = w.digits - LOST_IN_WRITING;
    double least = fmax(digits + (w.are_floats ? telling_in_single : TELLING_DIGITS),
                        FLINT_MIN(CONVINCING_DIGITS, carried));
    vdmd_channel notes = t->ctx->notes;
    t->ctx->notes = (vdmd_channel){0};
    vdmd_guess guess;
    double proved = NAN;
    if (vdmd_search(&guess, t, snapshots, options, least, FLINT_MIN(PERFECT_DIGITS, carried + 1)))
        proved = certify(&guess, t, snapshots, options);
    t->ctx->notes = notes;
    if (proved >= least)
        *found = (vdmd_explanation){cause_of(guess.change), vdmd_guess_describe(&guess, options),
                                    proved};
}

static vdmd_cause likely_cause(vdmd_standing s, bool has_singles)
{
    if (has_singles && s.yours >= s.svd - LOST_IN_SINGLE)
        return VDMD_SINGLE_ROUNDOFF;
    return s.yours >= s.snapshots - 1.5 ? VDMD_GRAM_ROUNDOFF : VDMD_UNKNOWN_CAUSE;
}

bool vdmd_needs_explaining(vdmd_standing standing)
{
    return standing.yours < standing.wanted ||
           standing.yours + GLARING_DIGITS <= fmin(standing.svd, DBL_DIG);
}

void vdmd_explain(vdmd_explanation *found, const vdmd_trial *t, const vdmd_matrix *snapshots,
                  const vdmd_options *options, vdmd_standing standing)
{
    standing.svd = fmin(standing.svd, DBL_DIG);
    double shortfall = standing.svd - standing.yours;
    writing w = writing_of(&t->yours);
    if (shortfall >= TELLING_DIGITS && !w.are_floats && standing.yours >= 2 &&
        fabs(standing.yours - w.digits) <= LOST_IN_WRITING) {
        found->cause = VDMD_SHORT_NUMBERS;
        return;
    }
    vdmd_find_fitting_model(found, t, snapshots, options, standing.yours);
    if (!found->options && shortfall >= TELLING_DIGITS)
        found->cause =
            likely_cause(standing, w.are_floats || snapshots->stored_type == VDMD_FLOAT32);
}
