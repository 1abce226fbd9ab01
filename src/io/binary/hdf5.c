#define _GNU_SOURCE /* NOLINT: for RTLD_DEFAULT */
#include "io/binary/hdf5.h"

#include <dlfcn.h>
#include <pthread.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include <matio.h>

enum { FIRST_SUPERBLOCK = 512, SUPERBLOCK_BYTES = 52, MAGIC_BYTES = 8, DEFAULT_STACK = 0 };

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

/* The superblock lies at 0, or at the first power of two that the user's block leaves free. Returns
 * that place, or -1. */
static off_t find_superblock(unsigned char *superblock, int descriptor)
{
    for (off_t at = 0;; at = at ? 2 * at : FIRST_SUPERBLOCK) {
        if (pread(descriptor, superblock, SUPERBLOCK_BYTES, at) < MAGIC_BYTES)
            return -1;
        if (memcmp(superblock, VDMD_HDF5_MAGIC, MAGIC_BYTES) == 0)
            return at;
    }
}

bool vdmd_hdf5_has_superblock(int descriptor)
{
    unsigned char superblock[SUPERBLOCK_BYTES];
    return find_superblock(superblock, descriptor) >= 0;
}

bool vdmd_hdf5_ends_early(int descriptor)
{
    struct stat about;
    unsigned char superblock[SUPERBLOCK_BYTES];
    if (fstat(descriptor, &about) != 0)
        return false;
    off_t at = find_superblock(superblock, descriptor);
    if (at < 0)
        return about.st_size < FIRST_SUPERBLOCK + SUPERBLOCK_BYTES;
    off_t size = about.st_size - at;
    return size < SUPERBLOCK_BYTES || promised_bytes(superblock) > (uint64_t)size;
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

static void replace_handler(vdmd_hdf5_silence *silence)
{
    int (*is_new)(int64_t, unsigned *), (*get_old)(vdmd_hdf5_handler *, void **);
    int (*get)(int64_t, vdmd_hdf5_handler *, void **), (*set)(int64_t, vdmd_hdf5_handler, void *);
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

/* Returns the kinds of plugin that were allowed before. */
static unsigned allow_plugins(unsigned kinds)
{
    int (*get)(unsigned *), (*set)(unsigned);
    unsigned before = 0;
    if (look_up((void *)&get, "H5PLget_loading_state") &&
        look_up((void *)&set, "H5PLset_loading_state")) {
        get(&before);
        set(kinds);
    }
    return before;
}

/* Recursive, since a listener that is given a note may load a file itself. */
static pthread_mutex_t turn;

static void make_turn(void)
{
    pthread_mutexattr_t kind;
    pthread_mutexattr_init(&kind);
    pthread_mutexattr_settype(&kind, PTHREAD_MUTEX_RECURSIVE);
    pthread_mutex_init(&turn, &kind);
    pthread_mutexattr_destroy(&kind);
}

void vdmd_hdf5_begin_silence(vdmd_hdf5_silence *silence)
{
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, make_turn);
    pthread_mutex_lock(&turn);
    *silence = (vdmd_hdf5_silence){.has_begun = true};
    replace_handler(silence);
    silence->host_plugins = allow_plugins(0);
}

static void drop_handler(void)
{
    int (*set)(int64_t, vdmd_hdf5_handler, void *);
    if (look_up((void *)&set, "H5Eset_auto2"))
        set(DEFAULT_STACK, NULL, NULL);
}

/* HDF5 leaks memory over a damaged file, and at exit prints "infinite loop closing library" for
 * that unless it has no handler. What is registered later runs sooner. */
static void keep_exit_quiet(void)
{
    static bool is_registered;
    if (!is_registered)
        is_registered = atexit(drop_handler) == 0;
}

void vdmd_hdf5_end_silence(const vdmd_hdf5_silence *silence)
{
    if (!silence->has_begun)
        return;
    if (silence->errors > 0)
        keep_exit_quiet();
    allow_plugins(silence->host_plugins);
    if (silence->restore)
        silence->restore(DEFAULT_STACK, silence->host_handler, silence->host_state);
    pthread_mutex_unlock(&turn);
}
