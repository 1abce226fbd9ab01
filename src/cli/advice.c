#include "cli/advice.h"

#include <math.h>
#include <stdlib.h>

#include "cli/plots.h"

/* About half of double's digits: enough for any use of measured data. */
static const double sound_digits = 8;

long judged_algorithm(const vdmd_audit *audit)
{
    long yours = vdmd_audit_find(audit, "yours");
    return yours >= 0 ? yours : vdmd_audit_find(audit, "svd");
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

static void warn_of_algorithm(item *root, const vdmd_audit *audit, long algorithm)
{
    const vdmd_dmd *dmd = vdmd_audit_reference(audit);
    long wrong = 0, first = 0;
    for (long k = 0; vdmd_dmd_multiplicity(dmd, k) > 0; k++)
        if (vdmd_audit_is_on_wrong_side(audit, algorithm, k) && wrong++ == 0)
            first = k + 1;
    char *label = algorithm_label(audit, algorithm);
    if (wrong == 1)
        add_line(root, "",
                 format_string("%s: eigenvalue %ld is on the wrong side of the unit circle.", label,
                               first));
    else if (wrong > 1)
        add_line(root, "",
                 format_string(
                     "%s: eigenvalue %ld and %ld more are on the wrong side of the unit circle.",
                     label, first, wrong - 1));
    if (!vdmd_audit_eigenvalues(audit, algorithm) &&
        isnan(vdmd_audit_digits(audit, algorithm, VDMD_MATRIX_DIGITS)))
        add_line(root, "",
                 format_string("%s: broke down, by a division by 0 or an overflow.", label));
    free(label);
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
        return format_string("At rank %ld, trust %s to %.0f digits.", rank, subject, digits);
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
    for (long k = 0; k < vdmd_audit_algorithms(audit); k++)
        warn_of_algorithm(root, audit, k);
    add_string(root, NULL, "",
               "The certificate covers the data as stored, not its measurement noise.");
    add_line(root, "", closing_sentence(audit))->key = "advice";
}
