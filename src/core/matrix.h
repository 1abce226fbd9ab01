/* The ways in which a public matrix is stored, and conversions to the working types. */
#ifndef VDMD_CORE_MATRIX_H
#define VDMD_CORE_MATRIX_H

#include <veridmd/rank.h>

#include "core/qmat.h"
#include "core/share.h"

/* A rectangle of a matrix, and where its entries go: entry (row + i, column + j) belongs at
 * re[i * row_stride + j * column_stride], and likewise in im. */
typedef struct {
    slong row, column, rows, columns;
    double *re, *im; /* im may be NULL; a real matrix writes zeros to it otherwise */
    slong row_stride, column_stride;
} vdmd_block;

/* Finite doubles that may be too many to hold, such as a large file. */
typedef struct {
    /* Called from several threads at once. False if the data has changed or cannot be
     * read. block->im is NULL if the matrix is real. */
    bool (*read)(const void *state, const vdmd_block *block);
    void (*release)(void *state);
    void *state;
} vdmd_source;

/* One component of a source's state. True sets `exact` to it, and false `ball` to an enclosure. */
typedef bool vdmd_encloser(fmpq_t exact, arb_t ball, const void *state, slong row, slong column,
                           vdmd_component component);

typedef enum {
    VDMD_STORED_RATIONAL,
    VDMD_STORED_BINARY,
    VDMD_STORED_BALLS,
    VDMD_STORED_COMPACT /* enclosures that are too many to hold as balls */
} vdmd_storage;

typedef struct vdmd_decimals vdmd_decimals; /* see core/matrix_decimals.h */

struct vdmd_matrix {
    slong rows, columns;
    vdmd_storage storage;
    bool is_complex;
    bool is_floating; /* the values came out of floating-point arithmetic */
    vdmd_stored_type stored_type;
    vdmd_share share;         /* if it is shared, these are one member's rows of a longer matrix */
    bool has_failed_to_share; /* so that some rows are never taken for all */
    bool is_enclosed_elsewhere; /* the longer matrix has an entry that is enclosed */

    /* RATIONAL: the entries, indexed by vdmd_component; [VDMD_IM] is 0 x 0 unless is_complex.
     * BALLS: the components that is_exact marks; both are 0 x 0 while is_exact is NULL. */
    fmpq_mat_t rational[2];
    vdmd_decimals *decimals; /* RATIONAL: unless NULL, the entries, and `rational` is 0 x 0 */

    /* BALLS. A component whose ball is the point 0 counts as exact without a mark. */
    acb_mat_t balls;
    bool *is_exact; /* at 2 * (row * columns + column) + component */

    /* BINARY, and COMPACT, whose source gives the doubles nearest to the midpoints. */
    vdmd_source source;
    vdmd_encloser *enclose;
    bool is_transposed; /* the source holds the transpose */
};

/* Constructors check no limits; see core/limits.h. */
vdmd_matrix *vdmd_matrix_new_rational(slong rows, slong columns, bool is_complex);
/* im may be NULL. */
vdmd_matrix *vdmd_matrix_from_fmpq_mat(const fmpq_mat_t re, const fmpq_mat_t im);
vdmd_matrix *vdmd_matrix_from_qmat(const vdmd_qmat a, slong threads);
/* Real if every imaginary part is the point 0. */
vdmd_matrix *vdmd_matrix_from_balls(const acb_mat_t balls);
vdmd_matrix *vdmd_matrix_from_real_balls(const arb_mat_t balls);
/* Takes over the source. */
vdmd_matrix *vdmd_matrix_from_source(vdmd_source source, slong rows, slong columns,
                                     bool is_complex);
vdmd_matrix *vdmd_matrix_from_enclosures(vdmd_source source, vdmd_encloser *enclose, slong rows,
                                         slong columns, bool is_complex);
/* Takes over an array of finite doubles from vdmd_allocate, laid out as the public flags say. */
vdmd_matrix *vdmd_matrix_adopt_doubles(double *values, slong rows, slong columns, int layout);

