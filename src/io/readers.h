/* One reader for each format, and what they share. */
#ifndef VDMD_IO_READERS_H
#define VDMD_IO_READERS_H

#include <veridmd/io.h>

#include "core/matrix.h"
#include "io/text/grid.h"

typedef struct vdmd_holes vdmd_holes; /* see io/missing.h */

typedef struct vdmd_portion vdmd_portion; /* see io/portion.h */

typedef struct {
    const char *name; /* of the file, for messages */
    const char
        *variable;       /* the NAME of FILE:NAME, or NULL; a reader that uses it sets it to NULL */
    const char *columns; /* the option COLUMNS; likewise */
    const vdmd_options *options;
    vdmd_context *ctx;
    vdmd_holes *holes;           /* NULL unless missing values are allowed */
    const vdmd_portion *portion; /* NULL if all entries are needed, and are checked at once */
} vdmd_reading;

/* A reader leaves *matrix NULL, or something for the caller to free, when it fails. */
typedef vdmd_status vdmd_reader(vdmd_matrix **matrix, vdmd_span content, vdmd_reading *reading);

/* On decoded text. */
vdmd_reader vdmd_read_table, vdmd_read_literal, vdmd_read_json, vdmd_read_tex, vdmd_read_mtx,
    vdmd_read_octave;
/* On bytes. The last tells the format from them. */
vdmd_reader vdmd_read_npy, vdmd_read_npz, vdmd_read_mat_bytes, vdmd_read_any;

/* On files. The first reads from a descriptor that it leaves open. */
vdmd_status vdmd_read_npy_file(vdmd_matrix **matrix, int descriptor, slong size,
                               vdmd_reading *reading);
/* Streams a large array of version 7.3, and else calls the next. */
vdmd_status vdmd_read_open_mat_file(vdmd_matrix **matrix, int descriptor, const char *path,
                                    vdmd_reading *reading);
vdmd_status vdmd_read_mat_file(vdmd_matrix **matrix, const char *path, vdmd_reading *reading);

/* Whether the first bytes are those of a MAT file of any version. */
bool vdmd_looks_like_mat(vdmd_span start);
bool vdmd_is_mtx_banner(vdmd_span line);
/* Whether a source is a literal rather than a file. */
bool vdmd_is_literal(const char *source);

/* The rows and cells of "[1 2; 3 4]" or of a single value; *rest is what follows the bracket. */
vdmd_status vdmd_split_literal(vdmd_grid *grid, vdmd_span *rest, vdmd_span text,
                               const vdmd_reading *reading);

/* Fills a rational matrix from text, and keeps its total size within the limit. */
typedef struct {
    vdmd_matrix *matrix;
    double bits;
    fmpq_t re, im; /* the number parsed last */
    const vdmd_reading *reading;
} vdmd_filler;

/* The filler must be finished even if this fails. */
vdmd_status vdmd_filler_start(vdmd_filler *filler, slong rows, slong columns,
                              const vdmd_reading *reading);
vdmd_matrix *vdmd_filler_finish(vdmd_filler *filler);
/* Parses into re and im. A failure names the line, if it is positive, and this row and column. */
vdmd_status vdmd_filler_parse(vdmd_filler *filler, vdmd_span text, slong line, slong row,
                              slong column);
/* Parses, and stores at that row and column. */
vdmd_status vdmd_filler_put(vdmd_filler *filler, vdmd_span text, slong line, slong row,
                            slong column);

/* What a variable that is not read may hide, and so which guess at the data it rules out. */
typedef enum {
    VDMD_HIDES_NOTHING, /* text */
    VDMD_HIDES_VECTOR,  /* numbers, but no matrix */
    VDMD_HIDES_MATRIX   /* a matrix, or who knows what */
} vdmd_hidden;

/* The variables of a file that holds several. {0} is the empty list. */
typedef struct {
    struct vdmd_variable {
        char *name;
        slong rows, columns; /* -1 unless it is a numeric array */
        slong place;         /* the reader's way back to it */
        const char *kind;    /* of one that is not read, such as "a struct"; else NULL */
    } * at;
    slong count;
    vdmd_hidden hidden; /* the most that any of them hides */
} vdmd_variables;

void vdmd_variables_add(vdmd_variables *list, vdmd_span name, slong rows, slong columns,
                        slong place);
void vdmd_variables_add_unread(vdmd_variables *list, vdmd_span name, const char *kind,
                               vdmd_hidden hidden);
void vdmd_variables_clear(vdmd_variables *list);
/* The one named, or else the only matrix, or else the only array. The last two are guesses, and
 * are not made if something that is not read might be the data instead. */
vdmd_status vdmd_variables_choose(const struct vdmd_variable **chosen, const vdmd_variables *list,
                                  vdmd_reading *reading);

/* An array of several dimensions as a matrix: time is last, or first under the option ROWS. */
enum { VDMD_MOST_DIMENSIONS = 32 };
/* False if the number of entries overflows. */
bool vdmd_flatten(slong *rows, slong *columns, const slong *sizes, int count,
                  const vdmd_reading *reading);

/* The column of a name, or -1. */
typedef slong (*vdmd_column_finder)(vdmd_span name, const void *state);
/* Parses the option COLUMNS into indices for vdmd_free. `find` is NULL if there are no names. */
vdmd_status vdmd_parse_columns(slong **columns, slong *count, slong width, vdmd_column_finder find,
                               const void *state, vdmd_reading *reading);
/* Applies that option to a matrix that has been read. */
vdmd_status vdmd_keep_columns(vdmd_matrix **matrix, vdmd_reading *reading);

/* VDMD_INVALID, with its row and column, for the first NaN or infinity of a binary matrix. */
vdmd_status vdmd_require_finite(const vdmd_matrix *matrix, const vdmd_reading *reading);

/* Notes a first row or column that rises in equal steps. */
void vdmd_note_time_axis(const vdmd_matrix *matrix, const vdmd_reading *reading);

#endif
