/* A part of a file that is read many times, and must give the same bytes each time: a ball that
 * was computed from two versions of the data would enclose nothing in particular. */
#ifndef VDMD_IO_BINARY_STEADY_H
#define VDMD_IO_BINARY_STEADY_H

#include <sys/stat.h>

#include "core/compat.h"

/* The room that a buffer needs beyond the bytes that are asked for. */
enum { VDMD_STEADY_MARGIN = 2 * 4096 };

typedef struct vdmd_steady vdmd_steady;

/* The `length` bytes from `offset` on. Takes over the descriptor. */
vdmd_steady *vdmd_steady_new(int descriptor, slong offset, slong length);
/* The same for borrowed memory, which its owner may write to. */
vdmd_steady *vdmd_steady_in_memory(const char *bytes, slong length);
void vdmd_steady_free(vdmd_steady *file);

/* Reads `count` bytes from `first` on, counted from the offset, and returns their place in the
 * buffer. NULL if they cannot be read, or differ from an earlier reading. Safe on any thread. */
const char *vdmd_steady_read(char *buffer, vdmd_steady *file, slong first, slong count);

/* Whether the size and the time of modification are as they were. This also shows most changes to
 * bytes that have not been read yet, but not those made through a memory map. */
bool vdmd_steady_looks_untouched(const vdmd_steady *file);
/* The same for any open file, against an earlier fstat. */
bool vdmd_file_looks_as(int descriptor, const struct stat *earlier);

#endif
