/* Cuts rows of doubles or decimals into slices and adds up their squares. See "The Gram matrix" in
 * docs/algorithms.md. */
#ifndef VDMD_PRODUCT_SLICER_H
#define VDMD_PRODUCT_SLICER_H

#include "product/decimals.h"
#include "product/square.h"

/* Rows that wait for more of their depth, so that a few tiny entries do not slow the rest. */
typedef struct {
    vdmd_fixed rows;
    slong filled;
    int first; /* the first slice that is not 0 in all of them */
} vdmd_waiting_rows;

typedef struct {
    vdmd_square sum;
    slong inexact_rows; /* of which the slices left something out */

    vdmd_engine engine;
    int most_slices;
    const int *exponents; /* borrowed */
    slong width;          /* the columns, rounded up to whole panels */
    double *scales;       /* three rows: two factors, and the size below which they underflow */
    bool may_underflow;
    vdmd_waiting_rows waiting[VDMD_MOST_CUT_SLICES + 1];
} vdmd_slicer;

/* Column j is divided by 2^exponents[j], which must bring it below 2^21. */
void vdmd_slicer_init(vdmd_slicer *slicer, const int *exponents, slong columns, int most_slices,
                      vdmd_engine engine);
void vdmd_slicer_clear(vdmd_slicer *slicer);

/* Overwrites the row, whose spare columns are 0. False if an entry is larger than promised. */
bool vdmd_slicer_add_row(vdmd_slicer *slicer, double *row);
/* Adds c times a row of decimals. */
void vdmd_slicer_add_decimals(vdmd_slicer *slicer, const vdmd_decimal *row,
                              const vdmd_decimal_factor *c);
/* Adds the rows that still wait, and carries the sum. */
void vdmd_slicer_finish(vdmd_slicer *slicer);

#endif
