/* Random numbers and matrices. They lean towards the cases where conjectures fail. */
#ifndef VDMD_CLAIM_SAMPLE_GENERATORS_H
#define VDMD_CLAIM_SAMPLE_GENERATORS_H

#include "core/context.h"
#include "core/qmat.h"
#include "core/random.h"

typedef struct {
    slong rows, columns;
    slong rank;    /* -1 for any */
    bool is_small; /* integer entries from -2 to 2, where the structure allows */
} vdmd_wish;

typedef void vdmd_generator(vdmd_qmat a, const vdmd_wish *wish, vdmd_random *random);

/* generators.c. Only the product looks at the rank, which it does not exceed. */
void vdmd_draw_rational(fmpq_t x, const fmpq_t low, const fmpq_t high, vdmd_random *random);
vdmd_generator vdmd_draw_matrix, vdmd_draw_complex, vdmd_draw_orthogonal;
void vdmd_draw_product(vdmd_qmat a, const vdmd_wish *wish, bool is_complex, vdmd_random *random);

/* squares.c. The first two copy the upper triangle of a real square matrix to the lower one. */
void vdmd_make_symmetric(vdmd_qmat a);
void vdmd_make_skew(vdmd_qmat a);
vdmd_generator vdmd_draw_symmetric, vdmd_draw_skew, vdmd_draw_positive;

/* structured.c */
vdmd_generator vdmd_draw_projection;
/* A matrix of a kind that assumptions ask for. `shared` is the same for all variables of an
 * instance, which lets them be alike, or commute with the partner: an earlier square one, or NULL.
 */
void vdmd_draw_structured(vdmd_qmat a, const vdmd_wish *wish, bool is_complex,
                          const vdmd_qmat_struct *partner, vdmd_random shared, vdmd_random *random);

#endif
