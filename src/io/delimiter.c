/* Telling the delimiter from the text. */
#include <string.h>

#include "io/grid.h"
#include "io/marks.h"

enum { SAMPLE_BYTES = 1 << 15 };

/* The bytes of the row that read as numbers. In "sensor 1,2" the blank is no delimiter, although
 * "1,2" is a number, so blanks need two numbers in a row to count. */
static size_t numeric_bytes(const vdmd_grid *grid, const vdmd_row *row, char delimiter)
{
    size_t bytes = 0, numbers = 0;
    bool has_comma = false;
    for (slong j = 0; j < row->count; j++) {
        vdmd_span cell = vdmd_grid_cell(grid, row, j).text;
        if (vdmd_is_numeric(cell)) {
            bytes += cell.length;
            numbers++;
            has_comma = has_comma || memchr(cell.start, ',', cell.length);
        }
    }
    bool is_doubtful = delimiter == VDMD_BLANKS && has_comma && numbers < 2;
    return row->is_comment || row->count < 2 || is_doubtful ? 0 : bytes;
}

static size_t score(vdmd_span sample, char delimiter)
{
    vdmd_grid grid = {0};
    vdmd_grid_split(&grid, sample, delimiter, 1);
    size_t bytes = 0;
    for (slong i = 0; i < grid.row_count; i++)
        bytes += numeric_bytes(&grid, &grid.rows[i], delimiter);
    vdmd_grid_clear(&grid);
    return bytes;
}

/* Whole lines from the end of the text, where no title or header is. */
static vdmd_span tail_of(vdmd_span text)
{
    const char *end = text.start + text.length;
    while (end > text.start && vdmd_is_one_of(end[-1], " \t\n,;"))
        end--;
    const char *start = end - FLINT_MIN(end - text.start, SAMPLE_BYTES);
    while (start > text.start && start[-1] != '\n')
        start--;
    size_t length = (size_t)(text.start + text.length - start);
    return (vdmd_span){start, FLINT_MIN(length, 4 * SAMPLE_BYTES)};
}

char vdmd_guess_delimiter(vdmd_span text)
{
    /* A tie goes to the earlier: a tab keeps an empty cell that blanks would hide. */
    static const char candidates[] = {'\t', ';', ',', '|', VDMD_BLANKS};
    vdmd_span sample = tail_of(text);
    char best = ',';
    size_t best_score = 0;
    for (size_t k = 0; k < sizeof candidates; k++) {
        bool occurs =
            candidates[k] == VDMD_BLANKS || memchr(sample.start, candidates[k], sample.length);
        size_t bytes = occurs ? score(sample, candidates[k]) : 0;
        if (bytes > best_score) {
            best = candidates[k];
            best_score = bytes;
        }
    }
    return best;
}
