/* What OpenFOAM's probes write: under comments, rows of a time and a value for each probe. Without
 * the parentheses around vectors and tensors, that is a table. */
#include <string.h>

#include "core/options.h"
#include "io/input.h"
#include "io/spacing.h"
#include "io/text/foam.h"
#include "io/text/number.h"

typedef struct {
    bool lists_probes, names_time;
    vdmd_span first_row;
} heading;

/* "Probe 0 (1 2 3)"; or, from older versions, the line "z 3 6" over one that holds just "Time". */
static void read_comment(heading *h, bool *follows_z, vdmd_span rest)
{
    vdmd_span first, second;
    slong number;
    vdmd_next_word(&first, &rest);
    vdmd_next_word(&second, &rest);
    h->names_time = vdmd_span_is(first, "Time");
    h->lists_probes = h->lists_probes || (*follows_z && h->names_time && second.length == 0) ||
                      (vdmd_span_is(first, "Probe") && vdmd_parse_count(&number, second) &&
                       vdmd_span_starts_with(rest, " ("));
    *follows_z =
        vdmd_span_is(first, "z") && vdmd_parse_number(NULL, NULL, second) == VDMD_NUMBER_OK;
}

static heading heading_of(vdmd_span text)
{
    heading h = {.first_row = {"", 0}};
    bool follows_z = false;
    for (vdmd_span line; h.first_row.length == 0 && vdmd_next_line(&line, &text);) {
        line = vdmd_span_trim(line);
        if (vdmd_span_starts_with(line, "#"))
            read_comment(&h, &follows_z, (vdmd_span){line.start + 1, line.length - 1});
        else
            h.first_row = line;
    }
    return h;
}

/* A parenthesis, or a word between those and blanks. */
static bool next_token(vdmd_span *token, vdmd_span *rest)
{
    *rest = vdmd_span_trim(*rest);
    size_t length = 0;
    while (length < rest->length && !vdmd_is_one_of(rest->start[length], " \t()"))
        length++;
    *token = (vdmd_span){rest->start, FLINT_MIN(FLINT_MAX(length, 1), rest->length)};
    *rest = (vdmd_span){rest->start + token->length, rest->length - token->length};
    return token->length > 0;
}

static bool is_parenthesis(vdmd_span token)
{
    return vdmd_is_one_of(*token.start, "()");
}

static bool is_real(vdmd_span token)
{
    vdmd_number_status status = vdmd_parse_number(NULL, NULL, token);
    return status == VDMD_NUMBER_MISSING ||
           (status == VDMD_NUMBER_OK && !vdmd_is_one_of(token.start[token.length - 1], "ijIJm"));
}

/* Real numbers throughout, and several in a group: (1 -2i), (1, 2) and (3) mean other things. */
static bool has_vectors(vdmd_span row)
{
    bool found = false, is_open = false;
    slong count = 0;
    for (vdmd_span token; next_token(&token, &row);) {
        if (is_parenthesis(token)) {
            found = found || (is_open && count > 1 && *token.start == ')');
            is_open = *token.start == '(';
            count = 0;
        } else if (is_real(token)) {
            count++;
        } else {
            return false;
        }
    }
    return found;
}

bool vdmd_is_foam_probes(vdmd_span text)
{
    heading h = heading_of(text);
    return (h.lists_probes && h.names_time) ||
           (memchr(h.first_row.start, '(', h.first_row.length) && has_vectors(h.first_row));
}

static bool is_grouped_like(vdmd_span row, vdmd_span model)
{
    vdmd_span token, wanted;
    while (next_token(&wanted, &model)) {
        if (!next_token(&token, &row))
            return false;
        if ((is_parenthesis(token) || is_parenthesis(wanted)) && *token.start != *wanted.start)
            return false;
    }
    return !next_token(&token, &row);
}

/* A probe outside the mesh reports -1e+300, or in some versions a tenth of the least double. */
static bool is_unset(vdmd_span token)
{
    const size_t tail = strlen("e+300");
    return token.length > tail && *token.start == '-' &&
           memcmp(token.start + token.length - tail, "e+30", tail - 1) == 0;
}

/* Returns whether a value is unset. */
static bool append_row(vdmd_text *table, vdmd_span row)
{
    bool has_unset = false;
    for (vdmd_span token; next_token(&token, &row);) {
        has_unset = has_unset || is_unset(token);
        if (is_unset(token))
            vdmd_text_append(table, "NaN");
        else if (!is_parenthesis(token))
            vdmd_text_append_bytes(table, token.start, token.length);
        vdmd_text_append(table, " ");
    }
    return has_unset;
}

/* Line for line, so that messages keep their places. */
static vdmd_status write_table(vdmd_text *table, vdmd_span text, vdmd_span model,
                               const vdmd_reading *reading)
{
    bool has_unset = false;
    vdmd_span line;
    for (slong number = 1; vdmd_next_line(&line, &text); number++) {
        line = vdmd_span_trim(line);
        if (line.length == 0 || *line.start == '#')
            vdmd_text_append_bytes(table, line.start, line.length);
        else if (is_grouped_like(line, model))
            has_unset |= append_row(table, line);
        else
            return vdmd_fail(reading->ctx, VDMD_INVALID,
                             "%s:%ld: the values or parentheses differ in number from those of the "
                             "first row; if the run was cut off here, delete the line",
                             reading->name, number);
        vdmd_text_append(table, "\n");
    }
    if (has_unset)
        vdmd_note(reading->ctx, "%s: a probe outside the mesh reports -1e+300 or less, read as NaN",
                  reading->name);
    return VDMD_OK;
}

static void look_at_times(vdmd_span text, const vdmd_reading *reading)
{
    double *times = NULL;
    slong count = 0;
    fmpq_t re, im;
    VDMD_EACH(fmpq, fmpq_init, re, im);
    for (vdmd_span line, time; vdmd_next_line(&line, &text);) {
        if (!next_token(&time, &line) || vdmd_parse_number(re, im, time) != VDMD_NUMBER_OK)
            continue;
        times = vdmd_with_room(times, count, sizeof *times);
        times[count++] = fmpq_get_d(re);
    }
    vdmd_note_uneven_times(times, count, reading);
    VDMD_EACH(fmpq, fmpq_clear, re, im);
    vdmd_free(times);
}

vdmd_status vdmd_read_foam_probes(vdmd_matrix **matrix, vdmd_span content, vdmd_reading *reading)
{
    const vdmd_options *options = reading->options;
    heading h = heading_of(content);
    bool drops_time = h.names_time && !reading->columns &&
                      vdmd_option_number(options, VDMD_OPTION_LABELS, -1) != 0;
    if (drops_time)
        reading->columns = "2:end";
    vdmd_text table = {0};
    vdmd_text_append(&table, "");
    vdmd_status status = write_table(&table, content, h.first_row, reading);
    if (status == VDMD_OK)
        status = vdmd_read_table(matrix, (vdmd_span){table.data, table.length}, reading);
    vdmd_text_clear(&table);
    if (status == VDMD_OK && h.names_time)
        look_at_times(content, reading);
    if (status == VDMD_OK && drops_time)
        vdmd_note(reading->ctx, "%s: skipped the Time column of OpenFOAM's probes", reading->name);
    if (status == VDMD_OK && h.names_time && !vdmd_option_number(options, VDMD_OPTION_ROWS, 0) &&
        vdmd_option_number(options, VDMD_OPTION_AS_SNAPSHOTS, 0))
        vdmd_note(reading->ctx, "%s: each row is one time; give `rows` to make it a snapshot",
                  reading->name);
    return status;
}
