/* Reading a tableau: [A; b'], or the Butcher array with c in front. */
#include <string.h>
#include <unistd.h>

#include "io/input.h"
#include "io/readers.h"
#include "rk/method.h"

static vdmd_method *new_method(slong stages)
{
    vdmd_method *method = vdmd_allocate(1, sizeof *method);
    method->stages = stages;
    method->a = _qqbar_vec_init((stages + 1) * stages + 1);
    method->b = method->a + stages * stages;
    fmpq_poly_init(method->p_exact);
    fmpq_poly_init(method->q_exact);
    return method;
}

void vdmd_method_free(vdmd_method *method)
{
    if (!method)
        return;
    _qqbar_vec_clear(method->a, (method->stages + 1) * method->stages + 1);
    VDMD_EACH(vdmd_apoly, vdmd_apoly_clear, &method->p, &method->q, &method->hidden);
    fmpq_poly_clear(method->p_exact);
    fmpq_poly_clear(method->q_exact);
    vdmd_free(method);
}

static vdmd_status check_shape(slong rows, slong columns, const char *name, vdmd_context *ctx)
{
    if (rows < 2 || (columns != rows - 1 && columns != rows))
        return vdmd_fail(ctx, VDMD_INVALID,
                         "%s: a tableau of s stages is [A; b'], s+1 x s, or has c in front, s+1 x "
                         "s+1; this is %ld x %ld",
                         name, rows, columns);
    if (rows - 1 > VDMD_MOST_STAGES)
        return vdmd_fail(ctx, VDMD_LIMIT, "%s: %ld stages; the limit is %d", name, rows - 1,
                         VDMD_MOST_STAGES);
    return VDMD_OK;
}

static slong first_odd_stage(const vdmd_method *method, qqbar_srcptr entries)
{
    slong s = method->stages, odd = 0;
    qqbar_t excess;
    qqbar_init(excess);
    for (slong i = 0; odd == 0 && i < s; i++) {
        qqbar_set(excess, entries + i * (s + 1));
        for (slong j = 0; j < s; j++)
            qqbar_sub(excess, excess, method->a + i * s + j);
        odd = qqbar_is_zero(excess) ? 0 : i + 1;
    }
    qqbar_clear(excess);
    return odd;
}

/* A square array whose corner is neither 0 nor the customary 1 is most likely A without b. */
static vdmd_status build(vdmd_method **method, qqbar_srcptr entries, slong rows, slong columns,
                         const char *name, vdmd_context *ctx)
{
    slong s = rows - 1, skip = columns - s;
    qqbar_srcptr corner = entries + s * columns;
    if (skip && !qqbar_is_zero(corner) && !qqbar_is_one(corner))
        return vdmd_fail(ctx, VDMD_INVALID,
                         "%s: a square tableau has c in front, and 0 or nothing before b; is the "
                         "row b missing?",
                         name);
    *method = new_method(s);
    for (slong k = 0; k < rows * s; k++)
        qqbar_set((*method)->a + k, entries + k / s * columns + skip + k % s);
    (*method)->odd_stage = skip ? first_odd_stage(*method, entries) : 0;
    if ((*method)->odd_stage)
        vdmd_note(ctx, "%s: c%ld is not the sum of row %ld of A; the row sums are used", name,
                  (*method)->odd_stage, (*method)->odd_stage);
    vdmd_method_analyse(*method);
    return VDMD_OK;
}

vdmd_status vdmd_method_from_matrix(vdmd_method **method, const vdmd_matrix *tableau,
                                    vdmd_context *ctx)
{
    *method = NULL;
    fmpq_mat_t exact;
    fmpq_mat_init(exact, 0, 0);
    vdmd_status status = vdmd_matrix_get_real(exact, tableau, "the tableau", ctx);
    slong rows = fmpq_mat_nrows(exact), columns = fmpq_mat_ncols(exact);
    if (status == VDMD_OK && (status = check_shape(rows, columns, "the tableau", ctx)) == VDMD_OK) {
        qqbar_ptr entries = _qqbar_vec_init(rows * columns);
        for (slong k = 0; k < rows * columns; k++)
            qqbar_set_fmpq(entries + k, fmpq_mat_entry(exact, k / columns, k % columns));
        status = build(method, entries, rows, columns, "the tableau", ctx);
        _qqbar_vec_clear(entries, rows * columns);
    }
    fmpq_mat_clear(exact);
    return status;
}

/* In a Butcher array, the corner before b may be left empty or out. */
static vdmd_status parse_row(qqbar_ptr entries, const vdmd_grid *grid, const vdmd_row *row, slong i,
                             slong rows, slong columns, vdmd_roots *roots,
                             const vdmd_reading *reading)
{
    bool has_corner = i == rows - 1 && columns == rows;
    slong shift = has_corner && row->width == columns - 1;
    if (row->width + shift != columns)
        return vdmd_fail(reading->ctx, VDMD_INVALID,
                         "%s: row %ld has %ld values, but the rows above have %ld", reading->name,
                         i + 1, row->width, columns);
    for (slong j = 0; j < row->width; j++) {
        vdmd_span cell = vdmd_grid_cell(grid, row, j).text;
        const char *complaint = has_corner && !shift && j == 0 && cell.length == 0
                                    ? NULL
                                    : vdmd_parse_radicals(entries + shift + j, cell, roots);
        if (complaint)
            return vdmd_fail(reading->ctx, VDMD_INVALID, "%s: row %ld, column %ld: '%s' %s",
                             reading->name, i + 1, j + 1, vdmd_excerpt_of(cell).text, complaint);
    }
    return VDMD_OK;
}

