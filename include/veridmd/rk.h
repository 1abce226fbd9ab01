/* Runge-Kutta methods on x' = F x, and the way back from snapshots to F.
 *
 * Matrices here are exact and real, and a step h is 1 x 1 and positive; anything else is
 * VDMD_INVALID. Any function may return VDMD_LIMIT and, where it encloses, VDMD_UNDECIDED. */
#ifndef VERIDMD_RK_H
#define VERIDMD_RK_H

#include <veridmd/dmd.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Any number of threads may read one method. */
typedef struct vdmd_method vdmd_method;

/* The catalogue's names, in static storage; NULL past the last. */
VDMD_API const char *vdmd_method_name(long index);

/* `source` is a catalogue name; "exact", for sampling exp(hF); or a file or literal that holds
 * [A; b'] or the Butcher array with c in front. Entries may use + - * / ( ) and sqrt. An embedded
 * pair has a second row of weights, which only vdmd_embedded_order reads. VDMD_INVALID if the
 * array can be read in two ways; VDMD_IO. */
VDMD_API vdmd_status vdmd_method_load(vdmd_method **method, const char *source, vdmd_context *ctx);
VDMD_API vdmd_status vdmd_method_from_matrix(vdmd_method **method, const vdmd_matrix *tableau,
                                             vdmd_context *ctx);
VDMD_API void vdmd_method_free(vdmd_method *method);

typedef enum {
    VDMD_STAGES,       /* 0 for "exact", of which nothing else here is defined */
    VDMD_IS_EXPLICIT,  /* 1 or 0 */
    VDMD_DEGREE,       /* of R in lowest terms; the method determines F exactly if it is 1 */
    VDMD_LINEAR_ORDER, /* the largest p with R(z) = exp(z) + O(z^(p+1)) */
    VDMD_ODD_STAGE     /* the first stage, from 1, whose given c is not its row sum; else 0 */
} vdmd_property;

/* -1 for an unknown property. */
VDMD_API long vdmd_method_property(const vdmd_method *method, vdmd_property property);

/* R = numerator / denominator, coprime and with constant terms 1. Irrational coefficients are
 * enclosed. VDMD_INVALID for "exact", here and in the next function. */
VDMD_API vdmd_status vdmd_stability_function(vdmd_matrix **numerator, vdmd_matrix **denominator,
                                             const vdmd_method *method, vdmd_context *ctx);

/* The classical order, from rooted trees with c taken as the row sums; 10 means "10 or more".
 * Below that, *condition (for vdmd_free) is the first one that fails, and *residual its left side
 * less its right; otherwise both are NULL. */
VDMD_API vdmd_status vdmd_classical_order(long *order, char **condition, vdmd_matrix **residual,
                                          const vdmd_method *method, vdmd_context *ctx);
/* The same for the second row of weights of an embedded pair. Without one, *order is -1. */
VDMD_API vdmd_status vdmd_embedded_order(long *order, char **condition, vdmd_matrix **residual,
                                         const vdmd_method *method, vdmd_context *ctx);

/* A_h = R(hF) and, unless `polynomial` is NULL, a p of degree below n with A_h = p(F). They are
 * exact if R is rational. VDMD_UNDEFINED proves that the stage equations are singular. */
VDMD_API vdmd_status vdmd_step_matrix(vdmd_matrix **step_matrix, vdmd_matrix **polynomial,
                                      const vdmd_method *method, const vdmd_matrix *f,
                                      const vdmd_matrix *h, vdmd_context *ctx);

/* The columns A_h^i x0 for i = 0 ... steps. If `method` is NULL, h is ignored and A_h is F.
 * Statuses as for vdmd_step_matrix. */
VDMD_API vdmd_status vdmd_simulate(vdmd_matrix **trajectory, const vdmd_matrix *f,
                                   const vdmd_matrix *x0, long steps, const vdmd_method *method,
                                   const vdmd_matrix *h, vdmd_context *ctx);

typedef struct vdmd_identification vdmd_identification;

typedef enum {
    VDMD_UNIQUE,    /* exactly one real F has the DMD matrix as its step matrix */
    VDMD_AMBIGUOUS, /* several have */
    VDMD_PARTIAL,   /* the data has rank below n, and leaves F open */
    VDMD_NONE       /* none has */
} vdmd_identity;

/* Reads the options NEXT, RADIUS and CANDIDATES. Success proves the verdict and the count for the
 * least-squares matrix A = Z X^+, whether or not Z = A X. */
VDMD_API vdmd_status vdmd_identify(vdmd_identification **result, const vdmd_matrix *snapshots,
                                   const vdmd_method *method, const vdmd_matrix *h,
                                   const vdmd_options *options, vdmd_context *ctx);
VDMD_API void vdmd_identification_free(vdmd_identification *result);

VDMD_API vdmd_identity vdmd_identification_verdict(const vdmd_identification *result);

/* The number of real F in decimal, "infinite", or for partial data perhaps "unknown". */
VDMD_API const char *vdmd_identification_count(const vdmd_identification *result);

/* The rank, closedness, consistency and residual of the data. */
VDMD_API const vdmd_dmd *vdmd_identification_fit(const vdmd_identification *result);

/* The candidates that are polynomials in A, the principal one first; NULL past the last that was
 * listed. For partial data each is an F that maps span X into itself, and is 0 off that span. */
VDMD_API const vdmd_matrix *vdmd_identification_candidate(const vdmd_identification *result,
                                                          long index);

#ifdef __cplusplus
}
#endif

#endif
