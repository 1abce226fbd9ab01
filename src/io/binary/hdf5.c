#define _GNU_SOURCE /* NOLINT: for RTLD_DEFAULT */
#include "io/binary/hdf5.h"

#include <dlfcn.h>
#include <string.h>
#include <sys/stat.h>

#include <matio.h>

enum { FIRST_SUPERBLOCK = 512, SUPERBLOCK_BYTES = 52, DEFAULT_STACK = 0 };

static uint64_t address_at(const unsigned char *bytes, size_t size)
{
    uint64_t address = 0;
    for (size_t k = size; k > 0; k--)
        address = address << 8 | bytes[k - 1];
    return address;
}

/* Each version lists the base address, one other, and the end. 0 if the form is unknown. */
static uint64_t promised_bytes(const unsigned char *superblock)
{
    static const struct {
        int size_at, base_at;
    } versions[] = {{13, 24}, {13, 28}, {9, 12}, {9, 12}};
    size_t version = superblock[8];
    if (version >= sizeof versions / sizeof *versions)
        return 0;
    size_t size = superblock[versions[version].size_at];
    const unsigned char *base = superblock + versions[version].base_at;
    return size > 8 ? 0 : address_at(base + 2 * size, size) - address_at(base, size);
}

/* The superblock lies at the first power of two that MATLAB's header leaves free. */
bool vdmd_hdf5_is_truncated(FILE *file)
{
    struct stat about;
    unsigned char superblock[SUPERBLOCK_BYTES];
    if (fstat(fileno(file), &about) != 0)
        return false;
    for (off_t at = FIRST_SUPERBLOCK;
         fseeko(file, at, SEEK_SET) == 0 && fread(superblock, sizeof superblock, 1, file) == 1;
         at *= 2)
        if (memcmp(superblock, "\x89HDF\r\n\x1a\n", 8) == 0)
            return promised_bytes(superblock) > (uint64_t)(about.st_size - at);
    return about.st_size < FIRST_SUPERBLOCK + SUPERBLOCK_BYTES;
}

/* A system may have several builds of HDF5, and libmatio may use any or none. So the functions are
 * taken from the one that is loaded, and not from one that configure would have to guess. */
static bool look_up(void *function, const char *name)
{
    void *address = dlsym(RTLD_DEFAULT, name);
    memcpy(function, (const void *)&address, sizeof address);
    return address != NULL;
}

static int count_error(int64_t stack, void *silence)
{
    (void)stack;
    ((vdmd_hdf5_silence *)silence)->errors++;
    return 0;
}

/* A handler that was set through HDF5's first interface can be fetched only through that. Its
 * setter takes no stack, and its handler only the state. */
static int restore_old_handler(int64_t stack, vdmd_hdf5_handler handler, void *state)
{
    (void)stack;
    int (*set)(vdmd_hdf5_handler, void *);
    return look_up((void *)&set, "H5Eset_auto1") ? set(handler, state) : -1;
}

void vdmd_hdf5_begin_silence(vdmd_hdf5_silence *silence)
{
    int (*is_new)(int64_t, unsigned *), (*get_old)(vdmd_hdf5_handler *, void **);
    int (*get)(int64_t, vdmd_hdf5_handler *, void **), (*set)(int64_t, vdmd_hdf5_handler, void *);
    *silence = (vdmd_hdf5_silence){0};
    if (!look_up((void *)&is_new, "H5Eauto_is_v2") || !look_up((void *)&get, "H5Eget_auto2") ||
        !look_up((void *)&set, "H5Eset_auto2")) {
        Mat_LogClose(); /* the one way to an HDF5 that is hidden in libmatio; it has no undoing */
        return;
    }
    unsigned has_new_handler = 1;
    is_new(DEFAULT_STACK, &has_new_handler);
    if (!has_new_handler && look_up((void *)&get_old, "H5Eget_auto1")) {
        get_old(&silence->host_handler, &silence->host_state);
        silence->restore = restore_old_handler;
    } else {
        get(DEFAULT_STACK, &silence->host_handler, &silence->host_state);
        silence->restore = set;
    }
    set(DEFAULT_STACK, count_error, silence);
}

void vdmd_hdf5_end_silence(const vdmd_hdf5_silence *silence)
{
    if (silence->restore)
        silence->restore(DEFAULT_STACK, silence->host_handler, silence->host_state);
}
