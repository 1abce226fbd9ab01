#include "core/random.h"

/* SplitMix64; the constants are those of Steele, Lea, Flood and Vigna. */
uint64_t vdmd_random_next(vdmd_random *random)
{
    random->state += UINT64_C(0x9e3779b97f4a7c15);
    uint64_t mixed = random->state;
    mixed = (mixed ^ (mixed >> 30)) * UINT64_C(0xbf58476d1ce4e5b9);
    mixed = (mixed ^ (mixed >> 27)) * UINT64_C(0x94d049bb133111eb);
    return mixed ^ (mixed >> 31);
}

int64_t vdmd_random_between(vdmd_random *random, int64_t low, int64_t high)
{
    uint64_t span = (uint64_t)high - (uint64_t)low + 1; /* 0 stands for 2^64 */
    uint64_t draw = vdmd_random_next(random);
    return (int64_t)((uint64_t)low + (span == 0 ? draw : draw % span));
}
