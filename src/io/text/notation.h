/* Writing entries as text. */
#ifndef VDMD_IO_TEXT_NOTATION_H
#define VDMD_IO_TEXT_NOTATION_H

#include <veridmd/io.h>

#include "core/matrix.h"

enum { VDMD_REMEMBERED_DENOMINATORS = 16 };

/* A pen starts as {notation, digits}. The long denominators of a matrix are mostly the same few,
 * so it remembers their digits. */
typedef struct {
    vdmd_notation notation;
    slong digits;
    bool avoids_fractions;
    struct {
        fmpz value;
        char *digits;
    } denominators[VDMD_REMEMBERED_DENOMINATORS];
    int next_forgotten;
} vdmd_pen;

void vdmd_pen_clear(vdmd_pen *pen);
void vdmd_pen_write(vdmd_text *text, vdmd_pen *pen, const vdmd_matrix *matrix, slong row,
                    slong column);

#endif
