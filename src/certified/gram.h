/* Inner products of the data along its longer side: all that truncated DMD needs of it. */
#ifndef VDMD_CERTIFIED_GRAM_H
#define VDMD_CERTIFIED_GRAM_H

#include "model/model.h"

typedef struct {
    vdmd_model data;
    bool is_tall;
    slong size;         /* min(n, m) */
    acb_mat_t g, h, zz; /* tall: X* X, X* Z, Z* Z; wide: X X*, Z X*, Z Z* */
    bool is_exact;
} vdmd_gram;

/* How much of the data is held as balls at one time. */
enum { VDMD_BALLS_PER_BLOCK = 200000 };

void vdmd_gram_init(vdmd_gram *gram, const vdmd_model *data);
void vdmd_gram_clear(vdmd_gram *gram);

/* Encloses the three products to about `prec` bits, unless they are exact already. */
vdmd_status vdmd_gram_update(vdmd_gram *gram, slong prec, vdmd_context *ctx);

/* The vectors whose products are taken: the columns of tall data, the rows of wide data. Those of
 * X come first and those of Z last; one tall trajectory lists each snapshot once. */
slong vdmd_gram_vectors(const vdmd_gram *gram);
slong vdmd_gram_length(const vdmd_gram *gram);

/* Entry first + t of vector a goes to values[t * stride + a], and its imaginary part, if the data
 * is complex, to values[t * stride + vectors + a]. Safe on any thread. */
bool vdmd_gram_read(double *values, slong stride, const vdmd_gram *gram, slong first, slong count);

/* Two ways to products[a][b] = sum over t of conj(v_a[t]) v_b[t]. The first takes any data. */
vdmd_status vdmd_products_by_balls(acb_mat_t products, const vdmd_gram *gram, slong prec,
                                   vdmd_context *ctx);

struct vdmd_kernel;
enum { VDMD_MOST_SLICED_BITS = 960 };
/* For data stored as doubles. The result does not depend on the kernel or the thread count. */
vdmd_status vdmd_products_by_slices(acb_mat_t products, const vdmd_gram *gram, slong prec,
                                    const struct vdmd_kernel *kernel, vdmd_context *ctx);

#endif
