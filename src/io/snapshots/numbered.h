/* A name as the numbers in it and the text around them. */
#ifndef VDMD_IO_SNAPSHOTS_NUMBERED_H
#define VDMD_IO_SNAPSHOTS_NUMBERED_H

#include "core/context.h"

typedef struct {
    char *name; /* borrowed */
    struct vdmd_name_field {
        vdmd_span before, number; /* the last field has the rest of the name, and no number */
        fmpq_t value;
    } * fields;
    slong count;
} vdmd_numbered;

/* Numbers are like 007, 0.5 and 1e-05. A minus is a sign only where it cannot be a hyphen. */
void vdmd_numbered_init(vdmd_numbered *numbered, char *name);
void vdmd_numbered_clear(vdmd_numbered *numbered);

/* Text by its bytes, and numbers by their values. */
int vdmd_numbered_compare(const vdmd_numbered *a, const vdmd_numbered *b);
/* Whether they differ in their numbers alone. */
bool vdmd_numbered_are_alike(const vdmd_numbered *a, const vdmd_numbered *b);

/* In run2.9, run2.10 the point parts two whole numbers, since no program writes decimals so. Where
 * names that are all alike show this, the field's value becomes what follows the point. */
void vdmd_numbered_find_counters(vdmd_numbered *names, slong count);

#endif
