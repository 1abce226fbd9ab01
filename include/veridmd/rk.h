/* Runge-Kutta methods on x' = F x, and the way back from snapshots to F.
 *
 * Matrices here are exact and real, and a step h is 1 x 1 and positive; anything else is
 * VDMD_INVALID. Any function may return VDMD_LIMIT and, where it encloses, VDMD_UNDECIDED. */
#ifndef VERIDMD_RK_H
#define VERIDMD_RK_H

#include <veridmd/dmd.h>
#include <veridmd/rank.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Any number of threads may read one method. */
typedef struct vdmd_method vdmd_method;

/* The catalogue's names, in static storage; NULL past the last. */
VDMD_API const char *vdmd_method_name(long index);

/* `source` is a catalogue name; "exact", for sampling exp(hF); or a file or literal that holds
 * [A; b'] or the Butcher array with c in front. Entries may use + - * / ^ ( ), sqrt, and cos and
 * sin of a fraction of pi. An embedded pair has a second row of weights, which only the functions
 * on orders read. VDMD_INVALID if the array can be read in two ways; VDMD_IO. */
VDMD_API vdmd_status vdmd_method_load(vdmd_method **method, const char *source, vdmd_context *ctx);
VDMD_API vdmd_status vdmd_method_from_matrix(vdmd_method **method, const vdmd_matrix *tableau,
                                             vdmd_context *ctx);
VDMD_API void vdmd_method_free(vdmd_method *method);

typedef enum {
    VDMD_STAGES,        /* 0 for "exact", of which nothing else here is defined */
    VDMD_IS_EXPLICIT,   /* 1 or 0 */
    VDMD_DEGREE,        /* of R in lowest terms; the method determines F exactly if it is 1 */
    VDMD_LINEAR_ORDER,  /* the largest p with R(z) = exp(z) + O(z^(p+1)) */
    VDMD_ODD_STAGE,     /* the first stage, from 1, whose given c is not its row sum; else 0 */
    VDMD_WRONG_STAGE,   /* the same, by more than the rounding of decimals explains */
    VDMD_DECIMAL_DIGITS /* of the longest decimal entry; 0 if there is none */
} vdmd_property;

/* -1 for an unknown property. */
VDMD_API long vdmd_method_property(const vdmd_method *method, vdmd_property property);

/* R = numerator / denominator, coprime and with constant terms 1. Irrational coefficients are
 * enclosed. VDMD_INVALID for "exact", here and in the next function. */
VDMD_API vdmd_status vdmd_stability_function(vdmd_matrix **numerator, vdmd_matrix **denominator,
                                             const vdmd_method *method, vdmd_context *ctx);

/* The classical order, from rooted trees with c taken as the row sums; 15 means "15 or more".
 * Below that, *condition (for vdmd_free) is the first one that fails, and *residual its left side
 * less its right; otherwise both are NULL. */
VDMD_API vdmd_status vdmd_classical_order(long *order, char **condition, vdmd_matrix **residual,
                                          const vdmd_method *method, vdmd_context *ctx);
/* The same for the second row of weights of an embedded pair. Without one, *order is -1. */
VDMD_API vdmd_status vdmd_embedded_order(long *order, char **condition, vdmd_matrix **residual,
                                         const vdmd_method *method, vdmd_context *ctx);

/* The highest order whose conditions hold to within what the rounding of decimal entries can
 * explain (docs/algorithms.md), or with no residual above `tolerance` if that is not NULL. It does
 * not prove that a method of this order is near. *largest is the largest residual up to that order,
 * and *is_lower_bound says that the next could not be ruled out. *order is -1, and *largest NULL,
 * with neither decimals nor a tolerance, and for the embedded weights of a method that has none. */
VDMD_API vdmd_status vdmd_order_within_rounding(long *order, bool *is_lower_bound,
                                                vdmd_matrix **largest, const vdmd_method *method,
                                                bool is_embedded, const vdmd_matrix *tolerance,
                                                vdmd_context *ctx);

/* Where |R| <= 1, for R in lowest terms and the entries exactly as given. */
typedef struct vdmd_stability vdmd_stability;

typedef enum {
    VDMD_A_STABLE,          /* on the whole left half-plane */
    VDMD_L_STABLE,          /* and R tends to 0 */
    VDMD_REAL_INTERVAL,     /* from 0 to the left */
    VDMD_IMAGINARY_INTERVAL /* from 0 upwards */
} vdmd_stability_fact;

VDMD_API vdmd_status vdmd_method_stability(vdmd_stability **stability, const vdmd_method *method,
                                           vdmd_context *ctx);
VDMD_API void vdmd_stability_free(vdmd_stability *stability);

