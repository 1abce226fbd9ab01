/* Sources of matrices, as vdmd_matrix_load reads their names. */
#ifndef VDMD_IO_LOAD_H
#define VDMD_IO_LOAD_H

#include "core/context.h"

/* VDMD_INVALID if the source, FILE or FILE:NAME, lies in a reserved output. Nothing is read. */
vdmd_status vdmd_admit_source(const char *source, vdmd_context *ctx);

#endif
