/* Statements and blocks. Names are checked here, so that a slip is an error even in a line that a
 * failed assertion would keep from running. */
#include <string.h>

#include "claim/syntax/parser.h"

static bool is_function(const vdmd_parser *p, const char *name)
{
    for (slong k = 0; p->vocabulary->function_name(k); k++)
        if (strcmp(p->vocabulary->function_name(k), name) == 0)
            return true;
    return false;
}

static vdmd_node *refuse_name(vdmd_parser *p, const vdmd_node *node)
{
    const char *nearest = NULL;
    for (slong k = 0; p->vocabulary->function_name(k); k++)
        nearest = vdmd_nearer_name(node->text, nearest, p->vocabulary->function_name(k));
    for (slong k = 0; k < p->names->count; k++)
        if (p->names->at[k].is_assigned)
            nearest = vdmd_nearer_name(node->text, nearest, p->names->at[k].text);
    if (strcmp(node->text, "i") == 0 || strcmp(node->text, "j") == 0)
        return vdmd_parser_fail(p, NULL, node->place,
                                "'%s' is not defined; the imaginary unit is written 1i",
                                node->text);
    if (p->vocabulary->is_generator(node->text))
        return vdmd_parser_fail(p, NULL, node->place,
                                "%s draws instances, so it follows 'forall NAME in'", node->text);
    return vdmd_parser_fail(
        p, NULL, node->place, "'%s' is not defined%s%s%s", vdmd_excerpt_of(node->place.span).text,
        nearest ? "; did you mean '" : "", nearest ? nearest : "", nearest ? "'?" : "");
}

static bool has_known_names(vdmd_parser *p, const vdmd_node *node, bool is_domain)
{
    if ((node->kind == VDMD_NODE_NAME || node->kind == VDMD_NODE_APPLY) &&
        !p->names->at[node->slot].is_assigned && !is_function(p, node->text) &&
        !(is_domain && p->vocabulary->is_generator(node->text)))
        return refuse_name(p, node) != NULL;
    for (slong k = 0; k < node->count; k++)
        if (!has_known_names(p, node->children[k], false))
            return false;
    return true;
}

static vdmd_node *checked(vdmd_parser *p, vdmd_node *node, bool is_domain)
{
    if (!node || has_known_names(p, node, is_domain))
        return node;
    vdmd_node_free(node);
    return NULL;
}

static vdmd_node *value(vdmd_parser *p)
{
    return checked(p, vdmd_parse_expression(p), false);
}

/* Marks the name that is this child as having a value from here on. */
static vdmd_node *assigning(vdmd_parser *p, vdmd_node *node, slong child)
{
    if (node)
        p->names->at[node->children[child]->slot].is_assigned = true;
    return node;
}

static vdmd_node *symbols(vdmd_parser *p)
{
    vdmd_node *node = vdmd_parser_leaf(p, VDMD_NODE_SYMBOL);
    do {
        node = vdmd_parser_attach(p, node, vdmd_parse_name(p));
        assigning(p, node, node ? node->count - 1 : 0);
    } while (node && (vdmd_parser_take(p, ",") || p->lexer.token.kind == VDMD_TOKEN_WORD));
    return node;
}

static vdmd_node *forall(vdmd_parser *p)
{
    vdmd_node *node = vdmd_parser_leaf(p, VDMD_NODE_FORALL);
    do {
        node = vdmd_parser_attach(p, node, vdmd_parse_name(p));
        if (node && !vdmd_parser_take(p, "in"))
            return vdmd_parser_expected(p, node, "'in'");
        if (node) {
            vdmd_node *domain =
                vdmd_parser_sees(p, "{") ? vdmd_parse_set(p) : vdmd_parse_expression(p);
            node = vdmd_parser_attach(p, node, checked(p, domain, true));
        }
        assigning(p, node, node ? node->count - 2 : 0);
    } while (node && vdmd_parser_take(p, ","));
    return node;
}

