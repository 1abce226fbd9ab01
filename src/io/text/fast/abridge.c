/* Finding the gaps, a chunk of the bytes at a time. */
#include <stdatomic.h>
#include <string.h>

#include "core/parallel.h"
#include "io/input.h"
#include "io/text/cells.h"
#include "io/text/fast/gaps.h"
#include "io/text/fast/plain.h"

/* The overhang is a first guess at the rest of a chunk's last line. The tail stays whole, since the
 * delimiter is guessed from its last quarter. */
#ifdef FUZZING_BUILD_MODE_UNSAFE_FOR_PRODUCTION /* the same steps, reached by short inputs */
enum { CHUNK_BYTES = 64, OVERHANG_BYTES = 8, TAIL_BYTES = 32 };
#else
enum { CHUNK_BYTES = 1 << 18, OVERHANG_BYTES = 1 << 14, TAIL_BYTES = 1 << 17 };
#endif

enum {
    LEAST_GAP_CELLS = 3, /* fewer take less room than the record of their gap */
    LONG_LINE_BYTES = 1 << 14,
    LONGEST_LINE_BYTES = 1 << 26 /* each thread holds one */
};

typedef struct {
    vdmd_text bytes;
    vdmd_gap *gaps;
    slong count;
} chunk;

static void chunk_clear(chunk *it)
{
    vdmd_text_clear(&it->bytes);
    vdmd_free(it->gaps);
}

typedef struct {
    const vdmd_gaps *gaps;
    chunk *chunks;
    atomic_bool has_failed;
} scan;

/* The longest run of plain cells, less one at either end. Those stay, so that every other cell
 * keeps its neighbours, and a row its first and last cell. A long line keeps more at its start,
 * which rules look at in many rows. */
static vdmd_gap find_gap(vdmd_span line, char delimiter)
{
    vdmd_gap best = {0}, run = {0};
    slong column = 0, plain_cells = 0;
    slong first_column = line.length > LONG_LINE_BYTES ? VDMD_SAMPLE_ROWS : 1;
    vdmd_span last = line;
    for (vdmd_span rest = line, cell; rest.length > 0; column++, last = cell) {
        vdmd_plain plain;
        plain_cells = vdmd_plain_next(&plain, &cell, &rest, delimiter) ? plain_cells + 1 : 0;
        if (plain_cells < 3 || column <= first_column) {
            run.count = 0;
            continue;
        }
        if (run.count == 0)
            run.offset = last.start - line.start;
        run.count++;
        run.length = last.start + last.length - line.start - run.offset;
        if (run.count > best.count)
            best = run;
    }
    return best;
}

static bool holds(vdmd_span bytes, char c)
{
    return memchr(bytes.start, c, bytes.length) != NULL;
}

/* What may be a comment, or hold vectors in parentheses, by which a format is told. */
static bool stays_whole(vdmd_span line, char delimiter)
{
    if (vdmd_is_blank(delimiter) && holds(line, '('))
        return true;
    vdmd_span content = vdmd_span_trim(line);
    return content.length > 0 && vdmd_is_one_of(*content.start, "#%!/`");
}

static void abridge_line(chunk *to, vdmd_span line, slong offset, const vdmd_gaps *gaps)
{
    vdmd_span cells = {line.start,
                       line.length - (line.length > 0 && line.start[line.length - 1] == '\r')};
    vdmd_gap gap = {0};
    if (offset + (slong)line.length < gaps->origin.size - TAIL_BYTES &&
        !stays_whole(line, gaps->delimiter))
        gap = find_gap(cells, gaps->delimiter);
    size_t done = 0;
    if (gap.count >= LEAST_GAP_CELLS) {
        vdmd_text_append_bytes(&to->bytes, line.start, (size_t)gap.offset);
        vdmd_text_append_bytes(&to->bytes, &(char){VDMD_GAP_MARK}, 1);
        done = (size_t)(gap.offset + gap.length);
        gap.offset += offset;
        to->gaps = vdmd_with_room(to->gaps, to->count, sizeof gap);
        to->gaps[to->count++] = gap;
    }
    vdmd_text_append_bytes(&to->bytes, line.start + done, line.length - done);
    if (offset + (slong)line.length < gaps->origin.size)
        vdmd_text_append_bytes(&to->bytes, "\n", 1);
}

/* Bytes of the origin from `offset` on. */
typedef struct {
    const vdmd_origin *origin;
    char *bytes;
    slong offset, length;
    bool has_failed;
} window;

/* Reads on, and returns the place after the first line end in what is new; 0 if there is none. */
static slong widen(window *w, slong more)
{
    more = FLINT_MIN(more, w->origin->size - w->offset - w->length);
    w->bytes = flint_realloc(w->bytes, (size_t)(w->length + more + 1));
    char *fresh = w->bytes + w->length;
    w->has_failed =
        w->has_failed || !vdmd_origin_read(fresh, w->origin, w->offset + w->length, more);
    w->length += more;
    const char *end = w->has_failed ? NULL : memchr(fresh, '\n', (size_t)more);
    return end ? end + 1 - w->bytes : 0;
}

