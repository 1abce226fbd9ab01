/* Claim text as tokens. */
#ifndef VDMD_CLAIM_SYNTAX_LEXER_H
#define VDMD_CLAIM_SYNTAX_LEXER_H

#include "core/context.h"

typedef struct {
    char *name, *text;
} vdmd_script;

/* A stretch of a script. */
typedef struct {
    const vdmd_script *script;
    vdmd_span span;
    slong line;
} vdmd_place;

/* Puts "file:line:column: " before the context's message, and the line with a caret after it. */
void vdmd_locate_error(vdmd_place place, vdmd_context *ctx);

typedef enum {
    VDMD_TOKEN_END_OF_TEXT,
    VDMD_TOKEN_NEWLINE,
    VDMD_TOKEN_NUMBER,
    VDMD_TOKEN_STRING, /* with its quotes */
    VDMD_TOKEN_WORD,
    VDMD_TOKEN_SIGN,
    VDMD_TOKEN_STRAY /* a character, or an unclosed string, that starts no token */
} vdmd_token_kind;

typedef struct {
    vdmd_token_kind kind;
    vdmd_place place;
    bool follows_blank;
} vdmd_token;

typedef struct {
    const char *at;
    slong line;
    vdmd_token token; /* the current one */
} vdmd_lexer;

void vdmd_lexer_start(vdmd_lexer *lexer, const vdmd_script *script);
/* Between square brackets, a blank before ' makes it open a string instead of transposing. */
void vdmd_lexer_advance(vdmd_lexer *lexer, bool is_in_literal);

/* Whether the token is this word or sign. */
bool vdmd_token_is(const vdmd_token *token, const char *text);

/* Whether two characters in a string stand for the second: a doubled quote, or \" and \\. */
bool vdmd_is_escape(const char *at, char quote);

#endif
