/* Memory for arrays of many megabytes. */
#ifndef VDMD_CORE_MEMORY_H
#define VDMD_CORE_MEMORY_H

#include "core/compat.h"

/* Asks the system to give fresh memory large pages, where it has them: touching an array for the
 * first time in small ones can cost more than the arithmetic on it. Returns `memory`. */
void *vdmd_in_large_pages(void *memory, size_t bytes);

static inline void *vdmd_allocate_large(slong count, size_t size)
{
    return vdmd_in_large_pages(vdmd_allocate(count, size), (size_t)count * size);
}

#endif
