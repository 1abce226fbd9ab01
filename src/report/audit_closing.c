/* Whether the arithmetic is right and whether the rank is sensible get a sentence each. */
#include "report/audit_closing.h"

#include <math.h>

#include "report/noise.h"

/* More than this is luck with short numbers. */
static const double digits_of_double = 16;
static const double glaring_misfit = 0.25;

typedef struct {
    vdmd_text *out;
    const vdmd_audit *audit;
    const audit_request *request;
    const char *subject;
    long rank, advised;
    double digits, possible; /* whole ones: of what is judged, and of the SVD route */
    bool is_enough, is_possible;
    bool has_routes; /* in double; shared rows have none */
} closing;

long vdmd_audit_judged(const vdmd_audit *audit)
{
    long yours = vdmd_audit_find(audit, "yours");
    return yours >= 0 ? yours : vdmd_audit_find(audit, "svd");
}

const char *vdmd_cause_name(vdmd_cause cause)
{
    static const char *const names[] = {[VDMD_NO_CAUSE] = NULL,
                                        [VDMD_OTHER_OPTIONS] = "options",
                                        [VDMD_CONJUGATED] = "conjugate",
                                        [VDMD_SINGLE_DATA] = "single_precision_data",
                                        [VDMD_SINGLE_ROUNDOFF] = "single_precision",
                                        [VDMD_SHORT_NUMBERS] = "short_numbers",
                                        [VDMD_GRAM_ROUNDOFF] = "method_of_snapshots",
                                        [VDMD_UNKNOWN_CAUSE] = "different_computation"};
    return names[cause];
}

static void put_proved_cause(const closing *c, vdmd_cause cause)
{
    double digits = floor(vdmd_audit_explained_digits(c->audit));
    const char *changes = vdmd_audit_explanation(c->audit);
    vdmd_text_printf(c->out, "Your result has %.0f correct digits for this model, but %.0f ",
                     c->digits, digits);
    if (cause == VDMD_OTHER_OPTIONS)
        vdmd_text_printf(c->out, "for another, so roundoff is not the cause; rerun %s%s.",
                         *changes == '`' ? "with " : "", changes);
    if (cause == VDMD_CONJUGATED)
        vdmd_text_append(
            c->out,
            "for the conjugate of the data. Look for a conjugate transpose, such as MATLAB's ', "
            "where a plain one was meant.");
    if (cause == VDMD_SINGLE_DATA)
        vdmd_text_append(c->out,
                         "for the data rounded to single precision (float32); keep it in double.");
}

static const char *likely_cause(vdmd_cause cause)
{
    static const char *const sentences[] = {
        [VDMD_SINGLE_ROUNDOFF] = "It or its data is in single precision (float32), which may cost "
                                 "that much; compute in double, and audit again.",
        [VDMD_SHORT_NUMBERS] = "Its numbers are written with about that many; save them in full.",
        [VDMD_GRAM_ROUNDOFF] = "The method of snapshots loses as many; if you go through X* X or "
                               "the normal equations, take an SVD instead.",
        [VDMD_UNKNOWN_CAUSE] =
            "That is not the roundoff of double, and no rank, delay, centring, total least "
            "squares, transpose or time step that was tried fits. Did you use inputs, a known B or "
            "a lower precision? If not, it is of other data, or a different computation, such as "
            "optimised, forward-backward, randomised or regularised DMD, which are not modelled "
            "here."};
    return sentences[cause];
}

static void put_arithmetic(const closing *c)
{
    vdmd_cause cause = vdmd_audit_cause(c->audit);
    if (c->is_enough && (cause == VDMD_NO_CAUSE || c->digits >= VDMD_SOUND_DIGITS))
        vdmd_text_printf(c->out, "At rank %ld, trust %s to %.0f digits.", c->rank, c->subject,
                         c->digits);
    else if (cause != VDMD_NO_CAUSE)
        vdmd_text_printf(
            c->out,
            "At rank %ld, your result has %.0f correct digits where the SVD route in double has "
            "%.0f. %s",
            c->rank, c->digits, c->possible, likely_cause(cause));
    else
        vdmd_text_printf(c->out, "At rank %ld, %s has %.0f correct digits%s.", c->rank, c->subject,
                         c->digits,
                         vdmd_audit_input_digits(c->audit) < c->digits + 2
                             ? ", and rounding the input alone costs about that much"
                             : "");
}

/* One bad part must not cast doubt on eigenvalues that are right. */
static void put_weakest_part(const closing *c)
{
    static const struct {
        vdmd_measure measure;
        const char *name;
    } parts[] = {{VDMD_MATRIX_DIGITS, "matrix"},
                 {VDMD_MODE_DIGITS, "modes"},
                 {VDMD_AMPLITUDE_DIGITS, "amplitudes"}};
    long judged = vdmd_audit_judged(c->audit);
    double of_values = NAN;
    for (long j = 0; vdmd_dmd_multiplicity(vdmd_audit_reference(c->audit), j) > 0; j++)
        of_values = fmin(of_values, vdmd_audit_eigenvalue_digits(c->audit, judged, j));
    if (c->is_enough || !(of_values >= c->request->wanted_digits))
        return;
    for (size_t k = 0; k < sizeof parts / sizeof *parts; k++)
        if (floor(vdmd_audit_digits(c->audit, judged, parts[k].measure)) == c->digits) {
            vdmd_text_printf(c->out, " That count is of the %s; the eigenvalues have %.0f digits.",
                             parts[k].name, floor(of_values));
            return;
        }
}

