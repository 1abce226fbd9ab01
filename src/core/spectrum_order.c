/* The order of eigenvalues, by the key |z| + epsilon Re z + epsilon^2 Im z of core/choice.h.
 * Distinct algebraic numbers have distinct keys. */
#include <stdlib.h>

#include "core/choice.h"
#include "core/spectrum.h"

typedef struct {
    vdmd_eigenvalue value; /* borrowed */
    arb_t key;
    slong place, conjugate; /* in the spectrum as it came; the second is -1 if none is proved */
} entry;

/* The only ball that meets the mirror image of ball k, or -1. */
static slong mirror_of(const vdmd_spectrum *spectrum, slong k)
{
    acb_t mirror;
    acb_init(mirror);
    acb_conj(mirror, spectrum->at[k].ball);
    slong found = -1, count = 0;
    for (slong other = 0; other < spectrum->count; other++)
        if (acb_overlaps(mirror, spectrum->at[other].ball)) {
            found = other;
            count++;
        }
    acb_clear(mirror);
    return count == 1 ? found : -1;
}

slong vdmd_spectrum_conjugate(const vdmd_spectrum *spectrum, slong k)
{
    slong other = mirror_of(spectrum, k);
    return other >= 0 && other != k && mirror_of(spectrum, other) == k ? other : -1;
}

/* Each pair gets one ball and its mirror image, so that their keys differ only as they should. */
static void find_conjugates(entry *entries, vdmd_spectrum *spectrum)
{
    for (slong k = 0; k < spectrum->count; k++) {
        if (spectrum->at[k].is_exact || !arb_is_positive(acb_imagref(spectrum->at[k].ball)))
            continue;
        slong other = vdmd_spectrum_conjugate(spectrum, k);
        if (other >= 0) {
            acb_conj(spectrum->at[other].ball, spectrum->at[k].ball);
            entries[k].conjugate = other;
        }
    }
}

static void find_key(entry *it, slong prec)
{
    acb_t z;
    arb_t epsilon, sum;
    acb_init(z);
    VDMD_EACH(arb_struct, arb_init, epsilon, sum);
    acb_set(z, it->value.ball);
    if (it->value.is_exact) {
        arb_set_fmpq(acb_realref(z), it->value.re, prec);
        arb_set_fmpq(acb_imagref(z), it->value.im, prec);
    }
    vdmd_margin(epsilon, prec);
    arb_set(sum, acb_realref(z));
    arb_addmul(sum, epsilon, acb_imagref(z), prec);
    acb_abs(it->key, z, prec);
    arb_addmul(it->key, epsilon, sum, prec);
    acb_clear(z);
    VDMD_EACH(arb_struct, arb_clear, epsilon, sum);
}

static int by_falling_key(const void *a, const void *b)
{
    const entry *left = a, *right = b;
    int order = arf_cmp(arb_midref(right->key), arb_midref(left->key));
    return order != 0 ? order : (left->place > right->place) - (left->place < right->place);
}

typedef enum { PROVED, NEEDS_LONGER_KEYS, NEEDS_NARROWER_BALLS } outcome;

/* Midpoints propose the order, and each pair of neighbours must prove it. */
static outcome sort_entries(entry *entries, slong count, slong prec)
{
    for (slong k = 0; k < count; k++)
        find_key(&entries[k], prec);
    qsort(entries, (size_t)count, sizeof *entries, by_falling_key);
    outcome result = PROVED;
    for (slong k = 1; k < count; k++) {
        const entry *before = &entries[k - 1], *after = &entries[k];
        if (arb_gt(before->key, after->key) || before->conjugate == after->place)
            continue;
        if (!before->value.is_exact || !after->value.is_exact)
            return NEEDS_NARROWER_BALLS;
        result = NEEDS_LONGER_KEYS;
    }
    return result;
}

bool vdmd_spectrum_sort(vdmd_spectrum *spectrum, bool is_self_conjugate, slong prec)
{
    entry *entries = vdmd_allocate(spectrum->count, sizeof *entries);
    for (slong k = 0; k < spectrum->count; k++) {
        entries[k] = (entry){.place = k, .conjugate = -1};
        arb_init(entries[k].key);
    }
    if (is_self_conjugate)
        find_conjugates(entries, spectrum);
    for (slong k = 0; k < spectrum->count; k++)
        entries[k].value = spectrum->at[k];
    outcome result = NEEDS_LONGER_KEYS;
    for (slong bits = prec + 3 * VDMD_MARGIN_BITS; result == NEEDS_LONGER_KEYS; bits *= 2)
        result = sort_entries(entries, spectrum->count, bits);
    for (slong k = 0; k < spectrum->count; k++) {
        spectrum->at[k] = entries[k].value;
        arb_clear(entries[k].key);
    }
    flint_free(entries);
    return result == PROVED;
}
