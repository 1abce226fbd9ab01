/* NumPy's long double is the writer's C type, and the file does not say which: x87's 80 bits with
 * any bytes as padding, IEEE's 128 bits, or PowerPC's pair of doubles. The values tell. */
#include <math.h>
#include <string.h>

#include "core/limits.h"
#include "io/binary/npy.h"
#include "io/missing.h"

vdmd_status vdmd_npy_put_not_finite(bool is_nan, slong row, slong column,
                                    const vdmd_reading *reading)
{
    if (is_nan && vdmd_take_missing(reading, row, column))
        return VDMD_OK;
    vdmd_set_error(reading->ctx, "%s: row %ld, column %ld is %s", reading->name, row + 1,
                   column + 1, is_nan ? "NaN" : "infinite");
    if (is_nan)
        vdmd_advise_on_missing(reading);
    return VDMD_INVALID;
}

enum {
    BIAS = 16383,
    NOT_FINITE = 0x7fff,
    USUAL_EXPONENT = 1100 /* about the range of a double */
};

typedef struct {
    const char *name;
    int fraction_bits, exponent_byte;
    bool stores_leading_bit;
} wide_format;

static const wide_format x87 = {"x87's 80 bits", 63, 8, true};
static const wide_format quadruple = {"IEEE's 128 bits", 112, 14, false};

typedef struct {
    const vdmd_npy *npy;
    const char *data;
    slong count; /* of components */
} wide_array;

typedef struct {
    unsigned char bytes[16]; /* the least significant first */
} wide_number;

static wide_number number_at(const wide_array *a, slong index)
{
    int size = a->npy->type.size;
    bool is_little_endian = vdmd_host_is_little_endian() != a->npy->type.is_swapped;
    wide_number x = {{0}};
    for (int k = 0; k < size; k++)
        x.bytes[k] = (unsigned char)a->data[index * size + (is_little_endian ? k : size - 1 - k)];
    return x;
}

static int exponent_of(const wide_number *x, const wide_format *format)
{
    return x->bytes[format->exponent_byte] | (x->bytes[format->exponent_byte + 1] & 0x7f) << 8;
}

static bool has_significand(const wide_number *x, const wide_format *format)
{
    static const unsigned char zeros[16] = {0};
    return memcmp(x->bytes, zeros, (size_t)format->exponent_byte) != 0;
}

/* How the values look when they are read in one format. */
typedef struct {
    slong nonzero, normal, usual, impossible;
} census;

static census census_of(const wide_array *a, const wide_format *format)
{
    census c = {0};
    for (slong k = 0; k < a->count; k++) {
        wide_number x = number_at(a, k);
        int exponent = exponent_of(&x, format);
        c.nonzero += exponent != 0 || has_significand(&x, format);
        c.normal += exponent != 0;
        c.usual += exponent == NOT_FINITE || FLINT_ABS(exponent - BIAS) <= USUAL_EXPONENT;
        c.impossible += format->stores_leading_bit && (x.bytes[7] >> 7) != (exponent != 0);
    }
    return c;
}

/* In each pair, the second double is far below the first. */
static bool may_be_pairs(const wide_array *a)
{
    const vdmd_element half = {'f', sizeof(double), a->npy->type.is_swapped};
    for (slong k = 0; k < a->count; k++) {
        double pair[2];
        vdmd_elements_to_doubles(pair, 1, a->data + k * sizeof pair, sizeof(double), 2, half);
        if (fabs(pair[1]) > ldexp(fabs(pair[0]), -52))
            return false;
    }
    return true;
}

/* In a wrong format, numbers are impossible, subnormal or of wild sizes. NULL if neither fits. */
static const wide_format *format_of(bool *is_sure, const wide_array *a)
{
    census extended = census_of(a, &x87), quad = {0};
    if (a->npy->type.size == 16 && !may_be_pairs(a))
        quad = census_of(a, &quadruple);
    bool may_be_x87 = extended.impossible == 0;
    bool is_usual_quad = 2 * quad.usual > quad.nonzero && quad.normal == quad.nonzero;
    *is_sure = !may_be_x87 || !is_usual_quad;
    if (may_be_x87 && 2 * extended.usual > extended.nonzero)
        return &x87;
    if (is_usual_quad)
        return &quadruple;
    *is_sure = extended.nonzero == 0 && may_be_x87;
    if (may_be_x87 && (extended.nonzero == 0 || 2 * extended.normal > extended.nonzero))
        return &x87;
    return 2 * quad.normal > quad.nonzero ? &quadruple : NULL;
}

