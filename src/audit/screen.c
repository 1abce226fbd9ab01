#include "audit/screen.h"

#include <float.h>
#include <math.h>
#include <string.h>

#include <veridmd/io.h>

#include "core/balls.h"

/* A choice that was given stays, unless another gains this many digits. */
enum { TELLING_DIGITS = 2 };
/* A step that someone typed has at most this many. */
enum { SHORT_STEP_DIGITS = 3 };

static double eigenvalue_digits(const vdmd_trial *t, const vdmd_dmd *ours, const vdmd_matrix *step)
{
    vdmd_yours yours = t->yours;
    yours.step = step;
    acb_mat_t values;
    vdmd_score score = {0};
    vdmd_balls_init(values);
    if (vdmd_yours_values(values, &yours, DBL_DECIMAL_DIG, t->ctx) == VDMD_OK)
        vdmd_score_eigenvalues(&score, values, &ours->spectrum, DBL_DECIMAL_DIG);
    double digits = fmin(score.worst, score.surplus_digits);
    vdmd_score_clear(&score);
    acb_mat_clear(values);
    return digits;
}

/* If omega = log(lambda) / h, then h is the ratio of their norms, whatever the order. */
static bool estimate_step(arb_t h, const vdmd_trial *t, const vdmd_dmd *ours)
{
    vdmd_yours yours = t->yours;
    yours.step = NULL;
    acb_mat_t rates, logarithms;
    arb_t norm;
    VDMD_BALLS(vdmd_balls_init, rates, logarithms);
    arb_init(norm);
    bool is_read = vdmd_yours_values(rates, &yours, DBL_DECIMAL_DIG, t->ctx) == VDMD_OK;
    vdmd_spectrum_get_repeated(logarithms, &ours->spectrum);
    for (slong k = 0; k < acb_mat_nrows(logarithms); k++)
        acb_log(acb_mat_entry(logarithms, k, 0), acb_mat_entry(logarithms, k, 0), 2 * FLINT_BITS);
    acb_mat_frobenius_norm(h, logarithms, 2 * FLINT_BITS);
    acb_mat_frobenius_norm(norm, rates, 2 * FLINT_BITS);
    arb_div(h, h, norm, 2 * FLINT_BITS);
    VDMD_BALLS(acb_mat_clear, rates, logarithms);
    arb_clear(norm);
    return is_read && arb_is_finite(h) && arb_is_positive(h);
}

static double digits_at_step(vdmd_guess *guess, const arb_t h, slong length, const vdmd_trial *t,
                             const vdmd_dmd *ours)
{
    char *text = arb_get_str(h, length, ARB_STR_NO_RADIUS);
    vdmd_matrix *step = NULL;
    double digits = 0;
    if (strlen(text) < sizeof guess->step &&
        vdmd_matrix_parse(&step, text, NULL, t->ctx) == VDMD_OK) {
        memcpy(guess->step, text, strlen(text) + 1);
        guess->has_other_step = true;
        digits = eigenvalue_digits(t, ours, step);
    }
    vdmd_matrix_free(step);
    flint_free(text);
    return digits;
}

/* The shortest decimal that does about as well as the estimate. Some step fits any one eigenvalue,
 * so there only a short one counts. */
static double find_step(vdmd_guess *guess, const vdmd_trial *t, const vdmd_dmd *ours, double least)
{
    arb_t h;
    arb_init(h);
    double best =
        estimate_step(h, t, ours) ? digits_at_step(guess, h, DBL_DECIMAL_DIG, t, ours) : 0;
    double digits = 0, enough = fmax(least, fmin(best, DBL_DIG) - 1);
    slong longest = ours->rank > 1 ? DBL_DECIMAL_DIG : SHORT_STEP_DIGITS;
    for (slong length = 1; best >= least && digits < enough && length <= longest; length++)
        digits = digits_at_step(guess, h, length, t, ours);
    arb_clear(h);
    return digits >= enough ? digits : 0;
}

static double screen_list(vdmd_guess *guess, const vdmd_trial *t, const vdmd_dmd *ours,
                          double least)
{
    double digits = eigenvalue_digits(t, ours, t->yours.step);
    if (digits >= least)
        return digits;
    guess->has_other_step = true;
    digits = t->yours.step ? eigenvalue_digits(t, ours, NULL) : 0;
    return digits >= least ? digits : find_step(guess, t, ours, least);
}

static double screen_eigenvalues(vdmd_guess *guess, const vdmd_trial *t, double least)
{
    vdmd_dmd *ours;
    double digits = 0;
    if (vdmd_trial_estimate(&ours, t, &t->problem, VDMD_EIGENVALUES) == VDMD_OK && ours->rank > 0)
        digits = screen_list(guess, t, ours, least);
    vdmd_dmd_free(ours);
    return digits;
}

static double vector_digits(const vdmd_trial *t)
{
    vdmd_dmd *ours;
    vdmd_algorithm yours = vdmd_algorithm_named("yours", DBL_MANT_DIG);
    vdmd_computed computed = {NULL, vdmd_yours_whole_matrix(&t->yours), t->yours.modes,
                              t->yours.amplitudes};
    vdmd_status status = vdmd_trial_reference(&ours, t, vdmd_trial_estimate, 0);
    if (status == VDMD_OK)
        status = vdmd_algorithm_judge(&yours, &computed, ours, DBL_DECIMAL_DIG, t->ctx);
    double digits = status == VDMD_OK ? vdmd_algorithm_worst(&yours) : 0;
    vdmd_algorithm_clear(&yours);
    vdmd_dmd_free(ours);
    return digits;
}

static double screen_vectors(vdmd_guess *guess, vdmd_trial *t)
{
    const vdmd_model *data = &t->problem.data;
    vdmd_fit given = t->problem.fit;
    vdmd_fit last =
        t->problem.inputs || data->columns > data->m + 1 ? VDMD_FIT_FIRST : VDMD_FIT_ALL;
    double best = vector_digits(t);
    for (vdmd_fit fit = VDMD_NO_FIT; t->yours.amplitudes && fit <= last; fit++) {
        t->problem.fit = fit;
        double digits = fit == given ? 0 : vector_digits(t);
        if (digits > best + TELLING_DIGITS) {
            best = digits;
            guess->fit = fit;
        }
    }
    t->problem.fit = given;
    return best;
}

double vdmd_screen(vdmd_guess *guess, vdmd_trial *t, double least)
{
    double digits = t->yours.list ? screen_eigenvalues(guess, t, least) : INFINITY;
    if (digits >= least && vdmd_yours_parts(&t->yours))
        digits = fmin(digits, screen_vectors(guess, t));
    return digits >= least ? digits : -1;
}
