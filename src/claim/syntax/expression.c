/* Expressions, with Octave's precedence and its spacing inside literals. */
#include "claim/syntax/parser.h"
#include "io/text/number.h"

enum { MOST_NAMES = 10000, UNARY_PRIORITY = 7, POWER_PRIORITY = 8 };

/* All group to the left, ^ too. */
static const struct binary {
    const char *sign;
    vdmd_operator op;
    int priority;
} binaries[] = {{"||", VDMD_OP_OR, 1},
                {"&&", VDMD_OP_AND, 2},
                {"==", VDMD_OP_EQUAL, 3},
                {"!=", VDMD_OP_UNEQUAL, 3},
                {"~=", VDMD_OP_UNEQUAL, 3},
                {"<", VDMD_OP_LESS, 3},
                {"<=", VDMD_OP_AT_MOST, 3},
                {">", VDMD_OP_GREATER, 3},
                {">=", VDMD_OP_AT_LEAST, 3},
                {":", VDMD_OP_RANGE, 4},
                {"+", VDMD_OP_ADD, 5},
                {"-", VDMD_OP_SUBTRACT, 5},
                {"*", VDMD_OP_MULTIPLY, 6},
                {"/", VDMD_OP_DIVIDE, 6},
                {"\\", VDMD_OP_SOLVE, 6},
                {".*", VDMD_OP_MULTIPLY_EACH, 6},
                {"./", VDMD_OP_DIVIDE_EACH, 6},
                {"^", VDMD_OP_POWER, POWER_PRIORITY},
                {".^", VDMD_OP_POWER_EACH, POWER_PRIORITY},
                {"'", VDMD_OP_ADJOINT, POWER_PRIORITY},
                {".'", VDMD_OP_TRANSPOSE, POWER_PRIORITY}};

static vdmd_node *number(vdmd_parser *p)
{
    vdmd_node *node = vdmd_parser_leaf(p, VDMD_NODE_NUMBER);
    fmpq_t im;
    fmpq_init(im);
    vdmd_number_status status = vdmd_parse_number(node->number, im, node->place.span);
    node->is_imaginary = !fmpq_is_zero(im); /* a token has no sign, so it has one part only */
    if (node->is_imaginary)
        fmpq_swap(node->number, im);
    fmpq_clear(im);
    if (status == VDMD_NUMBER_OK)
        return node;
    return vdmd_parser_fail(p, node, node->place, "'%s' %s", vdmd_excerpt_of(node->place.span).text,
                            vdmd_number_complaint(status));
}

vdmd_node *vdmd_parse_string(vdmd_parser *p)
{
    if (p->lexer.token.kind != VDMD_TOKEN_STRING)
        return vdmd_parser_expected(p, NULL, "a title in quotes");
    vdmd_node *node = vdmd_parser_leaf(p, VDMD_NODE_STRING);
    vdmd_span quoted = node->place.span;
    vdmd_text text = {0};
    for (const char *at = quoted.start + 1; at + 1 < quoted.start + quoted.length; at++) {
        at += vdmd_is_escape(at, *quoted.start);
        vdmd_text_append_bytes(&text, (unsigned char)*at < ' ' ? " " : at, 1);
    }
    node->text = vdmd_text_release(&text);
    return node;
}

static bool sees_keyword(const vdmd_parser *p)
{
    static const char *const keywords[] = {"claim",  "refute", "assert", "assume", "forall",
                                           "symbol", "for",    "in",     "end"};
    for (size_t k = 0; k < sizeof keywords / sizeof *keywords; k++)
        if (vdmd_parser_sees(p, keywords[k]))
            return true;
    return false;
}

vdmd_node *vdmd_parse_name(vdmd_parser *p)
{
    if (p->lexer.token.kind != VDMD_TOKEN_WORD || sees_keyword(p))
        return vdmd_parser_expected(p, NULL, "a name");
    vdmd_node *node = vdmd_parser_leaf(p, VDMD_NODE_NAME);
    node->slot = vdmd_names_slot(p->names, node->place.span);
    node->text = vdmd_span_copy(node->place.span);
    return node->slot < MOST_NAMES
               ? node
               : vdmd_parser_fail(p, node, node->place, "more than %d different names", MOST_NAMES);
}

/* Consumes the opening bracket, and returns the one that it lies in. */
static char open_bracket(vdmd_parser *p)
{
    char outer = p->bracket;
    p->bracket = *p->lexer.token.place.span.start;
    vdmd_parser_advance(p);
    return outer;
}

static vdmd_node *close_bracket(vdmd_parser *p, vdmd_node *node, const char *sign, char outer)
{
    if (node && !vdmd_parser_sees(p, sign))
        node = vdmd_parser_expected(p, node, sign);
    p->bracket = outer;
    if (node)
        vdmd_parser_advance(p);
    return node;
}

