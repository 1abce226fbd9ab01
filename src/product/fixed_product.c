/* Level l of a product is the sum of a_i b_j over the slices i + j = l. Doubles hold each short run
 * of it exactly, and 64-bit integers gather the runs. Levels below the tolerance are left out. */
#include <string.h>

#include "core/balls.h"
#include "core/parallel.h"
#include "product/fixed.h"

enum {
    BLOCK_PANELS = 12, /* a task computes this many panels of rows and of columns */
    BLOCK_LINES = BLOCK_PANELS * VDMD_LANES,
    PACKED_LENGTH = 640,          /* of all slices of a panel; two blocks then fit the cache */
    TERMS_BEFORE_CARRY = 1 << 19, /* of at most 2^42 each, so that sums stay below 2^62 */
    PRODUCTS_WORTH_THREADS = 1 << 23
};

typedef struct {
    const vdmd_kernel *kernel;
    vdmd_fixed a, b_turned; /* the lines to multiply are the rows of both */
    const vdmd_fixed *addend;
    int sign;
    int head;          /* levels above that of a_0 b_0, for carries */
    int levels;        /* in all */
    int addend_level;  /* where its first slice goes */
    int addend_shift;  /* and by how many bits that is too low */
    int addend_slices; /* that have a level */
    slong run;         /* of the inner dimension, packed at one time */
    vdmd_fixed c;
} plan;

/* The sums of one block, as [part][level][row of tiles][tile][entry]. */
typedef struct {
    const plan *plan;
    slong row, column, rows, columns;
    slong level_size;
    int64_t *sums;
    double *left, *right;
} block;

static int64_t *level_of(const block *it, int part, int level)
{
    return it->sums + (part * it->plan->levels + level) * it->level_size;
}

/* Entries j ... j + 7 of row i, for j a multiple of 8. */
static slong place_of(const block *it, slong i, slong j)
{
    slong tile = i / VDMD_LANES * vdmd_panels_for(it->columns) + j / VDMD_LANES;
    return tile * VDMD_TILE + i % VDMD_LANES * VDMD_LANES + j % VDMD_LANES;
}

static slong panel_step(const vdmd_fixed *factor, slong length)
{
    return (factor->slices * length + 1) * VDMD_LANES;
}

/* The left slices follow each other and the right ones go backwards, so a level is one long dot. */
static void pack(double *panels, const plan *p, const vdmd_fixed *factor, int part, slong line,
                 slong lines, slong first, slong length)
{
    for (int s = 0; s < factor->slices; s++) {
        int place = factor == &p->a ? s : factor->slices - 1 - s;
        vdmd_lines from = {vdmd_fixed_digits(factor, line, first, part) + s * factor->slice_step,
                           NULL,
                           lines,
                           length,
                           factor->row_step,
                           factor->column_step};
        p->kernel->pack(panels + place * length * VDMD_LANES, panel_step(factor, length), &from);
    }
}

static void multiply_panels(const block *it, int part, int sign, slong i, slong j, slong length)
{
    const plan *p = it->plan;
    slong step = panel_step(&p->b_turned, length);
    int count = (int)FLINT_MIN(VDMD_TILES_AT_ONCE, vdmd_panels_for(it->columns) - j);
    int last_right = p->b_turned.slices - 1;
    int levels = FLINT_MIN(p->levels - p->head, p->a.slices + last_right);
    double tiles[VDMD_TILES_AT_ONCE * VDMD_TILE];
    for (int level = 0; level < levels; level++) {
        int first = FLINT_MAX(0, level - last_right), last = FLINT_MIN(level, p->a.slices - 1);
        p->kernel->multiply(
            tiles, it->left + i * panel_step(&p->a, length) + first * length * VDMD_LANES,
            it->right + j * step + (last_right - (level - first)) * length * VDMD_LANES, step,
            count, (last - first + 1) * length);
        p->kernel->accumulate(level_of(it, part, p->head + level) +
                                  place_of(it, i * VDMD_LANES, j * VDMD_LANES),
                              tiles, count, sign);
    }
}

static int sign_of_part(const vdmd_fixed *a, int part)
{
    return part == VDMD_IM && a->is_conjugated ? -1 : 1;
}

static void add_run(const block *it, int left_part, int right_part, slong first, slong length)
{
    const plan *p = it->plan;
    int sign = p->sign * sign_of_part(&p->a, left_part) * sign_of_part(&p->b_turned, right_part);
    if (left_part == VDMD_IM && right_part == VDMD_IM)
        sign = -sign;
    pack(it->right, p, &p->b_turned, right_part, it->column, it->columns, first, length);
    for (slong j = 0; j < vdmd_panels_for(it->columns); j += VDMD_TILES_AT_ONCE)
        for (slong i = 0; i < vdmd_panels_for(it->rows); i++)
            multiply_panels(it, left_part ^ right_part, sign, i, j, length);
}

