#include "model/exact.h"

#include "core/limits.h"
#include "core/share_sums.h"
#include "model/decimals.h"

enum { ENTRIES_PER_BLOCK = 100000 };

static const char *const what = "the data in exact form";

/* NULL if the data cannot be read. */
static vdmd_matrix *read_doubles(const vdmd_model *model, slong row, slong column, slong rows,
                                 slong columns)
{
    int layout = model->is_complex ? VDMD_COMPLEX : 0;
    double *values = vdmd_allocate(rows * columns, (model->is_complex ? 2 : 1) * sizeof *values);
    vdmd_block block = vdmd_block_of_array(values, rows, columns, layout);
    block.row = row;
    block.column = column;
    if (vdmd_model_read(model, &block))
        return vdmd_matrix_adopt_doubles(values, rows, columns, layout);
    vdmd_free(values);
    return NULL;
}

static vdmd_matrix *read_fractions(const vdmd_model *model, slong row, slong column, slong rows,
                                   slong columns)
{
    vdmd_matrix *block = vdmd_matrix_new_rational(rows, columns, model->is_complex);
    bool is_read = true;
    for (int part = 0; part < (model->is_complex ? 2 : 1); part++)
        for (slong i = 0; is_read && i < rows; i++)
            for (slong j = 0; is_read && j < columns; j++)
                is_read = vdmd_model_entry(fmpq_mat_entry(block->rational[part], i, j), model,
                                           row + i, column + j, (vdmd_component)part);
    if (is_read)
        return block;
    vdmd_matrix_free(block);
    return NULL;
}

vdmd_status vdmd_model_get_block(vdmd_qmat block, const vdmd_model *model, slong row, slong column,
                                 slong rows, slong columns, vdmd_context *ctx)
{
    vdmd_status status = vdmd_check_cancel(ctx);
    if (status != VDMD_OK)
        return status;
    vdmd_matrix *entries = vdmd_model_is_binary(model)
                               ? read_doubles(model, row, column, rows, columns)
                               : read_fractions(model, row, column, rows, columns);
    if (!entries)
        return vdmd_matrix_unreadable(ctx);
    status = vdmd_matrix_get_qmat(block, entries, what, ctx);
    vdmd_matrix_free(entries);
    return status;
}

static vdmd_status check_whole(const vdmd_model *model, slong columns, vdmd_context *ctx)
{
    vdmd_status status = vdmd_require_all_rows(&model->sources[0]->share, "exact arithmetic", ctx);
    return status == VDMD_OK ? vdmd_check_shape(model->n, columns, VDMD_MOST_ENTRIES, what, ctx)
                             : status;
}

vdmd_status vdmd_model_get_qmat(vdmd_qmat view, const vdmd_model *model, vdmd_context *ctx)
{
    vdmd_status status = check_whole(model, model->columns, ctx);
    return status == VDMD_OK
               ? vdmd_model_get_block(view, model, 0, 0, model->n, model->columns, ctx)
               : status;
}

/* X and Z that share no column keep a denominator each, which may be far shorter than a common one.
 */
vdmd_status vdmd_model_get_exact(vdmd_qmat x, vdmd_qmat z, const vdmd_model *model,
                                 vdmd_context *ctx)
{
    slong n = model->n, m = model->m;
    if (vdmd_model_first_of_z(model) < m) {
        vdmd_status status = vdmd_model_get_qmat(x, model, ctx);
        if (status == VDMD_OK) {
            vdmd_qmat_column_range(z, x, vdmd_model_first_of_z(model), m);
            vdmd_qmat_column_range(x, x, 0, m);
        }
        return status;
    }
    vdmd_status status = check_whole(model, m, ctx);
    if (status == VDMD_OK)
        status = vdmd_model_get_block(x, model, 0, 0, n, m, ctx);
    return status == VDMD_OK ? vdmd_model_get_block(z, model, 0, m, n, m, ctx) : status;
}

