/* Guesses at a matrix's Jordan form, from singular values in double. No proof rests on them. */
#include <math.h>

#include "certified/eigen.h"
#include "certified/solve_scaling.h"
#include "core/balls.h"
#include "floating/lapack.h"

enum {
    LARGEST_ORDER = 64, /* the polynomial costs the fourth power of the order */
    /* Rounding to double leaves the eigenvectors of a block of order 3 dependent to 35 bits. */
    DEPENDENT_BITS = 30,
    MOST_BLOCKS = 3 /* the polynomial then needs at most three times the bits that QR does */
};

/* Of a matrix with a norm near 1, which is overwritten. */
static slong rough_nullity(vdmd_doubles *a)
{
    double *sigma = vdmd_allocate(a->rows, sizeof *sigma);
    bool is_found = vdmd_doubles_svd(NULL, sigma, NULL, a) == VDMD_OK;
    slong nullity = 0;
    for (slong k = 0; is_found && k < a->rows; k++)
        nullity += sigma[k] < ldexp(1, -DEPENDENT_BITS);
    flint_free(sigma);
    return nullity;
}

bool vdmd_seems_defective(const acb_mat_t m)
{
    slong r = acb_mat_nrows(m);
    if (r < 2 || r > LARGEST_ORDER)
        return false;
    acb_mat_t lambda;
    vdmd_balls_init(lambda);
    vdmd_doubles a = vdmd_doubles_near(m, vdmd_balls_exponent(m));
    vdmd_doubles w = vdmd_doubles_new(r, r, a.is_complex);
    bool seems = vdmd_doubles_eigen(lambda, w.values, &a) == VDMD_OK && rough_nullity(&w) > 0;
    vdmd_doubles_free(&a);
    vdmd_doubles_free(&w);
    acb_mat_clear(lambda);
    return seems;
}

static slong rough_block_count(const acb_mat_t m, const acb_t lambda)
{
    acb_mat_t shifted;
    vdmd_balls_init(shifted);
    vdmd_balls_set(shifted, m);
    for (slong k = 0; k < acb_mat_nrows(m); k++)
        acb_sub(acb_mat_entry(shifted, k, k), acb_mat_entry(m, k, k), lambda, FLINT_BITS);
    vdmd_doubles a = vdmd_doubles_near(shifted, vdmd_balls_exponent(m));
    slong count = rough_nullity(&a);
    vdmd_doubles_free(&a);
    acb_mat_clear(shifted);
    return count;
}

bool vdmd_clusters_seem_few_blocks(const vdmd_spectrum *spectrum, const acb_mat_t m)
{
    for (slong k = 0; k < spectrum->count; k++)
        if (spectrum->at[k].multiplicity > MOST_BLOCKS &&
            rough_block_count(m, spectrum->at[k].ball) > MOST_BLOCKS)
            return false;
    return spectrum->count < acb_mat_nrows(m);
}
