/* Statements and blocks. */
#include "claim/syntax/parser.h"

static vdmd_node *value(vdmd_parser *p)
{
    return vdmd_parser_check_names(p, vdmd_parse_expression(p), false);
}

static vdmd_node *symbols(vdmd_parser *p)
{
    vdmd_node *node = vdmd_parser_leaf(p, VDMD_NODE_SYMBOL);
    do {
        node = vdmd_parser_attach(p, node, vdmd_parse_name(p));
        vdmd_parser_assign(p, node, node ? node->count - 1 : 0);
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
            node = vdmd_parser_attach(p, node, vdmd_parser_check_names(p, domain, true));
        }
        vdmd_parser_assign(p, node, node ? node->count - 2 : 0);
    } while (node && vdmd_parser_take(p, ","));
    return node;
}

static vdmd_node *statements(vdmd_parser *p, vdmd_node *parent);

/* Takes the 'end' after some statements. */
static vdmd_node *closed(vdmd_parser *p, vdmd_node *node, const char *ending)
{
    if (!node || vdmd_parser_take(p, "end"))
        return node;
    p->open_bodies++; /* so that the text counts as unfinished if it ends here */
    node = vdmd_parser_expected(p, node, ending);
    p->open_bodies--;
    return node;
}

static vdmd_node *with_body(vdmd_parser *p, vdmd_node *node)
{
    if (!node)
        return NULL;
    p->open_bodies++;
    vdmd_node *body = statements(p, vdmd_node_new(VDMD_NODE_BODY, node->place));
    p->open_bodies--;
    return vdmd_parser_attach(p, node, body);
}

static vdmd_node *loop(vdmd_parser *p)
{
    vdmd_node *node = vdmd_parser_leaf(p, VDMD_NODE_FOR);
    node = vdmd_parser_attach(p, node, vdmd_parse_name(p));
    if (node && !vdmd_parser_take(p, "=") && !vdmd_parser_take(p, "in"))
        return vdmd_parser_expected(p, node, "=");
    if (node)
        node = vdmd_parser_assign(p, vdmd_parser_attach(p, node, value(p)), 0);
    if (!node)
        return NULL;
    return closed(p, with_body(p, node), "the 'end' of the loop");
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
    if (*next.place.span.start == '\'' && vdmd_names_is_assigned(p->names, "theorem"))
        return false;
    return next.kind == VDMD_TOKEN_STRING;
}

static bool sees_proof(const vdmd_parser *p)
{
    return vdmd_parser_sees(p, "proof") && after_keyword(p).token.kind == VDMD_TOKEN_NUMBER;
}

/* So may "if", "elseif" and "else", which are keywords until one is assigned to. */
static bool sees_branch_word(const vdmd_parser *p, const char *word)
{
    if (!vdmd_parser_sees(p, word) || vdmd_names_is_assigned(p->names, word))
        return false;
    vdmd_token next = after_keyword(p).token;
    return !vdmd_token_is(&next, "=");
}

static bool sees_end_of_body(const vdmd_parser *p)
{
    return p->lexer.token.kind == VDMD_TOKEN_END_OF_TEXT || vdmd_parser_sees(p, "end") ||
           sees_branch_word(p, "elseif") || sees_branch_word(p, "else");
}

static vdmd_node *branches(vdmd_parser *p)
{
    vdmd_node *node = vdmd_node_new(VDMD_NODE_IF, p->lexer.token.place);
    do {
        p->lexer = after_keyword(p);
        node = with_body(p, vdmd_parser_attach(p, node, value(p)));
    } while (node && sees_branch_word(p, "elseif"));
    if (node && sees_branch_word(p, "else")) {
        vdmd_parser_advance(p);
        node = with_body(p, node);
    }
    return closed(p, node, "the 'end' of the 'if'");
}

