#include "product/kernel_shared.h"

enum { CACHE_LINE = 64 };

const vdmd_kernel *vdmd_kernel_at(int index)
{
    const vdmd_kernel *usable[3];
    int count = 0;
#if defined(__x86_64__)
    if (__builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512dq"))
        usable[count++] = &vdmd_avx512_kernel;
    if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma"))
        usable[count++] = &vdmd_avx2_kernel;
#endif
    usable[count++] = &vdmd_portable_kernel;
    return index < count ? usable[index] : NULL;
}

double *vdmd_panels_allocate(void **block, slong doubles)
{
    char *bytes = flint_malloc((size_t)doubles * sizeof(double) + CACHE_LINE);
    *block = bytes;
    return (double *)(bytes + (CACHE_LINE - (uintptr_t)bytes % CACHE_LINE));
}