static vdmd_status from_grid(vdmd_method **method, const vdmd_grid *grid,
                             const vdmd_reading *reading)
{
    slong rows = 0, columns = 0;
    for (slong k = 0; k < grid->row_count; k++)
        if (!grid->rows[k].is_comment && rows++ == 0)
            columns = grid->rows[k].width;
    vdmd_status status = check_shape(rows, columns, reading->name, reading->ctx);
    if (status != VDMD_OK)
        return status;
    qqbar_ptr entries = _qqbar_vec_init(rows * columns);
    vdmd_roots roots = {0};
    for (slong k = 0, i = 0; status == VDMD_OK && k < grid->row_count; k++)
        if (!grid->rows[k].is_comment) {
            status = parse_row(entries + i * columns, grid, &grid->rows[k], i, rows, columns,
                               &roots, reading);
            i++;
        }
    if (status == VDMD_OK)
        status = build(method, entries, rows, columns, reading->name, reading->ctx);
    vdmd_roots_clear(&roots);
    _qqbar_vec_clear(entries, rows * columns);
    return status;
}

vdmd_status vdmd_method_parse(vdmd_method **method, vdmd_span text, const char *name,
                              vdmd_context *ctx)
{
    vdmd_reading reading = {.name = name, .ctx = ctx};
    vdmd_grid grid = {0};
    vdmd_span rest = {"", 0};
    vdmd_status status = VDMD_OK;
    *method = NULL;
    if (vdmd_span_starts_with(vdmd_span_trim(text), "["))
        status = vdmd_split_literal(&grid, &rest, text, &reading);
    else
        vdmd_grid_split(&grid, text, vdmd_guess_delimiter(text), 1);
    if (status == VDMD_OK && rest.length > 0)
        status = vdmd_fail(ctx, VDMD_INVALID, "%s: '%s' follows the ]", name,
                           vdmd_excerpt_of(rest).text);
    if (status == VDMD_OK)
        status = from_grid(method, &grid, &reading);
    vdmd_grid_clear(&grid);
    return status;
}

static vdmd_status from_any_format(vdmd_method **method, const char *source, vdmd_context *ctx)
{
    vdmd_matrix *tableau;
    vdmd_status status = vdmd_matrix_load(&tableau, source, NULL, ctx);
    if (status == VDMD_OK)
        status = vdmd_method_from_matrix(method, tableau, ctx);
    vdmd_matrix_free(tableau);
    return status;
}

/* Plain text is tried first, since only there may entries hold roots or the corner be empty. */
static vdmd_status from_source(vdmd_method **method, const char *source, vdmd_context *ctx)
{
    bool is_literal = vdmd_is_literal(source);
    vdmd_excerpt excerpt = vdmd_excerpt_of(vdmd_span_of(source));
    const char *name = is_literal ? excerpt.text : vdmd_input_name(source);
    vdmd_text text = {0};
    vdmd_status status = is_literal ? vdmd_decode_text(&text, vdmd_span_of(source), name, ctx)
                                    : vdmd_read_text(&text, source, ctx);
    if (status == VDMD_OK)
        status = vdmd_method_parse(method, (vdmd_span){text.data, text.length}, name, ctx);
    bool is_final = strcmp(source, "-") == 0 || (text.data && strstr(text.data, "sqrt"));
    vdmd_text_clear(&text);
    return status == VDMD_OK || is_final ? status : from_any_format(method, source, ctx);
}

static vdmd_status refuse_name(const char *name, vdmd_context *ctx)
{
    const char *nearest = NULL;
    for (long k = 0; vdmd_method_name(k); k++)
        nearest = vdmd_nearer_name(name, nearest, vdmd_method_name(k));
    nearest = vdmd_nearer_name(name, nearest, "exact");
    return vdmd_fail(ctx, VDMD_INVALID,
                     "'%s' is neither a method nor a file; %s%s%s'veridmd rk' lists them", name,
                     nearest ? "did you mean '" : "", nearest ? nearest : "", nearest ? "'? " : "");
}

vdmd_status vdmd_method_load(vdmd_method **method, const char *source, vdmd_context *ctx)
{
    const char *tableau = vdmd_catalogue_tableau(source);
    *method = vdmd_span_is(vdmd_span_of(source), "exact") ? new_method(0) : NULL;
    if (*method)
        return VDMD_OK;
    if (tableau)
        return vdmd_method_parse(method, vdmd_span_of(tableau), source, ctx);
    if (!vdmd_is_literal(source) && strcmp(source, "-") != 0 && !strpbrk(source, "./") &&
        access(source, F_OK) != 0)
        return refuse_name(source, ctx);
    return from_source(method, source, ctx);
}