static vdmd_node *statements(vdmd_parser *p, vdmd_node *parent, const char *ending);

static vdmd_node *loop(vdmd_parser *p)
{
    vdmd_node *node = vdmd_parser_leaf(p, VDMD_NODE_FOR);
    node = vdmd_parser_attach(p, node, vdmd_parse_name(p));
    if (node && !vdmd_parser_take(p, "=") && !vdmd_parser_take(p, "in"))
        return vdmd_parser_expected(p, node, "=");
    if (node)
        node = assigning(p, vdmd_parser_attach(p, node, value(p)), 0);
    if (!node)
        return NULL;
    p->open_loops++;
    vdmd_node *body =
        statements(p, vdmd_node_new(VDMD_NODE_BODY, node->place), "the 'end' of the loop");
    p->open_loops--;
    return vdmd_parser_attach(p, node, body);
}

/* The lexer as it would be after the current word, if that were a keyword. */
static vdmd_lexer after_keyword(const vdmd_parser *p)
{
    vdmd_lexer ahead = p->lexer;
    ahead.token.kind = VDMD_TOKEN_NEWLINE;
    vdmd_lexer_advance(&ahead, false);
    return ahead;
}

/* "theorem" and "proof" may name variables, so they are keywords only where no variable could be.
 */
static bool sees_theorem(const vdmd_parser *p)
{
    if (!vdmd_parser_sees(p, "theorem"))
        return false;
    vdmd_token next = after_keyword(p).token;
    bool may_be_transposed = *next.place.span.start == '\'';
    for (slong k = 0; may_be_transposed && k < p->names->count; k++)
        if (p->names->at[k].is_assigned && strcmp(p->names->at[k].text, "theorem") == 0)
            return false;
    return next.kind == VDMD_TOKEN_STRING;
}

static bool sees_proof(const vdmd_parser *p)
{
    return vdmd_parser_sees(p, "proof") && after_keyword(p).token.kind == VDMD_TOKEN_NUMBER;
}

static vdmd_node *proof(vdmd_parser *p)
{
    vdmd_node *node = vdmd_parser_leaf(p, VDMD_NODE_PROOF);
    if (!p->is_in_theorem || p->open_loops > 0)
        return vdmd_parser_fail(p, node, node->place,
                                "a proof belongs at the end of a theorem block");
    while (p->lexer.token.kind != VDMD_TOKEN_END_OF_TEXT && !vdmd_parser_sees(p, "end"))
        vdmd_parser_advance(p);
    return node;
}

static vdmd_node *block(vdmd_parser *p, vdmd_node_kind kind)
{
    vdmd_node *node = vdmd_node_new(kind, p->lexer.token.place);
    p->lexer = after_keyword(p);
    if (p->is_in_claim || p->open_loops > 0)
        return vdmd_parser_fail(p, node, node->place,
                                "blocks do not nest; is an 'end' missing above?");
    vdmd_node *title = vdmd_parse_string(p);
    if (!title)
        return vdmd_parser_attach(p, node, NULL);
    node->text = vdmd_string_copy(title->text);
    vdmd_node_free(title);
    p->is_in_claim = true;
    p->is_in_theorem = kind == VDMD_NODE_THEOREM;
    node = statements(p, node, "the 'end' of the block");
    p->is_in_claim = p->is_in_theorem = false;
    if (node && !vdmd_node_contains(node, VDMD_NODE_ASSERT))
        return vdmd_parser_fail(p, node, node->place, "this block asserts nothing");
    return node;
}

