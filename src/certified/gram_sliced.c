/* Streams blocks of the data through one slicer for each thread. */
#include <stdatomic.h>

#include "certified/gram.h"
#include "product/slicer.h"
#include "core/balls.h"
#include "core/parallel.h"

/* A block is as long as this many doubles allow, so that its flush is a small part of its cost. */
enum { DOUBLES_PER_BLOCK = 1 << 20 };

typedef struct {
    const vdmd_gram *gram;
    vdmd_slicer *slicers;
    slong block_rows, blocks;
    atomic_bool has_failed;
    vdmd_context *ctx;
} stream;

static void add_block(void *state, slong index, slong worker)
{
    stream *work = state;
    vdmd_slicer *slicer = &work->slicers[worker];
    slong first = index * work->block_rows;
    slong rows = FLINT_MIN(work->block_rows, vdmd_gram_length(work->gram) - first);
    if (worker == 0)
        vdmd_progress(work->ctx, "Gram matrix: %ld%%", 100 * index / work->blocks);
    if (work->has_failed ||
        !vdmd_gram_read(slicer->block, slicer->width, work->gram, first, rows) ||
        !vdmd_slicer_add_block(slicer, rows))
        work->has_failed = true;
}

/* With v = p + i q: conj(v_a) v_b = p_a p_b + q_a q_b + i (p_a q_b - q_a p_b). */
static void collect(acb_mat_t products, const vdmd_slicer *slicer, slong count)
{
    arb_t term;
    arb_init(term);
    vdmd_balls_resize(products, count, count);
    for (slong a = 0; a < count; a++)
        for (slong b = 0; b < count; b++) {
            acb_ptr entry = acb_mat_entry(products, a, b);
            vdmd_slicer_get(acb_realref(entry), slicer, a, b);
            if (slicer->count == count)
                continue;
            vdmd_slicer_get(term, slicer, count + a, count + b);
            arb_add(acb_realref(entry), acb_realref(entry), term, ARF_PREC_EXACT);
            vdmd_slicer_get(acb_imagref(entry), slicer, a, count + b);
            vdmd_slicer_get(term, slicer, count + a, b);
            arb_sub(acb_imagref(entry), acb_imagref(entry), term, ARF_PREC_EXACT);
        }
    arb_clear(term);
}

vdmd_status vdmd_products_by_slices(acb_mat_t products, const vdmd_gram *gram, slong prec,
                                    const vdmd_kernel *kernel, vdmd_context *ctx)
{
    if (!vdmd_kernel_is_exact(kernel))
        return vdmd_fail(ctx, VDMD_INVALID,
                         "this build of veridmd does not compute exactly with doubles; build it "
                         "again without fast-math flags");
    slong count = vdmd_gram_vectors(gram), length = vdmd_gram_length(gram);
    slong columns = gram->data.is_complex ? 2 * count : count;
    slong rows =
        FLINT_MIN(VDMD_BLOCK_ROWS, FLINT_MAX(VDMD_PLANE_ROWS, DOUBLES_PER_BLOCK / columns));
    stream work = {.gram = gram, .block_rows = rows, .blocks = (length - 1) / rows + 1, .ctx = ctx};
    slong workers = FLINT_MIN(ctx->threads, work.blocks);
    int slices = (int)FLINT_MIN(VDMD_MOST_SLICES, prec / VDMD_SLICE_BITS + 2);
    work.slicers = vdmd_allocate(workers, sizeof *work.slicers);
    for (slong k = 0; k < workers; k++)
        vdmd_slicer_init(&work.slicers[k], columns, FLINT_MIN(rows, length), slices, kernel);

    vdmd_parallel_for(add_block, &work, work.blocks, workers);
    for (slong k = 1; k < workers; k++)
        vdmd_slicer_merge(&work.slicers[0], &work.slicers[k]);
    collect(products, &work.slicers[0], count);

    for (slong k = 0; k < workers; k++)
        vdmd_slicer_clear(&work.slicers[k]);
    flint_free(work.slicers);
    return work.has_failed ? vdmd_matrix_unreadable(ctx) : VDMD_OK;
}
