/* libmatio stops inflating once it has its numbers, so it never meets the checksum, and it can hand
 * back a cut or corrupted variable as if it were whole. */
#include <string.h>

#include <zlib.h>

#include "io/input.h"
#include "io/mat.h"

enum { HEADER_BYTES = 128, COMPRESSED = 15, VERSION_5 = 0x0100 };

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

bool vdmd_looks_like_mat(vdmd_span start)
{
    const unsigned char *bytes = (const unsigned char *)start.start;
    return has_version_5_header(bytes, start.length) ||
           (start.length >= 20 &&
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

static bool element_is_whole(FILE *file, uint32_t type, uint32_t length)
{
    unsigned char chunk[1 << 14];
    if (type != COMPRESSED)
        return length == 0 ||
               (fseeko(file, (off_t)length - 1, SEEK_CUR) == 0 && fgetc(file) != EOF);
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

vdmd_status vdmd_mat_check_framing(const char *path, const vdmd_reading *reading)
{
    FILE *file = fopen(path, "rb");
    if (!file)
        return vdmd_fail_with_errno(reading->ctx, reading->name, "open");
    unsigned char header[HEADER_BYTES] = {0}, tag[8];
    bool has_header = has_version_5_header(header, fread(header, 1, sizeof header, file));
    bool is_little_endian = header[126] == 'I', is_whole = true;
    slong count = 0;
    if (has_header && word_at(header + 124, 2, is_little_endian) == VERSION_5)
        for (; is_whole && fread(tag, 1, sizeof tag, file) == sizeof tag; count++)
            is_whole = element_is_whole(file, word_at(tag, 4, is_little_endian),
                                        word_at(tag + 4, 4, is_little_endian));
    fclose(file);
    return is_whole ? VDMD_OK
                    : vdmd_fail(reading->ctx, VDMD_INVALID,
                                "%s: variable %ld is cut short or damaged", reading->name, count);
}
