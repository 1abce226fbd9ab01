/* A Butcher tableau as it was written, and what its rows and columns mean. */
#ifndef VDMD_RK_TABLEAU_H
#define VDMD_RK_TABLEAU_H

#include "rk/method.h"

/* The rows of A, then one or two rows of weights. c is in front if there are more columns than
 * stages. */
typedef struct {
    const char *name;
    qqbar_ptr entries; /* row-major */
    slong *digits;     /* of each; 0 unless it is a decimal */
    slong rows, columns;
    slong stages; /* 0 until the layout or the values have told */
} vdmd_tableau;

static inline qqbar_ptr vdmd_tableau_at(const vdmd_tableau *tableau, slong row, slong column)
{
    return tableau->entries + row * tableau->columns + column;
}

/* Gives a tableau that has only its name this shape, with zeros. VDMD_INVALID or VDMD_LIMIT if no
 * method has it. The tableau must be cleared either way, here and below. */
vdmd_status vdmd_tableau_allocate(vdmd_tableau *tableau, slong rows, slong columns,
                                  vdmd_context *ctx);
void vdmd_tableau_clear(vdmd_tableau *tableau);

/* These fill a tableau that has only its name, and settle its stages. */
vdmd_status vdmd_tableau_from_matrix(vdmd_tableau *tableau, const vdmd_matrix *matrix,
                                     vdmd_context *ctx);
vdmd_status vdmd_tableau_from_text(vdmd_tableau *tableau, vdmd_span text, vdmd_context *ctx);

/* Sets the stages, unless they are set, and checks what stands before the weights. VDMD_INVALID if
 * the values leave two readings open. */
vdmd_status vdmd_tableau_settle(vdmd_tableau *tableau, vdmd_context *ctx);

/* Whether the values bear out that the first column is c, where the layout allows it to be A's. */
bool vdmd_tableau_shows_c(const vdmd_tableau *tableau);

#endif