/* The lines that start after a line end in the window's first CHUNK_BYTES, or at the very start. */
static vdmd_span read_lines(window *w)
{
    slong first = widen(w, CHUNK_BYTES), end = 0;
    if (first == 0 && w->offset > 0)
        return (vdmd_span){w->bytes, 0};
    first = w->offset > 0 ? first : 0;
    for (slong more = OVERHANG_BYTES;
         end == 0 && !w->has_failed && w->offset + w->length < w->origin->size; more *= 2) {
        end = widen(w, more);
        w->has_failed = w->has_failed || more > LONGEST_LINE_BYTES;
    }
    end = end > 0 ? end : w->length;
    return (vdmd_span){w->bytes + first, w->has_failed ? 0 : (size_t)(end - first)};
}

static void abridge_chunk(void *state, slong index, slong worker)
{
    (void)worker;
    scan *s = state;
    if (s->has_failed)
        return;
    window w = {&s->gaps->origin, .offset = index * CHUNK_BYTES};
    vdmd_span rest = read_lines(&w), line;
    bool is_utf16 = index == 0 && rest.length > 0 && vdmd_is_one_of(*rest.start, "\xfe\xff");
    if (w.has_failed || is_utf16 || holds(rest, VDMD_GAP_MARK) || holds(rest, '\0'))
        s->has_failed = true;
    while (!s->has_failed && vdmd_next_line(&line, &rest))
        abridge_line(s->chunks + index, line, w.offset + (line.start - w.bytes), s->gaps);
    flint_free(w.bytes);
}

/* Only a proposal, which the table's reader must come to as well. 0 for bytes that are no text. */
static char propose_delimiter(const vdmd_origin *origin)
{
    window w = {origin, .offset = FLINT_MAX(origin->size - TAIL_BYTES, 0)};
    widen(&w, TAIL_BYTES);
    vdmd_span tail = {w.bytes, (size_t)w.length};
    for (slong k = 0; !w.has_failed && k < w.length; k++)
        if (w.bytes[k] == '\r')
            w.bytes[k] = '\n';
    char delimiter = '\0';
    if (!w.has_failed && !holds(tail, '\0'))
        delimiter = vdmd_guess_delimiter(tail);
    flint_free(w.bytes);
    return delimiter;
}

static void tally(vdmd_abridged_size *size, const chunk *it, char delimiter, double weight)
{
    vdmd_span rest = {it->bytes.data, it->bytes.length}, line, cell;
    vdmd_plain plain;
    size->bytes += weight * (double)rest.length;
    for (slong k = 0; k < it->count; k++)
        size->gap_cells += weight * (double)it->gaps[k].count;
    while (vdmd_next_line(&line, &rest))
        while (line.length > 0)
            size->kept_cells += weight * vdmd_plain_next(&plain, &cell, &line, delimiter);
}

/* Only the lines that lie within a chunk count, so very long ones are taken for too little. */
vdmd_abridged_size vdmd_sample_abridged_size(vdmd_origin origin, char delimiter)
{
    enum { SAMPLES = 16 };
    vdmd_gaps gaps = {origin, .delimiter = delimiter};
    vdmd_abridged_size size = {0};
    if (!delimiter)
        gaps.delimiter = propose_delimiter(&origin);
    for (slong k = 0; gaps.delimiter && k < SAMPLES; k++) {
        window w = {&origin, .offset = origin.size / SAMPLES * k};
        chunk it = {0};
        slong first = widen(&w, CHUNK_BYTES);
        vdmd_span rest = {w.bytes + first, first > 0 ? (size_t)(w.length - first) : 0}, line;
        while (vdmd_next_line(&line, &rest) && rest.length > 0)
            abridge_line(&it, line, 0, &gaps);
        tally(&size, &it, gaps.delimiter, (double)origin.size / SAMPLES / CHUNK_BYTES);
        chunk_clear(&it);
        flint_free(w.bytes);
    }
    return size;
}

static void gather(vdmd_text *bytes, vdmd_gaps *gaps, const chunk *it)
{
    if (it->bytes.data)
        vdmd_text_append_bytes(bytes, it->bytes.data, it->bytes.length);
    for (slong k = 0; k < it->count; k++)
        gaps->at[gaps->count++] = it->gaps[k];
}

bool vdmd_abridge(vdmd_text *bytes, vdmd_gaps *gaps, vdmd_origin origin, char delimiter,
                  slong threads)
{
    *gaps = (vdmd_gaps){origin, .delimiter = delimiter};
    if (origin.size <= TAIL_BYTES)
        return false;
    if (!delimiter)
        gaps->delimiter = propose_delimiter(&origin);
    slong count = (origin.size - 1) / CHUNK_BYTES + 1, total = 0;
    scan s = {gaps, vdmd_allocate(count, sizeof(chunk)), !gaps->delimiter};
    vdmd_parallel_for(abridge_chunk, &s, count, threads);
    for (slong k = 0; !s.has_failed && k < count; k++)
        total += s.chunks[k].count;
    gaps->at = vdmd_allocate(total, sizeof *gaps->at);
    for (chunk *it = s.chunks; it < s.chunks + count; it++) {
        if (total > 0)
            gather(bytes, gaps, it);
        chunk_clear(it);
    }
    flint_free(s.chunks);
    return total > 0;
}
