#include "report/advice.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* About half of double's digits: enough for any use of measured data. */
static const double sound_digits = 8;
/* More than this is luck with short numbers. */
static const double digits_of_double = 16;
/* So near the unit circle, any roundoff decides the side. */
static const double hair = 1e-12;
enum { MOST_WARNINGS = 4 };

long judged_algorithm(const vdmd_audit *audit)
{
    long yours = vdmd_audit_find(audit, "yours");
    return yours >= 0 ? yours : vdmd_audit_find(audit, "svd");
}

char *algorithm_label(const vdmd_audit *audit, long algorithm)
{
    const char *name = vdmd_audit_name(audit, algorithm);
    return strcmp(name, "mpfr") == 0 ? format_string("%ld bits", vdmd_audit_bits(audit, algorithm))
                                     : format_string("%s", name);
}

static void warn_of_rank(item *root, const vdmd_audit *audit)
{
    long seen = vdmd_audit_rank(audit, VDMD_DOUBLE_RANK),
         numerical = vdmd_audit_rank(audit, VDMD_NUMERICAL_RANK);
    long proved = vdmd_audit_rank(audit, VDMD_PROVED_RANK);
    if (numerical >= 0 && numerical != seen)
        add_line(
            root, "",
            format_string(
                "Double gets the numerical rank wrong: it counts %ld singular values above its "
                "noise level, where there are %ld.",
                seen, numerical));
    else if (proved > seen)
        add_line(root, "",
                 format_string("Double sees rank %ld, but the stored data has rank %ld or more.",
                               seen, proved));
}

static void warn_of_wrong_sides(item *root, const vdmd_audit *audit, long index)
{
    char *names = NULL;
    for (long k = 0; k < vdmd_audit_algorithms(audit); k++)
        if (vdmd_audit_is_on_wrong_side(audit, k, index)) {
            char *label = algorithm_label(audit, k);
            char *longer = format_string("%s%s%s", names ? names : "", names ? ", " : "", label);
            free(label);
            free(names);
            names = longer;
        }
    const vdmd_matrix *values = vdmd_dmd_part(vdmd_audit_reference(audit), VDMD_EIGENVALUES);
    double distance = fabs(hypot(vdmd_entry_double(values, index, 0, VDMD_RE),
                                 vdmd_entry_double(values, index, 0, VDMD_IM)) -
                           1);
    if (names)
        add_line(
            root, "",
            format_string("Eigenvalue %ld%s lands on the wrong side of the unit circle in: %s.",
                          index + 1, distance < hair ? ", of modulus very near 1," : "", names));
    free(names);
}

static void warn_of_algorithms(item *root, const vdmd_audit *audit)
{
    const item *before = root->last;
    long warnings = 0;
    for (long index = 0;
         vdmd_dmd_multiplicity(vdmd_audit_reference(audit), index) > 0 && warnings < MOST_WARNINGS;
         index++) {
        warn_of_wrong_sides(root, audit, index);
        warnings += root->last != before;
        before = root->last;
    }
    if (warnings == MOST_WARNINGS)
        add_string(root, NULL, "",
                   "There may be more such; --format json lists them all under wrong_side.");
    for (long k = 0; k < vdmd_audit_algorithms(audit); k++)
        if (!vdmd_audit_eigenvalues(audit, k) &&
            isnan(vdmd_audit_digits(audit, k, VDMD_MATRIX_DIGITS))) {
            char *label = algorithm_label(audit, k);
            add_line(root, "",
                     format_string("%s broke down, by a division by 0 or an overflow.", label));
            free(label);
        }
}

static char *closing_sentence(const vdmd_audit *audit)
{
    long judged = judged_algorithm(audit), svd = vdmd_audit_find(audit, "svd");
    long rank = vdmd_dmd_rank(vdmd_audit_reference(audit)),
         seen = vdmd_audit_rank(audit, VDMD_DOUBLE_RANK);
    double digits = floor(vdmd_audit_digits(audit, judged, VDMD_WORST_DIGITS));
    double possible = floor(vdmd_audit_digits(audit, svd, VDMD_WORST_DIGITS));
    const char *subject = judged == svd ? "the SVD route in double" : "your result";
    if (rank == 0)
        return format_string("X is zero, so there is no eigenvalue to audit.");
    if (digits >= sound_digits)
        return format_string("At rank %ld, trust %s to %.0f digits.", rank, subject,
                             judged == svd ? fmin(digits, digits_of_double) : digits);
    if (possible >= digits + 3)
        return format_string("Your result has %.0f correct digits where the SVD route in double "
                             "has %.0f; check that "
                             "it is the rank-%ld DMD of this data, and take it from an SVD.",
                             digits, possible, rank);
    if (rank > seen && seen > 0)
        return format_string(
            "At rank %ld, %s has %.0f correct digits, because %ld of the singular values kept are "
            "below its noise level; use --rank %ld.",
            rank, subject, digits, rank - seen, seen);
    if (vdmd_audit_input_digits(audit) < digits + 2)
        return format_string("At rank %ld, %s has %.0f correct digits, and rounding the input "
                             "alone costs about that "
                             "much; lower the rank, or take the eigenvalues from 'veridmd dmd'.",
                             rank, subject, digits);
    return format_string(
        "At rank %ld, %s has %.0f correct digits; lower the rank, or take the eigenvalues from "
        "'veridmd dmd --rank %ld'. --bits shows what more precision gains.",
        rank, subject, digits, rank);
}

void add_advice(item *root, const vdmd_audit *audit)
{
    warn_of_rank(root, audit);
    warn_of_algorithms(root, audit);
    add_string(root, NULL, "",
               "The certificate covers the data as stored, not its measurement noise.");
    add_line(root, "", closing_sentence(audit))->key = "advice";
}
