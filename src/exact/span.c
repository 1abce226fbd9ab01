/* A few rows modulo a prime bound a rank from below, which settles most cases. The Gram matrix,
 * which has the rank itself, settles the rest. */
#include "exact/span.h"

#include "core/share_sums.h"
#include "exact/linear.h"
#include "exact/modular.h"
#include "model/exact.h"
#include "model/decimals.h"

enum {
    RUN = 16,        /* neighbouring rows are read together, which suits a file in either order */
    SPARE_ROWS = 32, /* so that some of the sample may depend on the rest */
    PATIENCE = 32    /* rows read for each row wanted, in search of ones that are not zero */
};

typedef struct {
    const vdmd_model *model;
    const vdmd_qmat_struct *x0;
    const vdmd_share *share;
    /* Rows of [X x0] modulo a prime if n > m, and else rows of X*; each times some integer. */
    nmod_mat_t sample;
    slong sample_rank;
    vdmd_context *ctx;
} question;

static bool has_more_rows(const vdmd_model *model)
{
    return vdmd_model_all_rows(model) > model->m;
}

static vdmd_status read_run(vdmd_qmat run, const question *q, slong first, slong count)
{
    const vdmd_model *model = q->model;
    if (!has_more_rows(model)) {
        vdmd_status status = vdmd_model_get_block(run, model, 0, first, model->n, count, q->ctx);
        vdmd_qmat_adjoint(run, run);
        return status;
    }
    vdmd_status status = vdmd_model_get_block(run, model, first, 0, count, model->m, q->ctx);
    if (status != VDMD_OK)
        return status;
    slong rows[RUN];
    for (slong i = 0; i < count; i++)
        rows[i] = first + i;
    vdmd_qmat part;
    vdmd_qmat_init(part);
    vdmd_qmat_select(part, q->x0, rows, count, NULL, 1);
    vdmd_qmat_beside(run, run, part);
    vdmd_qmat_clear(part);
    return VDMD_OK;
}

/* Returns how many rows of the sample are filled afterwards. */
static slong keep_rows(nmod_mat_t sample, slong filled, const vdmd_qmat run, vdmd_prime prime)
{
    slong width = nmod_mat_ncols(sample);
    nmod_mat_t image;
    vdmd_image_init(image, run, prime);
    for (slong i = 0; i < nmod_mat_nrows(image) && filled < nmod_mat_nrows(sample); i++)
        if (!_nmod_vec_is_zero(&nmod_mat_entry(image, i, 0), width)) {
            _nmod_vec_set(&nmod_mat_entry(sample, filled, 0), &nmod_mat_entry(image, i, 0), width);
            filled++;
        }
    nmod_mat_clear(image);
    return filled;
}

/* Steps of about the golden section visit every run once, and spread evenly at all times. */
static slong spreading_step(slong runs)
{
    slong step = (slong)(0.618 * (double)runs) + 1;
    while (n_gcd(runs + step, step) != 1)
        step++;
    return step;
}

/* A sum of the members' samples is made of combinations of rows, which cannot raise a rank either.
 */
static vdmd_status add_samples(question *q, vdmd_status status)
{
    if (!q->share->is_shared)
        return status;
    slong width = nmod_mat_ncols(q->sample), count = nmod_mat_nrows(q->sample) * width;
    fmpz *sums = _fmpz_vec_init(count);
    for (slong k = 0; k < count; k++)
        fmpz_set_ui(sums + k, nmod_mat_entry(q->sample, k / width, k % width));
    status = vdmd_share_sum_integers(sums, count, q->share, "a sample of the rows", status, q->ctx);
    for (slong k = 0; k < count; k++)
        nmod_mat_entry(q->sample, k / width, k % width) = fmpz_fdiv_ui(sums + k, q->sample->mod.n);
    _fmpz_vec_clear(sums, count);
    return status;
}

static vdmd_status take_sample(question *q, vdmd_prime prime)
{
    slong length = has_more_rows(q->model) ? q->model->n : q->model->m,
          wanted = nmod_mat_nrows(q->sample);
    slong runs = (length + RUN - 1) / RUN, step = spreading_step(runs);
    slong most_runs = FLINT_MIN(runs, PATIENCE * wanted / RUN);
    vdmd_qmat run;
    vdmd_qmat_init(run);
    vdmd_status status = VDMD_OK;
    for (slong k = 0, filled = 0; status == VDMD_OK && k < most_runs && filled < wanted; k++) {
        slong first = k * step % runs * RUN;
        status = read_run(run, q, first, FLINT_MIN(RUN, length - first));
        if (status == VDMD_OK)
            filled = keep_rows(q->sample, filled, run, prime);
    }
    vdmd_qmat_clear(run);
    return add_samples(q, status);
}

static bool looks_like_x0(const question *q, slong column)
{
    for (slong i = 0; i < nmod_mat_nrows(q->sample); i++)
        if (nmod_mat_entry(q->sample, i, column) != nmod_mat_entry(q->sample, i, q->model->m))
            return false;
    return true;
}

static vdmd_status equals_column(bool *is_equal, const question *q, slong column)
{
    vdmd_qmat snapshot;
    vdmd_qmat_init(snapshot);
    vdmd_status status =
        vdmd_model_get_block(snapshot, q->model, 0, column, q->model->n, 1, q->ctx);
    *is_equal = status == VDMD_OK && vdmd_qmat_equal(snapshot, q->x0);
    vdmd_qmat_clear(snapshot);
    return vdmd_share_all(is_equal, q->share, "the snapshot that x0 looks like", status, q->ctx);
}