static void carry(const block *it)
{
    for (int part = 0; part < it->plan->c.parts; part++)
        for (int level = it->plan->levels - 1; level > 0; level--)
            it->plan->kernel->carry(level_of(it, part, level - 1), level_of(it, part, level),
                                    it->level_size);
}

static void add_products(const block *it)
{
    const plan *p = it->plan;
    slong terms = 0, inner = p->a.slices > 0 && p->b_turned.slices > 0 ? p->a.columns : 0;
    for (slong first = 0; first < inner; first += p->run) {
        slong length = FLINT_MIN(p->run, inner - first);
        for (int left_part = 0; left_part < p->a.parts; left_part++) {
            pack(it->left, p, &p->a, left_part, it->row, it->rows, first, length);
            for (int right_part = 0; right_part < p->b_turned.parts; right_part++)
                add_run(it, left_part, right_part, first, length);
        }
        terms += 2 * length * p->a.slices;
        if (terms > TERMS_BEFORE_CARRY) {
            carry(it);
            terms = 0;
        }
    }
}

static void add_addend(const block *it, int part, int slice)
{
    const vdmd_fixed *d = it->plan->addend;
    int64_t *sums = level_of(it, part, it->plan->addend_level + slice);
    int64_t factor = sign_of_part(d, part) * (INT64_C(1) << it->plan->addend_shift);
    for (slong i = 0; i < it->rows; i++)
        for (slong j = 0; j < it->columns; j += VDMD_LANES) {
            const int32_t *from =
                vdmd_fixed_digits(d, it->row + i, it->column + j, part) + slice * d->slice_step;
            int64_t *to = sums + place_of(it, i, j);
            for (slong lane = 0, end = FLINT_MIN(VDMD_LANES, it->columns - j); lane < end; lane++)
                to[lane] += factor * from[lane * d->column_step];
        }
}

/* The padding of c takes the spare lanes, which are digits too once they are carried. */
static void store(const block *it, int part, int slice)
{
    const vdmd_fixed *c = &it->plan->c;
    const int64_t *sums = level_of(it, part, slice);
    for (slong i = 0; i < it->rows; i++) {
        int32_t *restrict to =
            vdmd_fixed_digits(c, it->row + i, it->column, part) + slice * c->slice_step;
        const int64_t *restrict from = sums + place_of(it, i, 0);
        for (slong j = 0; j < it->columns; j += VDMD_LANES)
            for (int lane = 0; lane < VDMD_LANES; lane++)
                to[j + lane] = (int32_t)from[j * VDMD_LANES + lane];
    }
}

static slong blocks_for(slong lines)
{
    return (lines + BLOCK_LINES - 1) / BLOCK_LINES;
}

static void compute_block(void *state, slong index, slong worker)
{
    (void)worker;
    const plan *p = state;
    block it = {.plan = p,
                .row = index / blocks_for(p->c.columns) * BLOCK_LINES,
                .column = index % blocks_for(p->c.columns) * BLOCK_LINES};
    it.rows = FLINT_MIN(BLOCK_LINES, p->c.rows - it.row);
    it.columns = FLINT_MIN(BLOCK_LINES, p->c.columns - it.column);
    it.level_size = vdmd_panels_for(it.rows) * vdmd_panels_for(it.columns) * VDMD_TILE;
    it.sums = vdmd_allocate(p->c.parts * p->levels * it.level_size, sizeof *it.sums);
    void *panels;
    slong left_size = vdmd_panels_for(it.rows) * panel_step(&p->a, p->run);
    it.left = vdmd_panels_allocate(&panels, left_size + vdmd_panels_for(it.columns) *
                                                            panel_step(&p->b_turned, p->run));
    it.right = it.left + left_size;
    add_products(&it);
    for (int slice = 0; slice < p->addend_slices; slice++)
        for (int part = 0; part < p->addend->parts; part++)
            add_addend(&it, part, slice);
    carry(&it);
    for (int slice = 0; slice < p->c.slices; slice++)
        for (int part = 0; part < p->c.parts; part++)
            store(&it, part, slice);
    flint_free(panels);
    flint_free(it.sums);
}

static slong slices_to_span(slong bits)
{
    return bits <= 0 ? 0 : (bits + VDMD_SLICE_BITS - 1) / VDMD_SLICE_BITS;
}

/* How many real products make up one component of the result. */
static slong term_count(const plan *p)
{
    return p->a.columns * FLINT_MIN(p->a.parts, p->b_turned.parts);
}

/* terms (|a| rad b + rad a |b| + rad a rad b), and the addend's radius. */
static void propagate_radii(mag_t radius, const plan *p)
{
    mag_t size;
    mag_init(size);
    if (!mag_is_zero(&p->b_turned.radius))
        vdmd_fixed_bound_midpoints(size, &p->a);
    mag_add(size, size, &p->a.radius);
    mag_mul(radius, size, &p->b_turned.radius);
    if (!mag_is_zero(&p->a.radius)) {
        vdmd_fixed_bound_midpoints(size, &p->b_turned);
        mag_addmul(radius, size, &p->a.radius);
    }
    mag_mul_ui(radius, radius, (ulong)term_count(p));
    if (p->addend)
        mag_add(radius, radius, &p->addend->radius);
    mag_clear(size);
}