static vdmd_node *proof(vdmd_parser *p)
{
    vdmd_node *node = vdmd_parser_leaf(p, VDMD_NODE_PROOF);
    if (!p->is_in_theorem || p->open_bodies > 0)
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
    if (p->is_in_claim || p->open_bodies > 0)
        return vdmd_parser_fail(p, node, node->place,
                                "blocks do not nest; is an 'end' missing above?");
    vdmd_node *title = vdmd_parse_string(p);
    if (!title)
        return vdmd_parser_attach(p, node, NULL);
    node->text = vdmd_string_copy(title->text);
    vdmd_node_free(title);
    p->is_in_claim = true;
    p->is_in_theorem = kind == VDMD_NODE_THEOREM;
    node = closed(p, statements(p, node), "the 'end' of the block");
    p->is_in_claim = p->is_in_theorem = false;
    vdmd_parser_forget_locals(p);
    if (node && !vdmd_node_contains(node, VDMD_NODE_ASSERT))
        return vdmd_parser_fail(p, node, node->place, "this block asserts nothing");
    return node;
}

/* The target may be new even with indices, since a matrix grows. */
static vdmd_node *assignment(vdmd_parser *p, vdmd_node *target)
{
    if (target->kind == VDMD_NODE_LITERAL && !vdmd_node_contains(target, VDMD_NODE_NUMBER))
        return vdmd_parser_fail(p, target, target->place,
                                "a function has one result; eig and svd give only the values, and "
                                "size(A, 1) one size");
    if (target->kind != VDMD_NODE_NAME && target->kind != VDMD_NODE_APPLY)
        return vdmd_parser_expected(p, target, "the end of the statement");
    if (!vdmd_parser_knows_children(p, target))
        return vdmd_parser_attach(p, target, NULL);
    vdmd_node *node = vdmd_parser_attach(p, vdmd_parser_leaf(p, VDMD_NODE_ASSIGN), target);
    return node ? vdmd_parser_assign(p, vdmd_parser_attach(p, node, value(p)), 0) : NULL;
}

static vdmd_node *assignment_or_value(vdmd_parser *p)
{
    vdmd_place start = p->lexer.token.place;
    vdmd_node *first = vdmd_parse_expression(p);
    if (first && vdmd_parser_sees(p, "="))
        return assignment(p, first);
    first = vdmd_parser_check_names(p, first, false);
    if (first && (p->is_in_claim || p->open_bodies > 0))
        return vdmd_parser_fail(p, first, start, "this value is not used; is 'assert' missing?");
    return vdmd_parser_attach(p, vdmd_node_new(VDMD_NODE_SHOW, start), first);
}

static vdmd_node *statement(vdmd_parser *p)
{
    bool draws = vdmd_parser_sees(p, "forall"), assumes = vdmd_parser_sees(p, "assume");
    if ((draws || assumes) && (!p->is_in_claim || p->open_bodies > 0))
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
    if (sees_branch_word(p, "if"))
        return branches(p);
    return vdmd_parser_sees(p, "symbol") ? symbols(p) : assignment_or_value(p);
}

static bool sees_separator(const vdmd_parser *p)
{
    return p->lexer.token.kind == VDMD_TOKEN_NEWLINE || vdmd_parser_sees(p, ";") ||
           vdmd_parser_sees(p, ",");
}

/* Up to the word that ends them, or the end of the text. */
static vdmd_node *statements(vdmd_parser *p, vdmd_node *parent)
{
    if (!vdmd_parser_descend(p))
        parent = vdmd_parser_attach(p, parent, NULL);
    while (parent) {
        while (sees_separator(p))
            vdmd_parser_advance(p);
        if (sees_end_of_body(p))
            break;
        const char *start = p->lexer.token.place.span.start;
        vdmd_node *node = statement(p);
        if (node)
            node->whole = (vdmd_span){start, (size_t)(p->previous_end - start)};
        if (node && !sees_separator(p) && !sees_end_of_body(p))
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
    *tree = statements(&p, vdmd_node_new(VDMD_NODE_BODY, p.lexer.token.place));
    if (*tree && p.lexer.token.kind != VDMD_TOKEN_END_OF_TEXT)
        *tree = vdmd_parser_expected(&p, *tree, "a value");
    *is_unfinished = p.is_unfinished;
    return p.status;
}
