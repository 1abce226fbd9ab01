/* Keeping the outputs of vdmd_reserve_output apart from every input. */
#ifndef VDMD_IO_RESERVED_H
#define VDMD_IO_RESERVED_H

#include "core/context.h"

/* VDMD_INVALID if the open file is reserved. */
vdmd_status vdmd_admit_input(int descriptor, const char *name, vdmd_context *ctx);
/* The same for a file that is only named. */
vdmd_status vdmd_admit_path(const char *path, vdmd_context *ctx);

/* VDMD_INVALID if the file was refused as an input, in case that failure was passed over. */
vdmd_status vdmd_admit_output(const char *path, vdmd_context *ctx);

#endif
