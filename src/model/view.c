/* Reading the view: a rectangle of it falls into pieces, each a rectangle of one source. */
#include "core/balls.h"
#include "model/decimals.h"

typedef struct {
    slong row, column, rows, columns;
} rectangle;

typedef struct {
    int source;
    rectangle stored;
    slong row, column; /* in the rectangle that was asked for */
    bool is_of_z;      /* of a view in which Z has columns of its own */
} piece;

/* The piece whose corner is at this place in the rectangle. */
static piece piece_at(const vdmd_model *model, rectangle wanted, slong i, slong j)
{
    slong states = vdmd_model_states(model), row = wanted.row + i, column = wanted.column + j;
    bool is_split = model->sources[1] || model->b;
    piece it = {.row = i, .column = j, .is_of_z = is_split && column >= model->m};
    slong end = is_split && !it.is_of_z ? model->m : model->columns;
    it.stored = (rectangle){row % states, column + model->first_delay + row / states,
                            FLINT_MIN(wanted.rows - i, states - row % states),
                            FLINT_MIN(wanted.columns - j, end - column)};
    if (it.is_of_z) {
        it.source = model->sources[1] != NULL;
        it.stored.column -= model->sources[1] ? model->m : model->m - model->stored_shift;
    }
    return it;
}

static piece first_piece(const vdmd_model *model, rectangle wanted)
{
    bool is_empty = wanted.rows == 0 || wanted.columns == 0;
    return is_empty ? (piece){.row = wanted.rows} : piece_at(model, wanted, 0, 0);
}

/* Past the last, its row is that of the rectangle's end. */
static piece next_piece(const vdmd_model *model, rectangle wanted, piece it)
{
    if (it.column + it.stored.columns < wanted.columns)
        return piece_at(model, wanted, it.row, it.column + it.stored.columns);
    return piece_at(model, wanted, it.row + it.stored.rows, 0);
}

/* The mean of one state, and an entry of B U. */
static void find_offset(fmpq_t offset, const vdmd_model *model, piece it, slong row, slong column,
                        vdmd_component part)
{
    fmpq_t left, right;
    VDMD_EACH(fmpq, fmpq_init, left, right);
    fmpq_zero(offset);
    if (model->means)
        vdmd_entry_fmpq(offset, model->means, row % vdmd_model_states(model), it.source, part);
    for (slong k = 0; model->b && it.is_of_z && k < 2 * model->b->columns; k++) {
        vdmd_component of_b = (vdmd_component)(k % 2), of_u = (vdmd_component)(of_b != part);
        vdmd_entry_fmpq(left, model->b, row, k / 2, of_b);
        vdmd_entry_fmpq(right, model->u, k / 2, column - model->m, of_u);
        if (of_b == VDMD_IM && of_u == VDMD_IM)
            fmpq_neg(right, right);
        fmpq_addmul(offset, left, right);
    }
    VDMD_EACH(fmpq, fmpq_clear, left, right);
}

bool vdmd_model_entry(fmpq_t value, const vdmd_model *model, slong row, slong column,
                      vdmd_component component)
{
    piece it = piece_at(model, (rectangle){row, column, 1, 1}, 0, 0);
    bool is_read = vdmd_entry_fmpq(value, model->sources[it.source], it.stored.row,
                                   it.stored.column, component);
    if (model->means || model->b) {
        fmpq_t offset;
        fmpq_init(offset);
        find_offset(offset, model, it, row, column, component);
        fmpq_sub(value, value, offset);
        fmpq_clear(offset);
    }
    return is_read;
}

static void subtract_means(const vdmd_block *block, const vdmd_model *model, piece it)
{
    for (slong i = 0; i < block->rows; i++)
        for (vdmd_component part = VDMD_RE; part <= (block->im ? VDMD_IM : VDMD_RE); part++) {
            double mean = vdmd_entry_double(model->means, block->row + i, it.source, part);
            double *row = (part == VDMD_RE ? block->re : block->im) + i * block->row_stride;
            for (slong j = 0; j < block->columns; j++)
                row[j * block->column_stride] -= mean;
        }
}