/* The sample proposes a column, and all of that column is compared. False proves nothing. */
static vdmd_status find_among_snapshots(bool *is_found, const question *q)
{
    slong column = 0;
    while (!looks_like_x0(q, column)) /* x0 itself ends the search */
        column++;
    *is_found = false;
    return column == q->model->m ? VDMD_OK : equals_column(is_found, q, column);
}

/* With Y = [X x0], x0 lies in span X exactly if Y* x0 lies in the span of Y* X. */
static vdmd_status decide_by_bordering(bool *in_span, const question *q, const vdmd_qmat g,
                                       slong rank)
{
    vdmd_qmat left, right, corner;
    VDMD_QMATS(vdmd_qmat_init, left, right, corner);
    vdmd_status status = vdmd_model_adjoint_mul(right, q->model, q->x0, q->ctx);
    vdmd_qmat_adjoint_mul(corner, q->x0, q->x0);
    if (status == VDMD_OK)
        status = vdmd_share_sum_qmat(corner, q->share, "the length of x0", status, q->ctx);
    if (status == VDMD_OK) {
        vdmd_qmat_beside(left, g, right);
        vdmd_qmat_adjoint(left, left);
        vdmd_qmat_adjoint(right, right);
        vdmd_qmat_beside(right, right, corner);
        vdmd_qmat_adjoint(right, right);
        status = vdmd_qmat_spans(in_span, left, rank, right, q->ctx);
    }
    VDMD_QMATS(vdmd_qmat_clear, left, right, corner);
    return status;
}

static vdmd_status decide_by_gram(bool *in_span, const question *q)
{
    slong size = FLINT_MIN(vdmd_model_all_rows(q->model), q->model->m), rank = 0;
    vdmd_qmat g;
    vdmd_qmat_init(g);
    vdmd_status status = vdmd_model_exact_products(g, q->model, q->ctx);
    if (status == VDMD_OK) {
        vdmd_qmat_select(g, g, NULL, size, NULL, size);
        status = vdmd_qmat_rank(&rank, g, q->ctx);
    }
    bool is_proved_outside = has_more_rows(q->model) && q->sample_rank > rank;
    if (status == VDMD_OK && !is_proved_outside)
        status = vdmd_model_is_tall(q->model) ? decide_by_bordering(in_span, q, g, rank)
                                              : vdmd_qmat_spans(in_span, g, rank, q->x0, q->ctx);
    vdmd_qmat_clear(g);
    return status;
}

/* Fractions are in memory already, and may be so long that squaring them does not pay. */
static vdmd_status decide_by_entries(bool *in_span, const question *q)
{
    slong rank = 0;
    vdmd_qmat x;
    vdmd_qmat_init(x);
    vdmd_status status = vdmd_model_get_block(x, q->model, 0, 0, q->model->n, q->model->m, q->ctx);
    if (status == VDMD_OK)
        status = vdmd_qmat_rank(&rank, x, q->ctx);
    if (status == VDMD_OK)
        status = vdmd_qmat_spans(in_span, x, rank, q->x0, q->ctx);
    vdmd_qmat_clear(x);
    return status;
}

/* Centred snapshots add up to 0, so the last one lies in the span of the others. */
static vdmd_status is_last_of_centred(bool *is_last, const question *q)
{
    const vdmd_model *model = q->model;
    *is_last = false;
    if (vdmd_model_averaged(model) != model->columns || model->sources[1] || model->b)
        return VDMD_OK;
    return equals_column(is_last, q, model->m);
}

static vdmd_status decide(bool *in_span, question *q)
{
    vdmd_status status = has_more_rows(q->model) ? find_among_snapshots(in_span, q) : VDMD_OK;
    if (status == VDMD_OK && !*in_span)
        status = is_last_of_centred(in_span, q);
    if (status != VDMD_OK || *in_span)
        return status;
    q->sample_rank = nmod_mat_rank(q->sample);
    if (q->sample_rank == nmod_mat_ncols(q->sample)) { /* rank [X x0] = m + 1, or rank X = n */
        *in_span = !has_more_rows(q->model);
        return VDMD_OK;
    }
    return vdmd_model_is_sliceable(q->model) || q->share->is_shared ? decide_by_gram(in_span, q)
                                                                    : decide_by_entries(in_span, q);
}

vdmd_status vdmd_model_spans(bool *in_span, const vdmd_model *model, const vdmd_qmat x0,
                             vdmd_context *ctx)
{
    question q = {.model = model, .x0 = x0, .share = &model->sources[0]->share, .ctx = ctx};
    *in_span = vdmd_qmat_is_zero(x0);
    vdmd_status status = vdmd_share_all(in_span, q.share, "whether x0 is 0", VDMD_OK, ctx);
    if (status != VDMD_OK || *in_span)
        return status;
    slong width = has_more_rows(model) ? model->m + 1 : model->n;
    vdmd_prime prime = vdmd_first_prime();
    nmod_mat_init(q.sample, width + SPARE_ROWS, width, prime.p);
    status = take_sample(&q, prime);
    if (status == VDMD_OK)
        status = decide(in_span, &q);
    nmod_mat_clear(q.sample);
    return status;
}
