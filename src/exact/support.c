#include "exact/support.h"

enum { STRIP_ENTRIES = 1 << 16 };

typedef struct {
    bool *rows, *columns;
} marks;

static void mark_rationals(const marks *used, const fmpq_mat_t part)
{
    for (slong i = 0; i < fmpq_mat_nrows(part); i++)
        for (slong j = 0; j < fmpq_mat_ncols(part); j++)
            if (!fmpq_is_zero(fmpq_mat_entry(part, i, j)))
                used->rows[i] = used->columns[j] = true;
}

static bool mark_doubles(const marks *used, const vdmd_matrix *x)
{
    slong height = FLINT_MAX(1, STRIP_ENTRIES / x->columns);
    double *values = vdmd_allocate(height * x->columns, 2 * sizeof *values);
    bool is_read = true;
    for (slong row = 0; is_read && row < x->rows; row += height) {
        vdmd_block strip = vdmd_block_of_array(values, FLINT_MIN(height, x->rows - row), x->columns,
                                               x->is_complex ? VDMD_COMPLEX : VDMD_ROW_MAJOR);
        strip.row = row;
        is_read = vdmd_matrix_read(x, &strip);
        for (slong k = 0; k < strip.rows * strip.row_stride; k++)
            if (values[k] != 0)
                used->rows[row + k / strip.row_stride] =
                    used->columns[k % strip.row_stride / strip.column_stride] = true;
    }
    vdmd_free(values);
    return is_read;
}

/* For any other storage. */
static void mark_entries(const marks *used, const vdmd_matrix *x)
{
    fmpq_t re, im;
    fmpq_init(re);
    fmpq_init(im);
    for (slong i = 0; i < x->rows; i++)
        for (slong j = 0; j < x->columns; j++) {
            if (used->rows[i] && used->columns[j])
                continue;
            vdmd_entry_fmpq(re, x, i, j, VDMD_RE);
            vdmd_entry_fmpq(im, x, i, j, VDMD_IM);
            if (!fmpq_is_zero(re) || !fmpq_is_zero(im))
                used->rows[i] = used->columns[j] = true;
        }
    fmpq_clear(re);
    fmpq_clear(im);
}

/* Frees the marks. */
static slong *list_marked(slong *count, bool *is_marked, slong length)
{
    slong *list = vdmd_allocate(length, sizeof *list);
    *count = 0;
    for (slong k = 0; k < length; k++)
        if (is_marked[k])
            list[(*count)++] = k;
    vdmd_free(is_marked);
    return list;
}

vdmd_status vdmd_support_find(vdmd_support *support, const vdmd_matrix *x, vdmd_context *ctx)
{
    marks used = {vdmd_allocate(x->rows, sizeof(bool)), vdmd_allocate(x->columns, sizeof(bool))};
    bool is_read = true;
    if (x->storage == VDMD_STORED_BINARY && x->columns > 0) {
        is_read = mark_doubles(&used, x);
    } else if (x->storage == VDMD_STORED_RATIONAL && !fmpq_mat_is_empty(x->rational[VDMD_RE])) {
        mark_rationals(&used, x->rational[VDMD_RE]);
        mark_rationals(&used, x->rational[VDMD_IM]);
    } else {
        mark_entries(&used, x);
    }
    support->rows = list_marked(&support->row_count, used.rows, x->rows);
    support->columns = list_marked(&support->column_count, used.columns, x->columns);
    return is_read ? VDMD_OK : vdmd_matrix_unreadable(ctx);
}

void vdmd_support_clear(vdmd_support *support)
{
    vdmd_free(support->rows);
    vdmd_free(support->columns);
}

vdmd_status vdmd_support_gather(vdmd_qmat core, const vdmd_support *support, const vdmd_matrix *x,
                                vdmd_context *ctx)
{
    vdmd_matrix *part =
        vdmd_matrix_new_rational(support->row_count, support->column_count, x->is_complex);
    bool is_read = true;
    for (vdmd_component c = VDMD_RE; c <= (x->is_complex ? VDMD_IM : VDMD_RE); c++)
        for (slong i = 0; is_read && i < part->rows; i++)
            for (slong j = 0; is_read && j < part->columns; j++)
                is_read = vdmd_entry_fmpq(fmpq_mat_entry(part->rational[c], i, j), x,
                                          support->rows[i], support->columns[j], c);
    vdmd_status status =
        is_read ? vdmd_matrix_get_qmat(core, part, "the matrix", ctx) : vdmd_matrix_unreadable(ctx);
    vdmd_matrix_free(part);
    return status;
}
