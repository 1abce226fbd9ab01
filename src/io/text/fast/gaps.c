/* Bringing back what was left out. */
#include "io/text/fast/gaps.h"

#include <errno.h>
#include <string.h>
#include <unistd.h>

bool vdmd_origin_read(char *bytes, const vdmd_origin *origin, slong offset, slong length)
{
    if (origin->memory) {
        memcpy(bytes, origin->memory + offset, (size_t)length);
        return true;
    }
    for (slong done = 0; done < length;) {
        ssize_t count =
            pread(origin->descriptor, bytes + done, (size_t)(length - done), offset + done);
        if (count == 0 || (count < 0 && errno != EINTR))
            return false;
        done += FLINT_MAX(count, 0);
    }
    return true;
}

void vdmd_gaps_clear(vdmd_gaps *gaps)
{
    for (slong k = 0; k < gaps->count; k++)
        vdmd_free(gaps->at[k].restored);
    vdmd_free(gaps->at);
    *gaps = (vdmd_gaps){0};
}

/* -1 if there is none. */
static slong column_of_mark(const vdmd_grid *grid, const vdmd_row *row)
{
    for (slong j = 0; !row->is_comment && j < row->count; j++) {
        vdmd_cell cell = grid->cells[row->first + j];
        if (cell.text.length == 1 && *cell.text.start == VDMD_GAP_MARK && !cell.is_quoted)
            return j;
    }
    return -1;
}

/* If the counts agree, each mark was found, and so in its order. */
bool vdmd_gaps_attach(vdmd_grid *grid, vdmd_gaps *gaps, vdmd_span skipped)
{
    slong found = 0;
    for (size_t k = 0; k < skipped.length; k++)
        found += skipped.start[k] == VDMD_GAP_MARK;
    grid->gaps = gaps;
    for (vdmd_row *row = grid->rows; row && row < grid->rows + grid->row_count; row++) {
        slong column = column_of_mark(grid, row);
        if (column < 0)
            continue;
        vdmd_gap *gap = gaps->at + found++;
        gap->column = column;
        row->gap = found;
        row->count += gap->count - 1;
        row->width += gap->count - 1;
    }
    return found == gaps->count;
}

static void fetch(char *bytes, const vdmd_gap *gap, vdmd_gaps *gaps)
{
    if (!vdmd_origin_read(bytes, &gaps->origin, gap->offset, gap->length)) {
        memset(bytes, '0', (size_t)gap->length);
        gaps->has_failed = true;
    }
}

static void split_gap(vdmd_cell *cells, char *bytes, const vdmd_gap *gap, vdmd_gaps *gaps)
{
    vdmd_grid run = {0};
    fetch(bytes, gap, gaps);
    vdmd_grid_split(&run, (vdmd_span){bytes, (size_t)gap->length}, gaps->delimiter, 1);
    gaps->has_failed = gaps->has_failed || run.cell_count != gap->count;
    for (slong j = 0; j < gap->count; j++)
        cells[j] = j < run.cell_count ? run.cells[j] : (vdmd_cell){{bytes, 0}, false};
    vdmd_grid_clear(&run);
}

/* The cells start at `from`, and their `length` bytes go to `bytes`. */
static void copy_cells(vdmd_cell *to, char *bytes, const vdmd_cell *cells, slong count,
                       const char *from, size_t length)
{
    memcpy(bytes, from, length);
    for (slong j = 0; j < count; j++) {
        to[j] = cells[j];
        to[j].text.start = bytes + (cells[j].text.start - from);
    }
}

void vdmd_restore_row(const vdmd_grid *grid, const vdmd_row *row)
{
    vdmd_gap *gap = vdmd_gap_of(grid, row);
    if (!gap || gap->restored)
        return;
    slong end = gap->column + gap->count, later = row->count - end;
    const vdmd_cell *first = grid->cells + row->first, *mark = first + gap->column;
    const char *behind = mark->text.start + 1;
    size_t before = (size_t)(mark->text.start - first->text.start);
    size_t after = (size_t)(mark[later].text.start + mark[later].text.length - behind);
    vdmd_cell *cells =
        vdmd_allocate(1, row->count * sizeof *cells + before + gap->length + after + 1);
    char *bytes = (char *)(cells + row->count);
    copy_cells(cells, bytes, first, gap->column, first->text.start, before);
    split_gap(cells + gap->column, bytes + before, gap, grid->gaps);
    copy_cells(cells + end, bytes + before + gap->length, mark + 1, later, behind, after);
    gap->restored = cells;
}

vdmd_cell vdmd_cell_around_gap(const vdmd_grid *grid, const vdmd_row *row, slong column)
{
    const vdmd_gap *gap = vdmd_gap_of(grid, row);
    if (vdmd_gap_holds(gap, column))
        vdmd_restore_row(grid, row);
    if (gap->restored)
        return gap->restored[column];
    return grid->cells[row->first + column - (column > gap->column ? gap->count - 1 : 0)];
}

void vdmd_unabridge(vdmd_text *whole, vdmd_span text, vdmd_gaps *gaps)
{
    const char *at = text.start, *end = at + text.length;
    for (const vdmd_gap *gap = gaps->at; gap < gaps->at + gaps->count; gap++) {
        const char *mark = memchr(at, VDMD_GAP_MARK, (size_t)(end - at));
        char *run = flint_malloc((size_t)gap->length);
        fetch(run, gap, gaps);
        vdmd_text_append_bytes(whole, at, (size_t)(mark - at));
        vdmd_text_append_bytes(whole, run, (size_t)gap->length);
        flint_free(run);
        at = mark + 1;
    }
    vdmd_text_append_bytes(whole, at, (size_t)(end - at));
}
