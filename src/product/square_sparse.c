/* Among a thousand measured values, a few are so small that they reach one slice further. Nearly
 * every row then has that slice, and it is nearly all 0. Its digits are multiplied one by one. */
#include "core/parallel.h"
#include "product/square.h"

/* Measured: one such digit costs about as much as fifty in a dense product. */
enum { ENTRIES_PER_DIGIT = 100, PRODUCTS_WORTH_THREADS = 1 << 18 };

typedef struct {
    slong row, column;
    int64_t value;
} digit;

typedef struct {
    const vdmd_square *sum;
    const vdmd_fixed *rows;
    int first;
    digit *digits;
    slong count;
} plan;

static bool is_zero_panel(const int32_t *digits)
{
    int32_t any = 0;
    for (int lane = 0; lane < VDMD_LANES; lane++)
        any |= digits[lane];
    return any == 0;
}

/* False if there are more than `most`. The spare columns are 0. */
static bool list_digits(plan *p, slong most)
{
    const vdmd_fixed *rows = p->rows;
    for (slong t = 0; t < rows->rows; t++) {
        const int32_t *row =
            vdmd_fixed_digits(rows, t, 0, VDMD_RE) + (rows->slices - 1) * rows->slice_step;
        for (slong j = 0; j < rows->columns; j += VDMD_LANES) {
            if (is_zero_panel(row + j))
                continue;
            for (slong a = j; a < j + VDMD_LANES; a++)
                if (row[a] != 0)
                    p->digits[p->count++] = (digit){t, a, row[a]};
            if (p->count > most)
                return false;
        }
    }
    return true;
}

static void add_to_row(int64_t *level, const vdmd_square *sum, digit d, const int32_t *others)
{
    slong first = d.column - d.column % VDMD_LANES;
    int64_t *tile_row = level + vdmd_square_place(sum, d.column, d.column) - d.column % VDMD_LANES;
    for (slong b = d.column; b < sum->columns; b++)
        tile_row[(b - first) / VDMD_LANES * VDMD_TILE + b % VDMD_LANES] += d.value * others[b];
}

static void add_to_column(int64_t *level, const vdmd_square *sum, digit d, const int32_t *others)
{
    for (slong first = 0; first <= d.column; first += VDMD_LANES) {
        int64_t *tile_column = level + vdmd_square_place(sum, first, d.column);
        for (slong b = first; b <= d.column && b < first + VDMD_LANES; b++)
            tile_column[(b - first) * VDMD_LANES] += d.value * others[b];
    }
}

/* L' S + S' L for the last slice L and another slice S, or L' L. Each has a level of its own. */
static void multiply_with_slice(void *state, slong index, slong worker)
{
    (void)worker;
    const plan *p = state;
    slong slice = p->first + index, last = p->rows->slices - 1;
    int64_t *level = p->sum->levels[VDMD_SQUARE_HEAD + last + slice];
    for (const digit *d = p->digits; d < p->digits + p->count; d++) {
        const int32_t *others =
            vdmd_fixed_digits(p->rows, d->row, 0, VDMD_RE) + slice * p->rows->slice_step;
        add_to_row(level, p->sum, *d, others);
        if (slice < last)
            add_to_column(level, p->sum, *d, others);
    }
}

bool vdmd_square_add_sparse_slice(const vdmd_square *sum, const vdmd_fixed *rows, int first,
                                  slong threads)
{
    slong most = rows->rows * rows->columns / ENTRIES_PER_DIGIT;
    plan p = {sum, rows, first, flint_malloc((most + VDMD_LANES) * sizeof(digit)), 0};
    bool is_sparse = list_digits(&p, most);
    if (is_sparse)
        vdmd_parallel_for(multiply_with_slice, &p, rows->slices - first,
                          p.count * rows->columns < PRODUCTS_WORTH_THREADS ? 1 : threads);
    flint_free(p.digits);
    return is_sparse;
}
