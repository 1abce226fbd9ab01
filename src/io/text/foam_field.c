/* A field file such as 0.5/U: a dictionary in free form, with the comments of C++. */
#include <string.h>

#include "core/options.h"
#include "io/text/foam.h"
#include "io/text/number.h"

typedef struct {
    const char *at, *end;
    slong line;
    vdmd_span token; /* a word, a string or a mark; empty at the end */
} lexer;

static bool is_next(const lexer *l, const char *text)
{
    size_t length = strlen(text);
    return (size_t)(l->end - l->at) >= length && memcmp(l->at, text, length) == 0;
}

static void step(lexer *l)
{
    l->line += *l->at == '\n';
    l->at++;
}

/* From an opening of that length to the end of its closing. */
static void pass_enclosed(lexer *l, size_t opening, const char *closing)
{
    l->at += opening;
    while (l->at < l->end && !is_next(l, closing))
        step(l);
    for (; l->at < l->end && *closing; closing++)
        step(l);
}

static bool is_space(char c)
{
    return vdmd_is_one_of(c, " \n\t\r");
}

static void pass_space(lexer *l)
{
    while (l->at < l->end) {
        if (is_space(*l->at))
            step(l);
        else if (is_next(l, "//"))
            pass_enclosed(l, 2, "\n");
        else if (is_next(l, "/*"))
            pass_enclosed(l, 2, "*/");
        else
            return;
    }
}

static bool ends_word(const lexer *l)
{
    return l->at == l->end || is_space(*l->at) || vdmd_is_one_of(*l->at, "(){};\"") ||
           is_next(l, "//") || is_next(l, "/*");
}

static void advance(lexer *l)
{
    pass_space(l);
    const char *start = l->at;
    if (is_next(l, "\""))
        pass_enclosed(l, 1, "\"");
    else if (l->at < l->end && ends_word(l))
        l->at++;
    else
        while (!ends_word(l))
            l->at++;
    l->token = (vdmd_span){start, (size_t)(l->at - start)};
}

static bool take(lexer *l, const char *token)
{
    bool found = vdmd_span_is(l->token, token);
    if (found)
        advance(l);
    return found;
}

static lexer lexer_of(vdmd_span text)
{
    return (lexer){text.start, text.start + text.length, 1, {"", 0}};
}

/* Moves behind a keyword of the dictionary that the lexer is in. */
static bool find_entry(lexer *l, const char *keyword)
{
    for (slong depth = 0; l->token.length > 0 && depth >= 0; advance(l)) {
        if (depth == 0 && take(l, keyword))
            return true;
        depth += vdmd_span_is(l->token, "{") - vdmd_span_is(l->token, "}");
    }
    return false;
}

static bool enter_header(lexer *l)
{
    pass_space(l);
    if (!is_next(l, "FoamFile"))
        return false;
    advance(l);
    return take(l, "FoamFile") && take(l, "{");
}

bool vdmd_is_foam_field(vdmd_span text)
{
    if (text.length == 0)
        return false;
    lexer l = lexer_of(text);
    return enter_header(&l);
}

bool vdmd_is_binary_foam_field(vdmd_span text)
{
    if (text.length == 0)
        return false;
    lexer l = lexer_of(text);
    return enter_header(&l) && find_entry(&l, "format") && take(&l, "binary");
}

static vdmd_status expected(const lexer *l, const char *what, const vdmd_reading *reading)
{
    if (l->token.length == 0)
        return vdmd_fail(reading->ctx, VDMD_INVALID, "%s:%ld: the file is cut short; expected %s",
                         reading->name, l->line, what);
    return vdmd_fail(reading->ctx, VDMD_INVALID, "%s:%ld: expected %s at '%s'", reading->name,
                     l->line, what, vdmd_excerpt_of(l->token).text);
}

static bool is_mark(const lexer *l)
{
    return l->token.length == 0 || vdmd_is_one_of(*l->token.start, "(){};");
}

