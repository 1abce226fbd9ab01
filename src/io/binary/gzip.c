/* A gzip file states its size only modulo 4 GB, and perhaps falsely. So it is unpacked twice: to
 * measure and check it, and then to keep it. */
#include "io/binary/gzip.h"

#include <string.h>

#define ZLIB_CONST
#include <zlib.h>

#include "core/limits.h"

enum {
    GZIP_WRAPPER = 16,
    CHUNK_BYTES = 1 << 15,
    MOST_RATIO = 200 /* data packs 2 to 20 times, and one repeated byte 1000 times */
};

/* Up to this size, any ratio is allowed. */
#ifdef FUZZING_BUILD_MODE_UNSAFE_FOR_PRODUCTION
static const size_t harmless_bytes = 100000;
#else
static const size_t harmless_bytes = 256000000;
#endif

typedef struct {
    z_stream stream;
    const Bytef *end; /* of the packed bytes */
    vdmd_text *kept;  /* NULL while measuring */
    size_t size, most;
    slong members;
} unpacker;

bool vdmd_is_gzip(vdmd_span content)
{
    return content.length >= 2 && memcmp(content.start, "\x1f\x8b", 2) == 0;
}

/* zlib's result: Z_STREAM_END for a whole member, and Z_OK if it is stopped for its size. */
static int unpack_member(unpacker *u)
{
    Bytef chunk[CHUNK_BYTES];
    int result = inflateReset(&u->stream);
    while (result == Z_OK && u->size <= u->most) {
        u->stream.avail_in = (uInt)FLINT_MIN(u->end - u->stream.next_in, CHUNK_BYTES);
        u->stream.next_out = chunk;
        u->stream.avail_out = sizeof chunk;
        result = inflate(&u->stream, Z_NO_FLUSH);
        size_t count = sizeof chunk - u->stream.avail_out;
        u->size += count;
        if (u->kept)
            vdmd_text_append_bytes(u->kept, (const char *)chunk, count);
    }
    return result;
}

/* Some writers pad a member with zeros. */
static bool finds_member(unpacker *u)
{
    while (u->stream.next_in < u->end && *u->stream.next_in == 0)
        u->stream.next_in++;
    return u->stream.next_in < u->end;
}

static vdmd_status judge(const unpacker *u, int result, const vdmd_reading *reading)
{
    vdmd_context *ctx = reading->ctx;
    vdmd_status status = vdmd_check_file_size((double)u->size, reading->name, ctx);
    if (status != VDMD_OK)
        return vdmd_fail(ctx, status, "%s; unpack it with gunzip", vdmd_context_error(ctx));
    if (u->size > u->most)
        return vdmd_fail(ctx, VDMD_LIMIT,
                         "%s: it unpacks to more than %zu MB and %d times its size, like a "
                         "decompression bomb; if you trust it, unpack it with gunzip",
                         reading->name, harmless_bytes / 1000000, MOST_RATIO);
    if (result == Z_STREAM_END)
        return VDMD_OK;
    if (result == Z_MEM_ERROR)
        return vdmd_fail(ctx, VDMD_LIMIT, "%s: out of memory", reading->name);
    if (result == Z_BUF_ERROR)
        return vdmd_fail(ctx, VDMD_INVALID, "%s: gzip member %ld is cut short; copy the file again",
                         reading->name, u->members);
    return vdmd_fail(ctx, VDMD_INVALID, "%s: gzip member %ld is damaged (%s); copy the file again",
                     reading->name, u->members, u->stream.msg ? u->stream.msg : "unknown cause");
}

static vdmd_status unpack(size_t *size, vdmd_text *kept, vdmd_span packed,
                          const vdmd_reading *reading)
{
    size_t plausible = FLINT_MAX(harmless_bytes, MOST_RATIO * packed.length);
    double room = FLINT_MIN(vdmd_memory_at_hand(), (double)VDMD_MOST_FILE_BYTES);
    unpacker u = {.stream.next_in = (const Bytef *)packed.start,
                  .end = (const Bytef *)packed.start + packed.length,
                  .kept = kept,
                  .most = FLINT_MIN(plausible, (size_t)room)};
    if (inflateInit2(&u.stream, GZIP_WRAPPER + MAX_WBITS) != Z_OK)
        return judge(&u, Z_MEM_ERROR, reading);
    int result = Z_STREAM_END;
    while (result == Z_STREAM_END && finds_member(&u)) {
        u.members++;
        result = unpack_member(&u);
    }
    vdmd_status status = judge(&u, result, reading);
    inflateEnd(&u.stream);
    *size = u.size;
    return status;
}

vdmd_status vdmd_gunzip(vdmd_text *bytes, vdmd_span packed, const vdmd_reading *reading)
{
    size_t size;
    vdmd_status status = unpack(&size, NULL, packed, reading);
    if (status != VDMD_OK)
        return status;
    *bytes = (vdmd_text){.data = vdmd_allocate((slong)size + 1, 1), .capacity = size + 1};
    return unpack(&size, bytes, packed, reading);
}
