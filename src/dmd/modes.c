/* Enclosed modes and amplitudes. For K^-1 C* L w = lambda w, the vector L w / lambda is an
 * eigenvector of A, and x_0 has the share (W^-1 K^-1 C* x_0)_j along the j-th of them. */
#include "dmd/result.h"
#include "certified/solve.h"
#include "product/ball_product.h"
#include "core/balls.h"
#include "core/precision.h"
#include "core/share_balls.h"

typedef struct {
    acb_mat_t modes, amplitudes;
    const vdmd_share *share;
    slong prec;
    vdmd_context *ctx;
} scaling;

/* The entry that scales column j, as 1 x 1; and its row, or -1 if another member has that. */
static vdmd_status find_lead(acb_mat_t lead, slong *row, const scaling *s, slong j)
{
    vdmd_placed_balls moduli = {0};
    for (slong i = 0; i < acb_mat_nrows(s->modes); i++)
        acb_abs(vdmd_placed_balls_add(&moduli, vdmd_place_of_row(s->share, i)),
                acb_mat_entry(s->modes, i, j), s->prec);
    slong place;
    vdmd_status status = vdmd_share_first_largest(&place, &moduli, s->prec, s->share, s->ctx);
    vdmd_placed_balls_clear(&moduli);
    if (status != VDMD_OK)
        return status;
    *row = vdmd_row_at_place(s->share, place);
    if (*row >= 0)
        acb_set(acb_mat_entry(lead, 0, 0), acb_mat_entry(s->modes, *row, j));
    return vdmd_share_hand_round(lead, *row >= 0, s->share, status, s->ctx);
}

static void divide_column(scaling *s, slong j, const acb_t lead, slong lead_row, bool is_real)
{
    acb_t inverse;
    acb_init(inverse);
    acb_inv(inverse, lead, s->prec);
    for (slong i = 0; i < acb_mat_nrows(s->modes); i++) {
        acb_mul(acb_mat_entry(s->modes, i, j), acb_mat_entry(s->modes, i, j), inverse, s->prec);
        if (is_real)
            arb_zero(acb_imagref(acb_mat_entry(s->modes, i, j)));
    }
    if (lead_row >= 0 && acb_is_finite(inverse))
        acb_one(acb_mat_entry(s->modes, lead_row, j));
    acb_clear(inverse);
}

/* Divides column j by its leading entry, and puts that over lambda into the amplitude. */
static vdmd_status normalise(scaling *s, slong j, const acb_t lambda, bool is_real)
{
    acb_ptr amplitude = acb_mat_entry(s->amplitudes, j, 0);
    acb_mat_t lead;
    acb_mat_init(lead, 1, 1);
    slong row;
    vdmd_status status = find_lead(lead, &row, s, j);
    if (status == VDMD_OK) {
        divide_column(s, j, acb_mat_entry(lead, 0, 0), row, is_real);
        acb_mul(amplitude, amplitude, acb_mat_entry(lead, 0, 0), s->prec);
        acb_div(amplitude, amplitude, lambda, s->prec);
    }
    if (is_real)
        arb_zero(acb_imagref(amplitude));
    acb_mat_clear(lead);
    return status;
}

static void blank(acb_mat_t modes, acb_t amplitude, slong j)
{
    for (slong i = 0; i < acb_mat_nrows(modes); i++)
        acb_zero(acb_mat_entry(modes, i, j));
    acb_zero(amplitude);
}

/* A simple real eigenvalue of a real matrix has a real mode once an entry is 1, and a real share
 * of a real x_0, even if the eigenvector came with a complex phase. */
static vdmd_status normalise_all(scaling *s, const vdmd_spectrum *spectrum, bool is_real)
{
    vdmd_status status = VDMD_OK;
    for (slong k = 0, j = 0; k < spectrum->count; k++) {
        const vdmd_eigenvalue *lambda = &spectrum->at[k];
        bool stays_real = is_real && lambda->multiplicity == 1 && acb_is_real(lambda->ball);
        for (slong copy = 0; status == VDMD_OK && copy < lambda->multiplicity; copy++, j++)
            if (lambda->is_exact)
                blank(s->modes, acb_mat_entry(s->amplitudes, j, 0), j);
            else
                status = normalise(s, j, lambda->ball, stays_real);
    }
    return status;
}

vdmd_status vdmd_dmd_store_modes(vdmd_dmd *dmd, const acb_mat_t l, const vdmd_share *share,
                                 const acb_mat_t w, const acb_mat_t start, bool is_real, slong prec,
                                 vdmd_context *ctx)
{
    scaling s = {.share = share, .prec = prec, .ctx = ctx};
    slong goal = vdmd_goal_bits(ctx);
    VDMD_BALLS(vdmd_balls_init, s.modes, s.amplitudes);
    vdmd_status status = vdmd_solve(s.amplitudes, w, start, prec, 1) ? VDMD_OK : VDMD_UNDECIDED;
    status = vdmd_share_meet(share, "the eigenvectors", vdmd_fingerprint_balls(0, w, share), status,
                             ctx);
    if (status == VDMD_OK) {
        vdmd_product_by_stripes(s.modes, l, w, share, prec, 1);
        status = normalise_all(&s, &dmd->spectrum, is_real);
    }
    if (status == VDMD_OK && dmd->wanted & VDMD_AMPLITUDES)
        status = vdmd_dmd_store_balls(dmd, VDMD_AMPLITUDES, s.amplitudes, goal);
    if (status == VDMD_OK && dmd->wanted & VDMD_MODES)
        status = vdmd_dmd_store_rows(dmd, VDMD_MODES, s.modes, share, goal, ctx);
    VDMD_BALLS(acb_mat_clear, s.modes, s.amplitudes);
    return status;
}