/* The first slice of c must hold all that carries bring. Each factor is below 2^22 units, so the
 * product is below terms 2^44 of its first level's units; the addend is below 2^22 of its own. */
static slong choose_head(plan *p)
{
    slong first_level = p->a.exponent + p->b_turned.exponent;
    slong size = first_level + 2 * VDMD_SLICE_BITS + (slong)FLINT_BIT_COUNT(term_count(p));
    if (p->addend && p->addend->slices > 0)
        size = FLINT_MAX(size, p->addend->exponent + VDMD_SLICE_BITS);
    p->head = (int)slices_to_span(size + 1 - (VDMD_SLICE_BITS - 2) - first_level);
    return first_level + VDMD_SLICE_BITS * p->head;
}

/* The levels from one of unit u on sum to less than terms pairs 2^43 u, for at most `pairs` pairs
 * of slices in each. The addend's slices from there on are worth less than 2^44 u. */
static void choose_levels(plan *p, mag_t radius, slong top, slong tolerance)
{
    slong needed = p->head + FLINT_MAX(0, p->a.slices + p->b_turned.slices - 1);
    if (p->addend && p->addend->slices > 0) {
        p->addend_level = (int)slices_to_span(top - p->addend->exponent);
        p->addend_shift = (int)(p->addend->exponent - (top - VDMD_SLICE_BITS * p->addend_level));
        needed = FLINT_MAX(needed, p->addend_level + p->addend->slices);
    }
    slong pairs = FLINT_MIN(p->a.slices, p->b_turned.slices);
    slong loss = 2 * VDMD_SLICE_BITS - 1 + (slong)FLINT_BIT_COUNT(term_count(p) * pairs + 2);
    p->levels = (int)FLINT_MIN(needed, FLINT_MAX(1, slices_to_span(top + loss + 1 - tolerance)));
    if (p->levels < needed)
        mag_add_ui_2exp_si(radius, radius, 1, top - VDMD_SLICE_BITS * p->levels + loss);
    if (p->addend)
        p->addend_slices = FLINT_MAX(0, FLINT_MIN(p->addend->slices, p->levels - p->addend_level));
    p->a.slices = FLINT_MAX(0, FLINT_MIN(p->a.slices, p->levels - p->head));
    p->b_turned.slices = FLINT_MAX(0, FLINT_MIN(p->b_turned.slices, p->levels - p->head));
}

/* Carried digits that are dropped add up to less than the unit of the last that is kept. */
static int choose_slices(const plan *p, mag_t radius, slong top, slong tolerance)
{
    int slices = (int)FLINT_MIN(p->levels, 1 + slices_to_span(top + 1 - tolerance));
    if (slices < p->levels)
        mag_add_ui_2exp_si(radius, radius, 1, top - VDMD_SLICE_BITS * (slices - 1));
    return slices;
}

/* A level has no more pairs than either factor has slices, so its dot is short enough. */
static slong choose_run(const plan *p)
{
    slong slices = FLINT_MAX(1, FLINT_MAX(p->a.slices, p->b_turned.slices));
    slong longest = FLINT_MAX(1, FLINT_MIN((slong)VDMD_LONGEST_DOT, PACKED_LENGTH) / slices);
    slong runs = p->a.columns / longest + 1;
    return FLINT_MIN(longest, p->a.columns / runs + 1);
}

vdmd_fixed vdmd_fixed_product(const vdmd_fixed *addend, int sign, const vdmd_fixed *a,
                              const vdmd_fixed *b, slong tolerance, vdmd_engine engine)
{
    plan p = {engine.kernel, *a, vdmd_fixed_transpose(b), addend, .sign = sign};
    mag_t radius;
    mag_init(radius);
    propagate_radii(radius, &p);
    slong top = choose_head(&p);
    choose_levels(&p, radius, top, tolerance);
    p.run = choose_run(&p);
    int parts = FLINT_MAX(FLINT_MAX(a->parts, b->parts), addend ? addend->parts : 1);
    p.c = vdmd_fixed_new_unset(a->rows, b->columns, parts,
                               choose_slices(&p, radius, top, tolerance), top);
    mag_swap(&p.c.radius, radius);
    mag_clear(radius);
    double products = (double)(a->rows * b->columns) * (double)(a->columns * p.levels * p.a.slices);
    vdmd_parallel_for(compute_block, &p, blocks_for(a->rows) * blocks_for(b->columns),
                      products < PRODUCTS_WORTH_THREADS ? 1 : engine.threads);
    vdmd_fixed_trim(&p.c);
    return p.c;
}
