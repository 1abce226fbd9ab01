#include "io/binary/hdf/lines.h"

#include <math.h>

#include "core/options.h"
#include "io/missing.h"
#include "io/portion.h"

enum {
    STAGING_BYTES = 1 << 18, /* stays in the second-level cache */
    CHEAP_GAP_BYTES = 4096   /* reading that much in vain is quicker than another call */
};

/* Entries that follow each other in a line, from `place` on. */
typedef struct {
    slong line, place, count;
    const char *entries;
} run;

/* False ends the walk. */
typedef bool visitor(const run *r, const vdmd_lines *lines, void *state);

static const char *fetch(char *staging, const vdmd_lines *lines, slong first, slong bytes)
{
    return lines->held ? lines->held + first : vdmd_steady_read(staging, lines->file, first, bytes);
}

static bool walk_with(char *staging, const vdmd_lines *lines, const vdmd_block *part, visitor visit,
                      void *state)
{
    slong entry = lines->coding.entry_bytes, room = STAGING_BYTES / entry, together = 1;
    if (lines->stride <= 4 * part->columns * entry + CHEAP_GAP_BYTES)
        together = FLINT_MAX(1, STAGING_BYTES / lines->stride);
    for (slong i = 0; i < part->rows; i += together)
        for (slong j = 0; j < part->columns; j += room) {
            slong count = FLINT_MIN(together, part->rows - i);
            run r = {part->row + i, part->column + j, FLINT_MIN(room, part->columns - j), NULL};
            const char *bytes = fetch(staging, lines, r.line * lines->stride + r.place * entry,
                                      (count - 1) * lines->stride + r.count * entry);
            if (!bytes)
                return false;
            for (slong k = 0; k < count; k++, r.line++) {
                r.entries = bytes + k * lines->stride;
                if (!visit(&r, lines, state))
                    return false;
            }
        }
    return true;
}

/* Visits a rectangle whose rows are lines. False if the visitor or the file fails. */
static bool walk(const vdmd_lines *lines, const vdmd_block *part, visitor visit, void *state)
{
    if (lines->held)
        return walk_with(NULL, lines, part, visit, state);
    char *staging = flint_malloc(STAGING_BYTES + VDMD_STEADY_MARGIN);
    bool is_done = walk_with(staging, lines, part, visit, state);
    flint_free(staging);
    return is_done && vdmd_steady_looks_untouched(lines->file);
}

static bool walk_all(const vdmd_lines *lines, visitor visit, void *state)
{
    return walk(lines, &(vdmd_block){.rows = lines->count, .columns = lines->length}, visit, state);
}

static bool put_doubles(const run *r, const vdmd_lines *lines, void *block)
{
    const vdmd_block *to = block;
    slong at = (r->line - to->row) * to->row_stride + (r->place - to->column) * to->column_stride;
    vdmd_decode_doubles(to->re + at, to->column_stride, r->entries, r->count, VDMD_RE,
                        &lines->coding);
    if (to->im)
        vdmd_decode_doubles(to->im + at, to->column_stride, r->entries, r->count, VDMD_IM,
                            &lines->coding);
    return true;
}

static bool read_block(const void *state, const vdmd_block *block)
{
    const vdmd_lines *lines = state;
    vdmd_block part = lines->are_columns ? vdmd_block_transposed(block) : *block;
    return walk(lines, &part, put_doubles, &part);
}

static void clear(const vdmd_lines *lines)
{
    vdmd_free(lines->held);
    if (lines->file)
        vdmd_steady_free(lines->file);
}

static void release(void *lines)
{
    clear(lines);
    flint_free(lines);
}

static bool check_doubles(const run *r, const vdmd_lines *lines, void *state)
{
    (void)state;
    return vdmd_decodes_to_doubles(r->entries, r->count, &lines->coding);
}

vdmd_block vdmd_needed_lines(const vdmd_lines *lines, const vdmd_reading *reading)
{
    if (!lines->are_columns)
        return vdmd_needed_block(lines->count, lines->length, reading);
    vdmd_block needed = vdmd_needed_block(lines->length, lines->count, reading);
    return vdmd_block_transposed(&needed);
}

