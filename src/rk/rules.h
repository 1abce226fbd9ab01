/* The bar and the rules that books draw in a tableau. */
#ifndef VDMD_RK_RULES_H
#define VDMD_RK_RULES_H

#include "io/readers.h"

/* {0} is empty. */
typedef struct {
    vdmd_text text;   /* without rules, and with a comma for the bar */
    vdmd_grid grid;   /* of that text */
    bool has_bar;     /* the first cell of each row is c, or stands before weights */
    slong above_rule; /* the rows above the first rule that has any; else 0 */
} vdmd_ruled_grid;

/* Splits a literal or the text of a file. The grid must be cleared even on failure. */
vdmd_status vdmd_ruled_grid_split(vdmd_ruled_grid *ruled, vdmd_span text,
                                  const vdmd_reading *reading);
void vdmd_ruled_grid_clear(vdmd_ruled_grid *ruled);

/* Whether the text has a bar after c, or holds only numbers in rows of several lengths. */
bool vdmd_is_laid_out_as_in_books(vdmd_span text);

#endif