/* sum += a* b, where the denominator stays short. */
static void add_adjoint_product(vdmd_qmat sum, const vdmd_qmat a, const vdmd_qmat b)
{
    vdmd_qmat term;
    vdmd_qmat_init(term);
    vdmd_qmat_adjoint_mul(term, a, b);
    vdmd_qmat_add(sum, sum, term);
    vdmd_qmat_reduce(sum);
    vdmd_qmat_clear(term);
}

vdmd_status vdmd_model_adjoint_mul(vdmd_qmat product, const vdmd_model *model, const vdmd_qmat y,
                                   vdmd_context *ctx)
{
    slong stride = ENTRIES_PER_BLOCK / model->m + 1;
    vdmd_qmat x, y_star, part;
    VDMD_QMATS(vdmd_qmat_init, x, y_star, part);
    vdmd_qmat_adjoint(y_star, y);
    vdmd_qmat_zero(product, vdmd_qmat_columns(y), model->m, false);
    vdmd_status status = VDMD_OK;
    for (slong first = 0; status == VDMD_OK && first < model->n; first += stride) {
        slong rows = FLINT_MIN(stride, model->n - first);
        vdmd_progress(ctx, "multiplying the exact data: %ld%%", 100 * first / model->n);
        vdmd_qmat_column_range(part, y_star, first, rows);
        vdmd_qmat_adjoint(part, part);
        status = vdmd_model_get_block(x, model, first, 0, rows, model->m, ctx);
        if (status == VDMD_OK)
            add_adjoint_product(product, part, x);
    }
    vdmd_qmat_adjoint(product, product);
    VDMD_QMATS(vdmd_qmat_clear, x, y_star, part);
    return vdmd_share_sum_qmat(product, &model->sources[0]->share, "an exact product with X",
                               status, ctx);
}

/* Rows of the view of tall data, or of [X* Z*] for wide data. */
static vdmd_status read_long_side(vdmd_qmat rows, const vdmd_model *model, slong first, slong count,
                                  vdmd_context *ctx)
{
    if (vdmd_model_is_tall(model))
        return vdmd_model_get_block(rows, model, first, 0, count, model->columns, ctx);
    vdmd_qmat z;
    vdmd_qmat_init(z);
    vdmd_status status = vdmd_model_get_block(rows, model, 0, first, model->n, count, ctx);
    if (status == VDMD_OK)
        status = vdmd_model_get_block(z, model, 0, first + vdmd_model_first_of_z(model), model->n,
                                      count, ctx);
    if (status == VDMD_OK) {
        vdmd_qmat_adjoint(rows, rows);
        vdmd_qmat_adjoint(z, z);
        vdmd_qmat_beside(rows, rows, z);
    }
    vdmd_qmat_clear(z);
    return status;
}

/* For fractions, and for entries that differ too much in size for the slices. */
static vdmd_status sum_integers(vdmd_qmat products, const vdmd_model *model, vdmd_context *ctx)
{
    vdmd_vectors vectors = vdmd_model_vectors(model);
    slong stride = FLINT_MAX(ENTRIES_PER_BLOCK / vectors.count, vectors.count);
    vdmd_qmat rows;
    vdmd_qmat_init(rows);
    vdmd_qmat_zero(products, vectors.count, vectors.count, false);
    vdmd_status status = VDMD_OK;
    for (slong first = 0; status == VDMD_OK && first < vectors.length; first += stride) {
        vdmd_progress(ctx, "exact Gram matrix: %ld%%", 100 * first / vectors.length);
        status = read_long_side(rows, model, first, FLINT_MIN(stride, vectors.length - first), ctx);
        if (status == VDMD_OK)
            add_adjoint_product(products, rows, rows);
    }
    vdmd_qmat_clear(rows);
    return vdmd_share_sum_qmat(products, &vectors.share, "the exact Gram matrix", status, ctx);
}

static void midpoints_to_qmat(vdmd_qmat a, const vdmd_fixed *fixed)
{
    slong unit = FLINT_MIN(0, fixed->exponent - (slong)VDMD_SLICE_BITS * (fixed->slices - 1));
    arf_t entry;
    arf_init(entry);
    vdmd_qmat_zero(a, fixed->rows, fixed->columns, fixed->parts == 2);
    fmpz_mul_2exp(a->den, a->den, -unit);
    for (int part = 0; part < fixed->parts; part++)
        for (slong i = 0; i < fixed->rows; i++)
            for (slong j = 0; j < fixed->columns; j++) {
                vdmd_fixed_get_midpoint(entry, fixed, i, j, part);
                arf_get_fmpz_fixed_si(fmpz_mat_entry(part == VDMD_RE ? a->re : a->im, i, j), entry,
                                      unit);
            }
    vdmd_qmat_reduce(a);
    arf_clear(entry);
}

