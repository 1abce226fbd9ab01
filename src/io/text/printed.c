/* Nested brackets, in which a line end means nothing. */
#include "io/text/printed.h"

#include <string.h>

typedef struct {
    vdmd_span whole, rest;
    bool has_commas;
    vdmd_span *entries;
    slong count;
    slong sizes[VDMD_MOST_DIMENSIONS]; /* 0 until a list of that depth has ended */
    int dimensions;                    /* 0 until an entry is met */
    const vdmd_reading *reading;
} parser;

static slong line_of(const parser *p)
{
    slong line = 1;
    for (const char *at = p->whole.start; at < p->rest.start; at++)
        line += *at == '\n';
    return line;
}

static vdmd_status expected(const parser *p, const char *what)
{
    return vdmd_fail(p->reading->ctx, VDMD_INVALID, "%s:%ld: expected %s at '%s'", p->reading->name,
                     line_of(p), what, vdmd_excerpt_of(p->rest).text);
}

static vdmd_status parse_entry(parser *p, int depth)
{
    if (vdmd_printed_take(&p->rest, "..."))
        return vdmd_fail(p->reading->ctx, VDMD_INVALID,
                         "%s:%ld: '...' stands for entries that are left out; write the array with "
                         "numpy.save, or print it after set_printoptions(threshold=sys.maxsize)",
                         p->reading->name, line_of(p));
    if (p->rest.length == 0)
        return expected(p, "the ] of a complete array");
    if (p->dimensions > depth)
        return expected(p, "the [ of a row");
    p->dimensions = depth;
    p->entries = vdmd_with_room(p->entries, p->count, sizeof *p->entries);
    return vdmd_printed_take_entry(&p->entries[p->count++], &p->rest) ? VDMD_OK
                                                                      : expected(p, "a number");
}

static vdmd_status parse_item(parser *p, int depth);

/* After its [. */
static vdmd_status parse_list(parser *p, int depth)
{
    if (depth == VDMD_MOST_DIMENSIONS || (p->dimensions > 0 && depth >= p->dimensions))
        return expected(p, "a number, and no further [,");
    slong length = 0;
    for (bool has_ended = false; !has_ended; length++) {
        vdmd_status status = parse_item(p, depth + 1);
        if (status != VDMD_OK)
            return status;
        bool is_parted = !p->has_commas || vdmd_printed_take(&p->rest, ",");
        has_ended = vdmd_printed_take(&p->rest, "]");
        if (!is_parted && !has_ended)
            return expected(p, "a comma or ]");
    }
    if (p->sizes[depth] > 0 && p->sizes[depth] != length)
        return vdmd_fail(p->reading->ctx, VDMD_INVALID,
                         "%s:%ld: a row of length %ld ends, but those above have %ld",
                         p->reading->name, line_of(p), length, p->sizes[depth]);
    p->sizes[depth] = length;
    return VDMD_OK;
}

/* What repr adds, as in ", shape=(2, 3), dtype=float32)". */
static vdmd_status parse_end_of_call(parser *p)
{
    while (vdmd_printed_take(&p->rest, ",")) {
        bool is_shape = vdmd_printed_take(&p->rest, "shape=(");
        if (!is_shape && !vdmd_printed_take(&p->rest, "dtype="))
            return expected(p, "dtype= or shape=");
        while (p->rest.length > 0 && !vdmd_is_one_of(*p->rest.start, is_shape ? ")" : ",)"))
            p->rest = (vdmd_span){p->rest.start + 1, p->rest.length - 1};
        if (is_shape)
            vdmd_printed_take(&p->rest, ")");
    }
    return vdmd_printed_take(&p->rest, ")") ? VDMD_OK : expected(p, "the ) of array(");
}

static vdmd_status parse_item(parser *p, int depth)
{
    bool is_call = vdmd_printed_take_call(&p->rest);
    if (!vdmd_printed_take(&p->rest, "["))
        return is_call ? expected(p, "[") : parse_entry(p, depth);
    vdmd_status status = parse_list(p, depth);
    return status == VDMD_OK && is_call ? parse_end_of_call(p) : status;
}

static vdmd_span as_number(vdmd_span entry)
{
    if (vdmd_span_is(entry, "True"))
        return vdmd_span_of("1");
    return vdmd_span_is(entry, "False") ? vdmd_span_of("0") : entry;
}

static vdmd_status fill(vdmd_matrix **matrix, const parser *p)
{
    slong rows = 1, columns = p->count;
    if (p->dimensions > 1)
        vdmd_flatten(&rows, &columns, p->sizes, p->dimensions, p->reading);
    vdmd_filler filler;
    vdmd_status status = vdmd_filler_start(&filler, rows, columns, p->reading);
    for (slong k = 0; status == VDMD_OK && k < p->count; k++)
        status = vdmd_filler_put(&filler, as_number(p->entries[k]), 0, k / columns, k % columns);
    *matrix = vdmd_filler_finish(&filler);
    if (status == VDMD_OK && p->count > 1)
        vdmd_note(p->reading->ctx,
                  "%s: reading an array as NumPy prints it, as %ld x %ld; print rounds to 8 "
                  "decimals by default, and numpy.save keeps all",
                  p->reading->name, rows, columns);
    return status;
}

vdmd_status vdmd_read_printed(vdmd_matrix **matrix, vdmd_span content, vdmd_reading *reading)
{
    parser p = {content, content, memchr(content.start, ',', content.length) != NULL,
                .reading = reading};
    vdmd_status status = parse_item(&p, 0);
    vdmd_printed_take(&p.rest, "");
    if (status == VDMD_OK && p.rest.length > 0)
        status = expected(&p, "the end, after one array,");
    if (status == VDMD_OK)
        status = fill(matrix, &p);
    vdmd_free(p.entries);
    return status;
}
