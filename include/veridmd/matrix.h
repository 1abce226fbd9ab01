/* The one matrix type. A scalar is 1 x 1; a polynomial is a row of coefficients from degree 0. */
#ifndef VERIDMD_MATRIX_H
#define VERIDMD_MATRIX_H

#include <stdbool.h>

#include <veridmd/context.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef enum {
    VDMD_EXACT = 0,    /* a rational */
    VDMD_ENCLOSED = 1, /* a ball proved to contain the true value */
    VDMD_FLOATING = 2  /* the result of floating-point arithmetic; nothing is proved */
} vdmd_kind;

typedef enum { VDMD_RE = 0, VDMD_IM = 1 } vdmd_component;

/* Flags that describe an array of doubles. */
enum {
    VDMD_ROW_MAJOR = 0,
    VDMD_COLUMN_MAJOR = 1,
    VDMD_COMPLEX = 2 /* each entry is a pair: real part, imaginary part */
};

/* Any number of threads may read one matrix. */
typedef struct vdmd_matrix vdmd_matrix;

/* Copies the array, which may be NULL if it has no entries. Each entry is the exact value of its
 * double. VDMD_INVALID for a NaN, an infinity or a negative size; VDMD_LIMIT. */
VDMD_API vdmd_status vdmd_matrix_from_doubles(vdmd_matrix **matrix, const double *values, long rows,
                                              long columns, int layout, vdmd_context *ctx);

/* Fills the caller's array with the double nearest to each entry, or to its midpoint.
 * VDMD_INVALID if a complex matrix meets a real layout; VDMD_LIMIT if an entry overflows;
 * VDMD_IO. The array is unspecified on failure. */
VDMD_API vdmd_status vdmd_matrix_to_doubles(double *values, const vdmd_matrix *matrix, int layout,
                                            vdmd_context *ctx);

/* Fills the caller's real array with a bound on the distance from each of those doubles to the true
 * entry, in the complex plane. It covers the rounding to double, so it is 0 only if the double is
 * the entry. It is infinite where an entry overflows or is floating, and NaN where the double is.
 * `layout` is VDMD_ROW_MAJOR or VDMD_COLUMN_MAJOR. VDMD_INVALID, VDMD_IO. */
VDMD_API vdmd_status vdmd_matrix_radii(double *radii, const vdmd_matrix *matrix, int layout,
                                       vdmd_context *ctx);

VDMD_API void vdmd_matrix_free(vdmd_matrix *matrix);

VDMD_API long vdmd_matrix_rows(const vdmd_matrix *matrix);
VDMD_API long vdmd_matrix_columns(const vdmd_matrix *matrix);
VDMD_API bool vdmd_matrix_is_complex(const vdmd_matrix *matrix);

/* VDMD_EXACT only if every entry is exact. */
VDMD_API vdmd_kind vdmd_matrix_kind(const vdmd_matrix *matrix);

/* Transposes in place, without conjugating. */
VDMD_API void vdmd_matrix_transpose(vdmd_matrix *matrix);

/* True proves that both are exact, of one shape, and equal. */
VDMD_API bool vdmd_matrix_equal(const vdmd_matrix *a, const vdmd_matrix *b);

/* Writes an exact matrix as integers over their least common denominator, which is 1 x 1.
 * VDMD_INVALID if the matrix is not exact; VDMD_LIMIT; VDMD_IO. */
VDMD_API vdmd_status vdmd_matrix_clear_denominators(vdmd_matrix **numerators,
                                                    vdmd_matrix **denominator,
                                                    const vdmd_matrix *matrix, vdmd_context *ctx);

/* The functions below read one component of one entry; the indices must be in range.
 * Strings belong to the caller (vdmd_free) and do not depend on the locale. */

VDMD_API vdmd_kind vdmd_entry_kind(const vdmd_matrix *matrix, long row, long column,
                                   vdmd_component component);

/* The double nearest to the value or its midpoint; infinite on overflow. */
VDMD_API double vdmd_entry_double(const vdmd_matrix *matrix, long row, long column,
                                  vdmd_component component);

/* An exact value as a fraction in lowest terms, in the form that mpq_set_str reads.
 * Any other value as vdmd_entry_decimal gives it. */
VDMD_API char *vdmd_entry_string(const vdmd_matrix *matrix, long row, long column,
                                 vdmd_component component, long digits);

/* At most `digits` significant digits, proved to lie within one unit in the last place of the true
 * value. A ball around zero reads like "0e-40". If `radius` is not NULL, it receives a decimal
 * bound on the distance between the returned decimal and the true value. */
VDMD_API char *vdmd_entry_decimal(char **radius, const vdmd_matrix *matrix, long row, long column,
                                  vdmd_component component, long digits);

#ifdef __cplusplus
}
#endif

#endif
