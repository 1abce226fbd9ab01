/* S_i' S_j + S_j' S_i = (S_i + S_j)' (S_i + S_j) - S_i' S_i - S_j' S_j, so that every product is
 * symmetric and costs half. */
#include "product/square.h"

#include "core/memory.h"
#include "core/parallel.h"
#include "core/team.h"

enum {
    /* A task multiplies two blocks of columns that fit the cache together, or one with itself. */
    BLOCK_PANELS = 12,
    LONE_BLOCK_PANELS = 21,
    /* A row adds less than 2^50 to a sum on the way, so this many stay below 2^62. */
    ROWS_BEFORE_CARRY = 4096
};

static slong level_size(const vdmd_square *sum)
{
    slong panels = vdmd_panels_for(sum->columns);
    return panels * (panels + 1) / 2 * VDMD_TILE;
}

static void extend(vdmd_square *sum, int level_count)
{
    for (; sum->level_count < level_count; sum->level_count++)
        sum->levels[sum->level_count] = vdmd_allocate_large(level_size(sum), sizeof(int64_t));
}

void vdmd_square_clear(vdmd_square *sum)
{
    for (int level = 0; level < sum->level_count; level++)
        flint_free(sum->levels[level]);
    *sum = (vdmd_square){.columns = sum->columns};
}

void vdmd_square_carry(vdmd_square *sum, const vdmd_kernel *kernel)
{
    const slong stretch = 16 * VDMD_TILE; /* of all levels, within the cache */
    for (slong at = 0; at < level_size(sum); at += stretch)
        for (int level = sum->level_count - 1; level > 0; level--)
            kernel->carry(sum->levels[level - 1] + at, sum->levels[level] + at,
                          FLINT_MIN(stretch, level_size(sum) - at));
    sum->uncarried_rows = 0;
}

void vdmd_square_merge(vdmd_square *sum, const vdmd_square *other, const vdmd_kernel *kernel)
{
    extend(sum, other->level_count);
    for (int level = 0; level < other->level_count; level++)
        for (slong k = 0, size = level_size(sum); k < size; k++)
            sum->levels[level][k] += other->levels[level][k];
    vdmd_square_carry(sum, kernel);
}

vdmd_status vdmd_square_merge_members(vdmd_square *sum, const vdmd_kernel *kernel,
                                      vdmd_context *ctx)
{
    const char *step = "the digits of the Gram matrix";
    int64_t level_count = sum->level_count;
    vdmd_status status = vdmd_team_combine(&level_count, 1, VDMD_TEAM_MAXIMUM, step, VDMD_OK, ctx);
    if (status != VDMD_OK)
        return status;
    extend(sum, (int)level_count);
    for (int level = 0; status == VDMD_OK && level < sum->level_count; level++)
        status = vdmd_team_combine(sum->levels[level], level_size(sum), VDMD_TEAM_SUM, step, status,
                                   ctx);
    vdmd_square_carry(sum, kernel);
    return status;
}

typedef struct {
    const vdmd_square *sum;
    const vdmd_fixed *rows;
    const vdmd_kernel *kernel;
    int first;
    slong block_panels, blocks, panel_step;
} plan;

typedef struct {
    slong first, count; /* of panels */
    double *panels;
} side;

static side side_of(const plan *p, slong block, double *panels)
{
    slong first = block * p->block_panels;
    return (side){first, FLINT_MIN(p->block_panels, vdmd_panels_for(p->sum->columns) - first),
                  panels};
}

/* Slice i, or its sum with slice j. */
static void pack(const side *to, const plan *p, int i, int j)
{
    const int32_t *digits = vdmd_fixed_digits(p->rows, 0, to->first * VDMD_LANES, VDMD_RE);
    vdmd_lines from = {digits + i * p->rows->slice_step,
                       i == j ? NULL : digits + j * p->rows->slice_step,
                       to->count * VDMD_LANES,
                       p->rows->rows,
                       1,
                       p->rows->row_step};
    p->kernel->pack(to->panels, p->panel_step, &from);
}

static void distribute(const plan *p, const double *tiles, int count, slong place, int i, int j)
{
    int64_t *const *levels = p->sum->levels + VDMD_SQUARE_HEAD;
    p->kernel->accumulate(levels[i + j] + place, tiles, count, 1);
    for (int other = p->first; i == j && other < p->rows->slices; other++)
        if (other != i)
            p->kernel->accumulate(levels[i + other] + place, tiles, count, -1);
}

static void multiply_sides(const plan *p, const side *left, const side *right, int i, int j)
{
    double tiles[VDMD_TILES_AT_ONCE * VDMD_TILE];
    slong end = right->first + right->count;
    for (slong a = left->first; a < left->first + left->count; a++)
        for (slong b = FLINT_MAX(a, right->first); b < end; b += VDMD_TILES_AT_ONCE) {
            int count = (int)FLINT_MIN(VDMD_TILES_AT_ONCE, end - b);
            p->kernel->multiply(tiles, left->panels + (a - left->first) * p->panel_step,
                                right->panels + (b - right->first) * p->panel_step, p->panel_step,
                                count, p->rows->rows);
            distribute(p, tiles, count, vdmd_square_place(p->sum, a * VDMD_LANES, b * VDMD_LANES),
                       i, j);
        }
}

static void add_block(void *state, slong index, slong worker)
{
    (void)worker;
    const plan *p = state;
    slong row = index / p->blocks, column = index % p->blocks;
    if (row > column)
        return;
    void *memory;
    slong size = p->block_panels * p->panel_step;
    double *panels = vdmd_panels_allocate(&memory, row == column ? size : 2 * size);
    side left = side_of(p, row, panels);
    side right = side_of(p, column, row == column ? panels : panels + size);
    for (int i = p->first; i < p->rows->slices; i++)
        for (int j = p->first; j <= i; j++) {
            pack(&left, p, i, j);
            if (row != column)
                pack(&right, p, i, j);
            multiply_sides(p, &left, &right, i, j);
        }
    flint_free(memory);
}

void vdmd_square_add(vdmd_square *sum, const vdmd_fixed *rows, int first, vdmd_engine engine)
{
    if (sum->uncarried_rows + rows->rows > ROWS_BEFORE_CARRY)
        vdmd_square_carry(sum, engine.kernel);
    sum->uncarried_rows += rows->rows;
    extend(sum, VDMD_SQUARE_HEAD + 2 * rows->slices - 1);
    vdmd_fixed dense = *rows;
    while (dense.slices > first && vdmd_square_add_sparse_slice(sum, &dense, first, engine.threads))
        dense.slices--;
    slong panels = vdmd_panels_for(sum->columns);
    plan p = {sum,
              &dense,
              engine.kernel,
              first,
              .block_panels = panels <= LONE_BLOCK_PANELS ? panels : BLOCK_PANELS,
              .panel_step = (rows->rows + 1) * VDMD_LANES};
    p.blocks = (panels + p.block_panels - 1) / p.block_panels;
    vdmd_parallel_for(add_block, &p, p.blocks * p.blocks, engine.threads);
}
