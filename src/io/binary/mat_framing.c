/* libmatio stops inflating once it has its numbers, so it never meets the checksum, and it can hand
 * back a cut or corrupted variable as if it were whole. */
#include <string.h>

#include <zlib.h>

#include "io/input.h"
#include "io/binary/hdf5.h"
#include "io/binary/mat.h"

enum {
    HEADER_BYTES = 128,
    MATRIX = 14,
    COMPRESSED = 15,
    CELL_CLASS = 1,
    STRUCT_CLASS = 2,
    FIRST_DENSE_CLASS = 6,
    LAST_DENSE_CLASS = 15,
    IS_COMPLEX = 0x800,
    VERSION_5 = 0x0100,
    VERSION_7_3 = 0x0200,
    VERSION_4_HEADER_BYTES = 20
};

static uint32_t word_at(const unsigned char *bytes, int size, bool is_little_endian)
{
    uint32_t word = 0;
    for (int k = 0; k < size; k++)
        word = word << 8 | bytes[is_little_endian ? size - 1 - k : k];
    return word;
}

/* A version 4 file has no mark. It starts with a small type code, a flag, and a name's length. */
static bool looks_like_version_4(const unsigned char *bytes, bool is_little_endian)
{
    uint32_t type = word_at(bytes, 4, is_little_endian);
    uint32_t name_length = word_at(bytes + 16, 4, is_little_endian);
    return type / 1000 == !is_little_endian && type % 1000 < 53 &&
           word_at(bytes + 12, 4, is_little_endian) <= 1 && name_length > 0 && name_length < 256;
}

static bool has_version_5_header(const unsigned char *bytes, size_t length)
{
    return length >= HEADER_BYTES &&
           (memcmp(bytes + 126, "IM", 2) == 0 || memcmp(bytes + 126, "MI", 2) == 0) &&
           (bytes[124] == 0 || bytes[125] == 0);
}

static bool is_cut_version_7_3_header(vdmd_span start)
{
    return start.length < HEADER_BYTES && vdmd_span_starts_with(start, "MATLAB 7.3 MAT-file");
}

bool vdmd_looks_like_mat(vdmd_span start)
{
    const unsigned char *bytes = (const unsigned char *)start.start;
    return has_version_5_header(bytes, start.length) || is_cut_version_7_3_header(start) ||
           (start.length >= VERSION_4_HEADER_BYTES &&
            (looks_like_version_4(bytes, true) || looks_like_version_4(bytes, false)));
}

static bool inflates(z_stream *stream, unsigned char *bytes, size_t count, bool *has_ended)
{
    unsigned char discarded[1 << 14];
    stream->next_in = bytes;
    stream->avail_in = (uInt)count;
    int result = Z_OK;
    while (result == Z_OK && !*has_ended) {
        stream->next_out = discarded;
        stream->avail_out = sizeof discarded;
        result = inflate(stream, Z_NO_FLUSH);
        *has_ended = result == Z_STREAM_END;
    }
    return *has_ended || result == Z_BUF_ERROR;
}

/* Reads a tag, and leaves the file at its data; *end is where the next tag starts. */
static bool read_tag(uint32_t *type, uint32_t *length, off_t *end, FILE *file,
                     bool is_little_endian)
{
    unsigned char word[4];
    if (fread(word, 1, sizeof word, file) != sizeof word)
        return false;
    *type = word_at(word, 4, is_little_endian);
    *length = *type >> 16; /* up to four bytes share the tag's eight */
    *type &= 0xffff;
    *end = ftello(file) + 4;
    if (*length > 0)
        return *length <= 4;
    if (fread(word, 1, sizeof word, file) != sizeof word)
        return false;
    *length = word_at(word, 4, is_little_endian);
    *end += ((off_t)*length + 7) / 8 * 8;
    return true;
}

/* A dense array is flags, dimensions, a name, and one or two parts with a number for each entry. */
static bool parts_fit_shape(FILE *file, off_t limit, bool is_little_endian)
{
    static const unsigned char sizes[] = {0, 1, 1, 2, 2, 4, 4, 4, 0, 8, 0, 0, 8, 8};
    unsigned char word[4];
    uint32_t type, length, flags = 0;
    double entries = 1;
    off_t end;
    for (int field = 0; field < (flags & IS_COMPLEX ? 5 : 4); field++) {
        if (!read_tag(&type, &length, &end, file, is_little_endian) ||
            ftello(file) + length > limit)
            return false;
        for (uint32_t k = 0;
             field < 2 && k < (field ? length / 4 : 1) && fread(word, 1, 4, file) == 4; k++)
            if (field == 0)
                flags = word_at(word, 4, is_little_endian);
            else
                entries *= word_at(word, 4, is_little_endian);
        if ((flags & 0xff) < FIRST_DENSE_CLASS || (flags & 0xff) > LAST_DENSE_CLASS)
            return true;
        if (field >= 3 && entries > 0 &&
            (type >= sizeof sizes || !sizes[type] || entries * sizes[type] != length))
            return false;
        fseeko(file, end, SEEK_SET);
    }
    return ftello(file) >= limit;
}

