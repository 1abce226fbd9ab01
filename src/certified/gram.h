/* Inner products of the data along its longer side: all that truncated DMD needs of it. */
#ifndef VDMD_CERTIFIED_GRAM_H
#define VDMD_CERTIFIED_GRAM_H

#include "certified/operand.h"
#include "model/vectors.h"

/* Tall: X* X, X* Z and Z* Z. Wide: X X*, Z X* and Z Z*. */
typedef enum { VDMD_GRAM_G, VDMD_GRAM_H, VDMD_GRAM_ZZ, VDMD_GRAM_PARTS } vdmd_gram_part;

typedef struct {
    vdmd_model data;
    bool is_tall;
    slong size; /* min(n, m) */
    slong bits; /* to which the parts are known, relative to the largest entry */
    bool is_exact;
    bool is_sliced;
    vdmd_fixed products;              /* if sliced: of all the model's vectors */
    acb_mat_t balls[VDMD_GRAM_PARTS]; /* otherwise */
} vdmd_gram;

void vdmd_gram_init(vdmd_gram *gram, const vdmd_model *data);
void vdmd_gram_clear(vdmd_gram *gram);

/* Afterwards the parts are known to `prec` bits, and held in a way that suits them. */
vdmd_status vdmd_gram_update(vdmd_gram *gram, slong prec, vdmd_context *ctx);
/* Valid until the next update. */
vdmd_operand vdmd_gram_get(const vdmd_gram *gram, vdmd_gram_part part);

#endif