/* Sets an entry of a RATIONAL matrix, or overrides the ball of a BALLS matrix. The matrix turns
 * complex if need be. */
void vdmd_matrix_set_entry(vdmd_matrix *matrix, slong row, slong column, const fmpq_t re,
                           const fmpq_t im);

/* The same for a block with its corner there. */
void vdmd_matrix_set_block(vdmd_matrix *matrix, slong row, slong column, const vdmd_qmat block);

/* The block that covers the whole of an array with these public layout flags. */
vdmd_block vdmd_block_of_array(double *values, slong rows, slong columns, int layout);
/* The same memory as a block of the transposed matrix. */
static inline vdmd_block vdmd_block_transposed(const vdmd_block *block)
{
    return (vdmd_block){block->column, block->row, block->columns,       block->rows,
                        block->re,     block->im,  block->column_stride, block->row_stride};
}

/* Nearest doubles, for any storage; infinite where a rational overflows. Safe on any thread.
 * False if a source fails, which the caller reports with vdmd_matrix_unreadable. */
bool vdmd_matrix_read(const vdmd_matrix *matrix, const vdmd_block *block);
vdmd_status vdmd_matrix_unreadable(vdmd_context *ctx);

/* The coarser of two stored types; either matrix may be NULL. */
vdmd_stored_type vdmd_coarser_type(const vdmd_matrix *a, const vdmd_matrix *b);
/* The type's epsilon is 2 to minus this. */
int vdmd_fraction_bits(vdmd_stored_type type);

/* One exact component. False if it is only enclosed, or cannot be read. */
bool vdmd_entry_fmpq(fmpq_t value, const vdmd_matrix *matrix, slong row, slong column,
                     vdmd_component component);

/* Encloses one component, rounding an exact one to `prec` bits. Not finite if it cannot be read. */
void vdmd_entry_ball(arb_t ball, const vdmd_matrix *matrix, slong row, slong column,
                     vdmd_component component, slong prec);

/* These name `what` in their messages. VDMD_INVALID if the matrix is NULL or enclosed. */
vdmd_status vdmd_matrix_require_exact(const vdmd_matrix *matrix, const char *what,
                                      vdmd_context *ctx);
/* Also VDMD_LIMIT and VDMD_IO. */
vdmd_status vdmd_matrix_get_qmat(vdmd_qmat a, const vdmd_matrix *matrix, const char *what,
                                 vdmd_context *ctx);
/* Also VDMD_INVALID for complex entries. `a` is initialised, of any shape. */
vdmd_status vdmd_matrix_get_real(fmpq_mat_t a, const vdmd_matrix *matrix, const char *what,
                                 vdmd_context *ctx);
/* Accepts a row or a column of `length` entries, and gives a column. */
vdmd_status vdmd_matrix_get_vector(vdmd_qmat x, const vdmd_matrix *matrix, slong length,
                                   const char *what, vdmd_context *ctx);
/* A step size: one positive real number. */
vdmd_status vdmd_matrix_get_step(fmpq_t h, const vdmd_matrix *matrix, vdmd_context *ctx);

/* Encloses a rectangle of the matrix, for any storage. VDMD_IO. */
vdmd_status vdmd_matrix_get_balls(acb_mat_t balls, const vdmd_matrix *matrix, slong row,
                                  slong column, slong rows, slong columns, slong prec,
                                  vdmd_context *ctx);

/* For messages: the number, from 1, of a row at hand among those of all members. */
static inline slong vdmd_row_number(const vdmd_matrix *matrix, slong row)
{
    return 1 + (matrix->share.is_shared ? vdmd_place_of_row(&matrix->share, row) : row);
}

/* For messages: `rows`; or, where a share has just so many, those of all members. */
static inline slong vdmd_rows_due(const vdmd_matrix *matrix, slong rows)
{
    return rows == matrix->rows ? vdmd_matrix_all_rows(matrix) : rows;
}

#endif
