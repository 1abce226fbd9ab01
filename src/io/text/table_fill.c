/* From the cells of a table to its matrix. */
#include "core/matrix_decimals.h"
#include "io/missing.h"
#include "io/text/cells.h"
#include "io/text/fast/bulk.h"
#include "io/text/filler.h"
#include "io/text/marks.h"
#include "io/weight.h"

/* Entry (i, j), from this row of the grid. */
static vdmd_status fill_cell(vdmd_filler *filler, slong i, slong j, const vdmd_row *row,
                             vdmd_table *t)
{
    vdmd_text scratch = {0};
    vdmd_span cell = vdmd_text_at(&t->layout, row, t->columns[j]);
    vdmd_span plain =
        vdmd_is_missing_text(cell) ? cell : vdmd_with_point(&scratch, cell, t->decimal_mark);
    vdmd_status status = vdmd_filler_put_cell(filler, plain, row->line, t->columns[j], i, j);
    t->has_groups = t->has_groups || plain.length < cell.length;
    if (plain.start != cell.start && status == VDMD_INVALID)
        vdmd_set_error(t->reading->ctx,
                       "%s:%ld: row %ld, column %ld: '%s' is not a number with '%c' as its "
                       "decimal mark",
                       t->reading->name, row->line, i + 1, t->columns[j] + 1,
                       vdmd_excerpt_of(cell).text, t->decimal_mark);
    if (status != VDMD_OK)
        vdmd_advise_on_cell(t, row, t->columns[j]);
    vdmd_text_clear(&scratch);
    return status;
}

static vdmd_status fill_cell_by_cell(vdmd_matrix **matrix, vdmd_table *t)
{
    const vdmd_layout *layout = &t->layout;
    vdmd_status status = t->decimal_mark ? VDMD_OK : vdmd_detect_decimal_mark(t);
    if (status != VDMD_OK)
        return status;
    vdmd_filler filler;
    status = vdmd_filler_start(&filler, layout->rows, t->count, t->reading);
    const vdmd_row *row = vdmd_row_from(layout, layout->first_row);
    for (slong i = 0; status == VDMD_OK && row; i++, row = vdmd_row_after(layout, row))
        for (slong j = 0; status == VDMD_OK && j < t->count; j++)
            status = fill_cell(&filler, i, j, row, t);
    *matrix = vdmd_filler_finish(&filler);
    return status;
}

/* In their order, so that the first bad cell is the one that is named. */
static vdmd_status fill_what_is_left(vdmd_filler *filler, vdmd_table *t,
                                     const vdmd_row_summary *summaries)
{
    vdmd_status status = VDMD_OK;
    for (slong i = 0; status == VDMD_OK && i < t->layout.rows; i++) {
        if (!vdmd_bulk_left_row(t, summaries + i))
            continue;
        for (slong j = 0; status == VDMD_OK && j < t->count; j++)
            if (vdmd_bulk_left_cell(t, summaries + i, t->columns[j]))
                status = fill_cell(filler, i, j, summaries[i].row, t);
    }
    return status;
}

static vdmd_status fill_in_bulk(vdmd_matrix **matrix, vdmd_table *t)
{
    vdmd_filler filler;
    vdmd_status status = vdmd_filler_start_decimals(&filler, t->layout.rows, t->count, t->reading);
    vdmd_row_summary *summaries = status == VDMD_OK ? vdmd_read_bulk(filler.matrix, t) : NULL;
    if (status == VDMD_OK && !t->decimal_mark)
        status = vdmd_detect_mark_of_bulk(t, summaries);
    if (status == VDMD_OK)
        status = fill_what_is_left(&filler, t, summaries);
    vdmd_free(summaries);
    *matrix = vdmd_filler_finish(&filler);
    if (status == VDMD_OK && (*matrix)->decimals)
        vdmd_matrix_choose_places(*matrix);
    return status;
}

vdmd_status vdmd_table_fill(vdmd_matrix **matrix, vdmd_table *t, vdmd_filling filling)
{
    vdmd_status status = vdmd_check_table_weight(t);
    if (status != VDMD_OK)
        return status;
    if (filling == VDMD_IN_BULK && vdmd_suits_bulk(t))
        return fill_in_bulk(matrix, t);
    return fill_cell_by_cell(matrix, t);
}
