/* Writing a file whole or not at all. */
#ifndef VDMD_IO_OUTPUT_H
#define VDMD_IO_OUTPUT_H

#include "core/context.h"

/* Fills the open stream, or the file at `path` that the stream is open on. */
typedef vdmd_status (*vdmd_writer)(FILE *stream, const char *path, const void *content,
                                   vdmd_context *ctx);

/* Writes beside the target and renames. A device or a pipe is written to directly. */
vdmd_status vdmd_write_file(const char *path, vdmd_writer writer, const void *content,
                            vdmd_context *ctx);

#endif
