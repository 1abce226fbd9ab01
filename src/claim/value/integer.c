/* A value as a size, an index or a count. */
#include "claim/value/value.h"

vdmd_status vdmd_value_get_integer(slong *x, const vdmd_value *a, slong low, slong high,
                                   const char *what, vdmd_field *field)
{
    *x = low;
    if (a->type != VDMD_RATIONAL || vdmd_value_count(a) != 1 ||
        !fmpz_is_one(fmpq_denref(&a->at->rational)))
        return vdmd_fail(field->ctx, VDMD_INVALID, "%s must be one exact integer", what);
    const fmpz *value = fmpq_numref(&a->at->rational);
    if (fmpz_cmp_si(value, low) >= 0 && fmpz_cmp_si(value, high) <= 0) {
        *x = fmpz_get_si(value);
        return VDMD_OK;
    }
    vdmd_text shown = {0};
    vdmd_value_write(&shown, a, sizeof(vdmd_excerpt));
    vdmd_set_error(field->ctx, "%s is %s, outside the limits %ld to %ld", what, shown.data, low,
                   high);
    vdmd_text_clear(&shown);
    return VDMD_INVALID;
}
