/* Rank, pseudoinverse and Dynamic Mode Decomposition.
 *
 * Snapshots are the columns x_0 ... x_m of a matrix; X holds the first m and Z the last m.
 * Every function here takes exact input, and may return VDMD_INVALID, VDMD_LIMIT, and VDMD_IO for
 * a matrix that is streamed from its file.
 *
 * The order of eigenvalues, the entry that scales a mode and the branch of a logarithm depend on
 * the true values alone, so parts from separate calls fit together. docs/algorithms.md defines
 * them.
 */
#ifndef VERIDMD_DMD_H
#define VERIDMD_DMD_H

#include <veridmd/options.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef enum { VDMD_NO = 0, VDMD_YES = 1, VDMD_UNKNOWN = 2 } vdmd_answer;

/* Success proves that *pinv is the Moore-Penrose inverse of x, and *rank its rank.
 * Either output may be NULL, and is then not computed. */
VDMD_API vdmd_status vdmd_pinv(vdmd_matrix **pinv, long *rank, const vdmd_matrix *x,
                               vdmd_context *ctx);

/* Parts of a DMD of rank r, to be combined with |. */
typedef enum {
    VDMD_MATRIX = 1,           /* A, n x n */
    VDMD_CHARPOLY = 2,         /* monic, of A compressed to its r directions */
    VDMD_EIGENVALUES = 4,      /* a column of its distinct roots, by falling modulus */
    VDMD_MODES = 8,            /* n x r eigenvectors, in that order, each with largest entry 1 */
    VDMD_AMPLITUDES = 16,      /* b, r x 1: A^k x_0 = sum of b_j lambda_j^k mode_j for k > 0 */
    VDMD_CONTINUOUS = 32,      /* log(lambda) / h, near +i pi / h across the cut; NaN at 0 */
    VDMD_SINGULAR_VALUES = 64, /* a column of all min(n, m) of X, falling */
    VDMD_RESIDUAL = 128,       /* a column: |Z - A X| in the Frobenius norm, and that over |Z| */
    VDMD_SPECTRUM = 256,       /* r x 1: the eigenvalues, each as often as it counts */
    VDMD_INPUT_MATRIX = 512    /* B, if there are inputs */
} vdmd_part;

typedef struct vdmd_dmd vdmd_dmd;

/* A = Z X^+ or, with VDMD_OPTION_RANK, A = Z X_r^+ for the best approximation X_r of that rank.
 * Reads the options of a model, which docs/models.md defines, and STEP and SINGULAR_VALUES.
 * Success proves that each part is, or encloses, the truth.
 * VDMD_UNDEFINED if the rank exceeds that of X, or singular values tie at the cut.
 * VDMD_UNDECIDED if the digits are not proved within VDMD_MAX_BITS. */
VDMD_API vdmd_status vdmd_dmd_compute(vdmd_dmd **dmd, const vdmd_matrix *snapshots, unsigned parts,
                                      const vdmd_options *options, vdmd_context *ctx);
VDMD_API void vdmd_dmd_free(vdmd_dmd *dmd);

VDMD_API long vdmd_dmd_rank(const vdmd_dmd *dmd);
/* Whether a rank, a rank rule or total least squares made the results enclosures. */
VDMD_API bool vdmd_dmd_is_truncated(const vdmd_dmd *dmd);

/* NULL for a part that was not asked for, and for modes and amplitudes unless there is an
 * eigenbasis. Eigenvalues and spectrum come with each other, and with any part built on them. */
VDMD_API const vdmd_matrix *vdmd_dmd_part(const vdmd_dmd *dmd, vdmd_part part);

/* The algebraic multiplicity; under truncation, the number of eigenvalues in that enclosure. */
VDMD_API long vdmd_dmd_multiplicity(const vdmd_dmd *dmd, long index);

/* Whether span Z lies in span X, and whether Z = A X. With inputs, Z stands for Z - B U. Only
 * truncation leaves them unknown. */
VDMD_API vdmd_answer vdmd_dmd_is_closed(const vdmd_dmd *dmd);
VDMD_API vdmd_answer vdmd_dmd_is_consistent(const vdmd_dmd *dmd);

/* Unknown unless modes or amplitudes were asked for; under truncation also if an enclosure holds
 * 0 or several eigenvalues. */
VDMD_API vdmd_answer vdmd_dmd_has_eigenbasis(const vdmd_dmd *dmd);

/* The columns A^i x0 for i = 0 ... steps; with T, the columns T^-1 F^i T x0, where F is the DMD
 * matrix of the data times T. Reads the options of a model but FIT, and FUTURE_INPUTS, TRANSFORM
 * and EXACT. With D delays, x0 holds D snapshots as columns, and the result starts with them. The
 * result is enclosed under truncation, and where fractions would pass 10,000 digits. *in_span,
 * unless NULL, receives the exact answer to whether x0, centred and stacked as the model is, lies
 * in span X. Statuses as for vdmd_dmd_compute. */
VDMD_API vdmd_status vdmd_predict(vdmd_matrix **trajectory, bool *in_span,
                                  const vdmd_matrix *snapshots, const vdmd_matrix *x0, long steps,
                                  const vdmd_options *options, vdmd_context *ctx);

#ifdef __cplusplus
}
#endif

#endif
