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

#ifdef __cplusplus
}
#endif

#endif