static void put_advised_rank(const closing *c, const vdmd_noise *noise)
{
    char *phrase = vdmd_noise_phrase(noise);
    if (phrase && noise->rank == c->advised)
        vdmd_text_printf(c->out, " %s%s", phrase,
                         noise->kind == VDMD_CLEAR_GAP ? "; if that is noise," : ", so");
    else if (phrase)
        vdmd_text_printf(c->out, " %s. For %g digits,", phrase, c->request->wanted_digits);
    else
        vdmd_text_printf(c->out, " For %g digits,", c->request->wanted_digits);
    vdmd_text_printf(c->out, " use `rank` %ld, where the SVD route in double has %.0f.", c->advised,
                     fmin(floor(vdmd_audit_advised_digits(c->audit)), digits_of_double));
    vdmd_free(phrase);
}

static void put_no_rank(const closing *c)
{
    vdmd_text_printf(c->out,
                     " No rank was found that gives %g digits in double; take the result from ",
                     c->request->wanted_digits);
    vdmd_text_printf(c->out,
                     c->request->is_command ? "'veridmd dmd `rank` %ld'."
                                            : "the certified DMD with `rank` %ld.",
                     c->rank);
    vdmd_text_append(c->out, " `bits` shows what more precision gains.");
}

/* Only a rank that was tried is named as one to use. */
static void put_rank(const closing *c)
{
    vdmd_noise noise = vdmd_audit_noise(c->audit);
    if (c->advised > 0) {
        put_advised_rank(c, &noise);
        return;
    }
    char *phrase = vdmd_noise_phrase(&noise);
    bool is_plain = noise.kind == VDMD_FLOAT64_ROUNDING && noise.rank >= c->rank;
    if (phrase && !is_plain)
        vdmd_text_printf(c->out, " %s%s.", phrase,
                         noise.rank == c->rank ? ", so this rank suits it" : "");
    if (!c->has_routes && !c->is_enough)
        vdmd_text_append(c->out, " The cause was not sought; the usual ones are other options, "
                                 "single precision, and numbers saved with few digits.");
    else if (!c->is_possible && !c->is_enough)
        put_no_rank(c);
    vdmd_free(phrase);
}

/* Double's own, or else the true one at double's level. -1 if neither is known. */
static long rank_above_rounding(const closing *c)
{
    return vdmd_audit_rank(c->audit, c->has_routes ? VDMD_DOUBLE_RANK : VDMD_NUMERICAL_RANK);
}

/* Where the rank is the reason for the lost digits, one sentence says both. */
static bool put_lost_in_noise(const closing *c)
{
    long seen = rank_above_rounding(c);
    if (c->is_enough || vdmd_audit_cause(c->audit) != VDMD_NO_CAUSE || seen <= 0 || c->rank <= seen)
        return false;
    vdmd_text_printf(
        c->out,
        "At rank %ld, %s has %.0f correct digits, because %ld of the singular values kept are "
        "below its noise level",
        c->rank, c->subject, c->digits, c->rank - seen);
    if (c->advised == seen) {
        vdmd_text_printf(c->out, "; use `rank` %ld.", seen);
    } else {
        vdmd_text_append(c->out, ".");
        put_rank(c);
    }
    return true;
}

/* Many correct digits of a poor model must not pass for a good one. */
static void put_misfit(const closing *c)
{
    const vdmd_matrix *residual = vdmd_dmd_part(vdmd_audit_reference(c->audit), VDMD_RESIDUAL);
    double misfit = vdmd_entry_double(residual, 1, 0, VDMD_RE);
    if (misfit >= glaring_misfit)
        vdmd_text_printf(
            c->out,
            " But the model of rank %ld misses Z by %.0f%%; unless that is noise, the rank is "
            "too low.",
            c->rank, 100 * misfit);
}

static void put_all(const closing *c)
{
    if (!isnan(vdmd_audit_explained_digits(c->audit))) {
        put_proved_cause(c, vdmd_audit_cause(c->audit));
        return;
    }
    if (!put_lost_in_noise(c)) {
        put_arithmetic(c);
        put_weakest_part(c);
        put_rank(c);
    }
    if (vdmd_audit_has_mispaired_modes(c->audit))
        vdmd_text_append(c->out, " But your modes stand beside the wrong eigenvalues; if you have "
                                 "sorted one list, sort the other too.");
    if (vdmd_audit_suggests_delays(c->audit))
        vdmd_text_printf(
            c->out,
            " But no linear map of that rank fits these snapshots; unless that is noise, they "
            "lack some of the state, so try %s.",
            c->request->has_delays ? "a longer `delay`" : "`delay` 2 or more");
    else if (c->advised <= 0 && c->rank < rank_above_rounding(c))
        put_misfit(c);
}

char *vdmd_closing_sentences(const vdmd_audit *audit, const audit_request *request)
{
    long judged = vdmd_audit_judged(audit), svd = vdmd_audit_find(audit, "svd");
    long rank = vdmd_dmd_rank(vdmd_audit_reference(audit));
    if (rank == 0)
        return vdmd_format_string("X is zero, so there is no eigenvalue to audit.");
    double digits = vdmd_audit_digits(audit, judged, VDMD_WORST_DIGITS);
    double possible = svd < 0 ? NAN : vdmd_audit_digits(audit, svd, VDMD_WORST_DIGITS);
    vdmd_text text = {0};
    closing c = {.out = &text,
                 .audit = audit,
                 .request = request,
                 .subject = judged == svd ? "the SVD route in double" : "your result",
                 .rank = rank,
                 .advised = vdmd_audit_rank(audit, VDMD_ADVISED_RANK),
                 .digits = floor(judged == svd ? fmin(digits, digits_of_double) : digits),
                 .possible = floor(fmin(possible, digits_of_double)),
                 .is_enough = digits >= fmax(request->wanted_digits, 1),
                 .is_possible = possible >= request->wanted_digits,
                 .has_routes = svd >= 0};
    put_all(&c);
    return vdmd_text_release(&text);
}
