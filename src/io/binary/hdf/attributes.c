#include "io/binary/hdf/attributes.h"

#include <math.h>

#ifdef HAVE_NETCDF

/* Bytes have a default fill too, but by the conventions each of their values is valid. */
static const struct {
    vdmd_element element;
    union {
        int16_t i2;
        uint16_t u2;
        int32_t i4;
        uint32_t u4;
        int64_t i8;
        uint64_t u8;
        float f4;
        double f8;
    } fill;
} types[] = {[NC_BYTE] = {{'i', 1, false}, {0}},
             [NC_UBYTE] = {{'u', 1, false}, {0}},
             [NC_SHORT] = {{'i', 2, false}, {.i2 = NC_FILL_SHORT}},
             [NC_USHORT] = {{'u', 2, false}, {.u2 = NC_FILL_USHORT}},
             [NC_INT] = {{'i', 4, false}, {.i4 = NC_FILL_INT}},
             [NC_UINT] = {{'u', 4, false}, {.u4 = NC_FILL_UINT}},
             [NC_INT64] = {{'i', 8, false}, {.i8 = NC_FILL_INT64}},
             [NC_UINT64] = {{'u', 8, false}, {.u8 = NC_FILL_UINT64}},
             [NC_FLOAT] = {{'f', 4, false}, {.f4 = NC_FILL_FLOAT}},
             [NC_DOUBLE] = {{'f', 8, false}, {.f8 = NC_FILL_DOUBLE}}};

bool vdmd_nc_element(vdmd_element *element, nc_type type)
{
    if (type < 0 || type >= (int)(sizeof types / sizeof *types))
        return false;
    *element = types[type].element;
    return element->size > 0;
}

char *vdmd_nc_text(vdmd_nc_variable variable, const char *attribute)
{
    nc_type type = NC_NAT;
    size_t length = 0;
    char *string = NULL;
    nc_inq_att(variable.group, variable.number, attribute, &type, &length);
    if (type == NC_STRING && length == 1 &&
        nc_get_att_string(variable.group, variable.number, attribute, &string) == NC_NOERR) {
        char *copy = vdmd_string_copy(string ? string : "");
        nc_free_string(1, &string);
        return copy;
    }
    char *text = vdmd_allocate(type == NC_CHAR ? (slong)length + 1 : 1, 1);
    if (type == NC_CHAR)
        nc_get_att_text(variable.group, variable.number, attribute, text);
    return text;
}

bool vdmd_nc_text_is(vdmd_nc_variable variable, const char *attribute, const char *word)
{
    char *text = vdmd_nc_text(variable, attribute);
    bool is_word = vdmd_span_is(vdmd_span_trim(vdmd_span_of(text)), word);
    vdmd_free(text);
    return is_word;
}

typedef struct {
    vdmd_nc_variable variable;
    nc_type type;
    vdmd_coding *coding;
    const char *faulty;  /* an attribute that is not the numbers that it should be */
    const char *ignored; /* a bound that is not applied */
} search;

typedef struct {
    vdmd_stored_number at[VDMD_MOST_MARKS];
    int count; /* 0 if there is no such attribute */
    nc_type type;
} numbers;

/* With `like_data`, one of the variable's own type is signed or not as the variable is. */
static numbers get_numbers(search *s, const char *attribute, size_t most, bool like_data)
{
    numbers found = {.count = 0};
    size_t length = 0;
    uint64_t bytes[VDMD_MOST_MARKS];
    vdmd_element element;
    int result = nc_inq_att(s->variable.group, s->variable.number, attribute, &found.type, &length);
    if (result == NC_ENOTATT)
        return found;
    if (result != NC_NOERR || length > most || !vdmd_nc_element(&element, found.type) ||
        nc_get_att(s->variable.group, s->variable.number, attribute, bytes) != NC_NOERR) {
        s->faulty = attribute;
        return found;
    }
    if (like_data && found.type == s->type)
        element = s->coding->type;
    for (size_t k = 0; k < length; k++)
        found.at[found.count++] = vdmd_stored_number_at((char *)bytes + k * element.size, element);
    return found;
}

