/* The modes and amplitudes of modes.c, where L = Z V is too long to hold as balls. One pass over
 * the data finds the entry that scales each mode, and another multiplies out the scaled modes. */
#include "certified/solve.h"
#include "core/balls.h"
#include "core/limits.h"
#include "core/share_balls.h"
#include "dmd/result.h"
#include "product/ball_product.h"

typedef struct {
    slong rank, prec;
    vdmd_image_column *columns; /* for each mode */
    vdmd_image modes;           /* those that are not the conjugate of another */
    acb_mat_t amplitudes;
} computation;

/* For real data, the lower of two conjugate eigenvalues has the conjugate mode, and a real one has
 * a real mode once an entry is 1. Returns how many modes are their own source. */
static slong plan_columns(vdmd_image_column *columns, const vdmd_spectrum *spectrum, bool is_real)
{
    slong sources = 0;
    for (slong k = 0; k < spectrum->count; k++) {
        slong other = is_real ? vdmd_spectrum_conjugate(spectrum, k) : -1;
        if (other >= 0 && other < k)
            columns[k] = (vdmd_image_column){columns[other].source, .is_conjugated = true};
        else
            columns[k] = (vdmd_image_column){
                sources++, .is_real = is_real && acb_is_real(spectrum->at[k].ball)};
    }
    return sources;
}

static void form_modes(computation *c, const vdmd_image *l, const acb_mat_t w, slong sources,
                       slong threads)
{
    c->modes.data = l->data;
    c->modes.first_column = l->first_column;
    c->modes.share = l->share;
    vdmd_balls_resize(c->modes.y, c->rank, sources);
    for (slong k = 0; k < c->rank; k++)
        for (slong i = 0; !c->columns[k].is_conjugated && i < c->rank; i++)
            acb_set(acb_mat_entry(c->modes.y, i, c->columns[k].source), acb_mat_entry(w, i, k));
    vdmd_product(c->modes.y, l->y, c->modes.y, c->prec, threads);
}

/* A row of X or Z, from the member that has it. */
static vdmd_status fetch_row(acb_mat_t values, const computation *c, slong row, vdmd_context *ctx)
{
    const vdmd_model *data = c->modes.data;
    vdmd_status status = VDMD_OK;
    vdmd_balls_resize(values, 1, data->m);
    if (row >= 0)
        status = vdmd_model_get_balls(values, data, row, c->modes.first_column, 1, data->m, c->prec,
                                      ctx);
    return vdmd_share_hand_round(values, row >= 0, &c->modes.share, status, ctx);
}

/* Divides a source by its leading entry, and puts that over lambda into the amplitude. */
static vdmd_status normalise(computation *c, slong k, const acb_t lambda, vdmd_context *ctx)
{
    const vdmd_image_column *about = &c->columns[k];
    const vdmd_model *data = c->modes.data;
    acb_ptr amplitude = acb_mat_entry(c->amplitudes, k, 0);
    acb_mat_t lead, y;
    VDMD_BALLS(vdmd_balls_init, lead, y);
    vdmd_status status = fetch_row(lead, c, about->unit_row, ctx);
    vdmd_balls_block(y, c->modes.y, 0, about->source, data->m, 1);
    vdmd_balls_mul(lead, lead, y, c->prec);
    acb_mul(amplitude, amplitude, acb_mat_entry(lead, 0, 0), c->prec);
    acb_div(amplitude, amplitude, lambda, c->prec);
    acb_inv(acb_mat_entry(lead, 0, 0), acb_mat_entry(lead, 0, 0), c->prec);
    acb_mat_scalar_mul_acb(y, y, acb_mat_entry(lead, 0, 0), c->prec);
    for (slong i = 0; about->is_real && i < data->m; i++)
        arb_zero(acb_imagref(acb_mat_entry(y, i, 0)));
    if (about->is_real)
        arb_zero(acb_imagref(amplitude));
    vdmd_balls_place(c->modes.y, 0, about->source, y);
    VDMD_BALLS(acb_mat_clear, lead, y);
    return status;
}

static vdmd_status normalise_all(computation *c, const vdmd_spectrum *spectrum, vdmd_context *ctx)
{
    slong *leads = vdmd_allocate(c->rank, sizeof *leads);
    vdmd_status status = vdmd_image_find_leads(leads, &c->modes, c->prec, ctx);
    for (slong k = 0; status == VDMD_OK && k < c->rank; k++) {
        c->columns[k].unit_row = vdmd_row_at_place(&c->modes.share, leads[c->columns[k].source]);
        if (c->columns[k].is_conjugated)
            acb_conj(acb_mat_entry(c->amplitudes, k, 0),
                     acb_mat_entry(c->amplitudes, vdmd_spectrum_conjugate(spectrum, k), 0));
        else
            status = normalise(c, k, spectrum->at[k].ball, ctx);
    }
    flint_free(leads);
    return status;
}

static vdmd_status store_modes(vdmd_dmd *dmd, const computation *c, slong goal, vdmd_context *ctx)
{
    vdmd_matrix *modes = NULL;
    vdmd_image_layout layout = {NULL, c->columns, c->rank, goal};
    vdmd_status status =
        vdmd_check_size(c->modes.data->n, c->rank, (double)c->prec, "the modes", ctx);
    if (status == VDMD_OK)
        status = vdmd_image_to_matrix(&modes, &c->modes, &layout, c->prec, ctx);
    vdmd_dmd_store(dmd, VDMD_MODES, modes);
    return status;
}

vdmd_status vdmd_dmd_store_streamed_modes(vdmd_dmd *dmd, const vdmd_image *l, const acb_mat_t w,
                                          const acb_mat_t start, bool is_real, slong goal,
                                          slong prec, vdmd_context *ctx)
{
    computation c = {.rank = dmd->spectrum.count, .prec = prec};
    c.columns = vdmd_allocate(c.rank, sizeof *c.columns);
    vdmd_image_init_empty(&c.modes);
    vdmd_balls_init(c.amplitudes);
    slong sources = plan_columns(c.columns, &dmd->spectrum, is_real);
    form_modes(&c, l, w, sources, ctx->threads);
    vdmd_status status = vdmd_solve(c.amplitudes, w, start, prec, ctx->threads)
                             ? normalise_all(&c, &dmd->spectrum, ctx)
                             : VDMD_UNDECIDED;
    if (status == VDMD_OK && dmd->wanted & VDMD_AMPLITUDES)
        status = vdmd_dmd_store_balls(dmd, VDMD_AMPLITUDES, c.amplitudes, goal);
    if (status == VDMD_OK && dmd->wanted & VDMD_MODES)
        status = store_modes(dmd, &c, goal, ctx);
    flint_free(c.columns);
    vdmd_image_clear(&c.modes);
    acb_mat_clear(c.amplitudes);
    return status;
}
