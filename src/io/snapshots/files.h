/* The files that patterns stand for, and their order. */
#ifndef VDMD_IO_SNAPSHOTS_FILES_H
#define VDMD_IO_SNAPSHOTS_FILES_H

#include "core/context.h"

/* Sources, as FILE or FILE:NAME. {0} is the empty list. */
typedef struct {
    char **at;
    slong count;
    bool has_matches; /* so a name is a file, even if it looks like a number */
} vdmd_files;

/* Appends the source, or what it matches in alphabetical order. A file that exists is no pattern,
 * whatever its name. VDMD_IO if a pattern matches nothing. */
vdmd_status vdmd_files_add(vdmd_files *names, const char *source, vdmd_context *ctx);
void vdmd_files_clear(vdmd_files *names);

/* Replaces an alphabetical order by that of the numbers in the names. Any other order was chosen by
 * someone, and stays. Notes where the two differ, and numbers that are not evenly spaced. */
void vdmd_files_order(vdmd_files *names, vdmd_context *ctx);

#endif
