/* Sources of matrices, as vdmd_matrix_load reads their names. */
#ifndef VDMD_IO_LOAD_H
#define VDMD_IO_LOAD_H

#include "io/missing.h"
#include "io/readers.h"

/* A matrix as it was read. Under the option DROP_MISSING it still has its missing values: as NaN,
 * or as zeros that `holes` lists. It may then hold an infinity too; see io/inspect.h. */
typedef struct {
    vdmd_matrix *matrix;
    char *name;        /* for messages */
    vdmd_holes *holes; /* NULL without that option */
    bool is_turned;    /* the matrix is the transpose of the file's, which the holes refer to */
} vdmd_loaded;

/* The result must be cleared even if these fail. The second takes no source for a literal. */
vdmd_status vdmd_load(vdmd_loaded *loaded, const char *source, const vdmd_options *options,
                      vdmd_context *ctx);
vdmd_status vdmd_load_file(vdmd_loaded *loaded, const char *source, const vdmd_options *options,
                           vdmd_context *ctx);
/* vdmd_load_file, of which only a portion will be read. No double has been checked to be finite. */
vdmd_status vdmd_load_portion(vdmd_loaded *loaded, const char *source, const vdmd_portion *portion,
                              const vdmd_options *options, vdmd_context *ctx);
void vdmd_loaded_clear(vdmd_loaded *loaded);

static inline vdmd_matrix *vdmd_loaded_take(vdmd_loaded *loaded)
{
    vdmd_matrix *matrix = loaded->matrix;
    loaded->matrix = NULL;
    return matrix;
}

/* Cuts FILE:NAME in two and returns NAME; or NULL, as when the whole is the name of a file. */
const char *vdmd_split_variable(char *path);

/* VDMD_INVALID if the source, FILE or FILE:NAME, lies in a reserved output. Nothing is read. */
vdmd_status vdmd_admit_source(const char *source, vdmd_context *ctx);

#endif
