#define _DEFAULT_SOURCE /* for madvise */
#include "core/memory.h"

#include <string.h>
#include <sys/mman.h>

enum { LARGE_PAGE = 2 << 20, CHUNK_BYTES = 64 << 20 };

void *vdmd_in_large_pages(void *memory, size_t bytes)
{
#ifdef MADV_HUGEPAGE
    size_t skipped = LARGE_PAGE - (uintptr_t)memory % LARGE_PAGE;
    if (memory && bytes >= 2 * (size_t)LARGE_PAGE) /* only advice, so a refusal changes nothing */
        madvise((char *)memory + skipped, (bytes - skipped) / LARGE_PAGE * LARGE_PAGE,
                MADV_HUGEPAGE);
#endif
    return memory;
}

void vdmd_arena_init(vdmd_arena *arena, slong pieces)
{
    *arena = (vdmd_arena){.pieces_left = pieces};
    pthread_mutex_init(&arena->lock, NULL);
}

void vdmd_arena_clear(vdmd_arena *arena)
{
    for (slong k = 0; k < arena->chunk_count; k++)
        flint_free(arena->chunks[k]);
    if (arena->chunks)
        flint_free(arena->chunks);
    pthread_mutex_destroy(&arena->lock);
}

static void add_chunk(vdmd_arena *arena, size_t piece)
{
    size_t pieces = FLINT_MIN(CHUNK_BYTES / piece + 1, (size_t)FLINT_MAX(arena->pieces_left, 1));
    arena->room = pieces * piece;
    arena->next = vdmd_in_large_pages(flint_malloc(arena->room), arena->room);
    arena->chunks = vdmd_with_room(arena->chunks, arena->chunk_count, sizeof(void *));
    arena->chunks[arena->chunk_count++] = arena->next;
}

void *vdmd_arena_copy(vdmd_arena *arena, const void *bytes, size_t size)
{
    pthread_mutex_lock(&arena->lock);
    if (size > arena->room)
        add_chunk(arena, size);
    char *copy = arena->next;
    arena->next += size;
    arena->room -= size;
    arena->pieces_left--;
    pthread_mutex_unlock(&arena->lock);
    return memcpy(copy, bytes, size);
}
