/* Optional arguments. Each function says which options it reads, and accepts NULL for none. */
#ifndef VERIDMD_OPTIONS_H
#define VERIDMD_OPTIONS_H

#include <veridmd/matrix.h>

#ifdef __cplusplus
extern "C" {
#endif

/* The options of a model are NEXT, CENTER, DELAY, TLS, INPUTS, INPUT_MATRIX, INPUT_RANK, PROJECTED,
 * FIT, and one of RANK, RANK_SHARE and RANK_RULE. docs/models.md defines them.
 *
 * New options are added at the end of their list. */
typedef enum {
    VDMD_OPTION_NEXT,             /* Z; the snapshots are then X alone */
    VDMD_OPTION_STEP,             /* h: 1 x 1, real and positive */
    VDMD_OPTION_TRANSFORM,        /* T: invertible, applied to the data before the DMD */
    VDMD_OPTION_RADIUS,           /* 1 x 1: the largest spectral radius that F may have */
    VDMD_OPTION_YOUR_EIGENVALUES, /* a vector to audit */
    VDMD_OPTION_YOUR_MATRIX,      /* a DMD matrix to audit */
    VDMD_OPTION_INPUTS,           /* U, one input a column */
    VDMD_OPTION_INPUT_MATRIX,     /* B, if it is known */
    VDMD_OPTION_FUTURE_INPUTS,    /* the inputs of a prediction, one for each step */
    VDMD_OPTION_RANK_SHARE, /* 1 x 1: keep the least rank with this share of the squared singular
                               values */
    VDMD_OPTION_YOUR_MODES, /* modes to audit, as columns */
    VDMD_OPTION_YOUR_AMPLITUDES /* and a vector of their amplitudes */
} vdmd_matrix_option;

typedef enum {
    VDMD_OPTION_RANK,         /* truncate to this rank; 0, the default, does not truncate */
    VDMD_OPTION_EXACT,        /* not 0: stay exact, however long the fractions grow */
    VDMD_OPTION_CANDIDATES,   /* how many candidates to list; 16 */
    VDMD_OPTION_TRIALS,       /* instances for each sampled claim; 100 */
    VDMD_OPTION_SEED,         /* of sampled claims; 1 */
    VDMD_OPTION_ROWS,         /* not 0: the file's snapshots are rows, so transpose it */
    VDMD_OPTION_AS_DOUBLE,    /* not 0: round each entry to the nearest double */
    VDMD_OPTION_SKIP,         /* lines to ignore at the top of a text file; 0 */
    VDMD_OPTION_HEADER,       /* the first row holds names: 1 yes, 0 no; detected by default */
    VDMD_OPTION_LABELS,       /* the first column holds labels: 1 yes, 0 no; detected by default */
    VDMD_OPTION_AS_SNAPSHOTS, /* not 0: note a first row or column that looks like time */
    VDMD_OPTION_REDUCED,      /* not 0: YOUR_MATRIX is the reduced matrix, even if it is n x n */
    VDMD_OPTION_SINGULAR_VALUES, /* enclose only so many, the largest; 0, the default, is all */
    VDMD_OPTION_CENTER,          /* not 0: subtract from each state its mean */
    VDMD_OPTION_DELAY,           /* how many consecutive snapshots a column stacks; 1 */
    VDMD_OPTION_TLS,             /* the rank of total least squares; 0, the default, is plain DMD */
    VDMD_OPTION_INPUT_RANK,  /* truncate [X; U] to this rank; 0, the default, is its exact rank */
    VDMD_OPTION_RANK_RULE,   /* a vdmd_rank_rule */
    VDMD_OPTION_PROJECTED,   /* not 0: modes and A are projected on the kept singular vectors */
    VDMD_OPTION_FIT,         /* a vdmd_fit */
    VDMD_OPTION_PROVE,       /* not 0: try to prove each sampled claim as a theorem */
    VDMD_OPTION_NO_SAMPLING, /* not 0: do not search for a counterexample to a theorem */
    VDMD_OPTION_DROP_MISSING /* not 0: leave out each state that has a missing value */
} vdmd_number_option;

typedef enum {
    VDMD_OPTION_COLUMNS,   /* columns to keep: numbers from 1, ranges and names, as in "2:10,u" */
    VDMD_OPTION_DELIMITER, /* "comma", "semicolon", "tab", "space" or "pipe" */
    VDMD_OPTION_DECIMAL,   /* "point" or "comma" */
    VDMD_OPTION_BITS       /* further precisions to audit, as in "24,53,113" */
} vdmd_text_option;

typedef enum {
    VDMD_NO_RULE = 0,
    VDMD_RULE_AUTO = 1,     /* Gavish and Donoho's threshold, from the median singular value */
    VDMD_RULE_NUMERICAL = 2 /* above the rounding of the type that the data is stored in */
} vdmd_rank_rule;

/* What the amplitudes are. */
typedef enum {
    VDMD_NO_FIT = 0,    /* those that give A^k x_0 for k > 0 */
    VDMD_FIT_FIRST = 1, /* least squares on x_0 */
    VDMD_FIT_ALL = 2    /* least squares on all snapshots */
} vdmd_fit;

/* Any number of threads may read one set of options. */
typedef struct vdmd_options vdmd_options;

VDMD_API vdmd_options *vdmd_options_new(void);
VDMD_API void vdmd_options_free(vdmd_options *options);

/* Each returns false for an option that this version does not know. Values are checked by the
 * function that reads them. A matrix is borrowed, a text is copied, and NULL unsets either. */
VDMD_API bool vdmd_options_set_matrix(vdmd_options *options, vdmd_matrix_option option,
                                      const vdmd_matrix *value);
VDMD_API bool vdmd_options_set_number(vdmd_options *options, vdmd_number_option option, long value);
VDMD_API bool vdmd_options_set_text(vdmd_options *options, vdmd_text_option option,
                                    const char *value);

#ifdef __cplusplus
}
#endif

#endif