static bool may_be_doubles(const vdmd_lines *lines, const vdmd_reading *reading)
{
    int roundings =
        vdmd_coding_is_packed(&lines->coding) + !vdmd_element_fits_double(lines->coding.type);
    if (roundings == 1 && vdmd_option_number(reading->options, VDMD_OPTION_AS_DOUBLE, 0))
        return true;
    vdmd_block needed = vdmd_needed_lines(lines, reading);
    return roundings == 0 || needed.rows * needed.columns == 0 ||
           walk(lines, &needed, check_doubles, NULL);
}

typedef struct {
    vdmd_filler filler;
    vdmd_status status;
} filling;

/* For an entry that is no rational. */
static vdmd_status take_hole(const char *entry, const vdmd_coding *coding, slong row, slong column,
                             const vdmd_reading *reading)
{
    double nearest;
    vdmd_decode_doubles(&nearest, 1, entry, 1, VDMD_RE, coding);
    bool is_missing = isnan(nearest);
    if (is_missing && vdmd_take_missing(reading, row, column))
        return VDMD_OK;
    vdmd_set_error(reading->ctx, "%s: row %ld, column %ld is %s", reading->name, row + 1,
                   column + 1, is_missing ? "missing" : "infinite");
    if (is_missing)
        vdmd_advise_on_missing(reading);
    return VDMD_INVALID;
}

static bool put_rationals(const run *r, const vdmd_lines *lines, void *state)
{
    filling *it = state;
    vdmd_filler *filler = &it->filler;
    const vdmd_coding *coding = &lines->coding;
    for (slong k = 0; it->status == VDMD_OK && k < r->count; k++) {
        const char *entry = r->entries + k * coding->entry_bytes;
        slong row = lines->are_columns ? r->place + k : r->line;
        slong column = lines->are_columns ? r->line : r->place + k;
        if (vdmd_decode_exactly(filler->re, entry, VDMD_RE, coding) &&
            (!coding->is_complex || vdmd_decode_exactly(filler->im, entry, VDMD_IM, coding)))
            vdmd_matrix_set_entry(filler->matrix, row, column, filler->re, filler->im);
        else
            it->status = take_hole(entry, coding, row, column, filler->reading);
    }
    return it->status == VDMD_OK;
}

static vdmd_status hold_rationals(vdmd_matrix **matrix, const vdmd_lines *lines, slong rows,
                                  slong columns, const vdmd_reading *reading)
{
    vdmd_status status =
        vdmd_allow_holding("its values are no doubles; `as_double` rounds them", reading);
    if (status != VDMD_OK) {
        clear(lines);
        return status;
    }
    filling it;
    it.status = vdmd_filler_start(&it.filler, rows, columns, reading);
    if (it.status == VDMD_LIMIT)
        vdmd_set_error(reading->ctx,
                       "%s; these values are no doubles, so they are held as fractions; "
                       "`as_double` rounds them, and then streams the file",
                       vdmd_context_error(reading->ctx));
    if (it.status == VDMD_OK && !walk_all(lines, put_rationals, &it) && it.status == VDMD_OK)
        it.status = vdmd_matrix_unreadable(reading->ctx);
    *matrix = vdmd_filler_finish(&it.filler);
    clear(lines);
    return it.status;
}

vdmd_status vdmd_matrix_of_lines(vdmd_matrix **matrix, const vdmd_lines *lines,
                                 const vdmd_reading *reading)
{
    slong rows = lines->are_columns ? lines->length : lines->count;
    slong columns = lines->are_columns ? lines->count : lines->length;
    if (!may_be_doubles(lines, reading))
        return hold_rationals(matrix, lines, rows, columns, reading);
    vdmd_lines *own = vdmd_allocate(1, sizeof *own);
    *own = *lines;
    *matrix = vdmd_matrix_from_source((vdmd_source){read_block, release, own}, rows, columns,
                                      lines->coding.is_complex);
    if (!vdmd_coding_is_packed(&lines->coding))
        (*matrix)->stored_type = vdmd_element_stored_type(lines->coding.type);
    return VDMD_OK;
}