/* After a few fields of its own, a struct or cell holds whole variables. */
static bool members_fit_shapes(FILE *file, off_t limit, int depth, bool is_little_endian)
{
    unsigned char flags[4];
    uint32_t type, length;
    off_t end;
    if (!read_tag(&type, &length, &end, file, is_little_endian) || fread(flags, 4, 1, file) != 1)
        return false;
    uint32_t class = word_at(flags, 4, is_little_endian) & 0xff;
    if ((class != CELL_CLASS && class != STRUCT_CLASS) || depth == VDMD_MAT_MOST_DEPTH)
        return true;
    while (end < limit) {
        if (fseeko(file, end, SEEK_SET) != 0 ||
            !read_tag(&type, &length, &end, file, is_little_endian) ||
            ftello(file) + length > limit)
            return false;
        off_t start = ftello(file);
        if (type == MATRIX && length > 0 &&
            !(parts_fit_shape(file, start + length, is_little_endian) &&
              fseeko(file, start, SEEK_SET) == 0 &&
              members_fit_shapes(file, start + length, depth + 1, is_little_endian)))
            return false;
    }
    return true;
}

static bool element_is_whole(FILE *file, uint32_t type, uint32_t length, bool is_little_endian)
{
    unsigned char chunk[1 << 14];
    off_t end = ftello(file) + length;
    if (type != COMPRESSED)
        return length == 0 || ((type != MATRIX || parts_fit_shape(file, end, is_little_endian)) &&
                               fseeko(file, end - 1, SEEK_SET) == 0 && fgetc(file) != EOF);
    z_stream stream = {0};
    bool is_sound = inflateInit(&stream) == Z_OK, has_ended = false;
    for (size_t count; is_sound && length > 0; length -= (uint32_t)count) {
        count = FLINT_MIN(length, sizeof chunk);
        is_sound =
            fread(chunk, 1, count, file) == count && inflates(&stream, chunk, count, &has_ended);
    }
    inflateEnd(&stream);
    return is_sound && has_ended;
}

/* These two count up to the first variable that is not whole. */
static bool version_5_is_whole(vdmd_mat_outline *outline, FILE *file, bool is_little_endian)
{
    for (;;) {
        unsigned char tag[8] = {0};
        size_t length = fread(tag, 1, sizeof tag, file);
        uint32_t type = word_at(tag, 4, is_little_endian);
        bool is_variable = type == MATRIX || type == COMPRESSED;
        if (length < sizeof tag && !is_variable)
            return true; /* the end, or padding before it */
        outline->variables += type != 0;
        if (length < sizeof tag)
            return false;
        uint32_t bytes = word_at(tag + 4, 4, is_little_endian);
        off_t start = ftello(file);
        if (type == MATRIX && bytes > 0 &&
            !members_fit_shapes(file, start + bytes, 0, is_little_endian))
            outline->has_damaged_member = true;
        if (fseeko(file, start, SEEK_SET) != 0 ||
            !element_is_whole(file, type, bytes, is_little_endian))
            return false;
    }
}

/* A header of type, rows, columns, a flag for complex and the name's length; the name; the data. */
static bool version_4_is_whole(slong *count, FILE *file)
{
    static const unsigned char sizes[] = {8, 4, 4, 2, 2, 1}; /* by the type's tens */
    fseeko(file, 0, SEEK_END);
    off_t size = ftello(file);
    for (off_t at = 0; at < size;) {
        unsigned char header[VERSION_4_HEADER_BYTES];
        ++*count;
        if (fseeko(file, at, SEEK_SET) != 0 || fread(header, sizeof header, 1, file) != 1)
            return false;
        bool is_little_endian = looks_like_version_4(header, true);
        if (!looks_like_version_4(header, is_little_endian))
            return false;
        double word[5];
        for (size_t k = 0; k < 5; k++)
            word[k] = word_at(header + 4 * k, 4, is_little_endian);
        int entry_bytes = sizes[(int)word[0] % 100 / 10];
        double bytes = sizeof header + word[4] + word[1] * word[2] * (1 + word[3]) * entry_bytes;
        if (bytes > (double)(size - at))
            return false;
        at += (off_t)bytes;
    }
    return true;
}

static vdmd_status check_file(vdmd_mat_outline *outline, FILE *file, const vdmd_reading *reading)
{
    unsigned char header[HEADER_BYTES] = {0};
    size_t length = fread(header, 1, sizeof header, file);
    bool has_header = has_version_5_header(header, length), is_little_endian = header[126] == 'I';
    uint32_t version = has_header ? word_at(header + 124, 2, is_little_endian) : 0;
    outline->is_hdf5 =
        version == VERSION_7_3 || is_cut_version_7_3_header((vdmd_span){(char *)header, length});
    if (outline->is_hdf5 && vdmd_hdf5_is_truncated(file))
        return vdmd_fail(reading->ctx, VDMD_INVALID,
                         "%s: the MAT file is truncated; copy or save it again", reading->name);
    bool is_whole = true;
    if (version == VERSION_5)
        is_whole = version_5_is_whole(outline, file, is_little_endian);
    else if (!has_header && !outline->is_hdf5)
        is_whole = version_4_is_whole(&outline->variables, file);
    return is_whole
               ? VDMD_OK
               : vdmd_fail(reading->ctx, VDMD_INVALID, "%s: variable %ld is cut short or damaged",
                           reading->name, outline->variables);
}

vdmd_status vdmd_mat_outline_of(vdmd_mat_outline *outline, const char *path,
                                const vdmd_reading *reading)
{
    *outline = (vdmd_mat_outline){0};
    FILE *file = fopen(path, "rb");
    if (!file)
        return vdmd_fail_with_errno(reading->ctx, reading->name, "open");
    vdmd_status status = check_file(outline, file, reading);
    fclose(file);
    return status;
}
