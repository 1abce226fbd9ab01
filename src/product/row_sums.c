/* The two passes over the rows. */
#include "product/row_sums.h"

#include <stdatomic.h>
#include <string.h>

#include "core/parallel.h"
#include "product/scaling.h"
#include "product/slicer.h"

enum {
    DOUBLES_PER_BLOCK = 1 << 19,
    DECIMALS_PER_BLOCK = 1 << 15,
    LEAST_BLOCK_ROWS = 512,
    /* Up to here each thread takes its own rows. Beyond, a sum for each would take too much memory,
     * so they share out the columns of one. */
    COLUMNS_FOR_SEPARATE_SUMS = 600
};

typedef struct {
    double *block, *largest;
    vdmd_decimal *entries; /* these two take their place for decimals */
    int *tops;
    vdmd_slicer slicer;
} share;

typedef struct {
    const vdmd_vectors *vectors;          /* of decimals, only the shape */
    const vdmd_decimal_vectors *decimals; /* or NULL */
    vdmd_decimal_factor factor;
    slong columns, width, block_rows, blocks, share_count;
    share *shares;
    atomic_bool has_failed;
    vdmd_context *ctx;
} passes;

/* The number of rows read, which is 0 after any failure, and once the context is cancelled. */
static slong read_block(passes *p, slong index, slong worker, const char *activity)
{
    slong first = index * p->block_rows;
    slong rows = FLINT_MIN(p->block_rows, p->vectors->length - first);
    if (vdmd_is_cancelled(p->ctx))
        return 0;
    if (worker == 0)
        vdmd_progress(p->ctx, "%s: %ld%%", activity, 100 * index / p->blocks);
    if (p->decimals)
        p->decimals->read(p->decimals->state, p->shares[worker].entries, p->width, first, rows);
    else if (!p->has_failed &&
             !p->vectors->read(p->vectors->state, p->shares[worker].block, p->width, first, rows))
        p->has_failed = true;
    return p->has_failed ? 0 : rows;
}

static void raise_to_row(double *restrict largest, const double *restrict row, slong width)
{
    for (slong j = 0; j < width; j += VDMD_LANES)
        for (slong lane = j; lane < j + VDMD_LANES; lane++)
            largest[lane] = FLINT_MAX(fabs(row[lane]), largest[lane]);
}

static void measure_block(void *state, slong index, slong worker)
{
    passes *p = state;
    const share *mine = &p->shares[worker];
    slong rows = read_block(p, index, worker, "scaling the data");
    for (slong t = 0; t < rows; t++)
        raise_to_row(mine->largest, mine->block + t * p->width, p->width);
}

static vdmd_status status_of(const passes *p)
{
    return p->has_failed ? vdmd_matrix_unreadable(p->ctx) : vdmd_check_cancel(p->ctx);
}

/* Doubles that are not negative have the order of their bits. */
static vdmd_status raise_to_all_members(double *largest, const passes *p)
{
    int64_t *bits = vdmd_allocate(p->width, sizeof *bits);
    memcpy(bits, largest, p->width * sizeof *bits);
    vdmd_status status = vdmd_share_combine(bits, p->width, VDMD_TEAM_MAXIMUM, &p->vectors->share,
                                            "the scales of the snapshots", status_of(p), p->ctx);
    memcpy(largest, bits, p->width * sizeof *bits);
    flint_free(bits);
    return status;
}

static vdmd_status find_exponents(int *exponents, passes *p)
{
    vdmd_parallel_for(measure_block, p, p->blocks, p->share_count);
    for (slong k = 1; k < p->share_count; k++)
        raise_to_row(p->shares[0].largest, p->shares[k].largest, p->width);
    vdmd_status status = raise_to_all_members(p->shares[0].largest, p);
    for (slong j = 0; j < p->columns; j++)
        exponents[j] = vdmd_exponent_above(p->shares[0].largest[j]) - (VDMD_SLICE_BITS - 1);
    return status;
}

static void measure_decimals(void *state, slong index, slong worker)
{
    passes *p = state;
    const share *mine = &p->shares[worker];
    slong rows = read_block(p, index, worker, "scaling the data");
    for (slong t = 0; t < rows; t++)
        for (slong j = 0; j < p->columns; j++) {
            int top = vdmd_decimal_top(mine->entries + t * p->width + j, &p->factor);
            mine->tops[j] = FLINT_MAX(mine->tops[j], top);
        }
}

static void find_decimal_exponents(int *exponents, passes *p)
{
    for (slong k = 0; k < p->share_count; k++)
        for (slong j = 0; j < p->columns; j++)
            p->shares[k].tops[j] = VDMD_LEAST_TOP;
    vdmd_parallel_for(measure_decimals, p, p->blocks, p->share_count);
    for (slong j = 0; j < p->columns; j++) {
        int top = VDMD_LEAST_TOP;
        for (slong k = 0; k < p->share_count; k++)
            top = FLINT_MAX(top, p->shares[k].tops[j]);
        exponents[j] = top - (VDMD_SLICE_BITS - 1);
    }
}

static void add_block(void *state, slong index, slong worker)
{
    passes *p = state;
    share *mine = &p->shares[worker];
    slong rows = read_block(p, index, worker, "Gram matrix");
    for (slong t = 0; t < rows; t++)
        if (p->decimals)
            vdmd_slicer_add_decimals(&mine->slicer, mine->entries + t * p->width, &p->factor);
        else if (!vdmd_slicer_add_row(&mine->slicer, mine->block + t * p->width))
            p->has_failed = true;
}

