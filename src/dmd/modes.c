/* Enclosed modes and amplitudes. For K^-1 C* L w = lambda w, the vector L w / lambda is an
 * eigenvector of A, and x_0 has the share (W^-1 K^-1 C* x_0)_j along the j-th of them. */
#include "dmd/result.h"
#include "certified/solve.h"
#include "product/ball_product.h"
#include "core/balls.h"
#include "core/choice.h"

/* Divides column j by its leading entry, and puts that over lambda into the amplitude.
 * False if that entry is not proved. */
static bool normalise(acb_mat_t modes, acb_t amplitude, slong j, const acb_t lambda, bool is_real,
                      slong prec)
{
    slong lead;
    if (!vdmd_first_largest_in_column(&lead, modes, j, prec))
        return false;
    acb_t inverse;
    acb_init(inverse);
    acb_mul(amplitude, amplitude, acb_mat_entry(modes, lead, j), prec);
    acb_div(amplitude, amplitude, lambda, prec);
    acb_inv(inverse, acb_mat_entry(modes, lead, j), prec);
    for (slong i = 0; i < acb_mat_nrows(modes); i++) {
        acb_mul(acb_mat_entry(modes, i, j), acb_mat_entry(modes, i, j), inverse, prec);
        if (is_real)
            arb_zero(acb_imagref(acb_mat_entry(modes, i, j)));
    }
    if (acb_is_finite(inverse))
        acb_one(acb_mat_entry(modes, lead, j));
    if (is_real)
        arb_zero(acb_imagref(amplitude));
    acb_clear(inverse);
    return true;
}

static void blank(acb_mat_t modes, acb_t amplitude, slong j)
{
    for (slong i = 0; i < acb_mat_nrows(modes); i++)
        acb_zero(acb_mat_entry(modes, i, j));
    acb_zero(amplitude);
}

/* A simple real eigenvalue of a real matrix has a real mode once an entry is 1, and a real share
 * of a real x_0, even if the eigenvector came with a complex phase. */
static bool normalise_all(acb_mat_t modes, acb_mat_t amplitudes, const vdmd_spectrum *spectrum,
                          bool is_real, slong prec)
{
    for (slong k = 0, j = 0; k < spectrum->count; k++) {
        const vdmd_eigenvalue *lambda = &spectrum->at[k];
        bool stays_real = is_real && lambda->multiplicity == 1 && acb_is_real(lambda->ball);
        for (slong copy = 0; copy < lambda->multiplicity; copy++, j++)
            if (lambda->is_exact)
                blank(modes, acb_mat_entry(amplitudes, j, 0), j);
            else if (!normalise(modes, acb_mat_entry(amplitudes, j, 0), j, lambda->ball, stays_real,
                                prec))
                return false;
    }
    return true;
}

vdmd_status vdmd_dmd_store_modes(vdmd_dmd *dmd, const acb_mat_t l, const acb_mat_t w,
                                 const acb_mat_t start, bool is_real, slong goal, slong prec)
{
    acb_mat_t modes, amplitudes;
    VDMD_BALLS(vdmd_balls_init, modes, amplitudes);
    vdmd_status status = vdmd_solve(amplitudes, w, start, prec, 1) ? VDMD_OK : VDMD_UNDECIDED;
    if (status == VDMD_OK) {
        vdmd_product(modes, l, w, prec, 1);
        if (!normalise_all(modes, amplitudes, &dmd->spectrum, is_real, prec))
            status = VDMD_UNDECIDED;
    }
    if (status == VDMD_OK && dmd->wanted & VDMD_AMPLITUDES)
        status = vdmd_dmd_store_balls(dmd, VDMD_AMPLITUDES, amplitudes, goal);
    if (status == VDMD_OK && dmd->wanted & VDMD_MODES)
        status = vdmd_dmd_store_balls(dmd, VDMD_MODES, modes, goal);
    VDMD_BALLS(acb_mat_clear, modes, amplitudes);
    return status;
}
