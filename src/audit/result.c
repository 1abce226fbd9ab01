/* Reading an audit. */
#include <math.h>
#include <string.h>

#include "audit/audit.h"

vdmd_algorithm *vdmd_audit_add(vdmd_audit *audit, const char *name, slong bits)
{
    vdmd_algorithm *added = &audit->algorithms[audit->count++];
    *added =
        (vdmd_algorithm){.name = name, .bits = bits, .roundoff_digits = NAN, .matrix_digits = NAN};
    added->score.worst = NAN;
    return added;
}

void vdmd_audit_free(vdmd_audit *audit)
{
    if (!audit)
        return;
    for (slong k = 0; k < audit->count; k++)
        vdmd_score_clear(&audit->algorithms[k].score);
    vdmd_dmd_free(audit->reference);
    vdmd_free(audit);
}

const vdmd_dmd *vdmd_audit_reference(const vdmd_audit *audit)
{
    return audit->reference;
}

long vdmd_audit_rank(const vdmd_audit *audit, vdmd_rank_kind kind)
{
    return (unsigned)kind <= VDMD_PROVED_RANK ? audit->ranks[kind] : -1;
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
        return fmin(it->score.worst, it->matrix_digits); /* fmin passes over a NaN */
    case VDMD_ROUNDOFF_DIGITS:
        return it->roundoff_digits;
    case VDMD_MATRIX_DIGITS:
        return it->matrix_digits;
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
