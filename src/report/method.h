/* All that is reported of a Runge-Kutta method. */
#ifndef VDMD_REPORT_METHOD_H
#define VDMD_REPORT_METHOD_H

#include "report/item.h"

/* Of one row of weights. An order is -1 if it does not apply. */
typedef struct {
    long exact, within_rounding;
    char *condition; /* the first that fails exactly */
    vdmd_matrix *residual, *largest_residual;
    bool may_be_higher; /* within rounding */
} weights_order;

/* {0} may be cleared. */
typedef struct {
    const vdmd_method *method;
    weights_order main, embedded;
    bool has_tolerance;
    vdmd_matrix *numerator, *denominator;
    vdmd_stability *stability;
} method_analysis;

/* `tolerance` may be NULL. */
vdmd_status vdmd_analyse_method(method_analysis *a, const vdmd_method *method,
                                const vdmd_matrix *tolerance, vdmd_context *ctx);
void vdmd_method_analysis_clear(method_analysis *a);

/* As a row of the catalogue, and in full. The second borrows from the analysis. */
void vdmd_add_method_summary(item *record, const method_analysis *a);
void vdmd_add_method(item *root, const method_analysis *a);

#endif
