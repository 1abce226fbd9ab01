/* The functions follow the grammar in NetCDF's "File Format Specifications". */
#include "io/binary/hdf/classic.h"

#include <string.h>
#include <unistd.h>

enum { DIMENSIONS = 10, VARIABLES = 11, ATTRIBUTES = 12, WORD_BYTES = 4, LONGEST_NAME = 256 };

typedef struct {
    slong begin, steps, step_bytes; /* along the first dimension */
    bool has_records;
} variable;

typedef struct {
    int descriptor, version;
    slong size, at;
    const char *fault; /* the first; after it, every number reads as 0 */
    slong records, *lengths, dimension_count;
    variable *variables;
    slong variable_count;
} header;

bool vdmd_is_classic_netcdf(vdmd_span start)
{
    return start.length >= 4 && memcmp(start.start, "CDF", 3) == 0 &&
           vdmd_is_one_of(start.start[3], "\1\2\5");
}

static void require(header *h, bool condition, const char *fault)
{
    if (!condition && !h->fault)
        h->fault = fault;
}

/* a b + c, for numbers that are not negative. */
static slong multiply_add(header *h, slong a, slong b, slong c)
{
    slong result = 0;
    bool overflows = __builtin_mul_overflow(a, b, &result) ||
                     __builtin_add_overflow(result, c, &result) || result > WORD_MAX / 2;
    require(h, !overflows, "damaged");
    return overflows ? 0 : result;
}

static slong padded(slong bytes)
{
    return (bytes + WORD_BYTES - 1) / WORD_BYTES * WORD_BYTES;
}

static void skip(header *h, slong bytes)
{
    require(h, bytes <= h->size - h->at, "truncated");
    h->at += h->fault ? 0 : bytes;
}

static slong number(header *h, int size)
{
    unsigned char bytes[8] = {0};
    require(h, pread(h->descriptor, bytes, (size_t)size, h->at) == size, "truncated");
    skip(h, size);
    uint64_t value = 0;
    for (int k = 0; k < size; k++)
        value = value << 8 | bytes[k];
    require(h, value <= WORD_MAX / 2, "damaged");
    return h->fault ? 0 : (slong)value;
}

static slong count(header *h)
{
    return number(h, h->version == 5 ? 8 : 4);
}

static void name(header *h)
{
    slong length = count(h);
    require(h, length > 0 && length <= LONGEST_NAME, "damaged");
    skip(h, padded(length));
}

static slong type_size(header *h)
{
    static const int sizes[] = {0, 1, 1, 2, 4, 4, 8, 1, 2, 4, 8, 8};
    slong type = number(h, WORD_BYTES);
    require(h, type >= 1 && type <= (h->version == 5 ? 11 : 6), "damaged");
    return h->fault ? 0 : sizes[type];
}

static slong list_length(header *h, slong tag)
{
    slong found = number(h, WORD_BYTES), length = count(h);
    require(h, found == tag || (found == 0 && length == 0), "damaged");
    return length;
}

static void dimension_list(header *h)
{
    for (slong left = list_length(h, DIMENSIONS); left > 0 && !h->fault; left--) {
        name(h);
        h->lengths = vdmd_with_room(h->lengths, h->dimension_count, sizeof *h->lengths);
        h->lengths[h->dimension_count++] = count(h);
    }
}

static void attribute_list(header *h)
{
    for (slong left = list_length(h, ATTRIBUTES); left > 0 && !h->fault; left--) {
        name(h);
        slong size = type_size(h);
        skip(h, padded(multiply_add(h, count(h), size, 0)));
    }
}

/* The length 0 marks the dimension of the records, which can only come first. */
static variable shape(header *h)
{
    variable v = {.steps = 1, .step_bytes = 1};
    for (slong d = 0, rank = count(h); d < rank && !h->fault; d++) {
        slong id = count(h);
        require(h, id < h->dimension_count && (d == 0 || h->lengths[id] > 0), "damaged");
        slong length = h->fault ? 0 : h->lengths[id];
        if (d > 0) {
            v.step_bytes = multiply_add(h, v.step_bytes, length, 0);
        } else {
            v.has_records = length == 0;
            v.steps = v.has_records ? h->records : length;
        }
    }
    return v;
}

static void variable_list(header *h)
{
    for (slong left = list_length(h, VARIABLES); left > 0 && !h->fault; left--) {
        name(h);
        variable v = shape(h);
        attribute_list(h);
        v.step_bytes = multiply_add(h, v.step_bytes, type_size(h), 0);
        count(h); /* the size again, which is cut off for a large variable */
        v.begin = number(h, h->version == 1 ? 4 : 8);
        h->variables = vdmd_with_room(h->variables, h->variable_count, sizeof v);
        h->variables[h->variable_count++] = v;
    }
}

/* A record has a padded step of each variable that has records. One alone is not padded. */
static slong record_bytes(header *h)
{
    slong bytes = 0, last = 0, members = 0;
    for (slong k = 0; k < h->variable_count; k++)
        if (h->variables[k].has_records) {
            last = h->variables[k].step_bytes;
            bytes = multiply_add(h, 1, bytes, padded(last));
            members++;
        }
    return members == 1 ? last : bytes;
}

static void find_places(vdmd_place *places, header *h)
{
    slong record = record_bytes(h);
    for (slong k = 0; k < h->variable_count && !h->fault; k++) {
        const variable *v = &h->variables[k];
        slong stride = v->has_records ? record : v->step_bytes;
        places[k] = (vdmd_place){v->begin, stride, vdmd_host_is_little_endian()};
        require(h, v->begin >= h->at, "damaged");
        if (v->steps > 0)
            require(h, multiply_add(h, v->steps - 1, stride, v->begin + v->step_bytes) <= h->size,
                    "truncated");
    }
}

vdmd_status vdmd_classic_layout_of(vdmd_classic_layout *layout, const vdmd_container *file,
                                   const vdmd_reading *reading)
{
    header h = {.descriptor = file->descriptor, .size = file->opened.st_size};
    h.version = (int)(number(&h, WORD_BYTES) & 0xff);
    h.records = count(&h);
    dimension_list(&h);
    attribute_list(&h);
    variable_list(&h);
    *layout = (vdmd_classic_layout){vdmd_allocate(h.variable_count, sizeof(vdmd_place)),
                                    h.variable_count};
    find_places(layout->places, &h);
    vdmd_free(h.lengths);
    vdmd_free(h.variables);
    if (h.fault)
        return vdmd_fail(reading->ctx, VDMD_INVALID, "%s: the NetCDF file is %s", reading->name,
                         h.fault);
    return VDMD_OK;
}
