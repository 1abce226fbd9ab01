/* Storage, views and bounds. */
#include "product/fixed.h"

#include <stdlib.h>
#include <string.h>

#include "core/memory.h"

/* The spare digits after each part keep the slices of an entry out of each other's way in the
 * cache, and may be read as the end of a panel. */
enum { SPARE_DIGITS = 2 * VDMD_LANES };

static vdmd_fixed lay_out(slong rows, slong columns, int parts, int slices, slong exponent)
{
    vdmd_fixed a = {.rows = rows,
                    .columns = columns,
                    .parts = parts,
                    .slices = slices,
                    .exponent = exponent,
                    .row_step = vdmd_panels_for(columns) * VDMD_LANES,
                    .column_step = 1};
    a.part_step = rows * a.row_step + SPARE_DIGITS;
    a.slice_step = parts * a.part_step;
    return a;
}

vdmd_fixed vdmd_fixed_new(slong rows, slong columns, int parts, int slices, slong exponent)
{
    vdmd_fixed a = lay_out(rows, columns, parts, slices, exponent);
    a.digits = a.owned = vdmd_allocate_large(FLINT_MAX(slices, 1) * a.slice_step, sizeof *a.digits);
    return a;
}

vdmd_fixed vdmd_fixed_new_unset(slong rows, slong columns, int parts, int slices, slong exponent)
{
    vdmd_fixed a = lay_out(rows, columns, parts, slices, exponent);
    size_t bytes = (size_t)(FLINT_MAX(slices, 1) * a.slice_step) * sizeof *a.digits;
    a.digits = a.owned = vdmd_in_large_pages(flint_malloc(bytes), bytes);
    for (int k = 1; k <= slices * parts; k++)
        memset(a.digits + k * a.part_step - SPARE_DIGITS, 0, SPARE_DIGITS * sizeof *a.digits);
    return a;
}

void vdmd_fixed_clear(vdmd_fixed *a)
{
    vdmd_fixed_replace(a, (vdmd_fixed){0});
}

void vdmd_fixed_replace(vdmd_fixed *a, vdmd_fixed b)
{
    if (a->owned) {
        flint_free(a->owned);
        mag_clear(&a->radius);
    }
    *a = b;
}

static vdmd_fixed view_of(const vdmd_fixed *a)
{
    vdmd_fixed view = *a;
    view.owned = NULL;
    return view;
}

vdmd_fixed vdmd_fixed_block(const vdmd_fixed *a, slong row, slong column, slong rows, slong columns)
{
    vdmd_fixed block = view_of(a);
    block.digits = vdmd_fixed_digits(a, row, column, VDMD_RE);
    block.rows = rows;
    block.columns = columns;
    return block;
}

vdmd_fixed vdmd_fixed_transpose(const vdmd_fixed *a)
{
    vdmd_fixed turned = view_of(a);
    turned.rows = a->columns;
    turned.columns = a->rows;
    turned.row_step = a->column_step;
    turned.column_step = a->row_step;
    return turned;
}

vdmd_fixed vdmd_fixed_adjoint(const vdmd_fixed *a)
{
    vdmd_fixed adjoint = vdmd_fixed_transpose(a);
    adjoint.is_conjugated = !a->is_conjugated;
    return adjoint;
}

vdmd_fixed vdmd_fixed_midpoint(const vdmd_fixed *a)
{
    vdmd_fixed middle = view_of(a);
    mag_init(&middle.radius);
    return middle;
}

static int32_t largest_in_row(const int32_t *digits, slong count)
{
    int32_t lanes[VDMD_LANES] = {0}, largest = 0;
    slong j = 0;
    for (; j + VDMD_LANES <= count; j += VDMD_LANES)
        for (int lane = 0; lane < VDMD_LANES; lane++)
            lanes[lane] = FLINT_MAX(lanes[lane], abs(digits[j + lane]));
    for (; j < count; j++)
        largest = FLINT_MAX(largest, abs(digits[j]));
    for (int lane = 0; lane < VDMD_LANES; lane++)
        largest = FLINT_MAX(largest, lanes[lane]);
    return largest;
}

/* The largest digit of a slice in absolute value, or the first row's that reaches `enough`. */
static int32_t largest_digit(const vdmd_fixed *a, int slice, int32_t enough)
{
    vdmd_fixed by_rows = a->column_step == 1 ? *a : vdmd_fixed_transpose(a);
    int32_t largest = 0;
    for (int part = 0; part < a->parts; part++)
        for (slong i = 0; i < by_rows.rows && largest < enough; i++) {
            int32_t in_row = largest_in_row(
                vdmd_fixed_digits(&by_rows, i, 0, part) + slice * a->slice_step, by_rows.columns);
            largest = FLINT_MAX(largest, in_row);
        }
    return largest;
}

void vdmd_fixed_trim(vdmd_fixed *a)
{
    while (a->slices > 0 && largest_digit(a, a->slices - 1, 1) == 0)
        a->slices--;
    while (a->slices > 0 && largest_digit(a, 0, 1) == 0) {
        a->digits += a->slice_step;
        a->exponent -= VDMD_SLICE_BITS;
        a->slices--;
    }
}

/* The later slices add up to less than one unit of the first. */
void vdmd_fixed_bound_midpoints(mag_t bound, const vdmd_fixed *a)
{
    if (a->slices == 0)
        mag_zero(bound);
    else
        mag_set_ui_2exp_si(bound, (ulong)largest_digit(a, 0, INT32_MAX) + 1, a->exponent);
}

/* Summing up to 2^32 squares of estimates is off by a factor below 1 + 2^-20, and by less than
 * 2^-900 where they underflow. */
static void bound_from_squares(mag_t length, double squares, slong count, const vdmd_fixed *a)
{
    mag_t spread;
    mag_init(spread);
    mag_set_d(length, a->slices == 0 ? 0 : squares * (1 + 0x1p-19) + 0x1p-900);
    mag_sqrt(length, length);
    mag_mul_2exp_si(length, length, a->exponent);
    mag_set_ui(spread, (ulong)(count * a->parts));
    mag_sqrt(spread, spread);
    mag_addmul(length, spread, &a->radius);
    mag_clear(spread);
}

void vdmd_fixed_bound_columns(mag_ptr lengths, const vdmd_fixed *a)
{
    double *squares = vdmd_allocate(a->columns, sizeof *squares);
    for (int part = 0; part < a->parts; part++)
        for (slong i = 0; i < a->rows; i++)
            for (slong j = 0; j < a->columns; j++) {
                double value = vdmd_fixed_estimate(a, i, j, part);
                squares[j] += value * value;
            }
    for (slong j = 0; j < a->columns; j++)
        bound_from_squares(lengths + j, squares[j], a->rows, a);
    flint_free(squares);
}

void vdmd_fixed_bound_norm(mag_t norm, const vdmd_fixed *a)
{
    mag_ptr lengths = _mag_vec_init(a->columns + 1);
    vdmd_fixed_bound_columns(lengths, a);
    mag_zero(norm);
    for (slong j = 0; j < a->columns; j++)
        mag_addmul(norm, lengths + j, lengths + j);
    mag_sqrt(norm, norm);
    _mag_vec_clear(lengths, a->columns + 1);
}