static void finish_share(void *state, slong index, slong worker)
{
    (void)worker;
    vdmd_slicer_finish(&((passes *)state)->shares[index].slicer);
}

static void add_squares(vdmd_row_sums *sums, passes *p, const vdmd_kernel *kernel)
{
    slong count = p->columns <= COLUMNS_FOR_SEPARATE_SUMS ? p->share_count : 1;
    vdmd_engine engine = {kernel, p->ctx->threads / count};
    for (slong k = 0; k < count; k++)
        vdmd_slicer_init(&p->shares[k].slicer, sums->exponents, p->columns, sums->slices, engine);
    vdmd_parallel_for(add_block, p, p->blocks, count);
    vdmd_parallel_for(finish_share, p, count, count);
    sums->square = p->shares[0].slicer.sum;
    p->shares[0].slicer.sum = (vdmd_square){0};
    for (slong k = 0; k < count; k++) {
        if (k > 0)
            vdmd_square_merge(&sums->square, &p->shares[k].slicer.sum, kernel);
        sums->inexact_rows += p->shares[k].slicer.inexact_rows;
        vdmd_slicer_clear(&p->shares[k].slicer);
    }
}

static vdmd_status add_all_members(vdmd_row_sums *sums, const passes *p, const vdmd_kernel *kernel)
{
    if (!p->vectors->share.is_shared)
        return status_of(p);
    int64_t inexact = sums->inexact_rows;
    vdmd_status status = vdmd_team_meet(
        "the Gram matrix", VDMD_FINGERPRINT(0, p->columns, sums->slices), status_of(p), p->ctx);
    if (status == VDMD_OK)
        status = vdmd_team_combine(&inexact, 1, VDMD_TEAM_SUM, "the inexact rows", status, p->ctx);
    sums->inexact_rows = inexact;
    return status == VDMD_OK ? vdmd_square_merge_members(&sums->square, kernel, p->ctx) : status;
}

static void share_init(share *it, const passes *p)
{
    if (p->decimals) {
        it->entries = vdmd_allocate(p->block_rows * p->width, sizeof *it->entries);
        it->tops = vdmd_allocate(p->width, sizeof *it->tops);
    } else {
        it->block = vdmd_allocate(p->block_rows * p->width, sizeof(double));
        it->largest = vdmd_allocate(p->width, sizeof(double));
    }
}

static void passes_start(passes *p)
{
    const vdmd_vectors *vectors = p->vectors;
    p->columns = (vectors->is_complex ? 2 : 1) * vectors->count;
    p->width = vdmd_panels_for(p->columns) * VDMD_LANES;
    p->block_rows = FLINT_MAX(LEAST_BLOCK_ROWS,
                              (p->decimals ? DECIMALS_PER_BLOCK : DOUBLES_PER_BLOCK) / p->width);
    p->block_rows = FLINT_MAX(1, FLINT_MIN(p->block_rows, vectors->length));
    p->blocks = (vectors->length + p->block_rows - 1) / p->block_rows;
    p->share_count = FLINT_MAX(1, FLINT_MIN(p->ctx->threads, p->blocks));
    p->shares = vdmd_allocate(p->share_count, sizeof *p->shares);
    for (slong k = 0; k < p->share_count; k++)
        share_init(&p->shares[k], p);
}

static void passes_clear(passes *p)
{
    for (slong k = 0; k < p->share_count; k++) {
        vdmd_free(p->shares[k].block);
        vdmd_free(p->shares[k].largest);
        vdmd_free(p->shares[k].entries);
        vdmd_free(p->shares[k].tops);
    }
    flint_free(p->shares);
}

static vdmd_status run_passes(vdmd_row_sums *sums, passes *p, slong bits, const vdmd_kernel *kernel)
{
    *sums =
        (vdmd_row_sums){p->vectors->count, p->vectors->is_complex,
                        .slices = (int)FLINT_MIN(VDMD_MOST_CUT_SLICES, bits / VDMD_SLICE_BITS + 2)};
    vdmd_status status = vdmd_kernel_check(kernel, p->ctx);
    if (status != VDMD_OK)
        return status;
    passes_start(p);
    sums->exponents = vdmd_allocate(p->columns, sizeof *sums->exponents);
    if (p->decimals)
        find_decimal_exponents(sums->exponents, p);
    else
        status = find_exponents(sums->exponents, p);
    if (status == VDMD_OK) {
        add_squares(sums, p, kernel);
        status = add_all_members(sums, p, kernel);
    }
    passes_clear(p);
    return status;
}

vdmd_status vdmd_row_sums_compute(vdmd_row_sums *sums, const vdmd_vectors *vectors, slong bits,
                                  const vdmd_kernel *kernel, vdmd_context *ctx)
{
    return run_passes(sums, &(passes){.vectors = vectors, .ctx = ctx}, bits, kernel);
}

vdmd_status vdmd_row_sums_of_decimals(vdmd_row_sums *sums, const vdmd_decimal_vectors *vectors,
                                      slong bits, const vdmd_kernel *kernel, vdmd_context *ctx)
{
    vdmd_vectors shape = {.count = vectors->count, .length = vectors->length};
    passes p = {&shape, vectors, vdmd_decimal_factor_for(vectors->places), .ctx = ctx};
    return run_passes(sums, &p, bits, kernel);
}

void vdmd_row_sums_clear(vdmd_row_sums *sums)
{
    vdmd_free(sums->exponents);
    vdmd_square_clear(&sums->square);
    *sums = (vdmd_row_sums){0};
}