/* A double among singles means the single that was written for it, as with 1e20. */
static numbers get_stored(search *s, const char *attribute, size_t most)
{
    numbers found = get_numbers(s, attribute, most, true);
    for (int k = 0; s->type == NC_FLOAT && k < found.count; k++)
        found.at[k] = (vdmd_stored_number){(float)found.at[k].nearest, 0};
    return found;
}

static void get_factor(double *factor, search *s, const char *attribute)
{
    numbers found = get_numbers(s, attribute, 1, false);
    if (found.count == 0)
        return;
    *factor = found.at[0].nearest;
    if (!isfinite(*factor) || found.at[0].rest != 0)
        s->faulty = attribute;
}

static void find_marks(search *s)
{
    vdmd_coding *coding = s->coding;
    numbers fill = get_stored(s, "_FillValue", 1);
    numbers missing = get_stored(s, "missing_value", VDMD_MOST_MARKS - 1);
    if (fill.count == 1)
        coding->marks[coding->mark_count++] = fill.at[0];
    else if (coding->type.size > 1)
        coding->marks[coding->mark_count++] =
            vdmd_stored_number_at((const char *)&types[s->type].fill, coding->type);
    for (int k = 0; k < missing.count; k++)
        coding->marks[coding->mark_count++] = missing.at[k];
}

/* Bounds are meant for the stored numbers. Floats that bound packed integers break that rule, and
 * usually mean the unpacked ones. */
static numbers get_bounds(search *s, const char *attribute, int count)
{
    numbers found = get_stored(s, attribute, (size_t)count);
    if (found.count > 0 && found.count != count)
        s->faulty = attribute;
    if (found.count > 0 && vdmd_coding_is_packed(s->coding) && s->coding->type.kind != 'f' &&
        types[found.type].element.kind == 'f') {
        s->ignored = attribute;
        found.count = 0;
    }
    return found;
}

static void find_bounds(search *s)
{
    vdmd_coding *coding = s->coding;
    numbers least = get_bounds(s, "valid_min", 1), most = get_bounds(s, "valid_max", 1);
    numbers range = get_bounds(s, "valid_range", 2);
    if (least.count == 1)
        coding->least = least.at[0];
    if (most.count == 1)
        coding->most = most.at[0];
    if (range.count == 2) {
        coding->least = range.at[0];
        coding->most = range.at[1];
    }
}

/* NetCDF 3 has no unsigned types. For bytes, the older sign of one is a range beyond 127. */
static bool is_unsigned(search *s)
{
    find_bounds(s);
    bool has_wide_range = s->type == NC_BYTE && s->coding->least.nearest >= 0 &&
                          s->coding->most.nearest > INT8_MAX && isfinite(s->coding->most.nearest);
    return has_wide_range || vdmd_nc_text_is(s->variable, "_Unsigned", "true");
}

vdmd_status vdmd_nc_find_coding(vdmd_array *array, vdmd_nc_variable variable,
                                const vdmd_reading *reading)
{
    search s = {.variable = variable, .coding = &array->coding};
    vdmd_excerpt name = vdmd_excerpt_of(vdmd_span_of(array->name));
    nc_inq_vartype(variable.group, variable.number, &s.type);
    get_factor(&s.coding->scale, &s, "scale_factor");
    get_factor(&s.coding->offset, &s, "add_offset");
    if (s.coding->type.kind == 'i' && is_unsigned(&s))
        s.coding->type.kind = 'u';
    find_marks(&s);
    find_bounds(&s);
    if (s.faulty)
        return vdmd_fail(reading->ctx, VDMD_INVALID,
                         "%s: the %s of %s is text, is not finite, or has the wrong length; mend "
                         "it, as with ncatted",
                         reading->name, s.faulty, name.text);
    if (s.ignored)
        vdmd_note(reading->ctx, "%s: the %s of %s is not applied, since it is not packed as %s is",
                  reading->name, s.ignored, name.text, name.text);
    return VDMD_OK;
}

#endif
