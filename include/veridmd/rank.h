/* Choosing a rank, and truncating to it. */
#ifndef VERIDMD_RANK_H
#define VERIDMD_RANK_H

#include <veridmd/options.h>

#ifdef __cplusplus
extern "C" {
#endif

/* The type whose rounding VDMD_RULE_NUMERICAL allows for. Text and integers count as double. */
typedef enum { VDMD_FLOAT64 = 0, VDMD_FLOAT32 = 1, VDMD_FLOAT16 = 2 } vdmd_stored_type;

/* A matrix from a file knows its type. For one made of doubles that were widened, set it; no entry
 * changes. The second returns false for a NULL matrix or an unknown type. */
VDMD_API vdmd_stored_type vdmd_matrix_stored_type(const vdmd_matrix *matrix);
VDMD_API bool vdmd_matrix_set_stored_type(vdmd_matrix *matrix, vdmd_stored_type type);

/* Success proves that *pinv encloses the Moore-Penrose inverse of the best approximation of x at
 * the rank that one of the options RANK, RANK_SHARE and RANK_RULE gives. *rank, unless that is
 * NULL, receives it. Statuses as for vdmd_dmd_compute. */
VDMD_API vdmd_status vdmd_pinv_truncated(vdmd_matrix **pinv, long *rank, const vdmd_matrix *x,
                                         const vdmd_options *options, vdmd_context *ctx);

typedef enum {
    VDMD_NOTHING_SEEN = 0,
    VDMD_CLEAR_GAP = 1,   /* the singular values drop, but what follows is not known to be noise */
    VDMD_NOISE_FLOOR = 2, /* they end as flat as those of white noise */
    VDMD_FLOAT64_ROUNDING = 3, /* they end at the level to which the entries seem to be rounded */
    VDMD_FLOAT32_ROUNDING = 4,
    VDMD_FLOAT16_ROUNDING = 5,
    VDMD_DECIMAL_ROUNDING = 6
} vdmd_noise_kind;

/* All is 0 if nothing is seen. */
typedef struct {
    vdmd_noise_kind kind;
    long rank;    /* that this suggests */
    double gap;   /* sigma_rank over the next one */
    double level; /* the norm of the singular values after it, over that of all */
} vdmd_noise;

/* Advice, never a verdict: what the singular values of X look like. Reads the options of a model.
 * `singular_values` is a column of the leading ones, enclosed or floating; a noise floor shows only
 * in all of them. If it is NULL, they are found in double, in one pass over the data.
 * `exact_rank` is that of X, or 0 if it is not known. It keeps floating values of a true 0 from
 * being taken for rounding. VDMD_INVALID, VDMD_LIMIT, VDMD_IO. */
VDMD_API vdmd_status vdmd_find_noise(vdmd_noise *noise, const vdmd_matrix *snapshots,
                                     const vdmd_matrix *singular_values, long exact_rank,
                                     const vdmd_options *options, vdmd_context *ctx);

#ifdef __cplusplus
}
#endif

#endif
