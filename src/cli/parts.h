/* The parts of a DMD that --show names, and that -o then writes. */
#ifndef CLI_PARTS_H
#define CLI_PARTS_H

#include "cli/command.h"

enum { MOST_PARTS = 8 };

/* Each part once, in the order given. */
typedef struct {
    vdmd_part at[MOST_PARTS];
    int count;
    unsigned all; /* combined with | */
} part_list;

/* Empty without --show. */
part_list listed_parts(invocation *call);

/* For -o: the parts of the list, or A if it is empty. */
void save_parts(invocation *call, const vdmd_dmd *dmd, const part_list *list);

#endif
