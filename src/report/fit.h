/* The lines about a DMD that several commands report. */
#ifndef VDMD_REPORT_FIT_H
#define VDMD_REPORT_FIT_H

#include "report/item.h"

/* The options that change what closed and consistent say. */
typedef struct {
    bool has_found_b, is_projected;
} fit_words;

enum { GLANCE_DIGITS = 4 }; /* for figures that people only compare by size */

/* states and snapshots. If Z is given apart, the latter counts the pairs. */
void vdmd_add_shape(item *parent, const vdmd_matrix *data, bool has_next);
/* closed and consistent. */
void vdmd_add_fit(item *parent, const vdmd_dmd *dmd, fit_words words);
/* residual and relative_residual, if the DMD holds them; for people only under a label. */
void vdmd_add_residual(item *parent, const vdmd_dmd *dmd, const char *label);
/* For people: the singular values at the top and on both sides of the cut. */
void vdmd_add_gap(item *parent, const vdmd_dmd *dmd);
/* The record of one distinct eigenvalue. */
item *vdmd_add_eigenvalue(item *list, const vdmd_dmd *dmd, long index, const char *label);

#endif
