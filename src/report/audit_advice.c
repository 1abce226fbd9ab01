#include "report/audit_advice.h"

#include <math.h>
#include <string.h>

/* So near the unit circle, any roundoff decides the side. */
static const double hair = 1e-12;
enum { MOST_WARNINGS = 4 };

char *vdmd_algorithm_label(const vdmd_audit *audit, long algorithm)
{
    const char *name = vdmd_audit_name(audit, algorithm);
    return strcmp(name, "mpfr") == 0
               ? vdmd_format_string("%ld bits", vdmd_audit_bits(audit, algorithm))
               : vdmd_string_copy(name);
}

static void warn_of_rank(item *root, const vdmd_audit *audit)
{
    long seen = vdmd_audit_rank(audit, VDMD_DOUBLE_RANK),
         numerical = vdmd_audit_rank(audit, VDMD_NUMERICAL_RANK);
    long proved = vdmd_audit_rank(audit, VDMD_PROVED_RANK);
    if (seen < 0)
        vdmd_add_string(root, NULL, "",
                        "The rows are shared out, so the SVD route in double is left out, and with "
                        "it the search for causes and for a better rank.");
    else if (numerical >= 0 && numerical != seen)
        vdmd_add_line(
            root, "",
            vdmd_format_string(
                "Double gets the numerical rank wrong: it counts %ld singular values above its "
                "noise level, where there are %ld.",
                seen, numerical));
    else if (proved > seen)
        vdmd_add_line(
            root, "",
            vdmd_format_string("Double sees rank %ld, but the stored data has rank %ld or more.",
                               seen, proved));
}

static void warn_of_wrong_sides(item *root, const vdmd_audit *audit, long index)
{
    char *names = NULL;
    for (long k = 0; k < vdmd_audit_algorithms(audit); k++)
        if (vdmd_audit_is_on_wrong_side(audit, k, index)) {
            char *label = vdmd_algorithm_label(audit, k);
            char *longer =
                vdmd_format_string("%s%s%s", names ? names : "", names ? ", " : "", label);
            vdmd_free(label);
            vdmd_free(names);
            names = longer;
        }
    const vdmd_matrix *values = vdmd_dmd_part(vdmd_audit_reference(audit), VDMD_EIGENVALUES);
    double distance = fabs(hypot(vdmd_entry_double(values, index, 0, VDMD_RE),
                                 vdmd_entry_double(values, index, 0, VDMD_IM)) -
                           1);
    if (names)
        vdmd_add_line(root, "",
                      vdmd_format_string(
                          "Eigenvalue %ld%s lands on the wrong side of the unit circle in: %s.",
                          index + 1, distance < hair ? ", of modulus very near 1," : "", names));
    vdmd_free(names);
}

static void warn_of_algorithms(item *root, const vdmd_audit *audit, bool is_command)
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
        vdmd_add_line(
            root, "",
            vdmd_format_string("There may be more such; %s lists them all under wrong_side.",
                               is_command ? "`format` json" : "the report in JSON"));
    for (long k = 0; k < vdmd_audit_algorithms(audit); k++)
        if (!vdmd_audit_eigenvalues(audit, k) && strcmp(vdmd_audit_name(audit, k), "yours") != 0) {
            char *label = vdmd_algorithm_label(audit, k);
            vdmd_add_line(
                root, "",
                vdmd_format_string("%s broke down, by a division by 0 or an overflow.", label));
            vdmd_free(label);
        }
}

static void describe_modes(item *root, const vdmd_audit *audit)
{
    if (vdmd_audit_clustered_modes(audit) > 0)
        vdmd_add_line(
            root, "",
            vdmd_format_string("%ld modes have eigenvalues that cluster, so they are judged by the "
                               "subspaces that they span.",
                               vdmd_audit_clustered_modes(audit)));
}

void vdmd_add_advice(item *root, const vdmd_audit *audit, const audit_request *request,
                     const char *closing)
{
    describe_modes(root, audit);
    warn_of_rank(root, audit);
    if (isnan(vdmd_audit_explained_digits(audit)))
        warn_of_algorithms(root, audit, request->is_command);
    vdmd_add_string(root, NULL, "",
                    "The certificate covers the data as stored, not its measurement noise.");
    vdmd_add_count(root, "advised_rank", NULL, vdmd_audit_rank(audit, VDMD_ADVISED_RANK));
    vdmd_add_string(root, "cause", NULL, vdmd_cause_name(vdmd_audit_cause(audit)));
    vdmd_add_string(root, "explanation", NULL, vdmd_audit_explanation(audit));
    vdmd_add_digits(root, "explained_digits", NULL, vdmd_audit_explained_digits(audit));
    vdmd_add_string(root, "advice", "", closing);
}
