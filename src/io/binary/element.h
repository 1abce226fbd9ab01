/* Numbers as binary files store them. */
#ifndef VDMD_IO_BINARY_ELEMENT_H
#define VDMD_IO_BINARY_ELEMENT_H

#include <veridmd/rank.h>

#include "core/compat.h"

typedef struct {
    char kind; /* 'f', 'i' or 'u' */
    int size;  /* bytes: 2, 4 or 8, and 1 for integers */
    bool is_swapped;
} vdmd_element;

bool vdmd_host_is_little_endian(void);

/* Whether a double holds every value of the type. */
bool vdmd_element_fits_double(vdmd_element type);

vdmd_stored_type vdmd_element_stored_type(vdmd_element type);

/* Converts `count` elements that lie `step` bytes apart. Exact if the type fits a double. */
void vdmd_elements_to_doubles(double *values, slong stride, const char *bytes, slong step,
                              slong count, vdmd_element type);

/* An element of an integer type. */
void vdmd_element_to_fmpz(fmpz_t value, const char *bytes, vdmd_element type);

#endif
