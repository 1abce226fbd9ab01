#include "io/text/fortran.h"

#include <string.h>

#include "core/options.h"
#include "io/input.h"

enum {
    DATE_BYTES = sizeof "31.01.2024" - 1,
    LEAST_DECIMALS = 3, /* with fewer, 0.5-100 is likelier a range */
    MOST_DECIMALS = 63
};

static bool parts_cells(char c)
{
    return c <= ';' && vdmd_is_one_of(c, ", \n\t;");
}

static bool next_cell(vdmd_span *cell, vdmd_span *rest)
{
    const char *at = rest->start, *end = at + rest->length;
    while (at < end && parts_cells(*at))
        at++;
    const char *start = at;
    while (at < end && (vdmd_is_digit(*at) || !parts_cells(*at)))
        at++;
    *cell = (vdmd_span){start, (size_t)(at - start)};
    *rest = (vdmd_span){at, (size_t)(end - at)};
    return cell->length > 0;
}

/* A sign straight after a digit, or more points than a number or a date has. */
static bool is_crowded(vdmd_span cell)
{
    int points = 0;
    bool has_inner_sign = false;
    for (size_t k = 0; k < cell.length; k++) {
        char c = cell.start[k];
        if (c == '.')
            points = FLINT_MIN(points + 1, 2);
        else if (c == '-' || c == '+')
            has_inner_sign =
                has_inner_sign || (k > 0 && !vdmd_is_one_of(cell.start[k - 1], "EDed"));
        else if (!vdmd_is_digit(c) && !vdmd_is_one_of(c, "EDed"))
            return false;
    }
    return has_inner_sign ? points > 0 : points > 1 && cell.length > DATE_BYTES;
}

bool vdmd_may_be_fortran(vdmd_span text)
{
    for (vdmd_span cell; next_cell(&cell, &text);)
        if (is_crowded(cell))
            return true;
    return false;
}

/* Bit d is set if a number with its E has d decimals. Only such a neighbour shows 0.150-119 to come
 * from the same format, and to be neither a range nor a complex number without its i. */
static uint64_t formats_in_use(vdmd_span text)
{
    uint64_t formats = 0;
    size_t decimals;
    for (vdmd_span cell; next_cell(&cell, &text);)
        if (vdmd_fortran_form_of(&decimals, cell) == VDMD_FORTRAN_SCALED &&
            decimals >= LEAST_DECIMALS && decimals <= MOST_DECIMALS)
            formats |= UINT64_C(1) << decimals;
    return formats;
}

vdmd_span vdmd_restore_exponents(vdmd_text *mended, vdmd_span text)
{
    uint64_t formats = formats_in_use(text);
    vdmd_span first = {"", 0};
    const char *copied = text.start;
    size_t decimals;
    for (vdmd_span cell, rest = text; next_cell(&cell, &rest);) {
        if (vdmd_fortran_form_of(&decimals, cell) != VDMD_FORTRAN_LOST_E ||
            decimals > MOST_DECIMALS || !(formats >> decimals & 1))
            continue;
        const char *sign = cell.start + cell.length - strlen("-100");
        vdmd_text_append_bytes(mended, copied, (size_t)(sign - copied));
        vdmd_text_append(mended, "E");
        copied = sign;
        first = first.length > 0 ? first : cell;
    }
    vdmd_text_append_bytes(mended, copied, (size_t)(text.start + text.length - copied));
    return first;
}

typedef vdmd_span mender(vdmd_text *mended, vdmd_span text);

/* Points *text at the mended text, if there is one. The lines that SKIP passes are no evidence. */
static void mend(vdmd_text *mended, vdmd_span *text, mender *step, const char *meaning,
                 const vdmd_reading *reading)
{
    vdmd_span body = *text, line;
    slong skipped = vdmd_option_number(reading->options, VDMD_OPTION_SKIP, 0), number = 1;
    while (skipped > 0 && vdmd_next_line(&line, &body))
        skipped--;
    vdmd_text_append_bytes(mended, text->start, text->length - body.length);
    vdmd_span word = step(mended, body);
    if (word.length == 0)
        return;
    for (const char *at = text->start; at < word.start; at++)
        number += *at == '\n';
    vdmd_note(reading->ctx,
              "%s:%ld: reading '%s' and the like as %s; giving `delimiter` leaves them as they are",
              reading->name, number, vdmd_excerpt_of(word).text, meaning);
    *text = (vdmd_span){mended->data, mended->length};
}

vdmd_status vdmd_read_fortran(vdmd_matrix **matrix, vdmd_span content, vdmd_reading *reading)
{
    vdmd_text parted = {0}, restored = {0};
    if (!vdmd_option_text(reading->options, VDMD_OPTION_DELIMITER)) {
        mend(&parted, &content, vdmd_part_fields, "Fortran fields that touch", reading);
        mend(&restored, &content, vdmd_restore_exponents, "Fortran's exponents without an E",
             reading);
    }
    vdmd_status status = vdmd_read_table(matrix, content, reading);
    vdmd_text_clear(&parted);
    vdmd_text_clear(&restored);
    return status;
}
