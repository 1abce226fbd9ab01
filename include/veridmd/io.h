/* Reading and writing matrices. docs/formats.md describes the formats.
 *
 * Decimal text is the exact decimal, and a binary float is its exact value. The readers take the
 * options ROWS, COLUMNS, AS_DOUBLE, AS_SNAPSHOTS and DROP_MISSING, and for text SKIP, HEADER,
 * LABELS, DELIMITER and DECIMAL. With a DELAY above 1, a single column becomes a row. They note
 * what they skip, and return VDMD_INVALID, VDMD_LIMIT or VDMD_IO. */
#ifndef VERIDMD_IO_H
#define VERIDMD_IO_H

#include <stddef.h>
#include <stdio.h>

#include <veridmd/mask.h>
#include <veridmd/options.h>

#ifdef __cplusplus
extern "C" {
#endif

/* `source` is a file, FILE:NAME, "-" for standard input, or a literal such as "[1 2; 3/4 0.1]".
 * A large .npy file stays open and is read again when needed. If it has changed, that later call
 * returns VDMD_IO. */
VDMD_API vdmd_status vdmd_matrix_load(vdmd_matrix **matrix, const char *source,
                                      const vdmd_options *options, vdmd_context *ctx);

/* Snapshots from `count` sources, each of which may be a pattern such as "step_*.npz:u". One file
 * or literal is read as by vdmd_matrix_load. Of several files, each is flattened to one snapshot,
 * and they are held in memory. Alphabetical order gives way to that of the numbers in the names.
 *
 * `next_source` is optional, and gives *next in the same way. Under DROP_MISSING both lose the same
 * states, and *mask tells which; it is NULL if there are none. `mask` may be NULL, and so may
 * `next` if its source is. */
VDMD_API vdmd_status vdmd_snapshots_load(vdmd_matrix **snapshots, vdmd_matrix **next,
                                         vdmd_mask **mask, const char *const *sources, long count,
                                         const char *next_source, const vdmd_options *options,
                                         vdmd_context *ctx);

/* Lends a contiguous array to the context: from then on the source `name` stands for it, and it is
 * read as a .npy file of it would be. `type` is NumPy's code, such as "<f8", "=c16" or "|u1", and
 * `layout` is VDMD_ROW_MAJOR or VDMD_COLUMN_MAJOR. VDMD_INVALID.
 *
 * Above 1 MB, an array whose values all fit doubles is borrowed and must outlive what is loaded
 * from it. If it changes, the next call that reads it returns VDMD_IO. Of a column-major array,
 * that holds for up to two dimensions. Any other is copied as it is loaded. */
VDMD_API vdmd_status vdmd_lend_array(const char *name, const void *entries, const char *type,
                                     const long *shape, int dimensions, int layout,
                                     vdmd_context *ctx);
/* The same for an exact matrix, which must outlive what is loaded from it. */
VDMD_API vdmd_status vdmd_lend_matrix(const char *name, const vdmd_matrix *matrix,
                                      vdmd_context *ctx);

/* A literal or a single number. Never touches a file. */
VDMD_API vdmd_status vdmd_matrix_parse(vdmd_matrix **matrix, const char *literal,
                                       const vdmd_options *options, vdmd_context *ctx);

/* Writes in the format of the extension: .csv, .json, .tex, or rounded to double .npy, .mtx, and
 * under the name A .mat, .npz and .h5. On failure an existing file is left whole. VDMD_INVALID for
 * another extension; VDMD_LIMIT if an entry overflows a double; VDMD_IO. */
VDMD_API vdmd_status vdmd_matrix_save(const char *path, const vdmd_matrix *matrix,
                                      vdmd_context *ctx);
/* The same for `count` matrices, as variables of a .mat, .npz, .h5 or .json that read back as
 * FILE:NAME. Any other format gets the first, and a note says so. VDMD_INVALID unless the names
 * differ, and each is a letter and then up to 62 letters, digits and underscores. */
VDMD_API vdmd_status vdmd_matrices_save(const char *path, const char *const *names,
                                        const vdmd_matrix *const *matrices, long count,
                                        vdmd_context *ctx);
/* The statuses that the extension alone decides, so as to fail before a long computation. */
VDMD_API vdmd_status vdmd_matrix_can_save(const char *path, vdmd_context *ctx);

/* Writes text with the same care. VDMD_IO. */
VDMD_API vdmd_status vdmd_text_save(const char *path, const char *text, vdmd_context *ctx);

/* Announces a file that is going to be written, so that it replaces no input and no other output.
 * Call it before reading. From then on, reading that file with this context is VDMD_INVALID, by any
 * name or link, as standard input, or from a claim; and after such an attempt, so is writing it.
 * VDMD_INVALID if it is reserved already. `purpose`, such as "-o", names it in messages. */
VDMD_API vdmd_status vdmd_reserve_output(const char *path, const char *purpose, vdmd_context *ctx);

typedef enum {
    VDMD_CSV = 0,   /* 1/2+3i/4, and bare digits where enclosed */
    VDMD_JSON = 1,  /* "8/5", {"mid": ..., "rad": ...}, {"re": ..., "im": ...} or a number */
    VDMD_LATEX = 2, /* for math mode */
    VDMD_TEXT = 3,  /* as CSV, with a ~ before enclosed digits */
    VDMD_SHORT = 4  /* as VDMD_TEXT, with exact values rounded to decimals too */
} vdmd_notation;

/* One entry, for vdmd_free. Enclosed values get at most `digits` significant digits. */
VDMD_API char *vdmd_entry_format(const vdmd_matrix *matrix, long row, long column,
                                 vdmd_notation notation, long digits);
/* The same for one component, as a real number. */
VDMD_API char *vdmd_component_format(const vdmd_matrix *matrix, long row, long column,
                                     vdmd_component component, vdmd_notation notation, long digits);

/* The whole matrix, to the context's digits and with no line end after it. The two text notations
 * are laid out as CSV. VDMD_IO if the stream has failed; flushing it is up to the caller. */
VDMD_API vdmd_status vdmd_matrix_print(FILE *stream, const vdmd_matrix *matrix,
                                       vdmd_notation notation, vdmd_context *ctx);

#ifdef __cplusplus
}
#endif

#endif
