#include "io/weight.h"

#include "core/limits.h"
#include "core/matrix_decimals.h"
#include "io/text/cells.h"
#include "io/text/fast/gaps.h"
#include "io/text/number.h"

static const double bytes_per_digit = 0.415; /* just below log2(10) / 8 */

/* At least so many digits has the fraction of a cell that ends in a decimal exponent; else 0. */
static slong digits_of_power(vdmd_span cell)
{
    size_t start = cell.length;
    while (start > 0 && vdmd_is_digit(cell.start[start - 1]))
        start--;
    size_t mark = start > 0 && vdmd_is_one_of(cell.start[start - 1], "+-") ? start - 1 : start;
    slong power;
    if (mark == 0 || !vdmd_is_one_of(cell.start[mark - 1], "eEdD") ||
        !vdmd_parse_count(&power, (vdmd_span){cell.start + start, cell.length - start}) ||
        power > VDMD_MOST_EXPONENT)
        return 0;
    bool is_zero = true;
    for (size_t k = 0; k < mark - 1; k++) {
        if (!vdmd_is_one_of(cell.start[k], "0123456789.,+-"))
            return 0;
        is_zero = is_zero && !vdmd_is_one_of(cell.start[k], "123456789");
    }
    return is_zero ? 0 : FLINT_MAX(0, power - (slong)mark); /* the mantissa may cancel some */
}

/* The cells in a gap are short decimals, and stay where they lie. */
static double digits_in_row(const vdmd_table *t, const vdmd_row *row)
{
    const vdmd_gap *gap = vdmd_gap_of(&t->layout.grid, row);
    double digits = 0;
    for (slong j = 0; j < t->count; j++)
        if (!vdmd_gap_holds(gap, t->columns[j])) {
            slong power = digits_of_power(vdmd_text_at(&t->layout, row, t->columns[j]));
            digits += power > -VDMD_LEAST_SHORT_EXPONENT ? (double)power : 0;
        }
    return digits;
}

vdmd_status vdmd_check_table_weight(const vdmd_table *t)
{
    const vdmd_layout *layout = &t->layout;
    vdmd_context *ctx = t->reading->ctx;
    double digits = 0;
    for (const vdmd_row *row = vdmd_row_from(layout, layout->first_row); row;
         row = vdmd_row_after(layout, row))
        digits += digits_in_row(t, row);
    double bytes = digits * bytes_per_digit;
    if (8 * bytes > (double)VDMD_MOST_TOTAL_BITS)
        vdmd_set_error(ctx, "its exact numbers pass the limit of 4 GB");
    else if (vdmd_check_memory(bytes, "its exact numbers", ctx) == VDMD_OK)
        return VDMD_OK;
    return vdmd_fail(ctx, VDMD_LIMIT, "%s: %s; scale the data to smaller exponents",
                     t->reading->name, vdmd_context_error(ctx));
}
