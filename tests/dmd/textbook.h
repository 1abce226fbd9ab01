/* The models straight from their definitions: every matrix is written out, and all arithmetic is on
 * midpoints at a high precision. It shares no code with the routes that it checks. */
#ifndef TESTS_DMD_TEXTBOOK_H
#define TESTS_DMD_TEXTBOOK_H

#include <veridmd/options.h>

#include "core/balls.h"

enum { TEXTBOOK_BITS = 256 };

typedef struct {
    slong rank, delay, tls, input_rank; /* 0 if not given */
    bool is_centred, is_projected;
    vdmd_fit fit;
    const vdmd_matrix *snapshots, *next, *inputs, *input_matrix;
} settings;

typedef struct {
    acb_mat_t x, z, u;        /* centred and delayed; z is less a known B U */
    acb_mat_t mean_x, mean_z; /* columns, delayed too */
    acb_mat_t a, b;
    acb_mat_t ranked; /* the matrix whose singular values the rank counts */
} textbook;

/* Without a rank, the data must have full rank. */
void textbook_init(textbook *t, const settings *s);
void textbook_clear(textbook *t);

void midpoints_of(acb_mat_t a, const vdmd_matrix *matrix);
/* c = a b, and c = c - a b */
void times(acb_mat_t c, const acb_mat_t a, const acb_mat_t b);
void subtract_product(acb_mat_t c, const acb_mat_t a, const acb_mat_t b);
/* A column, falling. */
void squared_singular_values(acb_mat_t values, const acb_mat_t a);

#endif
