/* Size limits. FLINT and GMP abort when memory runs out, so sizes are checked before they are
 * called. docs/formats.md lists these for users. */
#ifndef VDMD_CORE_LIMITS_H
#define VDMD_CORE_LIMITS_H

#include "core/context.h"

#ifdef FUZZING_BUILD_MODE_UNSAFE_FOR_PRODUCTION /* the same checks, reached in milliseconds */
#define VDMD_MOST_DOUBLES 100000L
#define VDMD_MOST_ENTRIES 10000L
#define VDMD_MOST_NUMBER_BITS 400000L
#define VDMD_MOST_TOTAL_BITS 4000000
#else
#define VDMD_MOST_DOUBLES 1000000000L    /* entries of a matrix held in memory as doubles */
#define VDMD_MOST_ENTRIES 50000000L      /* entries of a matrix of rationals or balls */
#define VDMD_MOST_NUMBER_BITS 30000000L  /* one exact number */
#define VDMD_MOST_TOTAL_BITS 32000000000 /* one exact matrix: 4 GB */
#endif
#define VDMD_MOST_EXPONENT 100000L      /* of a number in text */
#define VDMD_MOST_FILE_BYTES 8000000000 /* of a file that is read whole */
#define VDMD_MOST_DIGITS 100000L
#define VDMD_LEAST_PRECISION 2L
#define VDMD_MOST_PRECISION 16777216L
#define VDMD_MOST_THREADS 1024L

/* The most bytes that the process can hold: the least of the machine's memory and swap, its limits
 * (ulimit -v and -d) and those of its control groups. What is in use is not taken off, so what
 * exceeds this cannot fit, and the answer does not depend on the moment. */
double vdmd_memory_at_hand(void);

/* VDMD_LIMIT, naming `what`, if it needs more than that. Give a size that it cannot do without. */
vdmd_status vdmd_check_memory(double bytes, const char *what, vdmd_context *ctx);

/* VDMD_LIMIT, naming the file, if so many bytes of it cannot be held at once. Call it with the size
 * before reading a file whole, and with the length so far while a pipe is read or a file inflated.
 */
vdmd_status vdmd_check_file_size(double bytes, const char *name, vdmd_context *ctx);

/* VDMD_LIMIT, naming `what`, if rows x columns (or either alone) exceeds `most`, or if a word
 * for each entry is more than the memory at hand. */
vdmd_status vdmd_check_shape(slong rows, slong columns, slong most, const char *what,
                             vdmd_context *ctx);

/* The same for a matrix of balls, of which so many copies are held at once. */
vdmd_status vdmd_check_balls(slong rows, slong columns, int copies, const char *what,
                             vdmd_context *ctx);

/* VDMD_LIMIT, naming `what`, unless that many numbers of about `bits` bits each are allowed. */
vdmd_status vdmd_check_size(slong rows, slong columns, double bits, const char *what,
                            vdmd_context *ctx);

#endif
