/* Decimal commas and thousands separators. */
#ifndef VDMD_IO_TEXT_MARKS_H
#define VDMD_IO_TEXT_MARKS_H

#include "core/text.h"

typedef enum {
    VDMD_NO_MARK,
    VDMD_POINT,          /* 1.5, 1,234.5 and 1,234,567 */
    VDMD_COMMA,          /* 1,5, 1.234,5 and 1.234.567 */
    VDMD_POINT_OR_GROUP, /* 1.234 */
    VDMD_COMMA_OR_GROUP, /* 1,234 */
    VDMD_MARK_KINDS
} vdmd_mark;

/* What the cell shows of its file's decimal mark. */
vdmd_mark vdmd_mark_of(vdmd_span cell);

/* The mark between the groups of three digits that the cell starts with, or 0. */
char vdmd_group_mark(vdmd_span cell);

/* The cell with a decimal point and no grouping, in `scratch` if it had to change. A cell that does
 * not fit this decimal mark comes out as no number. */
vdmd_span vdmd_with_point(vdmd_text *scratch, vdmd_span cell, char decimal_mark);

/* Whether the cell has the form of a number under either mark. */
bool vdmd_is_numeric(vdmd_span cell);

#endif
