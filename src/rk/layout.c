/* A tableau from text. Books leave out the corner before the weights and the zeros above A's
 * diagonal, and what they leave out or rule off tells the shape. */
#include "rk/rules.h"
#include "rk/tableau.h"

typedef struct {
    const vdmd_grid *grid;
    slong rows, widest;
    slong stages; /* 0 for a full rectangle, whose values must tell */
    slong columns;
    bool lacks_corner; /* the rows of weights start with their first weight */
    bool guesses_c;
    const char *name;
    vdmd_context *ctx;
} layout;

static vdmd_span cell_at(const layout *l, slong i, slong j)
{
    return vdmd_grid_cell(l->grid, &l->grid->rows[i], j).text;
}

/* The cells of a row, with the blank ones that delimiters mark within the table. */
static slong extent(const layout *l, slong i)
{
    return FLINT_MIN(l->grid->rows[i].count, l->widest);
}

/* The weights give the number of stages, and the last row of A shows whether c is in front. If it
 * is as long as they are, it is c with an explicit row or else a row with its diagonal. */
static void find_ragged_shape(layout *l, slong s)
{
    slong last = s < l->rows ? extent(l, s - 1) : 0;
    l->guesses_c = last == s && extent(l, 0) == 1;
    l->lacks_corner = last > s || l->guesses_c;
    l->stages = s;
    l->columns = s + l->lacks_corner;
}

static void find_shape(layout *l, const vdmd_ruled_grid *ruled)
{
    bool is_rectangle = true;
    for (slong i = 0; i < l->rows; i++)
        l->widest = FLINT_MAX(l->widest, l->grid->rows[i].width);
    for (slong i = 0; i < l->rows; i++)
        is_rectangle = is_rectangle && extent(l, i) == l->widest;
    l->columns = l->rows > 0 ? l->grid->rows[l->rows - 1].width : 0;
    if (l->rows < 2)
        return;
    if (ruled->has_bar || cell_at(l, l->rows - 1, 0).length == 0)
        l->stages = l->columns - 1;
    else if (!is_rectangle || l->columns < l->widest)
        find_ragged_shape(l, l->columns);
    else if (l->rows == l->columns + 1 && ruled->above_rule >= l->columns - 1)
        l->stages = ruled->above_rule < l->rows ? ruled->above_rule : 0;
}

static vdmd_status refuse_row(const layout *l, slong i, slong expected)
{
    slong width = l->grid->rows[i].width;
    return vdmd_fail(l->ctx, VDMD_INVALID, "%s: row %ld has %ld value%s, but it needs %ld", l->name,
                     i + 1, width, width == 1 ? "" : "s", expected);
}

/* All rows of A are full, or all stop at the diagonal, or all just before it. So a lost entry is
 * not taken for a zero. The first row may be a lone 0 in either triangle. */
static vdmd_status check_rows(const layout *l)
{
    slong s = l->stages, front = l->columns - s;
    for (slong i = s; i < l->rows; i++)
        if (l->grid->rows[i].width != l->columns - l->lacks_corner)
            return refuse_row(l, i, l->columns - l->lacks_corner);
    bool is_full = extent(l, 0) >= l->columns;
    slong diagonal = extent(l, s - 1) >= l->columns;
    for (slong i = 0; i < s; i++) {
        slong expected = is_full ? l->columns : front + i + diagonal;
        bool is_top = i == 0 && !is_full && extent(l, 0) <= front + 1;
        if (extent(l, i) != expected && !is_top)
            return refuse_row(l, i, expected);
    }
    return VDMD_OK;
}

/* A row of weights that is too short or too long shows as a wrong number of rows. */
static vdmd_status check_layout(const layout *l, slong above_rule)
{
    slong s = l->stages, weights = l->rows - s;
    bool rule_fits = above_rule == 0 || above_rule >= l->rows - 1 || above_rule == s;
    if (weights < 1 || weights > (s > 1 ? 2 : 1) || !rule_fits)
        return vdmd_fail(l->ctx, VDMD_INVALID,
                         "%s: row %ld has %ld weight%s, which does not fit the rows above; write "
                         "one for each row of A, zeros too",
                         l->name, l->rows, s, s == 1 ? "" : "s");
    return check_rows(l);
}

static bool may_be_blank(const layout *l, slong i, slong column)
{
    slong s = l->stages > 0 ? l->stages : l->rows - 1, front = l->columns > s;
    return i < s ? column - front >= i : column < front;
}

static vdmd_status parse_row(vdmd_tableau *tableau, const layout *l, slong i, vdmd_roots *roots)
{
    slong shift = l->lacks_corner && i >= l->stages;
    for (slong j = 0; j + shift < l->columns; j++) {
        vdmd_span cell = cell_at(l, i, j);
        if (cell.length == 0 && may_be_blank(l, i, j + shift))
            continue;
        slong k = i * tableau->columns + j + shift;
        const char *complaint =
            vdmd_parse_radicals(tableau->entries + k, tableau->digits + k, cell, roots);
        if (complaint)
            return vdmd_fail(l->ctx, VDMD_INVALID, "%s: row %ld, column %ld: '%s' %s", l->name,
                             i + 1, j + 1, vdmd_excerpt_of(cell).text, complaint);
    }
    return VDMD_OK;
}

static vdmd_status fill(vdmd_tableau *tableau, const layout *l)
{
    vdmd_roots roots = {0};
    vdmd_status status = vdmd_tableau_allocate(tableau, l->rows, l->columns, l->ctx);
    for (slong i = 0; status == VDMD_OK && i < l->rows; i++)
        status = parse_row(tableau, l, i, &roots);
    vdmd_roots_clear(&roots);
    tableau->stages = l->stages;
    if (status == VDMD_OK && l->guesses_c && !vdmd_tableau_shows_c(tableau))
        return vdmd_fail(l->ctx, VDMD_INVALID,
                         "%s: the first column may be c or belong to A; put a | after c, or write "
                         "out the zeros",
                         l->name);
    return status;
}

vdmd_status vdmd_tableau_from_text(vdmd_tableau *tableau, vdmd_span text, vdmd_context *ctx)
{
    vdmd_reading reading = {.name = tableau->name, .ctx = ctx};
    vdmd_ruled_grid ruled = {0};
    vdmd_status status = vdmd_ruled_grid_split(&ruled, text, &reading);
    layout l = {
        .grid = &ruled.grid, .rows = ruled.grid.row_count, .name = tableau->name, .ctx = ctx};
    find_shape(&l, &ruled);
    if (status == VDMD_OK && l.stages > 0)
        status = check_layout(&l, ruled.above_rule);
    if (status == VDMD_OK)
        status = fill(tableau, &l);
    vdmd_ruled_grid_clear(&ruled);
    return status == VDMD_OK ? vdmd_tableau_settle(tableau, ctx) : status;
}
