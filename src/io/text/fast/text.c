/* A table whose text is in memory: abridged if that gains anything, and else whole. */
#include "io/text/fast/gaps.h"
#include "io/text/table.h"

vdmd_status vdmd_read_table(vdmd_matrix **matrix, vdmd_span content, vdmd_reading *reading)
{
    vdmd_text text = {0};
    vdmd_gaps gaps;
    vdmd_status status;
    bool is_read =
        vdmd_abridge(&text, &gaps, (vdmd_origin){content.start, -1, (slong)content.length},
                     vdmd_given_delimiter(reading), reading->ctx->threads) &&
        vdmd_read_abridged_table(&status, matrix, (vdmd_span){text.data, text.length}, &gaps,
                                 reading);
    vdmd_text_clear(&text);
    vdmd_gaps_clear(&gaps);
    return is_read ? status : vdmd_read_whole_table(matrix, content, VDMD_IN_BULK, reading);
}