/* The numbers in one value: 1 for a scalar, 3 for a vector, 1, 6 or 9 for a tensor. */
static slong count_components(lexer l)
{
    slong count = 0;
    if (!take(&l, "("))
        return 1;
    for (; !is_mark(&l); advance(&l))
        count++;
    return FLINT_MAX(count, 1);
}

static vdmd_status read_value(vdmd_filler *filler, slong cell, lexer *l)
{
    slong components = filler->matrix->columns;
    bool is_enclosed = take(l, "(");
    if (!is_enclosed && components > 1)
        return expected(l, "as many values as the list announces", filler->reading);
    for (slong j = 0; j < components; j++, advance(l)) {
        if (is_mark(l))
            return expected(l, "a number", filler->reading);
        vdmd_status status = vdmd_filler_put(filler, l->token, l->line, cell, j);
        if (status != VDMD_OK)
            return status;
    }
    return !is_enclosed || take(l, ")") ? VDMD_OK
                                        : expected(l, "the ) of a value", filler->reading);
}

/* 3(a b c), or 3{a} for three alike. */
static vdmd_status read_list(vdmd_matrix **matrix, slong cells, lexer *l,
                             const vdmd_reading *reading)
{
    bool are_alike = take(l, "{");
    if (!are_alike && !take(l, "("))
        return expected(l, "the ( of a list", reading);
    if (!are_alike && cells > (l->end - l->token.start) / count_components(*l))
        return vdmd_fail(reading->ctx, VDMD_INVALID,
                         "%s:%ld: the file is cut short; the list announces %ld values",
                         reading->name, l->line, cells);
    const lexer first = *l;
    vdmd_filler filler;
    vdmd_status status = vdmd_filler_start(&filler, cells, count_components(*l), reading);
    for (slong cell = 0; status == VDMD_OK && cell < cells; cell++) {
        *l = are_alike ? first : *l;
        status = read_value(&filler, cell, l);
    }
    *matrix = vdmd_filler_finish(&filler);
    if (status == VDMD_OK && !(take(l, are_alike ? "}" : ")") && take(l, ";")))
        return expected(l, "the end of the list, by the length that it announces,", reading);
    return status;
}

static vdmd_status read_length(slong *cells, lexer *l, const vdmd_reading *reading)
{
    if (!find_entry(l, "internalField"))
        return vdmd_fail(reading->ctx, VDMD_INVALID,
                         "%s: this OpenFOAM file has no internalField; give a field such as 0.5/U",
                         reading->name);
    if (take(l, "uniform"))
        return vdmd_fail(reading->ctx, VDMD_INVALID,
                         "%s:%ld: the internalField is uniform, so the file does not tell the "
                         "number of cells; leave this time out, as with '0.*/U' '[1-9]*/U'",
                         reading->name, l->line);
    if (!take(l, "nonuniform"))
        return expected(l, "nonuniform, since macros and directives are not expanded,", reading);
    if (vdmd_span_starts_with(l->token, "List<"))
        advance(l);
    if (!vdmd_parse_count(cells, l->token))
        return expected(l, "the length of a list", reading);
    advance(l);
    return VDMD_OK;
}

vdmd_status vdmd_read_foam_field(vdmd_matrix **matrix, vdmd_span content, vdmd_reading *reading)
{
    lexer l = lexer_of(content);
    advance(&l);
    slong cells;
    vdmd_status status = read_length(&cells, &l, reading);
    if (status == VDMD_OK)
        status = read_list(matrix, cells, &l, reading);
    if (status == VDMD_OK && vdmd_option_number(reading->options, VDMD_OPTION_AS_SNAPSHOTS, 0))
        vdmd_note(reading->ctx,
                  "%s: reading the internalField, %ld cells of %ld component%s, as one time",
                  reading->name, cells, (*matrix)->columns, (*matrix)->columns == 1 ? "" : "s");
    return status;
}
