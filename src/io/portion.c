#include "io/portion.h"

#include "core/options.h"

vdmd_share vdmd_share_of_portion(const vdmd_portion *portion, slong states)
{
    long first = FLINT_MIN(portion->first, states),
         count = FLINT_MIN(portion->count, states - first);
    if (portion->members > 0)
        vdmd_even_share(&first, &count, states, portion->member, portion->members);
    return (vdmd_share){true, first, count, states, 1};
}

/* Under both ROWS and COLUMNS the states are picked from the file's, so any of them may be needed.
 */
vdmd_block vdmd_needed_block(slong rows, slong columns, const vdmd_reading *reading)
{
    bool is_turned = vdmd_option_number(reading->options, VDMD_OPTION_ROWS, 0) != 0;
    if (!reading->portion || (is_turned && vdmd_option_text(reading->options, VDMD_OPTION_COLUMNS)))
        return (vdmd_block){.rows = rows, .columns = columns};
    vdmd_share share = vdmd_share_of_portion(reading->portion, is_turned ? columns : rows);
    vdmd_block states = {
        .row = share.first, .rows = share.held, .columns = is_turned ? rows : columns};
    return is_turned ? vdmd_block_transposed(&states) : states;
}

vdmd_status vdmd_allow_holding(const char *reason, const vdmd_reading *reading)
{
    if (!reading->portion || !reading->portion->must_stream)
        return VDMD_OK;
    return vdmd_fail(reading->ctx, VDMD_UNSHARED, "%s is not read in parts, since %s",
                     reading->name, reason);
}
