#include "claim/syntax/lexer.h"

#include <string.h>

enum { CONTEXT_BYTES = 60 }; /* of a long line, on either side of the caret */

static bool continues_character(char c)
{
    return ((unsigned char)c & 0xc0) == 0x80;
}

void vdmd_locate_error(vdmd_place place, vdmd_context *ctx)
{
    const char *at = place.span.start, *start = at, *end = at;
    slong column = 1;
    for (; start > place.script->text && start[-1] != '\n'; start--)
        column += !continues_character(start[-1]);
    while (at - start > CONTEXT_BYTES || continues_character(*start))
        start++;
    while (*end && *end != '\n' && (end - at < CONTEXT_BYTES || continues_character(*end)))
        end++;
    vdmd_text shown = {0};
    int indent = 0;
    vdmd_text_append(&shown, "");
    for (const char *c = start; c < end; c++) {
        vdmd_text_append_bytes(&shown, (unsigned char)*c < ' ' ? " " : c, 1);
        indent += c < at && !continues_character(*c);
    }
    vdmd_set_error(ctx, "%s:%ld:%ld: %s\n  %s\n  %*s^", place.script->name, place.line, column,
                   vdmd_context_error(ctx), shown.data, indent, "");
    vdmd_text_clear(&shown);
}

bool vdmd_token_is(const vdmd_token *token, const char *text)
{
    vdmd_span span = token->place.span;
    return (token->kind == VDMD_TOKEN_WORD || token->kind == VDMD_TOKEN_SIGN) &&
           span.length == strlen(text) && memcmp(span.start, text, span.length) == 0;
}

static bool is_word_character(char c)
{
    return vdmd_is_digit(c) || c == '_' || ((c | 0x20) >= 'a' && (c | 0x20) <= 'z');
}

/* Whether the line at `at` is %{ or #{ alone, or likewise with the other brace. */
static bool is_block_mark(const char *at, char brace)
{
    at += strspn(at, " \t");
    if (!vdmd_is_one_of(*at, "%#") || at[1] != brace)
        return false;
    at += 2 + strspn(at + 2, " \t");
    return *at == '\n' || *at == '\0';
}

/* From the start of a line to the end of the line that closes it; they nest, as in Octave. */
static void skip_block_comment(vdmd_lexer *lexer)
{
    slong depth = 0;
    while (true) {
        depth += is_block_mark(lexer->at, '{') - is_block_mark(lexer->at, '}');
        if (depth <= 0)
            return;
        lexer->at += strcspn(lexer->at, "\n");
        if (!*lexer->at)
            return;
        lexer->at++;
        lexer->line++;
    }
}

/* Blanks, comments, and "..." with the rest of its line. */
static void skip_space(vdmd_lexer *lexer)
{
    for (;;) {
        if ((lexer->at == lexer->token.place.script->text || lexer->at[-1] == '\n') &&
            is_block_mark(lexer->at, '{'))
            skip_block_comment(lexer);
        lexer->at += strspn(lexer->at, " \t");
        bool continues = strncmp(lexer->at, "...", 3) == 0;
        if (continues || vdmd_is_one_of(*lexer->at, "%#"))
            lexer->at += strcspn(lexer->at, "\n");
        if (!continues || !*lexer->at)
            return;
        lexer->at++;
        lexer->line++;
    }
}

/* Letters that cling to it are included, for 2i, and so that 3x gets one clear message. */
static size_t number_length(const char *at)
{
    size_t length = strspn(at, "0123456789");
    if (at[length] == '.' && !vdmd_is_one_of(at[length + 1], "*/^'."))
        length += 1 + strspn(at + length + 1, "0123456789");
    if (vdmd_is_one_of(at[length], "eEdD") && vdmd_is_one_of(at[length + 1], "+-"))
        length += 2;
    while (is_word_character(at[length]))
        length++;
    return length;
}

bool vdmd_is_escape(const char *at, char quote)
{
    return (at[0] == quote && at[1] == quote) ||
           (quote == '"' && at[0] == '\\' && vdmd_is_one_of(at[1], "\"\\"));
}

/* 0 if it is not closed on its line. */
static size_t string_length(const char *at)
{
    for (size_t length = 1; at[length] && at[length] != '\n'; length++)
        if (vdmd_is_escape(at + length, *at))
            length++;
        else if (at[length] == *at)
            return length + 1;
    return 0;
}

static size_t sign_length(const char *at)
{
    static const char *const pairs[] = {"==", "!=", "~=", "<=", ">=", "&&",
                                        "||", ".*", "./", ".^", ".'"};
    for (size_t k = 0; k < sizeof pairs / sizeof *pairs; k++)
        if (strncmp(at, pairs[k], 2) == 0)
            return 2;
    return vdmd_is_one_of(*at, "+-*/\\^'()[]{},;:=<>!~@");
}

static bool ends_value(const vdmd_token *token)
{
    static const char *const openers[] = {"claim", "refute", "assert", "assume", "in"};
    for (size_t k = 0; k < sizeof openers / sizeof *openers; k++)
        if (vdmd_token_is(token, openers[k]))
            return false;
    vdmd_span span = token->place.span;
    return token->kind == VDMD_TOKEN_SIGN ? vdmd_is_one_of(span.start[span.length - 1], ")]}'")
                                          : token->kind > VDMD_TOKEN_NEWLINE;
}

static vdmd_token_kind scan(size_t *length, const char *at, bool quote_transposes)
{
    *length = *at != '\0';
    if (*at == '\0' || *at == '\n')
        return *at ? VDMD_TOKEN_NEWLINE : VDMD_TOKEN_END_OF_TEXT;
    if (vdmd_is_digit(*at) || (*at == '.' && vdmd_is_digit(at[1]))) {
        *length = number_length(at);
        return VDMD_TOKEN_NUMBER;
    }
    if (is_word_character(*at)) {
        while (is_word_character(at[*length]))
            ++*length;
        return VDMD_TOKEN_WORD;
    }
    bool is_string = *at == '"' || (*at == '\'' && !quote_transposes);
    *length = is_string ? string_length(at) : sign_length(at);
    if (*length > 0)
        return is_string ? VDMD_TOKEN_STRING : VDMD_TOKEN_SIGN;
    for (*length = 1; continues_character(at[*length]);)
        ++*length;
    return VDMD_TOKEN_STRAY;
}

void vdmd_lexer_advance(vdmd_lexer *lexer, bool is_in_literal)
{
    const char *before = lexer->at;
    skip_space(lexer);
    vdmd_token *token = &lexer->token;
    bool follows_blank = lexer->at != before;
    size_t length;
    token->kind = scan(&length, lexer->at, ends_value(token) && !(is_in_literal && follows_blank));
    token->follows_blank = follows_blank;
    token->place.span = (vdmd_span){lexer->at, length};
    token->place.line = lexer->line;
    lexer->at += length;
    lexer->line += token->kind == VDMD_TOKEN_NEWLINE;
}

void vdmd_lexer_start(vdmd_lexer *lexer, const vdmd_script *script)
{
    *lexer = (vdmd_lexer){script->text, 1, {.kind = VDMD_TOKEN_NEWLINE, .place.script = script}};
    vdmd_lexer_advance(lexer, false);
}
