/* Reading an audit. */
#include <math.h>
#include <string.h>

#include "audit/audit.h"

vdmd_algorithm *vdmd_audit_add(vdmd_audit *audit, const char *name, slong bits)
{
    vdmd_algorithm *added = &audit->algorithms[audit->count++];
    *added = vdmd_algorithm_named(name, bits);
    return added;
}

void vdmd_audit_free(vdmd_audit *audit)
{
    if (!audit)
        return;
    for (slong k = 0; k < audit->count; k++)
        vdmd_algorithm_clear(&audit->algorithms[k]);
    vdmd_dmd_free(audit->reference);
    vdmd_free(audit->explanation.options);
    vdmd_free(audit);
}

const vdmd_dmd *vdmd_audit_reference(const vdmd_audit *audit)
{
    return audit->reference;
}

long vdmd_audit_rank(const vdmd_audit *audit, vdmd_rank_kind kind)
{
    return (unsigned)kind <= VDMD_ADVISED_RANK ? audit->ranks[kind] : -1;
}

double vdmd_audit_input_digits(const vdmd_audit *audit)
{
    return audit->input_digits;
}

long vdmd_audit_algorithms(const vdmd_audit *audit)
{
    return audit->count;
}

long vdmd_audit_find(const vdmd_audit *audit, const char *name)
{
    for (slong k = 0; k < audit->count; k++)
        if (strcmp(audit->algorithms[k].name, name) == 0)
            return k;
    return -1;
}

const char *vdmd_audit_name(const vdmd_audit *audit, long algorithm)
{
    return audit->algorithms[algorithm].name;
}

long vdmd_audit_bits(const vdmd_audit *audit, long algorithm)
{
    return audit->algorithms[algorithm].bits;
}

double vdmd_audit_digits(const vdmd_audit *audit, long algorithm, vdmd_measure measure)
{
    const vdmd_algorithm *it = &audit->algorithms[algorithm];
    switch (measure) {
    case VDMD_WORST_DIGITS:
        return vdmd_algorithm_worst(it);
    case VDMD_ROUNDOFF_DIGITS:
        return it->roundoff_digits;
    case VDMD_MATRIX_DIGITS:
        return it->matrix_digits;
    case VDMD_MODE_DIGITS:
        return it->modes.digits;
    case VDMD_AMPLITUDE_DIGITS:
        return it->modes.amplitude_digits;
    }
    return NAN;
}

double vdmd_audit_eigenvalue_digits(const vdmd_audit *audit, long algorithm, long index)
{
    const double *digits = audit->algorithms[algorithm].score.digits;
    return digits ? digits[index] : NAN;
}

bool vdmd_audit_is_absolute(const vdmd_audit *audit, long index)
{
    return acb_contains_zero(audit->reference->spectrum.at[index].ball);
}

bool vdmd_audit_is_on_wrong_side(const vdmd_audit *audit, long algorithm, long index)
{
    const bool *flags = audit->algorithms[algorithm].score.is_on_wrong_side;
    return flags && flags[index];
}

const vdmd_matrix *vdmd_audit_eigenvalues(const vdmd_audit *audit, long algorithm)
{
    return audit->algorithms[algorithm].score.matched;
}

double vdmd_audit_advised_digits(const vdmd_audit *audit)
{
    return audit->advised_digits;
}

bool vdmd_audit_suggests_delays(const vdmd_audit *audit)
{
    return audit->suggests_delays;
}

bool vdmd_audit_has_projected_modes(const vdmd_audit *audit)
{
    return audit->has_projected_modes;
}

long vdmd_audit_clustered_modes(const vdmd_audit *audit)
{
    return audit->algorithms[audit->count - 1].modes.clustered;
}

bool vdmd_audit_has_mispaired_modes(const vdmd_audit *audit)
{
    return audit->algorithms[audit->count - 1].is_mispaired;
}

vdmd_cause vdmd_audit_cause(const vdmd_audit *audit)
{
    return audit->explanation.cause;
}

const char *vdmd_audit_explanation(const vdmd_audit *audit)
{
    return audit->explanation.cause == VDMD_OTHER_OPTIONS ? audit->explanation.options : NULL;
}

double vdmd_audit_explained_digits(const vdmd_audit *audit)
{
    return audit->explanation.digits;
}

vdmd_noise vdmd_audit_noise(const vdmd_audit *audit)
{
    return audit->noise;
}
