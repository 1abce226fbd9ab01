/* Inner products of the data along its longer side: all that truncated DMD needs of it. */
#ifndef VDMD_CERTIFIED_GRAM_H
#define VDMD_CERTIFIED_GRAM_H

#include "certified/operand.h"
#include "model/vectors.h"

/* Tall: X* X, X* Z and Z* Z. Wide: X X*, Z X* and Z Z*. */
typedef enum { VDMD_GRAM_G, VDMD_GRAM_H, VDMD_GRAM_ZZ, VDMD_GRAM_PARTS } vdmd_gram_part;

/* What a G that is given is the Gram matrix of, for messages; and how to find it exactly, to tell a
 * tie from a narrow gap. Both may be NULL. */
typedef struct {
    const char *name;
    vdmd_status (*find_exactly)(vdmd_qmat g, const void *state, vdmd_context *ctx);
    const void *state;
} vdmd_gram_origin;

typedef struct {
    bool is_given; /* there is then only G, and no data */
    vdmd_gram_origin origin;
    vdmd_model data;
    bool is_tall;
    slong size; /* min(n, m) */
    slong bits; /* to which the parts are known, relative to the largest entry */
    bool is_exact;
    bool has_remainder; /* the last pass in slices left something of a row */
    bool is_sliced;
    bool is_lopsided;    /* X and Z differ so much in size that they need scales of their own */
    vdmd_fixed products; /* if sliced: of all the model's vectors */
    acb_mat_t balls[VDMD_GRAM_PARTS]; /* otherwise */
} vdmd_gram;

void vdmd_gram_init(vdmd_gram *gram, const vdmd_model *data);
/* g must be finite, and is kept to `bits` bits at most. */
void vdmd_gram_init_given(vdmd_gram *gram, const acb_mat_t g, vdmd_gram_origin origin, slong bits,
                          slong threads);
void vdmd_gram_clear(vdmd_gram *gram);

/* Afterwards the parts are known to `prec` bits, and held in a way that suits them. */
vdmd_status vdmd_gram_update(vdmd_gram *gram, slong prec, vdmd_context *ctx);
/* Valid until the next update. */
vdmd_operand vdmd_gram_get(const vdmd_gram *gram, vdmd_gram_part part);

#endif
