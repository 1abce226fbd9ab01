/* A table while it is read. */
#ifndef VDMD_IO_TEXT_TABLE_H
#define VDMD_IO_TEXT_TABLE_H

#include "io/text/layout.h"

typedef struct {
    vdmd_layout layout;
    slong *columns, count; /* those kept */
    char decimal_mark;
    bool has_groups; /* of thousands */
    vdmd_reading *reading;
} vdmd_table;

/* Sets decimal_mark from the kept cells. VDMD_INVALID if they fit both marks, or neither. */
vdmd_status vdmd_detect_decimal_mark(vdmd_table *t);

/* Under a guessed delimiter, "1 200" may be one number or two: records a doubt, or notes it. */
void vdmd_doubt_blank_groups(vdmd_table *t);

#endif