/* Input k's share of B U, for a block of Z with its corner at this row of B and column of U. */
static void subtract_input(const vdmd_block *block, const vdmd_model *model, slong k, slong row,
                           slong column)
{
    double *u = vdmd_allocate(2 * block->columns, sizeof *u);
    vdmd_matrix_read(model->u, &(vdmd_block){k, column, 1, block->columns, u, u + 1, 0, 2});
    for (slong i = 0; i < block->rows; i++) {
        double re = vdmd_entry_double(model->b, row + i, k, VDMD_RE);
        double im = vdmd_entry_double(model->b, row + i, k, VDMD_IM);
        for (slong j = 0, at = i * block->row_stride; j < block->columns;
             j++, at += block->column_stride) {
            block->re[at] -= re * u[2 * j] - im * u[2 * j + 1];
            if (block->im)
                block->im[at] -= re * u[2 * j + 1] + im * u[2 * j];
        }
    }
    flint_free(u);
}

/* The memory of a block from (i, j) on, to take a rectangle of a source. */
static vdmd_block part_of(const vdmd_block *block, slong i, slong j, rectangle stored)
{
    slong at = i * block->row_stride + j * block->column_stride;
    return (vdmd_block){stored.row,        stored.column,       stored.rows,
                        stored.columns,    block->re + at,      block->im ? block->im + at : NULL,
                        block->row_stride, block->column_stride};
}

bool vdmd_model_read(const vdmd_model *model, const vdmd_block *block)
{
    rectangle wanted = {block->row, block->column, block->rows, block->columns};
    for (piece it = first_piece(model, wanted); it.row < wanted.rows;
         it = next_piece(model, wanted, it)) {
        vdmd_block part = part_of(block, it.row, it.column, it.stored);
        if (!vdmd_matrix_read(model->sources[it.source], &part))
            return false;
        if (model->means)
            subtract_means(&part, model, it);
        for (slong k = 0; model->b && it.is_of_z && k < model->b->columns; k++)
            subtract_input(&part, model, k, wanted.row + it.row,
                           wanted.column + it.column - model->m);
    }
    return true;
}

bool vdmd_model_read_uncentred(const vdmd_model *model, const vdmd_block *block)
{
    vdmd_model uncentred = vdmd_model_uncentred(model);
    vdmd_block window = *block;
    window.columns = model->m;
    bool is_read = vdmd_model_read(&uncentred, &window);
    rectangle wanted = {block->row, block->column, model->means ? block->rows : 0, 1};
    for (piece it = first_piece(model, wanted); is_read && it.row < wanted.rows;
         it = next_piece(model, wanted, it)) {
        vdmd_block averaged =
            part_of(block, it.row, model->m,
                    (rectangle){it.stored.row, 0, it.stored.rows, vdmd_model_averaged(model)});
        is_read = vdmd_matrix_read(model->sources[it.source], &averaged);
    }
    return is_read;
}

static void read_piece(const vdmd_decimal_block *block, const vdmd_model *model, piece it)
{
    vdmd_decimal_block part = {it.stored.row,
                               it.stored.column,
                               it.stored.rows,
                               it.stored.columns,
                               block->entries + it.row * block->row_stride +
                                   it.column * block->column_stride,
                               block->row_stride,
                               block->column_stride};
    vdmd_decimals_read(model->sources[it.source]->decimals, &part);
}

void vdmd_model_read_decimals(const vdmd_model *model, const vdmd_decimal_block *block)
{
    rectangle wanted = {block->row, block->column, block->rows, block->columns};
    for (piece it = first_piece(model, wanted); it.row < wanted.rows;
         it = next_piece(model, wanted, it))
        read_piece(block, model, it);
}

void vdmd_model_read_uncentred_decimals(const vdmd_model *model, const vdmd_decimal_block *block)
{
    vdmd_decimal_block window = *block;
    window.columns = model->m;
    vdmd_model_read_decimals(model, &window);
    rectangle wanted = {block->row, block->column, model->means ? block->rows : 0, 1};
    for (piece it = first_piece(model, wanted); it.row < wanted.rows;
         it = next_piece(model, wanted, it)) {
        piece averaged = it;
        averaged.column = model->m;
        averaged.stored = (rectangle){it.stored.row, 0, it.stored.rows, vdmd_model_averaged(model)};
        read_piece(block, model, averaged);
    }
}

