#include "io/text/cells.h"

#include <string.h>

#include "io/text/marks.h"
#include "io/text/number.h"

vdmd_cell_kind vdmd_kind_of(vdmd_span cell)
{
    if (cell.length == 0)
        return VDMD_CELL_EMPTY;
    if (cell.length == 1 && vdmd_is_one_of(*cell.start, "ijIJ")) /* imaginary, or a name */
        return *cell.start == 'i' ? VDMD_CELL_UNIT : VDMD_CELL_WORD;
    if (vdmd_is_numeric(cell))
        return VDMD_CELL_NUMBER;
    size_t k = 0;
    while (k < cell.length && vdmd_is_one_of(cell.start[k], "+-.(\"'*?"))
        k++;
    if (k == cell.length) /* Fortran's overflow; or a rule under a header, or "-" for a unit */
        return *cell.start == '*' ? VDMD_CELL_MISSING : VDMD_CELL_WORD;
    bool is_error_cell =
        cell.length > 2 && *cell.start == '#' && vdmd_is_one_of(cell.start[cell.length - 1], "!#");
    if (is_error_cell || vdmd_parse_number(NULL, NULL, cell) == VDMD_NUMBER_MISSING)
        return VDMD_CELL_MISSING;
    return vdmd_is_digit(cell.start[k]) ? VDMD_CELL_DAMAGED : VDMD_CELL_WORD;
}

vdmd_cell_kind vdmd_kind_at(const vdmd_layout *layout, const vdmd_row *row, slong column)
{
    return vdmd_kind_of(vdmd_grid_cell(&layout->grid, row, column).text);
}

const vdmd_row *vdmd_row_from(const vdmd_layout *layout, slong index)
{
    for (; index < layout->grid.row_count; index++)
        if (!layout->grid.rows[index].is_comment)
            return &layout->grid.rows[index];
    return NULL;
}

const vdmd_row *vdmd_row_after(const vdmd_layout *layout, const vdmd_row *row)
{
    return vdmd_row_from(layout, row - layout->grid.rows + 1);
}

const vdmd_row *vdmd_row_above(const vdmd_layout *layout)
{
    for (slong i = layout->first_row - 1; i >= 0; i--)
        if (!layout->grid.rows[i].is_comment)
            return &layout->grid.rows[i];
    return NULL;
}

bool vdmd_is_count(vdmd_span cell, slong expected)
{
    slong value;
    return vdmd_parse_count(&value, cell) && value == expected;
}

vdmd_span vdmd_text_at(const vdmd_layout *layout, const vdmd_row *row, slong column)
{
    return vdmd_grid_cell(&layout->grid, row, column).text;
}

static bool read_real(fmpq_t value, vdmd_span cell)
{
    vdmd_text scratch = {0};
    fmpq_t im;
    fmpq_init(im);
    char mark = vdmd_mark_of(cell) == VDMD_COMMA ? ',' : '.';
    vdmd_number_status status = vdmd_parse_number(value, im, vdmd_with_point(&scratch, cell, mark));
    bool is_real = status == VDMD_NUMBER_OK && fmpq_is_zero(im);
    fmpq_clear(im);
    vdmd_text_clear(&scratch);
    return is_real;
}

bool vdmd_is_less(vdmd_span a, vdmd_span b)
{
    fmpq_t x, y;
    fmpq_init(x);
    fmpq_init(y);
    bool is_less = read_real(x, a) && read_real(y, b) && fmpq_cmp(x, y) < 0;
    fmpq_clear(x);
    fmpq_clear(y);
    return is_less;
}

bool vdmd_row_rises(const vdmd_layout *layout, const vdmd_row *row, slong from)
{
    for (slong j = from + 1; j < row->width; j++)
        if (!vdmd_is_less(vdmd_text_at(layout, row, j - 1), vdmd_text_at(layout, row, j)))
            return false;
    return row->width > from + 1;
}

bool vdmd_column_rises(const vdmd_layout *layout, slong column)
{
    const vdmd_row *row = vdmd_row_from(layout, layout->first_row);
    vdmd_span first = vdmd_text_at(layout, row, column), last = first;
    for (slong i = 0; row && i < VDMD_SAMPLE_ROWS; i++, row = vdmd_row_after(layout, row)) {
        if (vdmd_is_less(vdmd_text_at(layout, row, column), last))
            return false;
        last = vdmd_text_at(layout, row, column);
    }
    return vdmd_is_less(first, last);
}

bool vdmd_names_repeat(const vdmd_layout *layout, const vdmd_row *row)
{
    for (slong j = 1; j < row->width; j++) {
        vdmd_span left = vdmd_text_at(layout, row, j - 1), name = vdmd_text_at(layout, row, j);
        if (name.length == left.length && memcmp(name.start, left.start, name.length) == 0)
            return true;
    }
    return false;
}
