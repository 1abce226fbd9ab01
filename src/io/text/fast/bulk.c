#include "io/text/fast/bulk.h"

#include <stdatomic.h>

#include "core/parallel.h"
#include "io/text/cells.h"
#include "io/text/fast/gaps.h"
#include "io/text/fast/plain.h"

#ifdef FUZZING_BUILD_MODE_UNSAFE_FOR_PRODUCTION /* the same steps, reached by short inputs */
enum { LEAST_BULK_CELLS = 10, CELLS_PER_TASK = 1 << 14 };
#else
enum { LEAST_BULK_CELLS = 10000, CELLS_PER_TASK = 1 << 14 };
#endif

enum {
    POINTS = 1 << VDMD_POINT | 1 << VDMD_POINT_OR_GROUP,
    COMMAS = 1 << VDMD_COMMA | 1 << VDMD_COMMA_OR_GROUP
};

bool vdmd_suits_bulk(const vdmd_table *t)
{
    const vdmd_layout *layout = &t->layout;
    if (layout->rows * layout->width < LEAST_BULK_CELLS || t->count == 0)
        return false;
    const vdmd_row *row = vdmd_row_from(layout, layout->first_row);
    slong long_numbers = 0, plain_cells = 0;
    for (; row && long_numbers + plain_cells < LEAST_BULK_CELLS / 10;
         row = vdmd_row_after(layout, row))
        for (slong j = 0; j < t->count; j++) {
            vdmd_plain plain;
            if (vdmd_gap_holds(vdmd_gap_of(&layout->grid, row), t->columns[j]) ||
                vdmd_plain_parse(&plain, vdmd_text_at(layout, row, t->columns[j])))
                plain_cells++;
            else
                long_numbers += vdmd_kind_at(layout, row, t->columns[j]) == VDMD_CELL_NUMBER;
        }
    return plain_cells > long_numbers;
}

typedef struct {
    const vdmd_table *table;
    vdmd_decimals *decimals;
    vdmd_row_summary *summaries;
    slong rows_per_task;
    atomic_bool has_failed;
} bulk;

/* False if the cells are not as they were. */
static bool parse_gap(vdmd_plain *cells, const vdmd_gap *gap, const vdmd_gaps *gaps)
{
    char *bytes = flint_malloc((size_t)gap->length);
    bool is_same = vdmd_origin_read(bytes, &gaps->origin, gap->offset, gap->length);
    vdmd_span rest = {bytes, (size_t)gap->length}, cell;
    for (slong j = 0; is_same && j < gap->count; j++)
        is_same = vdmd_plain_next(cells + j, &cell, &rest, gaps->delimiter);
    flint_free(bytes);
    return is_same && rest.length == 0;
}

/* `cells` has room for the row, and holds those of its gap. */
static void store_row(const bulk *b, slong i, vdmd_plain *cells)
{
    const vdmd_table *t = b->table;
    vdmd_row_summary summary = b->summaries[i];
    const vdmd_gap *gap = vdmd_gap_of(&t->layout.grid, summary.row);
    for (slong j = 0; j < t->count; j++) {
        slong column = t->columns[j];
        if (vdmd_gap_holds(gap, column) ||
            vdmd_plain_parse(cells + column, vdmd_text_at(&t->layout, summary.row, column))) {
            summary.marks |= 1 << cells[column].mark;
            vdmd_decimals_set_short(b->decimals, i, j, cells[column].value);
        } else {
            summary.odd_marks |= 1 << vdmd_mark_of(vdmd_text_at(&t->layout, summary.row, column));
        }
    }
    b->summaries[i] = summary;
}

static void read_rows(void *state, slong index, slong worker)
{
    (void)worker;
    bulk *b = state;
    const vdmd_layout *layout = &b->table->layout;
    vdmd_plain *cells = vdmd_allocate(layout->width, sizeof *cells);
    slong end = FLINT_MIN((index + 1) * b->rows_per_task, layout->rows);
    for (slong i = index * b->rows_per_task; i < end; i++) {
        const vdmd_gap *gap = vdmd_gap_of(&layout->grid, b->summaries[i].row);
        if (gap && !parse_gap(cells + gap->column, gap, layout->grid.gaps))
            b->has_failed = true;
        else
            store_row(b, i, cells);
    }
    flint_free(cells);
}

