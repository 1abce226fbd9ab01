/* What every grammar rule needs: tokens, errors and the caps on nesting. */
#include "claim/syntax/parser.h"

/* Parser and evaluator recurse; these keep them within a small thread's stack. */
enum { MOST_NESTING = 100, MOST_HEIGHT = 1000 };

bool vdmd_parser_is_in_literal(const vdmd_parser *p)
{
    return vdmd_is_one_of(p->bracket, "[{");
}

bool vdmd_parser_sees(const vdmd_parser *p, const char *text)
{
    return vdmd_token_is(&p->lexer.token, text);
}

void vdmd_parser_advance(vdmd_parser *p)
{
    p->previous_end = p->lexer.at;
    do
        vdmd_lexer_advance(&p->lexer, vdmd_parser_is_in_literal(p));
    while (p->lexer.token.kind == VDMD_TOKEN_NEWLINE && vdmd_is_one_of(p->bracket, "({"));
}

vdmd_node *vdmd_parser_leaf(vdmd_parser *p, vdmd_node_kind kind)
{
    vdmd_node *node = vdmd_node_new(kind, p->lexer.token.place);
    vdmd_parser_advance(p);
    return node;
}

bool vdmd_parser_take(vdmd_parser *p, const char *text)
{
    bool found = vdmd_parser_sees(p, text);
    if (found)
        vdmd_parser_advance(p);
    return found;
}

vdmd_node *vdmd_parser_fail(vdmd_parser *p, vdmd_node *node, vdmd_place place, const char *format,
                            ...)
{
    if (p->status == VDMD_OK) {
        vdmd_text message = {0};
        va_list arguments;
        va_start(arguments, format);
        vdmd_text_vprintf(&message, format, arguments);
        va_end(arguments);
        p->status = vdmd_fail(p->ctx, VDMD_INVALID, "%s", message.data);
        vdmd_locate_error(place, p->ctx);
        vdmd_text_clear(&message);
    }
    vdmd_node_free(node);
    return NULL;
}

/* For what Octave has and claims do not. */
static const char *hint_for(const vdmd_parser *p)
{
    const char *at = p->lexer.token.place.span.start;
    if (vdmd_is_one_of(*at, "&|") && at[1] != *at)
        return "; there are only && and ||, which join whole conditions";
    if (!vdmd_parser_sees(p, "="))
        return "";
    if (at > p->lexer.token.place.script->text && vdmd_is_one_of(at[-1], "+-*/^"))
        return "; write x = x + 1 in full";
    return "; equality is ==";
}

vdmd_node *vdmd_parser_expected(vdmd_parser *p, vdmd_node *node, const char *what)
{
    const vdmd_token *token = &p->lexer.token;
    if (p->status == VDMD_OK && token->kind == VDMD_TOKEN_END_OF_TEXT)
        p->is_unfinished = p->bracket || p->is_in_claim || p->open_bodies > 0;
    if (token->kind <= VDMD_TOKEN_NEWLINE)
        return vdmd_parser_fail(p, node, token->place, "expected %s before the end of the %s", what,
                                token->kind == VDMD_TOKEN_NEWLINE ? "line" : "text");
    if (token->kind == VDMD_TOKEN_STRAY && vdmd_is_one_of(*token->place.span.start, "\"'"))
        return vdmd_parser_fail(p, node, token->place, "this string is not closed on its line");
    return vdmd_parser_fail(p, node, token->place, "expected %s, not '%s'%s", what,
                            vdmd_excerpt_of(token->place.span).text, hint_for(p));
}

static void refuse_depth(vdmd_parser *p, const char *cause, int limit)
{
    bool is_first = p->status == VDMD_OK;
    vdmd_parser_fail(p, NULL, p->lexer.token.place, "%s; the limit is %d", cause, limit);
    p->status = is_first ? VDMD_LIMIT : p->status;
}

vdmd_node *vdmd_parser_attach(vdmd_parser *p, vdmd_node *parent, vdmd_node *child)
{
    if (parent && child && child->height < MOST_HEIGHT) {
        vdmd_node_adopt(parent, child);
        return parent;
    }
    if (parent && child)
        refuse_depth(p, "too many operations in one chain", MOST_HEIGHT);
    vdmd_node_free(parent);
    vdmd_node_free(child);
    return NULL;
}

bool vdmd_parser_descend(vdmd_parser *p)
{
    p->depth++;
    if (p->depth > MOST_NESTING)
        refuse_depth(p, "nested too deeply", MOST_NESTING);
    return p->depth <= MOST_NESTING;
}
