#include "claim/sample/distinct.h"

enum { FIRST_CAPACITY = 256, MOST_COUNTED = 4000000 };

/* From the values as claim text, so that it does not matter which element of a set gave them. */
static uint64_t fingerprint(const vdmd_draws *instance)
{
    vdmd_text text = {0};
    for (slong k = 0; k < instance->count; k++) {
        vdmd_value_write(&text, &instance->at[k].value, SIZE_MAX);
        vdmd_text_append(&text, "\n");
    }
    uint64_t hash = 0;
    for (size_t k = 0; k < text.length; k++)
        hash = vdmd_random_next(&(vdmd_random){hash ^ (unsigned char)text.data[k]});
    vdmd_text_clear(&text);
    return hash ? hash : 1;
}

static void insert(vdmd_distinct *set, uint64_t hash)
{
    uint64_t capacity = (uint64_t)set->capacity, k = hash % capacity;
    while (set->slots[k] && set->slots[k] != hash)
        k = (k + 1) % capacity;
    set->count += !set->slots[k];
    set->slots[k] = hash;
}

static void grow(vdmd_distinct *set)
{
    slong capacity = FLINT_MAX(FIRST_CAPACITY, 2 * set->capacity);
    vdmd_distinct larger = {vdmd_allocate(capacity, sizeof(uint64_t)), capacity, 0};
    for (slong k = 0; k < set->capacity; k++)
        if (set->slots[k])
            insert(&larger, set->slots[k]);
    vdmd_free(set->slots);
    *set = larger;
}

void vdmd_distinct_add(vdmd_distinct *set, const vdmd_draws *instance)
{
    if (set->count >= MOST_COUNTED)
        return;
    if (2 * set->count >= set->capacity)
        grow(set);
    insert(set, fingerprint(instance));
}

void vdmd_distinct_clear(vdmd_distinct *set)
{
    vdmd_free(set->slots);
    *set = (vdmd_distinct){0};
}
