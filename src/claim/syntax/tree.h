/* The syntax tree of a claim text, and the table of its names. */
#ifndef VDMD_CLAIM_SYNTAX_TREE_H
#define VDMD_CLAIM_SYNTAX_TREE_H

#include "claim/syntax/lexer.h"

typedef enum {
    /* Expressions; the children are the operands. */
    VDMD_NODE_NUMBER,
    VDMD_NODE_STRING,
    VDMD_NODE_NAME,
    VDMD_NODE_APPLY,  /* name(children): an index into a variable, or a call */
    VDMD_NODE_INDEX,  /* the same for a result, which is the first child */
    VDMD_NODE_LAMBDA, /* parameters, body */
    VDMD_NODE_LAST,   /* "end" in an index */
    VDMD_NODE_ALL,    /* ":" as an index */
    VDMD_NODE_OPERATOR,
    VDMD_NODE_RANGE,
    VDMD_NODE_LITERAL, /* of rows */
    VDMD_NODE_ROW,
    VDMD_NODE_SET,
    /* Statements. */
    VDMD_NODE_ASSIGN, /* target, value */
    VDMD_NODE_ASSERT,
    VDMD_NODE_ASSUME,
    VDMD_NODE_SYMBOL, /* names */
    VDMD_NODE_FORALL, /* name, domain, name, domain, ... */
    VDMD_NODE_FOR,    /* name, values, body */
    VDMD_NODE_IF,     /* condition, body, condition, body, ..., and perhaps one more body */
    VDMD_NODE_SHOW,
    VDMD_NODE_CLAIM, /* statements */
    VDMD_NODE_REFUTE,
    VDMD_NODE_THEOREM,
    VDMD_NODE_PROOF, /* last in a theorem; its text is read only when it is checked */
    VDMD_NODE_BODY
} vdmd_node_kind;

typedef enum {
    VDMD_OP_OR,
    VDMD_OP_AND,
    VDMD_OP_EQUAL,
    VDMD_OP_UNEQUAL,
    VDMD_OP_LESS,
    VDMD_OP_AT_MOST,
    VDMD_OP_GREATER,
    VDMD_OP_AT_LEAST,
    VDMD_OP_RANGE,
    VDMD_OP_ADD,
    VDMD_OP_SUBTRACT,
    VDMD_OP_MULTIPLY,
    VDMD_OP_DIVIDE,
    VDMD_OP_SOLVE,
    VDMD_OP_MULTIPLY_EACH,
    VDMD_OP_DIVIDE_EACH,
    VDMD_OP_POWER,
    VDMD_OP_POWER_EACH,
    VDMD_OP_NOT,
    VDMD_OP_NEGATE,
    VDMD_OP_TRANSPOSE,
    VDMD_OP_ADJOINT
} vdmd_operator;

typedef struct vdmd_node {
    vdmd_node_kind kind;
    vdmd_operator op;
    vdmd_place place; /* the token that an error points at */
    vdmd_span whole;  /* the text of a statement, a function, or an element of a set */
    struct vdmd_node **children;
    slong count, height;
    slong slot; /* of a name */
    char *text; /* of a name, a string or a title */
    fmpq_t number;
    bool is_imaginary; /* it stands for i times that number */
    bool is_variable;  /* of a domain: a variable of its name is in scope */
} vdmd_node;

static inline bool vdmd_node_has_body(const vdmd_node *statement)
{
    return statement->kind == VDMD_NODE_FOR || statement->kind == VDMD_NODE_IF;
}

static inline const vdmd_node *vdmd_lambda_body(const vdmd_node *lambda)
{
    return lambda->children[lambda->count - 1];
}

/* A view of an index node that has only the indices as its children. */
static inline vdmd_node vdmd_indices_of(const vdmd_node *index)
{
    vdmd_node view = *index;
    view.children++;
    view.count--;
    return view;
}

vdmd_node *vdmd_node_new(vdmd_node_kind kind, vdmd_place place);
void vdmd_node_adopt(vdmd_node *parent, vdmd_node *child);
void vdmd_node_free(vdmd_node *node);
bool vdmd_node_contains(const vdmd_node *node, vdmd_node_kind kind);

/* Each name has one slot for its value. {0} is the empty table. */
typedef struct {
    struct {
        char *text;
        bool is_assigned;         /* somewhere in the text so far */
        bool is_global, is_local; /* outside any block; in the block being read */
    } * at;
    slong count;
    bool accepts_any; /* for a parse that only looks at the form */
} vdmd_names;

slong vdmd_names_slot(vdmd_names *names, vdmd_span name);
bool vdmd_names_is_assigned(const vdmd_names *names, const char *name);
void vdmd_names_clear(vdmd_names *names);

/* The names that have a meaning without an assignment. */
typedef struct {
    const char *(*function_name)(slong index); /* NULL past the last */
    bool (*is_generator)(const char *name);
} vdmd_vocabulary;

/* A body of statements. On failure, *is_unfinished says whether more text could mend it. */
vdmd_status vdmd_parse_claims(vdmd_node **tree, bool *is_unfinished, const vdmd_script *script,
                              vdmd_names *names, const vdmd_vocabulary *vocabulary,
                              vdmd_context *ctx);

#endif
