/* A trajectory of many states, reduced to what a picture can show. */
#ifndef VDMD_REPORT_FIELD_H
#define VDMD_REPORT_FIELD_H

#include "report/item.h"

typedef struct {
    long rows, columns; /* of cells; each stands for a block of states and steps */
    double *cells;      /* by rows: the real part that is largest in size there, over `scale` */
    double scale;       /* 0 if each column of cells has its own, to keep growth or decay in view */
    bool has_negative;
    double *norms; /* of every snapshot; not finite beyond the range of a double */
} field;

field vdmd_trajectory_field(const vdmd_matrix *trajectory);
void vdmd_trajectory_field_clear(field *f);

#endif