static vdmd_node *assignment_or_value(vdmd_parser *p)
{
    vdmd_place start = p->lexer.token.place;
    vdmd_node *first = vdmd_parse_expression(p);
    if (first && vdmd_parser_sees(p, "=")) {
        if (first->kind != VDMD_NODE_NAME && first->kind != VDMD_NODE_APPLY)
            return vdmd_parser_expected(p, first, "the end of the statement");
        vdmd_node *node = vdmd_parser_leaf(p, VDMD_NODE_ASSIGN);
        node = vdmd_parser_attach(p, node,
                                  first->kind == VDMD_NODE_NAME ? first : checked(p, first, false));
        return node ? assigning(p, vdmd_parser_attach(p, node, value(p)), 0) : NULL;
    }
    first = checked(p, first, false);
    if (first && (p->is_in_claim || p->open_loops > 0))
        return vdmd_parser_fail(p, first, start, "this value is not used; is 'assert' missing?");
    return vdmd_parser_attach(p, vdmd_node_new(VDMD_NODE_SHOW, start), first);
}

static vdmd_node *statement(vdmd_parser *p)
{
    bool draws = vdmd_parser_sees(p, "forall"), assumes = vdmd_parser_sees(p, "assume");
    if ((draws || assumes) && (!p->is_in_claim || p->open_loops > 0))
        return vdmd_parser_fail(p, NULL, p->lexer.token.place,
                                "%s belongs directly inside a block: claim \"title\" ... end",
                                draws ? "forall" : "assume");
    if (draws)
        return forall(p);
    if (assumes || vdmd_parser_sees(p, "assert")) {
        vdmd_node *node = vdmd_parser_leaf(p, assumes ? VDMD_NODE_ASSUME : VDMD_NODE_ASSERT);
        return vdmd_parser_attach(p, node, value(p));
    }
    if (vdmd_parser_sees(p, "claim") || vdmd_parser_sees(p, "refute"))
        return block(p, vdmd_parser_sees(p, "claim") ? VDMD_NODE_CLAIM : VDMD_NODE_REFUTE);
    if (sees_theorem(p))
        return block(p, VDMD_NODE_THEOREM);
    if (sees_proof(p))
        return proof(p);
    if (vdmd_parser_sees(p, "for"))
        return loop(p);
    return vdmd_parser_sees(p, "symbol") ? symbols(p) : assignment_or_value(p);
}

static bool sees_separator(const vdmd_parser *p)
{
    return p->lexer.token.kind == VDMD_TOKEN_NEWLINE || vdmd_parser_sees(p, ";") ||
           vdmd_parser_sees(p, ",");
}

/* `ending` describes the 'end' to come, and is NULL for the whole text. */
static vdmd_node *statements(vdmd_parser *p, vdmd_node *parent, const char *ending)
{
    if (!vdmd_parser_descend(p))
        parent = vdmd_parser_attach(p, parent, NULL);
    while (parent) {
        while (sees_separator(p))
            vdmd_parser_advance(p);
        if (p->lexer.token.kind == VDMD_TOKEN_END_OF_TEXT) {
            parent = ending ? vdmd_parser_expected(p, parent, ending) : parent;
            break;
        }
        if (ending && vdmd_parser_take(p, "end"))
            break;
        const char *start = p->lexer.token.place.span.start;
        vdmd_node *node = statement(p);
        if (node)
            node->whole = (vdmd_span){start, (size_t)(p->previous_end - start)};
        if (node && !sees_separator(p) && p->lexer.token.kind != VDMD_TOKEN_END_OF_TEXT &&
            !vdmd_parser_sees(p, "end"))
            node = vdmd_parser_expected(p, node, "the end of the statement");
        parent = vdmd_parser_attach(p, parent, node);
    }
    p->depth--;
    return parent;
}

vdmd_status vdmd_parse_claims(vdmd_node **tree, bool *is_unfinished, const vdmd_script *script,
                              vdmd_names *names, const vdmd_vocabulary *vocabulary,
                              vdmd_context *ctx)
{
    vdmd_parser p = {.names = names, .vocabulary = vocabulary, .ctx = ctx};
    vdmd_lexer_start(&p.lexer, script);
    *tree = statements(&p, vdmd_node_new(VDMD_NODE_BODY, p.lexer.token.place), NULL);
    *is_unfinished = p.is_unfinished;
    return p.status;
}
