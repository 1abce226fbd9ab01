/* What the stored entries of an array stand for. */
#ifndef VDMD_IO_BINARY_HDF_CODING_H
#define VDMD_IO_BINARY_HDF_CODING_H

#include "io/binary/element.h"

/* A stored number without loss, even a long integer: the nearest double, and what is left. */
typedef struct {
    double nearest, rest;
} vdmd_stored_number;

vdmd_stored_number vdmd_stored_number_at(const char *bytes, vdmd_element type);

enum { VDMD_MOST_MARKS = 16 };

/* A stored number is missing if it is a mark or out of the bounds. Else it stands for
 * stored * scale + offset. */
typedef struct {
    vdmd_element type; /* of one component */
    bool is_complex;
    slong entry_bytes, component_at[2];
    double scale, offset; /* finite */
    vdmd_stored_number marks[VDMD_MOST_MARKS], least, most;
    int mark_count;
} vdmd_coding;

/* Real numbers that stand for themselves. */
vdmd_coding vdmd_plain_coding(vdmd_element type);
bool vdmd_coding_is_packed(const vdmd_coding *coding);

/* One component of `count` entries in a row. A missing one is NaN. The others are the nearest
 * doubles, unless the type is a long integer and packed. */
void vdmd_decode_doubles(double *values, slong stride, const char *entries, slong count,
                         vdmd_component component, const vdmd_coding *coding);
/* True only if that rounds no component of these entries. */
bool vdmd_decodes_to_doubles(const char *entries, slong count, const vdmd_coding *coding);
/* False if the component is missing or infinite. */
bool vdmd_decode_exactly(fmpq_t value, const char *entry, vdmd_component component,
                         const vdmd_coding *coding);

#endif