/* Both hold fractions, so reading them cannot fail. */
static void subtract_offsets(acb_mat_t part, const vdmd_model *model, rectangle wanted, piece it,
                             slong prec, vdmd_context *ctx)
{
    acb_mat_t left, right;
    VDMD_BALLS(vdmd_balls_init, left, right);
    if (model->means) {
        vdmd_matrix_get_balls(left, model->means, it.stored.row, it.source, it.stored.rows, 1, prec,
                              ctx);
        for (slong i = 0; i < it.stored.rows; i++)
            for (slong j = 0; j < it.stored.columns; j++)
                acb_sub(acb_mat_entry(part, i, j), acb_mat_entry(part, i, j),
                        acb_mat_entry(left, i, 0), prec);
    }
    if (model->b && it.is_of_z) {
        slong q = model->b->columns;
        vdmd_matrix_get_balls(left, model->b, wanted.row + it.row, 0, it.stored.rows, q, prec, ctx);
        vdmd_matrix_get_balls(right, model->u, 0, wanted.column + it.column - model->m, q,
                              it.stored.columns, prec, ctx);
        vdmd_balls_mul(left, left, right, prec);
        acb_mat_sub(part, part, left, prec);
    }
    VDMD_BALLS(acb_mat_clear, left, right);
}

/* Balls cannot show that a constant state is its mean, or that Z is B U. */
static bool settle_zeros(acb_mat_t balls, const vdmd_model *model, slong row, slong column,
                         slong prec)
{
    fmpq_t value;
    fmpq_init(value);
    bool is_read = true;
    for (slong i = 0; i < acb_mat_nrows(balls); i++)
        for (slong j = 0; j < acb_mat_ncols(balls); j++)
            for (vdmd_component part = VDMD_RE; is_read && part <= VDMD_IM; part++) {
                arb_ptr x = vdmd_component_of(acb_mat_entry(balls, i, j), part);
                if (arb_is_exact(x) || !arb_contains_zero(x))
                    continue;
                is_read = vdmd_model_entry(value, model, row + i, column + j, part);
                arb_set_fmpq(x, value, prec);
            }
    fmpq_clear(value);
    return is_read;
}

vdmd_status vdmd_model_get_balls(acb_mat_t balls, const vdmd_model *model, slong row, slong column,
                                 slong rows, slong columns, slong prec, vdmd_context *ctx)
{
    rectangle wanted = {row, column, rows, columns};
    acb_mat_t part;
    vdmd_balls_init(part);
    vdmd_balls_resize(balls, rows, columns);
    vdmd_status status = vdmd_check_cancel(ctx);
    for (piece it = first_piece(model, wanted); status == VDMD_OK && it.row < rows;
         it = next_piece(model, wanted, it)) {
        status =
            vdmd_matrix_get_balls(part, model->sources[it.source], it.stored.row, it.stored.column,
                                  it.stored.rows, it.stored.columns, prec, ctx);
        subtract_offsets(part, model, wanted, it, prec, ctx);
        for (slong i = 0; i < it.stored.rows; i++)
            for (slong j = 0; j < it.stored.columns; j++)
                acb_swap(acb_mat_entry(balls, it.row + i, it.column + j),
                         acb_mat_entry(part, i, j));
    }
    acb_mat_clear(part);
    bool has_offsets = model->means || model->b;
    if (status == VDMD_OK && has_offsets && !settle_zeros(balls, model, row, column, prec))
        return vdmd_matrix_unreadable(ctx);
    return status;
}

static bool read_view(const void *state, const vdmd_block *block)
{
    return vdmd_model_read(state, block);
}

vdmd_status vdmd_model_to_doubles(double *values, const vdmd_model *model, vdmd_context *ctx)
{
    vdmd_model borrowed = *model;
    vdmd_matrix *view = vdmd_matrix_from_source((vdmd_source){read_view, NULL, &borrowed}, model->n,
                                                model->columns, model->is_complex);
    vdmd_status status = vdmd_matrix_to_doubles(
        values, view, VDMD_COLUMN_MAJOR | (model->is_complex ? VDMD_COMPLEX : 0), ctx);
    vdmd_matrix_free(view);
    return status;
}
