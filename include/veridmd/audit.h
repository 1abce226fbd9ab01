/* How many digits of a floating-point DMD are right.
 *
 * The reference is the certified DMD, at the same rank, of the data as stored. A digit count is
 * -log10 of the relative error, rounded down to a tenth and never below 0. It is a proved lower
 * bound, and is capped by the accuracy of the reference. Where the reference's ball contains 0,
 * the absolute error takes the place of the relative one. NaN stands for "not measured". */
#ifndef VERIDMD_AUDIT_H
#define VERIDMD_AUDIT_H

#include <veridmd/dmd.h>
#include <veridmd/rank.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct vdmd_audit vdmd_audit;

/* About half of double's digits: enough for any use of measured data. */
enum { VDMD_SOUND_DIGITS = 8 };

/* Runs the algorithms "svd" and "snapshots" in double, "mpfr" at each precision of the option BITS,
 * and takes "yours" from the options YOUR_EIGENVALUES, YOUR_MATRIX, YOUR_MODES and YOUR_AMPLITUDES.
 * Also reads the options of a model; REDUCED; STEP, which makes your eigenvalues continuous; and
 * ROWS, which says that the snapshots were transposed as they were read.
 * The rank defaults to the size of your result where that shows it, and else to VDMD_DOUBLE_RANK.
 * Shared snapshots (team.h) get "yours" alone, with no cause, no advised rank and no rank in
 * double. Statuses as for vdmd_dmd_compute; VDMD_LIMIT also if the data overflows a double;
 * VDMD_UNDECIDED also for modes, if neither the true ones nor their invariant subspaces are proved.
 */
VDMD_API vdmd_status vdmd_audit_compute(vdmd_audit **audit, const vdmd_matrix *snapshots,
                                        const vdmd_options *options, vdmd_context *ctx);
/* The same, with advice for one who needs this many digits, and not VDMD_SOUND_DIGITS. */
VDMD_API vdmd_status vdmd_audit_compute_for(vdmd_audit **audit, const vdmd_matrix *snapshots,
                                            double digits, const vdmd_options *options,
                                            vdmd_context *ctx);
VDMD_API void vdmd_audit_free(vdmd_audit *audit);

/* The reference, with its eigenvalues, singular values and residual. If modes were audited where it
 * has no proved eigenbasis, its modes are vectors of the invariant subspaces. */
VDMD_API const vdmd_dmd *vdmd_audit_reference(const vdmd_audit *audit);

typedef enum {
    VDMD_DOUBLE_RANK,    /* LAPACK's singular values above max(n, m) eps sigma_1 */
    VDMD_NUMERICAL_RANK, /* the true ones above that level; -1 if one is too near to tell */
    VDMD_PROVED_RANK,    /* the true ones proved not to be 0: a lower bound on the exact rank */
    VDMD_ADVISED_RANK    /* a better one, at which "svd" is proved to have the digits; or -1 */
} vdmd_rank_kind;

VDMD_API long vdmd_audit_rank(const vdmd_audit *audit, vdmd_rank_kind kind);

/* Those of "svd" at the advised rank. */
VDMD_API double vdmd_audit_advised_digits(const vdmd_audit *audit);

/* What the singular values look like. Nothing is seen if your result has a cause that is proved. */
VDMD_API vdmd_noise vdmd_audit_noise(const vdmd_audit *audit);

/* Whether the fit, at a rank that suits the data if that is advised, misses far more of Z than the
 * truncation drops. The snapshots may then lack states that delays would supply. */
VDMD_API bool vdmd_audit_suggests_delays(const vdmd_audit *audit);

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
    VDMD_WORST_DIGITS,    /* the least over eigenvalues, matrix, modes and amplitudes */
    VDMD_ROUNDOFF_DIGITS, /* of the worst eigenvalue, against the data rounded to double */
    VDMD_MATRIX_DIGITS,   /* of your n x n matrix, in the Frobenius norm */
    VDMD_MODE_DIGITS,     /* of the worst mode: the sine of its angle to the true one */
    VDMD_AMPLITUDE_DIGITS /* of the worst product of a mode and its amplitude */
} vdmd_measure;

VDMD_API double vdmd_audit_digits(const vdmd_audit *audit, long algorithm, vdmd_measure measure);
VDMD_API double vdmd_audit_eigenvalue_digits(const vdmd_audit *audit, long algorithm, long index);

/* Whether digits at this eigenvalue are those of the absolute error, since it may be 0. */
VDMD_API bool vdmd_audit_is_absolute(const vdmd_audit *audit, long index);

/* True proves that the computed eigenvalue and the true one lie on opposite sides of the unit
 * circle. */
VDMD_API bool vdmd_audit_is_on_wrong_side(const vdmd_audit *audit, long algorithm, long index);

/* A column in the order of the reference, with repeats; exp(h omega) for continuous ones. NULL if
 * the algorithm broke down, or no eigenvalues of your result were measured. */
VDMD_API const vdmd_matrix *vdmd_audit_eigenvalues(const vdmd_audit *audit, long algorithm);

/* Whether modes were judged as projected ones. That follows the kind that yours are nearer to. */
VDMD_API bool vdmd_audit_has_projected_modes(const vdmd_audit *audit);
/* How many modes were judged through the subspace that they span, as their eigenvalues cluster. */
VDMD_API long vdmd_audit_clustered_modes(const vdmd_audit *audit);

/* Whether your modes are in another order than your eigenvalues. No digit count shows that. */
VDMD_API bool vdmd_audit_has_mispaired_modes(const vdmd_audit *audit);

/* Why your result has fewer digits than it should. */
typedef enum {
    VDMD_NO_CAUSE,        /* it has enough, or roundoff explains what it lacks */
    VDMD_OTHER_OPTIONS,   /* proved: it is right under other options */
    VDMD_CONJUGATED,      /* proved: it is right for the conjugate of the data */
    VDMD_SINGLE_DATA,     /* proved: it is right for the data rounded to single precision */
    VDMD_SINGLE_ROUNDOFF, /* its numbers are floats, and about as good as floats allow */
    VDMD_SHORT_NUMBERS,   /* its numbers are written with about as many digits as are right */
    VDMD_GRAM_ROUNDOFF,   /* it is about as good as the method of snapshots */
    VDMD_UNKNOWN_CAUSE    /* it is not roundoff, and nothing that was tried fits */
} vdmd_cause;

VDMD_API vdmd_cause vdmd_audit_cause(const vdmd_audit *audit);
/* For VDMD_OTHER_OPTIONS, what to change, as in "`center` `delay` 2" or "without `step`". Else
 * NULL.
 */
VDMD_API const char *vdmd_audit_explanation(const vdmd_audit *audit);
/* For a cause that is proved, the digits that your result has under it. */
VDMD_API double vdmd_audit_explained_digits(const vdmd_audit *audit);

/* VDMD_DOUBLE_RANK of X alone, a floating result. Reads the options of a model, and heeds those
 * that centre and delay. VDMD_INVALID, VDMD_LIMIT, VDMD_IO. */
VDMD_API vdmd_status vdmd_double_rank(long *rank, const vdmd_matrix *snapshots,
                                      const vdmd_options *options, vdmd_context *ctx);

#ifdef __cplusplus
}
#endif

#endif
