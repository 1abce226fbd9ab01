/* States that are left out because they have missing values. */
#ifndef VERIDMD_MASK_H
#define VERIDMD_MASK_H

#include <veridmd/matrix.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Whether the entry belongs to a state that was left out. Such an entry is NaN as a double and in
 * files, and null in JSON. */
VDMD_API bool vdmd_entry_is_missing(const vdmd_matrix *matrix, long row, long column);

#ifdef __cplusplus
}
#endif

#endif