static vdmd_node *arguments(vdmd_parser *p, vdmd_node *node)
{
    char outer = open_bracket(p);
    p->open_calls++;
    for (bool more = !vdmd_parser_sees(p, ")"); node && more; more = vdmd_parser_take(p, ","))
        node = vdmd_parser_attach(p, node,
                                  vdmd_parser_sees(p, ":") ? vdmd_parser_leaf(p, VDMD_NODE_ALL)
                                                           : vdmd_parse_expression(p));
    p->open_calls--;
    return close_bracket(p, node, ")", outer);
}

vdmd_node *vdmd_parse_set(vdmd_parser *p)
{
    vdmd_node *node = vdmd_node_new(VDMD_NODE_SET, p->lexer.token.place);
    char outer = open_bracket(p);
    while (node && !vdmd_parser_sees(p, "}")) {
        const char *start = p->lexer.token.place.span.start;
        node = vdmd_parser_attach(p, node, vdmd_parse_expression(p));
        if (node)
            node->children[node->count - 1]->whole =
                (vdmd_span){start, (size_t)(p->previous_end - start)};
        if (!vdmd_parser_take(p, ",") && !p->lexer.token.follows_blank)
            break;
    }
    return close_bracket(p, node, "}", outer);
}

/* In a literal, "a (1)" is two entries. */
static bool sees_arguments(const vdmd_parser *p)
{
    return vdmd_parser_sees(p, "(") &&
           !(vdmd_parser_is_in_literal(p) && p->lexer.token.follows_blank);
}

static vdmd_node *name_or_call(vdmd_parser *p)
{
    vdmd_node *node = vdmd_parse_name(p);
    if (!node || !sees_arguments(p))
        return node;
    node->kind = VDMD_NODE_APPLY;
    return arguments(p, node);
}

/* Not after a number, where 2(a + b) lacks its sign. */
static vdmd_node *with_indices(vdmd_parser *p, vdmd_node *node)
{
    while (node && node->kind != VDMD_NODE_NUMBER && sees_arguments(p)) {
        node = vdmd_parser_attach(p, vdmd_node_new(VDMD_NODE_INDEX, p->lexer.token.place), node);
        node = node ? arguments(p, node) : NULL;
    }
    return node;
}

static vdmd_node *parameter(vdmd_parser *p, const vdmd_node *lambda)
{
    vdmd_node *name = vdmd_parse_name(p);
    for (slong k = 0; name && k < lambda->count; k++)
        if (lambda->children[k]->slot == name->slot)
            return vdmd_parser_fail(p, name, name->place, "two parameters have this name");
    return name;
}

static vdmd_node *lambda(vdmd_parser *p)
{
    vdmd_node *node = vdmd_parser_leaf(p, VDMD_NODE_LAMBDA);
    const char *start = node->place.span.start;
    if (!vdmd_parser_sees(p, "("))
        return vdmd_parser_expected(p, node, "parameters, as in @(A) pinv(A)");
    char outer = open_bracket(p);
    for (bool more = !vdmd_parser_sees(p, ")"); node && more; more = vdmd_parser_take(p, ","))
        node = vdmd_parser_attach(p, node, parameter(p, node));
    node = close_bracket(p, node, ")", outer);
    if (node)
        node = vdmd_parser_attach(p, node, vdmd_parse_expression(p));
    if (node)
        node->whole = (vdmd_span){start, (size_t)(p->previous_end - start)};
    return node;
}

static bool ends_row(const vdmd_parser *p)
{
    return p->lexer.token.kind <= VDMD_TOKEN_NEWLINE || vdmd_parser_sees(p, ";") ||
           vdmd_parser_sees(p, "]");
}

static vdmd_node *row(vdmd_parser *p)
{
    vdmd_node *node = vdmd_node_new(VDMD_NODE_ROW, p->lexer.token.place);
    while (node && !ends_row(p)) {
        node = vdmd_parser_attach(p, node, vdmd_parse_expression(p));
        if (node && !vdmd_parser_take(p, ",") && !ends_row(p) && !p->lexer.token.follows_blank)
            return vdmd_parser_expected(p, node, "a comma, a blank or ]");
    }
    return node;
}

static vdmd_node *literal(vdmd_parser *p)
{
    vdmd_node *node = vdmd_node_new(VDMD_NODE_LITERAL, p->lexer.token.place);
    char outer = open_bracket(p);
    while (node && !vdmd_parser_sees(p, "]") && p->lexer.token.kind != VDMD_TOKEN_END_OF_TEXT)
        if (ends_row(p))
            vdmd_parser_advance(p);
        else
            node = vdmd_parser_attach(p, node, row(p));
    return close_bracket(p, node, "]", outer);
}

