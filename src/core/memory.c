#define _DEFAULT_SOURCE /* for madvise */
#include "core/memory.h"

#include <sys/mman.h>

enum { LARGE_PAGE = 2 << 20 };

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
