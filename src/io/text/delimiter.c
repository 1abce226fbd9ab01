/* Telling the delimiter from the text. */
#include <string.h>

#include "io/text/grid.h"
#include "io/input.h"
#include "io/text/marks.h"

enum { SAMPLE_BYTES = 1 << 15 };

/* "sensor 7" and "2024-01-02" may be labels; "1 2" is two numbers that this delimiter missed. */
static bool holds_only_numbers(vdmd_span cell)
{
    bool only = true;
    for (vdmd_span word; only && vdmd_next_word(&word, &cell);)
        only = vdmd_is_numeric(word);
    return only;
}

typedef struct {
    slong clean_rows; /* of numbers throughout, apart from labels in front and empty cells */
    size_t bytes;     /* in cells that are numbers */
} evidence;

static void weigh_row(evidence *found, const vdmd_grid *grid, const vdmd_row *row, char delimiter)
{
    size_t bytes = 0;
    bool is_clean = true;
    for (slong j = 0; j < row->count; j++) {
        vdmd_span cell = vdmd_grid_cell(grid, row, j).text;
        bool may_be_label = j == 0 || (delimiter != VDMD_BLANKS && bytes == 0);
        if (vdmd_is_numeric(cell))
            bytes += cell.length;
        else if (cell.length > 0)
            is_clean = is_clean && may_be_label && !holds_only_numbers(cell);
    }
    found->bytes += bytes;
    found->clean_rows += is_clean && bytes > 0;
}

static evidence weigh(vdmd_span sample, char delimiter)
{
    vdmd_grid grid = {0};
    vdmd_grid_split(&grid, sample, delimiter, 1);
    evidence found = {0};
    for (slong i = 0; i < grid.row_count; i++)
        if (!grid.rows[i].is_comment && grid.rows[i].count > 1)
            weigh_row(&found, &grid, &grid.rows[i], delimiter);
    vdmd_grid_clear(&grid);
    return found;
}

/* A title such as "Run 3" is one clean row under blanks, so they must also hold more numbers. */
static bool is_stronger(evidence a, evidence b, char delimiter)
{
    if (b.clean_rows == 0)
        return a.bytes > b.bytes ||
               (a.clean_rows > 0 && (delimiter != VDMD_BLANKS || a.bytes == b.bytes));
    return a.clean_rows > b.clean_rows && (delimiter != VDMD_BLANKS || a.bytes > b.bytes);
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
    /* A tie goes to the earlier. Blanks come last: they also stand inside labels and after commas,
     * and they would hide an empty cell. */
    static const char candidates[] = {'\t', ';', '|', ',', VDMD_BLANKS};
    vdmd_span sample = tail_of(text);
    char best = ',';
    evidence most = {0};
    for (size_t k = 0; k < sizeof candidates; k++) {
        if (candidates[k] != VDMD_BLANKS && !memchr(sample.start, candidates[k], sample.length))
            continue;
        evidence found = weigh(sample, candidates[k]);
        if (is_stronger(found, most, candidates[k])) {
            best = candidates[k];
            most = found;
        }
    }
    return best;
}
