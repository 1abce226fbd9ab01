#include "model/means.h"

#include <stdatomic.h>

#include "core/matrix_decimals.h"
#include "core/parallel.h"

enum { ENTRIES_PER_TASK = 1 << 17 };

typedef struct {
    const vdmd_matrix *source;
    vdmd_matrix *means;
    slong column, rows_per_task;
    atomic_bool has_failed;
    const vdmd_context *ctx;
} summation;

static void sum_doubles(fmpq_t sum, const double *values, slong count, slong stride)
{
    arf_t total, term;
    VDMD_EACH(arf_struct, arf_init, total, term);
    for (slong k = 0; k < count; k++) {
        arf_set_d(term, values[k * stride]);
        arf_add(total, total, term, ARF_PREC_EXACT, ARF_RND_DOWN);
    }
    arf_get_fmpq(sum, total);
    VDMD_EACH(arf_struct, arf_clear, total, term);
}

static void sum_fractions(fmpq_t sum, const vdmd_matrix *source, slong row, vdmd_component part)
{
    fmpq_t term;
    fmpq_init(term);
    for (slong j = 0; j < source->columns; j++) {
        vdmd_entry_fmpq(term, source, row, j, part);
        fmpq_add(sum, sum, term);
    }
    fmpq_clear(term);
}

static void average_rows(void *state, slong index, slong worker)
{
    (void)worker;
    summation *it = state;
    if (vdmd_is_cancelled(it->ctx))
        return;
    const vdmd_matrix *source = it->source;
    slong first = index * it->rows_per_task, parts = source->is_complex ? 2 : 1;
    slong rows = FLINT_MIN(it->rows_per_task, source->rows - first);
    bool is_binary = source->storage == VDMD_STORED_BINARY;
    double *values = vdmd_allocate(is_binary ? rows * source->columns * parts : 0, sizeof *values);
    vdmd_block block =
        vdmd_block_of_array(values, rows, source->columns, parts == 2 ? VDMD_COMPLEX : 0);
    block.row = first;
    if (is_binary && !vdmd_matrix_read(source, &block))
        it->has_failed = true;
    fmpz count = source->columns; /* small enough to be an fmpz as it stands */
    for (slong i = 0; !it->has_failed && i < rows; i++)
        for (int part = 0; part < parts; part++) {
            fmpq *mean = fmpq_mat_entry(it->means->rational[part], first + i, it->column);
            if (is_binary)
                sum_doubles(mean, values + i * block.row_stride + part, source->columns, parts);
            else if (source->decimals)
                vdmd_matrix_sum_decimals(mean, source, first + i);
            else
                sum_fractions(mean, source, first + i, (vdmd_component)part);
            fmpq_div_fmpz(mean, mean, &count);
        }
    flint_free(values);
}

vdmd_status vdmd_model_find_means(vdmd_matrix **means, const vdmd_model *model, vdmd_context *ctx)
{
    slong states = vdmd_model_states(model), count = model->sources[1] ? 2 : 1;
    *means = vdmd_matrix_new_rational(states, count, model->is_complex);
    vdmd_progress(ctx, "finding the means");
    for (slong k = 0; k < count; k++) {
        summation it = {model->sources[k], *means, k,
                        ENTRIES_PER_TASK / model->sources[k]->columns + 1, .ctx = ctx};
        vdmd_parallel_for(average_rows, &it, (states + it.rows_per_task - 1) / it.rows_per_task,
                          ctx->threads);
        if (it.has_failed)
            return vdmd_matrix_unreadable(ctx);
    }
    return vdmd_check_cancel(ctx);
}

vdmd_status vdmd_model_get_mean(vdmd_qmat mean, const vdmd_model *model, bool is_of_z,
                                vdmd_context *ctx)
{
    vdmd_qmat_zero(mean, model->n, 1, false);
    if (!model->means)
        return VDMD_OK;
    vdmd_status status = vdmd_matrix_get_qmat(mean, model->means, "the means", ctx);
    if (status != VDMD_OK)
        return status;
    slong *rows = vdmd_allocate(model->n, sizeof *rows), column = is_of_z && model->sources[1];
    for (slong i = 0; i < model->n; i++)
        rows[i] = i % vdmd_model_states(model);
    vdmd_qmat_select(mean, mean, rows, model->n, &column, 1);
    flint_free(rows);
    return VDMD_OK;
}