static vdmd_status sum_rows(vdmd_row_sums *sums, const vdmd_model *model, vdmd_context *ctx)
{
    if (vdmd_model_is_decimal(model)) {
        vdmd_decimal_vectors decimals = vdmd_model_decimal_vectors(model);
        return vdmd_row_sums_of_decimals(sums, &decimals, VDMD_MOST_SLICED_BITS, vdmd_kernel_at(0),
                                         ctx);
    }
    vdmd_vectors vectors = vdmd_model_vectors(model);
    return vdmd_row_sums_compute(sums, &vectors, VDMD_MOST_SLICED_BITS, vdmd_kernel_at(0), ctx);
}

/* Sets the products only if the slices hold them exactly. */
static vdmd_status sum_slices(vdmd_qmat products, bool *is_exact, const vdmd_model *model,
                              vdmd_context *ctx)
{
    vdmd_row_sums sums;
    vdmd_fixed fixed = {0};
    vdmd_status status = sum_rows(&sums, model, ctx);
    *is_exact = status == VDMD_OK && sums.inexact_rows == 0;
    if (*is_exact)
        fixed = vdmd_row_sums_get_fixed(&sums, VDMD_MOST_FIXED_BITS, ctx->threads);
    vdmd_row_sums_clear(&sums);
    *is_exact = *is_exact && mag_is_zero(&fixed.radius);
    if (*is_exact) {
        vdmd_fixed conjugate = vdmd_fixed_transpose(&fixed); /* since it is Hermitian */
        midpoints_to_qmat(products, vdmd_model_is_tall(model) ? &fixed : &conjugate);
    }
    if (*is_exact && vdmd_model_is_decimal(model))
        vdmd_qmat_remove_factor(products, vdmd_model_places(model), 2);
    vdmd_fixed_clear(&fixed);
    return status;
}

vdmd_status vdmd_model_exact_products(vdmd_qmat products, const vdmd_model *model,
                                      vdmd_context *ctx)
{
    slong count = vdmd_model_vectors(model).count;
    bool is_exact = false;
    vdmd_status status =
        vdmd_check_shape(count, count, VDMD_MOST_ENTRIES, "the exact Gram matrix", ctx);
    if (status == VDMD_OK && vdmd_model_is_sliceable(model))
        status = sum_slices(products, &is_exact, model, ctx);
    return status == VDMD_OK && !is_exact ? sum_integers(products, model, ctx) : status;
}

/* g += the diagonal block of the products that begins at `first`. */
static void add_block(vdmd_qmat g, const vdmd_qmat products, slong first)
{
    vdmd_qmat block;
    vdmd_qmat_init(block);
    vdmd_qmat_column_range(block, products, first, vdmd_qmat_rows(g));
    vdmd_qmat_adjoint(block, block);
    vdmd_qmat_column_range(block, block, first, vdmd_qmat_rows(g));
    vdmd_qmat_add(g, g, block);
    vdmd_qmat_clear(block);
}

vdmd_status vdmd_model_exact_gram(vdmd_qmat g, const vdmd_model *model, int sides,
                                  vdmd_context *ctx)
{
    vdmd_qmat products;
    vdmd_qmat_init(products);
    vdmd_status status = vdmd_model_exact_products(products, model, ctx);
    vdmd_qmat_zero(g, model->m, model->m, false);
    if (status == VDMD_OK && sides & VDMD_OF_X)
        add_block(g, products, 0);
    if (status == VDMD_OK && sides & VDMD_OF_Z)
        add_block(g, products, vdmd_model_first_of_z(model));
    vdmd_qmat_reduce(g);
    vdmd_qmat_clear(products);
    return status;
}