vdmd_row_summary *vdmd_read_bulk(vdmd_matrix *matrix, const vdmd_table *t)
{
    const vdmd_layout *layout = &t->layout;
    bulk b = {t, matrix->decimals, vdmd_allocate(layout->rows, sizeof(vdmd_row_summary)),
              CELLS_PER_TASK / layout->width + 1, false};
    const vdmd_row *row = vdmd_row_from(layout, layout->first_row);
    for (slong i = 0; row; i++, row = vdmd_row_after(layout, row))
        b.summaries[i].row = row;
    vdmd_parallel_for(read_rows, &b, (layout->rows - 1) / b.rows_per_task + 1,
                      t->reading->ctx->threads);
    if (b.has_failed)
        layout->grid.gaps->has_failed = true;
    return b.summaries;
}

/* Each as a row of its own. */
static void copy_cells(vdmd_grid *to, const vdmd_table *t, const vdmd_row *row, bool with_gap)
{
    const vdmd_grid *grid = &t->layout.grid;
    for (slong j = 0; j < t->count; j++) {
        if (!with_gap && vdmd_gap_holds(vdmd_gap_of(grid, row), t->columns[j]))
            continue;
        to->cells = vdmd_with_room(to->cells, to->cell_count, sizeof *to->cells);
        to->rows = vdmd_with_room(to->rows, to->row_count, sizeof *to->rows);
        to->rows[to->row_count++] = (vdmd_row){to->cell_count, 1, 1, .line = row->line};
        to->cells[to->cell_count++] = vdmd_grid_cell(grid, row, t->columns[j]);
    }
}

/* The mark is told from the first number with each kind of mark, so a table of one column that
 * holds those in their order gives the same. But if every point may mark thousands, whole columns
 * are looked at, unless the delimiter or the lack of whole numbers settles it. */
vdmd_status vdmd_detect_mark_of_bulk(vdmd_table *t, const vdmd_row_summary *summaries)
{
    vdmd_table digest = {{.delimiter = t->layout.delimiter}, &(slong){0}, 1, .reading = t->reading};
    unsigned marks = 0, odd_marks = 0;
    for (const vdmd_row_summary *it = summaries; it < summaries + t->layout.rows; it++) {
        bool has_news = (it->marks & ~marks) != 0;
        if (has_news || it->odd_marks & (POINTS | COMMAS))
            copy_cells(&digest.layout.grid, t, it->row, has_news);
        marks |= it->marks;
        odd_marks |= it->odd_marks;
    }
    bool may_have_whole_numbers = marks & 1 << VDMD_NO_MARK || odd_marks != 0;
    bool needs_columns = may_have_whole_numbers && (marks | odd_marks) & 1 << VDMD_POINT_OR_GROUP &&
                         !(marks & 1 << VDMD_POINT) && !vdmd_is_one_of(t->layout.delimiter, ",;");
    vdmd_table *evidence = needs_columns || marks == 0 ? t : &digest;
    vdmd_status status = vdmd_detect_decimal_mark(evidence);
    t->decimal_mark = evidence->decimal_mark;
    vdmd_grid_clear(&digest.layout.grid);
    return status;
}

static bool has_other_mark(const vdmd_table *t, const vdmd_row_summary *summary)
{
    return (summary->marks & (t->decimal_mark == ',' ? POINTS : COMMAS)) != 0;
}

bool vdmd_bulk_left_row(const vdmd_table *t, const vdmd_row_summary *summary)
{
    return summary->odd_marks != 0 || has_other_mark(t, summary);
}

bool vdmd_bulk_left_cell(const vdmd_table *t, const vdmd_row_summary *summary, slong column)
{
    vdmd_plain plain;
    return has_other_mark(t, summary) ||
           !(vdmd_gap_holds(vdmd_gap_of(&t->layout.grid, summary->row), column) ||
             vdmd_plain_parse(&plain, vdmd_text_at(&t->layout, summary->row, column)));
}
