/* How many digits of a floating-point DMD are right.
 *
 * The reference is the certified DMD, at the same rank, of the data as stored. A digit count is
 * -log10 of the relative error, rounded down to a tenth and never below 0. It is a proved lower
 * bound, and is capped by the accuracy of the reference. Where the reference's ball contains 0,
 * the absolute error takes the place of the relative one. NaN stands for "not measured". */
#ifndef VERIDMD_AUDIT_H
#define VERIDMD_AUDIT_H

#include <veridmd/dmd.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct vdmd_audit vdmd_audit;

/* Runs the algorithms "svd" and "snapshots" in double, "mpfr" at each precision of the option BITS,
 * and takes "yours" from the options YOUR_EIGENVALUES and YOUR_MATRIX. Also reads NEXT, RANK
 * and REDUCED.
 * The rank defaults to the size of your result where that shows it, and else to VDMD_DOUBLE_RANK.
 * Statuses as for vdmd_dmd_compute; VDMD_LIMIT also if the data overflows a double. */
VDMD_API vdmd_status vdmd_audit_compute(vdmd_audit **audit, const vdmd_matrix *snapshots,
                                        const vdmd_options *options, vdmd_context *ctx);
VDMD_API void vdmd_audit_free(vdmd_audit *audit);

/* The reference, with its eigenvalues, singular values and residual. */
VDMD_API const vdmd_dmd *vdmd_audit_reference(const vdmd_audit *audit);

typedef enum {
    VDMD_DOUBLE_RANK,    /* LAPACK's singular values above max(n, m) eps sigma_1 */
    VDMD_NUMERICAL_RANK, /* the true ones above that level; -1 if one is too near to tell */
    VDMD_PROVED_RANK     /* the true ones proved not to be 0: a lower bound on the exact rank */
} vdmd_rank_kind;

VDMD_API long vdmd_audit_rank(const vdmd_audit *audit, vdmd_rank_kind kind);

/* The digits that survive rounding the data to double; infinite if that changes nothing. */
VDMD_API double vdmd_audit_input_digits(const vdmd_audit *audit);

VDMD_API long vdmd_audit_algorithms(const vdmd_audit *audit);
/* The first algorithm of that name, or -1. */
VDMD_API long vdmd_audit_find(const vdmd_audit *audit, const char *name);

/* Below, `algorithm` is less than their number, and `index` is a row of the reference's
 * eigenvalues. */

VDMD_API const char *vdmd_audit_name(const vdmd_audit *audit, long algorithm);
/* "yours" is taken to have 53. */
VDMD_API long vdmd_audit_bits(const vdmd_audit *audit, long algorithm);

typedef enum {
    VDMD_WORST_DIGITS,    /* of the worst eigenvalue, or of your matrix if that is worse */
    VDMD_ROUNDOFF_DIGITS, /* of the worst eigenvalue, against the data rounded to double */
    VDMD_MATRIX_DIGITS    /* of your n x n matrix, in the Frobenius norm */
} vdmd_measure;

VDMD_API double vdmd_audit_digits(const vdmd_audit *audit, long algorithm, vdmd_measure measure);
VDMD_API double vdmd_audit_eigenvalue_digits(const vdmd_audit *audit, long algorithm, long index);

/* Whether digits at this eigenvalue are those of the absolute error, since it may be 0. */
VDMD_API bool vdmd_audit_is_absolute(const vdmd_audit *audit, long index);

/* True proves that the computed eigenvalue and the true one lie on opposite sides of the unit
 * circle. */
VDMD_API bool vdmd_audit_is_on_wrong_side(const vdmd_audit *audit, long algorithm, long index);

/* A column in the order of the reference, with repeats. NULL if the algorithm broke down, or your
 * result is a matrix whose eigenvalues were not measured. */
VDMD_API const vdmd_matrix *vdmd_audit_eigenvalues(const vdmd_audit *audit, long algorithm);

/* VDMD_DOUBLE_RANK alone, a floating result. Reads the option NEXT. VDMD_INVALID, VDMD_LIMIT,
 * VDMD_IO. */
VDMD_API vdmd_status vdmd_double_rank(long *rank, const vdmd_matrix *snapshots,
                                      const vdmd_options *options, vdmd_context *ctx);

#ifdef __cplusplus
}
#endif

#endif
