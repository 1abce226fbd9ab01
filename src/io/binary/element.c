#include "io/binary/element.h"

#include <math.h>
#include <string.h>

bool vdmd_host_is_little_endian(void)
{
    return __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__;
}

bool vdmd_element_fits_double(vdmd_element type)
{
    return type.kind == 'f' || type.size < 8;
}

vdmd_stored_type vdmd_element_stored_type(vdmd_element type)
{
    if (type.kind != 'f' || type.size == sizeof(double))
        return VDMD_FLOAT64;
    return type.size == sizeof(float) ? VDMD_FLOAT32 : VDMD_FLOAT16;
}

static uint64_t bits_of(const char *bytes, vdmd_element type)
{
    bool is_little_endian = vdmd_host_is_little_endian() != type.is_swapped;
    uint64_t bits = 0;
    for (int k = 0; k < type.size; k++)
        bits = bits << 8 | (unsigned char)bytes[is_little_endian ? type.size - 1 - k : k];
    return bits;
}

static int64_t with_sign(uint64_t bits, int size)
{
    uint64_t sign = UINT64_C(1) << (8 * size - 1);
    return (int64_t)((bits ^ sign) - sign);
}

static double half_to_double(uint64_t bits)
{
    int exponent = (int)(bits >> 10 & 31);
    double fraction = (double)(bits & 1023);
    double size;
    if (exponent == 31)
        size = fraction == 0 ? INFINITY : NAN;
    else if (exponent == 0)
        size = ldexp(fraction, -24);
    else
        size = ldexp(1024 + fraction, exponent - 25);
    return bits >> 15 ? -size : size;
}

static double to_double(const char *bytes, vdmd_element type)
{
    union {
        uint64_t bits;
        double value;
    } wide = {bits_of(bytes, type)};
    union {
        uint32_t bits;
        float value;
    } narrow = {(uint32_t)wide.bits};
    if (type.kind != 'f')
        return type.kind == 'u' ? (double)wide.bits : (double)with_sign(wide.bits, type.size);
    if (type.size == 8)
        return wide.value;
    return type.size == 4 ? narrow.value : half_to_double(wide.bits);
}

void vdmd_elements_to_doubles(double *values, slong stride, const char *bytes, slong step,
                              slong count, vdmd_element type)
{
    bool is_native = type.kind == 'f' && !type.is_swapped;
    if (is_native && type.size == sizeof(double) && stride == 1 && step == type.size) {
        memcpy(values, bytes, count * sizeof(double));
    } else if (is_native && type.size == sizeof(double)) {
        for (slong k = 0; k < count; k++)
            memcpy(values + k * stride, bytes + k * step, sizeof(double));
    } else if (is_native && type.size == sizeof(float)) {
        for (slong k = 0; k < count; k++) {
            float value;
            memcpy(&value, bytes + k * step, sizeof value);
            values[k * stride] = value;
        }
    } else {
        for (slong k = 0; k < count; k++)
            values[k * stride] = to_double(bytes + k * step, type);
    }
}

void vdmd_element_to_fmpz(fmpz_t value, const char *bytes, vdmd_element type)
{
    if (type.kind == 'u')
        fmpz_set_ui(value, bits_of(bytes, type));
    else
        fmpz_set_si(value, with_sign(bits_of(bytes, type), type.size));
}