typedef enum { FINITE, NOT_A_NUMBER, INFINITE } number_class;

/* Sets 0 unless it is finite. */
static number_class decode(fmpq_t value, wide_number x, const wide_format *format)
{
    int exponent = exponent_of(&x, format);
    fmpq_zero(value);
    if (exponent == NOT_FINITE) {
        x.bytes[7] &= format->stores_leading_bit ? 0x7f : 0xff;
        return has_significand(&x, format) ? NOT_A_NUMBER : INFINITE;
    }
    fmpz *significand = fmpq_numref(value);
    for (int k = format->exponent_byte - 1; k >= 0; k--) {
        fmpz_mul_2exp(significand, significand, 8);
        fmpz_add_ui(significand, significand, x.bytes[k]);
    }
    if (exponent != 0)
        fmpz_setbit(significand, format->fraction_bits);
    if (x.bytes[format->exponent_byte + 1] >> 7)
        fmpz_neg(significand, significand);
    int power = FLINT_MAX(exponent, 1) - BIAS - format->fraction_bits;
    if (power >= 0)
        fmpq_mul_2exp(value, value, power);
    else
        fmpq_div_2exp(value, value, -power);
    return FINITE;
}

static vdmd_status put_entry(vdmd_filler *filler, slong k, const wide_array *a,
                             const wide_format *format)
{
    const vdmd_reading *reading = filler->reading;
    slong i = k / a->npy->columns, j = k % a->npy->columns;
    slong at = vdmd_npy_stored_index(a->npy, k) * (a->npy->is_complex ? 2 : 1);
    number_class re = decode(filler->re, number_at(a, at), format);
    number_class im =
        a->npy->is_complex ? decode(filler->im, number_at(a, at + 1), format) : FINITE;
    if (re != FINITE || im != FINITE)
        return vdmd_npy_put_not_finite(re != INFINITE && im != INFINITE, i, j, reading);
    filler->bits += (double)(fmpq_height_bits(filler->re) + fmpq_height_bits(filler->im));
    if (filler->bits > (double)VDMD_MOST_TOTAL_BITS)
        return vdmd_fail(reading->ctx, VDMD_LIMIT,
                         "%s: row %ld, column %ld: the numbers up to here pass the limit of 4 GB",
                         reading->name, i + 1, j + 1);
    vdmd_matrix_set_entry(filler->matrix, i, j, filler->re, filler->im);
    return VDMD_OK;
}

vdmd_status vdmd_npy_read_long_doubles(vdmd_matrix **matrix, const vdmd_npy *npy, const char *data,
                                       const vdmd_reading *reading)
{
    slong entries = npy->rows * npy->columns;
    wide_array a = {npy, data, entries * (npy->is_complex ? 2 : 1)};
    bool is_sure;
    const wide_format *format = format_of(&is_sure, &a);
    if (!format)
        return vdmd_fail(reading->ctx, VDMD_INVALID,
                         "%s: these long doubles look like neither %s nor %s; on the machine that "
                         "wrote them, save array.astype(float)",
                         reading->name, x87.name, quadruple.name);
    if (!is_sure)
        vdmd_note(reading->ctx, "%s: the file does not name its long double; reading it as %s",
                  reading->name, format->name);
    vdmd_filler filler;
    vdmd_status status = vdmd_filler_start(&filler, npy->rows, npy->columns, reading);
    for (slong k = 0; status == VDMD_OK && k < entries; k++)
        status = put_entry(&filler, k, &a, format);
    *matrix = vdmd_filler_finish(&filler);
    return status;
}
