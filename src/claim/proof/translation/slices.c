/* How the selections of different partitions fit together: a slice of a slice is a slice. These are
 * definitions too, but most proofs do not need them, so they come after all goals. */
#include "claim/proof/translation/matrices.h"

enum { TOTAL, OFFSET, COUNT };

/* Half of each table is left, so that this never makes a theorem too large. */
static bool has_room(const vdmd_translation *t)
{
    return t->algebra.letter_count < VDMD_MOST_LETTERS / 2 &&
           t->algebra.size_count < VDMD_MOST_SIZES / 2;
}

/* Whether x + y <= z + w for all sizes. */
static bool is_at_most(const vdmd_translation *t, slong x, slong y, slong z, slong w)
{
    const vdmd_linear *sizes = t->algebra.sizes;
    vdmd_linear gap = {.constant = sizes[z].constant + sizes[w].constant - sizes[x].constant -
                                   sizes[y].constant};
    for (slong k = 0; k < VDMD_MOST_SYMBOLS; k++)
        gap.times[k] =
            sizes[z].times[k] + sizes[w].times[k] - sizes[x].times[k] - sizes[y].times[k];
    return vdmd_is_evident(t, &gap, 0);
}

/* If the second selection lies within the first, it is some columns of it. */
static void define_as_part(vdmd_translation *t, const slong *outer, const slong *inner)
{
    if (outer[TOTAL] != inner[TOTAL] || outer[COUNT] == inner[COUNT] ||
        !is_at_most(t, outer[OFFSET], VDMD_SIZE_ZERO, inner[OFFSET], VDMD_SIZE_ZERO) ||
        !is_at_most(t, inner[OFFSET], inner[COUNT], outer[OFFSET], outer[COUNT]))
        return;
    slong offset = vdmd_size_add(&t->algebra, inner[OFFSET], -1, outer[OFFSET]);
    const vdmd_poly *part = vdmd_columns_of(t, vdmd_selection(t, outer), offset, inner[COUNT]);
    vdmd_add_item(t, VDMD_DEFINITION, vdmd_minus(t, part, vdmd_selection(t, inner)), false);
}

/* If the second selects among as many columns as the first has, their product is a selection. */
static void define_product(vdmd_translation *t, const slong *outer, const slong *inner)
{
    if (outer[COUNT] != inner[TOTAL] ||
        !is_at_most(t, VDMD_SIZE_ZERO, VDMD_SIZE_ZERO, outer[OFFSET], inner[OFFSET]))
        return;
    slong offset = vdmd_size_add(&t->algebra, outer[OFFSET], 1, inner[OFFSET]);
    const vdmd_poly *product = vdmd_times(t, vdmd_selection(t, outer), vdmd_selection(t, inner));
    const vdmd_poly *same = vdmd_selection(t, (slong[]){outer[TOTAL], offset, inner[COUNT]});
    vdmd_add_item(t, VDMD_DEFINITION, vdmd_minus(t, product, same), false);
}

static void for_each_pair(vdmd_translation *t,
                          void (*define)(vdmd_translation *, const slong *, const slong *))
{
    slong count = t->algebra.letter_count;
    for (slong j = 0; j < count; j++)
        for (slong k = 0; k < count && has_room(t); k++)
            if (t->origins[j].kind == VDMD_LETTER_SELECTION &&
                t->origins[k].kind == VDMD_LETTER_SELECTION)
                define(t, t->origins[j].sizes, t->origins[k].sizes);
}

void vdmd_relate_slices(vdmd_translation *t)
{
    t->first_spare_item = t->item_count;
    for_each_pair(t, define_as_part);
    for_each_pair(t, define_product);
}
