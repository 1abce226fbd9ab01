/* The header is a Python dictionary: {'descr': '<f8', 'fortran_order': False, 'shape': (3, 4)}. */
#include <string.h>

#include "io/binary/npy.h"
#include "io/text/number.h"

static void advance(vdmd_span *text, size_t count)
{
    *text = vdmd_span_trim((vdmd_span){text->start + count, text->length - count});
}

static bool take(vdmd_span *text, const char *set)
{
    bool found = text->length > 0 && vdmd_is_one_of(*text->start, set);
    if (found)
        advance(text, 1);
    return found;
}

static bool take_until(vdmd_span *taken, vdmd_span *text, const char *set)
{
    *taken = (vdmd_span){text->start, 0};
    while (taken->length < text->length && !vdmd_is_one_of(text->start[taken->length], set))
        taken->length++;
    advance(text, taken->length);
    return taken->length > 0;
}

static bool value_of(vdmd_span *value, vdmd_span header, const char *key)
{
    for (*value = header; value->length > 0; advance(value, 1))
        if (vdmd_span_starts_with(*value, key)) {
            advance(value, strlen(key));
            return take(value, "'\"") && take(value, ":");
        }
    return false;
}

static bool parse_shape(vdmd_npy *npy, vdmd_span text)
{
    if (!take(&text, "("))
        return false;
    while (!take(&text, ")")) {
        vdmd_span digits;
        if (npy->dimensions == VDMD_MOST_DIMENSIONS || !take_until(&digits, &text, ",)L ") ||
            !vdmd_parse_count(&npy->sizes[npy->dimensions], digits))
            return false;
        npy->dimensions++;
        take(&text, "L"); /* Python 2 */
        take(&text, ",");
    }
    return true;
}

/* A complex number is two floats, and a truth value an unsigned integer. */
static char kind_of_parts(char kind)
{
    if (kind == 'c')
        return 'f';
    if (kind == 'b')
        return 'u';
    return kind;
}

static bool has_size(char kind, slong size)
{
    if (size == 2 || size == 4 || size == 8)
        return true;
    return kind == 'f' ? size == 12 || size == 16 : size == 1;
}

bool vdmd_npy_parse_type(vdmd_npy *npy, vdmd_span code)
{
    slong size;
    if (code.length < 3 || !vdmd_is_one_of(code.start[0], "<>|=") ||
        !vdmd_parse_count(&size, (vdmd_span){code.start + 2, code.length - 2}))
        return false;
    char kind = code.start[1];
    npy->is_complex = kind == 'c';
    npy->entry_bytes = size;
    size = npy->is_complex && size % 2 == 0 ? size / 2 : size;
    if (!vdmd_is_one_of(kind, "fciub") || !has_size(kind_of_parts(kind), size))
        return false;
    npy->type.kind = kind_of_parts(kind);
    npy->type.size = (int)size;
    npy->type.is_swapped = code.start[0] == (vdmd_host_is_little_endian() ? '>' : '<');
    return true;
}

static vdmd_status refuse(const vdmd_reading *reading, const char *cause)
{
    return vdmd_fail(reading->ctx, VDMD_INVALID, "%s: %s", reading->name, cause);
}

static vdmd_status parse_dictionary(vdmd_npy *npy, vdmd_span header, const vdmd_reading *reading)
{
    vdmd_span descr, code, order, shape;
    if (!value_of(&descr, header, "descr") || !value_of(&order, header, "fortran_order") ||
        !value_of(&shape, header, "shape") || !parse_shape(npy, shape) ||
        !(vdmd_span_starts_with(order, "True") || vdmd_span_starts_with(order, "False")))
        return refuse(reading, "the .npy header is damaged");
    npy->is_fortran = vdmd_span_starts_with(order, "True");
    if (!take(&descr, "'\"") || !take_until(&code, &descr, "'\""))
        return refuse(reading, "this is a structured array; save a plain numeric one");
    if (code.length > 1)
        npy->letter = code.start[1];
    if (vdmd_span_starts_with(code, "|O"))
        return refuse(reading, "an object array holds pickled Python, which is not read; save "
                               "array.astype(float)");
    if (!vdmd_npy_parse_type(npy, code))
        return vdmd_fail(reading->ctx, VDMD_INVALID,
                         "%s: the type '%s' is not read; use floats, complex numbers or integers",
                         reading->name, vdmd_excerpt_of(code).text);
    return VDMD_OK;
}

vdmd_status vdmd_npy_parse_header(vdmd_npy *npy, vdmd_span start, slong size,
                                  const vdmd_reading *reading)
{
    *npy = (vdmd_npy){0};
    const unsigned char *b = (const unsigned char *)start.start;
    if (start.length < 12 || memcmp(b, VDMD_NPY_MAGIC, 6) != 0)
        return refuse(reading, "the .npy header is missing or cut short");
    if (b[6] < 1 || b[6] > 3)
        return refuse(reading, "only .npy versions 1 to 3 are read");
    size_t first = b[6] == 1 ? 10 : 12, length = 0;
    for (size_t k = first - 1; k >= 8; k--)
        length = length << 8 | b[k];
    if (first + length > start.length)
        return refuse(reading, "the .npy header is cut short or too long");
    npy->offset = (slong)(first + length);
    vdmd_status status = parse_dictionary(npy, (vdmd_span){start.start + first, length}, reading);
    if (status != VDMD_OK)
        return status;
    if (!vdmd_flatten(&npy->rows, &npy->columns, npy->sizes, npy->dimensions, reading))
        return refuse(reading, "the header promises more entries than any file holds");
    slong promised = npy->rows * npy->columns * npy->entry_bytes;
    if (promised > size - npy->offset)
        return vdmd_fail(
            reading->ctx, VDMD_INVALID,
            "%s: the header promises %ld x %ld entries in %ld bytes, but only %ld follow",
            reading->name, npy->rows, npy->columns, promised, size - npy->offset);
    return VDMD_OK;
}

/* The leading dimensions are flattened as reshape does it, so the storage order changes nothing. */
slong vdmd_npy_stored_index(const vdmd_npy *npy, slong k)
{
    if (!npy->is_fortran)
        return k;
    slong index = 0;
    for (int d = npy->dimensions - 1; d >= 0; d--) {
        index = index * npy->sizes[d] + k % npy->sizes[d];
        k /= npy->sizes[d];
    }
    return index;
}
