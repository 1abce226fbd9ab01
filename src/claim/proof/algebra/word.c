#include "claim/proof/algebra/word.h"

#include <string.h>

enum { LARGEST_MULTIPLE = 1 << 20 };

void vdmd_algebra_init(vdmd_algebra *a, vdmd_field *field, slong most_work)
{
    memset(a, 0, sizeof *a);
    a->field = field;
    a->most_work = most_work;
    a->sizes[VDMD_SIZE_ONE].constant = 1;
    a->size_count = 2;
}

static bool is_small(const vdmd_linear *form)
{
    for (slong k = 0; k < VDMD_MOST_SYMBOLS; k++)
        if (FLINT_ABS(form->times[k]) > LARGEST_MULTIPLE)
            return false;
    return FLINT_ABS(form->constant) <= LARGEST_MULTIPLE;
}

slong vdmd_size_of(vdmd_algebra *a, const vdmd_linear *form)
{
    for (slong k = 0; k < a->size_count; k++)
        if (memcmp(&a->sizes[k], form, sizeof *form) == 0)
            return k;
    if (a->size_count == VDMD_MOST_SIZES || !is_small(form)) {
        a->field->has_overflowed = true;
        return VDMD_SIZE_ONE;
    }
    a->sizes[a->size_count] = *form;
    return a->size_count++;
}

slong vdmd_size_add(vdmd_algebra *a, slong x, slong times, slong y)
{
    vdmd_linear sum = a->sizes[x];
    sum.constant += times * a->sizes[y].constant;
    for (slong k = 0; k < VDMD_MOST_SYMBOLS; k++)
        sum.times[k] += times * a->sizes[y].times[k];
    return vdmd_size_of(a, &sum);
}

vdmd_coefficient vdmd_size_value(const vdmd_algebra *a, slong size)
{
    const vdmd_linear *form = &a->sizes[size];
    vdmd_coefficient sum = vdmd_coefficient_of((int)form->constant);
    for (slong k = 0; k < VDMD_MOST_SYMBOLS; k++) {
        if (form->times[k] == 0)
            continue;
        vdmd_coefficient term = vdmd_coefficient_symbol(k, a->field);
        vdmd_coefficient times = vdmd_coefficient_of((int)form->times[k]);
        vdmd_coefficient_apply(&term, '*', &times, a->field);
        vdmd_coefficient_apply(&sum, '+', &term, a->field);
        vdmd_coefficient_clear(&term, a->field);
    }
    return sum;
}

bool vdmd_linear_is_constant(const vdmd_linear *form)
{
    for (slong k = 0; k < VDMD_MOST_SYMBOLS; k++)
        if (form->times[k] != 0)
            return false;
    return true;
}

bool vdmd_linear_is_at_least(const vdmd_linear *form, slong least)
{
    for (slong k = 0; k < VDMD_MOST_SYMBOLS; k++)
        if (form->times[k] < 0)
            return false;
    return form->constant >= least;
}

vdmd_shape vdmd_factor_shape(const vdmd_algebra *a, uint8_t factor)
{
    vdmd_shape shape = a->letters[factor / 2].shape;
    return factor % 2 ? vdmd_shape_transposed(shape) : shape;
}

vdmd_word vdmd_word_of(const vdmd_algebra *a, uint8_t factor)
{
    return (vdmd_word){a->letters[factor / 2].weight, 1, {factor}};
}

vdmd_word vdmd_word_part(const vdmd_algebra *a, const vdmd_word *w, int first, int end)
{
    vdmd_word part = {0};
    for (int k = first; k < end; k++) {
        part.at[part.length++] = w->at[k];
        part.weight += a->letters[w->at[k] / 2].weight;
    }
    return part;
}

void vdmd_word_append(vdmd_algebra *a, vdmd_word *w, const vdmd_word *tail)
{
    if (w->length + tail->length > VDMD_LONGEST_WORD) {
        a->field->has_overflowed = true;
        return;
    }
    memcpy(w->at + w->length, tail->at, tail->length);
    w->length += tail->length;
    w->weight += tail->weight;
}

vdmd_word vdmd_word_transposed(const vdmd_word *w)
{
    vdmd_word transposed = *w;
    for (int k = 0; k < w->length; k++)
        transposed.at[k] = w->at[w->length - 1 - k] ^ 1;
    return transposed;
}

vdmd_word vdmd_word_rotated(const vdmd_word *w, int first)
{
    vdmd_word rotated = *w;
    for (int k = 0; k < w->length; k++)
        rotated.at[k] = w->at[(first + k) % w->length];
    return rotated;
}

slong vdmd_word_size_at(const vdmd_algebra *a, const vdmd_word *w, slong rows, int position)
{
    return position == 0 ? rows : vdmd_factor_shape(a, w->at[position - 1]).columns;
}

/* Weights are positive, so of two words of one weight neither is a proper start of the other. */
int vdmd_word_compare(const vdmd_word *x, const vdmd_word *y)
{
    if (x->weight != y->weight)
        return x->weight < y->weight ? -1 : 1;
    return memcmp(x->at, y->at, FLINT_MIN(x->length, y->length));
}
