/* A table from words to numbers that are not negative, as a tree of their factors. {0} is empty. */
#ifndef VDMD_CLAIM_PROOF_SEARCH_TABLE_H
#define VDMD_CLAIM_PROOF_SEARCH_TABLE_H

#include "claim/proof/algebra/word.h"

enum { VDMD_ABSENT = -1 };

typedef struct {
    struct vdmd_table_node *nodes;
    slong count;
} vdmd_word_table;

void vdmd_word_table_clear(vdmd_word_table *table);
/* VDMD_ABSENT removes the word. */
void vdmd_word_table_put(vdmd_word_table *table, const vdmd_word *w, slong value);
slong vdmd_word_table_get(const vdmd_word_table *table, const vdmd_word *w);
/* The value of the leftmost word of the table, other than the empty one, that lies within the
 * factors from `first` up to `end`. *at is where it starts. */
slong vdmd_word_table_find(int *at, const vdmd_word_table *table, const vdmd_word *w, int first,
                           int end);

#endif
