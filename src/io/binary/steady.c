/* The file is cut into chunks at fixed places, and only whole chunks are read. The first reading of
 * a chunk leaves its 64-bit hash, which every later one must match. So reads of any shape are
 * compared wherever they overlap. What is hashed is the copy that the caller gets. */
#include "io/binary/steady.h"

#include <errno.h>
#include <stdatomic.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include <xxhash.h>
#ifdef HAVE_XXH3_64BITS_DISPATCH
#include <xxh_x86dispatch.h> /* makes XXH3_64bits use the processor's widest vectors */
#endif

/* Short chunks add little to a short read, and long ones need fewer hashes. Chunks grow from the
 * least to the most size so as to keep the hashes within 8 MB, which lasts up to a file of 4 GB. */
enum {
    LEAST_CHUNK_BYTES = 1024,
    MOST_CHUNK_BYTES = VDMD_STEADY_MARGIN / 2,
    WANTED_CHUNKS = 1 << 20,
    UNSEEN = 0
};

struct vdmd_steady {
    const char *memory; /* NULL for a file */
    int descriptor;
    struct stat opened;
    slong offset, length, chunk_bytes;
    _Atomic uint64_t *hashes;
};

static vdmd_steady *new_of_length(slong length)
{
    vdmd_steady *file = vdmd_allocate(1, sizeof *file);
    *file = (vdmd_steady){.length = length, .chunk_bytes = LEAST_CHUNK_BYTES};
    while (file->chunk_bytes < MOST_CHUNK_BYTES && length / file->chunk_bytes > WANTED_CHUNKS)
        file->chunk_bytes *= 2;
    file->hashes = vdmd_allocate(length / file->chunk_bytes + 1, sizeof *file->hashes);
    return file;
}

vdmd_steady *vdmd_steady_new(int descriptor, slong offset, slong length)
{
    vdmd_steady *file = new_of_length(length);
    file->descriptor = descriptor;
    file->offset = offset;
    fstat(descriptor, &file->opened); /* if this fails, so does every read */
    return file;
}

vdmd_steady *vdmd_steady_in_memory(const char *bytes, slong length)
{
    vdmd_steady *file = new_of_length(length);
    file->memory = bytes;
    return file;
}

void vdmd_steady_free(vdmd_steady *file)
{
    if (!file->memory)
        close(file->descriptor);
    flint_free((void *)file->hashes);
    flint_free(file);
}

static bool read_fully(char *to, slong count, slong offset, int descriptor)
{
    while (count > 0) {
        ssize_t got = pread(descriptor, to, (size_t)count, offset);
        if (got == 0 || (got < 0 && errno != EINTR))
            return false;
        got = got < 0 ? 0 : got;
        to += got;
        count -= got;
        offset += got;
    }
    return true;
}

/* Of threads that come first together, one leaves its hash and the others are held to it. */
static bool is_as_first_seen(_Atomic uint64_t *kept, const char *chunk, slong count)
{
    uint64_t hash = XXH3_64bits(chunk, (size_t)count), first = atomic_load(kept);
    if (hash == UNSEEN)
        hash = UNSEEN + 1;
    if (first != UNSEEN)
        return first == hash;
    return atomic_compare_exchange_strong(kept, &first, hash) || first == hash;
}

const char *vdmd_steady_read(char *buffer, vdmd_steady *file, slong first, slong count)
{
    slong chunk = file->chunk_bytes, start = first / chunk * chunk;
    slong end = FLINT_MIN((first + count + chunk - 1) / chunk * chunk, file->length);
    if (file->memory)
        memcpy(buffer, file->memory + start, (size_t)(end - start));
    else if (!read_fully(buffer, end - start, file->offset + start, file->descriptor))
        return NULL;
    for (slong at = start; at < end; at += chunk)
        if (!is_as_first_seen(&file->hashes[at / chunk], buffer + (at - start),
                              FLINT_MIN(chunk, end - at)))
            return NULL;
    return buffer + (first - start);
}

bool vdmd_file_looks_as(int descriptor, const struct stat *earlier)
{
    struct stat now;
    return fstat(descriptor, &now) == 0 && now.st_size == earlier->st_size &&
           now.st_mtim.tv_sec == earlier->st_mtim.tv_sec &&
           now.st_mtim.tv_nsec == earlier->st_mtim.tv_nsec;
}

bool vdmd_steady_looks_untouched(const vdmd_steady *file)
{
    return file->memory || vdmd_file_looks_as(file->descriptor, &file->opened);
}
