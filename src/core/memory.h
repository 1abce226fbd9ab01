/* Memory for arrays of many megabytes. */
#ifndef VDMD_CORE_MEMORY_H
#define VDMD_CORE_MEMORY_H

#include <pthread.h>

#include "core/compat.h"

/* Asks the system to give fresh memory large pages, where it has them: touching an array for the
 * first time in small ones can cost more than the arithmetic on it. Returns `memory`. */
void *vdmd_in_large_pages(void *memory, size_t bytes);

static inline void *vdmd_allocate_large(slong count, size_t size)
{
    return vdmd_in_large_pages(vdmd_allocate(count, size), (size_t)count * size);
}

/* Many middle-sized pieces that are freed together, cut from chunks that get large pages. */
typedef struct {
    pthread_mutex_t lock;
    void **chunks;
    slong chunk_count, pieces_left;
    char *next;
    size_t room;
} vdmd_arena;

/* The number of pieces keeps the last chunk from being far too large. */
void vdmd_arena_init(vdmd_arena *arena, slong pieces);
void vdmd_arena_clear(vdmd_arena *arena);
/* A copy, aligned as the size is. Safe on any thread. */
void *vdmd_arena_copy(vdmd_arena *arena, const void *bytes, size_t size);

#endif