/* For an interval, whether it is infinite. */
VDMD_API bool vdmd_stability_holds(const vdmd_stability *stability, vdmd_stability_fact fact);
/* Its length, 1 x 1; NULL unless the fact is a finite interval. */
VDMD_API const vdmd_matrix *vdmd_stability_interval(const vdmd_stability *stability,
                                                    vdmd_stability_fact fact);
/* Whether the rounding of decimal entries may change the verdict, or a length by more than 1%. */
VDMD_API bool vdmd_stability_hangs_on_rounding(const vdmd_stability *stability,
                                               vdmd_stability_fact fact);
/* An estimate from above of the length within that rounding; NULL if there is none. */
VDMD_API const vdmd_matrix *vdmd_stability_interval_at_best(const vdmd_stability *stability,
                                                            vdmd_stability_fact fact);

/* For a picture, and not proved: |R| <= 1 on cells x cells points, by rows from the bottom. `frame`
 * gets the left, right, bottom and top edge. It holds the whole boundary if that is bounded, but
 * for islands that are too small to see; *leaves_out_islands says whether there are such. */
VDMD_API vdmd_status vdmd_stability_region(bool *is_stable, double frame[4],
                                           bool *leaves_out_islands, long cells,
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

/* Reads the options NEXT, DELAY, RADIUS and CANDIDATES, and one of RANK, RANK_SHARE and RANK_RULE.
 * The other options of a model are VDMD_INVALID. Success proves the verdict and the count for the
 * least-squares matrix A = Z X^+, whether or not Z = A X.
 *
 * With a rank r they are for the r x r matrix U* A U of the truncated DMD, so the verdict is never
 * partial, and the candidates are r x r and enclosed. Statuses are then as for vdmd_dmd_compute. */
VDMD_API vdmd_status vdmd_identify(vdmd_identification **result, const vdmd_matrix *snapshots,
                                   const vdmd_method *method, const vdmd_matrix *h,
                                   const vdmd_options *options, vdmd_context *ctx);
VDMD_API void vdmd_identification_free(vdmd_identification *result);

VDMD_API vdmd_identity vdmd_identification_verdict(const vdmd_identification *result);

/* The number of real F in decimal, "infinite", or for partial data perhaps "unknown". */
VDMD_API const char *vdmd_identification_count(const vdmd_identification *result);

/* The rank, closedness, consistency and residual of the data. */
VDMD_API const vdmd_dmd *vdmd_identification_fit(const vdmd_identification *result);

/* The principal candidate first; NULL past the last that was listed. Of infinitely many, those that
 * are polynomials in A are listed, or some others if there are none. For partial data each is an F
 * that maps span X into itself, and is 0 off that span. */
VDMD_API const vdmd_matrix *vdmd_identification_candidate(const vdmd_identification *result,
                                                          long index);

/* With a rank, the orthonormal n x r matrix U, and else NULL. Its columns are the leading left
 * singular vectors of X, each with its largest entry positive. If some of their singular values
 * cannot be told apart, they are another basis of the same span. */
VDMD_API const vdmd_matrix *vdmd_identification_basis(const vdmd_identification *result);

/* With a rank or delays, a column of the eigenvalues of the principal candidate, each as often as
 * it counts and in the order of those of A. NULL otherwise, and if there is no candidate. */
VDMD_API const vdmd_matrix *vdmd_identification_rates(const vdmd_identification *result);

/* Encloses the n x n matrix U F U* for a candidate F. An entry in which much cancels may have fewer
 * digits than the context's. VDMD_INVALID if there is no basis or no such candidate. */
VDMD_API vdmd_status vdmd_identification_expand(vdmd_matrix **f, const vdmd_identification *result,
                                                long index, vdmd_context *ctx);

/* Why there is no F. A root is a z within the radius with R(z) = lambda and regular stages. */
typedef enum {
    VDMD_NO_OBSTACLE,   /* the verdict is not VDMD_NONE */
    VDMD_NO_ROOT,       /* an eigenvalue has none */
    VDMD_NO_REAL_ROOT,  /* a real one has no real root, and its Jordan blocks cannot be paired */
    VDMD_MULTIPLE_ROOT, /* one has a Jordan block that its multiple roots would split */
    VDMD_CONSTANT_STEP  /* R is 1, and the data moves */
} vdmd_obstacle;

VDMD_API vdmd_obstacle vdmd_identification_obstacle(const vdmd_identification *result);
/* That eigenvalue of A, 1 x 1; NULL if the obstacle is not one. */
VDMD_API const vdmd_matrix *vdmd_identification_eigenvalue(const vdmd_identification *result);

/* Advice, never a verdict: the rounding of the data that would explain a residual other than 0, or
 * VDMD_NOTHING_SEEN. */
VDMD_API vdmd_noise_kind vdmd_identification_rounding(const vdmd_identification *result);

#ifdef __cplusplus
}
#endif

#endif