static vdmd_node *primary(vdmd_parser *p)
{
    vdmd_token_kind kind = p->lexer.token.kind;
    if (kind == VDMD_TOKEN_NUMBER)
        return number(p);
    if (kind == VDMD_TOKEN_STRING)
        return vdmd_parse_string(p);
    if (p->open_calls > 0 && vdmd_parser_sees(p, "end"))
        return vdmd_parser_leaf(p, VDMD_NODE_LAST);
    if (kind == VDMD_TOKEN_WORD && !sees_keyword(p))
        return name_or_call(p);
    if (vdmd_parser_sees(p, "["))
        return literal(p);
    if (vdmd_parser_sees(p, "@"))
        return lambda(p);
    if (!vdmd_parser_sees(p, "("))
        return vdmd_parser_expected(p, NULL, "a value");
    char outer = open_bracket(p);
    return close_bracket(p, vdmd_parse_expression(p), ")", outer);
}

static vdmd_node *operator_node(vdmd_parser *p, vdmd_operator op)
{
    vdmd_node *node =
        vdmd_parser_leaf(p, op == VDMD_OP_RANGE ? VDMD_NODE_RANGE : VDMD_NODE_OPERATOR);
    node->op = op;
    return node;
}

static vdmd_node *above(vdmd_parser *p, int priority);

/* In Octave, ++x and --x change x. */
static bool sees_increment(const vdmd_parser *p)
{
    const char *sign = p->lexer.token.place.span.start;
    if ((!vdmd_parser_sees(p, "+") && !vdmd_parser_sees(p, "-")) || sign[1] != sign[0])
        return false;
    vdmd_lexer ahead = p->lexer;
    ahead.at++;
    vdmd_lexer_advance(&ahead, false);
    return ahead.token.kind == VDMD_TOKEN_WORD;
}

/* -a^b is -(a^b), but a^-b^c is (a^-b)^c. */
static vdmd_node *operand(vdmd_parser *p, int priority)
{
    priority = FLINT_MAX(priority, UNARY_PRIORITY);
    if (sees_increment(p)) {
        char sign = *p->lexer.token.place.span.start;
        return vdmd_parser_fail(p, NULL, p->lexer.token.place,
                                "there is no %c%cx; write x = x %c 1, or %c(%cx)", sign, sign, sign,
                                sign, sign);
    }
    if (vdmd_parser_take(p, "+"))
        return above(p, priority);
    if (!vdmd_parser_sees(p, "-") && !vdmd_parser_sees(p, "!") && !vdmd_parser_sees(p, "~"))
        return with_indices(p, primary(p));
    vdmd_node *node = operator_node(p, vdmd_parser_sees(p, "-") ? VDMD_OP_NEGATE : VDMD_OP_NOT);
    return vdmd_parser_attach(p, node, above(p, priority));
}

/* In a literal, "a -b" is two entries, while "a - b" and "a-b" are one. */
static const struct binary *next_binary(const vdmd_parser *p)
{
    const vdmd_token *token = &p->lexer.token;
    for (size_t k = 0; token->kind == VDMD_TOKEN_SIGN && k < sizeof binaries / sizeof *binaries;
         k++)
        if (vdmd_token_is(token, binaries[k].sign)) {
            bool is_sign = binaries[k].op == VDMD_OP_ADD || binaries[k].op == VDMD_OP_SUBTRACT;
            bool starts_entry = vdmd_parser_is_in_literal(p) && is_sign && token->follows_blank &&
                                !vdmd_is_blank(*p->lexer.at);
            return starts_entry ? NULL : &binaries[k];
        }
    return NULL;
}

/* An expression whose operators bind more tightly than `priority`. */
static vdmd_node *above(vdmd_parser *p, int priority)
{
    vdmd_node *left = vdmd_parser_descend(p) ? operand(p, priority) : NULL;
    while (left) {
        const struct binary *next = next_binary(p);
        if (!next || next->priority <= priority)
            break;
        left = vdmd_parser_attach(p, operator_node(p, next->op), left);
        if (next->op == VDMD_OP_TRANSPOSE || next->op == VDMD_OP_ADJOINT)
            left = with_indices(p, left);
        else if (left)
            left = vdmd_parser_attach(p, left, above(p, next->priority));
        if (left && next->op == VDMD_OP_RANGE && vdmd_parser_take(p, ":"))
            left = vdmd_parser_attach(p, left, above(p, next->priority));
    }
    p->depth--;
    return left;
}

vdmd_node *vdmd_parse_expression(vdmd_parser *p)
{
    return above(p, 0);
}
