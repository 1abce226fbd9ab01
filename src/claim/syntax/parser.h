/* The parser's state, shared by its two halves. A rule returns NULL once something has failed. */
#ifndef VDMD_CLAIM_SYNTAX_PARSER_H
#define VDMD_CLAIM_SYNTAX_PARSER_H

#include "claim/syntax/tree.h"

typedef struct {
    vdmd_lexer lexer;
    const char *previous_end;
    char bracket; /* the innermost one that is open, or 0 */
    slong depth, open_calls;
    slong open_bodies; /* of loops and branches */
    bool is_in_claim, is_in_theorem, is_unfinished;
    vdmd_status status;
    vdmd_names *names;
    const vdmd_vocabulary *vocabulary;
    vdmd_context *ctx;
} vdmd_parser;

/* Between square brackets or braces, where a blank may part two entries. */
bool vdmd_parser_is_in_literal(const vdmd_parser *p);
bool vdmd_parser_sees(const vdmd_parser *p, const char *text);
void vdmd_parser_advance(vdmd_parser *p);
bool vdmd_parser_take(vdmd_parser *p, const char *text);
/* A node for the current token, which it consumes. */
vdmd_node *vdmd_parser_leaf(vdmd_parser *p, vdmd_node_kind kind);

/* Both free the node, which may be NULL, and return NULL. Only the first failure is kept. */
vdmd_node *vdmd_parser_fail(vdmd_parser *p, vdmd_node *node, vdmd_place place, const char *format,
                            ...) VDMD_PRINTF(4, 5);
vdmd_node *vdmd_parser_expected(vdmd_parser *p, vdmd_node *node, const char *what);

/* The parent with the child appended; if either is NULL, frees the other. */
vdmd_node *vdmd_parser_attach(vdmd_parser *p, vdmd_node *parent, vdmd_node *child);
/* Counts one more level of nesting, which the caller takes off again. False past the cap. */
bool vdmd_parser_descend(vdmd_parser *p);

/* names.c. The first frees the node and returns NULL if a name in it has no meaning. The second
 * marks the name that is this child as having a value from here on. */
vdmd_node *vdmd_parser_check_names(vdmd_parser *p, vdmd_node *node, bool is_domain);
vdmd_node *vdmd_parser_assign(vdmd_parser *p, vdmd_node *node, slong child);
bool vdmd_parser_knows_children(vdmd_parser *p, const vdmd_node *node);
void vdmd_parser_forget_locals(vdmd_parser *p);

vdmd_node *vdmd_parse_name(vdmd_parser *p);
vdmd_node *vdmd_parse_string(vdmd_parser *p);
vdmd_node *vdmd_parse_set(vdmd_parser *p);
vdmd_node *vdmd_parse_expression(vdmd_parser *p);

#endif
