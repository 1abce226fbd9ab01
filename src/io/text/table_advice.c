/* The way out of a table that is refused. */
#include "io/text/cells.h"
#include "io/text/names.h"
#include "io/text/number.h"
#include "io/text/table.h"

static const char fortran_advice[] = "this looks like Fortran fields that touch, or an exponent "
                                     "without its E; write them wider, as with ES25.16E3";

static void advise(const vdmd_table *t, const char *advice)
{
    vdmd_set_error(t->reading->ctx, "%s; %s", vdmd_context_error(t->reading->ctx), advice);
}

/* Leaving out the row helps only if the next has a number there. */
static void advise_on_first_row(const vdmd_table *t, const vdmd_row *row, slong column)
{
    const vdmd_layout *layout = &t->layout;
    const vdmd_row *next = vdmd_row_after(layout, row), *above = vdmd_row_above(layout);
    vdmd_context *ctx = t->reading->ctx;
    bool row_is_odd = next && (vdmd_kind_at(layout, next, column) == VDMD_CELL_NUMBER ||
                               vdmd_kind_at(layout, row, row->width - 1) !=
                                   vdmd_kind_at(layout, next, row->width - 1) ||
                               column == 0);
    if (row_is_odd && above && above->width == layout->width && !vdmd_names_repeat(layout, above))
        vdmd_set_error(ctx, "%s; if this row is part of the header, give `skip` %ld%s",
                       vdmd_context_error(ctx), row->line,
                       layout->label_columns ? " `labels` yes" : "");
    else if (row_is_odd)
        vdmd_set_error(ctx, "%s; if this row is a header give `header` yes, if a title `skip` %ld",
                       vdmd_context_error(ctx), row->line);
    advise(t,
           column == 0 ? "if this column is labels, `labels` yes" : "`columns` leaves columns out");
}

/* Adds the option that would settle a doubt about the first row or the first column. */
void vdmd_advise_on_cell(const vdmd_table *t, const vdmd_row *row, slong column)
{
    vdmd_span cell = vdmd_text_at(&t->layout, row, column);
    vdmd_number_status fault = vdmd_parse_number(NULL, NULL, cell);
    if (fault == VDMD_NUMBER_MALFORMED && vdmd_is_tight_fortran(cell))
        advise(t, fortran_advice);
    else if (row == t->layout.grid.rows + t->layout.first_row &&
             (fault == VDMD_NUMBER_MALFORMED || (fault == VDMD_NUMBER_EMPTY && column == 0)))
        advise_on_first_row(t, row, column);
    else if (fault == VDMD_NUMBER_EMPTY && t->layout.delimiter == '\t')
        advise(t, "if the tabs only align, give `delimiter` space");
}

static bool holds_tight_fortran(const vdmd_layout *layout, const vdmd_row *row)
{
    bool found = false;
    for (slong j = 0; !found && j < row->width; j++)
        found = vdmd_is_tight_fortran(vdmd_text_at(layout, row, j));
    return found;
}

void vdmd_advise_on_width(const vdmd_table *t, const vdmd_row *row)
{
    const vdmd_layout *layout = &t->layout;
    const vdmd_row *first = layout->grid.rows + layout->first_row;
    if (holds_tight_fortran(layout, first) || holds_tight_fortran(layout, row))
        advise(t, fortran_advice);
    else if (row == first + 1 && row->width == layout->width + 1)
        advise(t, "if the line above is a header over row names, give `header` yes `labels` yes; "
                  "if it is a title, `skip` passes it");
    else if (row == first + 1)
        advise(t, "if the line above is no data, `skip` passes it");
}
