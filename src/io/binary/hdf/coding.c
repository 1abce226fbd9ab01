#include "io/binary/hdf/coding.h"

#include <math.h>

vdmd_stored_number vdmd_stored_number_at(const char *bytes, vdmd_element type)
{
    vdmd_stored_number x = {0, 0};
    vdmd_elements_to_doubles(&x.nearest, 1, bytes, 0, 1, type);
    if (vdmd_element_fits_double(type) || fabs(x.nearest) < 0x1p53)
        return x;
    fmpz_t whole, rounded;
    VDMD_EACH(fmpz, fmpz_init, whole, rounded);
    vdmd_element_to_fmpz(whole, bytes, type);
    fmpz_set_d(rounded, x.nearest);
    fmpz_sub(whole, whole, rounded);
    x.rest = fmpz_get_d(whole);
    VDMD_EACH(fmpz, fmpz_clear, whole, rounded);
    return x;
}

vdmd_coding vdmd_plain_coding(vdmd_element type)
{
    return (vdmd_coding){.type = type,
                         .entry_bytes = type.size,
                         .scale = 1,
                         .least = {-INFINITY, 0},
                         .most = {INFINITY, 0}};
}

bool vdmd_coding_is_packed(const vdmd_coding *coding)
{
    return coding->scale != 1 || coding->offset != 0;
}

static bool is_below(vdmd_stored_number x, vdmd_stored_number y)
{
    return x.nearest < y.nearest || (x.nearest == y.nearest && x.rest < y.rest);
}

static bool is_missing(vdmd_stored_number x, const vdmd_coding *coding)
{
    for (int k = 0; k < coding->mark_count; k++)
        if (x.nearest == coding->marks[k].nearest && x.rest == coding->marks[k].rest)
            return true;
    return isnan(x.nearest) || is_below(x, coding->least) || is_below(coding->most, x);
}

void vdmd_decode_doubles(double *values, slong stride, const char *entries, slong count,
                         vdmd_component component, const vdmd_coding *coding)
{
    const char *bytes = entries + coding->component_at[component];
    vdmd_elements_to_doubles(values, stride, bytes, coding->entry_bytes, count, coding->type);
    bool is_packed = vdmd_coding_is_packed(coding), fits = vdmd_element_fits_double(coding->type);
    if (!is_packed && coding->mark_count == 0 && isinf(coding->least.nearest) &&
        isinf(coding->most.nearest))
        return;
    for (slong k = 0; k < count; k++) {
        vdmd_stored_number x = {values[k * stride], 0};
        if (!fits)
            x = vdmd_stored_number_at(bytes + k * coding->entry_bytes, coding->type);
        if (is_missing(x, coding))
            values[k * stride] = NAN;
        else if (is_packed)
            values[k * stride] = fma(x.nearest, coding->scale, coding->offset);
    }
}

/* The fused operation gives the error of a product that is far from underflow. A sum is exact if
 * taking either term off gives the other, since one of those differences is itself exact. */
static bool unpacks_exactly(double x, const vdmd_coding *coding)
{
    double product = x * coding->scale, sum = product + coding->offset;
    return (x == 0 || fabs(product) > 0x1p-900) && fma(x, coding->scale, -product) == 0 &&
           sum - product == coding->offset && sum - coding->offset == product;
}

bool vdmd_decodes_to_doubles(const char *entries, slong count, const vdmd_coding *coding)
{
    for (slong k = 0; k < count; k++)
        for (int part = 0; part < (coding->is_complex ? 2 : 1); part++) {
            vdmd_stored_number x = vdmd_stored_number_at(
                entries + k * coding->entry_bytes + coding->component_at[part], coding->type);
            if (isfinite(x.nearest) && !is_missing(x, coding) &&
                (x.rest != 0 || !unpacks_exactly(x.nearest, coding)))
                return false;
        }
    return true;
}

bool vdmd_decode_exactly(fmpq_t value, const char *entry, vdmd_component component,
                         const vdmd_coding *coding)
{
    vdmd_stored_number x =
        vdmd_stored_number_at(entry + coding->component_at[component], coding->type);
    if (isinf(x.nearest) || is_missing(x, coding))
        return false;
    arf_t sum, term;
    VDMD_EACH(arf_struct, arf_init, sum, term);
    arf_set_d(sum, x.nearest);
    arf_add_si(sum, sum, (slong)x.rest, ARF_PREC_EXACT, ARF_RND_DOWN);
    arf_set_d(term, coding->scale);
    arf_mul(sum, sum, term, ARF_PREC_EXACT, ARF_RND_DOWN);
    arf_set_d(term, coding->offset);
    arf_add(sum, sum, term, ARF_PREC_EXACT, ARF_RND_DOWN);
    arf_get_fmpq(value, sum);
    VDMD_EACH(arf_struct, arf_clear, sum, term);
    return true;
}
